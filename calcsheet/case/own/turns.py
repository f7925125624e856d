"""Finds a user's formula that takes radians for turns, which units alone cannot tell."""

import re
from collections.abc import Callable, Container, Sequence

from ...language.angles import holds_pi, power_in
from ...language.balance import measure
from ...language.infer import alike_terms
from ...language.tree import Call, Mul, Node, Num, Pow, Sym, keys_in, walk
from ...messages import Problem
from ...messages.wording import own_formulas as wording
from ...model.scope import Bound, Equation
from ...units import Unit, parse_unit

_LENGTH_OF_ONE_TURN = re.compile(r"(?i)(?:p|s|t|h|l|f|c|fz|lambda|λ|lead|pitch|feed|stroke|step|шаг|ход)(?:_|[0-9]|$)")


def results_in_turns(bounds: Sequence[Bound]) -> set[str]:
    """Those in 1/s that still count turns, as `w = n` does, since no π stands between them and a speed in turns."""
    rates = {}
    for bound in bounds:
        if not (isinstance(bound, Equation) and isinstance(bound.left, Sym)):
            continue
        if _is_a_bare_rate(bound.left.key, bound) and not any(map(holds_pi, walk(bound.right))):
            rates[bound.left.key] = bound
    found: set[str] = set()
    while more := {key for key in rates.keys() - found if _turns_in(rates[key].right, rates[key], found) == 1}:
        found |= more
    return found


def _is_a_bare_rate(key: str, bound: Bound) -> bool:
    unit = bound.scope[key].unit
    return _measures(unit, "1/s") and not (unit.turn_power or _radians_a_second(key, unit))


def _turns_in(node: Node, bound: Bound, in_turns: Container[str]) -> float:
    def of_leaf(leaf: Sym | Num) -> int:
        key, unit = named_unit(leaf, bound)
        return 1 if key in in_turns else unit.turn_power

    return power_in(node, of_leaf)


def turn_warning(name: str, tree: Node, bound: Bound, in_turns: Container[str]) -> Problem | None:
    """In own formulas a turn and a radian both count as 1, so the 2π between them has to be written."""
    if converts_turns(bound):
        return None
    units = {key: bound.scope[key].unit for key in bound.keys}
    if any(map(holds_pi, walk(tree))):
        for key, unit in units.items():
            if _is_speed(key) and _radians_a_second(key, unit) and _is_times_pi(key, tree):
                return wording.TWO_PI_TWICE(name, name=key)
        return None
    for key, unit in units.items():
        if (unit.turn_power or key in in_turns) and (_is_omega(key) or _needs_radians(tree, bound, in_turns)):
            return wording.TURNS_WITHOUT_PI(name, name=key)
    if any(_mixes(terms, bound) for terms in alike_terms(tree) if terms):
        return wording.TURNS_AND_RADIANS(name)
    return None


def converts_turns(bound: Bound) -> bool:
    """Whether its turns enter it as radians."""
    return any(bound.scope[key].unit.turn_power and unit.angle_power for key, unit in bound.units.items())


def _is_speed(key: str) -> bool:
    return key.partition("_")[0].rstrip("0123456789") in ("n", "N", "f")


def _is_times_pi(key: str, tree: Node) -> bool:
    products = (node for node in walk(tree) if isinstance(node, Mul) and any(map(holds_pi, node.factors)))
    return any(power_in(product, lambda leaf: leaf == Sym(key)) > 0 for product in products)


def _needs_radians(tree: Node, bound: Bound, in_turns: Container[str]) -> bool:
    """A load from a speed, as in `T = P/n`, or the motion of a rim, as in `v = n*r`: mechanics takes rad/s."""
    # A constant with a unit, such as 25[cm/s**2], may hold the π.
    if not isinstance(bound, Equation) or any(isinstance(part, Num) and part.unit for part in walk(tree)):
        return False
    left, right = (_turns_in(side, bound, in_turns) for side in bound.trees)
    if left == right:
        return False
    found = dict(measure(bound.left, lambda name: bound.units[name].measure).dimension)
    if found.get("[mass]") == 1 and found.get("[time]", 0) <= -2:
        return True
    # A pitch or a wavelength goes with turns, and a radius or an amplitude with radians.
    lengths = [key for key in keys_in(tree) if _measures(bound.units[key], "m")]
    has_motion = any(_measures(unit, "m/s") or _measures(unit, "m/s^2") for unit in bound.units.values())
    return has_motion and bool(lengths) and not any(map(_LENGTH_OF_ONE_TURN.match, lengths))


def _measures(unit: Unit, like: str) -> bool:
    return unit.measure.dimension == parse_unit(like).measure.dimension and not (like == "m" and unit.turn_power)


def _mixes(terms: list[Node], bound: Bound) -> bool:
    def power(term: Node, of: Callable[[str, Unit], int]) -> float:
        return power_in(term, lambda leaf: of(*named_unit(leaf, bound)))

    turns = [power(term, lambda _, unit: unit.turn_power) for term in terms]
    radians = [power(term, _radians_a_second) for term in terms]
    for term, its_turns, its_radians in zip(terms[1:], turns[1:], radians[1:], strict=True):
        if (turns[0] - its_turns) * (radians[0] - its_radians) < 0:
            return True
        # √(k/m) and √(g/l) are in rad/s, though no unit in them says so.
        if turns[0] == 1 and _is_bare_root(term) and its_turns == its_radians == 0:
            return True
    return False


def named_unit(leaf: Sym | Num, bound: Bound) -> tuple[str, Unit]:
    return (leaf.key, bound.scope[leaf.key].unit) if isinstance(leaf, Sym) else ("", parse_unit(leaf.unit))


def _radians_a_second(key: str, unit: Unit) -> int:
    return int(_measures(unit, "1/s") and (unit.angle_power == 1 or (not unit.turn_power and _is_omega(key))))


def _is_omega(key: str) -> bool:
    return key.lower().startswith(("omega", "ω"))


def _is_bare_root(node: Node) -> bool:
    return (isinstance(node, Call) and node.name == "sqrt") or (isinstance(node, Pow) and node.exponent == Num("0.5"))
