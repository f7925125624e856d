"""The numbers that each format prints give the result that it prints, to one unit of the last digit."""

import pytest
from sheets.cases import EXAMPLES, FAN, contents, many_parts, own_sheets, variants
from sheets.looking import FORMATS, printed_lines
from sheets.reading import formulas, substitutions

import calcsheet
from calcsheet.errors import CalcsheetError

each_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


def assert_checkable(sheet, format):
    """Also that no substituted line of the calculation went unread. Returns how many were read."""
    found = list(substitutions(printed_lines(sheet.trace, format), sheet.trace.case.sheet.lang))
    for formula, value, result, last_digit in found:
        assert abs(value - result) <= last_digit * (1 + 1e-9), formula
    steps = sheet.to_dict()["steps"]
    worked = [step for step in steps if any(sign in step.get("arithmetic", "")[1:] for sign in "+*/(")]
    assert len(found) >= len(worked)
    return len(found)


@each_example
@pytest.mark.parametrize("format", FORMATS)
def test_the_examples(path, format):
    assert assert_checkable(calcsheet.run(path), format) > 0


@each_example
def test_random_input(path):
    for index, sheet in enumerate(variants(path, seed=11, count=4)):
        assert assert_checkable(sheet, FORMATS[index]) > 0


@pytest.mark.parametrize("format", FORMATS)
def test_random_formulas_of_the_user(format):
    assert sum(assert_checkable(sheet, format) for sheet in own_sheets(seed=len(format), count=15)) >= 45


def test_a_machine_of_sixty_parts():
    assert assert_checkable(calcsheet.run(many_parts(60)), "tex") > 6 * 60


@each_example
def test_backwards(path):
    """Each of the first few inputs is hidden in turn, and found from a result that depends on it."""
    forwards, solved = calcsheet.run(path), 0
    values = forwards.trace.values
    numbers = [key for key, value in values.items() if isinstance(value.magnitude, float) and value.quantity.continuous]
    targets = [key for key in reversed(numbers) if values[key].origin == "computed"]
    for hidden in [key for key in numbers if key in contents(path).get("given", ())][:3]:
        for target in targets:
            try:
                sheet = calcsheet.run(path, find=hidden, **{target: forwards[target]})
            except CalcsheetError:
                continue
            if any(step.kind in ("rearranged", "root") for step in sheet.trace.steps):
                solved += assert_checkable(sheet, FORMATS[solved % 4]) > 0
                break
    assert solved or not targets or "given" not in contents(path)


@each_example
def test_every_format_prints_the_same_numbers(path):
    trace = calcsheet.run(path).trace
    first, *others = (
        [found[1:] for found in substitutions(printed_lines(trace, format), trace.case.sheet.lang)]
        for format in FORMATS
    )
    assert others == [first] * len(others)


def test_a_step_reads_as_in_the_manual():
    """The manual's step 16 is 1/(2π)·√(45·980/316) = 1,9 Гц; by hand, with 2525/8 = 315,6, it is 1,881."""
    expected = "f_{z}=⟦(1)/(2π)⟧·sqrt(⟦(k_{z}·g)/(p_{ст})⟧)=⟦(1)/(2π)⟧·sqrt(⟦(45·980)/(315,6)⟧)=1,881\u00a0Гц"
    assert expected in formulas(printed_lines(calcsheet.run(FAN).trace, "html"))
