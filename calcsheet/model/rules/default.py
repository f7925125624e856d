"""The rule that fills in a usual value."""

from dataclasses import dataclass

from ...language.arrays import Array, Values, single
from ...language.parse import parse_expression
from ...language.tree import Node, Num, Sym, Word, keys_in
from ..scope import Scope
from .base import Form, Origin, Producer, Rule


@dataclass(frozen=True, eq=False)
class Default(Rule):
    """Gives `key` a value where the case gives none: a constant such as `980[cm/s**2]`, an option, or another key."""

    key: str
    value: str

    @property
    def origin(self) -> Origin:
        return "default"

    @property
    def form(self) -> Form:
        return "default"

    def bind(self, scope: Scope) -> list[Producer]:
        quantity = scope[self.key]
        value: Node = Word(self.value) if quantity.options else parse_expression(self.value)
        equation = scope.equation(Sym(self.key), value, "auto")
        solution = equation.solution(self.key, equation.right)
        if not isinstance(value, Num) or quantity.collection:
            return [Producer(self, self.key, keys_in(value), solution, equation=equation)]
        # Without the noise that converting its unit leaves in the last digit.
        number = single(float(f"{solution({}):.14g}"))

        def constant(_: Values) -> Array:
            return number

        return [Producer(self, self.key, (), constant, equation=equation)]
