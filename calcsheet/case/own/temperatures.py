"""Tells the temperatures of own formulas from the differences, both of which people type in °C."""

import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import combinations

from ...language.kinds import holds_on_any_scale, miscounts_the_zero, scale_constants
from ...language.source import to_source
from ...language.tree import Add, Compare, Div, Mul, Neg, Node, Num, Sym, keys_in, walk
from ...messages import CalcsheetError, Problem
from ...messages.wording import expressions
from ...messages.wording import own_formulas as wording
from ...model.quantity import Quantity
from ...units import ONE, Unit, parse_unit
from .natural import unit_of_leaf

_NAMES_A_DIFFERENCE = re.compile(
    r"(?i)(?:d|Δ|delta)_?(?:t|т|θ|theta|temp)(?![a-z])|.*(?:rise|drop|diff|delta|lmtd|перепад)"
)
_NAMES_A_GAS_CONSTANT = re.compile(r"[Rr](?![a-z]{3})|k_?B?$|.*gas")
_GAS_CONSTANTS = (287.05, 461.5, 296.8, 8.314, 8314, 1.381e-23)
_ZEROS_OF_SCALES = (273, 273.15, 273.16, 459.67, 460)
_MOST_DOUBTFUL_KEYS = 6


class Kinds:
    """Sorts a case's own temperatures, and mends `units` to match: a difference in °C has no offset."""

    def __init__(self, units: dict[str, Unit], own_keys: Sequence[str], inferred: Collection[str]) -> None:
        self.units, self.inferred = units, inferred
        self.keys = [key for key in own_keys if units[key].is_temperature]
        self.differences: set[str] = set()
        self.points = {key for key, unit in units.items() if unit.offset and key not in self.keys}
        self.undecided: set[str] = set()

    def settle(self, equations: Sequence[Compare], conditions: Sequence[Node]) -> None:
        subjects: dict[Node, str] = {}
        for equation in equations:
            if isinstance(equation.operands[0], Sym):
                subjects[equation] = equation.operands[0].key
        for key in self.keys:
            unit = self.units[key]
            if key in self.inferred and (unit.offset or unit.is_difference):
                self.units[key] = parse_unit("K")
            if self.units[key].is_difference or _NAMES_A_DIFFERENCE.match(key):
                self._take_as_difference(key)
            elif key in self.inferred or key in subjects.values():
                self.undecided.add(key)
            elif unit.offset:
                self.points.add(key)
        # A key's own formula has the first word.
        for trees in (subjects, [*equations, *conditions]):
            count = math.inf
            while 0 < len(self.undecided) < count:
                count = len(self.undecided)
                for tree in trees:
                    open_keys = [key for key in keys_in(tree) if key in self.undecided]
                    if len(open_keys) == 1 and (trees is not subjects or open_keys == [subjects[tree]]):
                        self._decide(open_keys[0], tree)

    def _take_as_difference(self, key: str) -> None:
        self.differences.add(key)
        self.units[key] = self.units[key].as_difference

    def _decide(self, key: str, tree: Node) -> None:
        self.undecided.remove(key)
        others = [other for other in keys_in(tree) if other != key and self.units[other].is_temperature]
        points = [other for other in others if other in self.points]
        in_kelvins = [other for other in others if other not in self.points | self.differences]
        if not (points or scale_constants(tree)):
            is_difference = holds_on_any_scale(tree, in_kelvins) if others else self._is_from_a_flow_of_heat(tree)
        elif holds_on_any_scale(tree, [*points, key]):
            is_difference = False
            if key in self.inferred and not holds_on_any_scale(tree, [*points, *in_kelvins]):
                scales = [self.units[point] for point in points]
                scales += [parse_unit(number.unit) for number in scale_constants(tree)]
                self.units[key] = scales[0]
        else:
            is_difference = holds_on_any_scale(tree, points) or holds_on_any_scale(tree, [*points, *in_kelvins])
        if is_difference:
            self._take_as_difference(key)
        elif points or self.units[key].offset or scale_constants(tree):
            self.points.add(key)

    def _is_from_a_flow_of_heat(self, tree: Node) -> bool:
        """As `Q/(m*c)` is, unlike `p/(rho*R)`."""
        return any(_is_per_degree(leaf, self.units) for leaf in walk(tree) if isinstance(leaf, Sym | Num))


def _is_per_degree(leaf: Sym | Num, units: Mapping[str, Unit]) -> bool:
    """Whether it is a coefficient that goes with a difference, such as a specific heat. A gas constant is not."""
    unit = unit_of_leaf(leaf, units.__getitem__)
    powers = dict(unit.measure.dimension)
    if unit.is_temperature or abs(powers.get("[temperature]", 0)) != 1:
        return False
    if powers.get("[time]") != -2 or powers.get("[length]") != 2:
        return True
    if isinstance(leaf, Sym):
        return not _NAMES_A_GAS_CONSTANT.match(leaf.key)
    return not any(math.isclose(leaf.value * unit.measure.scale, each, rel_tol=0.005) for each in _GAS_CONSTANTS)


