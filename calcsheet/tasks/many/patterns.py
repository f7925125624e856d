"""Sorts the cases of a run by their pattern: which values they lack, which rules apply, and which checks fail.

Whether a case is refused, and what its verdict is, depend on its pattern alone. So one case of each pattern is judged
as `calcsheet run` judges it, and speaks for the rest.
"""

from collections.abc import Hashable, Iterator, Mapping, Sequence, Set
from typing import Literal, NamedTuple

import numpy as np

from ...engine.diagnosis.doubts import is_unusual, where_warned
from ...engine.diagnosis.outcomes import where_data_would_switch_on
from ...engine.operations.run import Run
from ...engine.planning.plan import Plan
from ...language.arrays import Array, is_absent, lacks_any
from .array_runs import ArrayRun
from .arrays import Integers, Mask


class Trait(NamedTuple):
    """Something that is true of some cases, and that the assessment of a case looks at."""

    kind: Literal["lacks", "fault", "stop", "branch", "root", "fails", "unknown", "applies", "owed", "warned"]
    subject: Hashable
    """The key, the rule or the check that it is true of."""
    row: int | None = None


class _TraitMask(NamedTuple):
    trait: Trait
    mask: Array
    collection: str | None = None
    """Whose rows the mask's last axis runs over."""


class CasePattern(NamedTuple):
    traits: frozenset[Trait]
    """All but the failing checks."""
    failing: frozenset[Hashable]
    """Which of the checks that are made fail. It changes nothing but the verdict."""

    @classmethod
    def of(cls, traits: Set[Trait]) -> "CasePattern":
        others = frozenset(trait for trait in traits if trait.kind != "fails")
        return cls(others, frozenset(trait.subject for trait in traits - others))

    @property
    def has_fault(self) -> bool:
        """Whether a value is at fault, so that a refusal would quote the case's own numbers."""
        return any(trait.kind == "fault" for trait in self.traits)


class SortedCases(NamedTuple):
    patterns: list[CasePattern]
    firsts: list[int]
    """The first case of each pattern."""
    pattern_numbers: Integers
    """For each case, the place of its own among `patterns`."""


def sort_cases(runs: Sequence[ArrayRun], count: int) -> SortedCases:
    """What is the same for all the cases is mostly left out of the patterns."""
    common: set[Trait] = set()
    varying: dict[Trait, Mask] = {}
    with np.errstate(all="ignore"):
        for trait, mask in _by_row(_all_traits(runs)):
            if mask.all():
                common.add(trait)
            elif mask.any():
                varying[trait] = mask | varying.get(trait, False)
    if not varying:
        return SortedCases([CasePattern.of(common)], [0], np.zeros(count, dtype=np.int32))

    firsts, pattern_numbers = _alike(varying, count)
    patterns = []
    for first in firsts:
        own = {trait for trait, mask in varying.items() if mask[first]}
        patterns.append(CasePattern.of(common | own))
    return SortedCases(patterns, firsts, pattern_numbers)


def _alike(masks: Mapping[Trait, Mask], count: int) -> tuple[list[int], Integers]:
    """The first case of each combination of traits, and the number of every case's combination."""
    # Neighbours are mostly alike, so only the start of each stretch is sorted.
    differs = np.zeros(count, dtype=bool)
    differs[0] = True
    for mask in masks.values():
        differs[1:] |= mask[1:] != mask[:-1]
    starts = np.flatnonzero(differs)

    bits = np.packbits([mask[starts] for mask in masks.values()], axis=0)
    combinations = np.ascontiguousarray(bits.T).view(f"V{len(bits)}").ravel()
    _, firsts, numbers = np.unique(combinations, return_index=True, return_inverse=True)
    lengths = np.diff(starts, append=count)
    return starts[firsts].tolist(), np.repeat(numbers, lengths)


def _by_row(masks: Iterator[_TraitMask]) -> Iterator[tuple[Trait, Mask]]:
    """With a trait for each row of a collection, where the rows or the cases differ."""
    for trait, mask, collection in masks:
        if not mask.any():
            continue
        if collection is None or mask.all():
            yield trait, mask
            continue
        for row in range(mask.shape[-1]):
            yield trait._replace(row=row), mask[..., row]


def _all_traits(runs: Sequence[ArrayRun]) -> Iterator[_TraitMask]:
    """Only the last run's checks count."""
    for number, each in enumerate(runs):
        for trait, mask, collection in _traits(*each):
            yield _TraitMask(trait._replace(subject=(number, trait.subject)), mask, collection)
    yield from _check_traits(*runs[-1])
    if not runs[-1].plan.shape.find:
        for warning, mask in where_warned(runs[-1].plan, runs[-1].run):
            yield _TraitMask(Trait("warned", warning), mask)


def _traits(plan: Plan, run: Run, changing: Set[str]) -> Iterator[_TraitMask]:
    for key in changing:
        if lacks_any(run[key]):
            yield _TraitMask(Trait("lacks", key), is_absent(run[key]), run.method[key].collection)
    for fault in run.faults:
        collection = fault.producer.collection if fault.producer else None
        yield _TraitMask(Trait("fault", (fault.operation, fault.kind, id(fault.producer))), fault.mask, collection)
    for key in changing:
        quantity = run.method[key]
        if quantity.usual or quantity.measure == "angle":
            yield _TraitMask(Trait("warned", key), is_unusual(quantity, run[key]), quantity.collection)
    for stop, reached in run.stopped.items():
        yield _TraitMask(Trait("stop", stop), reached)
    for operation, record in run.records.items():
        for form, root in enumerate(record.candidates):
            yield _TraitMask(Trait("root", (operation, form)), is_absent(root), operation.collection)
    yield from _branch_traits(plan, run, changing)


def _branch_traits(plan: Plan, run: Run, changing: Set[str]) -> Iterator[_TraitMask]:
    """Where a definition gives no value: which of its branches do not apply, and which cannot be told."""
    for definition in plan.definitions:
        for place, branch in enumerate(definition.branches):
            if branch.condition is None or changing.isdisjoint(branch.condition.keys):
                continue
            absent = is_absent(run[str(definition.key)])
            if not absent.any():
                continue
            for state, mask in _other_than_true(branch.condition.truth(run.values)):
                yield _TraitMask(Trait("branch", (definition, place, state)), mask & absent, definition.collection)


def _check_traits(plan: Plan, run: Run, changing: Set[str]) -> Iterator[_TraitMask]:
    for check in run.method.contents.checks:
        if check.condition and not changing.isdisjoint(check.condition.keys):
            for keys, mask in where_data_would_switch_on(run, check).items():
                yield _TraitMask(Trait("owed", (check, keys)), mask, check.condition.collection)
    for check in plan.checks:
        if changing.isdisjoint(check.needs):
            continue
        judgement = run.judge(check, with_utilisation=False)
        yield _TraitMask(Trait("fails", check.check), judgement.fails)
        yield _TraitMask(Trait("unknown", check), np.isnan(judgement.truth))
        for state, mask in _other_than_true(judgement.applies):
            yield _TraitMask(Trait("applies", (check, state)), mask)


def _other_than_true(truth: Array) -> Iterator[tuple[str, Array]]:
    yield "false", np.equal(truth, 0)
    yield "unknown", np.isnan(truth)
