"""Runs a case again with some of its values changed or left out, and with the parts that it has chosen."""

from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from msgspec import structs

from ...language.evaluate import Values, is_absent
from ...model.checks import BoundCheck
from ..operations.run import Operation, Run
from ..planning.plan import Plan
from ..planning.planner import plan_for
from .execute import execute


class Rerun(NamedTuple):
    run: Run
    checks: tuple[BoundCheck, ...]
    """The binding checks whose result may differ from that of the first run."""


def rerun_without(adopted: Collection[str], plan: Plan, run: Run, *, held: Collection[str]) -> Rerun:
    """Leave out these adopted values. The `held` keys keep theirs. Raises CalcsheetError if that cannot be planned."""
    shape = plan.shape
    # A column that also has given cells stays as it is planned: with gaps.
    gone = {key for key in adopted if key not in run.given}
    words = tuple(word for word in shape.words if word[0] not in gone)
    other = plan_for(structs.replace(shape, adopted=shape.adopted - gone, gapped=shape.gapped - gone, words=words))
    kept = {key: value for key, value in run.adopted.items() if key not in adopted}
    fixed = {key: run[key] for key in held if key not in adopted and not np.all(is_absent(run[key]))}
    return _rerun(plan, run, other, kept, frozenset(adopted), fixed)


def rerun_with(values: Values, plan: Plan, run: Run) -> Rerun:
    """Put these values in place of the run's own. All that is built stays."""
    fixed = {key: run[key] for key in plan.built_keys if not np.all(is_absent(run[key]))}
    return _rerun(plan, run, plan, run.adopted, frozenset(values), {**fixed, **values})


def rerun_with_inputs(changed: Collection[str], plan: Plan, run: Run) -> Run:
    """Work again what follows from the `changed` keys of `run.given` and `run.adopted`. All that is built stays."""
    fixed = {key: run[key] for key in plan.built_keys - plan.shape.stated if not np.all(is_absent(run[key]))}
    return _rerun(plan, run, plan, run.adopted, frozenset(changed), fixed).run


def _rerun(plan: Plan, run: Run, other: Plan, adopted: Values, changed: frozenset[str], fixed: Values) -> Rerun:
    # A run that has stopped early has forgotten its later values, so none can be taken from it.
    steps, reused, checks = _work_to_redo(None if run.stopped else plan, other, changed, frozenset(fixed))

    def perform(again: Run, _: Iterable[Operation]) -> Run:
        again.values.update({key: run[key] for key in reused}, **fixed)
        return again.perform(steps)

    return Rerun(execute(other, run.given, adopted, run.former, perform), checks)


@lru_cache(maxsize=64)
def _work_to_redo(
    first: Plan | None, other: Plan, changed: frozenset[str], fixed: frozenset[str]
) -> tuple[tuple[Operation, ...], tuple[str, ...], tuple[BoundCheck, ...]]:
    """The operations of the other plan to perform, the keys to take from the first run, and the checks to judge."""
    moved = set(changed)
    steps: list[Operation] = []
    reused: list[str] = []
    for operation in other.operations:
        if fixed.issuperset(operation.outputs):
            continue
        if first and moved.isdisjoint((*operation.inputs, *operation.outputs)) and _is_in(first, operation):
            reused += operation.outputs
        else:
            steps.append(operation)
            moved.update(operation.outputs)
    binding = [check for check in other.checks if not check.check.advisory]
    checks = [check for check in binding if not (first and check in first.checks and moved.isdisjoint(check.needs))]
    return tuple(steps), tuple(reused), tuple(checks)


def _is_in(plan: Plan, operation: Operation) -> bool:
    """Whether the plan finds the same keys by the same rules."""

    def rules(each: Operation) -> list[object]:
        return [type(each), *(branch.rule for definition in each.definitions for branch in definition.branches)]

    twin = plan.makers.get(operation.outputs[0])
    return twin is not None and rules(twin) == rules(operation)
