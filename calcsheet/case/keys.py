"""Finds the quantity that a typed key names."""

from ..messages import CalcsheetError, Problem, excerpt, listed, suggest
from ..messages.wording import cases as wording
from ..messages.wording.values import RADIUS_NOT_DIAMETER
from ..model.method import Method
from ..model.quantity import Quantity, index_key
from .data import address
from .own.additions import FREE_SHEET

_DIAMETER = ("d", "dia", "diam", "diameter", "диаметр")


def quantity_named(method: Method, name: str) -> Quantity:
    """`name` is a quantity's key, or that of one of its cells."""
    key, row = address(name)
    if not has_key(method, key):
        raise CalcsheetError(_unknown_key(method, name))
    if row is not None and method[key].collection is None:
        raise CalcsheetError(wording.HAS_NO_ROWS(name, quantity=key))
    return method[key]


def has_key(method: Method, key: str) -> bool:
    """The column that numbers the rows is not the user's to name."""
    return key in method.scope.quantities and key != index_key(key.partition(".")[0])


def _unknown_key(method: Method, name: str) -> Problem:
    key, row = address(name)
    group, _, column = key.partition(".")
    known = [quantity.key for quantity in method.quantities]
    problem = wording.UNKNOWN_KEY(name, name=excerpt(name))
    if column and group in method.scope.collections:
        columns = ["name"]
        columns += [other.partition(".")[2] for other in known if other.startswith(f"{group}.")]
        cause = wording.BELONGS_ABOVE(rows=group) if column in known else None
        the_columns = wording.THE_COLUMNS(rows=group, known=listed(columns))
        nearest = suggest(column, columns)
        if column.lower() in _DIAMETER and "r" in columns:
            nearest = RADIUS_NOT_DIAMETER()
        return problem.with_hints(nearest, the_columns, cause)
    if row is not None:
        known = [quantity.cell(row) for quantity in method.quantities if quantity.collection]
    if method.id == FREE_SHEET.id:
        return problem.with_hints(suggest(name, known), wording.NO_FORMULA_NAMES_IT())
    return problem.with_hints(suggest(name, known), wording.SHOW_LISTS_KEYS(method=method.id))
