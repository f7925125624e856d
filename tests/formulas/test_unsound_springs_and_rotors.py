"""Springs, rotors and spectra that must not pass, and figures that cannot be meant."""

import math

import pytest
from pytest import approx
from support.judging import advised, failing, not_made, questioned, sheet_of

from calcsheet.messages import CalcsheetError


def with_lines(method, lines, **given):
    return {"method": method, "given": given, "spectrum": [{"f": f"{f} Hz", "L": f"{L} dB"} for f, L in lines]}


@pytest.mark.parametrize(
    ("case", "settings", "checks"),
    [
        ("platform", {"C": 4, "k": "", "n": 4}, {"coil-gap"}),
        ("motor-spring", {"h": "4.5 mm"}, {"coil-gap"}),
        ("spring-design", {"n": 1, "M": "22 kg"}, {"standing"}),
        ("spring-design", {"n": 2, "M": "44 kg"}, {"standing"}),
        ("spring-design", {"n": 3, "M": "66 kg"}, set()),
        ("rotor-balance", {"e_omega": "40 mm/s"}, {"grade"}),
        ("rotor-balance", {"grade": 5}, {"grade"}),
        ("rotor-balance", {"e_omega": "40 mm/s", "rotor": "other"}, set()),
        ("rotor-balance", {"e_d": "50 um/m"}, {"deflection-limit"}),
        ("rotor-loads", {"e_min": "399 um"}, {"own-floor"}),
        ("rotor-loads", {"e_min": "400 um"}, set()),
        ("rotor-loads", {"e_n": "399 um"}, {"least-unbalance"}),
        ("isolation-rules", {"f_h": "", "f_h_x": "1 Hz", "f_h_y": "6.6 Hz"}, {"horizontal"}),
        ("isolation-rules", {"f_h": "", "f_h_x": "6.5 Hz", "f_h_y": "1 Hz"}, set()),
    ],
)
def test_what_cannot_work_fails(case, settings, checks):
    assert failing(sheet_of(case, settings)) == checks


def test_a_platform_needs_three_springs_too():
    assert "standing" in failing(sheet_of("platform", {"n": 2, "d_1": "12 mm"}))


@pytest.mark.parametrize(("n_1", "millimetres", "checks"), [(1, 10.8, {"settlement"}), (2, 5.4, set())])
def test_a_person_stands_on_no_more_springs_than_carry_the_operator(n_1, millimetres, checks):
    sheet = sheet_of("platform", {"n_1": n_1, "C": 6, "k": "", "i_1": 5, "d_1": "8 mm"})
    assert (sheet["settlement"].m_as("mm"), failing(sheet)) == (approx(millimetres), checks)


@pytest.mark.parametrize(
    ("case", "key", "value"),
    [("motor-spring", "h", "3 mm"), ("platform", "h", "6 mm"), ("motor-spring", "k", 0.124), ("platform", "k", 0.9)],
)
def test_a_spring_that_cannot_be_wound_is_refused(case, key, value):
    with pytest.raises(CalcsheetError) as refusal:
        sheet_of(case, {key: value})
    assert [problem.key for problem in refusal.value.problems] == [key]


def test_given_springs_are_judged_although_no_isolation_is_needed():
    sheet = sheet_of(with_lines("spring-design", [(4.1, 98)], M="100 kg", n=4, d="4 mm", D="28 mm", i_1=7))
    assert sheet["f_0_act"].magnitude == approx(4.065, abs=5e-4)
    assert sheet["spectrum.L_act"].magnitude[0] == approx(133, abs=0.5)
    assert failing(sheet) == {"margin"}


def test_a_given_platform_is_judged_whole_although_no_isolation_is_needed():
    quiet = {"f": "10 Hz", "A_z": "0.002 cm", "d_1": "7 mm", "i_1": 1}
    assert failing(sheet_of("platform", quiet)) == {"velocity"}
    assert "slab" in failing(sheet_of("platform", quiet | {"Q_1": "100 kg"}))


def test_one_measured_plane_does_not_pass_a_rotor():
    sheet = sheet_of("rotor-balance", {"D_1_act": "1e5 g*mm"})
    assert (sheet.verdict, not_made(sheet)) == ("incomplete", {"unbalance-2", "deflection"})
    measured = {"D_1_act": "1e5 g*mm", "D_2_act": "1e5 g*mm", "Y_act": "10 um"}
    assert sheet_of("rotor-balance", measured).verdict == "passed"


def test_lines_in_one_octave_add_up():
    sheet = sheet_of(with_lines("vibration-levels", [(8, 90), (25, 91), (30, 91), (35, 91)]))
    assert sheet["spectrum.L_band"].magnitude == approx([90, *[91 + 10 * math.log10(3)] * 3])
    assert failing(sheet) == {"octave"}


def test_springs_that_suit_each_line_and_not_their_octave_get_advice():
    """These springs take 15.6 dB off the line at 10.8 Hz, which leaves 92.4 dB against 93."""
    lines = [(10.8, 108), (11, 108)]
    sheet = sheet_of(with_lines("spring-design", lines, M="100 kg", n=4, d="4 mm", D="28 mm", i_1=7))
    assert (failing(sheet), advised(sheet)) == (set(), {"octave"})


def test_a_line_beyond_the_bands_is_held_to_its_own_limit_alone():
    case = with_lines("vibration-levels", [(8, 89), (9, 89), (1450, 50)])
    assert sheet_of(case, {"spectrum.3.L_allow": "90 dB"}).verdict == "passed"


def test_a_spectrum_beside_one_vibration_takes_its_limits_from_the_table():
    sheet = sheet_of(with_lines("vibration-levels", [(8, 92)], f="30 Hz", L_v="85 dB"))
    assert (sheet.verdict, list(sheet["spectrum.L_allow"].magnitude)) == ("passed", [93])


@pytest.mark.parametrize(
    ("case", "key", "value"),
    [
        ("motor-spring", "tau_allow", "900 MPa"),
        ("motor-spring", "spectrum.1.L_allow", "110 dB"),
        ("platform", "v_0", "2 cm/s"),
        ("platform", "n_1", 8),
        ("floor-vibration", "A_8_allow", "1 m/s^2"),
        ("rotor-balance", "adopt.D_1", "1e7 g*mm"),
        ("spring-design", "k", 1),
    ],
)
def test_a_limit_laxer_than_the_documents_is_questioned(case, key, value):
    (named,) = questioned(sheet_of(case, {key: value}))
    assert named.rpartition(".")[2] == key.rpartition(".")[2]


@pytest.mark.parametrize(
    ("case", "settings", "key"),
    [
        ("single-mass", {"dL_req": "28 dB", "adopt.f_0": "2 Hz"}, "f_0"),
        ("single-mass", {"dL_req": "22 dB", "adopt.K": "100 kN/m"}, "K"),
        ("fan", {"adopt.K_z": "237.9 kgf/cm"}, "K_z"),
        ("spring-design", {"d": "3.5 mm", "D": "28 mm", "k_act": 1}, "k_act"),
    ],
)
def test_a_value_that_eases_a_check_further_on_is_questioned(case, settings, key):
    assert questioned(sheet_of(case, settings)) == [key]


@pytest.mark.parametrize(("coils", "adopted"), [(4, "1 mm"), (2, "1 mm"), (2, "1 m")])
def test_an_adopted_result_that_the_springs_do_not_give_is_questioned(coils, adopted):
    assert questioned(sheet_of("platform", {"i_1": coils, "adopt.settlement": adopted})) == ["settlement"]
