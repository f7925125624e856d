"""Chooses the unit in which a sheet shows a result that has no `unit`: that of its inputs."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...language.isolate import isolate
from ...language.tree import Compare, Node, Num, Sym, keys_in, walk
from ...units import Unit, parse_unit
from ...units.multiples import UnitChoice, as_meant, is_named_pressure, is_of_lengths, multiples_among, typed_multiples
from .natural import natural_unit
from .units import OwnEquation, OwnUnits


class Shown(NamedTuple):
    unit: Unit
    """For where no single number is at hand, as in a batch's table."""
    choice: UnitChoice | None = None


def shown_units(
    units: OwnUnits, equations: Sequence[OwnEquation], conditions: Sequence[Node], stated: Mapping[str, Unit]
) -> dict[str, Shown]:
    """`stated` are the units that are typed or declared, as they are shown."""
    unit_of = {**units.units, **stated}
    # The `unit` of an empirical formula says what its number counts, and not how the user wants to read it.
    counted = {
        each.subject: each.unit for each in equations if each.may_give_a_plain_number and each.subject and each.unit
    }
    counted = {key: unit for key, unit in counted.items() if stated.get(key) == unit and _has_multiples(unit)}
    constants = _units_of_constants(*(side for each in equations for side in each.sides))
    at_hand = list(dict.fromkeys((*stated.values(), *constants)))
    typed = list(dict.fromkeys((*(unit for key, unit in stated.items() if key not in counted), *constants)))
    limits, bounds = _limits(conditions, stated), _bounds(conditions, stated)
    shown = {key: Shown(units.units[key]) for key in units.inferred}
    for key, unit in counted.items():
        expected = (*multiples_among(bounds.get(key, ()), unit), unit)
        shown[key] = Shown(unit, UnitChoice(expected, tuple(typed_multiples(unit, typed)), unit))
    for key, form in _in_order_of_finding(equations, units.inferred):
        own = units.units[key]
        if own.is_decibel or own.turn_power or (own.is_temperature and key not in units.differences):
            continue
        unit = natural_unit(form, unit_of.__getitem__, own, limits.get(key, ()), at_hand)
        # A like result among its inputs may itself be shown in another multiple, and so tells nothing.
        telling = (name for name in keys_in(form) if name in stated or not multiples_among([unit_of[name]], unit))
        inputs = [*(unit_of[name] for name in telling), *_units_of_constants(form)]
        # A span in feet says nothing of the unit of its deflection, though the two are compared.
        compared = (bounds if is_of_lengths(unit) else limits).get(key, ())
        shown[key] = _with_choice(unit, inputs, compared, typed) if _has_multiples(unit) else Shown(unit)
        unit_of[key] = shown[key].unit
    return shown


def _with_choice(unit: Unit, inputs: Sequence[Unit], limits: Sequence[Unit], typed: Sequence[Unit]) -> Shown:
    """`unit` is what the formula comes to."""
    unit = as_meant(unit, inputs)
    expected = multiples_among(limits, unit)
    # A stress in MPa does not follow a floor load into kPa.
    if is_named_pressure(unit) or typed_multiples(unit, inputs) == [unit]:
        expected.append(unit)
    in_use = typed_multiples(unit, [*(each for each in inputs if each in typed), *typed])
    in_use.sort(key=lambda each: each != unit)
    return Shown(next(iter(expected), unit), UnitChoice(tuple(expected), tuple(in_use), unit))


def _has_multiples(unit: Unit) -> bool:
    return bool(unit.measure.dimension) and not (unit.is_temperature or unit.turn_power or unit.angle_power)


def _in_order_of_finding(equations: Sequence[OwnEquation], unknown: Mapping[str, Unit]) -> Iterator[tuple[str, Node]]:
    """Each key that a formula gives from those before it, with what it equals."""
    pending = dict(unknown)
    waiting = [each.with_plain_numbers() for each in equations]
    keys_of = {sides: keys_in(*sides) for sides in waiting}
    while pending:
        count = len(pending)
        for sides in waiting:
            open_keys = [key for key in keys_of[sides] if key in pending]
            if len(open_keys) == 1:
                del pending[open_keys[0]]
                yield from ((open_keys[0], form) for form in isolate(*sides, open_keys[0])[:1])
        waiting = [sides for sides in waiting if not pending.keys().isdisjoint(keys_of[sides])]
        if count == len(pending):
            # A missing input, or an unknown of a system, keeps the unit that it has.
            results = {left.key for left, _ in waiting if isinstance(left, Sym)}
            del pending[min(pending, key=results.__contains__)]


def _limits(conditions: Sequence[Node], stated: Mapping[str, Unit]) -> dict[str, list[Unit]]:
    """For each key that a check compares, the units of what it is compared with."""
    limits: dict[str, list[Unit]] = {}
    for comparison in (node for tree in conditions for node in walk(tree) if isinstance(node, Compare)):
        keys = keys_in(comparison)
        typed = [*(stated[key] for key in keys if key in stated), *_units_of_constants(comparison)]
        for key in keys:
            limits.setdefault(key, []).extend(typed)
    return limits


def _bounds(conditions: Sequence[Node], stated: Mapping[str, Unit]) -> dict[str, list[Unit]]:
    """The same, of the sides alone that are one key or one constant."""
    comparisons = (node for tree in conditions for node in walk(tree) if isinstance(node, Compare))
    lone = (Compare(tuple(side for side in each.operands if isinstance(side, Sym | Num)), ()) for each in comparisons)
    return _limits(list(lone), stated)


def _units_of_constants(*trees: Node) -> list[Unit]:
    return [parse_unit(part.unit) for tree in trees for part in walk(tree) if isinstance(part, Num)]
