"""An open doubt keeps a sheet from `passed`, in every command, until the author mends it or answers it."""

import random

import pytest
from support import EXAMPLES, FAN, ROOT, cli, contents, example

import calcsheet
from calcsheet import CalcsheetError
from calcsheet.packs import methods

BOX = ROOT / "tests" / "engine" / "cases" / "box.toml"
REASON = "Measured on site, report 14-25."
BEAM = {
    "given": {"F": "10 kN", "L": "4 m", "E": "210 GPa", "I": "300 cm^4", "w_max": "16 mm"},
    "formulas": [{"equation": "w = F*L^3/(48*E*I)", "unit": "mm"}],
    "checks": [{"condition": "w <= w_max"}],
}
"""It sags 10 kN·(4 m)³/(48·210 GPa·300 cm⁴) = 21.16 mm, and fails."""
MASS = {"method": "single-mass", "given": {"M": "100 kg", "K": "30000 N/m", "N": "1450 rpm", "dL_req": "20 dB"}}


def ids(sheet):
    return [doubt["id"] for doubt in sheet.to_dict()["doubts"]]


def saved(folder, case):
    path = folder / "case.toml"
    path.write_text(calcsheet.run(case).trace.case.to_toml(), encoding="utf-8")
    return path


def test_an_adopted_result_that_hides_a_failure_is_a_doubt():
    assert calcsheet.run(BEAM).verdict == "failed"
    sheet = calcsheet.run(BEAM, **{"adopt.w": "12 mm"})
    assert (sheet.passed, sheet.verdict, ids(sheet)) == (True, "incomplete", ["adopted.w"])
    assert sheet.to_dict()["doubts"][0]["accepted"] is None


def test_an_adopted_result_is_no_doubt_where_the_design_passes_without_it():
    sheet = calcsheet.run(BEAM, w_max="25 mm", **{"adopt.w": "21 mm"})
    assert (sheet.verdict, ids(sheet)) == ("passed", [])


def test_rounding_by_less_than_half_a_per_cent_is_no_doubt():
    assert calcsheet.run(BEAM, w_max="21.1 mm", **{"adopt.w": "21.1 mm"}).verdict == "passed"
    assert calcsheet.run(BEAM, w_max="21 mm", **{"adopt.w": "21 mm"}).verdict == "incomplete"


def test_two_adopted_values_cannot_hide_a_failure_behind_each_other():
    case = BEAM | {"formulas": [{"equation": "B = E*I"}, {"equation": "w = F*L^3/(48*B)", "unit": "mm"}]}
    sheet = calcsheet.run(case, **{"adopt.B": "1260 kN*m^2", "adopt.w": "10.6 mm"})
    assert sheet.verdict == "incomplete"
    assert "adopted.B" in ids(sheet)


def test_an_answer_closes_the_doubt_and_travels_with_the_case(tmp_path):
    case = BEAM | {"adopt": {"w": "12 mm"}, "accept": {"adopted.w": REASON}}
    finished = cli("run", saved(tmp_path, case), "--json", "--strict")
    assert (finished.status, finished.json["verdict"]) == (0, "passed")
    assert [(doubt["id"], doubt["accepted"]) for doubt in finished.json["doubts"]] == [("adopted.w", REASON)]
    assert cli("run", tmp_path / "case.toml", "--set", "accept.adopted.w=", "--json").json["verdict"] == "incomplete"


def test_the_terminal_says_why_and_what_to_type(tmp_path):
    path = saved(tmp_path, BEAM)
    finished = cli("run", path, "--set", "adopt.w=12mm")
    assert finished.status == 0
    assert "Verdict: incomplete (open doubts: 1)" in finished.out
    assert '--set "accept.adopted.w=' in finished.out
    assert cli("run", path, "--set", "adopt.w=12mm", "--strict").status == 1
    answered = cli("run", path, "--set", "adopt.w=12mm", "--set", f"accept.adopted.w={REASON}")
    assert "Verdict: passed" in answered.out
    assert REASON in answered.out


@pytest.mark.parametrize("answer", ["", "  ", "-", True, 1])
def test_an_empty_answer_is_refused(answer):
    case = BEAM | {"adopt": {"w": "12 mm"}}
    for attempt in ({"case": case | {"accept": {"adopted.w": answer}}}, {"case": case, "accept.adopted.w": answer}):
        with pytest.raises(CalcsheetError) as refusal:
            calcsheet.run(attempt.pop("case"), **attempt)
        assert [problem.code for problem in refusal.value.problems] == ["answer-is-empty"]


def test_an_answer_to_no_doubt_draws_a_warning_and_closes_nothing():
    data = calcsheet.run(BEAM, **{"adopt.w": "12 mm", "accept.adoptd.w": REASON}).to_dict()
    (warning,) = [each for each in data["warnings"] if each["code"] == "answers-no-doubt"]
    assert "adopted.w" in warning["message"]
    assert data["verdict"] == "incomplete"


