"""Counts the turns and radians in a formula's terms, which dimensions alone cannot tell apart."""

import math
import re
from collections.abc import Callable

import numpy as np

from ..units import Unit, parse_unit
from .evaluate import compile_tree
from .infer import alike_terms
from .tree import TRIGONOMETRIC, Add, Call, Cond, Div, Mul, Neg, Node, Num, Over, Pi, Pow, Sym, keys_in, walk

UnitOf = Callable[[str], Unit]

_ROUNDED_PI = tuple(base**power for base in (math.pi, math.tau) for power in (1, 2, -1, -2))
"""A number such as 6.28 or 0.159 does the work of π."""


def unit_of_leaf(leaf: Sym | Num, unit_of: UnitOf) -> Unit:
    return unit_of(leaf.key) if isinstance(leaf, Sym) else parse_unit(leaf.unit)


def holds_pi(node: Node) -> bool:
    match node:
        case Pi():
            return True
        case Sym(key):
            return re.fullmatch(r"(?i)(?:two_?|k_?2?)?(?:pi|пи)_?2?", key) is not None
        case Num(_, unit) if not parse_unit(unit).measure.dimension:
            value = node.value * parse_unit(unit).measure.scale
            return any(math.isclose(value, each, rel_tol=0.003) for each in _ROUNDED_PI)
    return False


def takes_turns_for_an_angle(tree: Node, unit_of: UnitOf) -> bool:
    """Whether turns are equated with degrees or radians, or stand under a sine, with no π to convert them."""
    leaves = (node for node in walk(tree) if isinstance(node, (Sym, Num)))
    if not any(unit_of_leaf(leaf, unit_of).turn_power for leaf in leaves) or any(map(holds_pi, walk(tree))):
        return False

    def turns(term: Node) -> float:
        return power_in(term, lambda leaf: unit_of_leaf(leaf, unit_of).turn_power)

    def angles(term: Node) -> float:
        return power_in(term, lambda leaf: unit_of_leaf(leaf, unit_of).angle_power)

    for terms in alike_terms(tree):
        if len({turns(term) for term in terms}) > 1 and len({turns(term) + angles(term) for term in terms}) == 1:
            return True
    sines = [node for node in walk(tree) if isinstance(node, Call) and node.name in TRIGONOMETRIC]
    return any(turns(sine.args[0]) == 1 for sine in sines)


def power_in(node: Node, of: Callable[[Sym | Num], int]) -> float:
    """The power of something in a term, from its power in each quantity and number."""
    match node:
        case Sym() | Num():
            return of(node)
        case Neg(part) | Call("abs", (part,)) | Over("sum" | "min" | "max" | "at_min", part) | Cond(_, part):
            return power_in(part, of)
        case Call("interp" | "lookup", (_, _, results, *_)):
            return power_in(results, of)
        case Add(parts) | Call("min" | "max", parts):
            return next(filter(None, (power_in(part, of) for part in parts)), 0)
        case Mul(factors):
            return sum(power_in(factor, of) for factor in factors)
        case Div(top, bottom):
            return power_in(top, of) - power_in(bottom, of)
        case Call("sqrt" | "cbrt" as name, (part,)):
            return power_in(part, of) / (2 if name == "sqrt" else 3)
        case Pow(base, exponent) if not keys_in(exponent):
            with np.errstate(all="ignore"):
                return power_in(base, of) * float(compile_tree(exponent)({}))
    return 0
