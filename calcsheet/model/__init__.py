"""What a pack declares: quantities, formulas, tables, recommendations and checks, gathered in methods."""

from ..language.evaluate import Array, Values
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
