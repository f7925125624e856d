"""Decides which figures are wrong, and which only carry a slip made above them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...engine.operations.compute_replaced import ComputeReplaced
from ...language.arrays import single
from ...model.scope import asked_for
from .claims import Interval
from .findings import FigureVerdict
from .replay import Replay
from .spread import Box, Spread, box_of, spreads

_ROUNDOFF = 1e-12


@dataclass
class Blame:
    """`taken` is the route by which each claim is judged, and `true` what that gives with no claimed figure."""

    replay: Replay
    tolerance: float
    box: Box
    taken: list[Spread]
    true: list[float]
    wrong: set[int] = field(default_factory=set)
    by_another_way: set[int] = field(default_factory=set)
    """The figures that are true, though they do not follow from the claimed ones above them."""

    def follows(self, spread: Spread) -> bool:
        return spread.gap(self.replay.claims[spread.route.claim]) <= self.tolerance + _ROUNDOFF

    def is_true(self, index: int) -> bool:
        claim, true = self.replay.claims[index], self.true[index]
        if claim.quantity.options:
            return claim.figure == true
        return claim.interval.gap_to(Interval(true, true)) <= self.tolerance + _ROUNDOFF

    def wrong_among(self, feeders: Iterable[int], judged: int) -> list[int]:
        """The wrong figures among these and above them."""
        reached, pending = {judged}, set(feeders)
        while pending:
            reached |= pending
            pending = set().union(*(self.taken[index].feeders for index in pending)) - reached
        return sorted(reached & self.wrong - {judged})

    def slips_above(self, index: int) -> list[int]:
        return self.wrong_among(self.taken[index].feeders, index)

    def verdict(self, index: int) -> FigureVerdict:
        if index in self.wrong:
            return "wrong"
        return "carried" if not self.is_true(index) and self.slips_above(index) else "ok"

    @cached_property
    def latest_first(self) -> Sequence[int]:
        keys = [key for operation in self.replay.truth.plan.operations for key in operation.outputs]
        order = {key: place for place, key in enumerate(keys)}
        claims = self.replay.claims
        return sorted(range(len(claims)), key=lambda index: -order.get(claims[index].key, -1))


def blame(replay: Replay, tolerance: float) -> Blame:
    first = _judged(replay, tolerance, box_of(replay))
    replaced = [index for index, spread in enumerate(first.taken) if _is_replaced(spread)]
    return _judged(replay, tolerance, box_of(replay, replaced)) if replaced else first


def _is_replaced(spread: Spread) -> bool:
    """Whether it gives the value that an adopted one replaces, which the author may quote beside that."""
    return isinstance(spread.route.operation, ComputeReplaced)


def _judged(replay: Replay, tolerance: float, box: Box) -> Blame:
    count = len(replay.claims)
    found = spreads(replay, box)
    own_steps, other_ways = found[:count], found[count:]
    blame = Blame(replay, tolerance, box, list(own_steps), box.true.tolist())
    with_true_picks = _with_true_picks(replay, box, found[0])
    for index, own_step in enumerate(own_steps):
        ways = [own_step, *with_true_picks[index : index + 1]]
        ways += [spread for spread in other_ways if spread.route.claim == index and _is_replaced(spread)]
        taken = next(filter(blame.follows, ways), None)
        if taken is None and blame.is_true(index):
            # Its author may have come another way, so no slip above reaches it, or passes through it.
            taken = replace(own_step, feeders=frozenset())
            blame.by_another_way.add(index)
        if taken is None:
            blame.wrong.add(index)
            continue
        blame.taken[index] = taken
        if taken.route.operation and _is_replaced(taken):
            true = replay.truth.run.records[taken.route.operation].value
            blame.true[index] = float(replay.claims[index].figure_in(true))

    other_ways += _with_wrong_sizes_given(blame)
    for index in blame.latest_first:
        if index in blame.wrong:
            _clear_if_carried(blame, index, [spread for spread in other_ways if spread.route.claim == index])
    return blame


def _clear_if_carried(blame: Blame, index: int, other_ways: Sequence[Spread]) -> None:
    """A slip may reach a figure by a second law, or leave its own step with no value to judge it by."""
    for spread in other_ways:
        if blame.follows(spread) and blame.wrong_among(spread.feeders, index):
            blame.taken[index] = spread
            blame.wrong.discard(index)
            return
    if not len(blame.taken[index].values) and blame.slips_above(index):
        blame.wrong.discard(index)


def _with_wrong_sizes_given(blame: Blame) -> Iterator[Spread]:
    """A method may turn to other formulas once a size is given. An author with a wrong size may have too."""
    if len(blame.wrong) < 2:
        return
    replay = blame.replay
    switches = _keys_that_switch_formulas(replay)
    for index in sorted(blame.wrong):
        claim = replay.claims[index]
        could_be_given = claim.row is None and claim.reading and claim.quantity.range.holds(single(claim.figure))
        if claim.key not in switches or not could_be_given:
            continue
        for spread in spreads(replay.adopting(claim), blame.box):
            operation = spread.route.operation
            if operation and operation.computes and spread.route.claim != index:
                yield replace(spread, feeders=spread.feeders | {index})


def _keys_that_switch_formulas(replay: Replay) -> set[str]:
    """Those that a condition tests with `given(…)`, and that the case leaves open."""
    case = replay.truth.case
    keys: set[str] = set()
    for definition in case.method.contents.definitions:
        for branch in definition.branches:
            if branch.condition:
                keys.update(asked_for(branch.condition.tree))
    return keys - set(case.given)


def _with_true_picks(replay: Replay, box: Box, own: Spread) -> list[Spread]:
    """Where a slip would change a choice that is not claimed, the author may as well have kept the right one."""
    truth, claimed = replay.truth, {claim.key for claim in replay.claims}
    picks = [operation for operation in truth.plan.operations if operation.is_pick]
    held = {key: truth.run[key] for pick in picks for key in pick.outputs if key not in claimed}
    if all(np.array_equal(own.run[key], value) for key, value in held.items()):
        return []
    return spreads(replace(replay, held=held), box)
