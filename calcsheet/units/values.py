"""Reads a number with its unit: `0,2 мм`, `25 290 кгс·см·с²`, `2900rpm`, `5 ft 6 in`, `4 mm/s rms`."""

import math
import numbers
import re
from functools import lru_cache
from typing import Any, NamedTuple

from ..messages import CalcsheetError, Problem, Text, excerpt
from ..messages.wording import values as wording
from .moments import refuse_moment_or_unbalance
from .notation import Swing, without_designation, without_reference, without_swing
from .numbers import Number, leading_number, plain
from .spelling import read_unit, unit_of_pint
from .unit import ONE, Unit, conversion

_LONGEST = 200
_PART = re.compile(r"""(?P<unit>(?:[^\W\d]|угл\. ?)+\.?|°|º|''|['"′″])[ -]*(?P<rest>[0-9].*)?""")
_AFTER = {"deg": {"ft": "arcmin", "min": "arcmin", "in": "arcsec", "s": "arcsec"}, "h": {"m": "min"}}
"""What the name of a later part means after this first one."""
_SECOND_NUMBERS = (
    (re.compile(r".*(?:±|\+/?-)"), wording.TOLERANCE),
    (re.compile(r":\s*[0-9]"), wording.COLON),
    (re.compile(r"[·×⋅∙•*xх]\s*[0-9]+(?![0-9]|\s*/)"), wording.PRODUCT),
    (re.compile(r"(?:[^0-9]*(?:…|\.\.|÷|\bto\b|\bдо\b)|[-+.,/]?)\s*[-+]?[0-9]"), wording.NOT_ONE_NUMBER),
)
_PARTED = ("m", "s", "kg")
"""Lengths, times and masses may be typed in parts, and so may degrees."""


class Reference(NamedTuple):
    """What a level in decibels is counted from."""

    number: float
    unit: Unit


class Reading(NamedTuple):
    number: float
    unit: Unit
    last_digit: float = 0.0
    """What one unit of the last typed digit is worth."""
    doubts: tuple[Problem, ...] = ()
    """Warnings, where the value could have meant something else."""
    swing: Swing | None = None
    reference: Reference | None = None
    in_parts: str = ""
    """How it was spelled, if that was in parts: `11′-8″`."""


def read_value(raw: object, wanted: Unit | None = None) -> Reading:
    """A string, a plain number or a Pint quantity. `wanted` chooses among the readings of a name such as `g`."""
    if isinstance(raw, str):
        return _read_text(raw, wanted)
    # Known by its method, so that Pint need not be imported.
    if hasattr(raw, "unit_items"):
        quantity: Any = raw
        return read_value(quantity.magnitude)._replace(unit=unit_of_pint(quantity))
    if isinstance(raw, bool) or not isinstance(raw, numbers.Real):
        raise CalcsheetError(wording.NOT_A_NUMBER())
    try:
        if not math.isfinite(raw):
            raise CalcsheetError(wording.NOT_FINITE())
    except OverflowError:
        raise CalcsheetError(wording.NOT_FINITE()) from None
    return _read_text(repr(int(raw)) if isinstance(raw, numbers.Integral) else repr(float(raw)), None)


@lru_cache(maxsize=4096)
def _read_text(raw: str, wanted: Unit | None) -> Reading:
    if len(raw) > _LONGEST:
        raise CalcsheetError(wording.TOO_LONG(length=len(raw), limit=_LONGEST))
    text, swing = without_swing(plain(raw))
    text, reference = without_reference(without_designation(text))
    number, rest = leading_number(text)
    if reading := _in_parts(number, rest):
        reading = reading._replace(in_parts=re.sub("''|\"", "″", text.strip()).replace("'", "′"))
    else:
        reading = _in_one_part(number, rest, wanted)
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", number.digits) and not re.search("[а-яА-Я]", rest):
        comma = wording.COMMA(typed=excerpt(raw), value=Text.joined([reading.number, reading.unit.worded]))
        reading = reading._replace(doubts=(comma, *reading.doubts))
    return reading._replace(swing=swing, reference=None if reference is None else _reference(reference))


def _reference(text: str) -> Reference:
    number, rest = leading_number(text)
    unit = read_unit(rest, read_unit("m/s^2").unit).unit
    if number.value <= 0 or not unit.measure.dimension:
        raise CalcsheetError(wording.BAD_REFERENCE(reference=excerpt(text)))
    return Reference(number.value, unit)


def _in_one_part(number: Number, rest: str, wanted: Unit | None) -> Reading:
    _refuse_a_second_number(rest)
    unit, doubts = read_unit(rest, wanted)
    if wanted is None:
        refuse_moment_or_unbalance(unit, rest)
    if number.divisor and unit != ONE and not _is_fraction(number, unit):
        raise CalcsheetError(wording.TWO_VALUES(first=f"{number.digits} {rest}", second=f"{number.divisor} {rest}"))
    return Reading(number.value + 0.0, unit, number.last_digit, doubts)


def _refuse_a_second_number(rest: str) -> None:
    if re.match(r"1\s*/\s*\(?(?:[^\W\d]|[°º℃])", rest):
        return  # As in 960 1/min.
    for pattern, message in _SECOND_NUMBERS:
        if pattern.match(rest):
            raise CalcsheetError(message())


def _is_fraction(number: Number, unit: Unit) -> bool:
    """As `3/8 in` or `1/3 h` are, unlike the two ratings of a nameplate: `50/60 Гц`, `6/10 кВ`."""
    if not (number.digits.isdigit() and number.divisor.isdigit()):
        return False
    top, bottom = int(number.digits), int(number.divisor)
    if unit.text == "in" and bottom in (2, 4, 8, 16, 32, 64, 128):
        return True
    return top == 1 or (top < bottom and bottom in (3, 4, 8) and math.gcd(top, bottom) == 1)


def _in_parts(first: Number, rest: str) -> Reading | None:
    """The sum of `5 ft 6 in` or `30°12′`, in the unit of its first part. None if the value is not of that kind."""
    parts = _parts(first, rest)
    if len(parts) < 2:
        return None
    unit = parts[0][1]
    if unit.text != "deg" and not any(conversion(unit, read_unit(kind).unit) for kind in _PARTED):
        return None
    total, last_size, last_digit = abs(first.value), 1.0, 0.0
    for number, part in parts[1:]:
        if meant := _AFTER.get(unit.text, {}).get(part.text):
            part = Unit(((meant, 1),))
        size = part.measure.scale / unit.measure.scale
        # Each part is less than one of the unit before it.
        if part.measure.dimension != unit.measure.dimension or size >= last_size or number.value * size >= last_size:
            return None
        total += number.value * size
        last_size, last_digit = size, number.last_digit * size
    return Reading(float(f"{-total if first.is_negative else total:.15g}"), unit, last_digit)


def _parts(number: Number, rest: str) -> list[tuple[Number, Unit]]:
    """Empty unless the text is numbers that are each followed by one name."""
    parts: list[tuple[Number, Unit]] = []
    while match := _PART.fullmatch(rest):
        if not (parts or match["rest"]):
            break
        try:
            parts.append((number, read_unit(match["unit"]).unit))
            if not match["rest"]:
                return parts
            number, rest = leading_number(match["rest"])
        except CalcsheetError:
            break
    return []
