"""The kind of rule that docs/packs.md adds in one file works in every command, with no other change."""

import re
import runpy
import tomllib
from dataclasses import replace

import pytest
import sympy
from support import ROOT, cli
from support.manual import blocks

import calcsheet
from calcsheet.packs import methods

CASE = 'method = "tresca"\n[given]\ns_x = "40 MPa"\ns_y = "-0.03 GPa"\ns_z = "100 MPa"\nR = "160 MPa"\n'


@pytest.fixture
def pack(tmp_path, monkeypatch):
    files = {name: content for name, _, content in blocks(ROOT / "docs" / "packs.md")}
    (tmp_path / "tresca_pack.py").write_text(files["tresca_pack.py"], encoding="utf-8")
    (tmp_path / "case.toml").write_text(CASE, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    pack = runpy.run_path("tresca_pack.py")
    monkeypatch.setitem(methods(), "tresca", *pack["METHODS"])
    return pack


pytestmark = pytest.mark.usefixtures("pack")


def test_forwards():
    sheet = calcsheet.run("case.toml")
    assert [sheet[key].magnitude for key in ("s_1", "s_2", "s_3", "s_eq")] == pytest.approx([100, 40, -30, 130])
    assert (sheet.verdict, calcsheet.run("case.toml", s_x="140 MPa").verdict) == ("passed", "failed")


def test_a_missing_input_is_asked_for():
    with pytest.raises(calcsheet.CalcsheetError, match="s_y"):
        calcsheet.run("case.toml", s_y=None)


def test_backwards():
    assert calcsheet.run("case.toml", find="s_z", s_eq="150 MPa")["s_z"].magnitude == pytest.approx(120)


def test_in_a_sweep():
    finished = cli("sweep", "case.toml", "--over", "s_x=-100..200 MPa", "--points", "4", "--show", "s_eq", "--json")
    rows = finished.json["points"]
    assert [row["values"]["s_eq"]["value"] for row in rows] == pytest.approx([200, 130, 130, 230])
    assert [row["passed"] for row in rows] == [False, True, True, False]


@pytest.mark.parametrize(("lang", "words"), [("ru", "по убыванию"), ("en", "in descending order")])
def test_to_a_sheet(lang, words):
    sheet = calcsheet.run("case.toml", lang=lang)
    assert all(words in sheet.render(format) and "130" in sheet.render(format) for format in ("html", "tex"))


def test_its_pdf_is_verified():
    assert cli("run", "case.toml", "-o", "sheet.pdf", "-o", "sheet.docx").status == 0
    assert cli("verify", "sheet.pdf").status == 0


def test_a_checker_finds_the_slip_at_its_step():
    claims = ["--set", "claimed.s_3=40 MPa", "--set", "claimed.s_eq=60 MPa"]
    findings = cli("check", "case.toml", *claims, "--json").json["claims"]
    assert {key: each["verdict"] for key, each in findings.items()} == {"s_3": "wrong", "s_eq": "carried"}


def test_without_arithmetic_the_expression_is_numerical_until_its_results_are_adopted():
    numerical = calcsheet.run("case.toml").expr("s_eq")
    assert float(numerical.subs({"s_x": 1, "s_y": 5, "s_z": 2})) == pytest.approx(4)
    adopted = calcsheet.run(tomllib.loads(CASE) | {"adopt": {"s_1": "100 MPa", "s_3": "-30 MPa"}})
    assert adopted.expr("s_eq") == sympy.Symbol("s_1") - sympy.Symbol("s_3")


def test_with_arithmetic_there_is_one(pack):
    class Explained(pack["Ranked"]):
        def bind(self, scope):
            texts = {"s_1": "max(s_x, s_y, s_z)", "s_3": "min(s_x, s_y, s_z)"}
            return [replace(each, arithmetic=lambda _, key=each.key: texts.get(key)) for each in super().bind(scope)]

    (section,) = pack["TRESCA"].sections
    ranked, *others = section.items
    section = replace(section, items=[Explained(ranked.id, ranked.keys, ranked.among), *others])
    methods()["tresca"] = replace(pack["TRESCA"], sections=[section])
    sheet = calcsheet.run("case.toml")
    assert sheet.expr("s_eq").subs({"s_x": 1, "s_y": 5, "s_z": 2}) == 4
    assert re.search(r"max\D*40\D*30\D*100", sheet.render("tex"))


def test_arithmetic_that_does_not_give_the_result_never_reaches_a_sheet(pack):
    class Misexplained(pack["Ranked"]):
        def bind(self, scope):
            return [replace(each, arithmetic=lambda _: "s_x") for each in super().bind(scope)]

    (section,) = pack["TRESCA"].sections
    ranked, *others = section.items
    section = replace(section, items=[Misexplained(ranked.id, ranked.keys, ranked.among), *others])
    methods()["tresca"] = replace(pack["TRESCA"], sections=[section])
    with pytest.raises(calcsheet.CalcsheetError, match=r"tresca\.order gives 40, and the rule itself s_1 = 100"):
        calcsheet.run("case.toml")
