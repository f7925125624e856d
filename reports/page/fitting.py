"""Turns a document's blocks into items of known size and spacing. The look of a sheet is set here."""

from collections.abc import Iterable, Iterator

from msgspec import structs

from calcsheet.messages import Language

from ..characters import printable
from ..document import Banner, Block, Document, Equation, Heading, Note, Paragraph, Step, TableBlock, Where
from ..drawing import Figure, Label, Sketch
from ..inline import MUTED, TONES, Inline, Styled
from ..maths.widths import text_width
from .columns import grids
from .formulas import beside, held_together, lines_of
from .frames import frame_of, sign_off
from .model import (
    BODY_SIZE,
    BOX_PADDING,
    COMPACT,
    INDENT,
    POINT,
    ROOMY,
    SMALL_SIZE,
    TABLE_SIZE,
    TEXT_WIDTH,
    Box,
    Item,
    Line,
    Look,
    Pages,
    Prose,
)
from .wrapping import safe, wrappable

_WHERE = {"ru": "где", "en": "where"}
_TABLE = {"ru": ("Таблица ", "Продолжение таблицы"), "en": ("Table ", "Continuation of table")}
_SIGNATURES = {"ru": "Подписи", "en": "Sign-off"}
_MOST_DETAILS = 12


def fitted(document: Document) -> Pages:
    fitter = _Fitter(document.lang, COMPACT if document.compact else ROOMY)
    size = 15 if len(document.title) < 200 else BODY_SIZE
    items: list[Item] = [safe(Prose((document.title,), size, before=0, align="centre", bold=True))]
    if document.subtitle:
        items.append(safe(Prose((document.subtitle,), SMALL_SIZE, align="centre", colour=MUTED)))
    for block in document.blocks:
        items += fitter.items(block)
    if document.title_block and document.title_block.frame == "plain":
        # Signatures alone on a page could be put under any calculation.
        items[-1] = structs.replace(items[-1], keep=True) if isinstance(items[-1], Prose | Line) else items[-1]
        for block in (Heading(_SIGNATURES[document.lang], 2), sign_off(document.title_block, document.lang)):
            items += fitter.items(block)
    return Pages(printable(document.title), document.lang, frame_of(document), tuple(items), document.attachments)


class _Fitter:
    def __init__(self, lang: Language, look: Look) -> None:
        self._lang = lang
        self._look = look

    def items(self, block: Block) -> Iterator[Item]:
        look = self._look
        match block:
            case Equation():
                yield from lines_of(block, look)
            case Step():
                yield from self._step(block)
            case Where():
                yield from self._legend(block)
            case Heading(text, level):
                size, before = (look.body + 2, 5) if level == 1 else (look.body, 4)
                yield safe(Prose((text,), size, look.gap(before), bold=True, keep=True, outline=level))
            case Paragraph(text, "", keep):
                yield safe(Prose(text, look.body, look.gap(2.6), keep=keep))
            case Paragraph(text, marker, keep):
                yield safe(Prose(text, look.body, look.gap(1.8), INDENT, (marker,), keep=keep))
            case Note(text):
                yield safe(Prose(text, look.small, look.gap(1.4), INDENT, colour=MUTED))
            case TableBlock():
                yield from self._table(block)
            case Banner():
                yield from _box(block)
            case Figure() | Sketch():
                yield with_printable_labels(block) if isinstance(block, Figure) else block
                if isinstance(block, Figure) and block.key:
                    yield safe(Prose(block.key, TABLE_SIZE, align="centre", colour=MUTED, keep=True))
                yield safe(Prose(block.caption, look.small, align="centre"))

    def _step(self, step: Step) -> Iterator[Item]:
        look = self._look
        label = (Styled(f"{step.number}.", bold=True),)
        indent = max(INDENT, 1.3 * text_width(f"{step.number}.") * look.body * POINT)
        before = look.gap(3.2 if step.body else 2.2)
        lead = safe(Prose(step.text, look.body, before, indent, label, keep=bool(step.body)))
        body = held_together([item for part in step.body for item in self._within_step(part)])
        match body:
            case [Line() as first, *rest] if look is COMPACT and not any(isinstance(item, Line) for item in rest):
                if both := beside(lead, first):
                    return iter([both, *rest])
        return iter([lead, *body])

    def _within_step(self, block: Block) -> Iterable[Item]:
        if isinstance(block, Paragraph):
            return [safe(Prose(block.text, self._look.body, self._look.gap(1.8), INDENT, keep=block.keep))]
        return self.items(block)

    def _table(self, table: TableBlock) -> Iterator[Item]:
        """Each part after the first, on the next page or under the first, says which table it continues."""
        word, continuation = _TABLE[self._lang]
        match table.caption:
            case (opening, str(number), *_) if opening == word:
                continuation += f" {number}"
        for index, grid in enumerate(grids(table, self._look)):
            if caption := (continuation,) if index else table.caption:
                yield safe(Prose(caption, self._look.small, self._look.gap(3), keep=True))
            yield structs.replace(grid, continuation=continuation)

    def _legend(self, where: Where) -> Iterator[Prose]:
        look, last = self._look, len(where.entries) - 1
        word, size = (_WHERE[self._lang], look.small) if where.explains else ("", look.body)
        indent = INDENT + (text_width(word + " ") * size * POINT if word else 0)
        for index, (symbol, meaning) in enumerate(where.entries):
            text = (
                *((Inline(symbol),) if symbol else ()),
                *("\u00a0— ",) * bool(symbol and meaning),
                *meaning,
                "." if index == last else ";",
            )
            label = (word,) if word and not index else ()
            before, is_held = look.gap(0.7 if index else 1.6), last > 0 and index in (0, last - 1)
            yield safe(Prose(text, size, before, indent, label, hang=INDENT, keep=is_held))


def with_printable_labels(figure: Figure) -> Figure:
    shapes = [_printable(shape) if type(shape) is Label else shape for shape in figure.shapes]
    return structs.replace(figure, shapes=tuple(shapes))


def _printable(label: Label) -> Label:
    text = wrappable(label.text, float("inf"), label.size)
    return label if text == label.text else structs.replace(label, text=text)


def _box(banner: Banner) -> Iterator[Item]:
    """A box cannot flow over pages, so details beyond the first few follow it."""
    colour, fill = TONES[banner.tone]
    paragraphs = [Prose((banner.headline,), 11.5, before=0, bold=True, colour=colour)]
    paragraphs += (Prose(detail, SMALL_SIZE, before=1.2) for detail in banner.details)
    fitting = [safe(paragraph, TEXT_WIDTH - 2 * BOX_PADDING - 2) for paragraph in paragraphs]
    yield Box(tuple(fitting[:_MOST_DETAILS]), colour, fill)
    yield from fitting[_MOST_DETAILS:]
