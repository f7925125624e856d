"""The user's own `[[formulas]]` and `[[checks]]`, as more sections of a method."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache

from ...language.parse import parse_condition, parse_equation
from ...language.tree import Compare, Node
from ...messages import CalcsheetError, Collector, DeclarationError, Problem
from ...model import Method
from ..data import CaseData
from .additions import Additions
from .draft import OwnDraft, OwnParts
from .method import method_of
from .rows import CheckRow, FormulaRow, Spellings, check_rows, formula_rows, names_in
from .values import TypedValue, typed_values


def extend(method: Method, data: CaseData, additions: Additions) -> Method:
    """The method with the case's own formulas, tables and words."""
    forgotten, tables, descriptions, results = additions
    faults = Collector()
    stated = {**data.get("given", {}), **data.get("adopt", {}), **_columns(data, tables)}
    values = {**forgotten, **stated}
    spellings = Spellings((*values, *method.scope.quantities))
    formulas = [_respelled(row, spellings) for row in formula_rows(data.get("formulas", ()), faults)]
    checks = check_rows(data.get("checks", ()), faults)
    checks = tuple(row._replace(condition=spellings.applied_to(row.condition)) for row in checks)
    named = names_in([row.equation for row in formulas] + [row.condition for row in checks])
    own_values = {}
    for key, raw in values.items():
        is_a_label = key.endswith(".name") and key not in named
        if key not in method.scope.quantities and (key in stated or key in named) and not is_a_label:
            own_values[key] = raw
    typed: Sequence[TypedValue] = ()
    if formulas or checks:
        typed = typed_values(own_values, list(_readable(formulas, checks)), set(named), faults)
    parts = OwnParts(
        tuple(formulas),
        checks,
        tuple(value for value in typed if value.key not in method.scope.quantities),
        tuple(tables),
        tuple((spellings.of(key), description) for key, description in descriptions.items()),
        tuple(map(spellings.of, results)),
    )
    return _extended(method, parts, tuple(faults.problems))


def _columns(data: CaseData, tables: Iterable[str]) -> dict[str, list[object]]:
    columns: dict[str, list[object]] = {}
    for table in tables:
        for row in data.get(table, ()):
            for column, raw in row.items():
                columns.setdefault(f"{table}.{column}", []).append(raw)
    return columns


def _respelled(row: FormulaRow, spellings: Spellings) -> FormulaRow:
    takes = tuple((spellings.of(key), unit) for key, unit in row.takes)
    return row._replace(equation=spellings.applied_to(row.equation), takes=takes)


def _readable(formulas: Iterable[FormulaRow], checks: Iterable[CheckRow]) -> Iterator[Node]:
    """The others are refused when the method is made."""
    for formula in formulas:
        with suppress(CalcsheetError):
            yield Compare(parse_equation(formula.equation), ("==",))
    for check in checks:
        with suppress(CalcsheetError):
            yield parse_condition(check.condition)


@lru_cache(maxsize=16)
def _extended(base: Method, parts: OwnParts, faults_of_rows: tuple[Problem, ...]) -> Method:
    draft = OwnDraft(base, parts)
    if faults_of_rows:
        raise CalcsheetError(*faults_of_rows, *draft.faults.problems)
    draft.faults.raise_if_any(DeclarationError)
    return method_of(draft)
