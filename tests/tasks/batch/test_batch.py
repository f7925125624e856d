"""`calcsheet batch`: its output, its bad rows and its sheets."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time

import openpyxl
import pytest
from pypdf import PdfReader
from support import FAN, ROOT, cli, example, expected
from support.looking import tool
from support.tables import batch, read_csv, write_csv

from calcsheet.tasks.batch import sheets
from calcsheet.tasks.batch.sheets import file_names

MOTOR, ASSIGNMENT, ASSIGNMENTS = example("motor-spring"), example("assignment"), ROOT / "examples" / "assignments.csv"
FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(1)", '=HYPERLINK("x")', "a;=1+1", "#N/A"]


@pytest.mark.parametrize(("rule", "over_the_limit"), [("document", 16), ("worst", 0)])
def test_the_thirty_assignments(rule, over_the_limit, tmp_path):
    finished = cli("batch", ASSIGNMENT, ASSIGNMENTS, "--set", f"rule={rule}", "-o", tmp_path / "out.csv")
    rows = read_csv(tmp_path / "out.csv")
    assert (finished.status, len(rows)) == (1, 30)
    assert sum(float(row["margin_min [dB]"] or 0) < 0 for row in rows) == over_the_limit


def test_a_bad_row_gets_its_message_and_the_rest_go_on(tmp_path):
    table = "name;M, кг;n\nA;100;\nB;-5;4\nC;0,1 т;4\nD;2 м;4\n"
    finished = batch(MOTOR, tmp_path, table, "-o", tmp_path / "out.csv")
    a, b, c, d = rows = read_csv(tmp_path / "out.csv")
    assert finished.status == 2
    assert list(a)[:3] + list(a)[-4:] == ["name", "M [kg]", "n", "passed", "failed", "error", "verdict"]
    assert [(row["M [kg]"], row["passed"]) for row in rows] == [
        ("100", "true"),
        ("-5", ""),
        ("100", "true"),
        ("2 м", ""),
    ]
    assert float(a["f_0 [Hz]"]) == float(c["f_0 [Hz]"]) == pytest.approx(10 / (10 ** (13 / 20) + 1) ** 0.5)
    assert (a["n"], b["f_0 [Hz]"]) == ("4", "")
    assert "greater than 0" in b["error"] and "wrong kind of unit" in d["error"]
    assert f"row 3 (B): {b['error']}" in finished.err


def test_a_workbook_holds_numbers_and_text(tmp_path):
    table = write_csv(tmp_path / "t.csv", [["name", "eps [mm]"], *([name, 0.2] for name in FORMULAS), ["\x07", "=2"]])
    cli("batch", FAN, table, "--show", "dL", "-o", tmp_path / "out.xlsx")
    heading, *rows, last = openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows()
    assert [cell.value for cell in heading] == ["name", "eps [mm]", "dL [dB]", "passed", "failed", "error", "verdict"]
    assert [(row[0].value, row[0].data_type) for row in rows] == [(name, "s") for name in FORMULAS]
    dL = expected("fan")["values"]["dL"]["value"]
    assert [cell.value for cell in rows[0][1:4]] == [
        0.2,
        pytest.approx(dL, 2e-4),
        True,
    ]
    assert (last[1].value, last[1].data_type) == ("=2", "s")


def test_libreoffice_finds_no_formula(tmp_path):
    table = write_csv(tmp_path / "t.csv", [["name", "M [kg]"], *([name, 100] for name in [*FORMULAS, "Насос"])])
    cli("batch", MOTOR, table, "--show", "d", "-o", tmp_path / "a.csv", "-o", tmp_path / "b.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = [tool("soffice"), profile, "--headless", "--convert-to", "xlsx", "--outdir", "seen", "a.csv", "b.xlsx"]
    subprocess.run(convert, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    for name in ("a.xlsx", "b.xlsx"):
        _, *rows = openpyxl.load_workbook(tmp_path / "seen" / name).active.iter_rows()
        assert [[cell.data_type for cell in row[:3]] for row in rows] == [["s", "n", "n"]] * (len(FORMULAS) + 1)
    assert [cell.value for cell in rows[-1][:3]] == ["Насос", 100, 4]


@pytest.mark.parametrize(
    ("table", "options", "words"),
    [
        ("name;Mass, kg\nA;1", (), "unknown key Mass"),
        ("M, m\n1", (), "wrong kind of unit"),
        ("M, kg;M, t\n1;1", (), "two columns for M"),
        ("1;2\n3;4", (), "no heading"),
        ("M, kg\n", (), "no rows"),
        ("M, kg;sheet.colour\n1;red", (), "no key colour"),
        ("M, kg\n100", ("--show", "f0"), "Did you mean f_0"),
        ("M, kg\n100", ("-o", "out.ods"), ".csv or .xlsx"),
        ("M, kg\n100", ("-o", "nowhere/out.csv"), "folder does not exist"),
        ("M, kg\n100", ("--sheets", "sheets", "--format", "rtf"), "no format rtf"),
    ],
)
def test_a_table_that_cannot_be_used_writes_nothing(table, options, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    finished = batch(MOTOR, tmp_path, table, "-o", "out.csv", *options)
    assert (finished.status, os.listdir()) == (2, ["table"])
    assert words in finished.err


def test_the_table_is_never_overwritten(tmp_path):
    table = write_csv(tmp_path / "t.csv", [["M [kg]"], [100]])
    assert "is the input" in cli("batch", MOTOR, table, "-o", table).err
    assert read_csv(table) == [{"M [kg]": "100"}]


def test_a_column_that_changes_nothing_is_pointed_out(tmp_path):
    assert "warning: Given, but not used in this calculation: power." in batch(FAN, tmp_path, "power, kW\n5").err


def test_file_names_stay_in_the_folder_and_apart():
    names = ["../up", "/etc/x", "C:\\x", "A", "a", "a (row 6)", "", "..", "NUL", "я" * 300, "я" * 301, "é", "e\u0301"]
    files = file_names(names, range(2, 99)[: len(names)], "pdf")
    assert len({file.casefold() for file in files}) == len(names)
    assert not any(set(file) & set("/\\:") or file.startswith(".") or len(file.encode()) > 255 for file in files)
    assert files[3:5] + files[6:9] == ["A.pdf", "a (row 6).pdf", "row 8.pdf", "_.pdf", "_NUL.pdf"]


def test_a_sheet_bears_its_rows_name_and_values(tmp_path):
    folder = tmp_path / "new" / "sheets"
    table = "name;M, kg\nН-1;90\nН-1;80\nbad;0"
    batch(MOTOR, tmp_path, table, "--sheets", folder, "--lang", "en", "-o", folder / "out.csv")
    assert [row["sheet"] for row in read_csv(folder / "out.csv")] == ["Н-1.pdf", "Н-1 (row 3).pdf", ""]
    sheet = PdfReader(folder / "Н-1 (row 3).pdf")
    assert sheet.metadata.title.endswith("— Н-1") and "Main results" in sheet.pages[0].extract_text()
    assert 'M = "80 kg"' in sheet.attachments["case.toml"][0].decode()


@pytest.mark.skipif(sys.platform == "win32", reason="sends a signal to a process group")
def test_after_ctrl_c_the_finished_sheets_are_whole(tmp_path):
    table = write_csv(tmp_path / "t.csv", [["M [kg]"], *([50 + row / 100] for row in range(3000))])
    folder, out = tmp_path / "sheets", tmp_path / "out.csv"
    line = [sys.executable, "-m", "calcsheet", "batch", MOTOR, table, "--sheets", folder, "--format", "tex", "-o", out]

    def as_in_a_terminal():
        os.setsid()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen(line, stderr=subprocess.PIPE, text=True, preexec_fn=as_in_a_terminal) as process:
        while len(list(folder.glob("*.tex"))) < 3 and process.poll() is None:
            time.sleep(0.02)
        os.killpg(process.pid, signal.SIGINT)
        errors = process.communicate()[1]
    assert process.returncode == 130 and "those are whole" in errors and "Traceback" not in errors
    assert all(path.read_text("utf-8").endswith("\\end{document}\n") for path in folder.iterdir())
    listed = {row["sheet"] for row in read_csv(out)} - {""}
    assert 2 <= len(listed) < 3000 and listed <= set(os.listdir(folder))


def test_a_killed_worker_leaves_the_rows_that_were_done(tmp_path, monkeypatch):
    def write_and_kill(path, made):
        write(path, made)
        if len(os.listdir(folder)) == 3:
            next(child for child in multiprocessing.active_children() if child not in others).kill()

    write, others = sheets._write, multiprocessing.active_children()
    monkeypatch.setattr(sheets, "_write", write_and_kill)
    monkeypatch.setattr(sheets, "_cores", lambda: 2)
    table = write_csv(tmp_path / "t.csv", [["M [kg]"], *([50 + row / 100] for row in range(300))])
    folder, out = tmp_path / "sheets", tmp_path / "out.csv"
    done = cli("batch", MOTOR, table, "--sheets", folder, "--format", "tex", "-o", out)
    listed = {row["sheet"] for row in read_csv(out)} - {""}
    assert done.status == 2 and f"{len(listed)} of 300 sheets are written" in done.err
    assert 3 <= len(listed) < 300 and listed == set(os.listdir(folder))
