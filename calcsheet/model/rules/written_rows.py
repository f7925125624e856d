"""The rule that makes a collection of rows that are written out."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...language.arrays import ZERO, Array, Values
from ..matrices import measured
from ..quantity import index_key
from ..scope import Scope
from .base import Form, Producer, Rule


@dataclass(frozen=True, eq=False)
class WrittenRows(Rule):
    """Each of `rows` holds an expression for each of the `columns`."""

    columns: Sequence[str]
    rows: Sequence[Sequence[str]]
    count: str = field(default="", kw_only=True)
    """The key that holds the number of rows, where other branches have more or fewer.

    Cases that run together have as many rows each, so those with fewer get rows of zeros, which change no sum.
    """

    @property
    def form(self) -> Form:
        return "rows"

    def bind(self, scope: Scope) -> list[Producer]:
        cells = {}
        for column, expressions in zip(self.columns, zip(*self.rows, strict=True), strict=True):
            cells[column] = [measured(expression, scope[column].unit, scope) for expression in expressions]
        index = index_key(str(scope[self.columns[0]].collection))
        inputs = dict.fromkeys(key for column in cells.values() for cell in column for key in cell.equation.keys)

        def evaluate(values: Values) -> dict[str, Array]:
            count = int(np.nanmax(values[self.count])) if self.count else len(self.rows)
            empty = [ZERO] * (count - len(self.rows))
            columns = {index: np.arange(count, dtype=float)}
            for key, column in cells.items():
                stacked = np.stack(np.broadcast_arrays(*(cell.evaluate(values) for cell in column), *empty))
                columns[key] = np.moveaxis(stacked, 0, -1)
            return columns

        return self.together([index, *self.columns], [*inputs, *filter(None, [self.count])], evaluate)
