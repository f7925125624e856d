"""Values that gave way to an adopted value or to a target, and come back when that is dropped.

A saved file holds them as comments, which only the page reads: `# set aside: given.n = 6`.
"""

import re
from collections.abc import Mapping

from ..exchange import Json
from .order import checked

Values = Mapping[str, Mapping[str, str]]
"""The texts of their fields, by the draft's table and then by key."""

_TABLES = {"given": "givenAside", "adopt": "adoptAside"}
_COMMENT = re.compile(r"(?m)^# set aside: (given|adopt)\.(\S+) = (.*?)\r?(?:\n|\Z)")


def in_tables(tables: Json) -> Values:
    found = {name: checked(tables.get(name, {}), dict, "draft") for name in _TABLES.values()}
    return {name: {key: checked(text, str, "draft") for key, text in table.items()} for name, table in found.items()}


def in_file(text: str) -> dict[str, dict[str, str]]:
    found = _COMMENT.findall(text)
    return {name: {key: value for each, key, value in found if each == part} for part, name in _TABLES.items()}


def noted_in(text: str, values: Values) -> str:
    """Put these values at the head of a case file, in place of any that it had."""
    if values == in_file(text):
        return text
    ending = "\r\n" if "\r\n" in text else "\n"
    lines = [
        f"# set aside: {part}.{key} = {value}" for part, name in _TABLES.items() for key, value in values[name].items()
    ]
    # A comment cannot hold a line break or another control character.
    comments = ("".join(char if char.isprintable() else " " for char in line) + ending for line in lines)
    return "".join(comments) + _COMMENT.sub("", text)
