"""The table of the functions that a formula may call.

To add a function, add one entry. The parser, the unit proof, the evaluator, the solver, the SymPy form and every
format of the sheet read it from here.
"""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

import numpy as np

from . import elementary
from .arrays import Array
from .elementary import bounded, folded, snapped
from .tabular import interpolated, looked_up

UnitRule = Literal[
    "pure",  # Takes pure numbers, and gives one: exp.
    "rounding",  # The same, and its result moves in steps: ceil.
    "of-angle",  # Takes an angle, and gives a pure number: sin.
    "to-angle",  # Takes a pure number, and gives an angle: asin.
    "alike",  # Takes values in one unit, and gives a value in that unit: max.
    "alike-to-pure",  # Takes values in one unit, and gives a pure number: sign.
    "alike-to-angle",  # Takes values in one unit, and gives an angle: atan2.
    "root",  # Gives the root of its argument's unit: sqrt.
    "table",  # Finds its first argument in the second, a column, and gives a value of the third.
    "given",  # Takes names, and tells whether the case gives any of them.
]


class Function(NamedTuple):
    example: str
    """A call of it, to show to a user who has typed it wrongly."""
    units: UnitRule
    numpy: Callable[..., Array]
    """Works on arrays of cases, and gives NaN for no value."""
    sympy: str
    """The name of SymPy's function. Or a formula in this language, with `a` and `b` for the arguments."""
    inverses: Sequence[Sequence[str]] = ()
    """For each argument, the formulas that it may equal, the principal one first.

    In them `y` is the function's value, and `a`, `b` and `c` are its arguments. Without any, a solve is numerical.
    """
    arguments: range = range(1, 2)
    """How many it takes."""
    synonyms: Sequence[str] = ()
    printed: Mapping[str, str] = {}
    """Its name on a sheet, by language, where that is not its name here. `_` starts a subscript."""
    fence: str = ""
    """Or the two brackets that a sheet prints in place of a name."""
    root: int = 0
    """For a root, its degree."""
    is_stepwise: bool = False
    """Whether a small change of its argument leaves its value as it is."""
    keeps_a_shift: bool = False
    """Whether it may take temperatures on any scale, as max may, and not only absolute ones."""

    @property
    def power(self) -> Fraction:
        return Fraction(1, self.root)


def _in_both(name: str) -> dict[str, str]:
    return {"ru": name, "en": name}


_TWO, _THREE, _SEVERAL = range(2, 3), range(3, 4), range(2, 10_000)
# A table that rises and falls meets a value several times. The last argument says which time is meant.
_CROSSINGS = [f"interp(y, c, b, {count})" for count in (1, 2, 3, 4)]

FUNCTIONS: Mapping[str, Function] = {
    "sqrt": Function("sqrt(x)", "root", np.sqrt, "sqrt", [["y^2"]], root=2),
    "cbrt": Function("cbrt(x)", "root", np.cbrt, "cbrt", [["y^3"]], root=3),
    "hypot": Function(
        "hypot(x, y)",
        "alike",
        np.hypot,
        "sqrt(a^2 + b^2)",
        [["sqrt(y^2 - b^2)", "-sqrt(y^2 - b^2)"], ["sqrt(y^2 - a^2)", "-sqrt(y^2 - a^2)"]],
        _TWO,
    ),
    "abs": Function("abs(x)", "alike", np.abs, "Abs", [["y", "-y"]], fence="||", keeps_a_shift=True),
    "min": Function("min(x, y)", "alike", folded(np.minimum), "Min", arguments=_SEVERAL, keeps_a_shift=True),
    "max": Function("max(x, y)", "alike", folded(np.maximum), "Max", arguments=_SEVERAL, keeps_a_shift=True),
    "sign": Function("sign(x)", "alike-to-pure", np.sign, "sign", synonyms=["sgn"], is_stepwise=True),
    "ceil": Function("ceil(x)", "rounding", elementary.ceil, "ceiling", fence="⌈⌉", is_stepwise=True),
    "floor": Function("floor(x)", "rounding", elementary.floor, "floor", fence="⌊⌋", is_stepwise=True),
    "round": Function(
        "round(x, 2)",
        "rounding",
        elementary.rounded,
        "sign(a)*floor(abs(a)*10^b + 1/2)/10^b",
        arguments=range(1, 3),
        is_stepwise=True,
    ),
    "exp": Function("exp(x)", "pure", bounded(np.exp), "exp", [["ln(y)"]]),
    "log": Function("ln(x)", "pure", bounded(np.log), "log", [["exp(y)"]], synonyms=["ln"], printed=_in_both("ln")),
    "log10": Function(
        "lg(x)", "pure", bounded(np.log10), "ln(a)/ln(10)", [["10^y"]], synonyms=["lg"], printed=_in_both("lg")
    ),
    "log2": Function("log2(x)", "pure", bounded(np.log2), "ln(a)/ln(2)", [["2^y"]], printed=_in_both("log_2")),
    "sinh": Function("sinh(x)", "pure", bounded(np.sinh), "sinh", printed={"ru": "sh"}),
    "cosh": Function("cosh(x)", "pure", bounded(np.cosh), "cosh", printed={"ru": "ch"}),
    "tanh": Function("tanh(x)", "pure", np.tanh, "tanh", printed={"ru": "th"}),
    "sin": Function("sin(x)", "of-angle", snapped(np.sin), "sin", [["asin(y)", "pi - asin(y)"]]),
    "cos": Function("cos(x)", "of-angle", snapped(np.cos), "cos", [["acos(y)", "-acos(y)"]]),
    "tan": Function(
        "tan(x)", "of-angle", snapped(elementary.tan), "tan", [["atan(y)"]], synonyms=["tg"], printed={"ru": "tg"}
    ),
    "cot": Function(
        "cot(x)", "of-angle", snapped(elementary.cot), "cot", [["atan2(1, y)"]], synonyms=["ctg"], printed={"ru": "ctg"}
    ),
    "asin": Function(
        "asin(x)", "to-angle", np.arcsin, "asin", [["sin(y)"]], synonyms=["arcsin"], printed=_in_both("arcsin")
    ),
    "acos": Function(
        "acos(x)", "to-angle", np.arccos, "acos", [["cos(y)"]], synonyms=["arccos"], printed=_in_both("arccos")
    ),
    "atan": Function(
        "atan(x)",
        "to-angle",
        np.arctan,
        "atan",
        [["tan(y)"]],
        synonyms=["arctan", "arctg"],
        printed={"ru": "arctg", "en": "arctan"},
    ),
    "atan2": Function(
        "atan2(y, x)", "alike-to-angle", elementary.atan2, "atan2", [["b*tan(y)"], ["a*cot(y)"]], _TWO, ["arctan2"]
    ),
    "interp": Function("interp(x, xs, ys)", "table", interpolated, "interp", [_CROSSINGS], _THREE),
    "lookup": Function("lookup(key, keys, values)", "table", looked_up, "lookup", [["lookup(y, c, b)"]], _THREE),
    "given": Function(
        "given(x)", "given", folded(np.maximum), "Or", arguments=range(1, 10_000), printed={"ru": "задано"}
    ),
}

AGGREGATES = ("sum", "min", "max", "count", "at_min")
"""Each takes one column, and gives one value: `sum(parts.P, where=parts.z < 0)`."""

NAMES = {spelling: name for name, function in FUNCTIONS.items() for spelling in (name, *function.synonyms)}
"""The function that each spelling stands for."""
