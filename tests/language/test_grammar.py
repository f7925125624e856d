"""The parser points at the place of each slip, and one entry in the table of functions is enough for a new one."""

import io
import math
import random
import zipfile

import numpy as np
import pytest
import sympy
from support import cli

import calcsheet
from calcsheet import CalcsheetError
from calcsheet.language import functions
from calcsheet.language.evaluate import compile_tree
from calcsheet.language.isolate import isolate
from calcsheet.language.parse import parse, parse_expression
from calcsheet.language.source import to_source
from calcsheet.language.symbolic import to_sympy
from calcsheet.language.tree import Call, Sym


@pytest.mark.parametrize(
    ("text", "marked", "code"),
    [
        ("y = 2 a", "a", "formula-unreadable"),
        ("y = (a + 1", "", "formula-unreadable"),
        ("y = a + sqr(a)", "sqr", "formula-no-such-function"),
        ("y = 3[zork]*a", "[zork]", "unit-unknown"),
        ("y = 0,5*a", ",", "formula-comma"),
        ("y = 2(a + 1)", "(", "number-before-bracket"),
        ("y = a % 2", "%", "formula-no-meaning"),
        ("y = max([1, 2])", "[1, 2]", "formula-holds-a-list"),
        ("y = 1 + hypot(a)", "hypot", "formula-write-the-call"),
        ("y = 1 + (a < 2)", "a < 2", "formula-needs-a-number"),
        ("y = 2*a + a^2/4", "a^2/4", "dimensions-differ"),
        ("y = 1 + sin(2*a)", "2*a", "argument-not-pure"),
    ],
)
def test_a_problem_points_at_its_place(text, marked, code):
    with pytest.raises(CalcsheetError) as refusal:
        calcsheet.run({"given": {"a": "1 m"}, "formulas": [{"equation": text}]})
    (problem,) = refusal.value.problems
    assert (problem.code, text[problem.span.start : problem.span.end]) == (code, marked)
    assert problem.to_data("en")["column"] == problem.span.start + 1


def test_the_terminal_shows_the_place_with_carets(tmp_path):
    path = tmp_path / "case.toml"
    path.write_text('[given]\na = "1 m"\n[[formulas]]\nequation = "y = a + sqr(a)"\n', encoding="utf-8")
    assert '    equation = "y = a + sqr(a)"\n                        ^^^\n' in cli("run", path).err


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("2^3^2", 512),
        ("8/4/2", 1),
        ("8/4*2", 4),
        ("1 - 2 - 3", -4),
        ("10⁻² × 3²", 0.09),
        ("1_000 + .5 + 1. + 2E-1", 1001.7),
        ("1 if 1 > 2 or not 3 < 2 < 4 else 0", 1),
        ("1 if 1 > 2 else 2 if 1 > 3 else 3", 3),
        ("2·π", math.tau),
    ],
)
def test_signs_bind_as_on_paper(text, value):
    assert compile_tree(parse_expression(text))({}) == pytest.approx(value)


def test_any_text_is_parsed_or_refused_and_a_parsed_one_prints_back_the_same():
    chance, parsed = random.Random(20), 0
    pieces = ["a", "b.c", "2", "1.5[mm]", "pi", "+", "-", "*", "/", "^", "²", "(", ")", "(a)", "max(a, ", "sqrt(", ","]
    pieces += ["<", "==", " if a > 1 else ", " and ", " not ", '"w"', "[", "'", "=", "°", "\n", "-40[°C]"]
    for _ in range(6000):
        text = " ".join(chance.choices(pieces, k=chance.randint(1, 6)))
        try:
            tree = parse_expression(text)
        except CalcsheetError:
            continue
        assert parse_expression(to_source(tree)) == tree, text
        parsed += 1
    assert parsed > 300


@pytest.mark.parametrize("text", ["(" * 900 + "a" + ")" * 900, "-" * 1900 + "a", "a" + "/a" * 900, "a" + "*a/a" * 400])
def test_a_deep_formula_is_refused_by_the_limit(text):
    with pytest.raises(CalcsheetError, match="50 levels"):
        parse_expression(text)


NUMERIC = [name for name, function in functions.FUNCTIONS.items() if function.units not in ("table", "given")]


@pytest.mark.parametrize("name", NUMERIC)
def test_a_functions_forms_agree(name):
    function = functions.FUNCTIONS[name]
    values = dict(zip("uv", np.array([0.37, 0.81][: function.arguments.start]), strict=False))
    call = Call(name, tuple(map(Sym, values)))
    result = compile_tree(call)(values)
    assert float(to_sympy(call).subs(values)) == pytest.approx(result)
    assert isinstance(parse(function.example).sides[0], Call)
    for key in list(values)[: len(function.inverses)]:
        roots = [compile_tree(form)(values | {"y": result}) for form in isolate(Sym("y"), call, key)]
        assert roots[0] == pytest.approx(values[key])


def test_one_entry_makes_a_function_work_everywhere(monkeypatch):
    entry = functions.Function(
        "midway(x, y)", "alike", lambda a, b: (a + b) / 2, "(a + b)/2", [["2*y - b"], ["2*y - a"]], range(2, 3)
    )
    monkeypatch.setitem(functions.FUNCTIONS, "midway", entry)
    monkeypatch.setitem(functions.NAMES, "midway", "midway")
    case = {"given": {"p": "1 m", "q": "300 cm"}, "formulas": [{"equation": "r = midway(p, q)", "unit": "m"}]}
    sheet = calcsheet.run(case)
    assert sheet["r"].m_as("m") == pytest.approx(2)
    assert calcsheet.run(case, r="5 m", find="q")["q"].m_as("m") == pytest.approx(9)
    assert float(sympy.diff(sheet.expr("r"), "q")) == pytest.approx(0.005)
    with pytest.raises(CalcsheetError, match="is in s"):
        calcsheet.run(case, q="3 s")
    word = zipfile.ZipFile(io.BytesIO(sheet.render("docx"))).read("word/document.xml").decode()
    assert all("midway" in text for text in (sheet.render("tex"), sheet.render("html"), word))
    assert sheet.render("pdf").startswith(b"%PDF")


def test_hypot_works_forwards_and_backwards():
    case = {"given": {"F_x": "3 kN", "F_y": "4000 N"}, "formulas": [{"equation": "F = hypot(F_x, F_y)"}]}
    assert calcsheet.run(case)["F"].m_as("kN") == pytest.approx(5)
    assert calcsheet.run(case, F="13 kN", F_x="5 kN", find="F_y")["F_y"].m_as("kN") == pytest.approx(12)
