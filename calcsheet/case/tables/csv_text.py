"""Reads the rows of a CSV file."""

import csv
import io
import re
from itertools import chain, islice

from ...messages import CalcsheetError, library_reason
from ...messages.wording import case_tables as wording
from .source_rows import Source, SourceRow, SourceRows

_SEPARATORS = ";\t,|"
_DECLARED_SEPARATOR = re.compile(r'"?sep=([^\w\n"])"?\n', re.IGNORECASE)
_END = "\ud800"
"""No decoded text holds it."""
_END_OF_A_DOS_FILE = "\x1a"


def separators_to_try(text: str) -> str:
    """The likeliest first. Excel takes a first line `sep=;` for the separator."""
    declared = _DECLARED_SEPARATOR.match(text)
    return declared[1] + _SEPARATORS if declared else _SEPARATORS


def csv_source(text: str, separator: str, file: str, *, is_sample: bool = False) -> Source:
    """A sample may end anywhere, and may be read with the wrong separator, so its faults only end it."""
    return Source(file, _rows(text.rstrip(_END_OF_A_DOS_FILE), separator, file, is_sample), separator)


def count_filled_rows(text: str, separator: str, most: int) -> int:
    """Count the rows that are not empty, up to `most`. A fault in the text counts as 0: reading it will tell more."""
    rows = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        return sum(1 for _ in islice(filter(any, rows), most))
    except csv.Error:
        return 0


def _rows(text: str, separator: str, file: str, is_sample: bool) -> SourceRows:
    # A quotation mark that is never closed swallows the rows after it, and so this last one too.
    lines = chain(io.StringIO(text), ["\n", _END])
    number = 0
    try:
        for cells in csv.reader(lines, delimiter=separator, skipinitialspace=True):
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                raise csv.Error("a quotation mark is not closed")
            number += 1
            stripped = [cell.strip() for cell in cells]
            if any(stripped):
                yield SourceRow(number, stripped)
    except csv.Error as error:
        if not is_sample:
            raise CalcsheetError(wording.NOT_CSV(file=file, number=number + 1, reason=library_reason(error))) from None
