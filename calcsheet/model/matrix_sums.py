"""One side of a system of equations: a sum of matrices, each with its factor."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ..language.arrays import NOTHING, Array, Values
from ..language.balance import measure
from ..language.evaluate import compile_tree
from ..language.parse import parse_expression
from ..language.tree import Add, Div, Mul, Neg, Node, Sym, keys_in
from ..messages import DeclarationError
from ..messages.wording import matrices as wording
from ..units import Measure, parse_unit
from .matrices import Matrix, Operand, Operands, bound_matrix
from .quantity import ANY, Quantity
from .scope import Scope

IMAGINARY_UNIT = Quantity("j", "j", ru="мнимая единица", en="the imaginary unit", range=ANY)
IMAGINARY_VALUE: Values = {IMAGINARY_UNIT.key: np.array(1j)[()]}


class MatrixSum:
    """Matrices, each with a factor, such as `K * (1 + j * eta) - omega**2 * M`. The factors are taken in SI."""

    def __init__(self, expression: str, matrices: Sequence[Matrix], scope: Scope, size: tuple[int, int]) -> None:
        self.tree = parse_expression(expression)
        named = keys_in(self.tree)
        used = [matrix for matrix in matrices if matrix.key in named]
        for matrix in used:
            matrix.check_size(*size)
        self.matrices = {matrix.key: bound_matrix(matrix, scope) for matrix in used}
        if self._degree(self.tree) != 1:
            raise DeclarationError(wording.NO_MATRIX(expression=expression))
        self.is_complex = IMAGINARY_UNIT.key in named
        self._factors = {key: scope[key] for key in named if key not in (*self.matrices, IMAGINARY_UNIT.key)}
        for quantity in self._factors.values():
            if quantity.collection:
                raise DeclarationError(wording.ENTRY_OVER_ROWS(expression=expression, rows=quantity.collection))
        self.keys = (*self._factors, *(key for bound in self.matrices.values() for key in bound.keys))
        scales = {key: quantity.unit.measure.scale for key, quantity in self._factors.items()}
        self._combine = compile_tree(self.tree, factors=scales)
        self._measures: dict[tuple[str, ...], Measure] = {}

    def measure_at(self, row: int, column: int) -> Measure:
        """Raises unless all its terms are in one unit there."""
        units = {key: bound.matrix.units[row][column] for key, bound in self.matrices.items()}
        if tuple(units.values()) not in self._measures:
            self._measures[tuple(units.values())] = self._measure(units)
        return self._measures[tuple(units.values())]

    def operands(self, values: Values) -> dict[Operand, Array]:
        """The numbers that it is made of, each over the cases in which it varies."""
        operands: dict[Operand, Array] = {key: values.get(key, NOTHING) for key in self._factors}
        for bound in self.matrices.values():
            operands.update(bound.numbers(values))
        return operands

    def assembled(self, operands: Operands) -> Array:
        terms = {key: bound.assembled(operands) for key, bound in self.matrices.items()}
        for key in self._factors:
            terms[key] = np.asarray(operands[key])[..., np.newaxis, np.newaxis]
        return self._combine({**terms, **IMAGINARY_VALUE})

    def _measure(self, units: Mapping[str, str]) -> Measure:
        measures = {key: Measure(quantity.unit.measure.dimension) for key, quantity in self._factors.items()}
        measures |= {key: parse_unit(unit).measure for key, unit in units.items()}
        measures[IMAGINARY_UNIT.key] = Measure()
        return measure(self.tree, measures.__getitem__)

    def _degree(self, node: Node) -> float:
        """How many matrices each of its terms has as factors. NaN if they differ, or it is no sum of products."""
        match node:
            case Sym(key):
                return int(key in self.matrices)
            case Neg(operand):
                return self._degree(operand)
            case Mul(factors):
                return sum(map(self._degree, factors))
            case Div(top, bottom) if self._degree(bottom) == 0:
                return self._degree(top)
            case Add(terms) if len(set(map(self._degree, terms))) == 1:
                return self._degree(terms[0])
        return 0 if self.matrices.keys().isdisjoint(keys_in(node)) else math.nan


def are_alike(first: Measure, second: Measure) -> bool:
    return first.dimension == second.dimension and math.isclose(first.scale, second.scale, rel_tol=1e-9)
