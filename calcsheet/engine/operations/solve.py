"""The operation that finds unknowns numerically."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import ClassVar

import numpy as np
from msgspec import Struct

from ...case.shape import Unknown
from ...language.arrays import Array, Values, per_row, single
from ...model.contents import Definition
from ...model.items import Section
from ...model.quantity import Quantity
from ...results.trace import Step
from .base import taken_from_outside
from .records import Record, Roots
from .roots import Residuals, Search, find_roots
from .run import Direction, Fault, Operation, Run


class Solve(Operation, frozen=True, eq=False, dict=True):
    """Finds the values of `guessed` that, taken through `trial_operations`, make the laws `left_over` hold."""

    guessed: tuple[Unknown, ...]
    trial_operations: tuple[Operation, ...]
    left_over: tuple[Definition, ...]
    needs_a_fit: bool = True
    """Whether a guess counts only where the picks on its way find something that fits."""
    direction: ClassVar[Direction] = "backwards"

    @property
    def outputs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(unknown.key for unknown in self.guessed))

    @cached_property
    def inputs(self) -> frozenset[str]:
        return taken_from_outside(self, (key for residual in self.residuals for key in keys_to_try(residual)))

    @property
    def definitions(self) -> Sequence[Definition]:
        return self.left_over

    @property
    def spends(self) -> Sequence[Definition]:
        """A column's law is left to fill the other cells, which proves the given one on the way."""
        return [residual for residual in self.residuals if not residual.collection]

    @property
    def unknowns(self) -> Sequence[Unknown]:
        return self.guessed

    @property
    def residuals(self) -> Sequence[Definition]:
        return self.left_over

    @property
    def inner(self) -> Sequence[Operation]:
        return self.trial_operations

    def perform(self, run: Run) -> None:
        varying = {*self.inputs}
        varying.update(key for key, row in self.unknowns if row is not None)
        varying.update(residual.key for residual in self.residuals if residual.key)
        cases = run.case_shape(varying)
        answers = np.full((len(self.unknowns), *cases), np.nan)
        roots = Roots()
        for index in np.ndindex(cases):
            roots = _Trials(self, run.trial(_one_case(run, varying, cases, index))).roots()
            if roots.found:
                answers[(slice(None), *index)] = roots.found[0]
        self.put(run, list(answers))
        run.records[self] = Record(roots=roots)
        scalars = [key for key in self.inputs if key in run.values and not run.method[key].collection]
        mask = np.isnan(answers[0]) & run.has(scalars, None)
        if mask.any():
            run.faults.append(Fault(self, "any-root" if roots.everywhere else "no-root", mask))

    def put(self, run: Run, guess: Sequence[Array]) -> None:
        for (key, row), value in zip(self.unknowns, guess, strict=True):
            if row is None:
                run.values[key] = value
            else:
                column = run[key]
                run.values[key] = np.where(np.arange(column.shape[-1]) == row, per_row(value), column)

    def residual(self, trial: Run, law: Definition) -> Residuals:
        equation = law.branches[0].equation
        reached = trial.forwards(law).value
        stated = equation.sides(trial.values)[0] if equation and not law.key else trial[str(law.key)]
        size = np.maximum(abs(stated), abs(reached))
        if equation:
            size = np.fmax(size, equation.size(trial.values) / equation.factors.get(str(law.key), 1))
        gap = reached - stated
        if law.collection:
            row = target_row(trial.given, law, self.unknowns)
            return Residuals(gap[..., row], size[..., row], reached[..., row])
        return Residuals(gap, size, reached)

    def other_roots(self, run: Run) -> Iterator[dict[Unknown, float]]:
        for root in run.records[self].roots.found[1:]:
            yield dict(zip(self.unknowns, root, strict=True))

    def steps(self, run: Run, section: Section) -> Iterator[Step]:
        found = run.records[self].roots.found
        if not found:
            return
        targets = tuple((law.key, target_row(run.given, law, self.unknowns)) for law in self.residuals if law.key)
        rule = self.residuals[0].rule
        for place, (key, row) in enumerate(self.unknowns):
            taken, *others = (root[place] for root in found)
            yield Step("root", key, rule, section, taken, row, other_roots=tuple(others), targets=targets)


