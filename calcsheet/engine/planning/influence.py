"""Tells whether laws follow a guessed value smoothly, as they must for a root to mean anything."""

from collections.abc import Sequence
from typing import NamedTuple

from ...model.contents import Definition
from ..operations.run import Operation
from .plan import Rounded


class Influence(NamedTuple):
    is_smooth: bool
    obstacle: Rounded | None = None


def influence_of(key: str, operations: Sequence[Operation], residuals: Sequence[Definition]) -> Influence:
    """Smooth if some smooth path leads from the key to a residual, and no path leads through a rounding.

    A table's band or a pick may change along the way, since each trial value takes them anew.
    """
    touched, smooth = {key}, {key}
    rounded: list[str] = []
    stepped: list[str] = []
    for operation in operations:
        if touched.isdisjoint(operation.inputs):
            continue
        touched.update(operation.outputs)
        if operation.computes and operation.computes.is_rounded:
            rounded += operation.outputs
        elif not smooth.isdisjoint(_followed_smoothly(operation)):
            smooth.update(operation.outputs)
        elif not smooth.isdisjoint(operation.inputs):
            stepped += operation.outputs
    is_felt = False
    for law in residuals:
        own_key = [law.key] if law.key else []
        if touched.isdisjoint(law.keys):
            continue
        if law.is_rounded:
            rounded += own_key
        elif not smooth.isdisjoint(_smooth_keys(law)):
            is_felt = True
        elif not smooth.isdisjoint(law.keys):
            stepped += own_key
    if is_felt and not rounded:
        return Influence(is_smooth=True)
    through = tuple(rounded or stepped)
    target = residuals[0].key or residuals[0].rule.id
    return Influence(is_smooth=False, obstacle=Rounded(key, target, through) if through else None)


def _followed_smoothly(operation: Operation) -> frozenset[str]:
    if operation.computes:
        return _smooth_keys(operation.computes)
    return operation.inputs if operation.direction == "backwards" else frozenset()


def _smooth_keys(definition: Definition) -> frozenset[str]:
    return frozenset().union(*(branch.keys for branch in definition.branches if branch.continuity == "smooth"))
