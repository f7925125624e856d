"""Writes a formula out for one case: each sum as its terms, each condition settled, each table read."""

import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from msgspec import Struct, field

from ..language.arrays import Array, Evaluator, single
from ..language.evaluate import chain, compile_tree
from ..language.tabular import stretches_holding
from ..language.tree import (
    Add,
    Call,
    Compare,
    Cond,
    Div,
    Logic,
    Mul,
    Neg,
    Node,
    Num,
    Over,
    Sym,
    is_call,
    keys_in,
    walk,
)
from ..model.scope import Bound
from .trace import Scalar, Trace

_MOST_NODES_KEPT = 500


class Cell(Sym, frozen=True):
    """A quantity in one row; or with no row, a single one."""

    row: int | None


class Settled(Struct, frozen=True):
    """The branch of a formula that applies, and the comparisons that say why."""

    formula: Node
    grounds: list[Compare] = field(default_factory=list)


class Arithmetic(Struct, frozen=True):
    """A formula that is written out, compiled once to be worked with several sets of numbers."""

    cells: tuple[Cell, ...]
    _keys: tuple[str, ...]
    _evaluate: Evaluator

    @np.errstate(all="ignore")
    def worked(self, numbers: Iterable[Scalar]) -> Array:
        """With a number for each of its cells."""
        return self._evaluate(dict(zip(self._keys, map(single, numbers), strict=True)))


def arithmetic_of(written: Node) -> Arithmetic:
    return _if_short(written) or _compiled(written)


@lru_cache(maxsize=512)
def _if_short(written: Node) -> Arithmetic | None:
    """A sum over thousands of rows would take too much memory to keep."""
    return _compiled(written) if sum(1 for _ in walk(written)) <= _MOST_NODES_KEPT else None


def _compiled(written: Node) -> Arithmetic:
    keys: dict[Cell, str] = {}

    def keyed(node: Node) -> Node:
        return Sym(keys.setdefault(node, str(len(keys)))) if isinstance(node, Cell) else node.rebuilt(keyed)

    evaluate = compile_tree(keyed(written))
    return Arithmetic(tuple(keys), tuple(keys.values()), evaluate)


@np.errstate(all="ignore")
def evaluated(numbers: Node) -> Array:
    return compile_tree(numbers)({})


@lru_cache(maxsize=2048)
def _is_plain(node: Node) -> bool:
    """Whether it is written out in one way, whatever the case."""
    return not any(isinstance(part, (Cond, Over)) or is_call(part, "table") for part in walk(node))


@lru_cache(maxsize=2048)
def _in_row(plain: Node, identity: int, row: int | None) -> Node:
    """`identity` keeps apart equal formulas whose constants were typed differently."""

    def placed(node: Node) -> Node:
        return Cell(node.key, row) if type(node) is Sym else node.rebuilt(placed)

    return placed(plain)


def exact(value: float) -> Num:
    return Num(repr(value).removesuffix(".0").replace("e+", "e").replace("e-0", "e-"))


