"""Prints a message for the page, from the template and the values that the message was made of.

A key becomes the form's words for it. The user's own text is never changed.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from string import Formatter

from ...messages import LANGUAGES, Language, Problem, Text
from ...messages.text import Expression, Filled, Joined, Key, NumberToType, Option, Place, Resolved, Stated
from ...messages.wording.values import A_NUMBER_IN
from ...model import Method
from ...results.doubts import RaisedDoubt
from .field_units import KeptUnits
from .naming import Names

_NAME_IN_A_FORMULA = re.compile(r"""\[[^]]*\]|"[^"]*"|(?<![\w.])[^\W\d][\w.]*+(?!\()""")
"""It also matches a unit in brackets and a word in quotes, which are no names and so stay whole."""


@dataclass(frozen=True)
class Teller:
    """`method` gives the form's words for its keys."""

    method: Method | None
    lang: Language
    kept: KeptUnits | None = None
    """Given where the values came from the form's fields, and not from a table or a chart's range."""
    about: str | None = None
    """The key of the problem that is being told."""
    is_brief: bool = False

    @property
    def names(self) -> Names:
        return Names(self.method, self.lang)

    def told(self, problem: Problem) -> str:
        return replace(self, about=problem.key).text(problem.text.with_keys())

    def to_data(self, problem: Problem) -> dict[str, str | None]:
        """`brief` is for under the field, where its name need not be said."""
        brief = replace(self, is_brief=True).told(problem)
        return {"code": problem.code, "key": problem.key, "message": self.told(problem), "brief": brief}

    def doubt_data(self, doubt: RaisedDoubt) -> dict[str, str | None]:
        return {"id": doubt.id, "key": doubt.problem.key, "message": self.told(doubt.problem), "answer": doubt.answer}

    def text(self, text: Text) -> str:
        text, names = text.page.with_keys() if text.page else text, self.names
        match text.origin:
            case Filled(template, values):
                return self._filled(template.page or template, values)
            case Joined(parts, separator):
                return separator.join(filter(None, map(self.text, parts)))
            case Resolved(marked, amounts):
                return self._resolved(marked, amounts)
            case Key(name):
                return names.in_a_sentence(name)
            case Place(name, typed):
                return self._place(name, typed)
            case Option(key, option):
                return names.option(key, option)
            case Stated(key, value) if (quantity := names.quantity(key)[0]) and quantity.options:
                return f"{names.in_a_sentence(key)} = {names.option(key, value.en)}"
            case Stated(key, value):
                return f"{names.symbol(key)} = {value[self.lang]}"
            case Expression(source):
                return _NAME_IN_A_FORMULA.sub(lambda name: names.symbol(name[0]), source)
            case NumberToType(key) if unit := self._unit_of_field(key):
                return A_NUMBER_IN.filled(unit=unit)[self.lang]
        return text[self.lang]

    def _is_about(self, key: str) -> bool:
        return self.about in (key, f"claimed.{key}")

    def _unit_of_field(self, key: str) -> str | None:
        """Give the unit that a bare number would take, if the problem is about this key's own field."""
        quantity, _ = self.names.quantity(key)
        if not (quantity and self.kept and self.about and self._is_about(key)):
            return None
        return self.kept.at(f"adopt.{self.about}") or self.kept.at(self.about) or quantity.shown_unit.label(self.lang)

    def _filled(self, template: Text, values: Mapping[str, Text]) -> str:
        phrase, printed = template[self.lang], ""
        # A key that a message starts with, before a colon, is its place.
        if phrase.startswith("{key}: ") and isinstance(key := values["key"].origin, Key):
            place = self._place(key.name, None)
            phrase, printed = phrase.removeprefix("{key}: "), place and f"{place}: "
        for words, gap, _, _ in Formatter().parse(phrase):
            # A sentence that is quoted at the end of another brings its own full stop.
            printed = printed.removesuffix(".") + words if words.startswith(".") else printed + words
            printed += self.text(values[gap]) if gap else ""
        return printed

    def _resolved(self, marked: Text, amounts: Mapping[str, Text]) -> str:
        phrase, printed = marked.page[self.lang] if marked.page else self.text(marked), ""
        for kind, content in Text(phrase, phrase).pieces(self.lang):
            if kind == "value" and content in amounts:
                printed += amounts[content][self.lang]
            else:
                printed += content if kind == "words" else self.names.symbol(content)
        return printed

    def _place(self, key: str, typed: str | None) -> str:
        is_beside = self.is_brief and self._is_about(key)
        parts = [None if is_beside else self.names.words(key) or key, typed and self.names.quoted(typed)]
        return ", ".join(filter(None, parts))


def for_the_page(problems: Iterable[Problem], method: Method | None) -> list[Problem]:
    def text(problem: Problem) -> Text:
        russian, english = (Teller(method, lang).told(problem) for lang in LANGUAGES)
        return Text(russian, english, literal=True)

    return [replace(problem, text=text(problem)) for problem in problems]
