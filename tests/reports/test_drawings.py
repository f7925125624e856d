"""The drawings: true to scale, true to the sheet's numbers, legible in any proportions, and in every format."""

import io
import itertools
import math
import random
import re
import zipfile
from functools import partial

import numpy as np
import pytest
from support import EXAMPLES, FAN, example
from support.cases import contents, many_parts, spelled, variants

import calcsheet
from calcsheet.reports.draughting import isolators, plan, rotor
from calcsheet.reports.draughting.board import Size, box_of, narrow_enough, scale_for
from calcsheet.reports.drawing import Circle, Figure, Label, Path
from calcsheet.reports.inline import ACCENT, BAD, INK, RULE
from calcsheet.reports.layout import lay_out
from calcsheet.reports.page.model import TEXT_WIDTH


def figures(sheet):
    return [block for block in lay_out(sheet.trace).blocks if isinstance(block, Figure)]


def figure(sheet, title):
    return next(each for each in figures(sheet) if title in spelled(each.caption))


def labels(drawn):
    return {spelled(shape.text): shape for shape in drawn.shapes if isinstance(shape, Label) and shape.text}


def reduction(drawn):
    paper, life = re.search(r"scale ([\d.]+):([\d.]+)", spelled(drawn.caption)).groups()
    return float(life) / float(paper)


def filled(drawn, fill):
    return [box_of(shape) for shape in drawn.shapes if isinstance(shape, Path) and shape.fill == fill]


def reader(drawn, first, second, axis, log=False):
    """Reads a chart as a person would: by two figures on one of its axes."""
    ticks = [shape for shape in drawn.shapes if isinstance(shape, Label) and (shape.align == "right") == bool(axis)]
    start, end = (next(tick.at[axis] for tick in ticks if spelled(tick.text) == str(n)) for n in (first, second))
    if log:
        return lambda at: first * (second / first) ** ((at - start) / (end - start))
    return lambda at: first + (second - first) * (at - start) / (end - start)


def assert_legible(drawn):
    assert drawn.width <= TEXT_WIDTH
    assert drawn.height <= 135
    shown = [shape for shape in drawn.shapes if not isinstance(shape, Label) or shape.text]
    left, bottom, right, top = (np.array([box_of(shape) for shape in shown]) - [*drawn.corner, *drawn.corner]).T
    assert min(left.min(), bottom.min(), drawn.width - right.max(), drawn.height - top.max()) > -1
    texts = [(spelled(shape.text), box_of(shape)) for shape in shown if isinstance(shape, Label)]
    for (one, a), (other, b) in itertools.combinations(texts, 2):
        overlap = min(min(a[2], b[2]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[1], b[1]))
        assert overlap < 0.2, f"{one} runs into {other}"


@pytest.mark.parametrize(
    ("name", "titles"),
    [
        ("fan", ["in plan", "Efficiency", "spring", "Natural frequencies"]),
        ("pump-on-rubber", ["in plan", "rubber block", "Efficiency", "Natural frequencies"]),
        ("motor-spring", ["spring", "spectrum"]),
        ("platform", ["Velocity", "spring"]),
        ("felt-roll", ["rotor"]),
        ("pump-station", ["in plan", "Natural frequencies", "Efficiency", "noise"]),
    ],
)
def test_each_method_has_its_drawings_numbered_and_in_every_format(name, titles):
    sheet = calcsheet.run(example(name), lang="en")
    captions = [spelled(each.caption) for each in figures(sheet)]
    for number, (caption, title) in enumerate(zip(captions, titles, strict=True), 1):
        assert caption.startswith(f"Figure {number}. ")
        assert title in caption
    assert not any(re.search("[а-я]", text) for each in figures(sheet) for text in labels(each))
    assert sheet.render("tex").count("\\Plate{\\begin{picture}") == len(titles)
    assert sheet.render("html").count('\n<div class="figure"') == len(titles)
    if name == "fan":
        media = zipfile.ZipFile(io.BytesIO(sheet.render("docx"))).namelist()
        assert sum(entry.startswith("word/media") for entry in media) == len(titles)


