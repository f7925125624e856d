"""Reads a table of cases, CSV or XLSX, as people save it: finds its sheet or its separator, and its heading."""

import re
from collections.abc import Sequence
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from ...messages import CalcsheetError, Language, Problem, excerpt
from ...messages.wording import case_tables as wording
from ...model.method import Method
from ..storage.encodings import decode
from ..storage.files import read_bytes
from . import table_body
from .csv_text import count_filled_rows, csv_source, separators_to_try
from .headings import Heading, read_headings
from .source_rows import Source, SourceRow
from .table_body import CaseTable, read_body

MOST_COLUMNS = 1000
LARGEST_TABLE = 256 * 2**20
_HEADING_WITHIN = 50
_SAMPLE = 200_000
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
_ARCHIVE = b"PK\x03\x04"


class _Likeness(NamedTuple):
    """How like a heading a row is. They compare in this order."""

    read: int
    notes: int
    minus_unknown: int


class _HeadedSource(NamedTuple):
    source: Source
    """With the rows under the heading."""
    headings: list[Heading]
    heading_row: SourceRow
    above: Sequence[SourceRow] = ()

    @property
    def likeness(self) -> _Likeness:
        return _likeness(self.headings)


def read_table(path: Path, method: Method | None, lang: Language = "ru") -> CaseTable:
    return parse_table(read_bytes(path, LARGEST_TABLE), str(path), method, lang)


def parse_table(content: bytes, file: str, method: Method | None, lang: Language = "ru") -> CaseTable:
    """Without a method, any word passes for a key. `lang` is for a date whose format leaves it to the system."""
    if content.startswith(_OLD_WORKBOOK):
        raise CalcsheetError(wording.OLD_WORKBOOK(file=file))
    if content.startswith(_ARCHIVE):
        return _from_workbook(content, file, method, lang)
    return _from_text(decode(content, file), file, method)


def _from_workbook(content: bytes, file: str, method: Method | None, lang: Language) -> CaseTable:
    from .workbook import sheets_of  # openpyxl is slow to load.

    sources = sheets_of(content, file, lang, partial(_refuse_if_too_long, method=method))
    sheets = [_headed(source, method) for source in sources]
    if not sheets:
        raise CalcsheetError(wording.NO_VISIBLE_SHEET(file=file))
    with_tables = [sheet for sheet in sheets if sheet.likeness.read]
    without_faults = [sheet for sheet in with_tables if not sheet.likeness.minus_unknown]
    chosen = (without_faults or with_tables or sheets)[0]
    table = _table(chosen, method)
    if len(with_tables) > 1:
        table.warnings.append(wording.SEVERAL_SHEETS(file=file, title=excerpt(chosen.source.title)))
    return table


def _from_text(text: str, file: str, method: Method | None) -> CaseTable:
    def sample(separator: str) -> Source:
        return csv_source(text[:_SAMPLE], separator, file, is_sample=True)

    separator = max(separators_to_try(text), key=lambda separator: _headed(sample(separator), method).likeness)
    if text.count("\n") >= table_body.MOST_ROWS:
        count = count_filled_rows(text, separator, most=table_body.MOST_ROWS + _HEADING_WITHIN + 1)
        _refuse_if_too_long(sample(separator), count, method)
    return _table(_headed(csv_source(text, separator, file), method), method)


def _refuse_if_too_long(source: Source, filled_rows: int, method: Method | None) -> None:
    """Refuse at once, and not after a million rows have been read. Only the top of `source` is read."""
    headed = _headed(source, method)
    if headed.likeness.read and filled_rows - len(headed.above) - 1 > table_body.MOST_ROWS:
        raise CalcsheetError(table_body.too_many_rows(source.file))


def _headed(source: Source, method: Method | None) -> _HeadedSource:
    """The heading is the first of the top rows that names the most keys."""
    top = list(islice(source.rows, _HEADING_WITHIN))
    if not top:
        return _HeadedSource(source, [], SourceRow(1, []))
    candidates = [_as_headings(row, source, method) for row in top]
    place = max(range(len(top)), key=lambda place: _likeness(candidates[place]).read)
    below = source._replace(rows=chain(top[place + 1 :], source.rows))
    return _HeadedSource(below, candidates[place], top[place], top[:place])


def _as_headings(row: SourceRow, source: Source, method: Method | None) -> list[Heading]:
    return read_headings(row.cells[: MOST_COLUMNS + 1], method, source.separator)


def _likeness(headings: Sequence[Heading]) -> _Likeness:
    roles = ["key" if heading.readings else heading.role for heading in headings if heading.text]
    read = roles.count("key") + roles.count("name")
    return _Likeness(read, roles.count("note"), -roles.count("unknown"))


def _table(headed: _HeadedSource, method: Method | None) -> CaseTable:
    file = headed.source.file
    if len(headed.headings) > MOST_COLUMNS and headed.headings[MOST_COLUMNS].text:
        raise CalcsheetError(wording.TOO_MANY_COLUMNS(file=file, most=MOST_COLUMNS))
    if not headed.likeness.read:
        raise CalcsheetError(_no_heading(headed.headings, file, method))
    table = read_body(headed.source, headed.heading_row, headed.headings, method)
    table.warnings[:0] = _values_above(headed, method)
    return table


def _no_heading(first_row: Sequence[Heading], file: str, method: Method | None) -> Problem:
    problem = wording.NO_HEADING(file=file)
    texts = [heading.text for heading in first_row if heading.text]
    if texts:
        problem = problem.with_hints(wording.FIRST_ROW_STARTS(text=excerpt(texts[0])))
    if method and method.sources:
        return problem.with_hints(wording.HEAD_EACH_COLUMN_AS_SHOWN(method=method.id))
    return problem.with_hints(wording.HEAD_EACH_COLUMN())


def _values_above(headed: _HeadedSource, method: Method | None) -> list[Problem]:
    """A title is passed over in silence, but not a value meant for every row, or a smaller table."""
    warnings = []
    for place, row in enumerate(headed.above):
        keys = [heading for heading in _as_headings(row, headed.source, method) if heading.quantity]
        nearby = [cell for each in headed.above[place : place + 2] for cell in each.cells]
        if keys and any(re.match(r"[-+]?\d", cell) or re.search(r"=\s*[-+]?\d", cell) for cell in nearby):
            warnings.append(wording.VALUES_ABOVE_HEADING(keys[0].name, number=row.number))
    return warnings
