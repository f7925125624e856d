"""Values as engineers type them. Each expected number is worked from the unit's definition."""

import math

import pytest

from calcsheet import CalcsheetError
from calcsheet.case.values.entries import read_entry
from calcsheet.model import ANY, Quantity

POUND, GRAVITY = 0.45359237, 9.80665


def entry(typed, unit):
    return read_entry(Quantity("x", "x", unit, ru="икс", en="x", range=ANY), typed, "x")


SPELLINGS = {
    (960, "rpm"): "960 об./мин.|960 1/мин|960 мин-1|960 мин⁻¹|960 RPM|960rpm|960/min|16 Гц|16 об/с|960 oб/мин"
    "|960 оборотов в минуту|960 cpm|960 r.p.m.|960 об/хв",
    (100 * 30 / math.pi, "rpm"): "100 рад/с|100 rad/s",
    (math.tau, "rad/s"): "60 rpm|60 мин⁻¹|1 Hz",
    (1500, "kgf"): "1 500 кг|1\u2009500 Kg|1\u202f500\u00a0кГ|1,5·10³ кгс|1,5×10^3 кг|1.5e3 kgf|1,5 т|1,5 тс|1,5 T"
    "|1,5 Mg|1,500,000 g|1,500.0 kg|1'500 kг|1500 кгc| 1500 кг. ",
    (POUND * GRAVITY / 0.3048, "kgf"): "1 slug",
    (1000, "psi"): "1 ksi|1 KSI",
    (2000, "N"): "2 кН|2 KN|2000 н|2000 H|2 кH",
    (100 * POUND, "kgf"): "100 lb|1600 oz|100 lbf|100 фунтов",
    (5, "MPa"): "5 МПа|5 mpa|5 MПa|5 Н/мм2|5 N/mm^2",
    (5 * GRAVITY / 100, "MPa"): "5 кГ/см²|5 кг/см2|5 кг/кв. см|5 ат",
    (7.3549875, "kW"): "10 л. с.|10 л.с.|10 лс|10 PS",
    (550 * 0.3048 * POUND * GRAVITY / 100, "kW"): "10 hp",
    (38.1, "mm"): '1.5 in|1,5"|3/2 in|1 1/2 in|1-1/2 in|1½"|1,5 дюйма|1500 mils|3,81 cм',
    (-0.5, "mm"): "−0,5 мм|–0.5 mm|-,5 мм|-500 мкм|-500 µm|-500 mkm|-5·10⁻⁴ м",
    (3715, "mm"): "3,715 м",
    (5, "N*m"): "5 Nm|5 N-m|5 Н·м|5 Н м|5 Н.м|5 Hм",
    (5 * GRAVITY / 100, "kg*m^2"): "5 кгс·см·с²|5 кГ·см·сек²|5 кг·см·с²",
    (5, "kg*m^2"): "5 кгм2|5 kgm^2",
    (270_000, "g*mm"): "27·10^4 г·мм|27 000 г·см|0,27 кг·м",
    (0.005, "Pa*s"): "5 mPa·s|5 мПа·с|5 mPas|5 mpas|5 mpa.s|5 cps|0,005 pas",
    (180, "g*mm"): "180 gr*mm|180 gmm|180 гмм|18 гсм",
    (2000, "kg"): "2 Т|2 тыс. кг|2 тыс кг|0,002 млн кг|2 [т]",
    (5e6, "Pa"): "5 H/мм2|5 Н\\мм²",
    (10 * POUND, "kg"): "10#|0.005 short tons",
    (5.5, "ft"): "5 ft 6 in|5'-6\"|5’ 6”|5′6″|5 футов 6 дюймов",
    (30.2, "deg"): "30 deg 12 arcmin|30°12'|30 град 12 мин",
    (130, "min"): "2 h 10 min|2 ч 10 мин|2h10m",
    (253.15, "K"): "-20 °C|−20°С|-20 оС|-20 oC|-20⁰С|-20 ℃|-4 °F|-4 deg F|-20 degrees Celsius|455.67 °R",
    (20 * 0.3048**2, "m^2"): "20 sq. ft.|20 sq ft|20 ft2",
    (2000 * 0.3048**3 * 60, "m^3/h"): "2000 cfm|2000 CFM|2000 cu. ft./min",
    (2000, "kN*m"): "2 MNm|200000 kNcm",
    (120 * 0.3048 * POUND * GRAVITY, "kN*m"): "120 k-ft|120 ft-kips",
    (1163, "kW"): "1 Gcal/h|1 Гкал/ч",
    (3, "N*s/m"): "3 Ns/m",
    (50.8 * GRAVITY, "Pa"): "2 in. w.g.|2 inH2O|2 in WC|50.8 mm H2O|50,8 мм вод. ст.|50,8 мм в.ст.",
    (
        1055.056 / 3600 / 0.3048**2 * 1.8,
        "W/(m^2*K)",
    ): "1 Btu/hr-ft2-F|1 Btu/(h·ft²·°F)|1 Btu/h/ft2/F|1 Btu/hr-ft2-deg F",
    (4, "W/(m^2*K)"): "4 W/m2-C|4 Вт/м2·°С|4 W/m2K",
    (GRAVITY / 2, "m/s^2"): "0.5 g|0.5 G|500 mg",
    (65, "mm"): "Ду65|DN 65",
    (6.3, "mm/s"): "G6.3|G 6,3",
    (1.2e-5, "1/K"): "12e-6 1/°C|12·10⁻⁶ °С⁻¹",
    (26, "dB"): "26 дБ|26db|26",
    (0.05, ""): "5 %|0,05|1/20",
}


