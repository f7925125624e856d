"""The full solution beside the documents' own: machines that they pass and should not, and random ones."""

import numpy as np
import pytest
from pytest import approx
from support import cli, example, pump_units, rigid_body
from support.judging import advised, data_of, failing, not_made, sheet_of
from support.looking import words
from support.pump_units import lever, position
from support.six_motions import Body, inertia_of, stiffness_of, widest

from calcsheet.messages import CalcsheetError

NO_GRID = {"mount_x": "", "mount_y": ""}
INLET = {"role": "inlet", "x": "1.3 m", "y": "0 m", "z": "0.1 m", "travel": "2 mm", "shift": "0 mm"}


def figures(sheet, key, unit=""):
    return sheet[key].to(unit).magnitude


def test_the_fan():
    sheet = sheet_of("fan")
    assert figures(sheet, "modes.f", "Hz") == approx([0.8301, 0.9497, 1.8813, 1.9389, 2.3663, 2.7940], abs=6e-5)
    assert figures(sheet, "tipping") == approx(0.1138, abs=6e-5)
    assert figures(sheet, "mounts.P_st", "kgf") == approx([2525 / 4] * 4)
    assert sheet.verdict == "passed"


def test_the_pump_station():
    sheet = sheet_of("pump-station")
    assert figures(sheet, "modes.f", "Hz") == approx([5.420, 7.333, 7.879, 12.802, 13.888, 21.913], abs=6e-4)
    assert figures(sheet, "delta_fault_full", "mm") == approx(7.742, abs=6e-4)
    assert figures(sheet, "points.S_fault_full", "mm") == approx([10.11, 21.91, 13.44], abs=6e-3)
    assert figures(sheet, "points.S_full", "um") == approx([7.43, 9.04, 15.01], abs=6e-3)


def test_a_fan_on_a_narrow_base_falls_over_on_the_manuals_own_springs():
    sheet = sheet_of("fan", {"adopt.b_y": "25 cm"})
    assert (figures(sheet, "tipping"), failing(sheet)) == (approx(2525 * 120 / (360 * 25**2)), {"overturning"})


def test_no_layout_is_picked_that_falls_over():
    assert failing(sheet_of("machine-springs", {"parts.3.P": "120 kg", "h": "69 cm"})) == {"overturning"}


def test_a_stiffer_spring_is_picked_if_only_that_stands():
    loose = {"dL_req": "10 dB", "adopt.f_z_allow": "3 Hz", "adopt.f_max_allow": "6 Hz"}
    wide, narrow = sheet_of("fan", loose), sheet_of("fan", loose | {"adopt.b_y": "25 cm"})
    least = 2525 * 120 / 25**2
    assert figures(wide, "K_z", "kgf/cm") < least < figures(narrow, "K_z", "kgf/cm")
    assert (narrow.passed, advised(narrow)) == (True, {"lean"})


def test_mounts_on_a_diagonal_do_not_resist_rolling():
    line = [{"x": f"{x} m", "y": f"{x / 2} m"} for x in (-1.2, -0.9, -0.6, -0.3, 0.3, 0.6, 0.9, 1.2)]
    sheet = sheet_of(data_of("pump-unit") | {"mounts": line}, NO_GRID)
    assert sheet.verdict == "failed"
    assert "nothing resists rolling" in words(sheet)


def test_rows_close_together_let_the_mounts_travel_too_far():
    sheet = sheet_of("pump-unit", {"n_k": 1, "power": "400 kW", "mount_y": "-0.15 m; 0.15 m"})
    assert [figures(sheet, key, "mm") for key in ("delta_fault", "delta_fault_full")] == approx([4.34, 18.95], abs=6e-3)
    assert failing(sheet) == {"travel-full", "travel-total"}


def test_mounts_to_one_side_lift_off():
    sheet = sheet_of("pump-unit", {"mount_x": "0.1 m; 0.3 m; 0.5 m; 0.7 m", "offset_allow": "0.4 m"})
    loads = figures(sheet, "mounts.P_st", "N") / 9.81
    assert (max(loads), min(loads)) == approx((1222, -503), abs=0.5)
    assert failing(sheet) == {"lift-off", "overload", "overload-running"}


