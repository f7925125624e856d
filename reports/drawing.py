"""Vector figures. Lengths are millimetres on paper, with y upwards."""

import hashlib
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Literal, TypeAlias

from msgspec import Struct

from .inline import INK, Phrase

Point: TypeAlias = tuple[float, float]

DASHED = (1.6, 1.0)
DOTTED = (0.3, 0.7)
CENTRE_LINE = (5.0, 0.8, 0.6, 0.8)


class Pen(Struct, frozen=True, cache_hash=True, gc=False):
    """`dash` lists the lengths of strokes and gaps in turn."""

    width: float = 0.25
    colour: str = INK
    dash: tuple[float, ...] = ()


class Path(Struct, frozen=True, cache_hash=True, gc=False):
    """A line, a polyline or, if `closed`, a polygon."""

    points: tuple[Point, ...]
    pen: Pen | None = Pen()
    fill: str | None = None
    closed: bool = False


class Circle(Struct, frozen=True, cache_hash=True, gc=False):
    centre: Point
    radius: float
    pen: Pen | None = Pen()
    fill: str | None = None


class Label(Struct, frozen=True, cache_hash=True, gc=False):
    """One line of text. `align` and `valign` name the point of it that lies `at`; `size` is in points.

    A `turned` label reads upwards, and is turned about that point.
    """

    at: Point
    text: Phrase
    align: Literal["left", "centre", "right"] = "centre"
    valign: Literal["top", "middle", "bottom"] = "middle"
    size: float = 9
    colour: str = INK
    turned: bool = False

    @property
    def shift(self) -> float:
        """The share of the text's width that lies before `at`."""
        return {"left": 0.0, "centre": 0.5, "right": 1.0}[self.align]

    @property
    def drop(self) -> float:
        """How far the baseline lies below `at`, in mm."""
        return {"top": 0.75, "middle": 0.3, "bottom": -0.25}[self.valign] * self.size * 25.4 / 72


Shape: TypeAlias = Path | Circle | Label


class Figure(Struct, frozen=True):
    """Shapes in the order of painting, within `width` (175 at most) by `height`. Nothing is clipped."""

    width: float
    height: float
    shapes: tuple[Shape, ...]
    caption: Phrase = ()
    key: Phrase = ()
    """What its marks and numbers stand for, set between the figure and its caption."""
    corner: Point = (0, 0)
    """The lower left one."""


class Sketch(Struct, frozen=True):
    """A user's own picture."""

    content: bytes
    format: Literal["png", "jpg", "svg"]
    caption: Phrase = ()

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.content).hexdigest()[:16]


def strokes(shapes: Iterable[Shape]) -> Iterator[tuple[Shape, ...]]:
    """The shapes one by one; but bare lines of one pen, such as a hatching's, come together, to be stroked at once."""
    runs: list[list[Shape]] = []
    last_pen = None
    for shape in shapes:
        pen = shape.pen if type(shape) is Path and shape.fill is None else None
        if pen is not None and pen is last_pen:
            runs[-1].append(shape)
        else:
            runs.append([shape])
        last_pen = pen
    return map(tuple, runs)


def spelled(template: str, points: Iterable[Point]) -> str:
    """With a coordinate in place of each `%.2f`: all at once, for a drawing has thousands.

    Zero has no sign, so that equal shapes are spelled alike, and their spelling can be cached.
    """
    return (template % tuple(chain.from_iterable(points))).replace("-0.00", "0.00")


def rectangle(x: float, y: float, width: float, height: float, pen: Pen | None, fill: str | None = None) -> Path:
    return Path(((x, y), (x + width, y), (x + width, y + height), (x, y + height)), pen, fill, closed=True)
