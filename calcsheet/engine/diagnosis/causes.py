"""Follows a missing value back to its causes: inputs that were not given, and operations that failed."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

import numpy as np
from msgspec import Struct, field

from ...case.shape import Unknown
from ...language.arrays import EVERYWHERE, Array, is_absent
from ...model.contents import Definition
from ...model.quantity import index_key
from ...model.rules.base import Producer
from ...model.scope import Condition
from ..operations.run import Fault, Run
from ..planning.plan import Plan


class Causes(Struct):
    missing: dict[Unknown, tuple[str, ...]] = field(default_factory=dict)
    """Each input that is lacking, with the keys that recommendations would make of it, if no law needs it."""
    faults: list[Fault] = field(default_factory=list)
    unmet: list[Condition] = field(default_factory=list)
    """Conditions under which a law would have applied."""


class _Need(NamedTuple):
    key: str
    rows: Array = EVERYWHERE
    substitute: str = ""
    """A key that a recommendation would make of it, and that may be given in its place."""


def causes_of(keys: Iterable[str], plan: Plan, run: Run, unread: Collection[str] = ()) -> Causes:
    """For a run of one case. The `unread` keys were given, and refused already."""
    search = _Search(plan, run)
    pending = [_Need(key) for key in reversed(list(keys))]
    seen: set[tuple[str, bytes, str]] = set()
    with np.errstate(all="ignore"):
        while pending:
            key, rows, substitute = pending.pop()
            lacking = run.in_rows(is_absent(run[key]), run.method[key].collection) & rows
            visit = (key, lacking.tobytes(), substitute)
            if lacking.any() and visit not in seen and key not in unread:
                seen.add(visit)
                pending += reversed(search.step_back(_Need(key, lacking, substitute)))
    return search.causes


class _Search(Struct):
    plan: Plan
    run: Run
    causes: Causes = field(default_factory=Causes)

    def step_back(self, need: _Need) -> list[_Need]:
        """Notes what is wrong with the key itself, and returns what to look at next."""
        method, key = self.run.method, need.key
        collection = method[key].collection
        if collection and key != index_key(collection) and index_key(collection) not in self.run.values:
            return [_Need(index_key(collection), substitute=need.substitute)]
        maker = self.plan.makers.get(key)
        if maker is None:
            return self._behind_unplanned(need)
        if not any(fault.operation is maker for fault in self.causes.faults):
            self.causes.faults += self.run.faults_of(maker)
        if maker.computes:
            return self._behind_definitions(need, [maker.computes])
        return [_Need(name) for name in sorted(maker.inputs) if not method[name].collection]

    def _behind_unplanned(self, need: _Need) -> list[_Need]:
        if need.key in self.plan.shape.freed:
            self._note_missing(need)
            return []
        for pick in self.run.method.contents.picks:
            if need.key in pick.item.choices:
                return self._behind_pick(need, pick.item.choices)
        return self._behind_definitions(need, [each for each in self.plan.definitions if each.key == need.key])

    def _behind_pick(self, need: _Need, choices: Collection[str]) -> list[_Need]:
        """A pick waits for the inputs of its checks; or it is ruled out, because the user gives some of its figures."""
        if not self.plan.known.isdisjoint(self.plan.rules.figures_of(need.key)):
            self._note_missing(need)
            return []
        if freed := self.plan.shape.freed.intersection(choices):
            return [_Need(key) for key in sorted(freed)]
        settled = self.plan.settled
        binding = [check for check in self.plan.checks if not (check.check.advisory or check.is_optional(settled))]
        return [_Need(name) for check in binding for name in sorted(check.needs.difference(choices))]

    def _behind_definitions(self, need: _Need, live: list[Definition]) -> list[_Need]:
        behind: list[_Need] = []
        uncovered = need.rows
        for branch in (branch for definition in live for branch in definition.branches):
            truth = self.run.truth(branch.condition)
            substitute = need.substitute if branch.rule.role == "law" else need.key
            behind += self._needs_of(branch, branch.tested_keys, uncovered & np.isnan(truth), substitute)
            behind += self._needs_of(branch, branch.inputs, uncovered & (truth == 1), substitute)
            uncovered = uncovered & (truth == 0)
        if not uncovered.any():
            return behind
        declared = [each for each in self.run.method.contents.definitions if each.key == need.key]
        # A key whose laws the options rule out is an input like any other, unless it is itself asked for.
        if any(definition.is_law for definition in declared) and (live or need.key in self.plan.goals):
            self.causes.unmet += [branch.condition for each in declared for branch in each.branches if branch.condition]
        else:
            self._note_missing(need._replace(rows=uncovered))
        return behind

    def _needs_of(self, branch: Producer, keys: Iterable[str], rows: Array, substitute: str) -> list[_Need]:
        if not rows.any():
            return []
        needs = []
        for key in keys:
            is_same_rows = branch.collection is not None and self.run.method[key].collection == branch.collection
            needs.append(_Need(key, rows if is_same_rows else EVERYWHERE, substitute))
        return needs

    def _note_missing(self, need: _Need) -> None:
        rows = np.flatnonzero(need.rows).tolist() if np.ndim(need.rows) else [None]
        for row in rows:
            unknown = Unknown(need.key, row)
            earlier = self.causes.missing.get(unknown)
            # Nothing stands in for an input that a law takes too.
            if need.substitute and earlier != ():
                self.causes.missing[unknown] = (*(earlier or ()), need.substitute)
            else:
                self.causes.missing[unknown] = ()
