"""Works out the units of quantities that a user's formulas name and never declare."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction

from ..messages import DeclarationError
from ..messages.wording import expressions as wording
from ..units import ONE, Measure, Unit, coherent, parse_unit
from .balance import describe, measure
from .isolate import isolate
from .tree import (
    INVERSE_TRIGONOMETRIC,
    TABLE_READERS,
    Add,
    Call,
    Compare,
    Cond,
    Div,
    Mul,
    Neg,
    Node,
    Num,
    Over,
    Sym,
    keys_in,
    walk,
)

_Group = list[tuple[Node, tuple[str, ...]]]
"""Terms that must be alike, each with its keys."""


def infer_units(
    equations: Sequence[tuple[Node, Node]], conditions: Sequence[Node], known: Mapping[str, Unit]
) -> dict[str, Unit]:
    """Terms that are added or compared are alike, which settles the unknowns. What stays open is a pure number."""
    units = dict(known)
    formulas = [Compare(sides, ("==",)) for sides in equations]
    pending = _settled_in_turn(_groups(formulas), units)
    # The formulas have the first word, so that a check that lacks a unit is the one to be blamed.
    pending = _settled_in_turn(pending + _groups(conditions), units)
    while pending and (found := _settled_together([[term for term, _ in group] for group in pending], units)):
        units |= found
        pending = _settled_in_turn(pending, units)
    # The inputs that are left are missing. The results follow from them, so that the formulas still balance,
    # and the case is refused for what it lacks.
    results = {left.key for left, _ in equations if isinstance(left, Sym)}
    keys = [key for key in keys_in(*formulas, *conditions) if key not in known]
    for key in sorted(keys, key=results.__contains__):
        if key not in units:
            units[key] = ONE
            with suppress(DeclarationError):
                pending = _settled_in_turn(pending, units)
    if level := next((unit for unit in units.values() if unit.is_power_level), None):
        _count_power_levels(
            [(left.key, right) for left, right in equations if isinstance(left, Sym)], keys, level, units
        )
    return {key: units[key] for key in keys}


def _count_power_levels(
    results: Sequence[tuple[str, Node]], inferred: Sequence[str], level: Unit, units: dict[str, Unit]
) -> None:
    """Give a sum of levels its true unit: dB + dBm is in dBm, and dBm - dBm in dB."""

    def count(node: Node) -> float:
        match node:
            case Add(terms):
                return sum(map(count, terms))
            case Neg(part):
                return -count(part)
            case (
                Call("interp" | "lookup", (_, _, part, *_))
                | Call("abs" | "min" | "max", (part, *_))
                | Cond(_, part)
                | Over("min" | "max", part)
            ):
                return count(part)
        constants = [parse_unit(part.unit) for part in walk(node) if isinstance(part, Num)]
        return any(unit.is_power_level for unit in (*constants, *(units[key] for key in keys_in(node))))

    sums = [(key, right) for key, right in results if key in inferred and isinstance(right, Add | Sym | Neg | Call)]
    for _ in sums:  # Formulas stand in any order.
        found = {key: level if count(right) == 1 else parse_unit("dB") for key, right in sums if units[key].is_decibel}
        if found.items() <= units.items():
            return
        units |= found


def _groups(trees: Sequence[Node]) -> list[_Group]:
    return [[(term, keys_in(term)) for term in terms] for tree in trees for terms in alike_terms(tree)]


def _settled_in_turn(groups: list[_Group], units: dict[str, Unit]) -> list[_Group]:
    """Gives units to all that the groups settle one by one, and returns the groups that are left."""
    size = -1
    while size != len(units):
        size = len(units)
        groups = [group for group in groups if not _settle(group, units)]
    return groups


def alike_terms(tree: Node) -> Iterator[list[Node]]:
    """Each group of terms that are added or compared, and so must be in one unit."""
    for node in walk(tree):
        match node:
            case Compare(parts) | Add(parts) | Call("min" | "max" | "atan2", parts):
                yield [term for part in parts for term in _terms(part) if term != Num("0")]
            case Call("interp" | "lookup", (sought, entries, *_)):
                yield [term for part in (entries, sought) for term in _terms(part) if term != Num("0")]


def _terms(node: Node) -> list[Node]:
    match node:
        case Add(terms):
            return [part for term in terms for part in _terms(term)]
        case Neg(operand):
            return _terms(operand)
        case Cond(_, then, otherwise):
            return [*_terms(then), *_terms(otherwise)]
    return [node]


def _settle(group: _Group, units: dict[str, Unit]) -> bool:
    """Give units to what the group can. True if none of its keys is left without."""
    model = next((term for term, keys in group if all(key in units for key in keys)), None)
    for term, keys in group if model else ():
        unknown = [key for key in keys if key not in units]
        if len(unknown) == 1 and model and (forms := isolate(_unsummed(term), _read(model), unknown[0])):
            unit = _unit_of(forms[0], unknown[0], units)
            if unit is not None:
                units[unknown[0]] = unit
    return all(key in units for _, keys in group for key in keys)


def _settled_together(groups: list[list[Node]], units: Mapping[str, Unit]) -> dict[str, Unit]:
    """For a system: each unknown stands as a dimension of its own, and is eliminated as in linear equations."""
    found = {key: Measure(((key, Fraction(1)),)) for group in groups for key in keys_in(*group) if key not in units}

    def dimension(term: Node) -> Measure:
        return measure(_leading(term), lambda key: found.get(key) or Measure(units[key].measure.dimension))

    for first, other in ((group[0], other) for group in groups for other in group[1:]):
        try:
            ratio = Measure((dimension(first) / dimension(other)).dimension)
        except DeclarationError:
            continue
        for name, power in [item for item in ratio.dimension if item[0] in found][:1]:
            found = {
                key: each / ratio ** Fraction(dict(each.dimension).get(name, 0), power) for key, each in found.items()
            }
    named = [units[key] for group in groups for key in keys_in(*group) if key in units]
    return {key: unit for key, each in found.items() if (unit := _like(each, named)) is not None}


def _leading(node: Node) -> Node:
    """With each sum cut down to one term, and each function of a pure number to 1."""
    match node:
        case Add() | Cond():
            return _leading(_terms(node)[0])
        case Call("min" | "max", parts):
            return _leading(parts[0])
        case Call("interp" | "lookup", (_, _, results)):
            return _leading(results)
        case Call(name) if name not in ("sqrt", "cbrt", "abs"):
            return Num("1")
    return _without_scales(node) if isinstance(node, Num) else node.rebuilt(_leading)


def _like(found: Measure, named: Sequence[Unit]) -> Unit | None:
    """A formula may turn a speed into an angular velocity, so a unit with turns or radians is never passed on."""
    plain = (unit for unit in named if not (unit.turn_power or unit.angle_power))
    like = (unit for unit in plain if found.dimension and unit.measure.dimension == found.dimension)
    return next(like, None) or coherent(found)


def _unsummed(node: Node) -> Node:
    """With each sum over rows, and each reading of a table, cut down to the column whose unit it has."""
    match node:
        case Over("sum" | "min" | "max" | "at_min", column) | Call("interp" | "lookup", (_, _, column)):
            return _unsummed(column)
    return node.rebuilt(_unsummed)


def _read(node: Node) -> Node:
    """With each reading of a table cut down to its column, so that the result takes that column's unit."""
    if isinstance(node, Call) and node.name in TABLE_READERS:
        return _read(node.args[2])
    return node.rebuilt(_read)


