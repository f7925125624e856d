"""A sheet in SI gives mm, N/mm and kN in its results, its checks and its tables."""

import re

import pytest
from support import example
from support.cases import spelled

import calcsheet
from calcsheet.reports.document import TableBlock
from calcsheet.reports.inline import Gauge
from calcsheet.reports.layout import lay_out
from calcsheet.units import parse_unit
from calcsheet.units.everyday_si import everyday_si


def tables(name, **changes):
    """The rows of each table, as text with no spaces, by the heading of its first column."""
    sheet = calcsheet.run(example(name), lang="en", **{"sheet.units": "si"}, **changes)
    found = {}
    for table in (block for block in lay_out(sheet.trace).blocks if isinstance(block, TableBlock)):
        rows = [[each.head for each in table.columns], *(row.cells for row in table.rows)]
        cells = [[spelled([span for span in cell if not isinstance(span, Gauge)]) for cell in row] for row in rows]
        found.setdefault(cells[0][0], []).append([re.sub(r"\s", "", "|".join(row)) for row in cells])
    return found


def test_results_and_checks_are_in_si_first():
    """By hand: 640 kgf is 6.276 kN, 145.6 kgf/cm is 142.8 N/mm, and 243 kgf is 2.383 kN."""
    found = tables("fan-by-weight")
    results, checks = ("\n".join(found[head][0]) for head in ("Quantity", "Check"))
    assert "|6.276kN|640kgf" in results
    assert "|142.8N/mm|145.6kgf/cm" in results
    assert "1.826≤2.383kN" in checks
    assert "35.70≤77.23N/mm" in checks
    assert not [table for table in found["Check"] if "kgf" in "".join(table)]


def test_a_deflection_is_in_millimetres():
    assert not re.search(r"\|0\.0\d+m\b", "\n".join(tables("motor-spring")["Quantity"][0]))


def test_a_value_typed_in_si_comes_back_as_typed():
    data = "\n".join(tables("fan-by-weight", K_links="10 N/mm")["Quantity"][1])
    assert "|10N/mm|10.20kgf/cm" in data


@pytest.mark.parametrize(
    ("unit", "size", "shown"),
    [
        ("kgf", 640, "kN"),
        ("kgf", 50, "N"),
        ("m", 0.059, "mm"),
        ("m", 120, "m"),
        ("cm", 106, "mm"),
        ("kN/m", 300, "N/mm"),
        ("kgf/cm^2", 5, "MPa"),
        ("kgf*cm*s^2", 100, "kg*m^2"),
        ("cm/s^2", 980, "m/s^2"),
        ("rpm", 960, "rpm"),
        ("g*mm", 2000, "g*mm"),
        ("dB", 26, "dB"),
    ],
)
def test_the_unit_that_an_engineer_expects(unit, size, shown):
    assert everyday_si(parse_unit(unit), size) == parse_unit(shown)
