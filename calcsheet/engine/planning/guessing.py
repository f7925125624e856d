"""Plans a numerical solution: guess some unknowns, go on as if they were given, and see which laws are left over."""

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations, islice

from ...case.shape import Unknown
from ...model.contents import Definition
from ..operations.base import needed_for
from ..operations.run import Operation
from ..operations.solve import Solve, keys_to_try
from .draft import MOVED, STUCK, Draft, Move, Progress, make_first_move
from .identity import identities
from .influence import influence_of
from .moves import DIRECT_MOVES, FORWARD_MOVES

MOST_UNKNOWNS = 6
_MOST_TRIALS = 120


def numerical_root(draft: Draft) -> Progress:
    return solve_by_guessing(draft, laws_only=True)


def solve_by_guessing(draft: Draft, *, laws_only: bool) -> Progress:
    """Unless `laws_only`, a recommendation whose key is known may serve as an equation too."""
    ways = [FORWARD_MOVES, DIRECT_MOVES] if draft.shape.rearranging else [FORWARD_MOVES]
    for pool in _pools(draft, laws_only):
        obstacle = None
        for unknowns in islice(_guesses(draft), _MOST_TRIALS):
            guessed = [unknown.key for unknown in unknowns]
            closing = [law for law in pool if law.collection or _may_close(draft, law, guessed, laws_only)]
            for moves in ways:
                progress = _try_guess(draft, unknowns, closing, moves)
                if progress.moved:
                    return progress
                obstacle = obstacle or progress.obstacle
        if obstacle:
            return Progress(moved=False, obstacle=obstacle)
    return STUCK


def _pools(draft: Draft, laws_only: bool) -> list[tuple[Definition, ...]]:
    """The sets of equations to try, the likeliest first.

    A given cell is more often data than a target, and a second law for a computed key is most often an identity.
    """
    unfinished = [definition for definition in draft.unused if draft.lacks(definition.keys)]
    cells = [definition for definition in unfinished if _has_given_cell(draft, definition, laws_only)]
    if not cells and not any(_may_close(draft, definition, (), laws_only) for definition in unfinished):
        return []
    scalars = [definition for definition in unfinished if not definition.collection]
    by_law = {each.computes.key for each in draft.operations if each.computes and each.computes.is_law}
    fresh = [definition for definition in scalars if definition.key not in by_law or definition.rule.independent]
    return list(dict.fromkeys(map(tuple, (fresh, fresh + cells, scalars))))


def _guesses(draft: Draft) -> Iterator[tuple[Unknown, ...]]:
    """The smallest sets first; and those of keys asked for before any with other inputs."""
    method = draft.shape.method
    asked = []
    for unknown in draft.shape.find:
        quantity = method[unknown.key]
        is_one_number = (unknown.row is None) == (quantity.collection is None)
        if unknown.key not in draft.known and quantity.continuous and is_one_number:
            asked.append(unknown)
    results = {definition.key for definition in draft.unused if not definition.rule.independent}
    named = [key for law in draft.unused if law.is_law for key in sorted(law.keys - draft.known) if key not in results]
    inputs = [Unknown(key) for key in named if method[key].continuous and not method[key].collection]
    candidates = list(dict.fromkeys([*asked, *inputs]))
    for size in range(1, MOST_UNKNOWNS + 1):
        yield from combinations(asked, size)
    for size in range(1, MOST_UNKNOWNS + 1):
        yield from (guess for guess in combinations(candidates, size) if not set(guess) <= set(asked))


def _may_close(draft: Draft, definition: Definition, guessed: Collection[str], laws_only: bool) -> bool:
    """Whether it can say something new about a guess. A pack's second law for a key only restates the first."""
    key = definition.key
    if definition.is_law:
        return key is None or key in guessed or key in draft.known or definition.rule.independent
    rules = [branch.rule for branch in definition.branches]
    is_only_a_default = all(rule.form == "default" and rule.role != "free-choice" for rule in rules)
    return not laws_only and key in draft.known and not is_only_a_default


def _has_given_cell(draft: Draft, definition: Definition, laws_only: bool) -> bool:
    """Whether it gives a column, one of whose cells may be a target."""
    shape = draft.shape
    if not (shape.find and definition.collection):
        return False
    # Most recommendations of a column only fill it in. One that takes the unknown itself can tell what that is.
    if not definition.is_law and (laws_only or definition.needs.isdisjoint(draft.withheld)):
        return False
    is_asked_for = any(unknown.key == definition.key for unknown in shape.find)
    return definition.key in shape.given | shape.gapped and not is_asked_for and bool(draft.lacks(definition.needs))


def _try_guess(
    draft: Draft, unknowns: tuple[Unknown, ...], closing: Sequence[Definition], moves: Sequence[Move]
) -> Progress:
    guessed = [unknown.key for unknown in unknowns]
    if any(other.key in guessed and other not in unknowns for other in draft.shape.find):
        return STUCK  # The cells of one column are found together.
    trial = draft.copy()
    trial.known.update(key for key in guessed if not (key in draft.withheld and draft.fills(key)))
    trial.withheld.difference_update(guessed)
    while len(_left_over(trial, closing)) < len(unknowns):
        if not make_first_move(trial, moves).moved:
            return STUCK
    residuals = _left_over(trial, closing)[: len(unknowns)]
    inner = needed_for((key for law in residuals for key in keys_to_try(law)), draft.added_in(trial))
    if _finds_a_count(draft, inner):
        return STUCK
    for key in guessed:
        influence = influence_of(key, inner, residuals)
        if not influence.is_smooth:
            return Progress(moved=False, obstacle=influence.obstacle)
    solve = Solve(unknowns, tuple(inner), tuple(residuals))
    if restated := identities(solve, draft.rules):
        return _try_guess(draft, unknowns, [law for law in closing if law not in restated], moves)
    for operation in (solve, *inner):
        draft.add(operation)
    draft.withheld = trial.withheld
    return MOVED


def _left_over(trial: Draft, closing: Sequence[Definition]) -> list[Definition]:
    """The equations that have all their quantities known: laws first, and those of a given key before the rest."""
    scalars = [law for law in closing if not law.collection and law in trial.unused and not trial.lacks(law.keys)]
    columns = [law for law in closing if law.collection and not trial.lacks(law.needs)]
    return sorted(scalars + columns, key=lambda law: (not law.is_law, law.key not in trial.shape.given))


def _finds_a_count(draft: Draft, operations: Sequence[Operation]) -> bool:
    """A count that follows from a guess is whole only by chance."""
    return any(not draft.shape.method[key].continuous for each in operations for key, _ in each.unknowns)
