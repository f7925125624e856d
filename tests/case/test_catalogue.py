"""A catalogue of the user's own: how it is read, that picks and designs use it, and that it travels in the PDF."""

import csv
import math

import pytest
from pypdf import PdfReader
from support import FAN, ROOT, case_data, cli, editing, example
from support.judging import not_made
from support.tables import workbook

import calcsheet
from calcsheet.case import load_case
from calcsheet.case.storage.stored import Folder, enclosed_case
from calcsheet.engine.tracing import trace_of
from calcsheet.results.enclosures import enclosures
from calcsheet.tasks.verify.verification import verify

SPRINGS = "name;p_max [kgf];k_z [kgf/cm]\nheavy;400;50\nlight;100;20\nstiff;200;90\nright;200;40\n"
BY_WEIGHT = {"equipment": "fan", "N": "960 rpm", "P": "640 kg"}


def with_catalogue(content, data=None, **settings):
    """From bytes, as the page gives them."""
    data = data or {"method": "machine-springs", "given": BY_WEIGHT}
    folder = Folder(enclosed={"mine.csv": content.encode() if isinstance(content, str) else content})
    return calcsheet.Sheet(trace_of(load_case(data, {"catalogue": "mine.csv", **settings}, folder=folder)))


@pytest.fixture
def case(tmp_path):
    (tmp_path / "private name.csv").write_text(SPRINGS)
    path = tmp_path / "case.toml"
    lines = [f'{key} = "{value}"' for key, value in {**BY_WEIGHT, "catalogue": "private name.csv"}.items()]
    path.write_text("\n".join(['method = "machine-springs"', "[given]", *lines]))
    return path


def test_the_lightest_spring_that_passes_is_picked():
    # 160 kgf rest on each of four mounts, which may be at most 78.75 kgf/cm stiff.
    sheet = with_catalogue(SPRINGS)
    assert (sheet["spring"], sheet["m"].m) == ("right", 1)
    assert sheet["f_z"].m == pytest.approx(math.sqrt(40 * 980 / 160) / (2 * math.pi))
    assert sheet.to_dict()["values"]["k_z"]["origin"] == "table"


def test_the_manuals_table_in_other_units_gives_the_manuals_answer():
    with (ROOT / "formulas/niisf/springs.csv").open(encoding="utf-8") as file:
        springs = list(csv.DictReader(file))
    rows = [["Наименование", "p_max, Н", "k_z (N/mm)", "D [cm]", "H_0 [m]"]]
    for each in springs:
        figures = [float(each[key]) for key in ("p_max [kgf]", "k_z [kgf/cm]", "D [mm]", "H_0 [mm]")]
        factors = [9.80665, 0.980665, 0.1, 0.001]
        rows.append([each["spring"], *(figure * factor for figure, factor in zip(figures, factors, strict=True))])
    open_choice = {"spring": None, "m": None, "eta": None}
    own, built_in = with_catalogue(workbook(rows), case_data("fan"), **open_choice), calcsheet.run(FAN, **open_choice)
    assert (own["spring"], own.verdict) == (built_in["spring"], built_in.verdict)
    assert own["f_max"].m == pytest.approx(built_in["f_max"].m)


def test_without_a_lateral_stiffness_the_frequencies_are_not_checked():
    left_open = {"spring": None, "m": None, "eta": None}
    plain = with_catalogue(SPRINGS, case_data("fan"), **left_open)
    assert (plain.verdict, "frequencies" in not_made(plain)) == ("incomplete", True)
    content = "name;p_max [kgf];k_z [kgf/cm];eta\nA;400;50;0,5"
    for own_eta, eta in ((None, 0.5), (0.4, 0.4)):
        sheet = with_catalogue(content, case_data("fan"), **left_open | {"eta": own_eta})
        assert (sheet["spring"], sheet["eta"].m, "frequencies" in not_made(sheet)) == ("A", eta, False)


def test_a_spring_that_would_be_crushed_is_passed_over():
    sheet = with_catalogue("name;p_max [kgf];k_z [kgf/cm];H_0 [mm]\nshort;200;40;40\ntall;250;40;200")
    assert (sheet["spring"], sheet.passed) == ("tall", True)


def test_nothing_fits():
    sheet = with_catalogue("name;p_max [kgf];k_z [kgf/cm]\ntiny;5;1")
    assert sheet.verdict == "failed"
    assert "No spring of the user's catalogue fits." in sheet.to_dict()["notes"]


def test_design_lists_only_its_entries(case):
    options = cli("design", case, "--json").json["options"]
    assert options[0]["set"] == {"n": 4, "m": 1, "spring": "right"}
    assert {option["set"]["spring"] for option in options} == {"heavy", "light", "right"}


