"""The results of a batch or a sweep: a tally of verdicts, and the first rows as a table."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..messages import Noun, Text, excerpt
from ..messages.wording import many_cases as wording
from ..messages.wording.runs import VERDICTS
from ..results.digits import rounded
from ..tasks.many.answers import Answers
from ..tasks.many.result_table import Cell, ResultColumn, ResultTable
from .words import Words

if TYPE_CHECKING:
    from ..tasks.batch.batch import Batch

_NOTHING = "-"


def tally(answers: Answers, noun: Noun, unusable: Text) -> Text:
    """`30 rows: 12 passed, 18 failed`."""
    refused = answers.count_of(None)
    unchecked = answers.count_of("unchecked")
    parts = []
    if unchecked and unchecked + refused == answers.count:
        parts.append(wording.ALL_UNCHECKED.filled(count=unchecked))
    else:
        for verdict in ("passed", "incomplete", "unchecked", "failed"):
            count = answers.count_of(verdict)
            if count or verdict in ("passed", "failed"):
                parts.append(wording.TALLIES[verdict].filled(count=count))
    if refused:
        parts.append(unusable.filled(count=refused))
    line = Text.joined([noun.counted(answers.count), Text.joined(parts, ", ")], ": ")
    by_answers = answers.count_passed_by_answers()
    return Text.joined([line, wording.BY_ANSWERS.filled(count=by_answers)], "; ") if by_answers else line


def first_rows(columns: Sequence[ResultColumn], table: ResultTable, count: int) -> list[Sequence[Words]]:
    """A heading, then these columns of so many rows, each with its verdict."""
    printed = [[_heading(column), *map(_cell, column.cells(slice(count)))] for column in map(_as_shown, columns)]

    summaries = [table.answers.summary_at(place) for place in range(count)]
    verdicts = [VERDICTS[summary.verdict] if summary.verdict else _NOTHING for summary in summaries]
    printed.append([wording.HEADINGS["verdict"], *verdicts])
    for column in table.columns[len(table.leading) :]:
        if column.heading in ("failed", "not_made", "doubts"):
            # Check ids are ours, and are never cut short as the user's text is.
            checks = [str(cell or _NOTHING) for cell in column.cells(slice(count))]
            printed.append([wording.HEADINGS[column.heading], *checks])
    return list(zip(*printed, strict=True))


def _as_shown(column: ResultColumn) -> ResultColumn:
    """A user's result that has no `unit`, in the unit that its sheet gives it."""
    source = column.source
    if source is None or not (source.quantity.as_typed and source.quantity.shown) or column.values.dtype == object:
        return column
    if source.unit != source.quantity.unit:
        return column
    values = np.asarray(column.values, dtype=float) * source.quantity.as_shown(1.0)
    return column._replace(values=values, source=source._replace(unit=source.quantity.shown_unit))


def _heading(column: ResultColumn) -> Words:
    if column.source is None:
        return wording.HEADINGS.get(column.heading, excerpt(column.heading))
    if not column.source.unit.text:
        return excerpt(column.heading)
    return Text.joined([excerpt(column.source.name), " [", column.source.unit.worded, "]"], "")


def _cell(cell: Cell) -> Words:
    if cell is None:
        return _NOTHING
    if isinstance(cell, float):
        return Text.figure(rounded(cell).text)
    return excerpt(cell)


def main_columns(batch: "Batch", table: ResultTable) -> list[ResultColumn]:
    """The row's name, or else its first cell; then the main results."""
    named = [column for column in table.leading if column.heading == "name"]
    first = named[0] if named else table.leading[0]
    main = batch.shown or [*batch.case.method.results, *batch.base.find]
    results = [column for column in table.leading if column.source and column.source.name in main]
    return [first, *(column for column in results if column is not first)]
