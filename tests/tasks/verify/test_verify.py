"""`calcsheet verify`: a sheet proves that it is what its case gives."""

import io
import json
import re
import subprocess
import sys
import tomllib

import pytest
from msgspec import structs
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from support import FAN, cli, tool
from support.cases import RED_SQUARE, SPRING
from support.editing import LEFT_MARGIN
from support.looking import page_texts, written
from typer.testing import CliRunner

import calcsheet
from calcsheet.cli import app
from calcsheet.messages import CalcsheetError
from calcsheet.reports.layout import lay_out
from calcsheet.results import enclosures as proof
from calcsheet.tasks.verify.verification import verify


def command(path, *options):
    result = CliRunner().invoke(app, ["verify", str(path), *options], catch_exceptions=False)
    return result.exit_code, result.output


def resaved(source, path, change=lambda writer: None):
    writer = PdfWriter(clone_from=source)
    change(writer)
    writer.write(path)
    return path


@pytest.fixture(scope="module")
def fan(tmp_path_factory):
    return calcsheet.run(FAN, eps="0.25 mm").save(tmp_path_factory.mktemp("sheet") / "fan.pdf")


def test_another_process_writes_the_same_bytes(fan, tmp_path):
    script = f"import calcsheet; calcsheet.run({str(FAN)!r}, eps='0.25 mm').save('again.pdf')"
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
    assert (tmp_path / "again.pdf").read_bytes() == fan.read_bytes()


def test_the_pdf_holds_its_case_and_each_page_its_fingerprint(fan):
    assert tomllib.loads(PdfReader(fan).attachments["case.toml"][0].decode())["given"]["eps"] == "0.25 mm"
    ours, others = (
        {re.search(r"Calcsheet \S+ / (\S{14})", page)[1] for page in page_texts(pdf)}
        for pdf in (fan.read_bytes(), calcsheet.run(FAN).render("pdf"))
    )
    assert len(ours) == len(others) == 1
    assert ours != others


def test_an_untouched_sheet_is_unaltered(fan):
    status, output = command(fan)
    assert (status, "Unaltered" in output) == (0, True)


def test_a_stamped_copy_agrees_and_the_stamp_is_named(fan, tmp_path):
    stamp = FreeText(text="Approved", rect=LEFT_MARGIN)
    status, output = command(resaved(fan, tmp_path / "copy.pdf", lambda writer: writer.add_annotation(1, stamp)))
    assert status == 0
    assert "Page 2: a comment, a stamp or a signature (FreeText) lies in free space" in output


def test_an_edited_figure_is_found_with_its_page_and_line(fan, tmp_path):
    def swap_two_glyphs(writer):
        content = writer.pages[2].get_contents()
        runs = [operands[0] for operands, operator in content.operations if operator == b"TJ"]
        early = runs[len(runs) // 2]
        early[:] = next(run for run in runs[len(runs) // 2 :] if run != early)
        writer.pages[2].replace_contents(content)

    status, output = command(resaved(fan, tmp_path / "edited.pdf", swap_two_glyphs))
    assert status == 1
    assert set(re.findall(r"Page (\d+), line \d+", output)) == {"3"}


def test_a_removed_page_is_found(fan, tmp_path):
    count = len(PdfReader(fan).pages)
    path = resaved(fan, tmp_path / "short.pdf", lambda writer: writer.remove_page(count - 1))
    status, output = command(path, "--json")
    assert (status, [each["page"] for each in json.loads(output)["differences"]]) == (1, [count])


def test_pages_of_one_case_with_another_inside_differ(tmp_path):
    light, heavy = (lay_out(calcsheet.run(SPRING, m=mass).trace) for mass in ("20 kg", "30 kg"))
    forged = structs.replace(light, attachments=heavy.attachments, imprint=heavy.imprint)
    (tmp_path / "forged.pdf").write_bytes(written(forged, "pdf"))
    status, output = command(tmp_path / "forged.pdf")
    assert status == 1
    assert "By its case, the design fails" in output


def test_another_version_is_named(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(proof, "__version__", "0.0.9")
        calcsheet.run(SPRING).save(tmp_path / "old.pdf")
    status, output = command(tmp_path / "old.pdf")
    assert status == 0
    assert "Calcsheet 0.0.9 made it" in output


@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_a_solved_sheet_with_a_sketch_needs_no_other_file(engine, tmp_path):
    if engine == "latex":
        tool("pdflatex")
    sketch = tmp_path / "private name.svg"
    sketch.write_bytes(RED_SQUARE)
    sheet = calcsheet.run(SPRING, find="m", k="2 kN/m", **{"sheet.sketch": str(sketch)})
    path = sheet.save(tmp_path / "sheet.pdf", engine=engine)
    sketch.unlink()
    assert verify(path).identical
    assert b"private" not in PdfReader(path).attachments["case.toml"][0]


def blank_pdf(**attachments):
    writer, result = PdfWriter(), io.BytesIO()
    writer.add_blank_page(100, 100)
    for name, content in attachments.items():
        writer.add_attachment(name, content)
    writer.write(result)
    return result.getvalue()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "cannot be read as a PDF"),
        (b"%PDF-1.7 and no more", "cannot be read as a PDF"),
        (blank_pdf(), "holds no case"),
        (blank_pdf(**{"case.toml": b"", "calcsheet.json": b"[1]"}), "is damaged"),
    ],
    ids=["empty", "cut short", "not ours", "damaged record"],
)
def test_a_file_that_is_not_a_sheet_is_refused(content, message, tmp_path):
    (tmp_path / "other.pdf").write_bytes(content)
    with pytest.raises(CalcsheetError, match=message):
        verify(tmp_path / "other.pdf")


def test_a_damaged_case_on_a_page_that_is_not_its_own_is_an_alteration(tmp_path):
    path = tmp_path / "other.pdf"
    path.write_bytes(blank_pdf(**{"case.toml": b"=", "calcsheet.json": b'{"version": "9", "find": []}'}))
    finished = cli("verify", path, "--json")
    assert (finished.status, finished.json["design_passed"]) == (1, False)
    assert verify(path).evidence.alterations
