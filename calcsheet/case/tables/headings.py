"""Reads a table's heading: `M, кг`, `M [kg]`, `spectrum.1.L, дБ`, `name`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from ...messages import CalcsheetError
from ...messages.letters import in_latin
from ...model.method import Method
from ...model.quantity import Quantity, index_key
from ...units import conversion, parse_unit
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
    readings: tuple[str, ...] = ()
    """The keys that an unknown heading in capitals may stand for, where there are several."""

    @property
    def is_recased(self) -> bool:
        """Whether it names its key in other letters than the key's own, as `X_ST` does."""
        return self.role == "key" and self.name not in self.text and self.name not in in_latin(self.text)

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
    if method and any(heading.is_recased for heading in headings):
        return [_unless_it_has_a_twin(heading, method) for heading in headings]
    return headings


def _unless_it_has_a_twin(heading: Heading, method: Method) -> Heading:
    """Among headings in capitals, `D` may as well be the key `d`. Only a unit of another kind tells them apart."""
    if heading.quantity is None or not heading.name.isupper():
        return heading
    names = _keys_in_any_case(heading.name, method)
    alike = [name for name in names if conversion(method[address(name).key].unit, heading.quantity.unit)]
    return replace(heading, role="unknown", quantity=None, readings=tuple(alike)) if len(alike) > 1 else heading


def _is_its_unit(last: Heading, heading: Heading) -> bool:
    """Typed by hand between commas, `M, кг` falls into two cells."""
    is_no_key = heading.role == "unknown" or heading.is_recased
    return (last.role == "key" or bool(last.readings)) and not last.unit and is_no_key and is_unit(heading.text)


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
    typed = match["name"]
    names = _keys_in_any_case(typed, method) if typed.isupper() or (typed.istitle() and len(typed) > 3) else []
    if len(names) == 1:
        return Heading(text, "key", names[0], unit, method.scope.quantities.get(address(names[0]).key))
    return Heading(text, "unknown", typed, unit, readings=tuple(names))


def _keys_in_any_case(typed: str, method: Method) -> list[str]:
    """List the keys, or the cells, that differ from this name only in the case of their letters."""
    try:
        key, row = address(typed)
    except CalcsheetError:
        return []
    spellings = {key.lower(), in_latin(key).lower()}
    quantities = (each for each in method.quantities if each.key.lower() in spellings)
    names = [each.cell(row) for each in quantities if row is None or each.collection]
    # Such as `sheet.code` and `parts.1.name`, which are no quantities.
    return names or ([typed.lower()] if _is_key(typed.lower(), method) else [])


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
