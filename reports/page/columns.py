"""Shares the width of the page among a table's columns."""

from collections.abc import Iterator
from itertools import zip_longest

from ..document import Row, Table
from ..inline import Phrase
from .model import CELL_PADDING, TABLE_SIZE, TEXT_WIDTH, Grid
from .wrapping import extent, portions, wrappable

_WIDEST_RUN = 52
_MOST_LINES = 16
_PADDING = 2 * CELL_PADDING


def grids(table: Table) -> Iterator[Grid]:
    """The table, in as many parts as its width needs."""
    needs = [
        _needs(column.head, [row.cells[index] for row in table.rows]) for index, column in enumerate(table.columns)
    ]
    chosen = [0]
    for index in range(1, len(needs)):
        if sum(needs[taken][0] for taken in chosen) + needs[index][0] > TEXT_WIDTH:
            yield _grid(table, chosen, needs)
            chosen = [0]
        chosen.append(index)
    yield _grid(table, chosen, needs)


def _needs(head: Phrase, cells: list[Phrase]) -> tuple[float, float]:
    """The least width of a column, and that at which no cell of its body wraps."""
    extents = [extent(cell, TABLE_SIZE) for cell in cells]
    head_run, head_whole = extent(head, TABLE_SIZE)
    least = min(_WIDEST_RUN, max(3, head_run, *(run for run, _ in extents)))
    wanted = min(TEXT_WIDTH, max(least, min(head_whole, 20), *(whole for _, whole in extents)))
    return least + _PADDING + 0.1, wanted + _PADDING + 0.1


def _shared(needs: list[tuple[float, float]]) -> list[float]:
    """Columns that lack little get it in full; the others share what is left equally."""
    widths = [least for least, _ in needs]
    spare = TEXT_WIDTH - sum(widths)
    by_lack = sorted(range(len(needs)), key=lambda index: needs[index][1] - needs[index][0])
    for served, index in enumerate(by_lack):
        extra = min(needs[index][1] - widths[index], spare / (len(needs) - served))
        widths[index] += extra
        spare -= extra
    return [round(width * TEXT_WIDTH / (TEXT_WIDTH - spare), 2) for width in widths]


def _grid(table: Table, chosen: list[int], needs: list[tuple[float, float]]) -> Grid:
    widths = _shared([needs[index] for index in chosen])

    def fit(cells: tuple[Phrase, ...]) -> tuple[Phrase, ...]:
        pairs = zip(chosen, widths, strict=True)
        return tuple(wrappable(cells[index], width - _PADDING, TABLE_SIZE) for index, width in pairs)

    return Grid(
        tuple(widths),
        tuple(table.columns[index].align for index in chosen),
        fit(tuple(column.head for column in table.columns)),
        tuple(Row(cells, row.fill) for row in table.rows for cells in _short_rows(fit(row.cells), widths)),
    )


def _short_rows(cells: tuple[Phrase, ...], widths: list[float]) -> Iterator[tuple[Phrase, ...]]:
    """No format breaks a row well, so one that could outgrow a page goes on in further rows."""
    pairs = zip(cells, widths, strict=True)
    return zip_longest(
        *(portions(cell, _MOST_LINES * (width - _PADDING), TABLE_SIZE) for cell, width in pairs), fillvalue=()
    )
