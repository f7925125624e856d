"""The printed form of a quantity's symbol."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from .text import Language

_SYMBOL = re.compile(r"(?P<base>[^_^']+)(?P<primes>'*)(?:_\{(?P<long>[^}]*)\}|_(?P<short>[^{]+))?")
_FUNCTIONS_OF_AN_ANGLE = ("cos", "sin", "tan", "tg")
"""A key such as `cos_phi` is a value of the function, and prints as one."""
ROW_MARK = "#"
"""Stands for the row in a symbol's markup."""


class Symbol(NamedTuple):
    """A symbol as it prints. Greek and Cyrillic letters are themselves, in Unicode."""

    base: str
    subscript: str = ""
    primes: int = 0

    @classmethod
    @lru_cache(maxsize=2048)
    def parse(cls, markup: str, lang: Language, row: str = "i") -> "Symbol":
        """Read `K'_z` or `ΔL_{тр}|ΔL_{req}` (Russian, then English). `#` stands for the row."""
        spellings = markup.split("|")
        match = _SYMBOL.fullmatch(spellings[0 if lang == "ru" else -1].replace(ROW_MARK, row))
        if match is None:
            return cls(markup)
        return cls(match["base"], match["long"] or match["short"] or "", len(match["primes"]))

    def __str__(self) -> str:
        return self.base + "′" * self.primes + (f"_{self.subscript}" if self.subscript else "")


def symbol_of(key: str) -> str:
    """The markup for a user's key: `omega_n` prints as ω with the subscript n."""
    key = with_plain_primes(key)
    parts = [_greek(part) for part in key.replace("'", "").split("_") if part] or ["x"]
    if len(parts) > 1 and parts[0] in _FUNCTIONS_OF_AN_ANGLE:
        parts[:2] = [f"{parts[0]}\u00a0{parts[1]}"]
    base, subscripts = parts[0] + "'" * key.count("'"), parts[1:]
    return f"{base}_{{{','.join(subscripts)}}}" if subscripts else base


def with_plain_primes(key: str) -> str:
    return key.replace("″", "''").replace("′", "'").replace("’", "'")


def with_subscript(markup: str, mark: str) -> str:
    """With one more subscript at the end, such as the row's."""
    return f"{markup[:-1]},{mark}}}" if markup.endswith("}") else f"{markup}_{{{mark}}}"


def _greek(name: str) -> str:
    spelled = {"lambda": "lamda", "eps": "epsilon"}.get(name.lower(), name)
    if len(name) < 2 or not (name.islower() or name.istitle()):
        return name
    try:
        return unicodedata.lookup(f"GREEK {'SMALL' if name.islower() else 'CAPITAL'} LETTER {spelled.upper()}")
    except KeyError:
        return name
