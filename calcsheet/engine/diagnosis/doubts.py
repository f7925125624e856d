"""Finds the doubts and the other warnings that depend on a case's numbers, for one case or for an array of cases."""

import math
from collections.abc import Iterator

import numpy as np

from ...language.arrays import Array
from ...messages import Problem, Text, listed
from ...messages.wording import runs as wording
from ...model.doubts import Doubt
from ...model.items import Placed
from ...model.quantity import Quantity
from ...results.doubts import missed_advice
from ..operations.run import Run
from ..operations.try_ends import SIGNS
from ..planning.plan import Plan
from .assessment import Assessment
from .quoting import amount
from .replaced import own_value, questioned_values

_MOST_ROWS_NAMED = 8


def warnings_of_run(assessment: Assessment) -> Iterator[Problem]:
    """Word the method's own doubts, and the warnings about replaced values, for one case."""
    plan, run = assessment.plan, assessment.run
    for caution, key, mask, definitions in questioned_values(plan, run):
        if np.any(mask):
            # A sheet prints the key as its symbol.
            figures = _both_figures(key, own_value(definitions, run), run) if caution.doubt else None
            yield caution(key, key=f"${key}$").with_hints(figures)
    for doubt in assessment.doubts:
        yield _worded(doubt, assessment)
    yield from (problem for problem, mask in _raised_at_the_ends(plan, run) if np.any(mask))


def _both_figures(key: str, own: Array, run: Run) -> Text | None:
    """The checker who signs an answer must see what the answer covers."""
    quantity = run.method[key]
    if quantity.collection or quantity.options or np.isnan(own):
        return None
    return wording.USED_AND_CALCULATED.filled(used=amount(quantity, run[key]), own=amount(quantity, own))


def _raised_at_the_ends(plan: Plan, run: Run) -> Iterator[tuple[Problem, Array]]:
    """Give the doubts that arise only at an end of the stiffness tolerance, each with its cases."""
    if plan.ends is None:
        return
    key, moved = plan.ends.tolerance.percent, plan.ends.moved.union(plan.ends.scaled)
    ends = [plan.ends.at(run, sign) for sign in SIGNS]
    for doubt in (each for each in run.method.contents.doubts if not moved.isdisjoint(each.tested_keys)):
        mask = (ends[0].raises(doubt) | ends[1].raises(doubt)) & ~run.raises(doubt)
        yield wording.DOUBT_AT_AN_END(key).with_hints(doubt.item.text.with_keys()), mask
    for bound in (each for each in plan.checks if each.check.doubt and not moved.isdisjoint(each.needs)):
        low, high, nominal = (each.judge(bound, with_utilisation=False).fails for each in (*ends, run))
        yield wording.DOUBT_AT_AN_END(key).with_hints(missed_advice(bound.check)), (low | high) & ~nominal


def _worded(doubt: Placed[Doubt], assessment: Assessment) -> Problem:
    problem = doubt.item.problem
    if not (doubt.condition and doubt.condition.collection):
        return problem
    rows = np.flatnonzero(assessment.run.truth(doubt.condition) == 1) + 1
    return problem.with_hints(wording.IN_ROWS.filled(rows=listed(rows.tolist(), most=_MOST_ROWS_NAMED)))


def where_warned(plan: Plan, run: Run) -> Iterator[tuple[Problem, Array]]:
    """Give each warning that the numbers may raise, with the cases in which they do. Its text is not filled in."""
    for caution, key, mask, _ in questioned_values(plan, run):
        yield caution(key), mask
    for doubt in run.method.contents.doubts:
        yield doubt.item.problem, run.raises(doubt)
    yield from _raised_at_the_ends(plan, run)
    for bound in plan.checks:
        if bound.check.advisory and bound.check.doubt:
            problem = Problem(bound.check.id, None, bound.check.text, is_doubt=True)
            yield problem, run.judge(bound, with_utilisation=False).fails


def is_unusual(quantity: Quantity, value: Array) -> Array:
    """Tell where a typed number would be questioned: outside the usual range, or an angle that looks like degrees."""
    if quantity.measure == "angle":
        return np.asarray(abs(value) > math.pi * 1.001)
    return ~quantity.usual.holds(value) & ~np.isnan(value) if quantity.usual else np.zeros((), dtype=bool)
