"""Runs a table of cases as `batch` does, and tells how far it has come."""

import io
import re
import time
import zipfile
from collections.abc import Mapping

from ...language.source import to_source
from ...messages import Language, Text, excerpt
from ...messages.wording import batches, values
from ...messages.wording.page import UNIT_IN_THE_HEADING
from ...model import Method
from ...present.many_cases import first_rows, main_columns, tally
from ...tasks.batch.batch import Batch
from ...tasks.batch.reading import parse_batch
from ...tasks.batch.results import result_table
from ...tasks.batch.sheets import file_names, sheet_of_row
from ...tasks.many.base_case import BaseCase
from ...tasks.many.case_summary import CaseSummary
from ...tasks.many.writing import TABLE_WRITERS
from ..exchange import Json, Progress, Reply, json_reply
from .contract import check_format
from .drafts import TypedCase
from .order import Order, encoded
from .telling import Teller

_MOST_ROWS_SHOWN = 200
_MOST_NOTES = 30
_SECONDS_BETWEEN_REPORTS = 0.1


class _Reporter:
    def __init__(self, order: Order, stage: str, total: int) -> None:
        self._order, self._stage, self._total = order, stage, total
        self._due = 0.0
        self(0)

    def __call__(self, done: int) -> None:
        if time.monotonic() >= self._due or done == self._total:
            self._order.report(Progress(self._stage, done, self._total))
            self._due = time.monotonic() + _SECONDS_BETWEEN_REPORTS


def batch(order: Order) -> Reply:
    draft, lang, suffix = TypedCase.of(order), order.lang, order.text("sheets")
    stored = draft.stored
    if suffix:
        check_format(suffix)
    base = BaseCase(stored.data, {}, stored.find, stored.folder)
    worked = parse_batch(base, order.content("table"), excerpt(order.text("file"), 100))
    count = worked.answers.count
    worked.work(_Reporter(order, "rowsDone", count))
    files = {"zip": _sheets(worked, suffix, _Reporter(order, "sheetsDone", count))} if suffix else {}

    results = result_table(worked, lang, with_sheets=bool(suffix))
    for extension, write in TABLE_WRITERS.items():
        files[extension.removeprefix(".")] = b"".join(write(results))
    shown = min(count, _MOST_ROWS_SHOWN)
    columns = main_columns(worked, results)
    # The verdict stands by the name, and the checks under the row, by their titles.
    rows = [[row[0], row[len(columns)], *row[1 : len(columns)]] for row in first_rows(columns, results, shown)]
    titles = _check_titles(worked.case.method, lang)
    teller = Teller(draft.spelling.method, lang)
    return json_reply(
        {
            "tally": tally(worked.answers, batches.ROWS, batches.CANNOT_BE_USED)[lang],
            "table": [[Text.of(cell)[lang] for cell in row] for row in rows],
            "verdicts": [worked.answers.summary_at(place).verdict for place in range(shown)],
            "reasons": [_reasons(worked.answers.summary_at(place), titles, teller) for place in range(shown)],
            "more": count - shown,
            "notes": _notes(worked, shown, teller),
            "files": {extension: encoded(content) for extension, content in files.items()},
        }
    )


def _notes(worked: Batch, shown: int, teller: Teller) -> list[str]:
    """A bare number is refused, as `batch` refuses it: the form's unit may not be that of somebody's table.

    That is said once for its column. What is wrong in a column is told by the key that heads it.
    """
    columns = {column.key: column for column in worked.inputs}
    named = {column.name: column for column in worked.inputs}
    notes: dict[str, None] = {}
    # A doubt stands under the rows that raise it.
    told = {doubt.id for place in range(shown) for doubt in worked.answers.summary_at(place).doubts}
    for problem in (*worked.problems(), *(warning for warning in worked.warnings() if warning.id not in told)):
        key = problem.key or ""
        column = named.get(key) or columns.get(re.sub(r"\.\d+", "", key))
        if column and column.quantity and problem.code == values.UNIT_MISSING.code:
            unit = column.quantity.shown_unit.worded
            notes[UNIT_IN_THE_HEADING.filled(name=column.name, unit=unit)[teller.lang]] = None
        else:
            notes[(Teller(None, teller.lang) if column else teller).told(problem)] = None
        if len(notes) == _MOST_NOTES:
            break
    return list(notes)


def _check_titles(method: Method, lang: Language) -> dict[str, str]:
    """Variants of a check share an id, and a row does not tell which of them it met."""
    variants: dict[str, dict[str, None]] = {}
    for bound in method.contents.checks:
        title = bound.check.text.with_keys()[lang] or to_source(bound.test.tree)
        variants.setdefault(bound.check.id, {})[title] = None
    return {name: " / ".join(titles) for name, titles in variants.items()}


def _reasons(summary: CaseSummary, titles: Mapping[str, str], teller: Teller) -> Json:
    failed = [titles.get(name, name) for name in summary.failed_checks]
    return {
        "failed": [*failed, *(teller.text(failure).removesuffix(".") for failure in summary.failures)],
        "notMade": [titles.get(name, name) for name in summary.not_made],
        "doubts": [teller.doubt_data(doubt) for doubt in summary.doubts],
    }


def _sheets(worked: Batch, suffix: str, report: _Reporter) -> bytes:
    """An archive with a sheet for each row that has one."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for place, name in enumerate(file_names(worked.names, worked.table.numbers, suffix)):
            if not worked.answers.summary_at(place).problems:
                made = sheet_of_row(worked, place, suffix)
                if isinstance(made, bytes):
                    archive.writestr(name, made)
                    worked.sheets[place] = name
                else:
                    worked.answers.record(place, CaseSummary.refused(made))
            report(place + 1)
    return content.getvalue()
