"""Runs one plan again and again with other numbers for a few keys, and works the rest only once."""

from collections.abc import Iterable
from copy import copy
from typing import NamedTuple

from ...language.arrays import EVERYWHERE, Values
from ..operations.records import Record
from ..operations.run import Fault, Operation, Run
from ..planning.plan import Plan


class _Remembered(NamedTuple):
    values: Values
    faults: list[Fault]
    record: Record


class Repeat:
    """A performer for `execute`. `changing` holds the varied keys and all that depend on them."""

    def __init__(self, plan: Plan, varied: Iterable[str]) -> None:
        self.changing = set(varied)
        self._steady: set[Operation] = set()
        self._remembered: dict[Operation, _Remembered] = {}
        for operation in plan.operations:
            if self.changing.isdisjoint(operation.reads):
                self._steady.add(operation)
            else:
                self.changing.update(operation.outputs)

    def with_picked(self, pick: Operation, values: Values, *, fits: bool) -> "Repeat":
        """Return a performer for cases that are known to share this pick. What follows from it is worked only once."""
        performer = copy(self)
        faults = [] if fits else [Fault(pick, "nothing-fits", EVERYWHERE)]
        performer._remembered = {**self._remembered, pick: _Remembered(values, faults, Record())}
        return performer

    def __call__(self, run: Run, operations: Iterable[Operation]) -> Run:
        for operation in operations:
            if operation in self._remembered:
                values, faults, record = self._remembered[operation]
                run.values.update(values)
                run.faults += faults
                run.records[operation] = record
                continue
            operation.perform(run)
            if operation in self._steady:
                outputs = {key: run[key] for key in operation.outputs}
                record = run.records.get(operation, Record())
                self._remembered[operation] = _Remembered(outputs, run.faults_of(operation), record)
        return run
