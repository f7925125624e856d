"""Plans the work at the ends of a tolerance, once all else is known."""

from collections.abc import Sequence

from msgspec import structs

from ...model.contents import Definition
from ..operations.try_ends import TryEnds
from .draft import Draft, Move, make_all_moves


def add_ends(draft: Draft, moves: Sequence[Move]) -> TryEnds | None:
    """`moves` work forwards, and pick nothing."""
    rules, tolerance = draft.rules, draft.shape.method.contents.tolerance
    definition = next((each for each in rules.definitions if each.rule is tolerance), None)
    if tolerance is None or definition is None or tolerance.percent not in draft.known:
        return None
    scaled = tuple(key for key in tolerance.scaled if key in draft.known)
    if not scaled:
        return None
    following = [each for each in rules.definitions if each is not definition and _follows(each, draft)]
    moved = structs.replace(rules, definitions=tuple(following)).downstream(scaled).difference(scaled)
    redone = [each for each in following if each.key in moved and each.key in draft.known]
    end = Draft(rules, draft.known - moved, [], dict.fromkeys(redone), reserved=set(), withheld=set())
    make_all_moves(end, moves)
    binding = [check for check in rules.checks if not check.check.advisory and not draft.lacks(check.needs)]
    judged = tuple(check for check in binding if not check.needs.isdisjoint({*moved, *scaled}))
    operation = TryEnds(definition, tolerance, scaled, frozenset(moved), tuple(end.operations), judged)
    draft.add(operation)
    return operation


def _follows(definition: Definition, draft: Draft) -> bool:
    """A result follows its inputs. What is built does not, nor a value that was typed in place of a recommendation."""
    if definition.key in draft.rules.sizes or definition.rule.role == "free-choice":
        return False
    return definition.is_law or definition.key not in draft.shape.stated
