"""`check` on claims worked by hand."""

import pytest
from support import FAN, cli, example
from support.calculations import cases, checked, having

from calcsheet.tasks.check import review

PLATFORM = example("platform")
SQUARE = {
    "given": {"a": "1004 mm"},
    "formulas": [{"equation": "b = a", "unit": "mm"}, {"equation": "V = b**3", "unit": "m^3"}],
}


def verdicts(name, **claimed):
    return {key: finding["verdict"] for key, finding in checked(cases()[name], claimed).items()}


def causes(name, **claimed):
    return {key: finding["cause"] for key, finding in checked(cases()[name], claimed).items()}


def test_a_carried_figure_names_the_slip_and_shows_both_values():
    judged = cli("check", PLATFORM, "--json").json["claims"]
    assert judged["K_z"] == {
        "claimed": 805.2,
        "recomputed": pytest.approx(280 * 8.479**2 / 25),
        "value": pytest.approx(1139.975, rel=1e-5),
        "unit": "kgf/cm",
        "verdict": "carried",
        "because": ["f_0"],
        "cause": None,
    }
    assert having("carried", judged) == ["K_z", "X_st", "K_z1", "i_1_calc", "i_1", "i_sum"]


@pytest.mark.parametrize(
    ("claim", "verdict"),
    [
        ("2 Гц", "ok"),
        ("2,0 Гц", "wrong"),
        ("1,9 Гц", "ok"),
        ("1,90 Гц", "wrong"),
        ("113 rpm", "ok"),
        ("11.8 rad/s", "ok"),
        ("1.88 rad/s", "wrong"),
        ("188·10⁻² Гц", "ok"),
        ("0.19e1 Hz", "ok"),
        ("0.190e1 Hz", "wrong"),
        ("-1,88 Гц", "wrong"),
        ("0 Hz", "wrong"),
    ],
)
def test_a_figure_stands_for_its_last_digit_in_its_own_unit(claim, verdict):
    assert verdicts("fan", f_z=claim) == {"f_z": verdict}  # 1.8813 Hz


def test_zeros_that_pad_three_digits_do_not_put_the_next_figure_wrong():
    assert having("ok", checked(SQUARE, {"b": "1000 mm", "V": "1.03 m^3"})) == ["b", "V"]
    assert having("wrong", checked(SQUARE, {"b": "1000.0 mm", "V": "1.03 m^3"})) == ["V"]


def test_the_tolerance_is_a_percentage():
    for tolerance, wrong in (("1,8", ["I_z", "f_phi"]), ("2 %", ["f_phi"]), ("20", [])):
        done = cli("check", FAN, "--json", "--tolerance", tolerance)
        assert (having("wrong", done.json["claims"]), done.status) == (wrong, bool(wrong))


def test_counts_and_sizes_are_exact():
    assert verdicts("platform", i_1="1", i_sum="2") == {"i_1": "ok", "i_sum": "wrong"}  # 1 + 1.5
    assert verdicts("platform", d_1="1 cm") == {"d_1": "wrong"}  # 0.7 cm
    # 3.96 to 4.04 mm may round up to 4 or to 5, but to nothing between.
    for size, verdict in (("4 mm", "ok"), ("5 mm", "carried"), ("4,5 mm", "wrong")):
        assert verdicts("motor-spring", d_calc="4,0 mm", d=size) == {"d_calc": "wrong", "d": verdict}


def test_given_adopted_and_table_values_may_be_claimed():
    right = {"eps": "0,2 мм", "b_x": "1,06 м", "dL_req": "20 дБ", "spring": "до 45", "m": 2, "speeds.2": "975 rpm"}
    assert set(verdicts("fan", **right).values()) == {"ok"}
    wrong = {"P_rot": "50 кг", "b_y": "68 см", "dL_req": "26 дБ", "k_z": "54 кгс/см", "equipment": "centrifugal-pump"}
    for key, claim in wrong.items():
        assert verdicts("fan", **{key: claim}) == {key: "wrong"}


def test_a_repeated_datum_lends_no_latitude_and_a_miscopied_one_is_carried():
    assert verdicts("fan", eps="0,2 мм", P_req="1600 кгс") == {"eps": "ok", "P_req": "wrong"}
    assert verdicts("fan", eps="0,30 мм", P_req="2083 кгс") == {"eps": "wrong", "P_req": "carried"}


