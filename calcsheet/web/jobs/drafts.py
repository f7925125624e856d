"""A draft is a case as the form holds it: text in fields. What was not retyped stays as the opened file has it."""

import copy
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...case.answers import ACCEPT
from ...case.data import CaseData, Entries
from ...case.outline import OWN_PARTS, TABLES
from ...case.own.additions import FREE_SHEET
from ...case.storage.editing import Origins, edited_toml
from ...case.storage.stored import StoredCase
from ...case.storage.toml import parse_toml
from ...case.storage.writing import is_rows
from ...model import Method
from ...packs import find_method
from ..exchange import Json
from . import set_aside
from .order import Order, Uploads, checked
from .spelling import Spelling

ORIGIN = "#"
"""In a draft's row, its place in the opened file. In a key, it comes before a note on a value: `L#text`."""
_NOTES = ("text", "symbol")


class _Entry(NamedTuple):
    """Where a value stands. A dotted key, such as `parts.2.P`, lies in nested tables."""

    table: Entries
    key: str


@dataclass(frozen=True)
class TypedCase:
    """The case that a draft stands for.

    `origins` tells for each row of `data` which row of the `original` file it was, if any.
    """

    original: str
    data: CaseData
    origins: Origins
    spelling: Spelling
    uploads: Uploads
    aside: set_aside.Values

    @classmethod
    def of(cls, order: Order) -> "TypedCase":
        original, typed = order.text("original"), order.table("draft")
        data = parse_toml(original, "case.toml")
        tables: Json = checked(typed.get("tables"), dict, "draft")
        sheet: Json = checked(tables.get("sheet", {}), dict, "draft")
        spelling = Spelling(method_of(data), "en" if sheet.get("lang") == "en" else "ru", order.lang)
        _put_find(data, checked(typed.get("find", []), list, "draft"))
        for part in TABLES:
            _put_table(data, part, checked(tables.get(part, {}), dict, "draft"), spelling)
        # Work that was kept before there were doubts has no such table.
        if ACCEPT in tables:
            _put_answers(data, checked(tables[ACCEPT], dict, "draft"))
        origins = {}
        for part, rows in checked(typed.get("rows"), dict, "draft").items():
            origins[part] = _put_rows(data, part, checked(rows, list, "draft"), spelling)
        return cls(original, data, origins, spelling, order.uploads(), set_aside.in_tables(tables))

    def to_toml(self) -> str:
        """Give the file to save: the one that was opened, with its comments, and with what has been typed since."""
        return set_aside.noted_in(edited_toml(self.original, self.data, self.origins), self.aside)

    @property
    def stored(self) -> StoredCase:
        return StoredCase.of(self.data, self.uploads)


def method_of(data: CaseData) -> Method:
    return find_method(str(data["method"])) if "method" in data else FREE_SHEET


def draft_of(original: str, file: str) -> Json:
    """Give the fields' texts for a case file that was opened."""
    data = parse_toml(original, file)
    spelling = Spelling(method_of(data), "ru")
    tables = {part: _texts(part, data.get(part), spelling) for part in TABLES}
    tables |= {ACCEPT: _answers_in(data), **set_aside.in_file(original)}
    rows = {}
    for part, entries in data.items():
        if is_rows(entries):
            rows[part] = [{**_texts(part, row, spelling), ORIGIN: place} for place, row in enumerate(entries)]
    for part in OWN_PARTS:
        rows.setdefault(part, [])
    find = StoredCase.of(data, Uploads()).find
    return {"method": spelling.method.id if "method" in data else "", "find": find, "tables": tables, "rows": rows}


def _entries(part: str, table: object, prefix: str = "") -> Iterator[tuple[str, _Entry]]:
    if not isinstance(table, dict):
        return
    for key, raw in table.items():
        if part in (*TABLES, ACCEPT) and isinstance(raw, dict) and not _has_notes(raw):
            yield from _entries(part, raw, f"{prefix}{key}.")
        else:
            yield prefix + key, _Entry(table, key)


