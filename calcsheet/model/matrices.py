"""Matrices whose entries are expressions, bound to a method's quantities with their units proved."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TypeAlias

import numpy as np
from msgspec import Struct

from ..language.arrays import Array, Evaluator, Values
from ..language.parse import parse_expression
from ..language.tree import Node, Num, walk
from ..messages import LANGUAGES, DeclarationError, Text, located
from ..messages.symbols import Symbol
from ..messages.wording import matrices as wording
from ..units import Unit, parse_unit
from .quantity import ANY, Quantity
from .scope import Equation, Scope
from .shared_evaluation import SharedEvaluation

_ZERO = "0"

Place = tuple[int, int]
"""A row and a column, from 0."""


@dataclass(frozen=True, eq=False)
class Matrix:
    """`rows` holds an expression for each entry, and `units` the unit of each. A vector has one column."""

    key: str
    markup: str
    text: Text
    rows: Sequence[Sequence[str]]
    units: Sequence[Sequence[str]]

    @classmethod
    def column(cls, key: str, markup: str, text: Text, entries: Sequence[str], units: Sequence[str]) -> "Matrix":
        return cls(key, markup, text, [[entry] for entry in entries], [[unit] for unit in units])

    def entry(self, row: int, column: int) -> Quantity:
        """One entry as a quantity, whose key is like `K_15`."""
        key = f"{self.key}_{self._place(row, column)}"
        return Quantity(key, self.markup_at(row, column), self.units[row][column], ru="", en="", range=ANY)

    def markup_at(self, row: int, column: int) -> str:
        spellings = []
        for lang in LANGUAGES:
            symbol = Symbol.parse(self.markup, lang)
            subscript = ",".join(filter(None, (symbol.subscript, self._place(row, column))))
            spellings.append(f"{symbol.base.strip('[]')}_{{{subscript}}}")
        return "|".join(spellings)

    def _place(self, row: int, column: int) -> str:
        return f"{row + 1}{column + 1}" if len(self.rows[0]) > 1 else str(row + 1)

    def check_size(self, rows: int, columns: int) -> None:
        for grid in (self.rows, self.units):
            if [len(row) for row in grid] != [columns] * rows:
                raise DeclarationError(wording.WRONG_SIZE(name=self.key, rows=rows, columns=columns))

    def check_symmetry(self) -> None:
        for row, entries in enumerate(self.rows):
            for column, entry in enumerate(entries[:row]):
                if (entry, self.units[row][column]) != (self.rows[column][row], self.units[column][row]):
                    raise DeclarationError(wording.NOT_SYMMETRIC(name=self.key, row=row + 1, column=column + 1))


class Measured(Struct, frozen=True, eq=False, dict=True):
    """An expression that is proved to have a unit, and is evaluated in it."""

    equation: Equation
    unit: Unit

    @property
    def tree(self) -> Node:
        return self.equation.right

    @cached_property
    def working_unit(self) -> Unit:
        """Its own, or SI where its quantities' own units do not balance."""
        (number,) = [part for part in walk(self.equation.left) if isinstance(part, Num)]
        return parse_unit(number.unit)

    @cached_property
    def evaluate(self) -> Evaluator:
        evaluate = self.equation.compile(self.tree)
        factor = self.working_unit.measure.scale / self.unit.measure.scale
        return evaluate if factor == 1 else lambda values: evaluate(values) * factor


@lru_cache(maxsize=1024)
def measured(expression: str, unit: Unit, scope: Scope) -> Measured:
    return Measured(scope.equation(Num("1", unit.text), parse_expression(expression), "auto"), unit)


Operand: TypeAlias = str | Measured
"""A factor's key, or an entry of a matrix."""
Operands: TypeAlias = Mapping[Operand, Array]


class BoundMatrix:
    """Entries that are written alike are worked once."""

    def __init__(self, matrix: Matrix, scope: Scope) -> None:
        self.matrix = matrix
        self.entries: dict[Measured, list[Place]] = {}
        """Those that are not zero, each with its places."""
        for row, expressions in enumerate(matrix.rows):
            for column, expression in enumerate(expressions):
                if expression == _ZERO:
                    continue
                with located(f'{matrix.key}({row + 1}, {column + 1}) ("{expression}")', None):
                    entry = _one_number(expression, parse_unit(matrix.units[row][column]), scope)
                self.entries.setdefault(entry, []).append((row, column))
        self.keys = tuple(dict.fromkeys(key for entry in self.entries for key in entry.equation.keys))
        self.numbers = SharedEvaluation(self.keys, self._numbers).results

    def _numbers(self, values: Values) -> dict[Operand, Array]:
        return {entry: entry.evaluate(values) for entry in self.entries}

    def assembled(self, operands: Operands) -> Array:
        cases = np.broadcast_shapes(*{np.shape(operands[entry]) for entry in self.entries})
        # The cases lie next to each other in memory, since most of the work runs along them.
        assembled = np.zeros((len(self.matrix.rows), len(self.matrix.rows[0]), *cases))
        for entry, places in self.entries.items():
            for place in places:
                assembled[place] = operands[entry]
        return np.moveaxis(assembled, (0, 1), (-2, -1))


@lru_cache(maxsize=128)
def bound_matrix(matrix: Matrix, scope: Scope) -> BoundMatrix:
    """The rules of a method that name one matrix share its evaluation."""
    if matrix.key in scope.quantities:
        raise DeclarationError(wording.NAME_TAKEN(name=matrix.key))
    return BoundMatrix(matrix, scope)


def _one_number(expression: str, unit: Unit, scope: Scope) -> Measured:
    entry = measured(expression, unit, scope)
    if entry.equation.collection:
        raise DeclarationError(wording.ENTRY_OVER_ROWS(expression=expression, rows=entry.equation.collection))
    return entry


@lru_cache(maxsize=128)
def extended(scope: Scope, quantities: tuple[Quantity, ...]) -> Scope:
    """With quantities that exist only within a rule."""
    return Scope({**scope.quantities, **{quantity.key: quantity for quantity in quantities}}, scope.collections)
