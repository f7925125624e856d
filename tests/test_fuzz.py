"""Any input gives a named error or a result; enough of them give a result; and the result is right."""

import ast
import json
import math
import re

import numpy as np
import pytest
from hypothesis import strategies as st
from support import FAN, case_data
from support.fuzzing import count_accepted

import calcsheet
from calcsheet.case.storage.files import decode
from calcsheet.case.storage.toml import parse_toml
from calcsheet.packs import methods
from calcsheet.units import read_value


def joined(pieces, most):
    return st.lists(st.sampled_from(pieces.split("|")) | st.characters(), max_size=most).map("".join)


VALUES = st.builds(
    "{}{}".format,
    st.sampled_from(["", "0", "1", "-3", "1e300 ", "1e-320", "2,5 ", "1 1/2", "10^"]),
    joined("1|0|999|,|.| |-|e|·10|^|³|⁻|/|(|)|кг|мм|m|rpm|dB|%|°|л. с.|in|½|degC|pi|nan|;", 6),
)
TERMS = st.recursive(
    st.sampled_from(["a", "b", "c", "y", "w", "0", "1", "2", "0.5", "1e300", "pi", "2[mm]", "30[deg]", "3[dB]", "'x'"]),
    lambda term: (
        st.builds("({}{}{})".format, term, st.sampled_from(["+", "-", "*", "/", "**", "<"]), term)
        | st.builds(
            "{}({})".format, st.sampled_from(["sqrt", "lg", "tan", "asin", "abs", "exp", "ceil", "sum", "-"]), term
        )
        | st.builds("max({}, {})".format, term, term)
        | st.builds("({} if {} > {} else {})".format, term, term, term, term)
    ),
    max_leaves=6,
)
ANYTHING = st.recursive(
    VALUES | st.booleans() | st.integers() | st.floats() | st.dates() | st.none(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=2), inner, max_size=2),
    max_leaves=4,
)
KEYS = st.sampled_from(
    [
        *(quantity.key for quantity in methods()["machine-springs"].quantities),
        *["parts", "parts.1", "parts.5.P", "parts.1.name", "speeds.3", "sheet.title", "sheet.date", "a.b.c", "parts.#"],
    ]
)


KNOWN = {"a": 2, "b": "3 mm", "c": -0.5, "w": [1, 2]}
IN_SI = {"a": 2, "b": 0.003, "c": -0.5, "w": [1, 2], "pi": math.pi}
CONSTANTS_IN_SI = {"2[mm]": "0.002", "30[deg]": "(pi/6)", "3[dB]": "3"}
FUNCTIONS = {
    "sqrt": np.sqrt,
    "lg": np.log10,
    "tan": np.tan,
    "asin": np.arcsin,
    "abs": np.abs,
    "exp": np.exp,
    "ceil": lambda number: np.ceil(np.round(number, 9)),
    "sum": np.sum,
    "max": np.maximum,
    "where": np.where,
    "number": np.float64,
}
SOUND_TERMS = st.recursive(
    st.sampled_from(["a", "a", "c", "2", "0.5", "pi", "(b/2[mm])", "tan(30[deg])", "sum(w)"]),
    lambda term: (
        st.builds("({}{}{})".format, term, st.sampled_from("+-*/"), term)
        | st.builds("({}**{})".format, term, st.sampled_from(["2", "3", "-1"]))
        | st.builds("{}(abs({}))".format, st.sampled_from(["sqrt", "lg"]), term)
        | st.builds("max({}, {})".format, term, term)
    ),
    max_leaves=6,
)


def worked(case, **arguments):
    sheet = calcsheet.run(case, **arguments)
    assert json.dumps(sheet.to_dict(), allow_nan=False)
    assert "</html>" in sheet.render("html")
    return sheet


class ForNumPy(ast.NodeTransformer):
    """A condition goes row by row, and a branch that is not taken may divide by zero."""

    def visit_Constant(self, node):
        return ast.Call(ast.Name("number", ast.Load()), [node], [])

    def visit_IfExp(self, node):
        self.generic_visit(node)
        return ast.Call(ast.Name("where", ast.Load()), [node.test, node.body, node.orelse], [])


def by_python(text, **changed):
    """In SI, with none of Calcsheet's parser, units or evaluator."""
    for constant, number in CONSTANTS_IN_SI.items():
        text = text.replace(constant, number)
    tree = ast.fix_missing_locations(ForNumPy().visit(ast.parse(text, mode="eval")))
    values = {name: np.array(value, dtype=float) for name, value in (IN_SI | changed).items()}
    with np.errstate(all="ignore"):
        return eval(compile(tree, "formula", "eval"), FUNCTIONS | values)


def in_si(quantity):
    return quantity.magnitude if "decibel" in str(quantity.units) else quantity.to_base_units().magnitude


