"""A method's charts: a response with its working point, a spectrum against its limit, and natural frequencies."""

import math
from collections.abc import Iterator

import numpy as np

from calcsheet.language.arrays import Array
from calcsheet.language.parse import parse_expression
from calcsheet.language.tree import Num, Sym
from calcsheet.model import drawings
from calcsheet.results.amounts import Amount
from calcsheet.results.digits import rounded
from calcsheet.results.plotting import Plotter, is_outside
from calcsheet.results.trace import Curves
from calcsheet.units import Unit

from ..chart import Area, Axis, Bar, Curve, Dot, Legend, Look, Panel, chart, figure_text
from ..drawing import CENTRE_LINE, DASHED, DOTTED, Figure, Pen
from ..inline import ACCENT, BAD, GOOD, GOOD_TINT, INK, MUTED, RULE, Inline, Phrase
from ..maths.nodes import joined
from ..page.wrapping import extent
from . import wording
from .printer import Printer, capitalised, in_sentence, listed

LIMIT, GUIDE = Pen(0.35, BAD, DASHED), Pen(0.25, MUTED, DOTTED)
_FORCING = Pen(0.35, INK, CENTRE_LINE)
_PLOT_WIDTH = 137


def axis_title(printer: Printer, key: str, unit: Unit | None = None) -> Phrase:
    """Name a quantity as `Frequency f, Hz`. The unit is its own, unless another is given."""
    words = (*capitalised(printer.meaning(key)), " ", Inline(printer.symbol(key)))
    return printer.with_unit(words, printer.method[key].unit if unit is None else unit)


def _frequency(printer: Printer, key: str) -> Phrase:
    return printer.with_unit(printer.say(wording.FREQUENCY), printer.method[key].unit)


def _limit(printer: Printer, expression: str, value: float, like: str) -> Phrase:
    """`0.7·f_0 = 34.69 Hz`."""
    tree = parse_expression(expression)
    if isinstance(tree, Sym):
        return printer.statement(tree.key)
    amount = printer.amount(Amount(rounded(value), printer.method[like].unit))
    return (Inline(amount if isinstance(tree, Num) else joined([printer.notation().inline(tree), amount])),)


def _without_extremes(values: Array) -> list[float]:
    """The 3rd and the 97th percentile. NumPy's own function is slow to load."""
    known = np.sort(values[~np.isnan(values)])
    return np.interp([3, 97], np.linspace(0, 100, known.size), known).tolist() if known.size else []


def response(drawing: drawings.Response, printer: Printer, plotter: Plotter) -> Figure:
    x, worked = plotter.curve(drawing)
    y = worked.results.get(drawing.y, x * math.nan)
    at, resonance = (plotter.numbers(key, drawing.x)[0] for key in (drawing.x, drawing.resonance))
    value = plotter.numbers(drawing.y)[0]
    texts = drawing.at_least, drawing.at_most
    least, most = (plotter.numbers(text, drawing.y)[0] if text else math.nan for text in texts)
    is_level = printer.method[drawing.y].unit.is_decibel
    across = Axis(x[0], x[-1], axis_title(printer, drawing.x), log=True)
    # The curve runs off to infinity at the resonance, so the axis holds all but its tip.
    held = [*_without_extremes(y), y[0], y[-1], value, least, most]
    up = Axis.around(held, axis_title(printer, drawing.y), log=not is_level)
    curves = [
        Curve([resonance] * 2, [up.low, up.high], GUIDE),
        Curve([x[0], at, at], [value, value, up.low], Pen(0.15)),
    ]
    point = Dot(at, value, colour=BAD if is_outside(value, least, most) else INK)
    working = listed(map(printer.statement, (drawing.x, drawing.y)), "; ")
    legend: Legend = [
        (point, printer.say(wording.WORKING_POINT, working)),
        (GUIDE, printer.say(wording.RESONANCE, _limit(printer, drawing.resonance, resonance, drawing.x))),
    ]
    areas = []
    for text, limit, sentence in zip(texts, (least, most), (wording.AT_LEAST, wording.AT_MOST), strict=True):
        if math.isfinite(limit):
            curves.append(Curve([x[0], x[-1]], [limit] * 2, LIMIT))
            legend.append((LIMIT, printer.say(sentence, _limit(printer, text, limit, drawing.y))))
            areas = [Area((x[0], x[-1]), GOOD_TINT, (np.fmax(least, up.low), np.fmin(most, up.high)))]
    legend += [(GOOD_TINT, printer.say(wording.ALLOWED))] * len(areas)
    panel = Panel(up, [*curves, Curve(x, y)], areas, [point], 42)
    return chart(across, [panel], printer.lang, legend=legend, key=how_values_follow(printer, worked))


def how_values_follow(printer: Printer, curves: Curves) -> Phrase:
    """Say what becomes of the user's own values away from the working point. Empty if the curves take none."""
    levels = [key for key in curves.scaled if printer.method[key].unit.is_decibel]
    kinds = (
        (wording.CURVE_SCALED, [key for key in curves.scaled if key not in levels]),
        (wording.CURVE_SHIFTED, levels),
        (wording.CURVE_CONSTANT, curves.constant),
    )
    return listed((printer.say(words, listed(map(printer.named, keys))) for words, keys in kinds if keys), " ")


