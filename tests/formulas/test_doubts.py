"""A design that cannot work is never "passed": it fails a check, or it draws a doubt."""

import ast
import math

import pytest
from pytest import approx
from support import ROOT
from support.judging import data_of, doubted, failing, not_made, sheet_of

import calcsheet

G = 9.80665
CORNERS = [{"x": f"{x} m", "y": f"{y} m", "z": "0 m"} for x in (-0.8, 0.8) for y in (-0.5, 0.5)]
CENTRE = {"x": "0 m", "y": "0 m", "z": "0.5 m"}
BOX = {
    "method": "rigid-body",
    "given": {"N": "1500 rpm", "k_x": "200 kN/m", "k_y": "200 kN/m", "k_z": "200 kN/m"},
    "parts": [{"shape": "box", "m": "1000 kg", "a": "1.6 m", "b": "1 m", "c": "1 m", **CENTRE}],
    "mounts": CORNERS,
}
STIFF = {"N": "2400 rpm"} | dict.fromkeys(("k_x", "k_y", "k_z"), "2 MN/m")


def shaken(eccentricity, **settings):
    """The box on stiff mounts, with a rotor of 500 kg at its centre."""
    return sheet_of(BOX | {"rotors": [{"m": "500 kg", "e": eccentricity, **CENTRE}]}, STIFF | settings)


def test_the_box_itself_is_sound():
    assert sheet_of(BOX).verdict == "passed"


@pytest.mark.parametrize(
    ("case", "mass", "centre"),
    [
        ("skid", "1400 kg", (640 * 0.55 + 310 * 1.6 + 260 * 1.1 + 70 * 0.2) / 1280),
        ("pump-station", "10000 kg", 2.479),
    ],
)
def test_an_adopted_mass_leaves_the_centre_where_the_parts_put_it(case, mass, centre):
    assert sheet_of(case, {"adopt.M": mass})["x_c"].m_as("m") == approx(centre, abs=5e-4)


def test_a_machine_that_hops_fails():
    sheet = shaken("2 mm", travel="1.5 mm", P_nom="400 kg")
    assert (failing(sheet), doubted(sheet)) == ({"load-running", "travel-running"}, {"hopping"})
    assert failing(shaken("2.1 mm")) == {"lift-off-running"}
    # The bounce alone moves a mount by m·e·ω²/(M·ω² − K), and the rocking adds to that.
    squared = (80 * math.pi) ** 2
    bounce = 500 * 0.002 * squared / (1000 * squared - 8e6)
    assert bounce < sheet["mounts.1.dz_run"].m_as("m") < 1.5 * bounce
    assert sheet["mounts.1.dz"].m_as("m") == approx(1000 * G / 8e6)


@pytest.mark.parametrize(
    ("limits", "checks"),
    [({}, set()), ({"travel": "1.3 mm"}, {"travel-running"}), ({"P_nom": "260 kg"}, {"load-running"})],
)
def test_the_running_motion_adds_to_load_and_travel(limits, checks):
    """At rest a mount settles 1.23 mm under 250 kg, and this rotor adds over 0.11 mm, or 23 kg."""
    assert failing(shaken("0.2 mm", **limits)) == checks


def test_a_vertical_shaft_through_the_centre_of_level_mounts_lifts_nothing():
    level = BOX | {"mounts": [corner | {"z": "0.5 m"} for corner in CORNERS]}
    sheet = sheet_of(level | {"rotors": [{"m": "500 kg", "e": "2 mm", **CENTRE}]}, STIFF | {"shaft": "z"})
    assert sheet["mounts.P_run"].magnitude == approx([0] * 4, abs=1e-6)


def test_torque_and_running_may_lift_a_mount_only_together():
    """A torque of 3000 N·m takes 1500 N off a mount that carries 2452 N."""
    assert shaken("0.9 mm").verdict == shaken("1 um", torque="3000 N*m").verdict == "passed"
    assert doubted(shaken("0.9 mm", torque="3000 N*m")) == {"with-torque"}


def test_a_pump_unit_that_hops_fails():
    heavy = {"rotors.1.m": "1000 kg", "rotors.1.e": "1.9 mm", "rotors.2.m": "1000 kg", "rotors.2.e": "1.9 mm"}
    assert {"lift-off-running", "overload-running"} <= failing(sheet_of("pump-unit", heavy))


