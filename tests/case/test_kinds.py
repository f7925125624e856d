"""Turns, radians, angles, percentages and gauge pressures in own formulas: the right number, a doubt, or a refusal."""

import math

import pytest
from support import case_data, cli

import calcsheet
from calcsheet import CalcsheetError

SPEEDS = {"N": "60 rpm", "w": "3 rad/s"}
SPRUNG = {"N": "300 rpm", "k": "1000 N/m", "m": "1 kg"}
BEAM = {"E": "210 GPa", "I": "100 cm^4", "m": "20 kg/m", "L": "3 m", "f_min": "5 Hz"}
AIR = {"p": "4 barg", "R": "287 J/(kg*K)", "T": "300 K"}


def own(*lines, **given):
    """A line with ` = ` is a formula, and `-> unit` gives its unit. Any other is a check."""
    formulas = [dict(zip(("equation", "unit"), line.split(" -> "), strict=False)) for line in lines if " = " in line]
    checks = [{"condition": line} for line in lines if " = " not in line]
    named = {key: value for key, value in given.items() if any(key in line for line in lines)}
    return {"given": named, "formulas": formulas, "checks": checks}


def doubts(case):
    return [doubt["id"] for doubt in calcsheet.run(case).to_dict()["doubts"]]


@pytest.mark.parametrize(
    ("lines", "rpm"),
    [
        (["y = max(N, w)"], 60),
        (["y = min(w, N)"], 90 / math.pi),
        (["y = N - w"], 60 - 90 / math.pi),
        (["y = w + N"], 60 + 90 / math.pi),
        (["y = N if N > w else w"], 60),
        (["y = hypot(N, w)"], math.hypot(60, 90 / math.pi)),
        (["u = 3*w", "y = max(N, u)"], 270 / math.pi),
        (["u = N/2", "y = u - w"], 30 - 90 / math.pi),
        (["u = max(N, w)", "y = 2*u -> rpm"], 120),
    ],
)
def test_turns_and_radians_in_one_formula_convert(lines, rpm):
    sheet = calcsheet.run(own(*lines, **SPEEDS))
    assert sheet["y"].m_as("rpm") == pytest.approx(rpm)
    assert sheet.to_dict()["warnings"] == []


def test_the_greater_speed_prints_as_it_was_typed(tmp_path):
    path = tmp_path / "case.toml"
    path.write_text(calcsheet.run(own("y = max(N, w)", **SPEEDS)).trace.case.to_toml(), encoding="utf-8")
    assert " 60 rpm" in cli("run", path).out.replace("60.00", "60")


def test_turns_and_degrees_add_up_to_an_angle():
    assert calcsheet.run(own("y = n + a", n="1 rev", a="90 deg"))["y"].m_as("deg") == pytest.approx(450)


@pytest.mark.parametrize(
    ("lines", "given", "doubt"),
    [
        (["N_cr = sqrt(k/m)", "N < 0.7*N_cr"], SPRUNG, "turns-and-radians.checks.1"),
        (["N < 0.7*sqrt(k/m)"], SPRUNG, "turns-and-radians.checks.1"),
        (["a = (k/m)^0.5", "b = 0.7*a", "N < b"], SPRUNG, "turns-and-radians.checks.1"),
        (["c = sqrt(k/m)", "r = N/c", "r < 0.7"], SPRUNG, "turns-and-radians.formulas.2"),
        (["f = sqrt(k/m) -> Hz", "N < f"], SPRUNG, "turns-and-radians.formulas.1"),
        (["f = 2*pi*sqrt(k/m)", "N < f"], SPRUNG, "two-pi-twice.formulas.1"),
        (["u = 2*pi*N", "N < u"], SPRUNG, "turns-and-radians.checks.1"),
        (["u = 2*pi*N", "F = m*1[mm]*(2*pi*u)^2", "F > 0"], SPRUNG, "two-pi-twice.formulas.2"),
        (["f = N/(2*pi)", "f < 2[Hz]"], SPRUNG, "divided-by-two-pi-twice.formulas.1"),
        (["u = N/60", "u > 0"], SPRUNG, "converted-twice.formulas.1"),
        (["v = pi*1[m]*max(N, w)", "v > 0"], SPEEDS, "turns-and-radians.formulas.1"),
        (["rho = p/(R*T)", "rho > 0"], AIR, "gauge-in-a-gas-law.formulas.1"),
        (["q = p - 0.1[bar]", "rho = q/(R*T)", "rho > 0"], AIR, "gauge-in-a-gas-law.formulas.2"),
        (["y = T*(q/p)^0.286", "y > 0[K]"], AIR | {"q": "7 barg"}, "gauge-in-a-gas-law.formulas.1"),
        (["v = 2*u", "v <= v_max"], {"u": "0.1 mm/s", "v_max": "0.4 mm/s rms"}, "measure-not-known.v_max"),
    ],
)
def test_a_likely_slip_is_a_doubt(lines, given, doubt):
    case = own(*lines, **given)
    assert doubt in doubts(case)
    assert calcsheet.run(case).verdict == "incomplete"


