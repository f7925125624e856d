"""Questions the values that a case puts in place of the method's own.

The case is run again without each such value, and with the same parts. If a binding check then fails, or
a doubt arises, the value is a doubt. All of this works on arrays of cases too.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import reduce
from typing import NamedTuple

import numpy as np

from ...language.arrays import NOTHING, NOWHERE, Array, is_absent, where
from ...language.tree import Sym
from ...messages import CalcsheetError, Caution
from ...messages.wording import runs as wording
from ...model.checks import ADOPTED_ALLOWANCE
from ...model.contents import Definition
from ..operations.run import Run
from ..planning.plan import Plan
from ..running.without import Reach, Rerun, rerun_with, rerun_without

_NOTABLE = 0.05
"""Rounding a figure, or reading it off a chart, does not move it further than this."""
_A_SLIP = 10
"""A figure this many times off is more likely a slip of the unit than a measurement."""


class Questioned(NamedTuple):
    caution: Caution
    key: str
    mask: Array
    """The cases in which the warning is due."""
    definitions: list[Definition]
    """The rules whose value the case has replaced."""


class _Effect(NamedTuple):
    """What happens to the binding checks without a replaced value."""

    fails: Array = NOWHERE
    is_tighter: Array = NOWHERE
    is_doubted: Array = NOWHERE


def questioned_values(plan: Plan, run: Run) -> Iterator[Questioned]:
    """Give the gravest warning that each replaced value is due, and where."""
    replaced = _replaced_definitions(plan, run)
    ratios = {key: _ratio_to_own(key, definitions, run) for key, definitions in replaced.items()}
    effects = {key: _effect_of(key, replaced[key], ratios[key], plan, run) for key in replaced}
    suspects = [key for key in replaced if key in run.adopted and not _is_on_the_safe_side(key, ratios[key], run)]
    fails_together = _fails_without_all(suspects, effects, plan, run)
    for key, definitions in replaced.items():
        ease = _ease(key, ratios[key], run)
        distance = np.maximum(ratios[key], 1 / ratios[key])
        is_far = _in_any_row((distance if ease is None else ease) > 1 + _NOTABLE, key, run)
        is_moved = _in_any_row(~(distance <= 1 + 1e-9), key, run) & (key in suspects)
        decides = effects[key].fails | (fails_together & is_moved)
        is_unguarded = key in run.adopted and _is_an_unchecked_result(key, definitions, plan)
        gravest_first = (
            (wording.PASSES_BY_ADOPTION, decides),
            (wording.NOT_OF_THE_PARTS, is_far & _follows_the_parts(definitions, plan)),
            (wording.HIDES_A_DOUBT, effects[key].is_doubted),
            (wording.FAR_FROM_CALCULATED, _in_any_row(distance > _A_SLIP, key, run) & is_unguarded),
            (wording.EASED, effects[key].is_tighter if ease is None else is_far),
        )
        is_told = NOWHERE
        for caution, mask in gravest_first:
            yield Questioned(caution, key, mask & ~is_told, definitions)
            is_told = is_told | mask


def _replaced_definitions(plan: Plan, run: Run) -> dict[str, list[Definition]]:
    """For each key whose value the case states, the rules that would have given it. A size is the designer's own."""
    stated = (plan.shape.stated | plan.rules.supplied).difference(plan.rules.sizes)
    replaced: dict[str, list[Definition]] = {}
    for definition in run.method.contents.definitions:
        key = definition.key
        if key is None or key not in stated:
            continue
        quantity = run.method[key]
        if key in run.adopted:
            is_replaced = definition.rule.role != "free-choice" or bool(quantity.eases)
        else:
            # A given value does not replace a law: it is verified by the law, or it is a target.
            is_replaced = not definition.is_law and bool(
                quantity.eases or quantity.better or _is_catalogue_figure(definition, plan)
            )
        if is_replaced:
            replaced.setdefault(key, []).append(definition)
    return replaced


def _is_catalogue_figure(definition: Definition, plan: Plan) -> bool:
    catalogue = plan.shape.method.catalogue
    names = (*plan.rules.sizes, *(catalogue.names if catalogue else ()))
    return any(branch.rule.chosen_by in names for branch in definition.branches)


def _follows_the_parts(definitions: Iterable[Definition], plan: Plan) -> bool:
    """Whether the value is a catalogue's figure, or a law's result that the chosen parts determine."""
    return any(
        _is_catalogue_figure(each, plan) or (each.is_law and each.key in plan.downstream_of_sizes)
        for each in definitions
    )


