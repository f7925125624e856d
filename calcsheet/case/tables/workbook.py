"""Reads the sheets of an XLSX workbook as rows of text, with nothing lost that a person sees in its cells."""

import datetime
import io
import re
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from zipfile import ZipFile

import openpyxl
from openpyxl.cell import ReadOnlyCell

from ...messages import CalcsheetError, Language, library_reason
from ...messages.wording import case_tables as wording
from . import table_body
from .date_formats import shown_date
from .number_formats import FormattedCell, formatted_number
from .source_rows import EXCEL_ROWS, Source, SourceRow, SourceRows
from .workbook_layout import Merge, SheetLayout, book_layout, count_filled_rows, sheet_layout

LARGEST_UNPACKED = 512 * 2**20
_STRICT_NAMESPACE = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


def sheets_of(content: bytes, file: str, lang: Language, check_length: Callable[[Source, int], None]) -> list[Source]:
    """Open the visible sheets. A date is written in `lang` where its format leaves that to the system.

    A very long sheet first goes to `check_length` with its count of rows, to be refused before the slow work starts.
    """
    sources = []
    with _reading(file):
        content = _in_usual_form(content, file)
    with _reading(file), warnings.catch_warnings(action="ignore"), ZipFile(io.BytesIO(content)) as archive:
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
        settings = book_layout(archive)
        for sheet in book.worksheets:
            if sheet.sheet_state != "visible":
                continue
            # Some programs state a sheet's size wrongly.
            sheet.reset_dimensions()
            part = settings.parts[sheet.title]
            if (count := count_filled_rows(archive, part)) > table_body.MOST_ROWS:
                check_length(Source(file, _rows(sheet.iter_rows(), SheetLayout(), file, lang)), count)
            layout = sheet_layout(archive, part)
            source = Source(
                file,
                _rows(sheet.iter_rows(), layout, file, lang),
                title=sheet.title,
                hidden_columns=frozenset(layout.hidden_columns),
                calculated_on_opening=settings.calculated_on_opening,
                saved_uncalculated=settings.saved_uncalculated,
            )
            sources.append(source)
    return sources


def _in_usual_form(content: bytes, file: str) -> bytes:
    """Check the unpacked size, and give a "Strict Open XML" workbook the usual namespaces, which openpyxl needs."""
    with ZipFile(io.BytesIO(content)) as archive:
        size = sum(member.file_size for member in archive.infolist())
        if size > LARGEST_UNPACKED:
            most = LARGEST_UNPACKED // 2**20
            raise CalcsheetError(wording.WORKBOOK_TOO_LARGE(file=file, size=size // 2**20, most=most))
        if "_rels/.rels" not in archive.namelist() or not _STRICT_NAMESPACE.search(archive.read("_rels/.rels")):
            return content
        usual = io.BytesIO()
        with ZipFile(usual, "w") as copy:
            for name in archive.namelist():
                copy.writestr(
                    name, _STRICT_NAMESPACE.sub(rb"http://schemas.openxmlformats.org/\1/2006/", archive.read(name))
                )
    return usual.getvalue()


def _unescaped(text: str) -> str:
    """Decode the characters that a workbook stores as `_xHHHH_`. The usual one is the `_x000D_` of a line break."""
    if "_x" not in text:
        return text
    decoded = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
    # Two escapes may be the halves of one character.
    decoded = decoded.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return re.sub(r"[\x00-\x08\x0e-\x1f]", "", re.sub(r"\r+\n?|[\v\f]", "\n", decoded))


@contextmanager
def _reading(file: str) -> Iterator[None]:
    try:
        yield
    except CalcsheetError:
        raise
    except Exception as error:  # openpyxl and zipfile raise errors of many unrelated types.
        raise CalcsheetError(wording.DAMAGED_WORKBOOK(file=file, reason=library_reason(error))) from None


def _rows(stored: Iterable[Sequence[ReadOnlyCell]], layout: SheetLayout, file: str, lang: Language) -> SourceRows:
    merges = _Merges(layout.merges)
    with _reading(file):
        for number, cells in enumerate(_quietly(stored), 1):
            if number > EXCEL_ROWS:
                raise ValueError("it has more rows than a sheet can")
            row = _row(number, cells, lang)
            row = row._replace(formulas=layout.formulas.get(number, {}), hidden=number in layout.hidden_rows)
            row = merges.applied_to(row)
            if any(row.cells) or not all(row.formulas.values()):
                yield row


def _quietly(stored: Iterable[Sequence[ReadOnlyCell]]) -> Iterator[Sequence[ReadOnlyCell]]:
    """openpyxl warns of each feature that it would lose if it saved the workbook."""
    rows = iter(stored)
    while True:
        with warnings.catch_warnings(action="ignore"):
            row = next(rows, None)
        if row is None:
            return
        yield row


def _row(number: int, cells: Sequence[ReadOnlyCell], lang: Language) -> SourceRow:
    texts = []
    formatted = {}
    struck_out = set()
    for column, cell in enumerate(cells):
        value = cell.value
        text = "" if value is None else _unescaped(str(value)).strip()
        if type(value) in (int, float):
            text = f"{value:.15g}"
            if cell.number_format != "General":
                formatted[column] = formatted_number(value, cell.number_format)
        elif cell.data_type == "d" and value is not None:
            if not isinstance(value, datetime.timedelta):
                text = shown_date(value, cell.number_format, lang) or text
            formatted[column] = FormattedCell(text, is_date=True)
        if text and cell.has_style and cell.font.strike:
            struck_out.add(column)
        texts.append(text)
    return SourceRow(number, texts, formatted, struck_out=frozenset(struck_out))


class _Merges:
    """Gives each row in turn the merged cells that reach into it."""

    def __init__(self, merges: Iterable[Merge]) -> None:
        self._starting: dict[int, list[Merge]] = {}
        for merge in merges:
            self._starting.setdefault(merge.rows.start, []).append(merge)
        self._open: list[tuple[Merge, SourceRow]] = []
        """Each with its first row."""

    def applied_to(self, row: SourceRow) -> SourceRow:
        """A merged cell's value stands in its first column. Whether it counts in the others depends on the heading."""
        self._open = [(merge, top) for merge, top in self._open if row.number in merge.rows]
        self._open += [(merge, row) for merge in self._starting.get(row.number, ())]
        if not self._open or not (any(row.cells) or row.formulas):
            return row

        # LibreOffice keeps what was in the covered cells, though it does not show it.
        cells, formatted, formulas = list(row.cells), dict(row.formatted), dict(row.formulas)
        merged_with = {}
        for merge, top in self._open:
            first = merge.columns.start
            for column in merge.columns:
                if column != first:
                    merged_with[column] = first
                if column < len(cells) and (column != first or top is not row):
                    cells[column] = ""
                    formatted.pop(column, None)
                    formulas.pop(column, None)
        # One case may take up several rows, with all its cells merged down them.
        if any(cells):
            for merge, top in self._open:
                first = merge.columns.start
                cells += [""] * (first + 1 - len(cells))
                cells[first] = top.cell(first)
                if first in top.formatted:
                    formatted[first] = top.formatted[first]
        return row._replace(cells=cells, formatted=formatted, formulas=formulas, merged_with=merged_with)
