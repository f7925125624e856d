"""Reads the units that are typed in the form's fields, so that the browser need not know how a value is written.

A bare number typed over `60 N/mm` is in N/mm. The page is told that unit here, and says which units its fields keep.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass

from ...case.tables.bare_numbers import PLAIN_NUMBER
from ...case.values.entries import read_entry
from ...messages import CalcsheetError
from ...model import Quantity
from ...units import ONE, read_value
from ...units.numbers import leading_number, plain
from ..exchange import Json
from .order import Order, checked
from .spelling import VALUE_PARTS, Spelling, bare_value

_ENTRY_OF_A_LIST = re.compile(r"(?P<key>.+?)(?:\.(?P<place>[1-9][0-9]{0,5}))?")


def units_in_fields(draft: Json, spelling: Spelling) -> Json:
    """Give the text and the units of each field whose value has a unit, and can be read, by the field's name."""
    found = {}
    for name, part, key, text in _fields(draft):
        if isinstance(text, str) and (units := units_in(text, key, spelling.quantity(part, key))):
            found[name] = {"text": text, "units": units}
    return found


def _fields(draft: Json) -> Iterator[tuple[str, str, str, object]]:
    for part in VALUE_PARTS:
        for key, text in draft["tables"].get(part, {}).items():
            yield key if part == "given" else f"{part}.{key}", part, key, text
    for part, rows in draft["rows"].items():
        for number, row in enumerate(rows, 1):
            yield from ((f"{part}.{number}.{column}", part, column, text) for column, text in row.items())


def units_in(text: str, key: str, quantity: Quantity | None) -> list[str]:
    """Give the unit of each entry as it is typed. Give none if all are bare, or if one is no value of the quantity."""
    if not PLAIN_NUMBER.fullmatch(text):
        with suppress(CalcsheetError):
            units = [_unit_in(bare_value(entry, key), quantity) for entry in text.split(";") if entry.strip()]
            return units if any(units) else []
    return []


def _unit_in(entry: str, quantity: Quantity | None) -> str:
    _, unit = leading_number(plain(entry))
    if not unit.strip():
        return ""
    reading = read_entry(quantity, entry, "", in_range=False).reading if quantity else read_value(entry)
    if quantity and quantity.shown_unit == ONE:
        # A ratio of 0.2, typed over `20 %`, must not become 0.2 %.
        return ""
    # Of `5 ft 6 in` it is the first.
    return reading.unit.text if reading and reading.in_parts else unit.strip()


@dataclass(frozen=True)
class KeptUnits:
    """The units that fields keep for a bare number, in place of their usual ones: one for each entry of a field."""

    by_field: Mapping[str, list[object]]

    @classmethod
    def of(cls, order: Order) -> "KeptUnits":
        sent: Json = checked(order.body.get("units") or {}, dict, "units")
        return cls({name: checked(units, list, "units") for name, units in sent.items()})

    def at(self, name: str) -> str:
        """Give the unit that the field of this name keeps, if any. `speeds.2` names an entry of a list."""
        found = _ENTRY_OF_A_LIST.fullmatch(name)
        if not found:
            return ""
        units = self.by_field.get(name) or self.by_field.get(found["key"], [])
        place = int(found["place"] or 1) - 1 if name not in self.by_field else 0
        if place < len(units):
            return str(units[place])
        return str(units[0]) if units and units.count(units[0]) == len(units) else ""