def test_a_pump_units_travel_includes_the_settlement():
    """9645 kg on 24 mounts of 247.5 kN/m settle 15.9 mm."""
    figures = {f"k_{u}{kind}": "2500 kN/m" for u in "xyz" for kind in ("", "_st")} | {"k_z_st": "247.5 kN/m"}
    figures |= {"mount": "other", "P_nom": "400 kg", "n_k": 1, "M_fault": "10 kN*m", "M_start": "5 kN*m"}
    assert failing(sheet_of("pump-station", figures | {"travel_z": "12 mm"})) == {"travel-total"}
    assert failing(sheet_of("pump-station", figures | {"travel_z": "30 mm"})) == set()


def test_without_a_speed_resonance_is_not_checked():
    sheet = sheet_of(BOX, {"N": ""})
    assert (sheet.verdict, not_made(sheet)) == ("incomplete", {"frequencies"})


def test_without_the_geometry_lift_off_is_not_checked():
    assert "lift-off" in not_made(sheet_of("fan-by-weight"))
    assert "lift-off" not in not_made(sheet_of("fan"))


def softened(tipping):
    """Vertical stiffness for which W·h/(K·b²) is `tipping`."""
    return f"{1000 * G * 0.5 / (4 * 0.5**2 * tipping)} N/m"


PUMP_CORNERS = [{"x": f"{x} m", "y": f"{y} m"} for x in (-1.1, -0.4, 0.4, 1.1) for y in (-0.55, 0.55)]
PUMP_TYPED_TWICE = data_of("pump-unit") | {"mounts": PUMP_CORNERS * 2}
ROLL_ON_ISOLATORS = {"C": "10 N/mm", "S_b": "1 mm"}
DOUBTFUL = [
    (BOX, {"torque": "10 kN*m"}, "lift-off-torque"),
    (BOX, {"torque": "2 kN*m", "P_nom": "260 kg"}, "with-torque"),
    (BOX, {"k_z": softened(0.99)}, "lean"),
    (BOX, {"mounts.1.x": "-2 m"}, "outside-x"),
    (BOX, {"mounts.2.y": "1 m"}, "outside-y"),
    (BOX, {"N": "520 rpm", "f_share": 1}, "resonance"),
    (BOX | {"mounts": CORNERS * 3}, {}, "mounts-repeated"),
    (BOX, {"k_x": "2 kN/m", "k_y": "2 kN/m"}, "lateral-stiffness"),
    (BOX, {"k_z_st": "400 kN/m"}, "dynamic-z"),
    (BOX, {"k_z": "40 kN/m", "parts.1.y": "0.2 m"}, "tilt-large"),
    (BOX, {"k_z_st": "8 kN/m"}, "settlement"),
    (BOX, {"parts.1.m": "700 g"}, "mass-small"),
    (BOX, {"parts.1.m": "2 kg"}, "density"),
    (BOX, {"parts.1.m": "90 t"}, "density"),
    (BOX, {"k_z_st": "20 kN/m"}, "static-stiffness"),
    (BOX | {"parts": BOX["parts"] * 2}, {}, "parts-repeated"),
    (data_of("fan") | {"parts": data_of("fan")["parts"] * 2}, {}, "parts-repeated"),
    ("fan", {"h": "1.2 cm"}, "mounts-level"),
    ("pump-unit", {"mount_z": "-0.5 cm"}, "mounts-level"),
    ("pump-unit", {"k_z_st": "284 kN/m"}, "static-stiffness"),
    ("skid", {"points.1.x": "30 m"}, "points-far"),
    ("single-mass", {"N": "845 rpm", "dL_req": "", "X_allow": "1 mm"}, "isolating"),
    ("single-mass", {"M": "700 g"}, "value-unusual"),
    ("single-mass", {"m_e": "0.2 kg*m", "X_allow": ""}, "hopping"),
    ("single-mass", {"k": "", "f_0": "0.2 Hz"}, "settlement"),
    ("single-mass", {"k": "", "X_st": "2 m"}, "settlement"),
    ("fan", {"N": "975 rpm", "speeds": "113 rpm; 975 rpm"}, "slower-part"),
    ("fan", {"P_rot": "500 g"}, "rotor-light"),
    (BOX, {"k_x": "200 N/m"}, "lateral-stiffness"),
    ("fan", {"adopt.eta": 0.01}, "lateral-stiffness"),
    ("fan", {"parts.3.c": "0.2 mm"}, "density"),
    ("fan", {"parts.4.x": "57.8 m"}, "parts-far"),
    ("fan", {"adopt.b_x": "220 cm"}, "outside-x"),
    ("fan-by-weight", {"p_max": "400 kgf", "k_z": "4 kgf/cm", "m": 1}, "settles-far"),
    ("pump-on-rubber", {"f_z_allow": "0.9 Hz"}, "settles-far"),
    ("pump-on-rubber", {"E": "0.7 MPa"}, "strain-large"),
    ("pump-on-rubber", {"eps": "10 mm", "P_rot": "400 kg"}, "hopping"),
    ("pump-hoses", {"K_z": "300 kgf/cm"}, "share"),
    ("pump-unit", {"f_0": "1300 rpm"}, "resonance"),
    ("pump-unit", {"k_z_st": "20 kN/m"}, "settles-far"),
    ("pump-unit", {"k_x": "50 kN/m", "k_x_st": "40 kN/m"}, "lateral-stiffness"),
    ("pump-unit", {"mount_y": "-1.5 m; 1.5 m"}, "outside-y"),
    ("pump-unit", {"sag": 0.1}, "base-sag"),
    (PUMP_TYPED_TWICE, {"mount_x": "", "mount_y": ""}, "mounts-repeated"),
    ("motor-spring", {"d": "4 mm", "D": "100 mm", "C": "", "k": "", "i_1": 7}, "settles-far"),
    ("motor-spring", {"d": "12 mm", "D": "28 mm", "C": "", "k": ""}, "index-extreme"),
    ("platform", {"k": 1.01}, "stress-factor"),
    ("platform", {"i_1": 60, "C": 16, "d_1": "8 mm"}, "settles-far"),
    ("floor-vibration", {"f_0": "0.4 Hz"}, "settles-far"),
    ("refiner-isolation", {"edition": 1990, "f_z": "0.4 Hz"}, "settles-far"),
    ("felt-roll-loads", ROLL_ON_ISOLATORS, "settles-far"),
]


