"""Reads what a sweep varies: `N=300..1500 rpm`, or a list, `n=4;6;8`."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...case.data import address, as_list
from ...case.tables.bare_numbers import with_unit
from ...case.values.entries import Entry, conversion_for, read_entry
from ...messages import CalcsheetError, Collector, Problem, Text, excerpt
from ...messages.wording import sweeps as wording
from ...model.quantity import Quantity
from ...units import ONE, Unit, read_value
from ..many.arrays import Mask, Numbers, Values, objects

_RANGE_MARK = re.compile(r"\.{2,3}|…")
# Two commas or more cannot be decimal.
_LIST_WITH_COMMAS = re.compile(r"\d+(,\d+){2,}[^,;]*")
_NUMBER_AND_WORDS = re.compile(r"[-+]?[\d.,]+\s+(\D+)")


@dataclass(frozen=True)
class TypedRange:
    """One `--over`: the two ends of a range, or each value of a list, with its unit."""

    name: str
    entries: tuple[str, ...]
    is_list: bool


def read_range(text: str) -> TypedRange:
    name, _, values = (part.strip() for part in text.partition("="))
    entries = _RANGE_MARK.split(values)
    is_list = len(entries) == 1
    if is_list and _LIST_WITH_COMMAS.fullmatch(values):
        entries = values.split(",")
    elif is_list:
        entries = [str(entry) for entry in as_list(values)]
    entries = [entry.strip() for entry in entries]

    has_enough = len(entries) >= 2 if is_list else len(entries) == 2
    if not (name and has_enough and all(entries)):
        raise CalcsheetError(wording.NO_RANGE(name or None, typed=excerpt(text)))
    unit = _unit_of(entries[-1])
    return TypedRange(name, tuple(with_unit(entry, unit) for entry in entries), is_list)


def _unit_of(entry: str) -> str:
    """As it was typed, where that can be cut off, since it may say more than a unit does: `um p-p`."""
    try:
        # The quantity is not known yet. With any wanted unit, `oz-in` is not refused for its two readings.
        unit = read_value(entry, ONE).unit
    except CalcsheetError:
        return ""
    match = _NUMBER_AND_WORDS.fullmatch(entry)
    return match[1] if match else unit.text


@dataclass(frozen=True)
class SweepAxis:
    """The values that one quantity takes. They are in `unit`, the one that was typed."""

    name: str
    quantity: Quantity
    unit: Unit
    values: Values
    log: bool = False
    warnings: tuple[Problem, ...] = ()

    @property
    def row(self) -> int | None:
        return address(self.name).row

    @cached_property
    def numbers(self) -> Numbers:
        """In the quantity's own unit."""
        numbers = np.asarray(self.values, dtype=float)
        found = conversion_for(self.quantity, self.unit)
        if found is None or (found.factor == 1 and not found.shift):
            return numbers
        converted = found.apply(numbers)
        return _tidied(converted, np.where(converted == 0, 1, abs(converted)))

    @cached_property
    def usable(self) -> Mask:
        if self.quantity.options:
            return np.ones(len(self.values), dtype=bool)
        return np.asarray(self.quantity.range.holds(self.numbers))

    def typed(self, place: int) -> str:
        """A value as `--set` takes it."""
        if self.quantity.options:
            return str(self.values[place])
        return f"{self.values[place]:.15g} {self.unit}".rstrip()

    def worded(self, place: int) -> Text:
        """A value as a message quotes it."""
        if self.quantity.options:
            return Text.typed(self.typed(place))
        return Text.joined([Text.figure(f"{self.values[place]:.15g}"), self.unit.worded])


def axis_of(typed: TypedRange, quantity: Quantity, points: int, *, log: bool) -> SweepAxis:
    entries = _entries(typed, quantity)
    warnings = tuple(warning for entry in entries for warning in entry.warnings)
    if quantity.options:
        words = _options(typed, quantity, entries)
        return SweepAxis(typed.name, quantity, ONE, objects(words), warnings=warnings)

    unit, numbers = _in_one_unit(quantity, entries)
    if log and min(numbers) <= 0:
        raise CalcsheetError(wording.LOG_FROM_ZERO(typed.name, value=float(min(numbers))))
    if typed.is_list:
        values = np.array(list(dict.fromkeys(numbers)), dtype=float)
    else:
        values = _spaced(typed, quantity, numbers, points, log)
    return SweepAxis(typed.name, quantity, unit, values, log, warnings)


def _entries(typed: TypedRange, quantity: Quantity) -> list[Entry]:
    entries = []
    faults = Collector()
    for text in typed.entries:
        try:
            entries.append(read_entry(quantity, text, typed.name))
        except CalcsheetError:
            # A value that the quantity cannot take is only a gap in the sweep.
            with faults.collecting():
                entries.append(read_entry(quantity, text, typed.name, in_range=False))
    faults.raise_if_any()
    return entries


def _options(typed: TypedRange, quantity: Quantity, entries: Sequence[Entry]) -> list[str]:
    words = [str(entry.value) for entry in entries]
    if typed.is_list:
        return list(dict.fromkeys(words))
    options = list(quantity.options)
    first, last = sorted(map(options.index, words))
    return options[first : last + 1]


def _in_one_unit(quantity: Quantity, entries: Sequence[Entry]) -> tuple[Unit, list[float]]:
    """The unit that all were typed in, or else the quantity's own."""
    readings = [entry.reading for entry in entries if entry.reading]
    units = {reading.unit for reading in readings}
    if len(units) == 1 and ONE not in units:
        return units.pop(), [reading.number for reading in readings]
    return quantity.unit, [float(entry.value) for entry in entries]


def _spaced(typed: TypedRange, quantity: Quantity, ends: Sequence[float], points: int, log: bool) -> Numbers:
    low, high = sorted(ends)
    size = max(-low, high)
    if not 1e-9 * size < high - low < 1e300:
        raise CalcsheetError(wording.SAME_ENDS(typed.name, first=typed.entries[0], last=typed.entries[1]))

    if quantity.range.only:
        values = np.array([value for value in sorted(quantity.range.only) if low <= value <= high], dtype=float)
    elif quantity.range.whole:
        first, last = math.ceil(low), math.floor(high)
        count = max(min(points, last - first + 1), 0)
        values = np.unique(np.round(_between(first, last, count, log)))
    else:
        values = _between(low, high, points, log)
        values = _tidied(values, values if log else size)
        values[[0, -1]] = low, high

    if not len(values):
        raise CalcsheetError(wording.NO_VALUE_IN_RANGE(typed.name, allowed=quantity.range.describe()))
    return values if ends[0] < ends[1] else values[::-1]


def _between(low: float, high: float, count: int, log: bool) -> Numbers:
    if log and count:
        return np.geomspace(float(low), float(high), count)
    return np.linspace(float(low), float(high), count)


def _tidied(values: Numbers, size: Numbers | float) -> Numbers:
    """To 14 digits of `size`, so that 0.3 is not 0.30000000000000004, which might round up a part's size."""
    with np.errstate(all="ignore"):
        scale = 10.0 ** np.clip(13 - np.floor(np.log10(size)), 0, 300)
        tidy: Numbers = values * scale
        np.rint(tidy, out=tidy)
        tidy /= scale
        tidy += 0.0  # Turns -0 into 0.
    return tidy