def test_a_pump_units_mount_is_picked_and_gives_what_its_figures_do():
    station = example("pump-station")
    picked = calcsheet.run(station, catalogue="invented-mounts.csv", mount=None)
    with (station.parent / "invented-mounts.csv").open(encoding="utf-8") as file:
        headings, *rows = list(csv.reader(file, delimiter=";"))[2:]
    passing = []
    for name, *cells in rows:
        keys_and_units = [heading.rstrip("]").split(" [") for heading in headings[1:]]
        figures = {key: f"{cell} {unit}" for (key, unit), cell in zip(keys_and_units, cells, strict=True)}
        typed = calcsheet.run(station, mount=None, **figures)
        if typed.passed:
            passing.append((typed["P_nom"].m, name, typed["f_max"].m))
    assert (picked["P_nom"].m, picked["mount"], pytest.approx(picked["f_max"].m)) == min(passing)
    listed = cli("design", station, "--set", "catalogue=invented-mounts.csv", "--set", "mount=", "--json").json
    assert [option["set"]["mount"] for option in listed["options"]] == [name for _, name, _ in sorted(passing)]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", r"heading is: name; p_max \[kgf\]; k_z \[kgf/cm\]"),
        ("name;p_max [kgf]\nA;1", "columns are missing: k_z"),
        ("p_max [kgf];k_z [kgf/cm]\n1;1", "columns are missing: name"),
        ("name;p_max [kgf];k_z [kgf/cm];etta\nA;1;1;1", "etta is none of a catalogue's.*Did you mean eta"),
        ("name;p_max [kgf];k_z [kgf/cm];P [kgf]\nA;1;1;1", "is none of a catalogue's"),
        ("name;p_max [kgf];k_z [kgf/cm];k_z [N/m]\nA;1;1;1", "two columns for k_z"),
        ("name;p_max [kgf];k_z [mm]\nA;1;1", r"column k_z \[mm\]"),
        ("name;p_max [kgf];k_z [kgf/cm]\n", "no rows"),
        ("name;p_max [kgf];k_z\nA;200;40", "row 2: k_z.*unit is missing"),
        ("name;p_max [kgf];k_z [kgf/cm]\nA;200;40\nB;200;-4", "row 3: k_z.*greater than 0"),
        ("name;p_max [kgf];k_z [kgf/cm]\nA;200;", "row 2: k_z has no value"),
        ("name;p_max [kgf];k_z [kgf/cm];eta\nA;200;40;1\nB;200;40;", "row 3: eta has no value.*optional"),
        ("name;p_max [kgf];k_z [kgf/cm]\n;200;40", "row 2: it needs a name"),
        ("name;p_max [kgf];k_z [kgf/cm]\nAB-1;200;40\nав 1;300;40", "row 3: the name ав 1 cannot be told from.*row 2"),
        (b"PK\x03\x04 cut short", "cannot be read as an XLSX"),
    ],
)
def test_a_bad_catalogue_is_refused_under_its_key(content, words):
    with pytest.raises(calcsheet.CalcsheetError, match=words) as refusal:
        with_catalogue(content, spring="A")
    assert {problem.key for problem in refusal.value.problems} == {"catalogue"}


def test_the_built_in_names_are_gone():
    with pytest.raises(calcsheet.CalcsheetError, match=r'"heavy".*replaces the built-in'):
        with_catalogue(SPRINGS, spring="ДО-45")


def test_a_name_is_only_a_name():
    name = '$k_z$ {P} "#1" 2.0'
    sheet = with_catalogue(workbook([["name", "p_max [kgf]", "k_z [kgf/cm]"], [name, 200, 40]]), spring=name)
    assert sheet["spring"] == name and "$k_z$ {P}" in sheet.render("html")


def test_a_method_that_takes_none_says_which_do():
    with pytest.raises(calcsheet.CalcsheetError, match=r"takes no catalogue.*machine-springs"):
        calcsheet.run(example("single-mass"), catalogue="invented-springs.csv")


def test_a_doubtful_cell_is_a_warning():
    sheet = with_catalogue("name;p_max [N];k_z [N/mm]\nA;2,500;39.5\nB;2500;39.5")
    assert any("row 2" in warning.message and "2500" in warning.message for warning in sheet.trace.warnings)


def test_the_pdf_carries_the_catalogue_as_it_was_read(case):
    sheet, catalogue = calcsheet.run(case), case.with_name("private name.csv")
    catalogue.write_text(SPRINGS.replace("right", "other"))
    pdf = sheet.save(case.with_suffix(".pdf"))
    files = PdfReader(pdf).attachments
    assert files["catalogue.csv"] == [SPRINGS.encode()] and b"private" not in files["case.toml"][0]
    assert verify(pdf).identical

    catalogue.rename(case.with_name("catalogue.csv"))
    assert calcsheet.run(pdf)["spring"] == "right"
    assert calcsheet.run(pdf, catalogue="catalogue.csv")["spring"] == "other"

    def change_an_unused_row(writer):
        editing.enclose(writer, "catalogue.csv", lambda content: content.replace(b"heavy;400", b"heavy;450"))

    altered = verify(editing.edited(pdf, case.with_name("altered.pdf"), change_an_unused_row))
    assert altered.evidence.alterations


def test_a_sheet_that_has_lost_its_catalogue_is_not_worked_with_another(case):

    files = dict(enclosures(calcsheet.run(case).trace).files)
    del files["catalogue.csv"]
    with pytest.raises(calcsheet.CalcsheetError, match="catalogue inside"):
        enclosed_case(files, case)


def test_results_are_not_written_over_it(case):
    catalogue = case.with_name("private name.csv")
    assert cli("sweep", case, "--over", "P=500..700 kg", "-o", catalogue).status == 2
    assert catalogue.read_text() == SPRINGS
