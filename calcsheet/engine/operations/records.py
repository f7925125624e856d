"""What an operation leaves behind in a run, beside its outputs, and how a check came out."""

from typing import NamedTuple

import numpy as np

from ...language.arrays import NOTHING, Array, everywhere, where
from ...model.quantity import Quantity

AGREEMENT = 0.005
"""How closely a given value must agree with a law."""
ROOT_TOLERANCE = 1e-7
"""How closely a root must meet its equation."""
FIRST, NONE_TAKEN = np.array(0)[()], np.array(-1)[()]
"""Indices of a definition's branches."""


class Judgement(NamedTuple):
    """Whether a check applies and whether it holds, each as 1, 0 or NaN; and its utilisation."""

    applies: Array
    truth: Array
    utilisation: Array

    @property
    def fails(self) -> Array:
        fails: Array = (self.applies == 1) & (self.truth == 0)
        return fails


class Roots(NamedTuple):
    """What a numerical search found in one case."""

    found: tuple[tuple[float, ...], ...] = ()
    """The one taken comes first."""
    reach: tuple[float, float] | None = None
    """With one unknown: the least and the most that the first residual's right side comes to."""
    everywhere: bool = False


class Record(NamedTuple):
    """What an operation leaves for the sheet, beside its outputs."""

    value: Array = NOTHING
    """What its rule gives, also where a typed value stands in its place."""
    taken: Array = FIRST
    """The index of the branch, or of the rearranged form, that gave it."""
    candidates: tuple[Array, ...] = ()
    """Each rearranged form's value, or NaN where that is no admissible root."""
    roots: Roots = Roots()


def admitted(value: Array, quantity: Quantity) -> Array:
    """The value where it is in the quantity's range, and NaN elsewhere."""
    if quantity.options:
        return value
    if quantity.range.discrete:
        value = where(abs(value - np.round(value)) < 1e-6, np.round(value), value)
    fits = quantity.range.holds(value)
    return value if everywhere(fits) else where(fits, value, NOTHING)
