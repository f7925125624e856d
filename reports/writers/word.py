"""DOCX with native equations. Figures go in as pictures, since Word has no plain vector format."""

import io
from datetime import UTC, datetime
from itertools import starmap

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.section import Section
from docx.shared import Mm, Pt
from msgspec import structs

from ..drawing import Figure, Sketch
from ..inline import RULE, SHADE, Inline, Phrase
from ..page import model
from ..page.model import Box, Grid, Item, Line, Pages, Prose
from ..page.stamps import BORDER_GAP
from ..page.wrapping import extent
from . import word_frame
from .omml import equation, runs
from .word_markup import EDGES, border, cell, paragraph, row, spacer, table, twips

_FONT = "Times New Roman"
_PPI = 300
_CONTINUATION_HEIGHT = 4.6
_NAMESPACES = nsdecls("w", "m", "r") + ' xmlns:v="urn:schemas-microsoft-com:vml"'


def write(pages: Pages, engine: str = "") -> bytes:
    document = docx.Document()
    _set_styles(document, pages)
    _set_page(document.sections[0], pages.frame)
    _set_body(document, "".join(_item(item, document) for item in pages.items))
    result = io.BytesIO()
    document.save(result)
    return result.getvalue()


def _set_body(document: Document, markup: str) -> None:
    # The body is parsed in its place: to move a table there, lxml takes time as the square of its size.
    root = parse_xml(f"<w:document {_NAMESPACES}><w:body>{markup}</w:body></w:document>")
    page_settings = document.element.body[-1]
    root[0].append(page_settings)
    for number, picture in enumerate(root.iter(qn("wp:docPr")), 1):
        picture.set("id", str(number))
    document.part._element = root


def _set_styles(document: Document, pages: Pages) -> None:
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


def _set_page(section: Section, frame: model.Frame) -> None:
    section.page_width, section.page_height = Mm(model.PAGE_WIDTH), Mm(model.PAGE_HEIGHT)
    section.left_margin, section.right_margin = Mm(frame.left), Mm(frame.right)
    section.top_margin, section.bottom_margin = Mm(frame.top), Mm(frame.bottom)
    section.header_distance = Mm(11)
    section.footer_distance = Mm(BORDER_GAP - word_frame.LAST_LINE if frame.stamps else 12)
    section.different_first_page_header_footer = True
    for part, markup in (
        (section.first_page_header, word_frame.header(frame, first=True)),
        (section.header, word_frame.header(frame, first=False)),
        (section.first_page_footer, word_frame.footer(frame, first=True)),
        (section.footer, word_frame.footer(frame, first=False)),
    ):
        part._element[:] = list(parse_xml(f"<w:body {_NAMESPACES}>{markup}</w:body>"))


def _item(item: Item, document: Document) -> str:
    match item:
        case Prose():
            return _prose(item)
        case Line():
            return _line(item)
        case Grid():
            return _grid(item)
        case Box():
            return _box(item)
        case Figure() | Sketch():
            return _picture(item, document)


def _grid(grid: Grid) -> str:
    rows = [_row(grid, grid.head, SHADE, keep=True, is_head=True)]
    for each in grid.rows:
        rows.append(_row(grid, each.cells, each.fill, keep=grid.whole and each is not grid.rows[-1]))
    borders = "".join(border(edge, 0.15, RULE) for edge in (*EDGES, "insideH", "insideV"))
    padding = (model.CELL_PADDING, 0.7 + grid.room)
    above = spacer(1.8, keep=True)
    if grid.continuation and not grid.whole:
        above, words = _continuation(grid)
        rows.insert(0, words)
    return above + table(grid.widths, "".join(rows), borders, padding) + spacer(1)


def _continuation(grid: Grid) -> tuple[str, str]:
    """Return a paragraph to stand before the table, and a first row with the words for each further page.

    Word can repeat only the same head on every page, so the paragraph carries a white patch over the first one.
    """
    width, height = (sum(grid.widths) - 1) / model.POINT, (_CONTINUATION_HEIGHT - 0.5) / model.POINT
    place = f"position:absolute;margin-left:0;margin-top:0;width:{width:.2f}pt;height:{height:.2f}pt;z-index:1"
    anchor = "mso-position-horizontal-relative:margin;mso-position-vertical-relative:text"
    patch = f'<w:r><w:pict><v:rect style="{place};{anchor}" fillcolor="white" stroked="f"/></w:pict></w:r>'
    unruled = "".join(f'<w:{edge} w:val="nil"/>' for edge in ("top", "left", "right"))
    snug = '<w:tcMar><w:top w:w="0" w:type="dxa"/><w:bottom w:w="0" w:type="dxa"/></w:tcMar>'
    settings = f'<w:gridSpan w:val="{len(grid.widths)}"/><w:tcBorders>{unruled}</w:tcBorders>{snug}'
    words = paragraph(runs((grid.continuation,), model.TABLE_SIZE), keep=True, style="Cell")
    look = f'<w:cantSplit/><w:trHeight w:val="{twips(_CONTINUATION_HEIGHT)}" w:hRule="exact"/><w:tblHeader/>'
    across = cell(sum(grid.widths), words, settings=settings, align="top")
    return spacer(0.1, keep=True, runs=patch), row([across], look)


def _box(box: Box) -> str:
    inside = row([cell(model.TEXT_WIDTH, "".join(map(_prose, box.paragraphs)), box.fill)])
    borders = "".join(border(edge, 0.5, box.colour) for edge in EDGES)
    padding = (model.BOX_PADDING, model.BOX_PADDING)
    return spacer(3.5) + table([model.TEXT_WIDTH], inside, borders, padding) + spacer(1)


def _picture(item: Figure | Sketch, document: Document) -> str:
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
    maths = equation(line.math, line.size)
    display = f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{maths}</m:oMathPara>'
    indent = model.LEAD_GAP if line.lead else line.indent
    shown = paragraph(display, line.before, keep=line.keep, indent=f'<w:ind w:left="{twips(indent)}"/>')
    if not line.aside and not line.lead:
        return shown
    # Text in an equation's own paragraph would make Word set its fractions small.
    left = line.indent - indent
    right = extent(line.aside, line.size)[1] + 1 if line.aside else 0
    cells = [(model.TEXT_WIDTH - left - right, shown)]
    if line.lead:
        cells.insert(0, (left, _prose(structs.replace(line.lead, before=line.before, keep=line.keep))))
    if line.aside:
        cells.append((right, paragraph(runs(line.aside, line.size), line.before, "right", line.keep)))
    return table((width for width, _ in cells), row(starmap(cell, cells))) + spacer(0.1, line.keep)


def _row(grid: Grid, cells: tuple[Phrase, ...], fill: str | None, keep: bool, is_head: bool = False) -> str:
    written = []
    for phrase, width, align in zip(cells, grid.widths, grid.aligns, strict=True):
        # An equation alone in its paragraph would be centred as a display; a hair of space keeps it inline.
        if all(isinstance(span, Inline) for span in phrase):
            phrase = (*phrase, "\u200a")
        text = paragraph(runs(phrase, model.TABLE_SIZE), 0, align, keep, style="Cell")
        written.append(cell(width, text, fill))
    return row(written, "<w:cantSplit/><w:tblHeader/>" if is_head else "<w:cantSplit/>")
