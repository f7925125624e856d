"""Paragraphs and tables in WordprocessingML. Lengths come in mm."""

from collections.abc import Iterable

from ..document import SIDES, Align

EDGES = ("top", "left", "bottom", "right")
_KEEP_WITH_NEXT = "<w:keepNext/>"


def twips(length: float) -> int:
    return round(length * 1440 / 25.4)


def paragraph(
    runs: str, before: float = 0, align: Align = "left", keep: bool = False, indent: str = "", style: str = ""
) -> str:
    look = f'<w:pStyle w:val="{style}"/>' if style else ""
    look += _KEEP_WITH_NEXT * keep
    look += f'<w:spacing w:before="{twips(before)}"/>{indent}<w:jc w:val="{SIDES[align]}"/>'
    return f"<w:p><w:pPr>{look}</w:pPr>{runs}</w:p>"


def spacer(height: float, keep: bool = False, runs: str = "") -> str:
    spacing = f'<w:spacing w:before="0" w:after="0" w:line="{twips(height)}" w:lineRule="exact"/>'
    return f"<w:p><w:pPr>{_KEEP_WITH_NEXT * keep}{spacing}</w:pPr>{runs}</w:p>"


def border(edge: str, width: float, colour: str) -> str:
    return f'<w:{edge} w:val="single" w:sz="{max(2, round(width * 72 / 25.4 * 8))}" w:space="0" w:color="{colour}"/>'


def table(
    widths: Iterable[float], rows: str, borders: str = "", padding: tuple[float, float] = (0, 0), indent: float = 0
) -> str:
    """`padding` is that of each cell: at its sides, then above and below."""
    columns = [twips(width) for width in widths]
    beside, above = map(twips, padding)
    gaps = {"top": above, "left": beside, "bottom": above, "right": beside}
    margins = "".join(f'<w:{edge} w:w="{gap}" w:type="dxa"/>' for edge, gap in gaps.items())
    look = (
        f'<w:tblW w:w="{sum(columns)}" w:type="dxa"/><w:tblInd w:w="{twips(indent)}" w:type="dxa"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
    )
    grid = "".join(f'<w:gridCol w:w="{column}"/>' for column in columns)
    return f"<w:tbl><w:tblPr>{look}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"


def row(cells: Iterable[str], settings: str = "<w:cantSplit/>") -> str:
    return f"<w:tr><w:trPr>{settings}</w:trPr>{''.join(cells)}</w:tr>"


def cell(width: float, paragraphs: str, fill: str | None = None, settings: str = "", align: str = "center") -> str:
    shade = f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' if fill else ""
    look = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>{settings}{shade}<w:vAlign w:val="{align}"/>'
    return f"<w:tc><w:tcPr>{look}</w:tcPr>{paragraphs}</w:tc>"
