"""Puts the steps of a run in the method's order, as far as their dependencies allow."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ...results.trace import Step
from ..operations.run import Operation, Run


class PlacedStep(NamedTuple):
    order: int
    """The place in the method of the step itself, or of the later one that brought it forward."""
    step: Step


def steps_in_order(operations: Sequence[Operation], run: Run) -> list[PlacedStep]:
    return [
        PlacedStep(leader.order, step)
        for leader, operation in _in_order(tuple(operations))
        for step in operation.steps(run, leader.section)
    ]


@lru_cache(maxsize=16)
def _in_order(operations: tuple[Operation, ...]) -> list[tuple[Operation, Operation]]:
    """Each after the one whose place it takes: itself, or the later one that brings it forward."""
    shown = {key: operation for operation in operations for key in operation.subjects}
    done: set[Operation] = set()
    placed = []
    # A root stands before the laws that prove it.
    for leader in sorted(operations, key=lambda operation: (operation.order, not operation.residuals)):
        placed += [(leader, operation) for operation in _after_its_inputs(leader, shown, done)]
    return placed


def _after_its_inputs(last: Operation, shown: dict[str, Operation], done: set[Operation]) -> Iterator[Operation]:
    """Without recursion, since a chain of own formulas may be a thousand long."""
    pending = [(last, False)]
    while pending:
        operation, has_its_inputs = pending.pop()
        if has_its_inputs:
            yield operation
        elif operation not in done:
            done.add(operation)
            pending.append((operation, True))
            earlier = [shown[key] for key in sorted(operation.shown_after) if key in shown]
            earlier.sort(key=lambda other: other.order)
            pending += [(other, False) for other in reversed(earlier)]
