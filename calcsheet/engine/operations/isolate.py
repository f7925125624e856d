"""The operation that finds a key from a rearranged law."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import ClassVar

from msgspec import structs

from ...case.shape import Unknown
from ...language.arrays import NOTHING, ZERO, Array, Evaluator, absent_like, is_absent, is_word, single, where
from ...language.tree import Node
from ...model.contents import Definition
from ...model.items import Section
from ...model.rules.base import Producer
from ...model.scope import Equation
from ...results.trace import Step
from .base import ByDefinition
from .cells import cell, rows_of, scalar
from .forwards import step_of
from .records import FIRST, ROOT_TOLERANCE, Record, admitted
from .run import Direction, Fault, Run

_FAILS_A_CHECK = 1e100
"""Makes a root that fails a check farther than any that does not."""
_TURNS_NEGATIVE = 1e200


class Isolate(ByDefinition, frozen=True, eq=False, dict=True):
    """Each of its `forms` is a possible root."""

    key: str
    direction: ClassVar[Direction] = "backwards"

    @property
    def producer(self) -> Producer:
        return self.definition.branches[0]

    @property
    def equation(self) -> Equation:
        assert self.producer.equation
        return self.producer.equation

    @property
    def forms(self) -> tuple[Node, ...]:
        return self.equation.solved_for(self.key)

    @cached_property
    def solutions(self) -> tuple[Evaluator, ...]:
        return tuple(self.equation.solution(self.key, form) for form in self.forms)

    @property
    def outputs(self) -> tuple[str, ...]:
        return (self.key,)

    @cached_property
    def inputs(self) -> frozenset[str]:
        return self.producer.keys - {self.key}

    @property
    def spends(self) -> Sequence[Definition]:
        return self.definitions

    @property
    def unknowns(self) -> Sequence[Unknown]:
        return (Unknown(self.key),)

    def perform(self, run: Run) -> None:
        raws = [run.in_rows(solution(run.values), self.collection) for solution in self.solutions]
        roots = tuple(self._if_root(raw, run) for raw in raws)
        value, form, least = absent_like(roots[0]), FIRST, single(math.inf)
        for index, root in enumerate(roots):
            distance = self._distance(root, run)
            nearer = distance < least
            value = where(nearer, root, value)
            form = where(nearer, FIRST + index, form)
            least = where(nearer, distance, least)
        run.values[self.key] = run.in_rows(value, self.collection)
        run.records[self] = Record(run[self.key], form, roots)
        mask = is_absent(value) & run.has(self.inputs, self.collection) & (run.truth(self.producer.condition) != 0)
        if mask.any():
            run.faults.append(Fault(self, "no-root", mask, self.producer, raws[0]))

    def _if_root(self, raw: Array, run: Run) -> Array:
        """NaN where the value is out of range, off the branch, or a false root that squaring let in."""
        root = admitted(raw, run.method[self.key])
        trial = run.trial({self.key: root})
        is_root = self.equation.holds(trial.values, ROOT_TOLERANCE) & (trial.truth(self.producer.condition) != 0)
        branch = self.producer.branch
        # A branch that the unknown cannot sway chooses nothing.
        if branch and self.key in branch.keys:
            is_root = is_root & (trial.truth(branch) != 0)
        return where(is_root, root, absent_like(root))

    def _distance(self, root: Array, run: Run) -> Array:
        """From the case's own value; without one, a negative root is the farther."""
        if is_word(root):
            return where(is_absent(root), NOTHING, ZERO)
        former = run.former.get(Unknown(self.key))
        distance = 0 * root + (root < 0) if former is None else abs(root - former)
        if len(self.forms) == 1 or self.collection:
            return distance
        fails = run.trial({self.key: root}).overrun([self.key]) > 0
        distance = where(fails, _FAILS_A_CHECK * (1 + distance), distance)
        return where(run.turns_negative(self.key, root), _TURNS_NEGATIVE * (1 + abs(root)), distance)

    def other_roots(self, run: Run) -> Iterator[dict[Unknown, float]]:
        if not self.collection:
            yield from ({Unknown(self.key): root} for root in self._roots_not_taken(run, None))

    def _roots_not_taken(self, run: Run, row: int | None) -> list[float]:
        if run.method[self.key].options:
            return []
        taken = float(cell(run.records[self].value, row))
        roots = [scalar(candidate, row) for candidate in run.records[self].candidates]
        return list(dict.fromkeys(root for root in roots if isinstance(root, float) and not math.isclose(root, taken)))

    def steps(self, run: Run, section: Section) -> Iterator[Step]:
        record = run.records[self]
        for row in rows_of(record.value):
            value = scalar(record.value, row)
            if value is None:
                continue
            yield structs.replace(
                step_of(self.producer, section, value, row),
                kind="rearranged",
                key=self.key,
                inputs=tuple(sorted(self.inputs)),
                expression=self.forms[int(cell(record.taken, row))],
                other_roots=tuple(self._roots_not_taken(run, row)),
            )
