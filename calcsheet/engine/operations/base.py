"""All that the planner, the run and the sheet know of any kind of operation."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Literal

from msgspec import Struct

from ...case.shape import Unknown
from ...model.checks import BoundCheck
from ...model.contents import Definition, Section
from ...results.trace import Step
from .run import Run

Direction = Literal["forwards", "backwards", "aside"]
"""An operation that stands aside gives no value to the others: it only comments on one."""


class Operation(Struct, frozen=True, eq=False, dict=True):
    """One step of a plan. A kind implements the first group, and overrides the rest where it has more to say."""

    @property
    def outputs(self) -> tuple[str, ...]:
        raise NotImplementedError

    @property
    def inputs(self) -> frozenset[str]:
        raise NotImplementedError

    @property
    def direction(self) -> Direction:
        raise NotImplementedError

    @property
    def definitions(self) -> Sequence[Definition]:
        """The rules that it works by."""
        raise NotImplementedError

    def perform(self, run: Run) -> None:
        """Adds its outputs to the run, for any array of cases. A fault is recorded, never raised."""
        raise NotImplementedError

    def steps(self, run: Run, section: Section) -> Iterator[Step]:
        """What the sheet shows of it, after a run of one case."""
        raise NotImplementedError

    @cached_property
    def order(self) -> int:
        """Its place in the method."""
        return min(definition.order for definition in self.definitions)

    @property
    def section(self) -> Section:
        return self.definitions[0].section

    @property
    def collection(self) -> str | None:
        """Whose rows its outputs and its faults run over."""
        return None

    @property
    def subjects(self) -> Sequence[str]:
        """The keys that its steps stand for."""
        return self.outputs

    @property
    def shown_after(self) -> frozenset[str]:
        """The keys whose steps must stand before its own."""
        return self.inputs

    @property
    def computes(self) -> Definition | None:
        """The definition that it works forwards for its output."""
        return None

    @property
    def spends(self) -> Sequence[Definition]:
        """The definitions that no other operation may use after it."""
        return ()

    @property
    def unknowns(self) -> Sequence[Unknown]:
        """What it finds backwards."""
        return ()

    @property
    def residuals(self) -> Sequence[Definition]:
        """The laws that it makes hold by trial."""
        return ()

    @property
    def is_pick(self) -> bool:
        """Whether its outputs are choices from a catalogue."""
        return False

    @property
    def checks(self) -> Sequence[BoundCheck]:
        """Those that it picks its outputs by."""
        return ()

    @property
    def inner(self) -> "Sequence[Operation]":
        """The operations through which it takes each trial."""
        return ()

    def other_roots(self, run: Run) -> Iterator[dict[Unknown, float]]:
        """After a run of one case: the values of its unknowns that it did not take."""
        return iter(())

    @property
    def reads(self) -> frozenset[str]:
        """More than its inputs: a column's typed cells, and the keys of the conditions that choose a root."""
        keys = {*self.inputs, *self.outputs}
        for operation in self.inner:
            keys |= operation.reads
        for definition in self.definitions:
            keys |= definition.keys
            for producer in definition.branches:
                keys.update(key for test in (producer.condition, producer.branch) if test for key in test.keys)
        return frozenset(keys)


class ByDefinition(Operation, frozen=True, eq=False):
    """An operation that works by one definition."""

    definition: Definition

    @property
    def definitions(self) -> Sequence[Definition]:
        return (self.definition,)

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
