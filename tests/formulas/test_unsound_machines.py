"""Machine bases and pump units that cannot work, or whose figures cannot be meant."""

import pytest
from pytest import approx
from support import cli, example
from support.judging import advised, data_of, failing, not_made, questioned, sheet_of

from calcsheet.messages import CalcsheetError

LINK = {"role": "other", "x": "-0.7 m", "y": "0.6 m", "z": "0.4 m", "travel": "0.5 mm", "shift": "0 mm"}
OVERSTRETCHED = {f"compensator-{name}{model}" for name in ("motion", "travel") for model in ("", "-full")}
SOFT = dict.fromkeys(("k_x", "k_y", "k_z"), "10 kN/m")


@pytest.mark.parametrize("method", ["machine-springs", "machine-rubber"])
def test_the_floors_cap_is_owed_until_the_designer_sets_a_frequency(method):
    sheet = sheet_of(method, {"floor": "light"})
    assert sheet.verdict == "incomplete"
    assert "floor-cap" in not_made(sheet)
    allowed = f"{sheet['f_z_allow'].magnitude} Hz"
    assert sheet_of(method, {"f_z_allow": allowed}).verdict == "passed"
    assert sheet_of(method, {"f_z_cap": "20 Hz"}).verdict == "passed"


def test_blocks_of_given_sizes_are_held_to_the_designers_frequency():
    sizes = {"adopt.delta": "8.3 cm", "adopt.H": "5.5 cm", "f_z_allow": "5 Hz"}
    assert "vertical-frequency" in failing(sheet_of("machine-rubber", sizes))


@pytest.mark.parametrize(
    ("settings", "checks"),
    [
        ({"sigma": "30 kgf/cm^2", "E": "25 kgf/cm^2", "t": 6, "speeds": "1850 rpm"}, {"stress-limit", "strain"}),
        ({"hardness": 40}, {"stress-limit"}),
        ({"adopt.delta": "6.8 cm"}, {"stress-limit"}),
    ],
)
def test_overloaded_rubber_fails(settings, checks):
    assert failing(sheet_of("machine-rubber", settings)) == checks


def test_a_stress_that_only_hard_rubber_bears_needs_the_hardness():
    assert "stress-limit" in not_made(sheet_of("machine-rubber", {"hardness": ""}))
    assert "stress-limit" not in not_made(sheet_of("machine-rubber", {"hardness": "", "sigma": "3 kgf/cm^2"}))


@pytest.mark.parametrize(("pitch", "checks"), [("40 mm", set()), ("18 mm", {"coil-gap"})])
def test_a_spring_of_ones_own_must_keep_its_coils_apart(pitch, checks):
    """It settles by some 75 mm, and 6.5 coils of 15 mm wire have 162.5 or 19.5 mm between them."""
    spring = {"p_max": "400 kgf", "k_z": "45 kgf/cm", "d": "15 mm", "D": "120 mm", "i": 6.5, "H_0": "275 mm", "m": 1}
    assert failing(sheet_of("machine-springs", spring | {"S": pitch})) == checks


def test_a_makers_isolator_draws_no_warning_and_swapped_stiffnesses_get_advice():
    static = {"k_x_st": "2640 kN/m", "k_y_st": "830 kN/m", "k_z_st": "2840 kN/m"}
    figures = static | {"k_x": "3620 kN/m", "k_y": "1270 kN/m", "k_z": "5200 kN/m"}
    figures |= {"mount": "other", "P_nom": "400 kg", "travel_z": "12 mm"}
    sheet = sheet_of("pump-unit", figures)
    assert (sheet.trace.warnings, advised(sheet)) == ((), set())
    assert advised(sheet_of("pump-unit", figures | {"k_z": "2840 kN/m", "k_z_st": "5200 kN/m"})) == {"dynamic-z"}


def test_mounts_off_the_slab_get_advice():
    """The slab is 130 by 185 cm, and the centre of mass is (340·30 − 130·55)/1190 cm off its middle."""
    sheet = sheet_of("machine-springs", {"n": 8})
    assert (sheet["edge_x"].magnitude, sheet["edge_y"].magnitude) == approx((65, 92.5 - 3050 / 1190))
    assert advised(sheet) == {"outline-x", "outline-y"}
    assert advised(sheet_of("machine-springs")) == set()


def test_a_link_of_any_role_is_checked():
    case = data_of("pump-unit") | {"compensators": [LINK | dict.fromkeys(SOFT, "90000 kN/m")]}
    stiffness = {f"link-stiffness-{u}" for u in "xyz"}
    assert failing(sheet_of(case)) == OVERSTRETCHED | stiffness


def test_one_links_gap_does_not_excuse_anothers_failure():
    links = [{"role": "inlet"}, LINK | SOFT | {"role": "outlet", "k_z": "90000 kN/m"}]
    found = failing(sheet_of(data_of("pump-unit") | {"compensators": links}))
    assert found == OVERSTRETCHED | {"link-stiffness-z"}


def test_a_pump_unit_with_all_its_data_passes():
    pipe = LINK | SOFT | {"travel": "20 mm", "p_work": "20 MPa", "h_loss": "0.1 m"}
    case = data_of("pump-unit") | {"compensators": [pipe | {"role": "inlet"}, pipe | {"role": "outlet"}]}
    pump = {"p_in": "1 MPa", "p_shutoff": "10 MPa", "H_in": "200 m", "H_out": "1000 m"}
    assert sheet_of(case, pump | {f"K_frame_{u}": "900 MN/m" for u in "xyz"}).verdict == "passed"


