"""Charts of a body's motion: its modes by their shares of energy, and its passage through resonance."""

import math

import numpy as np

from calcsheet.model import drawings
from calcsheet.results.plotting import Plotter, is_outside

from ..chart import Area, Axis, Curve, Dot, Legend, Panel, chart
from ..drawing import CENTRE_LINE, Figure, Pen
from ..inline import BAD, INK
from . import matrix_wording, wording
from .charts import GUIDE, LIMIT, axis_title, how_values_follow
from .printer import Printer

_FILLS = ("12335E", "4F86C6", "BBD4F0", "7A4A00", "D99A2B", "F6E0B0")
"""Two hues in three depths, which a black-and-white copy tells apart by their order."""
_WORKING = Pen(0.3, INK, CENTRE_LINE)
_BAR = 0.32
_LEAST_SHOWN = 0.002


def mode_shares(drawing: drawings.ModeShares, printer: Printer, plotter: Plotter) -> Figure:
    # Coupled inertia can make a share slightly negative, and a bar cannot show that.
    shares = np.maximum([plotter.numbers(key) for key in drawing.shares], 0)
    ends = 100 * np.cumsum(np.vstack([np.zeros(shares.shape[1]), shares / shares.sum(axis=0)]), axis=0)
    count = shares.shape[1]
    areas = []
    for place, row in np.argwhere(shares > _LEAST_SHOWN):
        level = count - 1 - row
        areas.append(
            Area((ends[place, row], ends[place + 1, row]), _FILLS[place % len(_FILLS)], (level - _BAR, level + _BAR))
        )
    marks = [(count - 1 - row, printer.statement(drawing.frequency, row)) for row in range(count)]
    across = Axis(0, 100, printer.say(matrix_wording.SHARE_OF_ENERGY))
    panel = Panel(Axis(-0.5, count - 0.5, marks=marks), areas=areas, height=5.5 * count, is_ruled=False)
    names = printer.method[drawing.names].options.values()
    legend: Legend = [(fill, printer.phrase(name)) for fill, name in zip(_FILLS, names, strict=False)]
    return chart(across, [panel], printer.lang, legend=legend)


def run_up(drawing: drawings.RunUp, printer: Printer, plotter: Plotter) -> Figure:
    working, resonances = plotter.numbers(drawing.speed)[0], plotter.numbers(drawing.resonances, drawing.speed)
    speeds, worked = plotter.run_up(drawing)
    curves = {key: curve for key, curve in worked.results.items() if plotter.has(key)}
    legend: Legend = [
        (_WORKING, printer.say(matrix_wording.WORKING_SPEED, printer.statement(drawing.speed))),
        (GUIDE, printer.say(matrix_wording.RESONANCES)),
    ]
    panels = []
    for key, curve in curves.items():
        quantity, limit_key = printer.method[key], drawing.limits.get(key, "")
        scale = quantity.unit.measure.scale / quantity.shown_unit.measure.scale
        value = plotter.numbers(key)[0] * scale
        limit = plotter.numbers(limit_key, key)[0] * scale if plotter.has(limit_key) else math.nan
        # Without damping a peak has no top, and at rest there is no motion, so the axis holds what lies between.
        highest = min(np.nanmax(curve) * scale, 300 * value)
        up = Axis.around([value / 3, highest, limit], axis_title(printer, key, quantity.shown_unit), log=True)
        lines = [Curve([at] * 2, [up.low, up.high], GUIDE) for at in resonances]
        lines.append(Curve([working] * 2, [up.low, up.high], _WORKING))
        if math.isfinite(limit):
            lines.append(Curve([0, speeds[-1]], [limit] * 2, LIMIT))
            legend.append((LIMIT, printer.say(wording.AT_MOST, printer.statement(limit_key))))
        point = Dot(working, value, printer.statement(key), BAD if is_outside(value, math.nan, limit) else INK)
        panels.append(Panel(up, [*lines, Curve(speeds, curve * scale)], dots=[point], height=34))
    across = Axis(0, speeds[-1], axis_title(printer, drawing.speed, printer.method[drawing.speed].shown_unit))
    return chart(across, panels, printer.lang, legend=legend, key=how_values_follow(printer, worked))
