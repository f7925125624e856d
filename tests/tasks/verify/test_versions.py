"""A sheet of another version is never called altered for that."""

from dataclasses import replace
from pathlib import Path

import pytest
from support import cli, editing
from support.cases import SPRING
from support.editing import edited, place_of

import calcsheet
from calcsheet.messages import CalcsheetError
from calcsheet.reports.page import model
from calcsheet.reports.pdf import build, digests
from calcsheet.results import enclosures
from calcsheet.tasks.verify import verification
from calcsheet.tasks.verify.verification import verify

RELEASED = Path(__file__).parents[2] / "release" / "0.1.0" / "sheets"


@pytest.fixture(scope="module")
def other(tmp_path_factory):
    """From a version with another layout."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(enclosures, "__version__", "0.9.0")
        patch.setattr(model, "BODY_SIZE", 12)
        return calcsheet.run(SPRING, m="20 kg").save(tmp_path_factory.mktemp("other") / "other.pdf")


def today_reads_cases(monkeypatch, change):
    """As a version would whose formulas or checks are not those that made the sheet."""
    enclosed_case = verification.enclosed_case

    def changed(files, path):
        stored = enclosed_case(files, path)
        return replace(stored, data=change(stored.data))

    monkeypatch.setattr(verification, "enclosed_case", changed)


def test_another_layout_verifies_by_its_digests_and_results(other):
    finished = cli("verify", other, "--json")
    found = finished.json
    assert (finished.status, found["finding"], found["compared"]) == (0, "unaltered", ["digests", "results"])
    assert (found["version"], found["figures_compared"], found["verdict"]) == ("0.9.0", 5, "passed")


def test_a_changed_drawing_needs_no_new_version(tmp_path):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(digests, "build", lambda: "an earlier build")
        patch.setattr(model, "TABLE_SIZE", 8)
        path = calcsheet.run(SPRING).save(tmp_path / "earlier.pdf")
    assert (verify(path).finding, verify(path).evidence.compared) == ("unaltered", ("digests", "results"))
    assert "Another build of this version" in cli("verify", path).out
    covered = editing.filled(place_of(path, "580"))
    assert verify(edited(path, tmp_path / "edited.pdf", lambda w: editing.draw(w, covered))).finding == "altered"


def test_any_edit_of_the_source_makes_another_build(tmp_path, monkeypatch):
    monkeypatch.setattr(build, "_folder_of", lambda _: tmp_path)
    builds = []
    for source in (b"width = 0.35\n", b"width = 0.35\r\n", b"width = 0.45\n"):
        (tmp_path / "chart.py").write_bytes(source)
        builds.append(build.build.__wrapped__())
    assert builds[0] == builds[1] != builds[2]


def test_a_new_check_is_named_and_the_verdict_is_todays(other, monkeypatch):
    today_reads_cases(monkeypatch, lambda case: case | {"checks": [*case["checks"], {"condition": "m <= 1[kg]"}]})
    found = cli("verify", other, "--json").json
    assert (found["agrees"], found["new_checks"], found["design_passed"]) == (True, ["checks.2"], False)


def test_a_corrected_figure_is_not_called_an_alteration(other, monkeypatch):
    corrected = {"equation": "k = m * omega_n**2 / 4", "unit": "N/m"}
    today_reads_cases(monkeypatch, lambda case: case | {"formulas": [case["formulas"][0], corrected]})
    found = cli("verify", other, "--json").json
    assert (found["finding"], found["agrees"], found["alterations"]) == ("outdated", False, [])
    assert [figure["key"] for figure in found["changed_figures"]] == ["k"]
    assert found["unaltered"]
    monkeypatch.setenv("CALCSHEET_LANG", "ru")
    assert "Следов правки нет" in cli("verify", other).out


def test_a_case_that_is_refused_today_is_told_as_such(other, monkeypatch):
    today_reads_cases(monkeypatch, lambda case: case | {"method": "withdrawn"})
    with pytest.raises(CalcsheetError, match=r"made by Calcsheet 0\.9\.0.*no sign of editing"):
        verify(other)


@pytest.mark.parametrize("name", ["results.json", "verify.json"])
def test_edited_results_or_digests_are_an_alteration(name, other, tmp_path):
    path = edited(other, tmp_path / "edited.pdf", lambda writer: editing.enclose(writer, name, lambda old: old[:-1]))
    assert [each.problem.code for each in verify(path).evidence.alterations] == ["enclosure-altered"]


@pytest.mark.parametrize(("name", "least_figures"), [("fan", 100), ("own-formulas", 6), ("target", 8)])
def test_an_untouched_released_sheet_verifies(name, least_figures):
    found = verify(RELEASED / f"{name}.pdf")
    assert (found.finding, found.evidence.additions, found.evidence.changed_figures) == ("unaltered", (), ())
    assert found.evidence.figures_compared >= least_figures


def test_a_released_sheet_whose_figure_was_corrected_since_is_not_called_altered(monkeypatch):
    today_reads_cases(monkeypatch, lambda case: case | {"given": case["given"] | {"g": "1000 cm/s**2"}})
    found = verify(RELEASED / "target.pdf")
    assert found.finding == "undecided"
    assert ("K_z", 1) in [(figure.name, figure.page) for figure in found.evidence.changed_figures]


def test_a_retyped_figure_in_the_table_of_checks_of_a_released_sheet_is_found(tmp_path):
    source = RELEASED / "own-formulas.pdf"
    _, bottom, _, top = place_of(source, "≤")
    box = (place_of(source, "≤")[0] - 12, bottom, 0, top)

    def retype(writer):
        editing.change_text_at(writer, source, box, editing.swap_first_letters)

    found = verify(edited(source, tmp_path / "edited.pdf", retype))
    assert [each.problem.code for each in found.evidence.alterations] == ["summary-altered"]
