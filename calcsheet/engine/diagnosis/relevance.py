"""Tells which keys a case has no use for, given the options that it has chosen: a box has no radius."""

from collections.abc import Iterator
from functools import lru_cache, reduce

import numpy as np

from ...case import Case
from ...case.shape import Shape
from ...language.arrays import NOTHING, Array, Values, both, either, single
from ...language.tree import Call, Logic, Node
from ...model.scope import Condition
from ...packs.uses import uses_in
from ..planning.rules import rules_for

_NO_OPTION = "?"
"""Stands for a choice that is not made yet, and so equals none of its options."""


def idle_keys(case: Case) -> tuple[str, ...]:
    """Keys and cells that only ruled-out rules and checks name. The row after the last is judged as a new one."""
    counts = tuple((name, len(case.names.get(name, ()))) for name in case.method.scope.collections)
    return _idle_keys(case.shape, counts)


@lru_cache(maxsize=16)
def _idle_keys(shape: Shape, counts: tuple[tuple[str, int], ...]) -> tuple[str, ...]:
    with np.errstate(all="ignore"):
        return tuple(_Relevance(shape, dict(counts)).idle())


class _Relevance:
    def __init__(self, shape: Shape, counts: dict[str, int]) -> None:
        self.method = shape.method
        self.counts = counts
        self.known = dict(rules_for(shape).settled)
        contents = self.method.contents
        made = {each.key for each in contents.definitions}
        made.update(key for pick in contents.picks for key in pick.item.choices)
        for quantity in self.method.quantities:
            key = quantity.key
            if quantity.collection in counts and quantity.options:
                cells = list(self.known.get(key, [""] * counts[quantity.collection]))
                blank = "" if key in made else _NO_OPTION
                self.known[key] = np.array([cell or blank for cell in (*cells, "")])
            elif quantity.collection:
                self.known.pop(key, None)
            elif quantity.options and key not in made:
                self.known.setdefault(key, single(_NO_OPTION))

    def idle(self) -> Iterator[str]:
        uses = uses_in(self.method)
        for quantity in self.method.quantities:
            conditions = list(dict.fromkeys(use.condition for use in uses.get(quantity.key, ())))
            if not conditions or None in conditions:
                continue
            # Whether a choice is needed cannot rest on how it is made.
            known = {key: value for key, value in self.known.items() if key != quantity.key}
            used = np.array(False)
            for condition in filter(None, conditions):
                may_hold = np.asarray(_truth(condition, condition.tree, known) != 0)
                is_by_row = quantity.collection is not None and condition.collection == quantity.collection
                used = used | (may_hold if is_by_row else may_hold.any())
            if not used.any():
                yield quantity.key
            else:
                yield from (quantity.cell(row) for row in np.flatnonzero(~used).tolist())


def _truth(condition: Condition, node: Node, known: Values) -> Array:
    """NaN where it rests on numbers, or on a key that may yet be given."""
    match node:
        case Logic("not", (operand,)):
            return 1 - _truth(condition, operand, known)
        case Logic(logic, operands):
            return reduce(both if logic == "and" else either, [_truth(condition, each, known) for each in operands])
    truth = condition.compile(node)(known)
    match node:
        case Call("given") if not truth:
            return NOTHING
    return truth
