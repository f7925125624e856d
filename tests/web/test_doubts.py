"""The page shows each doubt once, and an answer to it goes wherever the case goes."""

import io
import json
import tomllib

import pytest
from pypdf import PdfReader
from support import FAN, cli
from support.serving import encoded

DOUBT = "value-unusual.eps"
ANSWER = 'Measured on site, report "14-25" # 2.'


@pytest.fixture
def work(server):
    """The fan, with an eccentricity far below the usual ones."""
    opened = server.post("/page/open", name="fan.toml", content=encoded(FAN.read_bytes())).json
    opened["draft"]["tables"]["given"]["eps"] = "0.00002"
    return opened


def test_a_doubt_is_no_warning_and_the_verdict_counts_it(server, work):
    view = server.post("/page/view?lang=en", **work).json
    assert [(doubt["id"], doubt["key"], doubt["answer"]) for doubt in view["doubts"]] == [(DOUBT, "eps", None)]
    assert view["warnings"] == []
    assert view["verdict"]["tone"] == "incomplete" and "open doubts: 1" in view["verdict"]["text"]


def test_an_answer_is_saved_opened_and_printed(server, work, tmp_path):
    work["draft"]["tables"]["accept"][DOUBT] = ANSWER
    assert server.post("/page/view", **work).json["verdict"]["tone"] == "passed"
    text = server.post("/page/case", **work).content
    assert tomllib.loads(text.decode())["accept"] == {DOUBT: ANSWER}
    pdf = server.post("/page/sheet", **work, format="pdf").content
    assert "14-25" in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
    for name, content in [("fan.toml", text), ("fan.pdf", pdf)]:
        again = server.post("/page/open", name=name, content=encoded(content)).json
        assert again["draft"]["tables"]["accept"] == {DOUBT: ANSWER}

    again["draft"]["tables"]["accept"] = {}
    (tmp_path / "open.toml").write_bytes(server.post("/page/case", **again).content)
    assert cli("run", tmp_path / "open.toml", "--json").json["verdict"] == "incomplete"


def test_an_answer_under_a_dotted_key_is_changed_in_place(server):
    text = FAN.read_text(encoding="utf-8") + f'\n[accept]\n{DOUBT} = "Old"  # by phone\n'
    work = server.post("/page/open", name="fan.toml", content=encoded(text)).json
    work["draft"]["tables"]["accept"][DOUBT] = "New"
    assert server.post("/page/case", **work).content.decode() == text.replace('"Old"', '"New"')


def test_the_review_of_claimed_figures_shows_the_doubt(server, work):
    work["draft"]["tables"]["claimed"] = {"P": "2525"}
    view = server.post("/page/view?lang=en", **work, review=True).json
    assert [doubt["id"] for doubt in view["doubts"]] == [DOUBT] and view["warnings"] == []
    assert view["verdict"]["tone"] == "incomplete" and "open doubts: 1" in view["verdict"]["text"]


def test_each_option_has_its_doubts(server, work):
    answer = server.post("/page/design?lang=en", **work).json
    assert len(answer["doubts"]) == len(answer["settings"]) > 1
    assert all(DOUBT in [doubt["id"] for doubt in doubts] for doubts in answer["doubts"])
    assert not any("usual range" in note for note in answer["notes"])


def test_a_chart_tells_a_doubt_once(server, work):
    ends = {"from": "400", "to": "600"}
    answer = server.post("/page/chart?lang=en", **work, **ends, over="P_rot", show="f_z").json
    assert [doubt["id"] for doubt in answer["doubts"]] == [DOUBT]
    assert not any("usual range" in note for note in answer["notes"])


def test_a_row_of_a_table_has_its_own_doubts_and_answers(server, work):
    table = f"name\teps, mm\taccept.{DOUBT}\nA\t0.2\t\nB\t0.00002\t\nC\t0.00002\tBalanced\n"
    lines = server.post("/page/batch?lang=en", **work, table=encoded(table), file="t.csv").content.splitlines()
    answer = json.loads(lines[-1])
    assert answer["verdicts"] == ["passed", "incomplete", "passed"]
    assert [[doubt["answer"] for doubt in row["doubts"]] for row in answer["reasons"]] == [[], [None], ["Balanced"]]
    assert not any("usual range" in note for note in answer["notes"])
