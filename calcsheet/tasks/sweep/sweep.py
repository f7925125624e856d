"""Works a case at every point of one range, or of two."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product

import numpy as np

from ...case import Case
from ...case.data import address
from ...messages import OR, CalcsheetError, Language, Problem, Text, grouped, listed
from ...messages.wording import sweeps as wording
from ...messages.wording.values import ANGLE_IN_RADIANS, UNUSUAL
from ...results.doubts import raised_by
from ..many.answers import Answers, ValueColumn
from ..many.array_runs import VariedInput
from ..many.arrays import Integers
from ..many.base_case import BaseCase
from ..many.case_summary import CaseSummary
from ..many.result_table import ResultColumn, ResultTable
from ..many.same_plan import SamePlanCases, summary_alone
from .axes import SweepAxis

MOST_SOLVED_POINTS = 10_000
_MOST_MESSAGES = 200
"""So many gaps get a message with their own numbers. The rest cite a point that fails in the same way."""
_MOST_POINTS_WITH_MESSAGES = 10_000
_REFUSED_AT_ONCE = 2**20


class Sweep:
    """The points run through the last axis first."""

    def __init__(self, base: BaseCase, case: Case, axes: Sequence[SweepAxis], shown: Sequence[str]) -> None:
        self.base = base
        self.case = case
        self.axes = axes
        self.shown = shown
        self.shape = tuple(len(axis.values) for axis in axes)
        self.answers = Answers(math.prod(self.shape))
        self._messages_left = _MOST_MESSAGES
        self._citations: dict[int, CaseSummary] = {}

    def _point(self, place: int) -> Iterator[tuple[SweepAxis, int]]:
        """Each axis, with the point's place along it."""
        indices = np.unravel_index(place, self.shape)
        return zip(self.axes, map(int, indices), strict=True)

    def values(self, place: int) -> dict[str, str]:
        """A point as `--set` takes it."""
        return {axis.name: axis.typed(index) for axis, index in self._point(place)}

    def load(self, place: int) -> Case:
        return self.base.load(self.values(place))

    def label(self, place: int) -> Text:
        return listed(Text.joined([axis.name, "=", axis.worded(index)]) for axis, index in self._point(place))

    @property
    def inputs(self) -> list[ValueColumn]:
        grids = np.meshgrid(*(axis.values for axis in self.axes), indexing="ij", copy=False)
        return [
            ValueColumn(axis.name, axis.quantity, axis.unit, grid.ravel())
            for axis, grid in zip(self.axes, grids, strict=True)
        ]

    @property
    def results(self) -> list[ValueColumn]:
        return self.answers.named(self._wanted())

    def _wanted(self) -> Sequence[str]:
        if self.shown:
            return self.shown
        method = self.case.method
        names = [method[key].cell(row) for key, row in self.case.find] or method.results
        varied = [axis.name for axis in self.axes]
        return [name for name in names if name not in varied and name not in method.scope.columns]

    def work(self) -> None:
        answers = self.answers
        for part in product(*map(_parts_of, self.axes)):
            self._work_part(part)
        if all(summary.problems for summary in answers.summaries):
            raise CalcsheetError(self._no_answer())
        # A doubt about how a range is spelled concerns every point. One about a number's size is each point's own.
        by_size = (UNUSUAL.code, ANGLE_IN_RADIANS.code)
        of_spelling = [warning for axis in self.axes for warning in axis.warnings if warning.code not in by_size]
        if doubts := raised_by(of_spelling, self.case.answers):
            answers.add_doubts(np.arange(answers.count), doubts)
        for name in self.shown:
            if name not in answers.columns:
                quantity = self.case.method[address(name).key]
                answers.columns[name] = [ValueColumn.empty(name, quantity, answers.count)]

    def _no_answer(self) -> Problem:
        middle = int(np.ravel_multi_index([count // 2 for count in self.shape], self.shape))
        summary = summary_alone(self.load, middle)
        key = summary.problems[0].key if summary.problems else None
        return wording.NO_POINT_HAS_AN_ANSWER(key, point=self.label(middle), reason=summary.error)

    def _work_part(self, part: Sequence[Integers]) -> None:
        """`part` holds some places along each axis."""
        first = int(np.ravel_multi_index([int(along[0]) for along in part], self.shape))
        try:
            cases = SamePlanCases(self.load(first), self.load, self.answers, self._wanted())
        except CalcsheetError as error:
            for places, _ in self._blocks(part, _REFUSED_AT_ONCE):
                self.answers.record(places, CaseSummary.refused(error.problems))
                self._explain(places)
            return
        self._refuse_if_slow(cases)
        for places, indices in self._blocks(part, cases.block):
            varied = []
            for axis, along in zip(self.axes, indices, strict=True):
                if not axis.quantity.enumerated:
                    varied.append(VariedInput(axis.quantity.key, axis.row, axis.numbers[along]))
            self._explain(cases.work(places, varied))

    def _blocks(self, part: Sequence[Integers], size: int) -> Iterator[tuple[Integers, list[Integers]]]:
        """The places of so many points at a time, and their places along each axis."""
        shape = [len(along) for along in part]
        count = math.prod(shape)
        for start in range(0, count, size):
            within = np.unravel_index(np.arange(start, min(start + size, count)), shape)
            indices = [along[chosen] for along, chosen in zip(part, within, strict=True)]
            yield np.asarray(np.ravel_multi_index(indices, self.shape)), indices

    def _explain(self, gaps: Integers) -> None:
        """Gives gaps their own messages, or else cites the first gap like them."""
        answers = self.answers
        if len(gaps) <= self._messages_left and answers.count <= _MOST_POINTS_WITH_MESSAGES:
            self._messages_left -= len(gaps)
            for place in gaps.tolist():
                answers.record(place, summary_alone(self.load, place))
            return
        numbers = answers.summary_numbers[gaps]
        for number in np.unique(numbers).tolist():
            alike = gaps[numbers == number]
            if number not in self._citations:
                self._citations[number] = self._citing(int(alike[0]))
            answers.record(alike, self._citations[number])

    def _citing(self, place: int) -> CaseSummary:
        where = wording.AS_AT.filled(point=self.label(place))
        first, *rest = summary_alone(self.load, place).problems
        return CaseSummary.refused([first.at(where), *rest])

    def _refuse_if_slow(self, cases: SamePlanCases) -> None:
        keys = cases.found_numerically
        if keys and self.answers.count > MOST_SOLVED_POINTS:
            most = grouped(MOST_SOLVED_POINTS)
            raise CalcsheetError(wording.TOO_MANY_SOLVED_POINTS(keys[0], keys=listed(keys), most=most))

    def warnings(self) -> list[Problem]:
        names = [axis.name for axis in self.axes]
        found = [warning for warning in self.case.warnings if warning.key not in names]
        for axis in self.axes:
            found += axis.warnings
        found += self.located_warnings.values()
        return list(dict.fromkeys(found))

    @cached_property
    def located_warnings(self) -> dict[Problem, Problem]:
        """Each warning of the calculations, with the point in front whose figures it quotes."""
        return self.answers.located_warnings(
            lambda place: wording.AT_POINTS_LIKE.filled(point=self.label(place)), self.case.warnings
        )

    def gap_reason(self, summary: CaseSummary) -> Text | None:
        """Why a point lacks a value that was asked for."""
        if summary.problems:
            return summary.error
        lacking = [name for name in self.shown if address(name).key not in summary.keys]
        if not lacking:
            return None
        return wording.LACKS_RESULTS.filled(keys=listed(lacking, OR), reason=summary.cut_short or wording.NOT_REACHED)

    def result_table(self, lang: Language) -> ResultTable:
        columns = [ResultColumn.of(column) for column in (*self.inputs, *self.results)]
        errors = [self.gap_reason(summary) for summary in self.answers.summaries]
        return ResultTable(columns, self.answers, errors, lang)


def _parts_of(axis: SweepAxis) -> list[Integers]:
    """The places along an axis, in groups that share a plan, or that are all out of range."""
    places = np.arange(len(axis.values), dtype=np.int32)
    if axis.quantity.enumerated:
        return [places[place : place + 1] for place in places]
    if axis.usable.all():
        return [places]
    return [part for part in (places[axis.usable], places[~axis.usable]) if len(part)]
