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
    NOTHING,
    TOLERANCE,
    TRUE,
    ZERO,
    Array,
    Evaluator,
    Values,
    absent_like,
    both,
    compare,
    either,
    finite,
    is_absent,
    is_word,
    per_row,
    single,
    where,
)
from .elementary import CANCELLED, add, divide, power
from .functions import FUNCTIONS, Function
from .tree import Add, Call, Compare, Cond, Div, Logic, Mul, Neg, Node, Num, Over, Pi, Pow, Sym, Word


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


def constant_value(node: Node) -> float:
    """Work out a term that names no quantity, such as the exponent `1/3`."""
    if isinstance(node, Num):
        return node.value
    with np.errstate(all="ignore"):
        value = compile_tree(node)({})
    return math.nan if is_word(value) else float(value)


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
                return self._folded(add, node.terms)
            case Div():
                return self._folded(divide, (node.top, node.bottom))
            case Neg():
                return self._applied(neg, node.operand)
            case Pow(base, Num("2")):
                return self._applied(np.square, base)
            case Pow(base, exponent):
                return self._folded(power, (base, exponent))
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
        function = FUNCTIONS[call.name]
        if function.units == "given":
            flags = [given_key(arg.key) for arg in call.args if isinstance(arg, Sym)]
            return lambda values: single(any(flag in values for flag in flags))
        if function.units == "table":
            sought, entries, results, *crossing = call.args
            table = self._column(entries), self._column(results)
            counts = [int(constant_value(count)) for count in crossing]
            return _table_reader(function, self.compiled(sought), table, counts, self.rows)
        if len(call.args) == 1:
            return self._applied(function.numpy, call.args[0])
        arguments = list(map(self.compiled, call.args))
        return lambda values: function.numpy(*[argument(values) for argument in arguments])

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
    function: Function, sought: Evaluator, table: tuple[Evaluator, Evaluator], crossing: list[int], rows: bool
) -> Evaluator:
    def read(values: Values) -> Array:
        entries, results = (np.atleast_1d(column(values)) for column in table)
        if rows:
            # Each row of the result reads the whole table.
            entries, results = entries[..., np.newaxis, :], results[..., np.newaxis, :]
        return function.numpy(sought(values), entries, results, *crossing)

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
    return where(abs(total) < CANCELLED * abs(body).sum(axis=-1), ZERO, total)
