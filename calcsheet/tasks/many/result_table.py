"""The answers of a batch or a sweep as one table: a heading, then a row for each case."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np

from ...messages import Language, Text
from .answers import Answers, ValueColumn
from .arrays import Integers, Values, objects

Cell: TypeAlias = str | float | bool | None
"""None is an empty one."""

_CELLS_AT_ONCE = 500_000


class ResultColumn(NamedTuple):
    heading: str
    values: Values
    places: Integers | None = None
    """If it is given, each case takes the value at its place here."""
    source: ValueColumn | None = None
    """If it is the column of a quantity."""

    @classmethod
    def of(cls, column: ValueColumn) -> "ResultColumn":
        return cls(column.heading, column.values, source=column)

    def block(self, cases: slice) -> Values:
        if self.places is None:
            return self.values[cases]
        return self.values[self.places[cases]]

    def cells(self, cases: slice) -> list[Cell]:
        counts = self.source is not None and self.source.quantity.range.discrete
        return [_cell(value, counts) for value in self.block(cases).tolist()]


def _cell(value: Cell, counts: bool) -> Cell:
    if not isinstance(value, float):
        return None if value == "" else value
    if math.isnan(value):
        return None
    return int(value) if counts and value.is_integer() else value


@dataclass(frozen=True)
class ResultTable:
    leading: Sequence[ResultColumn]
    """The inputs and the results, which stand before the columns of the verdict."""
    answers: Answers
    errors: Sequence[Text | None]
    """What stands under `error`, for each of the answers' summaries."""
    lang: Language
    """Of its sentences. Headings, keys and verdicts are for programs, and are never translated."""

    @cached_property
    def columns(self) -> list[ResultColumn]:
        summaries = self.answers.summaries
        verdicts: dict[str, list[Cell]] = {
            "passed": [summary.passed for summary in summaries],
            "failed": [Text.joined(summary.failed, "; ")[self.lang] for summary in summaries],
            "not_made": ["; ".join(summary.not_made) for summary in summaries],
            "error": [error[self.lang] if error else None for error in self.errors],
            "verdict": [summary.verdict for summary in summaries],
            "doubts": ["; ".join(summary.open_doubts) for summary in summaries],
        }
        in_use = np.unique(self.answers.summary_numbers).tolist()
        if not any(verdicts["not_made"]):
            del verdicts["not_made"]
        if not any(verdicts["doubts"][number] for number in in_use):
            del verdicts["doubts"]
        columns = list(self.leading)
        for heading, cells in verdicts.items():
            columns.append(ResultColumn(heading, objects(cells), self.answers.summary_numbers))
        return columns

    def blocks(self) -> Iterator[slice]:
        """The cases, so many at a time as can be held as text."""
        size = max(1, _CELLS_AT_ONCE // len(self.columns))
        for start in range(0, self.answers.count, size):
            yield slice(start, start + size)

    def rows(self) -> Iterator[tuple[Cell, ...]]:
        for cases in self.blocks():
            yield from zip(*(column.cells(cases) for column in self.columns), strict=True)
