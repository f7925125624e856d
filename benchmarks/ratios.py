"""Calcsheet's times beside its rivals', some with a limit. Each pair is first shown to give the same answer."""

import random
import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np

import calcsheet
from calcsheet.formulas.niisf.spring_choice import CLUSTERS
from calcsheet.output import write_files
from calcsheet.tasks.batch.reading import read_batch
from calcsheet.tasks.batch.results import result_table
from calcsheet.tasks.many.base_case import BaseCase
from calcsheet.tasks.many.writing import csv_file
from calcsheet.tasks.sweep.reading import read_sweep

from . import by_hand
from .timing import EXAMPLES, best_of, command, peak_memory

CALCSHEET = Path(sys.executable).with_name("calcsheet")
MILLION = 1_000_000


class Ratio(NamedTuple):
    work: str
    against: str
    ours: float
    theirs: float
    limit: float | None = None
    unit: str = "ms"


def motor(number):
    """Other figures in each round, so that no round can reuse the lines of another."""
    return 100 - 0.137 * number, [level + 0.0113 * number for level in (106, 100, 99, 103)]


def sheet(folder):
    from .rivals import efficalc_sheet, handcalcs_sheet

    def ours(number):
        mass, levels = motor(number)
        values = {f"spectrum.{row}.L": f"{level:.4f} dB" for row, level in enumerate(levels, 1)}
        worked = calcsheet.run(EXAMPLES / "motor-spring.toml", M=f"{mass:.3f} kg", **values)
        return worked.render("tex"), worked["margin_min"].magnitude

    works = [ours, lambda number: efficalc_sheet(*motor(number)), lambda number: handcalcs_sheet(*motor(number))]
    np.testing.assert_allclose([work(0)[1] for work in works[1:]], ours(0)[1], rtol=1e-9)
    tex, efficalc, handcalcs = best_of(50, *works)
    yield Ratio("the motor-spring case to LaTeX, warm", "efficalc", tex, efficalc, 0.15)
    yield Ratio("the same", "handcalcs", tex, handcalcs)


def start(folder):
    pdf, usage, imports = best_of(
        15,
        lambda _: command(CALCSHEET, "run", EXAMPLES / "fan.toml", "-o", folder / "fan.pdf"),
        lambda _: command(CALCSHEET, "--help"),
        lambda _: command(sys.executable, "-c", "import sympy, pint; pint.UnitRegistry()"),
    )
    yield Ratio("the fan to PDF, cold", "importing SymPy and Pint, with a registry", pdf, imports, 1.0)
    yield Ratio("`calcsheet --help`", "the same", usage, imports, 0.25)


def swept(settings):
    worked = read_sweep(BaseCase.read(EXAMPLES / "fan.toml", settings, ()), ["N=300..1500 rpm"], [MILLION], ["dL"])
    worked.work()
    return worked.results[0].values, worked.answers.exit_statuses() == 0


def sweep(folder):
    fixed = {"spring": "ДО-45", "m": "2"}
    pairs = [
        ("with every check", lambda: swept(fixed), by_hand.judged, 9, None),
        ("picking a spring at each", lambda: swept({}), lambda speeds: by_hand.picked(speeds, CLUSTERS), 1, 2),
    ]
    for name, ours, chain, rounds, limit in pairs:

        def theirs(chain=chain):
            return chain(np.linspace(300, 1500, MILLION))

        (dL, passed), (expected, passes) = ours(), theirs()
        assert (passed == passes).all()
        np.testing.assert_allclose(dL[passed], expected[passed], rtol=1e-9)
        times = best_of(rounds, lambda _, ours=ours: ours(), lambda _, theirs=theirs: theirs())
        yield Ratio(f"a million points of ΔL, {name}", "the same by hand in NumPy", *times, limit)
    over = ("--over", "N=300..1500 rpm", "--points", MILLION, "--show", "dL", "-o", folder / "sweep.csv")
    memory = peak_memory(CALCSHEET, "sweep", EXAMPLES / "fan.toml", *over)
    yield Ratio("peak memory of the last, written to CSV", "its limit", memory, 500, 1, "MB")


def table_of(folder, rows):
    """Assignments like the guide's, each with figures of its own."""
    draw = random.Random(rows).uniform
    lines = [";".join(["name", "M, кг", *(f"spectrum.{line}.L, дБ" for line in range(1, 7))])]
    lines += [
        ";".join([f"№ {row}", f"{draw(8, 120):.3f}", *(f"{draw(98, 112):.3f}" for _ in range(6))])
        for row in range(rows)
    ]
    path = folder / f"{rows}.csv"
    path.write_text("\n".join(lines).replace(".", ",").replace("spectrum,", "spectrum.").replace(",L", ".L"), "utf-8")
    return path


def batch(folder):
    from .rivals import efficalc_sheet

    def work(table):
        worked = read_batch(BaseCase.read(EXAMPLES / "assignment.toml", {}, ()), table)
        worked.work()
        # Some random spectra do add up to more than their octave band allows.
        assert {warning.code for warning in worked.warnings()} <= {"octave-total"}
        assert worked.answers.exit_statuses().max() < 2
        write_files({folder / "out.csv": csv_file(result_table(worked, "en"))})

    few, many = table_of(folder, 1000), table_of(folder, 10_000)
    small, large, efficalc = best_of(5, lambda _: work(few), lambda _: work(many), lambda n: efficalc_sheet(*motor(n)))
    yield Ratio("a batch of 10,000 rows, CSV to CSV", "1,000 rows", large, small, 11)
    yield Ratio("one row of it", "the efficalc sheet", large / 10_000, efficalc, 0.02)
