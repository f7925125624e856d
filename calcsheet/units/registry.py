"""Our registry of Pint's. Only `pint_registry` imports this, for Pint takes a quarter of a run's time to load."""

from collections.abc import Mapping
from typing import Any

import pint

from .unit import Unit, conversion, powers_of, simplest
from .vocabulary import SYMBOL_OF_PINT_NAME


class Registry(pint.UnitRegistry):  # type: ignore[type-arg,unused-ignore]
    """Pint with turns counted, so that a result of 60 rpm converts to 1 Hz and 1 Hz to 6.28 rad/s."""

    def convert(self, value: Any, src: Any, dst: Any, inplace: bool = False, **context: Any) -> Any:
        source, target = (_unit_of_names(powers_of(self.Quantity(1, unit))) for unit in (src, dst))
        if source.is_decibel != target.is_decibel:
            raise pint.DimensionalityError(src, dst, extra_msg=": these decibels are 20 lg of an amplitude ratio")
        found = conversion(source, target) if source.turn_power or target.turn_power else None
        return value * found.factor if found else super().convert(value, src, dst, inplace, **context)


def _unit_of_names(powers: Mapping[str, float]) -> Unit:
    """The unit for Pint's names and their powers."""
    return Unit(tuple((SYMBOL_OF_PINT_NAME.get(name, name), simplest(power)) for name, power in powers.items()))