def own_case(text, **more):
    """With only the values that the formula names, since any other is refused."""
    given = {name: value for name, value in KNOWN.items() if re.search(rf"\b{name}\b", text)}
    return {"given": given | more, "formulas": [{"equation": f"y = {text}"}]}


def test_any_value():
    def trial(typed):
        assert math.isfinite(read_value(typed).number)

    assert count_accepted(trial, VALUES) >= 20


def test_a_number_is_read_as_it_was_written():
    def trial(number, form, mark, unit):
        written = format(number, form)
        reading = read_value(written.replace(".", mark) + unit)
        assert reading.number == float(written)

    numbers, forms = st.floats(-1e12, 1e12), st.sampled_from([".0f", ".2f", ".5f", ".4e", "g"])
    units = st.sampled_from(["", " мм", "kgf", " кгс/см", " rpm"])
    assert count_accepted(trial, numbers, forms, st.sampled_from(".,"), units, examples=200) >= 190


@pytest.mark.parametrize(("terms", "floor"), [(TERMS, 35), (SOUND_TERMS, 170)], ids=["any", "sound"])
def test_a_formula_gives_what_python_gives(terms, floor):
    def trial(text):
        found = in_si(worked(own_case(text))["y"])
        assert np.allclose(found, by_python(text, y=found), rtol=1e-7, atol=1e-12)

    assert count_accepted(trial, terms) >= floor


@pytest.mark.parametrize(("terms", "floor"), [(TERMS, 25), (SOUND_TERMS, 95)], ids=["any", "sound"])
def test_a_value_found_backwards_gives_the_target_in_python(terms, floor):
    def trial(text):
        sheet = worked(own_case(text, y=1.5), find="a")
        assert np.allclose(by_python(text, a=in_si(sheet["a"]), y=1.5), 1.5, rtol=1e-6)

    with_the_unknown = st.builds("({}{}{})".format, st.just("a"), st.sampled_from("+-*/"), terms)
    assert count_accepted(trial, with_the_unknown, examples=150) >= floor


def test_any_text_as_a_formula():
    def trial(text):
        assert "y" in worked(own_case(text))

    pieces = joined("a|b|1|+|*|**|(|)|[|]|m|,|=|.|if |sqrt|'|\"|lambda|²|#|\\", 10)
    assert count_accepted(trial, pieces | st.builds("a{}".format, pieces) | st.builds("b*1{}".format, pieces)) >= 3


def test_a_word_in_arithmetic_is_refused():
    with pytest.raises(calcsheet.CalcsheetError):
        calcsheet.run(own_case("a**'x'"))


def holds_to_physics(sheet):
    """Whatever was changed, a mass on springs has its frequency and its efficiency. False if it cannot be told."""
    if "dL" not in sheet or sheet.trace.case.adopted.keys() & {"f_z", "dL"}:
        return False
    K_z, P, g, f, f_z, dL = (sheet[key].magnitude for key in ("K_z", "P", "g", "f", "f_z", "dL"))
    assert f_z == pytest.approx(math.sqrt(K_z * g / P) / math.tau, rel=5e-3)
    assert dL == pytest.approx(20 * math.log10(abs((f / f_z) ** 2 - 1)), rel=5e-3)
    return True


def test_damaged_files():
    content = FAN.read_bytes()

    def trial(place, length, patch):
        patch = patch if isinstance(patch, bytes) else patch[1:-1].encode()
        text = decode(content[:place] + patch + content[place + length :])
        return holds_to_physics(calcsheet.run(parse_toml(text, "case")))

    patches = st.binary(max_size=3) | joined("\"|'|[|]|=|\n|#|\\", 3).map(ascii)
    assert count_accepted(trial, st.integers(0, 1500), st.integers(0, 9), patches) >= 55


def test_anything_under_any_key():
    def trial(key, value, where):
        case = case_data("fan")
        if where != "set":
            case.get(where, case)[key] = value
        return holds_to_physics(worked(case, **({key: value} if where == "set" else {})))

    assert count_accepted(trial, KEYS, ANYTHING, st.sampled_from(["set", "given", "adopt", "top"])) >= 15


def test_any_amount_in_the_right_unit():
    fan = calcsheet.run(FAN)
    amounts = [name for name, typed in fan.trace.case.typed.items() if isinstance(typed.number, float)]

    def trial(name, factor):
        typed = fan.trace.case.typed[name]
        return holds_to_physics(calcsheet.run(FAN, **{name: f"{typed.number * factor} {typed.unit}"}))

    factors = st.floats(0.5, 2) | st.sampled_from([0, -1, 1e-300, 1e-6, 1e6, 1e300])
    assert count_accepted(trial, st.sampled_from(amounts), factors, examples=100) >= 45
