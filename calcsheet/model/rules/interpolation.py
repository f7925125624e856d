"""The rule that reads between a table's rows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...language.arrays import NOTHING, TOLERANCE, Array, Values, where
from ...language.evaluate import compile_tree
from ...language.tree import Add, Div, Mul, Neg, Node, Num, Sym
from ...messages import DeclarationError, Text
from ...messages.wording import declarations as wording
from ..scope import Scope
from ..table import Table
from .base import Producer, Rule


@dataclass(frozen=True, eq=False)
class Interpolation(Rule):
    """`key` from `argument`, linear between the table's rows and never beyond. The columns bear their names."""

    table: Table
    key: str
    argument: str

    @property
    def tables(self) -> Sequence[Table]:
        return (self.table,)

    @property
    def manner(self) -> Text:
        return Text(", линейной интерполяцией", ", by linear interpolation")

    def bind(self, scope: Scope) -> list[Producer]:
        x, y = (self.table.column(key.rpartition(".")[2], scope[key].unit) for key in (self.argument, self.key))
        if not (np.diff(x) > 0).all():
            raise DeclarationError(wording.UNSORTED_TABLE(table=self.table.id, name=self.argument))
        read = compile_tree(Sym(self.argument), scope.columns, rows=scope[self.key].collection is not None)
        low, high = x[0] - TOLERANCE * abs(x[0]), x[-1] + TOLERANCE * abs(x[-1])

        def evaluate(values: Values) -> Array:
            at = read(values)
            return where((at >= low) & (at <= high), np.interp(at, x, y), NOTHING)

        def arithmetic(inputs: Mapping[str, float]) -> Node | None:
            at = inputs[self.argument]
            if np.isclose(x, at, rtol=TOLERANCE, atol=0).any():
                return None
            after = int(np.searchsorted(x, at))
            x_1, x_2, y_1, y_2 = (Num(f"{cell:.9g}") for cell in (x[after - 1], x[after], y[after - 1], y[after]))
            share = Div(Add((Sym(self.argument), Neg(x_1))), Add((x_2, Neg(x_1))))
            return Add((y_1, Mul((Add((y_2, Neg(y_1))), share))))

        reach = wording.TABLE_COVERS(low=x[0], high=Text.joined([x[-1], scope[self.argument].unit.worded]))
        return [Producer(self, self.key, (self.argument,), evaluate, arithmetic=arithmetic, reach=reach)]
