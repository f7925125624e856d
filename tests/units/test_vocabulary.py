"""Every spelling of the vocabulary against sizes worked from the units' definitions, and all of Pint's short names."""

import math
import random
import re
from contextlib import suppress

import pytest

from calcsheet import CalcsheetError
from calcsheet.messages import LANGUAGES
from calcsheet.units import parse_unit, read_value, unit_of_pint
from calcsheet.units.registry import pint_registry, pint_unit
from calcsheet.units.vocabulary import SPELLINGS, VOCABULARY

G, POUND, INCH, FOOT = 9.80665, 0.45359237, 0.0254, 0.3048
LBF, GALLON, CALORIE, BTU = POUND * G, 231 * INCH**3, 4.1868, 1055.056
WATER, MERCURY, DEGREE = 1000 * G, 13595.1 * G, math.pi / 180
PREFIXES = {"G": 1e9, "M": 1e6, "k": 1e3, "h": 100, "da": 10, "d": 0.1, "c": 0.01, "m": 1e-3, "u": 1e-6}


def metric(symbol, prefixes="", size=1.0):
    return {symbol: size} | {prefix + symbol: PREFIXES[prefix] * size for prefix in prefixes.split()}


IN_SI = {
    **metric("m", "k d c m u"),
    "in": INCH,
    "mil": INCH / 1e3,
    "uin": INCH / 1e6,
    "ft": FOOT,
    "yd": 3 * FOOT,
    "mi": 5280 * FOOT,
    "ha": 1e4,
    "l": 1e-3,
    "ml": 1e-6,
    "gal": GALLON,
    "cfm": FOOT**3 / 60,
    "gpm": GALLON / 60,
    **metric("g", "M k m", 1e-3),
    "t": 1000,
    "centner": 100,
    "lb": POUND,
    "oz": POUND / 16,
    "slug": LBF / FOOT,
    "short_ton": 2000 * POUND,
    "long_ton": 2240 * POUND,
    **metric("s", "m u"),
    "min": 60,
    "h": 3600,
    "day": 86400,
    "yr": 365.25 * 86400,
    "mph": 5280 * FOOT / 3600,
    "g_n": G,
    "mg_n": G / 1000,
    **metric("N", "M k da"),
    "kgf": G,
    "gf": G / 1000,
    "tf": 1000 * G,
    "lbf": LBF,
    "ozf": LBF / 16,
    "kip": 1000 * LBF,
    **metric("Pa", "G M k h da"),
    **metric("bar", "m", 1e5),
    "millipascal": 1e-3,
    "atm": 101325,
    "at": 1e4 * G,
    "torr": 101325 / 760,
    "mmH2O": WATER / 1000,
    "mH2O": WATER,
    "inH2O": WATER * INCH,
    "ftH2O": WATER * FOOT,
    "mmHg": MERCURY / 1000,
    "inHg": MERCURY * INCH,
    "psi": LBF / INCH**2,
    "ksi": 1000 * LBF / INCH**2,
    "psf": LBF / FOOT**2,
    "ksf": 1000 * LBF / FOOT**2,
    "pcf": LBF / FOOT**3,
    "kcf": 1000 * LBF / FOOT**3,
    "pci": LBF / INCH**3,
    "plf": LBF / FOOT,
    "klf": 1000 * LBF / FOOT,
    "pli": LBF / INCH,
    **metric("J", "G M k"),
    **metric("cal", "G M k", CALORIE),
    **metric("cal_th", "k", 4.184),
    "Btu": BTU,
    "kBtu": 1e3 * BTU,
    "MMBtu": 1e6 * BTU,
    **metric("W", "G M k"),
    "PS": 75 * G,
    "hp": 550 * FOOT * LBF,
    "TR": 12000 * BTU / 3600,
    **metric("Hz", "M k"),
    "rev": 1,
    "rpm": 1 / 60,
    "rps": 1,
    **metric("rad", "m u"),
    "deg": DEGREE,
    "arcmin": DEGREE / 60,
    "arcsec": DEGREE / 3600,
    "dB": 1,
    "dBA": 1,
    "dBm": 1,
    "dBW": 1,
    "%": 0.01,
    "‰": 1e-3,
    "ppm": 1e-6,
    "K": 1,
    "degC": 1,
    "Δ°C": 1,
    "degF": 5 / 9,
    "degR": 5 / 9,
    "Δ°F": 5 / 9,
    **metric("P", "c", 0.1),
    **metric("St", "c", 1e-4),
    **metric("mol", "k"),
    **metric("V", "k m"),
    **metric("A", "k m"),
    **metric("ohm", "k"),
    **dict.fromkeys(("coulomb", "farad", "henry", "tesla", "siemens", "lm", "lx", "cd"), 1),
    "uF": 1e-6,
    "nF": 1e-9,
    "pF": 1e-12,
    "mH": 1e-3,
    "uH": 1e-6,
    "uA": 1e-6,
    "Mohm": 1e6,
    "mohm": 1e-3,
    "var": 1,
    "kvar": 1e3,
}
# A slip for the megapascal, and Pint's name for the short ton.
REFUSED = {"mPa", "мПа", "ton"}


