"""Rigid bodies, layouts and catalogues that look sound at first sight, and are not."""

import pytest
from support.judging import advised, failing, sheet_of

import calcsheet

WEIGHT = 600 * 9.80665


def tall(offset, stiffness, **given):
    """600 kg, with its centre of mass 1 m above four mounts that stand 0.4 m apart."""
    part = {"shape": "box", "m": "600 kg", "x": "0 m", "y": f"{offset} m", "z": "1 m", "a": "0.5 m", "b": "0.5 m"}
    return {
        "method": "rigid-body",
        "given": {"k_x": "30 kN/m", "k_y": "30 kN/m", "k_z": f"{stiffness} N/m", **given},
        "parts": [part | {"c": "2 m"}],
        "mounts": [{"x": f"{x} m", "y": f"{y} m", "z": "0 m"} for x in (-0.2, 0.2) for y in (-0.2, 0.2)],
    }


@pytest.mark.parametrize(
    ("offset", "stiffness", "failed"), [(0.03, 40_000, {"lift-off-leaning"}), (0.06, 75_000, set())]
)
def test_the_weight_adds_to_a_tilt(offset, stiffness, failed):
    # The moment W·(e + h·θ) is borne by 4·k·b²·θ.
    angle = WEIGHT * offset / (4 * stiffness * 0.2**2 - WEIGHT * 1)
    sheet = calcsheet.run(tall(offset, stiffness))
    assert sheet["mounts.2.P_lean"].m_as("N") == pytest.approx(WEIGHT / 4 + stiffness * 0.2 * angle)
    assert failing(sheet) == failed


def test_load_and_travel_are_held_to_the_lean():
    limits = {"P_nom": "200 kg", "travel": "27 mm"}
    assert failing(calcsheet.run(tall(0.06, 75_000, **limits))) == {"load-leaning", "travel-leaning"}
    assert calcsheet.run(tall(0, 75_000, N="1500 rpm", **limits)).verdict == "passed"


@pytest.mark.parametrize(("key", "check"), [("parts.1.I_z", "inertia-moments"), ("parts.1.I_xz", "inertia-xz")])
def test_inertia_that_no_body_has_is_questioned(key, check):
    assert advised(sheet_of("skid", {key: "200 kg*m^2"})) == {check}


def test_inertia_that_cannot_be_worked_is_refused_in_words():
    with pytest.raises(calcsheet.CalcsheetError, match="check their moments of inertia"):
        sheet_of("skid", {"parts.1.I_xz": "6000 kg*m^2"})


def test_a_part_of_another_shape_draws_no_warning():
    case = tall(0, 75_000)
    inertia = {f"I_{axis}": "100 kg*m^2" for axis in "xyz"}
    case["parts"] = [{"shape": "other", "m": "600 kg", "x": "0 m", "y": "0 m", "z": "0.3 m", **inertia}]
    assert calcsheet.run(case).to_dict()["warnings"] == []


def test_a_spring_that_would_be_squashed_flat_is_not_picked(tmp_path):
    (tmp_path / "springs.csv").write_text("name;p_max [kgf];k_z [kgf/cm];H_0 [mm]\nA;380;36;40\n")
    assert "rating" in failing(sheet_of("fan-by-weight", {"catalogue": str(tmp_path / "springs.csv")}))


def test_a_bare_fraction_is_offered_as_its_percentage():
    with pytest.raises(calcsheet.CalcsheetError, match='"20 %"'):
        sheet_of("fan", {"stiffness_tolerance": 0.2})


def test_rubber_blocks_that_overlap_fail():
    # They are 9.35 cm across, at centres 8 cm apart.
    assert "spacing" in failing(sheet_of("pump-on-rubber", {"b_x": "4 cm"}))
    assert "spacing" not in failing(sheet_of("pump-on-rubber", {"b_x": "5 cm"}))


@pytest.mark.parametrize(
    ("layout", "overlap"), [({"n": 8}, True), ({"n": 6, "extend": "x"}, True), ({"n": 6, "extend": "y"}, False)]
)
def test_a_block_in_the_middle_of_a_side_needs_its_room(layout, overlap):
    # Eight blocks are 9.35/√2 = 6.6 cm across, and six are 7.6 cm.
    assert ("spacing" in failing(sheet_of("pump-on-rubber", {"b_x": "6 cm", **layout}))) == overlap
