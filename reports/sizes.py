"""Refuses a sheet that would take more memory than a computer has, before any of it is laid out."""

from calcsheet.messages import CalcsheetError
from calcsheet.messages.wording import writers as wording
from calcsheet.results.trace import Trace

MOST_FIGURES = 25_000
"""Typst holds all the pages at once, and takes about 0.1 MB for each figure of a column with its line."""


def check_size(subject: object, format: str) -> None:
    """Refuse a calculation that is too long, or a task's findings that print such a one."""
    trace = getattr(subject, "trace", subject)
    if not isinstance(trace, Trace):
        return
    columns = (value.magnitude for value in trace.values.values() if isinstance(value.magnitude, tuple))
    figures = sum(len(column) - column.count(None) for column in columns)
    if figures > MOST_FIGURES:
        raise CalcsheetError(wording.SHEET_TOO_LONG(count=figures, limit=MOST_FIGURES, format=format))