def test_a_table_of_the_users_own_may_still_be_called_accept():
    case = {"accept": [{"F": "2 kN"}, {"F": "3 kN"}], "formulas": [{"equation": "R = sum(accept.F)"}]}
    assert calcsheet.run(case, **{"accept.2.F": "5 kN"})["R"].m_as("kN") == pytest.approx(7)


def test_adopting_on_the_command_line_replaces_a_given_value_and_can_be_taken_back():
    sheet = calcsheet.run(example("fan-by-weight"), **{"adopt.P": "700 kgf"})
    assert sheet.to_dict()["values"]["P"] == {"value": 700, "unit": "kgf", "origin": "adopted"}
    assert calcsheet.run(FAN, **{"adopt.eta": None}).to_dict()["values"]["eta"]["origin"] == "computed"


@pytest.mark.parametrize(
    ("case", "settings", "doubt"),
    [
        (FAN, {"adopt.K_z": "340 kgf/cm", "spring": "ДО-45", "m": 2}, "not-of-the-parts.K_z"),
        (BOX, {"adopt.M": "300 kg", "P_nom": "100 kg"}, "adopted.M"),
        (BOX, {"adopt.W": "1000 N", "P_nom": "100 kg"}, "adopted.W"),
        (BOX, {"adopt.y_c": "0 m", "parts.1.y": "0.7 m"}, "adopted.y_c"),
        (example("skid-from-catalogue"), {"mounts.P_nom": "10 t", "mount": "Invented-M100"}, "adopted.mounts.P_nom"),
        (
            example("skid-from-catalogue"),
            {"mounts.P_nom": "10 t", "mount": "Invented-M400"},
            "not-of-the-parts.mounts.P_nom",
        ),
        (example("fan-by-weight"), {"P": "640 g"}, "value-unusual.P"),
    ],
)
def test_a_value_that_the_design_does_not_have_is_a_doubt(case, settings, doubt):
    sheet = calcsheet.run(case, **settings)
    assert doubt in ids(sheet)
    assert sheet.verdict != "passed"


def test_a_comma_that_may_part_thousands_is_a_doubt():
    assert "comma.K" in ids(calcsheet.run(MASS, K="30,000 N/m"))
    assert ids(calcsheet.run(MASS)) == []


@pytest.mark.parametrize("case", [*EXAMPLES, *(each.template for each in methods().values())], ids=lambda p: p.stem)
def test_a_sound_design_draws_no_doubt(case):
    assert ids(calcsheet.run(case)) == []


