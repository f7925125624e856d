"""All that the product says outside a sheet, in Russian and English."""

from .errors import CalcsheetError, Collector, DeclarationError, located
from .language import language_of
from .phrases import AND, OR, Noun, excerpt, grouped, library_reason, listed, listed_keys, suggest
from .problem import Caution, Message, Problem, Span
from .text import LANGUAGES, Language, Text

__all__ = [
    "AND",
    "LANGUAGES",
    "OR",
    "CalcsheetError",
    "Caution",
    "Collector",
    "DeclarationError",
    "Language",
    "Message",
    "Noun",
    "Problem",
    "Span",
    "Text",
    "excerpt",
    "grouped",
    "language_of",
    "library_reason",
    "listed",
    "listed_keys",
    "located",
    "suggest",
]
