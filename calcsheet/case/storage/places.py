"""Finds where each key stands in a case file, so that a refusal can point at its line and column."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from ...messages import CalcsheetError, Problem, Span
from .encodings import decode
from .files import LARGEST_CASE, read_bytes
from .stored import is_pdf
from .toml import TEXT_OR_COMMENT, parse_toml

_TOKEN = re.compile(rf"""{TEXT_OR_COMMENT}|[][{{}},=\n]|[^][{{}},="'#\s\u200b\ufeff]+""")
_TABLES_OF_VALUES = ("", "given.", "adopt.")
_FORMULA_OF_A_ROW = (".equation", ".condition", "")


class _Entry(NamedTuple):
    key: Span
    value: Span


class _Scanner:
    """Walks through a text that is known to be TOML. `entries` has each key by its path: `parts.2.P`, `given.N.1`."""

    def __init__(self, text: str) -> None:
        self._text, self._place = text, 0
        self._tokens = [token for token in _TOKEN.finditer(f"{text}\n") if not token[0].startswith("#")]
        self.entries: dict[str, _Entry] = {}
        table, counts = "", dict[str, int]()
        while self._skip("\n"):
            if self._next != "[":
                self._pair(table)
                continue
            is_row = self._tokens[self._place + 1][0] == "["
            self._skip("[")
            table, span = self._key()
            self._skip("]")
            self.entries.setdefault(table, _Entry(span, span))
            if is_row:
                counts[table] = counts.get(table, 0) + 1
                table = f"{table}.{counts[table]}"
                self.entries[table] = _Entry(span, span)

    @property
    def _next(self) -> str:
        return self._tokens[self._place][0] if self._place < len(self._tokens) else ""

    def _skip(self, *signs: str) -> str:
        """Pass over these signs, and give the token after them."""
        while self._next in signs:
            self._place += 1
        return self._next

    def _span_from(self, first: int) -> Span:
        return Span(self._text, self._tokens[first].start(), self._tokens[self._place - 1].end())

    def _key(self) -> tuple[str, Span]:
        first, name = self._place, ""
        while self._next not in ("=", "]", ""):
            name += self._next.strip("\"'")
            self._place += 1
        return name, self._span_from(first)

    def _pair(self, table: str) -> None:
        name, key = self._key()
        self._place += 1
        path = f"{table}.{name}" if table else name
        self.entries[path] = _Entry(key, self._value(path))

    def _value(self, path: str) -> Span:
        first, opening, count = self._place, self._next, 0
        self._place += 1
        if opening not in ("[", "{"):
            while self._next not in ("\n", ",", "]", "}", ""):
                self._place += 1
            return self._span_from(first)
        while self._skip("\n", ",") not in ("]", "}", ""):
            if opening == "{":
                self._pair(path)
            else:
                count += 1
                entry = self._value(f"{path}.{count}")
                self.entries[f"{path}.{count}"] = _Entry(entry, entry)
        self._place += 1
        return self._span_from(first)


class CaseFile:
    """The file that a case came from, if it did. It is read again only when there is a problem to point at."""

    def __init__(self, source: object = None) -> None:
        self._path = Path(source) if isinstance(source, str | os.PathLike) else None

    @cached_property
    def _entries(self) -> dict[str, _Entry]:
        if self._path and not is_pdf(self._path) and os.path.isfile(self._path):
            with suppress(CalcsheetError, RecursionError):
                text = decode(read_bytes(self._path, LARGEST_CASE), "")
                parse_toml(text, "")
                return _Scanner(text).entries
        return {}

    @contextmanager
    def pointed_at(self, overridden: Iterable[str] | None = None) -> Iterator[None]:
        """Make the problems of an error point into the file, but for those about a key that has been set anew."""
        try:
            yield
        except CalcsheetError as error:
            names = [_plain(name.strip().removeprefix("adopt.")) for name in overridden or ()]
            error.problems = [self._pointing(problem, names) for problem in error.problems]
            error.warnings = [self._pointing(warning, names) for warning in error.warnings]
            raise

    def _pointing(self, problem: Problem, overridden: list[str]) -> Problem:
        key = problem.key or ""
        if not key or any(_overlap(key, name) for name in overridden) or not (entry := self._entry_of(key)):
            return problem
        span = entry.key if problem.code.startswith("unknown") else entry.value
        if inner := problem.span:
            written = span.text[span.start : span.end]
            # A formula that is written with escapes, or over several lines, is marked as a whole.
            if written.count(inner.text) == 1:
                shift = span.start + written.index(inner.text)
                span = Span(span.text, shift + inner.start, shift + inner.end)
        return replace(problem, span=span)

    def _entry_of(self, key: str) -> _Entry | None:
        """Give the key's own entry; or else that of its list, as for `speeds.2`, or of the row that lacks it."""
        wholes = [key, key.rpartition(".")[0]] if re.search(r"\.\d", key) else [key]
        paths = (table + name + part for name in wholes for table in _TABLES_OF_VALUES for part in _FORMULA_OF_A_ROW)
        paths = (each for path in paths for each in (f"{path}.value", path))
        return next((self._entries[path] for path in paths if path in self._entries), None)


def _plain(name: str) -> str:
    return name.removesuffix(".value")


def _overlap(key: str, name: str) -> bool:
    """Whether one names the other or a part of it, as `speeds` and `speeds.2` do, or `parts.P` and `parts.2.P`."""
    keys = (f"{key}.", re.sub(r"\.\d+\b", "", key) + ".")
    return any(each.startswith(f"{name}.") for each in keys) or name.startswith(f"{key}.")
