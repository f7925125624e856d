"""Typst source for a sheet or a figure, and its compilation with the fonts inside the typst wheel alone."""

import warnings
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from pathlib import Path as FilePath
from tempfile import TemporaryDirectory
from typing import Literal

import typst

from calcsheet.messages import CalcsheetError, library_reason
from calcsheet.messages.wording import writers as wording

from ..document import SIDES
from ..drawing import Circle, Figure, Label, Path, Pen, Sketch, strokes
from ..inline import RULE, SHADE
from ..page import model
from ..page.fitting import with_printable_labels
from ..page.frames import drawn
from ..page.model import Box, Grid, Item, Line, Pages, Prose
from .typst_text import colour, content, formula, quoted

PictureFormat = Literal["pdf", "png", "svg"]

# Before a sign that opens a line, so that it is spaced as between two operands.
_NOTHING = '""'
_SNUG_PAGE = "#set page(width: auto, height: auto, margin: 0mm, fill: white)\n"


def pdf(pages: Pages) -> bytes:
    sketches = {_file_name(item): item.content for item in pages.items if isinstance(item, Sketch)}
    return _compiled(source(pages), "pdf", {**pages.attachments, **sketches})


def picture(subject: Figure | Sketch, format: PictureFormat, ppi: float = 300) -> bytes:
    """A figure or a sketch alone, on a page of its own size."""
    if isinstance(subject, Figure):
        body, beside = _figure(with_printable_labels(subject)), {}
    else:
        body, beside = _sketch(subject), {_file_name(subject): subject.content}
    return _compiled(f"{_template()}{_SNUG_PAGE}#{body}", format, beside, ppi)


def source(pages: Pages) -> str:
    frame = pages.frame
    margins = f"left:{frame.left}mm,right:{frame.right}mm,top:{frame.top}mm,bottom:{frame.bottom}mm"
    first, later = _figure(drawn(frame, first=True)), _figure(drawn(frame, first=False))
    lines = [
        f"#set document(title:{quoted(pages.title)},date:none)",
        f'#set text(lang:"{pages.lang}",size:{model.BODY_SIZE}pt)',
        # What stands inside `context` is evaluated anew for each page.
        f"#let frames=({first},{later})",
        f'#set page(paper:"a4",margin:({margins}),background:context frames.at(int(here().page()>1)))',
        f"#place(bottom,float:true,clearance:0mm,box(height:{frame.first_bottom - frame.bottom}mm))",
        *(f'#pdf.attach({quoted(name)},relationship:"source")' for name in pages.attachments),
        *(f"#{_item(item)}" for item in pages.items),
    ]
    return _template() + "\n".join(lines)


def _template() -> str:
    return files(__package__).joinpath("sheet.typ").read_text("utf-8")


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


def _compiled(text: str, format: PictureFormat, beside: Mapping[str, bytes], ppi: float | None = None) -> bytes:
    # The folder is the root of all that Typst may read, so an SVG cannot pull in a file from elsewhere.
    with TemporaryDirectory(prefix="calcsheet-", ignore_cleanup_errors=True) as folder:
        for name, data in {**beside, "main.typ": text.encode()}.items():
            FilePath(folder, name).write_bytes(data)
        compiler = typst.Compiler(str(FilePath(folder, "main.typ")), root=folder, font_paths=_fonts())
        try:
            result, remarks = compiler.compile_with_warnings(format=format, ppi=ppi, timestamp=0, pdf_tags=False)
        except typst.TypstError as error:
            if "image" in error.diagnostic and any(name.startswith("sketch") for name in beside):
                problem = wording.SKETCH_UNREADABLE("sheet.sketch", reason=library_reason(error.message))
                raise CalcsheetError(problem) from None
            raise
    # The case has its own warning of HTML inside an SVG, which reaches the JSON and the sheet too.
    for remark in (each for each in remarks if "foreign object" not in each.message):
        warnings.warn(wording.TYPESETTER_WARNS(reason=library_reason(remark.message)).message, stacklevel=1)
    assert isinstance(result, bytes)
    return result


