"""The unit in which a formula comes out by itself, from the units of its inputs: kips from ksi and in²."""

from collections.abc import Iterable, Sequence

from ...language.kinds import holds_pi
from ...language.marks import leaves_of
from ...language.tree import Node, Num, Sym
from ...language.workings import DEGREE, RADIAN, UnitOf, product_of
from ...units import ONE, Measure, Unit, coherent, parse_unit
from ...units.systems import (
    COMPOUNDS,
    Powers,
    System,
    customary_like,
    has_turns_or_angles,
    in_system,
    is_jumble,
    is_same_size,
    name_for,
    si_like,
    symbols_of,
    systems_of,
    times,
)

_DEGREES_IN_A_RADIAN = 57.3
_MODULUS, _STRESS = parse_unit("GPa"), parse_unit("MPa")
"""kN over mm² is a stress, and nobody gives one in GPa."""


def unit_of_leaf(leaf: Sym | Num, unit_of: UnitOf) -> Unit:
    return unit_of(leaf.key) if isinstance(leaf, Sym) else parse_unit(leaf.unit)


def natural_unit(node: Node, unit_of: UnitOf, own: Unit, limits: Sequence[Unit], at_hand: Sequence[Unit]) -> Unit:
    """`limits` are the units of what the result is checked against, and `at_hand` all that the sheet is typed in."""
    leaves = [unit_of_leaf(leaf, unit_of) for leaf in leaves_of(node)]
    dimension = Measure(own.measure.dimension)
    angle = RADIAN if RADIAN in at_hand and DEGREE not in at_hand else DEGREE
    powers = product_of(node, unit_of, angle if own == RADIAN else ONE)
    if has_turns_or_angles(powers) and (turning := _turning(node, powers, leaves, dimension)):
        return turning
    if not dimension.dimension:
        is_share = all(unit.text == "%" for unit in leaves) and powers == {"%": 1}
        return leaves[0] if is_share else own

    def fitting(units: Iterable[Unit | None]) -> list[Unit]:
        alike = (unit for unit in units if unit and unit.measure.dimension == dimension.dimension)
        return [unit.as_difference for unit in alike if not (unit.turn_power or unit.angle_power)]

    if any(power.denominator != 1 for _, power in dimension.dimension):
        return next(iter(fitting([*leaves, *limits, _with_roots(powers, leaves), *at_hand])), own)
    inputs, by_itself = fitting(leaves), fitting([name_for(powers)])
    in_one_system = fitting(_in_one_system(powers, leaves))
    is_stress = {"N", "kN"} & set(powers) and {"mm", "cm"} & set(powers)
    candidates = [
        *(unit for unit in inputs if symbols_of(unit) == powers),
        *(unit for unit in inputs if by_itself and is_same_size(unit.measure, by_itself[0].measure)),
        *by_itself,
        *inputs,
        *fitting(limits),
        *(unit for unit in in_one_system if unit in at_hand),
        *fitting([_STRESS] if is_stress else []),
        *fitting(at_hand),
        *in_one_system,
        *fitting([customary_like(dimension, leaves), _energy(powers), _in_si(powers), coherent(dimension)]),
        own,
    ]
    if candidates[0] != _MODULUS:
        return candidates[0]
    return next(iter(fitting(limits)), _MODULUS if _MODULUS in inputs else _STRESS)


def _with_roots(powers: Powers, leaves: Sequence[Unit]) -> Unit | None:
    """Name a product that has a root in it by its inputs' own symbols: MPa·m^(1/2), gpm/psi^(1/2), m/kg^(1/3)."""
    named: Powers = {}
    for symbol in dict.fromkeys(symbol for unit in leaves for symbol, _ in unit.factors if symbol in COMPOUNDS):
        parts = symbols_of(Unit.of({symbol: 1}))
        leading = next(iter(parts))
        if len(parts) > 1 and (power := powers.get(leading)):
            named, powers = times(named, {symbol: power}), times(powers, parts, -power)
    return None if is_jumble(powers) else Unit.of(times(named, powers))


def _energy(powers: Powers) -> Unit | None:
    """Without a force, a length or a turning among the inputs, what has the dimension of a moment is an energy."""
    kinds = {parse_unit(symbol).measure.dimension for symbol in powers}
    if has_turns_or_angles(powers) or kinds & {parse_unit(symbol).measure.dimension for symbol in ("N", "m")}:
        return None
    return parse_unit("kW*h" if "h" in powers else "J")


def _in_si(powers: Powers) -> Unit | None:
    if has_turns_or_angles(powers) or any(power.denominator != 1 for power in powers.values()):
        return None
    return si_like(Unit(tuple((symbol, int(power)) for symbol, power in powers.items())))


def _turning(node: Node, powers: Powers, leaves: Sequence[Unit], dimension: Measure) -> Unit | None:
    """Degrees stay degrees and rpm stay rpm, unless a π turns them into something else."""
    if _converts_angles(node):
        return None
    alike = (unit for unit in (*leaves, DEGREE, RADIAN) if symbols_of(unit) == powers)
    return next((unit for unit in alike if unit.measure.dimension == dimension.dimension), None)


def _in_one_system(powers: Powers, leaves: Sequence[Unit]) -> list[Unit | None]:
    """Those that convert the fewest inputs come first; of these, mm³ before m³."""
    if any(power.denominator != 1 for power in powers.values()):
        return []
    distinct = set(leaves)
    jumble = Unit(tuple((symbol, int(power)) for symbol, power in powers.items()))
    # A moment over a stress is a property of a section, and takes the stress's unit of length.
    is_of_a_section = set(dict(jumble.measure.dimension)) == {"[length]"} and any(
        unit.measure.dimension == _STRESS.measure.dimension for unit in leaves
    )

    def rank(system: System) -> tuple[int, float]:
        converted = sum(in_system(unit, system) != unit for unit in distinct)
        return converted, in_system(jumble, system).measure.scale if is_of_a_section else 0

    systems = sorted(systems_of(leaves), key=rank)
    return [name_for(symbols_of(in_system(jumble, system))) for system in systems]


def _converts_angles(node: Node) -> bool:
    bare = (leaf for leaf in leaves_of(node) if isinstance(leaf, Num) and not leaf.unit)
    return holds_pi(node) or any(round(number.value, 1) == _DEGREES_IN_A_RADIAN for number in bare)
