"""Doubts a check such as `s <= 235[MPa]` that passes only because s is -540 MPa."""

from collections.abc import Iterator, Mapping, Sequence

from ...language.marks import leaves_of
from ...language.source import to_source
from ...language.tree import Compare, Logic, Neg, Node, Num, Sym, keys_in, walk
from ...messages.wording import own_formulas as wording
from ...model import Doubt
from ...units import ONE, Unit
from .natural import unit_of_leaf

_UPPER, _LOWER = ("<", "<="), (">", ">=")


def doubts_about_sign(place: str, check: Node, checks: Sequence[Node], units: Mapping[str, Unit]) -> Iterator[Doubt]:
    """Yield the doubt for a check that sets only an upper limit on a quantity. `checks` are all the case's checks."""
    if not isinstance(check, Compare) or len(check.operands) != 2:
        return
    value, limit = next(_lesser_and_greater(check), (None, None))
    if not isinstance(value, Sym) or limit is None or (isinstance(limit, Num) and not limit.value):
        return
    # A temperature and a level have no size apart from their sign.
    if any(unit.is_temperature or unit.is_decibel for unit in _units_in(check, units)):
        return
    pairs = (pair for each in checks for node in walk(each) for pair in _lesser_and_greater(node))
    if not any(value.key in keys_in(greater) for _, greater in pairs):
        when = Logic("and", (Compare((limit, Num("0")), (">",)), Compare((Neg(value), limit), (">",))))
        yield Doubt("negative", to_source(when), wording.PASSES_BY_ITS_SIGN.filled(value=value.key), about=place)


def _lesser_and_greater(node: Node) -> Iterator[tuple[Node, Node]]:
    if isinstance(node, Compare):
        for left, operator, right in zip(node.operands, node.operators, node.operands[1:], strict=False):
            if operator in (*_UPPER, *_LOWER):
                yield (left, right) if operator in _UPPER else (right, left)


def _units_in(tree: Node, units: Mapping[str, Unit]) -> list[Unit]:
    return [unit_of_leaf(leaf, lambda key: units.get(key, ONE)) for leaf in leaves_of(tree)]
