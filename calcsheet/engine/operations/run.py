"""What running a plan yields: values, and the faults met, for one case or for arrays of cases."""

from collections.abc import Collection, Iterable, Mapping
from typing import TYPE_CHECKING, Literal, NamedTuple

import numpy as np
from msgspec import Struct, field

from ...case.shape import Unknown
from ...language.arrays import anywhere, everywhere
from ...language.evaluate import (
    EVERYWHERE,
    FALSE,
    NO_WORD,
    NOTHING,
    NOWHERE,
    TRUE,
    ZERO,
    Array,
    Values,
    both,
    is_absent,
    per_row,
    where,
)
from ...model.checks import BoundCheck
from ...model.contents import Definition, Placed
from ...model.method import Method
from ...model.notes import Stop
from ...model.quantity import Quantity, index_key
from ...model.rules.base import Producer
from ...model.scope import Condition

if TYPE_CHECKING:
    from .base import Operation

AGREEMENT = 0.005
"""How closely a given value must agree with a law."""
ROOT_TOLERANCE = 1e-7
"""How closely a root must meet its equation."""
FIRST, NONE_TAKEN = np.array(0)[()], np.array(-1)[()]
"""Indices of a definition's branches."""

FaultKind = Literal["no-value", "contradiction", "no-root", "any-root", "nothing-fits", "refused"]


class Fault(NamedTuple):
    """An operation that had its inputs and gave no usable value, in the cases and rows that `mask` marks."""

    operation: "Operation"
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


class Judgement(NamedTuple):
    """Whether a check applies and whether it holds, each as 1, 0 or NaN; and its utilisation."""

    applies: Array
    truth: Array
    utilisation: Array

    @property
    def fails(self) -> Array:
        fails: Array = (self.applies == 1) & (self.truth == 0)
        return fails


class Roots(NamedTuple):
    """What a numerical search found in one case."""

    found: tuple[tuple[float, ...], ...] = ()
    """The one taken comes first."""
    reach: tuple[float, float] | None = None
    """With one unknown: the least and the most that the first residual's right side comes to."""
    everywhere: bool = False


class Record(NamedTuple):
    """What an operation leaves for the sheet, beside its outputs."""

    value: Array = NOTHING
    """What its rule gives, also where a typed value stands in its place."""
    taken: Array = FIRST
    """The index of the branch, or of the rearranged form, that gave it."""
    candidates: tuple[Array, ...] = ()
    """Each rearranged form's value, or NaN where that is no admissible root."""
    roots: Roots = Roots()


class Run(Struct):
    method: Method
    values: dict[str, Array]
    given: Values = field(default_factory=dict)
    adopted: Values = field(default_factory=dict)
    former: Mapping[Unknown, float | Array] = field(default_factory=dict)
    """What the case gave for the unknowns before they were asked for. Of several roots the nearest is taken."""
    faults: list[Fault] = field(default_factory=list)
    records: "dict[Operation, Record]" = field(default_factory=dict)
    stopped: dict[Placed[Stop], Array] = field(default_factory=dict)
    never_stopped: frozenset[BoundCheck] = frozenset()
    """The checks that are made even past a stop."""

    def __getitem__(self, key: str) -> Array:
        return self.values.get(key, NOTHING)

    def trial(self, values: Values) -> "Run":
        """A scratch run, to try values in."""
        return Run(self.method, {**self.values, **values}, self.given, self.adopted, self.former)

    def perform(self, operations: "Iterable[Operation]") -> "Run":
        for operation in operations:
            operation.perform(self)
        return self

    def faults_of(self, operation: "Operation") -> list[Fault]:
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
        """Where a user's unknown that the case had as positive is not.

        Nothing says that a depth or a flow must be positive, and a negative one would pass most checks.
        A check on the unknown alone has the last word.
        """
        quantity, former = self.method[key], self.former.get(Unknown(key))
        if former is None or not quantity.own or quantity.unit.offset:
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


def admitted(value: Array, quantity: Quantity) -> Array:
    """The value where it is in the quantity's range, and NaN elsewhere."""
    if quantity.options:
        return value
    if quantity.range.discrete:
        value = where(abs(value - np.round(value)) < 1e-6, np.round(value), value)
    fits = quantity.range.holds(value)
    return value if everywhere(fits) else where(fits, value, NOTHING)
