"""Charts as figures: panels that share a horizontal axis, with curves, shaded areas, marked points and a legend."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any

import numpy as np
from msgspec import Struct

from calcsheet.messages import Language

from .drawing import Circle, Figure, Label, Path, Pen, Point, Shape, rectangle
from .inline import ACCENT, INK, RULE, WHITE, Inline, Phrase
from .maths.notation import number
from .page.wrapping import extent

_TICK_SIZE, _TITLE_SIZE = 8.0, 9.0
_WIDTH, _ROOM_FOR_A_TITLE = 160, 6
_LEFT, _RIGHT, _TOP, _BOTTOM = 17.0, 6.0, 7.0, 11.5
_LEGEND_LINE, _SWATCH = 4.8, 8.0
_FINEST = 0.1
"""Millimetres. A curve with more points than this tells apart keeps only its extremes within each."""
_GRID, _FRAME = Pen(0.1, RULE), Pen(0.25)


class Axis(Struct, frozen=True, dict=True):
    low: float
    high: float
    title: Phrase = ()
    log: bool = False
    marks: Sequence[tuple[float, Phrase]] = ()
    """Named places, which stand instead of the round ticks and their grid."""

    @classmethod
    def around(cls, values: Any, title: Phrase = (), *, log: bool = False) -> "Axis":
        """With round ends that hold every finite value."""
        values = np.asarray(values, dtype=float)
        values = values[(abs(values) < 1e300) & ((values > 0) | (not log))]
        low, high = (float(values.min()), float(values.max())) if values.size else (1.0, 1.0)
        if log:
            first = math.floor(math.log10(low))
            return cls(10.0**first, 10.0 ** max(math.ceil(math.log10(high)), first + 1), title, log)
        if high - low <= max(1e-9 * abs(high), 1e-290):
            margin = max(abs(high) / 10, 1e-290) if high else 1.0
            low, high = low - margin, high + margin
        step = _round_step(high - low)
        return cls(math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step, title)

    @np.errstate(all="ignore")
    def share(self, values: Any) -> Any:
        """0 at the low end and 1 at the high."""
        low, span = self._reach
        return ((np.log10(values) if self.log else np.asarray(values)) - low) / span

    @cached_property
    def _reach(self) -> tuple[float, float]:
        low, high = np.log10([self.low, self.high]) if self.log else (self.low, self.high)
        return low, high - low

    def ticks(self) -> list[float]:
        if self.log and self.high / self.low >= 10:
            decades = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
            leads = (1, 2, 5) if len(decades) <= 4 else (1,)
            marks = [lead * 10.0**power for power in decades[:: len(decades) // 10 + 1] for lead in leads]
        else:
            step = _round_step(self.high - self.low)
            marks = [n * step for n in range(math.floor(self.low / step), math.ceil(self.high / step) + 1)]
        return [mark for mark in marks if -1e-6 <= self.share(mark) <= 1 + 1e-6]


class Curve(Struct, frozen=True, eq=False):
    """`x` ascends. NaN in `y` leaves a gap, and what lies beyond the vertical axis is cut off."""

    x: Any
    y: Any
    pen: Pen = Pen(0.45, ACCENT)


class Area(Struct, frozen=True):
    """A shaded rectangle, by default as tall as its panel."""

    x: tuple[float, float]
    fill: str
    y: tuple[float, float] | None = None


class Bar(Struct, frozen=True):
    """It rises from the foot of its panel. Its label stands on top, or at `label_at` if that is higher."""

    x: tuple[float, float]
    y: float
    fill: str
    label: Phrase = ()
    label_at: float = -math.inf


class Dot(Struct, frozen=True):
    x: float
    y: float
    label: Phrase = ()
    colour: str = INK


class Panel(Struct, frozen=True):
    """The axis's title stands above it."""

    axis: Axis
    curves: Sequence[Curve] = ()
    areas: Sequence[Area] = ()
    dots: Sequence[Dot] = ()
    height: float = 55
    bars: Sequence[Bar] = ()
    is_ruled: bool = True
    """Whether a line runs across it at each tick."""


