"""A sweep as a chart: curves over one quantity, or contours over two, on ground that is shaded where the case fails."""

from collections.abc import Iterator

import numpy as np
from msgspec import structs
from numpy.typing import NDArray

from calcsheet.case.data import address
from calcsheet.messages import CalcsheetError, Language
from calcsheet.messages.wording import sweeps as words
from calcsheet.messages.wording import writers as wording
from calcsheet.tasks.many.answers import ValueColumn
from calcsheet.tasks.many.arrays import Integers, Mask, Numbers, Values
from calcsheet.tasks.sweep.axes import SweepAxis
from calcsheet.tasks.sweep.sweep import Sweep

from .chart import Area, Axis, Curve, Dot, Legend, Panel, chart, figure_text
from .contours import contour
from .drawing import DASHED, DOTTED, Figure, Label, Pen
from .inline import ACCENT, CAUTION, GOOD, INK, Inline, Phrase
from .maths import notation
from .page.wrapping import extent

# How bad a point is. The ground is shaded for all but the first.
_SOUND, _INCOMPLETE, _FAILS, _NO_ANSWER = range(4)
_SEVERITIES = {"passed": _SOUND, "unchecked": _SOUND, "incomplete": _INCOMPLETE, "failed": _FAILS, None: _NO_ANSWER}
_FILLS = {_INCOMPLETE: "FDF3DC", _FAILS: "F6CFCC", _NO_ANSWER: "DCDCDC"}
_MEANINGS = {_INCOMPLETE: words.CHART_INCOMPLETE, _FAILS: words.CHART_FAILS, _NO_ANSWER: words.NO_ANSWER}
_HALOS = {_INCOMPLETE: Pen(2.6, "F7E3AE"), _FAILS: Pen(2.6, "F0ABA6")}
_PENS = (
    Pen(0.45, ACCENT),
    Pen(0.45, GOOD, (4, 1)),
    Pen(0.45, CAUTION, DOTTED),
    Pen(0.45, INK, (3, 0.8, 0.5, 0.8)),
    *(Pen(0.45, colour, DASHED) for colour in (ACCENT, GOOD, CAUTION, INK)),
)
_MOST_PANELS = 12
_PANEL_HEIGHTS, _LEAST_PANEL_HEIGHT = {1: 85, 2: 55}, 38
_TITLE_SIZE = 11
_FINEST_STRIP, _FINEST_MAP, _FINEST_CONTOUR = 2000, 300, 100


class _Points:
    """A sweep's points as they are drawn: ascending, with a row for each value of the second quantity."""

    def __init__(self, sweep: Sweep) -> None:
        self._shape = sweep.shape
        self._order = sorted(range(len(sweep.axes)), key=lambda place: _suits_a_legend(sweep.axes[place]))
        axes = [sweep.axes[place] for place in self._order]
        self.across = axes[0]
        self.second = axes[1] if len(axes) > 1 else None
        if self.across.quantity.options or len(self.across.values) < 2:
            raise CalcsheetError(wording.CHART_NEEDS_RANGE(self.across.name))
        self.ascending = [_ascending(axis) for axis in axes]
        """The places along each axis."""
        self.x: Numbers = self.across.values[self.ascending[0]].astype(float)
        severities = np.array([_SEVERITIES[summary.verdict] for summary in sweep.answers.summaries], dtype=np.int8)
        self.severities: Integers = self._arranged(severities[sweep.answers.summary_numbers]).astype(np.int8)

    def rows(self, column: ValueColumn) -> Numbers:
        return np.asarray(self._arranged(column.values), dtype=float)

    def _arranged(self, values: Values | Integers) -> NDArray[np.generic]:
        grid = values.reshape(self._shape).transpose(self._order)
        return np.atleast_2d(grid[np.ix_(*self.ascending)].T)

    def has(self, severity: int) -> bool:
        return bool((self.severities == severity).any())


