"""A figure under `[claimed]`, with the interval that it stands for."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...language.arrays import Array
from ...language.tree import Num
from ...messages import Problem
from ...model import Quantity
from ...results.amounts import Amount
from ...results.digits import USUAL_DIGITS, rounded
from ...results.trace import Scalar
from ...units import Reading

_FEWEST_DIGITS = 2
"""Zeros that end a whole number may only pad it beyond this many digits."""
_MOST_DIGITS_SHOWN = 9
_DIGITS_OF_A_FLOAT = 16


class Interval(NamedTuple):
    low: float
    high: float

    def gap_to(self, other: "Interval") -> float:
        """The distance between the two, as a share of the other's nearer end. Infinite if that has no value."""
        if self.low <= other.high and other.low <= self.high:
            return 0.0
        mine, theirs = (self.low, other.high) if self.low > other.high else (self.high, other.low)
        return abs(mine - theirs) / abs(theirs) if theirs and math.isfinite(theirs) else math.inf

    def times(self, factor: float) -> "Interval":
        return Interval(*sorted((self.low * factor, self.high * factor)))


@dataclass(frozen=True, eq=False)
class Claim:
    """`figure` is in the quantity's unit. For a choice it is the option's place in the list, so that all are floats."""

    quantity: Quantity
    row: int | None
    figure: float
    reading: Reading | None = None
    factor: float = 1.0
    offset: float = 0.0
    """With `factor`, what brings the typed unit into the quantity's."""
    exact: bool = True
    warnings: tuple[Problem, ...] = ()

    @property
    def key(self) -> str:
        return self.quantity.key

    @property
    def name(self) -> str:
        return self.quantity.cell(self.row)

    @property
    def last_digit(self) -> float:
        return self.reading.last_digit * self.factor if self.reading else 0.0

    @property
    def interval(self) -> Interval:
        half = 0.0 if self.exact else self.latitude
        return Interval(self.figure - half, self.figure + half)

    @property
    def latitude(self) -> float:
        """How far the author's own number may lie from it: 25 700 may have been 25 688. Nobody pads a level."""
        if self.quantity.unit.is_decibel or not (self.reading and self.reading.number and self.reading.last_digit == 1):
            return self.last_digit / 2
        digits = _typed_digits(self.reading)
        significant = max(len(digits.rstrip("0")), _FEWEST_DIGITS)
        padding = max(len(digits) - significant, 0)
        return float(self.last_digit * 10**padding / 2)

    def figure_in(self, value: Array) -> Array:
        """Its own cell of a value from a run, as a float or an array of them."""
        cell = value[..., self.row] if self.row is not None and np.ndim(value) else value
        if not self.quantity.options:
            return cell
        places = {option: float(place) for place, option in enumerate(self.quantity.options)}
        return np.asarray(np.vectorize(lambda word: places.get(word, math.nan), otypes=[float])(cell))

    def scalar(self, figure: float) -> Scalar | None:
        if math.isnan(figure):
            return None
        return list(self.quantity.options)[int(figure)] if self.quantity.options else float(figure)

    def amount(self, value: Scalar | None = None) -> Amount:
        """The figure as it was typed, or else another value in the same unit and with as many digits."""
        reading = self.reading
        if reading is None:
            return Amount(self.quantity.options[str(value or self.scalar(self.figure))])
        is_converted = self.factor != 1 or self.offset != 0
        unit = reading.unit if is_converted else self.quantity.unit
        if value is None and reading.last_digit:
            return Amount(_as_typed(reading), unit)
        number = reading.number if value is None else (float(value) - self.offset) / self.factor
        digits = USUAL_DIGITS
        if reading.last_digit:
            digits = max(digits, len(_typed_digits(reading)))
        if abs(number) < 1e6:
            digits = max(digits, len(str(round(abs(number)))))
        return Amount(rounded(number, min(digits, _MOST_DIGITS_SHOWN)), unit)


def _typed_digits(reading: Reading) -> str:
    """`0,0420` has 420."""
    return str(round(abs(reading.number) / reading.last_digit))


def _as_typed(reading: Reading) -> Num:
    digits = len(_typed_digits(reading))
    if 1e-8 < reading.last_digit <= 1 and digits < _DIGITS_OF_A_FLOAT:
        decimals = -round(math.log10(reading.last_digit))
        return Num(f"{reading.number:.{decimals}f}")
    decimals = min(digits, _DIGITS_OF_A_FLOAT) - 1
    mantissa, _, exponent = f"{reading.number:.{decimals}e}".partition("e")
    return Num(f"{mantissa}e{int(exponent)}")
