"""Runs a case again with some of its values changed or left out, and with the parts that it has chosen."""

from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from msgspec import structs

from ...language.arrays import Values, everywhere, is_absent
from ...model.checks import BoundCheck
from ...model.doubts import Doubt
from ...model.items import Placed
from ..operations.base import needed_for
from ..operations.run import Operation, Run
from ..planning.plan import Plan
from ..planning.planner import plan_for
from .execute import execute


class Rerun(NamedTuple):
    run: Run
    checks: Sequence[BoundCheck]
    """The checks that bear on the verdict, and whose result may differ from that of the first run."""
    doubts: Sequence[Placed[Doubt]]
    """The method's doubts of which the same is true."""


class _Work(NamedTuple):
    """What a rerun has to do."""

    steps: Sequence[Operation]
    reused: Sequence[str]
    """The keys to take from the first run."""
    checks: Sequence[BoundCheck]
    doubts: Sequence[Placed[Doubt]]


Reach = Literal["values", "checks", "closed-form checks"]
"""What a rerun is for. The last leaves out the checks that need matrices solved, which is slow for many cases."""


def rerun_without(adopted: Collection[str], plan: Plan, run: Run, held: Collection[str], reach: Reach) -> Rerun:
    """Leave out these adopted values. The `held` keys keep theirs. Raises CalcsheetError if that cannot be planned."""
    shape = plan.shape
    # A column that also has given cells stays as it is planned: with gaps.
    gone = {key for key in adopted if key not in run.given}
    words = tuple(word for word in shape.words if word[0] not in gone)
    other = plan_for(structs.replace(shape, adopted=shape.adopted - gone, gapped=shape.gapped - gone, words=words))
    kept = {key: value for key, value in run.adopted.items() if key not in adopted}
    fixed = _values_of(set(held).difference(adopted), run)
    return _rerun(plan, structs.replace(run, adopted=kept), other, adopted, fixed, reach)


def rerun_with(values: Values, plan: Plan, run: Run) -> Rerun:
    """Put these values in place of the run's own. All that is built stays."""
    return _rerun(plan, run, plan, values, {**_values_of(plan.built_keys, run), **values}, "checks")


def rerun_with_inputs(changed: Collection[str], plan: Plan, run: Run) -> Run:
    """Work again what follows from the `changed` keys of `run.given` and `run.adopted`. All that is built stays."""
    return _rerun(plan, run, plan, changed, _values_of(plan.built_keys - plan.shape.stated, run), "values").run


def _values_of(keys: Iterable[str], run: Run) -> Values:
    return {key: run[key] for key in keys if not everywhere(is_absent(run[key]))}


def _rerun(plan: Plan, run: Run, other: Plan, changed: Collection[str], fixed: Values, reach: Reach) -> Rerun:
    # A run that has stopped early has forgotten its later values, so none can be taken from it.
    work = _work_to_redo(None if run.stopped else plan, other, frozenset(changed), frozenset(fixed), reach)

    def perform(again: Run, _: Iterable[Operation]) -> Run:
        again.values.update({key: run[key] for key in work.reused}, **fixed)
        return again.perform(work.steps)

    return Rerun(execute(other, run.given, run.adopted, run.former, perform), work.checks, work.doubts)


@lru_cache(maxsize=64)
def _work_to_redo(
    first: Plan | None, other: Plan, changed: frozenset[str], fixed: frozenset[str], reach: Reach
) -> _Work:
    moved, left_out = set(changed), set[str]()
    steps: list[Operation] = []
    reused: list[str] = []
    for operation in other.operations:
        if fixed.issuperset(operation.outputs):
            continue
        if first and moved.isdisjoint((*operation.inputs, *operation.outputs)) and _is_in(first, operation):
            reused += operation.outputs
            continue
        moved.update(operation.outputs)
        needs_matrices = (
            any(each.rule.form == "system" for each in operation.definitions) or left_out & operation.inputs
        )
        if reach == "closed-form checks" and needs_matrices:
            left_out.update(operation.outputs)
        else:
            steps.append(operation)
    deciding = [each for each in other.checks if each.check.doubt or not each.check.advisory]
    checks = [check for check in deciding if not (first and check in first.checks and moved.isdisjoint(check.needs))]
    checks = [check for check in checks if left_out.isdisjoint(check.needs)]
    doubts = [each for each in other.shape.method.contents.doubts if not moved.isdisjoint(each.tested_keys)]
    doubts = [each for each in doubts if left_out.isdisjoint(each.tested_keys)]
    goals = [*_deciding_keys(other, checks), *(key for each in doubts for key in each.tested_keys)]
    return _Work(steps if reach == "values" else needed_for(goals, steps), reused, checks, doubts)


def _deciding_keys(plan: Plan, checks: Iterable[BoundCheck]) -> list[str]:
    """The keys on which a verdict rests: those of the checks, of the stops, and of the steps that can fail a design."""
    keys = [key for check in checks for key in check.needs]
    keys += [key for stop in plan.shape.method.contents.stops for key in stop.tested_keys]
    return keys + [each.key for each in plan.definitions if each.key and each.may_fail_design]


def _is_in(plan: Plan, operation: Operation) -> bool:
    """Whether the plan finds the same keys by the same rules."""

    def rules(each: Operation) -> list[object]:
        return [type(each), *(branch.rule for definition in each.definitions for branch in definition.branches)]

    twin = plan.makers.get(operation.outputs[0])
    return twin is not None and rules(twin) == rules(operation)
