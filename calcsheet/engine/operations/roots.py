"""Finds the roots of a function within its quantities' physical ranges, in a bounded number of trials."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np
from msgspec import Struct

from ...language.arrays import Array, single
from ...model.quantity import Quantity
from .records import Roots

_MAGNITUDES = np.logspace(-12, 15, 27 * 40 + 1)
_REFINEMENTS = 11
_SUBDIVISIONS = np.linspace(0, 1, 12)[1:-1]
_MOST_PLACES = 24
_LONG_STRETCH = 20
_STARTS = 60
_EXACT = 1e-9

Root = tuple[float, ...]


class Residuals(NamedTuple):
    """For each law, on the first axis, and for each guess. NaN where a guess is not admissible."""

    gap: Array
    """The difference between its sides."""
    size: Array
    """What that difference is small against."""
    reached: Array
    """Its right side."""


class Search(Struct, frozen=True):
    quantities: Sequence[Quantity]
    former: Sequence[float | None]
    """The case's own value for each. The roots nearest to it come first."""
    residuals: Callable[[Sequence[Array]], Residuals]

    def is_root(self, guess: Root) -> bool:
        if not all(quantity.range.holds(value) for quantity, value in zip(self.quantities, guess, strict=True)):
            return False
        gap, size, _ = self.residuals([single(value) for value in guess])
        return bool((abs(gap) <= _EXACT * size).all())

    def tidied(self, guess: Iterable[float]) -> Root | None:
        """The root without the noise in its last digits, so that 2 is not 1.9999999999999996."""
        exact = tuple(map(float, guess))
        short = tuple(float(f"{x:.13g}") for x in exact)
        zeroed = tuple(0.0 if abs(x) < 1e-11 else x for x in short)
        return next(filter(self.is_root, dict.fromkeys((zeroed, short, exact))), None)


def find_roots(search: Search) -> Roots:
    return _along_one(search) if len(search.quantities) == 1 else _in_several(search)


def _along_one(search: Search) -> Roots:
    """Scan the whole range, look closer at edges and turning points, and close in on every change of sign."""
    scan = _Scan(search)
    if scan.holds_everywhere():
        return Roots(everywhere=True)
    for _ in range(_REFINEMENTS):
        if not scan.refine():
            break
    candidates = sorted(scan.candidates(), key=lambda value: float(scan.remoteness(single(value))))
    found = _distinct(search.tidied([value]) for value in candidates)
    if np.isnan(scan.reached).all():
        return Roots(found)
    return Roots(found, (float(np.nanmin(scan.reached)), float(np.nanmax(scan.reached))))


class _Scan:
    """One residual at ascending values `x` of one unknown."""

    def __init__(self, search: Search) -> None:
        self.search = search
        self.former = search.former[0]
        self.x = _grid(search.quantities[0], self.former)
        self.gap, self.size, self.reached = (part[0] for part in search.residuals([self.x]))

    def holds_everywhere(self) -> bool:
        """At every value; or, since rounding spoils the far ends, at many in a row while the sides change."""
        holds = abs(self.gap) <= _EXACT * self.size
        valid = ~np.isnan(self.gap)
        if valid.sum() > 2 and holds[valid].all():
            return True
        changes = abs(np.diff(self.reached)) > 1e-4 * abs(self.reached[1:])
        in_a_row = np.convolve(holds[1:] & changes, np.ones(_LONG_STRETCH), "valid")
        return bool(in_a_row.size and in_a_row.max() == _LONG_STRETCH)

    def remoteness(self, value: Array) -> Array:
        """From the case's own value; without one, small positive values come first and negative ones last."""
        if self.former is not None:
            return abs(value - self.former)
        return np.where(value >= 0, value, 1e16 - 1e6 * value)

    def refine(self) -> bool:
        """Adds points where the residual ceases to have a value, and where it nears zero without crossing it."""
        edges = self._nearest(np.flatnonzero(np.diff(np.isnan(self.gap))))
        dips = self._nearest(self._dips())
        dips = dips[self.gap[dips - 1] * self.gap[dips + 1] > 0]
        starts = np.unique(np.concatenate([edges, dips - 1, dips]))
        closer = np.setdiff1d(self.x[starts, None] + np.diff(self.x)[starts, None] * _SUBDIVISIONS, self.x)
        if not closer.size:
            return False
        added = self.search.residuals([closer])
        order = np.argsort(np.concatenate([self.x, closer]))
        self.x = np.concatenate([self.x, closer])[order]
        self.gap = np.concatenate([self.gap, added.gap[0]])[order]
        self.size = np.concatenate([self.size, added.size[0]])[order]
        self.reached = np.concatenate([self.reached, added.reached[0]])[order]
        return True

    def candidates(self) -> list[float]:
        crossings = self._nearest(np.flatnonzero(np.sign(self.gap[:-1]) * np.sign(self.gap[1:]) < 0))
        touches = self._nearest(np.union1d(self._dips(), np.flatnonzero(self.gap == 0)))
        is_zero = abs(self.gap[touches]) <= 1e-12 * self.size[touches]
        touches = touches[is_zero & ~np.isin(touches, [*crossings, *(crossings + 1)])]
        return [*(self._crossing(self.x[i], self.x[i + 1]) for i in crossings), *self.x[touches]]

    def _nearest(self, places: Array) -> Array:
        return places[np.argsort(self.remoteness(self.x[places]), kind="stable")[:_MOST_PLACES]]

    def _dips(self) -> Array:
        """The places that are nearer to zero than both their neighbours."""
        middle, slack = abs(self.gap[1:-1]), 1e-13 * self.size[1:-1]
        sides = np.array([abs(self.gap[:-2]), abs(self.gap[2:])])
        return 1 + np.flatnonzero((middle <= sides.min(axis=0)) & (middle < sides.max(axis=0) - slack))

    def _crossing(self, low: float, high: float) -> float:
        from scipy.optimize import brentq

        def gap(value: float) -> float:
            return float(self.search.residuals([single(value)]).gap[0])

        try:
            return float(brentq(gap, low, high, xtol=1e-300, rtol=1e-15, maxiter=80, disp=False))
        except ValueError:  # The residual has no value somewhere inside the bracket.
            return math.nan


