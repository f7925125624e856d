"""Finds the least ballast with which some combination passes."""

import math
from typing import NamedTuple

import numpy as np

from ...engine.running.execute import execute
from ...language.arrays import Array, Values, per_row
from ...model import Ballast
from ...results.digits import rounded
from ...units import Unit
from .search import Search, Settings

_HEAVIEST = 1000
"""Ballast is sought up to this many times the machine's own weight."""
_WEIGHT_STEP = 1.005
_CELLS_AT_ONCE = 400_000


class Cure(NamedTuple):
    """So much ballast lets this combination pass."""

    weight: float
    unit: Unit
    settings: Settings


def least_ballast(search: Search, ballast: Ballast) -> Cure | None:
    weight = float(np.max(search.run[ballast.total]))
    factors = _WEIGHT_STEP ** np.arange(math.log(_HEAVIEST, _WEIGHT_STEP))
    rough = _lightest(search, ballast, factors[1:])
    if rough is None:
        return None
    # The figure is rounded up to three digits, and must itself pass.
    enough, too_little = weight * (rough[0] - 1), weight * (rough[0] / _WEIGHT_STEP - 1)
    step = 10.0 ** (math.floor(math.log10(enough)) - 2)
    extras = step * np.arange(max(math.floor(too_little / step), 1), math.ceil(enough / step) + 1)
    factor, place = _lightest(search, ballast, 1 + extras / weight) or rough
    extra = rounded(weight * (factor - 1), 6).value
    return Cure(extra, search.case.method[ballast.total].unit, search.settings(place))


def _lightest(search: Search, ballast: Ballast, factors: Array) -> tuple[float, int] | None:
    """The first of the factors on the weight with which a combination passes, and that combination's place."""
    case = search.case
    rows = max(map(len, case.names.values()), default=1)
    most = max(1, _CELLS_AT_ONCE // (search.count + rows))
    start = 0
    while start < len(factors):
        # A little ballast is mostly enough, so the blocks start small.
        tried = factors[start : start + min(most, 32 + start), np.newaxis]
        start += len(tried)
        scales = {key: per_row(tried) if case.method[key].collection else tried for key in ballast.scaled}
        given = {**_scaled(case.given, scales), **search.candidates}
        run = execute(search.plan, given, _scaled(case.adopted, scales))
        passing = np.argwhere(np.broadcast_to(search.score(run), (len(tried), search.count)) == 0)
        if len(passing):
            which, place = passing[0]
            return float(tried[which, 0]), int(place)
    return None


def _scaled(values: Values, scales: Values) -> Values:
    return {**values, **{key: values[key] * scale for key, scale in scales.items() if key in values}}