Look = Pen | str | Dot
"""What a legend shows of a thing: a curve's pen, an area's fill, or a dot."""
Legend = list[tuple[Look, Phrase]]


def chart(x: Axis, panels: Sequence[Panel], lang: Language, *, legend: Legend, key: Phrase = ()) -> Figure:
    """Draw the panels from the top down, with the legend under them. `key` is a remark for under the figure."""
    left = max(_LEFT, *(extent(text, _TICK_SIZE)[1] + 3 for p in panels for _, text in _tick_labels(p.axis, lang)))
    entries = _legend_lines(legend, left, _WIDTH - _RIGHT)
    shapes: list[Shape] = [shape for line, entry in enumerate(reversed(entries)) for shape in _legend(entry, line)]
    floor = len(entries) * _LEGEND_LINE + _BOTTOM + 1
    shapes.append(Label(((left + _WIDTH - _RIGHT) / 2, floor - 6), x.title, valign="top", size=_TITLE_SIZE))
    for panel in reversed(panels):
        shapes += _Plot(x, panel, left, floor, _WIDTH - left - _RIGHT).shapes(lang)
        floor += panel.height + _TOP + 5
    height = floor - 5 - (0 if panels[0].axis.title else _ROOM_FOR_A_TITLE)
    return Figure(_WIDTH, height, tuple(shapes), key=key)


class _Plot(Struct, frozen=True):
    """A panel in its place on the paper."""

    x: Axis
    panel: Panel
    left: float
    bottom: float
    width: float

    def across(self, x: float) -> float:
        return self.left + self.width * _clipped(self.x.share(x))

    def up(self, y: float) -> float:
        return self.bottom + self.panel.height * _clipped(self.panel.axis.share(y))

    def shapes(self, lang: Language) -> Iterator[Shape]:
        panel, right, top = self.panel, self.left + self.width, self.bottom + self.panel.height
        for area in panel.areas:
            start, end = map(self.across, area.x)
            low, high = map(self.up, area.y or (panel.axis.low, panel.axis.high))
            # The outline closes the seams between neighbours, and keeps the narrowest area visible.
            yield rectangle(start, low, end - start, high - low, Pen(0.15, area.fill), area.fill)
        for tick, text in _tick_labels(self.x, lang):
            x = self.across(tick)
            if not self.x.marks:
                yield Path(((x, self.bottom), (x, top)), _GRID)
            yield Label((x, self.bottom - 1.5), text, valign="top", size=_TICK_SIZE)
        for tick, text in _tick_labels(panel.axis, lang):
            y = self.up(tick)
            if panel.is_ruled:
                yield Path(((self.left, y), (right, y)), _GRID)
            yield Label((self.left - 1.5, y), text, align="right", size=_TICK_SIZE)
        for bar in panel.bars:
            start, end = map(self.across, bar.x)
            yield rectangle(start, self.bottom, end - start, self.up(bar.y) - self.bottom, None, bar.fill)
            if bar.label:
                foot, length = self.up(max(bar.y, bar.label_at)) + 0.4, extent(bar.label, _TICK_SIZE)[1]
                yield rectangle((start + end - length) / 2, foot, length, 3, None, WHITE)
                yield Label(((start + end) / 2, foot), bar.label, valign="bottom", size=_TICK_SIZE)
        for curve in panel.curves:
            for run in self._runs(curve):
                yield Path(run, curve.pen) if len(run) > 1 else Circle(run[0], curve.pen.width, None, curve.pen.colour)
        yield rectangle(self.left, self.bottom, self.width, panel.height, _FRAME)
        size = min(_TITLE_SIZE, _TITLE_SIZE * self.width / max(extent(panel.axis.title, _TITLE_SIZE)[1], 1))
        yield Label((self.left, top + 1.2), panel.axis.title, "left", "bottom", size)
        for dot in panel.dots:
            x, y = self.across(dot.x), self.up(dot.y)
            yield Circle((x, y), 0.9, None, dot.colour)
            fits = x + 2 + extent(dot.label, _TICK_SIZE)[1] < right
            at = (x + (1.6 if fits else -1.6), y + (2.4 if y + 5 < top else -2.4))
            yield Label(at, dot.label, "left" if fits else "right", size=_TICK_SIZE, colour=dot.colour)

    def _runs(self, curve: Curve) -> Iterator[tuple[Point, ...]]:
        """The unbroken stretches of a curve that lie within the panel."""
        x = self.left + self.width * self.x.share(np.asarray(curve.x, dtype=float))
        y = self.panel.axis.share(np.asarray(curve.y, dtype=float))
        run: list[Point] = []
        for (x_0, y_0), (x_1, y_1) in pairwise([(0.0, math.nan), *_thinned(x, y), (0.0, math.nan)]):
            if not (0 <= y_0 <= 1 and 0 <= y_1 <= 1) and math.isfinite(y_0 + y_1):
                edges = sorted((edge for edge in (0, 1) if (y_0 - edge) * (y_1 - edge) < 0), reverse=y_0 > y_1)
                run += [(x_0 + (x_1 - x_0) * (edge - y_0) / (y_1 - y_0), edge) for edge in edges]
            if -1e-9 <= y_1 <= 1 + 1e-9:
                run.append((x_1, y_1))
            elif run:
                yield tuple([(across, self.bottom + self.panel.height * share) for across, share in run])
                run = []


