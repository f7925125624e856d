"""`calcsheet sweep`: its ranges, its gaps and its charts."""

import os

import numpy as np
import pytest
from pypdf import PdfReader
from support import FAN, cli
from support.tables import read_csv

import calcsheet
from calcsheet.reports.contours import contour
from calcsheet.reports.drawing import Path
from calcsheet.reports.sweep_chart import sweep_chart
from calcsheet.tasks.many.base_case import BaseCase
from calcsheet.tasks.sweep.reading import read_sweep

FIXED = ("--set", "spring=ДО-45", "--set", "m=2")
OWN = '[[formulas]]\nequation = "y = sqrt(x - 2)"\n[[checks]]\ncondition = "y <= 2"'


@pytest.fixture
def root(tmp_path):
    """No answer below 2, and a failed check above 6."""
    (tmp_path / "root.toml").write_text(OWN)
    return tmp_path / "root.toml"


def test_the_efficiency_follows_its_formula(tmp_path):
    over = ("--over", "N=400..1000 об/мин", "--points", 7, "--show", "dL,f", "--set", "speeds=")
    assert cli("sweep", FAN, *FIXED, *over, "-o", tmp_path / "s.csv").status == 0
    rows = read_csv(tmp_path / "s.csv")
    assert list(rows[0]) == ["N [rpm]", "dL [dB]", "f [Hz]", "passed", "failed", "error", "verdict"]
    speeds, f_z = np.arange(400, 1001, 100), np.sqrt(360 * 980 / 2525) / (2 * np.pi)
    assert [float(row["dL [dB]"]) for row in rows] == pytest.approx(20 * np.log10((speeds / 60 / f_z) ** 2 - 1))
    assert [row["failed"] for row in rows] == [""] * 5 + ["load"] * 2


@pytest.mark.parametrize(
    ("over", "points", "values"),
    [
        ("eps=0,1..0,4 мм", 4, [0.1, 0.2, 0.3, 0.4]),
        ("eps=0.3 mm .. 100 um", 3, [0.3, 0.2, 0.1]),
        ("eps=100…300 мкм", 2, [100, 300]),
        ("eps=0,1; 0,25 мм", 9, [0.1, 0.25]),
        ("n=1..100", 50, [4, 6, 8]),
        ("n=4,6,8", 2, [4, 6, 8]),
        ("m=1..3", 50, [1, 2, 3]),
        ("spring=ДО-44;до45", 2, ["ДО-44", "ДО-45"]),
    ],
)
def test_ranges_as_they_are_typed(over, points, values):
    found = cli("sweep", FAN, *FIXED, "--over", over, "--points", points, "--json").json["points"]
    assert [point["values"][over.partition("=")[0]]["value"] for point in found] == values


def test_a_point_with_no_answer_is_a_gap_with_its_reason(root):
    points = cli("sweep", root, "--over", "x=0..7", "--points", 8, "--json").json["points"]
    assert [point["passed"] for point in points] == [None] * 2 + [True] * 5 + [False]
    assert "y" not in points[1]["values"] and "negative under a root. It takes x = 1" in points[1]["error"]
    out = cli("sweep", root, "--over", "x=0..7", "--points", 70_001).out
    assert "x = 0 to 1.9999  no answer" in out and "x = 6.0001 to 7  fails: checks.1" in out


def test_a_point_outside_the_range_of_its_quantity_is_a_gap():
    first, *rest = cli("sweep", FAN, "--over", "P_rot=0..500 kgf", "--points", 3, "--json").json["points"]
    assert "greater than 0" in first["error"] and all(point["passed"] for point in rest)


