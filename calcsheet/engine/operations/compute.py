"""The operation that finds a key forwards."""

from collections.abc import Iterator, Sequence
from typing import ClassVar

from ...language.arrays import NOTHING, Array, is_absent, lacks_any, where
from ...model.contents import Definition
from ...model.items import Section
from ...model.quantity import is_index
from ...results.trace import Step
from .base import ByDefinition
from .forwards import beside_typed_values, forward_steps, hold_to_law, step_of
from .records import Record, admitted
from .run import Direction, Fault, Run


class Compute(ByDefinition, frozen=True, eq=False):
    """In a column, it fills the cells that are not typed, and holds the given ones to its laws."""

    direction: ClassVar[Direction] = "forwards"

    @property
    def outputs(self) -> tuple[str, ...]:
        return (self.definition.key,) if self.definition.key else ()

    @property
    def computes(self) -> Definition:
        return self.definition

    @property
    def spends(self) -> Sequence[Definition]:
        return self.definitions

    def perform(self, run: Run) -> None:
        (key,) = self.outputs
        raw = run.forwards(self.definition)
        record = run.records[self] = Record(admitted(raw.value, run.method[key]), raw.taken)
        if self.collection and key in run.values:
            typed = run[key]
            not_adopted = is_absent(run.adopted.get(key, NOTHING))
            hold_to_law(self, run, where(not_adopted, typed, NOTHING), record)
            run.values[key] = where(is_absent(typed), record.value, typed)
        else:
            run.values[key] = record.value
        if lacks_any(run[key]):
            self._record_lost(run, is_absent(run[key]), raw)

    def _record_lost(self, run: Run, lost: Array, raw: Record) -> None:
        for index, branch in enumerate(self.definition.branches):
            mask = lost & (raw.taken == index) & run.has(branch.inputs, self.collection)
            if mask.any():
                run.faults.append(Fault(self, "no-value", mask, branch, raw.value))

    def steps(self, run: Run, section: Section) -> Iterator[Step]:
        if is_index(self.outputs[0]):
            return
        if self.definition.rule.form == "rows":
            yield step_of(self.definition.branches[0], section, None, None)
        else:
            yield from beside_typed_values(forward_steps(self, run, section), run)