def size_of(product):
    size = 1.0
    for sign, symbol, power in re.findall(r"([*/]?)([^*/^]+)(?:\^(\d))?", product):
        size *= IN_SI[symbol] ** (int(power or 1) * (-1 if sign == "/" else 1))
    return size


def written(number, chance):
    """`number` has two decimals."""
    mantissa, exponent = f"{number:.8e}".split("e")
    text = chance.choice(
        [
            f"{number:.2f}",
            f"{number:.2f}".replace(".", ","),
            f"{number:,.2f}".replace(",", chance.choice(" \u00a0\u202f")).replace(".", ","),
            f"{number:,.2f}",
            f"{mantissa}E{exponent}",
            f"{mantissa.replace('.', ',')}{chance.choice('·×*')}10^{int(exponent)}",
        ]
    )
    return text.replace("-", chance.choice("-−–"))


def test_random_quantities_come_back_from_every_spelling():
    chance = random.Random(12)
    spellings = sorted(SPELLINGS.keys() - REFUSED)
    assert len(spellings) > 800
    for spelling in spellings:
        product = SPELLINGS[spelling]
        for _ in range(4):
            number = chance.randint(-(10**7), 10**7) / 100
            typed = written(number, chance) + chance.choice([" ", "\u00a0", "  "]) + spelling
            reading = read_value(typed)
            in_si = reading.number * reading.unit.measure.scale
            assert (in_si, reading.doubts) == (pytest.approx(number * size_of(product), rel=1e-9), ()), typed
            meant = parse_unit(product)
            assert (reading.unit.measure.dimension, reading.unit.offset) == (meant.measure.dimension, meant.offset)


@pytest.mark.parametrize("symbol", VOCABULARY)
def test_a_unit_comes_back_from_json_and_from_pint(symbol):
    unit = parse_unit(symbol)
    assert unit.text == symbol
    assert all("_" not in unit.label(lang) for lang in LANGUAGES)
    back = unit_of_pint(pint_registry().Quantity(1.0, pint_unit(unit))).measure
    assert (back.dimension, back.scale) == (unit.measure.dimension, pytest.approx(IN_SI[symbol]))


def short_names_of_pint():
    registry = pint_registry()
    prefixes = ["", *"QRYZEPTGMkhdcmuµnpfazyrq", "da", "Ki", "Mi", "Gi"]
    names = {prefix + name + plural for prefix in prefixes for name in registry for plural in ("", "s")}
    return sorted(name for name in names if len(name) <= 4 and name.isalpha())


def test_no_short_name_of_pints_is_taken_in_silence_for_a_unit_outside_the_vocabulary():
    outcomes = {"ours": 0, "spelled out": 0, "refused": 0}
    for name in short_names_of_pint():
        try:
            reading = read_value(f"2 {name}")
        except CalcsheetError as error:
            outcomes["refused"] += 1
            assert "_" not in str(error).replace("g_n", ""), name
            continue
        assert "_" not in reading.unit.label("en") + reading.unit.label("ru"), name
        if all(symbol in VOCABULARY for symbol, _ in reading.unit.factors):
            outcomes["ours"] += 1
            continue
        outcomes["spelled out"] += 1
        (doubt,) = reading.doubts
        assert " is read as " in doubt.message and "_" not in doubt.message
        assert parse_unit(reading.unit.text) == reading.unit, name
    assert min(outcomes.values()) > 200, outcomes


def test_every_unit_of_pints_that_is_read_is_stored_in_a_spelling_that_reads_back():
    units = set()
    for name in pint_registry():
        with suppress(CalcsheetError):
            units.add(read_value(f"2 {name}").unit)
    assert len(units) > 300
    assert [unit for unit in units if parse_unit(unit.text) != unit] == []


def test_a_rare_unit_is_spelled_out():
    assert [doubt.message for doubt in read_value("2 fur").doubts] == ["fur is read as furlong, which is 201.168 m."]


@pytest.mark.parametrize(("typed", "size"), [("mOhm", 1e-3), ("MOhm", 1e6), ("мом", 1e-3), ("МОМ", 1e6)])
def test_the_first_letter_tells_a_milliohm_from_a_megohm(typed, size):
    assert read_value(f"1 {typed}").unit.measure.scale == pytest.approx(size)
