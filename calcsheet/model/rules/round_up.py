"""The rule that rounds up to a size that can be had."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...language.arrays import TOLERANCE, Array, Values
from ...language.tree import Call, Node, Sym
from ...messages import Text
from ...messages.wording import declarations as wording
from ..scope import Equation, Scope
from ..table import Table
from .base import Form, Producer, Rule


@dataclass(frozen=True, eq=False)
class RoundUp(Rule):
    """`key` is `argument` rounded up: to the series in a table's first column, or without one to a whole number."""

    key: str
    argument: str
    table: Table | None = None

    @property
    def tables(self) -> Sequence[Table]:
        return () if self.table is None else (self.table,)

    @property
    def form(self) -> Form:
        return "value"

    @property
    def manner(self) -> Text:
        if self.table is None:
            return Text("; округляем {} вверх до целого", ", with {} rounded up to a whole number")
        return Text("; округляем {} вверх по ряду", ", with {} rounded up to the series")

    def bound_to(self, scope: Scope) -> Equation:
        """`key = ceil(argument)`. With a table, it only brings the argument into the key's unit."""
        value: Node = Call("ceil", (Sym(self.argument),)) if self.table is None else Sym(self.argument)
        return scope.equation(Sym(self.key), value, {self.argument: scope[self.key].unit_text})

    def bind(self, scope: Scope) -> list[Producer]:
        quantity, equation = scope[self.key], self.bound_to(scope)
        read = equation.compile(equation.right)
        if self.table is None:
            return [Producer(self, self.key, (self.argument,), read, continuity="rounded")]
        series = self.table.first_column(quantity.unit)
        series_or_nothing = np.append(series, np.nan)

        def evaluate(values: Values) -> Array:
            return series_or_nothing[np.searchsorted(series, read(values) * (1 - TOLERANCE))]

        reach = wording.SERIES_ENDS(last=Text.joined([series[-1], quantity.unit.worded]))
        return [Producer(self, self.key, (self.argument,), evaluate, continuity="rounded", reach=reach)]
