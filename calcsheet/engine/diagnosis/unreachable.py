"""Says why keys that were asked for, or that the user's formulas name, have no value."""

from collections.abc import Sequence

from ...language.source import to_source
from ...messages import OR, Problem, Text, listed_keys
from ...messages.kinds import expression_text, key_text
from ...messages.wording import solving as wording
from ...model.quantity import visible_name
from ..planning.plan import Plan, Rivals, Rounded
from .assessment import Assessment
from .causes import Causes
from .quoting import MOST_LISTED, settings, targets_behind
from .sufficiency import sufficient_sets


def unreachable(assessment: Assessment, keys: Sequence[str], causes: Causes) -> Problem:
    case, plan = assessment.case, assessment.plan
    match plan.obstacle:
        case Rivals(unknowns, given):
            return wording.RIVAL_TARGETS(given[0], given=listed_keys(given), unknowns=listed_keys(unknowns))
        case Rounded():
            return _through_rounding(plan, plan.obstacle)
    if causes.unmet and not causes.missing:
        return wording.NOT_APPLICABLE(
            keys[0], keys=listed_keys(keys), condition=expression_text(to_source(causes.unmet[0].tree))
        )
    for key in keys:
        if (
            case.method[key].collection
            and (key, None) in case.find
            and all(each.key != key for each in plan.definitions)
        ):
            return _whole_list(plan, key)
        if not case.method[key].continuous and targets_behind(assessment, case.given):
            return wording.ONLY_CERTAIN_VALUES(key)
    return _too_little(plan, keys, causes)


def _whole_list(plan: Plan, key: str) -> Problem:
    """No single target fixes many numbers."""
    method = plan.shape.method
    made_of_it = [each.key for each in plan.definitions if each.key and key in each.needs and not each.collection]
    problem = wording.CANNOT_FIND_A_LIST(key, cell=method[key].cell(0))
    return problem.with_hints(
        wording.FIND_ITS_RESULT(keys=listed_keys(dict.fromkeys(made_of_it), OR)) if made_of_it else None
    )


def _through_rounding(plan: Plan, obstacle: Rounded) -> Problem:
    problem = wording.THROUGH_ROUNDING(
        obstacle.unknown, target=key_text(obstacle.target), through=listed_keys(obstacle.through)
    )
    fixes = settings(key for key in obstacle.through if key != obstacle.target)
    cure = wording.FIX_THE_SIZES(settings=fixes) if fixes else wording.AIM_BEFORE_ROUNDING()
    roundings = [each.rule for each in plan.definitions if each.key in obstacle.through and each.rule.form == "value"]
    rival = wording.IF_THE_RIVAL_IS_MEANT(obstacle.target, rival=key_text(obstacle.rival)) if obstacle.rival else None
    return problem.with_hints(cure, *(Text.of(rule.hint) for rule in roundings), rival)


def _too_little(plan: Plan, keys: Sequence[str], causes: Causes) -> Problem:
    sets = sufficient_sets(plan, keys)
    options = [listed_keys(found) for found in sets]
    inputs = [visible_name(plan.shape.method[key].cell(row)) for key, row in causes.missing if key not in keys]
    if inputs and set(inputs) not in map(set, sets):
        options.append(listed_keys(inputs, most=MOST_LISTED))
    problem = wording.TOO_LITTLE(keys[0], keys=listed_keys(keys))
    return problem.with_hints(also_give(options) if options else wording.GIVE_A_TARGET())


def also_give(options: Sequence[Text]) -> Problem:
    alternatives = [options[0], *(wording.OR_ELSE.filled(option=option) for option in options[1:])]
    return wording.ALSO_GIVE(options=Text.joined(alternatives, "; "))
