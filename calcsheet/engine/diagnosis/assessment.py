"""A run of one case, and which of its operations and checks belong on its sheet."""

from functools import cached_property

import numpy as np
from msgspec import Struct, field

from ...case.case import Case
from ...language.arrays import is_absent
from ...messages import Problem
from ...model.checks import BoundCheck
from ...model.doubts import Doubt
from ...model.items import Placed
from ...model.notes import Stop
from ...results.trace import Inapplicable, Outcome
from ..operations.cells import cell
from ..operations.records import Judgement
from ..operations.run import Operation, Run
from ..planning.plan import Plan
from ..planning.planner import plan_for
from ..running.execute import execute


class Assessment(Struct, dict=True):
    case: Case
    plan: Plan
    run: Run
    asked: tuple[str, ...] = ()
    """In a forward run that may lack data: the keys that it is made for."""
    outcomes: list[Outcome] = field(default_factory=list)
    inapplicable: list[Inapplicable] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    _judgements: dict[BoundCheck, Judgement] = field(default_factory=dict)

    @classmethod
    def of(cls, case: Case, plan: Plan | None = None) -> "Assessment":
        """The case is run, and not yet judged."""
        plan = plan or plan_for(case.shape)
        return cls(case, plan, execute(plan, case.given, case.adopted, case.former))

    @cached_property
    def stop(self) -> Placed[Stop] | None:
        """The first one that was reached."""
        return min(self.run.stopped, key=lambda stop: stop.order, default=None)

    def is_past_stop(self, order: int) -> bool:
        return self.stop is not None and order > self.stop.order

    @cached_property
    def operations(self) -> list[Operation]:
        dropped = {operation for stop in self.run.stopped for operation in self.plan.past_stop(stop)}
        live = [operation for operation in self.plan.operations if operation not in dropped]
        if not self.is_partial:
            return live
        needed = self._needed_for([*self.goals, *self._keys_of_checks_made])
        return [operation for operation in live if operation in needed]

    @property
    def goals(self) -> tuple[str, ...]:
        return self.asked or self.plan.goals

    @cached_property
    def is_partial(self) -> bool:
        """Whether its sheet holds only what the goals and the checks need: a derivation, or a case that lacks data."""
        if self.asked:
            return not self.plan.rules.wanted <= self.plan.known | self.plan.rules.not_needed
        return bool(self.case.find)

    @property
    def fails(self) -> bool:
        if any(outcome.passed is False and not outcome.check.advisory for outcome in self.outcomes):
            return True
        return any(fault.fails_design for fault in self.run.faults)

    @property
    def _keys_of_checks_made(self) -> list[str]:
        """With those of the steps that fail the design."""
        if self.case.find:
            return []
        keys = [key for fault in self.run.faults if fault.fails_design for key in fault.operation.outputs]
        keys += [key for doubt in self.doubts for key in (*doubt.tested_keys, *doubt.item.text.value_keys)]
        for check in self.checks:
            applies, truth, _ = self.judgement(check)
            if applies == 1 and not np.isnan(truth):
                keys += check.needs
        return keys

    def _needed_for(self, goals: list[str]) -> set[Operation]:
        """With the proofs of their roots, the checks of their picks, and what comments on the values taken."""
        plan, keys = self.plan, set(goals)
        for operation in plan.needed_for(goals):
            keys.update(key for residual in operation.residuals for key in residual.keys)
            keys.update(key for check in operation.checks for key in check.needs)
        needed, taken = set(plan.needed_for(keys)), plan.keys_behind(keys)
        at_hand = taken.union(self.case.given, self.case.adopted)
        for operation in plan.operations:
            if operation.direction == "aside" and operation.definitions and operation.inputs <= at_hand:
                subject = operation.definitions[0].key
                if subject is None or subject in taken:
                    needed.add(operation)
        return needed

    @cached_property
    def checks(self) -> list[BoundCheck]:
        """A derivation makes none: they are left to the forward run that proves it."""
        return [] if self.case.find else list(self.case.method.contents.checks)

    @cached_property
    def doubts(self) -> list[Placed[Doubt]]:
        """The method's doubts whose conditions hold. A derivation leaves them to the forward run too."""
        declared = [] if self.case.find else self.case.method.contents.doubts
        return [doubt for doubt in declared if np.any(self.run.truth(doubt.condition) == 1)]

    def judgement(self, check: BoundCheck) -> Judgement:
        if check not in self._judgements:
            self._judgements[check] = self.run.judge(check)
        return self._judgements[check]

    def keys_awaited_by(self, check: BoundCheck) -> list[str]:
        """The keys to look behind, if the check could not be judged."""
        applies, truth, _ = self.judgement(check)
        if np.isnan(applies) and check.condition:
            return sorted(check.condition.keys)
        return sorted(check.needs) if applies == 1 and np.isnan(truth) else []

    def lacks(self, key: str, row: int | None = None) -> bool:
        return bool(np.all(cell(is_absent(self.run[key]), row)))
