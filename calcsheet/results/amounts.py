"""A quantity's value as it prints: its digits and its unit."""

from msgspec import Struct

from ..language.tree import Num
from ..messages import Language, Text
from ..model.scope import Bound
from ..units import ONE, Unit
from ..units.everyday_si import converted, everyday_si, is_metric
from .digits import digits_of, rounded, whole_digits
from .trace import Scalar, Trace


class Amount(Struct, frozen=True):
    """A number with its unit, or an option of a choice with its wording."""

    number: Num | Text
    unit: Unit = ONE

    @property
    def text(self) -> Text:
        """For a terminal or a message."""
        return self.number if isinstance(self.number, Text) else Text(self.plain("ru"), self.plain("en"), literal=True)

    def plain(self, lang: Language = "en") -> str:
        if isinstance(self.number, Text):
            return self.number[lang]
        return f"{Text.figure(self.number.text)[lang]} {self.unit.label(lang)}".rstrip(" ")


def digits_for(trace: Trace, key: str | None, value: float, *, stated: bool = False) -> int:
    """Return how many digits a value prints with: as the case asks, or else the usual ones.

    A `stated` value, typed or read from a table, keeps all its digits. A user's 12 346 is not cut to a power of ten.
    """
    quantity = trace.quantity(key) if key else None
    asked = (quantity and quantity.digits) or trace.case.sheet.digits
    if asked and not stated:
        return asked
    digits = digits_of(value, stated=stated)
    if asked:
        digits = max(digits, asked)
    return max(digits, whole_digits(value)) if quantity and quantity.as_typed else digits


def is_stated(trace: Trace, key: str, row: int | None) -> bool:
    value = trace.values[key]
    return value.origin != "computed" or (key if row is None else value.quantity.cell(row)) in trace.case.typed


def amount(trace: Trace, key: str, row: int | None = None, value: Scalar | None = None) -> Amount | None:
    """A quantity's value as it prints, or `value` in its place, such as a step's result beside an adopted one."""
    found = trace.values.get(key)
    stated = False
    if value is None and found:
        value, stated = found.at(row), is_stated(trace, key, row)
    if value is None:
        return None
    quantity = trace.quantity(key)
    if isinstance(value, str):
        return Amount(quantity.options[value])
    if quantity.is_designation:
        return designation(value)
    value = quantity.as_shown(value)
    return Amount(rounded(value, digits_for(trace, key, value, stated=stated)), quantity.shown_unit)


def designation(value: float) -> Amount:
    return Amount(Text.typed(f"{value:.15g}"))


def as_typed(trace: Trace, key: str, row: int | None = None) -> Amount | None:
    """A given value in the user's own unit, where that is not the quantity's; or in the parts that it was typed in."""
    quantity = trace.quantity(key)
    reading = trace.case.typed.get(quantity.cell(row))
    if reading and reading.in_parts:
        return Amount(Text.typed(reading.in_parts))
    if reading is None or reading.unit in (ONE, quantity.shown_unit):
        return None
    return Amount(rounded(reading.number, digits_of(reading.number, stated=True)), reading.unit)


def as_entered(trace: Trace, key: str, bound: Bound) -> Amount | None:
    """A single value in the unit in which it enters a formula."""
    value = trace.values[key].at(None) if key in trace.values else None
    if not isinstance(value, float):
        return None
    value = bound.entering(key, value)
    return Amount(rounded(value, digits_for(trace, key, value, stated=is_stated(trace, key, None))), bound.units[key])


def si_unit_of(trace: Trace, key: str) -> Unit:
    """Return the unit in which an SI reader gets a quantity. A metric unit of the user's own choosing stays."""
    quantity = trace.quantity(key)
    cells = map(value.at, value.rows) if (value := trace.values.get(key)) else ()
    size = max((abs(quantity.as_shown(cell)) for cell in cells if isinstance(cell, float)), default=0)
    unit = quantity.shown_unit
    return unit if quantity.as_typed and is_metric(unit) else everyday_si(unit, size)


def in_si(trace: Trace, key: str, row: int | None = None, value: Scalar | None = None) -> Amount | None:
    """Return the value, or `value` in its place, for an SI reader. None where its own unit serves."""
    quantity, unit = trace.quantity(key), si_unit_of(trace, key)
    value = trace.values[key].at(row) if value is None else value
    if not isinstance(value, float) or unit == quantity.shown_unit:
        return None
    is_exact = key in trace.values and is_stated(trace, key, row) and is_metric(quantity.shown_unit)
    number = converted(quantity.as_shown(value), quantity.shown_unit, unit)
    return Amount(rounded(number, digits_for(trace, key, number, stated=is_exact)), unit)
