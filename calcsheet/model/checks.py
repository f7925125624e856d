"""What a method demands of a design."""

from collections.abc import Collection
from dataclasses import KW_ONLY, dataclass
from functools import cached_property, reduce

import numpy as np
from msgspec import Struct

from ..language.arrays import NOTHING, TOLERANCE, Array, Values, both, compare, either, everywhere, finite, where
from ..language.parse import parse_condition
from ..language.tree import Compare, Logic, Node, Sym, keys_in
from ..messages import Text
from .cited import Cited
from .items import Place
from .scope import Condition, Scope, Units

ADOPTED_ALLOWANCE = 0.005
"""How far an adopted value may pass its limit."""


@dataclass(frozen=True, eq=False)
class Check(Cited):
    """A condition that the design must meet. If it names a column, it must hold in every row.

        Check("load", "p_max_calc <= p_max", Text("Нагрузка на пружину", "Load on a spring"))

    Attributes:
        condition: the inequality.
        text: its title in the table of checks.
        when: the check is made only if this condition holds. Two checks may share an id if they never both apply.
        advisory: whether it is only advice. Advice that is not met is reported, and does not fail the design.
    """

    condition: str
    text: Text
    _: KW_ONLY
    advisory: bool = False
    doubt: bool = False
    """For advice: whether a miss is a doubt, which keeps the sheet from `passed` until it is mended or answered."""
    optional: bool = False
    """Without its data it is listed as not made. Otherwise the data are asked for."""
    optional_when: str = ""
    """It is optional in a case for which this holds, such as `not given(parts)`."""
    otherwise: Text | None = None
    """Where `when` does not hold, it is listed as not made, with this reason."""
    inapplicable: Text | None = None
    """Or else it does not apply, for this reason."""
    remedy: Text | None = None
    """Printed if it fails."""
    in_words: Text | None = None
    """Stands in the table of checks, where its figures alone would say nothing."""
    by_degree: bool = True
    """Otherwise a near miss is no better than a wide one, when a pick looks for the nearest candidate."""
    formula: str = ""
    """Its id in the registry, if the source numbers it."""
    units: Units = "auto"

    @property
    def registry_id(self) -> str:
        return self.formula

    @property
    def written(self) -> str:
        return self.condition

    def parsed(self) -> tuple[Node]:
        return (parse_condition(self.condition),)

    def bound_to(self, scope: Scope) -> Condition:
        if self.as_typed:
            return scope.condition_as_typed(self.condition)
        return scope.condition(self.condition, self.units)

    def entries(self, place: Place) -> list[object]:
        test = self.bound_to(place.scope)
        applies = place.condition(self.when, collection=test.collection)
        optional = place.scope.condition(self.optional_when) if self.optional_when else None
        return [BoundCheck(self, test, applies, place.order, self.inapplicable or place.section.inapplicable, optional)]


class BoundCheck(Struct, frozen=True, eq=False, dict=True):
    """`test` is what must hold, and `condition` where it must."""

    check: Check
    test: Condition
    condition: Condition | None
    order: int
    inapplicable: Text | None
    """The check's own reason, or its section's."""
    optional_where: Condition | None = None

    def is_optional(self, settled: Values) -> bool:
        """`settled` tells what the case gives."""
        if self.optional_where is None:
            return self.check.optional
        return self.check.optional or bool(self.optional_where.truth(settled) == 1)

    @cached_property
    def needs(self) -> frozenset[str]:
        return frozenset((*self.test.keys, *(self.condition.keys if self.condition else ())))

    def truth(self, values: Values, adopted: Collection[str] = ()) -> Array:
        """For each row, if it runs over rows."""
        return self._truth(self.test.tree, values, adopted)

    def utilisation(self, values: Values) -> Array:
        """Demand over limit: of `and` the greater, and of `or` the less."""
        return self._utilisation(self.test.tree, values)

    def _truth(self, node: Node, values: Values, adopted: Collection[str]) -> Array:
        match node:
            case Logic("and" | "or" as logic, parts):
                return reduce(both if logic == "and" else either, [self._truth(p, values, adopted) for p in parts])
            case Compare(sides, operators):
                truths = []
                for left, operator, right in zip(sides, operators, sides[1:], strict=False):
                    has_adopted = any(isinstance(side, Sym) and side.key in adopted for side in (left, right))
                    tolerance = ADOPTED_ALLOWANCE if has_adopted and operator in ("<=", ">=") else TOLERANCE
                    truths.append(compare(self._value(left, values), operator, self._value(right, values), tolerance))
                return reduce(both, truths)
        return self._value(node, values)

    def _utilisation(self, node: Node, values: Values) -> Array:
        match node:
            case Logic("and" | "or" as logic, parts):
                return reduce(np.fmax if logic == "and" else np.fmin, [self._utilisation(p, values) for p in parts])
            case Compare(sides, operators):
                decibels = any(key in self._decibel_keys for key in keys_in(node)) if self._decibel_keys else False
                numbers = [self._value(side, values) for side in sides]
                links = zip(numbers, operators, numbers[1:], strict=False)
                return reduce(np.fmax, [_share(left, operator, right, decibels) for left, operator, right in links])
        return NOTHING

    @cached_property
    def _decibel_keys(self) -> frozenset[str]:
        return frozenset(key for key, unit in self.test.units.items() if unit.is_decibel)

    def _value(self, node: Node, values: Values) -> Array:
        return self.test.compile(node)(values)


def _share(left: Array, operator: str, right: Array, decibels: bool) -> Array:
    if operator in ("==", "!="):
        return NOTHING
    demand, limit = (left, right) if operator.startswith("<") else (right, left)
    if decibels:
        return finite(10 ** ((demand - limit) / 20))
    has_a_share = (limit > 0) & (demand >= 0)
    share = finite(demand / limit)
    return share if everywhere(has_a_share) else where(has_a_share, share, NOTHING)
