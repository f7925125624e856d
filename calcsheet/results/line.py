"""A substituted line, and a comparison of such lines."""

from collections.abc import Callable

from msgspec import Struct

from ..language.arrays import Array
from ..language.tree import Node, Num
from .amounts import Amount
from .digits import USUAL_DIGITS, fewest_digits, last_digit


class Line(Struct, frozen=True):
    """formula = numbers = result, and then = converted where the formula works in another unit than the quantity's.

    `numbers` has sums written out. It is None where it would only repeat the result.
    """

    formula: Node | None
    """The branch that applies."""
    numbers: Node | None
    result: Amount
    converted: Amount | None = None
    in_one_system: Node | None = None
    """In a user's line, each number has its unit. Where those do not agree: the numbers again, converted."""
    arithmetic: Node | None = None
    """For a user's line: what its last numbers come to, with no units, and with angles in radians."""
    grounds: "tuple[Comparison, ...]" = ()
    """Why that branch applies, or where a table was entered."""

    @property
    def final(self) -> Amount:
        return self.converted or self.result


class Comparison(Struct, frozen=True):
    """`a <= b`, or a chain of such, with a line for each side. The printed results compare as the true ones do."""

    sides: tuple[Line, ...]
    operators: tuple[str, ...]
    holds: tuple[bool, ...]
    """For each operator, strictly: an adopted value that is forgiven does not hold here."""


def digits_to_check(worked: Callable[[int], Array], result: Num, digits: int = USUAL_DIGITS) -> int:
    """Find the fewest digits with which a line's numbers give its result, which was rounded to `digits`.

    `worked` says what the line comes to when its numbers have so many digits.
    """
    return fewest_digits(lambda count: gives(worked(count), result, digits), min(digits, USUAL_DIGITS))


def gives(worked: Array, result: Num, digits: int) -> bool:
    """Whether a calculator's answer is the result, which was rounded to `digits`, to one unit of its last digit."""
    mantissa, value = result.text.partition("e")[0], result.value
    # An exact result drops its zeros, but its line is held to them all the same.
    dropped = max(digits - len(mantissa.replace(".", "").lstrip("-0")), 0) if value else digits
    return bool(abs(worked - value) <= 0.999 * last_digit(result) / 10**dropped)
