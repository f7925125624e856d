"""The rule that makes a collection of a table's rows."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...language.arrays import Values
from ..scope import Scope
from ..table import Table
from .base import Producer
from .grid import Grid


@dataclass(frozen=True, eq=False)
class Rows(Grid):
    """Makes a collection's rows from a table's. Here `axes` maps columns to the table's columns."""

    table: Table

    @property
    def tables(self) -> Sequence[Table]:
        return (self.table,)

    def copied_from(self, key: str, row: int, values: Values) -> None:
        return None

    def bind(self, scope: Scope) -> list[Producer]:
        columns = {self.index(scope): np.arange(len(self.table), dtype=float)}
        for key, name in self.axes.items():
            columns[key] = self.table.column(name, scope[key].unit)
        return self.together(list(columns), (), lambda _: columns)
