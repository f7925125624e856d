"""`verify` tells of a sheet's doubts, and finds an answer or a doubt that was altered."""

import hashlib
import json

import pytest
from msgspec import structs
from pypdf import PdfReader
from support import cli, editing
from support.cases import IN_DOUBT
from support.editing import edited, place_of
from support.looking import written

import calcsheet
from calcsheet.reports.document import Paragraph
from calcsheet.reports.layout import lay_out
from calcsheet.results import enclosures
from calcsheet.results.trace import Trace
from calcsheet.tasks.verify.verification import verify

CASE = IN_DOUBT | {"accept": {"comma.k": "Measured"}}


@pytest.fixture(scope="module", params=[calcsheet.__version__, "0.9.0"])
def sheet(request, tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(enclosures, "__version__", request.param)
        return calcsheet.run(CASE).save(tmp_path_factory.mktemp("doubts") / "sheet.pdf")


def test_open_and_answered_doubts_are_told(sheet):
    found = cli("verify", sheet, "--json").json
    assert (found["agrees"], found["verdict"], found["new_doubts"]) == (True, "incomplete", [])
    assert {each["id"]: each["accepted"] for each in found["doubts"]} == {"comma.k": "Measured", "adopted.x": None}
    told = " ".join(cli("verify", sheet).out.split())
    for wanted in ("a doubt is open", "Open doubt adopted.x", "Answered doubt comma.k", "Answer: Measured"):
        assert wanted in told


def with_other_results(writer, source, doubts):
    """The digest is written anew too."""
    files = PdfReader(source).attachments
    results = json.dumps(json.loads(files["results.json"][0]) | {"doubts": doubts}).encode()
    digests = json.loads(files["verify.json"][0]) | {"results": hashlib.sha256(results).hexdigest()}
    editing.enclose(writer, "results.json", lambda _: results)
    editing.enclose(writer, "verify.json", lambda _: json.dumps(digests).encode())


EDITS = {
    "answer covered": lambda w, source: editing.draw(w, editing.filled(place_of(source, "Measured"))),
    "doubt covered": lambda w, source: editing.draw(w, editing.filled(place_of(source, "replaces the"))),
    "answer in the case": lambda w, _: editing.enclose(w, "case.toml", lambda old: old.replace(b"Measured", b"Fine")),
    "answer in the results": lambda w, source: with_other_results(w, source, {"comma.k": "Fine", "adopted.x": "Fine"}),
}


@pytest.mark.parametrize("name", EDITS)
def test_an_edit_of_a_doubt_is_an_alteration(name, sheet, tmp_path):
    assert verify(edited(sheet, tmp_path / "edited.pdf", lambda w: EDITS[name](w, sheet))).finding == "altered"


def test_a_sheet_written_without_its_doubts_is_altered(tmp_path):
    document = lay_out(calcsheet.run(CASE).trace)
    blocks = tuple(each for each in document.blocks if not (isinstance(each, Paragraph) and each.label == "1."))
    (tmp_path / "forged.pdf").write_bytes(written(structs.replace(document, blocks=blocks), "pdf"))
    assert verify(tmp_path / "forged.pdf").finding == "altered"


def test_a_sheet_from_before_doubts_is_unaltered_and_its_new_doubts_are_told(tmp_path):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(enclosures, "__version__", "0.2.1")
        patch.setattr(Trace, "doubts", ())
        old = calcsheet.run(IN_DOUBT).save(tmp_path / "old.pdf")
    finished = cli("verify", old, "--json")
    found = finished.json
    assert (finished.status, found["finding"]) == (0, "unaltered")
    assert (found["issued_verdict"], found["verdict"]) == ("passed", "incomplete")
    assert sorted(found["new_doubts"]) == ["adopted.x", "comma.k"]
    assert 'The sheet says "passed", and this version says "incomplete"' in cli("verify", old).out
