"""The table that sets the figures of two models side by side."""

from collections.abc import Iterator, Sequence

import numpy as np

from calcsheet.model import Section
from calcsheet.model.drawings import SideBySide
from calcsheet.results import amounts
from calcsheet.results.plotting import Plotter

from ..document import Row, TableBlock, table_of
from ..inline import Phrase
from . import matrix_wording, wording
from .printer import Printer, capitalised, listed

_Cell = tuple[str, int | None]
_MOST_PERCENT = 200
_ALIKE = 5e-4
_NOTHING = ("—",)


def two_models(table: SideBySide, printer: Printer, plotter: Plotter) -> TableBlock:
    rows = [*_ranked(table, printer, plotter), *_paired(table, printer, plotter), *_unpaired(table, printer, plotter)]
    heads = [*map(printer.phrase, table.models), printer.say(matrix_wording.DIFFERENCE)]
    if all(row.cells[-1] == _NOTHING for row in rows):
        heads, rows = heads[:-1], [Row(row.cells[:-1]) for row in rows]
    title = printer.phrase(table.title) + (printer.say(matrix_wording.IN_BRIEF) if printer.is_brief else ())
    return table_of((printer.say(wording.QUANTITY), *heads), rows, printer.table_caption(title))


def told_by_tables(printer: Printer, plotter: Plotter) -> set[Section | None]:
    """The sections whose steps a brief sheet leaves out. What is asked for is always worked."""
    if not printer.is_brief or printer.trace.case.find:
        return set()
    tables = (each for each in printer.trace.illustrations if isinstance(each.drawing, SideBySide))
    return {each.section for each in tables if plotter.can_draw(each.drawing)}


def _ranked(table: SideBySide, printer: Printer, plotter: Plotter) -> Iterator[Row]:
    if not all(map(plotter.has, (*table.ranked, table.column))):
        return
    keys = sorted(table.ranked, key=lambda key: plotter.numbers(key)[0])
    name = capitalised(printer.meaning(table.column))
    if printer.is_brief:
        first = _figures(printer, [(key, None) for key in keys])
        second = _figures(printer, [(table.column, row) for row in range(len(keys))])
        yield Row((printer.with_unit(name, printer.method[table.column].shown_unit), first, second, _NOTHING))
        return
    for row, key in enumerate(keys):
        second = printer.value(table.column, row)
        if plotter.has(table.names):
            second += (", ", *printer.value(table.names, row))
        difference = _difference(printer, (key, None), (table.column, row))
        yield Row(((*name, f" {row + 1}"), printer.statement(key), second, difference))


def _figures(printer: Printer, cells: Sequence[_Cell]) -> Phrase:
    return listed((printer.worded(amounts.amount(printer.trace, *cell), unit=False) for cell in cells), "; ")


def _paired(table: SideBySide, printer: Printer, plotter: Plotter) -> Iterator[Row]:
    """A brief sheet has only the figures that differ, and of a column the greatest."""
    for first, second in table.pairs.items():
        if not (plotter.has(first) and plotter.has(second)):
            continue
        collection, numbers = printer.method[first].collection, plotter.numbers(second)
        rows: list[int | None] = [*map(int, np.flatnonzero(~np.isnan(numbers)))] if collection else [None]
        if printer.is_brief and np.allclose(plotter.numbers(first), numbers, rtol=_ALIKE, atol=0, equal_nan=True):
            continue
        if printer.is_brief and collection:
            rows = [int(np.nan_to_num(numbers).argmax())]
        for row in rows:
            label = "" if printer.is_brief else printer.row_label(collection, row, first)
            name = (*capitalised(printer.meaning(first)), f": {label}" if label else "")
            difference = _difference(printer, (first, row), (second, row))
            yield Row((name, printer.statement(first, row), printer.value(second, row), difference))


def _unpaired(table: SideBySide, printer: Printer, plotter: Plotter) -> Iterator[Row]:
    for key in filter(plotter.has, table.second_only):
        yield Row((capitalised(printer.meaning(key)), _NOTHING, printer.statement(key), _NOTHING))


def _difference(printer: Printer, *cells: _Cell) -> Phrase:
    """In per cent of the first; or if that is very many, as a factor."""
    first, second = (printer.trace.values[key].at(row) for key, row in cells)
    if not (isinstance(first, float) and isinstance(second, float) and first):
        return _NOTHING
    percent = round(100 * (second / first - 1), 1)
    if percent > _MOST_PERCENT:
        return ("×", *printer.figure(f"{second / first:.1f}"))
    return (*printer.figure(f"{percent:+.1f}" if percent else "0.0"), "\u00a0%")