def _is_an_unchecked_result(key: str, definitions: Iterable[Definition], plan: Plan) -> bool:
    """Whether a law gives the value, and no check would see a wrong one."""
    following = {key, *plan.rules.downstream([key])}
    return any(each.is_law for each in definitions) and all(following.isdisjoint(each.needs) for each in plan.checks)


def own_value(definitions: Iterable[Definition], run: Run) -> Array:
    """What the method itself gives. NaN in a cell that would only copy what the case gives for all the rows."""
    own = NOTHING
    for definition in definitions:
        record = run.forwards(definition)
        value = record.value
        for index, branch in enumerate(definition.branches if definition.collection else ()):
            copied = branch.equation.right if branch.equation else None
            if isinstance(copied, Sym) and copied.key in run.given:
                value = np.where(record.taken == index, np.nan, value)
        own = where(is_absent(own), value, own)
    return own


def _ratio_to_own(key: str, definitions: Iterable[Definition], run: Run) -> Array:
    """The value that is used, over the method's own. NaN where the method has none, and for a word."""
    quantity = run.method[key]
    if quantity.options:
        return NOTHING
    own = own_value(definitions, run)
    ratio: Array = 10 ** ((run[key] - own) / 20) if quantity.unit.is_decibel else run[key] / own
    return where(run[key] == own, np.ones_like(ratio), np.maximum(ratio, 0))


def _ease(key: str, ratio: Array, run: Run) -> Array | None:
    """The ratio, turned so that more than 1 makes the checks easier. None if the method does not say which way."""
    side = run.method[key].eases or run.method[key].better
    if side is None:
        return None
    return ratio if side == "higher" else 1 / ratio


def _is_on_the_safe_side(key: str, ratio: Array, run: Run) -> bool:
    ease = _ease(key, ratio, run)
    return bool(run.method[key].eases and ease is not None and np.all(ease <= 1))


def _in_any_row(mask: Array, key: str, run: Run) -> Array:
    return np.asarray(np.atleast_1d(mask).any(axis=-1)) if run.method[key].collection else mask


def _effect_of(key: str, definitions: list[Definition], ratio: Array, plan: Plan, run: Run) -> _Effect:
    ease = _ease(key, ratio, run)
    if key in run.adopted:
        if np.all(ratio == 1):
            return _Effect()
        # A value on its safe side may still ease one check of many, as a stiffer spring does that against overturning.
        return _without_adopted(
            [key], plan, run, "closed-form checks" if _is_on_the_safe_side(key, ratio, run) else "checks"
        )
    if ease is None or not np.any(ease > 1 + ADOPTED_ALLOWANCE):
        return _Effect()
    return _compared(run, rerun_with({key: where(ease > 1, own_value(definitions, run), run[key])}, plan, run))


def _fails_without_all(adopted: list[str], effects: Mapping[str, _Effect], plan: Plan, run: Run) -> Array:
    """Where several adopted values hide a failure together, though no one of them does so alone."""
    if len(adopted) < 2:
        return NOWHERE
    fails_by_one = reduce(np.logical_or, (effects[key].fails for key in adopted))
    return _without_adopted(adopted, plan, run, "checks").fails & ~fails_by_one


def _without_adopted(keys: Collection[str], plan: Plan, run: Run, reach: Reach) -> _Effect:
    try:
        effect = _compared(run, rerun_without(keys, plan, run, plan.built_keys, reach))
    except CalcsheetError:
        return _Effect()
    # A size that the method works out may follow the adopted value, so the method's own sizes are tried too.
    worked_sizes = plan.built_keys.difference(plan.rules.picked_keys, plan.shape.stated)
    if not worked_sizes or worked_sizes.isdisjoint(plan.rules.downstream(keys)):
        return effect
    resized = _compared(run, rerun_without(keys, plan, run, plan.rules.picked_keys, reach))
    return effect._replace(fails=effect.fails | resized.fails)


def _compared(run: Run, other: Rerun) -> _Effect:
    """Compare the run with the `other` one, which lacks the replaced value."""
    fails, is_tighter = other.run.design_fails() & ~run.design_fails(), NOWHERE
    is_doubted = reduce(np.logical_or, (other.run.raises(each) & ~run.raises(each) for each in other.doubts), NOWHERE)
    for check in other.checks:
        proper, taken = other.run.judge(check), run.judge(check)
        if check.check.advisory:
            is_doubted = is_doubted | (proper.fails & ~taken.fails)
            continue
        is_rounding = (proper.utilisation > 1) & (proper.utilisation <= 1 + ADOPTED_ALLOWANCE)
        fails = fails | (proper.fails & ~is_rounding & ~taken.fails)
        is_tighter = is_tighter | ((proper.utilisation > taken.utilisation * (1 + _NOTABLE)) & ~taken.fails)
    return _Effect(fails, is_tighter, is_doubted)
