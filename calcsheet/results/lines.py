"""The lines of a sheet with their numbers put in, to just the digits that make each line checkable.

Typed into a calculator, a line's numbers give its result to one unit of the last digit. A line whose usual digits
are too few for that gets more. The calculation itself is never rounded.
"""

from collections.abc import Iterable, Iterator
from weakref import WeakKeyDictionary

from msgspec import Struct, structs

from ..language.arrays import Array, compare, is_absent, single
from ..language.tree import Compare, Logic, Node, Num, Sym, keys_in
from ..messages import Text
from ..model.scope import Bound
from .amounts import Amount, designation, digits_for
from .amounts import amount as amount  # The frozen code for the sheets of 0.1.0 imports it from here.
from .digits import ALL_DIGITS, digits_of, rounded
from .line import Comparison, Line, digits_to_check
from .source_lines import SourceSubstitution
from .trace import Step, Trace
from .typed_lines import TypedSubstitution
from .writing_out import Settled, Writer, evaluated

# A sheet shows a check two or three times.
_COMPARISONS: WeakKeyDictionary[Trace, dict[tuple[Bound, int | None], tuple[Comparison, ...]]] = WeakKeyDictionary()


def line_of(trace: Trace, step: Step) -> Line | None:
    """None for a step with no value of its own. A look-up, a rounding, a pick or a root has only its result."""
    if step.key is None:
        assert step.expression
        return _side_of(trace, step, step.expression)
    if step.value is None:
        return None
    quantity = trace.quantity(step.key)
    tabled = step.kind in ("listing", "value", "default") and step.adopted is None
    own = amount(trace, step.key, step.row, None if tabled else step.value)
    assert own
    if step.arithmetic and isinstance(step.value, float):
        digits = digits_for(trace, step.key, step.value)
        result = rounded(step.value, digits)
        numbers = _arithmetic(trace, step.arithmetic, step.row, result, digits)
        return Line(None, numbers, Amount(result, quantity.unit), own if quantity.shown else None)
    if step.equation is None or step.expression is None:
        return Line(None, None, own)
    lines = _Lines(Writer(trace, step.equation), step.row)
    settled = lines.writer.settled(step.expression, step.row)
    if isinstance(step.value, str):
        line = Line(None, None, own)
    elif isinstance(step.expression, Num) and not step.rule.as_typed:
        line = Line(None, None, Amount(rounded(step.value, digits_of(step.value, stated=True)), quantity.unit))
    else:
        line = lines.substitution.step(settled.formula, step.key, step.value)
    return lines.with_grounds(line, settled)


def left_line(trace: Trace, step: Step) -> Line:
    """The left side of an equation with no lone quantity there. `line_of` gives the right."""
    assert step.equation
    return _side_of(trace, step, step.equation.left)


def _side_of(trace: Trace, step: Step, node: Node) -> Line:
    assert step.equation
    lines = _Lines(Writer(trace, step.equation), step.row)
    return lines.side(node, Compare(step.equation.trees, ("==",)))


def comparisons(trace: Trace, test: Bound, row: int | None = None) -> tuple[Comparison, ...]:
    """Return each comparison in a check or in a step's condition, with its numbers, in the order of the text."""
    known = _COMPARISONS.setdefault(trace, {})
    if (test, row) not in known:
        known[test, row] = _Lines(Writer(trace, test), row).compared(_comparisons_in(test.trees[0]))
    return known[test, row]


class _Lines(Struct, frozen=True):
    """Of one formula or condition, in one row."""

    writer: Writer
    row: int | None

    @property
    def substitution(self) -> TypedSubstitution | SourceSubstitution:
        kind = TypedSubstitution if self.writer.bound.as_typed else SourceSubstitution
        return kind(self.writer, self.row)

    def compared(self, nodes: Iterable[Compare]) -> tuple[Comparison, ...]:
        """Save those on quantities that have no value."""
        return tuple(comparison for node in nodes if (comparison := self._comparison(node)))

    def _comparison(self, node: Compare) -> Comparison | None:
        if not all(key in self.writer.trace.values for key in keys_in(node)):
            return None
        values = [self.writer.value(side, self.row) for side in node.operands]
        if any(not isinstance(value, str) and is_absent(value) for value in values):
            return None
        holds = _links(values, node.operators)
        for extra in range(ALL_DIGITS):
            sides = tuple(self.side(side, node, extra) for side in node.operands)
            numbers = [side.final.number for side in sides]
            printed = [single(number.value) for number in numbers if isinstance(number, Num)]
            if len(printed) < len(numbers) or _links(printed, node.operators) == holds:
                break
        return Comparison(sides, node.operators, holds)

    def side(self, node: Node, comparison: Compare, extra_digits: int = 0) -> Line:
        value = self.writer.value(node, self.row)
        compared = (self.writer.trace.method[key] for key in keys_in(comparison))
        if isinstance(value, str):
            words = next((each.options[value] for each in compared if value in each.options), Text.typed(value))
            return Line(node, None, Amount(words))
        if isinstance(node, Sym | Num) and any(quantity.is_designation for quantity in compared):
            return Line(node, None, designation(float(value)))
        settled = self.writer.settled(node, self.row)
        line = self.substitution.side(settled.formula, comparison, extra_digits)
        return self.with_grounds(line, settled)

    def with_grounds(self, line: Line, settled: Settled) -> Line:
        return structs.replace(line, grounds=self.compared(settled.grounds)) if settled.grounds else line


def _links(values: list[Array], operators: tuple[str, ...]) -> tuple[bool, ...]:
    return tuple([bool(compare(values[i], operator, values[i + 1]) == 1) for i, operator in enumerate(operators)])


def _comparisons_in(node: Node) -> Iterator[Compare]:
    if isinstance(node, Compare):
        yield node
    elif isinstance(node, Logic):
        for operand in node.operands:
            yield from _comparisons_in(operand)


def _arithmetic(trace: Trace, arithmetic: Node, row: int | None, result: Num, digits: int) -> Node:
    """A rule's own arithmetic is in the quantities' own units."""

    def put_in(node: Node, count: int) -> Node:
        if not isinstance(node, Sym):
            return node.rebuilt(lambda part: put_in(part, count))
        value = trace.values[node.key].at(row)
        assert isinstance(value, float)
        return rounded(value, count)

    return put_in(arithmetic, digits_to_check(lambda count: evaluated(put_in(arithmetic, count)), result, digits))
