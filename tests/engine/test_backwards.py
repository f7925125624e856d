"""Any input of any example can be found again from a result that depends on it."""

import math
import random
import re

import numpy as np
import pytest
from support import EXAMPLES, FAN, case_data, cli, example

import calcsheet


def cells(sheet, origins):
    """Each continuous number of a sheet by its name: `h`, `parts.2.P`."""
    for value in sheet.trace.values.values():
        if value.origin in origins and value.quantity.continuous:
            for row in range(len(value.magnitude)) if isinstance(value.magnitude, tuple) else [None]:
                if value.at(row) is not None:
                    yield value.quantity.cell(row), value.at(row), value.quantity


def typed(number, quantity):
    return f"{number!r} {quantity.unit}"


def inputs(path):
    sheet = calcsheet.run(path)
    return [cell for cell in cells(sheet, ("given", "adopted", "computed")) if cell[0] in sheet.trace.case.typed]


def dependants(path, name, number, quantity):
    """The results that follow the input smoothly, on both sides of its value."""
    step = 1e-4 * (abs(number) or 1)
    try:
        below, at, above = (
            {cell[0]: cell for cell in cells(calcsheet.run(path, **{name: typed(x, quantity)}), ("computed",))}
            for x in (number - step, number, number + step)
        )
    except calcsheet.CalcsheetError:
        return []
    found = []
    for key in sorted(below.keys() & at.keys() & above.keys() - {name}):
        low, middle, high = (values[key][1] for values in (below, at, above))
        smooth = abs(high - middle) > 1e-9 * abs(middle) and high - middle == pytest.approx(middle - low, rel=0.1)
        found += [at[key]] if smooth and at[key][2].collection in (None, *case_data(path.stem)) else []
    return found


def roots(path, name, target):
    """Where a rounding stands in the way, the message says which sizes to fix, and they are fixed."""
    given = {target[0]: typed(*target[1:])}
    # Forgetting an entry of a list would shorten the list; any other input is not even left as a hint.
    given |= {} if name.rpartition(".")[2].isdigit() else {name: None}
    try:
        sheet = calcsheet.run(path, find=name, **given)
    except calcsheet.CalcsheetError as error:
        sizes = re.findall(r"--set (\w+)=…", str(error))
        if not sizes:
            raise
        forwards = calcsheet.run(path)
        sheet = calcsheet.run(path, find=name, **given, **{key: forwards[key] for key in sizes})
    steps = [step for step in sheet.trace.steps if step.key and sheet.trace.method[step.key].cell(step.row) == name]
    return [sheet[name].magnitude, *(root for step in steps for root in step.other_roots)]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_input_is_recovered_from_a_result(path):
    chance = random.Random(path.stem)
    recovered = 0
    for name, number, quantity in inputs(path):
        if results := dependants(path, name, number, quantity):
            target = chance.choice(results)
            found = roots(path, name, target)
            assert np.isclose(found, number, rtol=1e-6, atol=1e-9).any(), (name, target[0], found)
            recovered += 1
    assert recovered


def test_a_target_is_not_passed_over_for_another_given_value():
    with pytest.raises(calcsheet.CalcsheetError, match=r"k and h are given.*--set k="):
        calcsheet.run(example("platform"), h="1.4 cm", find="C")
    # H_0 = 1·0.25·C·0.7 + (1.5 − 0.5)·0.7 cm, while the given k = 1.18 would make C 8.165.
    sheet = calcsheet.run(example("platform"), H_0="2.1 cm", d_1="7 mm", i_1=1, find="C")
    assert sheet["C"].magnitude == pytest.approx(8)


def test_stiffness_for_a_target():
    finished = cli("solve", "machine-springs", "N=420rpm", "dL=26dB", "P=2525kgf", "--find", "K_z", "--json")
    f_z = 7 / math.sqrt(10 ** (26 / 20) + 1)
    assert finished.json["values"]["K_z"]["value"] == pytest.approx((math.tau * f_z) ** 2 * 2525 / 980)


def test_several_roots_are_named():
    sheet = calcsheet.run(FAN, f_xphi="2.4 Hz", find="h")
    height = sheet["h"].magnitude
    assert calcsheet.run(FAN, h=sheet["h"])["f_xphi"].magnitude == pytest.approx(2.4)
    assert any(f"{height:.1f} cm is taken; the others are -{height:.1f} cm" in n for n in sheet.to_dict()["notes"])


@pytest.mark.parametrize(
    ("given", "find", "words"),
    [
        ({"N": "420 rpm", "dL": "26 dB"}, "K_z", "Also give P;"),
        ({"dL": "20 dB"}, "f_z", "Also give f; or N"),
        ({"N": "420 rpm", "dL": "26 dB", "K_z": "360 kgf/cm", "P": "2525 kgf"}, "f_z", r"\(13\).*K_z = 360"),
    ],
)
def test_too_little_or_too_much(given, find, words):
    with pytest.raises(calcsheet.CalcsheetError, match=words):
        calcsheet.solve("machine-springs", find=find, **given)


@pytest.mark.parametrize(
    ("name", "given", "find", "words"),
    [
        ("fan", {"f_xphi": "1 Hz"}, "h", "f_xphi can be reached from 1.62"),
        ("fan", {"dL": "24 dB"}, "parts.3.P", "--set m=… --set spring=…"),
        ("fan", {"dL": "24 dB"}, "h", "calcsheet design"),
        ("pump-station", {"points.2.S": "1e-9 mm"}, "rotors.1.e", r"points.2.S can be reached from"),
        ("platform", {"v_act": "0.2 cm/s"}, "Q_1", "must be rounded"),
    ],
)
def test_a_target_out_of_reach(name, given, find, words):
    with pytest.raises(calcsheet.CalcsheetError, match=words):
        calcsheet.run(example(name), find=find, **given)