def sweep_chart(sweep: Sweep) -> Figure:
    lang = sweep.case.sheet.lang
    columns = _drawable(sweep)
    points = _Points(sweep)
    legend: Legend = [(fill, (_MEANINGS[severity][lang],)) for severity, fill in _FILLS.items() if points.has(severity)]
    height = _PANEL_HEIGHTS.get(len(columns), _LEAST_PANEL_HEIGHT)
    if points.second is None:
        panels = [_one_curve(column, points, lang, height) for column in columns]
    elif _suits_a_legend(points.second):
        legend = _legend_of_curves(points.second, points, lang)
        panels = [_several_curves(column, points, lang, height) for column in columns]
    else:
        panels = [_map(column, points, points.second, lang) for column in columns]
    across = Axis(float(points.x[0]), float(points.x[-1]), _title(points.across, lang), points.across.log)
    figure = chart(across, panels, lang, legend=legend)
    return _headed(figure, sweep.case.sheet.title or sweep.case.method.title[lang])


def _headed(figure: Figure, title: str) -> Figure:
    phrase = (" ".join(title.split())[:200],)
    width = max(extent(phrase, _TITLE_SIZE)[1], 1)
    size = _TITLE_SIZE * min(1, (figure.width - 12) / width)
    heading = Label((figure.width / 2, figure.height + 3), phrase, size=size)
    return structs.replace(figure, height=figure.height + 8, shapes=(*figure.shapes, heading))


def _drawable(sweep: Sweep) -> list[ValueColumn]:
    numeric = [column for column in sweep.results if not column.quantity.options]
    if not sweep.shown:
        varying = [column for column in numeric if np.fmax.reduce(column.values) > np.fmin.reduce(column.values)]
        numeric = (varying or numeric)[:_MOST_PANELS]
    if not numeric or len(numeric) > _MOST_PANELS:
        raise CalcsheetError(wording.CHART_RESULTS(limit=_MOST_PANELS))
    return numeric


def _ascending(axis: SweepAxis) -> Integers:
    return np.arange(len(axis.values)) if axis.quantity.options else np.argsort(axis.values)


def _suits_a_legend(axis: SweepAxis) -> bool:
    return bool(axis.quantity.options) or len(axis.values) <= len(_PENS)


def _is_stepwise(axis: SweepAxis) -> bool:
    return len(axis.values) <= (60 if axis.quantity.range.discrete else 15)


def _symbol(subject: ValueColumn | SweepAxis, lang: Language) -> Phrase:
    if not subject.quantity.markup:
        return ()
    return (Inline(notation.symbol(subject.quantity.symbol(lang, address(subject.name).row))),)


def _symbol_and_unit(subject: ValueColumn | SweepAxis, lang: Language) -> Phrase:
    unit = subject.unit.label(lang)
    return (*_symbol(subject, lang), f", {unit}") if unit else _symbol(subject, lang)


def _title(subject: ValueColumn | SweepAxis, lang: Language) -> Phrase:
    """`Частота f, Гц`."""
    name = subject.quantity.text[lang][:100]
    if not name:
        return _symbol_and_unit(subject, lang)
    return (f"{name[0].upper()}{name[1:]} ", *_symbol_and_unit(subject, lang))


def _figure(value: float, lang: Language) -> Inline:
    return Inline(notation.number(figure_text(value, 5), lang))


def _setting(axis: SweepAxis, place: int, lang: Language) -> Phrase:
    value = axis.values[place]
    if axis.quantity.options:
        return (axis.quantity.options[value][lang],)
    return (*_symbol(axis, lang), " = ", _figure(value, lang), f" {axis.unit.label(lang)}".rstrip())


def _one_curve(column: ValueColumn, points: _Points, lang: Language, height: float) -> Panel:
    (values,) = points.rows(column)
    areas = list(_strip(points.x, points.severities[0], _FINEST_STRIP))
    dots = []
    if _is_stepwise(points.across):
        dots = [Dot(x, y, colour=ACCENT) for x, y in zip(points.x, values, strict=True) if not np.isnan(y)]
    return Panel(Axis.around(values, _title(column, lang)), [Curve(points.x, values, _PENS[0])], areas, dots, height)


def _several_curves(column: ValueColumn, points: _Points, lang: Language, height: float) -> Panel:
    rows = points.rows(column)
    halos = []
    for severity, pen in _HALOS.items():
        for row, severities in zip(rows, points.severities, strict=True):
            halos.append(_halo(points.x, row, severities == severity, pen))
    curves = [Curve(points.x, row, pen) for row, pen in zip(rows, _PENS, strict=False)]
    return Panel(Axis.around(rows, _title(column, lang)), [*halos, *curves], height=height)


