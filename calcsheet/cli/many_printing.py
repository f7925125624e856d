"""What `batch` and `sweep` both print: a table of results, a tally of verdicts, and the first of many messages."""

import sys
from collections.abc import Iterable, Sequence

import numpy as np

from ..messages import Noun, Problem, Text, excerpt
from ..messages.wording import many_cases as wording
from ..messages.wording.runs import VERDICTS
from ..results.digits import rounded
from ..tasks.many.answers import Answers
from ..tasks.many.result_table import Cell, ResultColumn, ResultTable
from .printing import Words, complain, print_columns, say, warn

MOST_LINES = 20
_MOST_ROWS = 200
_NOTHING = "-"


def print_json_lines(lines: Iterable[str]) -> None:
    sys.stdout.writelines(f"{line}\n" for line in lines)


def warn_of_first(warnings: Sequence[Problem]) -> None:
    warn(warnings[:MOST_LINES])
    _count_the_rest(warnings)


def complain_of_first(problems: Sequence[Problem]) -> None:
    complain(problems[:MOST_LINES])
    _count_the_rest(problems)


def _count_the_rest(problems: Sequence[Problem]) -> None:
    if len(problems) > MOST_LINES:
        complain([wording.MORE_LIKE_THESE(count=len(problems) - MOST_LINES)])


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
    return Text.joined([noun.counted(answers.count), Text.joined(parts, ", ")], ": ")


def print_results(columns: Sequence[ResultColumn], table: ResultTable) -> None:
    count = min(table.answers.count, _MOST_ROWS)
    print_columns(first_rows(columns, table, count), indent="")
    if table.answers.count > count:
        say(wording.MORE_ROWS.filled(count=table.answers.count - count))
    say("")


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
