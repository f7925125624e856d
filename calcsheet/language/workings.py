"""The ways in which a line of numbers with units can be worked on a calculator, the plainest first.

As typed, if its units agree. Else with as few of them converted as will do. SI always does.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from ..messages import DeclarationError
from ..units import ONE, Measure, Unit, parse_unit
from ..units.systems import (
    Powers,
    as_moment,
    customary,
    has_customary,
    has_turns_or_angles,
    has_two_sizes,
    in_system,
    is_jumble,
    is_same_size,
    name_for,
    symbols_of,
    systems_of,
)
from .balance import proved
from .functions import UnitRule
from .marks import Marks
from .tree import Add, Call, Div, Mul, Node, Num, Pi, Sym, calls_in, is_call, keys_in, walk

UnitOf = Callable[[str], Unit]
RADIAN, DEGREE = parse_unit("rad"), parse_unit("deg")
_TO_ANGLE: tuple[UnitRule, ...] = ("to-angle", "alike-to-angle")
_HALF_TURN = Num("180", "deg")
_ABSOLUTE = {"degC": parse_unit("K"), "degF": parse_unit("degR")}
_COST_OF_CONVERTING_THE_RESULT = 1.1
"""Beside 1 for each unit that is converted on the way in."""
_COST_OF_CONVERTING_A_PROPERTY = 1.6
_COST_OF_POUNDALS = 10
_PROPERTIES = ("Pa", "m^3", "m^4")


class Working(NamedTuple):
    units: Mapping[Unit, Unit]
    """What each unit of the line is converted into."""
    result: Unit
    angle: Unit = RADIAN
    """What an arcsine comes in: the calculator's mode."""


def product_of(node: Node, unit_of: UnitOf, arcsine: Unit = ONE) -> Powers:
    """The units of a term's numbers, multiplied out."""
    return Marks.in_units(unit_of, arcsine)[node].symbols


def skeleton(node: Node) -> Node:
    """Of a line of numbers, what bears on its units. A number that has a unit becomes a key that spells it."""
    match node:
        case Num(_, unit) if unit:
            return Sym(unit)
        case Add(terms):
            return Add(tuple(dict.fromkeys(map(skeleton, terms))))
        case Call("min" | "max" as name, args):
            return Call(name, tuple(dict.fromkeys(map(skeleton, args))))
    return node.rebuilt(skeleton)


def calculable(node: Node, unit_of: UnitOf, angle: Unit) -> Node:
    """With the π/180 that a calculator puts in by itself, when it is set to degrees."""
    inner = node.rebuilt(lambda part: calculable(part, unit_of, angle))
    match inner:
        case Call(name, (argument,)) if is_call(inner, "of-angle") and product_of(argument, unit_of) == {"deg": 1}:
            return Call(name, (Div(Mul((argument, Pi())), _HALF_TURN),))
        case Call() if is_call(inner, *_TO_ANGLE) and angle == DEGREE:
            return Div(Mul((inner, _HALF_TURN)), Pi())
    return inner


@lru_cache(maxsize=256)
def workings(line: Node, target: Unit | None, si: tuple[Unit, ...]) -> Sequence[Working]:
    """For a `skeleton`, whose units `si` follow. Units cannot tell °C from K, so the caller must try each."""
    units = units_in(line)
    as_typed = {unit: unit for unit in units}
    found = list(_balanced(line, as_typed, target))
    converted: list[Working] = []
    for mapping in (*_mappings(units, target), *_in_customary(units, si, target), dict(zip(units, si, strict=True))):
        if mapping != as_typed:
            converted += (_with_fewest_conversions(line, working) for working in _balanced(line, mapping, target))
    return [*found, *sorted(converted, key=lambda working: _cost(working, target))]


def units_in(line: Node) -> list[Unit]:
    return [parse_unit(key) for key in keys_in(line)]


def _mappings(units: Sequence[Unit], target: Unit | None) -> Iterator[dict[Unit, Unit]]:
    offered = [target or ONE, *units]
    if any(symbol == "kN" for unit in units for symbol, _ in unit.factors):
        offered.insert(1, parse_unit("N"))
    angles = [DEGREE, RADIAN] if any(map(_is_angle, units)) else [RADIAN]
    scales = [{}, _ABSOLUTE] if any(unit.offset for unit in units) else [{}]
    for system, angle, scale in product(systems_of(offered), angles, scales):
        mapping = {unit: angle if _is_angle(unit) else in_system(unit, system) for unit in units}
        mapping = {unit: _as_spelled(working, units) for unit, working in mapping.items()}
        yield {unit: scale.get(working.text, working) for unit, working in mapping.items()}


def _as_spelled(unit: Unit, units: Sequence[Unit]) -> Unit:
    """plf for lbf/ft, beside other numbers in plf."""
    alike = (each for each in units if symbols_of(each) == symbols_of(unit) and not each.is_temperature)
    return unit if unit in units else next(alike, unit)


def _in_customary(units: Sequence[Unit], si: Sequence[Unit], target: Unit | None) -> Iterator[dict[Unit, Unit]]:
    """Gallons and horsepower cancel against nothing as they are, and a sheet in US units should not turn to metres."""
    if has_customary(units) and (target is None or not target.measure.dimension or has_customary([target])):
        for system in (("ft", "lbf"), ("in", "lbf"), ("ft", "lb")):
            yield {unit: customary(unit.measure, *system) or other for unit, other in zip(units, si, strict=True)}