def _legend_of_curves(axis: SweepAxis, points: _Points, lang: Language) -> Legend:
    if len(axis.values) > len(_PENS):
        raise CalcsheetError(wording.TOO_MANY_CURVES(axis.name, limit=len(_PENS)))
    legend: Legend = []
    for pen, place in zip(_PENS, points.ascending[1].tolist(), strict=False):
        legend.append((pen, _setting(axis, place, lang)))
    for severity, pen in _HALOS.items():
        if points.has(severity):
            legend.append((pen, (_MEANINGS[severity][lang],)))
    return legend


def _halo(x: Numbers, y: Numbers, marked: Mask, pen: Pen) -> Curve:
    """The marked stretches of a curve, each from halfway to the point before it to halfway to the next."""
    between = np.arange(1, len(x))
    middles = np.where(marked[:-1] | marked[1:], _edges(y)[1:-1], np.nan)
    with_middles = np.insert(np.where(marked, y, np.nan), between, middles)
    return Curve(np.insert(x, between, _edges(x)[1:-1]), with_middles, pen)


def _edges(values: Numbers) -> Numbers:
    """A point stands for the ground up to halfway to its neighbours."""
    return np.concatenate([values[:1], values[:-1] / 2 + values[1:] / 2, values[-1:]])


def _coarse(count: int, most: int) -> Integers:
    """At most so many places, evenly spread."""
    return np.unique(np.linspace(0, count - 1, min(count, most)).round().astype(int))


def _strip(x: Numbers, severities: Integers, most: int, y: tuple[float, float] | None = None) -> Iterator[Area]:
    """Where points are too close to tell apart, the worst of them counts."""
    firsts = _coarse(len(x), most)
    edges = _edges(x)[np.append(firsts, len(x))]
    worst = np.maximum.reduceat(severities, firsts)
    starts = np.flatnonzero(np.diff(worst, prepend=-1))
    for start, end in zip(starts, np.append(starts[1:], len(worst)), strict=True):
        if worst[start] != _SOUND:
            yield Area((edges[start], edges[end]), _FILLS[int(worst[start])], y)


def _map(column: ValueColumn, points: _Points, upward: SweepAxis, lang: Language) -> Panel:
    x, y = points.x, upward.values[points.ascending[1]].astype(float)
    firsts = _coarse(len(y), _FINEST_MAP)
    edges = _edges(y)[np.append(firsts, len(y))]
    areas: list[Area] = []
    for place, worst in enumerate(np.maximum.reduceat(points.severities, firsts)):
        areas += _strip(x, worst, _FINEST_MAP, (edges[place], edges[place + 1]))

    across, up = _coarse(len(x), _FINEST_CONTOUR), _coarse(len(y), _FINEST_CONTOUR)
    curves, dots = _contours(x[across], y[up], points.rows(column)[np.ix_(up, across)], lang)
    title = (*_title(upward, lang), words.CHART_CONTOURS[lang], *_symbol_and_unit(column, lang))
    return Panel(Axis(float(y[0]), float(y[-1]), title, upward.log), curves, areas, dots, height=90)


def _contours(x: Numbers, y: Numbers, values: Numbers, lang: Language) -> tuple[list[Curve], list[Dot]]:
    """With a dot on each that bears its level."""
    known = values[~np.isnan(values)]
    if not known.size:
        return [], []
    if known.min() == known.max():
        return [], [Dot(x[len(x) // 2], y[len(y) // 2], (_figure(known[0], lang),), ACCENT)]

    # A pole, such as a resonance, would take all the levels for itself.
    levels = Axis.around(np.percentile(known, [2, 98])).ticks()
    if len(levels) <= 6:
        levels = sorted({*levels, *_edges(np.array(levels)).tolist()})
    curves, dots = [], []
    for place, level in enumerate(levels):
        segments = contour(x, y, values, level)
        curves += [Curve(segment[:, 0], segment[:, 1], Pen(0.35, ACCENT)) for segment in segments]
        if len(segments):
            # Neighbours are labelled at different places, so that their figures stay apart.
            share = 0.6 if place % 2 else 0.4
            at = segments[int(len(segments) * share), 0]
            dots.append(Dot(at[0], at[1], (_figure(level, lang),), ACCENT))
    return curves, dots
