"""Finding a method among the installed packs."""

import os
import subprocess
import sys

import pytest
from support import FAN

from calcsheet.formulas import METHODS

RUN = """
import sys, calcsheet
try:
    calcsheet.run(sys.argv[1])
except calcsheet.CalcsheetError as error:
    print(error.problems[0].code)
print(*sys.modules)
"""


def run_anew(**environment):
    command = [sys.executable, "-c", RUN, FAN]
    return subprocess.run(
        command, env=os.environ | environment, capture_output=True, text=True, check=True
    ).stdout.split()


@pytest.mark.parametrize("method", list(METHODS), ids=lambda method: method.id)
def test_a_method_is_found_in_its_own_pack(method):
    assert method in list(METHODS.likely_to_hold(method.id))


def test_a_run_loads_neither_other_packs_nor_the_slow_libraries():
    loaded = run_anew()
    assert "calcsheet.formulas.niisf" in loaded
    assert not {"calcsheet.formulas.rd", "calcsheet.formulas.gost", "sympy", "pint", "scipy"} & set(loaded)


def test_a_stranger_that_repeats_an_id_is_refused_by_a_run(tmp_path):
    (tmp_path / "twin_pack.py").write_text(
        "from dataclasses import replace\n"
        "from calcsheet.formulas.niisf import METHODS as BUILT_IN\n"
        "METHODS = [replace(method) for method in BUILT_IN]\n"
    )
    about = tmp_path / "twin_pack-1.0.dist-info"
    about.mkdir()
    (about / "METADATA").write_text("Name: twin-pack\nVersion: 1.0\n")
    (about / "entry_points.txt").write_text("[calcsheet.packs]\ntwin = twin_pack:METHODS\n")
    assert run_anew(PYTHONPATH=str(tmp_path))[0] == "method-declared-twice"