@pytest.mark.parametrize(
    ("typed", "number", "unit"), [(typed, *value) for value, all_ in SPELLINGS.items() for typed in all_.split("|")]
)
def test_spelling(typed, number, unit):
    found = entry(typed, unit)
    assert (found.value, found.warnings) == (pytest.approx(number, rel=1e-9), ())


def test_a_comma_that_could_group_thousands_is_decimal_with_a_warning():
    found = entry("1,500 kg", "kg")
    assert found.value == 1.5
    assert "If thousands were meant" in found.warnings[0].message


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [
        ("5 mPa", "kgf/cm^2", "millipascal"),
        ("5 мПа", "MPa", "millipascal"),
        ("5 mN/m", "N/m", "millinewton"),
        ("2 mW", "kW", "milliwatt"),
        ("40 C", "K", "type °C"),
        ("40 С", "K", "type °C"),
        ("20 degrees C", "K", "type °C"),
        ("68 F", "K", "type °F"),
        ("2 ton", "kg", "metric, short or long"),
        ("5 кгсм", "N*m", "кгс·м or кг·см"),
        ("960-1000 rpm", "rpm", "not one number"),
        ("1 50 кг", "kg", "not one number"),
        ("1,5,2 кг", "kg", "more than one decimal mark"),
        ("1,5·103 кг", "kg", r"power of ten like 2.1·10\^5"),
        ("2x4 in", "mm", "two numbers with a times sign"),
        ("10…12 мм", "mm", "not one number"),
        ("10 mm to 12 mm", "mm", "not one number"),
        ("10÷12 мм", "mm", "not one number"),
        ("10±0,5 мм", "mm", "has a tolerance"),
        ("10 mm +/- 1", "mm", "has a tolerance"),
        ("1:30", "min", "a ratio or a time"),
        ("Ø20 мм", "mm", "Nothing but a plus or a minus"),
        ("3150/2500 кВт", "kW", "two values, 3150 кВт and 2500 кВт"),
        ("50/60 Гц", "Hz", "two values, 50 Гц and 60 Гц"),
        ("1.37 mt", "kg", "mt is ambiguous"),
        ("5ft6", "mm", "has a number in it"),
        ("5 ft 13 in", "mm", "has a number in it"),
        ("5 J/C", "V", "coulomb"),
        ("1 pk", "l", "marked as peak"),
        ("200 ru", "kg", "the unit ru is not known. Type x"),
        ("2 milimeter", "mm", "Did you mean mm"),
        ("2 mmm", "mm", "the unit mmm is not known. Type x"),
        ("1" * 198 + " mm", "mm", "limit of 200 characters"),
        ("5 ft 3", "mm", "has a number in it"),
        ("1/0 mm", "mm", "finite"),
    ],
)
def test_what_could_be_misread_is_refused(typed, unit, cause):
    with pytest.raises(CalcsheetError, match=cause):
        entry(typed, unit)


def test_a_size_survives_conversion_exactly():
    assert [entry(typed, "mm").value for typed in ("0.009 m", "0,35 см")] == [9, 3.5]
