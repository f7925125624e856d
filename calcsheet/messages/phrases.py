"""What messages quote: lists, counts, the user's own text, and the nearest known word."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from .kinds import key_text
from .letters import in_latin
from .problem import Problem
from .text import Text
from .wording import general

AND = Text("и", "and")
OR = Text("или", "or")

_SEPARATORS = re.compile(r"[\s_.-]+")
# Each of these names a thing of its own, however like another it is spelled.
_OWN_NAMES = frozenset(
    """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda rho sigma tau phi chi psi omega
    min max sin cos tan cot sec sinh cosh tanh coth asin acos atan acot""".split()  # noqa: SIM905
)


def listed(items: Iterable[object], conjunction: Text = AND, *, most: int | None = None) -> Text:
    """`a, b and c`. Past `most` items, the rest are only counted."""
    texts = [Text.of(item) for item in items]
    if most is not None and len(texts) > most:
        texts[most:] = [general.SO_MANY_MORE.filled(count=len(texts) - most)]
    if len(texts) < 2:
        return Text.joined(texts)
    return Text.joined([Text.joined(texts[:-1], ", "), conjunction, texts[-1]])


def listed_keys(keys: Iterable[str], conjunction: Text = AND, *, most: int | None = None) -> Text:
    """As `listed`, for keys of a case. The page calls them by the form's words."""
    return listed(map(key_text, keys), conjunction, most=most)


class Noun(NamedTuple):
    """The forms that follow 1, 2 and 5 in Russian, and 1 and 2 in English."""

    ru: tuple[str, str, str]
    en: tuple[str, str]

    def counted(self, count: int) -> Text:
        if count % 10 == 1 and count % 100 != 11:
            russian = self.ru[0]
        elif count % 10 in (2, 3, 4) and count % 100 not in (12, 13, 14):
            russian = self.ru[1]
        else:
            russian = self.ru[2]
        english = self.en[0] if count == 1 else self.en[1]
        return Text(f"{count} {russian}", f"{count} {english}", literal=True)


def grouped(count: int) -> Text:
    """`1,000,000`, and with spaces in Russian."""
    english = f"{count:,}"
    return Text(english.replace(",", " "), english, literal=True)


def suggest(word: str, known: Iterable[str]) -> Problem | None:
    """A hint that offers the known word which this one misspells. A word that is only near gets none."""
    names = [name for name in known if name != word]
    if in_latin(word) in names:
        return general.DID_YOU_MEAN_LATIN(name=in_latin(word))
    typed = _segments(word[:80])
    nearest = [name for name in names if "".join(_segments(name)) == "".join(typed)]
    nearest = nearest or [name for name in names if _one_segment_is_misspelt(typed, _segments(name))]
    return general.DID_YOU_MEAN(names=listed(dict.fromkeys(nearest[:3]), OR)) if nearest else None


def _segments(name: str) -> list[str]:
    return _SEPARATORS.split(in_latin(unicodedata.normalize("NFKC", name).lower()).strip("-_ "))


def _one_segment_is_misspelt(typed: list[str], known: list[str]) -> bool:
    """`K_x` is no misspelling of `K_z`, but `dL_reg` is one of `dL_req`."""
    if len(typed) != len(known):
        return min(len("".join(typed)), len("".join(known))) > 6 and _is_misspelling("".join(typed), "".join(known))
    differing = [pair for pair in zip(typed, known, strict=True) if pair[0] != pair[1]]
    return len(differing) == 1 and _is_misspelling(*differing[0])


def _is_misspelling(typed: str, word: str) -> bool:
    """By one letter, by two in a long word, or by an ending; a number, only by a digit struck twice."""
    shorter, longer = sorted((typed, word), key=len)
    if len(typed) == 2 and word in _OWN_NAMES and word[:-1] == typed:
        return True
    if word.isdigit() and len(word) > 1 and any(typed == word[: at + 1] + word[at:] for at in range(len(word))):
        return True
    if len(shorter) < 3 or {typed, word} <= _OWN_NAMES or re.findall("[0-9]+", typed) != re.findall("[0-9]+", word):
        return False
    if len(shorter) < 5 and typed[0] != word[0] and sorted(typed) != sorted(word):
        return False
    if len(shorter) >= 4 and longer.startswith(shorter) and len(longer) - len(shorter) <= 3:
        return True
    return is_within(typed, word, edits=2 if len(shorter) > 8 else 1)


def is_within(first: str, second: str, edits: int) -> bool:
    """Whether so many letters, wrong, lost, added or out of turn, are all that parts the two."""
    while first and second and first[0] == second[0]:
        first, second = first[1:], second[1:]
    if first == second or edits == 0:
        return first == second
    mended = [(first[1:], second[1:]), (first[1:], second), (first, second[1:])]
    if first[:2] == second[1::-1]:
        mended.append((first[2:], second[2:]))
    return any(is_within(*pair, edits - 1) for pair in mended)


def library_reason(error: object) -> Text:
    """A library's own words, in brackets. They are English, so the Russian sentence goes without them."""
    return Text("", f" ({excerpt(error, 120)})", literal=True)


def excerpt(value: object, limit: int = 60) -> str:
    """What the user typed, short enough and plain enough to quote in a message."""
    text = "".join(char if char.isprintable() else " " for char in str(value)[: limit + 1])
    return text if len(text) <= limit else text[: limit - 1] + "…"