@pytest.mark.parametrize(("case", "settings", "doubt"), DOUBTFUL)
def test_a_design_that_can_hardly_work_draws_a_doubt(case, settings, doubt):
    sheet = sheet_of(case, settings)
    assert doubt in doubted(sheet)
    assert sheet.verdict != "passed"
    assert not any("{" in each["message"] or "$" in each["message"] for each in sheet.to_dict()["doubts"])


def test_a_settlement_that_was_solved_for_is_questioned_too():
    sheet = calcsheet.solve("single-mass", find="X_st", M="100 kg", f_0="0.2 Hz", N="100 rpm", dL_req="15 dB")
    assert sheet["X_st"].m_as("m") == approx(G / (0.4 * math.pi) ** 2)
    assert (sheet.verdict, "settlement" in doubted(sheet)) == ("incomplete", True)


@pytest.mark.parametrize(
    ("columns", "figures", "doubt"),
    [
        ("eta", "700;7;0.5", "settles-far"),
        ("eta;D [mm];H_0 [mm]", "700;60;0.5;50;400", "spring-buckles"),
        ("eta;d [mm];D [mm]", "700;60;0.5;3;60", "spring-stress"),
        ("eta;d [mm];D [mm];i", "700;60;0.5;20;120;3", "spring-stiffness"),
        ("eta;d [mm];i;S [mm]", "700;60;0.5;20;6;25", "spring-solid"),
    ],
)
def test_a_catalogue_spring_that_cannot_exist_draws_a_doubt(tmp_path, columns, figures, doubt):
    (tmp_path / "springs.csv").write_text(f"name;p_max [kgf];k_z [kgf/cm];{columns}\nA;{figures}\n")
    case = data_of("fan") | {"adopt": {"f_z_allow": "2.2 Hz"}}
    assert doubt in doubted(sheet_of(case, {"catalogue": str(tmp_path / "springs.csv")}))


def test_every_advisory_check_says_whether_it_is_a_doubt():
    calls = [
        (path.name, node.lineno, {keyword.arg for keyword in node.keywords})
        for path in (ROOT / "formulas").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
    ]
    advisory = [call for call in calls if "advisory" in call[2]]
    assert len(advisory) > 25
    assert [(name, line) for name, line, keywords in advisory if "doubt" not in keywords] == []
