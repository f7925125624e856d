"""Reads a table's heading: `M, кг`, `M [kg]`, `spectrum.1.L, дБ`, `name`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ...messages import CalcsheetError
from ...messages.letters import in_latin
from ...model.method import Method
from ...model.quantity import Quantity, index_key
from ...units import parse_unit
from ..data import address

_HEADING = re.compile(
    r"""(?P<name>[^\s,;\[(]+) \s* [,;]? \s*
    (?: \[(?P<square>[^\[\]]*)\] | \((?P<round>[^()]*)\) | (?P<bare>[^\[]*) )""",
    re.VERBOSE,
)
_NAMES = ("name", "имя", "название", "наименование")
_NOTES = (
    "№",
    "№ п/п",
    "no.",
    "note",
    "notes",
    "comment",
    "comments",
    "remarks",
    "примечание",
    "примечания",
    "комментарий",
)
_NO_UNIT = ("-", "–", "—", "1", "шт", "шт.", "pcs")
_LONGEST = 300


@dataclass(frozen=True)
class Heading:
    """A `key` overrides the case, the `name` labels the row, and a `note` is only copied."""

    text: str
    role: Literal["key", "name", "note", "unknown"]
    name: str = ""
    unit: str = ""
    quantity: Quantity | None = None
    """None also for a key that takes words, such as `sheet.code`, and where the method is not yet known."""

    @property
    def is_read(self) -> bool:
        return self.role in ("key", "name")

    @property
    def takes_text(self) -> bool:
        return self.role != "key" or self.name.startswith(("sheet.", "accept.")) or self.name.endswith(".name")


def unit_text(text: str) -> str:
    """Without its brackets. Empty for the ways of saying that there is none."""
    text = text.strip().removeprefix("[").removesuffix("]").strip()
    if re.fullmatch(r"\([^()]*\)", text):
        text = text[1:-1].strip()
    return "" if text.lower() in _NO_UNIT else text


def is_unit(text: str) -> bool:
    """True also of a dash, and the like."""
    unit = unit_text(text)
    if not unit:
        return bool(text)
    try:
        return bool(parse_unit(unit).factors)
    except CalcsheetError:
        return False


def read_headings(cells: Sequence[str], method: Method | None, separator: str) -> list[Heading]:
    headings: list[Heading] = []
    for cell in cells:
        heading = read_heading(cell, method)
        if separator == "," and headings and _is_its_unit(headings[-1], heading):
            headings[-1] = read_heading(f"{headings[-1].text}, {heading.text}", method)
        elif _is_a_sentence(heading):
            headings.append(Heading(heading.text, "unknown", heading.text))
        else:
            headings.append(heading)
    return headings


def _is_its_unit(last: Heading, heading: Heading) -> bool:
    """Typed by hand between commas, `M, кг` falls into two cells."""
    return last.role == "key" and not last.unit and heading.role == "unknown" and is_unit(heading.text)


def _is_a_sentence(heading: Heading) -> bool:
    """A title may start with a key: `n mounts under each pump`."""
    return heading.role == "key" and len(heading.unit.split()) > 2 and not is_unit(heading.unit)


def read_heading(text: str, method: Method | None) -> Heading:
    """Without a method, any word passes for a key."""
    text = " ".join(text.split())
    if text.lower() in _NAMES:
        return Heading(text, "name", "name")
    if text.lower() in _NOTES or text.startswith("#"):
        return Heading(text, "note", text)
    match = _HEADING.fullmatch(text[:_LONGEST])
    if match is None:
        return Heading(text, "unknown", text)
    unit = unit_text(match["square"] or match["round"] or match["bare"] or "")
    if method is None:
        return Heading(text, "key", match["name"], unit)
    # A Russian keyboard gives М for M.
    for name in (match["name"], in_latin(match["name"])):
        if _is_key(name, method):
            return Heading(text, "key", name, unit, method.scope.quantities.get(address(name).key))
    return Heading(text, "unknown", match["name"], unit)


def _is_key(name: str, method: Method) -> bool:
    try:
        key = address(name).key
    except CalcsheetError:
        return False
    group, _, column = key.partition(".")
    if group in ("sheet", "accept") and column and group not in method.scope.collections:
        return True
    if column == "name" and group in method.scope.collections:
        return True
    return key in method.scope.quantities and key != index_key(group)
