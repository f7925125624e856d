"""Follows turns and radians through a user's formulas, and doubts a 2π that is missing or counted twice.

A turn and a radian both count as 1, so units alone cannot tell 1 Hz from 1 rad/s. The marks of the formulas can.
"""

import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from ...language.evaluate import constant_value
from ...language.kinds import holds_pi, takes_turns_for_an_angle
from ...language.marks import Mark, Marks, alike_terms, leaves_of, mark_of
from ...language.source import to_source
from ...language.tree import Compare, Div, Mul, Node, Num, Sym, keys_in, walk
from ...messages import Problem
from ...messages.wording import own_formulas as wording
from ...units import ONE, Unit, parse_unit
from .natural import unit_of_leaf

Sides = tuple[Node, Node]

_LENGTH_OF_ONE_TURN = re.compile(
    r"(?i)(?:p|s|t|h|l|f|c|fz|lam|lambda|wave\w*|λ|lead|pitch|feed|stroke|step|шаг|ход)(?:_|[0-9]|$)"
)
_LARGEST_STAND_IN_FOR_PI = 0.2
"""A coefficient below it, as in 0.18·√(g/δ), has the 1/2π in it."""
_BEAM_FACTORS = (3.516, 15.42, 22.37)
"""With these a handbook gives the first frequency of a cantilever, a propped beam and a clamped one in rad/s."""
_MADE_FOR_TURNS = re.compile(r"St|Sh|Sr|N_?[pP]|Po|K_?[TQ]")
"""Strouhal's number, and the coefficients of a mixer's power and a propeller's thrust, are defined with turns."""
_ENERGIES = frozenset({"J", "kJ", "MJ", "mJ"})
_IN_TURNS, _IN_RADIANS = parse_unit("rpm"), parse_unit("rad/s")


class Turning:
    """The marks of a case's quantities. A result in plain 1/s counts what its formula counts: `w = n` still turns."""

    def __init__(self, equations: Sequence[Sides], units: Mapping[str, Unit]) -> None:
        self.units = units
        self._carried: dict[str, Mark] = {}
        pending = {left.key: right for left, right in equations if isinstance(left, Sym) and self._is_bare(left.key)}
        while pending:
            # In a circle of formulas, any one may go first.
            ready = [key for key, right in pending.items() if pending.keys().isdisjoint(keys_in(right))]
            for key in ready or [next(iter(pending))]:
                self._carry(key, pending.pop(key))

    def mark(self, key: str) -> Mark:
        if key in self._carried:
            return self._carried[key]
        mark = mark_of(self.units.get(key, ONE))
        return mark._replace(unspelled=1) if mark.is_rate and _is_omega(key) and not any(mark.counts) else mark

    def _is_bare(self, key: str) -> bool:
        """Whether it is in 1/s or 1/s², and neither its unit nor its name says what it counts."""
        mark = self.mark(key)
        powers = dict(mark.measure.dimension)
        return powers.keys() == {"[time]"} and powers["[time]"] < 0 and not any(mark.counts)

    def _carry(self, key: str, formula: Node) -> None:
        found = Marks(self.mark)[formula]
        turns, radians = (1, 0) if self.is_meant_in_hertz(key, formula) else found.counts
        spelled = 0 if found.pis or turns else found.radians
        self._carried[key] = self.mark(key)._replace(turns=turns, radians=spelled, unspelled=radians - spelled)

    def is_meant_in_hertz(self, key: str, formula: Node) -> bool:
        """Whether the formula's coefficient has the 2π in it, as in `f = 0.56*sqrt(E*I/(m*L^4))`."""
        coefficient = _coefficient_of(formula)
        if coefficient == 1 or not Marks(self.mark)[formula].unspelled or holds_pi(formula):
            return False
        if any(math.isclose(coefficient, each, rel_tol=0.003) for each in _BEAM_FACTORS):
            return False
        return key.startswith("f") or self.units[key].text == "Hz" or coefficient < _LARGEST_STAND_IN_FOR_PI


def units_that_count(trees: Sequence[Node], units: Mapping[str, Unit], inferred: Collection[str]) -> dict[str, Unit]:
    """Give rpm or rad/s to the results that meet both in one formula, such as `max(N, w)`, so that they convert."""
    if not any(unit.turn_power for unit in units.values()):
        return {}
    equations = [(tree.children()[0], tree.children()[1]) for tree in trees if _is_equation(tree)]
    turning, counting = Turning(equations, units), {}
    for tree in trees:
        marks = Marks(turning.mark)
        if not takes_turns_for_an_angle(tree, marks):
            continue
        for key in (key for key in keys_in(tree) if key in inferred):
            mark = turning.mark(key)
            if mark.is_rate and (mark.turns, mark.radians) in ((1, 0), (0, 1)):
                counting[key] = _unit_like(mark, tree, units) or (_IN_TURNS if mark.turns else _IN_RADIANS)
        counting |= _angle_of(tree, marks, units, inferred)
    return counting


def _is_equation(tree: Node) -> bool:
    return isinstance(tree, Compare) and tree.operators == ("==",)


