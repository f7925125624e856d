"""A plan: the operations that turn what is given into what is wanted. It depends on keys, never on numbers."""

import math
from collections.abc import Iterable, Mapping
from functools import cached_property

from msgspec import Struct

from ...case.shape import Shape
from ...language.arrays import Values
from ...model.checks import BoundCheck
from ...model.contents import Definition
from ...model.items import Placed
from ...model.notes import Stop
from ..operations.base import needed_for
from ..operations.run import Operation
from ..operations.try_ends import TryEnds
from .rules import Rules


class Rounded(Struct, frozen=True):
    """The target depends on the unknown by way of roundings, picks or tables."""

    unknown: str
    target: str
    through: tuple[str, ...]
    rival: str = ""
    """Another given value, which could settle the unknown if that were what is meant."""


class Rivals(Struct, frozen=True):
    """Several given values would each settle the unknowns in their own way."""

    unknowns: tuple[str, ...]
    given: tuple[str, ...]


Obstacle = Rounded | Rivals


class Plan(Struct, frozen=True, eq=False, dict=True):
    rules: Rules
    operations: tuple[Operation, ...]
    known: frozenset[str]
    obstacle: Obstacle | None = None
    """What kept it from a goal, if anything did besides a lack of data."""
    ends: TryEnds | None = None
    """The operation, among the others, that works at the ends of a tolerance."""

    @property
    def shape(self) -> Shape:
        return self.rules.shape

    @property
    def definitions(self) -> tuple[Definition, ...]:
        return self.rules.definitions

    @property
    def checks(self) -> tuple[BoundCheck, ...]:
        return self.rules.checks

    @property
    def goals(self) -> tuple[str, ...]:
        return self.rules.goals

    @property
    def settled(self) -> Values:
        return self.rules.settled

    @cached_property
    def makers(self) -> Mapping[str, Operation]:
        return {key: operation for operation in self.operations for key in operation.outputs}

    def needed_for(self, keys: Iterable[str]) -> list[Operation]:
        return needed_for(keys, self.operations)

    def keys_behind(self, keys: Iterable[str]) -> set[str]:
        """The keys, and all that they are worked out from."""
        behind = set(keys)
        return behind.union(*(operation.inputs for operation in self.needed_for(behind)))

    @cached_property
    def built_keys(self) -> frozenset[str]:
        """The keys that say what is built: its sizes, its picks, its free choices and whatever is rounded."""
        chosen = (each.key for each in self.definitions if each.is_rounded or each.rule.role == "free-choice")
        counted_failures = self.ends.outputs if self.ends else ()
        return frozenset(filter(None, (*self.rules.sizes, *chosen))).difference(counted_failures)

    @cached_property
    def downstream_of_sizes(self) -> set[str]:
        return self.rules.downstream(self.rules.sizes)

    @cached_property
    def given_sizes(self) -> frozenset[str]:
        """What the user has fixed of the thing that is built. Where a method names no sizes, any value may be one."""
        stated = self.shape.stated | self.rules.supplied
        if not self.rules.sizes:
            return stated - self._taken_before_stops
        # A maker's figures say what is built, as a catalogue's name does.
        definitions = self.shape.method.contents.definitions
        figures = [each.key for each in definitions if each.rule.chosen_by in self.rules.sizes]
        return stated.intersection([*self.rules.sizes, *figures])

    @cached_property
    def _taken_before_stops(self) -> frozenset[str]:
        stops = self.shape.method.contents.stops
        last = max((stop.order for stop in stops), default=math.inf)
        keys = {key for stop in stops for key in stop.tested_keys}
        keys.update(key for each in self.operations if each.order < last for key in (*each.inputs, *each.outputs))
        keys.update(key for check in self.checks if check.order < last for key in check.needs)
        return frozenset(self.keys_behind(keys))

    @cached_property
    def downstream_of_given_sizes(self) -> set[str]:
        return self.rules.downstream(self.given_sizes) if self.rules.sizes else set()

    @cached_property
    def checks_of_given_sizes(self) -> frozenset[BoundCheck]:
        """Those made even after a stop: if any rests on given sizes, all that need no size of the method's choosing."""
        workable = []
        for check in self.checks if self.shape.method.contents.stops and self.given_sizes else ():
            behind = self.needed_for(check.needs)
            chooses = any(each.checks or (each.computes and each.computes.is_rounded) for each in behind)
            is_workable = check.needs <= self.known | self.rules.not_needed
            if is_workable and not chooses:
                workable.append(check)
        judged = self.keys_behind(key for check in workable for key in check.needs)
        return frozenset() if self.given_sizes.isdisjoint(judged) else frozenset(workable)

    def past_stop(self, stop: Placed[Stop]) -> list[Operation]:
        """The operations that are not needed once the stop is reached."""
        keys = [*stop.tested_keys, *(key for check in self.checks_of_given_sizes for key in check.needs)]
        kept = set(self.needed_for(keys))
        return [operation for operation in self.operations if operation not in kept and operation.order > stop.order]
