"""Cases that were once refused or badly answered: each gives its answer, or advice that is true."""

import math

import pytest
from support import cli, example

import calcsheet
from calcsheet import CalcsheetError

PLACES = [(x, y) for y in (0, 80, 160) for x in (0, 80)]
BOLTS = {
    "bolts": [{"name": f"B{number}", "x": f"{x} mm", "y": f"{y} mm"} for number, (x, y) in enumerate(PLACES, 1)],
    "given": {"V": "120 kN", "e": "200 mm", "F_Rd": "94 kN", "J": "35200 mm^2"},
    "formulas": [
        {"equation": "bolts.F = hypot(V*e*(bolts.y - 80[mm])/J, V/6 + V*e*(bolts.x - 40[mm])/J)"},
        {"equation": "F_max = max(bolts.F)"},
        {"equation": "governing = lookup(F_max, bolts.F, bolts.name)"},
    ],
    "checks": [{"condition": "bolts.F <= F_Rd"}],
}


def refusal(*arguments, **values):
    with pytest.raises(CalcsheetError) as raised:
        calcsheet.run(*arguments, **values)
    return raised.value


def test_the_efficiency_follows_from_a_deflection_that_no_catalogue_spring_has():
    sheet = calcsheet.solve("machine-springs", find="dL", equipment="fan", N="540 rpm", P="1600 kg", X_st="50 mm")
    assert sheet["dL"].magnitude == pytest.approx(20 * math.log10((math.tau * 9) ** 2 * 5 / 980 - 1), abs=0.01)


def test_a_refusal_cites_no_given_that_nobody_gave():
    given = {"equipment": "fan", "N": "540 rpm", "P": "1600 kg", "X_st": "50 mm", "spring": "ДО-45", "m": 2}
    assert "dL = " not in str(refusal({"method": "machine-springs"}, find="dL", **given))


def test_a_tie_for_the_greatest_names_the_first_row():
    sheet = calcsheet.run(BOLTS)
    assert (sheet["governing"], sheet.verdict) == ("B2", "passed")
    assert sheet["F_max"].m_as("kN") == pytest.approx(math.hypot(24000 * 80 / 35200, 20 + 24000 * 40 / 35200))
    assert "the first of them is taken" in calcsheet.run(BOLTS, lang="en").render("html")


def test_tied_rows_that_give_different_numbers_are_a_doubt():
    def doubts(column):
        case = BOLTS | {"formulas": [*BOLTS["formulas"], {"equation": f"z = lookup(F_max, bolts.F, {column})"}]}
        return [doubt["id"] for doubt in calcsheet.run(case).to_dict()["doubts"]]

    assert (doubts("bolts.x"), doubts("bolts.y")) == ([], ["tied-rows.formulas.4"])


def test_every_failing_row_is_named(tmp_path):
    sheet = calcsheet.run(BOLTS, F_Rd="70 kN", lang="en")
    assert sheet.to_dict()["checks"][0]["failing_rows"] == [2, 6]
    (tmp_path / "bolts.toml").write_text(sheet.trace.case.to_toml(), encoding="utf-8")
    assert "rows: B2 and B6" in cli("run", tmp_path / "bolts.toml").out
    assert "B2, B6" in sheet.render("html")


def test_too_many_coupled_unknowns_are_refused_by_the_limit():
    sums = [" + ".join(f"{1 + (row == place)}*(x{place} + x{place}^3)" for place in range(7)) for row in range(7)]
    case = {"given": {"a": 16}, "formulas": [{"equation": f"{each} = a"} for each in sums]}
    assert [problem.code for problem in refusal(case).problems] == ["too-many-unknowns"]


def test_a_pipe_with_no_flow_is_told_so():
    message = str(refusal(example("pipe"), Q="0 m^3/h"))
    assert "divides by Re, which is zero. Check Q." in message


def test_design_tells_a_sheet_of_own_formulas_what_to_use_instead():
    finished = cli("design", example("steel-beam"))
    assert (finished.status, "--find" in finished.err, "free" in finished.err) == (2, True, False)


def test_a_resonance_between_the_ends_of_a_tolerance_fails():
    given = {"N": "880 rpm", "zeta": 0.005, "m_e": "100 g*mm", "X_allow": "0.02 mm", "dL_req": None}
    sheet = calcsheet.run(example("single-mass"), stiffness_tolerance="20 %", **given)
    assert calcsheet.run(example("single-mass"), **given).passed
    assert sheet.verdict == "failed"
    resonating = (880 / 60 / sheet["f_0"].m_as("Hz")) ** 2
    assert [end["factor"] for end in sheet.to_dict()["tolerance"]] == pytest.approx([0.8, 1.2, resonating], rel=1e-3)
