"""Catches slips of the unit: by the inputs' usual ranges, which each pack lists in one table, and by the settlement."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from calcsheet.model import Check, Quantity, Range, Text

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


def usual_settlement(settlement: str, key: str) -> Check:
    """Advice that stands on a sheet only where it is missed. `settlement` is an expression of `key`."""
    is_small = f"{settlement} <= 250[mm]"
    return Check(
        "settlement",
        is_small,
        Text("Осадка в обычных пределах", "Settlement within the usual range"),
        when=f"not {is_small}",
        advisory=True,
        optional=True,
        units={key: "mm"},
        remedy=Text(
            "Такой осадке отвечает частота ниже 1 Гц: проверьте массы, жёсткости и их единицы.",
            "Such a settlement means a frequency under 1 Hz: check the masses, the stiffnesses and their units.",
        ),
    )
