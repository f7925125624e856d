"""From a case to its trace."""

from collections.abc import Iterable, Mapping

from ...case import CaseSource, UnreadValuesError, load_case
from ...case.case import Case
from ...case.storage.places import CaseFile
from ...results.trace import Trace
from ..diagnosis.assess import assess, with_missing_inputs
from .recording import forward_trace


def work(source: CaseSource, overrides: Mapping[str, object] | None = None, find: Iterable[str] = ()) -> Trace:
    """Reads a case and works it. A refusal tells both what cannot be read and what is missing."""
    with CaseFile(source).pointed_at(overrides):
        try:
            case = load_case(source, overrides, find)
        except UnreadValuesError as error:
            raise with_missing_inputs(error) from None
        return trace_of(case)


def trace_of(case: Case) -> Trace:
    if not case.find:
        return forward_trace(assess(case))
    # Most runs are forwards, and need not load the solver.
    from ..solving.search import solution_of
    from .solved import solved_trace

    return solved_trace(solution_of(case))
