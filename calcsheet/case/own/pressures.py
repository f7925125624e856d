"""Doubts a gauge pressure in a formula that needs an absolute one, such as a gas law."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from ...language.marks import leaves_of, operands_of
from ...language.tree import Add, Compare, Div, Neg, Node, Sym, keys_in, walk
from ...messages import Problem
from ...messages.wording import own_formulas as wording
from ...model.quantity import Quantity
from ...units import ONE, parse_unit
from .natural import unit_of_leaf
from .values import PRESSURE

_NAMES_A_LIMIT = re.compile(r"(?i)max|allow|lim|rat|nom|des|test|burst|set|доп|расч")
_VOLUME = parse_unit("m^3").measure.dimension


def gauge_doubts(equations: Sequence[tuple[str, Node]], quantities: Mapping[str, Quantity]) -> Iterator[Problem]:
    """Each equation comes with its name. A pressure that is worked out from a gauge pressure is one too."""
    gauge = {key for key, quantity in quantities.items() if quantity.measure == "gauge"}
    count = 0
    while count != len(gauge):
        count = len(gauge)
        for left, right in (tree.children() for _, tree in equations):
            is_pressure = isinstance(left, Sym) and quantities[left.key].unit.measure.dimension == PRESSURE
            if is_pressure and _gauge_in(right, gauge):
                gauge.update(keys_in(left))
    for name, tree in equations:
        left, right = tree.children()
        key = _gauge_in(right, gauge) or (None if isinstance(left, Sym) else _gauge_in(left, gauge))
        if key and _is_gas_law(tree, gauge, quantities):
            yield wording.GAUGE_IN_A_GAS_LAW(name, name=key)


def gauge_beside_absolute(name: str, trees: Sequence[Node], quantities: Mapping[str, Quantity]) -> Problem | None:
    """Doubt a gauge pressure that is compared with an absolute one, or from which an absolute one is taken."""
    marked = {key: quantities[key].measure for key in keys_in(*trees) if key in quantities}
    gauge = [key for key, measure in marked.items() if measure == "gauge"]
    for node in (node for tree in trees for node in walk(tree)) if gauge else ():
        match node:
            case Compare((first, second)) | Add((first, Neg(second))):
                for one, other in ((first, second), (second, first)):
                    key = _gauge_in(one, gauge)
                    if key and isinstance(other, Sym) and marked.get(other.key) == "absolute":
                        return wording.GAUGE_BESIDE_ABSOLUTE(name, name=key, other=other.key)
    return None


def _gauge_in(node: Node, gauge: Collection[str]) -> str | None:
    """The first gauge pressure that is neither taken from another, nor made absolute by adding the atmosphere."""
    if isinstance(node, Sym):
        return node.key if node.key in gauge else None
    found = {part: _gauge_in(part, gauge) for part in operands_of(node)}
    if isinstance(node, Add):
        is_difference = any(key and isinstance(term, Neg) for term, key in found.items())
        is_made_absolute = any(not key and not isinstance(term, Neg) for term, key in found.items())
        if is_difference or is_made_absolute:
            return None
    return next(filter(None, found.values()), None)


def _is_gas_law(tree: Node, gauge: Collection[str], quantities: Mapping[str, Quantity]) -> bool:
    """Whether it has a temperature in it, a ratio of pressures, or pressures and volumes as in Boyle's law."""
    units = [
        unit_of_leaf(leaf, lambda key: quantities[key].unit if key in quantities else ONE) for leaf in leaves_of(tree)
    ]
    dimensions = [unit.measure.dimension for unit in units]
    if any("[temperature]" in dict(dimension) for dimension in dimensions):
        return True
    if dimensions.count(PRESSURE) > 1 and dimensions.count(_VOLUME) > 1:
        return True
    ratios = [(node.top, node.bottom) for node in walk(tree) if isinstance(node, Div)]
    pairs = [(top.key, bottom.key) for top, bottom in ratios if isinstance(top, Sym) and isinstance(bottom, Sym)]
    return any(set(pair) <= set(gauge) and not any(map(_NAMES_A_LIMIT.search, pair)) for pair in pairs)
