"""Compiles a tree to NumPy calls: the one evaluator, for a single case and for arrays of cases alike.

A quantity is a scalar, or an array over cases. A column has its rows on one more axis, the last. NaN stands for
"no value", and spreads. A condition is 1.0, 0.0, or NaN where it cannot be told.
"""

import math
from collections.abc import Callable, Collection, Mapping
from functools import reduce
from typing import Any

import numpy as np

from .tree import Add, Call, Compare, Cond, Div, Logic, Mul, Neg, Node, Num, Over, Pi, Pow, Sym, Word

Values = Mapping[str, Any]
Evaluator = Callable[[Values], Any]

TOLERANCE = 1e-9
"""Relative. An inequality holds, and rounding up stays put, within it."""
_CANCELLED = 1e-12
"""A sum this small beside its terms is rounding noise, and is zero."""
_TRUE, _FALSE = np.float64(1), np.float64(0)
_LARGE = 4096
_TRUTHS = (bool, np.bool_)
NOTHING = np.float64("nan")


def per_row(value: Any) -> Any:
    """A quantity of the case, shaped to meet a column."""
    return value[..., np.newaxis] if isinstance(value, np.ndarray) and value.ndim else value


def is_word(value: Any) -> bool:
    return isinstance(value, str) or (isinstance(value, np.ndarray) and value.dtype.kind == "U")


def is_absent(value: Any) -> Any:
    """Where there is no value: NaN for a number, an empty string for a word."""
    if isinstance(value, float):
        return np.True_ if value != value else np.False_
    value = np.asarray(value)
    return value == "" if value.dtype.kind == "U" else np.isnan(value)


def lacks_any(value: Any) -> bool:
    if isinstance(value, float):
        return value != value
    if isinstance(value, np.ndarray) and value.size and value.dtype.kind == "f":
        return math.isnan(np.minimum.reduce(value, axis=None))
    return bool(is_absent(value).any())


def is_large(value: Any) -> bool:
    """Whether it pays to look at an array's extremes first, which often tell what all of it would."""
    return isinstance(value, np.ndarray) and value.size >= _LARGE


def extremes(value: Any) -> tuple[Any, Any]:
    """Both are NaN if any number is."""
    return np.minimum.reduce(value, axis=None), np.maximum.reduce(value, axis=None)


def finite(value: Any) -> Any:
    """With infinities made NaN, lest 1/∞ turn back into a number."""
    if isinstance(value, float):
        return value if math.isfinite(value) else NOTHING
    infinite = np.isinf(value)
    return np.where(infinite, np.nan, value) if infinite.any() else value


def where(test: Any, then: Any, otherwise: Any) -> Any:
    """`np.where` that keeps a scalar a scalar."""
    if isinstance(test, _TRUTHS):
        return then if test else otherwise
    return np.where(test, then, otherwise)[()]


def compare(left: Any, operator: str, right: Any, tolerance: Any = TOLERANCE) -> Any:
    if isinstance(left, str) and isinstance(right, str):
        return NOTHING if not (left and right) else _TRUE if (left == right) == (operator != "!=") else _FALSE
    if is_word(left) or is_word(right):
        if not (is_word(left) and is_word(right)):
            return NOTHING
        holds = np.asarray(left == right)[()] ^ (operator == "!=")
    else:
        # Where so small a slack matters the sides are all but equal, so a lone number may stand for both.
        lone = [abs(side) for side in (left, right) if isinstance(side, float) and math.isfinite(side)]
        slack = tolerance * (min(lone) if lone and tolerance <= TOLERANCE else np.minimum(abs(left), abs(right)))
        match operator:
            case "<=":
                holds = left <= right + slack
            case ">=":
                holds = left >= right - slack
            case "<":
                holds = left < right - slack
            case ">":
                holds = left > right + slack
            case _:
                holds = (abs(left - right) <= slack) ^ (operator == "!=")
    if lacks_any(left) or lacks_any(right):
        return where(is_absent(left) | is_absent(right), NOTHING, holds * np.float64(1))
    return holds.astype(float) if isinstance(holds, np.ndarray) else _TRUE if holds else _FALSE


def _across_cases(left: Any, operator: str, right: Any, tolerance: Any) -> Any:
    """`compare`, but one truth for many cases if an inequality comes out the same at their least and their greatest.

    What depends on it is then worked once. A column cannot do so, since its truth must keep its rows.
    """
    many, one = (left, right) if isinstance(right, float) else (right, left)
    if operator not in ("==", "!=") and isinstance(one, float) and is_large(many):
        pairs = ((end, one) if many is left else (one, end) for end in extremes(many))
        low, high = (compare(first, operator, second, tolerance) for first, second in pairs)
        if low == high:
            return low
    truth = compare(left, operator, right, tolerance)
    if is_large(truth) and truth.flat[0] == truth.flat[-1] and truth.min() == truth.max():
        return truth.flat[0]
    return truth


def both(first: Any, second: Any) -> Any:
    product = first * second
    return where((first == 0) | (second == 0), np.float64(0), product) if lacks_any(product) else product


def either(first: Any, second: Any) -> Any:
    return 1 - both(1 - first, 1 - second)


def _add(first: Any, second: Any) -> Any:
    total = first + second
    if isinstance(total, float):
        return np.float64(0) if abs(total) < _CANCELLED * abs(first) else total
    if is_large(total) and (isinstance(first, float) or isinstance(second, float)):
        limit = 2 * _CANCELLED * abs(first if isinstance(first, float) else second)
        if total.min() > limit or total.max() < -limit:
            return total
    noise = abs(total) < _CANCELLED * abs(first)
    return where(noise, np.float64(0), total) if noise.any() else total


def _divide(top: Any, bottom: Any) -> Any:
    return finite(top / bottom)


