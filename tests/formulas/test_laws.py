"""No result and no verdict depends on the drawing's origin, the order of rows, or the units of what is typed.

Each law is tried on every method, with random designs in which some results are adopted at random.
"""

import os
import random
import re

import numpy as np
import pytest
from support import contents
from support.judging import data_of
from support.sound_designs import sound_design

import calcsheet
from calcsheet.packs import methods

TRIALS = int(os.environ.get("CALCSHEET_TRIALS", "6"))
IN_THE_DRAWING = {
    "rigid-body": ("parts", "mounts", "links", "rotors", "points"),
    "pump-unit": ("parts", "rotors"),
    "machine-springs": ("parts",),
    "machine-rubber": ("parts",),
}
CENTRE = re.compile(r"([xyz])_[c0]")
TOTALS = ("M", "P", "W")
METRES = {"m": 1, "cm": 0.01, "mm": 0.001, "um": 1e-6}
# Each group holds units of one kind, with their sizes.
UNITS = (
    METRES | {"in": 0.0254},
    {"kg": 1, "t": 1000, "g": 0.001, "lb": 0.45359237},
    {"N": 1, "kN": 1000, "kgf": 9.80665},
    {"N/m": 1, "kN/m": 1000, "N/mm": 1000, "kgf/cm": 980.665},
    {"N*m": 1, "kN*m": 1000, "kgf*cm": 0.0980665},
    {"Hz": 1, "rpm": 1 / 60},
    {"kgf/cm^2": 98066.5, "MPa": 1e6, "N/m^2": 1},
    {"m/s": 1, "m/min": 1 / 60, "mm/s": 0.001, "cm/s": 0.01},
    {"kW": 1000, "W": 1},
    {"kg*m": 1, "g*mm": 1e-6},
    {"kg*m^2": 1, "kg*cm^2": 1e-4},
)


def worked(case):
    try:
        return calcsheet.run(case).to_dict()
    except calcsheet.CalcsheetError:
        return None


def with_adopted(case, rng):
    """Adopt up to three results, each within 15 % of its value. Every other time, one is the total mass or weight."""
    values = (worked(case) or {"values": {}})["values"]
    quantities = methods()[case["method"]]
    keys = [key for key, each in values.items() if each["origin"] == "computed" and isinstance(each["value"], float)]
    keys = [key for key in keys if quantities[key].continuous and abs(values[key]["value"]) > 1e-9]
    chosen = rng.sample(keys, min(len(keys), rng.randint(0, 2)))
    chosen += [key for key in TOTALS if key in keys and rng.random() < 0.5]
    adopted = {key: f"{values[key]['value'] * rng.uniform(0.85, 1.15):.6g} {values[key]['unit']}" for key in chosen}
    return case | {"adopt": {key: text.strip() for key, text in adopted.items()}}


def cases(method):
    """The method's template and random designs, with what each gives. Most of them must be workable."""
    rng, found = random.Random(method), []
    for trial in range(TRIALS):
        case = with_adopted(sound_design(method, rng) if trial % 3 else contents(methods()[method].template), rng)
        if result := worked(case):
            found.append((case, result, rng))
    assert len(found) >= TRIALS / 2
    return found


def changed(data, change, key=""):
    """Copy a case with `change(key, number, unit)` in place of each value. A cell's key is like `parts.x`."""
    if isinstance(data, dict):
        prefix = "" if key in ("", "given", "adopt") else f"{key}."
        return {name: changed(value, change, prefix + name) for name, value in data.items()}
    if isinstance(data, list):
        return [changed(each, change, key) for each in data]
    value = re.fullmatch(r"(-?[\d.]+(?:e[-+]?\d+)?) (\S+)", str(data))
    return "{:.15g} {}".format(*change(key, float(value[1]), value[2])) if value else data


def close_to(value):
    if isinstance(value, list):
        return [close_to(cell) for cell in value]
    return pytest.approx(value, rel=1e-6, abs=1e-6) if isinstance(value, float) else value


