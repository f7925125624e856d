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


def typed(data):
    """Read `d=500 mm; n=1450 rpm`."""
    return dict(pair.strip().split("=") for pair in data.split(";"))


@pytest.mark.parametrize(
    ("formula", "data"),
    [
        ("y = pi*d*n/60000 -> m/s", "d=500 mm; n=1450 rpm"),
        ("y = pi*d*n/60000 -> m/s", "d=0.5 m; n=1450 rpm"),
        ("y = Q*p/(600*eta) -> kW", "Q=100 l/min; p=200 bar; eta=0.85"),
        ("y = Q*p/1714 -> hp", "Q=30 gpm; p=3000 psi"),
        ("y = gamma*Q*H/102 -> kW", "gamma=1000 kgf/m3; Q=100 m3/h; H=50 m"),
        ("y = Q/(900*pi*d^2) -> m/s", "Q=100 m3/h; d=80 mm"),
        ("y = 354*Q/d^2 -> m/s", "Q=100 m3/h; d=80 mm"),
        ("y = 18.8*sqrt(Q/v) -> mm", "Q=10 m3/h; v=2 m/s"),
        ("y = F/(9.81*A) -> kgf/mm2", "F=50 kN; A=100 mm2"),
        ("y = 0.86*Q/(c*dT) -> t/h", "Q=100 kW; c=1 kcal/(kg*K); dT=20 K"),
        ("y = v^2/(26*a) -> m", "v=90 km/h; a=5 m/s2"),
    ],
)
def test_a_handbooks_factor_for_units_is_a_doubt(formula, data):
    assert "converted-twice.formulas.1" in doubts(own(formula, **typed(data)))


@pytest.mark.parametrize(
    ("lines", "data", "doubt"),
    [
        (["f = sqrt(k/J) -> Hz"], "k=48 kN*m/rad; J=2 kg*m^2", "turns-and-radians.formulas.1"),
        (["f = 9.87*sqrt(B/(mu*L^4)) -> Hz"], "B=210 kN*m^2; mu=20 kg/m; L=4 m", "turns-and-radians.formulas.1"),
        (["f = 3.52/L^2*sqrt(B/mu) -> Hz"], "B=210 kN*m^2; mu=20 kg/m; L=4 m", "turns-and-radians.formulas.1"),
        (["f = 1/sqrt(L*C) -> Hz"], "L=100 mH; C=100 uF", "turns-and-radians.formulas.1"),
        (["f = 1/(R*C) -> Hz"], "R=1 kohm; C=1 uF", "turns-and-radians.formulas.1"),
        (["t = J*n/T -> s"], "J=10 kg*m^2; n=1500 rpm; T=100 N*m", "turns-without-pi.formulas.1"),
        (["y = p", "p <= q"], "p=10 barg; q=10.5 bar(a)", "gauge-beside-absolute.checks.1"),
        (["y = p - q"], "p=5 psig; q=10 psia", "gauge-beside-absolute.formulas.1"),
        (["s = -M/W -> MPa", "s <= 235[MPa]"], "M=54 kN*m; W=100 cm3", "negative.checks.1"),
        (["s = -M/W -> MPa", "R >= s"], "M=54 kN*m; W=100 cm3; R=235 MPa", "negative.checks.1"),
    ],
)
def test_a_slip_that_would_pass_a_design_is_a_doubt(lines, data, doubt):
    assert doubt in doubts(own(*lines, **typed(data)))


@pytest.mark.parametrize(
    ("lines", "data"),
    [
        (["y = L/1000 -> mm"], "L=6 m"),
        (["y = 1.2*q*L^2/8 -> kip*in"], "q=1 kip/ft; L=20 ft"),
        (["y = 5*q*L^4/(384*E*I) -> in"], "q=1 kip/ft; L=20 ft; E=29000 ksi; I=100 in4"),
        (["y = 1.25*P/A -> MPa"], "P=100 kgf; A=1 cm2"),
        (["y = 16*T/(pi*d^3) -> MPa"], "T=100 kgf*m; d=50 mm"),
        (["y = 1.15*Q*p -> kW"], "Q=100 l/min; p=200 bar"),
        (["lam = c/f -> m"], "c=340 m/s; f=500 Hz"),
        (["St = f*d/v"], "f=20 Hz; d=0.1 m; v=10 m/s"),
        (["P = Np*rho*n^3*D^5 -> kW"], "Np=5; rho=1000 kg/m3; n=200 rpm; D=0.5 m"),
        (["P = W*f -> W"], "W=10 J; f=50 Hz"),
        (["f = 1/(2*pi*sqrt(L*C)) -> Hz"], "L=100 mH; C=100 uF"),
        (["f = 1/(2*pi*R*C) -> Hz"], "R=1 kohm; C=1 uF"),
        (["f = pi/(2*L^2)*sqrt(B/mu) -> Hz"], "B=210 kN*m^2; mu=20 kg/m; L=4 m"),
        (["f = sqrt(k/J)/(2*pi) -> Hz"], "k=48 kN*m/rad; J=2 kg*m^2"),
        (["t = sqrt(2*h/g)", "t <= 1/f"], "h=1 m; g=9.81 m/s2; f=1 Hz"),
        (["y = p + 101.325[kPa]", "y <= q"], "p=9 barg; q=10.5 bar(a)"),
        (["s = -M/W -> MPa", "s <= 235[MPa]"], "M=20 kN*m; W=100 cm3"),
        (["s = -M/W -> MPa", "s <= 235[MPa]", "s >= -600[MPa]"], "M=54 kN*m; W=100 cm3"),
        (["y = t", "t <= 30[°C]"], "t=-40 °C"),
    ],
)
def test_sound_formulas_that_look_like_those_slips_draw_none(lines, data):
    assert doubts(own(*lines, **typed(data))) == []
