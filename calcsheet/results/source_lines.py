"""The line of a document's formula: bare numbers, in the units that the document prescribes."""

import math
from functools import lru_cache
from itertools import product

import numpy as np
from msgspec import Struct

from ..language.arrays import Array
from ..language.balance import measure
from ..language.tree import Add, Compare, Node, Num, Sym, Word, keys_in, walk
from ..units import ONE, Measure, Unit, coherent, parse_unit
from .amounts import Amount, amount, digits_for, is_stated
from .digits import ALL_DIGITS, USUAL_DIGITS, rounded
from .line import Line, digits_to_check
from .writing_out import Cell, Writer, arithmetic_of, exact


class SourceSubstitution(Struct, frozen=True):
    writer: Writer
    row: int | None

    def step(self, node: Node, key: str, value: float) -> Line:
        """`value` is what the step gives, in the unit of its key."""
        trace, bound = self.writer.trace, self.writer.bound
        quantity, own = trace.method[key], amount(trace, key, self.row, value)
        # The kelvins must have the decimals that the degrees Celsius will.
        extra_digits = 2 if key in bound.shifts else 0
        line = self.line(node, bound.entering(key, value), bound.units[key], extra_digits, key)
        if bound.converts(key):
            return Line(node, line.numbers, line.result, own)
        return Line(node, line.numbers, Amount(line.result.number, quantity.unit), own if quantity.shown else None)

    def side(self, node: Node, comparison: Compare, extra_digits: int = 0) -> Line:
        measured = next(
            (side for side in comparison.operands if isinstance(side, Sym) or (isinstance(side, Num) and side.unit)),
            comparison.operands[0] if node == Num("0") else node,
        )
        return self.line(node, float(self.writer.value(node, self.row)), self.unit_of(measured), extra_digits)

    def line(self, node: Node, value: float, unit: Unit, extra_digits: int, key: str | None = None) -> Line:
        trace, written = self.writer.trace, self.writer.written_out(node, self.row)
        least = (trace.case.sheet.digits or USUAL_DIGITS) + extra_digits
        if isinstance(written, (Num, Cell)):
            number = self._number(written, least) if isinstance(written, Cell) else written
            assert isinstance(number, Num)
            return Line(node, None, Amount(Num(number.text), unit))
        result = rounded(value, max(least, digits_for(trace, key, value)))
        return Line(node, self._checkable(written, result, least - extra_digits), Amount(result, unit))

    def _checkable(self, written: Node, result: Num, digits: int) -> Node:
        """With the fewest digits that give the result."""
        arithmetic = arithmetic_of(written)
        tried: dict[int, list[Num | Word]] = {}

        def worked(count: int) -> Array:
            tried[count] = [self._number(cell, count) for cell in arithmetic.cells]
            return arithmetic.worked([each.value if isinstance(each, Num) else each.text for each in tried[count]])

        enough = digits_to_check(worked, result, digits)
        numbers = tried.get(enough) or [self._number(cell, enough) for cell in arithmetic.cells]
        in_place = dict(zip(arithmetic.cells, numbers, strict=True))

        def put_in(node: Node) -> Node:
            return in_place[node] if type(node) is Cell else node.rebuilt(put_in)

        return put_in(written)

    def unit_of(self, node: Node) -> Unit:
        if isinstance(node, Sym):
            return self.writer.bound.units[node.key]
        found = measure(node, lambda key: self.writer.bound.units[key].measure)
        units = [self.writer.bound.units[key] for key in keys_in(node)]
        units += [parse_unit(part.unit) for part in walk(node) if isinstance(part, Num) and part.unit]
        same = (unit for unit in units if _measures(unit, found))
        if found.dimension:
            return next(same, None) or _product(tuple(units), found)
        return units[0] if units and isinstance(node, Sym | Num | Add) and not units[0].measure.dimension else ONE

    def _number(self, cell: Cell, digits: int) -> Num | Word:
        trace, value = self.writer.trace, self.writer.entered(cell)
        if isinstance(value, str):
            return Word(value, cell.key)
        if digits >= ALL_DIGITS or math.isnan(value):
            return exact(value)
        stated = is_stated(trace, cell.key, cell.row)
        return rounded(value, max(digits, digits_for(trace, cell.key, value, stated=stated)))


def _measures(unit: Unit, wanted: Measure) -> bool:
    return unit.measure.dimension == wanted.dimension and abs(unit.measure.scale / wanted.scale - 1) <= 1e-5


@lru_cache(maxsize=256)
def _product(units: tuple[Unit, ...], wanted: Measure) -> Unit:
    """The unit of an unnamed product such as b·h, made of its factors' units where it is not SI."""
    si = coherent(wanted)
    if si and np.isclose(wanted.scale, 1, rtol=1e-9, atol=0):
        return si
    symbols = list(dict.fromkeys(symbol for unit in units for symbol, _ in unit.factors))[:5]
    for powers in sorted(product(range(-4, 5), repeat=len(symbols)), key=lambda powers: sum(map(abs, powers))):
        unit = Unit(tuple((symbol, power) for symbol, power in zip(symbols, powers, strict=True) if power))
        if _measures(unit, wanted):
            return unit
    return ONE
