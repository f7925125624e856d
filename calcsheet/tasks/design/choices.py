"""The combinations that a case leaves open."""

from collections.abc import Sequence

import numpy as np

from ...case import Case
from ...engine.operations.choose import combinations
from ...engine.planning.planner import plan_for
from ...engine.planning.rules import settled_truth
from ...language.arrays import Array
from ...messages import CalcsheetError, listed, listed_keys
from ...messages.wording import designing
from ...model import Choice, Design, Table
from ...packs import methods


def design_of(case: Case) -> Design:
    if case.method.design is None:
        if case.method.catalogue:
            raise CalcsheetError(designing.NEEDS_A_CATALOGUE("catalogue", method=case.method.id))
        if "method" not in case.data:
            raise CalcsheetError(designing.NO_METHOD_TO_SEARCH("formulas"))
        able = listed(method.id for method in methods().values() if method.design or method.catalogue)
        raise CalcsheetError(designing.NO_CHOICES("method", method=case.method.id, able=able))
    return case.method.design


def holds(condition: str, case: Case) -> bool:
    """Of a condition on what the case gives, such as `not given(C)`. An empty one holds."""
    if not condition:
        return True
    return bool(settled_truth(case.method.scope.condition(condition), plan_for(case.shape).settled))


def fixed_keys(case: Case) -> list[str]:
    """The choices that the case has made itself."""
    keys = dict.fromkeys(choice.key for choice in design_of(case).choices)
    supplied = plan_for(case.shape).rules.supplied
    return [key for key in keys if key in case.given or key in case.adopted or key in supplied]


def candidates_for(case: Case) -> dict[str, Array]:
    """An array for each key that is searched, with an entry for each combination."""
    choices, fixed = design_of(case).choices, fixed_keys(case)
    free = [choice for choice in choices if choice.key not in fixed and holds(choice.when, case)]
    to_try = {choice.key: _values_of(choice, case) for choice in free if len(choice.values)}
    if not to_try:
        keys = [choice.key for choice in choices]
        raise CalcsheetError(designing.ALL_FIXED(keys[0], keys=listed_keys(keys)))

    candidates = combinations(to_try)
    for choice in free:
        if not choice.where:
            continue
        values = {**case.given, **case.adopted, **candidates}
        kept = case.method.scope.condition(choice.where).truth(values) == 1
        if not np.any(kept):
            raise CalcsheetError(designing.NO_COMBINATION(choice.key, condition=choice.where))
        candidates = {key: array[np.broadcast_to(kept, len(array))] for key, array in candidates.items()}
    return candidates


def _values_of(choice: Choice, case: Case) -> Sequence[float] | Sequence[str] | Array:
    if isinstance(choice.values, Table):
        first_column = next(iter(choice.values.columns))
        return choice.values.column(first_column, case.method[choice.key].unit)
    return choice.values
