"""Tables with headings in capitals, escaped characters, the strict form of XLSX, and a row too many."""

import io
import zipfile

import pytest
from support import example
from support.tables import batch, workbook

from calcsheet import CalcsheetError
from calcsheet.case import load_case
from calcsheet.case.tables import table_body
from calcsheet.case.tables.case_table import parse_table

MOTOR = example("motor-spring")
TUBE = """[given]
D = "50 mm"
d = "40 mm"
N = "60 rpm"
n = 2
k_z = 1
K_z = 2
span = "2 m"
[[formulas]]
equation = "v = (D - d)*N*n*k_z*K_z*span"
"""


def read(content, case=MOTOR):
    return parse_table(content if isinstance(content, bytes) else content.encode(), "t", load_case(case).method)


@pytest.fixture
def tube(tmp_path):
    (tmp_path / "tube.toml").write_text(TUBE)
    return tmp_path / "tube.toml"


def test_capitals_that_name_one_key_are_read(tube):
    table = read("NAME;M, КГ;STEEL;SPECTRUM.2.L, ДБ;SHEET.CODE\na;5;x;90;1")
    assert [heading.name for heading in table.headings] == ["name", "M", "steel", "spectrum.2.L", "sheet.code"]
    assert [(each.role, each.name) for each in read("SPAN, M;N, RPM\n1;2", tube).headings] == [
        ("key", "span"),
        ("key", "N"),
    ]
    assert [each.name for each in read("D, mm;span, m\n1;2", tube).headings] == ["D", "span"]


@pytest.mark.parametrize(("heading", "keys"), [("K_Z;span, m", ("k_z", "K_z")), ("D, MM;SPAN, M", ("D", "d"))])
def test_capitals_that_name_two_keys_are_refused_with_both(tube, tmp_path, heading, keys):
    done = batch(tube, tmp_path, f"{heading}\n60;3")
    assert done.status == 2
    assert any(f"may be {first} or {second}" in done.err for first, second in (keys, keys[::-1]))


def test_escaped_characters():
    table = read(workbook([["name", "M,_x000D_\nкг"], ["Fan_x000D_\n1_x0009_A_x005F_x0041_ _xD83D__xDE00_", 5]]))
    assert (table.headings[1].name, table.headings[1].unit) == ("M", "кг")
    assert table.rows[0][0].startswith("Fan\n1\tA") and table.rows[0][0].endswith(" \U0001f600")


def test_a_strict_workbook():
    strict = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook([["M, kg"], [70]]))) as usual, zipfile.ZipFile(strict, "w") as copy:
        for name in usual.namelist():
            markup = usual.read(name).replace(b"<workbook ", b'<workbook conformance="strict" ')
            for part in (b"spreadsheetml", b"officeDocument"):
                markup = markup.replace(b"schemas.openxmlformats.org/%s/2006" % part, b"purl.oclc.org/ooxml/" + part)
            copy.writestr(name, markup)
    assert read(strict.getvalue()).rows == [["70"]]


@pytest.mark.parametrize("saved", [workbook, lambda rows: "\n".join(";".join(map(str, row)) for row in rows)])
def test_one_row_too_many_is_refused_before_any_is_read(saved, monkeypatch):
    monkeypatch.setattr(table_body, "MOST_ROWS", 100)
    rows = [["Motors"], [], ["name", "M, kg"], *(["a\nb" if saved is workbook else '"a\nb"', 5] for _ in range(100))]
    assert len(read(saved(rows)).rows) == 100
    monkeypatch.setattr(table_body._BodyReader, "read", None)
    with pytest.raises(CalcsheetError, match="limit of 100 rows"):
        read(saved([*rows, ["c", 5]]))
