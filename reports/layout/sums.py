"""Formulas that are worked in a table: one for each row of a collection, or a sum with its terms."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from calcsheet.language.arrays import Values
from calcsheet.results import amounts, matrices
from calcsheet.results.matrices import Terms

from ..document import Block, Equation, Paragraph, Row, table_of
from ..inline import Inline, Phrase
from ..maths.nodes import Math, Number, Script, Separator, joined
from ..maths.widths import math_width
from . import matrix_wording, values, wording
from .leads import Group, Leads
from .printer import Printer, in_sentence, listed

_MOST_TERMS_ACROSS = 5
_LINE = 41
"""In em."""
_BETWEEN = Separator(";\u00a0\u00a0")


class Sum(NamedTuple):
    """`symbol` may be empty."""

    symbol: Math
    formula: Math
    terms: Terms


def side_by_side(formulas: Iterable[Math]) -> Iterator[Equation]:
    """As many on a line as fit."""
    rows: list[list[Math]] = []
    for formula in formulas:
        if not rows or math_width(joined([*rows[-1], formula], _BETWEEN)) > _LINE:
            rows.append([])
        rows[-1].append(formula)
    return (Equation(joined(row, _BETWEEN), keep=True) for row in rows)


def power_of_ten(printer: Printer, exponent: int) -> Math:
    return (Script((Number("10"),), above=printer.number(str(exponent))),) if exponent else ()


def sums_table(printer: Printer, sums: Sequence[Sum]) -> Iterator[Block]:
    """The terms run across the page if they are few, and else down it."""
    count = len(sums[0].terms.figures.numbers) - 1
    numbers: list[Phrase] = [*((str(row + 1),) for row in range(count)), printer.say(matrix_wording.TOTAL)]
    cells = [[printer.figure(figure.text) for figure in each.terms.figures.numbers] for each in sums]
    units = [_unit(printer, each.terms) for each in sums]
    written = [joined([each.symbol, each.formula]) for each in sums]
    if count <= _MOST_TERMS_ACROSS:
        rows = (Row(((Inline(math),), *terms, unit)) for math, terms, unit in zip(written, cells, units, strict=True))
        yield table_of((printer.say(matrix_wording.TERMS), *numbers, printer.say(matrix_wording.UNIT)), rows)
        return
    yield from side_by_side(formula for formula, each in zip(written, sums, strict=True) if each.symbol)
    heads = (listed([(Inline(each.symbol or each.formula),), unit]) for each, unit in zip(sums, units, strict=True))
    yield table_of((printer.say(wording.NUMBER), *heads), map(Row, zip(numbers, *cells, strict=True)), left=0)


def _unit(printer: Printer, terms: Terms) -> Phrase:
    power = power_of_ten(printer, terms.figures.exponent)
    return (Inline(power), "\u00a0", printer.unit(terms.unit)) if power else (printer.unit(terms.unit),)


def tabulated(leads: Leads, group: Group, arrays: Values) -> Iterator[Block]:
    """A brief sheet gives a sum without its terms."""
    printer = leads.printer
    sums: list[Sum] = []
    formulas: dict[Phrase, list[Math]] = {}
    for rule in dict.fromkeys(step.rule for step in group):
        steps = [step for step in group if step.rule is rule]
        first, key = steps[0], str(steps[0].key)
        assert first.equation and first.expression
        parts = [printer.symbol(key), printer.inline_formula(first.expression)]
        if first.row is not None:
            formulas.setdefault(_kind_of_rows(leads, steps), []).append(joined(parts))
        elif matrices.is_sum(first.expression) and not printer.is_brief:
            sums.append(
                Sum(parts[0], parts[1], matrices.terms_of(printer.trace, arrays, first.equation, first.expression))
            )
        elif result := amounts.amount(printer.trace, key, value=first.value):
            formulas.setdefault((), []).append(joined([*parts, printer.amount(result)]))
    for kind, written in formulas.items():
        if kind:
            yield Paragraph((*kind, ":"), keep=True)
        yield from side_by_side(written)
    if sums:
        yield from sums_table(printer, sums)
    yield from found_values(printer, [step for step in group if step.row is not None])
    if not printer.is_brief:
        yield from values.legend(printer, list(dict.fromkeys(str(step.key) for step in group)))


def _kind_of_rows(leads: Leads, steps: Group) -> Phrase:
    """The first thing that they have in common, such as a shape."""
    return tuple(takewhile(lambda span: span != ", ", leads.kind_of_rows(steps)))


def found_values(printer: Printer, group: Group, *, explained: bool = False) -> Iterator[Block]:
    """The single values in a sentence, and a table for the columns of each collection."""
    columns: dict[str | None, list[str]] = {}
    for key in dict.fromkeys(str(step.key) for step in group):
        columns.setdefault(printer.method[key].collection, []).append(key)
    found = {str(step.key): step.value for step in group}
    singles = {key: printer.as_worked(key, value=found[key]) for key in columns.pop(None, [])}
    if explained:
        for key, statement in singles.items():
            yield Paragraph((*statement, "\u00a0— ", *in_sentence(printer.meaning(key)), "."))
    elif singles:
        yield Paragraph((*listed(singles.values(), "; "), "."))
    for keys in columns.values():
        yield values.rows(printer, keys, steps=group)
        yield from values.legend_here(printer, keys) if explained else ()
