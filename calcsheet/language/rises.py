"""Exact algebra for one question: how much does a term rise when the zero of the temperature scale moves?

`t_2 - t_1` does not rise, and `(t_1 + t_2)/2` rises as a temperature does. So does `(m_1*t_1 + m_2*t_2)/(m_1 + m_2)`,
but to see that, its rise (m_1 + m_2)/(m_1 + m_2) must be multiplied out. A `Ratio` holds a term in that form.
"""

import math
from collections import Counter
from collections.abc import Mapping
from functools import reduce
from typing import NamedTuple

from .evaluate import constant_value
from .tree import Add, Div, Mul, Neg, Node, Num, Over, Pow, Sym, keys_in

_Polynomial = Mapping[frozenset[tuple[Node, int]], float]
"""The coefficient of each product of powers."""

_UNITY: _Polynomial = {frozenset(): 1.0}
_MOST_PRODUCTS = 5000
_NOISE = 1e-9


class TooLongError(Exception):
    """Multiplying out would take too long."""


class Ratio(NamedTuple):
    """One polynomial over another. Whatever is not a sum, a product or a quotient counts as a variable."""

    top: _Polynomial
    bottom: _Polynomial = _UNITY

    def plus(self, other: "Ratio") -> "Ratio":
        if self.bottom == other.bottom:
            return Ratio(_sum(self.top, other.top), self.bottom)
        top = _sum(_product(self.top, other.bottom), _product(other.top, self.bottom))
        return Ratio(top, _product(self.bottom, other.bottom))

    def minus(self, other: "Ratio") -> "Ratio":
        return self.plus(other.times(constant(-1)))

    def times(self, other: "Ratio") -> "Ratio":
        return Ratio(_product(self.top, other.top), _product(self.bottom, other.bottom))

    def over(self, other: "Ratio") -> "Ratio":
        return self.times(Ratio(other.bottom, other.top))

    @property
    def is_zero(self) -> bool:
        return not self.top

    @property
    def is_constant(self) -> bool:
        if self.top.keys() != self.bottom.keys() or self.is_zero:
            return self.is_zero
        first, *others = (self.top[powers] / self.bottom[powers] for powers in self.top)
        return all(math.isclose(other, first, rel_tol=_NOISE) for other in others)


def constant(value: float) -> Ratio:
    return Ratio({frozenset(): value} if value else {})


def variable(node: Node) -> Ratio:
    return Ratio({frozenset({(node, 1)}): 1.0})


ROW_COUNT = variable(Sym("the number of rows"))


def ratio_of(node: Node) -> Ratio:
    """Multiply a term out. A sum over rows counts as the number of rows times one of them."""
    match node:
        case Neg(operand):
            return constant(-1).times(ratio_of(operand))
        case Add(terms):
            return reduce(Ratio.plus, map(ratio_of, terms))
        case Mul(factors):
            return reduce(Ratio.times, map(ratio_of, factors))
        case Div(top, bottom):
            return ratio_of(top).over(ratio_of(bottom))
        case Pow(base, Num("2" | "3" | "4" as power)):
            return reduce(Ratio.times, [ratio_of(base)] * int(power))
        case Over("sum", body):
            return ROW_COUNT.times(ratio_of(body))
        case Over("count"):
            return ROW_COUNT
    value = math.nan if keys_in(node) else constant_value(node)
    return constant(value) if math.isfinite(value) else variable(node)


def _sum(first: _Polynomial, second: _Polynomial) -> _Polynomial:
    total = dict(first)
    for powers, coefficient in second.items():
        total[powers] = total.get(powers, 0) + coefficient
        if abs(total[powers]) <= _NOISE * abs(coefficient):
            del total[powers]
    return total


def _product(first: _Polynomial, second: _Polynomial) -> _Polynomial:
    if len(first) * len(second) > _MOST_PRODUCTS:
        raise TooLongError
    total: _Polynomial = {}
    for powers, coefficient in first.items():
        row = {
            frozenset((Counter(dict(powers)) + Counter(dict(other))).items()): coefficient * its
            for other, its in second.items()
        }
        total = _sum(total, row)
    return total
