"""pump-unit against the matrices of a rigid body on springs, and against hand calculations."""

import math

import numpy as np
import pytest
from pytest import approx
from support import case_data, cli, example
from support.pump_units import CATALOGUE, LAYOUTS, Mechanics, as_case, random_unit

import calcsheet
from calcsheet.messages import CalcsheetError

STATION = example("pump-station")
MASS, F_0 = 9644.66, 49.55
PIPES = [
    {"role": role, "x": "2 m", "y": "0 m", "z": "1 m", "k_x": "2 MN/m", "k_y": "0.7 MN/m", "k_z": "3 MN/m"}
    | {"p_work": pressure, "h_loss": loss, "travel": "10 mm", "shift": "2 mm"}
    for role, pressure, loss in (("inlet", "2.5 MPa", "0.2 m"), ("outlet", "20 MPa", "8 m"))
]
FRAME = {"frame-x", "frame-y", "frame-z"}
PUMP = {"p_in": "2.5 MPa", "p_shutoff": "16 MPa", "H_in": "250 m", "H_out": "1700 m"}


def worked(case, **settings):
    data = calcsheet.run(case, **settings).to_dict()
    return {key: entry["value"] for key, entry in data["values"].items()}


def station(**rows):
    return case_data("pump-station") | rows


def verdicts(case, **settings):
    return {check["id"]: check["passed"] for check in calcsheet.run(case, **settings).to_dict()["checks"]}


def failed(case, **settings):
    return {name for name, passed in verdicts(case, **settings).items() if passed is False}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("seed", range(6))
def test_a_random_unit_moves_as_its_matrices_say(seed, layout):
    unit = random_unit(seed, layout)
    body, sheet = Mechanics(unit), calcsheet.run(as_case(unit))
    found = {key: value.magnitude for key, value in sheet.trace.values.items()}

    def holds(keys, expected):
        assert np.ravel([found[key] for key in keys.split()]) == approx(np.ravel(expected), rel=1e-8), keys

    holds("x_c y_c z_c", body.centre)
    holds("M J_x J_y J_z", np.diag(body.mass)[2:])
    holds("P_z M_x M_y M_z", body.loads[2:])
    holds("K_x K_y K_z K_phix K_phiy K_phiz", np.diag(body.stiffness))
    holds("K_x_st K_y_st K_z_st K_phix_st K_phiy_st K_phiz_st", np.diag(body.static))
    modes = body.frequencies()
    holds("f_z f_phiz f_xoz_2 f_xoz_1 f_yoz_2 f_yoz_1", modes["z"] + modes["phiz"] + modes["xoz"] + modes["yoz"])
    holds("S_z0 phi_yz phi_xz phi_xy", [abs(body.response(i)[i]) for i in range(2, 6)])
    force = abs(body.stiffness @ body.response(2))[2]
    holds("P_kz mu", [force, body.loads[2] / force])
    amplitudes = np.array([body.amplitudes_at(point) for point in unit["points"]])
    holds("points.S_x points.S_y points.S_z", amplitudes.T)
    holds("points.S", np.linalg.norm(amplitudes, axis=1))
    pulls = [body.amplitudes_at(link) * [link[f"k_{u}"] for u in "xyz"] for link in unit["compensators"]]
    holds("compensators.P_x compensators.P_y compensators.P_z", np.transpose(pulls))
    kilowatts, widest = unit["given"]["power"] / 1000, max(abs(mount["y"]) for mount in body.mounts)
    for event, moment in (("start", 637.65 * kilowatts / unit["given"]["f_0"]), ("fault", 78.5 * kilowatts)):
        angle = 2 * moment / body.static[3, 3]
        holds(f"delta_{event}", angle * widest)
        holds(f"points.S_{event}", [angle * math.hypot(point["y"], point["z"]) for point in unit["points"]])
    layout_checks = [o.passed for o in sheet.trace.checks if o.check.id.startswith(("centred", "axis", "axes"))]
    assert layout_checks == [True] * {"grid": 2, "single": 3, "mixed": 5}[layout]


def test_other_units_give_the_same():
    unit = random_unit(2, "mixed")
    others = {"m": ("мм", 1e3), "kg": ("т", 1e-3), "Hz": ("об/мин", 60), "N/m": ("кгс/см", 1 / 980.665)}
    si, converted = worked(as_case(unit)), worked(as_case(unit, others | {"W": ("л. с.", 1 / 735.49875)}))
    for key in ("f_yoz_1", "f_xoz_2", "points.S", "delta_fault", "P_kz", "twist_allow"):
        assert converted[key] == approx(si[key], rel=1e-9)


