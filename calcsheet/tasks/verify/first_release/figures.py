"""Compares the values read off a 0.1.0 sheet with today's. Such a sheet encloses neither results nor digests."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from ....language.tree import Num
from ....messages import CalcsheetError, Text
from ....messages.wording import verification as wording
from ....model.quantity import Quantity
from ....output.reading import PrintedValue
from ....results.digits import last_digit
from ....results.lines import amount
from ....results.trace import Scalar, Trace
from ....units import coherent, parse_unit
from ..findings import ChangedFigure, Evidence, PageRemark
from .checks import CHECKS

VERSION = "0.1.0"

# It printed four digits at least, and fewer only where the rest were zeros.
_DIGITS = 4
_SAME_LETTERS = str.maketrans("∆’'", "Δ′′", " _")


class Known(NamedTuple):
    """A value that today's calculation has."""

    quantity: Quantity
    row: int | None
    value: Scalar


def compare_figures(printed: Sequence[PrintedValue], trace: Trace, evidence: Evidence) -> None:
    today = _Today(trace)
    evidence.compared += ("figures",)
    if trace.results and not any(value.is_main for value in printed) and not trace.failures:
        evidence.alterations += (PageRemark(1, wording.NO_MAIN_RESULTS(page=1)),)
    confirmed = {known for value in printed for known in today.meant_by(value) if today.is_printed_as(known, value)}
    for value in printed:
        meant = today.meant_by(value)
        if not meant and not value.is_main:
            continue
        evidence.figures_compared += 1
        if any(today.is_printed_as(known, value) for known in meant or today.values):
            continue
        if value.words and _may_be_reworded(value, printed, today):
            evidence.figures_compared -= 1
            continue
        _record(value, meant, confirmed, today, evidence)
    released = CHECKS.get(trace.method.id)
    if released is not None:
        ids = (outcome.check.id for outcome in trace.checks)
        evidence.new_checks = tuple(id for id in ids if id not in released and not id.startswith("checks."))


def _record(
    value: PrintedValue, meant: list[Known], confirmed: set[Known], today: "_Today", evidence: Evidence
) -> None:
    found = Text.joined([Text.figure(value.number), value.unit, value.words])
    if not meant:
        evidence.changed_figures += (ChangedFigure(value.symbol or value.words, found, wording.NO_VALUE, value.page),)
        return
    known = meant[0]
    name, expected = known.quantity.cell(known.row), today.shown(known)
    # A correction would have changed the value wherever it is printed.
    if len(meant) == 1 and known in confirmed:
        problem = wording.CONTRADICTS_ITSELF(name, page=value.page, name=name, found=found, today=expected)
        evidence.alterations += (PageRemark(value.page, problem),)
    else:
        evidence.changed_figures += (ChangedFigure(name, found, expected, value.page, value.is_main),)


def _may_be_reworded(value: PrintedValue, printed: Sequence[PrintedValue], today: "_Today") -> bool:
    """Words that are no option of today's may be an option's old wording. A figure never becomes words."""
    meant = today.meant_by(value)
    if meant and not any(known.quantity.options for known in meant):
        return value.words == "—"
    return not today.is_option(value.words) and not any(letter.isdecimal() for letter in value.words)


def _plain(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).translate(_SAME_LETTERS).split())


def _symbol_key(symbol: str) -> str:
    # A PDF may give a prime before a subscript or after it.
    return "".join(sorted(_plain(symbol)))


class _Today:
    def __init__(self, trace: Trace) -> None:
        self.trace, self.lang = trace, trace.case.sheet.lang
        self.values = list(dict.fromkeys(self._all()))
        self._by_symbol: dict[str, list[Known]] = defaultdict(list)
        for known in self.values:
            if known.quantity.markup:
                symbols = (str(known.quantity.symbol(self.lang, row)) for row in (None, known.row))
                for key in set(map(_symbol_key, symbols)):
                    self._by_symbol[key].append(known)

    def _all(self) -> Iterator[Known]:
        for value in self.trace.values.values():
            rows = range(len(value.magnitude)) if isinstance(value.magnitude, tuple) else [None]
            yield from (Known(value.quantity, row, cell) for row in rows if (cell := value.at(row)) is not None)
        # A step shows what its formula gives, also where another value is adopted.
        for step in self.trace.steps:
            if step.key and step.value is not None and step.adopted is not None:
                yield Known(self.trace.method[step.key], step.row, step.value)

    def meant_by(self, value: PrintedValue) -> list[Known]:
        """The values that go by its symbol. A choice may have none, and is then known by its options."""
        if value.symbol:
            named = self._by_symbol.get(_symbol_key(value.symbol), [])
        else:
            named = [known for known in self.values if _plain(value.words) in self._options(known.quantity)]
        if value.is_main:
            named = [known for known in named if self._is_final(known)]
        return [known for known in named if value.row is None or known.row == value.row]

    def _is_final(self, known: Known) -> bool:
        return self.trace.values[known.quantity.key].at(known.row) == known.value

    def _options(self, quantity: Quantity) -> list[str]:
        return [_plain(text[self.lang]) for text in quantity.options.values()]

    def is_option(self, words: str) -> bool:
        return any(_plain(words) in self._options(known.quantity) for known in self.values)

    def shown(self, known: Known) -> Text:
        shown = amount(self.trace, known.quantity.key, known.row, known.value)
        assert shown
        if isinstance(shown.number, Text):
            return shown.number
        return Text.joined([Text.figure(shown.number.text), Text(shown.unit.label("ru"), shown.unit.label("en"))])

    def is_printed_as(self, known: Known, printed: PrintedValue) -> bool:
        if isinstance(known.value, str):
            text = printed.words or printed.number + printed.unit
            return _plain(known.quantity.options[known.value][self.lang]).replace(",", ".") == _plain(text).replace(
                ",", "."
            )
        if not printed.number:
            return False
        number = float(printed.number)
        allowed = 0.51 * min(last_digit(Num(printed.number)), last_digit(Num(f"{number:.{_DIGITS - 1}e}")))
        typed = self.trace.case.typed.get(known.quantity.cell(known.row))
        if (
            typed
            and abs(typed.number - number) <= allowed
            and _plain(typed.unit.label(self.lang)) == _plain(printed.unit)
        ):
            return True
        return any(abs(known.value * factor - number) <= allowed for factor in self._factors(known, printed.unit))

    def _factors(self, known: Known, label: str) -> list[float]:
        """From the quantity's unit to the printed one; or, if that cannot be read today, to any that it might be."""
        own = known.quantity.unit
        units = [own, known.quantity.shown_unit, coherent(own.measure) or own]
        labelled = [unit for unit in units if _plain(unit.label(self.lang)) == _plain(label)]
        if not labelled:
            with suppress(CalcsheetError):
                printed = parse_unit(label)
                labelled = [printed]
                if printed.measure.dimension != own.measure.dimension:
                    return []
        return [own.measure.scale / unit.measure.scale for unit in labelled or units]