@pytest.mark.parametrize(
    ("lines", "given"),
    [
        (["f = sqrt(k/m)/(2*pi)", "N < 1.1*f"], SPRUNG),
        (["c = sqrt(k/m)", "2*pi*N < c"], SPRUNG),
        (["c = sqrt(k/m)", "r = 2*pi*N/c", "r < 1"], SPRUNG),
        (["f = 0.159*sqrt(k/m)", "N < 2*f"], SPRUNG),
        (["t = 2*pi*sqrt(m/k)", "1/t > N"], SPRUNG),
        (["f = pi/2*sqrt(E*I/(m*L^4))", "f >= f_min"], BEAM),
        (["f = 0.56*sqrt(E*I/(m*L^4))", "f >= f_min"], BEAM),
        (["n = 0.18*sqrt(9.81[m/s^2]/5[mm])", "n >= f_min"], BEAM),
        (["f = sqrt(E*1[mm^2]/m)/(2*L)", "f >= f_min"], BEAM),
        (["Q = 2*pi*mu*w*L^3", "Q > 0"], {"mu": "0.1 Pa*s", "w": "3 rad/s", "L": "1 m"}),
        (["F = p*1[m^2]", "F <= 500[kN]"], AIR),
        (["rho = (p + 101.325[kPa])/(R*T)", "rho > 0"], AIR),
        (["u = p/p_max", "u <= 1"], AIR | {"p_max": "10 barg"}),
        (["v_rms = 2*u", "v_rms <= v_max"], {"u": "0.1 mm/s", "v_max": "0.4 mm/s rms"}),
    ],
)
def test_a_sound_formula_draws_no_doubt(lines, given):
    sheet = calcsheet.run(own(*lines, **given))
    assert (sheet.to_dict()["doubts"], sheet.verdict) == ([], "passed")


def test_a_limit_is_read_in_the_measure_of_what_it_is_compared_with():
    case = case_data("single-mass")
    case["given"]["X_lim"] = "100 um rms"
    case["checks"] = [{"condition": "X <= X_lim"}]
    assert calcsheet.run(case)["X_lim"].m_as("um") == pytest.approx(100 * math.sqrt(2))
    marked = calcsheet.run(own("v <= v_max", v="0.5 mm/s peak", v_max="0.4 mm/s rms"))
    assert marked.passed, "0.5 mm/s peak is 0.354 mm/s rms"


@pytest.mark.parametrize(
    ("formula", "given", "cure", "value", "unit"),
    [
        ("y = ceil(a)", {"a": "30.4 deg"}, "ceil(a / 1[deg]) * 1[deg]", 31, "deg"),
        ("y = floor(2*a)", {"a": "30.4 deg"}, "floor(2*a / 1[deg]) * 1[deg]", 60, "deg"),
        ("y = round(atan(x))", {"x": 0.5}, "round(atan(x) / 1[deg]) * 1[deg]", 27, "deg"),
        ("y = round(x, 1)", {"x": "12.54 %"}, "round(x / 1[%]) * 1[%]", 13, "%"),
    ],
)
def test_rounding_an_angle_or_a_percentage_is_refused_and_the_cure_works(formula, given, cure, value, unit):
    with pytest.raises(CalcsheetError) as refusal:
        calcsheet.run(own(formula, **given))
    assert cure in str(refusal.value)
    assert calcsheet.run(own(f"y = {cure}", **given))["y"].m_as(unit) == pytest.approx(value)


def test_a_count_may_be_rounded_although_a_percentage_or_an_angle_is_in_it():
    case = own("n = ceil(k*(1 + s))", "z = ceil(360[deg]/a)", "j = ceil(k*s)", k=10, s="15 %", a="50 deg")
    assert [calcsheet.run(case)[key].magnitude for key in "nzj"] == [12, 8, 2]


def test_a_product_with_no_sign_is_named_as_one():
    with pytest.raises(CalcsheetError, match=r"write its sign: q\*L"):
        calcsheet.run(own("M = qL^2/8 -> kN*m", q="12 kN/m", L="6 m"))


@pytest.mark.parametrize(
    ("formula", "celsius"),
    [("y = s*a + (1 - s)*b", 35), ("y = a + (b - a)*s^2", 21.25), ("y = max(a, b) - (b - a)/2", 30)],
)
def test_a_weighted_mean_of_temperatures_is_a_temperature_on_any_scale(formula, celsius):
    sheet = calcsheet.run(own(formula, a="20 °C", b="40 °C", s=0.25))
    assert (sheet["y"].magnitude, sheet.to_dict()["values"]["y"]["unit"]) == (pytest.approx(celsius), "degC")
