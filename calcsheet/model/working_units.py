"""The units in which quantities and constants enter a formula that cannot take them as they are."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ..language.kinds import holds_on_any_scale, scale_constants, takes_turns_for_an_angle
from ..language.marks import Marks
from ..language.tree import Node, Num
from ..units import ONE, Conversion, Unit, coherent, parse_unit
from ..units.systems import si_like


@dataclass(frozen=True)
class PlainNumbers:
    """For an empirical formula: the keys that stand for plain numbers, each counted in its unit."""

    units: Mapping[str, Unit]


class InSi(NamedTuple):
    """SI, and what else must be converted on the way to it."""

    turns_to_radians: bool = False
    to_absolute_scale: bool = False

    @classmethod
    def for_formula(cls, tree: Node, units: Mapping[str, Unit]) -> "InSi":
        points = [key for key, unit in units.items() if unit.offset]
        scales = {units[key] for key in points} | {parse_unit(number.unit) for number in scale_constants(tree)}
        absolute = len(scales) > 1 or (bool(scales) and not holds_on_any_scale(tree, points))
        return cls(takes_turns_for_an_angle(tree, Marks.in_units(lambda key: units.get(key, ONE))), absolute)

    @property
    def is_needed(self) -> bool:
        """Even where the sizes of the units agree."""
        return self.turns_to_radians or self.to_absolute_scale

    def unit(self, own: Unit) -> Unit:
        if self.turns_to_radians and own.turn_power:
            return Unit((("rad", own.turn_power), *(coherent(own.measure) or ONE).factors))
        if own.angle_power == 1 and not own.measure.dimension:
            return parse_unit("rad")
        if abs(own.measure.scale - 1) < 1e-12 and not (own.offset and self.to_absolute_scale):
            return own
        return si_like(own)

    def constants(self, node: Node) -> Node:
        if not (isinstance(node, Num) and node.unit):
            return node.rebuilt(self.constants)
        own = parse_unit(node.unit)
        value = entering(own, self.unit(own)).apply(node.value)
        digits = f"{value:.{15 if node.typed else 10}g}".replace("e+0", "e").replace("e-0", "e-")
        return Num(digits, self.unit(own).text, node.typed)


@lru_cache(maxsize=1024)
def entering(own: Unit, working: Unit) -> Conversion:
    """A turn counts as 1, and the formula carries the 2π, unless the turns enter as radians."""
    factor = (own.measure / working.measure).scale
    if own.turn_power and own.turn_power == working.angle_power:
        factor *= math.tau**own.turn_power
    return Conversion(float(f"{factor:.15g}"), weighed=False, shift=own.offset * factor - working.offset)
