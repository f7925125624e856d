"""Works out the units of quantities that a user's formulas name and never declare."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from fractions import Fraction

from ...language.balance import describe
from ...language.isolate import isolate
from ...language.marks import Mark, Marks, alike_parts, alike_terms, operands_of
from ...language.tree import Add, Call, Compare, Div, Mul, Neg, Node, Num, Over, Sym, is_call, keys_in, walk
from ...messages import DeclarationError
from ...messages.wording import expressions as wording
from ...units import ONE, Measure, Unit, coherent, parse_unit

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
        if operands_of(node) and (alike_parts(node) or (isinstance(node, Over) and node.name in ("min", "max"))):
            return count(operands_of(node)[0])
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


def _settle(group: _Group, units: dict[str, Unit]) -> bool:
    """Give units to what the group can. True if none of its keys is left without."""
    model = next((term for term, keys in group if all(key in units for key in keys)), None)
    for term, keys in group if model else ():
        unknown = [key for key in keys if key not in units]
        if len(unknown) == 1 and model:
            for form in isolate(_as_column(term, sums=True), _as_column(model, sums=False), unknown[0])[:1]:
                units[unknown[0]] = _unit_of(form, unknown[0], units)
    return all(key in units for _, keys in group for key in keys)


def _settled_together(groups: list[list[Node]], units: Mapping[str, Unit]) -> dict[str, Unit]:
    """For a system: each unknown stands as a dimension of its own, and is eliminated as in linear equations."""
    found = {key: Measure(((key, Fraction(1)),)) for group in groups for key in keys_in(*group) if key not in units}

    for first, other in ((group[0], other) for group in groups for other in group[1:]):
        marks = Marks(lambda key: Mark(found[key] if key in found else units[key].measure))  # noqa: B023
        ratio = Measure((marks[first].measure / marks[other].measure).dimension)
        for name, power in [item for item in ratio.dimension if item[0] in found][:1]:
            found = {
                key: each / ratio ** Fraction(dict(each.dimension).get(name, 0), power) for key, each in found.items()
            }
    named = [units[key] for group in groups for key in keys_in(*group) if key in units]
    return {key: unit for key, each in found.items() if (unit := _like(each, named)) is not None}


def _like(found: Measure, named: Sequence[Unit]) -> Unit | None:
    """A formula may turn a speed into an angular velocity, so a unit with turns or radians is never passed on."""
    plain = (unit for unit in named if not (unit.turn_power or unit.angle_power))
    like = (unit for unit in plain if found.dimension and unit.measure.dimension == found.dimension)
    return next(like, None) or coherent(found)


def _as_column(node: Node, *, sums: bool) -> Node:
    """Cut each reading of a table, and with `sums` each sum over rows, down to the column whose unit it has."""
    if is_call(node, "table") or (sums and isinstance(node, Over) and node.name != "count"):
        return _as_column(operands_of(node)[0], sums=sums)
    return node.rebuilt(lambda part: _as_column(part, sums=sums))


def _unit_of(expression: Node, key: str, units: Mapping[str, Unit]) -> Unit:
    """If the expression does not balance, its first term decides, and binding the formula names the term at fault."""
    found = Measure(Marks.in_units(units.__getitem__)[expression].measure.dimension)
    named = [units[name] for name in keys_in(expression)]
    named += [parse_unit(part.unit) for part in walk(expression) if isinstance(part, Num) and part.unit]
    if not found.dimension:
        if is_call(_without_coefficient(expression), "to-angle", "alike-to-angle"):
            return parse_unit("rad")
        core = _without_coefficient(expression)
        if isinstance(core, Call) and core.name == "log10" and any(unit.is_decibel for unit in named):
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


def _without_coefficient(node: Node) -> Node:
    """`asin(x)` of `asin(x)/2`. Not so of `180/pi*asin(x)`, whose author has converted it."""
    match node:
        case Div(core, Num()) | Mul((Num(), core)):
            return _without_coefficient(core)
    return node
