"""Gives each of the user's results the unit in which its number reads best."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from msgspec import structs

from ...results.trace import Step, Value
from ...units import Unit


def in_readable_units(values: Mapping[str, Value], steps: Sequence[Step]) -> dict[str, Value]:
    """In the order of the steps, so that a result may follow the like ones before it. No magnitude changes."""
    readable = dict(values)
    taken: dict[Unit, None] = {}
    for key in dict.fromkeys(step.key for step in steps if step.key and step.key in values):
        quantity, magnitude = values[key].quantity, values[key].magnitude
        if quantity.choice is None:
            continue
        cells = magnitude if isinstance(magnitude, tuple) else (magnitude,)
        size = max((abs(cell) for cell in cells if isinstance(cell, float)), default=0) * quantity.unit.measure.scale
        if unit := quantity.choice.for_size(size, taken):
            taken[unit] = None
            shown = "" if unit == quantity.unit else unit.text
            readable[key] = structs.replace(values[key], quantity=replace(quantity, shown=shown))
    return readable
