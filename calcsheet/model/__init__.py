"""What a pack declares: quantities, formulas, tables, recommendations and checks, gathered in methods."""

from ..text import Text
from .checks import Check, Note, Refusal, Stop
from .design import Ballast, Choice, Design
from .evidence import Constant, Evidence, Law, Statement, TableLaw
from .method import Erratum, Method, Section, Source
from .quantity import ANY, COUNT, NON_NEGATIVE, POSITIVE, Collection, Quantity, Range
from .recommendations import Default, Grid, Interpolation, Lookup, Pick, RoundUp, Rows
from .rules import Formula
from .table import Table

__all__ = [
    "ANY",
    "COUNT",
    "NON_NEGATIVE",
    "POSITIVE",
    "Ballast",
    "Check",
    "Choice",
    "Collection",
    "Constant",
    "Default",
    "Design",
    "Erratum",
    "Evidence",
    "Formula",
    "Grid",
    "Interpolation",
    "Law",
    "Lookup",
    "Method",
    "Note",
    "Pick",
    "Quantity",
    "Range",
    "Refusal",
    "RoundUp",
    "Rows",
    "Section",
    "Source",
    "Statement",
    "Stop",
    "Table",
    "TableLaw",
    "Text",
]
