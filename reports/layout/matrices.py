"""A matrix on a sheet: how its entries are found, and then its numbers. Each is printed once."""

from collections.abc import Iterator

import numpy as np

from calcsheet.language.arrays import Array, Values
from calcsheet.language.tree import Node
from calcsheet.messages.symbols import Symbol
from calcsheet.model.matrices import BoundMatrix, Matrix, Measured, Place
from calcsheet.results import matrices
from calcsheet.units import parse_unit

from ..document import Block, Equation, Note, Paragraph
from ..inline import Inline, Phrase
from ..maths import notation
from ..maths.nodes import TIMES, Brackets, Math, Script, Upright, joined
from . import matrix_wording as wording
from .printer import Printer, listed
from .sums import Sum, power_of_ten, side_by_side, sums_table


class Matrices:
    def __init__(self, printer: Printer, arrays: Values) -> None:
        self.printer = printer
        self.arrays = arrays
        self._printed: dict[Matrix, Array] = {}
        self._summed: set[Node] = set()

    def symbol(self, markup: str) -> Math:
        return notation.symbol(Symbol.parse(markup, self.printer.lang))

    @np.errstate(all="ignore")
    def of(self, bound: BoundMatrix) -> list[Block]:
        printer, matrix = self.printer, bound.matrix
        if matrix in self._printed:
            return []
        numbers = bound.assembled(bound.numbers(self.arrays))
        same = [
            other
            for other, each in self._printed.items()
            if other.units == matrix.units and np.array_equal(each, numbers)
        ]
        self._printed[matrix] = numbers
        named = (Inline(self.symbol(matrix.markup)), "\u00a0— ", *printer.phrase(matrix.text))
        if same:
            return [Paragraph(printer.say(wording.SAME_MATRIX, named, (Inline(self.symbol(same[0].markup)),)))]
        return [Paragraph((*named, ":"), keep=True), *self._entries(bound), *self._numbers(matrix, numbers)]

    def _entries(self, bound: BoundMatrix) -> Iterator[Block]:
        printer, trace, write = self.printer, self.printer.trace, self.printer.inline_formula
        sums: list[Sum] = []
        plain: list[Math] = []
        worked: list[Equation] = []
        for entry, places in bound.entries.items():
            symbols = self._symbols(bound.matrix, places)
            if matrices.is_sum(entry.tree):
                sums.append(
                    Sum(symbols, write(entry.tree), matrices.terms_of(trace, self.arrays, entry.equation, entry.tree))
                )
                continue
            sums += self._new_sums(entry)
            line = matrices.entry_line(trace, self.arrays, entry)
            if len(entry.equation.keys) == 1 and not matrices.sums_in(entry.tree):
                plain.append(joined([symbols, write(entry.tree)]))
            elif entry.evaluate(self.arrays) == 0:
                plain.append(joined([symbols, write(entry.tree), printer.number("0")]))
            else:
                worked.append(Equation(joined([symbols, *printer.chain(line)])))
        for count in dict.fromkeys(len(each.terms.figures.numbers) for each in sums):
            yield from sums_table(printer, [each for each in sums if len(each.terms.figures.numbers) == count])
        yield from worked
        yield from side_by_side(plain)

    def _symbols(self, matrix: Matrix, places: list[Place]) -> Math:
        """`M_11 = M_22`, without those that only mirror another."""
        named = [(row, column) for row, column in places if row <= column or (column, row) not in places]
        return joined([self.symbol(matrix.markup_at(*place)) for place in named])

    def _new_sums(self, entry: Measured) -> Iterator[Sum]:
        for node in matrices.sums_in(entry.tree):
            if node not in self._summed:
                self._summed.add(node)
                terms = matrices.terms_of(self.printer.trace, self.arrays, entry.equation, node)
                yield Sum((), self.printer.inline_formula(node), terms)

    def _numbers(self, matrix: Matrix, numbers: Array) -> Iterator[Block]:
        """A column lies on its side, to save the page."""
        printer, is_column = self.printer, numbers.shape[1] == 1
        figures, exponent = matrices.figures(numbers.ravel())
        cells = [printer.number(figure.text) for figure in figures]
        width = len(cells) if is_column else numbers.shape[1]
        body: Math = (Brackets(tuple(tuple(cells[start : start + width]) for start in range(0, len(cells), width))),)
        if is_column:
            body = (Script(body, above=(Upright("T"),)),)
        scaled = joined([power_of_ten(printer, exponent), body], TIMES)
        yield Equation(joined([self.symbol(matrix.markup), scaled]), keep=True)
        sentence = wording.UNITS_OF_COLUMN if is_column else wording.UNITS_OF_MATRIX
        yield Note(printer.say(sentence, listed(self._units(matrix), "; ")))

    def _units(self, matrix: Matrix) -> Iterator[Phrase]:
        """Each unit, with the rows and the columns of its first block."""
        printer = self.printer
        for unit in dict.fromkeys(unit for row in matrix.units for unit in row):
            first = next(row for row in matrix.units if unit in row)
            rows = _span([index for index, row in enumerate(matrix.units) if row == first])
            columns = _span([index for index, each in enumerate(first) if each == unit])
            label = (printer.unit(parse_unit(unit)),)
            yield (*label, f" ({rows})" if len(first) == 1 else f" ({rows} × {columns})")


def _span(indices: list[int]) -> str:
    if len(indices) > 2 and indices[-1] - indices[0] == len(indices) - 1:
        return f"{indices[0] + 1}–{indices[-1] + 1}"
    return ", ".join(str(index + 1) for index in indices)