def test_stiff_mounts_among_soft_ones_are_overloaded():
    rates = {1.1: {"k_z": "1000 kN/m", "k_z_st": "600 kN/m"}, 0.4: {"k_z": "9000 kN/m", "k_z_st": "6000 kN/m"}}
    mounts = [{"x": f"{x} m", "y": f"{y} m"} | rates[abs(x)] for x in (-1.1, -0.4, 0.4, 1.1) for y in (-0.55, 0.55)]
    sheet = sheet_of(data_of("pump-unit") | {"mounts": mounts}, NO_GRID)
    assert figures(sheet, "P_mount_full", "kg") == approx(2875 * 6000 / (4 * 6600))
    assert failing(sheet) == {"overload", "overload-running"}


@pytest.mark.parametrize(
    ("offset", "advice", "failures"), [(0.1, True, set()), (0.14, True, {"overload", "overload-running"})]
)
def test_a_load_over_the_rating_is_advice_up_to_a_quarter(offset, advice, failures):
    """By the lever rule the nearer row has 359.4·(1 + offset/0.3) kg on a mount: 479 and 527, against 400."""
    rows = {"mount_y": f"{offset - 0.3} m; {offset + 0.3} m", "offset_allow": "0.2 m", "M_fault": "5 kN*m"}
    sheet = sheet_of("pump-unit", rows)
    assert figures(sheet, "P_mount_full", "kg") == approx(2875 / 8 * (1 + offset / 0.3))
    assert ("load-full" in advised(sheet), failing(sheet)) == (advice, failures)


def test_a_compensator_near_the_axis_moves_with_the_whole_unit():
    sheet = sheet_of(data_of("pump-unit") | {"compensators": [INLET]})
    assert figures(sheet, "compensators.S_max", "mm") == approx([0.74], abs=6e-3)
    assert figures(sheet, "compensators.S_max_full", "mm") == approx([5.505], abs=6e-4)
    assert failing(sheet) == {"compensator-motion-full", "compensator-travel-full"}


def test_a_point_near_the_centre_of_mass_moves_too():
    sheet = sheet_of("pump-unit", {"points.1.x": "0 m", "points.1.y": "0 m", "points.1.z": "0.1 m", "S_allow": "2 um"})
    assert [figures(sheet, key, "um") for key in ("S_max", "S_max_full")] == approx([0.92, 7.887], abs=5e-3)
    assert failing(sheet) == {"amplitude-full"}


def test_a_link_counts_with_what_is_known_of_it():
    """At the centre of mass it only adds to the vertical stiffness, 8·5200/2 kN/m."""
    centred = {"role": "other", "x": "0 m", "y": "0 m", "z": "0 m", "k_z": "2000 kN/m"}
    unplaced, soft = {"role": "inlet", "k_z": "9000 kN/m"}, INLET
    sheet = sheet_of(data_of("pump-unit") | {"compensators": [centred, unplaced, soft]})
    assert np.sqrt(22.8e6 / 2875) / (2 * np.pi) in map(approx, figures(sheet, "modes.f", "Hz"))
    assert "compensator-motion-full" in failing(sheet)


def test_the_limit_on_the_frequencies_binds_the_full_solution_only_if_asked():
    """The fan's highest is 2.563 Hz in the manual and 2.794 Hz in full."""
    fixed = {"adopt.f_max_allow": "2.7 Hz", "spring": "ДО-45", "m": 2}
    assert (failing(sheet_of("fan", fixed)), advised(sheet_of("fan", fixed))) == (set(), {"frequencies-full"})
    assert failing(sheet_of("fan", fixed | {"model": "full"})) == {"frequencies-full"}


def test_the_pick_obeys_the_full_model():
    """With a limit that lies between the two models' figures for the manual's own choice."""
    changed = 0
    for seed in range(30):
        case = rigid_body.as_case(*rigid_body.random_machine(seed, 4))
        first = sheet_of(case)
        own, full = (figures(first, key, "Hz") for key in ("f_max", "f_max_full"))
        if not first.passed or full < 1.02 * own:
            continue
        limit = (own + full) / 2
        loose, strict = (
            sheet_of(case, {"adopt.f_max_allow": f"{limit} Hz", "model": each}) for each in ("document", "full")
        )
        assert loose["K_z"] == first["K_z"]
        assert "frequencies-full" in advised(loose)
        if strict.passed:
            assert figures(strict, "f_max_full", "Hz") <= 1.005 * limit  # An adopted limit has that allowance.
            assert strict["K_z"] != first["K_z"]
            changed += 1
    assert changed >= 2


def test_without_the_geometry_nothing_says_that_the_machine_stands():
    assert "overturning" in not_made(sheet_of("fan-by-weight"))


