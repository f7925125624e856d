"""Reads a catalogue: a table with headings as in a batch, and a row for each isolator."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...messages import CalcsheetError, Collector, Problem, Text, excerpt, grouped, listed, located, suggest
from ...messages.wording import case_tables
from ...messages.wording import catalogues as wording
from ...model.catalogue import DEFLECTION, PRICE, OwnTable
from ...model.method import Catalogue, Method
from ...model.quantity import Quantity
from ...model.table import Column
from ...units import ONE
from ..data import MOST_ROWS
from ..storage.stored import CATALOGUE
from ..values.choices import folded
from ..values.entries import read_entry
from .bare_numbers import with_unit
from .case_table import parse_table
from .catalogue_stiffness import with_stiffness
from .heading_faults import check_unit, two_readings
from .headings import Heading
from .table_body import CaseTable
from .thousands import decimal_marks_in, with_thousands_judged

_FILE = CATALOGUE.key
"""What messages call it. A warning prints on the sheet, which must be the same when it is made from its own copy."""
_LONGEST_NAME = 60
_MOST_TOLD = 20


def read_catalogue(content: bytes, method: Method, catalogue: Catalogue) -> tuple[OwnTable, tuple[Problem, ...]]:
    """With the warnings about it."""
    keys = (catalogue.choice, *catalogue.required, *catalogue.optional)
    quantities = [*(method[key] for key in keys), *catalogue.other_columns]
    method = replace(method, quantities=quantities, collections=(), sources=())
    table = _parsed(content, method, catalogue)
    faults = list(_faults_of_heading(table.headings, method, catalogue))
    if not table.rows:
        faults.append(wording.NO_ROWS())
    if len(table.rows) > MOST_ROWS:
        faults.append(wording.TOO_LONG(most=grouped(MOST_ROWS)))
    if faults:
        raise CalcsheetError(*faults)

    rows = _RowReader(table, catalogue)
    for place in range(len(table.rows)):
        rows.read(place)
        if len(rows.faults.problems) > _MOST_TOLD:
            raise CalcsheetError(*rows.faults.problems[:_MOST_TOLD], wording.MORE_FAULTS())
    rows.faults.raise_if_any()

    cells = {catalogue.choice: Column(np.array(rows.names), ONE)}
    for key, figures in rows.figures.items():
        cells[key] = Column(np.array(figures), method[key].unit)
    own = OwnTable(
        CATALOGUE.key, Path(_FILE), label=wording.LABEL, title=wording.TITLE, cells=cells, doubted=rows.doubted
    )
    warnings = [*table.warnings, *rows.warnings][:_MOST_TOLD]
    return with_stiffness(own, method, catalogue), tuple(
        warning.at(wording.TITLE, CATALOGUE.key) for warning in warnings
    )


def _parsed(content: bytes, method: Method, catalogue: Catalogue) -> CaseTable:
    """The names may be headed by the key of the choice too, as in the method's own table."""
    try:
        table = parse_table(content, _FILE, method)
    except CalcsheetError as error:
        if error.problems[0].code != case_tables.NO_HEADING.code:
            raise
        raise CalcsheetError(_with_the_columns(case_tables.NO_HEADING(file=_FILE), method, catalogue)) from None
    for place, heading in enumerate(table.headings):
        if heading.role == "key" and heading.name == catalogue.choice:
            table.headings[place] = Heading(heading.text, "name", "name")
        elif heading.name == PRICE.key:
            # Prices are only compared, so the currency in the heading is not read.
            table.headings[place] = replace(heading, unit="")
    return table


