"""One column of a table of cases: its cells as `--set` takes them, and as arrays of numbers."""

import math
from collections.abc import Hashable, Iterator, Sequence, Set

import numpy as np

from ...case import Case
from ...case.data import address, as_list
from ...case.tables.bare_numbers import is_bare_number, with_unit
from ...case.tables.headings import Heading
from ...case.tables.thousands import decimal_marks_in, may_part_thousands, with_thousands_judged
from ...case.values.entries import read_entry
from ...messages import CalcsheetError, Problem
from ...model.quantity import Quantity
from ...units import read_value
from ..many.array_runs import VariedInput

_SHEET_CHOICES = ("sheet.lang", "sheet.units", "sheet.frame", "sheet.detail", "sheet.digits")


class InputColumn:
    def __init__(self, heading: Heading, texts: Sequence[str], case: Case, takes_typed_unit: bool) -> None:
        self.heading = heading
        self.texts = texts
        self.name = heading.name
        self.key, self.row = address(heading.name)
        self.quantity = quantity = heading.quantity
        self.is_numeric = quantity is not None and not quantity.options
        self.is_single = quantity is not None and (self.row is not None or not quantity.collection)
        self.is_answer = quantity is None and self.name.startswith("accept.")
        self._takes_typed_unit = takes_typed_unit
        self._is_sought = any(unknown.key == self.key for unknown in case.find)
        self._warnings: dict[str, list[Problem]] = {}
        """Of the cells that have been read, by their text."""

    def typed(self, text: str) -> str:
        """With the heading's unit."""
        if not (self.is_numeric and self.heading.unit):
            return text
        if self.is_single:
            return with_unit(text, self.heading.unit)
        return "; ".join(with_unit(str(entry), self.heading.unit) for entry in as_list(text))

    def as_meant(self, text: str, decimal_marks: Set[str]) -> str:
        """As `typed`. Where the table shows that the comma of `1,250` is decimal, it becomes a point."""
        is_decimal = self.is_numeric and "," in decimal_marks and may_part_thousands(text) and is_bare_number(text)
        return self.typed(text.replace(",", ".") if is_decimal else text)

    def _entries(self, text: str) -> list[str]:
        """A cell may hold a list."""
        if self.is_single:
            return [self.typed(text)]
        return [str(entry).strip() for entry in as_list(self.typed(text))]

    def kinds(self) -> list[Hashable]:
        """Cells of one kind leave a case with the same plan and the same units."""
        kinds = {text: self._kind(text) for text in set(self.texts)}
        return [kinds[text] for text in self.texts]

    def _kind(self, text: str) -> Hashable:
        """The text itself, if no other is of its kind."""
        if self.quantity is None:
            # Words for the sheet bear on no number, but a choice among them must be tried.
            return text if self.name in _SHEET_CHOICES or self.is_answer else bool(text)
        if not text or self.quantity.enumerated or self._is_sought:
            return text
        entries = self._entries(text)
        if not entries:
            return text
        filled = tuple(map(bool, entries))
        if not self._takes_typed_unit:
            return filled
        try:
            return read_value(entries[0]).unit, filled
        except CalcsheetError:
            return text

    def numbers(self, case: Case, places: Sequence[int]) -> Iterator[VariedInput]:
        """For rows of one kind, of which `case` is the first. NaN stands for a cell that cannot be read."""
        texts = [self.texts[place] for place in places]
        if not (self.is_numeric and texts[0]):
            return
        quantity = case.method[self.key]
        read = {text: self._read(quantity, text) for text in set(texts)}
        if isinstance(self._kind(texts[0]), str):
            # They are all the same, and `case` has it.
            return
        entries = self._entries(texts[0])
        for index, entry in enumerate(entries):
            if entry:
                row = self.row if len(entries) == 1 else index
                yield VariedInput(self.key, row, np.array([read[text][index] for text in texts]))

    def note_warnings(self, place: int) -> None:
        """For a row that is refused before its numbers are read: a doubt may well be the cause."""
        if self.quantity and self.is_numeric and self.texts[place]:
            self._read(self.quantity, self.texts[place])

    def _read(self, quantity: Quantity, text: str) -> tuple[float, ...]:
        numbers = []
        warnings: list[Problem] = []
        for typed in self._entries(text):
            try:
                entry = read_entry(quantity, typed, self.name)
            except CalcsheetError:
                numbers.append(math.nan)
            else:
                numbers.append(float(entry.value))
                warnings += entry.warnings
        if warnings:
            self._warnings[text] = warnings
        return tuple(numbers)

    def warnings(self, decimal_marks: Set[str]) -> Iterator[tuple[int, Problem]]:
        """Each with the place of its row. `decimal_marks` are those that the table plainly uses."""
        if not self.is_numeric:
            return
        for place, text in enumerate(self.texts):
            warnings = self._warnings.get(text, [])
            if may_part_thousands(text):
                warnings = with_thousands_judged(warnings, self.name, self.typed(text), decimal_marks)
            for warning in warnings:
                yield place, warning


def decimal_marks_of(columns: Sequence[InputColumn]) -> set[str]:
    return decimal_marks_in("\n".join(column.texts) for column in columns if column.is_numeric)