def _grid(quantity: Quantity, former: float | None) -> Array:
    low, high = quantity.range.low, quantity.range.high
    if quantity.unit.angle_power == 1 and not quantity.unit.measure.dimension:
        half_turn = math.pi / quantity.unit.measure.scale
        low, high = max(low, -half_turn), min(high, half_turn)
    points = [_MAGNITUDES, -_MAGNITUDES, np.array([0.0, low, high])]
    if former:
        points.append(former * np.linspace(0.5, 2, 301))
    if math.isfinite(high - low):
        points.append(np.linspace(low, high, 721))
    grid = np.unique(np.concatenate(points))
    return grid[quantity.range.holds(grid) & (grid >= low) & (grid <= high)]


def _in_several(search: Search) -> Roots:
    """Powell's method from the most promising of many scattered starts."""
    former = np.array([value or 1.0 for value in search.former])
    scatter = _scattered(search, former)
    gap, size, _ = search.residuals(list(scatter.T))
    promise = np.nan_to_num((abs(gap) / size).sum(axis=0), nan=np.inf)
    starts = [former, *scatter[np.argsort(promise)[: _STARTS // 2]], *scatter[: _STARTS // 2]]
    roots = [root for start in starts if (root := _descend(search, start))]

    def remoteness(root: Root) -> tuple[bool, float]:
        changes_sign = bool(min(root) < 0 < former.min())
        return changes_sign, float(np.abs(np.array(root) - former).sum())

    found = _distinct(sorted(roots, key=remoteness))
    # Dependent equations have a root near every start.
    return Roots(everywhere=True) if len(found) > _STARTS // 4 else Roots(found)


def _scattered(search: Search, centre: Array) -> Array:
    random = np.random.default_rng(0)
    shape = (4000, len(centre))
    decades = random.uniform(-1, 1, shape) * random.choice([0.5, 2, 5, 9], (shape[0], 1))
    may_be_negative = np.array([quantity.range.low < 0 for quantity in search.quantities])
    signs = np.where(may_be_negative & (random.random(shape) < 0.3), -1, 1)
    scatter: Array = centre * 10**decades * signs
    return scatter


def _descend(search: Search, start: Array) -> Root | None:
    from scipy.optimize import root

    weights = np.nan_to_num(search.residuals(list(start)).size, nan=1.0) + 1e-300

    def gaps(scaled: Array) -> Array:
        return np.asarray(np.nan_to_num(search.residuals(list(scaled * start)).gap / weights, nan=1e9))

    solution = root(gaps, np.ones(len(start)), method="hybr", options={"xtol": 1e-14, "maxfev": 150})
    return search.tidied(solution.x * start)


def _distinct(roots: Iterable[Root | None]) -> tuple[Root, ...]:
    kept: list[Root] = []
    for candidate in roots:
        if candidate and not any(np.allclose(candidate, other, rtol=1e-5, atol=1e-11) for other in kept):
            kept.append(candidate)
    return tuple(kept)
