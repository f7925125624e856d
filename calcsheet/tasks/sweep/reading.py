"""Makes a sweep of the command's options, or says all that is wrong with them."""

import math
from collections.abc import Sequence
from contextlib import suppress
from itertools import product

from ...case import Case
from ...case.keys import quantity_named
from ...messages import CalcsheetError, Collector, grouped
from ...messages.wording import sweeps as wording
from ...model.quantity import Quantity
from ..many.base_case import BaseCase, shown_names
from .axes import SweepAxis, TypedRange, axis_of, read_range
from .sweep import Sweep

USUAL_POINTS = 101
MOST_POINTS = 10_000_000


def read_sweep(
    base: BaseCase, over: Sequence[str], points: Sequence[int], shown: Sequence[str], log: bool = False
) -> Sweep:
    ranges = _ranges(over, points)
    counts = points if len(points) == len(ranges) else [points[0] if points else USUAL_POINTS] * len(ranges)
    case = _sample(base, ranges)

    faults = Collector()
    with faults.collecting():
        axes = _axes(case, ranges, counts, log)
    with faults.collecting():
        names = shown_names(case, shown)
    faults.raise_if_any()

    varied = {axis.name for axis in axes}
    return Sweep(base, case, axes, [name for name in names if name not in varied])


def _ranges(over: Sequence[str], points: Sequence[int]) -> list[TypedRange]:
    ranges = []
    faults = Collector()
    for text in over:
        with faults.collecting():
            ranges.append(read_range(text))
    names = {typed.name for typed in ranges}
    if not 1 <= len(over) <= 2 or len(names) < len(ranges):
        faults.add(wording.ONE_OR_TWO())
    elif len(points) > len(over) or min(points, default=2) < 2:
        faults.add(wording.WRONG_COUNTS())
    faults.raise_if_any()
    return ranges


def _sample(base: BaseCase, ranges: Sequence[TypedRange]) -> Case:
    """The case at an end of each range, since a quantity of the user's own takes its unit from there."""
    names = [typed.name for typed in ranges]
    ends = [(typed.entries[-1], typed.entries[0]) for typed in ranges]
    for corner in product(*ends):
        with suppress(CalcsheetError):
            return base.load(dict(zip(names, corner, strict=True)))
    own_ends = {typed.name: typed.entries[-1] for typed in ranges if base.takes_typed_unit(typed.name)}
    try:
        return base.load(own_ends)
    except CalcsheetError as error:
        # If the case is sound without them, the ranges' own faults are all found later.
        with suppress(CalcsheetError):
            return base.load({})
        raise error


def _axes(case: Case, ranges: Sequence[TypedRange], counts: Sequence[int], log: bool) -> list[SweepAxis]:
    faults = Collector()
    wanted: list[tuple[TypedRange, Quantity, int]] = []
    for typed, count in zip(ranges, counts, strict=True):
        with faults.collecting():
            wanted.append((typed, quantity_named(case.method, typed.name), count))

    # Before the points are made, for they might not fit in memory.
    spaced = [count for typed, quantity, count in wanted if not (typed.is_list or quantity.enumerated)]
    _refuse_too_many(math.prod(spaced))

    axes = []
    for typed, quantity, count in wanted:
        with faults.collecting():
            axes.append(axis_of(typed, quantity, count, log=log))
    for axis in axes:
        if _is_sought(case, axis):
            faults.add(wording.VARIED_AND_FOUND(axis.name))
    faults.raise_if_any()
    _refuse_too_many(math.prod(len(axis.values) for axis in axes))
    return axes


def _is_sought(case: Case, axis: SweepAxis) -> bool:
    rows = [unknown.row for unknown in case.find if unknown.key == axis.quantity.key]
    return any(row is None or axis.row is None or row == axis.row for row in rows)


def _refuse_too_many(count: int) -> None:
    if count > MOST_POINTS:
        raise CalcsheetError(wording.TOO_MANY_POINTS(count=grouped(count), most=grouped(MOST_POINTS)))
