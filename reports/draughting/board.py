"""A drawing board: the lines, arrows and dimensions of GOST 2.303 and 2.307, in millimetres on paper."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..drawing import CENTRE_LINE, Circle, Figure, Label, Path, Pen, Point, Shape
from ..inline import INK, WHITE, Phrase
from ..page.model import POINT, TEXT_WIDTH
from ..page.wrapping import extent

OUTLINE, THIN, AXIS = Pen(0.4), Pen(0.15), Pen(0.15, dash=CENTRE_LINE)
_HATCHING = Pen(0.1)
SIZE = 8.5
ARROW = 2.6
_OVERRUN = 1.5
_LIFT = 0.8
_SCALES = (1, 2, 2.5, 4, 5, 7.5)


class Size(NamedTuple):
    metres: float
    label: Phrase


class Drawn(NamedTuple):
    """`scale` is paper over life, or None for a scheme."""

    figure: Figure
    scale: float | None


def scale_for(*fits: tuple[float, float]) -> float:
    """The largest standard scale at which each length in metres fits its room in mm, as mm of paper to a metre."""
    reduction = max(1000 * metres / room for metres, room in fits) or 1
    if reduction < 1:
        power = 10.0 ** math.floor(-math.log10(reduction))
        return 1000 * max(lead * power for lead in _SCALES[:-1] if lead * power <= 1.000001 / reduction)
    power = 10.0 ** math.floor(math.log10(reduction))
    leads = (*_SCALES[:-1], 10) if power == 1 else (*_SCALES, 1.5, 10)
    return 1000 / min(lead * power for lead in leads if lead * power >= reduction * 0.999999)


def narrow_enough(draw: Callable[[float], Drawn]) -> Drawn:
    """How far labels overhang is known only once they are drawn, so the drawing's share of its room shrinks to suit."""
    for share in (1, 0.75, 0.55, 0.4, 0.25):
        if (drawn := draw(share)).figure.width <= TEXT_WIDTH:
            break
    return drawn


def width_of(text: Phrase) -> float:
    return extent(text, SIZE)[1]


def box_of(shape: Shape) -> tuple[float, float, float, float]:
    """Left, bottom, right and top."""
    if isinstance(shape, Path):
        xs, ys = zip(*shape.points, strict=True)
        return min(xs), min(ys), max(xs), max(ys)
    if isinstance(shape, Circle):
        (x, y), radius = shape.centre, shape.radius
        return x - radius, y - radius, x + radius, y + radius
    (x, y), length, em = shape.at, extent(shape.text, shape.size)[1], shape.size * POINT
    start, low, high = -length * shape.shift, -shape.drop - 0.25 * em, -shape.drop + 0.75 * em
    if shape.turned:
        return x - high, y + start, x - low, y + start + length
    return x + start, y + low, x + start + length, y + high


