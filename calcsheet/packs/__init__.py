"""The installed packs: their methods, the registry of their rules, and their descriptions."""

from .discovery import find_method, methods, tables
from .entries import RegisteredFormula, RegisteredRule
from .formulas import registry
from .ids import formulas_of, is_among, natural_order, rules_of

__all__ = [
    "RegisteredFormula",
    "RegisteredRule",
    "find_method",
    "formulas_of",
    "is_among",
    "methods",
    "natural_order",
    "registry",
    "rules_of",
    "tables",
]
