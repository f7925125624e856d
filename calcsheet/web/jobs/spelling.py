"""Between the text of a field and the value in a case file. A bare number is in the unit beside its field."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ...case.data import address, as_list
from ...case.storage.stored import CATALOGUE
from ...case.tables.bare_numbers import is_bare_number, with_unit
from ...messages import LANGUAGES, CalcsheetError, Language
from ...model import Method, Quantity

_WHOLE = re.compile(r"0|-?[1-9][0-9]{0,14}")
_MAYBE_THOUSANDS = re.compile(r"(?<![0-9])[1-9][0-9]{0,2},[0-9]{3}(?![0-9])")
_QUOTED = re.compile(r"""["'«“„]([^"'«»“”„]+)["'»”“]""")
_FLAGS = {"true": True, "false": False}
_WORDED_PARTS = ("sheet", "formulas", "checks")
VALUE_PARTS = ("given", "adopt", "claimed")


@dataclass(frozen=True)
class Spelling:
    """`lang` is the sheet's, so that the page's own language leaves no mark on a case."""

    method: Method
    lang: Language
    typed_in: Language = "ru"
    """The page's language. An English reader may mean thousands by `1,200`."""

    def shown(self, part: str, key: str, raw: object) -> str:
        """`part` is a table of the case, or a collection."""
        match raw:
            case bool():
                return str(raw).lower()
            case list():
                return "; ".join(self.shown(part, key, entry) for entry in raw)
            case Mapping():
                return "; ".join(f"{name} = {entry}" for name, entry in raw.items())
        quantity = self.quantity(part, key)
        return _without_unit(str(raw), quantity) if quantity else str(raw)

    def stored(self, part: str, key: str, text: str) -> object:
        if part in _WORDED_PARTS:
            return _option(key, text)
        if (key == "name" and part not in VALUE_PARTS) or (key == CATALOGUE.key and self.method.catalogue):
            return text
        quantity, text = self.quantity(part, key), bare_value(text, key)
        if quantity and quantity.options:
            return text
        # A Russian unit would settle that the comma is decimal, and no doubt would be raised.
        lang = self.typed_in if self.typed_in == "en" and _MAYBE_THOUSANDS.search(text) else self.lang
        unit = quantity.shown_unit.worded[lang] if quantity else ""
        is_list = bool(quantity and quantity.collection and quantity.key == key)
        if is_list or (";" in text and not quantity):
            return [_value(str(entry), unit) for entry in as_list(text.rstrip("; "))]
        return _value(text, unit)

    def quantity(self, part: str, key: str) -> Quantity | None:
        if part in _WORDED_PARTS:
            return None
        try:
            name = address(key).key if part in VALUE_PARTS else f"{part}.{key}"
        except CalcsheetError:
            return None
        return self.method.scope.quantities.get(name)


def _without_unit(text: str, quantity: Quantity) -> str:
    unit = quantity.shown_unit
    for spelling in (unit.worded["en"], *map(unit.label, LANGUAGES)):
        number = text.removesuffix(f" {spelling}")
        if number != text and is_bare_number(number):
            return number
    return text


def _value(text: str, unit: str) -> object:
    text = with_unit(_unquoted(text), unit)
    return int(text) if _WHOLE.fullmatch(text) else text


def bare_value(text: str, key: str) -> str:
    """Take off the key and the quotes, if the value was copied from a message or a file."""
    return _unquoted(_without_key(text.strip(), key))


def _unquoted(text: str) -> str:
    """A message says what to type in quotes, as a case file has it."""
    quoted = _QUOTED.fullmatch(text)
    return quoted[1] if quoted else text


def _without_key(text: str, key: str) -> str:
    """A message spells the whole line: `M = "18 kN·m"`. Another field's line is left to be refused."""
    name, _, value = (each.strip() for each in text.partition("="))
    return value if value and name.rpartition(".")[2] == key.rpartition(".")[2] else text


def _option(key: str, text: str) -> object:
    """Text, but for the few options that a case file holds otherwise."""
    match key:
        case "advisory":
            return _FLAGS.get(text, text)
        case "digits":
            return _value(text, "")
        case "results":
            return [name for name in re.split(r"[;,\s]+", text) if name]
        case "takes":
            pairs = [entry.partition("=") for entry in re.split("[;,]", text) if entry.strip()]
            return {name.strip(): unit.strip().strip('"') for name, _, unit in pairs}
    return text
