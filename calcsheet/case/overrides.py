"""`--set name=value`, applied to a case's data."""

from collections.abc import Collection

from ..messages import CalcsheetError
from ..messages.wording import cases as wording
from .answers import ACCEPT
from .data import CaseData, Entries, address, as_list, is_blank, plain
from .outline import rows_of


def override(data: CaseData, name: str, value: object, collections: Collection[str]) -> None:
    """Replace the value where it stands, else give it. A blank value forgets it."""
    value = None if is_blank(value) else plain(value)
    if is_answer(name, collections):
        _set_answer(data.setdefault(ACCEPT, {}), name.removeprefix(f"{ACCEPT}."), value)
        return
    if name.startswith("adopt."):
        _adopt(data, name.removeprefix("adopt."), value, collections)
        return
    key, row = address(name)
    group, _, column = key.partition(".")
    if group in ("sheet", "claimed") and column:
        _put(data.setdefault(group, {}), column, value)
    elif name in data.get("adopt", {}):
        _put(data["adopt"], name, value)
    elif key in collections:
        _set_rows(data, name, value)
    elif column and group in collections and row is None:
        _set_column(data.setdefault(group, []), name, column, value)
    elif column and group in collections and row is not None:
        _set_cell(data.setdefault(group, []), name, row, column, value)
    elif row is not None and not column:
        _set_list_entry(data, name, key, row, value)
    else:
        _put(data.setdefault("given", {}), name, value)


def is_answer(name: str, collections: Collection[str]) -> bool:
    """Whether the name is `accept.ID`. A case's own table that is called `accept` keeps that name."""
    return name.startswith(f"{ACCEPT}.") and ACCEPT not in collections


def _set_answer(answers: Entries, doubt: str, answer: object) -> None:
    """A blank takes an answer back. Where there was none, it stays as an empty answer, to be refused."""
    _put(answers, doubt, "" if answer is None and doubt not in answers else answer)


def _adopt(data: CaseData, name: str, value: object, collections: Collection[str]) -> None:
    """The adopted value takes the place of a given one, since a key cannot be both."""
    key, row = address(name)
    group, _, column = key.partition(".")
    if value is not None:
        data.get("given", {}).pop(name, None)
        for place, cells in enumerate(data.get(group, ()) if group in collections else ()):
            if row in (None, place):
                cells.pop(column, None)
    _put(data.setdefault("adopt", {}), name, value)


def _set_rows(data: CaseData, name: str, value: object) -> None:
    collection, row = address(name)
    if row is None and value is None:
        data.pop(collection, None)
    elif row is not None and value is None and row < len(data.get(collection, ())):
        del data[collection][row]
    elif row is None and isinstance(value, list):
        data[collection] = rows_of(collection, value)
    else:
        raise CalcsheetError(wording.NAME_ONE_CELL(name, rows=collection))


def _set_column(rows: list[Entries], name: str, column: str, value: object) -> None:
    """One value for every row, or a value for each. Where there are no rows yet, the values make them."""
    entries = [value] if value is None or column == "name" else as_list(value)
    if not rows and value is not None:
        rows.extend({} for _ in entries)
    if len(entries) == 1:
        entries *= len(rows)
    if len(entries) != len(rows):
        raise CalcsheetError(wording.VALUES_FOR_ROWS(name, values=len(entries), rows=len(rows)))
    for cells, entry in zip(rows, entries, strict=True):
        _put(cells, column, None if is_blank(entry) else entry)


def _set_cell(rows: list[Entries], name: str, row: int, column: str, value: object) -> None:
    _check_reach(name, row, len(rows))
    if row == len(rows):
        rows.append({})
    _put(rows[row], column, value)


def _set_list_entry(data: CaseData, name: str, key: str, row: int, value: object) -> None:
    part = "adopt" if key in data.get("adopt", {}) else "given"
    table = data.setdefault(part, {})
    entries = as_list(table.get(key, []))
    _check_reach(name, row, len(entries))
    entries[row : row + 1] = [] if value is None else [value]
    _put(table, key, entries or None)


def _check_reach(name: str, row: int, count: int) -> None:
    """A row must be there already, or be the next one."""
    if row > count:
        raise CalcsheetError(wording.ROW_OUT_OF_REACH(name, count=count, next=count + 1))


def _put(table: Entries, key: str, value: object) -> None:
    if value is None:
        table.pop(key, None)
    else:
        table[key] = value
