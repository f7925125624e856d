"""Works out the units of quantities that a user's formulas name and never declare."""

from collections.abc import Iterator, Mapping, Sequence

from ..errors import DeclarationError
from ..units import ONE, Measure, Unit, coherent, parse_unit
from .balance import describe, measure
from .isolate import isolate
from .tree import Add, Call, Compare, Cond, Neg, Node, Num, Over, Sym, keys_in, rebuilt, walk


def infer_units(
    equations: Sequence[tuple[Node, Node]], conditions: Sequence[Node], known: Mapping[str, Unit]
) -> dict[str, Unit]:
    """Terms that are added or compared are alike, which settles one unknown at a time. The rest are pure numbers."""
    units = dict(known)
    trees = [*(Compare(sides, ("==",)) for sides in equations), *conditions]
    pending = [[(term, keys_in(term)) for term in group] for tree in trees for group in _alike(tree)]
    size = -1
    while size != len(units):
        size = len(units)
        pending = [group for group in pending if not _settle(group, units)]
    return {key: units.get(key, ONE) for key in keys_in(*trees) if key not in known}


def _alike(tree: Node) -> Iterator[list[Node]]:
    for node in walk(tree):
        match node:
            case Compare(parts) | Add(parts) | Call("min" | "max", parts):
                yield [term for part in parts for term in _terms(part) if term != Num("0")]


def _terms(node: Node) -> list[Node]:
    match node:
        case Add(terms):
            return [part for term in terms for part in _terms(term)]
        case Neg(operand):
            return _terms(operand)
        case Cond(_, then, otherwise):
            return [*_terms(then), *_terms(otherwise)]
    return [node]


def _settle(group: list[tuple[Node, tuple[str, ...]]], units: dict[str, Unit]) -> bool:
    """Give units to what the group can. True if none of its keys is left without."""
    model = next((term for term, keys in group if all(key in units for key in keys)), None)
    for term, keys in group if model else ():
        unknown = [key for key in keys if key not in units]
        if len(unknown) == 1 and model and (forms := isolate(_unsummed(term), model, unknown[0])):
            unit = _unit_of(forms[0], unknown[0], units)
            if unit is not None:
                units[unknown[0]] = unit
    return all(key in units for _, keys in group for key in keys)


def _unsummed(node: Node) -> Node:
    return _unsummed(node.body) if isinstance(node, Over) and node.name != "count" else rebuilt(node, _unsummed)


def _unit_of(expression: Node, key: str, units: Mapping[str, Unit]) -> Unit | None:
    plain = _without_scales(expression)
    try:
        found = measure(plain, lambda name: Measure(units[name].measure.dimension))
    except DeclarationError:
        return None  # Binding the formula will name the term at fault.
    named = [units[name] for name in keys_in(expression)]
    named += [parse_unit(part.unit) for part in walk(expression) if isinstance(part, Num) and part.unit]
    if not found.dimension:
        if isinstance(expression, Call) and expression.name in ("asin", "acos", "atan"):
            return parse_unit("rad")
        return named[0] if isinstance(expression, Sym | Num) and named else ONE
    # A formula may turn a speed into an angular velocity, so a unit with turns or radians is never passed on.
    like = (
        unit
        for unit in named
        if unit.measure.dimension == found.dimension and not (unit.turn_power or unit.angle_power)
    )
    unit = next(like, None) or coherent(found)
    if unit is None:
        raise DeclarationError(
            f"{key} comes out in {describe(found)}, which is no unit. Check the formula's powers, "
            "or give its constant a unit, as in 9.81[m/s**2]."
        )
    return unit


def _without_scales(node: Node) -> Node:
    if isinstance(node, Num) and node.unit:
        return Num(node.text, (coherent(parse_unit(node.unit).measure) or ONE).text)
    return rebuilt(node, _without_scales)
