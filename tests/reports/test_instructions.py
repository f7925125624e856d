"""What a sheet tells the builder, and the checker. The standards and figures are read from the five documents."""

import pytest
from support import example
from support.looking import words

import calcsheet

INSTRUCTIONS, DEPARTURES, SOURCES = "Instructions for building", "Substitutes and errata", "Sources"


def part(title, name, **changes):
    """From its heading to the next part's."""
    text = words(calcsheet.run(example(name), lang="en", **changes)).partition(title)[2]
    return text.partition(DEPARTURES)[0].partition(SOURCES)[0]


@pytest.mark.parametrize("detail", ["full", "brief"])
@pytest.mark.parametrize(
    ("name", "told", "untold"),
    [
        ("fan", ["bar of 15 mm, to GOST 14959-69", "pads 10 to 20 mm", "half of 2525 kgf", "Ducts", "loop"], "suction"),
        ("pump-on-rubber", ["free to bulge", "three years", "half of 700 kgf", "suction line", "loop"], "Ducts are"),
        ("pump-hoses", ["GOST 8318-57", "parallel to the machine's axis", "soft linings"], "TU 400"),
        ("motor-spring", ["wire of 4 mm, in carbon steel 70", "7 working coils are added 2 idle"], "shear modulus"),
        ("platform", ["wire of 0.7 cm, to GOST 9389-75", "200 kgf against 80 kgf"], "shear modulus"),
        ("felt-roll", ["three correction planes", "GOST 20076-89", "working drawing", "200 µm at 592.2"], "any speed"),
        ("pump-station", ["bolted through", "in pairs symmetric", "axes parallel to the shafts"], "maker's data"),
    ],
)
def test_a_sheet_carries_its_documents_instructions(name, told, untold, detail):
    text = part(INSTRUCTIONS, name, **{"sheet.detail": detail}).replace("μ", "µ")
    assert [phrase for phrase in told if phrase not in text] == []
    assert untold not in text


@pytest.mark.parametrize(
    ("spring", "material"),
    [
        ("6-9-5.5", "wire of class II and 6 mm, to GOST 9389-60 (table 5)"),
        ("ДО-42", "wire of 8 mm, to GOST 9389-60 (table 6)"),
        ("ДО-43", "round bar of 10 mm, to GOST 14959-69"),
    ],
)
def test_the_material_is_that_of_the_spring(spring, material):
    text = part(INSTRUCTIONS, "fan-by-weight", spring=spring, m=4)
    assert material in text
    assert text.count("are wound from") == 1


def test_the_manual_does_not_speak_for_a_makers_spring():
    text = part(INSTRUCTIONS, "fan-by-weight", catalogue="invented-springs.csv")
    assert "pads" in text
    assert "GOST" not in text


def test_a_material_of_ones_own_is_given_by_its_figures():
    text = part(INSTRUCTIONS, "motor-spring", G="80 GPa", tau_allow="600 MPa", steel=None)
    assert "allowed stress of at least" in text
    assert "steel 70" not in text


def test_the_first_edition_names_its_own_standard_of_balancing_machines():
    assert "GOST 20076-74" in part(INSTRUCTIONS, "felt-roll", edition="1985")


def test_where_nothing_is_chosen_nothing_is_to_be_built():
    assert part(INSTRUCTIONS, "platform", A_z="0.0001 cm") == ""


@pytest.mark.parametrize(
    ("name", "changes", "phrase", "is_made"),
    [
        ("fan-by-weight", {"N": "420 rpm"}, "interpolated", True),
        ("fan-by-weight", {"N": "900 rpm"}, "interpolated", False),
        ("fan-by-weight", {"N": "420 rpm"}, "upper end", True),
        ("fan-by-weight", {"N": "900 rpm"}, "upper end", False),
        ("fan-by-weight", {"equipment": "piston-compressor", "power": "70 PS"}, "between two rows", True),
        ("fan-by-weight", {"equipment": "piston-compressor", "power": "50 PS"}, "between two rows", False),
    ],
)
def test_a_departure_is_told_only_if_this_calculation_makes_it(name, changes, phrase, is_made):
    assert part(DEPARTURES, name, **changes).count(phrase) == is_made


@pytest.mark.parametrize(("d", "is_between_rows"), [("45 mm", True), ("50 mm", False)])
def test_a_metal_connector_departs_only_between_the_tables_rows(d, is_between_rows):
    connector = {"kind": "metal", "d": d, "l": "400 mm"}
    for case in ({"given": connector}, {"connectors": [connector | {"k": "50 kgf/cm"}]}):
        sheet = calcsheet.run({"method": "flexible-connector", **case}, lang="en")
        assert (DEPARTURES in words(sheet)) == is_between_rows


def test_the_steps_of_one_substitute_share_a_line():
    assert part(DEPARTURES, "fan", eta=None).count("Haringx") == 1
