"""The rule that finds the roots of a symmetric eigenproblem."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import lru_cache

import numpy as np

from ...language import linear_algebra
from ...language.arrays import Array, Values
from ...messages import DeclarationError
from ...messages.wording import matrices as wording
from ..matrices import Operands, extended, measured
from ..matrix_sums import MatrixSum, are_alike
from ..quantity import ANY, Quantity
from ..scope import Scope
from .base import Producer
from .system import System

_ROOT = "root"


@dataclass(frozen=True, eq=False)
class Eigenproblem(System):
    """`left` · x = root · `right` · x. Both are sums of symmetric matrices, and `right` must be positive definite.

    `key` is `value`, an expression in `root`, whose unit is `root_unit`. A column takes all the roots, ascending,
    so its collection must have the `count` of the unknowns. A single value takes the greatest root.
    """

    left: str
    right: str
    key: str
    _: KW_ONLY
    value: str = _ROOT
    root_unit: str = ""
    root_markup: str = "λ"
    shares: Mapping[str, str] = field(default_factory=dict)
    """For an unknown, the column of its share in xᵀ · `right` · x: of the kinetic energy, where `right` is the mass."""
    leading: str = ""
    """A column with an option for each unknown, in their order. It names the one with the greatest share."""

    def bind(self, scope: Scope) -> list[Producer]:
        bound = bound_eigenproblem(self, scope)
        producers = self.together([self.key, *self.shares.values()], bound.keys, bound.results)
        if self.leading:
            options = list(scope[self.leading].options)
            if len(options) != len(self.unknowns) or len(self.shares) != len(self.unknowns):
                raise DeclarationError(wording.LEADING_NEEDS_SHARES(name=self.leading))
            columns = tuple(self.shares[unknown.key] for unknown in self.unknowns)

            def leading(values: Values) -> Array:
                shares = np.stack([values[column] for column in columns])
                return np.where(np.isnan(shares[0]), "", np.array(options)[shares.argmax(axis=0)])

            producers.append(Producer(self, self.leading, columns, leading, continuity="stepwise"))
        return producers


class BoundEigenproblem:
    def __init__(self, rule: Eigenproblem, scope: Scope) -> None:
        self.rule = rule
        size = len(rule.unknowns)
        self.left = MatrixSum(rule.left, rule.matrices, scope, (size, size))
        self.right = MatrixSum(rule.right, rule.matrices, scope, (size, size))
        if self.left.is_complex or self.right.is_complex:
            raise DeclarationError(wording.COMPLEX_EIGENPROBLEM())
        for bound in (*self.left.matrices.values(), *self.right.matrices.values()):
            bound.matrix.check_symmetry()

        self.collection = scope[rule.key].collection
        root_key = f"{self.collection}.{_ROOT}" if self.collection else _ROOT
        self.root = Quantity(root_key, rule.root_markup, rule.root_unit, ru="", en="", range=ANY)
        self._prove_units()
        self.value = measured(rule.value.replace(_ROOT, root_key), scope[rule.key].unit, extended(scope, (self.root,)))
        named = [key for key in self.value.equation.keys if key != root_key]
        self.keys = tuple(dict.fromkeys([*self.left.keys, *self.right.keys, *named]))

    def operands(self, values: Values) -> Operands:
        return self.left.operands(values) | self.right.operands(values)

    def results(self, values: Values) -> dict[str, Array]:
        roots, *shares = linear_algebra.in_slabs(self._solved, self.operands(values))
        taken = roots if self.collection else roots[..., -1][()]
        results = {self.rule.key: self.value.evaluate({**values, self.root.key: taken})}
        for place, unknown in enumerate(self.rule.unknowns):
            if unknown.key in self.rule.shares:
                results[self.rule.shares[unknown.key]] = shares[0][..., place, :]
        return results

    def _solved(self, operands: Operands) -> list[Array]:
        """The roots, and the shares if any are wanted."""
        left, right = self.left.assembled(operands), self.right.assembled(operands)
        if not self.rule.shares:
            return [linear_algebra.roots(left, right)]
        roots, shapes = linear_algebra.modes(left, right)
        return [roots, linear_algebra.energy_shares(shapes, right)]

    def _prove_units(self) -> None:
        measures = [unknown.unit.measure for unknown in self.rule.unknowns]
        root = self.root.unit.measure
        for row, own in enumerate(measures):
            expected = self.right.measure_at(row, row) * own
            for column, unknown in enumerate(measures):
                right = self.right.measure_at(row, column)
                if not (
                    are_alike(self.left.measure_at(row, column), right * root) and are_alike(right * unknown, expected)
                ):
                    raise DeclarationError(wording.UNITS_DISAGREE(row=row + 1, unknown=self.rule.unknowns[column].key))


@lru_cache(maxsize=128)
def bound_eigenproblem(rule: Eigenproblem, scope: Scope) -> BoundEigenproblem:
    return BoundEigenproblem(rule, scope)
