"""Finds the option of a choice that a typed word stands for."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache

from ...messages import Problem, suggest
from ...messages.wording import general
from ...model.quantity import Quantity

_LOOK_ALIKES = str.maketrans("abcehkmoptxyё,", "авсенкмортхуе.")
_STEM = 5


def option_named(quantity: Quantity, word: str) -> str | None:
    if word in quantity.options:
        return word
    spelling = folded(word[:200])
    spellings = _spellings(quantity)
    return spellings.get(spelling) or spellings.get(_squeezed(spelling).replace("dо", "до"))


def nearest_option(quantity: Quantity, word: str) -> Problem | None:
    """A hint: the option that the word misspells, or the only one whose wording holds all of it."""
    stems = [part[:_STEM] for part in folded(word[:200]).split("-")]
    holding = []
    for option, text in quantity.options.items():
        parts = folded(f"{option} {text.ru} {text.en}").split("-")
        if all(len(stem) >= 4 and any(part.startswith(stem) for part in parts) for stem in stems):
            holding.append(option)
    if len(holding) == 1:
        return general.DID_YOU_MEAN(names=holding[0])
    return suggest(word, quantity.options)


def folded(word: str) -> str:
    """Without regard to case, spaces, dashes, or Latin letters typed for Russian ones."""
    word = unicodedata.normalize("NFKC", word).strip().lower()
    return re.sub(r"[\s_−–—‐-]+|(?<=\d)[xх×](?=\d)", "-", word).translate(_LOOK_ALIKES)


def _squeezed(spelling: str) -> str:
    return re.sub(r"(?<!\d)-|-(?!\d)", "", spelling)


@lru_cache(maxsize=256)
def _spellings(quantity: Quantity) -> Mapping[str, str]:
    spellings = {folded(word): option for option, words in quantity.synonyms.items() for word in words}
    spellings |= {folded(word): option for option, text in quantity.options.items() for word in (text.ru, text.en)}
    spellings |= {folded(option): option for option in quantity.options}
    return {_squeezed(word): option for word, option in spellings.items()} | spellings
