"""Whether the calculation's own verdict survives the corrections."""

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from ...engine.operations.records import Judgement
from ...engine.operations.run import Run
from ...language.arrays import is_absent
from ...messages import Text
from ...model import Check
from ...model.checks import BoundCheck
from ...results.trace import Trace
from .findings import Conclusion, Standing
from .replay import Replay
from .spread import Box


def conclusion_of(replay: Replay, box: Box, trace: Trace) -> Conclusion | None:
    corrected = _corrected_standing(trace)
    authors_run, _ = replay.run(box.centre)
    claimed = _standing(authors_run, {claim.key for claim in replay.claims}, trace)
    if trace.case.find or (corrected.verdict == "unchecked" and claimed.passed):
        return None

    # A right design may miss its limit by the rounding of the printed figures alone.
    however_rounded, _ = replay.run(box.inside)
    really_failed = {*_failing(however_rounded), *corrected.failed}
    claimed = replace(claimed, failed=tuple(check for check in claimed.failed if check in really_failed))

    sizes = {key: authors_run[key] for key in _size_keys(replay) if not is_absent(authors_run[key]).any()}
    resized = tuple(key for key, size in sizes.items() if not np.array_equal(size, replay.truth.run[key]))
    if not resized:
        return Conclusion(claimed, corrected)
    with_claimed_sizes, _ = Replay(replay.truth, (), sizes).run(np.empty(0))
    return Conclusion(claimed, corrected, resized, _standing(with_claimed_sizes, sizes, trace))


def _size_keys(replay: Replay) -> list[str]:
    """What gets built: the picks, and what is rounded to a series or to a whole number."""
    keys: list[str] = []
    for operation in replay.truth.plan.operations:
        branches = operation.computes.branches if operation.computes else ()
        if operation.is_pick or any(branch.continuity == "rounded" for branch in branches):
            keys += operation.outputs
    return keys


def _corrected_standing(trace: Trace) -> Standing:
    failed = tuple(outcome.check for outcome in trace.binding(passed=False))
    made, not_made = len(trace.binding(passed=True)) + len(failed), len(trace.binding(passed=None))
    return Standing(failed, trace.failures, made, not_made, len(trace.open_doubts))


def _judgements(run: Run) -> Mapping[BoundCheck, Judgement]:
    """Of the binding checks."""
    with np.errstate(all="ignore"):
        return {bound: run.judge(bound) for bound in run.method.contents.checks if not bound.check.advisory}


def _failing(run: Run) -> tuple[Check, ...]:
    """The binding checks that fail in every case of the run."""
    return tuple(bound.check for bound, judgement in _judgements(run).items() if np.all(judgement.fails))


def _standing(run: Run, supplied: Collection[str], trace: Trace) -> Standing:
    """A step that gives no value fails the design, unless the author's figure stands in for it."""
    reasons: list[Text] = []
    for fault in run.faults:
        is_supplied = all(key in supplied for key in fault.operation.outputs)
        if fault.fails_design and fault.producer and fault.producer.rule.fails and not is_supplied:
            reasons.append(fault.producer.rule.fails)

    # A check that the right calculation lists as not made is owed here too, even where its condition does not hold.
    owed = {outcome.check for outcome in trace.checks if outcome.passed is None}
    made = not_made = 0
    for bound, (applies, truth, _) in _judgements(run).items():
        if applies == 1 and not np.isnan(truth):
            made += 1
        elif applies != 0 or bound.check in owed:
            not_made += 1
    return Standing(_failing(run), tuple(dict.fromkeys(reasons)), made, not_made, len(trace.open_doubts))
