"""The rule that solves a system of linear equations, real or complex."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial, reduce

import numpy as np

from ...language import linear_algebra
from ...language.arrays import Array, Values
from ...messages import DeclarationError
from ...messages.wording import matrices as wording
from ..matrices import Measured, Operands, extended, measured
from ..matrix_sums import IMAGINARY_UNIT, IMAGINARY_VALUE, MatrixSum, are_alike
from ..scope import Scope
from ..shared_evaluation import SharedEvaluation
from .base import Producer
from .system import System


@dataclass(frozen=True, eq=False)
class LinearSystem(System):
    """`left` · unknowns = load, for each of `loads`. Both are sums of matrices, in which `j` is the imaginary unit.

    It gives those of its unknowns that the method declares, under the first load; they must be real.
    `lengths` maps further keys to the components of a vector, written in the unknowns and in entries such as `K_15`.
    Such a key is the vector's greatest length: over a cycle if it is complex, over the loads, and over the rows
    unless the key is a column.
    """

    left: str
    loads: Sequence[str]
    lengths: Mapping[str, Sequence[str]] = field(default_factory=dict, kw_only=True)

    def bind(self, scope: Scope) -> list[Producer]:
        bound = bound_system(self, scope)
        producers = []
        for place, unknown in enumerate(self.unknowns):
            if unknown.key not in scope.quantities:
                continue
            if bound.is_complex:
                raise DeclarationError(wording.COMPLEX_UNKNOWN(name=unknown.key))
            producers.append(Producer(self, unknown.key, bound.keys, partial(bound.unknown, place)))
        for key in self.lengths:
            producers.append(Producer(self, key, bound.keys_of_length(key), partial(bound.length, key)))
        return producers


class BoundSystem:
    def __init__(self, rule: LinearSystem, scope: Scope) -> None:
        self.rule = rule
        self._scope = scope
        size = len(rule.unknowns)
        self.left = MatrixSum(rule.left, rule.matrices, scope, (size, size))
        self.loads = [MatrixSum(load, rule.matrices, scope, (size, 1)) for load in rule.loads]
        self._prove_units()
        sums = (self.left, *self.loads)
        self.is_complex = any(each.is_complex for each in sums)
        self.keys = tuple(dict.fromkeys(key for each in sums for key in each.keys))
        self.solution = SharedEvaluation(self.keys, self._solution).results
        """The unknowns, with a column for each load."""

        self._entries: dict[str, Measured] = {}
        own = [*rule.unknowns, IMAGINARY_UNIT] if self.is_complex else [*rule.unknowns]
        written = " ".join(component for components in rule.lengths.values() for component in components)
        for bound in self.left.matrices.values():
            for entry, places in bound.entries.items() if f"{bound.matrix.key}_" in written else ():
                for quantity in (bound.matrix.entry(*place) for place in places):
                    self._entries[quantity.key] = entry
                    own.append(quantity)
        self._own_keys = {quantity.key for quantity in own}
        self.inside = extended(scope, tuple(own))
        """The quantities that the components may name."""
        self.components = {
            key: [measured(component, scope[key].unit, self.inside) for component in components]
            for key, components in rule.lengths.items()
        }

    def keys_of_length(self, key: str) -> tuple[str, ...]:
        named = [name for component in self.components[key] for name in component.equation.keys]
        return tuple(dict.fromkeys([*self.keys, *(name for name in named if name not in self._own_keys)]))

    def unknown(self, place: int, values: Values) -> Array:
        return self.solution(values)[..., place, 0][()]

    def vectors(self, key: str, values: Values) -> list[list[Array]]:
        """For each load, the components of the vector whose length the key is."""
        solution, operands = self.solution(values), self.left.operands(values)
        known = {**values, **{name: operands[entry] for name, entry in self._entries.items()}}
        if self.is_complex:
            known.update(IMAGINARY_VALUE)
        vectors = []
        for load in range(len(self.loads)):
            for place, unknown in enumerate(self.rule.unknowns):
                known[unknown.key] = solution[..., place, load][()]
            vectors.append([component.evaluate(known) for component in self.components[key]])
        return vectors

    def length(self, key: str, values: Values) -> Array:
        greatest: Array = reduce(np.maximum, map(linear_algebra.greatest_length, self.vectors(key, values)))
        runs_over_rows = any(component.equation.collection for component in self.components[key])
        if runs_over_rows and self._scope[key].collection is None:
            return np.asarray(np.atleast_1d(greatest).max(axis=-1))[()]
        return greatest

    def _solution(self, values: Values) -> Array:
        operands = self.left.operands(values)
        for load in self.loads:
            operands.update(load.operands(values))
        (solution,) = linear_algebra.in_slabs(self._solved, operands)
        return solution

    def _solved(self, operands: Operands) -> list[Array]:
        loads = np.concatenate(np.broadcast_arrays(*(load.assembled(operands) for load in self.loads)), axis=-1)
        return [linear_algebra.solve(self.left.assembled(operands), loads)]

    def _prove_units(self) -> None:
        for row in range(len(self.rule.unknowns)):
            for column, unknown in enumerate(self.rule.unknowns):
                term = self.left.measure_at(row, column) * unknown.unit.measure
                if not all(are_alike(term, load.measure_at(row, 0)) for load in self.loads):
                    raise DeclarationError(wording.UNITS_DISAGREE(row=row + 1, unknown=unknown.key))


@lru_cache(maxsize=128)
def bound_system(rule: LinearSystem, scope: Scope) -> BoundSystem:
    return BoundSystem(rule, scope)
