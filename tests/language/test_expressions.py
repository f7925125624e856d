"""The tree, its text, its SymPy form and its compiled form are one formula."""

import math
import random

import numpy as np
import pytest
import sympy

import calcsheet
from calcsheet.language.evaluate import compile_tree
from calcsheet.language.isolate import isolate
from calcsheet.language.parse import parse_expression
from calcsheet.language.source import to_source
from calcsheet.language.symbolic import to_sympy
from calcsheet.language.tree import Over, Sym, Word, walk
from calcsheet.messages import DeclarationError
from calcsheet.model import Formula, Method, Quantity, Section, Text
from calcsheet.model.scope import Equation

FORMS = [
    "({} + {})",
    "({} - {})",
    "{} * {}",
    "{} / ({})",
    "-({})",
    "({})**2",
    "sqrt(abs({}))",
    "sin({})",
    "max({}, {})",
]


def random_formula(draw, depth=4):
    if depth == 0:
        return draw.choice(["a", "E", "I", "2.5", "pi"])
    return draw.choice(FORMS).format(random_formula(draw, depth - 1), random_formula(draw, draw.randrange(depth)))


def evaluated(tree, values):
    with np.errstate(all="ignore"):
        return compile_tree(tree)({key: np.float64(value) for key, value in values.items()})


@pytest.mark.parametrize("seed", range(40))
def test_a_random_formula_has_one_value_in_every_form(seed):
    draw = random.Random(seed)
    text, values = random_formula(draw), {name: draw.uniform(-3, 3) for name in "aEI"}
    tree = parse_expression(text)
    assert parse_expression(to_source(tree)) == tree
    try:
        wanted = eval(text, {**vars(math), **values})
    except ZeroDivisionError:
        assert np.isnan(evaluated(tree, values))
    else:
        assert evaluated(tree, values) == pytest.approx(wanted, abs=1e-9)
        assert float(to_sympy(tree).subs({sympy.Symbol(k): v for k, v in values.items()})) == pytest.approx(
            wanted, abs=1e-9
        )


def test_every_stored_formula_computes_as_its_sympy_form_does():
    draw, compared = random.Random(1), 0
    for formula in calcsheet.registry.values():
        assert isinstance(formula.expr, sympy.Basic), formula.id
        bound = formula.bound
        if not isinstance(bound, Equation) or any(isinstance(part, Over | Word) for part in walk(bound.right)):
            continue
        assert isinstance(formula.expr, sympy.Eq)
        values = {key: draw.uniform(1, 2) for key in bound.keys}
        ours = evaluated(bound.right, values)
        if not np.isnan(ours):
            theirs = formula.expr.rhs.xreplace({sympy.Symbol(key): sympy.Float(value) for key, value in values.items()})
            assert ours == pytest.approx(float(theirs), rel=1e-9), formula.id
            compared += 1
    assert compared > len(calcsheet.registry) / 2


@pytest.mark.parametrize(
    "text",
    ["a - x", "a / (b - x)", "a * x**2 + b", "(x + a)**3", "x**1.11", "a**x", "10**(x / 20)", "20 * lg(abs(a / x - 1))"]
    + [
        f"b * {name}(x / a)"
        for name in ("sqrt", "cbrt", "exp", "ln", "log2", "sin", "cos", "tan", "asin", "acos", "atan")
    ],
)
def test_isolating_recovers_the_unknown(text):
    tree, values = parse_expression(text), {"a": 2.3, "b": 1.7}
    values["y"] = evaluated(tree, values | {"x": 0.6})
    assert pytest.approx(0.6) in [evaluated(form, values) for form in isolate(Sym("y"), tree, "x")]


def test_an_unknown_that_stands_twice_is_not_isolated():
    assert isolate(Sym("y"), parse_expression("x + sin(x)"), "x") == ()


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "a.__class__",
        "a.b.c",
        "(lambda: 1)()",
        "[x for x in y]",
        "open('f')",
        "a[0]",
        "f'{a}'",
        "a; b",
        "a % b",
    ],
)
def test_a_formula_is_never_code(text):
    with pytest.raises(DeclarationError):
        parse_expression(text)


@pytest.mark.parametrize(
    ("equation", "words"),
    [
        ("b = a * t", "a\\*t is in m·s, but b is in m"),
        ("b = a", "is 0.1 times"),
        ("b = a / 10[mm/cm] * sin(t)", "pure number"),
    ],
)
def test_a_method_whose_formula_does_not_balance_cannot_be_used(equation, words):
    text = Text("", "")
    quantities = [Quantity(key, key, unit, ru="", en="") for key, unit in (("a", "mm"), ("b", "cm"), ("t", "s"))]
    sections = [Section(text, [Formula("x.1", equation)])]
    method = Method("x", title=text, task=text, sources=(), quantities=quantities, sections=sections, results=())
    with pytest.raises(DeclarationError, match=words):
        _ = method.contents
