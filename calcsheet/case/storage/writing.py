"""Writes a case's data as TOML, with every key in its place: their order is that of the sheet's tables."""

from collections.abc import Mapping
from functools import lru_cache

import tomli_w


def as_toml(data: Mapping[str, object]) -> str:
    """tomli-w alone would move a value with a description after the bare ones."""
    single = {name: value for name, value in data.items() if not (isinstance(value, Mapping) or is_rows(value))}
    blocks = [_lines(single)] if single else []
    for name, value in data.items():
        if isinstance(value, Mapping):
            blocks.append(f"[{_key(name)}]\n{_lines(value)}")
        elif isinstance(value, list) and is_rows(value):
            blocks += [f"[[{_key(name)}]]\n{_lines(row)}" for row in value]
    return "\n".join(blocks)


def is_rows(value: object) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(row, Mapping) for row in value)


def _lines(table: Mapping[str, object]) -> str:
    return "".join(f"{_key(name)} = {as_value(value)}\n" for name, value in table.items())


def as_value(value: object) -> str:
    if isinstance(value, str):
        return _quoted(value)
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{_key(name)} = {as_value(part)}" for name, part in value.items()) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(as_value, value)) + "]"
    return _plain(value)


def _plain(value: object) -> str:
    return tomli_w.dumps({"key": value}).removeprefix("key = ").removesuffix("\n")


_quoted = lru_cache(maxsize=512)(_plain)


@lru_cache(maxsize=512)
def _key(name: str) -> str:
    return tomli_w.dumps({name: 0}).removesuffix(" = 0\n")
