"""The operation that picks from a catalogue, by running the candidates as arrays through the plan's own operations."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from types import EllipsisType
from typing import ClassVar

import numpy as np

from ...language.arrays import NOWHERE, ZERO, Array, lacks_any, where
from ...messages import Text
from ...model.checks import BoundCheck
from ...model.items import Placed, Section
from ...model.rules.pick import Pick
from ...results.trace import Step
from .base import taken_from_outside
from .cells import scalar
from .run import Direction, Fault, Operation, Run

_CELLS_AT_ONCE = 200_000
_UNJUDGED = 1e6
"""Added for a check that a candidate cannot even reach, so that any which can is nearer."""
_NOTHING_FITS = Text("Ни один вариант из каталога не подходит.", "No choice from the catalogue fits.")


class Choose(Operation, frozen=True, eq=False, dict=True):
    """Tries the candidates for the pick's open `keys` through `trial_operations`, against `judged_by`."""

    pick: Placed[Pick]
    keys: tuple[str, ...]
    trial_operations: tuple[Operation, ...]
    judged_by: tuple[BoundCheck, ...]
    direction: ClassVar[Direction] = "forwards"

    @property
    def is_pick(self) -> bool:
        return True

    @property
    def outputs(self) -> tuple[str, ...]:
        return self.keys

    @cached_property
    def inputs(self) -> frozenset[str]:
        return taken_from_outside(self, (key for check in self.checks for key in check.needs))

    @property
    def order(self) -> int:
        return self.pick.order

    @property
    def section(self) -> Section:
        return self.pick.section

    @property
    def shown_after(self) -> frozenset[str]:
        """None: a pick is judged by checks that the sheet shows later."""
        return frozenset()

    @property
    def checks(self) -> Sequence[BoundCheck]:
        return self.judged_by

    @property
    def inner(self) -> Sequence[Operation]:
        return self.trial_operations

    @cached_property
    def candidates(self) -> Mapping[str, Array]:
        return combinations({key: self.pick.item.choices[key] for key in self.keys})

    def perform(self, run: Run) -> None:
        count = len(self.candidates[self.keys[0]])
        cases = run.case_shape(self.inputs)
        best, least = np.zeros(cases, dtype=int), np.full(cases, np.inf)
        # Of a long list of cases, only those that have no passing candidate yet try the next ones.
        unsettled: Array | EllipsisType = ...
        start, asking = 0, run
        while start < count and least.any():
            stop = start + max(1, _CELLS_AT_ONCE // least[unsettled].size)
            scores = self._scores(asking, slice(start, stop), least[unsettled].shape)
            lowest = scores.min(axis=0)
            best[unsettled] = np.where(lowest < least[unsettled], start + scores.argmin(axis=0), best[unsettled])
            least[unsettled] = np.minimum(least[unsettled], lowest)
            start = stop
            if cases and start < count and 0 < np.count_nonzero(least) < 0.9 * least[unsettled].size:
                unsettled = least > 0
                asking = run.of_cases(unsettled, self.inputs)
        run.values.update({key: options[best] for key, options in self.candidates.items()})
        if least.any():
            run.faults.append(Fault(self, "nothing-fits", (least > 0)[()]))

    def _scores(self, run: Run, tried: slice, cases: tuple[int, ...]) -> Array:
        """The shortfall of these candidates, which lie along a new first axis, in each case."""
        candidates = {key: options[tried].reshape(-1, *(1 for _ in cases)) for key, options in self.candidates.items()}
        trial = run.trial(candidates).perform(self.inner)
        # A spring may buckle although no check that can be made would see it.
        scores = np.maximum(shortfall(trial, self.checks), _UNJUDGED * trial.design_fails())
        return np.broadcast_to(scores, (len(candidates[self.keys[0]]), *cases))

    def steps(self, run: Run, section: Section) -> Iterator[Step]:
        pick = self.pick.item
        failure: Text | None = None
        blockers: tuple[str, ...] = ()
        if run.faults_of(self):
            failure = pick.fails or _NOTHING_FITS
            blockers = tuple(check.check.id for check in self.checks if run.judge(check).fails)
        for key in self.keys:
            yield Step("pick", key, pick, section, scalar(run[key]), failure=failure, blockers=blockers)


def combinations(choices: Mapping[str, Sequence[float] | Sequence[str] | Array]) -> dict[str, Array]:
    """Every combination, as an array for each key. The first key changes slowest."""
    places = np.indices([len(options) for options in choices.values()]).reshape(len(choices), -1)
    combined = {}
    for (key, options), place in zip(choices.items(), places, strict=True):
        combined[key] = np.array(options, dtype=str if isinstance(options[0], str) else float)[place]
    return combined


def shortfall(run: Run, checks: Iterable[BoundCheck]) -> Array:
    """0 where every check passes. Elsewhere it is 1, plus how far each failing check is over its limit."""
    excess, failing, unjudged = ZERO, NOWHERE, NOWHERE
    for check in checks:
        judgement = run.judge(check)
        applies, truth, utilisation = judgement
        fails = judgement.fails
        if fails.any():
            failing = failing | fails
            if check.check.by_degree:
                excess = excess + where(fails, np.fmax(utilisation - 1, 0), ZERO)
        if not check.is_optional(run.values) and (lacks_any(truth) or lacks_any(applies)):
            unjudged = unjudged | ((applies != 0) & np.isnan(truth * applies))
    score: Array = failing + excess + _UNJUDGED * unjudged
    return score