@pytest.mark.parametrize(("count", "extend"), [(4, None), (6, "x"), (6, "y"), (8, None)])
def test_the_mounts_stand_where_the_sheet_puts_them(count, extend):
    drawn = figure(calcsheet.run(FAN, lang="en", n=count, extend=extend), "in plan")
    x_0, y_0 = next(shape.centre for shape in drawn.shapes if isinstance(shape, Circle) and shape.radius > 1.5)
    # The last square is the legend's.
    centres = [((a + c) / 2 - x_0, (b + d) / 2 - y_0) for a, b, c, d in filled(drawn, ACCENT)[:-1]]
    places = {(round(x * reduction(drawn)), round(y * reduction(drawn))) for x, y in centres}
    wanted = set(itertools.product((-1060, 1060), (-860, 860)))
    wanted |= {(0, -860), (0, 860)} if count == 8 or extend == "x" else set()
    wanted |= {(-1060, 0), (1060, 0)} if count == 8 or extend == "y" else set()
    assert places == wanted
    assert {"bx=106 cm", "by=86 cm"} <= set(labels(drawn))


def test_the_spring_measures_what_its_catalogue_says():
    """ДО-45: wire 15, mean diameter 120, pitch 40 and height 275 mm; the manual loads it down to 201 mm."""
    drawn = figure(calcsheet.run(FAN, lang="en"), "spring")
    cuts = np.array(filled(drawn, "FFFFFF")) * reduction(drawn)
    columns = sorted({round((left + right) / 2) for left, _, right, _ in cuts if right - left > 14.9})
    assert (columns[1] - columns[0], columns[3] - columns[2]) == pytest.approx((120, 120), abs=1)
    free, loaded = cuts[cuts[:, 0] < columns[1] + 20], cuts[cuts[:, 0] > columns[1] + 20]
    assert [np.ptp(each[:, 1::2]) for each in (free, loaded)] == pytest.approx([275, 201], abs=0.5)
    whole = free[(free[:, 3] - free[:, 1] > 14.9) & (free[:, 0] > columns[0] + 20)]
    assert np.diff(sorted(whole[:, 1])) == pytest.approx(40, abs=0.1)
    assert whole[:, 2] - whole[:, 0] == pytest.approx(15, abs=0.1)


def test_the_planes_of_a_rotor_are_at_their_distances():
    drawn = figure(calcsheet.run(example("felt-roll"), lang="en", l_1="0.6 m", l_c="3 m", l_2="7.2 m"), "rotor")
    support = next(shape.points[0][0] for shape in drawn.shapes if isinstance(shape, Path) and len(shape.points) == 3)
    planes = [
        s.points[0][0] for s in drawn.shapes if isinstance(s, Path) and s.pen and s.pen.dash and s.pen.colour != INK
    ]
    assert [(x - support) * reduction(drawn) for x in planes] == pytest.approx([600, 7200])


def test_the_curve_of_efficiency_is_the_law_and_passes_through_the_working_point():
    drawn = figure(calcsheet.run(FAN, lang="en"), "Efficiency")
    hertz, decibels = reader(drawn, 1, 10, 0, log=True), reader(drawn, 0, 20, 1)
    curve = [p for s in drawn.shapes if isinstance(s, Path) and s.pen and s.pen.colour == ACCENT for p in s.points]
    clear = [(hertz(x), decibels(y)) for x, y in curve if abs(hertz(x) / 1.8813 - 1) > 0.1]
    assert len(clear) > 200
    assert [level for _, level in clear] == pytest.approx(
        [20 * math.log10(abs((f / 1.8813) ** 2 - 1)) for f, _ in clear], abs=0.01
    )
    x, y = next(shape.centre for shape in drawn.shapes if isinstance(shape, Circle) and shape.centre[1] > 20)
    assert (hertz(x), decibels(y)) == pytest.approx((7, 22.17), abs=0.01)
    limit = next(
        s for s in drawn.shapes if isinstance(s, Path) and s.pen and s.pen.colour == BAD and s.points[0][1] > 20
    )
    assert decibels(limit.points[0][1]) == pytest.approx(20)


def test_the_spectrum_shows_the_guides_levels_in_the_order_of_frequency():
    case = contents(example("motor-spring"))
    case["spectrum"].reverse()
    drawn = figure(calcsheet.run(case, lang="en"), "spectrum")
    decibels = reader(drawn, 80, 100, 1)
    assert [decibels(top) for *_, top in sorted(filled(drawn, RULE)[1:])] == pytest.approx([106, 100, 99, 103])


