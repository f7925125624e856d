"""The operation that works a design again over a tolerance, and counts what fails at its ends or between them."""

from collections.abc import Iterator
from functools import cached_property
from typing import ClassVar

import numpy as np

from ...language.arrays import NOTHING, NOWHERE, ZERO, Array, per_row, where
from ...model.checks import BoundCheck
from ...model.items import Section
from ...model.rules.tolerance import Tolerance
from ...results.trace import Step
from .base import ByDefinition
from .cells import scalar
from .records import Judgement
from .run import Direction, Operation, Run

SIGNS = (-1, 1)
"""The lower end, and the upper."""
_GRID = np.array([-1, -0.999, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 0.999, 1])
"""Places within the tolerance. The two beside the ends show whether a check is still rising there."""
_ZOOM, _ZOOMS = np.linspace(0, 1, 9), 6
"""Each zoom narrows the search for a peak four times."""


class TryEnds(ByDefinition, frozen=True, eq=False, dict=True):
    """At each end the `scaled` keys change, the `moved` ones are forgotten, and `reworking` finds them again."""

    tolerance: Tolerance
    scaled: tuple[str, ...]
    moved: frozenset[str]
    reworking: tuple[Operation, ...]
    judged: tuple[BoundCheck, ...]
    direction: ClassVar[Direction] = "forwards"

    @property
    def outputs(self) -> tuple[str, ...]:
        return (self.tolerance.key,)

    @cached_property
    def inputs(self) -> frozenset[str]:
        keys = {self.tolerance.percent, *self.scaled}
        keys.update(key for operation in self.reworking for key in operation.inputs)
        keys.update(key for check in self.judged for key in check.needs)
        return frozenset(keys)

    def factor(self, run: Run, place: Array | int) -> Array:
        """`place` runs from -1 at the lower end to 1 at the upper."""
        factor: Array = 1 + place * run[self.tolerance.percent] / 100
        return factor

    def at(self, run: Run, place: Array | int) -> Run:
        factor = self.factor(run, place)
        values = {key: value for key, value in run.values.items() if key not in self.moved}
        for key in self.scaled:
            scale = per_row(factor) if run.method[key].collection else factor
            values[key] = run[key] * scale ** self.tolerance.scaled[key]
        # A limit that an adopted value may pass a little is not eased twice.
        adopted = {key: value for key, value in run.adopted.items() if key not in {*self.moved, *self.scaled}}
        return Run(run.method, values, run.given, adopted).perform(self.reworking)

    def perform(self, run: Run) -> None:
        """Where nothing fails, and yet a check that was made cannot be made at an end, there is no count."""
        count, is_unknown = ZERO, NOWHERE
        for sign in SIGNS:
            end = self.at(run, sign)
            count = count + end.design_fails()
            for check in self.judged:
                nominal = run.judge(check, with_utilisation=False)
                judgement = end.judge(check, with_utilisation=False)
                count = count + judgement.fails
                was_made = (nominal.applies == 1) & ~np.isnan(nominal.truth)
                is_unknown = is_unknown | (was_made & (judgement.applies != 0) & np.isnan(judgement.truth))
        count = count + self._count_inside(run, count == 0)
        run.values[self.tolerance.key] = where(is_unknown & (count == 0), NOTHING, count)

    def _count_inside(self, run: Run, ends_hold: Array) -> Array:
        """The search between the ends is slow, so it is made only in the cases that both ends have passed."""
        cases = run.case_shape(self.inputs)
        count, is_sought = np.zeros(cases), np.broadcast_to(ends_hold, cases)
        if is_sought.any():
            for place in self.failing_inside(run.of_cases(is_sought, self.inputs) if cases else run).values():
                count[is_sought] += ~np.isnan(place)
        return count[()]

    def failing_inside(self, run: Run) -> dict[BoundCheck, Array]:
        """For each check that holds at both ends and fails between them, as at a resonance: where it is worst.

        The place is NaN in the cases where that is not so.
        """
        cases = run.case_shape(self.inputs)
        grid = np.broadcast_to(_GRID.reshape(-1, *(1 for _ in cases)), (len(_GRID), *cases))
        scanned, places = self.at(run, grid), {}
        for check in self.judged:
            judgement = scanned.judge(check)
            fails, shares = np.broadcast_to(judgement.fails, grid.shape), _shares(judgement, grid.shape)
            has_peak = shares[1:-1].max(axis=0) > np.maximum(shares[0], shares[-1]) * (1 + 1e-9)
            is_suspect = (has_peak | fails.any(axis=0)) & ~fails[0] & ~fails[-1] & ~run.judge(check).fails
            if is_suspect.any():
                worst = self._peak(run, check, grid, shares)
                place = np.where(is_suspect & self.at(run, worst).judge(check).fails, worst, np.nan)[()]
                places.update({} if np.isnan(place).all() else {check: place})
        return places

    def _peak(self, run: Run, check: BoundCheck, grid: Array, shares: Array) -> Array:
        """Close in on the place where the check is most used."""
        for _ in range(_ZOOMS):
            best = shares.argmax(axis=0)[np.newaxis]
            low, high = (np.take_along_axis(grid, np.clip(best + step, 0, len(grid) - 1), 0) for step in SIGNS)
            grid = low + (high - low) * _ZOOM.reshape(-1, *(1 for _ in grid.shape[1:]))
            shares = _shares(self.at(run, grid).judge(check), grid.shape)
        peak: Array = np.take_along_axis(grid, shares.argmax(axis=0)[np.newaxis], 0)[0]
        return peak

    def steps(self, run: Run, section: Section) -> Iterator[Step]:
        count = scalar(run[self.tolerance.key])
        if count is not None:
            yield Step("value", self.tolerance.key, self.tolerance, section, count, inputs=(self.tolerance.percent,))


def _shares(judgement: Judgement, shape: tuple[int, ...]) -> Array:
    """The utilisations. Where a check has none, a failure counts as 2, and anything else as 0."""
    shares = np.where(np.isnan(judgement.utilisation), 2.0 * judgement.fails, judgement.utilisation)
    return np.broadcast_to(np.where(judgement.applies == 1, shares, 0), shape)
