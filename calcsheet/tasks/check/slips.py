"""Looks for the usual slip that comes nearest to turning a step's right result into the claimed one."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

import numpy as np

from ...engine.operations.cells import cell, scalar
from ...engine.operations.isolate import Isolate
from ...engine.operations.records import AGREEMENT
from ...engine.operations.run import Operation
from ...language.arrays import NOTHING, ZERO, Array, Values
from ...language.tree import Call, Node, Over, keys_in, walk
from ...messages import Text
from ...messages.wording import checking
from ...model.quantity import index_key
from ...model.rules.base import Producer
from ...units import Unit, conversion
from .claims import Claim, Interval
from .confusions import are_named_alike, units_taken_for
from .replay import Replay
from .spread import Spread

Slip = tuple[Text, float]
"""Its wording, and the result that the step would then have."""

_UNEXPLAINED = 0.05
"""The share of a figure's error that its cause may leave. Any more, and chance would explain most slips."""
_AS_GOOD_AS_EXACT = 0.005
"""The author's own rounding moves a result by this share, so a nearer fit proves no more."""
_MOST_ROWS_TRIED = 200
_FACTORS = {
    "2π": math.tau,
    "g = 9.81": 9.81,
    "60": 60.0,
    "g = 981": 981.0,
    "(2π)²": math.tau**2,
    "60/2π": 60 / math.tau,
    "π": math.pi,
}
_ROOTS = {"√g = √9.81": 9.81**0.5, "√g = √981": 981**0.5}


def likely_cause(replay: Replay, spread: Spread) -> Text | None:
    step = _Step(replay, spread, replay.claims[spread.route.claim])
    if step.claim.reading is None or math.isnan(spread.centre):
        return None
    slips = chain(step.factors(), step.own_units(), step.left_out(), step.other_quantities(), step.input_units())
    # Of those that are equally near, the first wins.
    fitting = [(text, value) for text, value in slips if step.is_explained_by(value)]
    return min(fitting, key=lambda slip: step.distance_to(slip[1]))[0] if fitting else None


def _with_symbols(wording: Text, /, **values: object) -> Text:
    """Its `$key$` stays markup, for a sheet to print as a symbol."""
    return replace(wording.filled(**values), literal=False)


def _label(unit: Unit) -> Text:
    return Text(unit.label("ru"), unit.label("en"))


