"""The annexes of a sheet that solves matrix equations: the matrices, and the symbols of its tables."""

from collections.abc import Iterator
from itertools import zip_longest

from ..document import Block, Column, Heading, Row, TableBlock
from ..inline import Inline
from . import matrix_wording, wording
from .printer import Printer, capitalised


def annexes(printer: Printer) -> Iterator[Block]:
    """Print what the steps and the tables have left for the end."""
    annex = printer.annex
    if annex is None:
        return
    if annex.steps:
        yield Heading(matrix_wording.ANNEX_OF_MATRICES[printer.lang])
        yield from annex.steps
    if annex.symbols:
        yield Heading(matrix_wording.ANNEX_OF_SYMBOLS[printer.lang])
        heads = Column(printer.say(wording.SYMBOL), "centre"), Column(printer.say(wording.QUANTITY))
        cells = [((Inline(printer.symbol(key)),), capitalised(printer.meaning(key))) for key in annex.symbols]
        # Two symbols to a row take half the height.
        pairs = zip_longest(cells[::2], cells[1::2], fillvalue=((), ()))
        yield TableBlock(heads * 2, tuple(Row((*first, *second)) for first, second in pairs))
