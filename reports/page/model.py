"""A document fitted to A4: the few kinds of thing that a writer must be able to set. Lengths are in mm."""

from collections.abc import Mapping
from typing import TypeAlias

from msgspec import Struct

from calcsheet.messages import Language

from ..document import Align, Row
from ..drawing import Figure, Sketch
from ..inline import INK, Phrase
from ..maths.nodes import Math

PAGE_WIDTH, PAGE_HEIGHT = 210, 297
TEXT_WIDTH = 175
INDENT = 8
LEAD_GAP = 3
CELL_PADDING = 1.4
BOX_PADDING = 3
SKETCH_WIDTH, SKETCH_HEIGHT = 150, 100
POINT = 25.4 / 72

BODY_SIZE = 10.5
SMALL_SIZE = 9.5
TABLE_SIZE = 9


class Look(Struct, frozen=True):
    """The sizes of type in points, and how closely it is set."""

    body: float
    small: float
    spacing: float
    room_in_cells: float
    lines_of_whole_table: int
    """A longer table may go on over the page."""

    def gap(self, length: float) -> float:
        return round(float(length * self.spacing), 1)


ROOMY = Look(BODY_SIZE, SMALL_SIZE, spacing=1, room_in_cells=0, lines_of_whole_table=12)
COMPACT = Look(9, 8.5, spacing=0.62, room_in_cells=-0.3, lines_of_whole_table=4)


class Prose(Struct, frozen=True):
    """A paragraph. `before` is the space above it; `label` starts at `hang`, before the `indent`.

    `outline` is a heading's level.
    """

    text: Phrase
    size: float = BODY_SIZE
    before: float = 2
    indent: float = 0
    label: Phrase = ()
    hang: float = 0
    align: Align = "left"
    bold: bool = False
    colour: str = INK
    keep: bool = False
    outline: int = 0


class Line(Struct, frozen=True):
    """One line of a display formula; one that `continues` the line above is set further in. `aside` is at the right."""

    math: Math
    aside: Phrase = ()
    keep: bool = False
    indent: float = INDENT
    before: float = 1.8
    size: float = BODY_SIZE
    continues: bool = False
    lead: Prose | None = None
    """A step's sentence, which stands to the left of the formula and ends `LEAD_GAP` before its `indent`."""


class Grid(Struct, frozen=True):
    """A table. Its rows stay whole at a page break, and so does all of a `whole` one.

    `room` is added above and below the text of each cell.
    """

    widths: tuple[float, ...]
    aligns: tuple[Align, ...]
    head: tuple[Phrase, ...]
    rows: tuple[Row, ...]
    whole: bool = False
    room: float = 0
    continuation: str = ""
    """What stands over its head on each further page."""


class Box(Struct, frozen=True):
    paragraphs: tuple[Prose, ...]
    colour: str
    fill: str


Item: TypeAlias = Prose | Line | Grid | Box | Figure | Sketch


class Cell(Struct, frozen=True):
    """A field of a title block, from the block's upper left corner. Its `lines` are known to fit."""

    x: float
    y: float
    width: float
    height: float
    lines: tuple[Phrase, ...] = ()
    size: float = 8
    align: Align = "centre"


class Stamp(Struct, frozen=True, cache_hash=True):
    """A title block. `rules` are the heavy lines among the cells' borders, as (x1, y1, x2, y2)."""

    width: float
    height: float
    cells: tuple[Cell, ...]
    rules: tuple[tuple[float, float, float, float], ...]
    beside: tuple[Cell, ...]
    """The additional columns in the left margin, which read upwards. They are placed from the page's corner."""
    below: tuple[Cell, ...]
    """The words under the frame, placed likewise."""


class Frame(Struct, frozen=True):
    """The margins and what stands in them. With `stamps` (first page, later pages) the page has a border too."""

    left: float
    top: float
    bottom: float
    first_bottom: float
    imprint: str
    header: tuple[str, str] = ("", "")
    folio: Phrase = ()
    stamps: tuple[Stamp, Stamp] | None = None

    @property
    def right(self) -> float:
        return PAGE_WIDTH - TEXT_WIDTH - self.left


class Pages(Struct, frozen=True):
    title: str
    lang: Language
    frame: Frame
    items: tuple[Item, ...]
    attachments: Mapping[str, bytes]