@dataclass(frozen=True)
class _Step:
    """The step that should have given a wrong figure, with a method for each kind of slip."""

    replay: Replay
    spread: Spread
    claim: Claim

    def is_explained_by(self, value: float) -> bool:
        # A figure of one digit would fit too much.
        if not abs(value - self.claim.figure) <= _UNEXPLAINED * abs(self.claim.figure):
            return False
        centre, values = self.spread.centre, self.spread.values
        # The rounding of the step's inputs blurs the slipped result as it blurs the right one.
        share = min((values[-1] - values[0]) / 2 / abs(centre), AGREEMENT) if centre else 0
        gap = self.claim.interval.gap_to(Interval(1 - share, 1 + share).times(value))
        return gap <= min(AGREEMENT, _UNEXPLAINED * self.claim.interval.gap_to(Interval(centre, centre)))

    def distance_to(self, value: float) -> float:
        """How far a slip's result lies outside what the figure's digits stand for."""
        return round(max(self.claim.interval.gap_to(Interval(value, value)), _AS_GOOD_AS_EXACT), 3)

    def factors(self) -> Iterator[Slip]:
        yield checking.REVERSED_SIGN, -self.spread.centre
        if self.claim.quantity.unit.is_decibel:
            yield checking.HALF_THE_LEVEL, self.spread.centre / 2
        factors = _FACTORS
        if any(isinstance(part, Call) and part.name == "sqrt" for part in self._parts):
            factors = _ROOTS | _FACTORS
        tens = list(self._power_of_ten())
        # Centimetres for millimetres say more than a bare factor of 10.
        yield from (slip for slip in self.own_units() if tens and math.isclose(slip[1], tens[0][1]))
        # A factor of g may pass for a power of ten, and is the likelier where the formula holds g.
        if "g" in self._inputs:
            yield from self._times({name: factor for name, factor in factors.items() if name.startswith("g")})
        yield from tens
        yield from self._times(factors)

    def _power_of_ten(self) -> Iterator[Slip]:
        centre = self.spread.centre
        ratio = self.claim.figure / centre if centre else 0
        power = round(math.log10(ratio)) if 0 < ratio < math.inf else 0
        if 0 < abs(power) < 300:
            tens = f"{10 ** abs(power)}" if abs(power) < 7 else f"10^{abs(power)}"
            wording = checking.TENS_TOO_LARGE if power > 0 else checking.TENS_TOO_SMALL
            yield wording.filled(tens=tens), centre * 10.0**power

    def _times(self, factors: Mapping[str, float]) -> Iterator[Slip]:
        for name, factor in factors.items():
            yield checking.FACTOR_TOO_LARGE.filled(factor=Text.figure(name)), self.spread.centre * factor
            yield checking.FACTOR_TOO_SMALL.filled(factor=Text.figure(name)), self.spread.centre / factor

    def own_units(self) -> Iterator[Slip]:
        for unit, factor in units_taken_for(self.claim.amount().unit):
            yield checking.RESULT_IN_OTHER_UNIT.filled(unit=_label(unit)), self.spread.centre * factor

    def input_units(self) -> Iterator[Slip]:
        for key, own in self._inputs.items():
            for unit, factor in units_taken_for(own):
                text = _with_symbols(checking.INPUT_IN_OTHER_UNIT, key=key, unit=_label(unit), own=_label(own))
                yield text, self._putting(key, self.spread.run[key] * factor)

    def other_quantities(self) -> Iterator[Slip]:
        for key in (*self._inputs, self.claim.key):
            for other, value in self._named_like(key):
                if key == self.claim.key:
                    text = _with_symbols(checking.VALUE_OF_ANOTHER, other=other)
                    result = float(self.claim.figure_in(value))
                else:
                    text = _with_symbols(checking.ANOTHER_PUT_IN, key=key, other=other)
                    result = self._putting(key, value)
                # What was worked out from the figure itself cannot have gone into it.
                if self.is_explained_by(result) and not self.replay.rests_on([other], self.claim.key):
                    yield text, result

    def _named_like(self, key: str) -> Iterator[tuple[str, Array]]:
        """The keys that may be taken for this one, each with its value in this one's unit."""
        run = self.spread.run
        for other, value in run.values.items():
            if other in (key, self.claim.key) or other not in run.method.scope.quantities:
                continue
            found = conversion(run.method[other].unit, run.method[key].unit)
            if found and are_named_alike(run.method[key], run.method[other]):
                yield other, value * found.factor

    def left_out(self) -> Iterator[Slip]:
        """A quantity that may be zero, or a row of a sum."""
        run = self.spread.run
        for key in self._inputs:
            if run.method[key].range.holds(ZERO):
                yield _with_symbols(checking.TAKEN_AS_ZERO, key=key), self._result_with({key: run[key] * 0})
        summed = [key for part in self._parts if isinstance(part, Over) for key in keys_in(part)]
        for collection in dict.fromkeys(run.method[key].collection for key in summed):
            if collection and collection != self.claim.quantity.collection:
                yield from self._row_left_out(collection)

    def _row_left_out(self, collection: str) -> Iterator[Slip]:
        run = self.spread.run
        count = len(run[index_key(collection)])
        if not 1 < count <= _MOST_ROWS_TRIED:
            return
        all_columns = run.method.scope.columns & run.values.keys()
        columns = [key for key in all_columns if run.method[key].collection == collection]
        names = self.replay.truth.case.names.get(collection) or [""] * count
        for row, name in enumerate(names):
            wording = checking.NAMED_ROW_LEFT_OUT if name else checking.ROW_LEFT_OUT
            without_it = {key: np.delete(run[key], row) for key in columns}
            yield wording.filled(name=name, number=row + 1), self._result_with(without_it)

    @cached_property
    def _producer(self) -> Producer | None:
        operation = self.spread.route.operation
        if isinstance(operation, Isolate):
            return operation.producer
        if operation is None or operation.computes is None:
            return None
        return operation.computes.branches[self._taken_by(operation)]

    def _taken_by(self, operation: Operation) -> int:
        """The branch or the rearranged form that gave its value."""
        return int(cell(self.spread.run.records[operation].taken, self.claim.row))

    @cached_property
    def _parts(self) -> list[Node]:
        """Of its equation, if it has one."""
        if self._producer is None or self._producer.equation is None:
            return []
        return [part for tree in self._producer.equation.trees for part in walk(tree)]

    @cached_property
    def _feeders(self) -> list[Operation]:
        """The unclaimed formulas that feed it directly, in which the slip may lie as well."""
        if self._producer is None or not self._parts:
            return []
        unclaimed = set(self._producer.inputs) - {claim.key for claim in self.replay.claims}
        feeders = []
        for operation in self.replay.truth.plan.operations:
            definition = operation.computes
            if definition and definition.key in unclaimed and definition.is_law and not definition.collection:
                feeders.append(operation)
        return feeders

    @cached_property
    def _inputs(self) -> Mapping[str, Unit]:
        """The numbers that it and its feeders take, with the unit in which each is first taken."""
        run = self.spread.run
        producers = [self._producer] if self._producer else []
        producers += [feeder.definitions[0].branches[self._taken_by(feeder)] for feeder in self._feeders]
        inputs: dict[str, Unit] = {}
        for producer in producers:
            units = producer.equation.units if producer.equation else {}
            for key, unit in units.items():
                if key != self.claim.key and key in run.values and not run.method[key].options:
                    inputs.setdefault(key, unit)
        return inputs

    def _putting(self, key: str, value: Array) -> float:
        """Nothing where the term has merely dwindled away, for then any small value would do as well."""
        result = self._result_with({key: value})
        if self.is_explained_by(result) and self.is_explained_by(self._result_with({key: value * 1.5})):
            return math.nan
        return result

    def _result_with(self, changed: Values) -> float:
        operation = self.spread.route.operation
        feeders = [feeder for feeder in self._feeders if feeder.outputs[0] not in changed]
        values = self.spread.run.trial(changed).perform(feeders).values
        if isinstance(operation, Isolate):
            result = operation.solutions[self._taken_by(operation)](values)
        else:
            result = self._producer.evaluate(values) if self._producer else NOTHING
        found = scalar(result, self.claim.row)
        return found if isinstance(found, float) else math.nan
