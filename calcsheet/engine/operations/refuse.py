"""The operation that refuses values which contradict a fact."""

from typing import ClassVar

import numpy as np

from ...model.items import Placed, Section
from ...model.notes import Refusal
from .run import Direction, Fault, Operation, Run


class Refuse(Operation, frozen=True, eq=False):
    """Tests a refusal that the options alone cannot settle. Where it lacks a value, it refuses nothing."""

    refusal: Placed[Refusal]
    direction: ClassVar[Direction] = "aside"

    @property
    def inputs(self) -> frozenset[str]:
        return frozenset(self.refusal.tested_keys)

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
