"""The operation that works out the value which an adopted one replaces."""

from collections.abc import Iterator, Sequence
from typing import ClassVar

from ...model.items import Section
from ...results.trace import Step
from .base import ByDefinition
from .forwards import beside_typed_values, forward_steps
from .records import Record, admitted
from .run import Direction, Run


class ComputeReplaced(ByDefinition, frozen=True, eq=False):
    """The sheet shows both values. Later steps take the adopted one."""

    direction: ClassVar[Direction] = "aside"

    @property
    def subjects(self) -> Sequence[str]:
        return (str(self.definition.key),)

    def perform(self, run: Run) -> None:
        raw = run.forwards(self.definition)
        run.records[self] = Record(admitted(raw.value, run.method[self.subjects[0]]), raw.taken)

    def steps(self, run: Run, section: Section) -> Iterator[Step]:
        return beside_typed_values(forward_steps(self, run, section), run)
