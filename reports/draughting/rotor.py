"""A rotor on its two supports, with its centre of mass and its planes of correction."""

from collections.abc import Sequence
from typing import NamedTuple

from ..drawing import CENTRE_LINE, Label, Pen, rectangle
from ..inline import ACCENT, ACCENT_TINT, WHITE, Phrase
from .board import AXIS, OUTLINE, SIZE, Board, Drawn, Size, scale_for, spread, width_of

_LENGTH, _THICKNESS = 122, 44
_NUMERALS = ("I", "II", "III", "IV")
_PLANE = Pen(0.4, ACCENT, CENTRE_LINE)


class Plane(NamedTuple):
    label: Phrase
    place: Size | None


def rotor(
    planes: Sequence[Plane], span: Size | None, diameter: Size | None, centre: Size | None, share: float = 1
) -> Drawn:
    """What has no size is drawn where it usually is, and gets no dimension. With no span, it is all a scheme."""
    distances = sorted(filter(None, (*(plane.place for plane in planes), centre, span)), key=lambda size: size.metres)
    metres = [size.metres for size in distances]
    reach = span.metres if span else (max(metres) + max(min(metres), max(metres) / 10) if any(metres) else 0)
    girth = diameter.metres if diameter else 0
    reach = reach or 6 * girth or 1
    scale = scale_for((max([reach, *metres]) - min([0, *metres]), share * _LENGTH), (girth, _THICKNESS))
    length, radius = reach * scale, max(girth * scale / 2, 0.5) if diameter else 6
    middle = centre.metres * scale if centre else length / 2
    usual = [middle] if len(planes) == 1 else [middle + side * 0.76 * min(middle, length - middle) for side in (-1, 1)]
    places = [plane.place.metres * scale if plane.place else at for plane, at in zip(planes, usual, strict=True)]
    start, end = min(0.07 * length, min(*places, middle) - 1), max(0.93 * length, max(*places, middle) + 1)
    shaft = min(radius / 2.5, 1.5)
    board = Board()
    board.add(rectangle(min(start, 0) - 3, -shaft, max(end, length) - min(start, 0) + 6, 2 * shaft, OUTLINE, WHITE))
    board.add(rectangle(start, -radius, end - start, 2 * radius, OUTLINE, ACCENT_TINT))
    board.line((min(start, 0) - 6, 0), (max(end, length) + 6, 0), pen=AXIS)
    for x, name, side in ((0, "A", -1), (length, "B", 1)):
        board.polygon([(x, -shaft), (x - 2.2, -shaft - 4), (x + 2.2, -shaft - 4)], Pen(0.3), WHITE)
        board.ground(x - 3.5, x + 3.5, -shaft - 4)
        board.add(Label((x + side * 2.2, shaft + 1), (name,), valign="bottom", size=SIZE))
    _planes(board, planes, places, radius)
    if diameter:
        at = max(end, length) + 13
        board.dimension((end, radius), (end, -radius), at, diameter.label, upright=True)
    level = -max(radius, shaft + 6) - 2
    for size in distances:
        level -= 7
        origin = -shaft - 4 if size is span else -radius * (size is not centre)
        # A figure too long for its dimension stands to the left, clear of the longer ones' lines.
        board.dimension((size.metres * scale, origin), (0, -shaft - 4), level, size.label)
    board.centre_of_mass((middle, 0))
    return Drawn(board.figure(), scale / 1000 if span else None)


def _planes(board: Board, planes: Sequence[Plane], places: Sequence[float], radius: float) -> None:
    texts = [(f"{numeral}: ", *plane.label) for numeral, plane in zip(_NUMERALS, planes, strict=False)]
    marked = sorted(zip(places, texts if len(planes) > 1 else [planes[0].label], strict=True), key=lambda pair: pair[0])
    middles = spread([place for place, _ in marked], max(map(width_of, texts)) + 4)
    for (place, text), middle in zip(marked, middles, strict=True):
        board.line((place, -radius - 3), (place, radius + 6), pen=_PLANE)
        board.line((place, radius + 6), (middle, radius + 9), pen=Pen(0.2, ACCENT))
        board.add(Label((middle, radius + 9.6), text, valign="bottom", size=SIZE, colour=ACCENT))
