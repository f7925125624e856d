"""Puts the values that were found into the whole case, and sees whether the targets come back."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations

import numpy as np
from msgspec import Struct, field, structs

from ...case.case import Case
from ...case.shape import Unknown
from ...language.arrays import Array, Values, absent_like, is_absent, is_word
from ...messages import CalcsheetError, listed
from ...messages.wording import solving as wording
from ..diagnosis.assess import assess_in_part
from ..diagnosis.assessment import Assessment
from ..diagnosis.contradiction import pick_is_not_steered
from ..diagnosis.quoting import statements, targets_behind
from ..operations.run import Run
from ..operations.solve import target_row

_SAME = 1e-6
"""How closely the forward run must give the derivation's values back."""


class NotProvedError(CalcsheetError):
    """The derivation gave a value, and the whole case does not bear it out."""

    targets: tuple[Unknown, ...] = ()


class Solution(Struct, frozen=True):
    derivation: Assessment
    proof: Assessment
    """The whole case, run forwards. Its verdict is the solution's."""
    found: tuple[Unknown, ...] = ()
    """The unknowns whose values were put into it. It works out the others by itself."""
    targets: tuple[Unknown, ...] = ()
    """The given values that were taken out of it, and came back."""
    freed: tuple[str, ...] = ()
    """The choices that gave way to the target."""
    demands: tuple[str, ...] = ()
    """Targets that were adopted in place of what the data would demand."""
    limits: Mapping[str, str] = field(default_factory=dict)
    """Targets that were taken as requirements, each with the key of its limit."""

    @property
    def fails(self) -> bool:
        return self.proof.fails


def proved(derivation: Assessment) -> Solution:
    """Raises CalcsheetError if the whole case cannot be worked with the values found."""
    case = derivation.case
    found = tuple(unknown for unknown in case.find if _is_found_backwards(derivation, unknown.key))
    if not found:
        solution = _tried(derivation, (), ())
        if _agrees(solution, [unknown.key for unknown in case.find]):
            return solution
        # Asked for by name, a key may come from another rule than it does in the whole case.
        found = case.find
    targets = _targets(derivation, found)
    missed: list[NotProvedError] = []
    for chosen in _subsets(targets, len(found)):
        solution = _tried(derivation, found, chosen)
        if not _agrees(solution):
            missed.append(_not_back(solution))
        elif not any(solution.proof.lacks(key, row) for key, row in chosen):
            return solution
    if missed:
        raise missed[0]
    # With no target left to take out, the laws hold them all.
    try:
        solution = _tried(derivation, found, ())
    except CalcsheetError:
        # If the case is refused without the values found too, that refusal cites only what the user gave.
        _tried(derivation, (), ())
        raise
    if not _agrees(solution):
        raise _not_back(solution)
    return solution


def _is_found_backwards(derivation: Assessment, key: str) -> bool:
    return any(operation.unknowns for operation in derivation.plan.needed_for([key]))


def _targets(derivation: Assessment, found: Sequence[Unknown]) -> list[Unknown]:
    """The given values whose rules were worked backwards, and which a forward run would work out from the unknowns."""
    case, plan = derivation.case, derivation.plan
    downstream = plan.rules.downstream(unknown.key for unknown in found)
    targets = []
    for operation in plan.needed_for(unknown.key for unknown in found):
        for law in operation.definitions if operation.unknowns else ():
            if law.key in case.given and law.key in downstream and law.key not in operation.outputs:
                row = target_row(case.given, law, operation.unknowns) if operation.residuals else None
                targets.append(Unknown(str(law.key), row))
    if targets:
        return list(dict.fromkeys(targets))
    # A target may first be turned into another result, forwards, as μ into ΔL.
    results = targets_behind(derivation, [unknown.key for unknown in found])
    return [Unknown(key) for key in results if key in downstream and not case.method[key].collection]


def _subsets(targets: Sequence[Unknown], count: int) -> Iterator[tuple[Unknown, ...]]:
    """As many targets as unknowns. Any more served to find other quantities on the way, and must stay."""
    if targets:
        yield from combinations(targets, min(count, len(targets)))


def _tried(derivation: Assessment, found: tuple[Unknown, ...], targets: tuple[Unknown, ...]) -> Solution:
    given, adopted = forward_values(derivation.case, derivation.run, found, targets)
    case = structs.replace(derivation.case, given=given, adopted=adopted, find=(), former=_roots_taken(derivation))
    keys = [unknown.key for unknown in (*derivation.case.find, *targets)]
    return Solution(derivation, assess_in_part(case, keys, [unknown.key for unknown in found]), found, targets)


def forward_values(case: Case, run: Run, found: Iterable[Unknown], targets: Iterable[Unknown]) -> tuple[Values, Values]:
    """The given and the adopted values of the forward run. A value found stands where the case had its own."""
    given, adopted = dict(run.given), dict(run.adopted)
    for key, row in targets:
        emptied = _with_cell(given[key], row, absent_like(given[key]))
        if is_absent(emptied).all():
            del given[key]
        else:
            given[key] = emptied
    for key, row in found:
        table = adopted if case.method[key].cell(row) in case.data.get("adopt", {}) else given
        table[key] = _with_cell(table.get(key, absent_like(run[key])), row, run[key])
    return given, adopted


def _with_cell(column: Array, row: int | None, source: Array) -> Array:
    if row is None:
        return source
    count = np.broadcast_shapes(np.shape(column), np.shape(source))[-1]
    return np.where(np.arange(count) == row, source, column)


def _roots_taken(derivation: Assessment) -> dict[Unknown, float]:
    """If the forward run has to find one of them again, it must take the same."""
    roots = {}
    for operation in derivation.operations:
        for key, row in operation.unknowns:
            if row is None and not np.ndim(derivation.run[key]) and not is_word(derivation.run[key]):
                roots[Unknown(key)] = float(derivation.run[key])
    return roots


def shared_keys(derivation: Assessment) -> list[str]:
    """The keys that the derivation's steps give or take."""
    keys = (key for operation in derivation.operations for key in (*operation.outputs, *sorted(operation.inputs)))
    return list(dict.fromkeys(keys))


def differs(first: Array, second: Array) -> Array:
    """Where both have a value, and not the same."""
    if is_word(first) or is_word(second):
        return np.asarray((first != second) & ~is_absent(first) & ~is_absent(second))
    return np.asarray(abs(first - second) > _SAME * np.maximum(abs(first), abs(second)) + 1e-12)


def _agrees(solution: Solution, required: Iterable[str] = ()) -> bool:
    if any(solution.proof.lacks(key) and not solution.derivation.lacks(key) for key in required):
        return False
    return _first_difference(solution) is None


def _first_difference(solution: Solution) -> str | None:
    keys = [*(target.key for target in solution.targets), *shared_keys(solution.derivation)]
    return next((key for key in keys if differs(solution.derivation.run[key], solution.proof.run[key]).any()), None)


def _not_back(solution: Solution) -> NotProvedError:
    derivation, method = solution.derivation, solution.derivation.case.method
    key = str(_first_difference(solution))
    mask = differs(derivation.run[key], solution.proof.run[key])
    row = int(np.argmax(mask)) if np.ndim(mask) else None
    found = [statements(derivation, [unknown.key], unknown.row) for unknown in solution.found]
    problem = wording.NOT_BORNE_OUT(
        method[key].cell(row),
        found=listed(found),
        forwards=statements(solution.proof, [key], row),
        backwards=statements(derivation, [key], row),
    )
    error = NotProvedError(problem.with_hints(pick_is_not_steered(solution.proof.plan.needed_for([key]))))
    error.targets = solution.targets
    return error
