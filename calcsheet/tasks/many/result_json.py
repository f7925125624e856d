"""Writes a table of results as JSON, a case at a time."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from ...messages import Problem
from ...results.summary import JSON_FORMAT
from .result_table import Cell, ResultTable


def json_lines(
    table: ResultTable,
    name: str,
    warnings: Iterable[Problem],
    warnings_at: Callable[[int], Iterable[Problem]],
    label_at: Callable[[int], Mapping[str, object]] = lambda place: {},
) -> Iterator[str]:
    """One object in ASCII, with a line for each case in its list `name`."""
    answers, lang = table.answers, table.lang
    yield f'{{"format": {JSON_FORMAT}, "{name}": ['
    for place, row in enumerate(table.rows()):
        summary = answers.summary_at(place)
        error = table.errors[int(answers.summary_numbers[place])]
        case = {
            **label_at(place),
            "values": _values(table, row),
            "passed": summary.passed,
            "verdict": summary.verdict,
            "failed": [reason[lang] for reason in summary.failed],
            "not_made": summary.not_made,
            "error": error[lang] if error else None,
            "problems": [problem.to_data(lang) for problem in summary.problems],
            "warnings": [warning.to_data(lang) for warning in warnings_at(place)],
            "doubts": [doubt.to_data(lang) for doubt in summary.doubts],
        }
        line = json.dumps(case, allow_nan=False)
        yield line if place + 1 == answers.count else f"{line},"
    all_warnings = json.dumps([warning.to_data(lang) for warning in warnings])
    yield f'], "warnings": {all_warnings}}}'


def _values(table: ResultTable, row: Sequence[Cell]) -> dict[str, object]:
    values: dict[str, object] = {}
    for column, cell in zip(table.columns, row, strict=True):
        source = column.source
        if source is None or cell is None:
            continue
        is_unread = isinstance(cell, str) and not source.quantity.options
        if not is_unread:
            values[source.name] = {"value": cell, "unit": source.unit.text}
    return values
