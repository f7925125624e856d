"""What `batch` and `sweep` both print: a table of results, a tally of verdicts, and the first of many messages."""

import sys
from collections.abc import Iterable, Sequence

from ..messages import Problem
from ..messages.wording import many_cases as wording
from ..present.many_cases import first_rows
from ..tasks.many.result_table import ResultColumn, ResultTable
from .printing import complain, print_columns, say, warn

MOST_LINES = 20
_MOST_ROWS = 200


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


def print_results(columns: Sequence[ResultColumn], table: ResultTable) -> None:
    count = min(table.answers.count, _MOST_ROWS)
    print_columns(first_rows(columns, table, count), indent="")
    if table.answers.count > count:
        say(wording.MORE_ROWS.filled(count=table.answers.count - count))
    say("")
