"""Keeps dBm and dBW out of one calculation: formulas add levels as plain numbers, and these two are 30 dB apart."""

from collections.abc import Iterator

from ...language.tree import Num, walk
from ...messages import CalcsheetError, listed
from ...messages.wording import values as wording
from ...model.method import Method
from ...units import Unit, parse_unit

_MOST_NAMED = 5


def refuse_mixed_power_levels(method: Method) -> None:
    found = list(_named_units(method))
    in_dbm, in_dbw = ([name for name, unit in found if (level, 1) in unit.factors] for level in ("dBm", "dBW"))
    if in_dbm and in_dbw:
        names = {"in_dbm": listed(in_dbm, most=_MOST_NAMED), "in_dbw": listed(in_dbw, most=_MOST_NAMED)}
        raise CalcsheetError(wording.TWO_POWER_LEVELS(None, **names))


def _named_units(method: Method) -> Iterator[tuple[str, Unit]]:
    """List the unit of each quantity, and of each constant in a formula or a check."""
    yield from ((quantity.key, quantity.unit) for quantity in method.quantities)
    equations = [branch.equation for each in method.contents.definitions for branch in each.branches]
    for bound in (*filter(None, equations), *(check.test for check in method.contents.checks)):
        for node in (node for tree in bound.trees for node in walk(tree)):
            if isinstance(node, Num) and node.unit:
                yield f"{node.text}[{node.unit}]", parse_unit(node.unit)