def test_beside_an_adopted_value_the_one_that_it_replaces_may_be_claimed():
    assert set(verdicts("fan", f_z_allow="2,11 Гц", K_z_req="492 кгс/см").values()) == {"ok"}


def test_cells_are_claimed_one_by_one_or_as_a_column():
    column = {"spectrum.dL": ["14 дБ", "", "7 дБ", "11 дБ"], "spectrum.1.K_p": "0,200", "spectrum.3.K_p": "0,447"}
    assert verdicts("motor-spring", **column) == {
        "spectrum.1.dL": "wrong",  # 106 - 93
        "spectrum.3.dL": "ok",
        "spectrum.4.dL": "ok",
        "spectrum.1.K_p": "carried",
        "spectrum.3.K_p": "ok",
    }


def test_a_slip_is_carried_through_a_pick():
    # 1800 kgf on eight springs is 225 kgf on each, and 237 at its peak, which ДО-44 carries.
    picked = verdicts("fan", P="1800 кгс", m=2, spring="ДО-44", p_st="225 кгс", K_z="291 кгс/см")
    assert picked == {"P": "wrong", "m": "ok", "spring": "carried", "p_st": "carried", "K_z": "carried"}
    for stiffness in ("291 кгс/см", "360 кгс/см"):
        assert having("wrong", checked(cases()["fan"], {"P": "1800 кгс", "K_z": stiffness})) == ["P"]
    by_load = verdicts("fan", m=2, p_max_calc="232 кгс", spring="ДО-44")
    assert by_load == {"m": "ok", "p_max_calc": "wrong", "spring": "carried"}


def test_a_slip_is_carried_by_the_second_of_two_laws():
    assert verdicts("fan", K_z="492 кгс/см", f_z="2,20 Гц") == {"K_z": "wrong", "f_z": "carried"}


def test_a_slip_that_leaves_later_steps_without_a_value_is_blamed_alone():
    assert verdicts("fan", I_x="2569 кгс·см·с²", b_y_max="70 см") == {"I_x": "wrong", "b_y_max": "carried"}


def test_a_true_figure_after_a_misprint_is_not_wrong():
    assert verdicts("platform", K_z="1410 kgf/cm", K_z1="142.5 kgf/cm") == {"K_z": "wrong", "K_z1": "ok"}


@pytest.mark.parametrize(
    ("name", "key", "claim", "cause"),
    [
        ("felt-roll", "D_1", "27·10^4 г·мм", "a power of ten: 10 times too large"),
        ("platform", "v", "0.750 cm/s", "too small by a factor of 2π"),
        ("motor-spring", "P_1", "25.0 N", "too small by a factor of g = 9.81"),
        ("fan", "f", "420 Hz", "too large by a factor of 60"),
        ("fan", "y_0", "49.0 cm", "the sign is reversed"),
        ("fan", "dL", "11.09 dB", "10 lg for 20 lg"),
        ("motor-spring", "H_0", "2.165 mm", "a confused unit: the number is right in in"),
        ("platform", "d", "2.116 cm", "too large by a factor of √g = √9.81"),
        ("platform", "H_0", "8.4 cm", "a confused unit: d_1 was put in as mm, not cm"),
        ("fan", "f_phi", "2.33 Hz", "K_z_req was put in for K_z"),
        ("fan", "I_x", "25290 kgf*cm*s^2", '"Шкив" is left out of the sum'),
        ("pump-station", "f_xoz_2", "10.68 Hz", "z_x_axis was taken as 0"),
        ("platform", "f_0", "8.479 Hz", None),
        ("pump-station", "J_x", "2491.394 kg*m^2", None),
    ],
)
def test_a_cause_is_named_only_where_one_fits(name, key, claim, cause):
    finding = checked(cases()[name], {key: claim})[key]
    assert (finding["verdict"], finding["cause"]) == ("wrong", cause)


def test_a_forgotten_g_is_not_taken_for_a_power_of_ten():
    case = cases()["motor-spring"]
    finding = checked({**case, "given": {**case["given"], "M": "60 kg"}}, {"P_1": "15 N"})["P_1"]
    assert finding["cause"] == "too small by a factor of g = 9.81"