def _power(base: Any, exponent: Any) -> Any:
    # NumPy makes 1 of both NaN**0 and 1**NaN.
    return finite(base**exponent + 0 * (base + exponent))


def _tan(angle: Any) -> Any:
    return where(abs(np.cos(angle)) < _CANCELLED, NOTHING, np.tan(angle))


def _snapped(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """sin π is 0, not 1e-16."""

    def call(angle: Any) -> Any:
        value = function(angle)
        return where(abs(value) < _CANCELLED * np.minimum(abs(angle), 1), np.float64(0), value)

    return call


_FUNCTIONS: Mapping[str, Callable[[Any], Any]] = {
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "abs": np.abs,
    "exp": lambda x: finite(np.exp(x)),
    "log": lambda x: finite(np.log(x)),
    "log10": lambda x: finite(np.log10(x)),
    "log2": lambda x: finite(np.log2(x)),
    "sin": _snapped(np.sin),
    "cos": _snapped(np.cos),
    "tan": _snapped(_tan),
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "sinh": lambda x: finite(np.sinh(x)),
    "cosh": lambda x: finite(np.cosh(x)),
    "tanh": np.tanh,
    "ceil": lambda x: np.ceil(x - TOLERANCE * abs(x)) + 0.0,
    "floor": lambda x: np.floor(x + TOLERANCE * abs(x)),
}


def given_key(key: str) -> str:
    """Where the values say whether the case gives `key`."""
    return f"given({key})"


def compile_tree(
    node: Node, columns: Collection[str] = (), factors: Mapping[str, float] | None = None, *, rows: bool = False
) -> Evaluator:
    """A function of the values. Call it with NumPy's floating-point warnings off.

    `factors` bring quantities into the formula's units. With `rows`, the result is a column.
    """

    if isinstance(node, Num):
        number = np.float64(node.text)
        return lambda _: number

    def inner(part: Node, in_rows: bool = rows) -> Evaluator:
        return compile_tree(part, columns, factors, rows=in_rows)

    def folded(combine: Callable[[Any, Any], Any], parts: tuple[Node, ...]) -> Evaluator:
        first, *rest = map(inner, parts)
        if len(rest) == 1:
            second = rest[0]
            return lambda values: combine(first(values), second(values))
        return lambda values: reduce(combine, (part(values) for part in rest), first(values))

    match node:
        case Pi() | Word():
            constant = node.text if isinstance(node, Word) else np.float64(np.pi)
            return lambda _: constant
        case Sym(key):
            factor = (factors or {}).get(key, 1.0)
            read: Evaluator = lambda values: values.get(key, NOTHING)  # noqa: E731
            scaled: Evaluator = read if factor == 1 else lambda values: read(values) * factor
            return (lambda values: per_row(scaled(values))) if rows and key not in columns else scaled
        case Neg(operand):
            positive = inner(operand)
            return lambda values: -positive(values)
        case Add(terms):
            return folded(_add, terms)
        case Mul(parts):
            return folded(lambda first, second: first * second, parts)
        case Div(top, bottom):
            return folded(_divide, (top, bottom))
        case Pow(base, Num("2")):
            root = inner(base)
            return lambda values: np.square(root(values))
        case Pow(base, exponent):
            return folded(_power, (base, exponent))
        case Call("min" | "max" as name, args):
            return folded(np.minimum if name == "min" else np.maximum, args)
        case Call("given", args):
            flags = [given_key(arg.key) for arg in args if isinstance(arg, Sym)]
            return lambda values: np.float64(any(flag in values for flag in flags))
        case Call(name, (argument,)):
            function, evaluate = _FUNCTIONS[name], inner(argument)
            return lambda values: function(evaluate(values))
        case Over(name, body, condition, by):
            parts_over = [part and inner(part, True) for part in (body, condition, by)]
            shaped = per_row if rows else lambda value: value
            return lambda values: shaped(_aggregate(name, *(part and part(values) for part in parts_over)))
        case Compare(operands, operators):
            sides = [inner(operand) for operand in operands]
            return lambda values: chain([side(values) for side in sides], operators, rows=rows)
        case Logic("not", (operand,)):
            holds = inner(operand)
            return lambda values: 1 - holds(values)
        case Logic(operator, operands):
            return folded(both if operator == "and" else either, operands)
        case Cond(test, then, otherwise):
            options = inner(test), inner(then), inner(otherwise)
            return lambda values: _choose(*(option(values) for option in options))
    raise AssertionError(node)


def chain(operands: list[Any], operators: tuple[str, ...], tolerance: Any = TOLERANCE, *, rows: bool = True) -> Any:
    link = compare if rows else _across_cases
    return reduce(both, [link(operands[i], sign, operands[i + 1], tolerance) for i, sign in enumerate(operators)])


def _choose(truth: Any, then: Any, otherwise: Any) -> Any:
    return where(truth == 1, then, where(truth == 0, otherwise, "" if is_word(then) else NOTHING))


def _aggregate(name: str, body: Any, included: Any = None, by: Any = None) -> Any:
    if name == "count":
        body = where(is_absent(body), NOTHING, np.float64(1))
    if name == "at_min":
        least = per_row(_aggregate("min", by, included))
        tied = compare(by, "==", least)
        return _aggregate("min", body, tied if included is None else both(tied, included))
    if included is not None:
        body = _choose(included, body, {"min": np.inf, "max": -np.inf}.get(name, 0.0))
    body = np.atleast_1d(body)
    if name in ("min", "max"):
        return finite(body.min(axis=-1) if name == "min" else body.max(axis=-1))
    total = body.sum(axis=-1)
    return where(abs(total) < _CANCELLED * abs(body).sum(axis=-1), np.float64(0), total)
