"""Figures in LaTeX with no drawing package: strokes are PDF operators, and labels are set by TeX."""

import io
import zlib
from functools import lru_cache

from ..drawing import Circle, Figure, Label, Path, Pen, Shape, Sketch, spelled, strokes
from .latex_text import content

_QUARTER = (1 + 0.5523j, 0.5523 + 1j, 1j)
"""The Bézier curve nearest to a quarter of the unit circle."""
_CONTROLS = [(point.real, point.imag) for point in (1, *(each * 1j**turn for turn in range(4) for each in _QUARTER))]
_ARCS = "%.2f %.2f m" + 4 * (3 * " %.2f %.2f" + " c")
_SKETCH_PPI = 200
_STRIP_BYTES = 400_000


def picture(figure: Figure) -> str:
    left, bottom = figure.corner
    lines = [f"\\begin{{picture}}({figure.width:.2f},{figure.height:.2f})({left:.2f},{bottom:.2f})"]
    lines += map(_stroke, strokes(figure.shapes))
    return "%\n".join([*lines, r"\end{picture}"])


@lru_cache(maxsize=1024)
def _stroke(shapes: tuple[Shape, ...]) -> str:
    match shape := shapes[0]:
        case Path():
            outlines = [_outline(each) for each in shapes if isinstance(each, Path)]
            return _paint(shape.pen, shape.fill) % "\n".join(outlines)
        case Circle():
            return _paint(shape.pen, shape.fill) % _arcs(shape)
        case Label((x, y), text, align):
            words = f"\\Size{{{shape.size:.3g}}}\\textcolor[HTML]{{{shape.colour}}}{{{content(text)}}}"
            place = f"{{{x:z.2f}}}{{{y:z.2f}}}{{{90 * shape.turned}}}{{{align[0]}}}{{{shape.drop:.2f}}}"
            return f"\\Label{place}{{{words}}}"


def _outline(path: Path) -> str:
    moves = spelled(_moves(len(path.points)), path.points)
    return f"{moves}h" if moves and path.closed else moves


@lru_cache(maxsize=64)
def _moves(count: int) -> str:
    return "".join(f"%.2f %.2f {'l' if index else 'm'}" + (" " if index % 8 < 7 else "\n") for index in range(count))


def _arcs(circle: Circle) -> str:
    (x, y), radius = circle.centre, circle.radius
    return spelled(_ARCS, [(x + radius * dx, y + radius * dy) for dx, dy in _CONTROLS])


def _rgb(colour: str) -> str:
    return " ".join(f"{channel / 255:.3g}" for channel in bytes.fromhex(colour))


@lru_cache(maxsize=64)
def _paint(pen: Pen | None, fill: str | None) -> str:
    """With `%s` for the outline."""
    stroke = f"{pen.width} w {_rgb(pen.colour)} RG [{' '.join(map(str, pen.dash))}] 0 d " if pen else ""
    operator = ("B" if fill else "S") if pen else ("f" if fill else "n")
    return f"\\Paint{{{stroke}{f'{_rgb(fill)} rg ' if fill else ''}%s {operator}}}"


def embedded(sketch: Sketch) -> str:
    """The sketch's pixels inside the file itself, in strips small enough for TeX's memory."""
    from pypdf import PdfReader

    from . import typst

    # A PDF of the flattened picture is the shortest way to its plain RGB pixels.
    flattened = Sketch(typst.picture(sketch, "png", _SKETCH_PPI), "png")
    page = PdfReader(io.BytesIO(typst.picture(flattened, "pdf"))).pages[0]
    image = next(iter(page["/Resources"]["/XObject"].values())).get_object()  # type: ignore[index]
    pixels, columns = image.get_data(), int(image["/Width"])
    stride, scale = 3 * columns, 72 / _SKETCH_PPI
    step = len(pixels) if len(zlib.compress(pixels)) < _STRIP_BYTES else _STRIP_BYTES // stride * stride
    strips = []
    for start in range(0, len(pixels), step):
        strip = pixels[start : start + step]
        rows, digits = len(strip) // stride, zlib.compress(strip).hex("\n", -60)
        strips.append(f"\\Pixels{{{columns}}}{{{rows}}}{{{columns * scale:.2f}}}{{{rows * scale:.2f}}}{{{digits}>}}")
    return "\\vbox{\\offinterlineskip" + "%\n".join(strips) + "}"
