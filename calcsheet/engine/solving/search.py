"""Tries the ways of solving a case in turn, until one is borne out by a forward run."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

import numpy as np
from msgspec import structs

from ...case.case import Case
from ...case.shape import Unknown
from ...messages import CalcsheetError
from ..diagnosis.assess import assess
from ..diagnosis.assessment import Assessment
from ..diagnosis.contradiction import already_settled
from ..diagnosis.quoting import targets_behind
from ..planning.plan import Plan
from ..planning.scanning import scan_plan
from .choices import is_a_demand, with_adopted, with_choices_freed, with_targets_as_limits, without_choices
from .proof import NotProvedError, Solution, proved

_MOST_OTHER_ROOTS = 8
_CONTRADICTIONS = {"contradiction", "contradicts-no-value", "not-borne-out"}


@np.errstate(all="ignore")
def solution_of(case: Case) -> Solution:
    """If no way serves, raises the error of the first, which is the case as it was written."""
    case, limits = with_targets_as_limits(case)
    try:
        solution = _best_root(case)
        return _without_the_replaced_choice(solution) or structs.replace(solution, limits=limits)
    except CalcsheetError as error:
        if not any(problem.code in _CONTRADICTIONS for problem in error.problems):
            raise
        another_way = _with_a_freed_choice(case) or _with_an_adopted_demand(case, error) or _by_scan(case, error)
        if another_way is None:
            raise _with_what_to_free(case, error) from None
        return another_way


def _best_root(case: Case, plan: Plan | None = None) -> Solution:
    """The first root with which the whole design passes; or else the first that is borne out."""
    first = assess(case, plan)
    solutions, errors = [], []
    for derivation in _derivations(first, plan):
        try:
            solutions.append(proved(derivation))
        except CalcsheetError as error:
            errors.append(error)
            continue
        if not solutions[-1].fails:
            return solutions[-1]
    if not solutions:
        raise errors[0]
    return solutions[0]


def _derivations(first: Assessment, plan: Plan | None) -> Iterator[Assessment]:
    yield first
    for root in islice(_other_roots(first), _MOST_OTHER_ROOTS):
        with suppress(CalcsheetError):
            other = assess(structs.replace(first.case, former={**first.case.former, **root}), plan)
            if not _turns_negative(other, first) or _turns_negative(first, first):
                yield other


def _turns_negative(derivation: Assessment, first: Assessment) -> bool:
    return any(np.any(first.run.turns_negative(key, derivation.run[key])) for key, _ in first.case.find)


def _other_roots(derivation: Assessment) -> Iterator[dict[Unknown, float]]:
    for operation in derivation.operations:
        yield from operation.other_roots(derivation.run)


def _without_the_replaced_choice(solution: Solution) -> Solution | None:
    """Once a figure of a catalogue's item is found anew, the item is no longer that one.

    What was picked along with it, such as the number of springs, is adopted.
    """
    derivation, rules = solution.derivation, solution.derivation.plan.rules
    found = {unknown.key for unknown in solution.found}
    replaced = [size for size in rules.sizes if not found.isdisjoint(rules.figures_of(size))]
    if not replaced:
        return None
    case = without_choices(derivation.case, replaced)
    picked = [key for key in rules.picked_keys if key not in (*replaced, *case.given) and not derivation.lacks(key)]
    case = structs.replace(case, adopted={**case.adopted, **{key: derivation.run[key] for key in picked}})
    with suppress(CalcsheetError):
        return structs.replace(_best_root(case), freed=tuple(replaced))
    return None


def _with_a_freed_choice(case: Case) -> Solution | None:
    for freed_case, freed in with_choices_freed(case):
        with suppress(CalcsheetError):
            solution = _best_root(freed_case)
            # The method's own choice also gives way to a given result that is no target, such as a deflection.
            is_the_users = not case.shape.stated.isdisjoint(freed)
            if solution.targets or (not is_the_users and targets_behind(solution.derivation, dict(case.find))):
                sizes = [key for key in solution.proof.plan.rules.sizes if solution.proof.lacks(key)]
                left_out = [key for key in freed if key in case.shape.stated or key in sizes]
                return structs.replace(solution, freed=tuple(left_out))
    return None


def _with_an_adopted_demand(case: Case, error: CalcsheetError) -> Solution | None:
    """Where a method works from the isolation that is needed to the stiffness, a target replaces that need."""
    demands = [problem.key for problem in error.problems if problem.key and is_a_demand(case, problem.key)]
    if demands:
        with suppress(CalcsheetError):
            return structs.replace(_best_root(with_adopted(case, demands)), demands=tuple(demands))
    return None


def _by_scan(case: Case, error: CalcsheetError) -> Solution | None:
    """A target may have swayed a pick, or a rule, that it would not sway in a forward run."""
    if isinstance(error, NotProvedError) and error.targets:
        plan = scan_plan(case.shape, error.targets)
        with suppress(CalcsheetError):
            return _best_root(case, plan) if plan else None
    return None


def _with_what_to_free(case: Case, error: CalcsheetError) -> CalcsheetError:
    """An unknown that the other data fix cannot be moved by any target."""
    first, *others = error.problems
    hints = already_settled(Assessment.of(case), first.key) if first.key and first.key in case.given else ()
    explained = CalcsheetError(first.with_hints(*hints), *others)
    explained.warnings = list(case.warnings)
    return explained
