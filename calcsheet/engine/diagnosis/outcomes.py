"""How each check of a case came out: made, not made for want of something, or not applying for a reason."""

from dataclasses import replace

import numpy as np
from msgspec import structs

from ...case.shape import Unknown
from ...language.arrays import TRUE, Array
from ...language.evaluate import given_key
from ...language.source import to_source
from ...messages import Text
from ...messages.wording import runs
from ...model.checks import BoundCheck
from ...model.quantity import visible_name
from ...model.scope import asked_for
from ...results.trace import Inapplicable, Outcome
from ..operations.records import Judgement
from ..operations.run import Run
from .assessment import Assessment
from .causes import causes_of
from .quoting import symbols_of


def judge_checks(assessment: Assessment) -> None:
    """Every binding check ends among the outcomes, or among the inapplicable. Variants that share an id count once."""
    outcomes: dict[BoundCheck, Outcome] = {}
    switched_off = []
    for bound in assessment.checks:
        applies, truth, _ = assessment.judgement(bound)
        if applies == 0 and bound.check.otherwise and not assessment.is_past_stop(bound.order):
            outcomes[bound] = Outcome(bound.check, bound.test, None, reason=bound.check.otherwise)
        elif applies == 0:
            switched_off.append(bound)
        elif np.isnan(applies * truth):
            outcomes[bound] = _lacking_values(assessment, bound)
        else:
            outcomes[bound] = outcome_in(assessment.run, bound, assessment.judgement(bound))
    listed = {bound.check.id for bound in outcomes}
    switched_off = [bound for bound in switched_off if not bound.check.advisory]
    for bound in switched_off:
        outcome = None if bound.check.id in listed else _owed_all_the_same(assessment, bound)
        if outcome:
            outcomes[bound] = outcome
            listed.add(bound.check.id)
    for bound in switched_off:
        if bound.check.id not in listed:
            assessment.inapplicable.append(Inapplicable(bound.check, _why_inapplicable(assessment, bound)))
            listed.add(bound.check.id)
    in_order = [outcomes[bound] for bound in assessment.checks if bound in outcomes]
    assessment.outcomes += _without_repeats(in_order)


def _without_repeats(outcomes: list[Outcome]) -> list[Outcome]:
    """Where it cannot be told which variant applies, one of them stands for all."""
    kept, not_made = [], set()
    for outcome in outcomes:
        if outcome.passed is None:
            if outcome.check.id in not_made:
                continue
            not_made.add(outcome.check.id)
        kept.append(outcome)
    return kept


def outcome_in(run: Run, bound: BoundCheck, judgement: Judgement) -> Outcome:
    """Of a check that was made."""
    _, truth, utilisation = judgement
    rows: tuple[tuple[int, bool], ...] = ()
    if bound.test.collection:
        each = run.judge_rows(bound, with_utilisation=False)
        judged = np.flatnonzero((each.applies == 1) & ~np.isnan(each.truth))
        rows = tuple((int(row), bool(each.truth[row])) for row in judged)
    forgiven = False
    if truth and not bound.needs.isdisjoint(run.adopted):
        forgiven = bool(structs.replace(run, adopted={}).judge(bound, with_utilisation=False).fails)
    share = None if np.isnan(utilisation) else float(utilisation)
    return Outcome(bound.check, bound.test, bool(truth), share, rows, forgiven)


def _lacking_values(assessment: Assessment, bound: BoundCheck) -> Outcome:
    causes = causes_of(assessment.keys_awaited_by(bound), assessment.plan, assessment.run)
    if causes.missing and not causes.faults:
        return _not_given(assessment, bound, [_name_of_gap(assessment, unknown) for unknown in causes.missing])
    return Outcome(bound.check, bound.test, None, reason=runs.CALCULATION_STOPS_SHORT)


def _name_of_gap(assessment: Assessment, unknown: Unknown) -> str:
    """A cell is named only where other rows of its column are filled."""
    if unknown.row is None or assessment.lacks(unknown.key):
        return visible_name(unknown.key)
    return assessment.case.method[unknown.key].cell(unknown.row)


def _not_given(assessment: Assessment, bound: BoundCheck, names: list[str]) -> Outcome:
    lacks = tuple(dict.fromkeys(names))
    reason = replace(runs.NOT_GIVEN.filled(symbols=symbols_of(assessment.case.method, lacks)), literal=False)
    return Outcome(bound.check, bound.test, None, reason=reason, lacks=lacks)


def _owed_all_the_same(assessment: Assessment, bound: BoundCheck) -> Outcome | None:
    """A check that is switched off only by a lack of data, or by a stop although its sizes are given, is not made."""
    if assessment.is_past_stop(bound.order):
        rests_on_given_sizes = not bound.needs.isdisjoint(assessment.plan.downstream_of_given_sizes)
        if rests_on_given_sizes and assessment.run.truth(bound.condition).any():
            return Outcome(bound.check, bound.test, None, reason=runs.STOPPED_BEFORE_GIVEN_SIZES)
        return None
    if bound.inapplicable:
        return None
    wanted = _keys_that_switch_on(assessment, bound)
    return _not_given(assessment, bound, wanted) if wanted else None


def _keys_that_switch_on(assessment: Assessment, bound: BoundCheck) -> list[str]:
    """Those that would do alone; or else all of them together."""
    serving = [keys for keys, mask in where_data_would_switch_on(assessment.run, bound).items() if mask.any()]
    alone = [keys[0] for keys in serving if len(keys) == 1]
    if alone or not serving:
        return alone
    return list(serving[0])


def where_data_would_switch_on(run: Run, bound: BoundCheck) -> dict[tuple[str, ...], Array]:
    """For the absent keys of the condition's `given(…)`, each alone and all together: where the check might apply."""
    if bound.condition is None:
        return {}
    absent = tuple(key for key in asked_for(bound.condition.tree) if given_key(key) not in run.values)
    trials: list[tuple[str, ...]] = [(key,) for key in absent]
    if len(absent) > 1:
        trials.append(absent)
    masks = {}
    for keys in trials:
        with_data = run.trial({given_key(key): TRUE for key in keys})
        masks[keys] = np.not_equal(with_data.truth(bound.condition), 0)
    return masks


def _why_inapplicable(assessment: Assessment, bound: BoundCheck) -> Text:
    if assessment.is_past_stop(bound.order):
        return runs.NOT_NEEDED_PAST_STOP
    if bound.inapplicable or bound.condition is None:
        return bound.inapplicable or runs.NO_ROWS
    return runs.APPLIES_ONLY_WHERE.filled(condition=to_source(bound.condition.tree))
