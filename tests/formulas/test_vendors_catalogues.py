"""A vendor's catalogue gives a rated load, a deflection and a price, and often no stiffness."""

import pytest
from pytest import approx
from support import cli, example
from support.judging import doubted, sheet_of

from calcsheet.messages import CalcsheetError

G = 9.80665
SPRINGS = "name;p_max [kgf];deflection [mm];price [EUR]\nA;100;50;10\nB;200;50;35\nC;400;100;90\n"
MOUNTS = "name;P_nom [kg];deflection [mm];price, руб\nA;250;10;700\nB;400;12;1500\nC;630;14;1200\n"
SIDEWAYS = {"k_x": "200 kN/m", "k_y": "200 kN/m"}
FOR_A_PUMP = SIDEWAYS | {"k_x_st": "200 kN/m", "k_y_st": "200 kN/m", "travel_z": "60 mm", "mount": "", "n_k": 1}


@pytest.fixture
def catalogue(tmp_path):
    def written(text):
        (tmp_path / "vendor.csv").write_text(text, encoding="utf-8")
        return {"catalogue": str(tmp_path / "vendor.csv")}

    return written


def options_for(case, settings):
    flags = [word for key, value in settings.items() for word in ("--set", f"{key}={value}")]
    return cli("design", case, "--json", *flags).json["options"]


def totals(options):
    return [option["values"]["price_total"]["value"] for option in options]


def test_a_springs_stiffness_is_its_rating_over_its_deflection(catalogue):
    sheet = sheet_of("fan-by-weight", catalogue(SPRINGS) | {"spring": "B"})
    assert sheet["k_z"].m_as("kgf/cm") == approx(200 / 5)
    assert any("rated load over the deflection" in note for note in sheet.to_dict()["notes"])


def test_a_rigid_body_takes_the_sideways_stiffness_from_the_case(catalogue):
    sheet = sheet_of("skid-from-catalogue", catalogue(MOUNTS) | SIDEWAYS)
    assert (sheet["mount"], sheet.verdict) == ("B", "passed")
    assert sheet["mounts.1.k_z"].m_as("N/m") == sheet["mounts.1.k_z_st"].m_as("N/m") == approx(400 * G / 0.012)


@pytest.mark.parametrize(("case", "settings"), [("skid-from-catalogue", {}), ("pump-unit", {"mount": ""})])
def test_a_sideways_stiffness_that_nobody_gives_is_asked_for(catalogue, case, settings):
    with pytest.raises(CalcsheetError, match="k_x"):
        sheet_of(case, catalogue(MOUNTS) | settings)


def test_a_dynamic_stiffness_in_the_table_stays(catalogue):
    table = catalogue("name;P_nom [kN];deflection [mm];k_z [kN/m]\nA;4;10;560\n")
    sheet = sheet_of("pump-unit", table | FOR_A_PUMP)
    assert (sheet["k_z_st"].m_as("kN/m"), sheet["k_z"].m_as("kN/m")) == approx((400, 560))


@pytest.mark.parametrize(("stiffness", "doubts"), [(41, set()), (60, {"catalogue-entry"})])
def test_a_stiffness_that_the_deflection_contradicts_is_doubted(catalogue, stiffness, doubts):
    table = catalogue(f"name;p_max [kgf];deflection [mm];k_z [kgf/cm]\nB;200;50;{stiffness}\n")
    assert doubted(sheet_of("fan-by-weight", table)) == doubts


def test_a_table_with_neither_is_told_of_both(catalogue):
    with pytest.raises(CalcsheetError, match=r"missing: k_z.*deflection \[mm\]"):
        sheet_of("fan-by-weight", catalogue("name;p_max [kgf]\nA;100\n"))
    with pytest.raises(CalcsheetError, match="deflection has no value"):
        sheet_of("fan-by-weight", catalogue("name;p_max [kgf];deflection [mm]\nA;100;\n"))


def test_the_cheapest_springs_come_first(catalogue):
    """640 kg need eight springs A at 10, or four B at 35."""
    options = options_for(example("fan-by-weight"), catalogue(SPRINGS))
    assert (options[0]["set"]["spring"], totals(options)[0]) == ("A", 80)
    assert totals(options) == sorted(totals(options))


def test_the_cheapest_mounts_come_first(catalogue):
    """The heavy end carries 377 kg on each mount, which takes B or the cheaper C, and the light end 213 kg."""
    options = options_for(example("skid-from-catalogue"), catalogue(MOUNTS) | SIDEWAYS)
    assert [options[0]["set"][f"mounts.{row}.mount"] for row in range(1, 5)] == ["C", "C", "A", "A"]
    assert totals(options) == sorted(totals(options))


def test_the_cheapest_isolators_of_a_pump_unit_come_first(catalogue):
    table = catalogue("name;P_nom [kg];deflection [mm];price\nB;400;1.4;15\nC;630;2;12\n")
    figures = {f"k_{u}{kind}": "2000 kN/m" for u in "xy" for kind in ("", "_st")} | {"travel_z": "12 mm", "mount": ""}
    assert totals(options_for(example("pump-station"), table | figures)) == [48 * 12, 48 * 15]