def spectrum(drawing: drawings.Spectrum, printer: Printer, plotter: Plotter) -> Figure:
    first, keys = drawing.levels[0], drawing.levels
    limits = plotter.numbers(drawing.limit, first) if plotter.has(drawing.limit) else math.nan
    columns = np.broadcast_arrays(
        plotter.numbers(drawing.frequency), limits, *(plotter.numbers(k, first) for k in keys)
    )
    frequencies, limits, *levels = (column[np.argsort(columns[0], kind="stable")] for column in columns)
    count, is_level = len(frequencies), printer.method[first].unit.is_decibel
    low, high = np.nanmin([limits, *levels]), np.nanmax([limits, *levels])
    room = max(high - low, 10) / 5 if is_level else high / 8
    unit = printer.method[first].unit
    up = Axis.around(
        [low - room if is_level else 0, high + room],
        printer.with_unit(listed([(Inline(printer.symbol(key)),) for key in keys], "; "), unit),
    )
    fills = (RULE, ACCENT, GOOD)[: len(keys)] if keys[1:] else (ACCENT,)
    width = min(0.7, 12 * len(keys) * count / _PLOT_WIDTH) / len(keys)

    def figure(value: float) -> Phrase:
        return printer.figure(figure_text(value, 4))

    def bars() -> Iterator[Bar]:
        fits = all(extent(figure(v), 8)[1] < width * _PLOT_WIDTH / count for v in np.ravel(levels) if math.isfinite(v))
        for index, (column, fill) in enumerate(zip(levels, fills, strict=True)):
            for row in np.flatnonzero(np.isfinite(column)):
                start = row + (index - len(keys) / 2) * width
                # A figure gives way to the line of the limit, where that would cross it.
                is_clear = not 0 < up.share(limits[row]) - up.share(column[row]) < 0.09
                top = column[row] if is_clear else limits[row]
                yield Bar((start, start + width), column[row], fill, figure(column[row]) if fits else (), top)

    every = math.ceil((max(extent(figure(f), 8)[1] for f in frequencies) + 2) * count / _PLOT_WIDTH)
    marks = [(row, figure(frequencies[row])) for row in range(0, count, every)]
    across = Axis(-0.5, count - 0.5, _frequency(printer, drawing.frequency), marks=marks)
    reach, pen = min(0.47, width * len(keys) / 2 + 0.1), Pen(0.5, BAD)
    curves = [Curve([row - reach, row + reach], [limit] * 2, pen) for row, limit in enumerate(limits)]
    looks: dict[str, Look] = dict(zip(keys, fills, strict=True))
    looks |= {drawing.limit: pen} if plotter.has(drawing.limit) else {}
    legend = [
        (look, (Inline(printer.symbol(key)), " — ", *in_sentence(printer.meaning(key)))) for key, look in looks.items()
    ]
    return chart(across, [Panel(up, curves, height=44, bars=list(bars()))], printer.lang, legend=legend)


def natural_frequencies(drawing: drawings.Frequencies, printer: Printer, plotter: Plotter) -> Figure:
    def hertz(expression: str) -> float:
        return float(plotter.numbers(expression, drawing.forcing)[0])

    keys, forcing, highest = sorted(drawing.natural, key=hertz), hertz(drawing.forcing), hertz(drawing.highest)
    title = _frequency(printer, drawing.forcing)
    across = Axis.around([0, 1.04 * forcing, 1.04 * hertz(keys[-1]), highest], title)
    up = Axis(-0.5, len(keys) - 0.5, marks=[(row, printer.statement(key)) for row, key in enumerate(keys)])
    curves, areas, dots = [Curve([forcing] * 2, [up.low, up.high], _FORCING)], [], []
    for row, key in enumerate(keys):
        low, high = map(hertz, drawing.bands.get(key, ("0", drawing.highest)))
        colour = BAD if is_outside(hertz(key), low, high) else ACCENT
        areas += [Area((low, high), GOOD_TINT, (row - 0.5, row + 0.5))] * math.isfinite(low + high)
        curves.append(Curve([0, hertz(key)], [row, row], Pen(0.45, colour)))
        dots.append(Dot(hertz(key), row, colour=colour))
    legend: Legend = [(GOOD_TINT, printer.say(wording.ALLOWED))] * bool(areas)
    if math.isfinite(highest):
        curves.append(Curve([highest] * 2, [up.low, up.high], LIMIT))
        legend.append((LIMIT, printer.say(wording.AT_MOST, _limit(printer, drawing.highest, highest, keys[0]))))
    legend.append((_FORCING, printer.say(wording.FORCING, printer.statement(drawing.forcing))))
    bands = (
        printer.say(
            wording.BAND, (Inline(printer.symbol(key)),), *(_limit(printer, end, hertz(end), key) for end in ends)
        )
        for key, ends in drawing.bands.items()
    )
    panel = Panel(up, curves, areas, dots, 5.5 * len(keys))
    return chart(across, [panel], printer.lang, legend=legend, key=capitalised(listed(bands, "; ")))
