"""A document's table, kept as a CSV file beside its pack."""

import csv
import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..language.arrays import Array
from ..messages import DeclarationError, Text, suggest
from ..messages.wording import declarations as wording
from ..units import ONE, Unit, conversion, parse_unit


class Column(NamedTuple):
    cells: Array
    unit: Unit


@dataclass(frozen=True, eq=False)
class Table:
    """A heading is `k_z [kgf/cm]` for numbers, `i []` for pure numbers, and a bare name for words.

    An empty cell has no value; `inf` is an open bound. `label` is how a sheet cites it: «табл. 4», "table 4".
    """

    id: str
    path: Path
    _: KW_ONLY
    label: Text
    title: Text

    @cached_property
    def columns(self) -> Mapping[str, Column]:
        with self.path.open(encoding="utf-8", newline="") as file:
            headings, *rows = csv.reader(file)
        columns = {}
        for heading, cells in zip(headings, zip(*rows, strict=True), strict=True):
            numeric = re.fullmatch(r"(\w+) \[(.*)\]", heading)
            array = np.array([float(cell or "nan") for cell in cells] if numeric else cells)
            array.flags.writeable = False
            columns[numeric[1] if numeric else heading] = Column(array, parse_unit(numeric[2]) if numeric else ONE)
        return columns

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())).cells)

    def column(self, name: str, unit: Unit | None = None) -> Array:
        """A column's cells, in `unit` if one is named."""
        if name not in self.columns:
            raise DeclarationError(wording.NO_COLUMN(table=self.id, name=name).with_hints(suggest(name, self.columns)))
        cells, own_unit = self.columns[name]
        if unit is None or unit == own_unit:
            return cells
        found = conversion(own_unit, unit)
        if found is None:
            raise DeclarationError(
                wording.COLUMN_UNIT(table=self.id, name=name, own=own_unit.worded, wanted=unit.worded)
            )
        return np.array([float(f"{cell * found.factor:.14g}") for cell in cells])

    def first_column(self, unit: Unit | None = None) -> Array:
        return self.column(next(iter(self.columns)), unit)

    def names_by(self, *ranks: str) -> list[str]:
        """The words of the first column, in ascending order of these columns."""
        rows = zip(*map(self.column, ranks), self.first_column(), strict=True)
        return [str(name) for *_, name in sorted(rows)]

    def options(self, name: str) -> dict[str, Text]:
        """A column of words as the options of a choice, worded by the columns `ru` and `en` if there are such."""
        ru, en = (self.column(lang if lang in self.columns else name) for lang in ("ru", "en"))
        return {str(word): Text(str(ru[i]), str(en[i]), literal=True) for i, word in enumerate(self.column(name))}
