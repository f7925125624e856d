"""Catches slips of the unit by the inputs' usual ranges, which each pack lists in one table."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from calcsheet.model import Quantity, Range

Usual = Mapping[str, tuple[float, float]]
"""Keys, parted by spaces, with their bounds in their own unit.

The bounds are no design limits. They lie well outside the documents' tables and examples, to catch a slip of the unit.
"""


def with_usual(quantities: Iterable[Quantity], usual: Usual) -> tuple[Quantity, ...]:
    by_key = {quantity.key: quantity for quantity in quantities}
    for keys, (low, high) in usual.items():
        for key in keys.split():
            by_key[key] = replace(by_key[key], usual=Range(low, high))
    return tuple(by_key.values())
