"""Moments, marked pressures, points between units, and levels, as catalogues and data sheets spell them."""

import pytest
from pint import DimensionalityError
from support import FAN

import calcsheet
from calcsheet import CalcsheetError
from calcsheet.units import conversion, parse_unit, read_value

LBF, FOOT = 4.4482216152605, 0.3048


def own(*equations, unit=None, checks=(), **given):
    formulas = [{"equation": each} for each in equations]
    formulas[-1] |= {"unit": unit} if unit else {}
    return calcsheet.run({"given": given, "formulas": formulas, "checks": [{"condition": each} for each in checks]})


@pytest.mark.parametrize(
    "torque",
    [
        "100 ft-lbs",
        "100 lb-ft",
        "100 ft·lb",
        "100 lb*ft",
        "100 ft lb",
        "100 ft.lbs.",
        "100 FT-LB",
        "100 foot-pounds",
        "1200 in-lbs",
        "1200 lbin",
    ],
)
def test_pounds_beside_feet_are_a_moment(torque):
    # hp = T·N/5252
    assert own("P = 2*pi*N*T", T=torque, N="1800 rpm")["P"].m_as("hp") == pytest.approx(34.27, abs=0.005)


def test_a_result_and_a_constant_may_be_in_foot_pounds():
    sheet = own("T = P/(2*pi*N)", unit="ft-lbs", checks=["T <= 101[ft-lbs]"], P="34.272 hp", N="1800 rpm")
    assert (sheet["T"].magnitude, sheet.verdict) == (pytest.approx(100, abs=0.01), "passed")


@pytest.mark.parametrize(
    ("typed", "wanted", "read"),
    [
        ("in-lb/deg", None, "lbf*in/deg"),
        ("ft-lb/s", None, "lbf*ft/s"),
        ("lb-in-s^2", None, "lbf*in*s^2"),
        ("lb-ft^2", None, "lb*ft^2"),
        ("lb*ft/s^2", None, "lb*ft/s^2"),
        ("lbm-in", None, "lb*in"),
        ("kg*m", None, "kg*m"),
        ("g-mm", None, "g*mm"),
        ("lb-in", "kg*m", "lb*in"),
        ("oz-in", "kg*m", "oz*in"),
        ("kg-m", "N*m", "kg*m"),
        ("W/m2.K", None, "W/(m^2*K)"),
        ("W/m².°C", None, "W/(m^2*K)"),
        ("m3/m2.hr", None, "m^3/(m^2*h)"),
        ("kg/m.s", None, "kg/(m*s)"),
        ("lb/ft-hr", None, "lb/(ft*h)"),
        ("кгс/см.с", "N*s/m", "kgf*s/cm"),
        ("kg/m*s", None, "kg*s/m"),
        ("N.s/m", None, "N*s/m"),
        ("cy", None, "yd^3"),
        ("lb/CY", None, "lb/yd^3"),
        ("cy/s", "Hz", "rev/s"),
        ("SF", None, "ft^2"),
        ("lb/LF", None, "lb/ft"),
    ],
)
def test_how_a_unit_is_read(typed, wanted, read):
    reading = read_value(f"2 {typed}", wanted and parse_unit(wanted))
    assert (reading.unit.text, reading.doubts) == (read, ())
    assert dict(parse_unit(read).factors) == dict(reading.unit.factors)


@pytest.mark.parametrize(
    ("typed", "moment", "unbalance"),
    [("kg-m", "kgf*m", "kg*m"), ("кгсм", None, None), ("kgm", "kgf*m", "kg*m"), ("oz-in", "ozf*in", "oz*in")],
)
def test_a_moment_or_an_unbalance_is_refused_with_both_readings(typed, moment, unbalance):
    with pytest.raises(CalcsheetError) as refusal:
        own("y = 2*x", x=f"3 {typed}")
    assert all(reading in str(refusal.value) for reading in (moment or "кгс·м", unbalance or "кг·см"))


def test_a_centner():
    assert own("y = 2*x", x="16 ц")["y"].m_as("kg") == pytest.approx(3200)


