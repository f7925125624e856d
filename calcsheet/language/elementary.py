"""Arithmetic on arrays of cases that behaves as it does on paper: sin π is 0, 2.5 rounds to 3, and 1/0 has no value."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from .arrays import NOTHING, TOLERANCE, ZERO, Array, anywhere, finite, where

CANCELLED = 1e-12
"""A sum this small beside its terms is rounding noise, and counts as zero."""


def add(first: Array, second: Array) -> Array:
    total = first + second
    if isinstance(total, float):
        return ZERO if abs(total) < CANCELLED * abs(first) else total
    noise = abs(total) < CANCELLED * abs(first)
    return where(noise, ZERO, total) if anywhere(noise) else total


def divide(top: Array, bottom: Array) -> Array:
    return finite(top / bottom)


def power(base: Array, exponent: Array) -> Array:
    # NumPy makes 1 of both NaN**0 and 1**NaN.
    return finite(base**exponent + 0 * (base + exponent))


def bounded(function: Callable[[Array], Array]) -> Callable[[Array], Array]:
    """Make a function give no value where it would give infinity."""
    return lambda value: finite(function(value))


def folded(function: Callable[[Array, Array], Array]) -> Callable[..., Array]:
    """Make a function of two arguments take any number of them."""
    return lambda *values: reduce(function, values)


def snapped(function: Callable[[Array], Array]) -> Callable[[Array], Array]:
    """Make a function of an angle give 0 where it would give 1e-16."""

    def call(angle: Array) -> Array:
        value = function(angle)
        return where(abs(value) < CANCELLED * np.minimum(abs(angle), 1), ZERO, value)

    return call


def tan(angle: Array) -> Array:
    return where(abs(np.cos(angle)) < CANCELLED, NOTHING, np.tan(angle))


def cot(angle: Array) -> Array:
    return where(abs(np.sin(angle)) <= CANCELLED * np.minimum(abs(angle), 1), NOTHING, np.cos(angle) / np.sin(angle))


def atan2(y: Array, x: Array) -> Array:
    # Adding zero turns -0 into 0, which would give -π for π.
    return where((y == 0) & (x == 0), NOTHING, np.arctan2(y + 0.0, x))


def ceil(value: Array) -> Array:
    whole: Array = np.ceil(value - TOLERANCE * abs(value)) + 0.0
    return whole


def floor(value: Array) -> Array:
    whole: Array = np.floor(value + TOLERANCE * abs(value))
    return whole


def rounded(value: Array, decimals: Array = ZERO) -> Array:
    """Round a half away from zero."""
    size = 10.0**decimals
    whole = np.floor(abs(value) * size * (1 + CANCELLED) + 0.5)
    return finite(np.sign(value) * whole / size + 0.0)
