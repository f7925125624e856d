"""The frames: a border with a standard's title blocks, or a plain running header with sign-off lines."""

from msgspec import structs

from calcsheet.messages import Language

from ..characters import printable
from ..document import Column, Document, Row, TableBlock, TitleBlock
from ..drawing import Figure, Label, Path, Pen, Shape, rectangle
from ..inline import MUTED, RULE, PageNumber
from .model import PAGE_HEIGHT, PAGE_WIDTH, POINT, TEXT_WIDTH, Frame, Stamp
from .stamps import BORDER_GAP, BORDER_LEFT, STAMP_WIDTH, stamps
from .wrapping import squeezed

HEAVY, LIGHT = Pen(0.5), Pen(0.18)
MARGIN_SIZE = 8
IMPRINT_SIZE = 6.5
_CLEARANCE = 10.5

_SIGN_OFF_HEADS = {"ru": ("Роль", "Фамилия", "Подпись", "Дата"), "en": ("Role", "Name", "Signature", "Date")}
_SIGN_OFF_ROLES = {"ru": ("Разработал", "Проверил", "Утвердил"), "en": ("Prepared by", "Checked by", "Approved by")}
_CONTROLLER = {"ru": "Нормоконтроль", "en": "Standards checked by"}
_FOLIO = {"ru": ("Лист ", " из "), "en": ("Page ", " of ")}


def frame_of(document: Document) -> Frame:
    block, imprint = document.title_block, printable(document.imprint)
    page, of = _FOLIO[document.lang]
    plain = Frame(20, 22, 22, 22, imprint, folio=(page, PageNumber(), of, PageNumber(total=True)))
    if block is None:
        return plain
    if block.frame != "plain":
        first, later = stamps(block, document.title, document.lang)
        bottom, first_bottom = (BORDER_GAP + stamp.height + _CLEARANCE for stamp in (later, first))
        return Frame(BORDER_LEFT + 5, BORDER_GAP + _CLEARANCE, bottom, first_bottom, imprint, stamps=(first, later))
    owner = _one_line(" · ".join(filter(None, (block.organisation, block.code))), 70)
    return structs.replace(plain, header=(_one_line(document.title, 100 if owner else TEXT_WIDTH), owner))


def sign_off(block: TitleBlock, lang: Language) -> TableBlock:
    """Lines to sign on, for the frame that has no title block."""
    blank = ("\u00a0" * 24,)
    names = (block.author, block.checker, block.approver)
    people = list(zip(_SIGN_OFF_ROLES[lang], names, (block.date, "", ""), strict=True))
    if block.controller:
        people.insert(-1, (_CONTROLLER[lang], block.controller, ""))
    rows = (
        Row(((role,), (name,) if name else blank, blank, (date,) if date else blank)) for role, name, date in people
    )
    return TableBlock(tuple(Column((head,)) for head in _SIGN_OFF_HEADS[lang]), tuple(rows), for_pen=True)


def _one_line(text: str, width: float) -> str:
    scale = 5.5 / MARGIN_SIZE
    return "".join(squeezed(text, width * scale, 0, 5.5)[0])


def drawn(frame: Frame, first: bool) -> Figure:
    """Everything outside the text, as a figure the size of the page."""
    shapes: list[Shape]
    if frame.stamps:
        stamp = frame.stamps[0 if first else 1]
        shapes = [rectangle(BORDER_LEFT, BORDER_GAP, STAMP_WIDTH, PAGE_HEIGHT - 2 * BORDER_GAP, HEAVY)]
        shapes += stamp_shapes(stamp, BORDER_LEFT, BORDER_GAP + stamp.height)
        shapes += margin_shapes(stamp)
        at = (BORDER_LEFT + STAMP_WIDTH - 5, BORDER_GAP + stamp.height + 1)
        shapes.append(Label(at, (frame.imprint,), "right", "bottom", IMPRINT_SIZE, MUTED))
    else:
        left, right, top = frame.left, frame.left + TEXT_WIDTH, PAGE_HEIGHT - 15
        shapes = [
            Path(((left, top), (right, top)), Pen(0.2, RULE)),
            Label((left, top + 1), (frame.header[0],), "left", "bottom", MARGIN_SIZE, MUTED),
            Label((right, top + 1), (frame.header[1],), "right", "bottom", MARGIN_SIZE, MUTED),
            Label((left, 12), (frame.imprint,), "left", "bottom", IMPRINT_SIZE, MUTED),
            Label((right, 12), frame.folio, "right", "bottom", MARGIN_SIZE, MUTED),
        ]
    return Figure(PAGE_WIDTH, PAGE_HEIGHT, tuple(shapes))


def margin_shapes(stamp: Stamp) -> tuple[Shape, ...]:
    """The additional columns, in their places on the page."""
    shapes: list[Shape] = []
    for cell in stamp.beside:
        shapes.append(rectangle(cell.x, PAGE_HEIGHT - cell.y - cell.height, cell.width, cell.height, HEAVY))
    for cells, is_turned in ((stamp.beside, True), (stamp.below, False)):
        for cell in cells:
            middle = (cell.x + cell.width / 2, PAGE_HEIGHT - cell.y - cell.height / 2)
            shapes += (Label(middle, line, size=cell.size, turned=is_turned) for line in cell.lines)
    return tuple(shapes)


def stamp_shapes(stamp: Stamp, left: float, top: float) -> tuple[Shape, ...]:
    boxes, labels = [], []
    for cell in stamp.cells:
        x, y = left + cell.x, top - cell.y - cell.height
        boxes.append(rectangle(x, y, cell.width, cell.height, LIGHT))
        start, pitch = x + (0.8 if cell.align == "left" else cell.width / 2), 1.15 * cell.size * POINT
        for index, line in enumerate(cell.lines):
            middle = y + cell.height / 2 + pitch * ((len(cell.lines) - 1) / 2 - index)
            labels.append(Label((start, middle), line, cell.align, size=cell.size))
    rules = [Path(((left + x1, top - y1), (left + x2, top - y2)), HEAVY) for x1, y1, x2, y2 in stamp.rules]
    return (*boxes, *rules, *labels)
