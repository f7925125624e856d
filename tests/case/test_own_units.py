"""Temperatures, turns and odd keys in own formulas, against answers worked by hand."""

import math

import pint
import pytest

import calcsheet
from calcsheet import CalcsheetError

AIR = {"p": "101325 Pa", "R": "287 J/(kg*K)"}
STEEL = {"alpha": "1,2e-5 1/°C", "L": "10 m"}
UNBALANCE = {"m": "60 kg", "e": "0.2 mm", "n": "1450 rpm"}
WATER = {"m": "2 kg", "c": "4200 J/(kg*°C)"}


def own(*equations, checks=(), **given):
    """`y = x -> unit` gives a formula its unit."""
    formulas = [dict(zip(("equation", "unit"), text.split(" -> "), strict=False)) for text in equations]
    return {"given": given, "formulas": formulas, "checks": [{"condition": check} for check in checks]}


@pytest.mark.parametrize(
    ("case", "value", "unit"),
    [
        (own("y = b - a", a="20 °C", b="80 °С"), 60, "K"),
        (own("y = b - a -> °C", a="20 °C", b="80 °C"), 60, "Δ°C"),
        (own("y = b - a -> °F", a="20 °C", b="86 °F"), 18, "Δ°F"),
        (own("y = b - a", a="68 °F", b="86 °F"), 10, "K"),
        (own("y = b - a -> °C", a="300 K", b="310 K"), 10, "Δ°C"),
        (own("y = a + dT", a="-5 °C", dT="30 K"), 25, "degC"),
        (own("y = a + dT", a="50 °F", dT="10 °C"), 68, "degF"),
        (own("y = a + x -> °C", a="20 °C", x="30 K"), 50, "degC"),
        (own("y = (a + b)/2", a="20 °C", b="104 °F"), 30, "degC"),
        (own("y = sum(t)/count(t)", t=["10 °C", "30 °C", "68 °F"]), 20, "degC"),
        (own("y = (m*c*a + n*c*b)/(m*c + n*c)", a="10 °C", b="40 °C", n="1 kg", **WATER), 20, "degC"),
        (own("y = t -> K", t="20 °C"), 293.15, "K"),
        (own("y = t -> °C", t="520 °R"), 520 / 1.8 - 273.15, "degC"),
        (own("y = t -> °F", t="-40 °C"), -40, "degF"),
        (own("y = a/b", a="100 °C", b="0 °C"), 373.15 / 273.15, ""),
        (own("y = a/-40[°C]", a="0 °C"), 273.15 / 233.15, ""),
        (own("y = 1 - a/b", a="68 °F", b="500 K"), 1 - 293.15 / 500, ""),
        (own("y = p/(R*t)", t="20 °C", **AIR), 101325 / 287 / 293.15, "kg/m^3"),
        (own("y = sqrt(1.4*287[J/(kg*K)]*t)", t="15 °C"), math.sqrt(1.4 * 287 * 288.15), "m/s"),
        (own("y = p/(R*rho) -> °C", rho="1.2 kg/m^3", **AIR), 101325 / 287 / 1.2 - 273.15, "degC"),
        (
            own("y = 5.67e-8[W/(m^2*K^4)]*(a**4 - b**4) -> W/m^2", a="100 °C", b="0 °C"),
            5.67e-8 * (373.15**4 - 273.15**4),
            "W/m^2",
        ),
        (own("y = alpha*L*(b - a) -> mm", a="-20 °C", b="30 °C", **STEEL), 6, "mm"),
        (own("y = alpha*L*dT -> mm", dT="50 °C", **STEEL), 6, "mm"),
        (own("y = alpha*L*x -> mm", "x = b - a -> °C", a="-20 °C", b="30 °C", **STEEL), 6, "mm"),
        (own("y = alpha*L*(b - a) -> in", alpha="6.5e-6 1/°F", L="100 ft", a="20 °F", b="120 °F"), 0.78, "in"),
        (own("y = Q/(m*c) -> °C", Q="84 kJ", **WATER), 10, "Δ°C"),
        (own("y = a + Q/(m*c)", a="15 °C", Q="84 kJ", **WATER), 25, "degC"),
        (own("Q = m*c*(y - a)", a="15 °C", Q="84 kJ", **WATER), 25, "degC"),
        (own("y = 1/t", t="26.85 °C"), 1 / 300, "1/K"),
        (own("y = n -> deg", n="3 rev"), 1080, "deg"),
        (own("y = n -> rad/s", n="10 rpm"), math.tau / 6, "rad/s"),
        (own("y = n*t/i -> deg", n="10 rpm", t="6 s", i=4), 90, "deg"),
        (own("y = w -> rpm", w="10 rad/s"), 600 / math.tau, "rpm"),
        (own("y = w -> Hz", w="10 rad/s"), 10 / math.tau, "Hz"),
        (own("y = 2*pi*N -> rad/s", N="10 rpm"), math.tau / 6, "rad/s"),
        (own("y = sin(a)", a="0.25 rev"), 1, ""),
        (own("y = n*p -> mm/s", n="600 rpm", p="2 mm"), 20, "mm/s"),
        (own("y = 100*rho", rho="2 %"), 2, ""),
        (own("y = m*a -> N", m="2 kg", a="1.5 g"), 3 * 9.80665, "N"),
        (own("y = m*a -> N", m="2 g", a="3 m/s^2"), 0.006, "N"),
        (own("y = a -> g", a="19.6133 m/s^2"), 2, "g_n"),
        (own("y = ϕ*µ*ℓ²", **{"ϕ": 2, "µ": 3, "ℓ": "2 m"}), 24, "m^2"),
        (own("y = ϕ*μ", **{"φ": 2, "µ": 3}), 6, ""),
        (own("y = ϕ - φ", **{"ϕ": 5, "φ": 3}), 2, ""),
    ],
)
def test_value_with_no_warning(case, value, unit):
    data = calcsheet.run(case).to_dict()
    found = data["values"]["y"]
    assert (found["value"], found["unit"], data["warnings"]) == (pytest.approx(value, rel=1e-6), unit, [])