def test_every_number_is_registered_with_its_status():
    statuses = {}
    for formula in cli("list", "formulas", "--json").json["formulas"]:
        source, number, *_ = formula["id"].split(".")
        if source == "rd" and number.isdigit():
            statuses.setdefault(int(number), set()).add(formula["status"])
    wanted = {number: {"as-printed"} for number in range(1, 72)} | {70: {"substitute"}}
    wanted |= {number: {"reconstructed"} for number in (10, 11, 12, 36, 37, 38, 43, 44, 47, 67, 68, 69)}
    # These also have a form that the RD lacks: for a stated mass, or with a tolerance.
    wanted |= {number: {"as-printed", "added"} for number in (1, 2, 3, 25, 26, 27, 29)}
    assert statuses == wanted


def test_noise_and_base_by_hand():
    found = worked(STATION)
    assert found["bands.f_c"] == [63, 125, 250, 500, 1000, 2000, 4000, 8000]
    assert found["bands.K_noise"][0] == approx(20 * math.log10((63 / 12.80174) ** 2 - 1), rel=1e-6)
    assert (found["sag_allow"], found["twist_allow"]) == approx((0.048 / 3.8, 0.024 / (0.747 * 3.8)))


def test_bands_of_the_user():
    bands = [{"f_min": "90 Hz", "f_max": "160 Hz", "K_noise_req": "38 dB"}, {"f_c": "250 Hz", "K_noise_req": "52 dB"}]
    assert worked(station(bands=bands))["bands.K_noise"] == approx([38.78, 51.60], abs=0.01)
    assert "noise" in failed(station(bands=bands)) - failed(station(bands=bands[:1]))
    assert worked(station(bands=[{"f_c": "8 Hz"}, {"f_c": "63 Hz"}]))["bands.K_noise"][0] is None


@pytest.mark.parametrize(("power", "supports"), [(50, 4), (50.1, 6), (250, 6), (251, 8), (1000, 8), (1001, 10)])
def test_sizing_needs_no_mounts_and_meets_its_targets(power, supports):
    given = {"stage": "sizing", "M": f"{MASS} kg", "f_0": f"{F_0} Hz", "power": f"{power} kW", "n_k": 2, "mu_req": 20}
    found = worked({"method": "pump-unit", "given": given})
    ratios = [F_0 * 2 * math.pi / math.sqrt(supports * found[key] / 2 / MASS) for key in ("k_z_max", "k_z_req")]
    assert (found["n"], found["P_mount"]) == approx((supports, MASS / supports))
    assert ratios == approx([2.5, math.sqrt(21)])


@pytest.mark.parametrize(
    ("settings", "check", "binding"),
    [
        ({"f_0": "31.1 Hz"}, "frequencies", True),
        ({"f_0": "31.9 Hz"}, "ratio", True),
        ({"f_0": "128.1 Hz"}, "ratio", True),
        ({"P_nom": "385 kg"}, "count", True),
        ({"travel_z": "5.5 mm"}, "travel-fault", True),
        ({"M_start": "214 kN*m"}, "travel-start", True),
        ({"mount_x.1": "-1.901 m"}, "centred-x", True),
        ({"mount_y.1": "-0.75 m", "offset_allow": "1.4 mm"}, "centred-y", True),
        ({"mu_req": 14}, "efficiency", True),
        ({"P_kz_allow": "618 N"}, "force", True),
        ({"S_allow": "17.9 um"}, "amplitude", True),
        ({"K_frame_y": "152 MN/m"}, "frame-y", True),
        ({"K_frame_z": "625 MN/m"}, "frame-estimate-z", False),
        ({"travel_z": "7.7 mm"}, "travel-full", True),
        ({"travel_z": "10 mm"}, "travel-reserve-full", False),
        ({"travel_z": "9 mm", "mount_z": "0 m"}, "travel-reserve", False),
        ({"travel_xy": "6.4 mm"}, "travel-horizontal", False),
        ({"sag": 0.0127}, "base-sag", False),
        ({"twist": "0.5 deg/m"}, "base-twist", False),
        ({"shaft_height": "1.5 m"}, "track", False),
    ],
)
def test_a_criterion_fails_past_its_limit(settings, check, binding):
    assert check in failed(STATION, **settings)
    assert calcsheet.run(STATION, **settings).passed is not binding


def test_the_example_is_overloaded_a_little_and_its_frame_and_pipes_unchecked():
    unmade = {name.partition("-")[0] for name, passed in verdicts(STATION).items() if passed is None}
    assert (failed(STATION), unmade) == ({"load"}, {"frame", "compensator", "inlet", "outlet"})
    assert failed(STATION, **{"mount_y.1": "-0.75 m", "offset_allow": "1.5 mm"}) == {"load", "load-full", "symmetric-y"}