@pytest.mark.parametrize(("changes", "beyond"), [({}, 0), ({"f_max_allow": "2.2 Hz", "spring": "ДО-45", "m": 2}, 2)])
def test_a_frequency_beyond_its_band_is_red(changes, beyond):
    case = contents(FAN)
    case["adopt"] |= changes
    drawn = figure(calcsheet.run(case, lang="en"), "Natural frequencies")
    hertz, dots = reader(drawn, 0, 2, 0), [shape for shape in drawn.shapes if isinstance(shape, Circle)]
    # The manual's figures, but for its slip in the frequency of rotation.
    assert [hertz(dot.centre[0]) for dot in dots] == pytest.approx([0.88, 0.99, 1.9, 2.0, 2.5, 2.58], abs=0.025)
    assert sum(dot.fill == BAD for dot in dots) == beyond


def test_a_drawing_without_its_values_is_left_out():
    target = calcsheet.solve("machine-springs", find="K_z", lang="en", N="420 rpm", dL="26 dB", P="2525 kgf")
    assert ["Efficiency" in spelled(each.caption) for each in figures(target)] == [True]
    assert not figures(calcsheet.solve("machine-springs", find="f", N="420 rpm"))
    too_heavy = calcsheet.run(example("motor-spring"), M="2000 kg", lang="en")
    assert not too_heavy.passed
    assert not any("spring" in spelled(each.caption) for each in figures(too_heavy))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_no_labels_collide_near_an_example(path):
    for sheet in variants(path, seed=5, count=2):
        for drawn in figures(sheet):
            assert_legible(drawn)


@pytest.mark.parametrize("count", [16, 60])
def test_no_labels_collide_among_many_parts(count):
    assert_legible(figures(calcsheet.run(many_parts(count)))[0])


def test_no_labels_collide_in_any_proportions():
    rng = random.Random(6)

    def size(name, about=1.0, decades=1.5):
        return Size(about * 10 ** rng.uniform(-decades, decades), (f"{name} = 123,4 мм",))

    for _ in range(40):
        wire, coils = size("d", 0.01), rng.choice([0.5, 1, 2.5, 7, 20, 300])
        pitch = size("S", 3 * wire.metres, 0.5)
        height = size("H", coils * pitch.metres + wire.metres, rng.choice([0, 0, 1]))
        loaded, load = size("Hр", 0.7 * height.metres, 0.2), ("P max = 1234 кгс",)
        coil = size("D", 8 * wire.metres, 0.7)
        assert_legible(
            narrow_enough(
                partial(isolators.spring, wire, coil, pitch, coils, height, loaded, ("ΔH = 123,4 мм",), load)
            ).figure
        )
        assert_legible(isolators.block(size("d"), height, loaded, rng.random() < 0.5).figure)
        span, maybe = size("l"), lambda each: rng.choice([each, each, None])
        first, centre, second = sorted(size("l1", span.metres / 3, 0.7) for _ in range(3))
        planes = [rotor.Plane(("D = 2,762·10⁴ г·мм",), place) for place in (first, second)]
        assert_legible(
            narrow_enough(partial(rotor.rotor, planes, maybe(span), maybe(size("d", span.metres / 9)), centre)).figure
        )
        as_distances, halves = rng.random() < 0.5, (size("b"), size("b"))
        shares = [(-1, 1) if as_distances else [rng.uniform(-1, 1) for _ in range(rng.randint(1, 45))] for _ in "xy"]
        axes = [[share * half.metres for share in each] for each, half in zip(shares, halves, strict=True)]
        text = halves[0].label if as_distances else ("−1,234",)
        rulers = [plan.Ruler([Size(place, text) for place in each], as_distances) for each in axes]
        parts = [plan.Body(*(size("", decades=1).metres for _ in range(4)), False, str(n)) for n in range(16)]
        mounts = [*zip(axes[0], itertools.cycle(axes[1])), *zip(itertools.cycle(axes[0]), axes[1])]
        names = ("центр масс",), ("виброизолятор",), ("расчётная точка",)
        marks = plan.Marks(names, "xy", [])
        assert_legible(
            narrow_enough(partial(plan.plan, mounts, rulers, parts[: rng.choice([0, 3, 16])], [], marks)).figure
        )


@pytest.mark.parametrize(
    ("metres", "room", "ratio"), [(0.275, 72, 4), (0.072, 72, 1), (8, 122, 75), (1.2, 100, 15), (0.011, 50, 1 / 4)]
)
def test_scales_are_those_of_gost_2_302(metres, room, ratio):
    assert 1000 / scale_for((metres, room)) == pytest.approx(ratio)
