"""Judges a run of one case: refuses it with all its problems, or settles how its checks came out."""

from collections.abc import Iterable, Iterator

import numpy as np
from msgspec import structs

from ...case import UnreadValuesError
from ...case.case import Case
from ...messages import CalcsheetError, Problem, Text, listed_keys
from ...messages.kinds import expression_text
from ...messages.wording import runs, solving
from ..operations.run import Fault
from ..planning.plan import Plan
from .assessment import Assessment
from .causes import Causes, causes_of
from .doubts import warnings_of_run
from .faults import explain
from .missing import missing_inputs
from .outcomes import judge_checks
from .quoting import stated_behind
from .unreachable import unreachable


def assess(case: Case, plan: Plan | None = None) -> Assessment:
    """Raises CalcsheetError if the case cannot be worked."""
    with np.errstate(all="ignore"):
        assessment = Assessment.of(case, plan)
        return _judged(assessment, list(_problems(assessment)))


def assess_in_part(case: Case, asked: Iterable[str], found: Iterable[str]) -> Assessment:
    """For the whole case behind a solve, which need not be complete: a check that lacks its data is not made.

    Only what the values `found` make impossible is refused. Any other step without a value is a warning.
    """
    with np.errstate(all="ignore"):
        assessment = structs.replace(Assessment.of(case), asked=tuple(asked))
        refusals = [fault for fault in assessment.run.faults if fault.kind == "refused"]
        problems = _explained(assessment, refusals + _contradictions(assessment))
        moved = assessment.plan.rules.downstream(found)
        for fault in _faults_on_the_way(assessment, Causes()):
            if fault.producer and fault.producer.rule.role == "law" and moved & fault.operation.inputs:
                problems.append(explain(assessment, fault))
            elif fault.kind != "any-root":
                assessment.warnings.append(explain(assessment, fault))
        return _judged(assessment, problems)


def _judged(assessment: Assessment, problems: list[Problem]) -> Assessment:
    if problems:
        error = CalcsheetError(*problems)
        error.warnings = list(assessment.case.warnings)
        raise error
    for fault in assessment.run.faults:
        if _follows_failed_check(assessment, fault):
            assessment.warnings.append(explain(assessment, fault))
    if not assessment.case.find:
        assessment.warnings += warnings_of_run(assessment)
    judge_checks(assessment)
    return assessment


def with_missing_inputs(error: UnreadValuesError) -> CalcsheetError:
    """To the faults of what a case holds, adds the inputs that it does not."""
    if error.case.find:
        return error
    try:
        with np.errstate(all="ignore"):
            assessment = Assessment.of(error.case)
            more = missing_inputs(assessment, _causes_of_gaps(assessment))
    except CalcsheetError as refusal:
        more = refusal.problems
    extended = CalcsheetError(*error.problems, *more)
    extended.warnings = error.warnings
    return extended


def _problems(assessment: Assessment) -> Iterator[Problem]:
    causes = _causes_of_gaps(assessment)
    refusals = [fault for fault in assessment.run.faults if fault.kind == "refused"]
    contradictions = _explained(assessment, refusals + _contradictions(assessment))
    # What cannot be true may well give no value further on.
    faults = [] if refusals else _explained(assessment, _faults_on_the_way(assessment, causes))
    yield from contradictions
    yield from faults
    if not assessment.case.find:
        yield from missing_inputs(assessment, causes)
    if contradictions or faults or (causes.missing and not assessment.case.find):
        return
    yield from (
        _unfound(assessment, causes)
        or _explained(assessment, _faults_of_laws(assessment))
        or _nothing_to_do(assessment)
    )


def _explained(assessment: Assessment, faults: list[Fault]) -> list[Problem]:
    """One wrong value may upset several laws. Faults of one key, or with one cure, are told once."""
    problems: dict[Text | str | None, Problem] = {}
    for fault in faults:
        problem = explain(assessment, fault)
        cure = fault.producer.rule.hint if fault.producer and fault.kind == "no-value" else ""
        problems.setdefault(cure or problem.key, problem)
    return list(problems.values())


def _contradictions(assessment: Assessment) -> list[Fault]:
    """Those of a given key come first. Where laws part only because of an adopted value, that is a warning."""
    refused = []
    for fault in assessment.run.faults:
        if fault.kind != "contradiction" or fault.producer is None:
            continue
        key, rule = fault.producer.key, fault.producer.rule
        if key and _is_due_to_adoption(assessment, fault):
            cited = f"({rule.number})" if rule.number else rule.id
            warning = runs.ADOPTED_VALUE_PARTS_LAWS(key, formula=cited, symbol=f"${key}$", value=f"{{{key}}}")
            assessment.warnings.append(warning)
        else:
            refused.append((key not in assessment.case.given, fault))
    return [fault for _, fault in sorted(refused, key=lambda pair: pair[0])]


