"""Tells which values, and which cells of a column, a sheet takes."""

from collections.abc import Iterable, Sequence

import numpy as np

from ...language.evaluate import compile_tree
from ...language.tree import Call, Cond, Node, Over, Sym
from ...model.items import Placed
from ...model.notes import Note
from ...model.scope import Bound
from ...results.trace import Step
from ..diagnosis.assessment import Assessment
from ..operations.run import Run

Rows = frozenset[int] | None
"""Some rows of a collection, or with None all of them."""


class Usage:
    """A default counts only if something else takes it."""

    def __init__(self, assessment: Assessment, steps: Sequence[Step], notes: Sequence[Placed[Note]]) -> None:
        self._run: Run = assessment.run
        self._taken: dict[str, Rows] = {}
        self._take_all(_results(assessment))
        self._take_all(_conditions_keys(assessment))
        for note in notes:
            self._take_all([*note.tested_keys, *note.item.text.value_keys])
        for doubt in assessment.doubts:
            self._take_all([*doubt.tested_keys, *doubt.item.text.value_keys])
        if assessment.stop:
            self._take_all([*assessment.stop.tested_keys, *assessment.stop.item.text.value_keys])
        for outcome in assessment.outcomes:
            if outcome.passed is not None:
                rows = frozenset(row for row, _ in outcome.rows) if outcome.test.collection else None
                self._take_trees(outcome.test, rows)
        for group in reversed(_grouped(steps)):
            if group[0].kind != "default" or group[0].key in self._taken:
                self._take_steps(group)

    def __contains__(self, key: str | None) -> bool:
        return key in self._taken

    def takes(self, key: str, row: int | None) -> bool:
        if key not in self._taken:
            return False
        rows = self._taken[key]
        return rows is None or row in rows

    def _take(self, key: str, rows: Rows) -> None:
        earlier = self._taken.get(key, frozenset())
        self._taken[key] = None if rows is None or earlier is None else earlier | rows

    def _take_all(self, keys: Iterable[str]) -> None:
        for key in keys:
            self._take(key, None)

    def _take_steps(self, group: Sequence[Step]) -> None:
        first, method = group[0], self._run.method
        rows = None if first.row is None else frozenset(step.row for step in group if step.row is not None)
        if first.equation:
            self._take_trees(first.equation, rows)
            return
        collection = method[first.key].collection if first.key else None
        for key in (*first.inputs, *filter(None, [first.key])):
            self._take(key, rows if collection and method[key].collection == collection else None)

    def _take_trees(self, bound: Bound, rows: Rows) -> None:
        if self._run.method.scope.columns.isdisjoint(bound.keys):
            self._take_all(bound.keys)
            return
        for tree in bound.trees:
            self._take_node(tree, bound, rows)

    def _take_node(self, node: Node, bound: Bound, rows: Rows) -> None:
        """A sum takes only the rows where its condition holds, and a row only its own side of an `if`."""
        match node:
            case Sym(key) if key in bound.units:
                self._take(key, rows if key in bound.scope.columns else None)
            case Over(_, body, where, by):
                included = self._rows_where(where, bound) if where else None
                for part, part_rows in ((where, None), (body, included), (by, included)):
                    if part:
                        self._take_node(part, bound, part_rows)
            case Call("interp" | "lookup", (sought, entries, results, *_)):
                self._take_node(sought, bound, rows)
                self._take_node(entries, bound, None)
                self._take_node(results, bound, None)
            case Cond(test, then, otherwise) if rows is not None:
                holding = self._rows_where(test, bound)
                self._take_node(test, bound, rows)
                self._take_node(then, bound, rows if holding is None else rows & holding)
                self._take_node(otherwise, bound, rows if holding is None else rows - holding)
            case _:
                for part in node.children():
                    self._take_node(part, bound, rows)

    def _rows_where(self, test: Node, bound: Bound) -> Rows:
        truth = compile_tree(test, bound.scope.columns, bound.factors, rows=True)(self._run.values)
        return frozenset(np.flatnonzero(truth == 1).tolist()) if np.ndim(truth) else None


def _grouped(steps: Sequence[Step]) -> list[list[Step]]:
    """The rows that one rule gives of one key stand together."""
    groups: dict[object, list[Step]] = {}
    for step in steps:
        groups.setdefault((step.rule, step.key, step.kind), []).append(step)
    return list(groups.values())


def _results(assessment: Assessment) -> set[str]:
    """A given value is not used merely by standing among the results."""
    case = assessment.case
    listed = {*case.method.results, *case.method.closing}
    return {*assessment.goals, *case.method.headline} | listed.difference(case.given)


def _conditions_keys(assessment: Assessment) -> set[str]:
    """The keys of the conditions that chose a rule, or that say whether a check applies."""
    conditions = [bound.condition for bound in assessment.checks if not assessment.is_past_stop(bound.order)]
    for operation in assessment.operations:
        conditions += [branch.condition for each in operation.definitions for branch in each.branches]
    keys = {key for condition in conditions if condition for key in condition.keys}
    return keys | _options_that_ask_for_typed_values(assessment)


def _options_that_ask_for_typed_values(assessment: Assessment) -> set[str]:
    """As `shape = "other"` does for a part's moments of inertia: it rules out every formula for them."""
    method, live = assessment.case.method, {each.key for each in assessment.plan.definitions}
    ruled_out = [each for each in method.contents.definitions if each.key in assessment.case.given.keys() - live]
    tested = {key for each in ruled_out for branch in each.branches for key in branch.tested_keys}
    return {key for key in tested if method[key].options and method[key].collection}
