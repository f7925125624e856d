"""What a hurried engineer types, above all into own formulas, and that would give a wrong number or no way on."""

import tomllib

import pytest
from support import cli, example
from support.cases import own

import calcsheet
from calcsheet.case.storage.writing import as_toml

WARM = {"t_w": "75 °C", "t_a": "25 °C"}
SHEAR = {"f_ck": "30 MPa", "b": "300 mm", "d": "450 mm"}


def codes(case):
    return [warning["code"] for warning in calcsheet.run(case).to_dict()["warnings"]]


@pytest.mark.parametrize(
    ("case", "advice"),
    [
        (own("theta = t_w - t_a", "u = theta/theta_max", theta_max="40 °C", **WARM), r"Type a difference in K"),
        (own("Q = Q_n*((t_w - t_a)/70[°C])^1.3", Q_n="1500 W", **WARM), r"Type a difference in K"),
        (own("R = R_1*(235[°C] + t_w)/(235[°C] + t_a)", R_1="0.5 ohm", **WARM), r'takes = \{ t = "°C" \}'),
        (own("p = exp(17.27*t/(t + 237.3))", t="25 °C"), r'takes = \{ t = "°C" \}'),
        (own("v = 0.17*sqrt(f_ck)", f_ck="30 MPa"), r'takes = \{ f = "MPa" \}'),
        (own("x = max(p, q)", p="16 kg/cm^2", q="1 MPa"), r"type a force in kgf"),
        (own("x = ceil(s)", s="1.2 m"), r"round to a step"),
        (own("x = tan(30°)*s", s="1 m"), r"30\[deg\] for 30°"),
        (own("x = sin^2(a)", a="1 rad"), r"sin\(x\)\^2"),
        (own("y = x^2 + 1", "y = -x^2", "z = k*y", k=2), r"no value of . makes formulas\.\d hold together"),
    ],
)
def test_a_refusal_says_what_to_type(case, advice):
    with pytest.raises(calcsheet.CalcsheetError, match=advice):
        calcsheet.run(case)


def test_a_difference_over_another_temperature_is_questioned_and_carnot_is_not():
    assert codes(own("u = (t_w - t_a)/limit", limit="40 °C", **WARM)) == ["difference-over-absolute-temperature"]
    carnot = own("eta = (t_w - t_a)/t_w", "t_m = (20[°C] + t_w)/2", **WARM)
    assert codes(carnot) == []
    assert calcsheet.run(carnot)["eta"].magnitude == pytest.approx(50 / 348.15)


@pytest.mark.parametrize(
    ("right", "unit", "is_questioned"),
    [("0.17*sqrt(f_ck)*b*d", "kN", True), ("0.17*sqrt(f_ck)*b*d", "N", False), ("sqrt(f_ck)*b*d/1000", "kN", False)],
)
def test_an_empirical_result_in_other_thousands_is_questioned(right, unit, is_questioned):
    formula = {"equation": f"V = {right}", "takes": {"f_ck": "MPa", "b": "mm", "d": "mm"}, "unit": unit}
    assert codes(own(formula, **SHEAR)) == ["empirical-result-in-other-units"] * is_questioned


def test_a_sheet_with_a_described_value_before_a_bare_one_verifies(tmp_path):
    case = own("M = q*L**2/8 + sum(loads.F*loads.x)", L={"value": "6 m", "text": "span"}, q="12 kN/m")
    case["loads"] = [{"F": {"value": "1 kN", "text": "load"}, "x": "1 m"}, {"F": "2 kN", "x": "2 m"}]
    assert "byte for byte" in cli("verify", calcsheet.run(case).save(tmp_path / "beam.pdf")).out


def test_a_case_is_written_with_its_keys_in_order():
    data = {
        "given": {"f'_c": {"value": "1 m", "text": 'a "b"\n'}, "xs": ["1 m", 2.5], "on": True},
        "method": "x",
        "adopt": {},
        "formulas": [{"takes": {"a": "m"}, "equation": "b = a"}],
    }
    read = tomllib.loads(as_toml(data))
    assert (read, list(read["given"])) == (data, ["f'_c", "xs", "on"])


def test_two_speeds_parted_by_a_comma_are_questioned_or_refused():
    fan = example("fan-by-weight")
    (warning,) = calcsheet.run(fan, N=None, speeds="1450,900 rpm").to_dict()["warnings"]
    assert "type 1450; 900" in warning["message"]
    with pytest.raises(calcsheet.CalcsheetError, match="with a semicolon"):
        calcsheet.run(fan, N=None, speeds="900, 1450 rpm")
