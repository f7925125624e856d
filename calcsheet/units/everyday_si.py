"""Chooses the SI unit that an engineer expects: mm, kN, N/mm and MPa."""

import math
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from .spelling import parse_unit
from .systems import si_like
from .unit import Unit

_BY_SIZE: tuple[tuple[str, dict[float, str]], ...] = (
    ("m", {0: "mm", 10: "m"}),
    ("N", {0: "N", 1000: "kN"}),
    ("N/m", {0: "N/mm"}),
    ("Pa", {0: "Pa", 1000: "kPa", 1e5: "MPa"}),
)
"""For each base unit: the units to show, by the size in base units from which each is used."""
_STEADY = ("mm", "kN", "N/mm", "MPa")
_FINE_ENOUGH = ("um", *_STEADY)
_Numbers = TypeVar("_Numbers", float, NDArray[np.float64])


def everyday_si(unit: Unit, size: float) -> Unit:
    """Return the unit to show in place of `unit`, for values whose largest is `size` of that unit.

    So 640 kgf is shown in kN, 0.059 m in mm and 15 kgf/cm in N/mm. Speeds in rpm, angles and decibels stay.
    """
    if not unit.measure.dimension or unit.turn_power or unit.text in _FINE_ENOUGH:
        return unit
    if unit.offset:
        return parse_unit("degC")
    for base, steps in _BY_SIZE:
        if unit.measure.dimension == parse_unit(base).measure.dimension:
            return parse_unit(steps[max(start for start in steps if start <= abs(size) * unit.measure.scale)])
    has_centimetres = any(symbol == "cm" for symbol, _ in unit.factors)
    return unit if is_metric(unit) and not has_centimetres else si_like(unit)


def steady_si(unit: Unit) -> Unit:
    """Return the SI unit for a column of any size: mm, kN, N/mm or MPa."""
    usual = (each for each in map(parse_unit, _STEADY) if each.measure.dimension == unit.measure.dimension)
    return next(usual, everyday_si(unit, 1))


def converted(number: _Numbers, unit: Unit, target: Unit) -> _Numbers:
    return (number + unit.offset) * unit.measure.scale / target.measure.scale - target.offset


def is_metric(unit: Unit) -> bool:
    """Whether only a power of ten parts it from the base units, as it does mm and kN, and not kgf or ft."""
    decade = math.log10(unit.measure.scale)
    return abs(decade - round(decade)) < 1e-9
