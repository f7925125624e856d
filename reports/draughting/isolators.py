"""A coil spring in section, free and under load, and a rubber block in two views."""

import math
from functools import lru_cache
from itertools import pairwise

from msgspec import Struct

from ..drawing import DASHED, Circle, Label, Pen, Point, Shape, rectangle
from ..inline import ACCENT, ACCENT_TINT, SHADE, WHITE, Phrase
from .board import AXIS, OUTLINE, SIZE, Board, Drawn, Size, arc, between, scale_for, width_of

_MOST_COILS = 30
"""Of a spring with more, only the coils at its ends are drawn."""


class Coil(Struct, frozen=True):
    """A spring on paper, standing on y = 0 about the axis `x`."""

    x: float
    wire: float
    diameter: float
    pitch: float
    coils: float
    height: float

    @property
    def outer(self) -> float:
        return (self.diameter + self.wire) / 2

    def section(self, half_turns: int) -> Point:
        """The wire's centre, so many half turns from the first working one. The end coils are closed."""
        working = min(max(half_turns / 2, 0), self.coils)
        rise = working * self.pitch + (half_turns / 2 - working) * self.wire
        side = -1 if half_turns % 2 else 1
        return self.x + side * self.diameter / 2, (self.height - self.coils * self.pitch) / 2 + rise

    def section_on(self, board: Board) -> None:
        last, radius = math.ceil(2 * self.coils), self.wire / 2
        closed = min(8, math.ceil((self.height - self.coils * self.pitch) / self.wire) + 1)
        runs = [range(-closed, last + closed + 1)]
        if self.coils > _MOST_COILS:
            runs = [range(-closed, 5), range(last - 4, last + closed + 1)]
        pen = OUTLINE if self.wire > 2 else Pen(0.2)
        for centres in ([self.section(index) for index in run] for run in runs):
            # The section shows the far half of each turn, which in a right-hand spring rises to the left.
            for (x_0, y_0), (x_1, y_1) in (pair for pair in pairwise(centres) if pair[0][0] > pair[1][0]):
                length = math.hypot(x_1 - x_0, y_1 - y_0)
                dx, dy = (y_0 - y_1) * radius / length, (x_1 - x_0) * radius / length
                band = [(x_0 + dx, y_0 + dy), (x_1 + dx, y_1 + dy), (x_1 - dx, y_1 - dy), (x_0 - dx, y_0 - dy)]
                board.polygon(between(band, 0, self.height), pen, ACCENT_TINT)
            for centre in centres:
                self._cut(board, centre, pen)
        board.line((self.x, -3), (self.x, self.height + 3), pen=AXIS)
        for x in (self.x - self.diameter / 2, self.x + self.diameter / 2):
            board.line((x, 0), (x, self.height + 1.5), pen=AXIS)

    def _cut(self, board: Board, centre: Point, pen: Pen) -> None:
        """The wire in section: hatched, or filled if too thin for that, and ground flat at the spring's ends."""
        radius, pitch, is_hatched = self.wire / 2, max(0.9, self.wire / 5), self.wire > 2
        fill = WHITE if is_hatched else pen.colour
        if radius <= centre[1] <= self.height - radius:
            board.add(Circle(centre, radius, pen, fill))
            if is_hatched:
                board.hatch_circle(centre, radius, pitch)
        else:
            outline = between(arc(centre, radius), 0, self.height)
            board.polygon(outline, pen, fill)
            if is_hatched:
                board.hatch(outline, pitch)


@lru_cache(maxsize=32)
def _shapes_of(coil: Coil) -> tuple[Shape, ...]:
    """The sizes come from series, so the sheets of a batch draw the same free spring again and again."""
    board = Board()
    coil.section_on(board)
    return tuple(board.shapes)


