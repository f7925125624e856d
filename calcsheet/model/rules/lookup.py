"""The rule that reads one row of a table."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple

import numpy as np

from ...language.arrays import NOTHING, Array, Evaluator, Values, absent_like, is_word, per_row
from ...language.evaluate import compile_tree
from ...language.parse import parse_expression
from ...language.tree import Sym
from ...messages import Text
from ..quantity import Quantity
from ..scope import Scope
from ..table import Table
from .base import Form, Producer, Rule

_NO_ROW = -1


class _RowFinder(NamedTuple):
    inputs: Sequence[str]
    row: Evaluator


@dataclass(frozen=True, eq=False)
class Lookup(Rule):
    """Reads values from one row of a table. This one reads `k_z` from the row of the chosen spring:

        Lookup("maker.k_z", SPRINGS, {"k_z": "stiffness"}, by="spring")

    Attributes:
        table: the `Table` to read.
        gives: for each key that it finds, the name of the column.
        by: a key whose value selects the row. The table must have a column of the same name.
        where: a condition that the row must meet. In it, `row.X` is the row's cell in column X.
        least: if several rows match, take the one for which this expression is smallest. By default, the first.
    """

    table: Table
    gives: Mapping[str, str]
    _: KW_ONLY
    by: str = ""
    where: str = ""
    least: str = ""

    @property
    def tables(self) -> Sequence[Table]:
        return (self.table,)

    @property
    def form(self) -> Form:
        return "listing"

    @property
    def chosen_by(self) -> str:
        return self.by

    def bind(self, scope: Scope) -> list[Producer]:
        collection = scope[next(iter(self.gives))].collection
        finder = self._by_condition(scope, collection) if self.where or self.least else self._by_name(scope, collection)
        columns = {}
        for key, name in self.gives.items():
            cells = self.table.column(name, scope[key].unit)
            # No row lands on one more cell, which is empty.
            columns[key] = np.append(cells, absent_like(cells))

        def evaluate(values: Values) -> dict[str, Array]:
            row = finder.row(values)
            return {key: cells[row] for key, cells in columns.items()}

        return self.together(list(self.gives), finder.inputs, evaluate, "stepwise")

    @property
    def _name_column(self) -> str:
        return self.by.rpartition(".")[2]

    def _by_name(self, scope: Scope, collection: str | None) -> _RowFinder:
        names, first_rows = np.unique(self.table.column(self._name_column), return_index=True)
        read = compile_tree(Sym(self.by), scope.columns, rows=collection is not None)

        def row(values: Values) -> Array:
            name = read(values)
            if is_word(name) != is_word(names):
                return np.array(_NO_ROW)
            place = np.minimum(np.searchsorted(names, name), len(names) - 1)
            return np.where(names[place] == name, first_rows[place], _NO_ROW)

        return _RowFinder([self.by], row)

    def _by_condition(self, scope: Scope, collection: str | None) -> _RowFinder:
        inside = self._scope_with_columns(scope)
        cells = {f"row.{name}": column.cells for name, column in self.table.columns.items()}
        tests = []
        if self.by:
            tests.append(f"{self.by} == row.{self._name_column}")
        if self.where:
            tests.append(f"({self.where})")
        matches = inside.condition(" and ".join(tests) or "0 == 0", collection="row")
        # Binding it as a condition proves its units.
        ranking = inside.condition(f"({self.least or 0}) >= 0", collection="row")
        rank = ranking.compile(parse_expression(self.least or "0"))
        inputs = [key for key in dict.fromkeys((*matches.keys, *ranking.keys)) if key not in cells]

        def row(values: Values) -> Array:
            seen = dict(cells)
            for key in inputs:
                value = values.get(key, NOTHING)
                seen[key] = per_row(value) if collection and key not in scope.columns else value
            ranks = np.where(matches.truth(seen) == 1, rank(seen), np.inf)
            ranks = np.where(np.isnan(ranks), np.inf, ranks)
            return np.where(np.isfinite(ranks.min(axis=-1)), ranks.argmin(axis=-1), _NO_ROW)

        return _RowFinder(inputs, row)

    def _scope_with_columns(self, scope: Scope) -> Scope:
        """Seen from the table, each row of a collection is one more case: only the table's own columns are columns."""
        quantities = {
            key: Quantity("", quantity.markup, quantity.unit_text, ru="", en="", options=quantity.options)
            for key, quantity in scope.quantities.items()
        }
        for name, (cells, unit) in self.table.columns.items():
            words = {str(word): Text(word, word) for word in cells} if is_word(cells) else {}
            quantities[f"row.{name}"] = Quantity(f"row.{name}", name, unit.text, ru=name, en=name, options=words)
        return Scope(quantities)
