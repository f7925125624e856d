"""Cuts a formula's text into tokens, each with its place in the text."""

import re
from typing import Literal, NamedTuple, cast

NAME = r"[^\W\d⁰¹²³⁴⁵⁶⁷⁸⁹][^\W⁰¹²³⁴⁵⁶⁷⁸⁹]*(?:['′″’]+[^\W⁰¹²³⁴⁵⁶⁷⁸⁹]*)*"
"""The pattern of a key. It may have primes, as in `f'_c`."""

_DIGITS = r"[0-9]+(?:_[0-9]+)*"
_TOKEN = re.compile(
    rf"""(?P<number>(?:{_DIGITS}\.?(?:{_DIGITS})?|\.{_DIGITS})(?:[eE][-+−–]?[0-9]+)?)
    |(?P<name>{NAME}(?:\.{NAME})?)
    |(?P<unit>\[[^\[\]]*\])
    |(?P<word>"(?:[^"]|"")*"|'[^']*')
    |(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)
    |(?P<sign>\*\*|//|[<>=!]=|\S)""",
    re.VERBOSE,
)
_PLAIN_SIGNS = {"**": "^", "·": "*", "×": "*", "⋅": "*", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "≠": "!="}
_KEYWORDS = ("if", "else", "and", "or", "not")

TokenKind = Literal["number", "name", "unit", "word", "raised", "sign", "end"]


class Token(NamedTuple):
    kind: TokenKind
    text: str
    """A sign has its plain spelling here: `*` for `·`, and `^` for `**`. A keyword such as `if` counts as a sign."""
    start: int
    end: int


def tokens_of(text: str) -> list[Token]:
    """Any text can be cut: a character that means nothing becomes a sign, for the parser to refuse."""
    tokens = []
    for match in _TOKEN.finditer(text):
        kind = "sign" if match[0] in _KEYWORDS else cast(TokenKind, match.lastgroup)
        tokens.append(Token(kind, _PLAIN_SIGNS.get(match[0], match[0]), *match.span()))
    return [*tokens, Token("end", "", len(text), len(text))]