def _angle_of(tree: Node, marks: Marks, units: Mapping[str, Unit], inferred: Collection[str]) -> dict[str, Unit]:
    """The unit for a result that is an angle, and is made of both turns and degrees."""
    match tree:
        case Compare((Sym(key), formula), ("==",)) if key in inferred and units[key] == ONE:
            if sum(marks[formula].counts) == 1:
                return {key: _unit_like(marks[formula], tree, units) or parse_unit("deg")}
    return {}


def _unit_like(mark: Mark, tree: Node, units: Mapping[str, Unit]) -> Unit | None:
    """The first unit in the formula that has the same dimension, and counts the same."""
    typed = (unit_of_leaf(leaf, lambda key: units.get(key, ONE)) for leaf in leaves_of(tree))
    alike = (unit for unit in typed if unit.measure.dimension == mark.measure.dimension)
    return next((unit for unit in alike if mark_of(unit).counts == mark.counts), None)


def turn_doubts(name: str, tree: Node, turning: Turning) -> Iterator[Problem]:
    """For a formula that does not convert its turns by itself. The gravest comes first."""
    marks = Marks(turning.mark)
    yield from _pi_twice(name, tree, marks)
    if not holds_pi(tree):
        for key in keys_in(tree):
            if turning.mark(key).turns and (_is_omega(key) or _needs_radians(tree, marks)):
                yield wording.TURNS_WITHOUT_PI(name, name=key)
    match tree:
        case Compare((Sym(key), formula), ("==",)) if turning.is_meant_in_hertz(key, formula):
            tree = formula
    for first, *others in ([marks[term].counts for term in terms] for terms in alike_terms(tree)):
        if any((first[0] - turns) * (first[1] - radians) < 0 for turns, radians in others):
            yield wording.TURNS_AND_RADIANS(name)


def _pi_twice(name: str, tree: Node, marks: Marks) -> Iterator[Problem]:
    """Find 2π times what is in rad/s already, and what is in hertz already over 2π."""

    def is_rate(part: Node, counts: tuple[int, int]) -> bool:
        return marks[part].is_rate and marks[part].counts == counts

    for node in walk(tree):
        is_over_two_pi = isinstance(node, Div) and not keys_in(node.bottom) and _is_two_pi(_coefficient_of(node.bottom))
        if isinstance(node, Div) and is_over_two_pi and is_rate(node.top, (1, 0)):
            yield wording.DIVIDED_BY_TWO_PI_TWICE(name, name=to_source(node.top))
        if isinstance(node, Mul) and marks[node].pis > 0:
            varying = [factor for factor in node.factors if keys_in(factor) and not marks[factor].pis]
            suspects = varying[:1] if _is_two_pi(_coefficient_of(node)) else []
            suspects += [part for part in varying if isinstance(part, Sym) and _is_speed(part.key)]
            yield from (wording.TWO_PI_TWICE(name, name=to_source(part)) for part in suspects if is_rate(part, (0, 1)))


def _coefficient_of(node: Node) -> float:
    """The product of the bare numbers that a term is multiplied by."""
    if isinstance(node, Mul):
        return math.prod(map(_coefficient_of, node.factors))
    if isinstance(node, Div):
        return _coefficient_of(node.top) / (_coefficient_of(node.bottom) or 1)
    is_bare = not any(isinstance(leaf, Sym) or leaf.unit for leaf in leaves_of(node))
    return constant_value(node) if is_bare else 1


def _is_two_pi(number: float) -> bool:
    return math.isclose(number, math.tau, rel_tol=0.003)


def _is_speed(key: str) -> bool:
    return key.partition("_")[0].rstrip("0123456789") in ("n", "N", "f")


def _is_omega(key: str) -> bool:
    return key.lower().startswith(("omega", "ω"))


def _needs_radians(tree: Node, marks: Marks) -> bool:
    """A load from a speed, as in `T = P/n`, or the motion of a rim, as in `v = n*r`: mechanics takes rad/s."""
    # A constant with a unit, such as 25[cm/s**2], may hold the π.
    if not _is_equation(tree) or any(isinstance(part, Num) and part.unit for part in walk(tree)):
        return False
    left, right = (marks[side] for side in tree.children())
    if left.turns == right.turns or any(map(_MADE_FOR_TURNS.fullmatch, keys_in(tree))):
        return False

    def keys_like(*units: str) -> list[str]:
        dimensions = [parse_unit(unit).measure.dimension for unit in units]
        return [key for key in keys_in(tree) if marks[Sym(key)].measure.dimension in dimensions]

    if right.turns and keys_like("kg*m^2"):
        return True
    found = dict(left.measure.dimension)
    if found.get("[mass]") == 1 and found.get("[time]", 0) <= -2:
        # The energy of one stroke, times the strokes in a second, is a power.
        return left.measure.dimension != parse_unit("W").measure.dimension or _ENERGIES.isdisjoint(right.symbols)
    # A pitch or a wavelength goes with turns, and a radius or an amplitude with radians.
    lengths = [key for key in keys_like("m") if not marks[Sym(key)].turns]
    return bool(keys_like("m/s", "m/s^2") and lengths) and not any(map(_LENGTH_OF_ONE_TURN.match, lengths))
