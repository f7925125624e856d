"""Sorts the cases of a run by the course that they take: which values they lack, and which checks they fail.

Whether a case is refused, and what its verdict is, depend on its course alone. So one case of each course is judged
as `calcsheet run` judges it, and speaks for the rest.
"""

from collections.abc import Hashable, Iterator
from typing import Any, NamedTuple

import numpy as np

from ..engine.plan import Plan
from ..engine.run import Run
from ..expression.evaluate import NOTHING, is_absent


class Course(NamedTuple):
    marks: frozenset[Hashable]
    faulty: bool
    """Whether a value is at fault, so that a refusal would quote the case's own numbers."""


def courses_of(plan: Plan, run: Run, count: int) -> tuple[dict[Course, int], Any]:
    """Each course with the first case that takes it, and for every case the place of its course among them."""
    common: set[Hashable] = set()
    varying: list[tuple[Hashable, Any]] = []
    with np.errstate(all="ignore"):
        for name, mask, collection in _marks(plan, run):
            if mask.any():
                rows = np.atleast_1d(mask) if collection else np.asarray(mask)[..., np.newaxis]
                for row in range(rows.shape[-1]):
                    if rows[..., row].all():
                        common.add((name, row))
                    elif rows[..., row].any():
                        varying.append(((name, row), rows[..., row]))
    changes = np.zeros(count, dtype=bool)
    changes[0] = True
    for _, mask in varying:
        changes[1:] |= mask[1:] != mask[:-1]
    starts = np.flatnonzero(changes)
    patterns = np.packbits([np.ones(len(starts), dtype=bool), *(mask[starts] for _, mask in varying)], axis=0)
    _, firsts, places = np.unique(
        np.ascontiguousarray(patterns.T).view(f"V{len(patterns)}").ravel(), return_index=True, return_inverse=True
    )
    courses = {}
    for first in starts[firsts].tolist():
        marks: frozenset[Any] = frozenset(common.union(name for name, mask in varying if mask[first]))
        courses[Course(marks, any(name[0] == "fault" for name, _ in marks))] = first
    return courses, np.repeat(places, np.diff(starts, append=count))


def _marks(plan: Plan, run: Run) -> Iterator[tuple[tuple[Hashable, ...], Any, str | None]]:
    """All that the assessment of a case looks at, as masks, each with the collection that it runs over."""
    quantities = run.method.scope.quantities
    lacking = set(quantities) - set(run.values)
    for key, value in run.values.items():
        if key in quantities and _may_lack(value):
            lacking.add(key)
            yield ("lacks", key), is_absent(value), quantities[key].collection
    for fault in run.faults:
        name = ("fault", fault.operation, fault.kind, id(fault.producer))
        yield name, fault.mask, fault.producer.collection if fault.producer else None
    for stop, mask in run.stopped.items():
        yield ("stop", stop), mask, None
    for definition in plan.definitions:
        for place, branch in enumerate(definition.branches if definition.key in lacking else ()):
            if branch.condition:
                absent = is_absent(run.values.get(str(definition.key), NOTHING))
                for state, mask in _states(branch.condition.truth(run.values)):
                    yield ("branch", definition, place, state), mask & absent, definition.collection
    for check in plan.checks:
        for part, truth in enumerate(run.judge(check, with_utilisation=False)[:2]):
            for state, mask in _states(truth):
                yield ("check", check, part, state), mask, None


def _may_lack(value: Any) -> bool:
    numbers = isinstance(value, np.ndarray) and value.dtype.kind == "f"
    return bool(np.isnan(value.min(initial=0)) if numbers else is_absent(value).any())


def _states(truth: Any) -> Iterator[tuple[str, Any]]:
    yield "false", np.equal(truth, 0)
    yield "unknown", np.isnan(truth)