def _has_notes(raw: object) -> bool:
    """As `L = { value = "6 m", text = "span" }` has."""
    return isinstance(raw, dict) and raw.keys() <= {"value", *_NOTES}


def _texts(part: str, table: object, spelling: Spelling) -> dict[str, str]:
    texts: dict[str, str] = {}
    for name, entry in _entries(part, table):
        raw = entry.table[entry.key]
        if part in TABLES and isinstance(raw, dict):
            texts |= {f"{name}{ORIGIN}{note}": str(raw[note]) for note in _NOTES if note in raw}
            raw = raw.get("value")
        if raw is not None:
            texts[name] = spelling.shown(part, name, raw)
    return texts


def _put_find(data: CaseData, keys: list[object]) -> None:
    if tuple(keys) == StoredCase.of(data, Uploads()).find:
        return
    if keys:
        data["find"] = keys
    else:
        del data["find"]


def _put_table(data: CaseData, part: str, typed: Json, spelling: Spelling) -> None:
    table = data.get(part, {})
    # A part that is no table is left for the reader of cases to refuse.
    if isinstance(table, dict):
        _retype(part, table, typed, spelling)
        if table:
            data[part] = table


def _answers_in(data: CaseData) -> dict[str, str]:
    return {name: str(entry.table[entry.key]) for name, entry in _entries(ACCEPT, data.get(ACCEPT))}


def _put_answers(data: CaseData, typed: Json) -> None:
    """An answer is the author's own words, and is stored as typed. An empty field leaves its doubt open."""
    table, before = data.get(ACCEPT, {}), _answers_in(data)
    if not isinstance(table, dict):
        return
    entries = dict(_entries(ACCEPT, table))
    for name in dict.fromkeys([*before, *typed]):
        entry, answer = entries.get(name, _Entry(table, name)), checked(typed.get(name, ""), str, "draft").strip()
        if not answer:
            entry.table.pop(entry.key, None)
        elif answer != before.get(name, "").strip():
            entry.table[entry.key] = answer
    if table:
        data[ACCEPT] = table


def _put_rows(data: CaseData, part: str, typed: list[object], spelling: Spelling) -> list[int | None]:
    opened = data[part] if is_rows(data.get(part)) else []
    rows: list[Entries] = []
    origins: list[int | None] = []
    for row in typed:
        texts: Json = dict(checked(row, dict, "draft"))
        origin = texts.pop(ORIGIN, None)
        if not isinstance(origin, int) or not 0 <= origin < len(opened):
            origin = None
        rows.append({} if origin is None else copy.deepcopy(opened[origin]))
        origins.append(origin)
        _retype(part, rows[-1], texts, spelling)
    while rows and not rows[-1] and origins[-1] is None:
        del rows[-1], origins[-1]
    if rows:
        data[part] = rows
    elif opened:
        del data[part]
    return origins


def _retype(part: str, table: Entries, typed: Json, spelling: Spelling) -> None:
    """Changes the entries whose fields have changed, and no others."""
    before = _texts(part, table, spelling)
    entries = dict(_entries(part, table))
    changed = [name for name in (*before, *typed) if typed.get(name, "") != before.get(name, "")]
    for name in dict.fromkeys(name.partition(ORIGIN)[0] for name in changed):
        entry = entries.get(name, _Entry(table, name))
        text = checked(typed.get(name, ""), str, "draft").strip()
        notes = {note: typed[f"{name}{ORIGIN}{note}"] for note in _NOTES if typed.get(f"{name}{ORIGIN}{note}")}
        value = {"value": spelling.stored(part, name, text)} if text else {}
        if notes:
            entry.table[entry.key] = value | notes
        elif value:
            entry.table[entry.key] = value["value"]
        else:
            entry.table.pop(entry.key, None)
