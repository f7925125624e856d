"""SymPy, as a second evaluator: of each step's formula, and of each result as one expression of the inputs."""

import math
from functools import cache

import numpy as np
import pytest
import sympy
from support import EXAMPLES, FAN, example
from support.algebra import Substitution, word

import calcsheet
from calcsheet.case.data import address
from calcsheet.language.tree import Num, walk

each_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


@cache
def sheet_of(path):
    return calcsheet.run(path)


def own(*equations, find=(), **given):
    return calcsheet.run({"given": given, "formulas": [{"equation": each} for each in equations]}, find=find)


def at_the_inputs(expression, sheet):
    return float(expression.xreplace({each: sheet[each.name].magnitude for each in expression.free_symbols}))


def steps_with_a_formula(sheet):
    steps = [step for step in sheet.trace.steps if step.equation and step.key and step.value is not None]
    return [step for step in steps if step.expression is step.equation.right]


OWN_TABLES = {
    "given": {"x": "15 mm", "xs": ["1 cm", "2 cm", "4 cm"], "ys": ["3 kN", "5 kN", "4 kN"], "f_ck": "30000 kPa"},
    "formulas": [
        {"equation": "y = interp(x, xs, ys)"},
        {"equation": "z = lookup(2[cm], xs, ys) * round(x / 4[mm]) * sign(x) * cot(atan2(x, 30[mm]))"},
        {"equation": "f_ctm = 0.3 * f_ck**(2/3)", "takes": {"f_ck": "MPa"}, "unit": "MPa"},
    ],
}


@pytest.mark.parametrize("path", [*EXAMPLES, None], ids=lambda path: path.stem if path else "own tables")
def test_each_step_agrees_with_its_formulas_expr(path):
    sheet = sheet_of(path) if path else calcsheet.run(OWN_TABLES)
    steps = steps_with_a_formula(sheet)
    assert steps
    for step in steps:
        substitution = Substitution(sheet, step.equation)
        found = substitution.result(step.equation.expr.rhs, step.row)
        if isinstance(step.value, str):
            assert found == word(step.value).evalf(), step.rule.id
            continue
        stated = sheet[step.key]
        quantity = type(stated)(float(found), substitution.units[step.key]).to(stated.units)
        assert quantity.magnitude == pytest.approx(step.value, rel=1e-8, abs=1e-9), (step.rule.id, step.row)


def is_plain_to_pint(step):
    """`.expr` drops the units of constants, and Pint has its own view of turns, angles, degrees and decibels."""
    equation, quantities = step.equation, step.equation.scope
    if step.rule.as_typed or any(quantities[key].options or quantities[key].collection for key in equation.keys):
        return False
    if any(isinstance(part, Num) and part.unit for part in walk(equation.right)):
        return False
    if any(unit.turn_power or unit.angle_power or unit.offset or unit.is_decibel for unit in equation.units.values()):
        return False
    return bool(equation.expr.rhs.free_symbols) and not equation.expr.atoms(sympy.Function, sympy.Min, sympy.Max)


def test_pint_carries_the_units_through_the_formulas():
    compared = set()
    for sheet in map(sheet_of, EXAMPLES):
        for step in filter(is_plain_to_pint, steps_with_a_formula(sheet)):
            right = step.equation.expr.rhs
            symbols = list(right.free_symbols)
            in_si = [sheet[symbol.name].to_base_units() for symbol in symbols]
            found = sympy.lambdify(symbols, right, [{"sqrt": np.sqrt}, "math"])(*in_si)
            assert found.to(sheet[step.key].units).magnitude == pytest.approx(step.value, 1e-8, 1e-9), step.rule.id
            compared.add(step.rule.id)
    assert len(compared) >= 60


def numeric_cells(sheet):
    for value in sheet.trace.values.values():
        rows = range(len(value.magnitude)) if isinstance(value.magnitude, tuple) else [None]
        yield from (value.quantity.cell(row) for row in rows if isinstance(value.at(row), float))


@each_example
def test_each_result_is_an_expression_of_the_inputs(path):
    sheet, compared = sheet_of(path), 0
    inputs = {*sheet.trace.case.given, *sheet.trace.case.adopted}
    for name in numeric_cells(sheet):
        expression = sheet.expr(name)
        assert {address(each.name).key for each in expression.free_symbols} <= inputs, name
        assert at_the_inputs(expression, sheet) == pytest.approx(sheet[name].magnitude, rel=1e-7, abs=1e-9), name
        compared += not expression.is_Atom
    assert compared