def _faults_of_heading(headings: Sequence[Heading], method: Method, catalogue: Catalogue) -> Iterator[Problem]:
    known = ("name", *catalogue.required, *catalogue.optional, *(each.key for each in catalogue.other_columns))
    seen: set[str] = set()
    for heading in headings:
        if heading.role == "note":
            continue
        if heading.readings:
            yield two_readings(heading)
        elif heading.role == "unknown" or heading.name not in known:
            problem = wording.UNKNOWN_COLUMN(heading=excerpt(heading.text))
            yield problem.with_hints(suggest(heading.name, known))
        elif heading.name in seen:
            yield case_tables.TWO_COLUMNS(file=_FILE, name=heading.name)
        elif heading.quantity and heading.unit:
            faults = Collector()
            with faults.collecting(), located(wording.COLUMN.filled(heading=excerpt(heading.text))):
                check_unit(heading, heading.quantity)
            yield from faults.problems
        seen.add(heading.name)
    if catalogue.deflection and DEFLECTION.key in seen:
        seen.update(catalogue.deflection.stiffnesses)
    if missing := [key for key in ("name", *catalogue.required) if key not in seen]:
        yield _with_the_columns(wording.LACKS_COLUMNS(keys=listed(missing)), method, catalogue)


def _with_the_columns(problem: Problem, method: Method, catalogue: Catalogue) -> Problem:
    headings = [Text.joined([key, " [", method[key].shown_unit.worded, "]"], "") for key in catalogue.required]
    more = [*catalogue.optional, *[PRICE.key] * catalogue.takes_price]
    return problem.with_hints(
        wording.THE_COLUMNS(heading=Text.joined(["name", *headings], "; ")),
        wording.OR_THE_DEFLECTION() if catalogue.deflection else None,
        wording.OPTIONAL_COLUMNS(keys=listed(more)) if more else None,
    )


class _RowReader:
    def __init__(self, table: CaseTable, catalogue: Catalogue) -> None:
        self.table = table
        self.catalogue = catalogue
        self.faults = Collector()
        self.warnings: list[Problem] = []
        self.doubted: list[str] = []
        self.names: list[str] = []
        self.figures: dict[str, list[float]] = {}
        self._row_by_name: dict[str, int] = {}
        # An optional column that is left empty is as good as none.
        required = set(catalogue.required)
        if catalogue.deflection and not required <= {heading.name for heading in table.headings}:
            required.add(DEFLECTION.key)
        self._columns = [
            (place, heading, heading.quantity)
            for place, heading in enumerate(table.headings)
            if heading.quantity and (heading.name in required or any(table.column(place)))
        ]
        self._decimal_marks = decimal_marks_in(cell for place, _, _ in self._columns for cell in table.column(place))
        self._name_column = [heading.role for heading in table.headings].index("name")

    def read(self, place: int) -> None:
        cells, number = self.table.rows[place], self.table.numbers[place]
        row = wording.ROW.filled(number=number)
        if place in self.table.faults:
            self.faults.problems += [fault.at(row) for fault in self.table.faults[place]]
            return
        doubts = list(self.table.row_warnings.get(place, ()))
        with self.faults.collecting(), located(row):
            self._read_name(cells[self._name_column], number)
        for column, heading, quantity in self._columns:
            with self.faults.collecting(), located(row):
                doubts += self._read_figure(quantity, with_unit(cells[column], heading.unit))
        # A doubt about an entry concerns only the designs that use it.
        self.warnings += [replace(doubt.at(row), is_doubt=False) for doubt in doubts]
        if any(doubt.is_doubt for doubt in doubts):
            self.doubted.append(" ".join(cells[self._name_column].split()))

    def _read_name(self, cell: str, number: int) -> None:
        name = " ".join(cell.split())
        if not 0 < len(name) <= _LONGEST_NAME:
            raise CalcsheetError(wording.NO_NAME(most=_LONGEST_NAME))
        first = self._row_by_name.setdefault(folded(name), number)
        if first != number:
            raise CalcsheetError(wording.SAME_NAME(name=name, other=first))
        self.names.append(name)

    def _read_figure(self, quantity: Quantity, typed: str) -> list[Problem]:
        """Returns the doubts about it."""
        if not typed:
            cure = wording.OR_DROP_THE_COLUMN() if quantity.key not in self.catalogue.required else None
            raise CalcsheetError(wording.EMPTY_CELL(name=quantity.key).with_hints(cure))
        entry = read_entry(quantity, typed, quantity.key)
        self.figures.setdefault(quantity.key, []).append(float(entry.value))
        return with_thousands_judged(entry.warnings, quantity.key, typed, self._decimal_marks)
