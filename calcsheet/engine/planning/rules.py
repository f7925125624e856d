"""What is left of a method once a case's options have settled what conditions they can."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

import numpy as np
from msgspec import Struct, structs

from ...case.shape import Shape
from ...language.arrays import TRUE, Array, Values, single
from ...language.evaluate import given_key
from ...language.tree import Logic, Node, keys_in
from ...model.checks import BoundCheck
from ...model.contents import Definition
from ...model.items import Placed
from ...model.quantity import is_index
from ...model.rules.pick import Pick
from ...model.scope import Condition


class Rules(Struct, frozen=True, eq=False, dict=True):
    shape: Shape
    settled: Values
    """The options, and the answers to `given(…)`: all that is known before any number is."""
    definitions: tuple[Definition, ...]
    """Without the branches that the options rule out."""
    checks: tuple[BoundCheck, ...]
    picks: tuple[Placed[Pick], ...]
    supplied: frozenset[str]
    """The keys that the user's own formulas give. They count as given."""

    @cached_property
    def goals(self) -> tuple[str, ...]:
        """The keys asked for; or else the method's results, the laws of its optional parts, and the user's keys."""
        method = self.shape.method
        if self.shape.find:
            return tuple(dict.fromkeys(unknown.key for unknown in self.shape.find))
        ruled_out = {each.key for each in method.contents.definitions} - {each.key for each in self.definitions}
        required = method.results if method.required is None else method.required
        goals = [key for key in required if key not in ruled_out]
        for definition in self.definitions:
            if definition.rule.independent:
                goals += sorted(definition.keys)
            elif definition.key and definition.section.when and definition.is_law:
                goals.append(definition.key)
        return tuple(dict.fromkeys(goals))

    @cached_property
    def wanted(self) -> frozenset[str]:
        """The goals, and in a whole run all that its checks need."""
        if self.shape.find:
            return frozenset(self.goals)
        needs = (check.needs for check in self.checks if not check.is_optional(self.settled))
        return frozenset(self.goals).union(*needs)

    @cached_property
    def not_needed(self) -> frozenset[str]:
        """Keys that only settled conditions name, which nobody need give."""
        producers = [producer for definition in self.definitions for producer in definition.branches]
        needed = {key for producer in producers for key in producer.keys}
        needed.update(key for check in self.checks for key in check.test.keys)
        named: set[str] = set()
        for condition in [each.condition for each in producers] + [each.condition for each in self.checks]:
            if condition:
                named.update(condition.keys)
                if not settled_truth(condition, self.settled):
                    needed.update(condition.keys)
        return frozenset(named - needed)

    @cached_property
    def picked_keys(self) -> tuple[str, ...]:
        return tuple(key for pick in self.picks for key in pick.item.choices)

    @cached_property
    def sizes(self) -> tuple[str, ...]:
        """The keys that say what is built."""
        return tuple(dict.fromkeys((*self.picked_keys, *self.shape.method.sizes)))

    def figures_of(self, choice: str) -> list[str]:
        """The keys that are looked up by a choice."""
        return [each.key for each in self.definitions if each.key and each.rule.chosen_by == choice]

    def downstream(self, keys: Iterable[str]) -> set[str]:
        """The keys, and all that could be worked out forwards from them."""
        reached, size = set(keys), -1
        while size != len(reached):
            size = len(reached)
            reached.update(each.key for each in self.definitions if each.key and not reached.isdisjoint(each.needs))
        return reached


def rules_for(shape: Shape) -> Rules:
    contents, supplied = shape.method.contents, _supplied_keys(shape)
    settled = _settled_values(shape, supplied)
    # A value of the user's own replaces a recommendation, wherever it comes from.
    unfilled = supplied | shape.freed
    live = [each for each in contents.definitions if each.is_law or each.key not in unfilled]
    definitions = (_without_dead_branches(definition, settled) for definition in live)
    return Rules(
        shape,
        settled,
        tuple(definition for definition in definitions if definition),
        tuple(check for check in contents.checks if settled_truth(check.condition, settled) is not False),
        tuple(pick for pick in contents.picks if settled_truth(pick.condition, settled)),
        supplied,
    )


