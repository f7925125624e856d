"""Runs many cases as arrays, by the plans that one of them takes: forwards, or backwards and then forwards."""

from collections.abc import Iterator, Sequence, Set
from typing import NamedTuple

import numpy as np
from msgspec import structs

from ...case import Case
from ...engine.operations.run import Operation, Run
from ...engine.planning.plan import Plan
from ...engine.planning.planner import plan_for
from ...engine.running.execute import execute
from ...engine.running.repeat import Repeat
from ...engine.solving.proof import Solution, differs, forward_values, shared_keys
from ...language.arrays import NOWHERE, Array, Values, is_absent
from .arrays import Integers, Numbers

_LEAST_TO_GROUP, _LEAST_IN_A_GROUP = 20_000, 500
"""With fewer cases, working them by groups saves less than it costs."""


class VariedInput(NamedTuple):
    """A number for each case. Without a row, it fills the whole of a column."""

    key: str
    row: int | None
    values: Numbers


class ArrayRun(NamedTuple):
    plan: Plan
    run: Run
    changing: Set[str]
    """The keys that differ between the cases."""


class Worked(NamedTuple):
    """Some of the cases, and how they came out."""

    runs: Sequence[ArrayRun]
    """The last one gives the verdict."""
    places: Integers | slice = slice(None)
    """Which of the cases that were given these are."""
    unproved: Array = NOWHERE
    """The cases in which the forward run does not give the derivation back."""
    has_other_roots: Array = NOWHERE


class Forwards:
    """One plan for all the cases."""

    def __init__(self, case: Case, plan: Plan | None = None) -> None:
        self.case = case
        self.plan = plan or plan_for(case.shape)
        self._repeat: Repeat | None = None

    def work(self, varied: Sequence[VariedInput], count: int) -> ArrayRun:
        return self.run(*_with_numbers(self.case, varied, count), {each.key for each in varied})

    def work_in_parts(self, varied: Sequence[VariedInput], count: int) -> Iterator[Worked]:
        """Work the cases that pick the same item together, if there are few such groups.

        Within a group the item's figures are single numbers, so its modes are found once, and not for every case.
        """
        pick = next((operation for operation in self.plan.operations if operation.is_pick), None)
        groups = list(self._groups_by(pick, varied, count)) if pick and count >= _LEAST_TO_GROUP else []
        if not groups:
            yield Worked([self.work(varied, count)])
        for places, performer in groups:
            own = [each._replace(values=each.values[places]) for each in varied]
            run = execute(self.plan, *_with_numbers(self.case, own, len(places)), self.case.former, performer)
            yield Worked([ArrayRun(self.plan, run, performer.changing)], places)

    def _groups_by(
        self, pick: Operation, varied: Sequence[VariedInput], count: int
    ) -> Iterator[tuple[Integers, Repeat]]:
        repeat = self._repeat = self._repeat or Repeat(self.plan, {each.key for each in varied})
        if repeat.changing.isdisjoint(pick.outputs):
            return
        up_to_pick = self.plan.needed_for(pick.outputs)
        picked = execute(
            self.plan,
            *_with_numbers(self.case, varied, count),
            self.case.former,
            lambda run, _: repeat(run, up_to_pick),
        )
        if picked.stopped:
            return
        fails = [fault.mask for fault in picked.faults_of(pick)] or [NOWHERE]
        columns = [np.broadcast_to(each, count) for each in (*(picked[key] for key in pick.outputs), *fails)]
        starts = np.flatnonzero(np.any([np.append(True, column[1:] != column[:-1]) for column in columns], axis=0))
        if len(starts) * _LEAST_IN_A_GROUP > count:
            return
        for start, end in zip(starts, [*starts[1:], count], strict=True):
            values = {key: column[start] for key, column in zip(pick.outputs, columns, strict=False)}
            yield np.arange(start, end), repeat.with_picked(pick, values, fits=not columns[-1][start])

    def run(self, given: Values, adopted: Values, varied_keys: Set[str]) -> ArrayRun:
        self._repeat = self._repeat or Repeat(self.plan, varied_keys)
        run = execute(self.plan, given, adopted, self.case.former, self._repeat)
        return ArrayRun(self.plan, run, self._repeat.changing)


class Backwards:
    """All the cases are solved and proved in the way that one `solution` was."""

    def __init__(self, solution: Solution) -> None:
        self.solution = solution
        derivation, proof = solution.derivation, solution.proof
        self._derivation = Forwards(derivation.case, _deciding(derivation.plan))
        self._proof = Forwards(proof.case, proof.plan)

    @np.errstate(all="ignore")
    def work_in_parts(self, varied: Sequence[VariedInput], count: int) -> list[Worked]:
        solution = self.solution
        kept = [each for each in varied if each.key not in solution.derivation.case.freed]
        renamed = [each._replace(key=solution.limits.get(each.key, each.key)) for each in kept]
        derivation = self._derivation.work(renamed, count)
        given, adopted = forward_values(solution.derivation.case, derivation.run, solution.found, solution.targets)
        proof = self._proof.run(given, adopted, derivation.changing & {*given, *adopted})
        unproved = NOWHERE
        for key in shared_keys(solution.derivation):
            mask = differs(derivation.run[key], proof.run[key])
            unproved = unproved | (np.atleast_1d(mask).any(axis=-1) if proof.run.method[key].collection else mask)
        return [Worked([derivation, proof], unproved=unproved, has_other_roots=_has_other_roots(derivation.run))]


def way_of(solution: Solution) -> tuple[object, ...]:
    """Two solutions with the same way differ only in their numbers."""
    kinds = tuple(type(operation) for operation in solution.derivation.plan.operations)
    return solution.derivation.case.freed, solution.demands, solution.found, solution.targets, kinds


def _deciding(plan: Plan) -> Plan:
    """A derivation's plan, without the operations that neither its unknowns nor a refusal rest on."""
    may_refuse = [each for each in plan.operations if each.direction != "forwards"]
    wanted = set(plan.goals).union(*(operation.inputs for operation in may_refuse))
    for stop in plan.shape.method.contents.stops:
        wanted.update(stop.tested_keys)
    for operation in plan.needed_for(wanted):
        wanted.update(key for check in operation.checks for key in check.needs)
    kept = {*may_refuse, *plan.needed_for(wanted)}
    return structs.replace(plan, operations=tuple(operation for operation in plan.operations if operation in kept))


def _has_other_roots(run: Run) -> Array:
    """A numerical search keeps no count for each case, and so may have."""
    several = NOWHERE
    for operation, record in run.records.items():
        if operation.residuals:
            return ~NOWHERE
        if not operation.collection:
            several = several | (sum(1 * ~is_absent(root) for root in record.candidates) > 1)
    return several


def _with_numbers(case: Case, varied: Sequence[VariedInput], count: int) -> tuple[Values, Values]:
    """The given and the adopted values, each number put where the case has its own."""
    given: dict[str, Array] = dict(case.given)
    adopted: dict[str, Array] = dict(case.adopted)
    for key, row, values in varied:
        if case.method[key].collection is None:
            table = adopted if key in adopted else given
            table[key] = values
            continue
        cells = slice(None) if row is None else slice(row, row + 1)
        is_adopted = key in adopted and not is_absent(case.adopted[key][cells]).all()
        table = adopted if is_adopted else given
        if table[key].ndim == 1:
            # Column-major, since sums and tests run along the few rows, for many cases.
            table[key] = np.array(np.broadcast_to(table[key], (count, len(table[key]))), order="F")
        table[key][:, cells] = values[:, np.newaxis]
    return given, adopted
