"""The operation that holds known values to a law."""

from collections.abc import Iterator
from typing import ClassVar

from msgspec import structs

from ...language.arrays import is_absent, lacks_any
from ...model.items import Section
from ...results.trace import Step
from .base import ByDefinition
from .forwards import forward_steps, hold_to_law
from .records import AGREEMENT, Record
from .run import Direction, Fault, Run


class Verify(ByDefinition, frozen=True, eq=False):
    """With `proof`, it is the law that a root was found from."""

    proof: bool = False
    direction: ClassVar[Direction] = "aside"

    @property
    def inputs(self) -> frozenset[str]:
        return self.definition.keys

    def perform(self, run: Run) -> None:
        record = run.records[self] = run.forwards(self.definition)
        if self.definition.key:
            hold_to_law(self, run, run[self.definition.key], record)
        else:
            self._compare_sides(run, record)
        if lacks_any(record.value):
            self._record_undefined(run, record)

    def _compare_sides(self, run: Run, record: Record) -> None:
        producer = self.definition.branches[0]
        assert producer.equation
        worked = (record.taken == 0) & ~is_absent(record.value) & run.has(self.inputs, self.collection)
        mask = worked & ~producer.equation.holds(run.values, AGREEMENT)
        if mask.any():
            run.faults.append(Fault(self, "contradiction", mask, producer, record.value))

    def _record_undefined(self, run: Run, record: Record) -> None:
        """A law that gives no value cannot agree with one."""
        for index, branch in enumerate(self.definition.branches):
            mask = (record.taken == index) & is_absent(record.value) & run.has(self.inputs, self.collection)
            if mask.any() and branch.rule.role == "law":
                run.faults.append(Fault(self, "contradiction", mask, branch, record.value))

    def steps(self, run: Run, section: Section) -> Iterator[Step]:
        for step in forward_steps(self, run, section):
            yield structs.replace(step, kind="proof" if self.proof else "verified") if step.equation else step
