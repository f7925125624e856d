"""Orders a method's rules for the shape of a case, by always making the first move that can be made."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from ...case.shape import Shape
from ...messages import CalcsheetError, Problem, Text
from ...messages.kinds import key_text
from ...messages.wording import solving
from ...model.scope import asked_for
from ..operations.base import needed_for
from ..operations.compute_replaced import ComputeReplaced
from ..operations.refuse import Refuse
from ..operations.run import Operation
from ..operations.verify import Verify
from .draft import Draft, Move, make_all_moves, make_first_move
from .ends import add_ends
from .guessing import numerical_root
from .inverting import recommendation_inverted
from .moves import DIRECT_MOVES, MOVES_OF_A_CANDIDATE
from .plan import Obstacle, Plan
from .rules import Rules, rules_for, settled_truth

LAST_RESORTS: Sequence[Move] = (numerical_root, recommendation_inverted)
"""Made only when no direct move is left, and something that is wanted is still unknown."""


@lru_cache(maxsize=256)
def plan_for(shape: Shape) -> Plan:
    rules = rules_for(shape)
    if refusals := [*_refusals(rules), *_shadowed_unknowns(rules)]:
        raise CalcsheetError(*refusals)
    draft = Draft.start(rules)
    obstacle = _complete(draft)
    if not (obstacle and draft.lacks(rules.wanted)) and draft.release():
        # No law gives what is asked for, so its recommendation may.
        later_obstacle = _complete(draft)
        obstacle = obstacle or later_obstacle
    ends = None if shape.find else add_ends(draft, MOVES_OF_A_CANDIDATE)
    operations = (
        *draft.operations,
        *_proofs(draft),
        *_verifications(draft),
        *_replaced_values(draft),
        *_fact_tests(draft),
    )
    return Plan(rules, operations, frozenset(draft.known), obstacle, ends)


def _complete(draft: Draft) -> Obstacle | None:
    """Makes moves while there are any. Returns what stood in the way of the last, if anything did."""
    while True:
        make_all_moves(draft, DIRECT_MOVES)
        if not draft.lacks(draft.rules.wanted):
            return None
        progress = make_first_move(draft, LAST_RESORTS)
        if not progress.moved:
            return progress.obstacle


def _refusals(rules: Rules) -> Iterator[Problem]:
    shape = rules.shape
    for refusal in shape.method.contents.refusals:
        if refusal.condition and settled_truth(refusal.condition, rules.settled):
            named = (*asked_for(refusal.condition.tree), *refusal.condition.keys)
            key = refusal.item.key or next((key for key in named if key in shape.given | shape.adopted), None)
            yield Problem("keys-do-not-go-together", key, Text.of(refusal.item.message))


def _shadowed_unknowns(rules: Rules) -> Iterator[Problem]:
    """A value that only fills a column's empty cells bears on nothing once every cell is given."""
    shape = rules.shape
    for key in (key for key, row in shape.find if row is None and not shape.method[key].collection):
        users = [each for each in rules.definitions if key in each.keys]
        columns = [each.key for each in users if each.key in shape.given and each.collection and not each.is_law]
        if columns and len(columns) == len(users) and not any(key in check.needs for check in rules.checks):
            column = shape.method[str(columns[0])]
            yield solving.EVERY_ROW_HAS_ITS_OWN(
                key, name=key_text(key), column=key_text(column.key), cell=column.cell(0)
            )


def _proofs(draft: Draft) -> Iterator[Operation]:
    """Each law that a root was found from is worked forwards, for the sheet."""
    for operation in draft.operations:
        yield from (Verify(law, proof=True) for law in operation.residuals if not law.collection)


def _verifications(draft: Draft) -> Iterator[Operation]:
    """Each law that is left over with all its quantities known."""
    asked = needed_for((unknown.key for unknown in draft.shape.find), draft.operations)
    for law in draft.unused:
        if not law.is_law or draft.lacks(law.keys):
            continue
        # A pick that the answer does not rest on cannot contradict it.
        if draft.shape.find and any(
            each.checks and each not in asked for each in needed_for(law.keys, draft.operations)
        ):
            continue
        yield Verify(law)


def _replaced_values(draft: Draft) -> Iterator[Operation]:
    """For each adopted value, the first of its definitions that can be worked."""
    remaining = set(draft.shape.adopted)
    for definition in draft.rules.definitions:
        if definition.key in remaining and any(not draft.lacks(branch.needs) for branch in definition.branches):
            remaining.discard(definition.key)
            yield ComputeReplaced(definition)


def _fact_tests(draft: Draft) -> Iterator[Operation]:
    for refusal in draft.shape.method.contents.refusals:
        if settled_truth(refusal.condition, draft.rules.settled) is None:
            yield Refuse(refusal)
