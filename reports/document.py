"""What a sheet says, in no particular format. A layout builds it; `page.fitting` fits it to the paper."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

from msgspec import Struct, field

from calcsheet.messages import Language

from .drawing import Figure, Sketch
from .inline import Phrase
from .maths.nodes import Math

Align: TypeAlias = Literal["left", "centre", "right"]
SIDES = {"left": "left", "centre": "center", "right": "right"}
"""Each alignment as HTML, Typst and Word spell it."""


class Heading(Struct, frozen=True):
    text: str
    level: Literal[1, 2] = 1


class Paragraph(Struct, frozen=True):
    """`label` hangs to the left of the text, as an item's number does. `keep` holds it to the next block."""

    text: Phrase
    label: str = ""
    keep: bool = False


class Note(Struct, frozen=True):
    """A remark in smaller type, set in under the block before it."""

    text: Phrase


class Equation(Struct, frozen=True):
    """A display formula of any length. `number` stands at the right, as in `(13)`, after a row's `label`.

    `keep` holds it to the next block. A check's `outcome` stands at the right, or below if there is no room.
    """

    math: Math
    number: str = ""
    label: str = ""
    keep: bool = False
    outcome: Phrase = ()


class Where(Struct, frozen=True):
    """The list of symbols under a formula, each with its meaning; unless it `explains`, a list of values."""

    entries: tuple[tuple[Math, Phrase], ...]
    explains: bool = True


class Column(Struct, frozen=True):
    head: Phrase
    align: Align = "left"


class Row(Struct, frozen=True):
    cells: tuple[Phrase, ...]
    fill: str | None = None


class TableBlock(Struct, frozen=True):
    """Its head repeats on each page. One too wide for the page goes on below, with its first column repeated."""

    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    caption: Phrase = ()
    for_pen: bool = False
    """Its rows are tall enough to sign in."""


def table_of(heads: Iterable[Phrase], rows: Iterable[Row], caption: Phrase = (), *, left: int = 1) -> TableBlock:
    """Make a table whose first `left` columns are set to the left, and the others centred."""
    columns = (Column(head, "left" if place < left else "centre") for place, head in enumerate(heads))
    return TableBlock(tuple(columns), tuple(rows), caption)


class Banner(Struct, frozen=True):
    """A verdict in a box that cannot be overlooked."""

    tone: Literal["good", "bad", "caution", "neutral"]
    headline: str
    details: tuple[Phrase, ...] = ()


class Step(Struct, frozen=True):
    """A numbered sentence that no page break parts from the first block of its body."""

    number: str
    text: Phrase
    body: tuple["Block", ...] = ()


Block: TypeAlias = Heading | Paragraph | Note | Equation | Where | TableBlock | Banner | Step | Figure | Sketch


@dataclass(frozen=True)
class TitleBlock:
    """What the frame holds. An empty field stays blank for a pen."""

    frame: Literal["gost", "spds", "plain"] = "plain"
    code: str = ""
    organisation: str = ""
    author: str = ""
    checker: str = ""
    approver: str = ""
    date: str = ""
    controller: str = ""
    letter: str = ""
    stage: str = ""


class Document(Struct, frozen=True):
    """`imprint` is printed small on every page. A PDF carries the `attachments`, by file name.

    With no `title_block` there is nothing to sign, and no running header.
    """

    title: str
    lang: Language
    blocks: tuple[Block, ...]
    subtitle: str = ""
    title_block: TitleBlock | None = TitleBlock()
    imprint: str = ""
    attachments: Mapping[str, bytes] = field(default_factory=dict)
    compact: bool = False
    """In smaller type, with a step's sentence beside its formula where both fit."""