def spring(
    wire: Size,
    diameter: Size,
    pitch: Size,
    coils: float,
    height: Size,
    loaded: Size | None = None,
    deflection: Phrase = (),
    load: Phrase = (),
    share: float = 1,
) -> Drawn:
    scale = scale_for((max(height.metres, wire.metres), 72), (diameter.metres + wire.metres, share * 44))
    d, mean, top = wire.metres * scale, diameter.metres * scale, height.metres * scale
    # Figures that the engineer has adopted may not add up, and a pitch that is not drawn true gets no dimension.
    is_true = 0 <= top - coils * pitch.metres * scale <= 8 * d
    free = Coil(0, d, mean, pitch.metres * scale if is_true else max(top - d, 0) / coils, coils, top)
    board = Board()
    board.add(*_shapes_of(free))
    board.dimension((-mean / 2, 0), (mean / 2, 0), -8, diameter.label)
    board.dimension((-mean / 2, 0), (-mean / 2, top), -free.outer - 7, height.label, upright=True)
    rightmost = [centre for centre in map(free.section, range(0, 2 * math.floor(coils) + 1, 2)[-3:]) if centre[1] < top]
    x, y = (rightmost or [free.section(0)])[-1]
    board.shelf((x + 0.35 * d, y + 0.35 * d), (free.outer + 5, max(y + d, top) + 4), wire.label, pointed=True)
    if is_true and coils >= 1:
        lower, upper = free.section(0), free.section(2)
        board.dimension(lower, upper, free.outer + 5, (), upright=True)
        board.add(Label((free.outer + 7.2, (lower[1] + upper[1]) / 2), pitch.label, "left", size=SIZE))
    level = loaded.metres * scale if loaded else 0
    squeezed = free.pitch - (top - level) / coils
    if loaded and level < top and squeezed >= 0.9 * d:
        axis = free.outer + 10 + max(map(width_of, (pitch.label, wire.label))) + max(free.outer + 2, width_of(load) / 2)
        _under_load(board, Coil(axis, d, mean, squeezed, coils, level), top, loaded.label, deflection, load)
    return Drawn(board.figure(), scale / 1000)


def _under_load(board: Board, coil: Coil, free: float, height: Phrase, deflection: Phrase, load: Phrase) -> None:
    board.add(*_shapes_of(coil))
    left, right, level = coil.x - coil.outer - 2, coil.x + coil.outer + 2, coil.height
    board.ground(left, right, 0)
    board.add(rectangle(left, level, right - left, 1.2, OUTLINE, SHADE))
    tail = max(free, level + 7) + 5
    board.arrow((coil.x, tail), (coil.x, level + 1.4), Pen(0.45, ACCENT))
    board.add(Label((coil.x, tail + 1), load, "centre", "bottom", SIZE, ACCENT))
    if height:
        board.dimension((right, level), (right, 0), right + 8, height, upright=True)
    if deflection:
        at = right + (15 if height else 6)
        board.line((left, free), (right, free), pen=Pen(0.15, dash=DASHED))
        board.dimension((right, level), (right, free), at, (), upright=True)
        board.add(Label((at + 2.2, (level + free) / 2), deflection, "left", size=SIZE))


def block(width: Size, height: Size, working: Size | None, is_round: bool) -> Drawn:
    scale = scale_for((width.metres, 50), (height.metres, 50))
    half, top = width.metres * scale / 2, height.metres * scale
    board = Board()
    outline = rectangle(-half, 0, 2 * half, top, OUTLINE)
    board.polygon(outline.points, None, ACCENT_TINT)
    board.hatch(outline.points, 2.6, crossed=True)
    board.add(outline)
    board.line((0, -3), (0, top + 3), pen=AXIS)
    board.dimension((-half, 0), (-half, top), -half - 7, height.label, upright=True)
    if working and working.metres <= height.metres:
        low = (top - working.metres * scale) / 2
        for level in (low, top - low):
            board.line((-half, level), (half, level), pen=Pen(0.25, dash=DASHED))
        board.dimension((half, low), (half, top - low), half + 9, working.label, upright=True)
    x, y = 2 * half + 28, top / 2
    seen = Circle((x, y), half, OUTLINE, ACCENT_TINT)
    board.add(seen if is_round else rectangle(x - half, y - half, 2 * half, 2 * half, OUTLINE, ACCENT_TINT))
    board.line((x - half - 3, y), (x + half + 3, y), pen=AXIS)
    board.line((x, y - half - 3), (x, y + half + 3), pen=AXIS)
    edge = y if is_round else y - half
    board.dimension((x - half, edge), (x + half, edge), y - half - 9, width.label)
    return Drawn(board.figure(), scale / 1000)
