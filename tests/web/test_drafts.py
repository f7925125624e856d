"""Between a case file and the form: opening and saving lose nothing, and pasted rows land in their columns."""

import json
import re
import tomllib

import pytest
from support import EXAMPLES, FAN, ROOT, cli
from support.serving import encoded

from calcsheet.packs import methods

COLUMNS = ["name", "shape", "axis", "P", "x", "y", "z"]


def opened(server, content, name="case.toml"):
    return server.post("/page/open", name=name, content=encoded(content)).json


def saved(server, work):
    return server.post("/page/case", **work).content.decode()


def comments(text):
    return [line[line.index("#") :] for line in text.splitlines() if "#" in line]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_is_saved_as_it_was_and_keeps_its_comments_when_changed(server, path):
    text = path.read_text(encoding="utf-8")
    work = opened(server, text)
    assert saved(server, work) == text

    work["draft"]["tables"]["sheet"]["author"] = "Иванов"
    changed, wanted = saved(server, work), tomllib.loads(text)
    wanted.setdefault("sheet", {})["author"] = "Иванов"
    assert tomllib.loads(changed) == wanted
    assert comments(changed) == comments(text)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_retyped_into_an_empty_form_has_its_values(server, path, tmp_path):
    for table in (ROOT / "examples").glob("*.csv"):
        (tmp_path / table.name).write_bytes(table.read_bytes())
    work = opened(server, path.read_bytes())
    work["original"] = server.post("/page/start", method=work["draft"]["method"]).json["original"]
    (tmp_path / "retyped.toml").write_text(saved(server, work), encoding="utf-8")
    assert cli("run", tmp_path / "retyped.toml", "--json").json["values"] == cli("run", path, "--json").json["values"]


@pytest.mark.parametrize("method", methods())
def test_a_template_keeps_its_comments_when_every_value_is_retyped(server, method):
    work = server.post("/page/start", method=method, example=True).json
    given = work["draft"]["tables"]["given"]
    given |= dict.fromkeys(given, "7")
    text = saved(server, work)
    assert text != work["original"] and comments(text) == comments(work["original"])


def test_a_bare_number_takes_the_unit_beside_it_and_another_unit_stays(server):
    work = opened(server, FAN.read_bytes())
    work["draft"]["tables"]["given"] |= {"eps": "0,3", "P_rot": '"5 kN"', "speeds": "400; 16 Hz"}
    given = tomllib.loads(saved(server, work))["given"]
    assert (given["eps"], given["P_rot"], given["speeds"]) == ("0,3 мм", "5 kN", ["400 об/мин", "16 Hz"])


def test_a_row_keeps_its_comment_when_the_one_above_is_deleted(server):
    work = opened(server, FAN.read_text(encoding="utf-8").replace('"470 кгс"', '"470 кгс"  # by the drawing'))
    del work["draft"]["rows"]["parts"][0]
    text = saved(server, work)
    assert [part["name"] for part in tomllib.loads(text)["parts"]] == ["Электродвигатель", "Рама", "Шкив"]
    assert '"470 кгс"  # by the drawing' in text


def pasted(server, text, start="name"):
    return server.post(
        "/page/rows", method="machine-springs", collection="parts", columns=COLUMNS, start=start, text=text
    )


@pytest.mark.parametrize(
    ("text", "start", "rows"),
    [
        ("1670\t10,0\r\n360\t\r\n", "P", [{"P": "1670", "x": "10,0"}, {"P": "360", "x": ""}]),
        ("Вал\tцилиндр\tx\n", "name", [{"name": "Вал", "shape": "cylinder", "axis": "x"}]),
        ("x, mm\tP (kN)\tНазвание\n5\t2\tFan\n", "z", [{"x": "5 mm", "P": "2 kN", "name": "Fan"}]),
        ("a\tbox\t\t470\n", "name", [{"name": "a", "shape": "box", "axis": "", "P": "470"}]),
        ("Х, мм\tY0\tр, кг\n1\t2\t3\n", "name", [{"x": "1 мм", "y": "2", "P": "3 кг"}]),
        ("A\tточка\t\t5\n", "name", [{"name": "A", "shape": "point", "axis": "", "P": "5"}]),
        ("x\ny\n", "axis", [{"axis": "x"}, {"axis": "y"}]),
        ("х₀\tx\t\n1\t2\t\n", "name", [{"x": "1", "dx": "2"}]),
        (
            "Название\tФорма\tP, кН\tx0, мм\ty0, мм\tz0, мм\nВал\tточка\t2\t3\t4\t5\n",
            "name",
            [{"name": "Вал", "shape": "point", "P": "2 кН", "x": "3 мм", "y": "4 мм", "z": "5 мм"}],
        ),
        (
            "Ось цилиндра\tP\tx0\ty0\tz0\tr\th\ta\tb\tc\n" + "\t".join("y123456789"),
            "name",
            [dict(zip(["axis", *"Pxyzr", "length", *"abc"], "y123456789", strict=True))],
        ),
    ],
)
def test_pasted_rows_go_by_their_headings_or_from_the_cursor(server, text, start, rows):
    assert pasted(server, text, start).json == {"rows": rows}


