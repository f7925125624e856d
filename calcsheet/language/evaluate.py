"""Compiles a tree to NumPy calls: the one evaluator, for a single case and for arrays of cases alike.

A quantity is a scalar, or an array over cases. A column has its rows on one more axis, the last. NaN stands for
"no value", and spreads. A condition is 1.0, 0.0, or NaN where it cannot be told.
"""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import partial
from operator import mul, neg, sub

import numpy as np
from msgspec import Struct

from .arrays import (
    EVERYWHERE,
    FALSE,
    NO_WORD,
    NOTHING,
    NOWHERE,
    TOLERANCE,
    TRUE,
    ZERO,
    Array,
    Evaluator,
    Values,
    absent_like,
    anywhere,
    both,
    compare,
    either,
    finite,
    is_absent,
    is_word,
    lacks_any,
    per_row,
    single,
    where,
)
from .tabular import interpolated, looked_up
from .tree import Add, Call, Compare, Cond, Div, Logic, Mul, Neg, Node, Num, Over, Pi, Pow, Sym, Word

__all__ = [
    "EVERYWHERE",
    "FALSE",
    "NOTHING",
    "NOWHERE",
    "NO_WORD",
    "TOLERANCE",
    "TRUE",
    "ZERO",
    "Array",
    "Evaluator",
    "Values",
    "absent_like",
    "both",
    "chain",
    "compare",
    "compile_tree",
    "either",
    "finite",
    "given_key",
    "is_absent",
    "is_word",
    "lacks_any",
    "per_row",
    "single",
    "where",
]

_CANCELLED = 1e-12
"""A sum this small beside its terms is rounding noise, and is zero."""


def _add(first: Array, second: Array) -> Array:
    total = first + second
    if isinstance(total, float):
        return ZERO if abs(total) < _CANCELLED * abs(first) else total
    noise = abs(total) < _CANCELLED * abs(first)
    return where(noise, ZERO, total) if anywhere(noise) else total


def _divide(top: Array, bottom: Array) -> Array:
    return finite(top / bottom)


def _power(base: Array, exponent: Array) -> Array:
    # NumPy makes 1 of both NaN**0 and 1**NaN.
    return finite(base**exponent + 0 * (base + exponent))


def _tan(angle: Array) -> Array:
    return where(abs(np.cos(angle)) < _CANCELLED, NOTHING, np.tan(angle))


def _cot(angle: Array) -> Array:
    return where(abs(np.sin(angle)) <= _CANCELLED * np.minimum(abs(angle), 1), NOTHING, np.cos(angle) / np.sin(angle))


def _atan2(y: Array, x: Array) -> Array:
    # Adding zero turns -0 into 0, which would give -π for π.
    return where((y == 0) & (x == 0), NOTHING, np.arctan2(y + 0.0, x))


def _round(value: Array, decimals: Array = ZERO) -> Array:
    """Halves go away from zero, as on paper."""
    size = 10.0**decimals
    whole = np.floor(abs(value) * size * (1 + _CANCELLED) + 0.5)
    return finite(np.sign(value) * whole / size + 0.0)


def _snapped(function: Callable[[Array], Array]) -> Callable[[Array], Array]:
    """sin π is 0, not 1e-16."""

    def call(angle: Array) -> Array:
        value = function(angle)
        return where(abs(value) < _CANCELLED * np.minimum(abs(angle), 1), ZERO, value)

    return call