def _is_due_to_adoption(assessment: Assessment, fault: Fault) -> bool:
    case, plan = assessment.case, assessment.plan
    if fault.producer is None or fault.producer.key in case.given or fault.producer.rule.independent:
        return False
    inputs = fault.operation.inputs
    is_forwards = all(operation.direction == "forwards" for operation in plan.needed_for(inputs))
    return is_forwards and not plan.keys_behind(inputs).isdisjoint(case.adopted)


def _goals_past_stop(assessment: Assessment) -> set[str]:
    first_place = {definition.key: definition.order for definition in reversed(assessment.plan.definitions)}
    return {key for key in assessment.plan.goals if assessment.is_past_stop(first_place.get(key, -1))}


def _required_keys(assessment: Assessment) -> list[str]:
    needless = _goals_past_stop(assessment)
    keys = [key for key in assessment.plan.goals if key not in needless]
    for check in assessment.checks:
        if not check.is_optional(assessment.plan.settled) and not assessment.is_past_stop(check.order):
            keys += assessment.keys_awaited_by(check)
    return keys


def _causes_of_gaps(assessment: Assessment) -> Causes:
    return causes_of(_required_keys(assessment), assessment.plan, assessment.run, assessment.case.unread)


def _faults_on_the_way(assessment: Assessment, causes: Causes) -> list[Fault]:
    """Those that leave a goal or any check without its value, in the order of the plan."""
    awaited = [key for check in assessment.checks for key in assessment.keys_awaited_by(check)]
    faults = causes.faults + causes_of(awaited, assessment.plan, assessment.run).faults
    faults.sort(key=lambda fault: assessment.plan.operations.index(fault.operation))
    return [fault for fault in faults if _makes_input_unusable(assessment, fault)]


def _faults_of_laws(assessment: Assessment) -> list[Fault]:
    """A recommendation that nothing needs may have no value; a law whose inputs were all given may not."""
    faults = [fault for operation in assessment.operations for fault in assessment.run.faults_of(operation)]
    of_laws = [fault for fault in faults if fault.producer is None or fault.producer.rule.role == "law"]
    return [fault for fault in of_laws if _makes_input_unusable(assessment, fault)]


def _makes_input_unusable(assessment: Assessment, fault: Fault) -> bool:
    if fault.fails_design or fault.kind in ("contradiction", "refused") or _follows_failed_check(assessment, fault):
        return False
    if assessment.is_past_stop(fault.operation.order):
        return False
    # A nearest candidate that does not fit may well give no value further on.
    behind = assessment.plan.needed_for(fault.operation.inputs)
    return not any(other.kind == "nothing-fits" and other.operation in behind for other in assessment.run.faults)


def _follows_failed_check(assessment: Assessment, fault: Fault) -> bool:
    """A formula may have no value just because its premise fails, as asin(V/V_max) where V <= V_max does.

    The answer is then no, and not a refusal; unless the rule itself says what to mend.
    """
    producer = fault.producer
    if fault.kind != "no-value" or producer is None or fault.fails_design:
        return False
    if producer.rule.hint or producer.rule.tables:
        return False
    data = set(stated_behind(assessment, fault.operation.inputs))
    failed = [check for check in assessment.checks if not check.check.advisory and assessment.judgement(check).fails]
    return any(not data.isdisjoint(stated_behind(assessment, check.needs)) for check in failed)


def _unfound(assessment: Assessment, causes: Causes) -> list[Problem]:
    """Keys that have no value although no operation failed."""
    case, stop = assessment.case, assessment.stop
    if causes.faults:
        return []
    if not case.find:
        keys = [] if causes.unmet else [key for key in _required_keys(assessment) if assessment.lacks(key)]
        return [unreachable(assessment, keys, causes)] if keys else []
    keys = [key for key, row in case.find if assessment.lacks(key, row)]
    needless = sorted(_goals_past_stop(assessment).intersection(keys))
    if stop and needless:
        return [solving.NOT_NEEDED(needless[0], keys=listed_keys(needless), condition=expression_text(stop.item.when))]
    return [unreachable(assessment, keys, causes)] if keys else []


def _nothing_to_do(assessment: Assessment) -> list[Problem]:
    case = assessment.case
    computes = any(operation.inputs or operation.unknowns for operation in assessment.operations)
    # A user's formula may hold all its data as constants.
    computes |= any(each.rule.independent for operation in assessment.operations for each in operation.definitions)
    judgements = map(assessment.judgement, assessment.checks)
    if case.find or computes or any(applies == 1 and not np.isnan(truth) for applies, truth, _ in judgements):
        return []
    for check in assessment.checks:
        if not case.given.keys().isdisjoint(check.test.keys):
            causes = causes_of(assessment.keys_awaited_by(check), assessment.plan, assessment.run)
            if causes.missing:
                return missing_inputs(assessment, causes)
    return [solving.NOTHING_TO_DO(method=case.method.id)]
