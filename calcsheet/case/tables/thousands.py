"""The rest of a table tells more of `1,500` or `1.500` than the value alone does."""

import re
from collections.abc import Iterable, Sequence, Set

from ...messages import Problem, excerpt
from ...messages.wording import batches as wording
from ...messages.wording.values import COMMA
from .bare_numbers import is_bare_number

_THREE_DECIMALS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")


def decimal_marks_in(cells: Iterable[str]) -> set[str]:
    """The marks that stand somewhere where they cannot be parting thousands."""
    text = "\n".join(cells)
    return {mark for mark in ".," if re.search(rf"\d[{mark}](?!\d{{3}}(?!\d))\d|(?<!\d)0[{mark}]\d", text)}


def may_part_thousands(text: str) -> bool:
    return _THREE_DECIMALS.search(text) is not None


def with_thousands_judged(warnings: Sequence[Problem], name: str, typed: str, decimal_marks: Set[str]) -> list[Problem]:
    """The `warnings` of a cell, `typed` with its heading's unit, in a table that plainly uses these decimal marks."""
    match = _THREE_DECIMALS.search(typed)
    if match is None:
        return list(warnings)
    figure, mark = match[0], match[1]
    others = [warning for warning in warnings if warning.code != COMMA.code]
    is_doubtful = len(others) < len(warnings)
    if decimal_marks and mark not in decimal_marks:
        is_doubtful = True
    elif is_doubtful and mark in decimal_marks and is_bare_number(typed):
        is_doubtful = False
    if not is_doubtful:
        return others
    value = float(figure.replace(",", "."))
    doubt = wording.MAYBE_THOUSANDS(name, typed=excerpt(figure), value=value, whole=figure.replace(mark, ""))
    return [doubt, *others]
