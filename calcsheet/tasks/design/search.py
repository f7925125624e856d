"""Runs all the combinations at once, through one plan, and ranks those that no binding check stops."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from msgspec import structs

from ...case import Case, load_case
from ...engine.diagnosis.doubts import where_warned
from ...engine.operations.cells import magnitude
from ...engine.operations.choose import shortfall
from ...engine.operations.records import Judgement
from ...engine.operations.run import Run
from ...engine.planning.plan import Plan
from ...engine.planning.planner import plan_for
from ...engine.running.execute import execute
from ...engine.tracing import trace_of
from ...language.arrays import Array
from ...language.parse import parse_expression
from ...model import Design, Text
from ...model.checks import BoundCheck
from ...results.doubts import RaisedDoubt
from ...results.summary import doubts_with_values
from ...results.trace import Scalar, Trace, Verdict

Settings = Mapping[str, Scalar]
"""A combination as `--set` takes it."""

_UNUSABLE = 1e9
"""Added to the score of a combination that cannot even be worked, so that any other is nearer."""
_NOISE = 1e-9


class Option(NamedTuple):
    """One combination that fails no binding check. `place` is its index in the arrays of the search."""

    place: int
    settings: Settings
    verdict: Verdict
    utilisations: Mapping[str, float | None]
    """Of each binding check that was made."""
    advice: tuple[str, ...]
    """The advisory checks that it misses."""
    doubts: tuple[RaisedDoubt, ...] = ()
    """Their messages may quote the figures of another option with the same doubts."""

    @property
    def open_doubts(self) -> list[str]:
        return [doubt.id for doubt in self.doubts if doubt.answer is None]


@dataclass
class Search:
    case: Case
    design: Design
    candidates: Mapping[str, Array]

    @cached_property
    def count(self) -> int:
        return len(next(iter(self.candidates.values())))

    @property
    def tried(self) -> int:
        return self.count

    @property
    def passing(self) -> int:
        return len(self.options)

    @property
    def caveats(self) -> list[Text]:
        """About the search itself."""
        return []

    @cached_property
    def plan(self) -> Plan:
        shape = self.case.shape
        return plan_for(structs.replace(shape, given=shape.given.union(self.candidates) - shape.gapped))

    @cached_property
    def run(self) -> Run:
        return execute(self.plan, {**self.case.given, **self.candidates}, self.case.adopted)

    @property
    def needless(self) -> Text | None:
        """Why there is nothing to design, if the method stops before it comes to the choices."""
        for stop, reached in self.run.stopped.items():
            if reached.all():
                return stop.item.text
        return None

    @cached_property
    def options(self) -> list[Option]:
        """Best first."""
        passing = np.flatnonzero(self.scores == 0)
        if self.needless or not passing.size:
            return []
        # The last rank counts the most.
        ranks = [self.costs()]
        ranks += [self._advice_missed[name] for name in reversed(self.design.prefer) if name in self._advice_missed]
        ranks.append(self.is_doubted)
        places = passing[np.lexsort([rank[passing] for rank in ranks])].tolist()
        # Of the combinations with the same checks and doubts, only the first is worked as `run` would.
        judged: dict[bytes, tuple[Verdict, tuple[RaisedDoubt, ...]]] = {}
        patterns, options = self._patterns(), []
        for place in places:
            pattern = patterns[place].tobytes()
            if pattern not in judged:
                trace = self.trace(place)
                judged[pattern] = trace.verdict, tuple(doubts_with_values(trace))
            options.append(self._option(place, *judged[pattern]))
        return options

    @cached_property
    def _doubted(self) -> Mapping[str, Array]:
        """For each doubt that the numbers may raise, the combinations in which they do."""
        masks: dict[str, Array] = {}
        with np.errstate(all="ignore"):
            for warning, mask in where_warned(self.plan, self.run):
                if warning.is_doubt:
                    masks[warning.id] = np.broadcast_to(mask, self.count) | masks.get(warning.id, False)
        return masks

    @property
    def is_doubted(self) -> Array:
        """The combinations that have an open doubt."""
        masks = [mask for name, mask in self._doubted.items() if name not in self.case.answers]
        return np.asarray(np.any([np.zeros(self.count, dtype=bool), *masks], axis=0))

    @property
    def nearest(self) -> int:
        return int(self.scores.argmin())

    def settings(self, place: int) -> Settings:
        method = self.case.method
        return {key: _as_typed(values[place], method[key].unit.text) for key, values in self.candidates.items()}

    def trace(self, place: int) -> Trace:
        """One combination, worked as `run` would. Raises CalcsheetError where the case itself cannot be worked."""
        return trace_of(load_case(self.case.data, self.settings(place), folder=self.case.folder))

    def value(self, key: str, place: int) -> Scalar | tuple[Scalar | None, ...] | None:
        """What one combination gives for a key."""
        value = self.run[key]
        axes_of_one_case = 1 if self.case.method[key].collection else 0
        return magnitude(value[place] if np.ndim(value) > axes_of_one_case else value)

    def tightest(self, option: Option) -> tuple[str, float] | None:
        """The check with the least margin, and that margin."""
        shares = {name: share for name, share in option.utilisations.items() if share is not None}
        if not shares:
            return None
        # A check that no choice changes, such as a distance left at its limit, would hide the ones that differ.
        name = max(shares, key=lambda name: (name in self._varying, shares[name]))
        return name, max(1 - shares[name], 0)

    def score(self, run: Run) -> Array:
        """0 for a combination that passes, and more the further it is from that."""
        with np.errstate(all="ignore"):
            score = shortfall(run, self._binding)
        for fault in run.faults:
            over_rows = fault.producer and fault.producer.collection
            mask = fault.mask.any(axis=-1) if over_rows else fault.mask
            score = score + mask * (1.0 if fault.fails_design else _UNUSABLE)
        return score

    @cached_property
    def scores(self) -> Array:
        return np.broadcast_to(self.score(self.run), self.count)

    @cached_property
    def _binding(self) -> list[BoundCheck]:
        return [bound for bound in self.plan.checks if not bound.check.advisory]

    @cached_property
    def _judgements(self) -> Mapping[BoundCheck, Judgement]:
        """Of every check, with an entry for each combination."""
        judgements = {}
        with np.errstate(all="ignore"):
            for bound in self.case.method.contents.checks:
                judgements[bound] = Judgement(*(np.broadcast_to(part, self.count) for part in self.run.judge(bound)))
        return judgements

    @cached_property
    def _varying(self) -> set[str]:
        """The binding checks that the choices bear on."""
        varying = set()
        for bound in self._binding:
            shares = self._judgements[bound].utilisation
            if np.fmax.reduce(shares) - np.fmin.reduce(shares) > _NOISE:
                varying.add(bound.check.id)
        return varying

    @cached_property
    def _advice_missed(self) -> Mapping[str, Array]:
        missed: dict[str, Array] = {}
        for bound in self.plan.checks:
            if bound.check.advisory:
                in_other_variants = missed.get(bound.check.id, np.zeros(self.count, dtype=bool))
                missed[bound.check.id] = in_other_variants | self._judgements[bound].fails
        return missed

    def costs(self) -> Array:
        # Only a condition can be bound by itself, so the cost is put into one.
        bound = self.case.method.scope.condition(f"({self.design.cost}) > 0", "si")
        with np.errstate(all="ignore"):
            costs = bound.compile(parse_expression(self.design.cost))(self.run.values)
        return np.broadcast_to(costs, self.count)

    def _patterns(self) -> Array:
        """Return a row for each combination: which stops it reaches, its doubts, and which checks are not made."""
        signs = [np.broadcast_to(reached, self.count) for reached in self.run.stopped.values()]
        signs += self._doubted.values()
        for bound, judgement in self._judgements.items():
            if not bound.check.advisory:
                signs += [judgement.applies == 0, np.isnan(judgement.applies * judgement.truth)]
        return np.array(signs, dtype=bool).reshape(len(signs), self.count).T

    def _option(self, place: int, verdict: Verdict, doubts: tuple[RaisedDoubt, ...]) -> Option:
        utilisations = {}
        for bound in self._binding:
            applies, truth, share = (part[place] for part in self._judgements[bound])
            if applies == 1 and truth == 1:
                utilisations[bound.check.id] = None if np.isnan(share) else float(share)
        advice = tuple(name for name, missed in self._advice_missed.items() if missed[place])
        return Option(place, self.settings(place), verdict, utilisations, advice, doubts)


def _as_typed(value: Scalar, unit: str) -> Scalar:
    if isinstance(value, str):
        return str(value)
    number = int(value) if value == round(value) else float(value)
    return f"{number} {unit}" if unit else number
