"""Units with a root in them are read, computed with, and shown."""

import io
import math
import zipfile

import pint
import pytest

import calcsheet
from calcsheet.messages import CalcsheetError
from calcsheet.units import conversion, parse_unit
from calcsheet.units.registry import pint_unit

BLAST = {"given": {"R": "20 m", "W": "125 kg"}, "formulas": [{"equation": "Z = R/W^(1/3)"}], "sheet": {"lang": "en"}}


@pytest.mark.parametrize(
    ("text", "spellings"),
    {
        "m/kg^(1/3)": "m/kg^(1/3)|м/кг^(1/3)|m/∛kg|m/kg^1/3|m*kg^(-1/3)|m/cbrt(kg)|m/kg**(1/3)",
        "MPa*m^(1/2)": "MPa*m^0.5|MPa√m|МПа·√м|МПа·м^0,5|MPa sqrt(m)|MPa*m^(1/2)|MPa.m^.5|MPa·√(m)",
        "gpm/psi^(1/2)": "gpm/psi^0.5|gpm/√psi|gpm/sqrt(psi)",
        "N/mm^(3/2)": "N/mm^1.5|N*mm^-1.5|N/mm^3/2",
        "Pa*s^0.7": "Pa*s^0.7|Па·с^0,7",
    }.items(),
)
def test_spellings(text, spellings):
    for spelling in spellings.split("|"):
        assert parse_unit(spelling).text == text, spelling
    assert parse_unit(parse_unit(text).label("ru")).text == text


def test_conversion():
    # The handbooks' figure for fracture toughness.
    assert conversion(parse_unit("ksi√in"), parse_unit("MPa√m")).factor == pytest.approx(1.0988, abs=1e-4)
    assert conversion(parse_unit("m^0.33"), parse_unit("m^(1/3)")) is None


@pytest.mark.parametrize(
    ("equation", "given", "value", "unit"),
    [
        ("x = R/W^(1/3)", {"R": "20 m", "W": "125 kg"}, 4, "m/kg^(1/3)"),
        ("x = Q/sqrt(p)", {"Q": "100 gpm", "p": "4 psi"}, 50, "gpm/psi^(1/2)"),
        ("x = C*sqrt(p)", {"C": "20 gpm/psi^0.5", "p": "4 psi"}, 40, "gpm"),
        ("x = 1.12*s*sqrt(pi*a)", {"s": "200 MPa", "a": "4 mm"}, 224 * math.sqrt(math.pi * 0.004), "MPa*m^(1/2)"),
        ("x = (K/s)^2", {"K": "50 MPa√m", "s": "200 MPa"}, 62.5, "mm"),
    ],
)
def test_own_formulas(equation, given, value, unit):
    sheet = calcsheet.run({"given": given, "formulas": [{"equation": equation}]})
    shown = sheet.to_dict()["values"]["x"]
    assert shown["value"] * conversion(parse_unit(shown["unit"]), parse_unit(unit)).factor == pytest.approx(value)
    assert sheet["x"].m_as(pint_unit(parse_unit(unit))) == pytest.approx(value)


def test_a_pint_quantity_goes_in():
    typed = pint.Quantity(4, "m/kg**(1/3)")
    sheet = calcsheet.run({"given": {"W": "125 kg"}, "formulas": [{"equation": "R = Z*W^(1/3)"}]}, Z=typed)
    assert sheet["R"].m_as("m") == pytest.approx(20)


def test_the_power_is_raised_on_a_sheet():
    sheet = calcsheet.run(BLAST)
    assert sheet.to_dict()["values"]["Z"]["unit"] == "m/kg^(1/3)"
    word = zipfile.ZipFile(io.BytesIO(sheet.render("docx"))).read("word/document.xml").decode()
    assert r"\textup{~m/kg}^{1\textup{/}3}" in sheet.render("tex")
    for markup in (word, sheet.render("html")):
        assert "m/kg" in markup and "kg^(" not in markup


def test_a_coefficient_that_hides_a_unit_is_still_refused():
    with pytest.raises(CalcsheetError, match="takes"):
        calcsheet.run({"given": {"L": "2 m", "H": "0.3 m"}, "formulas": [{"equation": "Q = 1.84*L*H^1.5"}]})
