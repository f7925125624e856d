"""Runs a plan. The same operations serve one case, a pick's candidates, a search for a root and a sweep."""

from collections.abc import Callable, Iterable, Mapping

import numpy as np
from msgspec import structs

from ...case.shape import Unknown
from ...language.arrays import Array, Values, absent_like, is_absent, per_row, where
from ..operations.isolate import Isolate
from ..operations.run import Operation, Run
from ..planning.plan import Plan
from ..planning.planner import plan_for

Performer = Callable[[Run, Iterable[Operation]], Run]


def execute(
    plan: Plan,
    given: Values,
    adopted: Values | None = None,
    former: Mapping[Unknown, float | Array] | None = None,
    performer: Performer = Run.perform,
) -> Run:
    """Any number in `given` may be an array over cases. Faults are recorded, never raised."""
    adopted = adopted or {}
    values = {**plan.settled, **given}
    for key, value in adopted.items():
        values[key] = where(is_absent(value), values[key], value) if key in given else value
    run = Run(plan.shape.method, values, given, adopted, _former_on_the_way(plan, given, adopted, former or {}))
    with np.errstate(all="ignore"):
        performer(run, plan.operations)
        _apply_stops(plan, run)
    return run


def _former_on_the_way(
    plan: Plan, given: Values, adopted: Values, former: Mapping[Unknown, float | Array]
) -> dict[Unknown, float | Array]:
    """With what the former values made of each quantity that has several roots, so that its nearest is taken too."""
    extended: dict[Unknown, float | Array] = {**former}
    values = {key: np.asarray(value, dtype=float)[()] for (key, row), value in former.items() if row is None}
    forks = [each.key for each in plan.operations if isinstance(each, Isolate) and len(each.forms) > 1]
    forks = [key for key in forks if Unknown(key) not in former]
    if not (forks and values):
        return extended
    forwards = plan_for(structs.replace(plan.shape, given=plan.shape.given.union(values), find=()))
    run = execute(structs.replace(forwards, operations=tuple(forwards.needed_for(forks))), {**given, **values}, adopted)
    for key in forks:
        if not is_absent(run[key]).any():
            extended[Unknown(key)] = run[key]
    return extended


def _apply_stops(plan: Plan, run: Run) -> None:
    """Forgets what was worked out past a stop, save what the stop's own condition rests on."""
    for stop in run.method.contents.stops:
        reached = run.truth(stop.condition) == 1
        if not reached.any():
            continue
        run.stopped[stop] = reached
        run.never_stopped = plan.checks_of_given_sizes
        for operation in plan.past_stop(stop):
            _forget(operation, run, per_row(reached) if operation.collection else reached)


def _forget(operation: Operation, run: Run, mask: Array) -> None:
    for key in operation.outputs:
        run.values[key] = where(mask, absent_like(run[key]), run[key])
    faults = []
    for fault in run.faults:
        kept = fault._replace(mask=fault.mask & ~mask) if fault.operation is operation else fault
        if kept.mask.any():
            faults.append(kept)
    run.faults = faults
