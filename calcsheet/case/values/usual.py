"""Questions a value that is possible and yet can hardly be meant, and finds the unit that it would fit."""

import math
from collections.abc import Iterator

from ...messages import Problem, Text
from ...messages.wording import values as wording
from ...model.quantity import Quantity
from ...units import ONE, Conversion, Reading, Unit, conversion, parse_unit
from .instruments import amount

_MISTAKEN_FOR_ONE_ANOTHER = (
    "m cm mm um",
    "kg t g",
    "kgf tf N kN",
    "m/s m/min cm/s mm/s",
    "m/s^2 cm/s^2 mm/s^2 g_n",
    "Hz rpm rad/s",
    "Pa kPa MPa GPa kgf/cm^2 kgf/mm^2",
    "N/m N/mm kN/mm kgf/cm kgf/mm",
    "W kW MW",
    "N*m kN*m N*mm",
    "g*mm g*cm kg*mm kg*m",
    "kg*m^2 kg*cm^2 kgf*cm*s^2",
    "m^2 cm^2 mm^2",
    "s min h ms",
    "rad deg",
    "%",
)


def conversion_for(quantity: Quantity, typed: Unit) -> Conversion | None:
    """A mass may be typed for a weight, and a weight for a mass that is a load."""
    if quantity.load and (back := conversion(quantity.unit, typed, weighing=True)) and back.weighed:
        return Conversion(1 / back.factor, weighed=True)
    found = conversion(typed, quantity.unit, weighing=True)
    if found and quantity.measure == "difference":
        return found._replace(shift=0.0)
    return found


def question(quantity: Quantity, reading: Reading, value: float, name: str, called: Text) -> Problem | None:
    """`value` is the reading in the quantity's unit."""
    if quantity.measure == "angle" and reading.unit == ONE and abs(value) > math.pi * 1.001:
        return wording.ANGLE_IN_RADIANS(number=value, name=name)
    if quantity.usual is None or quantity.usual.holds(value):
        return None
    usual = quantity.usual.describe(quantity.unit)
    problem = wording.UNUSUAL(value=amount(reading.number, reading.unit), quantity=called, usual=usual)
    for unit in _likely_units(quantity, reading.unit):
        found = conversion_for(quantity, unit)
        if found and quantity.usual.holds(found.apply(reading.number)):
            return problem.with_hints(wording.UNIT_THAT_FITS(value=amount(reading.number, unit)))
    return problem


def _likely_units(quantity: Quantity, typed: Unit) -> Iterator[Unit]:
    """The quantity's own first, as its document has them, and then those nearest in size to the typed one."""
    yield quantity.shown_unit
    yield quantity.unit
    if typed.text == "Hz":
        # Nearer in size is rad/s, but a nameplate gives rpm.
        yield parse_unit("rpm")
    for alike in _MISTAKEN_FOR_ONE_ANOTHER:
        units = [parse_unit(text) for text in alike.split()]
        is_angle = alike == "rad deg"
        if units[0].measure.dimension == typed.measure.dimension and is_angle == (typed.text in ("rad", "deg")):
            yield from sorted(units, key=lambda unit: abs(math.log(unit.measure.scale / typed.measure.scale)))