def keys_to_try(residual: Definition) -> frozenset[str]:
    """What must be known to try a root. Of a column that is the target, only one given cell is."""
    return residual.needs if residual.collection else residual.keys


def target_row(given: Values, residual: Definition, unknowns: Iterable[Unknown]) -> int | None:
    """The given cell of a column that is the target: the one in an unknown's own row, or else the first."""
    if not residual.collection:
        return None
    column = given[str(residual.key)]
    given_rows = np.flatnonzero(~np.isnan(column.reshape(-1, column.shape[-1])[0])).tolist()
    own_rows = [row for key, row in unknowns if key.startswith(f"{residual.collection}.") and row in given_rows]
    return next(iter([*own_rows, *given_rows]), 0)


def _one_case(run: Run, keys: set[str], cases: tuple[int, ...], index: tuple[int, ...]) -> Values:
    if not cases:
        return {}
    values = {}
    for key in keys:
        rows = np.shape(run[key])[-1:] if run.method[key].collection else ()
        values[key] = np.broadcast_to(run[key], (*cases, *rows))[index]
    return values


class _Trials(Struct, frozen=True, dict=True):
    """Tries guesses in one case."""

    operation: Solve
    run: Run

    def roots(self) -> Roots:
        unknowns = self.operation.unknowns
        quantities: list[Quantity] = [self.run.method[unknown.key] for unknown in unknowns]
        former = [self.run.former.get(unknown) for unknown in unknowns]
        starts = [None if value is None else float(value) for value in former]
        roots = find_roots(Search(quantities, starts, self._residuals))
        if len(roots.found) < 2:
            return roots
        return roots._replace(found=tuple(sorted(roots.found, key=self._demerit)))

    def _tried(self, guess: Sequence[Array]) -> Run:
        trial = self.run.trial({})
        self.operation.put(trial, guess)
        return trial.perform(self.operation.inner)

    @cached_property
    def _found_keys(self) -> frozenset[str]:
        return frozenset(key for each in (self.operation, *self.operation.inner) for key in each.outputs)

    def _residuals(self, guess: Sequence[Array]) -> Residuals:
        trial = self._tried(guess)
        allowed = self._allowed(trial, np.shape(guess[0]))
        each = [self.operation.residual(trial, residual) for residual in self.operation.residuals]
        return Residuals(
            np.array([residual.gap * allowed for residual in each]),
            np.array([residual.size * allowed for residual in each]),
            np.array([residual.reached * allowed for residual in each]),
        )

    def _allowed(self, trial: Run, shape: tuple[int, ...]) -> Array:
        """1, or NaN off a law's branch and where a pick finds nothing."""
        allowed = np.ones(shape)
        laws = [law for each in self.operation.inner for law in each.definitions] + list(self.operation.residuals)
        for branch in (producer.branch for law in laws for producer in law.branches):
            if branch and not self._found_keys.isdisjoint(branch.keys):
                off_branch = trial.truth(branch) == 0
                allowed = np.where(np.any(off_branch, axis=-1) if branch.collection else off_branch, np.nan, allowed)
        for fault in trial.faults:
            if fault.kind == "nothing-fits" and self.operation.needs_a_fit:
                allowed = np.where(fault.mask, np.nan, allowed)
        return allowed

    def _demerit(self, root: Sequence[float]) -> tuple[bool, float]:
        """The least if it fails no check. With no former value to go by, a root that fails by less is the better."""
        trial = self._tried([single(value) for value in root])
        turns_negative = any(np.any(trial.turns_negative(key, trial[key])) for key in self._found_keys)
        overrun = float(np.max(trial.overrun(self._found_keys)))
        has_former = any(unknown in self.run.former for unknown in self.operation.unknowns)
        return turns_negative, min(overrun, 1) if has_former else overrun
