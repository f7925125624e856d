"""Turns what was typed for a quantity into its value: the one reader that every command shares."""

import math
import re
from typing import NamedTuple

from ...language.balance import describe
from ...messages import OR, CalcsheetError, Problem, Text, excerpt, listed, located
from ...messages.kinds import number_to_type, option_text, typed_at
from ...messages.wording import values as wording
from ...model.quantity import Quantity
from ...units import ONE, Reading, Unit, conversion, read_value
from .choices import nearest_option, option_named
from .instruments import amount, in_declared_measure
from .usual import conversion_for, question

__all__ = ["Entry", "conversion_for", "example", "read_entry"]

_MOST_OPTIONS_LISTED = 30
_MEGA_TWINS = {"mN": wording.MILLINEWTON, "mW": wording.MILLIWATT}


class Entry(NamedTuple):
    value: float | str
    reading: Reading | None = None
    weighed: bool = False
    last_digit: float = 0.0
    """One unit of the last typed digit, in the quantity's unit."""
    warnings: tuple[Problem, ...] = ()
    """Each names the key: what else the value could have meant, or that it is outside the usual range."""


def read_entry(quantity: Quantity, raw: object, name: str, *, in_range: bool = True) -> Entry:
    """`name` is what the user calls it, for the message: the key, or the cell's key."""
    try:
        if isinstance(raw, list | dict):
            raise CalcsheetError(wording.SINGLE_VALUE(example=example(quantity, name)))
        return Entry(_option(quantity, raw)) if quantity.options else _number(quantity, raw, name, in_range)
    except CalcsheetError as error:
        with located(_as_typed(name, raw), name):
            raise _with_hint(error, Text.of(quantity.hint)) from None


def _with_hint(error: CalcsheetError, hint: Problem | Text) -> CalcsheetError:
    return CalcsheetError(*(problem.with_hints(hint) for problem in error.problems))


def _as_typed(name: str, raw: object) -> Text:
    return typed_at(name, excerpt(raw) if _is_short(raw) else "…", quoted=isinstance(raw, str))


def _is_short(raw: object) -> bool:
    return not isinstance(raw, int | list | dict) or (isinstance(raw, int) and abs(raw) < 10**50)


def example(quantity: Quantity, name: str = "") -> Text:
    """The line to type, with the figure left to the user. The page has a field for it, and names only the value."""
    name = name or quantity.key
    if len(quantity.options) > _MOST_OPTIONS_LISTED:
        return wording.OPTIONS_AS_SHOWN.filled(name=name, key=quantity.key)
    if quantity.options:
        value = in_a_field = listed((option_text(quantity.key, option) for option in quantity.options), OR)
    elif quantity.range.only:
        value = in_a_field = quantity.range.describe()
    else:
        number = number_to_type(name, wording.A_NUMBER_WITH_A_UNIT.filled(unit=quantity.shown_unit.worded))
        in_a_field = wording.A_NUMBER if quantity.unit == ONE else number
        value = Text.typed("…") if quantity.unit == ONE else Text.joined(['"… ', quantity.unit.worded, '"'], "")
        if quantity.many and name == quantity.key:
            value = Text.joined(["[", value, ", ", value, "]"], "")
    return Text.joined([name, "=", value]).on_the_page(in_a_field)


def _type_this(quantity: Quantity, name: str) -> Problem:
    return (wording.CHOOSE_THIS if quantity.options else wording.TYPE_THIS)(example=example(quantity, name))


def _called(quantity: Quantity, name: str) -> Text:
    return quantity.text if quantity.en else Text.typed(name)


def _number(quantity: Quantity, raw: object, name: str, in_range: bool) -> Entry:
    unit, called = quantity.unit, _called(quantity, name)
    try:
        reading = read_value(raw, unit)
    except CalcsheetError as error:
        is_a_list = quantity.many and re.search(r"\d\s*,\s+\d|\d\s+\d", str(raw))
        raise _with_hint(error, wording.PART_WITH_SEMICOLONS() if is_a_list else _type_this(quantity, name)) from None
    reading = in_declared_measure(reading, quantity, called)
    _refuse_slips_of_the_unit(quantity, reading, name)
    found = conversion_for(quantity, unit if reading.unit == ONE else reading.unit)
    if found is None or (unit == ONE and reading.unit.angle_power):
        raise CalcsheetError(_wrong_unit(quantity, reading.unit, name))
    value = found.apply(reading.number)
    if value != reading.number:
        # So that 0.009 m is 9 mm exactly, and 273.15 K is 0 °C.
        value = float(f"{round(value, 11) if found.shift else value:.14g}")
    if not math.isfinite(value) or (in_range and not quantity.range.holds(value)):
        raise CalcsheetError(wording.OUT_OF_RANGE(quantity=called, range=quantity.range.describe(unit)))
    doubts = (*reading.doubts, question(quantity, reading, value, name, called), _doubt_of_a_list(quantity, raw))
    warnings = tuple(doubt.at(name, name) for doubt in doubts if doubt)
    return Entry(value, reading, found.weighed, reading.last_digit * found.factor, warnings)


def _doubt_of_a_list(quantity: Quantity, raw: object) -> Problem | None:
    """Nobody gives a speed of 1450,900 to three decimals."""
    found = re.search(r"(?<![\d.,])(\d{3,}),([1-9]\d{2,})", raw) if quantity.many and isinstance(raw, str) else None
    return wording.COMMA_IN_A_LIST(first=found[1], second=found[2]) if found else None


def _refuse_slips_of_the_unit(quantity: Quantity, reading: Reading, name: str) -> None:
    unit = quantity.unit
    if reading.unit == ONE and (unit.measure.dimension or unit.angle_power or unit.measure.scale != 1):
        # A bare 0.9 for a percentage is a fraction.
        number = round(100 * reading.number, 10) if unit.text == "%" and 0 < reading.number < 1 else reading.number
        raise CalcsheetError(wording.UNIT_MISSING(name=name, value=amount(number, unit)))
    for symbol, message in _MEGA_TWINS.items():
        if symbol in dict(reading.unit.factors) and symbol not in dict(unit.factors):
            raise CalcsheetError(message().with_hints(_type_this(quantity, name)))


def _wrong_unit(quantity: Quantity, typed: Unit, name: str) -> Problem:
    wanted, called = quantity.unit, _called(quantity, name)
    if wanted == ONE:
        return wording.PURE_NUMBER(quantity=called)
    if (weight := conversion(wanted, typed, weighing=True)) and weight.weighed:
        return wording.FORCE_FOR_MASS(unit=typed.worded, quantity=called, example=example(quantity, name))
    problem = wording.WRONG_KIND(unit=typed.worded, quantity=called)
    if not (wanted.is_decibel or typed.is_decibel):
        problem = problem.with_hints(
            wording.IT_MEASURES(found=describe(typed.measure), wanted=describe(wanted.measure))
        )
    return problem.with_hints(_type_this(quantity, name))


def _option(quantity: Quantity, raw: object) -> str:
    word = str(raw) if _is_short(raw) else ""
    found = option_named(quantity, word) or option_named(quantity, word.removesuffix(".0"))
    if found is None:
        hints = nearest_option(quantity, word), _type_this(quantity, quantity.key)
        raise CalcsheetError(wording.NO_SUCH_OPTION().with_hints(*hints))
    return found