def test_a_derivative_is_the_textbooks():
    """f_z goes as 1/√P with the spring held, so a part's weight moves it by −f_z/2P."""
    sheet = sheet_of(FAN)
    slope = sheet.expr("f_z").diff(sympy.Symbol("parts.2.P"))
    assert at_the_inputs(slope, sheet) == pytest.approx(-math.sqrt(360 * 980 / 2525) / math.tau / (2 * 2525))


def test_a_derivative_through_a_modulus_is_the_slope_between_two_runs():
    sheet = sheet_of(FAN)
    low, high = (calcsheet.run(FAN, **{"speeds.1": f"{speed} rpm"})["dL"].magnitude for speed in (419.99, 420.01))
    slope = sheet.expr("dL").diff(sympy.Symbol("speeds.1"))
    assert at_the_inputs(slope, sheet) == pytest.approx((high - low) / 0.02, rel=1e-5)


def test_picks_and_table_values_are_constants_and_adopted_values_are_symbols():
    sheet = sheet_of(FAN)
    assert (sheet.expr("k_z"), sheet.expr("dL_req"), sheet.expr("eta")) == (45, 20, sympy.Symbol("eta"))


def test_a_row_of_a_grid_is_the_entry_that_it_repeats():
    sheet = calcsheet.run(example("pump-station"), mount_x="-50 cm; -50 cm; 50 cm", mount_y="-30 cm; 30 cm")
    names = [sheet.expr(f"mounts.{row}.x").name for row in range(1, 5)]
    assert names == ["mount_x.1", "mount_x.1", "mount_x.3", "mount_x.3"]


def test_own_tables_are_read_and_an_empirical_formula_takes_its_units():
    sheet = calcsheet.run(OWN_TABLES)
    found = [at_the_inputs(sheet.expr(key), sheet) for key in ("y", "z", "f_ctm")]
    assert found == pytest.approx([4, 5 * 4 * 2, 0.3 * 30 ** (2 / 3)])
    assert at_the_inputs(sheet.expr("y").diff(sympy.Symbol("x")), sheet) == pytest.approx(0.2)


def test_a_rearranged_formula_is_in_terms_of_the_target():
    sheet = calcsheet.solve("machine-springs", find="K_z", N="420 rpm", dL="26 dB", P="2525 kgf")
    assert {each.name for each in sheet.expr("K_z").free_symbols} == {"N", "dL", "P"}
    expected = (math.tau * 7) ** 2 / (10**1.3 + 1) * 2525 / 980
    assert at_the_inputs(sheet.expr("K_z"), sheet) == pytest.approx(expected)


def test_units_and_scales_of_temperature_are_converted_inside_it():
    sheet = own("V = n * R * T / p", n="2 mol", R="8.314 J/(mol*K)", T="20 °C", p="100 kPa")
    in_cubic_metres = type(sheet["V"])(at_the_inputs(sheet.expr("V"), sheet), sheet["V"].units).to("m^3")
    assert in_cubic_metres.magnitude == pytest.approx(2 * 8.314 * 293.15 / 1e5)


@pytest.mark.parametrize(
    ("sheet", "key", "code"),
    [
        (lambda: sheet_of(FAN), "spring", "expr-of-a-choice"),
        (lambda: sheet_of(FAN), "parts.P", "expr-of-a-column"),
        (lambda: sheet_of(FAN), "parts.9.P", "not-on-the-sheet"),
        (lambda: sheet_of(example("platform")), "fz", "not-on-the-sheet"),
    ],
)
def test_what_has_no_expression_is_refused(sheet, key, code):
    with pytest.raises(calcsheet.CalcsheetError) as refusal:
        sheet().expr(key)
    assert refusal.value.problems[0].code == code


def slope(sheet, key, by):
    return at_the_inputs(sheet.expr(key).diff(sympy.Symbol(by)), sheet)


def test_a_derivative_goes_through_an_implicit_equation():
    sheet = own("y = x + exp(x)", y=3, find="x")
    assert slope(sheet, "x", "y") == pytest.approx(1 / (1 + math.exp(sheet["x"].magnitude)), rel=1e-6)


@pytest.mark.parametrize(
    ("name", "key", "by"), [("pipe", "H", "Q"), ("pipe", "H", "k"), ("skid", "f_max", "parts.1.m"), ("skid", "dL", "N")]
)
def test_a_derivative_through_a_root_or_a_matrix_is_the_slope_between_two_runs(name, key, by):
    sheet = sheet_of(example(name))
    above, below = (calcsheet.run(example(name), **{by: sheet[by] * factor})[key] for factor in (1.001, 0.999))
    expected = (above.magnitude - below.magnitude) / (0.002 * sheet[by].magnitude)
    assert slope(sheet, key, by) == pytest.approx(expected, rel=1e-3)
    assert expected != 0