@pytest.mark.parametrize(
    ("case", "key", "value"),
    [
        (own("rho = p/(R*t)", t="20 °C", rho="1.4 kg/m^3", **AIR), "t", 101325 / 287 / 1.4 - 273.15),
        (own("x = alpha*L*(b - a)", a="-20 °C", b="30 °C", x="1.2 mm", **STEEL), "b", -10),
        (own("x = b - a", a="20 °C", b="30 °C", x="45 °C"), "b", 65),
        (own("x = b - a -> K", a="68 °F", b="90 °F", x="5 °C"), "b", 77),
        (own("x = t**2/u + t -> K", t="0 °C", u="250 K", x="500 K"), "t", -23.15),
    ],
)
def test_a_temperature_is_found_backwards(case, key, value):
    assert calcsheet.run(case, find=key).to_dict()["values"][key]["value"] == pytest.approx(value)


@pytest.mark.parametrize(
    ("check", "passed"),
    [
        ("t <= 25[°C]", True),
        ("t <= 60[°F]", False),
        ("t > 290[K]", True),
        ("t - u <= 29[K]", False),
        ("u > -5[°C]", False),
        ("u > -5[°F]", True),
    ],
)
def test_temperatures_compare_on_any_scale(check, passed):
    assert calcsheet.run(own(checks=[check], t="20 °C", u="-10 °C")).passed is passed


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (own("y = a + b", a="20 °C", b="30 °C"), "difference in K"),
        (own("y = a + 10[°C] -> °C", a="20 °C"), "difference in K"),
        (own(checks=["b - a <= 30[°C]"], a="20 °C", b="30 °C"), "difference in K"),
        (own(checks=["t > 0"], t="-20 °C"), r"0\[°C\]"),
        (own("y = alpha*L*t", t="50 °C", **STEEL), r"\(t - 0\[°C\]\)"),
        (own("y = m*c*t", t="50 °C", **WATER), r"\(t - 0\[°C\]\)"),
        (own("y = t + 273.15[K] -> K", t="20 °C"), "count twice"),
        (own("y = t", t="-300 °C"), "at least -273.15"),
        (own("y = t", t="20 C"), "type °C"),
        (own("F = m*g", m="2 kg"), "missing g"),
        (own("F = m*g", "s = F/A", m="2 kg", A="1 m^2"), "missing g"),
        (own("M = F*L", checks=["M <= 5[kN*m]"], F="1 kN", L=6000), "Given with no unit: L"),
        (own("y = 2*v", v="4 mm/s rms"), "marked as rms"),
        (own(checks=["a <= 0.1[g]"], a="1 m/s^2"), r"0\.1\[g_n\]"),
    ],
)
def test_refusal(case, words):
    with pytest.raises(CalcsheetError, match=words):
        calcsheet.run(case)


