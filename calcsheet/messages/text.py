"""Wording in both languages.

A text remembers the template and the values that it was made from. `ru` and `en` are how the terminal prints it.
The page prints it from those parts instead, with its own sentences and with the form's words for keys.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

Language = Literal["ru", "en"]
LANGUAGES: tuple[Language, ...] = ("ru", "en")

_MARKUP = re.compile(r"\$([\w.'′″’]+)\$|\{([\w.'′″’]+)\}")


class Filled(NamedTuple):
    template: "Text"
    values: Mapping[str, "Text"]


class Joined(NamedTuple):
    parts: tuple["Text", ...]
    separator: str


class Resolved(NamedTuple):
    """A text that had markup, and the amounts that were put in for its `{key}`."""

    marked: "Text"
    amounts: Mapping[str, "Text"]


class Key(NamedTuple):
    """A key of the case. The page calls it by the form's words."""

    name: str


class Place(NamedTuple):
    """The key that a message is about, in front of the message, with the user's own text if that is quoted."""

    name: str
    typed: str | None = None


class Option(NamedTuple):
    """One of the options of a key. The page calls it by its label."""

    key: str
    option: str


class Stated(NamedTuple):
    """A key with its value: `h = 120 cm`."""

    key: str
    value: "Text"


class Expression(NamedTuple):
    """A formula or a term. The page prints a method's quantities in it as symbols."""

    source: str


class NumberToType(NamedTuple):
    """A number that is asked for. Under a field, the page names the unit that this field takes."""

    key: str


Origin = Filled | Joined | Resolved | Key | Place | Option | Stated | Expression | NumberToType


@dataclass(frozen=True, slots=True)
class Text:
    """A phrase in Russian and English. `$key$` stands for a quantity's symbol, `{key}` for its value and unit."""

    ru: str
    en: str
    literal: bool = False
    page: "Text | None" = field(default=None, compare=False, repr=False)
    """What the page says in its place, where this speaks of a file or a flag. For a template, it is a template too."""
    origin: Origin | None = field(default=None, compare=False, repr=False)
    """What it was made from, or what kind of value it is. Plain words and the user's own text have none."""

    @classmethod
    def typed(cls, text: str) -> "Text":
        """A user's own words: the same in both languages, and never read as markup."""
        return cls(text, text, literal=True)

    @classmethod
    def standing_for(cls, origin: Origin, printed: object) -> "Text":
        """A value of a known kind, with the way in which the terminal prints it."""
        russian, english = (printed.ru, printed.en) if isinstance(printed, Text) else (str(printed),) * 2
        return cls(russian, english, True, None, origin)

    @classmethod
    def of(cls, value: object) -> "Text":
        """Anything as it is printed. A float has six digits, and a decimal comma in Russian."""
        if isinstance(value, Text):
            return value
        return cls.figure(f"{value:.6g}") if isinstance(value, float) else cls.typed(str(value))

    @classmethod
    def figure(cls, digits: str) -> "Text":
        """A number whose digits are already chosen."""
        return cls(digits.replace(".", ","), digits, literal=True)

    @classmethod
    def joined(cls, parts: Iterable[object], separator: str = " ") -> "Text":
        """The parts that are not empty, with the separator between them."""
        texts = tuple(cls.of(part) for part in parts if part is not None)
        russian = separator.join(text.ru for text in texts if text.ru)
        english = separator.join(text.en for text in texts if text.en)
        return cls(russian, english, True, None, Joined(texts, separator))

    def __getitem__(self, lang: Language) -> str:
        return self.ru if lang == "ru" else self.en

    def filled(self, /, **values: object) -> "Text":
        """This text as a template, with each `{name}` replaced by its value in the same language."""
        texts = {name: Text.of(value) for name, value in values.items()}
        russian = self.ru.format_map({name: text.ru for name, text in texts.items()})
        english = self.en.format_map({name: text.en for name, text in texts.items()})
        return Text(russian, english, True, None, Filled(self, texts))

    def on_the_page(self, instead: "Text") -> "Text":
        """This text, with another for the page to print in its place."""
        return replace(self, page=instead)

    def pieces(self, lang: Language) -> Iterator[tuple[Literal["words", "symbol", "value"], str]]:
        """The phrase as runs of words and the keys between them."""
        phrase, position = self[lang], 0
        for match in () if self.literal else _MARKUP.finditer(phrase):
            yield "words", phrase[position : match.start()]
            yield ("symbol", match[1]) if match[1] else ("value", match[2])
            position = match.end()
        yield "words", phrase[position:]

    def with_keys(self) -> "Text":
        """With the keys themselves in place of their symbols and values."""
        return self.with_amounts(lambda key: None)

    def with_amounts(self, amount_of: Callable[[str], "Text | None"]) -> "Text":
        """With keys in place of symbols, and with the amount of each key whose value it quotes, if there is one."""
        if self.literal:
            return self
        amounts: dict[str, Text] = {}

        def printed(kind: str, content: str, lang: Language) -> str:
            if kind == "value" and (amount := amounts.get(content) or amount_of(content)):
                return amounts.setdefault(content, amount)[lang]
            return content

        russian, english = ("".join(printed(*piece, lang) for piece in self.pieces(lang)) for lang in LANGUAGES)
        return Text(russian, english, True, None, Resolved(self, amounts))

    @property
    def value_keys(self) -> list[str]:
        """The keys whose values it quotes."""
        return [key for kind, key in self.pieces("en") if kind == "value"]