def assert_same(first, second, case, is_compared=lambda key: True, arranged=lambda key, cells: cells):
    assert second, case
    assert second["verdict"] == first["verdict"], case
    assert {each["id"] for each in second["doubts"]} == {each["id"] for each in first["doubts"]}, case
    assert [(each["id"], each["passed"]) for each in second["checks"]] == [
        (each["id"], each["passed"]) for each in first["checks"]
    ], case
    assert second["values"].keys() == first["values"].keys(), case
    for key in filter(is_compared, first["values"]):
        expected, found = arranged(key, first["values"][key]["value"]), second["values"][key]["value"]
        assert found == close_to(expected), (key, case)


@pytest.mark.parametrize("method", IN_THE_DRAWING)
def test_nothing_depends_on_the_drawings_origin(method):
    def axis_of(key):
        rows, _, column = key.rpartition(".")
        centre = CENTRE.fullmatch(key)
        return column if rows in IN_THE_DRAWING[method] and column in ("x", "y", "z") else centre and centre[1]

    for case, result, rng in cases(method):
        shift = {axis: rng.choice([1, 300]) * rng.uniform(-3, 3) for axis in "xyz"}

        def moved(key, number, unit, shift=shift):
            return (number + shift[axis_of(key)] / METRES[unit] if axis_of(key) else number), unit

        assert_same(result, worked(changed(case, moved)), case, is_compared=lambda key: not axis_of(key))


def test_only_those_methods_have_a_drawing():
    assert {name for name, method in methods().items() if "parts.x" in method.scope.quantities} == set(IN_THE_DRAWING)


def assert_same_in_another_order(case, result, rng):
    lists = {name: rows for name, rows in (case | case["given"]).items() if isinstance(rows, list)}
    # The rows of a grid of mounts are made from its lists, and have an order of their own.
    orders = {name: rng.sample(range(len(rows)), len(rows)) for name, rows in lists.items() if "mount_" not in name}
    shuffled = {name: [lists[name][row] for row in order] for name, order in orders.items()}
    other = {name: shuffled.get(name, rows) for name, rows in case.items()}
    other["given"] = {key: shuffled.get(key, value) for key, value in case["given"].items()}

    def arranged(key, cells):
        order = orders.get(key.partition(".")[0])
        return np.array(cells, dtype=object)[order].tolist() if order else cells

    assert_same(result, worked(other), case, arranged=arranged)


@pytest.mark.parametrize("method", [*IN_THE_DRAWING, "spring-design"])
def test_nothing_depends_on_the_order_of_rows(method):
    for case, result, rng in cases(method):
        assert_same_in_another_order(case, result, rng)


LINES = [{"f": f"{f} Hz", "L": f"{level} dB"} for f, level in ((14, 88), (20, 88), (30, 91), (60, 85))]
SPRINGS = [{"S_b": f"{amplitude} mm", "C": f"{rate} N/mm"} for amplitude, rate in ((1, 300), (2, 500), (1.5, 400))]
OTHER_ROWS = {
    "vibration-levels": {"method": "vibration-levels", "given": {}, "spectrum": LINES},
    "rotor-loads": data_of("rotor-loads") | {"isolators": SPRINGS},
    "flexible-connector": data_of("pump-links"),
}


@pytest.mark.parametrize("method", OTHER_ROWS)
def test_nor_on_the_order_of_rows_that_a_method_may_do_without(method):
    rng = random.Random(method)
    trials = [with_adopted({"given": {}} | OTHER_ROWS[method], rng) for _ in range(TRIALS)]
    for case in trials:
        assert_same_in_another_order(case, worked(case), rng)


def test_of_two_lines_that_ask_the_same_the_lower_one_is_designed_for():
    lines = [{"f": "20 Hz", "L": "105 dB"}, {"f": "15 Hz", "L": "105 dB"}]
    assert calcsheet.run(data_of("motor-spring") | {"spectrum": lines})["f"].m_as("Hz") == 15


@pytest.mark.parametrize("method", methods())
def test_nothing_depends_on_the_units_that_are_typed(method):
    for case, result, rng in cases(method):

        def retyped(key, number, unit, rng=rng):
            sizes = next((group for group in UNITS if unit in group), {unit: 1})
            other = rng.choice([each for each in sizes if each != unit] or [unit])
            return number * sizes[unit] / sizes[other], other

        other = changed(case, retyped)
        assert other != case
        assert_same(result, worked(other), (case, other))
