"""The title blocks and their additional columns: forms 2 and 2a of GOST 2.104, forms 5 and 6 of GOST R 21.101."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate

from msgspec import Struct, structs

from calcsheet.messages import Language, Text

from ..document import Align, TitleBlock
from ..inline import PageNumber
from .model import PAGE_HEIGHT, Cell, Stamp
from .wrapping import squeezed

BORDER_LEFT, BORDER_GAP = 20, 5
STAMP_WIDTH = 185
_FOOT = PAGE_HEIGHT - BORDER_GAP
_DATE_SIZE = 7

_SHEET, _SHEETS = Text("Лист", "Sheet"), Text("Листов", "Sheets")
_REVISION, _SIGNATURE, _DATE = Text("Изм.", "Rev."), Text("Подп.", "Sign."), Text("Дата", "Date")
_ROLES = {
    "ru": ("Разраб.", "Пров.", "", "Н. контр.", "Утв."),
    "en": ("Prepared", "Checked", "", "Standards", "Approved"),
}
_SIGNED = (Text("Подп. и дата", "Signature and date"), 35)
_ORIGINAL = (Text("Инв. № подл.", "Original no."), 25)
_REPLACES = (Text("Взам. инв. №", "Replaces no."), 25)
_DUPLICATE = (Text("Инв. № дубл.", "Duplicate no."), 25)
_REFERENCES = ((Text("Справ. №", "Reference no."), 60), (Text("Перв. примен.", "First used in"), 60))
_AGREED = Text("Согласовано", "Agreed")
_COPIED, _FORMAT = Text("Копировал", "Copied by"), Text("Формат А4", "Size A4")


class _Form(Struct, frozen=True):
    changes: tuple[tuple[Text, float], ...]
    """The heads of the table of changes, with their widths."""
    status: Text
    archive: tuple[tuple[Text, float], ...]
    """The columns in the margin of every page, from the foot upwards, with their lengths."""

    @property
    def edges(self) -> tuple[float, ...]:
        return tuple(accumulate((width for _, width in self.changes), initial=0))


_ESKD = _Form(
    ((_REVISION, 7), (_SHEET, 10), (Text("№ докум.", "Doc. no."), 23), (_SIGNATURE, 15), (_DATE, 10)),
    Text("Лит.", "Letter"),
    (_ORIGINAL, _SIGNED, _REPLACES, _DUPLICATE, _SIGNED),
)
_SPDS = _Form(
    (
        (_REVISION, 10),
        (Text("Кол.уч.", "Areas"), 10),
        (_SHEET, 10),
        (Text("№ док.", "Doc."), 10),
        (_SIGNATURE, 15),
        (_DATE, 10),
    ),
    Text("Стадия", "Stage"),
    (_ORIGINAL, _SIGNED, _REPLACES),
)


@lru_cache(maxsize=16)
def stamps(block: TitleBlock, title: str, lang: Language) -> tuple[Stamp, Stamp]:
    """That of the first page, and that of the others."""
    form = _SPDS if block.frame == "spds" else _ESKD
    return _first(form, block, title, lang), _later(form, block, lang)


def _first(form: _Form, block: TitleBlock, title: str, lang: Language) -> Stamp:
    cells = [*_changes(form, lang), *_signatures(form, block, lang)]
    cells += (_field(65, 0, 120, 15, block.code, 14), _field(65, 15, 70, 25, title, 11))
    for x, width, head in ((135, 15, form.status), (150, 15, _SHEET), (165, 20, _SHEETS)):
        cells.append(_field(x, 15, width, 5, head[lang]))
    cells += [_field(135, 20, 15, 5, block.stage)] if form is _SPDS else _letters(block.letter)
    cells.append(Cell(150, 20, 15, 5, ((PageNumber(blank_if_alone=True),),)))
    cells.append(Cell(165, 20, 20, 5, ((PageNumber(total=True),),)))
    cells.append(_field(135, 25, 50, 15, block.organisation, 10))
    rules = [*_shared_rules(form), *((x, 15, x, 40) for x in (form.edges[2], 40, 55, 65, 135))]
    rules += [(135, 20, 185, 20), (135, 25, 185, 25), (150, 15, 150, 25), (165, 15, 165, 25)]
    margin = [*_side_columns(form.archive, _FOOT, lang)]
    margin += _agreements(lang) if form is _SPDS else _side_columns(_REFERENCES, BORDER_GAP + 120, lang)
    return Stamp(STAMP_WIDTH, 40, tuple(cells), tuple(rules), tuple(margin), _under_the_frame(form, lang))


def _later(form: _Form, block: TitleBlock, lang: Language) -> Stamp:
    cells = [*_changes(form, lang), _field(65, 0, 110, 15, block.code, 14), _field(175, 0, 10, 7, _SHEET[lang])]
    cells.append(Cell(175, 7, 10, 8, ((PageNumber(),),), 10))
    rules = (*_shared_rules(form), (175, 0, 175, 15), (175, 7, 185, 7))
    margin = tuple(_side_columns(form.archive, _FOOT, lang))
    return Stamp(STAMP_WIDTH, 15, tuple(cells), rules, margin, _under_the_frame(form, lang))


def _shared_rules(form: _Form) -> Iterator[tuple[float, float, float, float]]:
    yield from ((0, 0, STAMP_WIDTH, 0), (0, 10, 65, 10), (0, 15, STAMP_WIDTH, 15))
    yield from ((x, 0, x, 15) for x in form.edges[1:])


def _changes(form: _Form, lang: Language) -> Iterator[Cell]:
    for x, (head, width) in zip(form.edges, form.changes, strict=False):
        yield from (_field(x, 0, width, 5), _field(x, 5, width, 5), _field(x, 10, width, 5, head[lang]))


def _signatures(form: _Form, block: TitleBlock, lang: Language) -> Iterator[Cell]:
    names = (block.author, block.checker, "", block.controller, block.approver)
    edge = form.edges[2]
    for row, (role, name) in enumerate(zip(_ROLES[lang], names, strict=True)):
        y = 15 + 5 * row
        yield _field(0, y, edge, 5, role, align="left")
        yield _field(edge, y, 40 - edge, 5, name, align="left")
        yield _field(40, y, 15, 5)
        yield _date(y, "" if row else block.date)


def _letters(text: str) -> list[Cell]:
    """A cell for each letter, from the left. What is no list of letters takes all three."""
    letters = re.findall(r"[^\s,;]\d?", text)
    if len(letters) > 3:
        return [_field(135, 20, 15, 5, text)]
    letters += [""] * (3 - len(letters))
    return [_field(135 + 5 * place, 20, 5, 5, letter) for place, letter in enumerate(letters)]


def _date(y: float, text: str) -> Cell:
    """The column is 10 mm wide, which holds a date of readable size only without its century."""
    text = text.strip()
    if iso := re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)", text):
        text = ".".join(reversed(iso.groups()))
    if full := re.fullmatch(r"(\d\d?[./-]\d\d?[./-])\d\d(\d\d)(?:\s*г\.?)?", text):
        text = full[1] + full[2]
    if re.fullmatch(r"\d\d?[./-]\d\d?[./-]\d\d", text):
        return Cell(55, y, 10, 5, ((text,),), _DATE_SIZE)
    return _field(55, y, 10, 5, text, _DATE_SIZE)


def _side_columns(columns: tuple[tuple[Text, float], ...], foot: float, lang: Language) -> Iterator[Cell]:
    for head, length in columns:
        foot -= length
        yield Cell(BORDER_LEFT - 12, foot, 5, length, ((head[lang],),))
        yield Cell(BORDER_LEFT - 7, foot, 7, length)


def _agreements(lang: Language) -> Iterator[Cell]:
    """Above the archive's columns: two lines, each for a post, a name, a signature and a date."""
    foot = _FOOT - 85
    yield Cell(BORDER_LEFT - 15, foot - 65, 5, 65, ((_AGREED[lang],),))
    for length in (20, 20, 15, 10):
        foot -= length
        yield from (Cell(BORDER_LEFT - 10, foot, 5, length), Cell(BORDER_LEFT - 5, foot, 5, length))


def _under_the_frame(form: _Form, lang: Language) -> tuple[Cell, ...]:
    size = Cell(BORDER_LEFT + 135, _FOOT, 50, 4, ((_FORMAT[lang],),))
    return (size,) if form is _SPDS else (structs.replace(size, x=BORDER_LEFT + 75, lines=((_COPIED[lang],),)), size)


def _field(
    x: float, y: float, width: float, height: float, text: str = "", size: float = 8, align: Align = "centre"
) -> Cell:
    if not text:
        return Cell(x, y, width, height)
    lines, size = squeezed(text, width - (0.4 if width < 12 else 1.6), height - 0.4, size)
    return Cell(x, y, width, height, tuple((line,) for line in lines), size, align)