class Writer(Struct, frozen=True):
    trace: Trace
    bound: Bound

    def cell(self, cell: Cell) -> Scalar | None:
        """In its quantity's unit."""
        value = self.trace.values.get(cell.key)
        return None if value is None else value.at(cell.row)

    def entered(self, cell: Cell) -> Scalar:
        """In the units of the bound formula. NaN if it has no value."""
        value = self.cell(cell)
        if value is None:
            return math.nan
        return value if isinstance(value, str) else self.bound.entering(cell.key, value)

    def value(self, node: Node, row: int | None) -> Array:
        """In the units of the bound formula."""
        if type(node) is Sym:
            return single(self.entered(Cell(node.key, row)))
        arithmetic = arithmetic_of(self.written_out(node, row))
        return arithmetic.worked(map(self.entered, arithmetic.cells))

    def written_out(self, node: Node, row: int | None) -> Node:
        """With nothing left in it but numbers, cells, and arithmetic."""
        if _is_plain(node):
            return _in_row(node, id(node), row)
        match node:
            case Cond(test, then, otherwise):
                return self.written_out(then if self._holds(test, row) else otherwise, row)
            case Over():
                return self._over_rows(node)
            case Call() if is_call(node, "table"):
                return self.written_out(self._read(node, row).formula, row)
        return node.rebuilt(lambda part: self.written_out(part, row))

    def settled(self, node: Node, row: int | None) -> Settled:
        """Its sums stay as they are, and so does whatever differs between their rows."""
        if self.bound.is_straight:
            return Settled(node)
        grounds: list[Compare] = []

        def settle(part: Node) -> Node:
            if _is_plain(part):
                return part
            match part:
                case Over():
                    return part
                case Cond(test, then, otherwise):
                    holds = self._holds(test, row)
                    deciding = [each.rebuilt(settle) for each in self._deciding(test, holds, row)]
                    grounds.extend(each for each in deciding if isinstance(each, Compare))
                    return settle(then if holds else otherwise)
                case Call("interp" | "lookup" as name, (sought, *table)):
                    reading = self._read(Call(name, (settle(sought), *table)), row)
                    grounds.extend(reading.grounds)
                    return reading.formula
            return part.rebuilt(settle)

        formula = settle(node)
        return Settled(formula, list(dict.fromkeys(grounds)))

    def named(self, node: Node) -> Node:
        """With each cell by its key, such as `loads.2.F`."""
        if isinstance(node, Cell):
            return Sym(self.trace.method[node.key].cell(node.row))
        return node.rebuilt(self.named)

    def _holds(self, test: Node, row: int | None) -> bool:
        return bool(self.value(test, row) == 1)

    def _deciding(self, test: Node, holds: bool, row: int | None) -> list[Node]:
        """Of an `and` that fails, one part that fails is reason enough; likewise of an `or` that holds."""
        match test:
            case Logic("not", (operand,)):
                return self._deciding(operand, not holds, row)
            case Logic(operator, operands):
                agreeing = [part for part in operands if self.value(part, row) == holds]
                enough = agreeing[:1] if holds == (operator == "or") else agreeing
                return [each for part in enough for each in self._deciding(part, holds, row)]
        return [test]

    def _rows(self, *nodes: Node) -> range:
        owner = self.bound.scope.collection_of(*nodes)
        for key in keys_in(*nodes):
            column = self.trace.values[key].magnitude if key in self.trace.values else None
            if isinstance(column, tuple) and self.trace.method[key].collection == owner:
                return range(len(column))
        return range(0)

    def _over_rows(self, node: Over) -> Node:
        parts = [part for part in (node.body, node.where, node.by) if part]
        rows = [row for row in self._rows(*parts) if node.where is None or self._holds(node.where, row)]
        if node.name == "count":
            return Num(str(len(rows)))
        if node.by is not None:
            ranks = {row: self.value(node.by, row) for row in rows}
            least = min(ranks.values())
            rows = [row for row in rows if chain([ranks[row], least], ("==",)) == 1]
        terms = tuple(self.written_out(node.body, row) for row in rows)
        if len(terms) < 2:
            return terms[0] if terms else Num("0")
        return Add(terms) if node.name == "sum" else Call("max" if node.name == "max" else "min", terms)

    def _read(self, call: Call, row: int | None) -> Settled:
        """The row that a value has in a table, or the straight line between its two neighbours."""
        sought, entries, results, *crossing = call.args
        at = self.value(sought, row)
        column = [self.value(entries, index) for index in self._rows(entries, results)]
        matching = [index for index, entry in enumerate(column) if chain([at, entry], ("==",)) == 1]
        if call.name == "interp" and len(column) > 1:
            stretches = np.flatnonzero(stretches_holding(at, np.array(column))).tolist()
            skipped = sum(int(each.value) - 1 for each in crossing if isinstance(each, Num))
            if not stretches[skipped:]:
                return Settled(Num("nan"))
            before = stretches[skipped]
            matching = [index for index in matching if index in (before, before + 1)]
            if not matching:
                return self._between(call, before, rising=bool(column[before] < column[before + 1]))
        if not matching:
            return Settled(Num("nan"))
        grounds = [Compare((sought,), ())] if keys_in(sought) else []
        return Settled(self.written_out(results, matching[0]), grounds)

    def _between(self, call: Call, before: int, *, rising: bool) -> Settled:
        sought, entries, results = call.args[:3]
        x_1, x_2 = (self.written_out(entries, row) for row in (before, before + 1))
        y_1, y_2 = (self.written_out(results, row) for row in (before, before + 1))
        share = Div(Add((sought, Neg(x_1))), Add((x_2, Neg(x_1))))
        bounds = (x_1, sought, x_2) if rising else (x_2, sought, x_1)
        return Settled(Add((y_1, Mul((Add((y_2, Neg(y_1))), share)))), [Compare(bounds, ("<", "<"))])
