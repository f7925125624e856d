"""Works cases that differ only in their numbers: all of them through one plan, a block at a time."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..case import Case
from ..case.data import address
from ..engine.execute import execute
from ..engine.planner import plan_for
from ..engine.run import Run
from ..engine.tracing import trace_of
from ..errors import CalcsheetError
from ..expression.evaluate import NOTHING, is_absent
from .answers import Answers, Finding, finding_of
from .courses import Course, courses_of

_CELLS_AT_ONCE = 2**18
_CASES_AT_ONCE = 2**16


class Varied(NamedTuple):
    """A number for each case. Without a row, it fills the whole of a column."""

    key: str
    row: int | None
    values: Any


@dataclass
class Family:
    """`case` is any one of them, and `load` gives the one at a place of `answers`, as `run --set` would."""

    case: Case
    load: Callable[[int], Case]
    answers: Answers
    names: Sequence[str]
    """The values to keep."""
    all_results: bool = False
    findings: dict[Course, Finding] = field(default_factory=dict)

    @property
    def block(self) -> int:
        """How many cases to work at once."""
        rows = max(map(len, self.case.names.values()), default=1)
        return max(1, min(_CASES_AT_ONCE, _CELLS_AT_ONCE // rows))

    def work(self, places: Any, varied: Sequence[Varied]) -> Any:
        """Returns the places of the cases that are refused with the numbers of another in the message."""
        case, count = self.case, len(places)
        plan = plan_for(case.shape)
        run = execute(plan, *_with_numbers(case, varied, count), case.former)
        courses, taken = courses_of(plan, run, count)
        for course, first in courses.items():
            if course not in self.findings:
                self.findings[course] = judged(self.load, int(places[first]))
        findings = [self.findings[course] for course in courses]
        where = slice(places[0], places[-1] + 1) if places[-1] - places[0] == count - 1 else places
        self.answers.found[where] = np.array([self.answers.number(finding) for finding in findings], np.int32)[taken]
        results = [name for finding in findings for name in finding.computed] if self.all_results else []
        for name in dict.fromkeys((*self.names, *results)):
            self._keep(name, run, where, np.array([address(name).key in f.keys for f in findings]), taken)
        borrowed = [course.faulty and bool(finding.error) for course, finding in zip(courses, findings, strict=True)]
        return places[np.array(borrowed)[taken]] if any(borrowed) else places[:0]

    def _keep(self, name: str, run: Run, where: Any, present: Any, taken: Any) -> None:
        key, row = address(name)
        quantity = run.method[key]
        values = run.values.get(key, NOTHING)
        if not present.any() or (row is not None and row >= np.atleast_1d(values).shape[-1]):
            return
        values = values if row is None else np.atleast_1d(values)[..., row]
        if not present.all():
            values = np.where(present[taken], values, "" if quantity.options else np.nan)
        self.answers.put(name, quantity, where, np.asarray(values).tolist() if quantity.options else values)


def judged(load: Callable[[int], Case], place: int) -> Finding:
    try:
        return finding_of(trace_of(load(place)))
    except CalcsheetError as error:
        return Finding(None, " ".join(str(error).split()))


def _with_numbers(case: Case, varied: Sequence[Varied], count: int) -> tuple[Mapping[str, Any], Mapping[str, Any]]:
    """The given and the adopted values, each number put where the case has its own."""
    given, adopted = dict(case.given), dict(case.adopted)
    for key, row, values in varied:
        if case.method[key].collection is None:
            (adopted if key in adopted else given)[key] = values
            continue
        cells = slice(None) if row is None else slice(row, row + 1)
        table = adopted if key in adopted and not is_absent(case.adopted[key][cells]).all() else given
        if table[key].ndim == 1:
            # Column-major, since sums and tests run along the few rows, for many cases.
            table[key] = np.array(np.broadcast_to(table[key], (count, len(table[key]))), order="F")
        table[key][:, cells] = values[:, np.newaxis]
    return given, adopted
