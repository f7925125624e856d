"""The planner's moves that need no guess. Each adds to the draft if it can."""

from collections.abc import Callable, Sequence

from ...language.tree import Call
from ...model.contents import Definition
from ...model.items import Placed
from ...model.rules.pick import Pick
from ..operations.base import needed_for
from ..operations.choose import Choose
from ..operations.compute import Compute
from ..operations.isolate import Isolate
from .draft import MOVED, STUCK, Draft, Move, Progress, make_all_moves
from .ends import add_ends


def laws_forwards(draft: Draft) -> Progress:
    progress = STUCK
    for definition in list(draft.unused):
        if definition.is_law and draft.may_compute(definition) and not draft.lacks(definition.needs):
            draft.add(Compute(definition))
            progress = MOVED
    return progress


def recommendation(draft: Draft) -> Progress:
    return _compute_first(draft, lambda each: each.rule.role == "recommendation" and not draft.lacks(each.needs))


def free_choice_beside_named_unknown(draft: Draft) -> Progress:
    """The user has named the unknown, so no free choice gives way in its place."""
    return free_choice(draft) if draft.shape.find else STUCK


def law_rearranged(draft: Draft) -> Progress:
    laws = [definition for definition in draft.unused if definition.is_law]
    return rearrange_first(draft, laws, lambda key: True)


def free_choice(draft: Draft) -> Progress:
    return _compute_first(draft, lambda each: not draft.lacks(each.needs))


def partly_ready(draft: Draft) -> Progress:
    """A definition with only some branches ready, or a column with only some cells: the run tells if they do."""
    pending = {*draft.withheld, *draft.reserved, *draft.rules.picked_keys} - draft.known
    awaited = draft.rules.downstream(pending) - draft.known

    def is_as_ready_as_it_gets(definition: Definition) -> bool:
        if len(definition.branches) == 1 or not awaited.isdisjoint(definition.needs):
            return False
        return any(not draft.lacks(branch.needs) for branch in definition.branches)

    if _compute_first(draft, is_as_ready_as_it_gets).moved:
        return MOVED
    columns = draft.shape.gapped - draft.known - awaited
    if not columns:
        return STUCK
    draft.known.add(min(columns))
    return MOVED


def catalogue_pick(draft: Draft) -> Progress:
    for pick in draft.rules.picks:
        choose = _choose(draft, pick)
        if choose:
            draft.add(choose)
            return MOVED
    return STUCK


DIRECT_MOVES: Sequence[Move] = (
    laws_forwards,
    recommendation,
    free_choice_beside_named_unknown,
    law_rearranged,
    free_choice,
    partly_ready,
    catalogue_pick,
)
FORWARD_MOVES = [move for move in DIRECT_MOVES if move is not law_rearranged]
MOVES_OF_A_CANDIDATE = [move for move in FORWARD_MOVES if move is not catalogue_pick]


def _compute_first(draft: Draft, is_suitable: Callable[[Definition], bool]) -> Progress:
    for definition in draft.unused:
        if draft.may_compute(definition) and is_suitable(definition):
            draft.add(Compute(definition))
            return MOVED
    return STUCK


def rearrange_first(draft: Draft, definitions: Sequence[Definition], may_find: Callable[[str], bool]) -> Progress:
    """Rearranges the first of the definitions that has just one unknown."""
    if not draft.shape.rearranging:
        return STUCK
    closed = _never_rearranged_for(draft)
    for definition in definitions:
        key = _lone_unknown(draft, definition)
        if key is None or key in closed or not may_find(key):
            continue
        if key == definition.key and not _lacks_only_its_bounds(draft, definition):
            continue
        operation = Isolate(definition, key)
        if operation.forms:
            draft.add(operation)
            return MOVED
    return STUCK


def _never_rearranged_for(draft: Draft) -> set[str]:
    """Columns that have typed cells, or that follow from a cell that is asked for.

    And, unless something is asked for, what comes from a catalogue.
    """
    closed = draft.withheld | draft.shape.gapped
    if draft.withheld:
        closed |= draft.rules.downstream(draft.withheld) & draft.shape.method.scope.columns
    if not draft.shape.find:
        for choice in draft.rules.picked_keys:
            closed.update([choice, *draft.rules.figures_of(choice)])
    return closed


def _lone_unknown(draft: Draft, definition: Definition) -> str | None:
    """The one number that a plain equation lacks, or the word that a table is searched for."""
    producer = definition.branches[0]
    if len(definition.branches) > 1 or producer.equation is None or definition.is_rounded:
        return None
    unknown = producer.keys - draft.known
    if len(unknown) != 1:
        return None
    (key,) = unknown
    quantity = draft.shape.method[key]
    is_a_number = not quantity.options
    is_in_a_table = not is_a_number and any(isinstance(form, Call) for form in producer.equation.solved_for(key))
    return key if (is_a_number or is_in_a_table) and quantity.collection == producer.collection else None


def _lacks_only_its_bounds(draft: Draft, definition: Definition) -> bool:
    """Whether a law that is asked for lacks only the numbers that say where it applies."""
    condition = definition.branches[0].condition
    lacking = draft.lacks(frozenset(condition.keys if condition else ()))
    return definition.key in draft.reserved and not any(draft.shape.method[key].options for key in lacking)


def _choose(draft: Draft, pick: Placed[Pick]) -> Choose | None:
    """The pick of its open keys, once all its checks can be made for a candidate."""
    # A figure of the user's own rules a catalogue out.
    keys = tuple(key for key in pick.item.choices if draft.known.isdisjoint([key, *draft.rules.figures_of(key)]))
    if not (draft.shape.freed | draft.rules.supplied).isdisjoint(keys):
        return None
    affected = draft.rules.downstream(keys)
    checks = [check for check in draft.rules.checks if not check.check.advisory and affected & check.needs]
    if not checks:
        return None
    trial = draft.copy()
    trial.known.update(keys)
    trial.reserved.clear()
    make_all_moves(trial, MOVES_OF_A_CANDIDATE)
    add_ends(trial, MOVES_OF_A_CANDIDATE)
    if any(trial.lacks(check.needs) and not check.is_optional(draft.rules.settled) for check in checks):
        return None
    made = tuple(check for check in checks if not trial.lacks(check.needs))
    judged = [key for check in made for key in check.needs]
    judged += [each.key for each in draft.rules.definitions if each.key in affected and each.may_fail_design]
    inner = needed_for(filter(None, judged), draft.added_in(trial))
    return Choose(pick, keys, tuple(inner), made)
