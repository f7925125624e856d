"""The operation that works a design again at both ends of a tolerance, and counts what fails there."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ...language.evaluate import NOTHING, NOWHERE, ZERO, Array, per_row, where
from ...model.checks import BoundCheck
from ...model.contents import Section
from ...model.rules.tolerance import Tolerance
from ...results.trace import Step
from .base import ByDefinition, Direction, Operation
from .cells import scalar
from .run import Run

SIGNS = (-1, 1)
"""The lower end, and the upper."""


class TryEnds(ByDefinition, frozen=True, eq=False, dict=True):
    """At each end the `scaled` keys change, the `moved` ones are forgotten, and `reworking` finds them again."""

    tolerance: Tolerance
    scaled: tuple[str, ...]
    moved: frozenset[str]
    reworking: tuple[Operation, ...]
    judged: tuple[BoundCheck, ...]

    @property
    def outputs(self) -> tuple[str, ...]:
        return (self.tolerance.key,)

    @cached_property
    def inputs(self) -> frozenset[str]:
        keys = {self.tolerance.percent, *self.scaled}
        keys.update(key for operation in self.reworking for key in operation.inputs)
        keys.update(key for check in self.judged for key in check.needs)
        return frozenset(keys)

    @property
    def direction(self) -> Direction:
        return "forwards"

    def factor(self, run: Run, sign: int) -> Array:
        factor: Array = 1 + sign * run[self.tolerance.percent] / 100
        return factor

    def at_end(self, run: Run, sign: int) -> Run:
        factor = self.factor(run, sign)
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
            end = self.at_end(run, sign)
            count = count + end.design_fails()
            for check in self.judged:
                nominal = run.judge(check, with_utilisation=False)
                judgement = end.judge(check, with_utilisation=False)
                count = count + judgement.fails
                was_made = (nominal.applies == 1) & ~np.isnan(nominal.truth)
                is_unknown = is_unknown | (was_made & (judgement.applies != 0) & np.isnan(judgement.truth))
        run.values[self.tolerance.key] = where(is_unknown & (count == 0), NOTHING, count)

    def steps(self, run: Run, section: Section) -> Iterator[Step]:
        count = scalar(run[self.tolerance.key])
        if count is not None:
            yield Step("value", self.tolerance.key, self.tolerance, section, count, inputs=(self.tolerance.percent,))
