"""Makes a batch of a case and a table, or says all that is wrong with the table's heading."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ...case import Case
from ...case.storage.files import read_bytes
from ...case.tables.bare_numbers import with_unit
from ...case.tables.case_table import LARGEST_TABLE, parse_table
from ...case.tables.heading_faults import heading_faults
from ...messages import CalcsheetError, Collector
from ...messages.wording import case_tables as wording
from ..many.base_case import BaseCase, shown_names
from .batch import Batch

_MOST_ROWS_TRIED = 20


def read_batch(base: BaseCase, path: Path, shown: Sequence[str] = ()) -> Batch:
    return parse_batch(base, read_bytes(path, LARGEST_TABLE), str(path), shown)


def parse_batch(base: BaseCase, content: bytes, file: str, shown: Sequence[str] = ()) -> Batch:
    """`file` is what messages call the table."""
    case = _sample(base, content, file)
    table = parse_table(content, file, case.method, case.sheet.lang)

    faults = Collector()
    for problem in heading_faults(table.headings, case, base.takes_typed_unit, file):
        faults.add(problem)
    if not table.rows:
        faults.add(wording.NO_ROWS(file=file))
    with faults.collecting():
        names = shown_names(case, shown)
    faults.raise_if_any()
    return Batch(base, case, table, names)


def _sample(base: BaseCase, content: bytes, file: str) -> Case:
    try:
        return base.load({})
    except CalcsheetError:
        # The units of the user's own formulas may rest on values that only the table gives.
        if case := _with_a_row(base, content, file):
            return case
        raise


def _with_a_row(base: BaseCase, content: bytes, file: str) -> Case | None:
    try:
        table = parse_table(content, file, None)
    except CalcsheetError:
        return None
    for row in table.rows[:_MOST_ROWS_TRIED]:
        values = {}
        for heading, cell in zip(table.headings, row, strict=True):
            if cell and heading.role == "key":
                values[heading.name] = with_unit(cell, heading.unit)
        with suppress(CalcsheetError):
            return base.load(values)
    return None