def test_no_pasted_cell_is_dropped(server):
    assert pasted(server, "1\t2\t3\n", "y").codes == ["pasted-too-wide"]
    assert pasted(server, "P\tx\tcolour\n1\t2\tred\n").codes == ["pasted-unknown-heading"]
    assert pasted(server, "Название\tМасса\tЦвет\t2024\nВал\t1\t2\t3\n").codes == ["pasted-unknown-heading"]
    assert pasted(server, "P\tP, kN\n1\t2\n").codes == ["pasted-heading-twice"]


@pytest.mark.parametrize("text", ["Масса, кг\tX, мм\tЦвет\n1\t2\t3\n", "Масса, кг\tЦвет\n1\t2\n"])
def test_all_unknown_headings_are_refused_at_once_with_those_that_will_do(server, text):
    [problem] = pasted(server, text, "P").json["problems"]
    refused, accepted = problem["message"].split("\n")
    assert re.findall('"(.*?)"', refused) == ["Масса, кг", "Цвет"]
    for column, choices in zip(COLUMNS, accepted.split("; "), strict=True):
        rows = [pasted(server, f"{name}\n7\n").json["rows"] for name in re.findall('"(.*?)"', choices)]
        assert rows and all(each == [{column: "7"}] for each in rows), choices


def test_a_heading_in_another_case_is_not_guessed_between_two_columns(server):
    def paste(text):
        return server.post("/page/rows", method="", collection="t", columns=["ab", "AB", "c"], start="ab", text=text)

    assert paste("C\tAB\n1\t2\n").json == {"rows": [{"c": "1", "AB": "2"}]}
    assert paste("C\tAb\n1\t2\n").codes == ["pasted-unknown-heading"]


def test_a_value_is_taken_as_a_message_spells_it_but_not_another_fields(server):
    work = opened(server, FAN.read_bytes())
    typed = {"eps": 'eps = "0,3 мм"', "P_rot": "«5 kN»", "speeds": 'speeds = ["400 rpm", "16 Hz"]', "h": "r = 5"}
    work["draft"]["tables"]["given"] |= typed
    given = tomllib.loads(saved(server, work))["given"]
    assert [given[key] for key in typed] == ["0,3 мм", "5 kN", ["400 rpm", "16 Hz"], "r = 5"]


def test_a_file_that_holds_no_case_is_called_what_it_is(server):
    work = opened(server, FAN.read_bytes())
    review = server.post("/page/sheet", **work, format="pdf", review=True).content
    for name, content, code in [
        ("fan-check (1).pdf", review, "opened-a-review"),
        ("renamed.pdf", review, "opened-a-pdf-without-case"),
        ("fan.docx", server.post("/page/sheet", **work, format="docx").content, "opened-a-document"),
        ("fans.CSV", "name;P\n", "opened-a-table"),
    ]:
        assert [problem["code"] for problem in opened(server, content, name)["problems"]] == [code]


def test_a_table_tells_its_progress_and_gives_the_commands_results(server, tmp_path):
    case, table = ROOT / "examples" / "assignment.toml", ROOT / "examples" / "assignments.csv"
    answer = server.post(
        "/page/batch", **opened(server, case.read_bytes()), table=encoded(table.read_bytes()), file="a.csv"
    )
    *progress, last = map(json.loads, answer.content.splitlines())
    assert progress[0]["done"] == 0 and progress[-1]["done"] == progress[-1]["total"] == len(last["verdicts"])
    cli("batch", case, table, "-o", tmp_path / "answers.csv")
    assert last["files"]["csv"] == encoded((tmp_path / "answers.csv").read_bytes())
