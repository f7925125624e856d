"""The interval that each step gives when every figure that feeds it may lie anywhere in its own."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...engine.operations.records import AGREEMENT
from ...engine.operations.run import Run
from .claims import Claim, Interval
from .exactness import is_tabled
from .replay import Figures, Replay, Route

_INNER_POINTS = 48
_NOISE = 1e-9


@dataclass(frozen=True, eq=False)
class Box:
    """The figures as they feed later steps."""

    centre: Figures
    low: Figures
    high: Figures
    true: Figures

    @property
    def inside(self) -> Figures:
        """The centre, the point nearest the truth, and points between, for a step that is not monotonic."""
        shares = np.random.default_rng(0).random((_INNER_POINTS, len(self.centre)))
        nearest = np.where(np.isnan(self.true), self.centre, np.clip(self.true, self.low, self.high))
        return np.array([self.centre, nearest, *(self.low + shares * (self.high - self.low))])


@dataclass(frozen=True, eq=False)
class Spread:
    """What one route gives. `feeders` are the claims that would move it if they were corrected."""

    route: Route
    run: Run
    centre: float
    values: Figures
    feeders: frozenset[int]
    stepwise: bool
    """Whether it can give only those values, and none between them."""

    def gap(self, claim: Claim) -> float:
        if not len(self.values):
            return np.inf
        if claim.quantity.options:
            return 0.0 if claim.figure in self.values else np.inf
        if self.stepwise:
            return min(claim.interval.gap_to(Interval(value, value)) for value in self.values)
        return claim.interval.gap_to(Interval(self.values[0], self.values[-1]))


def box_of(replay: Replay, unused: Collection[int] = ()) -> Box:
    """`unused` claims feed nothing, because an adopted value goes on in their place."""
    true = replay.figures_in(replay.truth.run)
    ends = []
    for index, claim in enumerate(replay.claims):
        if index in unused:
            ends.append((true[index], true[index], true[index]))
        else:
            ends.append((claim.figure, *_as_fed(replay, claim, true[index])))
    centre, low, high = np.array(ends, dtype=float).T
    return Box(centre, low, high, true)


def _as_fed(replay: Replay, claim: Claim, true: float) -> Interval:
    """A figure that only repeats a datum or a size has no latitude: the author had it exactly."""
    case, maker = replay.truth.case, replay.truth.plan.makers.get(claim.key)
    definition = maker.computes if maker else None
    constant = definition is not None and definition.rule.origin == "default" and not definition.needs
    repeats = abs(claim.figure - true) <= claim.latitude * (1 + _NOISE)
    if claim.exact:
        repeats &= abs(claim.figure - true) <= AGREEMENT * abs(true)
    if repeats and (claim.exact or constant or claim.name in case.typed):
        return Interval(min(claim.figure, true), max(claim.figure, true))
    latitude = 0.0 if claim.exact else claim.latitude
    return Interval(claim.figure - latitude, claim.figure + latitude)


def spreads(replay: Replay, box: Box) -> list[Spread]:
    """One for each route."""
    alone = np.eye(len(box.centre), dtype=bool)
    lowered, raised = (replay.results(np.where(alone, end, box.centre)) for end in (box.low, box.high))
    # For each route, the two corners of the box towards which it falls and rises.
    rises = (raised > lowered).T
    corners = np.unique(np.concatenate([np.where(up, box.high, box.low) for up in (rises, ~rises)]), axis=0)
    samples = np.concatenate([lowered, raised, replay.results(np.concatenate([corners, box.inside]))])
    run, centre = replay.run(box.centre)
    corrected = replay.results(np.where(alone, box.true, box.centre))
    moves = _differ(corrected, centre) | _differ(corrected, lowered) | _differ(corrected, raised)
    moves |= _differ(replay.results(np.where(alone, box.centre, box.true)), replay.run(box.true)[1])
    found = []
    for place, route in enumerate(replay.routes):
        claim, values = replay.claims[route.claim], samples[:, place]
        feeders = frozenset(np.flatnonzero(moves[:, place]).tolist()) - {route.claim}
        stepwise = is_tabled(replay.truth.plan, claim.key) and not claim.quantity.range.whole
        found.append(Spread(route, run, float(centre[place]), np.unique(values[~np.isnan(values)]), feeders, stepwise))
    return found


def _differ(results: Figures, usual: Figures) -> NDArray[np.bool_]:
    return ~np.isclose(results, usual, rtol=_NOISE, atol=0, equal_nan=True)
