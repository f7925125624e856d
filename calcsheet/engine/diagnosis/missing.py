"""Says which inputs a case lacks, and what to type for each."""

from collections.abc import Sequence

from ...case.shape import Unknown
from ...case.values.entries import example
from ...messages import Problem, listed, listed_keys, suggest
from ...messages.wording import solving as wording
from ...model.quantity import Quantity, is_index, visible_name
from ...units import ONE
from ..planning.guessing import MOST_UNKNOWNS
from ..planning.plan import Plan
from .assessment import Assessment
from .causes import Causes

_MOST_REPORTED = 100


def missing_inputs(assessment: Assessment, causes: Causes) -> list[Problem]:
    plan, missing = assessment.plan, causes.missing
    coupled = _coupled_unknowns(plan)
    if len(coupled) > MOST_UNKNOWNS:
        keys = listed(coupled, most=2 * MOST_UNKNOWNS)
        return [wording.TOO_MANY_UNKNOWNS(coupled[0], count=len(coupled), keys=keys, limit=MOST_UNKNOWNS)]
    reported = _cells_in_order(list(missing), plan)[:_MOST_REPORTED]
    problems = [_missing(plan, unknown, list(dict.fromkeys(missing[unknown]))) for unknown in reported]
    if len(causes.missing) > _MOST_REPORTED:
        problems.append(wording.MORE_MISSING(count=len(causes.missing) - _MOST_REPORTED))
    return problems


def _coupled_unknowns(plan: Plan) -> list[str]:
    """The keys that the plan could not find, if there are equations enough for them all: then no input is missing."""
    laws = [each for each in plan.definitions if each.rule.independent and not each.keys <= plan.known]
    unknowns = list(dict.fromkeys(key for law in laws for key in sorted(law.keys - plan.known)))
    return unknowns if len(laws) >= len(unknowns) else []


def _cells_in_order(unknowns: Sequence[Unknown], plan: Plan) -> list[Unknown]:
    """As one fills in a table: row by row, from the left. The other values keep their places."""
    places = {quantity.key: place for place, quantity in enumerate(plan.shape.method.quantities) if "." in quantity.key}
    cells = [unknown for unknown in unknowns if unknown.key in places]
    cells.sort(key=lambda cell: (cell.key.partition(".")[0], cell.row or 0, places[cell.key]))
    ordered = iter(cells)
    return [next(ordered) if unknown.key in places else unknown for unknown in unknowns]


def _missing(plan: Plan, unknown: Unknown, substitutes: Sequence[str]) -> Problem:
    method, name = plan.shape.method, visible_name(unknown.key)
    if any(map(is_index, substitutes)):
        substitutes = ()
    if name not in method.scope.quantities:
        instead = wording.OR_GIVE(keys=listed_keys(substitutes)) if substitutes else None
        return wording.MISSING_ROWS(name, method=method.id).with_hints(instead)
    quantity = method[name]
    if "." in name:
        return _missing_cell(quantity, unknown.row)
    if not quantity.en or (quantity.as_typed and quantity.unit == ONE and not quantity.options):
        others = [other.key for other in method.quantities if other is not quantity]
        return wording.MISSING_OWN(name).with_hints(suggest(name, others))
    quoted = {"meaning": quantity.text, "line": example(quantity)}
    figures = plan.rules.figures_of(name)
    if not plan.known.isdisjoint(figures):
        lacking = _lacked_by_checks(plan)
        if rest := [key for key in figures if key in lacking]:
            return wording.MISSING_OR_GIVE_TOO(name, keys=listed_keys(rest), **quoted)
    if not substitutes:
        return wording.MISSING(name, **quoted)
    message = wording.MISSING_OR_GIVE_ITSELF if len(substitutes) == 1 else wording.MISSING_OR_GIVE
    return message(name, keys=listed_keys(substitutes), **quoted)


def _missing_cell(quantity: Quantity, row: int | None) -> Problem:
    collection, _, column = quantity.key.partition(".")
    line = example(quantity, column)
    if row is None:
        return wording.MISSING_COLUMN(quantity.key, meaning=quantity.text, line=line, collection=collection)
    return wording.MISSING_CELL(
        quantity.cell(row), meaning=quantity.text, line=line, row=row + 1, collection=collection
    )


def _lacked_by_checks(plan: Plan) -> set[str]:
    lacking = {key for check in plan.checks for key in check.needs} - plan.known
    for definition in reversed(plan.definitions):
        if definition.key in lacking:
            lacking |= definition.needs - plan.known
    return lacking
