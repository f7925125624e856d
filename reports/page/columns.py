"""Shares the width of the page among a table's columns."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, zip_longest
from typing import NamedTuple

from ..document import Row, TableBlock
from ..inline import Phrase
from .model import CELL_PADDING, COMPACT, TABLE_SIZE, TEXT_WIDTH, Grid, Look
from .wrapping import extent, portions, wrappable

_WIDEST_RUN = 52
_MOST_LINES = 16
_FEW_LINES = 4
_MOST_ROOMY_ROWS = 16
_PEN_ROOM = 1.6
_PADDING = 2 * CELL_PADDING


class Needs(NamedTuple):
    """The widths at which a column's longest word fits, most of its cells fit on a line, and all do."""

    least: float
    usual: float
    full: float


def grids(table: TableBlock, look: Look) -> Iterator[Grid]:
    """The table, in as many parts as its width needs."""
    extents = [[extent(cell, TABLE_SIZE) for cell in row.cells] for row in table.rows]
    needs = [_needs(column.head, [row[index] for row in extents]) for index, column in enumerate(table.columns)]

    def fits(part: Sequence[int]) -> bool:
        return sum(needs[index].least for index in (0, *part)) <= TEXT_WIDTH

    parts: list[list[int]] = [[]]
    for index in range(1, len(needs)):
        if parts[-1] and not fits([*parts[-1], index]):
            parts.append([])
        parts[-1].append(index)
    size, longer = divmod(len(needs) - 1, len(parts))
    starts = [1 + index * size + min(index, longer) for index in range(len(parts) + 1)]
    even = [list(range(start, end)) for start, end in pairwise(starts)]
    for part in even if all(map(fits, even)) else parts:
        yield _grid(table, [0, *part], needs, extents, look)


def _needs(head: Phrase, extents: list[tuple[float, float]]) -> Needs:
    runs, lengths = zip(*extents or [(0, 0)], strict=True)
    head_run, head_whole = extent(head, TABLE_SIZE)
    wholes = sorted(lengths)
    least = min(_WIDEST_RUN, max(3, head_run, *runs))
    usual = max(least, wholes[len(wholes) * 3 // 4])
    full = max(usual, min(head_whole, 20), wholes[-1])
    return Needs(*[min(width, TEXT_WIDTH) + _PADDING + 0.1 for width in (least, usual, full)])


def _shared(needs: list[Needs]) -> list[float]:
    """Towards the usual widths, then the full ones: columns that lack little get it all, the others share the rest."""
    widths = [need.least for need in needs]
    spare = TEXT_WIDTH - sum(widths)
    for aims in ([need.usual for need in needs], [need.full for need in needs]):
        lacks = sorted((aim - widths[index], index) for index, aim in enumerate(aims))
        for served, (lack, index) in enumerate(lacks):
            extra = min(lack, spare / (len(needs) - served))
            widths[index] += extra
            spare -= extra
    return [round(width * TEXT_WIDTH / (TEXT_WIDTH - spare), 2) for width in widths]


def _grid(
    table: TableBlock, chosen: list[int], needs: list[Needs], extents: list[list[tuple[float, float]]], look: Look
) -> Grid:
    widths = _shared([needs[index] for index in chosen])
    rooms = [(index, width - _PADDING) for index, width in zip(chosen, widths, strict=True)]

    def fit(cells: tuple[Phrase, ...]) -> tuple[Phrase, ...]:
        return tuple([wrappable(cells[index], room, TABLE_SIZE) for index, room in rooms])

    rows: list[Row] = []
    lines = []
    for row, of_row in zip(table.rows, extents, strict=True):
        lines.append(max([of_row[index][1] // room + 1 for index, room in rooms]))
        parts = _short_rows(fit(row.cells), widths) if lines[-1] >= _MOST_LINES else [fit(row.cells)]
        rows += [Row(cells, row.fill) for cells in parts]
    return Grid(
        tuple(widths),
        tuple(table.columns[index].align for index in chosen),
        fit(tuple(column.head for column in table.columns)),
        tuple(rows),
        # The tables that head a sheet have no caption, and must start on its first page.
        whole=sum(lines) <= (look.lines_of_whole_table if table.caption else _FEW_LINES),
        room=_room_in_cells(table, look),
    )


def _room_in_cells(table: TableBlock, look: Look) -> float:
    """A long table with no caption, as that of the checks on the first page is, is set closely."""
    if table.for_pen:
        return _PEN_ROOM
    is_long = not table.caption and len(table.rows) > _MOST_ROOMY_ROWS
    return COMPACT.room_in_cells if is_long else look.room_in_cells


def _short_rows(cells: tuple[Phrase, ...], widths: list[float]) -> Iterator[tuple[Phrase, ...]]:
    """No format breaks a row well, so one that could outgrow a page goes on in further rows."""
    pairs = zip(cells, widths, strict=True)
    return zip_longest(
        *(portions(cell, _MOST_LINES * (width - _PADDING), TABLE_SIZE) for cell, width in pairs), fillvalue=()
    )
