"""The four verdicts of a batch and a sweep, and their problems as data in both languages."""

import re

import openpyxl
import pytest
from support import FAN, cli, example
from support.tables import batch, read_csv

MOTOR = example("motor-spring")
STATION = example("pump-station")
"""It lacks the frame's frequency, so one binding check is not made."""
OWN = '[[formulas]]\nequation = "y = 2*x"\n[[checks]]\ncondition = "y < 5"\nadvisory = {}'


def own_case(folder, *, advisory):
    path = folder / "own.toml"
    path.write_text(OWN.format(str(advisory).lower()))
    return path


@pytest.mark.parametrize(
    ("advisory", "verdicts", "tally", "statuses"),
    [
        (False, ["passed", "failed"], "1 passed, 1 failed", (1, 1, 0, 0)),
        (True, ["unchecked", "unchecked"], "2 worked, with no check made", (0, 1, 0, 1)),
    ],
)
def test_advice_alone_passes_nothing(advisory, verdicts, tally, statuses, tmp_path):
    case = own_case(tmp_path, advisory=advisory)
    rows = [batch(case, tmp_path, "x\n1\n3", "-o", tmp_path / "rows.csv", *flag) for flag in ((), ["--strict"])]
    over = ("--over", "x=1;3", "-o", tmp_path / "points.xlsx")
    points = [cli("sweep", case, *over, *flag) for flag in ((), ["--strict"])]
    assert tuple(finished.status for finished in (*rows, *points)) == statuses
    assert f"2 rows: {tally}" in rows[0].out and f"2 points: {tally}" in points[0].out
    assert [row["verdict"] for row in read_csv(tmp_path / "rows.csv")] == verdicts
    assert [row[-1] for row in openpyxl.load_workbook(tmp_path / "points.xlsx").active.values] == ["verdict", *verdicts]


def test_a_rows_warnings_stand_in_the_written_table(tmp_path):
    batch(example("fan"), tmp_path, "name;p_max [kgf];spring\nA;;ДО-45\nB;3800;ДО-45", "-o", tmp_path / "out.csv")
    first, second = (row["warnings"] for row in read_csv(tmp_path / "out.csv"))
    assert (first, "p_max replaces the calculated one" in second) == ("", True)


def test_a_table_given_as_a_case_points_to_batch():
    finished = cli("run", example("fan").with_name("assignments.csv"))
    assert (finished.status, finished.err.count("\n"), "`calcsheet batch" in finished.err) == (2, 1, True)


def test_a_check_that_is_not_made_leaves_a_case_incomplete(tmp_path):
    printed = batch(STATION, tmp_path, "name;sheet.code\nA;1")
    assert printed.status == 0 and "1 row: 0 passed, 1 incomplete, 0 failed" in printed.out
    assert re.search(r"^A .* incomplete .* frame-z", printed.out, re.MULTILINE)
    strict = batch(STATION, tmp_path, "name;sheet.code\nA;1", "--strict", "--json")
    (row,) = strict.json["rows"]
    assert (strict.status, row["passed"], row["verdict"]) == (1, True, "incomplete")
    swept = cli("sweep", STATION, "--over", "rotors.1.e=70;75 um", "--strict")
    assert swept.status == 1 and re.search(r"incomplete; not made: .*; frame-z", swept.out)


def codes_and_keys(problems):
    return [(problem["code"], problem["key"]) for problem in problems]


def test_all_the_faults_of_a_heading_come_at_once(tmp_path):
    finished = batch(MOTOR, tmp_path, "Mass, kg;M, m;n;n;sheet.colour\n1;1;4;4;red", "--show", "f0", "--json")
    assert finished.status == 2
    assert [problem["key"] for problem in finished.json["problems"]] == ["Mass", "M", "n", "sheet.colour", "f0"]


def test_all_the_faults_of_a_row_come_at_once(tmp_path):
    table = "M, kg;n;k\n-5;много;1,2\n#ДЕЛ/0!;4;1 m;stray\n100;4;1,2"
    first, second, sound = batch(MOTOR, tmp_path, table, "--json").json["rows"]
    assert {problem["key"] for problem in first["problems"]} == {"M", "n"}
    assert codes_and_keys(second["problems"])[:2] == [("row-cell-under-no-heading", None), ("cell-error", "M")]
    assert second["problems"][2]["key"] == "k"
    assert first["error"] == " ".join(problem["message"] for problem in first["problems"])
    assert sound["problems"] == []


def test_all_the_faults_of_a_sweep_come_at_once():
    finished = cli("sweep", FAN, "--over", "Nn=1..2 rpm", "--over", "h=1..2 kg", "--show", "dl_", "--json")
    assert list(dict.fromkeys(problem["key"] for problem in finished.json["problems"])) == ["Nn", "h", "dl_"]


def test_a_doubt_about_a_value_is_passed_on(tmp_path):
    finished = batch(MOTOR, tmp_path, "name;M, kg\nA;100\nB;90,500", "--json")
    assert [codes_and_keys(row["warnings"]) for row in finished.json["rows"]] == [[], [("cell-maybe-thousands", "M")]]
    assert [warning["message"][:12] for warning in finished.json["warnings"]] == ["row 3 (B): M"]
    (refused,) = batch(MOTOR, tmp_path, "M, kg;n\n90,500;0", "--json").json["rows"]
    assert (refused["verdict"], refused["warnings"][0]["key"]) == (None, "M")
    finished = cli("sweep", MOTOR, "--over", "M=90,500..100 kg", "--points", 2, "--json")
    assert codes_and_keys(finished.json["warnings"]) == [("comma", "M")]


def test_in_russian_only_the_sentences_change(tmp_path, monkeypatch):
    table = "name;N, об/мин;eps, мм\nА;420;0,2\nБ;975;90\nВ;-1;0,2\nГ;;\n"
    english = batch(FAN, tmp_path, table, "--json", "-o", tmp_path / "en.csv")
    monkeypatch.setenv("CALCSHEET_LANG", "ru")
    russian = batch(FAN, tmp_path, table, "--json", "-o", tmp_path / "ru.csv")
    assert russian.out.isascii()
    for ours, theirs in zip(russian.json["rows"], english.json["rows"], strict=True):
        assert all(ours[name] == theirs[name] for name in ("values", "verdict", "passed", "not_made"))
        assert codes_and_keys(ours["problems"]) == codes_and_keys(theirs["problems"])
    rows = read_csv(tmp_path / "ru.csv")
    assert list(rows[0]) == list(read_csv(tmp_path / "en.csv")[0])
    assert rows[2]["error"] == russian.json["rows"][2]["error"] and "больше 0" in rows[2]["error"]

    printed = batch(FAN, tmp_path, table)
    swept = cli("sweep", FAN, "--over", "N=1..900 rpm", "--points", 5)
    assert "4 строки: " in printed.out and "строка 4 (В): " in printed.err and "5 точек: " in swept.out
    helps = [cli(command, "--help") for command in ("batch", "sweep")]
    for finished in (printed, swept, *helps):
        sentences = (finished.out + finished.err).replace("row-gives-no-value", "")  # a doubt's id is not translated
        assert not re.search(r"\b(the|is|of|to|row|answer|passed|fails|failed|verdict)\b", sentences)