def conclusion(name, claimed, **given):
    return review({**cases()[name], "claimed": claimed}, given).to_data()["conclusion"]


def test_the_verdict_survives_or_does_not():
    assert cli("check", FAN, "--json").json["conclusion"]["survives"]
    too_light = conclusion("fan", {"P_req": "1389 kgf"}, eps="0.4 mm")
    assert (too_light["survives"], too_light["claimed"]["passed"]) == (False, True)
    assert "weight" in too_light["corrected"]["failed"]
    assert conclusion("felt-roll", {"e": "40 um"}) is None


def test_a_design_that_passes_only_with_other_sizes_has_not_survived():
    found = conclusion("platform", {"P_1": "42.5 kgf", "d_1": "0.5 cm"})
    assert (found["claimed"]["passed"], found["corrected"]["passed"], found["survives"]) == (True, True, False)
    assert "d_1" in found["resized"] and not found["with_claimed_sizes"]["passed"]


def test_a_part_of_a_calculation_needs_only_its_own_data():
    case = {"method": "operator-platform", "given": {"f": "50 Hz", "A_z": "0.015 cm"}}
    assert having("wrong", checked(case, {"v": "4.71 cm/s", "f_0": "8.479 Hz"})) == ["f_0"]


def test_a_figure_that_was_solved_for_is_checked():
    case = {"given": {"y": 10}, "formulas": [{"equation": "y = x**3 + x"}, {"equation": "z = 2*x"}]}
    judged = checked(case, {"x": "2.20", "z": "4.40"})
    assert (having("wrong", judged), having("carried", judged)) == (["x"], ["z"])


def test_the_terminal_shows_the_substituted_line_and_the_conclusion():
    done = cli("check", PLATFORM, "--set", "claimed.H_0=")
    assert done.status == 1
    assert "50/sqrt(1/0.042 + 1) = 10.04 Hz" in done.out
    assert "The verdict survives" in done.out and "Figures: 1 wrong, 6 carried, 8 ok" in done.out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((example("pump-on-rubber"),), "[claimed]"),
        ((FAN, "--set", "claimed.f_ph=2 Hz"), "f_phi"),
        ((FAN, "--set", "claimed.f_z=1.9"), "the unit is missing"),
        ((FAN, "--set", "claimed.f_z=1.9 kg"), "wrong kind of unit"),
        ((FAN, "--set", "claimed.parts.9.dx=1 cm"), "has 4 rows"),
        ((FAN, "--set", "claimed.parts.dx=1 cm; 2 cm"), "has 4 rows"),
        ((FAN, "--set", "claimed.f_z_cap=3 Hz"), "move it to [given]"),
        ((FAN, "--set", "P_rot="), "P_rot"),
        ((FAN, "--tolerance", "-1"), "percentage"),
        ((FAN, "--tolerance", "nan"), "percentage"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(arguments, message, tmp_path):
    done = cli("check", *arguments, "-o", tmp_path / "review.html")
    assert (done.status, done.out, list(tmp_path.iterdir())) == (2, "", [])
    assert message in done.err


@pytest.mark.parametrize(
    ("claim", "verdict"), [("250 Н", "ok"), ("250,0 Н", "wrong"), ("230 Н", "wrong"), ("200 Н", "wrong")]
)
def test_zeros_after_the_second_digit_may_be_padding(claim, verdict):
    """The load is 245.25 N."""
    judged = cli("check", example("motor-spring"), "--set", f"claimed.P_1={claim}", "--json").json["claims"]
    assert judged["P_1"]["verdict"] == verdict
    assert verdict == "wrong" or judged["d_calc"]["verdict"] == "ok"


def test_a_design_that_passes_only_by_the_rounding_of_its_figures_exits_with_1():
    # T is 0.149, which rounds to 0.1; but 0.1 means 20 dB, and the true 16.55 dB is under the required 18.
    claims = ("--set", "claimed.T=0.1", "--set", "claimed.dL=20dB")
    finished = cli("check", example("single-mass"), *claims, "--set", "dL_req=18dB", "--json")
    assert (finished.status, finished.json["conclusion"]["survives"]) == (1, False)
