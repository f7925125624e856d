"""The Pint quantities that a `Sheet` gives. Pint is slow to load, so import this module late."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

import pint

from .unit import Unit, conversion, powers_of, simplest
from .vocabulary import SYMBOL_OF_PINT_NAME


class Quantity(pint.Quantity):  # type: ignore[type-arg,unused-ignore]
    """Pint's quantity, with decibels that add and subtract as numbers: 26 dB - 20 dB is 6 dB."""

    def __add__(self, other: Any) -> Any:
        if _is_level(self):
            return self._with_level(other, 1)
        return super().__add__(other)  # type: ignore[no-untyped-call]

    def __sub__(self, other: Any) -> Any:
        if _is_level(self):
            return self._with_level(other, -1)
        return super().__sub__(other)  # type: ignore[no-untyped-call]

    def __iadd__(self, other: Any) -> Any:
        if _is_level(self):
            return self + other
        return super().__iadd__(other)

    def __isub__(self, other: Any) -> Any:
        if _is_level(self):
            return self - other
        return super().__isub__(other)  # type: ignore[no-untyped-call]

    __radd__ = __add__

    def _with_level(self, other: Any, sign: int) -> Any:
        """Add or subtract. A gain moves a level of power, and two levels of power differ by plain decibels."""
        if isinstance(other, int) and other == 0:  # As `sum` starts.
            return self
        if _is_level(other):
            mine, theirs = _unit_of_names(powers_of(self)), _unit_of_names(powers_of(other))
            if not theirs.is_power_level:
                return type(self)(self.magnitude + sign * other.magnitude, self.units)
            if sign > 0 and not mine.is_power_level:
                return type(self)(self.magnitude + other.magnitude, str(other.units))
            if sign < 0 and (found := conversion(theirs, mine)):
                return type(self)(self.magnitude - found.apply(other.magnitude), "decibel")
        raise pint.DimensionalityError(self.units, getattr(other, "units", "dimensionless"))


class Registry(pint.UnitRegistry):  # type: ignore[type-arg,unused-ignore]
    """Pint with turns counted, so that a result of 60 rpm converts to 1 Hz and 1 Hz to 6.28 rad/s."""

    Quantity = Quantity

    def convert(self, value: Any, src: Any, dst: Any, inplace: bool = False, **context: Any) -> Any:
        source, target = (_unit_of_names(powers_of(self.Quantity(1, unit))) for unit in (src, dst))
        if _is_ratio_in_decibels(source) != _is_ratio_in_decibels(target):
            raise pint.DimensionalityError(src, dst, extra_msg=": these decibels are 20 lg of an amplitude ratio")
        found = conversion(source, target) if source.turn_power or target.turn_power else None
        return value * found.factor if found else super().convert(value, src, dst, inplace, **context)


@cache
def pint_registry() -> Registry:
    return Registry()


@lru_cache(maxsize=1024)
def pint_unit(unit: Unit) -> pint.Unit:
    product = pint_registry().Unit("")
    for name, power in unit.pint_powers:
        product *= pint_registry().Unit(name) ** power
    return product


def _is_level(value: Any) -> bool:
    if not isinstance(value, pint.Quantity):
        return False
    unit = _unit_of_names(powers_of(value))
    return unit.is_decibel and len(unit.factors) == 1


def _is_ratio_in_decibels(unit: Unit) -> bool:
    return unit.is_decibel and not unit.is_power_level


def _unit_of_names(powers: Mapping[str, float]) -> Unit:
    """The unit for Pint's names and their powers."""
    return Unit(tuple((SYMBOL_OF_PINT_NAME.get(name, name), simplest(power)) for name, power in powers.items()))
