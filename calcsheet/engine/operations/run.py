"""An operation of a plan, and the run that it works on: values and faults, for one case or for arrays of cases."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import ClassVar, Literal, NamedTuple

import numpy as np
from msgspec import Struct, field

from ...case.shape import Unknown
from ...language.arrays import (
    EVERYWHERE,
    FALSE,
    NO_WORD,
    NOTHING,
    NOWHERE,
    TRUE,
    ZERO,
    Array,
    Values,
    anywhere,
    both,
    is_absent,
    per_row,
    where,
)
from ...model.checks import BoundCheck
from ...model.contents import Definition
from ...model.doubts import Doubt
from ...model.items import Placed, Section
from ...model.method import Method
from ...model.notes import Stop
from ...model.quantity import index_key
from ...model.rules.base import Producer
from ...model.scope import Condition
from ...results.trace import Step
from .records import FIRST, NONE_TAKEN, Judgement, Record

Direction = Literal["forwards", "backwards", "aside"]
"""An operation that stands aside gives no value to the others: it only comments on one."""


class Operation(Struct, frozen=True, eq=False, dict=True):
    """One step of a plan. Each kind has a direction, its inputs and `perform`, and overrides whatever else it has."""

    direction: ClassVar[Direction]

    @property
    def outputs(self) -> tuple[str, ...]:
        return ()

    @property
    def inputs(self) -> frozenset[str]:
        raise NotImplementedError

    @property
    def definitions(self) -> Sequence[Definition]:
        """The rules that it works by."""
        return ()

    def perform(self, run: "Run") -> None:
        """Adds its outputs to the run, for any array of cases. A fault is recorded, never raised."""
        raise NotImplementedError

    def steps(self, run: "Run", section: Section) -> Iterator[Step]:
        """What the sheet shows of it, after a run of one case."""
        return iter(())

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

    def other_roots(self, run: "Run") -> Iterator[dict[Unknown, float]]:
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


FaultKind = Literal["no-value", "contradiction", "no-root", "any-root", "nothing-fits", "refused"]


class Fault(NamedTuple):
    """An operation that had its inputs and gave no usable value, in the cases and rows that `mask` marks."""

    operation: Operation
    kind: FaultKind
    mask: Array
    producer: Producer | None = None
    value: Array = NOTHING
    """What came out: a value outside the range, or the one that contradicts."""

    @property
    def fails_design(self) -> bool:
        """Whether the answer is no, rather than the input unusable."""
        if self.kind == "no-value":
            return self.producer is not None and self.producer.rule.fails is not None
        return self.kind == "nothing-fits"

    @property
    def first_row(self) -> int | None:
        """In a run of one case."""
        return int(np.flatnonzero(self.mask)[0]) if np.ndim(self.mask) else None


class Run(Struct):
    method: Method
    values: dict[str, Array]
    given: Values = field(default_factory=dict)
    adopted: Values = field(default_factory=dict)
    former: Mapping[Unknown, float | Array] = field(default_factory=dict)
    """What the case gave for the unknowns before they were asked for. Of several roots the nearest is taken."""
    faults: list[Fault] = field(default_factory=list)
    records: dict[Operation, Record] = field(default_factory=dict)
    stopped: dict[Placed[Stop], Array] = field(default_factory=dict)
    never_stopped: frozenset[BoundCheck] = frozenset()
    """The checks that are made even past a stop."""

    def __getitem__(self, key: str) -> Array:
        return self.values.get(key, NOTHING)

    def trial(self, values: Values) -> "Run":
        """A scratch run, to try values in."""
        return Run(self.method, {**self.values, **values}, self.given, self.adopted, self.former)

    def of_cases(self, mask: Array, keys: Collection[str]) -> "Run":
        """A scratch run of only the marked cases, along one axis. Of the values that vary, it keeps only `keys`."""

        def taken(values: Values) -> dict[str, Array]:
            found = {}
            for key, value in values.items():
                rows = np.shape(value)[-1:] if key in self.method.scope.columns else ()
                if np.ndim(value) == len(rows):
                    found[key] = value
                elif key in keys:
                    found[key] = np.broadcast_to(value, (*mask.shape, *rows))[mask]
            return found

        return Run(self.method, taken(self.values), taken(self.given), taken(self.adopted), self.former)

    def perform(self, operations: Iterable[Operation]) -> "Run":
        for operation in operations:
            operation.perform(self)
        return self

    def faults_of(self, operation: Operation) -> list[Fault]:
        return [fault for fault in self.faults if fault.operation is operation]

    def design_fails(self) -> Array:
        """Where it does so apart from its checks: a spring is crushed, say."""
        fails = NOWHERE
        for fault in self.faults:
            if fault.fails_design:
                fails = fails | (fault.mask.any(axis=-1) if fault.operation.collection else fault.mask)
        return fails

    def truth(self, condition: Condition | None) -> Array:
        """No condition always holds."""
        return condition.truth(self.values) if condition else TRUE

    def raises(self, doubt: Placed[Doubt]) -> Array:
        """Where the doubt's condition holds, in any row."""
        holds = self.truth(doubt.condition) == 1
        return (
            np.asarray(np.atleast_1d(holds).any(axis=-1)) if doubt.condition and doubt.condition.collection else holds
        )

    def has(self, keys: Iterable[str], collection: str | None) -> Array:
        """Where all the keys have values, in the shape of an operation over `collection`."""
        present = EVERYWHERE
        for key in keys:
            here = ~is_absent(self[key])
            own = self.method[key].collection
            if own and own != collection:
                here = np.asarray(np.atleast_1d(here).all(axis=-1))
            if collection and own != collection:
                here = per_row(here)
            present = present & here
        return present

    def case_shape(self, keys: Iterable[str]) -> tuple[int, ...]:
        """The shape of the array of cases that the keys vary over."""
        shapes = []
        for key in keys:
            shape = np.shape(self[key])
            shapes.append(shape[:-1] if self.method[key].collection else shape)
        return np.broadcast_shapes(*shapes)

    def in_rows(self, value: Array, collection: str | None) -> Array:
        """With one entry for each row, even where all are alike."""
        rows = self.values.get(index_key(collection)) if collection else None
        if rows is None or np.shape(value) == rows.shape:
            return value
        return np.broadcast_to(value, np.broadcast_shapes(np.shape(value), rows.shape))

    def forwards(self, definition: Definition) -> Record:
        """A definition's value, and the branch that gave it."""
        first = definition.branches[0]
        if first.condition is None:
            return Record(self.in_rows(first.evaluate(self.values), first.collection))
        value = NO_WORD if definition.key and self.method[definition.key].options else NOTHING
        taken, undecided = NONE_TAKEN, EVERYWHERE
        for index, branch in enumerate(definition.branches):
            truth = self.truth(branch.condition)
            applies = undecided & (truth == 1)
            if anywhere(applies):
                value = where(applies, branch.evaluate(self.values), value)
                taken = where(applies, FIRST + index, taken)
            undecided = undecided & (truth == 0)
        return Record(self.in_rows(value, first.collection), taken)

    def judge_rows(self, check: BoundCheck, *, with_utilisation: bool = True) -> Judgement:
        """With an entry for each row, if the check runs over rows."""
        collection = check.test.collection
        applies = self.truth(check.condition)
        for stop, reached in self.stopped.items():
            if stop.order < check.order and check not in self.never_stopped:
                applies = both(applies, 1.0 - (per_row(reached) if collection else reached))
        truth = check.truth(self.values, self.adopted)
        utilisation = check.utilisation(self.values) if with_utilisation else NOTHING
        if collection is None:
            return Judgement(applies, truth, utilisation)
        columns = [np.atleast_1d(self.in_rows(part, collection)) for part in (applies, truth, utilisation)]
        return Judgement(*np.broadcast_arrays(*columns))

    def judge(self, check: BoundCheck, *, with_utilisation: bool = True) -> Judgement:
        """Over rows, it fails if any row does, whatever the others lack."""
        applies, truth, utilisation = self.judge_rows(check, with_utilisation=with_utilisation)
        if check.test.collection is None:
            return Judgement(applies, truth, utilisation)
        counted = np.where(applies == 0, 1.0, np.where(applies == 1, truth, np.nan))
        fails = (counted == 0).any(axis=-1)
        # A row may fail with no utilisation, as a negative load does. That of a sound row must not stand for it.
        is_telling = (applies == 1) & ((counted == 0) == per_row(fails))
        return Judgement(
            where((applies == 1).any(axis=-1), TRUE, applies.max(axis=-1)),
            where(fails, FALSE, counted.min(axis=-1)),
            np.fmax.reduce(np.where(is_telling, utilisation, np.nan), axis=-1),
        )

    def turns_negative(self, key: str, value: Array) -> Array:
        """Where an unknown that the case had as positive is negative, and should keep its sign.

        Nothing says that a depth or a flow must be positive, and a negative one would pass most checks.
        A check on the unknown alone has the last word.
        """
        quantity, former = self.method[key], self.former.get(Unknown(key))
        if former is None or not quantity.keeps_its_sign:
            return NOWHERE
        if any(check.needs == {key} for check in self.method.contents.checks):
            return NOWHERE
        negative: Array = (value < 0) & (former > 0)
        return negative

    def overrun(self, keys: Collection[str]) -> Array:
        """The worst utilisation, at least 1, of the binding checks on the keys that are seen to fail; else 0."""
        worst = ZERO
        for check in self.method.contents.checks:
            if check.check.advisory or check.test.collection or check.needs.isdisjoint(keys):
                continue
            judgement = self.judge(check)
            worst = np.maximum(worst, where(judgement.fails, np.fmax(judgement.utilisation, 1), ZERO))
        return worst
