"""The operation that refuses values which contradict a fact."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...model.contents import Definition
from ...model.items import Placed, Section
from ...model.notes import Refusal
from ...results.trace import Step
from .run import Direction, Fault, Operation, Run


class Refuse(Operation, frozen=True, eq=False):
    """Tests a refusal that the options alone cannot settle. Where it lacks a value, it refuses nothing."""

    refusal: Placed[Refusal]

    @property
    def outputs(self) -> tuple[str, ...]:
        return ()

    @property
    def inputs(self) -> frozenset[str]:
        return frozenset(self.refusal.tested_keys)

    @property
    def direction(self) -> Direction:
        return "aside"

    @property
    def definitions(self) -> Sequence[Definition]:
        return ()

    @property
    def order(self) -> int:
        return self.refusal.order

    @property
    def section(self) -> Section:
        return self.refusal.section

    def perform(self, run: Run) -> None:
        condition = self.refusal.condition
        mask = run.truth(condition) == 1
        if condition and condition.collection:
            mask = np.atleast_1d(mask).any(axis=-1)
        if mask.any():
            run.faults.append(Fault(self, "refused", mask))

    def steps(self, run: Run, section: Section) -> Iterator[Step]:
        return iter(())
