"""A method's drawings: which of the sheet's values and words go on each."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from msgspec import structs

from calcsheet.language.parse import parse_expression
from calcsheet.language.tree import keys_in
from calcsheet.model import drawings
from calcsheet.results.digits import rounded
from calcsheet.results.plotting import Plotter

from ..chart import figure_text
from ..document import TableBlock
from ..draughting import isolators, plan, rotor
from ..draughting.board import Drawn, Size, narrow_enough
from ..drawing import Figure
from ..inline import Phrase
from . import charts, motion_charts, wording
from .printer import Printer, capitalised, listed, unstopped
from .two_models import two_models

CHARTS: Mapping[type, Callable[[Any, Printer, Plotter], Figure]] = {
    drawings.Response: charts.response,
    drawings.Spectrum: charts.spectrum,
    drawings.Frequencies: charts.natural_frequencies,
    drawings.ModeShares: motion_charts.mode_shares,
    drawings.RunUp: motion_charts.run_up,
}
_MOST_LEADERS = 16


class Figures:
    def __init__(self, printer: Printer) -> None:
        self.printer = printer
        self.plotter = Plotter(printer.trace)

    def of(self, drawing: drawings.Drawing) -> Figure | TableBlock:
        printer = self.printer
        if isinstance(drawing, drawings.SideBySide):
            return two_models(drawing, printer, self.plotter)
        figure, scale = self._drawn(drawing)
        title = unstopped(printer.phrase(drawing.title))
        if scale:
            ratio = [printer.figure(figure_text(max(term, 1), 6)) for term in (scale, 1 / scale)]
            title += printer.say(wording.SCALE, *ratio)
        return structs.replace(figure, caption=printer.figure_caption(title))

    def _drawn(self, drawing: drawings.Drawing) -> Drawn:
        match drawing:
            case drawings.MountPlan():
                return self._plan(drawing)
            case drawings.Spring():
                return self._spring(drawing)
            case drawings.Block(width=width, height=height):
                return isolators.block(self._size(width), self._size(height), self._any(drawing.working), drawing.round)
            case drawings.Rotor():
                return self._rotor(drawing)
        for kind, draw in CHARTS.items():
            if isinstance(drawing, kind):
                return Drawn(draw(drawing, self.printer, self.plotter), None)
        raise TypeError(f"no chart is registered for {type(drawing).__name__}")

    def _size(self, key: str) -> Size:
        return Size(float(self.plotter.metres(key)[0]), self.printer.statement(key))

    def _any(self, key: str) -> Size | None:
        return self._size(key) if self.plotter.has(key) else None

    def _label(self, key: str) -> Phrase:
        return self.printer.statement(key) if self.plotter.has(key) else ()

    def _spring(self, spring: drawings.Spring) -> Drawn:
        wire, diameter, pitch, height = map(self._size, (spring.wire, spring.diameter, spring.pitch, spring.height))
        loaded, deflection = self._any(spring.loaded), self._any(spring.deflection)
        if deflection and not loaded:
            loaded = Size(height.metres - deflection.metres, ())
        # An adopted height may contradict the deflection, which then cannot be drawn true.
        is_true = loaded and deflection and math.isclose(loaded.metres + deflection.metres, height.metres, rel_tol=2e-3)
        coils = float(self.plotter.numbers(spring.coils)[0])
        labels = self._label(spring.deflection) if is_true else (), self._label(spring.load)
        figure, scale = narrow_enough(partial(isolators.spring, wire, diameter, pitch, coils, height, loaded, *labels))
        key = (*capitalised(self.printer.meaning(spring.coils)), " ", *self._label(spring.coils))
        return Drawn(structs.replace(figure, key=key), scale)

    def _rotor(self, drawing: drawings.Rotor) -> Drawn:
        printer = self.printer
        planes = [rotor.Plane(printer.statement(key), self._any(place)) for key, place in drawing.planes.items()]
        span, diameter, centre = map(self._any, (drawing.span, drawing.diameter, drawing.centre))
        figure, scale = narrow_enough(partial(rotor.rotor, planes, span, diameter, centre))
        key = printer.say(wording.ROTOR_PLANES if planes[1:] else wording.ROTOR_PLANE)
        return Drawn(structs.replace(figure, key=key + printer.say(wording.UNDIMENSIONED)), scale)

    def _plan(self, drawing: drawings.MountPlan) -> Drawn:
        printer, metres = self.printer, self.plotter.metres
        pairs = (zip(*np.broadcast_arrays(metres(x), metres(y)), strict=True) for x, y in drawing.mounts)
        mounts = [(float(x), float(y)) for pair in pairs for x, y in pair]
        across, up = (self._ruler(texts) for texts in zip(*drawing.mounts, strict=True))
        parts = dict(self._bodies(drawing.parts, ""))
        points = dict(self._bodies(drawing.points, wording.POINT_TAG[printer.lang]))
        notes: list[Phrase] = [
            (f"{body.tag}\u00a0—\u00a0{name}",) for body, name in (*parts.items(), *points.items()) if body.tag and name
        ]
        sentences = [listed(notes, "; ")] if notes else []
        if not (across.as_distances and up.as_distances):
            sentences.append(printer.say(wording.COORDINATES, (printer.unit(printer.method[drawing.needs[0]].unit),)))
        names = printer.say(wording.CENTRE_OF_MASS), printer.say(wording.MOUNT), printer.say(wording.POINT)
        rows = range(len(mounts)) if self.plotter.has(drawing.loads) else ()
        marks = plan.Marks(
            names, drawing.axes, [(f"{row + 1}:\u00a0", *printer.value(drawing.loads, row)) for row in rows]
        )
        figure, scale = narrow_enough(partial(plan.plan, mounts, (across, up), list(parts), list(points), marks))
        return Drawn(structs.replace(figure, key=listed(sentences, ". ")), scale)

    def _ruler(self, expressions: Sequence[str]) -> plan.Ruler:
        """Mounts at plus and minus one quantity get its dimension. Any others get their coordinates."""
        printer, plotter = self.printer, self.plotter
        key, *others = keys_in(*map(parse_expression, expressions))
        places = sorted({0.0, *np.concatenate(list(map(plotter.metres, expressions))).tolist()})
        if not others and not printer.method[key].collection:
            size = self._size(key)
            if all(abs(place) in (0, size.metres) for place in places):
                return plan.Ruler([Size(place, size.label) for place in places if place], True)
        unit = printer.method[key].unit.measure.scale
        figures = (printer.figure(rounded(place / unit).text) for place in places)
        return plan.Ruler(list(map(Size, places, figures)), False)

    def _bodies(self, outlines: Sequence[drawings.Outline], prefix: str) -> Iterator[tuple[plan.Body, str]]:
        """Each with its name. They are tagged by their rows, unless there are too many to read."""
        printer, plotter, found = self.printer, self.plotter, []
        for outline in outlines:
            lengths = (outline.x, outline.y, outline.width, outline.width if outline.round else outline.depth)
            collection = printer.method.scope.collection_of(*map(parse_expression, lengths))
            columns = np.broadcast_arrays(plotter.holds(outline.when), *map(plotter.metres, lengths))
            for row, (applies, x, y, width, depth) in enumerate(zip(*columns, strict=True)):
                if applies and np.isfinite(x + y + width + depth):
                    body = plan.Body(x, y, width, depth, outline.round, f"{prefix}{row + 1}")
                    found.append((row, body, printer.short_name(collection, row)))
        for _, body, name in sorted(found):
            yield (body if len(found) <= _MOST_LEADERS else body._replace(tag="")), name