def test_a_repeated_row_of_mounts_counts_once():
    sheet = sheet_of("pump-unit", {"mount_x": "-1.1 m; -1.1 m; 1.1 m; 1.1 m"})
    assert sheet["n"].magnitude == 4
    assert "supports" in failing(sheet)
    assert "rows-distinct" in advised(sheet)


def test_isolators_that_share_a_place_are_one_support():
    corners = [{"x": f"{x} m", "y": f"{y} m"} for x in (-1.1, 1.1) for y in (-0.55, 0.55)]
    sheet = sheet_of(data_of("pump-unit") | {"mounts": corners * 2}, {"mount_x": "", "mount_y": ""})
    assert (sheet["places"].magnitude, failing(sheet)) == (4, {"supports"})


def test_rows_that_cancel_and_are_not_symmetric_get_advice():
    sheet = sheet_of("pump-unit", {"mount_x": "-1.2 m; -0.1 m; 0.4 m; 0.9 m"})
    assert (failing(sheet), advised(sheet)) == (set(), {"symmetric-x"})


@pytest.mark.parametrize(("least", "checks"), [(4, {"supports"}), (6, set()), (8, set()), (10, {"supports"})])
def test_a_case_may_ask_for_more_supports_than_the_rd_and_not_for_fewer(least, checks):
    assert failing(sheet_of("pump-unit", {"n_min": least})) == checks


@pytest.mark.parametrize(
    ("case", "settings", "key"),
    [
        ("fan", {"eps": "0.01 mm", "P_rot": "5000 кгс"}, "P_rot"),
        ("machine-rubber", {"P_rot": "55 t"}, "P_rot"),
        ("pump-station", {"rotors.1.m": "880 т"}, "rotors.m"),
        ("pump-station", {"parts.1.I_x": "5000 kg*m^2"}, "parts.1.I_x"),
        ("pump-unit", {"parts.4.I_z": "1 kg*m^2"}, "parts.4.I_z"),
    ],
)
def test_a_contradiction_of_fact_is_refused(case, settings, key):
    with pytest.raises(CalcsheetError) as refusal:
        sheet_of(case, settings)
    assert [(each.code, each.key) for each in refusal.value.problems] == [("contradicts-a-fact", key)]


@pytest.mark.parametrize(
    ("case", "key", "laxer", "stricter"),
    [
        ("machine-springs", "dL_req", "5 dB", "27 dB"),
        ("machine-springs", "a_allow", "1 mm", "0.12 mm"),
        ("machine-springs", "adopt.f_max_allow", "9 Hz", "4.8 Hz"),
        ("pump-hoses", "p_max", "40 bar", "10 bar"),
        ("pump-unit", "P_nom", "2000 kg", "390 kg"),
        ("pump-unit", "M_fault", "1 N*m", "20 kN*m"),
    ],
)
def test_a_figure_laxer_than_the_methods_own_is_questioned(case, key, laxer, stricter):
    assert questioned(sheet_of(case, {key: laxer})) == [key.removeprefix("adopt.")]
    assert questioned(sheet_of(case, {key: stricter})) == []


@pytest.mark.parametrize(("key", "wanted"), [("K_z", 4.452e7), ("f_z", 49.55 / 21**0.5)])
def test_a_target_frees_the_chosen_mount(key, wanted):
    answer = cli("run", example("pump-station"), "--set", "mu=20", "--find", key, "--json").json
    assert answer["values"][key]["value"] == approx(wanted, rel=2e-4)
    assert any("freed" in note for note in answer["notes"])


@pytest.mark.parametrize(("key", "laxer", "stricter"), [("P_nom", "1000 kg", "90 kg"), ("travel", "200 mm", "15 mm")])
def test_a_mounts_figure_laxer_than_its_catalogues_is_questioned(key, laxer, stricter):
    """The catalogue gives 100 kg and 20 mm."""
    for value, named in ((laxer, [f"mounts.{key}"]), (stricter, [])):
        sheet = sheet_of("skid-from-catalogue", {"mount": "Invented-M100", f"mounts.1.{key}": value})
        assert questioned(sheet) == named


def test_one_mount_may_be_rated_higher_than_the_case_rates_the_rest():
    sheet = sheet_of("skid", {"P_nom": "400 kg", "mounts.1.P_nom": None, "mounts.2.P_nom": "900 kg"})
    assert list(sheet["mounts.P_nom"].magnitude[:2]) == [400, 900]
    assert questioned(sheet) == []


def test_one_mass_that_sinks_by_metres_is_questioned():
    assert "settlement" in advised(sheet_of("single-mass", {"k": "80 N/m"}))
    assert "settlement" not in advised(sheet_of("single-mass", {"k": "80 N/mm"}))


def test_a_speed_typed_in_hertz_is_taken_for_rpm():
    (warning,) = [
        each for each in sheet_of("pump-unit", {"f_0": "1480 Hz"}).to_dict()["warnings"] if each["key"] == "f_0"
    ]
    assert "1480 rpm" in warning["message"]