def test_each_row_of_a_batch_has_its_own_doubts_and_answers(tmp_path):
    table = tmp_path / "rows.csv"
    rows = ["a;12 mm;300 cm^4;", "b;12 mm;600 cm^4;", f"c;12 mm;300 cm^4;{REASON}", "d;12 mm;1,200 cm^4;"]
    table.write_text("\n".join(["name;w;I;accept.adopted.w", *rows, "e;12 mm;610 cm^4;"]), encoding="utf-8")
    path = saved(tmp_path, BEAM | {"adopt": {"w": "12 mm"}})
    found = cli("batch", path, table, "--json").json["rows"]
    assert [row["verdict"] for row in found] == ["incomplete", "passed", "passed", "incomplete", "passed"]
    assert [doubt["accepted"] for doubt in found[2]["doubts"]] == [REASON]
    assert "cell-maybe-thousands.I" in [doubt["id"] for doubt in found[3]["doubts"]]
    cli("batch", path, table, "-o", tmp_path / "out.csv")
    assert "adopted.w" in (tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()[1]


def test_a_sweep_has_a_doubt_at_just_the_points_that_raise_it(tmp_path):
    path = saved(tmp_path, BEAM | {"adopt": {"w": "12 mm"}})
    points = cli("sweep", path, "--over", "I=300..500 cm^4", "--points", 5, "--json").json["points"]
    # The beam needs 396.8 cm⁴.
    assert [point["verdict"] for point in points] == ["incomplete"] * 2 + ["passed"] * 3


def test_a_doubt_about_a_catalogues_entry_concerns_only_the_design_that_uses_it(tmp_path):
    catalogue = tmp_path / "mounts.csv"
    rows = ["name;k_x, N/mm;k_y, N/mm;k_z;P_nom, kg", "small;200;200;300,000 N/mm;400", "large;200;200;310 N/mm;450"]
    catalogue.write_text("\n".join(rows), encoding="utf-8")
    case = contents(example("skid-from-catalogue"))
    case["given"] |= {"catalogue": str(catalogue), "mount": "small"}
    doubts = {name: ids(calcsheet.run(case, mount=name)) for name in ("small", "large")}
    assert "catalogue-entry.catalogue" in doubts["small"]
    assert "catalogue-entry.catalogue" not in doubts["large"]


def _verdict(case, settings):
    try:
        return calcsheet.run(case, **settings).verdict
    except CalcsheetError:
        return None


def _scaled(sheet, key, factor, row=None):
    value = sheet.trace.values[key]
    return f"{value.at(row) * factor!r} {value.quantity.unit.text}"


def _spoiled(case, chance):
    """Some ways of changing one given so that the design fails."""
    sound = calcsheet.run(case)
    given = [key for key, value in sound.trace.values.items() if value.origin == "given"]
    given = [key for key in given if isinstance(sound.trace.values[key].magnitude, float)]
    tries = [(key, factor) for key in given for factor in (0.15, 0.6, 1.6, 6)]
    chance.shuffle(tries)
    changes = ({key: _scaled(sound, key, factor)} for key, factor in tries)
    return (change for change in changes if _verdict(case, change) == "failed")


def _adoptable(sheet):
    """The results on the way to a failing check. A size is the designer's own to choose."""
    trace = sheet.trace
    behind = {key for outcome in trace.checks if outcome.passed is False for key in outcome.test.keys}
    for step in reversed(trace.steps):
        if step.key in behind:
            behind.update(step.inputs)
    found = (step for step in trace.steps if step.key in behind and isinstance(step.value, float))
    return [step for step in found if step.key not in trace.method.sizes and step.rule.role != "free-choice"]


def test_no_adopted_value_turns_failed_into_passed_without_a_doubt():
    chance, rescued = random.Random(19), 0
    for case in [*(each.template for each in methods().values()), FAN, example("steel-beam"), example("pipe")]:
        for change, _ in zip(_spoiled(case, chance), range(2), strict=False):
            failed = calcsheet.run(case, **change)
            steps = [step for step in _adoptable(failed) if step.kind != "pick"]
            for step in chance.sample(steps, min(len(steps), 4)):
                for factor in (0.1, 10):
                    name = failed.trace.method[step.key].cell(step.row)
                    settings = change | {f"adopt.{name}": _scaled(failed, step.key, factor, step.row)}
                    if _verdict(case, settings) in ("passed", "incomplete"):
                        assert calcsheet.run(case, **settings).trace.open_doubts, (case, settings)
                        rescued += 1
    assert rescued >= 15


def test_the_doubt_about_an_adopted_value_gives_both_figures():
    (doubt,) = calcsheet.run(BEAM, lang="en", **{"adopt.w": "12 mm"}).to_dict()["doubts"]
    assert "Used: 12 mm; calculated: 21.164 mm." in doubt["message"]


@pytest.mark.parametrize(
    ("name", "settings", "doubt"),
    [
        ("pump-hoses", {"l": "100 mm", "adopt.share": 0.05}, "hides-a-doubt.share"),
        ("pump-hoses", {"l": "100 mm", "l_0": "75 mm"}, "hides-a-doubt.l_0"),
        ("skid", {"N": "560 rpm", "f_share": 1, "adopt.f_max": "5 Hz"}, "hides-a-doubt.f_max"),
        ("skid", {"N": "690 rpm", "f_share": 0.8}, "adopted.f_share"),
        ("felt-roll-loads", {"adopt.F_p": "10 N"}, "far-from-calculated.F_p"),
        ("refiner-isolation", {"edition": 1985, "omega_0": "12.5 Hz", "omega": "12.5 rad/s"}, "rotor-resonance.omega"),
        ("motor-spring", {"spectrum.5.f": "9 Hz", "spectrum.5.L": "104 dB"}, "octave-total.spectrum.L"),
        ("pump-station", {"power": "1250 W"}, "power-small.power"),
        ("skid", {f"parts.1.I_{u}": "25000 kg*m^2" for u in "xyz"}, "inertia-large.parts.I_x"),
        ("fan", {"spring": "ДО-45", "p_max": "3800 kgf"}, "spring-travel.p_max"),
    ],
)
def test_a_figure_that_covers_up_trouble_is_a_doubt(name, settings, doubt):
    assert doubt in ids(calcsheet.run(example(name), **settings))


def test_a_doubt_at_an_end_of_the_tolerance_is_raised(tmp_path):
    # f_0 = 14.09 Hz, so r = 1.479 at 1250 rpm. With springs 20 % stiffer r = 1.350, which is under √2.
    given = {"M": "100 kg", "K": "784 kN/m", "N": "1250 rpm", "F_0": "100 N", "X_allow": "1 mm"}
    case = {"method": "single-mass", "given": given}
    assert calcsheet.run(case, stiffness_tolerance="5 %").verdict == "passed"
    assert ids(calcsheet.run(case, stiffness_tolerance="20 %")) == ["at-an-end.stiffness_tolerance"]
    printed = calcsheet.run(case, stiffness_tolerance="20 %", lang="en").render("html")
    assert "the mounts amplify the vibration" in printed
    swept = cli("sweep", saved(tmp_path, case), "--over", "stiffness_tolerance=5..20 %", "--points", 2, "--strict")
    assert "1 passed, 1 incomplete" in swept.out


def test_a_sweep_says_how_many_points_pass_only_by_an_answer(tmp_path):
    case = saved(tmp_path, BEAM | {"adopt": {"w": "12 mm"}, "accept": {"adopted.w": REASON}})
    # Up to 7.56 kN the calculated deflection passes too, so the points at 10 and 15 kN rest on the answer.
    swept = cli("sweep", case, "--over", "F=5..15 kN", "--points", 3)
    assert "3 passed, 0 failed; passed only by an answer to a doubt: 2" in swept.out
