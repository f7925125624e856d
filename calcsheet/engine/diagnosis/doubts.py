"""Finds the doubts and the other warnings that depend on a case's numbers, for one case or for an array of cases."""

import math
from collections.abc import Iterator

import numpy as np

from ...language.arrays import Array
from ...messages import Problem, listed
from ...messages.wording import runs as wording
from ...model.doubts import Doubt
from ...model.items import Placed
from ...model.quantity import Quantity
from ..operations.run import Run
from ..planning.plan import Plan
from .assessment import Assessment
from .replaced import questioned_values

_MOST_ROWS_NAMED = 8


def warnings_of_run(assessment: Assessment) -> Iterator[Problem]:
    """Word the method's own doubts, and the warnings about replaced values, for one case."""
    for caution, key, mask in questioned_values(assessment.plan, assessment.run):
        if np.any(mask):
            # A sheet prints the key as its symbol.
            yield caution(key, key=f"${key}$")
    for doubt in assessment.doubts:
        yield _worded(doubt, assessment)


def _worded(doubt: Placed[Doubt], assessment: Assessment) -> Problem:
    problem = doubt.item.problem
    if not (doubt.condition and doubt.condition.collection):
        return problem
    rows = np.flatnonzero(assessment.run.truth(doubt.condition) == 1) + 1
    return problem.with_hints(wording.IN_ROWS.filled(rows=listed(rows.tolist(), most=_MOST_ROWS_NAMED)))


def where_warned(plan: Plan, run: Run) -> Iterator[tuple[Problem, Array]]:
    """Give each warning that the numbers may raise, with the cases in which they do. Its text is not filled in."""
    for caution, key, mask in questioned_values(plan, run):
        yield caution(key), mask
    for doubt in run.method.contents.doubts:
        holds = run.truth(doubt.condition) == 1
        by_rows = doubt.condition and doubt.condition.collection
        yield doubt.item.problem, np.asarray(np.atleast_1d(holds).any(axis=-1)) if by_rows else holds
    for bound in plan.checks:
        if bound.check.advisory and bound.check.doubt:
            problem = Problem(bound.check.id, None, bound.check.text, is_doubt=True)
            yield problem, run.judge(bound, with_utilisation=False).fails


def is_unusual(quantity: Quantity, value: Array) -> Array:
    """Tell where a typed number would be questioned: outside the usual range, or an angle that looks like degrees."""
    if quantity.measure == "angle":
        return np.asarray(abs(value) > math.pi * 1.001)
    return ~quantity.usual.holds(value) & ~np.isnan(value) if quantity.usual else np.zeros((), dtype=bool)
