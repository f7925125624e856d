"""Reads the number at the start of a value: `0,2`, `25 290`, `27·10^4`, `1,5 тыс.`, `3/8`, `1½`."""

import math
import re
import unicodedata
from typing import NamedTuple

from ..messages import CalcsheetError
from ..messages.wording import values as wording

_RAISED = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")
_POWER_OF_TEN = r"10(?:\s*(?:\^|\*\*)\s*\(?(?P<{0}>[-+]?[0-9]+)\)?|(?P<{0}_raised>[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))"
_POWER_OF_WORD = {"тыс": 3, "млн": 6}
_GROUPED = r"[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)\s*
    (?: {_POWER_OF_TEN.format("lone")}
      | (?P<digits>{_GROUPED} | [0-9]*(?:[.,][0-9]+)+ | [0-9]+\.?)
        (?: [eEеЕ](?P<exponent>[-+]?[0-9]+)
          | \s*[·×⋅∙•*xх]\s*{_POWER_OF_TEN.format("times")}
          | \s*(?P<word>{"|".join(_POWER_OF_WORD)})\b\.?
        )?
        (?: \s*/\s*(?P<divisor>{_GROUPED} | [0-9]+(?:[.,][0-9]+)?) )?
    )\s*""",
    re.VERBOSE,
)
_MIXED = re.compile(r"(?P<sign>[-+]?)(?P<whole>[0-9]+)(?: +|-)(?P<top>[0-9]{1,2})/(?P<bottom>[0-9]{1,2})(?![0-9.,])\s*")
_MIXED_DIVISORS = (2, 3, 4, 8, 16, 32, 64)


class Number(NamedTuple):
    value: float
    last_digit: float
    """What one unit of the last typed digit is worth. A fraction is exact."""
    digits: str = ""
    """As typed, before any power of ten or stroke."""
    divisor: str = ""

    @property
    def is_negative(self) -> bool:
        """Also for the -0 of `-0°30′`."""
        return math.copysign(1, self.value) < 0


def plain(text: str) -> str:
    """With every kind of space, minus, apostrophe and fraction made the ordinary one, and invisible marks gone."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
        if not text.isprintable():
            text = "".join(char for char in text if unicodedata.category(char) != "Cf")
        text = re.sub("[−–—‑‒]", "-", text).replace("’", "'").replace("”", '"')
        # A raised zero is another of Word's degree signs.
        text = re.sub(r"(?<![⁰¹²³⁴⁵⁶⁷⁸⁹⁻])⁰(?= ?[CСF]\b)", "°", text)
        text = re.sub("[¼-¾⅓⅔⅛-⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text).replace("⁄", "/")
    return " ".join(text.split())


def leading_number(text: str) -> tuple[Number, str]:
    """The number that a plain text starts with, and the rest."""
    mixed = _MIXED.match(text)
    if mixed and int(mixed["top"]) < int(mixed["bottom"]) and int(mixed["bottom"]) in _MIXED_DIVISORS:
        value = int(mixed["whole"]) + int(mixed["top"]) / int(mixed["bottom"])
        return Number(-value if mixed["sign"] == "-" else value, 0.0), text[mixed.end() :]
    match = _NUMBER.match(text)
    if match is None:
        hint = wording.NUMBER_FIRST() if re.search("[0-9]", text) else None
        raise CalcsheetError(wording.NO_NUMBER().with_hints(hint))
    digits = match["digits"] or "1"
    whole, _, decimals = _with_point(digits).partition(".")
    powers = filter(None, match.group("exponent", "lone", "lone_raised", "times", "times_raised"))
    exponent = _POWER_OF_WORD.get(match["word"]) or int(next(powers, "0").translate(_RAISED))
    value = float(f"{match['sign']}{whole or 0}.{decimals}e{exponent}")
    last_digit = float(f"1e{exponent - len(decimals)}")
    if match["divisor"]:
        divisor = float(_with_point(match["divisor"]))
        value = value / divisor if divisor else math.inf
        last_digit = 0.0
    if not math.isfinite(value):
        raise CalcsheetError(wording.NOT_FINITE())
    return Number(value, last_digit, digits, match["divisor"] or ""), text[match.end() :]


def _with_point(digits: str) -> str:
    """A lone comma is decimal. Commas or points that can only be grouping thousands are dropped."""
    digits = re.sub("[ ']", "", digits)
    if digits.count(",") + digits.count(".") <= 1:
        return digits.replace(",", ".")
    for group, point in (",.", ".,"):
        if re.fullmatch(rf"[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+(?:[{point}][0-9]+)?", digits):
            return digits.replace(group, "").replace(",", ".")
    raise CalcsheetError(wording.TWO_DECIMAL_MARKS())
