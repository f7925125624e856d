"""Works cases that differ only in their numbers: all of them through one plan, a block at a time."""

from collections.abc import Callable, Collection, Hashable, Sequence
from typing import NamedTuple

import numpy as np

from ...case import Case, UnreadValuesError
from ...case.data import address
from ...engine.diagnosis.assess import with_missing_inputs
from ...engine.planning.planner import plan_for
from ...engine.solving.proof import Solution
from ...engine.solving.search import solution_of
from ...engine.tracing import trace_of
from ...engine.tracing.solved import solved_trace
from ...language.arrays import NOTHING, Array
from ...messages import CalcsheetError
from ...results.trace import Trace
from .answers import Answers, no_value
from .array_runs import ArrayRun, Backwards, Forwards, VariedInput, Worked, way_of
from .arrays import Integers
from .case_summary import CaseSummary, summary_of
from .patterns import CasePattern, SortedCases, sort_cases

_CELLS_AT_ONCE = 2**19
_CASES_AT_ONCE = 2**16
_SAMPLES = 9


class _JudgedCase(NamedTuple):
    summary: CaseSummary
    trace: Trace | None = None
    solution: Solution | None = None


class SamePlanCases:
    """`case` is any one of them, and `load` gives the one at a place of `answers`, as `run --set` would."""

    def __init__(
        self,
        case: Case,
        load: Callable[[int], Case],
        answers: Answers,
        names: Sequence[str],
        *,
        all_results: bool = False,
        cells: Collection[str] = (),
    ) -> None:
        """The values in `names` are kept, and with `all_results` every single value that is worked out.

        `cells` are the keys whose values each case spells in its own way, as the rows of a table do.
        """
        self.cells = cells
        self.case = case
        self.load = load
        self.answers = answers
        self.names = names
        self.all_results = all_results
        self._runner: Forwards | Backwards = Forwards(case)
        self._kept: dict[str, None] = {}
        self._way: tuple[object, ...] | None = None
        self._judged: dict[Hashable, _JudgedCase] = {}

    @property
    def block(self) -> int:
        """How many cases to work at once."""
        rows = max(map(len, self.case.names.values()), default=1)
        return max(1, min(_CASES_AT_ONCE, _CELLS_AT_ONCE // rows))

    @property
    def found_numerically(self) -> list[str]:
        """The keys that need a search for a root in each case."""
        solves = [operation for operation in plan_for(self.case.shape).operations if operation.residuals]
        return list(solves[0].outputs) if solves else []

    def work(self, places: Integers, varied: Sequence[VariedInput]) -> Integers:
        """Returns the places of the cases that are refused with the numbers of another in the message."""
        if self.case.find and self._way is None:
            self._learn_the_way(places)
        parts = self._runner.work_in_parts(varied, len(places))
        return np.concatenate([self._record(places[part.places], part) for part in parts])

    def _record(self, places: Integers, worked: Worked) -> Integers:
        cases = sort_cases(worked.runs, len(places))
        judged = [
            self._one_like(pattern, int(places[first]))
            for pattern, first in zip(cases.patterns, cases.firsts, strict=True)
        ]
        summaries = [
            _summary(each, pattern, worked.runs[-1]) for each, pattern in zip(judged, cases.patterns, strict=True)
        ]
        numbers = np.array([self.answers.number_of(summary) for summary in summaries])
        self.answers.summary_numbers[places] = numbers[cases.pattern_numbers]
        for name in self._names_to_keep(summaries):
            self._keep(name, worked, places, cases, summaries)

        def where(flags: list[bool]) -> Array:
            return np.array(flags)[cases.pattern_numbers]

        is_refused = where([bool(summary.problems) for summary in summaries])
        goes_another_way = where([each.solution is not None and way_of(each.solution) != self._way for each in judged])
        may_pass_otherwise = where([summary.passed is False for summary in summaries]) & worked.has_other_roots
        for place in places.compress(goes_another_way | may_pass_otherwise | worked.unproved).tolist():
            self._work_alone(place)
        return places.compress(is_refused & ~worked.unproved & where([pattern.has_fault for pattern in cases.patterns]))

    def _learn_the_way(self, places: Integers) -> None:
        """From the first of a few cases that has a solution."""
        for place in np.unique(places[np.linspace(0, len(places) - 1, _SAMPLES).astype(int)]).tolist():
            solution = _judge(self.load, place).solution
            if solution:
                self._runner, self._way = Backwards(solution), way_of(solution)
                return

    def _one_like(self, pattern: CasePattern, place: int) -> _JudgedCase:
        """Patterns that differ only in which checks fail share one judged case, unless a value is at fault too."""
        likeness = pattern if pattern.has_fault else pattern.traits
        if likeness not in self._judged:
            self._judged[likeness] = _judge(self.load, place, self.cells)
        return self._judged[likeness]

    def _work_alone(self, place: int) -> None:
        judged = _judge(self.load, place, self.cells)
        self.answers.record(place, judged.summary)
        values = judged.trace.values if judged.trace else {}
        for name in dict.fromkeys([*self._names_to_keep([judged.summary]), *self._kept]):
            key, row = address(name)
            quantity = self.case.method[key]
            cell = values[key].at(row) if key in values else None
            self.answers.put(name, quantity, np.array([place]), no_value(quantity) if cell is None else cell)

    def _names_to_keep(self, summaries: Sequence[CaseSummary]) -> list[str]:
        names = list(self.names)
        if self.all_results:
            for summary in summaries:
                names += summary.computed
        return list(dict.fromkeys(names))

    def _keep(
        self, name: str, worked: Worked, places: Integers, cases: SortedCases, summaries: Sequence[CaseSummary]
    ) -> None:
        """Stores a value for the cases that have it on their sheets."""
        key, row = address(name)
        on_sheet = np.array([key in summary.keys for summary in summaries])
        if not on_sheet.any():
            return
        # A value that the forward run lacks is the derivation's.
        values = next((run[key] for _, run, _ in reversed(worked.runs) if key in run.values), NOTHING)
        self._kept[name] = None
        if row is not None:
            column = np.atleast_1d(values)
            if row >= column.shape[-1]:
                return
            values = column[..., row]

        quantity = self.case.method[key]
        if not on_sheet.all():
            values = np.where(on_sheet[cases.pattern_numbers], values, no_value(quantity))
        self.answers.put(name, quantity, places, values)


def _summary(judged: _JudgedCase, pattern: CasePattern, last: ArrayRun) -> CaseSummary:
    """That of the judged case, with the checks that fail in this pattern."""
    summary = judged.summary
    if judged.trace is None:
        return summary
    varying = {check.check for check in last.plan.checks if not last.changing.isdisjoint(check.needs)}
    failed = []
    for outcome in judged.trace.checks:
        fails = outcome.check in pattern.failing if outcome.check in varying else not outcome.passed
        if fails and outcome.passed is not None and not outcome.check.advisory:
            failed.append(outcome.check.id)
    return summary._replace(passed=not (failed or summary.failures), failed_checks=tuple(failed))


def summary_alone(load: Callable[[int], Case], place: int) -> CaseSummary:
    """Of one case, worked by itself."""
    return _judge(load, place).summary


def _judge(load: Callable[[int], Case], place: int, cells: Collection[str] = ()) -> _JudgedCase:
    try:
        case = load(place)
        solution = solution_of(case) if case.find else None
        trace = solved_trace(solution) if solution else trace_of(case)
    except UnreadValuesError as error:
        return _JudgedCase(CaseSummary.refused(with_missing_inputs(error).problems))
    except CalcsheetError as error:
        return _JudgedCase(CaseSummary.refused(error.problems))
    return _JudgedCase(summary_of(trace, cells), trace, solution)
