"""Numbers, words and truths over arrays of cases. NaN stands for "no value", and spreads."""

import math
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
"""Numbers or words over cases. A NumPy scalar, or one word, stands for an array with no axes."""
Values: TypeAlias = Mapping[str, Array]
Evaluator: TypeAlias = Callable[[Values], Array]


def single(value: float | str) -> Array:
    """One case's number or word. It is kept a scalar, which NumPy works several times faster than an array."""
    return value if isinstance(value, str) else np.float64(value)  # type: ignore[return-value]


TOLERANCE = 1e-9
"""Relative. An inequality holds, and rounding up stays put, within it."""
TRUE, FALSE, ZERO = single(1), single(0), single(0)
NOTHING, NO_WORD = single(math.nan), single("")
EVERYWHERE, NOWHERE = cast(Array, np.True_), cast(Array, np.False_)
"""Masks over cases."""
_TRUTHS = (bool, np.bool_)


def per_row(value: Array) -> Array:
    """A quantity of the case, shaped to meet a column."""
    return value[..., np.newaxis] if isinstance(value, np.ndarray) and value.ndim else value


def is_word(value: Array) -> bool:
    return isinstance(value, str) or (isinstance(value, np.ndarray) and value.dtype.kind == "U")


def is_absent(value: Array) -> Array:
    """Where there is no value: NaN for a number, an empty string for a word."""
    if isinstance(value, float):
        return EVERYWHERE if value != value else NOWHERE
    value = np.asarray(value)
    return value == "" if value.dtype.kind == "U" else np.isnan(value)


def anywhere(mask: Array) -> bool:
    """NumPy's `any` takes several times as long for one case, or a few rows."""
    return bool(mask if isinstance(mask, _TRUTHS) else np.count_nonzero(mask))


def everywhere(mask: Array) -> bool:
    return bool(mask) if isinstance(mask, _TRUTHS) else bool(mask.all())


def absent_like(value: Array) -> Array:
    return NO_WORD if is_word(value) else NOTHING


def lacks_any(value: Array) -> bool:
    if isinstance(value, float):
        return value != value
    if isinstance(value, np.ndarray) and value.size and value.dtype.kind == "f":
        return math.isnan(np.minimum.reduce(value, axis=None))
    return anywhere(is_absent(value))


def finite(value: Array) -> Array:
    """With infinities made NaN, lest 1/∞ turn back into a number."""
    if isinstance(value, float):
        return value if math.isfinite(value) else NOTHING
    infinite = np.isinf(value)
    return np.where(infinite, np.nan, value) if anywhere(infinite) else value


def where(test: Array, then: Array, otherwise: Array) -> Array:
    """`np.where` that keeps a scalar a scalar."""
    if isinstance(test, _TRUTHS):
        return then if test else otherwise
    return np.where(test, then, otherwise)[()]


def compare(left: Array, operator: str, right: Array, tolerance: float = TOLERANCE) -> Array:
    if isinstance(left, float) and isinstance(right, float):
        if left != left or right != right:
            return NOTHING
        return TRUE if _holds(left, operator, right, tolerance * min(abs(left), abs(right))) else FALSE
    if isinstance(left, str) and isinstance(right, str):
        return NOTHING if not (left and right) else TRUE if (left == right) == (operator != "!=") else FALSE
    if is_word(left) or is_word(right):
        if not (is_word(left) and is_word(right)):
            return NOTHING
        holds = np.asarray(left == right)[()] ^ (operator == "!=")
    else:
        holds = _holds(left, operator, right, tolerance * _smaller(left, right, tolerance))
    if lacks_any(left) or lacks_any(right):
        return where(is_absent(left) | is_absent(right), NOTHING, holds * TRUE)
    return holds.astype(float) if isinstance(holds, np.ndarray) else TRUE if holds else FALSE


def _holds(left: Array, operator: str, right: Array, slack: Array) -> Any:
    match operator:
        case "<=":
            return left <= right + slack
        case ">=":
            return left >= right - slack
        case "<":
            return left < right - slack
        case ">":
            return left > right + slack
    is_equal = abs(left - right) <= slack
    return is_equal if operator == "==" else np.logical_not(is_equal)


def _smaller(left: Array, right: Array, tolerance: float) -> Array:
    for side in (left, right):
        # Where so small a slack matters the sides are all but equal, so a lone number may stand for both.
        if tolerance <= TOLERANCE and isinstance(side, float) and math.isfinite(side):
            return abs(side)
    smaller: Array = np.minimum(abs(left), abs(right))
    return smaller


def both(first: Array, second: Array) -> Array:
    product = first * second
    return where((first == 0) | (second == 0), ZERO, product) if lacks_any(product) else product


def either(first: Array, second: Array) -> Array:
    return 1 - both(1 - first, 1 - second)
