"""A PDF sheet serves as a case file."""

import io
from pathlib import Path

import pytest
from pypdf import PdfReader, PdfWriter
from support import cli
from support.cases import RED_SQUARE, SPRING

import calcsheet
from calcsheet.case.storage import stored
from calcsheet.results import enclosures

RELEASED = Path(__file__).parents[1] / "release" / "0.1.0" / "sheets"


def pdf_with(path, case, record=b'{"version": "0.1.0", "find": []}'):
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    writer.add_attachment("case.toml", case.encode())
    writer.add_attachment("calcsheet.json", record)
    writer.write(path)
    return path


def test_a_sheet_is_made_again_from_itself_with_its_sketch_and_its_keys_to_find(tmp_path):
    sketch = tmp_path / "drawing.svg"
    sketch.write_bytes(RED_SQUARE)
    first = calcsheet.run(SPRING, find="m", k="2 kN/m", **{"sheet.sketch": str(sketch)}).save(tmp_path / "a.pdf")
    sketch.unlink()
    assert cli("run", first, "-o", tmp_path / "b.pdf").status == 0
    assert (tmp_path / "b.pdf").read_bytes() == first.read_bytes()


def test_a_released_sheet_is_run_and_designed_from():
    assert calcsheet.run(RELEASED / "target.pdf")["K_z"].magnitude == pytest.approx(237.9, abs=0.05)
    assert cli("run", RELEASED / "fan.pdf", "--json").json["values"]["dL"]["value"] == pytest.approx(22.17, abs=0.005)
    assert "ДО-45" in cli("design", RELEASED / "fan.pdf", "--top", "3").out


def test_a_released_sheet_is_checked_against_claims():
    assert cli("check", RELEASED / "own-formulas.pdf", "--set", "claimed.k=3354 N/m").status == 0
    assert cli("check", RELEASED / "own-formulas.pdf", "--set", "claimed.k=4354 N/m").status == 1


def test_a_value_given_for_the_key_to_find_is_not_forgotten(tmp_path):
    case = '[given]\nb = 6\n[[formulas]]\nequation = "b = 2*a"'
    path = pdf_with(tmp_path / "solved.pdf", case, b'{"version": "0.1.0", "find": ["a"]}')
    assert calcsheet.run(path)["a"].magnitude == 3
    assert calcsheet.run(path, a=5, b=None)["b"].magnitude == 10


@pytest.mark.parametrize("command", ["run", "check", "audit"])
def test_the_output_never_replaces_the_sheet_that_is_read(command, tmp_path, monkeypatch):
    content = (RELEASED / "own-formulas.pdf").read_bytes()
    (tmp_path / "signed.pdf").write_bytes(content)
    monkeypatch.chdir(tmp_path)
    with pytest.raises(calcsheet.CalcsheetError, match=r"signed-2\.pdf"):
        stored.refuse_to_replace(tmp_path / "signed.pdf", [Path("signed.pdf")])
    assert cli(command, tmp_path / "signed.pdf", "-o", "signed.pdf").status == 2
    assert (tmp_path / "signed.pdf").read_bytes() == content


def test_an_enclosed_case_cannot_name_a_file_of_this_machine(tmp_path):
    (tmp_path / "private.svg").write_bytes(RED_SQUARE)
    case = '[sheet]\nsketch = "private.svg"\n[given]\na = 1\n[[formulas]]\nequation = "b = 2*a"'
    sheet = calcsheet.run(pdf_with(tmp_path / "theirs.pdf", case))
    assert "sketch.svg" not in PdfReader(io.BytesIO(sheet.render("pdf"))).attachments


def test_one_more_named_file_is_enclosed_fingerprinted_and_found_again(tmp_path, monkeypatch):
    named_files = (stored.SKETCH, stored.NamedFile("sheet", "code"))
    monkeypatch.setattr(stored, "NAMED_FILES", named_files)
    monkeypatch.setattr(enclosures, "NAMED_FILES", named_files)
    (tmp_path / "Mine.CSV").write_bytes(b"name\nA")
    enclosed = enclosures.enclosures(calcsheet.run(SPRING, **{"sheet.code": str(tmp_path / "Mine.CSV")}).trace)
    case = stored.enclosed_case(enclosed.files, tmp_path / "sheet.pdf")
    assert case.folder.read(case.data["sheet"]["code"], 100) == b"name\nA"
    assert enclosures.imprint({**enclosed.files, "code.csv": b"name\nB"}, calcsheet.__version__) != enclosed.imprint