def temperature_warning(name: str, tree: Node, quantities: Mapping[str, Quantity]) -> Problem | None:
    """A formula that would take a temperature in °C for a difference is refused here."""
    keys = [key for key in keys_in(tree) if key in quantities]
    # `given(parts)` names a collection, which has no unit.
    units = dict.fromkeys(keys_in(tree), ONE) | {key: quantities[key].unit for key in keys}
    points = [key for key in keys if units[key].offset]
    if not (points or scale_constants(tree)):
        return None
    _refuse_added_zero(name, tree)
    if _adds_a_constant_temperature(tree, units):
        hint = expressions.NUMBER_BESIDE_TEMPERATURE(number="20")
        raise CalcsheetError(wording.TEMPERATURES_ADDED(name).with_hints(hint))
    differences = {key for key in keys if quantities[key].measure == "difference"}
    for divisor in _dividing_a_difference(tree, units, differences):
        # `theta_max` is a limit for `theta`, and so a difference too.
        if isinstance(divisor, Num) or divisor.key.startswith(tuple(f"{key}_" for key in differences)):
            raise CalcsheetError(wording.DIFFERENCE_OVER_CONSTANT(name, name=to_source(divisor)))
        return wording.DIFFERENCE_OVER_KEY(name, name=divisor.key)
    # What is in kelvins may be a temperature or a difference, and the formula stands if either reading suits it.
    doubtful = [key for key in keys if units[key].is_temperature and key not in points]
    doubtful = [key for key in doubtful if quantities[key].measure != "difference"]
    doubtful += [to_source(part) for part in walk(tree) if _is_in_kelvins(part)]
    doubtful = doubtful[:_MOST_DOUBTFUL_KEYS]
    readings = [[*points, *more] for count in range(len(doubtful) + 1) for more in combinations(doubtful, count)]
    keyed = _with_keys_for_kelvins(tree)
    if any(holds_on_any_scale(keyed, reading) for reading in readings):
        return None
    for point in _times_a_coefficient(tree, units):
        raise CalcsheetError(wording.TEMPERATURE_FOR_DIFFERENCE(name, name=to_source(point)))
    if _has_a_side_of_other_quantities(tree, units) or not all(miscounts_the_zero(keyed, each) for each in readings):
        return None
    parts = list(walk(tree))
    if any(isinstance(part, Add) for part in parts) or not any(isinstance(part, Mul | Div) for part in parts):
        raise CalcsheetError(wording.TEMPERATURES_ADDED(name))
    return wording.TEMPERATURE_MULTIPLIED(name)


def _is_in_kelvins(node: Node) -> bool:
    return isinstance(node, Num) and parse_unit(node.unit).is_temperature and not parse_unit(node.unit).offset


def _with_keys_for_kelvins(node: Node) -> Node:
    return Sym(to_source(node)) if _is_in_kelvins(node) else node.rebuilt(_with_keys_for_kelvins)


def _has_a_side_of_other_quantities(tree: Node, units: Mapping[str, Unit]) -> bool:
    """As `t = p/(rho*R)` has, which gives an absolute temperature."""
    for side in tree.operands if isinstance(tree, Compare) else ():
        leaves = [leaf for leaf in walk(side) if isinstance(leaf, Sym | Num)]
        if keys_in(side) and not any(unit_of_leaf(leaf, units.__getitem__).is_temperature for leaf in leaves):
            return True
    return False


def _refuse_added_zero(name: str, tree: Node) -> None:
    for part in walk(tree):
        for term in part.terms if isinstance(part, Add) else ():
            number = term.operand if isinstance(term, Neg) else term
            if isinstance(number, Num) and number.value in _ZEROS_OF_SCALES and parse_unit(number.unit).is_temperature:
                raise CalcsheetError(wording.ZERO_ADDED(name, number=number.text))


def _adds_a_constant_temperature(node: Node, units: Mapping[str, Unit], is_averaged: bool = False) -> bool:
    """As `235[°C] + t` does, which is no temperature on any scale. `(20[°C] + t)/2` is one."""
    if isinstance(node, Add) and not is_averaged:
        added = [term for term in node.terms if _is_a_point(term, units)]
        if len(added) == len(node.terms) and any(isinstance(term, Num) for term in added):
            return True
    is_scaled = isinstance(node, Mul | Div) and any(isinstance(part, Num) for part in node.children())
    return any(_adds_a_constant_temperature(part, units, is_scaled) for part in node.children())


def _is_a_point(node: Node, units: Mapping[str, Unit]) -> bool:
    return isinstance(node, Sym | Num) and bool(unit_of_leaf(node, units.__getitem__).offset)


def _dividing_a_difference(tree: Node, units: Mapping[str, Unit], differences: Collection[str]) -> Iterator[Sym | Num]:
    """The temperatures in °C that do. In Carnot's `(t_1 - t_2)/t_1` one is plainly meant as absolute."""
    for node in walk(tree):
        if isinstance(node, Div) and isinstance(node.bottom, Sym | Num) and _is_a_point(node.bottom, units):
            for factor in node.top.factors if isinstance(node.top, Mul) else [node.top]:
                match factor:
                    case Sym(key) if key in differences:
                        yield node.bottom
                    case Add((first, Neg(second))) if node.bottom not in (first, second):
                        if _is_a_point(first, units) and _is_a_point(second, units):
                            yield node.bottom


def _times_a_coefficient(tree: Node, units: Mapping[str, Unit]) -> Iterator[Node]:
    """The temperatures in °C that stand where a difference belongs, as in `alpha*L*t`."""
    for product in walk(tree):
        factors = list(_factors(product, 1)) if isinstance(product, Mul | Div) else []
        points = [(leaf, power) for leaf, power in factors if unit_of_leaf(leaf, units.__getitem__).offset]
        if sum(power for _, power in points) == 1 and any(_is_per_degree(leaf, units) for leaf, _ in factors):
            yield points[0][0]


def _factors(node: Node, power: int) -> Iterator[tuple[Sym | Num, int]]:
    match node:
        case Sym() | Num():
            yield node, power
        case Neg(operand):
            yield from _factors(operand, power)
        case Mul(factors):
            for factor in factors:
                yield from _factors(factor, power)
        case Div(top, bottom):
            yield from _factors(top, power)
            yield from _factors(bottom, -power)