def _unit_of(expression: Node, key: str, units: Mapping[str, Unit]) -> Unit | None:
    plain = _without_scales(expression)
    try:
        found = measure(plain, lambda name: Measure(units[name].measure.dimension))
    except DeclarationError:
        return None  # Binding the formula will name the term at fault.
    named = [units[name] for name in keys_in(expression)]
    named += [parse_unit(part.unit) for part in walk(expression) if isinstance(part, Num) and part.unit]
    if not found.dimension:
        if _is_multiple_of(expression, INVERSE_TRIGONOMETRIC):
            return parse_unit("rad")
        if _is_multiple_of(expression, ("log10",)) and any(unit.is_decibel for unit in named):
            return parse_unit("dB")
        return named[0] if isinstance(expression, Sym | Num) and named else ONE
    unit = _like(found, named)
    if unit is None or (unit.is_fractional and _looks_empirical(expression, found, named)):
        raise DeclarationError(
            wording.NO_SUCH_UNIT(key, found=describe(found)).with_hints(wording.EMPIRICAL_NEEDS_TAKES())
        )
    return unit


def _looks_empirical(expression: Node, found: Measure, named: Sequence[Unit]) -> bool:
    """Tell `0.17*sqrt(f_ck)` and `1.84*L*H^1.5`, whose coefficients hide a unit, from `1.12*s*sqrt(pi*a)`."""
    powers = dict(found.dimension)
    is_root_of_stress = powers.get("[mass]", 0) > 0 and powers["[mass]"].denominator != 1 and "[time]" in powers
    factors = (factor for part in walk(expression) if isinstance(part, Mul) for factor in part.factors)
    has_coefficient = any(isinstance(factor, Num) and not factor.unit for factor in factors)
    is_odd = is_root_of_stress or powers.keys() == {"[length]"}
    return is_odd and has_coefficient and not any(unit.is_fractional for unit in named)


def _is_multiple_of(node: Node, functions: tuple[str, ...]) -> bool:
    """Such as `asin(x)/2`, but not `180/pi*asin(x)`, whose author has converted it."""
    match node:
        case Div(top, Num()):
            return _is_multiple_of(top, functions)
        case Mul((Num(), factor)):
            return _is_multiple_of(factor, functions)
    return isinstance(node, Call) and node.name in functions


def _without_scales(node: Node) -> Node:
    if isinstance(node, Num) and node.unit:
        return Num(node.text, (coherent(parse_unit(node.unit).measure) or ONE).text)
    return node.rebuilt(_without_scales)
