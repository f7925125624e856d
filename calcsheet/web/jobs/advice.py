"""Rewords the advice in a message for the page. A message comes as finished text, so its sentences are recognised."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from string import Formatter
from typing import NamedTuple

from ...messages import LANGUAGES, Language, Problem, Text
from ...messages.wording.page_advice import ON_THE_PAGE, TYPE_A_NUMBER
from ...model import Method
from ...results.doubts import RaisedDoubt
from .field_units import KeptUnits
from .naming import Names

_KEY = r"[\w.'′]{0,99}[\w'′]"
_LISTS_OF_KEYS = ("keys", "names", "options", "rival", "symbols", "unknowns")
_VALUES = {
    **dict.fromkeys(_LISTS_OF_KEYS, r"[^:=]{1,300}?"),
    "key": _KEY,
    "id": _KEY,
    "method": r"[\w-]{1,100}",
    "rule": r"[a-z]\w*(?:\.\w+)+",
    "clause": r"[\w.-]{1,12}",
    "number": r"[^\s()]{1,30}",
    "unit": r'[^"]{1,60}?',
    "choices": r'"[^"]*"(?:(?:,| \w+) "[^"]*")*',
}
"""What a value of this name looks like. Any other is any text. An `id` is a key that is to stay one."""
_TYPED_IN_KEYS = re.compile(r"(formulas|checks|sheet)\b|catalogue$")
_ABOUT_SPELLING = ("unknown-key", "missing-own")


@dataclass(frozen=True)
class Advice:
    """`method` gives the form's words for its keys."""

    method: Method | None
    lang: Language
    kept: KeptUnits = field(default_factory=KeptUnits)

    @property
    def names(self) -> Names:
        return Names(self.method, self.lang)

    def reworded(self, message: str) -> str:
        names = self.names
        for words, pattern, template in _rewordings(self.lang):
            if words in message:
                for found in list(re.finditer(pattern, message)):
                    message = message.replace(found[0], template.format_map(self._values_for(found, template)))
        return names.in_message(message)

    def _values_for(self, found: re.Match[str], template: str) -> dict[str, str]:
        """Where a bare number is asked for, the unit is the one that its field would take."""
        values = _values_in(found, self.names)
        if template == TYPE_A_NUMBER[self.lang] and (quantity := self.names.quantity(found["key"])[0]):
            kept = self.kept.at(f"adopt.{found['key']}") or self.kept.at(found["key"])
            values["unit"] = kept or quantity.shown_unit.label(self.lang)
        return values

    def told(self, problem: Problem) -> str:
        key, message = problem.key or "", problem.said(self.lang)
        if self.method and (problem.code in _ABOUT_SPELLING or _TYPED_IN_KEYS.match(key)):
            return Advice(None, self.lang).told(problem)
        said, message = message, self.reworded(message)
        # The first word is surely the key, even if it could be a symbol or a word of the language.
        if key and all(re.match(rf"{re.escape(key)} [^=(]", each) for each in (said, message)):
            message = self.names.in_list(key) + message.removeprefix(key)
        return message

    def doubt_data(self, doubt: RaisedDoubt) -> dict[str, str | None]:
        return {"id": doubt.id, "key": doubt.problem.key, "message": self.told(doubt.problem), "answer": doubt.answer}

    def to_data(self, problem: Problem) -> dict[str, str | None]:
        """`brief` is for under the field, where its name need not be said."""
        message = self.told(problem)
        place = self.names.words(problem.key or "") or problem.key
        brief = re.sub(rf'^{re.escape(place)}(?: \("[^"]*"\))?[,:] ', "", message) if place else message
        return {"code": problem.code, "key": problem.key, "message": message, "brief": brief}


def for_the_page(problems: Iterable[Problem], method: Method | None) -> list[Problem]:
    def text(problem: Problem) -> Text:
        russian, english = (Advice(method, lang).told(problem) for lang in LANGUAGES)
        return Text(russian, english, literal=True)

    return [replace(problem, text=text(problem)) for problem in problems]


def _values_in(found: re.Match[str], names: Names) -> dict[str, str]:
    values = found.groupdict()
    if "choices" in values:
        values["choices"] = names.choices(values["key"], values["choices"])
    return {name: names.in_list(value) if name in ("key", *_LISTS_OF_KEYS) else value for name, value in values.items()}


class _Rewording(NamedTuple):
    words: str
    """The longest that are always there: they are found much faster than the pattern."""
    pattern: str
    template: str


@lru_cache(maxsize=2)
def _rewordings(lang: Language) -> list[_Rewording]:
    rewordings = []
    for said, instead in ON_THE_PAGE.items():
        template = Text(said.ru, said.en)[lang]
        words = max((part[0] for part in Formatter().parse(template)), key=len)
        rewordings.append(_Rewording(words, _pattern(template), instead[lang]))
    return rewordings


def _pattern(template: str) -> str:
    """What the template gives, with a group for each value."""
    pattern, name = "", None
    for words, name, _, _ in Formatter().parse(template):
        pattern += re.escape(words)
        if name and f"(?P<{name}>" in pattern:
            pattern += f"(?P={name})"
        elif name:
            pattern += f"(?P<{name}>{_VALUES.get(name, '.{1,300}?')})"
    if name and (name in _LISTS_OF_KEYS or name not in _VALUES):
        return f"{pattern}$"
    # The full stop of a sentence, and not the one in `parts.P`.
    return rf"{pattern}(?!\S)" if template.endswith(".") else pattern
