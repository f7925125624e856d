"""What stands before a line: which branch of its formula holds, and why."""

from collections.abc import Iterable, Iterator

from calcsheet.results.line import Comparison, Line

from ..document import Paragraph
from ..inline import Inline
from . import wording
from .comparisons import in_full
from .printer import Printer, listed


def since(printer: Printer, lines: Iterable[Line | None], row: int | None = None) -> Iterator[Paragraph]:
    """`since x = 0.1 < 0.25,`"""
    grounds = [each for line in lines if line for each in _all_grounds(line)]
    reasons = dict.fromkeys(in_full(printer, comparison, row) for comparison in grounds)
    if reasons:
        said = listed(((Inline(reason),) for reason in reasons), wording.AND[printer.lang])
        yield Paragraph(printer.say(wording.SINCE, said), keep=True)


def _all_grounds(line: Line) -> Iterator[Comparison]:
    for comparison in line.grounds:
        for side in comparison.sides:
            yield from _all_grounds(side)
        yield comparison
