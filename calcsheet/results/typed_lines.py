"""The line of a user's formula: each number in the user's own unit, and each conversion shown."""

import math
from collections.abc import Callable
from typing import NamedTuple

from msgspec import Struct, structs

from ..language.arrays import Array
from ..language.tree import Compare, Node, Num, Sym, shown_as, walk
from ..language.workings import Working, calculable, product_of, skeleton, units_in, workings
from ..model.working_units import InSi, entering
from ..units import ONE, Reading, Unit, coherent, parse_unit
from .amounts import Amount, digits_for, is_stated
from .digits import ALL_DIGITS, USUAL_DIGITS, digits_of, fewest_digits, last_digit, rounded, whole_digits
from .line import Line, digits_to_check
from .writing_out import Cell, Writer, evaluated, exact

_MOST_NUMBERS_SHOWN_TWICE = 40
_MOST_EXACT_DIGITS = 6
"""20 °C is 293.15 K, but nobody wants the nine digits of a gallon in cubic metres."""


class _Figure(NamedTuple):
    """A quantity's value or a constant, in the unit that the user knows it by."""

    value: float
    unit: Unit
    digits: int
    text: str = ""
    """A constant's digits, which are never rounded."""

    def into(self, unit: Unit) -> "_Figure":
        if unit == self.unit:
            return self
        value = float(f"{entering(self.unit, unit).apply(self.value):.15g}")
        exact_digits = digits_of(value, stated=True)
        is_exact = math.isclose(float(self.printed(1).text), self.value)
        is_short = is_exact and USUAL_DIGITS < exact_digits <= max(_MOST_EXACT_DIGITS, self.digits)
        digits = exact_digits if is_short else min(self.digits, USUAL_DIGITS)
        return _Figure(value, unit, max(digits, whole_digits(value)))

    def printed(self, digits: int) -> Num:
        if self.text:
            return Num(self.text, self.unit.text)
        number = exact(self.value) if digits >= ALL_DIGITS else rounded(self.value, max(digits, self.digits))
        return Num(number.text, self.unit.text)


