"""The commands, the JSON and the Python functions that users' programs rely on."""

import math

import pint
import pytest
import sympy
from support import EXAMPLES, FAN, case_data, cli

import calcsheet
from calcsheet.case import load_case


def test_public_names():
    assert all(hasattr(calcsheet, name) for name in calcsheet.__all__)
    assert {"run", "solve", "registry", "Sheet", "CalcsheetError"} <= set(calcsheet.__all__)


def test_a_sheet_gives_pint_quantities_that_count_turns():
    sheet = calcsheet.run(FAN)
    assert sheet["K_z"].to("N/m").magnitude == pytest.approx(360 * 980.665)
    assert sheet["N"].to("Hz").magnitude == pytest.approx(7)
    assert sheet["f"].to("rad/s").magnitude == pytest.approx(7 * math.tau)
    assert (sheet["spring"], sheet["parts.2.P"].magnitude, sheet["parts.P"].magnitude.sum()) == ("ДО-45", 360, 2525)
    with pytest.raises(KeyError, match="Did you mean f_z"):
        sheet["fz"]


def test_pint_quantities_of_any_registry_are_welcome():
    units = pint.UnitRegistry()
    sheet = calcsheet.run(FAN, eps=0.03 * units.cm, speeds=[7 * units.Hz, 975 * units.rpm], P_rot=0.5 * units.t)
    assert [sheet[key].magnitude for key in ("eps", "N", "P_rot")] == [0.3, 420, 500]


def test_a_dict_is_a_case_and_is_left_as_it_was():
    data = case_data("fan")
    assert calcsheet.run(data, **{"parts.1.P": "1700 kgf", "eta": None})["P"].magnitude == 2555
    assert data == case_data("fan")


def test_a_trace_cannot_be_changed():
    trace = calcsheet.run(FAN).trace
    with pytest.raises(TypeError):
        trace.values["P"] = None
    with pytest.raises(AttributeError, match="immutable"):
        trace.steps[0].value = 0


def test_render_and_save(tmp_path):
    sheet = calcsheet.run(FAN)
    assert "\\begin{document}" in sheet.render("tex")
    assert sheet.save(tmp_path / "fan.pdf").read_bytes().startswith(b"%PDF")


def test_the_registry_holds_sympy_equations():
    f, f_z, dL = sympy.symbols("f f_z dL")
    formula = calcsheet.registry["niisf.13"]
    assert formula.expr == sympy.Eq(dL, 20 * sympy.log(abs(f**2 / f_z**2 - 1), 10))
    assert str(formula.units["f_z"]) == "hertz"


def test_json():
    result = cli("run", FAN, "--json").json
    assert list(result) == [
        "format",
        "method",
        "passed",
        "values",
        "checks",
        "steps",
        "notes",
        "verdict",
        "warnings",
        "doubts",
        "inapplicable",
        "nearest",
        "tolerance",
    ]
    origins = {key: result["values"][key]["origin"] for key in ("h", "eta", "f_z", "dL_req", "g")}
    assert origins == {"h": "given", "eta": "adopted", "f_z": "computed", "dL_req": "table", "g": "default"}
    step = {"key": "f_z", "formula": "niisf.14", "arithmetic": "1/(2*pi)*sqrt(45*980/315.6)", "result": "1.881"}
    assert step in result["steps"]
    efficiency = next(check for check in result["checks"] if check["id"] == "efficiency")
    assert efficiency["utilisation"] == pytest.approx(10 ** ((20 - 22.17459) / 20))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_steps_arithmetic_gives_its_result(path):
    steps = [step for step in cli("run", path, "--json").json["steps"] if "arithmetic" in step]
    assert steps
    for step in steps:
        mantissa, _, exponent = step["result"].partition("e")
        last_digit = 10.0 ** (int(exponent or 0) - len(mantissa.partition(".")[2]))
        assert abs(eval(step["arithmetic"], vars(math).copy()) - float(step["result"])) <= last_digit, step


def test_set_replaces_a_value_where_it_stands():
    values = cli("run", FAN, "--set", "eta=0.6", "--set", "speeds=500 rpm; 450 rpm", "--set", "b_y=", "--json").json[
        "values"
    ]
    assert [(values[key]["value"], values[key]["origin"]) for key in ("eta", "N")] == [
        (0.6, "adopted"),
        (450, "computed"),
    ]
    assert (values["b_y"]["value"], values["b_y"]["origin"]) == (values["b_y_max"]["value"], "default")


def test_a_given_value_replaces_a_recommendation_and_must_agree_with_a_law():
    assert calcsheet.run(FAN, N="480 rpm")["f"].magnitude == 8
    assert calcsheet.run(FAN, P="2535 kgf")["P"].magnitude == 2535
    with pytest.raises(calcsheet.CalcsheetError, match="contradicts"):
        calcsheet.run(FAN, P="2540 kgf")


def test_an_adopted_value_suspends_its_law_and_is_what_later_steps_take():
    data = case_data("fan")
    data["adopt"]["K_z"] = "400 kgf/cm"
    sheet = calcsheet.run(data)
    assert sheet["f_z"].magnitude == pytest.approx(math.sqrt(400 * 980 / 2525) / math.tau)
    step = next(step for step in sheet.trace.steps if step.key == "K_z")
    assert (step.value, step.adopted) == (360, 400)


def test_results_may_be_given_in_place_of_the_parts():
    inertias = {
        f"I_{axis}": f"{value} kgf*cm*s^2" for axis, value in zip("xyz", (25687.81, 29277.78, 21367.14), strict=True)
    }
    sheet = calcsheet.run(FAN, parts=None, P="2525 kg", **inertias)
    assert sheet["f_phi"].magnitude == pytest.approx(1.993944, rel=1e-6)


def test_a_part_may_have_its_own_inertia_given():
    extra = calcsheet.run(FAN, **{"parts.4.I_z": "100 kgf*cm*s^2"})["I_z"].magnitude
    assert extra == pytest.approx(21367.14 + 100, rel=1e-6)


def test_a_case_written_back_as_toml_is_the_same_case(tmp_path):
    copy = tmp_path / "copy.toml"
    copy.write_text(load_case(FAN, {"parts.2.P": "400 кг", "eta": ""}).to_toml(), encoding="utf-8")
    assert calcsheet.run(copy).to_dict() == calcsheet.run(FAN, eta=None, **{"parts.2.P": "400 кг"}).to_dict()


def test_summary(tmp_path):
    finished = cli("run", FAN, "-o", tmp_path / "fan.tex")
    assert all(words in finished.out for words in ("ДО-45", "22.17 dB", "Verdict: passed", "fan.tex"))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["list"], "machine-springs"),
        (["list", "formulas"], "f = N/60[s/min]"),
        (["list", "tables"], "niisf.table-4"),
        (["show", "machine-springs"], "eccentricity"),
        (["show", "niisf.5"], "niisf.5.z"),
        (["show", "niisf.table-4"], "0.145"),
        (["show", "spring"], "ДО-45"),
    ],
)
def test_browsing(arguments, words):
    assert words in cli(*arguments).out
    assert cli(*arguments, "--json").json


@pytest.mark.parametrize("arguments", [["list", "method"], ["show", "niisf.133"], ["new", "machine-sprigs"]])
def test_browsing_offers_the_nearest_name(arguments):
    finished = cli(*arguments)
    assert (finished.status, "Did you mean" in finished.err) == (2, True)
