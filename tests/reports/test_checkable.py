"""The numbers that each format prints give the result that it prints, to one unit of the last digit."""

import contextlib
import itertools

import pytest
from support import EXAMPLES, FAN
from support.cases import many_parts, own_sheets, solved_backwards, variants
from support.looking import FORMATS, printed_lines
from support.reading import equal_amounts, figure, formulas, substitutions

import calcsheet
from calcsheet.messages import CalcsheetError
from calcsheet.reports.layout.selection import Selection

each_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


def checked_lines(sheet, format):
    """The numbers of each substituted line, which is checked. None of the calculation may go unread."""
    lines, lang = printed_lines(sheet.trace, format), sheet.trace.case.sheet.lang
    found = list(substitutions(lines, lang))
    for formula, value, result, last_digit in found:
        assert abs(value - result) <= last_digit * (1 + 1e-9), formula
    if not sheet.trace.sources:
        for formula, first, second, last_digit in equal_amounts(lines, lang):
            assert abs(first - second) <= last_digit * (1 + 1e-6), formula
    # The JSON also holds the steps that serve no reader.
    selection = Selection(sheet.trace)
    pairs = zip(sheet.to_dict()["steps"], (step for step in sheet.trace.steps if step.value is not None), strict=True)
    # What is worked in a table has no line of its own: test_matrices.py reads those tables.
    in_lines = [(data, step) for data, step in pairs if step.kind != "tabulated"]
    steps = [data for data, step in in_lines if selection.prints(step) and not selection.lacks_working(step)]
    worked = [step for step in steps if any(sign in step.get("arithmetic", "")[1:] for sign in "+*/(")]
    assert len(found) >= len(worked)
    return [line[1:] for line in found]


def assert_checkable(sheet, format):
    return len(checked_lines(sheet, format))


@each_example
def test_the_examples_and_that_every_format_prints_the_same_numbers(path):
    sheet = calcsheet.run(path)
    first, *others = (checked_lines(sheet, format) for format in FORMATS)
    assert first
    assert others == [first] * len(others)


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
def test_backwards_on_random_input(path):
    solved = list(itertools.islice(solved_backwards(path, seed=4), len(FORMATS)))
    assert solved
    for sheet, format in zip(solved, FORMATS, strict=False):
        assert_checkable(sheet, format)


@pytest.mark.parametrize("format", FORMATS)
def test_random_formulas_of_the_user_backwards(format):
    read = 0
    for forwards in own_sheets(seed=7 + len(format), count=8):
        with contextlib.suppress(CalcsheetError):
            read += assert_checkable(calcsheet.run(forwards.trace.case.data, find="a", y=forwards["y"]), format)
    assert read >= 8


def test_a_second_unit_is_the_same_amount():
    """1 kgf is 9.80665 N, by definition."""
    factors = {("kgf", "kN"): 9.80665e-3, ("kgf/cm", "N/mm"): 0.980665, ("kgf·cm·s^(2)", "kg·m^(2)"): 0.0980665}
    factors |= {("m", "mm"): 1e3, ("m", "µm"): 1e6}
    seen = set()
    for name in ("fan", "motor-spring", "pump-station"):
        trace = calcsheet.run(FAN.with_stem(name), lang="en", **{"sheet.units": "si"}).trace
        for formula in formulas(printed_lines(trace, "html")):
            for pair in itertools.pairwise(formula.split("=")):
                units = tuple(side.partition("\u00a0")[2].replace("μ", "µ") for side in pair)
                if units in factors and all(map(figure, pair)):
                    (first, first_digit), (second, second_digit) = map(figure, pair)
                    assert abs(first * factors[units] - second) <= max(first_digit * factors[units], second_digit)
                    seen.add(units)
    assert seen == set(factors)


def test_a_step_reads_as_in_the_manual():
    """The manual's step 16 is 1/(2π)·√(45·980/316) = 1,9 Гц; by hand, with 2525/8 = 315,6, it is 1,881."""
    expected = "f_{z}=⟦(1)/(2π)⟧·sqrt(⟦(k_{z}·g)/(p_{ст})⟧)=⟦(1)/(2π)⟧·sqrt(⟦(45·980)/(315,6)⟧)=1,881\u00a0Гц"
    assert expected in formulas(printed_lines(calcsheet.run(FAN).trace, "html"))
