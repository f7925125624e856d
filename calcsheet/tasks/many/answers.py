"""What many cases came to: a column of values for each key, and a summary for each case."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ...language.arrays import Array
from ...messages import Problem, Text
from ...messages.wording import runs
from ...model.quantity import Quantity
from ...results.doubts import RaisedDoubt
from ...results.trace import Scalar, Verdict
from ...units import Unit, conversion
from .arrays import Integers, Mask, Values
from .case_summary import CaseSummary


def no_value(quantity: Quantity) -> Scalar:
    return "" if quantity.options else np.nan


class ValueColumn(NamedTuple):
    """One quantity's value in each case."""

    name: str
    quantity: Quantity
    unit: Unit
    values: Values

    @classmethod
    def empty(cls, name: str, quantity: Quantity, count: int) -> "ValueColumn":
        values = np.full(count, no_value(quantity), dtype=object if quantity.options else float)
        return cls(name, quantity, quantity.unit, values)

    @property
    def heading(self) -> str:
        return f"{self.name} [{self.unit}]" if self.unit.text else self.name

    @property
    def absent(self) -> Mask:
        if self.quantity.options:
            return np.asarray(self.values == "")
        return np.asarray(np.isnan(self.values))


class Answers:
    def __init__(self, count: int) -> None:
        self.count = count
        self.columns: dict[str, list[ValueColumn]] = {}
        """One for a name, unless the cases give a quantity of the user's own in units that do not convert."""
        self.summaries: list[CaseSummary] = []
        """Each different one."""
        self.summary_numbers: Integers = np.zeros(count, dtype=np.int32)
        """For each case, the place of its own among `summaries`."""
        self._numbers: dict[CaseSummary, int] = {}

    def number_of(self, summary: CaseSummary) -> int:
        """Its place among `summaries`, to which it is added if it is new."""
        if summary not in self._numbers:
            self._numbers[summary] = len(self.summaries)
            self.summaries.append(summary)
        return self._numbers[summary]

    def record(self, places: int | Integers, summary: CaseSummary) -> None:
        self.summary_numbers[places] = self.number_of(summary)

    def add_doubts(self, places: Integers, doubts: Sequence[RaisedDoubt]) -> None:
        """Raise more doubts in these cases. An answer that fits one of them is no longer told to be idle."""
        numbers = self.summary_numbers[places]
        answered = {f"accept.{doubt.id}" for doubt in doubts}
        for number in np.unique(numbers).tolist():
            summary = self.summaries[number]
            if not summary.problems:
                merged = tuple({doubt.id: doubt for doubt in (*doubts, *summary.doubts)}.values())
                warnings = tuple(warning for warning in summary.warnings if warning.key not in answered)
                self.record(places[numbers == number], summary._replace(doubts=merged, warnings=warnings))

    def summary_at(self, place: int) -> CaseSummary:
        return self.summaries[int(self.summary_numbers[place])]

    def put(self, name: str, quantity: Quantity, places: Integers, found: Array | Scalar) -> None:
        values = np.asarray(found, dtype=object if quantity.options else float)
        columns = self.columns.setdefault(name, [])
        for column in columns:
            if quantity.unit == column.unit:
                column.values[places] = values
                return
            if into_its_unit := conversion(quantity.unit, column.unit):
                column.values[places] = into_its_unit.apply(values)
                return
        columns.append(ValueColumn.empty(name, quantity, self.count))
        columns[-1].values[places] = values

    def named(self, names: Iterable[str]) -> list[ValueColumn]:
        found: list[ValueColumn] = []
        for name in dict.fromkeys(names):
            found += self.columns.get(name, ())
        return found

    def exit_statuses(self, *, strict: bool = False) -> Integers:
        statuses = [summary.exit_status(strict=strict) for summary in self.summaries]
        return np.array(statuses, dtype=np.int8).take(self.summary_numbers)

    def count_of(self, verdict: Verdict | None) -> int:
        """None counts the cases that cannot be used."""
        has_verdict = np.array([summary.verdict == verdict for summary in self.summaries])
        return int(np.count_nonzero(has_verdict[self.summary_numbers]))

    def count_passed_by_answers(self) -> int:
        """Count the cases that pass only because their doubts are answered."""
        by_answers = np.array([summary.verdict == "passed" and bool(summary.doubts) for summary in self.summaries])
        return int(np.count_nonzero(by_answers[self.summary_numbers]))

    def located_warnings(self, label: Callable[[int], Text], of_all: Iterable[Problem]) -> dict[Problem, Problem]:
        """Map each warning to the same with a `label` in front: that of the first case that it concerns.

        Those `of_all` the cases, and those about an input that no case uses, quote no case's figures and get no label.
        """
        worked = [set(summary.warnings) for summary in self.summaries if not (summary.problems or summary.cut_short)]
        shared = set.intersection(*worked) if worked else set()
        general = {warning for warning in shared if warning.code == runs.NOT_USED.code}.union(of_all)
        located: dict[Problem, Problem] = {}
        for number, summary in enumerate(self.summaries):
            new = [warning for warning in summary.warnings if warning not in located]
            if new and (concerned := self.summary_numbers == number).any():
                first = int(np.argmax(concerned))
                located |= {warning: warning if warning in general else warning.at(label(first)) for warning in new}
        return located