@pytest.mark.parametrize(
    ("case", "code", "key"),
    [
        (own("v = N*r", N="600 rpm", r="1 m"), "turns-without-pi", "formulas.1"),
        (own("w = 0.105*n -> rad/s", n="600 rpm"), "converted-twice", "formulas.1"),
        (own("w = 0.105*n", n="600 rpm"), "converted-twice", "formulas.1"),
        (own("w = n", "F = m*e*w^2", **UNBALANCE), "turns-without-pi", "formulas.2"),
        (own("F = m*e*w^2", "w = u/2", "u = n", **UNBALANCE), "turns-without-pi", "formulas.1"),
        (own("y = rho/100", rho="2 %"), "converted-twice", "formulas.1"),
        (own("y = cos(a)", a=30), "value-angle-in-radians", "a"),
        (own("y = log(x)", x=100), "log-is-natural", "formulas.1"),
        (own("y = 2*t", t="20 °C"), "temperature-multiplied", "formulas.1"),
        (own("y = 2*x -> fur", x="1 km"), "unit-outside-vocabulary", "formulas.1"),
        (own("y = 2*x", x="120,000"), "comma", "x"),
        (own("y = 2*x", x=1, material="steel"), "value-not-named", "material"),
    ],
)
def test_warning(case, code, key):
    assert [(each["code"], each["key"]) for each in calcsheet.run(case).to_dict()["warnings"]] == [(code, key)]


def test_a_value_that_no_formula_names_is_a_warning_with_the_nearest_key():
    data = calcsheet.run(own("y = 2*length", length="1 m", lenght="2 m")).to_dict()
    assert data["values"]["y"]["value"] == 2
    assert data["warnings"][0]["message"].endswith("names it. Did you mean length?")


def test_a_warning_survives_a_refusal():
    with pytest.raises(CalcsheetError, match="missing mass") as refusal:
        calcsheet.run(own("y = mass*x", mas=1, x="120,000"))
    assert [each.code for each in refusal.value.warnings] == ["value-not-named", "comma"]
    assert "Did you mean mass?" in refusal.value.warnings[0].message


def test_all_the_faults_of_the_rows_come_at_once():
    with pytest.raises(CalcsheetError) as refusal:
        calcsheet.run(own("y = 2 a", "z = sqr(a)", "w = 3[zork]", checks=["a + 1"], a=1))
    assert [each.key for each in refusal.value.problems] == ["formulas.1", "formulas.2", "formulas.3", "checks.1"]


def test_temperatures_go_to_and_from_pint():
    warm = pint.UnitRegistry().Quantity(86, "degF")
    sheet = calcsheet.run(own("x = b - a -> °C", "y = (a + b)/2", "z = x/L", a="20 °C", L="2 m"), b=warm)
    found = sheet["x"].to("K"), sheet["y"].to("K"), sheet["z"].to("K/m"), sheet["b"].to("degC")
    assert [each.magnitude for each in found] == pytest.approx([10, 298.15, 5, 30])


def test_each_line_with_temperatures_gives_its_result():
    case = own("x = b - a", "rho = p/(R*b)", "t = a*2**0.286*q -> °C", a="20 °C", b="80 °C", q=1, **AIR)
    steps = calcsheet.run(case).to_dict()["steps"]
    assert [step["arithmetic"] for step in steps[:1]] == ["80 - 20"]
    assert [eval(step["arithmetic"]) for step in steps] == pytest.approx([float(s["result"]) for s in steps], rel=1e-3)


def test_a_speed_that_is_turned_into_radians_on_the_way_draws_no_warning():
    sheet = calcsheet.run(own("w = 2*pi*n", "F = m*e*w^2", **UNBALANCE))
    assert sheet["F"].to("N").magnitude == pytest.approx(60 * 0.0002 * (math.pi * 1450 / 30) ** 2)
    assert not sheet.to_dict()["warnings"]
