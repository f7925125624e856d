"""Says why a table that a formula reads gave no value."""

import numpy as np
from msgspec import structs

from ...language.arrays import Array, Values, compare, is_absent
from ...language.source import to_source
from ...language.tabular import is_ordered
from ...language.tree import Call, Cond, Node, Over, keys_in
from ...messages import Problem, Text, listed
from ...messages.wording import own_formulas as wording
from ...model.scope import Equation
from ..operations.cells import cell
from .quoting import MOST_LISTED, amount


def unread_table(equation: Equation, values: Values, row: int | None, name: str) -> Problem | None:
    """About the first table that was entered with a value, on the branch that applies, and gave none."""

    def first(node: Node, bound: Equation, row: int | None) -> Problem | None:
        def value(part: Node) -> Array:
            return cell(bound.compile(part)(values), row)

        match node:
            case Over(_, body):
                in_rows = structs.replace(bound, collection=bound.scope.collection_of(body))
                lacking = np.flatnonzero(is_absent(in_rows.compile(body)(values)))
                return first(body, in_rows, int(lacking[0])) if lacking.size else None
            case Cond(test, then, otherwise) if not is_absent(value(test)):
                return first(then if value(test) == 1 else otherwise, bound, row)
            case Call("interp" | "lookup", (sought, entries, *_)):
                if is_absent(value(sought)):
                    return first(sought, bound, row)
                column = np.atleast_1d(structs.replace(bound, collection=None).compile(entries)(values))
                return _why(bound, node, value(sought), column, name) if is_absent(value(node)) else None
        return next(filter(None, (first(part, bound, row) for part in node.children())), None)

    return first(equation.right, equation, row)


def _why(equation: Equation, call: Call, at: Array, column: Array, name: str) -> Problem:
    """`at` was sought in `column`; both are in the formula's units."""
    sought, entries = call.args[:2]

    def quoted(figure: Array) -> Text:
        keys = keys_in(entries)
        if isinstance(figure, str) or len(keys) != 1 or to_source(entries) != keys[0]:
            return Text.of(figure if isinstance(figure, str) else float(figure))
        own = (float(figure) - equation.shifts.get(keys[0], 0)) / equation.factors[keys[0]]
        return amount(equation.scope[keys[0]], own)

    terms = {"term": to_source(sought), "value": quoted(at), "column": to_source(entries)}
    if call.name == "lookup" and (compare(at, "==", column) == 1).any():
        return wording.KEY_STANDS_TWICE(name, **terms)
    if call.name == "lookup":
        return wording.NO_SUCH_ROW(name, known=listed(map(quoted, column), most=MOST_LISTED), **terms)
    if not is_ordered(column):
        return wording.TABLE_NOT_ORDERED(name, column=terms["column"])
    return wording.BEYOND_THE_TABLE(name, low=quoted(np.min(column)), high=quoted(np.max(column)), **terms)
