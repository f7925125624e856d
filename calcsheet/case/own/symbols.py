"""Gives each of the user's quantities a symbol that no other has."""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence

from ...messages.symbols import ROW_MARK, symbol_of, with_subscript

_ACCENTS = {"hat": "\u0302", "bar": "\u0304", "dot": "\u0307"}


def symbols_for(keys: Sequence[str], chosen: Mapping[str, str], in_rows: Collection[str]) -> dict[str, str]:
    """The markup for each key. `chosen` are the user's own symbols, and those `in_rows` show their row."""
    columns = Counter(key.partition(".")[2] for key in keys if "." in key and key not in chosen)
    symbols: dict[str, str] = {}
    taken: set[str] = set()
    # Of `sigma` and `sigma_`, or `omega` and `ω`, the shorter is the letter, and the other prints as it is typed.
    for key in sorted(keys, key=lambda key: (key not in chosen, len(key))):
        table, _, name = key.rpartition(".")
        markup = typed_symbol(chosen[key]) if key in chosen else symbol_of(name)
        if table and key not in chosen and columns[name] > 1:
            markup = with_subscript(markup, table)
        if key in in_rows:
            markup = with_subscript(markup, ROW_MARK)
        if markup in taken and key not in chosen:
            markup = name
            markup = with_subscript(markup, ROW_MARK) if key in in_rows else markup
        symbols[key] = markup
        taken.add(markup)
    return symbols


def typed_symbol(text: str) -> str:
    """A symbol is typed as a key is. TeX's backslashes and braces do no harm, and its bar, dot and hat are read."""
    text = re.sub(r"\\(bar|dot|hat)\{\\?(\w+)\}", lambda match: symbol_of(match[2]) + _ACCENTS[match[1]], text)
    return symbol_of(re.sub(r"[\\{}]", "", text))
