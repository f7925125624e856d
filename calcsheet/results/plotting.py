"""Reads the numbers of a drawing off a trace, and chooses the points at which the engine works its curves."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

import numpy as np

from ..language.arrays import TRUE, Array, Evaluator, compare, single
from ..language.evaluate import given_key
from ..language.parse import parse_expression
from ..language.tree import Num
from ..messages import DeclarationError
from ..messages.wording import declarations as wording
from ..model.drawings import Drawing, Plot, Response, RunUp
from ..model.rules.base import Producer
from ..model.scope import Scope
from .trace import Curves, Trace

_SAMPLES = 400
_MARGIN = 2.5
"""A response is drawn this many times beyond the resonance and the working point."""
_PAST_WORKING_SPEED = 1.2
_AROUND_A_PEAK = (0.97, 0.985, 0.995, 0.9999, 1.005, 1.015, 1.03)


def is_outside(value: float, low: float, high: float) -> bool:
    """As a check judges it. NaN is no bound."""
    return bool(compare(single(value), "<", single(low)) == 1 or compare(single(value), ">", single(high)) == 1)


@lru_cache(maxsize=1024)
def _in_metres(scope: Scope, expression: str) -> Evaluator:
    equation = scope.equation(Num("1", "m"), parse_expression(expression), "si")
    return equation.compile(equation.right)


@lru_cache(maxsize=1024)
def _in_unit_of(scope: Scope, expression: str, key: str) -> Evaluator:
    return scope.reader(expression, like=key)


class Plotter:
    """Arrays have an entry for each row, or just one. NaN stands for a value that the sheet lacks."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        self.scope = trace.method.scope

    def has(self, key: str) -> bool:
        """With keys to find, a value that no step takes is no part of the sheet."""
        value = self.trace.values.get(key and self.scope[key].key)
        return value is not None and (value.used or not self.trace.case.find)

    def can_draw(self, drawing: Drawing) -> bool:
        inputs = self._law(drawing.plot).inputs if isinstance(drawing, Response) else ()
        return all(map(self.has, (*drawing.needs, *inputs)))

    @np.errstate(all="ignore")
    def metres(self, expression: str) -> Array:
        return np.atleast_1d(_in_metres(self.scope, expression)(self.values))

    @np.errstate(all="ignore")
    def numbers(self, expression: str, like: str = "") -> Array:
        """In the unit of the key `like`, which may be left out if the expression is itself a key."""
        return np.atleast_1d(_in_unit_of(self.scope, expression, like or expression)(self.values))

    @np.errstate(all="ignore")
    def holds(self, condition: str) -> Array:
        return np.atleast_1d(self.scope.condition(condition).truth(self.values) == 1 if condition else True)

    def curve(self, response: Response) -> tuple[Array, Curves]:
        """Return the points of x, which span the resonance and the working point, and the engine's curve over them."""
        working, resonance = (self.numbers(key, response.x)[0] for key in (response.x, response.resonance))
        x = np.geomspace(min(working, resonance) / _MARGIN, max(working, resonance) * _MARGIN, _SAMPLES)
        return self._over(response.plot, [*x, working, resonance * (1 - 1e-7), resonance * (1 + 1e-7)])

    def run_up(self, drawing: RunUp) -> tuple[Array, Curves]:
        """Return the speeds from rest to past the working one, and the engine's curves over them."""
        working, resonances = self.numbers(drawing.speed)[0], self.numbers(drawing.resonances, drawing.speed)
        last = _PAST_WORKING_SPEED * max(working, resonances.max())
        near_peaks = np.outer(resonances, _AROUND_A_PEAK).ravel()
        return self._over(drawing.plot, [*np.linspace(0, last, _SAMPLES)[1:], working, *near_peaks])

    def _over(self, plot: Plot, points: Sequence[float]) -> tuple[Array, Curves]:
        assert self.trace.curves
        x = np.sort(points)
        return x, self.trace.curves(plot, x)

    def _law(self, plot: Plot) -> Producer:
        for definition in self.trace.method.contents.definitions:
            for branch in filter(plot.is_drawn_by, definition.branches):
                return branch
        raise DeclarationError(wording.NO_SUCH_LAW(formula=plot.formula, x=plot.x, y=plot.results[0]))

    @cached_property
    def values(self) -> dict[str, Array]:
        """The sheet's values, as the rules take them."""
        stated = [*self.trace.case.given, *self.trace.case.adopted]
        collections = [key.partition(".")[0] for key in stated]
        values: dict[str, Array] = {given_key(key): TRUE for key in (*stated, *collections)}
        return values | {key: value.as_array() for key, value in self.trace.values.items() if self.has(key)}
