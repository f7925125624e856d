"""What several kinds of operation share."""

from collections.abc import Iterable, Sequence

from ...model.contents import Definition
from .run import Operation


class ByDefinition(Operation, frozen=True, eq=False):
    """An operation that works by one definition."""

    definition: Definition

    @property
    def definitions(self) -> Sequence[Definition]:
        return (self.definition,)

    @property
    def inputs(self) -> frozenset[str]:
        return self.definition.needs

    @property
    def collection(self) -> str | None:
        return self.definition.collection


def needed_for(keys: Iterable[str], operations: Sequence[Operation]) -> list[Operation]:
    """The operations that the keys depend on, in their order."""
    wanted, needed = set(keys), []
    for operation in reversed(operations):
        if not wanted.isdisjoint(operation.outputs):
            needed.append(operation)
            wanted |= operation.inputs
    return needed[::-1]


def taken_from_outside(operation: Operation, judged: Iterable[str]) -> frozenset[str]:
    """The inputs of an operation that works by trials, and judges each by the keys `judged`."""
    used = frozenset(judged).union(*(each.inputs for each in operation.inner))
    return used.difference(operation.outputs, *(each.outputs for each in operation.inner))
