"""Tells a moment from a mass times a length, where both are written alike: `ft-lbs`, `kg-m`, `oz-in`."""

import re

from ..messages import CalcsheetError
from ..messages.wording import values as wording
from .unit import Unit

_US_LENGTHS = ("ft", "in")
_FORCE_OF = {"kg": "kgf", "g": "gf", "t": "tf", "lb": "lbf", "oz": "ozf"}
_ARMS_OF = {"kg": ("m", "cm"), "t": ("m",), "oz": ("in",)}
"""With these lengths, catalogues give both torques and unbalances. With others, as in g-mm, only unbalances."""


def with_pound_force(unit: Unit, typed: str) -> Unit:
    """Read the pound as a force where it stands beside a foot or an inch: `ft-lbs`, `in-lb/deg`, `lb-in-s^2`.

    It stays a mass in `lbm-ft`, `lb-ft^2` and `lb-ft/s^2`.
    """
    factors = unit.factors
    is_moment = ("lb", 1) in factors and any((length, 1) in factors for length in _US_LENGTHS)
    if not is_moment or ("s", -2) in factors or "lbm" in typed.lower() or _is_momentum(unit):
        return unit
    return with_weight(unit)


def _is_momentum(unit: Unit) -> bool:
    """By custom lb·ft/s is a momentum, and ft·lb/s a power."""
    return unit.factors == (("lb", 1), ("ft", 1), ("s", -1))


def refuse_moment_or_unbalance(unit: Unit, typed: str) -> None:
    """Refuse `kg-m`, `кгм` or `oz-in`. With a sign of multiplication, as in `kg*m`, a mass is meant."""
    if len(unit.factors) != 2 or re.search(r"[*·⋅∙×•]", typed):
        return
    for mass, arms in _ARMS_OF.items():
        if (mass, 1) in unit.factors and any((arm, 1) in unit.factors for arm in arms):
            moment = with_weight(unit)
            raise CalcsheetError(wording.MOMENT_OR_UNBALANCE(name=typed, moment=moment.worded, unbalance=unit.worded))


def with_weight(unit: Unit) -> Unit:
    """Replace the unit's mass by its weight, which is then written first: lbf·ft for ft·lb."""
    for place, (symbol, power) in enumerate(unit.factors):
        if symbol in _FORCE_OF and power == 1:
            return Unit(((_FORCE_OF[symbol], 1), *unit.factors[:place], *unit.factors[place + 1 :]))
    return unit