_FUNCTIONS: Mapping[str, Callable[[Array], Array]] = {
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
    "cot": _snapped(_cot),
    "round": _round,
    "sign": np.sign,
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
    return _Compiler(columns, factors or {}, rows).compiled(node)


class _Compiler(Struct, frozen=True):
    """Each kind of closure is made in a function of its own, for Python sets up all of a function's at every call."""

    columns: Collection[str]
    factors: Mapping[str, float]
    rows: bool

    def compiled(self, node: Node) -> Evaluator:
        # Patterns that capture are slow, so the commonest nodes go without.
        match node:
            case Num():
                return _constant(node.value)
            case Mul():
                return self._folded(mul, node.factors)
            case Sym():
                return self._quantity(node.key)
            case Add():
                return self._folded(_add, node.terms)
            case Div():
                return self._folded(_divide, (node.top, node.bottom))
            case Neg():
                return self._applied(neg, node.operand)
            case Pow(base, Num("2")):
                return self._applied(np.square, base)
            case Pow(base, exponent):
                return self._folded(_power, (base, exponent))
            case Pi():
                return _constant(math.pi)
            case Word(text):
                return _constant(text)
            case Call():
                return self._call(node)
            case Over():
                return self._over(node)
            case Compare():
                return self._comparison(node)
            case Logic("not", (operand,)):
                return self._applied(partial(sub, 1), operand)
            case Logic(operator, operands):
                return self._folded(both if operator == "and" else either, operands)
            case Cond():
                return self._choice(node)
        raise AssertionError(node)

    def _column(self, node: Node) -> Evaluator:
        return compile_tree(node, self.columns, self.factors, rows=True)

    def _quantity(self, key: str) -> Evaluator:
        factor = self.factors.get(key, 1.0)
        read: Evaluator = lambda values: values.get(key, NOTHING)  # noqa: E731
        scaled: Evaluator = read if factor == 1 else lambda values: read(values) * factor
        return (lambda values: per_row(scaled(values))) if self.rows and key not in self.columns else scaled

    def _applied(self, function: Callable[[Array], Array], argument: Node) -> Evaluator:
        evaluate = self.compiled(argument)
        return lambda values: function(evaluate(values))

    def _folded(self, combine: Callable[[Array, Array], Array], parts: tuple[Node, ...]) -> Evaluator:
        first, *rest = map(self.compiled, parts)

        def fold(values: Values) -> Array:
            result = first(values)
            for part in rest:
                result = combine(result, part(values))
            return result

        return fold

    def _call(self, call: Call) -> Evaluator:
        match call.name, call.args:
            case "min" | "max", args:
                return self._folded(np.minimum if call.name == "min" else np.maximum, args)
            case "atan2" | "round", (_, _):
                return self._folded(_atan2 if call.name == "atan2" else _round, call.args)
            case "interp" | "lookup", (sought, entries, results, *crossing):
                number_of_crossing = next((int(each.value) for each in crossing if isinstance(each, Num)), None)
                table = self._column(entries), self._column(results)
                return _table_reader(call.name, self.compiled(sought), table, number_of_crossing, self.rows)
            case "given", args:
                flags = [given_key(arg.key) for arg in args if isinstance(arg, Sym)]
                return lambda values: single(any(flag in values for flag in flags))
            case name, (argument,):
                return self._applied(_FUNCTIONS[name], argument)
        raise AssertionError(call)

    def _over(self, over: Over) -> Evaluator:
        cells = self._column(over.body)
        included = self._column(over.where) if over.where else None
        ranks = self._column(over.by) if over.by else None

        def aggregate(values: Values) -> Array:
            result = _aggregate(
                over.name, cells(values), included(values) if included else None, ranks(values) if ranks else None
            )
            return per_row(result) if self.rows else result

        return aggregate

    def _comparison(self, comparison: Compare) -> Evaluator:
        sides = list(map(self.compiled, comparison.operands))
        if len(sides) == 2:
            (left, right), (operator,) = sides, comparison.operators
            return lambda values: compare(left(values), operator, right(values))
        return lambda values: chain([side(values) for side in sides], comparison.operators)

    def _choice(self, choice: Cond) -> Evaluator:
        test, then, otherwise = map(self.compiled, (choice.test, choice.then, choice.otherwise))
        return lambda values: _choose(test(values), then(values), otherwise(values))


def _constant(value: float | str) -> Evaluator:
    constant = single(value)
    return lambda _: constant


def _table_reader(
    name: str, sought: Evaluator, table: tuple[Evaluator, Evaluator], crossing: int | None, rows: bool
) -> Evaluator:
    def read(values: Values) -> Array:
        entries, results = (np.atleast_1d(column(values)) for column in table)
        if rows:
            # Each row of the result reads the whole table.
            entries, results = entries[..., np.newaxis, :], results[..., np.newaxis, :]
        if name == "lookup":
            return looked_up(sought(values), entries, results)
        return interpolated(sought(values), entries, results, crossing)

    return read


def chain(operands: Sequence[Array], operators: Sequence[str], tolerance: float = TOLERANCE) -> Array:
    """The truth of `a <= x < b`."""
    truth = compare(operands[0], operators[0], operands[1], tolerance)
    for link in range(1, len(operators)):
        truth = both(truth, compare(operands[link], operators[link], operands[link + 1], tolerance))
    return truth


def _choose(truth: Array, then: Array, otherwise: Array) -> Array:
    return where(truth == 1, then, where(truth == 0, otherwise, absent_like(then)))


def _aggregate(name: str, body: Array, included: Array | None = None, by: Array | None = None) -> Array:
    if name == "count":
        body = where(is_absent(body), NOTHING, TRUE)
    if by is not None:
        least = per_row(_aggregate("min", by, included))
        tied = compare(by, "==", least)
        return _aggregate("min", body, tied if included is None else both(tied, included))
    if included is not None:
        body = _choose(included, body, single({"min": math.inf, "max": -math.inf}.get(name, 0)))
    body = np.atleast_1d(body)
    if name in ("min", "max"):
        return finite(body.min(axis=-1) if name == "min" else body.max(axis=-1))
    total = body.sum(axis=-1)
    return where(abs(total) < _CANCELLED * abs(body).sum(axis=-1), ZERO, total)
