"""Brackets and line breaks, judged by reading each format back."""

import math

import pytest
from support.looking import FORMATS, printed_lines
from support.reading import calculated, formulas
from support.trees import random_trees

from calcsheet.language.tree import Add, Call, Compare, Div, Mul, Neg, Num, Pi, Pow, Sym
from calcsheet.reports.document import Document, Equation
from calcsheet.reports.maths.notation import Notation

A, B, C = Num("2"), Num("-3"), Num("1.5")


def printed(nodes, lang="ru", format="html"):
    equations = tuple(Equation(Notation(lang)(node), "(1)") for node in nodes)
    return printed_lines(Document("", lang, equations), format)


@pytest.mark.parametrize(
    ("node", "russian", "english"),
    [
        (Mul((Add((A, C)), A)), "(2+1,5)·2", "(2+1.5)·2"),
        (Pow(Add((A, C)), A), "(2+1,5)^(2)", "(2+1.5)^(2)"),
        (Pow(B, A), "(−3)^(2)", "(−3)^(2)"),
        (Add((B, B, Neg(B))), "−3+(−3)−(−3)", "−3+(−3)−(−3)"),
        (Add((A, Neg(Add((A, C))))), "2−(2+1,5)", "2−(2+1.5)"),
        (Pow(Num("7.83e10"), A), "(7,83·10^(10))^(2)", "(7.83·10^(10))^(2)"),
        (Pow(Num("1e-3"), A), "(10^(−3))^(2)", "(10^(−3))^(2)"),
        (Pow(Div(A, C), Div(A, C)), "(⟦(2)/(1,5)⟧)^(2/1,5)", "(⟦(2)/(1.5)⟧)^(2/1.5)"),
        (Add((Num("25290.5"), Num("2525"))), "25\u202f290,5+2525", "25\u202f290.5+2525"),
        (Call("max", (C, A)), "max(1,5;\u00a02)", "max(1.5,\u00a02)"),
        (Call("tan", (Call("log10", (A,)),)), "tg(lg(2))", "tan(lg(2))"),
        (Mul((A, Pi(), Pow(Sym("omega_n"), A))), "2π·ω_{n}^(2)", "2π·ω_{n}^(2)"),
    ],
)
def test_notation(node, russian, english):
    assert formulas(printed([node], "ru")) == [russian]
    assert formulas(printed([node], "en")) == [english]


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("lang", ["ru", "en"])
def test_what_is_printed_has_the_value_of_the_tree(format, lang):
    nodes, values = zip(*random_trees(seed=7, count=100), strict=True)
    lines = printed(nodes, lang, format)
    assert len(lines) > 1.5 * len(nodes), "too few formulas were long enough to break"
    assert [calculated(formula, lang) for formula in formulas(lines)] == pytest.approx(values, rel=1e-7)


def test_a_function_that_just_fills_a_line_leaves_room_for_the_repeated_sign():
    calls = [Call("max", (*(C,) * count, Num("1" * digits))) for count in range(10, 24) for digits in range(1, 5)]
    nodes = [Compare((Sym("x"), Add((call, Neg(call), call))), ("==",)) for call in calls]
    assert len(formulas(printed(nodes))) == len(nodes)


@pytest.mark.parametrize("format", FORMATS)
def test_a_thousand_terms_under_a_root_in_a_fraction_break_into_lines(format):
    squares = Add(tuple(Pow(Num(f"-{term}"), A) for term in range(1, 1001)))
    lines = printed([Div(C, Call("sqrt", (squares,)))], format=format)
    assert len(lines) > 100
    assert calculated(*formulas(lines), "ru") == pytest.approx(1.5 / math.sqrt(1000 * 1001 * 2001 / 6))
