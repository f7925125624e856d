"""Every curve and every dimension of a drawing agrees with the figures of its own sheet, whatever is adopted."""

import random
import re

import numpy as np
import pytest
from support import EXAMPLES, contents, example
from support.cases import spelled

import calcsheet
from calcsheet.engine.tracing import recording
from calcsheet.messages import CalcsheetError
from calcsheet.model import Response, RunUp, Spring
from calcsheet.reports.draughting.board import Board
from calcsheet.reports.layout import charts, motion_charts
from calcsheet.reports.layout.figures import Figures
from calcsheet.reports.layout.printer import Printer
from calcsheet.results.plotting import Plotter

SKID = example("skid")
METRES = {"mm": 0.001, "cm": 0.01, "m": 1}


def drawings_of(sheet):
    plotter = Plotter(sheet.trace)
    return [each.drawing for each in sheet.trace.illustrations if plotter.can_draw(each.drawing)]


def run_up(sheet):
    drawing = next(each for each in drawings_of(sheet) if isinstance(each, RunUp))
    speeds, curves = Plotter(sheet.trace).run_up(drawing)
    return speeds, curves.results, spelled(Figures(Printer(sheet.trace)).of(drawing).key)


def adopting(path, adopted):
    case = contents(path)
    case["adopt"] = case.get("adopt", {}) | adopted
    return calcsheet.run(case, lang="en")


def test_a_curve_is_the_case_run_at_each_speed():
    speeds, curves, note = run_up(calcsheet.run(SKID, lang="en"))
    assert not note
    for point in (20, 90, 250, 420):
        there = calcsheet.run(SKID, N=f"{speeds[point]} rpm")
        assert [curves[key][point] for key in curves] == pytest.approx([there[key].magnitude for key in curves])


def test_an_adopted_rotor_force_grows_as_the_square_of_the_speed():
    sheet = adopting(SKID, {"rotors.1.F": "5000 N"})
    speeds, curves, note = run_up(sheet)
    assert np.interp(1470, speeds, curves["F_floor"]) == pytest.approx(193, abs=0.5)
    assert "force of the rotor" in note
    assert "ratio" in note
    case = contents(SKID) | {"adopt": {"rotors.1.F": f"{5000 * (speeds[150] / 1470) ** 2} N"}}
    assert curves["F_floor"][150] == pytest.approx(calcsheet.run(case, N=f"{speeds[150]} rpm")["F_floor"].magnitude)


def test_a_force_with_no_formula_behind_it_is_held_and_the_sheet_says_so():
    case = contents(SKID)
    case["rotors"] = [{"F": "500 N", "x": "0.55 m", "y": "0 m", "z": "0.48 m"}]
    speeds, curves, note = run_up(calcsheet.run(case, lang="en"))
    assert "held constant" in note
    assert curves["F_floor"][150] == pytest.approx(calcsheet.run(case, N=f"{speeds[150]} rpm")["F_floor"].magnitude)


@pytest.mark.parametrize(("adopted", "is_shown"), [({}, True), ({"H_p": "190 mm"}, False)])
def test_a_deflection_that_the_two_heights_contradict_is_not_drawn(adopted, is_shown):
    sheet = adopting(example("fan"), adopted)
    spring = next(each for each in drawings_of(sheet) if isinstance(each, Spring))
    labels = [getattr(shape, "text", ()) for shape in Figures(Printer(sheet.trace)).of(spring).shapes]
    assert any("ΔH" in spelled(label) for label in labels) == is_shown


def test_a_run_and_its_json_work_no_curve(monkeypatch):
    monkeypatch.setattr(recording, "curves_of", lambda *_: pytest.fail("a curve was worked"))
    assert calcsheet.run(SKID).to_dict()["values"]["F_floor"]


def with_random_adoptions(path, count):
    """Half of the adopted values are those that the drawings show; the others are any that the sheet computes."""
    rng, trace = random.Random(path.stem), calcsheet.run(path).trace
    steps = [step for step in trace.steps if step.key and isinstance(step.value, float) and step.value]
    steps = [step for step in steps if trace.method[step.key].continuous]
    named = set(re.findall(r"[\w.]+", repr([each.drawing for each in trace.illustrations])))
    shown = [step for step in steps if step.key in named] or steps
    for _ in range(count):
        adopted = {}
        for step in (rng.choice(shown), *rng.sample(steps, 2)):
            quantity = trace.method[step.key]
            adopted[quantity.cell(step.row)] = f"{step.value * rng.uniform(0.7, 1.4):.4g} {quantity.unit.text}"
        try:
            yield adopted, adopting(path, adopted)
        except CalcsheetError:
            continue


DRAWN = [path for path in EXAMPLES if "method" in contents(path) and calcsheet.run(path).trace.illustrations]


@pytest.mark.parametrize("path", DRAWN, ids=lambda path: path.stem)
def test_drawings_pass_through_the_figures_of_their_sheet(path, monkeypatch, tries=6):
    panels, dimensions, checked = [], [], 0
    dimension, chart = Board.dimension, charts.chart

    def noted_dimension(board, start, end, level, label, **options):
        axis = int(options.get("upright", False))
        dimensions.append((abs(end[axis] - start[axis]), spelled(label)))
        return dimension(board, start, end, level, label, **options)

    def noted_chart(across, drawn, *rest, **options):
        panels.extend(drawn)
        return chart(across, drawn, *rest, **options)

    monkeypatch.setattr(Board, "dimension", noted_dimension)
    for module in (charts, motion_charts):
        monkeypatch.setattr(module, "chart", noted_chart)
    for adopted, sheet in with_random_adoptions(path, tries):
        for drawing in drawings_of(sheet):
            panels.clear()
            dimensions.clear()
            caption = spelled(Figures(Printer(sheet.trace)).of(drawing).caption)
            checked += 1
            if isinstance(drawing, Response | RunUp):
                assert_through_working_point(sheet, drawing, panels, adopted)
            elif scale := re.search(r"scale ([\d.]+):([\d.]+)", caption):
                assert_true_to_scale(dimensions, float(scale[2]) / float(scale[1]), adopted)
    assert checked >= tries / 2


def assert_through_working_point(sheet, drawing, panels, adopted):
    values, plot = sheet.trace.values, drawing.plot
    keys = [key for key in plot.results if key in values]
    for key, panel in zip(keys, panels, strict=True):
        x, y = (values[each].quantity.as_shown(values[each].magnitude) for each in (plot.x, key))
        curve, (dot,) = panel.curves[-1], panel.dots
        assert (dot.x, dot.y) == pytest.approx((x, y)), adopted
        assert np.interp(x, curve.x, curve.y) == pytest.approx(y, rel=1e-6), adopted


def assert_true_to_scale(dimensions, reduction, adopted):
    for on_paper, label in dimensions:
        if size := re.search(r"=([\d.]+)\s?(mm|cm|m)$", label):
            drawn = on_paper * reduction / 1000
            assert drawn == pytest.approx(float(size[1]) * METRES[size[2]], rel=2e-3), (label, adopted)
