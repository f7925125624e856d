"""Runs the case's own plan as the author did: each step goes on from the claimed figures, not from its own result."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from msgspec import structs
from numpy.typing import NDArray

from ...engine.diagnosis.assessment import Assessment
from ...engine.operations.choose import Choose
from ...engine.operations.compute_replaced import ComputeReplaced
from ...engine.operations.run import Operation, Run
from ...engine.operations.verify import Verify
from ...engine.running.execute import execute
from ...language.arrays import NO_WORD, NOTHING, Array, Values, is_absent, single, where
from ...model.quantity import index_key
from .claims import Claim

Figures = NDArray[np.float64]
"""A figure for each claim, on the last axis. NaN leaves a step's own result in place."""

_CELLS_AT_ONCE = 400_000


class Route(NamedTuple):
    """One way to a claimed figure. A given or adopted one has no operation."""

    claim: int
    operation: Operation | None


@dataclass(frozen=True, eq=False)
class Replay:
    """`held` are values that stand whatever their steps would give."""

    truth: Assessment
    claims: Sequence[Claim]
    held: Values = field(default_factory=dict)

    @cached_property
    def routes(self) -> list[Route]:
        """Each claim's own step, in the claims' order; then the other ways that an author may have taken."""
        plan = self.truth.plan
        own = [Route(index, plan.makers.get(claim.key)) for index, claim in enumerate(self.claims)]
        others = []
        for operation in plan.operations:
            if not isinstance(operation, ComputeReplaced | Verify):
                continue
            key = operation.definition.key or ""
            if key not in self._places:
                continue
            # A law that only goes back from the figure's own consequences is no other way to it.
            if isinstance(operation, ComputeReplaced) or not self.rests_on(operation.definition.needs, key):
                others += [Route(index, operation) for index in self._places[key]]
        for index, maker in own:
            if isinstance(maker, Choose):
                others.append(Route(index, _picked_last(maker, self.claims[index].key)))
        return [*own, *others]

    def adopting(self, claim: Claim) -> "Replay":
        """The same claims on the plan that the case would have with this figure adopted."""
        case = structs.replace(self.truth.case, adopted={**self.truth.case.adopted, claim.key: single(claim.figure)})
        return replace(self, truth=Assessment.of(case))

    @cached_property
    def _places(self) -> Mapping[str, list[int]]:
        places: dict[str, list[int]] = {}
        for index, claim in enumerate(self.claims):
            places.setdefault(claim.key, []).append(index)
        return places

    def rests_on(self, keys: Iterable[str], key: str) -> bool:
        return key in keys or any(key in step.outputs for step in self.truth.plan.needed_for(keys))

    def figures_in(self, run: Run) -> Figures:
        return np.array([claim.figure_in(run.values.get(claim.key, NOTHING)) for claim in self.claims], dtype=float)

    def results(self, cases: Figures) -> Figures:
        """What each route gives, on the last axis, for each of many sets of figures."""
        rows = max(map(np.size, self.truth.run.values.values()))
        block = max(1, _CELLS_AT_ONCE // rows)
        return np.concatenate([self.run(cases[start : start + block])[1] for start in range(0, len(cases), block)])

    def run(self, figures: Figures) -> tuple[Run, Figures]:
        case, plan = self.truth.case, self.truth.plan
        run = execute(structs.replace(plan, operations=()), case.given, case.adopted, case.former)
        results = np.full((*figures.shape[:-1], len(self.routes)), np.nan)
        with np.errstate(all="ignore"):
            self._hand_over([key for key in self._places if key not in plan.makers], run, figures, results)
            for operation in plan.operations:
                if isinstance(operation, Choose):
                    self._pick(operation, run, figures, results)
                else:
                    self._hand_over(operation.outputs, run.perform([operation]), figures, results)
            for place in range(len(self.claims), len(self.routes)):
                results[..., place] = self._by_other_way(self.routes[place], run)
            run.stopped = {stop: run.truth(stop.condition) == 1 for stop in run.method.contents.stops if stop.condition}
        return run, results

    def _by_other_way(self, route: Route, run: Run) -> Array:
        claim, operation = self.claims[route.claim], route.operation
        assert operation
        if isinstance(operation, Choose):
            return claim.figure_in(run.trial({}).perform([operation])[claim.key])
        return claim.figure_in(run.records[operation].value)

    def _pick(self, operation: Choose, run: Run, figures: Figures, results: Figures) -> None:
        """A claimed choice stands, and the others are picked to go with it."""
        rest = operation
        for key in operation.outputs:
            if key in self._places:
                rest.perform(run)
            if key in self._places or key in self.held:
                self._hand_over([key], run, figures, results)
                rest = structs.replace(rest, keys=tuple(other for other in rest.keys if other != key))
        if rest.keys:
            rest.perform(run)

    def _hand_over(self, keys: Iterable[str], run: Run, figures: Figures, results: Figures) -> None:
        """Note what the steps gave, and put the author's figures in its place."""
        for key in keys:
            value = run.values.get(key, NO_WORD if run.method[key].options else NOTHING)
            for index in self._places.get(key, []):
                results[..., index] = self.claims[index].figure_in(value)
            if key in self.held:
                run.values[key] = value = self.held[key]
            if key in self._places:
                theirs = self._authors_value(key, run, figures)
                run.values[key] = where(is_absent(theirs), value, theirs)

    def _authors_value(self, key: str, run: Run, figures: Figures) -> Array:
        """In the form that a run holds it in, with nothing in the cells that are not claimed."""
        quantity, places = run.method[key], self._places[key]
        theirs: Array = figures[..., places[0]][()]
        if quantity.collection:
            rows = run[index_key(quantity.collection)].shape[-1]
            theirs = np.full((*figures.shape[:-1], rows), np.nan)
            theirs[..., [self.claims[index].row or 0 for index in places]] = figures[..., places]
        if quantity.options:
            words = np.array([*quantity.options, ""])
            theirs = words[np.nan_to_num(theirs, nan=-1).astype(int)]
        return theirs


def _picked_last(pick: Choose, key: str) -> Choose:
    """The pick of one key when all else is known: a spring for the load that the author worked out."""
    moved, inner = {key}, []
    for operation in pick.inner:
        if not moved.isdisjoint(operation.inputs):
            moved.update(operation.outputs)
            inner.append(operation)
    checks = tuple(check for check in pick.checks if not moved.isdisjoint(check.needs))
    return Choose(pick.pick, (key,), tuple(inner), checks)
