"""`batch --si` gives mm, kN and N/mm. Without that option the headings are the method's own."""

import csv

import pytest
from support import cli, example


def rows_of(folder, *options):
    (folder / "fans.csv").write_text("K_links [N/mm],P [kg]\n10,640\n10,heavy\n", encoding="utf-8")
    cli("batch", example("fan-by-weight"), folder / "fans.csv", "-o", folder / "out.csv", *options)
    return list(csv.DictReader((folder / "out.csv").read_text(encoding="utf-8-sig").splitlines()))


def test_the_table_is_in_si_on_request(tmp_path):
    """By hand: 640 kgf is 6.276256 kN, and four springs of 36.4 kgf/cm are 142.7848 N/mm."""
    worked, refused = rows_of(tmp_path, "--si")
    assert float(worked["K_links [N/mm]"]) == float(refused["K_links [N/mm]"]) == 10
    assert [float(worked[heading]) for heading in ("P [kN]", "K_z [N/mm]")] == pytest.approx([6.276256, 142.7848])
    assert refused["P [kN]"] == "heavy"
    assert not [heading for heading in worked if "kgf" in heading or "cm" in heading]


def test_a_sheet_in_si_leaves_the_headings_alone(tmp_path):
    assert "K_links [kgf/cm]" in rows_of(tmp_path, "--set", "sheet.units=si")[0]
