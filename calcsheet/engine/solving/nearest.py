"""After a target has freed a catalogue choice: the choice that comes nearest to the target, and reaches it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from msgspec import structs

from ...case.case import Case
from ...language.arrays import NOWHERE, Array, compare, single
from ...messages import CalcsheetError, Text, listed
from ...messages.wording import runs as wording
from ...model.quantity import Quantity
from ...results.trace import NearestChoice
from ..diagnosis.quoting import amount
from ..operations.cells import scalar
from ..operations.choose import combinations
from ..planning.planner import plan_for
from ..planning.rules import rules_for
from ..running.execute import execute
from .proof import Solution


class Nearest(NamedTuple):
    text: Text
    choice: NearestChoice | None = None


def nearest_choice(solution: Solution) -> Nearest | None:
    """None where there is no catalogue, or no telling which side of the target is the good one."""
    case = solution.derivation.case
    if len(solution.targets) != 1 or solution.targets[0].row is not None:
        return None
    quantity = case.method[solution.targets[0].key]
    options = _catalogue(case, solution.freed)
    if not options or quantity.better is None:
        return None
    candidates, target = combinations(options), case.given[quantity.key]
    try:
        reached, passes = _tried(case, quantity.key, candidates)
    except CalcsheetError:
        return None
    serves = passes & (compare(reached, ">=" if quantity.better == "higher" else "<=", target) == 1)
    if not serves.any():
        aim = _statement(quantity, target)
        return Nearest(replace(wording.NO_CHOICE_REACHES.filled(target=aim), literal=False))
    best = int(np.argmin(np.where(serves, abs(reached - target), np.inf)))
    settings = {key: value for key, values in candidates.items() if (value := scalar(values, best)) is not None}
    named = [_statement(case.method[key], values[best]) for key, values in candidates.items()]
    gives = _statement(quantity, single(float(f"{reached[best]:.4g}")))
    text = wording.NEAREST_THAT_REACHES.filled(choice=listed(named), gives=gives)
    # A name in a user's catalogue may look like markup.
    looks_marked = any(sign in str(value) for value in settings.values() for sign in "${")
    text = replace(text, literal=looks_marked)
    return Nearest(text, NearestChoice(settings, quantity.key, float(reached[best])))


def _statement(quantity: Quantity, value: Array) -> Text:
    return Text.joined([f"${quantity.key}$", amount(quantity, value)], " = ")


def _catalogue(case: Case, freed: Sequence[str]) -> dict[str, Sequence[float] | Sequence[str]]:
    """What each freed key may be: a pick's candidates, or the options by which figures are looked up."""
    rules = rules_for(structs.replace(case.shape, freed=frozenset()))
    options: dict[str, Sequence[float] | Sequence[str]] = {}
    for pick in rules.picks:
        options.update({key: values for key, values in pick.item.choices.items() if key in freed})
    for key in freed:
        if key not in options and case.method[key].options and rules.figures_of(key):
            options[key] = list(case.method[key].options)
    return options


def _tried(case: Case, target: str, candidates: dict[str, Array]) -> tuple[Array, Array]:
    """For each candidate: what the target's key comes to, and whether the checks that it bears on can pass."""
    given = {key: value for key, value in case.given.items() if key != target}
    shape = structs.replace(case, given=given, find=(), freed=frozenset()).shape
    plan = plan_for(structs.replace(shape, given=shape.given.union(candidates)))
    run = execute(plan, {**given, **candidates}, case.adopted)
    affected = plan.rules.downstream(candidates)
    fails = NOWHERE
    for check in plan.checks:
        if not check.check.advisory and affected & check.needs:
            fails = fails | run.judge(check, with_utilisation=False).fails
    for fault in run.faults:
        if fault.fails_design and not fault.operation.collection:
            fails = fails | fault.mask
    count = len(next(iter(candidates.values())))
    return np.broadcast_to(run[target], count), np.broadcast_to(~fails, count)
