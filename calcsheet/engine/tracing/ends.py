"""What a sheet tells of the ends of a tolerance."""

from collections.abc import Iterator, Mapping

import numpy as np
from msgspec import structs

from ...language.arrays import single
from ...messages.wording import runs as wording
from ...model.checks import BoundCheck
from ...results.trace import End, Outcome, Value
from ..diagnosis.assessment import Assessment
from ..diagnosis.outcomes import outcome_in
from ..operations.cells import magnitude
from ..operations.run import Run
from ..operations.try_ends import SIGNS, TryEnds


def ends_of(assessment: Assessment, values: Mapping[str, Value]) -> tuple[End, ...]:
    """`values` are the nominal ones."""
    operation = assessment.plan.ends
    if operation is None or operation not in assessment.operations:
        return ()
    ends = [_end(assessment, operation, sign, values) for sign in SIGNS]
    if any(end.failures or any(each.passed is False for each in end.checks) for end in ends):
        return tuple(ends)
    # Checks that fail between the ends mostly do so at one resonance, so the first one's place stands for all.
    inside = [float(place) for place in operation.failing_inside(assessment.run).values()][:1]
    return (*ends, *(_end(assessment, operation, place, values) for place in inside))


def _end(assessment: Assessment, operation: TryEnds, place: float, nominal: Mapping[str, Value]) -> End:
    run = operation.at(assessment.run, single(place))
    values = {}
    for key, value in nominal.items():
        found = magnitude(run[key])
        if found is not None and (key in operation.moved or key in operation.scaled):
            values[key] = structs.replace(value, magnitude=found, origin="computed")
    reasons = (fault.producer.rule.fails for fault in run.faults if fault.producer and fault.fails_design)
    return End(
        float(operation.factor(assessment.run, single(place))),
        values,
        tuple(outcome for check in operation.judged for outcome in _outcomes(assessment, run, check)),
        tuple(dict.fromkeys(reason for reason in reasons if reason)),
    )


def _outcomes(assessment: Assessment, run: Run, check: BoundCheck) -> Iterator[Outcome]:
    """None for a check that does not apply at this end, or that the case has no data for."""
    applies, truth, _ = judgement = run.judge(check)
    if applies == 1 and not np.isnan(truth):
        yield outcome_in(run, check, judgement)
    elif applies != 0 and not assessment.keys_awaited_by(check):
        yield Outcome(check.check, check.test, None, reason=wording.CALCULATION_STOPS_SHORT)
