"""Inequalities with their numbers, for checks and for the conditions under which a rule applies."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

import numpy as np
from msgspec import structs

from calcsheet.language.tree import Num, Sym, Word
from calcsheet.model.scope import Condition
from calcsheet.results.amounts import Amount
from calcsheet.results.digits import ALL_DIGITS, USUAL_DIGITS, fewest_digits, rounded
from calcsheet.results.line import Comparison, Line
from calcsheet.results.lines import comparisons
from calcsheet.results.trace import Outcome
from calcsheet.units.everyday_si import converted, everyday_si, is_metric

from ..document import Paragraph
from ..inline import Inline, Phrase
from ..maths.nodes import Math, Operator, joined
from ..maths.notation import RELATION_SIGNS
from . import wording
from .printer import Printer, listed

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def comparisons_of(printer: Printer, outcome: Outcome, row: int | None = None) -> list[Comparison]:
    """Return the comparisons of a check. On a sheet in SI, each side ends in SI."""
    found = comparisons(printer.trace, outcome.test, row)
    return [_in_si(printer, each, outcome.test.as_typed, row) if printer.shows_si else each for each in found]


def _in_si(printer: Printer, comparison: Comparison, as_typed: bool, row: int | None) -> Comparison:
    """With one unit for all the sides, and enough digits for them to compare as they did."""
    amounts = [line.final for line in comparison.sides]
    printed = [each.number.value for each in amounts if isinstance(each.number, Num)]
    unit = amounts[0].unit
    if len(printed) < len(amounts) or any(each.unit.measure.dimension != unit.measure.dimension for each in amounts):
        return comparison
    target = unit if as_typed and is_metric(unit) else everyday_si(unit, max(map(abs, printed)))
    if all(each.unit == target for each in amounts):
        return comparison
    numbers = [converted(number, each.unit, target) for number, each in zip(printed, amounts, strict=True)]
    order = np.sign(np.diff(numbers))
    for place, line in enumerate(comparison.sides):
        # A quantity is converted from its full value, so that it reads here as it does among the results.
        if isinstance(line.formula, Sym) and line.formula.key in printer.trace.values:
            value = printer.trace.values[line.formula.key]
            if isinstance(cell := value.at(row), float):
                numbers[place] = converted(cell, value.quantity.unit, target)

    def keep_their_order(digits: int) -> bool:
        return np.array_equal(np.sign(np.diff([rounded(number, digits).value for number in numbers])), order)

    digits = fewest_digits(keep_their_order, printer.trace.case.sheet.digits or USUAL_DIGITS)
    if digits == ALL_DIGITS:
        return comparison
    finals = (Amount(rounded(number, digits), target) for number in numbers)
    sides = (structs.replace(line, converted=final) for line, final in zip(comparison.sides, finals, strict=True))
    return structs.replace(comparison, sides=tuple(sides))


def _links(comparison: Comparison) -> range:
    """Those to print. Where one of two bounds is passed, the other would only confuse: `6.4 > 6 ≤ 34`."""
    failing = [link for link, holds in enumerate(comparison.holds) if not holds]
    return range(failing[0], failing[-1] + 1) if failing else range(len(comparison.holds))


def _related(comparison: Comparison, side: Callable[[Line], Math]) -> Math:
    """With the signs that are true of the numbers, which are not the required ones where it fails."""
    links = _links(comparison)
    atoms = side(comparison.sides[links.start])
    for link in links:
        operator = comparison.operators[link]
        sign = RELATION_SIGNS[operator if comparison.holds[link] else _OPPOSITES[operator]]
        atoms += (Operator(sign), *side(comparison.sides[link + 1]))
    return atoms


def _stated(comparison: Comparison, side: Callable[[Line], Math]) -> Math:
    """Relate the sides. Where one equals a constant, its result says it all: `Σx = 0 m`, not `Σx = 0 m = 0 m`."""
    is_equality = comparison.operators == ("==",) and all(comparison.holds)
    if is_equality and isinstance(comparison.sides[-1].formula, Num | Word):
        return side(comparison.sides[0])
    return _related(comparison, side)


def in_full(printer: Printer, comparison: Comparison, row: int | None = None) -> Math:
    """Write each side with its formula, its numbers and its result."""
    return _stated(comparison, lambda line: joined(printer.chain(line, row)))


def named(printer: Printer, comparison: Comparison, row: int | None = None) -> Math:
    """Each side with its result, and no working: `f = 2.58 Hz ≤ 0.7·f₀ = 3.04 Hz`."""
    return _stated(comparison, lambda line: _with_result(printer, line, row))


def _with_result(printer: Printer, line: Line, row: int | None = None) -> Math:
    formula = [printer.inline_formula(line.formula, row)] if line.formula and not isinstance(line.formula, Num) else []
    return joined([*formula, printer.amount(line.final)])


def in_brief(printer: Printer, comparison: Comparison) -> Math:
    """The results alone, with their unit once: `2.58 ≤ 3.04 Hz`."""
    last = comparison.sides[_links(comparison)[-1] + 1]

    def side(line: Line) -> Math:
        number = line.final.number
        shares_unit = line is not last and line.final.unit == last.final.unit
        return printer.number(number.text) if shares_unit and isinstance(number, Num) else printer.amount(line.final)

    return _related(comparison, side)


def grounds(printer: Printer, condition: Condition) -> Iterator[tuple[Phrase, tuple[str, ...]]]:
    """The numerical comparisons that made a rule apply, each with its keys. Of two alike, the first is enough."""
    said: set[object] = set()
    side = partial(_with_result, printer)
    for comparison in comparisons(printer.trace, condition):
        likeness = comparison.sides[0].formula, comparison.operators
        if all(comparison.holds) and isinstance(comparison.sides[0].result.number, Num) and likeness not in said:
            said.add(likeness)
            is_equality = comparison.operators == ("==",)
            keys = tuple(line.formula.key for line in comparison.sides if isinstance(line.formula, Sym))
            yield (Inline(side(comparison.sides[0]) if is_equality else _related(comparison, side)),), keys


def since(printer: Printer, lines: Iterable[Line | None], row: int | None = None) -> Iterator[Paragraph]:
    """Say why these lines take the branch of their formula that they do: `since x = 0.1 < 0.25,`."""
    found = [each for line in lines if line for each in _all_grounds(line)]
    reasons = dict.fromkeys(in_full(printer, comparison, row) for comparison in found)
    if reasons:
        said = listed(((Inline(reason),) for reason in reasons), wording.AND[printer.lang])
        yield Paragraph(printer.say(wording.SINCE, said), keep=True)


def _all_grounds(line: Line) -> Iterator[Comparison]:
    for comparison in line.grounds:
        for side in comparison.sides:
            yield from _all_grounds(side)
        yield comparison