def _is_angle(unit: Unit) -> bool:
    return unit.angle_power == 1 and not unit.measure.dimension


def _balanced(line: Node, mapping: Mapping[Unit, Unit], target: Unit | None) -> Iterator[Working]:
    in_degrees = calls_in(line, *_TO_ANGLE) and DEGREE in (target, *mapping.values())
    for angle in (DEGREE, RADIAN) if in_degrees else (RADIAN,):
        for result in _results(line, mapping, angle, target):
            if _is_in_one_mode(line, working := Working(mapping, result, angle)):
                yield working


def _is_in_one_mode(line: Node, working: Working) -> bool:
    """A reader sets the calculator to degrees if the line shows any, and then all its functions must work so."""
    shows_degrees = DEGREE in (working.result, *working.units.values())
    for call in (part for part in walk(line) if isinstance(part, Call)):
        if is_call(call, *_TO_ANGLE) and shows_degrees != (working.angle == DEGREE):
            return False
        if is_call(call, "of-angle") and shows_degrees and _product(call.args[0], working.units, DEGREE) != {"deg": 1}:
            return False
    return True


def _results(line: Node, mapping: Mapping[Unit, Unit], angle: Unit, target: Unit | None) -> list[Unit]:
    """The units that the line may be said to come in; none if it does not balance."""

    def unit_of(key: str) -> Unit:
        return mapping[parse_unit(key)]

    tree = calculable(line, unit_of, angle)
    try:
        mark = proved(tree, Marks.in_units(unit_of))
    except DeclarationError:
        return []
    found, powers = mark.measure, mark.symbols
    if any(_mixes_units(parts, unit_of) for parts in _parts_that_must_agree(tree)):
        return []
    if is_jumble(powers) and not (target and symbols_of(target) == powers):
        # GPa·mm/m may come to MPa, but by luck, and a reader could not see it.
        return []
    if not found.dimension and is_same_size(found, ONE.measure):
        natural = [RADIAN if target and _is_angle(target) else ONE]
    elif has_turns_or_angles(powers):
        # 2π·n is no longer in rpm.
        is_kept = not any(isinstance(part, Pi) for part in walk(line)) and (not target or _is_like(target, found))
        natural = [unit for unit in (*mapping.values(), DEGREE) if is_kept and symbols_of(unit) == powers]
    else:
        scales = [unit for unit in mapping.values() if unit.is_temperature and is_same_size(unit.measure, found)]
        name = name_for(powers) or ONE
        is_moment = target is not None and len(target.factors) > 1 and "h" not in symbols_of(target)
        natural = [*scales, *(unit.as_difference for unit in scales), as_moment(name) if is_moment else name]
    fitting = (unit for unit in (target, *natural) if unit and is_same_size(unit.measure, found))
    return list(dict.fromkeys(fitting))


def _parts_that_must_agree(tree: Node) -> Iterator[Sequence[Node]]:
    for node in walk(tree):
        if isinstance(node, Add):
            yield node.terms
        elif isinstance(node, Call) and (len(node.args) > 1 or not product_of(node, parse_unit)):
            yield node.args


def _mixes_units(parts: Sequence[Node], unit_of: UnitOf) -> bool:
    """N over kN/m does come to millimetres, but only as factors cancel, and a reader could not see it."""
    return has_two_sizes(symbol for part in parts for symbol in product_of(part, unit_of))


def _is_like(target: Unit, found: Measure) -> bool:
    """Whether a conversion by size alone takes an angle, or a speed of turning, into it."""
    return _is_angle(target) or (bool(target.turn_power) and bool(found.dimension))


def _with_fewest_conversions(line: Node, working: Working) -> Working:
    """A unit that cancels by itself, as in `f/250 MPa`, is left alone."""
    for unit, converted in list(working.units.items()):
        if unit == converted or unit.offset:
            continue
        trial = {**working.units, unit: unit}
        is_same = _product(line, trial, working.angle) == _product(line, working.units, working.angle)
        # Nor does a kilowatt become a kilovar for the sake of the result.
        is_same |= is_same_size(unit.measure, converted.measure)
        if is_same and working._replace(units=trial) in _balanced(line, trial, working.result):
            working = working._replace(units=trial)
    return working


def _product(line: Node, mapping: Mapping[Unit, Unit], angle: Unit) -> object:
    return product_of(line, lambda key: mapping[parse_unit(key)], angle)


def _cost(working: Working, target: Unit | None) -> float:
    units = working.units.items()
    changed = [own for own, unit in units if not is_same_size(own.measure, unit.measure) or own.offset != unit.offset]
    cost = sum(
        _COST_OF_CONVERTING_A_PROPERTY if _is_a_property(own) and working.units[own] != target else 1 for own in changed
    )
    cost += _COST_OF_POUNDALS * any(own != unit and _is_in_poundals(unit) for own, unit in units)
    return cost + (_COST_OF_CONVERTING_THE_RESULT if target and working.result != target else 0)


def _is_a_property(unit: Unit) -> bool:
    """An engineer converts spans and loads, and leaves a material's and a section's figures as tables give them."""
    return any(unit.measure.dimension == parse_unit(like).measure.dimension for like in _PROPERTIES)


def _is_in_poundals(unit: Unit) -> bool:
    """As a pressure in lb/(ft·s²) is. An engineer turns the mass into slugs instead."""
    powers = dict(unit.factors)
    return powers.get("lb", 0) > 0 and powers.get("s", 0) < -1
