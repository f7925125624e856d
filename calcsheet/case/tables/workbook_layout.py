"""What openpyxl does not tell of a workbook that it reads a row at a time: merges, hidden lines, and formulas.

They are taken from the workbook's own XML, since reading it whole would take gigabytes for a large table.
"""

import posixpath
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from openpyxl.utils import coordinate_to_tuple, range_boundaries

_EXCEL_COLUMNS = 2**14
_END_OF_FILLED_ROW = re.compile(rb"</(?:v|is)></c>(?:<c [^<>]*/>)*</row>")


class Merge(NamedTuple):
    """Columns count from 0, and rows from 1."""

    columns: range
    rows: range


@dataclass
class SheetLayout:
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    formulas: dict[int, dict[int, bool]] = field(default_factory=dict)
    """By row and column: whether the formula's result is stored."""


class BookLayout(NamedTuple):
    parts: Mapping[str, str]
    """The name in the archive of each sheet, by its title."""
    calculated_on_opening: bool
    saved_uncalculated: bool


def book_layout(archive: ZipFile) -> BookLayout:
    main = next(part for kind, part in _relations(archive, "").values() if kind.endswith("/officeDocument"))
    book = ElementTree.fromstring(archive.read(main))
    relations = _relations(archive, main)
    parts = {}
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        for attribute, value in sheet.attrib.items():
            if attribute.endswith("}id") and value in relations:
                parts[sheet.attrib["name"]] = relations[value][1]

    element = book.find("{*}calcPr")
    settings = {} if element is None else element.attrib
    is_manual = settings.get("calcMode") == "manual" and not _is_true(settings.get("calcOnSave", "1"))
    is_unfinished = not _is_true(settings.get("calcCompleted", "1"))
    return BookLayout(parts, _is_true(settings.get("fullCalcOnLoad")), is_manual or is_unfinished)


def _relations(archive: ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the name of each part that this one refers to, by its id."""
    folder, name = posixpath.split(part)
    relations = {}
    for relation in ElementTree.fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels"))):
        target = posixpath.normpath(posixpath.join(folder, relation.attrib["Target"]))
        relations[relation.attrib["Id"]] = (relation.attrib["Type"], target.lstrip("/"))
    return relations


def _is_true(flag: str | None) -> bool:
    return flag in ("1", "true")


def count_filled_rows(archive: ZipFile, part: str) -> int:
    """Count a sheet's rows that hold a value, without parsing it. Unusual markup makes the count too low, not high."""
    count, rest = 0, b""
    with archive.open(part) as markup:
        while block := markup.read(2**22):
            rows, end, rest = (rest + block).rpartition(b"</row>")
            count += len(_END_OF_FILLED_ROW.findall(rows + end))
    return count


def sheet_layout(archive: ZipFile, part: str) -> SheetLayout:
    reader = _SheetReader()
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler = reader.start
    parser.CharacterDataHandler = reader.text
    with archive.open(part) as markup:
        parser.ParseFile(markup)
    return reader.layout


class _SheetReader:
    """Follows a sheet's elements in their order: a `row`, its cells `c`, and a cell's formula `f` and value `v`."""

    def __init__(self) -> None:
        self.layout = SheetLayout()
        self._element = ""
        self._row = 0
        self._cell: Mapping[str, str] = {}
        # A row or a cell may leave its address out, and then follows the one before it.
        self._last_address = ""
        self._cells_since = 0
        self._formula_column: int | None = None

    def start(self, name: str, attributes: Mapping[str, str]) -> None:
        namespace, _, element = name.rpartition(" ")
        self._element = element
        if element == "c":
            self._start_cell(attributes)
        elif element == "v":
            # A formula may well give empty text, but no empty number.
            if self._cell.get("t") == "str":
                self._note_result()
        elif element == "row" and "spreadsheetml" in namespace:
            self._start_row(attributes)
        elif element == "f" and "spreadsheetml" in namespace:
            self._start_formula()
        elif element == "col" and "min" in attributes and _is_hidden(attributes, "width"):
            last = min(int(attributes["max"]), _EXCEL_COLUMNS)
            self.layout.hidden_columns.update(range(max(int(attributes["min"]) - 1, 0), last))
        elif element == "mergeCell":
            left, top, right, bottom = range_boundaries(attributes["ref"])
            self.layout.merges.append(Merge(range(left - 1, right), range(top, bottom + 1)))

    def text(self, text: str) -> None:
        if self._element in ("v", "t") and text.strip():
            self._note_result()

    def _start_row(self, attributes: Mapping[str, str]) -> None:
        self._row = int(float(attributes.get("r", self._row + 1)))
        self._last_address = ""
        self._cells_since = 0
        if _is_hidden(attributes, "ht"):
            self.layout.hidden_rows.add(self._row)

    def _start_cell(self, attributes: Mapping[str, str]) -> None:
        self._cell = attributes
        self._formula_column = None
        self._cells_since += 1
        if "r" in attributes:
            self._last_address = attributes["r"]
            self._cells_since = 0

    def _start_formula(self) -> None:
        last_addressed = coordinate_to_tuple(self._last_address)[1] if self._last_address else 0
        column = last_addressed + self._cells_since - 1
        self._formula_column = column
        self.layout.formulas.setdefault(self._row, {})[column] = False

    def _note_result(self) -> None:
        if self._formula_column is not None:
            self.layout.formulas[self._row][self._formula_column] = True


def _is_hidden(attributes: Mapping[str, str], size: str) -> bool:
    return _is_true(attributes.get("hidden")) or float(attributes.get(size, 1)) == 0
