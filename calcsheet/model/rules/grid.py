"""The rule that makes rows of every combination of some lists."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass

import numpy as np

from ...language.arrays import TOLERANCE, Array, Values
from ...language.tree import Sym
from ...messages import Text
from ..quantity import index_key
from ..scope import Scope
from .base import Form, Producer, Rule


@dataclass(frozen=True, eq=False)
class Grid(Rule):
    """Makes a collection's rows from every combination of some lists. `axes` maps columns to the lists."""

    axes: Mapping[str, str]
    _: KW_ONLY
    distinct: bool = False
    """An entry that a list repeats counts once."""

    @property
    def form(self) -> Form:
        return "rows"

    @property
    def heading(self) -> Text | None:
        return super().heading or Text("Расчётные сочетания", "Combinations")

    def index(self, scope: Scope) -> str:
        return index_key(str(scope[next(iter(self.axes))].collection))

    def copied_from(self, key: str, row: int, values: Values) -> tuple[str, int] | None:
        rows_taken = {}
        for column, source in self.axes.items():
            entries = np.atleast_1d(values[source])
            rows_taken[column] = np.flatnonzero(~_repeats(entries)) if self.distinct else np.arange(len(entries))
        places = np.unravel_index(row, [len(rows) for rows in rows_taken.values()])
        return self.axes[key], int(rows_taken[key][places[list(self.axes).index(key)]])

    def bind(self, scope: Scope) -> list[Producer]:
        index = self.index(scope)
        readers = {}
        for column, source in self.axes.items():
            in_columns_unit = scope.equation(Sym(source), Sym(source), {source: scope[column].unit_text})
            readers[column] = in_columns_unit.compile(Sym(source))

        def evaluate(values: Values) -> dict[str, Array]:
            lists = {column: np.atleast_1d(read(values)) for column, read in readers.items()}
            if self.distinct:
                lists = {column: _without_repeats(entries) for column, entries in lists.items()}
            places = np.indices([entries.shape[-1] for entries in lists.values()]).reshape(len(lists), -1)
            columns = {column: lists[column][..., place] for column, place in zip(lists, places, strict=True)}
            return {index: np.arange(places.shape[1], dtype=float), **columns}

        return self.together([index, *self.axes], list(self.axes.values()), evaluate)


def _without_repeats(entries: Array) -> Array:
    """Cases that run together have as many rows each, so an entry that only some of them repeat is left empty there."""
    repeats = _repeats(entries)
    always = repeats.reshape(-1, repeats.shape[-1]).all(axis=0)
    return np.where(repeats, np.nan, entries)[..., ~always]


def _repeats(entries: Array) -> Array:
    alike = np.isclose(entries[..., :, None], entries[..., None, :], rtol=TOLERANCE, atol=0)
    return np.asarray(np.tril(alike, -1).any(axis=-1))
