"""The classes with which you write a method of your own: its quantities, formulas, tables and checks.

A `Method` lists its `Quantity` objects, each with its unit, and its `Section` objects in the order of the sheet.
A section holds rules such as `Formula` and `Default`, and `Check` objects. All wording is a `Text` in Russian and
English. A Python package that offers methods is a pack; docs/packs.md says how to install one.

>>> from calcsheet.model import Check, Formula, Method, Quantity, Section, Text
>>> title = Text("Тяга", "Tie rod")
>>> rod = Method(
...     "tie-rod",
...     title=title,
...     task=Text("Проверить тягу.", "Check a tie rod."),
...     sources=(),
...     quantities=(
...         Quantity("F", "F", "N", ru="сила", en="force"),
...         Quantity("A", "A", "mm^2", ru="площадь сечения", en="area of the section"),
...         Quantity("sigma", "σ", "MPa", ru="напряжение", en="stress"),
...     ),
...     sections=(
...         Section(title, (Formula("rod.1", "sigma = F/A"), Check("strength", "sigma <= 160[MPa]", title))),
...     ),
...     results=("sigma",),
... )

The units of every formula are proved when the method is first used. One that does not balance raises an error there.

>>> [definition.key for definition in rod.contents.definitions]
['sigma']
"""

from ..language.arrays import Array, Values
from ..messages import Caution, Text
from .catalogue import PRICE, ByDeflection, OwnTable
from .checks import Check
from .design import Ballast, Choice, Design
from .doubts import Doubt
from .drawings import (
    Block,
    Frequencies,
    ModeShares,
    MountPlan,
    Outline,
    Response,
    Rotor,
    RunUp,
    SideBySide,
    Spectrum,
    Spring,
)
from .evidence import Constant, Evidence, Law, Statement, TableLaw
from .items import Section
from .matrices import Matrix
from .method import Catalogue, Erratum, Method, Source
from .notes import Instruction, Note, Refusal, Stop
from .quantity import ANY, COUNT, NON_NEGATIVE, POSITIVE, Collection, Quantity, Range
from .rules.base import Form, Producer, Rule
from .rules.default import Default
from .rules.eigenproblem import Eigenproblem
from .rules.formula import Formula
from .rules.grid import Grid
from .rules.interpolation import Interpolation
from .rules.linear_system import LinearSystem
from .rules.lookup import Lookup
from .rules.pick import Pick
from .rules.round_up import RoundUp
from .rules.rows import Rows
from .rules.tabulated import Tabulated
from .rules.tolerance import Tolerance
from .rules.written_rows import WrittenRows
from .scope import Scope
from .table import Table

__all__ = [
    "ANY",
    "COUNT",
    "NON_NEGATIVE",
    "POSITIVE",
    "PRICE",
    "Array",
    "Ballast",
    "Block",
    "ByDeflection",
    "Catalogue",
    "Caution",
    "Check",
    "Choice",
    "Collection",
    "Constant",
    "Default",
    "Design",
    "Doubt",
    "Eigenproblem",
    "Erratum",
    "Evidence",
    "Form",
    "Formula",
    "Frequencies",
    "Grid",
    "Instruction",
    "Interpolation",
    "Law",
    "LinearSystem",
    "Lookup",
    "Matrix",
    "Method",
    "ModeShares",
    "MountPlan",
    "Note",
    "Outline",
    "OwnTable",
    "Pick",
    "Producer",
    "Quantity",
    "Range",
    "Refusal",
    "Response",
    "Rotor",
    "RoundUp",
    "Rows",
    "Rule",
    "RunUp",
    "Scope",
    "Section",
    "SideBySide",
    "Source",
    "Spectrum",
    "Spring",
    "Statement",
    "Stop",
    "Table",
    "TableLaw",
    "Tabulated",
    "Text",
    "Tolerance",
    "Values",
    "WrittenRows",
]
