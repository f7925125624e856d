"""Plans a solve as a scan of the forward run itself, in which a target can sway nothing on its own way."""

from collections.abc import Sequence

from msgspec import structs

from ...case.shape import Shape, Unknown
from ..operations.run import Operation
from ..operations.solve import Solve
from ..operations.verify import Verify
from .influence import influence_of
from .plan import Plan
from .planner import plan_for
from .rules import rules_for


def scan_plan(shape: Shape, targets: Sequence[Unknown]) -> Plan | None:
    """For one single unknown and one single target. None if the forward run has no smooth way between them."""
    if len(shape.find) != 1 or len(targets) != 1 or any(row is not None for _, row in (*shape.find, *targets)):
        return None
    unknown, target = shape.find[0].key, targets[0].key
    forwards = plan_for(structs.replace(shape, given=shape.given - {target} | {unknown}, find=()))
    maker = forwards.makers.get(target)
    if maker is None or maker.computes is None or not shape.method[unknown].continuous:
        return None
    law = maker.computes
    before: list[Operation] = []
    inner: list[Operation] = []
    moved = {unknown}
    for operation in forwards.needed_for(law.needs):
        if moved.isdisjoint(operation.inputs):
            before.append(operation)
        else:
            inner.append(operation)
            moved.update(operation.outputs)
    if not influence_of(unknown, inner, [law]).is_smooth:
        return None
    solve = Solve(shape.find, tuple(inner), (law,), needs_a_fit=False)
    operations = (*before, solve, *inner, Verify(law, proof=True))
    known = shape.stated.union(*(operation.outputs for operation in operations))
    return Plan(rules_for(shape), operations, known)
