"""Figures in LaTeX with no drawing package: strokes are PDF operators, and labels are set by TeX."""

import io
import zlib
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain

from ..drawing import Circle, Figure, Label, Path, Pen, Sketch
from .latex_text import content

_QUARTER_ARC = 0.5523
_SKETCH_PPI = 200
_STRIP_BYTES = 400_000


def picture(figure: Figure) -> str:
    lines = [f"\\begin{{picture}}({figure.width:.2f},{figure.height:.2f})"]
    for shape in figure.shapes:
        match shape:
            case Path(points, pen, fill, closed) if points:
                outline = _moves(len(points)) % tuple(chain.from_iterable(points))
                lines.append(_painted(outline + "h" * closed, pen, fill))
            case Circle(pen=pen, fill=fill):
                lines.append(_painted(" ".join(_arcs(shape)), pen, fill))
            case Label((x, y), text, align):
                words = f"\\Size{{{shape.size:.3g}}}\\textcolor[HTML]{{{shape.colour}}}{{{content(text)}}}"
                place = f"{{{x:.2f}}}{{{y:.2f}}}{{{90 * shape.turned}}}{{{align[0]}}}{{{shape.drop:.2f}}}"
                lines.append(f"\\Label{place}{{{words}}}")
    return "%\n".join([*lines, r"\end{picture}"])


@lru_cache(maxsize=64)
def _moves(count: int) -> str:
    return "".join(f"%.2f %.2f {'l' if index else 'm'}" + (" " if index % 8 < 7 else "\n") for index in range(count))


def _arcs(circle: Circle) -> Iterator[str]:
    centre, spoke = complex(*circle.centre), complex(circle.radius)
    yield f"{(centre + spoke).real:.2f} {centre.imag:.2f} m"
    for _ in range(4):
        ahead = spoke * 1j
        controls = (centre + spoke + _QUARTER_ARC * ahead, centre + ahead + _QUARTER_ARC * spoke, centre + ahead)
        yield " ".join(f"{point.real:.2f} {point.imag:.2f}" for point in controls) + " c"
        spoke = ahead


@lru_cache(maxsize=64)
def _rgb(colour: str) -> str:
    return " ".join(f"{channel / 255:.3g}" for channel in bytes.fromhex(colour))


def _painted(outline: str, pen: Pen | None, fill: str | None) -> str:
    stroke = f"{pen.width} w {_rgb(pen.colour)} RG [{' '.join(map(str, pen.dash))}] 0 d " if pen else ""
    operator = ("B" if fill else "S") if pen else ("f" if fill else "n")
    return f"\\Paint{{{stroke}{f'{_rgb(fill)} rg ' if fill else ''}{outline} {operator}}}"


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
