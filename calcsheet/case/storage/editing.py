"""Writes a changed case into the text of the file that it came from, so that its comments and layout stay."""

import tomllib
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT

from ..data import CaseData
from .toml import comments_in, parse_toml, strict_toml
from .writing import as_toml, is_rows

Origins = Mapping[str, list[int | None]]
"""For each row of each table, which row of the original file it was, if any."""


def edited_toml(original: str, data: CaseData, origins: Origins) -> str:
    opened = parse_toml(original, "case.toml")
    if _same(opened, data):
        return original
    with suppress(TOMLKitError, tomllib.TOMLDecodeError):
        text = _edited(original, opened, data, origins)
        if _same(tomllib.loads(text), data):
            return text
    # Some layouts cannot be edited in place. The values must be right, and the comments then stand above them.
    return "".join(f"{comment}\n" for comment in comments_in(original)) + as_toml(data)


def _same(one: object, other: object) -> bool:
    """By their spelling, which tells 1 from 1.0 and takes NaN for itself. The order of parts is free."""
    if isinstance(one, Mapping) and isinstance(other, Mapping):
        return one.keys() == other.keys() and all(_same(one[key], other[key]) for key in one)
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_same, one, other))
    return repr(one) == repr(other)


def _edited(original: str, opened: CaseData, data: CaseData, origins: Origins) -> str:
    document = tomlkit.parse(strict_toml(original).replace("\r\n", "\n"))
    for part in opened.keys() - data.keys():
        del document[part]
    for part, now in data.items():
        before = opened.get(part)
        if _same(before, now):
            continue
        if is_rows(before) and is_rows(now):
            _edit_rows(document, part, opened[part], now, origins[part])
        elif isinstance(now, dict):
            _edit_table(document.setdefault(part, tomlkit.table()), before or {}, now)
        elif is_rows(now):
            document[part] = AoT([_new_row(row) for row in now])
        else:
            document[part] = now
    text = tomlkit.dumps(document)
    return text.replace("\n", "\r\n") if "\r\n" in original else text


def _edit_table(table: Any, before: Mapping[str, object], now: Mapping[str, object]) -> None:
    for key in before.keys() - now.keys():
        del table[key]
    for key, value in now.items():
        old = before.get(key)
        if isinstance(old, dict) and isinstance(value, dict):
            _edit_table(table[key], old, value)
        elif isinstance(value, dict):
            inline = tomlkit.inline_table()
            inline.update(value)
            table[key] = inline
        elif not _same(old, value):
            table[key] = value


def _new_row(cells: Mapping[str, object]) -> Any:
    row = tomlkit.table()
    _edit_table(row, {}, cells)
    return row


def _edit_rows(
    document: Any, part: str, before: list[CaseData], now: list[CaseData], origins: list[int | None]
) -> None:
    """Each row keeps its own comments, wherever it has moved."""
    array = document[part]
    opened = list(array)
    rows = []
    for cells, origin in zip(now, origins, strict=True):
        if origin is None:
            rows.append(_new_row(cells) if isinstance(array, AoT) else cells)
        else:
            _edit_table(opened[origin], before[origin], cells)
            rows.append(opened[origin])
    kept = 0
    while kept < len(origins) and origins[kept] == kept:
        kept += 1
    while len(array) > kept:
        del array[-1]
    array.extend(rows[kept:])
