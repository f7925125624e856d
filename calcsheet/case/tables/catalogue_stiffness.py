"""Finds the stiffness of a catalogue's entries from their rated load and their deflection under it."""

from dataclasses import replace

import numpy as np

from ...model.catalogue import DEFLECTION, OwnTable
from ...model.method import Catalogue, Method
from ...model.table import Column
from ...units import parse_unit

_MOST_MISMATCH = 1.25
"""Makers round both figures, but not by this much."""


def with_stiffness(table: OwnTable, method: Method, catalogue: Catalogue) -> OwnTable:
    """Fill in the stiffness columns that the table lacks. An entry whose figures do not fit together is doubted."""
    if catalogue.deflection is None or DEFLECTION.key not in table.cells:
        return table
    load, stiffnesses = catalogue.deflection
    # A rating in kilograms is the weight of that mass.
    force = table.column(load, parse_unit("kg" if method[load].load else "kgf"))
    found = Column(force / table.column(DEFLECTION.key, parse_unit("cm")), parse_unit("kgf/cm"))
    missing = [key for key in stiffnesses if key not in table.cells]
    filled = replace(table, cells={**table.cells, **dict.fromkeys(missing, found)}, derived=missing)

    static = method[stiffnesses[0]]
    ratio = filled.column(static.key, found.unit) / found.cells
    is_odd = np.maximum(ratio, 1 / ratio) > _MOST_MISMATCH
    if static.usual:
        is_odd |= ~static.usual.holds(filled.column(static.key, static.unit))
    doubted = dict.fromkeys([*table.doubted, *table.first_column()[is_odd].tolist()])
    return replace(filled, doubted=list(doubted))
