"""Tells whether a formula depends on where the scale of temperature starts.

`t_2 - t_1` and `(t_1 + t_2)/2` hold on any scale, and a gas law on the absolute one alone. The formula is tried on
sample numbers, before and after all its temperatures are raised alike, so that any way of writing it is understood.
"""

from collections.abc import Collection, Iterator
from itertools import pairwise

import numpy as np

from ..units import parse_unit
from .evaluate import Array, compile_tree
from .tree import Add, Call, Compare, Cond, Div, Mul, Node, Num, Over, Sym, Word, keys_in, walk

_SAMPLES = 64
_RISE = 0.37
_POINT_MARK = "°"
_ROW_COUNT = Sym("the number of rows")


def scale_constants(tree: Node) -> list[Num]:
    """Such as `20[°C]`."""
    return [part for part in walk(tree) if isinstance(part, Num) and parse_unit(part.unit).offset]


def holds_on_any_scale(tree: Node, points: Collection[str]) -> bool:
    """`points` are the keys that are temperatures, as against differences. Constants in °C or °F are too."""
    return all(np.allclose(left, right, rtol=1e-6, atol=0) for left, right in _rises(tree, points))


def miscounts_the_zero(tree: Node, points: Collection[str]) -> bool:
    """Whether its sides hold the scale's zero a different number of times, as those of `t = t_1 + t_2` do."""
    for left, right in _rises(tree, points):
        gap = left - right
        if not np.allclose(left, right, rtol=1e-6, atol=0) and np.allclose(gap, gap[0], rtol=1e-6, atol=0):
            return True
    return False


def _rises(tree: Node, points: Collection[str]) -> Iterator[tuple[Array, Array]]:
    """For each two sides that are compared, how much each rises in every sample."""
    for compared in map(_compared, walk(tree)):
        for sides in pairwise(map(_for_samples, compared)):
            random = np.random.default_rng(0)
            before = {key: random.uniform(1, 2, _SAMPLES) for key in keys_in(*sides)}
            after = dict(before)
            for key in before:
                if key in points or key.startswith(_POINT_MARK):
                    after[key] = before[key] + _RISE
            left, right = (_rise(side, before, after) for side in sides)
            usable = np.isfinite(left) & np.isfinite(right)
            # A formula that no sample suits is taken to need the absolute scale, on which every formula holds.
            yield (left[usable], right[usable]) if usable.any() else (np.arange(2.0), np.zeros(2))


def _compared(node: Node) -> tuple[Node, ...]:
    match node:
        case Compare(operands):
            return operands
        case Call("interp" | "lookup", (sought, entries, *_)):
            return sought, entries
    return ()


def _rise(side: Node, before: dict[str, Array], after: dict[str, Array]) -> Array:
    evaluate = compile_tree(side)
    with np.errstate(all="ignore"):
        start = evaluate(before) * np.ones(_SAMPLES)
        rise = evaluate(after) - start
        return np.where(abs(rise) <= 1e-10 * abs(start), 0.0, rise)


def _for_samples(node: Node) -> Node:
    """With no rows, conditions or words, and with a key for each constant that is a temperature or far from 1."""
    match node:
        case Num(text, unit) if parse_unit(unit).offset:
            return Sym(_POINT_MARK + text)
        case Num(text) if node.value and not 1e-3 < abs(node.value) < 1e3:
            return Sym(text)
        case Word() | Call("given"):
            return Num("1")
        case Over("count"):
            return _ROW_COUNT
        case Over("sum", body):
            return Mul((_ROW_COUNT, _for_samples(body)))
        case Over(_, body) | Call("interp" | "lookup", (_, _, body, *_)):
            return _for_samples(body)
        case Cond(_, then, otherwise):
            return Div(Add((_for_samples(then), _for_samples(otherwise))), Num("2"))
    return node.rebuilt(_for_samples)