def test_mounts_one_by_one_are_judged_by_their_stiffness_and_their_symmetry():
    no_grid = {"mount_x": "", "mount_y": ""}
    corners = [{"x": f"{x} m", "y": f"{y} m"} for x in (-1, 2) for y in (-1, 1)]
    assert {"centred-x", "supports"} <= failed(station(mounts=corners), **no_grid)
    doubled = [corner | {"k_z": "10400 kN/m"} for corner in corners[:2]] + corners[2:]
    assert failed(station(mounts=doubled), **no_grid) & {"centred-x", "axis-x", "axis-y"} == {"axis-y"}
    skewed = [{"x": f"{x} m", "y": f"{y} m"} for x, y in ((2, 1), (1, -1), (-2, -1), (-1, 1))]
    assert failed(station(mounts=skewed), **no_grid) & {"centred-x", "centred-y", "axes-parallel"} == {"axes-parallel"}


@pytest.mark.parametrize(
    ("settings", "checks"),
    [
        ({}, set()),
        ({"compensators.1.k_y": "0.83 MN/m"}, {"compensator-stiffness-y", "link-stiffness-y"}),
        ({"p_in": "2.6 MPa"}, {"inlet-pressure"}),
        ({"p_shutoff": "17.6 MPa"}, {"outlet-pressure"}),
        ({"compensators.1.h_loss": "0.26 m"}, {"inlet-loss"}),
        ({"compensators.2.h_loss": "8.6 m"}, {"outlet-loss"}),
        ({"compensators.2.shift": "2.7 mm"}, {"compensator-travel"}),
    ],
)
def test_compensators(settings, checks):
    """A fault moves them by 7.39 mm in the RD and too far in full, and the mounting's K_y is 15.24 MN/m."""
    found = verdicts(station(compensators=PIPES), **PUMP | settings)
    in_full = {"compensator-motion-full", "compensator-travel-full"}
    assert {name for name, passed in found.items() if not passed} == {"load"} | FRAME | in_full | checks


def test_a_compensators_check_without_data_is_not_made():
    found = verdicts(station(compensators=PIPES), **{"p_in": "2 MPa", "compensators.2.shift": ""})
    unmade = {name for name, passed in found.items() if passed is None}
    assert unmade == FRAME | {"outlet-pressure", "inlet-loss", "outlet-loss", "compensator-travel"}


def test_the_units_own_motion_fails_a_compensator_whose_pipe_is_unknown():
    found = verdicts(station(compensators=PIPES), **{"compensators.2.shift": "", "compensators.2.travel": "7.3 mm"})
    assert (found["compensator-motion"], found["compensator-travel"]) == (False, None)


@pytest.mark.parametrize(
    ("row", "made"),
    [
        ({"role": "inlet", "p_work": "2 MPa"}, {"inlet-pressure": False}),
        ({"role": "outlet", "k_y": "1.5 MN/m"}, {"compensator-stiffness-y": True, "link-stiffness-y": True}),
        ({"role": "other", "k_y": "1.6 MN/m"}, {"link-stiffness-y": False}),
    ],
)
def test_a_compensator_is_judged_on_whatever_is_known_of_it(row, made):
    found, without = verdicts(station(compensators=[row]), **PUMP), verdicts(STATION)
    assert {name: passed for name, passed in found.items() if passed is not without.get(name)} == made


@pytest.mark.parametrize("rating", ["385 кгс", "3.77556025 kN", "0,385 тс"])
def test_a_rated_load_may_be_a_force(rating):
    data = calcsheet.run(STATION, P_nom=rating).to_dict()
    assert data["values"]["n_load"]["value"] == approx(MASS / 385)
    assert any("force is turned into a mass" in note for note in data["notes"])


def test_a_sweep_takes_rated_loads_as_forces(tmp_path):
    out = tmp_path / "loads.csv"
    cli("sweep", STATION, "--over", "P_nom=4..5 kN", "--points", 2, "--show", "n_req", "-o", out)
    rows = [line.split(",") for line in out.read_text(encoding="utf-8-sig").splitlines()[1:]]
    assert [float(row[1]) for row in rows] == [24, 18]


def test_mounts_above_the_centre_of_mass_are_remarked_on():
    pages = [calcsheet.run(STATION, mount_z=level).render("html") for level in ("0.87 m", "-0.87 m")]
    assert ["выше центра масс" in page for page in pages] == [True, False]