def test_the_manuals_methods_take_no_list_of_mounts():
    with pytest.raises(CalcsheetError, match="rigid-body"):
        sheet_of(data_of("fan") | {"mounts": [{"x": "1 m", "y": "1 m"}]})


@pytest.mark.parametrize(("name", "load"), [("fan", 2525 / 4), ("pump-station", 9644.66 * 9.81 / 24)])
def test_the_loads_can_be_asked_for(name, load):
    loads = cli("run", example(name), "--find", "mounts.P_st", "--json").json["values"]["mounts.P_st"]["value"]
    assert loads == approx([load] * len(loads))


@pytest.mark.parametrize("n", [4, 6, 8])
@pytest.mark.parametrize("seed", range(4))
def test_a_random_fan_against_mechanics(seed, n):
    parts, given = rigid_body.random_machine(seed, n)
    sheet = sheet_of(rigid_body.as_case(parts, given))
    b_x, b_y, eta, total = (sheet[key].magnitude for key in ("b_x", "b_y", "eta", "K_z"))
    places = rigid_body.mount_places(n, given["extend"], b_x, b_y)
    springs = [([x, y, -given["h"]], np.array([eta, eta, 1]) * total / n) for x, y in places]
    _, mass = inertia_of([part | {"m": part["P"] / 980} for part in parts])
    body = Body(mass, springs, springs, 980)
    assert figures(sheet, "tipping") == approx(body.tipping())
    assert figures(sheet, "mounts.P_st", "kgf") == approx(body.loads())
    assert figures(sheet, "modes.f", "Hz") == approx(body.frequencies())


@pytest.mark.parametrize("layout", pump_units.LAYOUTS)
@pytest.mark.parametrize("seed", range(4))
def test_a_random_pump_unit_against_mechanics(seed, layout):
    unit = pump_units.random_unit(seed, layout)
    sheet, given, mechanics = sheet_of(pump_units.as_case(unit)), unit["given"], pump_units.Mechanics(unit)

    def mounts(kind):
        rates = [[(pump_units.CATALOGUE | given | row)[f"k_{u}{kind}"] for u in "xyz"] for row in mechanics.mounts]
        places = [[row["x"], row["y"], given["mount_z"]] for row in mechanics.mounts]
        return list(zip(places, np.array(rates) / given["n_k"], strict=True))

    links = [(position(row), [row[f"k_{u}"] for u in "xyz"]) for row in unit["compensators"]]
    centre, mass = inertia_of(unit["parts"])
    body = Body(mass, mounts("_st"), mounts("") + links, 9.81)
    assert figures(sheet, "mounts.P_st", "N") == approx(body.loads())
    assert figures(sheet, "tipping") == approx(body.tipping())
    assert figures(sheet, "modes.f", "Hz") == approx(body.frequencies())

    rotors = list(zip([position(row) - centre for row in unit["rotors"]], figures(sheet, "rotors.P", "N"), strict=True))
    senses = list(body.running(mechanics.omega, rotors))
    assert figures(sheet, "P_kz_full", "N") == approx(max(abs(stiffness_of(body.dynamic) @ q)[2] for q in senses))
    for rows in ("points", "compensators"):
        arms = [lever(position(row)) for row in unit[rows]]
        assert figures(sheet, f"{rows}.S_full", "m") == approx([max(widest(arm @ q) for q in senses) for arm in arms])
        for event in ("start", "fault"):
            q = body.under_moment(0, 2 * figures(sheet, f"M_{event}", "N*m"))
            assert figures(sheet, f"{rows}.S_{event}_full", "m") == approx([np.linalg.norm(arm @ q) for arm in arms])
            travel = max(abs(lever(place) @ q)[2] for place, _ in body.static)
            assert figures(sheet, f"delta_{event}_full", "m") == approx(travel)


@pytest.mark.parametrize("detail", ["full", "brief"])
def test_the_sheet_sets_the_two_side_by_side_and_says_whose_each_is(detail):
    text = words(sheet_of("pump-station", {"lang": "en", "sheet.detail": detail}))
    for part in ("This section is not the document's", "The document beside the full solution", "7.742", "+40.2"):
        assert part in text
    assert ("the mass matrix" in text) is (detail == "full")


@pytest.mark.parametrize("detail", ["full", "brief"])
def test_a_link_without_a_place_is_left_out_of_the_tables(detail):
    case = data_of("pump-unit") | {"compensators": [INLET | {"k_z": "100 kN/m"}, {"role": "outlet"}]}
    assert "5.505" in words(sheet_of(case, {"sheet.detail": detail}))
