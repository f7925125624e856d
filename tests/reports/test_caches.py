"""What is cached from one sheet never shows on another."""

import subprocess
import sys

import pytest
from support import ROOT
from support.looking import words

import calcsheet
from calcsheet.reports.drawing import spelled
from calcsheet.reports.maths.nodes import Letters, Mark, Number, Operator, Separator, Upright

FAN = ROOT / "examples" / "fan.toml"
WRITE_ONE = "import calcsheet, sys; calcsheet.run(sys.argv[1], lang='en').save(sys.argv[2])"


def test_atoms_of_different_kinds_are_never_equal():
    atoms = [kind("1") for kind in (Number, Letters, Upright, Operator, Mark, Separator)]
    assert len(set(atoms)) == len(atoms)
    assert atoms[0] != atoms[2]


def test_a_sheet_is_the_same_after_others_as_in_a_new_process(tmp_path):
    fresh = tmp_path / "fresh.html"
    subprocess.run([sys.executable, "-c", WRITE_ONE, FAN, fresh], check=True)
    others = [{"sheet.lang": "ru"}, {"sheet.detail": "brief"}, {"sheet.units": "si"}, {"parts.1.P": "1500 kgf"}]
    for settings in others:
        calcsheet.run(FAN, **{"sheet.lang": "en", **settings}).render("html")
    assert calcsheet.run(FAN, lang="en").render("html").encode() == fresh.read_bytes()


def test_equal_points_are_spelled_alike():
    assert spelled("%.2f %.2f, %.2f %.2f", [(-0.0, -0.004), (-0.006, -10.0)]) == "0.00 0.00, -0.01 -10.00"


@pytest.mark.parametrize("typed", [("10", "mm"), ("1", "cm"), ("0.010", "m")])
def test_a_constant_prints_as_this_case_types_it_after_an_equal_one(typed):
    def sheet(number, unit):
        formula, check = {"equation": f"y = x + {number}[{unit}]"}, {"condition": f"x > {number}[{unit}]"}
        return words(calcsheet.run({"given": {"x": "2 m"}, "formulas": [formula], "checks": [check]}, lang="en"))

    sheet("0.01", "m")
    sheet("10000", "um")
    printed, constant = "".join(sheet(*typed).split()), "".join(typed)
    assert f"y=x+{constant}=2m+{constant}" in printed
    assert f"x>{constant}." in printed
