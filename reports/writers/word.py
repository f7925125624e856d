"""DOCX with native equations. Figures go in as pictures, since Word has no plain vector format."""

import io
from datetime import UTC, datetime
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt

from ..drawing import Figure, Sketch
from ..inline import RULE, SHADE, Inline, Phrase
from ..page import model
from ..page.frames import BORDER_GAP
from ..page.model import Box, Grid, Item, Line, Pages, Prose
from ..page.wrapping import extent
from . import word_frame
from .omml import equation, runs
from .word_markup import EDGES, border, cell, paragraph, row, spacer, table, twips

_FONT = "Times New Roman"
_PPI = 300
_NAMESPACES = nsdecls("w", "m") + ' xmlns:v="urn:schemas-microsoft-com:vml"'


def write(pages: Pages, engine: str = "") -> bytes:
    document = docx.Document()
    _set_styles(document, pages)
    _set_page(document.sections[0], pages.frame)
    closing = document.element.body[-1]
    for item in pages.items:
        for element in _parsed(_item(item, document)):
            closing.addprevious(element)
    for number, picture in enumerate(document.element.body.iter(qn("wp:docPr")), 1):
        picture.set("id", str(number))
    result = io.BytesIO()
    document.save(result)
    return result.getvalue()


def _parsed(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{markup}</w:body>"))


def _set_styles(document: Any, pages: Pages) -> None:
    about = document.core_properties
    about.title, about.author, about.comments = pages.title[:255], "", ""
    about.created = about.modified = datetime.now(UTC)
    for name, size in (("Stamp", 5), ("Cell", model.TABLE_SIZE)):
        style = document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style, style.font.size = document.styles["Normal"], Pt(size)
    document.styles["Normal"].font.size = Pt(model.BODY_SIZE)
    for name in ("Normal", "Heading 1", "Heading 2"):
        style = document.styles[name]
        style.element.get_or_add_rPr()._remove_rFonts()
        style.font.name = _FONT
        style.paragraph_format.space_after, style.paragraph_format.line_spacing = 0, 1
    for language in document.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), "ru-RU" if pages.lang == "ru" else "en-GB")
    # Older modes shift a table left by the padding of its cells.
    for setting in document.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")


def _set_page(section: Any, frame: model.Frame) -> None:
    section.page_width, section.page_height = Mm(model.PAGE_WIDTH), Mm(model.PAGE_HEIGHT)
    section.left_margin, section.right_margin = Mm(frame.left), Mm(frame.right)
    section.top_margin, section.bottom_margin = Mm(frame.top), Mm(frame.bottom)
    section.header_distance = Mm(11)
    section.footer_distance = Mm(BORDER_GAP - word_frame.LAST_LINE if frame.stamps else 12)
    section.different_first_page_header_footer = True
    for part, markup in (
        (section.first_page_header, word_frame.header(frame)),
        (section.header, word_frame.header(frame)),
        (section.first_page_footer, word_frame.footer(frame, first=True)),
        (section.footer, word_frame.footer(frame, first=False)),
    ):
        part._element[:] = _parsed(markup)


def _item(item: Item, document: Any) -> str:
    match item:
        case Prose():
            return _prose(item)
        case Line():
            return _line(item)
        case Grid(widths, _, head, rows):
            body = _row(item, head, SHADE, keep=True, is_head=True) + "".join(
                _row(item, each.cells, each.fill, item.whole and each is not rows[-1]) for each in rows
            )
            borders = "".join(border(edge, 0.15, RULE) for edge in (*EDGES, "insideH", "insideV"))
            return (
                spacer(1.8, keep=True) + table(widths, body, borders, (model.CELL_PADDING, 0.7 + item.room)) + spacer(1)
            )
        case Box(paragraphs, colour, fill):
            inside = row([cell(model.TEXT_WIDTH, "".join(map(_prose, paragraphs)), fill)])
            borders = "".join(border(edge, 0.5, colour) for edge in EDGES)
            return spacer(3.5) + table([model.TEXT_WIDTH], inside, borders, (model.BOX_PADDING,) * 2) + spacer(1)
        case Figure() | Sketch():
            from . import typst

            picture = document.part.new_pic_inline(io.BytesIO(typst.picture(item, "png", _PPI)))
            # The PNG states no resolution, so its size was reckoned at 72 dots an inch.
            width = picture.extent.cx * 72 // _PPI if isinstance(item, Sketch) else Mm(item.width)
            height = picture.extent.cy * width // picture.extent.cx
            for size in (picture.extent, *picture.iter(qn("a:ext"))):
                size.set("cx", str(width))
                size.set("cy", str(height))
            return paragraph(f"<w:r><w:drawing>{picture.xml}</w:drawing></w:r>", 4, "centre", keep=True)


def _prose(prose: Prose) -> str:
    text = runs(prose.text, prose.size, prose.colour, prose.bold)
    hanging = twips(prose.indent - prose.hang) if prose.label else 0
    if prose.label:
        text = f"{runs(prose.label, prose.size)}<w:r><w:tab/></w:r>{text}"
    indent = f'<w:ind w:left="{twips(prose.indent)}" w:hanging="{hanging}"/>'
    style = f"Heading{prose.outline}" if prose.outline else ""
    return paragraph(text, prose.before, prose.align, prose.keep, indent, style)


def _line(line: Line) -> str:
    maths = equation(line.math, model.BODY_SIZE)
    display = f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{maths}</m:oMathPara>'
    shown = paragraph(display, line.before, keep=line.keep, indent=f'<w:ind w:left="{twips(line.indent)}"/>')
    if not line.aside:
        return shown
    # Text in an equation's own paragraph would make Word set its fractions small.
    beside = extent(line.aside, model.BODY_SIZE)[1] + 1
    number = paragraph(runs(line.aside, model.BODY_SIZE), line.before, "right", line.keep)
    widths = (model.TEXT_WIDTH - beside, beside)
    return table(widths, row(map(cell, widths, (shown, number)))) + spacer(0.1, line.keep)


def _row(grid: Grid, cells: tuple[Phrase, ...], fill: str | None, keep: bool, is_head: bool = False) -> str:
    # An equation alone in its paragraph would be centred as a display; a hair of space keeps it inline.
    spaced = ((*phrase, "\u200a") if all(isinstance(span, Inline) for span in phrase) else phrase for phrase in cells)
    texts = (runs(phrase, model.TABLE_SIZE) for phrase in spaced)
    paragraphs = (paragraph(text, 0, align, keep, style="Cell") for text, align in zip(texts, grid.aligns, strict=True))
    settings = "<w:cantSplit/>" + "<w:tblHeader/>" * is_head
    return row((cell(width, text, fill) for width, text in zip(grid.widths, paragraphs, strict=True)), settings)
