"""Finds the values that a case puts in place of the method's own, and that make its checks easier to pass."""

from collections.abc import Iterator

import numpy as np

from ...language.evaluate import Array
from ...language.tree import Sym
from ...model.contents import Definition
from ..operations.run import Run
from ..planning.plan import Plan

_ROUNDING = 0.05
"""As far as rounding a figure, or reading it off a chart, may take it."""


def eased_values(plan: Plan, run: Run) -> Iterator[tuple[str, Array]]:
    """Each key that might be eased, with the cases or rows in which it is."""
    stated = plan.shape.stated | plan.rules.supplied
    seen = set()
    for definition in run.method.contents.definitions:
        key = definition.key
        if key is None or key not in stated or key in seen or definition.rule.is_own:
            continue
        seen.add(key)
        # A given result is verified, or is a target. An adopted one is neither.
        if definition.is_law and key not in run.adopted:
            continue
        quantity = run.method[key]
        side = quantity.eases or quantity.better
        if side:
            own, taken = _methods_own(definition, run), run[key]
            ratio = 10 ** ((taken - own) / 20) if quantity.unit.is_decibel else taken / own
            yield key, (ratio if side == "higher" else 1 / ratio) > 1 + _ROUNDING
        elif definition.is_law and not quantity.collection and not quantity.options:
            yield key, _eases_a_check(plan, run, key, run.forwards(definition).value)


def _methods_own(definition: Definition, run: Run) -> Array:
    """NaN in the cells that would only copy a figure which the case gives for all the rows."""
    record = run.forwards(definition)
    own = record.value
    for index, branch in enumerate(definition.branches if definition.collection else ()):
        copied = branch.equation.right if branch.equation else None
        if isinstance(copied, Sym) and copied.key in run.given:
            own = np.where(record.taken == index, np.nan, own)
    return own


def _eases_a_check(plan: Plan, run: Run, key: str, own: Array) -> Array:
    """Whether a binding check that follows from the key would fail, or be notably tighter, with the method's value."""
    following = plan.rules.downstream([key]) | {key}
    # What was picked is built, and stays.
    steps = [each for each in plan.operations if each.computes and following & each.inputs]
    with_own, eases = run.trial({key: own}).perform(steps), np.zeros((), dtype=bool)
    for check in plan.checks:
        if following & check.needs and not check.check.advisory:
            proper, taken = with_own.judge(check), run.judge(check)
            is_tighter = proper.utilisation > taken.utilisation * (1 + _ROUNDING)
            eases = eases | ((proper.fails | is_tighter) & ~taken.fails)
    return eases
