"""Checks that a case has the parts that a case may have, each in its form."""

from collections.abc import Collection, Iterator, Mapping

from ..messages import CalcsheetError, Problem, excerpt, listed, suggest
from ..messages.wording import cases as wording
from ..messages.wording.own_formulas import NAME_THE_TABLE
from .answers import ACCEPT
from .data import MOST_ROWS, CaseData, Entries, is_blank, plain
from .faults import Faults

FORMAT = 1
TABLES = ("sheet", "given", "adopt", "claimed")
OWN_PARTS = ("formulas", "checks")
_MOST_DOTS = 3


def check_format(source: Mapping[str, object]) -> None:
    version = source.get("format", FORMAT)
    if version not in (FORMAT, str(FORMAT)):
        raise CalcsheetError(wording.LATER_FORMAT("format", typed=excerpt(version), known=FORMAT))


def outline(source: Mapping[str, object], collections: Collection[str], faults: Faults) -> CaseData:
    """A copy of the sound parts that is safe to change, with dotted keys flat."""
    data: CaseData = {}
    for name, part in source.items():
        with faults.of_structure():
            if name in ("format", "method"):
                data[name] = part
            elif name in TABLES:
                data[name] = _table_of(name, part)
            elif name in collections or name in OWN_PARTS:
                data[name] = rows_of(name, part)
            elif name == ACCEPT:
                data[name] = _table_of(name, part, with_blanks=True)
            else:
                raise CalcsheetError(_unknown_part(str(name), part, collections))
    return data


def rows_of(name: str, part: object) -> list[Entries]:
    if not isinstance(part, list | tuple) or not all(isinstance(row, Mapping) for row in part):
        raise CalcsheetError(wording.NOT_ROWS(name))
    if len(part) > MOST_ROWS:
        raise CalcsheetError(wording.TOO_MANY_ROWS(name, count=len(part), limit=MOST_ROWS))
    return [_table_of(name, row) for row in part]


def _table_of(name: str, part: object, *, with_blanks: bool = False) -> Entries:
    if not isinstance(part, Mapping):
        raise CalcsheetError(wording.NOT_A_TABLE(name))
    return {key: value for key, value in _flat(part) if with_blanks or not is_blank(value)}


def _flat(table: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    for key, value in table.items():
        if isinstance(value, Mapping) and prefix.count(".") < _MOST_DOTS:
            yield from _flat(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}".strip(), plain(value)


def _unknown_part(name: str, part: object, collections: Collection[str]) -> Problem:
    known = ("method", "format", *TABLES, ACCEPT, *collections, *OWN_PARTS)
    cure = suggest(name, known) or wording.GOES_UNDER_GIVEN()
    if isinstance(part, list) and part and isinstance(part[0], Mapping) and not suggest(name, known):
        cure = NAME_THE_TABLE(table=excerpt(name), column=excerpt(next((key for key in part[0] if key != "name"), "x")))
    return wording.UNKNOWN_PART(name, name=excerpt(name)).with_hints(cure, wording.THE_PARTS(known=listed(known)))
