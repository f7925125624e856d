"""How many digits a number is printed with."""

import math
from collections.abc import Callable
from functools import lru_cache

from ..language.tree import Num

USUAL_DIGITS = 4
ALL_DIGITS = 17
_STATED_DIGITS = 7


@lru_cache(maxsize=4096)
def rounded(value: float, digits: int = USUAL_DIGITS) -> Num:
    """To so many significant digits. Zeros at the end stay unless the value is exact, and never pad a whole number."""
    mantissa, exponent_text = f"{value + 0.0:.{digits - 1}e}".split("e")
    exponent, nearest = int(exponent_text), float(f"{mantissa}e{exponent_text}")
    exact = math.isclose(nearest, value, rel_tol=1e-13)
    if -3 <= exponent < (max(digits, 6) if exact else digits):
        return Num(_trimmed(f"{nearest:.{max(digits - 1 - exponent, 0)}f}", exact))
    return Num(f"{_trimmed(mantissa, exact)}e{exponent}")


def _trimmed(text: str, exact: bool) -> str:
    return text.rstrip("0").rstrip(".") if exact and "." in text else text


def digits_of(value: float, *, stated: bool) -> int:
    """A figure that was typed or read from a table keeps all its digits, and so does a whole number."""
    if stated or (value % 1 == 0 and abs(value) < 1e6):
        return _all_digits(value, _STATED_DIGITS + 3 * stated)
    return USUAL_DIGITS


@lru_cache(maxsize=4096)
def _all_digits(value: float, too_many: int) -> int:
    for digits in range(USUAL_DIGITS, too_many):
        if math.isclose(float(f"{value:.{digits - 1}e}"), value, rel_tol=1e-13):
            return digits
    return USUAL_DIGITS


def last_digit(number: Num) -> float:
    """What one unit of the last printed digit is worth."""
    mantissa, _, exponent = number.text.partition("e")
    return float(f"1e{int(exponent or 0) - len(mantissa.partition('.')[2])}")


def whole_digits(value: float) -> int:
    """How many it takes to write a number below 100 000 without a power of ten."""
    return len(f"{abs(value):.0f}") if abs(value) < 99_999.5 else 1


def fewest_digits(are_enough: Callable[[int], bool], least: int = USUAL_DIGITS) -> int:
    """Find the least count of significant digits, from `least` up, that is enough. If none is, take all of them."""
    return next((count for count in range(least, ALL_DIGITS) if are_enough(count)), ALL_DIGITS)