class TypedSubstitution(Struct, frozen=True):
    writer: Writer
    row: int | None

    def step(self, node: Node, key: str, value: float) -> Line:
        """`value` is what the step gives, in the unit of its key."""
        trace, bound = self.writer.trace, self.writer.bound
        quantity = trace.quantity(key)
        shown = quantity.as_shown(value)
        final = _Figure(shown, quantity.shown_unit, digits_for(trace, key, shown))
        if key not in bound.plain:
            return self._line(node, final, final.unit)
        plain = _Figure(bound.entering(key, value), ONE, final.digits)
        line = self._line(node, plain, ONE)
        result = structs.replace(line.final, unit=bound.units[key])
        converted = None if result.unit == final.unit else _amount(final)
        return structs.replace(line, result=result, converted=converted)

    def side(self, node: Node, comparison: Compare, extra_digits: int = 0) -> Line:
        """All the sides of a comparison end in one unit."""
        target = self._common_unit(comparison)
        written = self.writer.written_out(node, self.row)
        si = self._si.unit(target)
        value = float(evaluated(self._numbers(written, self._in_si, ALL_DIGITS)))
        final = _Figure(value, si, USUAL_DIGITS)
        final = final._replace(unit=target) if node == Num("0") else final.into(target)
        digits = digits_for(self.writer.trace, written.key if isinstance(written, Cell) else None, final.value)
        if self.writer.trace.case.sheet.digits is None:
            digits = max(digits, whole_digits(final.value))
        return self._line(node, final._replace(digits=digits + extra_digits), target, extra_digits)

    @property
    def _si(self) -> InSi:
        """Every formula holds in it."""
        return InSi(self.writer.bound.converts_turns, to_absolute_scale=True)

    def _common_unit(self, comparison: Compare) -> Unit:
        """That of a constant, which must stay as it was typed; else of a lone quantity; else of the first side."""
        sides = [self.writer.written_out(side, self.row) for side in comparison.operands if side != Num("0")]
        lone: list[Cell | Num] = [side for side in sides if isinstance(side, Num) and (side.typed or side).unit]
        lone += [side for side in sides if isinstance(side, Cell)]
        if lone:
            return self._figure(lone[0]).unit
        for side in sides:
            for working in self._workings(side, None):
                is_temperature = working.result.is_temperature
                return working.result.as_difference if is_temperature and len(sides) == 1 else working.result
        found = product_of(self._numbers(sides[0], self._in_si, 1), parse_unit) if sides else {}
        return coherent(Unit.of(found).measure) or ONE

    def _in_si(self, figure: _Figure) -> _Figure:
        return figure.into(self._si.unit(figure.unit))

    def _figure(self, leaf: Cell | Num) -> _Figure:
        if isinstance(leaf, Num):
            typed = leaf.typed or leaf
            return _Figure(typed.value, parse_unit(typed.unit), USUAL_DIGITS, typed.text)
        trace, bound = self.writer.trace, self.writer.bound
        quantity, value = trace.quantity(leaf.key), self.writer.cell(leaf)
        if not isinstance(value, float):
            return _Figure(math.nan, ONE, USUAL_DIGITS, "nan")
        stated = is_stated(trace, leaf.key, leaf.row)
        reading = trace.case.typed.get(quantity.cell(leaf.row if quantity.collection else None))
        unit, number = quantity.shown_unit, quantity.as_shown(value)
        if leaf.key in bound.plain:
            unit, number = ONE, bound.entering(leaf.key, value)
        elif reading and quantity.as_typed and _is_scaled_from(reading.unit, unit) and _says(reading, unit, number):
            unit, number = reading.unit, reading.number
        return _Figure(number, unit, digits_for(trace, leaf.key, number, stated=stated))

    def _numbers(self, node: Node, change: Callable[[_Figure], _Figure], digits: int) -> Node:
        if isinstance(node, Cell | Num):
            return change(self._figure(node)).printed(digits)
        return node.rebuilt(lambda part: self._numbers(part, change, digits))

    def _workings(self, written: Node, target: Unit | None) -> "list[Working]":
        line = skeleton(self._outline(written))
        return list(workings(line, target, tuple(map(self._si.unit, units_in(line)))))

    def _outline(self, node: Node) -> Node:
        """With a key that spells its unit in place of each quantity."""
        if isinstance(node, Cell):
            return Sym(self._figure(node).unit.text)
        return (node.typed or node) if isinstance(node, Num) else node.rebuilt(self._outline)

    def _working(self, written: Node, final: _Figure, target: Unit) -> Working:
        """The first that gives the true result."""
        for working in self._workings(written, target):
            value = float(evaluated(self._arithmetic(written, working, ALL_DIGITS)))
            if math.isclose(value, final.into(working.result).value, rel_tol=1e-6, abs_tol=0 if final.value else 1e-9):
                return working
        units = units_in(skeleton(self._outline(written)))
        return Working({unit: self._si.unit(unit) for unit in units}, self._si.unit(target))

    def _converted(self, written: Node, working: Working, digits: int) -> Node:
        return self._numbers(written, lambda each: each.into(working.units.get(each.unit, each.unit)), digits)

    def _arithmetic(self, written: Node, working: Working, digits: int) -> Node:
        return calculable(self._converted(written, working, digits), parse_unit, working.angle)

    def _line(self, node: Node, final: _Figure, target: Unit, extra_digits: int = 0) -> Line:
        written, formula = self.writer.written_out(node, self.row), self.writer.named(node)
        if isinstance(written, Cell | Num):
            figure = self._figure(written)
            if figure.unit == target or written == Num("0"):
                number = figure.printed(final.digits if extra_digits else 1)
                return Line(formula, None, Amount(Num(number.text), target))
            return Line(formula, None, _amount(_to_convert(figure, final)), _amount(final))
        working = self._working(written, final, target)
        result = final if working.result == target else _to_convert(final.into(working.result), final)
        number = result.printed(1)
        digits = digits_to_check(
            lambda count: evaluated(self._arithmetic(written, working, count)), number, result.digits
        )
        last = shown_as(self._converted(written, working, digits))
        line = Line(formula, last, _amount(result), None if result is final else _amount(final))
        line = structs.replace(line, arithmetic=self._arithmetic(written, working, digits))
        is_as_typed = all(own == unit for own, unit in working.units.items())
        if is_as_typed or sum(isinstance(part, Num) for part in walk(last)) > _MOST_NUMBERS_SHOWN_TWICE:
            return line
        return structs.replace(line, numbers=shown_as(self._as_typed(written, working, result)), in_one_system=last)

    def _as_typed(self, written: Node, working: Working, result: _Figure) -> Node:
        """With the digits for a reader who makes the conversions alone."""

        def worked(digits: int) -> Array:
            return evaluated(self._arithmetic(self._numbers(written, lambda each: each, digits), working, ALL_DIGITS))

        digits = digits_to_check(worked, result.printed(1), result.digits)
        return self._numbers(written, lambda each: each, digits)


def _is_scaled_from(typed: Unit, own: Unit) -> bool:
    """Whether a value may stand in the unit that it was typed in: no 2π, and no zero of a scale, lies between."""
    is_alike = (typed.turn_power, typed.angle_power) == (own.turn_power, own.angle_power)
    is_plain = bool(typed.factors) and typed.measure.dimension == own.measure.dimension
    return is_alike and is_plain and bool(typed.offset) == bool(own.offset)


def _says(reading: Reading, unit: Unit, value: float) -> bool:
    """A review works a step with other figures than the typed ones."""
    return math.isclose(entering(reading.unit, unit).apply(reading.number), value, rel_tol=1e-9, abs_tol=1e-300)


def _to_convert(figure: _Figure, final: _Figure) -> _Figure:
    """With digits enough to give the final figure."""
    printed = final.printed(1)
    factor = entering(figure.unit, final.unit)

    def are_enough(digits: int) -> bool:
        return abs(factor.apply(figure.printed(digits).value) - final.value) <= 0.499 * last_digit(printed)

    digits = fewest_digits(are_enough, figure.digits)
    return figure._replace(digits=digits) if digits < ALL_DIGITS else figure


def _amount(figure: _Figure) -> Amount:
    return Amount(Num(figure.printed(1).text), figure.unit)
