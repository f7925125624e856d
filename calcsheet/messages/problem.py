"""A problem is data: a code, the key that it is about, and its wording in both languages."""

import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from .kinds import key_text, place_text
from .language import language_of
from .text import Joined, Language, Text


class Span(NamedTuple):
    """A place in a text: the characters from `start` up to `end`, counted from 0."""

    text: str
    start: int
    end: int

    @property
    def line(self) -> int:
        """Counted from 1, as is `column`."""
        return self.text.count("\n", 0, self.start) + 1

    @property
    def column(self) -> int:
        return self.start - self.text.rfind("\n", 0, self.start)

    def underlined(self, width: int = 100) -> tuple[str, str]:
        """Give the line on which it starts, cut to `width`, and a line of carets to print under that."""
        offset = self.column - 1
        skipped = max(0, offset - width // 2) if offset >= width - 10 else 0
        line = self.text[self.start - offset :].partition("\n")[0][skipped : skipped + width]
        count = max(1, min(self.end - self.start, len(line) - offset + skipped))
        return "".join(char if char.isprintable() else " " for char in line), " " * (offset - skipped) + "^" * count


@dataclass(frozen=True)
class Problem:
    """An error, a warning or a hint. `key` is a path as `--set` spells it, such as `parts.2.P`."""

    code: str
    key: str | None
    text: Text
    is_doubt: bool = False
    """Whether it is a warning that keeps a sheet from `passed` until the author mends it or answers it."""
    template: Text | None = field(default=None, compare=False, repr=False)
    """Its wording before `values` filled it, so that a sheet can print its keys as symbols. None if it has markup."""
    values: Mapping[str, object] = field(default_factory=dict, compare=False, repr=False)
    places: tuple[str | Text, ...] = field(default=(), compare=False, repr=False)
    """What `at` has put in front of it: keys, or words."""
    span: Span | None = field(default=None, compare=False)
    """Where it stands in a text that the user wrote, such as a formula."""

    @property
    def id(self) -> str:
        """The name under which a doubt is answered in `[accept]`, such as `value-unusual.P`."""
        return re.sub(r"[\s=]+", "-", f"{self.code}.{self.key}" if self.key else self.code)

    @property
    def message(self) -> str:
        """In the language of `CALCSHEET_LANG`, or else in English."""
        return self.said(language_of())

    def said(self, lang: Language) -> str:
        return self.text.with_keys()[lang]

    def with_hints(self, *hints: "Problem | Text | None") -> "Problem":
        """With more sentences after its own: a likely cause, what to type."""
        sentences = [hint.text if isinstance(hint, Problem) else hint for hint in hints]
        return replace(self, text=replace(Text.joined([self.text, *sentences]), literal=self.text.literal))

    def at(self, place: str | Text, key: str | None = None) -> "Problem":
        """With where it stands in front, such as `formulas.2`. `key` replaces its own."""
        text = Text.joined([place_text(place) if isinstance(place, str) else place, self.text.with_keys()], ": ")
        return replace(self, key=key or self.key, text=text, places=(place, *self.places))

    def without_place(self) -> "Problem":
        """Undo the last `at`."""
        if not (self.places and isinstance(self.text.origin, Joined)):
            return self
        return replace(self, text=self.text.origin.parts[-1], places=self.places[1:])

    def pointing(self, span: Span | None) -> "Problem":
        """With its place in a text, unless it has one."""
        return self if self.span else replace(self, span=span)

    def to_data(self, lang: Language) -> dict[str, str | int | None]:
        place = {"line": self.span.line, "column": self.span.column} if self.span else {}
        return {"code": self.code, "key": self.key, "message": self.said(lang), **place}

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Message:
    """The wording of one kind of problem: whole sentences, with a `{name}` for each value that it quotes.

    With `markup`, the values may hold `$key$` and `{key}`, which a sheet prints as symbols and amounts.
    """

    code: str
    ru: str
    en: str
    markup: bool = False
    _: KW_ONLY
    page: Text | None = None
    """The page's own sentences, where these speak of a file or a flag."""

    @cached_property
    def _template(self) -> Text:
        return Text(self.ru, self.en, page=self.page)

    def __call__(self, key: str | None = None, /, **values: object) -> Problem:
        """The sentences may quote the key as `{key}`."""
        text = self._template.filled(**{"key": key_text(key) if key else key, **values})
        if self.markup:
            return Problem(self.code, key, replace(text, literal=False), self._is_doubt())
        return Problem(self.code, key, text, self._is_doubt(), self._template, {"key": key, **values})

    def _is_doubt(self) -> bool:
        return False


@dataclass(frozen=True)
class Caution(Message):
    """The wording of one kind of warning.

    Set `doubt` if the warning, when it is right, means that a number is wrong or that the design cannot work.
    """

    _: KW_ONLY
    doubt: bool

    def _is_doubt(self) -> bool:
        return self.doubt
