"""In an electrical calculation, `2 H` is henries and `1.2 T` teslas. Elsewhere such a letter is refused."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress

from ...messages import CalcsheetError, Problem, listed
from ...messages.wording import own_formulas as wording
from ...units import read_value
from ..data import CaseData

_IN_FULL = {"H": "henry", "T": "tesla", "mT": "millitesla", "S": "siemens", "F": "farad", "C": "coulomb"}
_LETTER = rf"({'|'.join(_IN_FULL)})(?!\w)"
# Only a unit's first name counts: the C of `1/C` is a degree.
_AFTER_A_NUMBER = re.compile(rf"(?<=\d)(\s*){_LETTER}")
_IN_BRACKETS = re.compile(rf"(\[\s*){_LETTER}")
_AT_THE_START = re.compile(rf"^(\s*){_LETTER}")
_IN_AN_ENTRY = {"equation": _IN_BRACKETS, "condition": _IN_BRACKETS, "unit": _AT_THE_START}
_TEMPERATURE_KEY = re.compile(r"(?i)(d|delta_?)?(t(?![a-z])|theta|temp)")


def with_electrical_units(data: CaseData, method_keys: Collection[str]) -> tuple[CaseData, list[Problem]]:
    """The data with those letters spelled out in the user's own values and formulas, and a warning if any was."""
    if not ("formulas" in data or "checks" in data) or not any(map(_is_electrical, _typed_values(data))):
        return data, []
    speller = _Speller()
    spelled = dict(data)
    for table in data.keys() & {"given", "adopt"}:
        spelled[table] = {
            key: raw if key in method_keys or _TEMPERATURE_KEY.match(key) else speller.spelled(raw, _AFTER_A_NUMBER)
            for key, raw in data[table].items()
        }
    for table in data.keys() & {"formulas", "checks"}:
        spelled[table] = [speller.entry(entry) for entry in data[table]]
    if not speller.letters:
        return data, []
    readings = listed(f"{letter} = {name}" for letter, name in _IN_FULL.items() if letter in speller.letters)
    return spelled, [wording.READ_AS_ELECTRICAL(readings=readings)]


def _typed_values(data: CaseData) -> Iterator[object]:
    """Among the data, or as the unit of a result."""
    for raw in data.get("given", {}).values():
        yield from raw if isinstance(raw, list) else [raw]
    for entry in data.get("formulas", ()):
        if isinstance(entry, Mapping) and "unit" in entry:
            yield f"1 {entry['unit']}"


def _is_electrical(raw: object) -> bool:
    with suppress(CalcsheetError):
        return "[current]" in dict(read_value(raw).unit.measure.dimension)
    return False


class _Speller:
    def __init__(self) -> None:
        self.letters: set[str] = set()

    def entry(self, entry: object) -> object:
        if not isinstance(entry, Mapping):
            return entry
        return {
            name: self.spelled(raw, _IN_AN_ENTRY[name]) if name in _IN_AN_ENTRY else raw for name, raw in entry.items()
        }

    def spelled(self, raw: object, pattern: re.Pattern[str]) -> object:
        if isinstance(raw, list):
            return [self.spelled(each, pattern) for each in raw]
        if not isinstance(raw, str):
            return raw
        self.letters.update(letter for _, letter in pattern.findall(raw))
        return pattern.sub(lambda found: found[1] + _IN_FULL[found[2]], raw)
