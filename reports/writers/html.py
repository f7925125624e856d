"""One self-contained web page: MathML, inline SVG, no script and nothing fetched."""

import base64
from functools import lru_cache
from html import escape
from importlib.resources import files

from ..document import SIDES
from ..drawing import Circle, Figure, Label, Path, Pen, Point, Sketch, spelled
from ..inline import RULE, SHADE, Phrase
from ..page import model
from ..page.frames import margin_shapes, stamp_shapes
from ..page.model import Box, Grid, Item, Line, Pages, Prose
from ..page.stamps import BORDER_GAP
from .mathml import content, formula

_MEDIA = {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


def write(pages: Pages, engine: str = "") -> bytes:
    head = (
        '<meta charset="utf-8"><meta name="viewport" content="width=790">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}"><title>{escape(pages.title)}</title>'
    )
    opening = f'<!DOCTYPE html>\n<html lang="{pages.lang}">\n<head>{head}</head>\n<body>'
    return b"\n".join(map(str.encode, [opening, *_body(pages), "</body>\n</html>\n"]))


def _body(pages: Pages) -> list[str]:
    """With styles that touch nothing around it, so that a notebook can show it alone."""
    frame = pages.frame
    parts = [*map(_item, pages.items), f'<footer class="margin">{escape(frame.imprint)}</footer>']
    if frame.stamps:
        stamp = frame.stamps[0]
        block = Figure(stamp.width, stamp.height, stamp_shapes(stamp, 0, stamp.height))
        parts.append(f'<div class="stamp">{_figure(block)}</div>')
        margin = Figure(model.PAGE_WIDTH - BORDER_GAP, model.PAGE_HEIGHT, margin_shapes(stamp))
        parts.append(f'<div class="additional">{_figure(margin)}</div>')
    elif any(frame.header):
        title, owner = map(escape, frame.header)
        parts.insert(0, f'<header class="margin"><span>{title}</span><span>{owner}</span></header>')
    # The last two classes stop a notebook from reading dollar signs in a user's text as TeX.
    classes = f"calcsheet {'gost' if frame.stamps else 'plain'} tex2jax_ignore mathjax_ignore"
    return [f'<style>{_styles()}</style>\n<article class="{classes}">', *parts, "</article>"]


def _styles() -> str:
    cells = f"font-size: {model.TABLE_SIZE}pt; padding: 0.8mm {model.CELL_PADDING}mm; border: 0.15mm solid #{RULE};"
    sheet = files(__package__).joinpath("sheet.css").read_text("utf-8")
    return f"\n{sheet}.calcsheet th, .calcsheet td {{ {cells} }}\n"


def _item(item: Item) -> str:
    match item:
        case Prose():
            return _prose(item)
        case Line(math, aside):
            style = f"margin:{item.before}mm 0 0 {item.indent}mm;font-size:{item.size}pt"
            if item.lead:
                style = f"margin-left:{model.LEAD_GAP}mm;font-size:{item.size}pt"
            opening = f'<div class="formula{" keep" * item.keep}" style="{style}">'
            line = f"{opening}{formula(math)}<span>{content(aside)}</span></div>"
            if not item.lead:
                return line
            columns = f"margin-top:{item.before}mm;grid-template-columns:{item.indent - model.LEAD_GAP}mm 1fr"
            return f'<div class="beside" style="{columns}">{_item(item.lead)}{line}</div>'
        case Grid(widths, _, head, rows):
            columns = "".join(f'<col style="width:{width}mm">' for width in widths)
            body = "\n".join(_row(item, "td", row.cells, row.fill) for row in rows)
            top = f"<colgroup>{columns}</colgroup><thead>{_row(item, 'th', head, SHADE)}</thead>"
            return f"<table{' class=whole' * item.whole}>{top}<tbody>\n{body}</tbody></table>"
        case Box(paragraphs, colour, fill):
            style = f"border-color:#{colour};background:#{fill};padding:{model.BOX_PADDING}mm"
            return f'<div class="banner" style="{style}">{"".join(map(_item, paragraphs))}</div>'
        case Figure():
            return _figure(item)
        case Sketch(data, format):
            style = f"width:{model.SKETCH_WIDTH}mm;max-height:{model.SKETCH_HEIGHT}mm"
            return f'<img alt="" style="{style}" src="data:{_MEDIA[format]};base64,{base64.b64encode(data).decode()}">'


@lru_cache(maxsize=512)
def _prose(prose: Prose) -> str:
    tag = f"h{prose.outline + 1}" if prose.outline else "p"
    style = f"margin:{prose.before:g}mm 0 0 {prose.indent:.3g}mm;font-size:{prose.size:g}pt;color:#{prose.colour}"
    style += f";text-align:{SIDES[prose.align]}" + ";font-weight:bold" * prose.bold
    room = f"{prose.indent - prose.hang:.3g}mm"
    label = f'<span class="hang" style="width:{room};margin-left:-{room}">{content(prose.label)}</span>'
    opening = f'<{tag} class="keep"' if prose.keep else f"<{tag}"
    return f'{opening} style="{style}">{label if prose.label else ""}{content(prose.text)}</{tag}>'


def _row(grid: Grid, tag: str, cells: tuple[Phrase, ...], fill: str | None) -> str:
    padding = f";padding-block:{1 + grid.room}mm" if grid.room else ""
    inner = "".join(
        f'<{tag} style="text-align:{SIDES[align]}{padding}">{content(cell)}</{tag}>'
        for cell, align in zip(cells, grid.aligns, strict=True)
    )
    return f'<tr style="background:#{fill}">{inner}</tr>' if fill else f"<tr>{inner}</tr>"


def _figure(figure: Figure) -> str:
    strokes, labels = [], []
    for shape in figure.shapes:
        if isinstance(shape, Label):
            labels.append(_label(shape, figure.corner))
        else:
            strokes.append(_stroke(shape))
    left, top = figure.corner[0], figure.corner[1] + figure.height
    view = f"{left:.2f} {-top:.2f} {figure.width:.2f} {figure.height:.2f}"
    svg = f'<svg viewBox="{view}" stroke-linejoin="round"><g transform="scale(1,-1)">{"".join(strokes)}</g></svg>'
    size = f"width:{figure.width:.2f}mm;height:{figure.height:.2f}mm"
    return f'<div class="figure" style="{size}">{svg}{"".join(labels)}</div>'


@lru_cache(maxsize=1024)
def _stroke(shape: Path | Circle) -> str:
    paint = _paint(shape.pen, shape.fill)
    if isinstance(shape, Circle):
        return f'<circle cx="{shape.centre[0]:z.2f}" cy="{shape.centre[1]:z.2f}" r="{shape.radius:.2f}" {paint}/>'
    corners = spelled(" ".join(["%.2f,%.2f"] * len(shape.points)), shape.points)
    return f'<{"polygon" if shape.closed else "polyline"} points="{corners}" {paint}/>'


def _label(label: Label, corner: Point) -> str:
    x, y = label.at[0] - corner[0], label.at[1] - corner[1]
    # A line of no height is centred on its middle, which lies a third of an em above the baseline.
    drop = label.drop - 0.33 * label.size * model.POINT
    move = f"rotate({-90 * label.turned}deg) translate({-100 * label.shift:.0f}%,{drop:.2f}mm)"
    style = f"left:{x:z.2f}mm;bottom:{y:z.2f}mm;font-size:{label.size:.3g}pt;color:#{label.colour}"
    style += f";display:flex;align-items:center;transform:{move}"
    return f'<span style="{style}"><span>{content(label.text)}</span></span>'


def _paint(pen: Pen | None, fill: str | None) -> str:
    paint = f'fill="#{fill}"' if fill else 'fill="none"'
    if pen:
        paint += f' stroke="#{pen.colour}" stroke-width="{pen.width}"'
        paint += f' stroke-dasharray="{" ".join(map(str, pen.dash))}"' if pen.dash else ""
    return paint
