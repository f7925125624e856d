"""Text and mathematics in Typst. Every word goes inside a string literal, where nothing is markup."""

import re
from functools import lru_cache

from ..characters import code_point
from ..inline import GAUGE_TRACK, GAUGE_WIDTH, Gauge, Inline, PageNumber, Phrase, Span, Styled
from ..maths.nodes import (
    Accented,
    Atom,
    Brackets,
    Fenced,
    Fraction,
    Letters,
    Mark,
    Math,
    Number,
    Operator,
    Root,
    Script,
    Separator,
    Upright,
    is_tall,
)

# Scripts and pictographs that the fonts inside the typst wheel lack.
_UNCOVERED = re.compile("[^\x00-\u052f\u0590-\u05ff\u1d00-\u2e7f\ufb00-\ufb4f]")
_OPERATORS = {"·": "⋅", "/": 'class("normal",\\/)', "^": '"^"'}


def quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _shown(text: str) -> str:
    return quoted(_UNCOVERED.sub(lambda match: code_point(match[0]), text))


def colour(value: str | None) -> str:
    return f'rgb("{value}")' if value else "none"


def content(phrase: Phrase) -> str:
    return f"[{''.join(map(_span, phrase))}]"


def _span(span: Span) -> str:
    match span:
        case str():
            return f"#{_shown(span)};"
        case Inline((Number(digits),)):
            return f"#plain({quoted(digits)});"
        case Inline((Number(digits), Upright(unit))):
            return f"#plain({_shown(digits + unit)});"
        case Inline(math):
            return f"#box(${formula(math)}$);"
        case Styled(text, shade, bold):
            return f"#text(fill:{colour(shade)},weight:{700 if bold else 400},{_shown(text)});"
        case Gauge(share, shade):
            return f"#gauge({GAUGE_WIDTH}em,{100 * share:.1f}%,{colour(shade)},{colour(GAUGE_TRACK)});"
        case PageNumber(blank_if_alone=True):
            return "#page-number-among-several;"
        case PageNumber(total):
            return "#page-count;" if total else "#page-number;"


def formula(math: Math) -> str:
    return "".join(map(_atom, math))


@lru_cache(maxsize=4096)
def _atom(atom: Atom) -> str:
    match atom:
        case Number(text):
            return quoted(text)
        case Operator(text):
            return _OPERATORS.get(text) or f" {text} "
        case Letters(text):
            return "".join(f"italic({letter})" for letter in text)
        case Upright(text):
            return f"upright({_shown(text)})"
        case Script(base, below, above, primes):
            subscript = f",br:{formula(below)}" if below else ""
            superscript = f",tr:{formula(above)}" if above else f",tr:primes(#{primes})" if primes else ""
            return f"attach({formula(base)}{subscript}{superscript})"
        case Accented(base, mark):
            return f"accent({formula(base)},{quoted(mark)})"
        case Fenced(body, pair):
            gap = " thin " if pair == "||" and is_tall(body) else " "
            size = "" if is_tall(body) else ",size:#1em"
            return f"lr(\\{pair[0]}{gap}{formula(body)}{gap}\\{pair[1]}{size})"
        case Brackets(rows):
            cells = ";".join(",".join(f"display({formula(cell)})" for cell in row) for row in rows)
            return f'mat(delim:"[",align:#right,column-gap:#1em,{cells})'
        case Fraction(top, bottom):
            return f"display(frac({formula(top)},{formula(bottom)}))"
        case Root(body, degree):
            return f"sqrt({formula(body)})" if degree == 2 else f"root({degree},{formula(body)})"
        case Mark(text, True):
            return f'class("normal",stretch(\\{text},size:#2.3em))'
        case Mark(text):
            return f'class("normal",\\{text})'
        case Separator(text):
            return f"upright({quoted(text + chr(0xA0))})"