def _clipped(share: float) -> float:
    return 0.0 if share < 0 else 1.0 if share > 1 else float(share)


def _thinned(x: Any, y: Any) -> Iterator[Point]:
    starts = np.flatnonzero(np.diff(np.floor(x / _FINEST), prepend=-np.inf))
    if len(x) <= 2 * len(starts):
        return zip(x.tolist(), y.tolist(), strict=True)
    lows, highs = np.fmin.reduceat(y, starts), np.fmax.reduceat(y, starts)
    falling = np.diff(lows, append=np.inf) < 0
    ends = np.column_stack([np.where(falling, highs, lows), np.where(falling, lows, highs)])
    return zip(np.repeat(x[starts], 2).tolist(), ends.ravel().tolist(), strict=True)


def _round_step(span: float) -> float:
    """1, 2 or 5 times a power of ten, which parts the span into eight at most."""
    power = 10.0 ** math.floor(math.log10(span / 8))
    return next(lead * power for lead in (1, 2, 5, 10) if span / (lead * power) <= 8 + 1e-9)


def _tick_labels(axis: Axis, lang: Language) -> list[tuple[float, Phrase]]:
    return list(axis.marks) or [(tick, (Inline(number(figure_text(tick, 12), lang)),)) for tick in axis.ticks()]


@lru_cache(maxsize=1024)
def figure_text(value: float, digits: int) -> str:
    """With no zeros at the end, and with a power of ten only for the very large and the very small."""
    mantissa, exponent = f"{value + 0.0:.{digits - 1}e}".split("e")
    if -4 <= int(exponent) < 6:
        return np.format_float_positional(float(f"{mantissa}e{exponent}"), trim="-")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


_Entry = tuple[float, Look, Phrase]


def _legend_lines(legend: Legend, left: float, right: float) -> list[list[_Entry]]:
    lines: list[list[_Entry]] = []
    at = math.inf
    for look, text in legend:
        length = _SWATCH + 2 + extent(text, _TICK_SIZE)[1]
        if at + length > right:
            lines.append([])
            at = left
        lines[-1].append((at, look, text))
        at += length + 5
    return lines


def _legend(entries: list[_Entry], line: int) -> Iterator[Shape]:
    y = (line + 0.7) * _LEGEND_LINE
    for x, look, text in entries:
        if isinstance(look, Pen):
            yield Path(((x, y), (x + _SWATCH, y)), look)
        elif isinstance(look, Dot):
            yield Circle((x + _SWATCH - 1, y), 0.9, None, look.colour)
        else:
            yield rectangle(x, y - 1.5, _SWATCH, 3, _GRID, look)
        yield Label((x + _SWATCH + 2, y), text, align="left", size=_TICK_SIZE)