GAUGE = """4 bar(g)|4 bar g|4 bar-g|4 barg|4 Bar (G)|4 bar_g|4 bar gauge|4 bar [g]|4000 mbarg|400 kPa(g)|400 kPaG|
400000 Pag|0,4 МПа (изб.)|0,4 МПа изб|0,4 МПа(и)|4 бар, изб.|4.0789 ати|4.0789 kg/cm2(g)|4.0789 kg/cm²g|58.015 psig|
58.015 psi (g)|0.4 N/mm2 g|3000.2 mmHg(g)|4,0789 кгс/см2 (изб)"""
PLAIN = """4 bar(a)|4 bara|4 bar a|400 kPa (abs)|400 kPaa|0,4 МПа (абс.)|4 бар абс|58.015 psia|4.0789 ата|
3000.2 mm Hg abs|3000.2 mmHg|3000.2 mm Hg|1605.9 in. w.g.|40789 mm w.g.|0.4 MPa|0.4 MPA|0,4 МПА"""


@pytest.mark.parametrize(
    ("typed", "codes"),
    [(each.strip(), ["unit-gauge-pressure"]) for each in GAUGE.split("|")]
    + [(each.strip(), []) for each in PLAIN.split("|")],
)
def test_marked_pressures(typed, codes):
    sheet = own("F = p*A", p=typed, A="1 m^2")
    assert sheet["F"].m_as("kN") == pytest.approx(400, rel=1e-4)
    assert [warning.code for warning in sheet.trace.warnings] == codes


def test_a_mark_needs_a_pressure_before_it():
    assert [read_value(each).unit.text for each in ("1 m g", "1 V A", "1 Pa/g")] == ["m*g", "V*A", "Pa/g"]


def test_levels_of_power():
    assert conversion(parse_unit("dBW"), parse_unit("дБм")).apply(10.0) == 40
    assert [conversion(parse_unit("dBm"), parse_unit(other)) for other in ("dB", "W", "%")] == [None] * 3
    sheet = own("R = P + G", unit="dBm", checks=["R >= S"], P="30 dBm", G="-90 dB", S="-80 dBm")
    assert (sheet["R"].magnitude, sheet.verdict) == (-60, "passed")
    assert sheet["P"].m_as("W") == pytest.approx(1)
    assert f"{sheet['R'] - sheet['S']:~}, {sheet['G'] + sheet['P']:~}" == "20.0 dB, -60.0 dBm"
    with pytest.raises(DimensionalityError):
        sheet["P"] + sheet["S"]


@pytest.mark.parametrize(
    ("equation", "unit", "check", "other"),
    [
        ("x = P - S", None, "x > 0", "0 dBW"),
        ("x = P", "dBW", "x > S", "0 dBm"),
        ("x = P - S", None, "P > 1[dBW]", "0 dBm"),
    ],
)
def test_dbm_and_dbw_are_never_mixed(equation, unit, check, other):
    with pytest.raises(CalcsheetError, match="0 dBW is 30 dBm"):
        own(equation, unit=unit, checks=[check], P="30 dBm", S=other)


def test_decibels_of_a_sheet_add_and_subtract():
    sheet = calcsheet.run(FAN, dL_req="20 dB")
    got, needed = sheet["dL"], sheet["dL_req"]
    margin = got - needed
    assert margin.m_as("dB") == pytest.approx(got.magnitude - 20)
    assert (margin + needed).m_as("dB") == pytest.approx(got.magnitude)
    assert sum([needed, needed]).m_as("dB") == 40
    assert margin < needed < got
    with pytest.raises(DimensionalityError):
        got + sheet["f_z"]
    with pytest.raises(DimensionalityError):
        got.to("")


def test_a_sum_of_levels_takes_its_true_unit():
    sheet = own("margin = R - S", "R = G + P", P="30 dBm", G="-90 dB", S="-80 dBm")
    assert f"{sheet['R']:~}, {sheet['margin']:~}" == "-60.0 dBm, 20.0 dB"
