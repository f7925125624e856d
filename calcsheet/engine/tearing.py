"""Plans a numerical solution: guess some unknowns, go on as if they were given, and see which laws are left over."""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice

from ..model.method import Definition
from ..model.recommendations import Default
from .draft import Draft
from .plan import Choose, Compute, Obstacle, Operation, Solve, Unknown, needed_for

MOST_UNKNOWNS = 6
_MOST_TRIALS = 120


def tear(draft: Draft, *, laws_only: bool) -> bool | Obstacle:
    """Extend the draft by one numerical solution. Failing that, tell what stood in the way, if anything did."""
    if not any(_may_close(draft, definition, (), laws_only) for definition in draft.unused):
        return False
    obstacle: Obstacle | bool = False
    for unknowns in islice(_guesses(draft), _MOST_TRIALS):
        for backwards in (False, True)[: 1 + draft.rules.shape.isolating]:
            outcome = _try(draft, unknowns, backwards=backwards, laws_only=laws_only)
            if outcome is True:
                return True
            obstacle = obstacle or outcome
    return obstacle


def _guesses(draft: Draft) -> Iterator[tuple[Unknown, ...]]:
    shape = draft.rules.shape
    asked = [u for u in shape.find if u.key not in draft.known and shape.method[u.key].continuous]
    asked = [unknown for unknown in asked if (unknown.row is None) == (shape.method[unknown.key].collection is None)]
    defined = {definition.key for definition in draft.unused if not getattr(definition.rule, "own", False)}
    named = dict.fromkeys(key for d in draft.unused if d.is_law for key in sorted(d.keys - draft.known - defined))
    inputs = [Unknown(key) for key in named if shape.method[key].continuous and not shape.method[key].collection]
    pool = list(dict.fromkeys([*asked, *inputs]))
    for size in range(1, MOST_UNKNOWNS + 1):
        yield from combinations(asked, size)
    for size in range(1, MOST_UNKNOWNS + 1):
        yield from (guess for guess in combinations(pool, size) if not set(guess) <= set(asked))


def _may_close(draft: Draft, definition: Definition, guessed: Sequence[str], laws_only: bool) -> bool:
    """Whether it can say something new about a guess. A pack's second law for a key only restates the first."""
    if definition.is_law:
        return (
            definition.key in (None, *guessed)
            or definition.key in draft.known
            or getattr(definition.rule, "own", False)
        )
    return not laws_only and definition.key in draft.known and not isinstance(definition.rule, Default)


def _try(draft: Draft, unknowns: tuple[Unknown, ...], *, backwards: bool, laws_only: bool) -> bool | Obstacle:
    guessed = [unknown.key for unknown in unknowns]
    trial = draft.copy()
    trial.known.update(guessed)
    trial.withheld.difference_update(guessed)
    if any(u.key in guessed and u not in unknowns for u in draft.rules.shape.find):
        return False
    candidates = [
        d for d in draft.unused if draft.lacks(d.keys) and not d.collection and _may_close(draft, d, guessed, laws_only)
    ]

    def left_over() -> list[Definition]:
        return [d for d in candidates if d in trial.unused and not trial.lacks(d.keys)]

    trial.advance(backwards=backwards, until=lambda: len(left_over()) >= len(unknowns))
    residuals = sorted(left_over(), key=lambda d: (not d.is_law, d.key not in draft.rules.shape.given))[: len(unknowns)]
    if len(residuals) < len(unknowns):
        return False
    inner = needed_for(
        (key for residual in residuals for key in residual.keys), trial.operations[len(draft.operations) :]
    )
    for key in guessed:
        verdict = _reaches(key, inner, residuals)
        if verdict is not True:
            return verdict
    draft.add(Solve(unknowns, tuple(inner), tuple(residuals)))
    draft.withheld = trial.withheld
    for operation in inner:
        draft.add(operation)
    for residual in residuals:
        del draft.unused[residual]
    return True


def _reaches(key: str, inner: Sequence[Operation], residuals: Sequence[Definition]) -> bool | Obstacle:
    """True if the residuals follow `key` smoothly, and through no rounding.

    A table's band or a pick may change along the way, since each trial value takes them anew.
    """
    touched, smooth = {key}, {key}
    rounded: list[str] = []
    stepped: list[str] = []
    ends = [Compute(residual) for residual in residuals]
    felt = False
    for operation in (*inner, *ends):
        branches = operation.definition.branches if isinstance(operation, Compute) else ()
        inputs = operation.definition.keys if isinstance(operation, Compute) and operation in ends else operation.inputs
        if touched.isdisjoint(inputs):
            continue
        direct = (
            {name for b in branches if b.continuity == "smooth" for name in (*b.inputs, b.key)} if branches else inputs
        )
        if any(branch.continuity == "rounded" for branch in branches):
            rounded += operation.outputs
        elif not isinstance(operation, Choose) and not smooth.isdisjoint(direct):
            felt |= operation in ends
            smooth.update(() if operation in ends else operation.outputs)
        elif not smooth.isdisjoint(inputs):
            stepped += operation.outputs
        touched.update(() if operation in ends else operation.outputs)
    if felt and not rounded:
        return True
    through = tuple(rounded or stepped)
    return Obstacle(key, residuals[0].key or residuals[0].rule.id, through) if through else False