def test_a_result_that_is_not_reached_says_so():
    points = cli("sweep", FAN, "--over", "eps=0.2..2 mm", "--points", 2, "--show", "P_ballast", "--json").json["points"]
    assert "no P_ballast" in points[0]["error"]
    assert points[1]["values"]["P_ballast"]["value"] == pytest.approx(2.5 * 2 * 500 / 0.18 - 2525)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ((), "one quantity or two"),
        (("--over", "N=300"), "is no range"),
        (("--over", "N=300..900"), "unit is missing"),
        (("--over", "N=300..900 kg"), "wrong kind of unit"),
        (("--over", "N=300..300 rpm"), "two different"),
        (("--over", "Nn=300..900 rpm"), "unknown key Nn"),
        (("--over", "N=1..9 rpm"), "no point has an answer"),
        (("--over", "N=0..900 rpm", "--log"), "above zero"),
        (("--over", "N=300..900 rpm", "--points", "many"), "no count"),
        (("--over", "N=300..900 rpm", "--points", "10000001"), "limit of 10,000,000 points"),
        (("--over", "N=300..900 rpm", "--over", "h=1..2 m", "--points", "4000"), "limit of 10,000,000 points"),
        (("--over", "N=300..900 rpm", "--points", "2e6", "-o", "s.xlsx"), "limit of 1,048,575 rows"),
        (("--over", "N=300..900 rpm", "--find", "N"), "both varied and found"),
        (("--over", "N=300..900 rpm", "--show", "spring", "-o", "s.png"), "results that are numbers"),
    ],
)
def test_a_sweep_that_cannot_be_made_writes_nothing(options, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    finished = cli("sweep", FAN, *options, "-o", "s.csv")
    assert (finished.status, os.listdir()) == (2, [])
    assert words in finished.err


def test_a_chart_shades_where_the_case_fails_and_leaves_gaps(root):
    sweep = read_sweep(BaseCase.read(root, {}, ()), ["x=0..10"], [1001], ["y"])
    sweep.work()
    paths = [shape for shape in sweep_chart(sweep).shapes if isinstance(shape, Path)]
    gap, failing, frame = (path for path in paths if path.closed and np.ptp(path.points, axis=0)[1] > 50)
    left, right = frame.points[0][0], frame.points[1][0]

    def extent(path):
        return [10 * (end(x for x, _ in path.points) - left) / (right - left) for end in (min, max)]

    curve = max(paths, key=lambda path: len(path.points))
    assert [*extent(gap), *extent(failing), *extent(curve)] == pytest.approx([0, 2, 6, 10, 2, 10], abs=0.01)
    assert gap.fill != failing.fill


@pytest.mark.parametrize("second", [(), ("--over", "n=4;6"), ("--over", "h=50..250 cm")])
def test_charts_in_each_format(second, tmp_path):
    files = [part for suffix in ("svg", "png", "pdf") for part in ("-o", tmp_path / f"c.{suffix}")]
    cli("sweep", FAN, *FIXED, "--over", "N=300..1200 rpm", *second, "--points", 12, "--lang", "en", *files)
    assert (tmp_path / "c.png").read_bytes().startswith(b"\x89PNG") and "<svg" in (tmp_path / "c.svg").read_text()
    text = PdfReader(tmp_path / "c.pdf").pages[0].extract_text()
    assert "Design speed" in text and "checks fail" in text


def test_a_contour_of_a_cone_is_a_circle():
    x, y = np.linspace(-2, 2, 41), np.linspace(-3, 3, 51)
    segments = contour(x, y, np.hypot(*np.meshgrid(x, y)), 1.5)
    assert np.hypot(*segments.T) == pytest.approx(1.5, abs=0.005)
    assert np.hypot(*np.diff(segments, axis=1).T).sum() == pytest.approx(3 * np.pi, rel=0.005)


def test_an_overflow_is_a_gap_and_does_not_turn_back_into_a_number(tmp_path):
    case = tmp_path / "case.toml"
    case.write_text('[[formulas]]\nequation = "y = 1/(x*x/2)"', encoding="utf-8")
    usual, huge = cli("sweep", case, "--over", "x=1;1e200", "--show", "y", "--json").json["points"]
    assert usual["values"]["y"]["value"] == 2
    assert "y" not in huge["values"] and "too large" in huge["error"]


def test_a_long_sweep_that_picks_by_groups_gives_what_single_runs_give():
    sweep = read_sweep(BaseCase.read(FAN, {}, ()), ["N=300..900 rpm"], [30_001], ["dL", "spring", "m", "f_max_full"])
    sweep.work()
    verdicts = set()
    for place in range(0, 30_001, 2500):
        sheet = calcsheet.run(FAN, **sweep.values(place))
        dL, spring, count, f_max = (column.values[place] for column in sweep.results)
        assert (spring, count, sweep.answers.summary_at(place).verdict) == (sheet["spring"], sheet["m"], sheet.verdict)
        assert (dL, f_max) == pytest.approx((sheet["dL"].magnitude, sheet["f_max_full"].magnitude))
        verdicts.add(sheet.verdict)
    assert {"passed", "failed"} <= verdicts


def test_a_stretch_that_is_incomplete_by_a_doubt_names_it():
    finished = cli("sweep", FAN, *FIXED, "--over", "N=400..600 rpm", "--points", 3)
    assert "N = 500 to 600 rpm incomplete; doubts: slower-part.N" in " ".join(finished.out.split())