def _supplied_keys(shape: Shape) -> frozenset[str]:
    """The left side of an own formula, unless it is there to be solved backwards; and inputs that only one can give."""
    contents = shape.method.contents
    own = [definition for definition in contents.definitions if definition.rule.independent]
    if not own:
        return frozenset()
    made = {definition.key for definition in contents.definitions}
    made.update(key for pick in contents.picks for key in pick.item.choices)
    supplied = set()
    for definition in own:
        unknown = {key for key in definition.needs - shape.stated if key not in made and not is_index(key)}
        supplied |= unknown
        if definition.key and not unknown:
            supplied.add(definition.key)
    return frozenset(supplied)


def settled_truth(condition: Condition | None, settled: Values) -> bool | None:
    """Whether a condition holds, in every row or in none, if the options alone tell."""
    if condition is None:
        return True
    with np.errstate(all="ignore"):
        truth = np.asarray(condition.truth(settled))
    if (truth == 1).all():
        return True
    return False if (truth == 0).all() else None


def _settled_values(shape: Shape, supplied: frozenset[str]) -> dict[str, Array]:
    present = shape.stated | {unknown.key for unknown in shape.find}
    # To ask for a result in rows that a rule makes is not to give those rows.
    made = {each.collection for each in shape.method.contents.definitions if each.key and is_index(each.key)}
    collections = {key.partition(".")[0] for key in present} - made
    collections |= {key.partition(".")[0] for key in shape.stated}
    present |= supplied
    settled = {given_key(name): TRUE for name in present | collections}
    for choice, option in shape.words:
        settled[choice] = np.array(option) if isinstance(option, tuple) else single(option)
    for definition in shape.method.contents.definitions:
        key = definition.key
        if key and key not in present | shape.freed and key not in settled and shape.method[key].enumerated:
            default = _certain_default(definition, settled)
            if default is not None:
                settled[key] = default
    return settled


def _certain_default(definition: Definition, settled: Values) -> Array | None:
    """The constant that the key has, if the options alone tell."""
    live = None if definition.collection else _without_dead_branches(definition, settled)
    first = (live or definition).branches[0]
    if first.rule.form != "default" or first.inputs:
        return None
    if first.condition and (first.collection or not settled_truth(first.condition, settled)):
        return None
    return first.evaluate({})


def _without_dead_branches(definition: Definition, settled: Values) -> Definition | None:
    branches = []
    for branch in definition.branches:
        truth = settled_truth(branch.condition, settled)
        if truth is False:
            continue
        irrelevant = _irrelevant_keys(branch.condition, settled)
        branches.append(replace(branch, irrelevant_keys=irrelevant) if irrelevant else branch)
        if truth:
            break
    if tuple(branches) == definition.branches:
        return definition
    return structs.replace(definition, branches=tuple(branches)) if branches else None


def _irrelevant_keys(condition: Condition | None, settled: Values) -> frozenset[str]:
    """In `given(v) or n > 5`, with v given, nobody need know n."""
    if condition is None or not isinstance(condition.tree, Logic):
        return frozenset()
    unsettled = frozenset(condition.keys).difference(settled)
    if condition.collection:
        return unsettled if settled_truth(condition, settled) else frozenset()
    return unsettled - _deciding_keys(condition, condition.tree, settled) if unsettled else unsettled


def _deciding_keys(condition: Condition, part: Node, settled: Values) -> set[str]:
    with np.errstate(all="ignore"):
        if not np.isnan(condition.compile(part)(settled)).any():
            return set()
    if isinstance(part, Logic):
        return set().union(*(_deciding_keys(condition, operand, settled) for operand in part.operands))
    return set(keys_in(part))