def test_mounts_that_all_have_their_own_figures_need_no_common_ones():
    unit = random_unit(0, "mixed")
    figures = {key: unit["given"].pop(key) for key in CATALOGUE}
    unit["mounts"] = [figures | mount for mount in unit["mounts"]]
    assert worked(as_case(unit))["f_z"] == approx(Mechanics(unit).frequencies()["z"][0])


def test_balanced_rotors_still_have_an_efficiency():
    found = worked(STATION, **{"rotors.1.e": "0 m", "rotors.2.e": "0 m", "misalignment": "0 m"})
    assert (found["P_kz"], found["S_max"], found["mu"]) == approx((0, 0, 13.9813))


@pytest.mark.parametrize("mode", ["f_z", "f_phiz", "f_xoz_1", "f_xoz_2", "f_yoz_1", "f_yoz_2"])
def test_exact_resonance_is_refused(mode):
    finished = cli("run", STATION, "--set", f"f_0={worked(STATION)[mode]!r} Hz")
    assert (finished.status, finished.out) == (2, "")
    assert "exactly at resonance" in finished.err


@pytest.mark.parametrize(
    ("case", "settings", "words"),
    [
        (STATION, {"mount_y": "0 m"}, "stand in one row"),
        (STATION, {"mount_x": "0 m"}, "stand in one row"),
        (STATION, {"mount": "other"}, "add k_z = "),
        (STATION, {"parts.1.m": "38 kN"}, "wrong kind of unit"),
        (STATION, {"rotors.1.role": ""}, "missing rotors.1.role"),
        (station(mounts=[{"x": "0 m", "y": "0 m"}]), {}, "placed twice"),
        (station(parts=[{"shape": "point", "m": "9 t", "x": "0 m", "y": "0 m", "z": "0 m"}]), {}, "shapes and sizes"),
    ],
)
def test_a_refusal_gives_its_reason(case, settings, words):
    with pytest.raises(CalcsheetError, match=words):
        calcsheet.run(case, **settings)


def test_stiffness_for_a_wanted_efficiency():
    answer = cli("solve", "pump-unit", f"M={MASS}kg", f"f_0={F_0}Hz", "mu=20", "--find", "K_z", "--json").json
    assert answer["values"]["K_z"]["value"] == approx(MASS * (2 * math.pi * F_0) ** 2 / 21)
    assert [step["key"] for step in answer["steps"]][:3] == ["f_ratio", "f_z", "K_z"]


@pytest.mark.parametrize(
    ("hidden", "target"),
    [
        ("k_z", "mu"),
        ("f_0", "mu"),
        ("parts.3.m", "f_z"),
        ("mount_z", "f_yoz_1"),
        ("power", "delta_fault"),
        ("k_z_st", "delta_start"),
        ("misalignment", "P_kz"),
        ("rotors.1.e", "S_max"),
        ("rotors.1.e", "points.2.S"),
        ("k_z", "bands.1.K_noise"),
    ],
)
def test_an_input_comes_back_from_a_result(hidden, target):
    case = station(bands=[{"f_c": "63 Hz"}])
    values = calcsheet.run(case).to_dict()["values"]

    def cell(name):
        rows, *place = name.split(".")
        entry = values[f"{rows}.{place[1]}" if place else name]
        return entry["value"][int(place[0]) - 1] if place else entry["value"], entry["unit"]

    found = worked(case, find=hidden, **{target: "{!r} {}".format(*cell(target))})
    assert found[hidden] == approx(cell(hidden)[0], rel=1e-6)


@pytest.mark.parametrize("speed", [49.55, 29.0])
@pytest.mark.parametrize("target", ["S_z0", "phi_xz", "phi_yz", "S_max"])
def test_a_speed_found_from_an_amplitude_is_above_resonance(target, speed):
    """At 29 Hz the design fails its checks, but by less than at any other root."""
    entry = calcsheet.run(STATION, f_0=f"{speed} Hz").to_dict()["values"][target]
    case = station()
    del case["given"]["f_0"]
    assert worked(case, find="f_0", **{target: "{value!r} {unit}".format(**entry)})["f_0"] == approx(speed)


@pytest.mark.parametrize("target", ["S_z0", "P_kz"])
def test_an_unbalance_comes_back_below_resonance_too(target):
    entry = calcsheet.run(STATION, f_0="5 Hz").to_dict()["values"][target]
    found = worked(STATION, f_0="5 Hz", find="misalignment", **{target: "{value!r} {unit}".format(**entry)})
    assert found["misalignment"] == approx(5e-5)
