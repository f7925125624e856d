"""The numbers behind matrices, tabulated sums and the solutions of systems, as a sheet prints them.

A trace holds only what a system gives. The rest is worked again for its one case, when a sheet is laid out.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..language import linear_algebra
from ..language.arrays import Array, Values
from ..language.evaluate import compile_tree
from ..language.tree import Div, Neg, Node, Num, Over, Sym, keys_in, substituted, walk
from ..model.matrices import Measured
from ..model.rules.eigenproblem import BoundEigenproblem
from ..model.scope import Bound
from ..units import Unit
from .digits import USUAL_DIGITS, rounded
from .line import Line
from .source_lines import SourceSubstitution
from .trace import Trace
from .writing_out import Writer

_DIGITS = USUAL_DIGITS + 1
"""What is worked from these figures must come right to the usual digits."""
_CARRIED_DIGITS = 7
_LEAST_SHARE = 1e-12


class Figures(NamedTuple):
    """Numbers with a power of ten taken out of them all."""

    numbers: list[Num]
    exponent: int


def figures(values: Sequence[float] | Array) -> Figures:
    greatest = float(np.max(np.abs(values), initial=0))
    exponent = 0
    if greatest >= 1e6:
        exponent = 3 * (int(math.log10(greatest)) // 3 - 1)
    elif 0 < greatest < 1e-2:
        exponent = 3 * math.floor(math.log10(greatest) / 3)
    scaled = [float(value) / 10.0**exponent for value in values]
    whole = 10 ** (_DIGITS - 1)
    return Figures([Num(f"{each:.0f}") if abs(each) >= whole else rounded(each, _DIGITS) for each in scaled], exponent)


class Terms(NamedTuple):
    """The last of its figures is their sum."""

    figures: Figures
    unit: Unit


def is_sum(node: Node) -> bool:
    """Whether it is one sum over all the rows, with or without a minus."""
    inside = node.operand if isinstance(node, Neg) else node
    return isinstance(inside, Over) and inside.name == "sum" and inside.where is None


def sums_in(node: Node) -> list[Node]:
    return [part for part in walk(node) if isinstance(part, Over) and is_sum(part)]


@np.errstate(all="ignore")
def terms_of(trace: Trace, values: Values, bound: Bound, node: Node) -> Terms:
    (over,) = [part for part in sums_in(node)[:1] if isinstance(part, Over)]
    terms = compile_tree(over.body, bound.scope.columns, bound.factors, rows=True)(values)
    signed = -terms if isinstance(node, Neg) else terms
    return Terms(
        figures([*signed, float(bound.compile(node)(values))]),
        SourceSubstitution(Writer(trace, bound), None).unit_of(node),
    )


@np.errstate(all="ignore")
def entry_line(trace: Trace, values: Values, entry: Measured) -> Line:
    """With each sum as its total, since a table shows its terms."""
    bound = entry.equation

    def with_totals(node: Node) -> Node:
        if isinstance(node, Over):
            return rounded(float(bound.compile(node)(values)), _CARRIED_DIGITS)
        return node.rebuilt(with_totals)

    value = float(bound.compile(entry.tree)(values))
    line = SourceSubstitution(Writer(trace, bound), None).line(with_totals(entry.tree), value, entry.working_unit, 0)
    return Line(entry.tree, line.numbers, line.result)


class Mode(NamedTuple):
    """A root's shape, and the arithmetic by which the printed shape gives the rule's value."""

    shape: list[Num]
    arithmetic: Node


@np.errstate(all="ignore")
def modes_of(problem: BoundEigenproblem, values: Values) -> list[Mode]:
    """Ascending. Each shape is scaled so that its greatest component is 1."""
    operands = problem.operands(values)
    left, right = problem.left.assembled(operands), problem.right.assembled(operands)
    _, shapes = linear_algebra.modes(left, right)
    formula = problem.value
    numbers = {
        key: rounded(float(formula.equation.compile(Sym(key))(values)), _CARRIED_DIGITS)
        for key in keys_in(formula.tree)
        if key != problem.root.key
    }
    modes = []
    for exact in shapes.T:
        significant = np.where(np.square(exact) * np.diagonal(right) < _LEAST_SHARE, 0, exact)
        shape = [rounded(float(each)) for each in significant / significant[np.argmax(abs(significant))]]
        printed = np.array([number.value for number in shape])
        top, bottom = (rounded(float(printed @ matrix @ printed), _DIGITS + 1) for matrix in (left, right))
        modes.append(Mode(shape, substituted(formula.tree, {**numbers, problem.root.key: Div(top, bottom)})))
    return modes
