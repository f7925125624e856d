"""Works each row of a table as the case with that row's values set."""

from collections.abc import Callable, Hashable, Sequence
from functools import cached_property

import numpy as np

from ...case import Case
from ...case.tables.table_body import CaseTable
from ...messages import CalcsheetError, Problem, Text, excerpt
from ...messages.wording import batches as wording
from ...results.doubts import RaisedDoubt, raised_by
from ..many.answers import Answers
from ..many.array_runs import VariedInput
from ..many.base_case import BaseCase
from ..many.case_summary import CaseSummary
from ..many.same_plan import SamePlanCases, summary_alone
from .input_column import InputColumn, decimal_marks_of

_USUAL_DECIMAL_MARKS = {",": ".", ";": ","}
"""By the separator."""


class Batch:
    """Rows are known by their places in the table, from 0."""

    def __init__(self, base: BaseCase, case: Case, table: CaseTable, shown: Sequence[str] = ()) -> None:
        self.base = base
        self.case = case
        self.table = table
        self.shown = shown
        """Without any, every single value that is worked out."""
        self.answers = Answers(len(table.rows))
        self.sheets: dict[int, str] = {}
        """The file that was written for each row."""
        self.inputs: list[InputColumn] = []
        self.names = [""] * len(table.rows)
        for place, heading in enumerate(table.headings):
            if heading.role == "key":
                self.inputs.append(InputColumn(heading, table.column(place), case, base.takes_typed_unit(heading.name)))
            elif heading.role == "name":
                self.names = [" ".join(cell.split()) for cell in table.column(place)]

    def values(self, place: int) -> dict[str, str]:
        """A row as `--set` takes it."""
        filled = (column for column in self.inputs if column.texts[place])
        return {column.name: column.as_meant(column.texts[place], self._decimal_marks) for column in filled}

    def load(self, place: int) -> Case:
        return self.base.load(self.values(place))

    def label(self, place: int) -> Text:
        number = self.table.numbers[place]
        if self.names[place]:
            return wording.NAMED_ROW.filled(number=number, name=excerpt(self.names[place], 40))
        return wording.ROW.filled(number=number)

    def work(self, progress: Callable[[int], None] = lambda count: None) -> None:
        """`progress` is told how many rows are done."""
        kinds = [column.kinds() for column in self.inputs]
        groups: dict[tuple[Hashable, ...], list[int]] = {}
        for place in range(self.answers.count):
            if place in self.table.faults:
                self._record_alone(place, CaseSummary.refused(self._all_faults(place)))
            else:
                groups.setdefault(tuple(column[place] for column in kinds), []).append(place)
        done = len(self.table.faults)
        for places in groups.values():
            refused = self._work_together(places)
            done += len(places) - len(refused)
            progress(done)
            for place in refused:
                self._record_alone(place, summary_alone(self.load, place))
                done += 1
                progress(done)
        self._raise_doubts_about_the_table()

    def _raise_doubts_about_the_table(self) -> None:
        """Add the doubts that a row's case cannot know of: about how its cells are typed, and about the file."""
        if about_all := raised_by(self.table.warnings, self.case.answers):
            self.answers.add_doubts(np.arange(self.answers.count), about_all)
        about_rows = {**self._cell_warnings}
        for place, warning in self._empty_rows().items():
            about_rows[place] = [*about_rows.get(place, ()), warning]
        alike: dict[tuple[RaisedDoubt, ...], list[int]] = {}
        for place, warnings in about_rows.items():
            alike.setdefault(raised_by(warnings, self._answers_at(place)), []).append(place)
        for doubts, places in alike.items():
            if doubts:
                self.answers.add_doubts(np.array(places), doubts)

    def _answers_at(self, place: int) -> dict[str, str]:
        """The case's answers, and those in the row's own columns `accept.ID`."""
        filled = (column for column in self.inputs if column.is_answer and column.texts[place])
        return {**self.case.answers, **{column.name.partition(".")[2]: column.texts[place] for column in filled}}

    def _empty_rows(self) -> dict[int, Problem]:
        rows = zip(*(column.texts for column in self.inputs), strict=True)
        return {place: wording.EMPTY_ROW(row=self.label(place)) for place, texts in enumerate(rows) if not any(texts)}

    def _record_alone(self, place: int, summary: CaseSummary) -> None:
        self.answers.record(place, summary)
        for column in self.inputs:
            column.note_warnings(place)

    def _all_faults(self, place: int) -> list[Problem]:
        """Those that the table shows, and those of the row's other cells."""
        faults = self.table.faults[place]
        faulty = {fault.key for fault in faults}
        others = {name: value for name, value in self.values(place).items() if name not in faulty}
        try:
            self.base.load(others)
        except CalcsheetError as error:
            return [*faults, *(problem for problem in error.problems if problem.key in others)]
        return faults

    def _work_together(self, places: list[int]) -> list[int]:
        """Works rows of one kind. Returns those that are refused, each of which needs its own message."""
        refused: list[int] = []
        for place in places:
            if cases := self._cases_like(place):
                break
            refused.append(place)
        else:
            return refused

        rest = places[len(refused) :]
        varied: list[VariedInput] = []
        for column in self.inputs:
            varied += column.numbers(cases.case, rest)
        unreadable = np.zeros(len(rest), dtype=bool)
        for each in varied:
            unreadable |= np.isnan(each.values)
        members = np.array(rest)
        refused += members[unreadable].tolist()

        readable = np.flatnonzero(~unreadable)
        for start in range(0, len(readable), cases.block):
            block = readable[start : start + cases.block]
            numbers = [each._replace(values=each.values[block]) for each in varied]
            refused += cases.work(members[block], numbers).tolist()
        return refused

    def _cases_like(self, place: int) -> SamePlanCases | None:
        """None if that row cannot be read or planned."""
        names = [column.name for column in self.inputs if column.is_single]
        try:
            case = self.load(place)
            names, cells = [*names, *self.shown], self.values(place).keys()
            return SamePlanCases(case, self.load, self.answers, names, all_results=not self.shown, cells=cells)
        except CalcsheetError:
            return None

    def problems(self) -> list[Problem]:
        """Those of the rows that were refused, each with its row in front."""
        found: list[Problem] = []
        for place in np.flatnonzero(self.answers.exit_statuses() == 2).tolist():
            found += [problem.at(self.label(place)) for problem in self.answers.summary_at(place).problems]
        return found

    def warnings(self) -> list[Problem]:
        found = list(self.table.warnings)
        overridden = {column.name for column in self.inputs if all(column.texts)}
        found += [warning for warning in self.case.warnings if warning.key not in overridden]
        found += self._empty_rows().values()

        concerned: dict[Problem, list[int]] = {}
        for place, warnings in sorted(self._cell_warnings.items()):
            for warning in warnings:
                concerned.setdefault(warning, []).append(place)
        for warning, places in concerned.items():
            where = self.label(places[0]) if len(places) == 1 else self._rows_like(places[0])
            found.append(warning.at(where))

        found += self._calculation_warnings.values()
        return found

    def warnings_at(self, place: int) -> list[Problem]:
        """Those that concern one row."""
        found = list(self._cell_warnings.get(place, ()))
        for warning in self.answers.summary_at(place).warnings:
            found.append(self._calculation_warnings.get(warning, warning))
        return found

    @cached_property
    def _calculation_warnings(self) -> dict[Problem, Problem]:
        """Each with the row in front whose figures it quotes."""
        located = self.answers.located_warnings(self._rows_like, ())
        return {warning: told for warning, told in located.items() if warning not in self.case.warnings}

    @cached_property
    def _decimal_marks(self) -> set[str]:
        marks = decimal_marks_of(self.inputs)
        # A table of one column has no separator to judge by.
        if not marks and self.table.separator in _USUAL_DECIMAL_MARKS and len(self.table.headings) > 1:
            marks = {_USUAL_DECIMAL_MARKS[self.table.separator]}
        return marks

    @cached_property
    def _cell_warnings(self) -> dict[int, list[Problem]]:
        found = {place: list(warnings) for place, warnings in self.table.row_warnings.items()}
        for column in self.inputs:
            for place, warning in column.warnings(self._decimal_marks):
                found.setdefault(place, []).append(warning)
        return found

    def _rows_like(self, place: int) -> Text:
        return wording.ROWS_LIKE.filled(row=self.label(place))