def spread(places: Sequence[float], pitch: float) -> list[float]:
    """Ascending places, moved as little as keeps them `pitch` apart."""
    runs: list[list[float]] = []
    for index, place in enumerate(places):
        runs.append([place - index * pitch])
        while len(runs) > 1 and sum(runs[-2]) / len(runs[-2]) > sum(runs[-1]) / len(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    starts = [sum(run) / len(run) for run in runs for _ in run]
    return [start + index * pitch for index, start in enumerate(starts)]


def between(points: Sequence[Point], low: float, high: float) -> tuple[Point, ...]:
    """The part of a convex polygon between two levels."""
    for level, sign in ((low, 1), (high, -1)):
        if min([(y - level) * sign for _, y in points], default=0) >= 0:
            continue
        kept: list[Point] = []
        for (x_0, y_0), (x_1, y_1) in pairwise([*points, *points[:1]]):
            if (y_0 - level) * sign >= 0:
                kept.append((x_0, y_0))
            if (y_0 - level) * (y_1 - level) < 0:
                kept.append((x_0 + (x_1 - x_0) * (level - y_0) / (y_1 - y_0), level))
        points = kept
    return tuple(points)


def arc(centre: Point, radius: float, start: float = 0, turns: float = 1) -> tuple[Point, ...]:
    """Return points along a circle. `start` and the arc's length are in turns, anticlockwise from the right."""
    (x, y), count = centre, round(32 * turns)
    angles = (math.tau * (start + turns * index / count) for index in range(count + 1))
    return tuple([(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles])


class Board:
    """Draw anywhere: the figure is cut to what was drawn."""

    def __init__(self) -> None:
        self.shapes: list[Shape] = []

    def bounds(self) -> tuple[float, float, float, float]:
        points: list[Point] = []
        for shape in self.shapes:
            if type(shape) is Path:
                points += shape.points
            else:
                left, bottom, right, top = box_of(shape)
                points += (left, bottom), (right, top)
        xs, ys = [x for x, _ in points], [y for _, y in points]
        return min(xs) - 0.5, min(ys) - 0.5, max(xs) + 0.5, max(ys) + 0.5

    def figure(self) -> Figure:
        left, bottom, right, top = self.bounds()
        return Figure(right - left, top - bottom, tuple(self.shapes), corner=(left, bottom))

    def add(self, *shapes: Shape) -> None:
        self.shapes += shapes

    def line(self, *points: Point, pen: Pen = THIN) -> None:
        self.shapes.append(Path(points, pen))

    def polygon(self, points: Sequence[Point], pen: Pen | None = OUTLINE, fill: str | None = None) -> None:
        if len(points) > 2:
            self.add(Path(tuple(points), pen, fill, closed=True))

    def arrow(self, tail: Point, tip: Point, pen: Pen = THIN) -> None:
        end = complex(*tip)
        back = (complex(*tail) - end) / math.dist(tail, tip) * ARROW * (1 + pen.width)
        wings = (end + back * (1 + 0.17j), end + back * (1 - 0.17j))
        self.line(tail, ((end + back / 2).real, (end + back / 2).imag), pen=pen)
        self.polygon([tip, *((wing.real, wing.imag) for wing in wings)], None, pen.colour)

    def hatch(self, outline: Sequence[Point], pitch: float, crossed: bool = False) -> None:
        """Lines at 45° across a convex polygon."""
        for slope in (1, -1) if crossed else (1,):
            sheared = [(x, y - slope * x) for x, y in outline]
            crossings: dict[float, list[float]] = {}
            for (x_0, y_0), (x_1, y_1) in pairwise([*sheared, *sheared[:1]]):
                low, high = (y_0, y_1) if y_0 < y_1 else (y_1, y_0)
                for step in range(math.ceil(low / pitch), math.floor(high / pitch) + 1):
                    level = pitch * step
                    x = x_0 + (x_1 - x_0) * (level - y_0) / (y_1 - y_0) if low < high else x_0
                    crossings.setdefault(level, []).append(x)
            for level, xs in sorted(crossings.items()):
                self.line(*[(x, level + slope * x) for x in (min(xs), max(xs))], pen=_HATCHING)

    def hatch_circle(self, centre: Point, radius: float, pitch: float) -> None:
        """The same lines as `hatch` draws."""
        x, y = centre
        reach = radius * math.sqrt(2)
        for step in range(math.ceil((y - x - reach) / pitch), math.floor((y - x + reach) / pitch) + 1):
            off = (step * pitch - y + x) / 2
            half = math.sqrt(max(radius**2 / 2 - off**2, 0))
            self.line((x - off - half, y + off - half), (x - off + half, y + off + half), pen=_HATCHING)

    def ground(self, left: float, right: float, y: float) -> None:
        self.hatch([(left, y - 1.6), (right, y - 1.6), (right, y), (left, y)], 1.6)
        self.line((left, y), (right, y), pen=OUTLINE)

    def centre_of_mass(self, centre: Point, radius: float = 1.9) -> None:
        self.add(Circle(centre, radius, Pen(0.25), WHITE))
        for start in (0, 0.5):
            self.polygon([centre, *arc(centre, radius, start, 0.25)], None, INK)

    def dimension(self, first: Point, second: Point, at: float, text: Phrase, *, upright: bool = False) -> None:
        """The distance across between two points, on a line at the level `at`; or if `upright`, their rise.

        Text that does not fit between the arrows stands beyond the second point.
        """

        def placed(along: float, across: float) -> Point:
            return (across, along) if upright else (along, across)

        (start, start_from), (end, end_from) = placed(*first), placed(*second)
        for along, origin in ((start, start_from), (end, end_from)):
            self.line(placed(along, origin), placed(along, at + math.copysign(_OVERRUN, at - origin)))
        way, length, middle = math.copysign(1, end - start), abs(end - start), (start + end) / 2
        reach = -length / 2 if length > 2.8 * ARROW else 2 * ARROW
        self.line(placed(start, at), placed(end, at))
        self.arrow(placed(start - way * reach, at), placed(start, at))
        self.arrow(placed(end + way * reach, at), placed(end, at))
        if text and width_of(text) + 1 > length:
            middle = end + way * (ARROW + 0.6 + width_of(text) / 2)
            self.line(placed(end, at), placed(middle + way * width_of(text) / 2, at))
        self.add(
            Label(placed(middle, at + (-_LIFT if upright else _LIFT)), text, "centre", "bottom", SIZE, turned=upright)
        )

    def shelf(self, target: Point, knee: Point, text: Phrase, *, pointed: bool = False) -> None:
        """A leader, and the text on a shelf to the right of its knee."""
        (self.arrow if pointed else self.line)(knee, target)
        self.line(knee, (knee[0] + width_of(text) + 1, knee[1]))
        self.add(Label((knee[0] + 0.5 + width_of(text) / 2, knee[1] + _LIFT), text, "centre", "bottom", SIZE))