def _item(item: Item) -> str:
    match item:
        case Prose():
            options = f"{item.size}pt,{item.before}mm,{item.indent:.2f}mm,{SIDES[item.align]},{colour(item.colour)}"
            options += ",bold:true" * item.bold + ",keep:true" * item.keep + f",outline:{item.outline}"
            label = f",label:{content(item.label)},hang:{item.hang}mm" if item.label else ""
            return f"prose({content(item.text)},{options}{label})"
        case Line(math, aside):
            body = _NOTHING * item.continues + formula(math)
            look = f"{item.before}mm,{item.indent}mm,{str(item.keep).lower()},{item.size}pt"
            lead = f",lead:{_item(item.lead)},gap:{model.LEAD_GAP}mm" if item.lead else ""
            return f"formula(${body}$,{look},{content(aside)}{lead})"
        case Grid():
            return _grid(item)
        case Box(paragraphs, border, fill):
            body = ";".join(map(_item, paragraphs))
            return f"boxed({colour(border)},{colour(fill)},{model.BOX_PADDING}mm,{{{body}}})"
        case Figure():
            return f"plate({_figure(item)})"
        case Sketch():
            return f"plate({_sketch(item)})"


def _grid(grid: Grid) -> str:
    widths = "".join(f"{width}mm," for width in grid.widths)
    sides = "".join(f"{SIDES[align]}," for align in grid.aligns)
    head = "".join(f"{content(cell)}," for cell in grid.head)
    cells = ",\n".join(
        f"table.cell(fill:{colour(row.fill)},{content(cell)})" if row.fill else content(cell)
        for row in grid.rows
        for cell in row.cells
    )
    look = f"{model.TABLE_SIZE}pt,{model.CELL_PADDING}mm,{colour(RULE)},{colour(SHADE)}"
    look += f",{str(grid.whole).lower()},{grid.room}mm,{quoted(grid.continuation)}"
    return f"grid-of(({widths}),({sides}),{look},({head}),\n{cells})"


def _file_name(sketch: Sketch) -> str:
    return f"sketch-{sketch.digest}.{sketch.format}"


def _sketch(sketch: Sketch) -> str:
    return f"fit-image({quoted(_file_name(sketch))},{model.SKETCH_WIDTH}mm,{model.SKETCH_HEIGHT}mm)"


def _figure(figure: Figure) -> str:
    shapes = ";\n".join(_shapes(figure))
    return f"block(width:{figure.width:.2f}mm,height:{figure.height:.2f}mm,{{set align(top+left);{shapes}}})"


def _shapes(figure: Figure) -> Iterator[str]:
    left, top = figure.corner[0], figure.corner[1] + figure.height
    for run in strokes(figure.shapes):
        match shape := run[0]:
            case Path(_, pen, fill):
                outlines = ",".join(_outline(each, left, top) for each in run if isinstance(each, Path) and each.points)
                yield f"place(curve(stroke:{_stroke(pen)},fill:{colour(fill)},{outlines}))"
            case Circle((x, y), radius, pen, fill):
                circle = f"circle(radius:{radius:.2f}mm,stroke:{_stroke(pen)},fill:{colour(fill)})"
                yield f"place(dx:{x - left - radius:.2f}mm,dy:{top - y - radius:.2f}mm,{circle})"
            case Label((x, y), text):
                at = f"{x - left:.2f}mm,{top - y:.2f}mm,{shape.shift},{shape.drop:.2f}mm,{str(shape.turned).lower()}"
                yield f"label-at({at},{shape.size:.2f}pt,{colour(shape.colour)},{content(text)})"


def _outline(path: Path, left: float, top: float) -> str:
    first, *rest = (f"({x - left:.2f}mm,{top - y:.2f}mm)" for x, y in path.points)
    return ",".join([f"from({first})", *(f"to({point})" for point in rest), *(["back"] if path.closed else [])])


def _stroke(pen: Pen | None) -> str:
    if pen is None:
        return "none"
    dash = f",dash:(array:({''.join(f'{length}mm,' for length in pen.dash)}))" if pen.dash else ""
    return f'(thickness:{pen.width}mm,paint:{colour(pen.colour)},join:"round"{dash})'
