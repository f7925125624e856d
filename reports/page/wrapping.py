"""Makes running text safe for a given width: no word and no inline formula is left too long to wrap."""

import re
from collections.abc import Iterator
from functools import lru_cache

from msgspec import structs

from ..characters import BREAK, printable
from ..inline import GAUGE_WIDTH, Gauge, Inline, Phrase, Span, Styled
from ..maths.breaking import broken
from ..maths.nodes import Operator
from ..maths.widths import math_width, text_width
from .model import POINT, TEXT_WIDTH, Prose

BOLD_SCALE = 1.16
_WORD_ENDS = re.compile(f"(?<=[ {BREAK}])")
_NAME = re.compile(r"[«(]?[^\W\d_]+(?:-[^\W\d_]+)*[»),.]?")
_VOWELS = "аеёиоуыэюяaeiouy"
_SYLLABLE_ENDS = re.compile(rf"-|(?<=\w[{_VOWELS}])(?=[^\W{_VOWELS}][{_VOWELS}]\w)", re.IGNORECASE)


def safe(prose: Prose, width: float = TEXT_WIDTH) -> Prose:
    text = wrappable(prose.text, width - prose.indent, prose.size, prose.bold)
    return prose if text == prose.text else structs.replace(prose, text=text)


@lru_cache(maxsize=2048)
def wrappable(phrase: Phrase, width: float, size: float, bold: bool = False) -> Phrase:
    room = width / (size * POINT)
    spans: list[Span] = []
    for span in phrase:
        if isinstance(span, str):
            spans.append(_parted(printable(span), room / BOLD_SCALE if bold else room))
        elif isinstance(span, Styled):
            spans.append(
                Styled(_parted(printable(span.text), room / BOLD_SCALE if span.bold else room), span.colour, span.bold)
            )
        elif isinstance(span, Inline):
            for index, line in enumerate(broken(span.math, room)):
                # The format chooses where running text wraps, so a repeated sign might stand twice on one line.
                spans += (" ", Inline(line[isinstance(line[0], Operator) :])) if index else (Inline(line),)
        else:
            spans.append(span)
    return tuple(spans)


@lru_cache(maxsize=2048)
def extent(phrase: Phrase, size: float) -> tuple[float, float]:
    """The widths in mm of the phrase's longest unbreakable run, and of all of it on one line."""
    longest = whole = run = 0.0
    for span in phrase:
        if isinstance(span, Inline):
            widths = [math_width(span.math)]
        elif isinstance(span, Gauge):
            widths = [GAUGE_WIDTH]
        elif isinstance(span, Styled):
            widths = [text_width(word) * (BOLD_SCALE if span.bold else 1) for word in span.text.split(" ")]
        else:
            widths = list(map(text_width, span.split(" "))) if isinstance(span, str) else [2]
        widths[0] += run
        whole += sum(widths) - run + text_width(" ") * (len(widths) - 1)
        longest, run = max(longest, *widths), widths[-1]
    return longest * size * POINT, whole * size * POINT


def portions(phrase: Phrase, length: float, size: float) -> list[Phrase]:
    """The phrase in parts, each no more than `length` mm if set on one line."""
    if extent(phrase, size)[1] <= length:
        return [phrase]
    parts: list[list[Span]] = [[]]
    used = 0.0
    for span in phrase:
        for piece in _WORD_ENDS.split(span) if isinstance(span, str) else [span]:
            width = extent((piece,), size)[1]
            if used + width > length:
                parts.append([])
                used = 0
            parts[-1].append(piece)
            used += width
    return [tuple(part) for part in parts]


def squeezed(text: str, width: float, height: float, size: float) -> tuple[list[str], float]:
    """Lines that fit a field, and their size: the type shrinks first, and only then is the text cut short."""
    text = printable(text)[:2000]
    while True:
        room, count = width / (size * POINT), max(1, int(height / (1.15 * size * POINT)))
        lines = list(_filled(text, room))
        if len(lines) <= count and (size <= 5.5 or " ".join(lines) == " ".join(filter(None, text.split(" ")))):
            return lines, size
        if size <= 5.5:
            return [*lines[: count - 1], lines[count - 1][:-2] + "…"], size
        size -= 0.5


def _filled(text: str, room: float) -> Iterator[str]:
    line = ""
    words = " ".join(part for word in text.split(" ") for part in _hyphenated(word, room))
    for word in filter(None, _parted(words, room).replace(BREAK, " ").split(" ")):
        if line and text_width(f"{line} {word}") > room:
            yield line
            line = word
        else:
            line = f"{line} {word}" if line else word
    if line:
        yield line


def _hyphenated(word: str, room: float) -> Iterator[str]:
    """A name parts between its syllables. A code is left alone, since a hyphen would make another code of it."""
    while text_width(word) > room and _NAME.fullmatch(word):
        heads = [word[: end.end()] for end in _SYLLABLE_ENDS.finditer(word)]
        fitting = [head for head in heads if text_width(head.removesuffix("-") + "-") <= room]
        if not fitting:
            break
        head = max(fitting, key=lambda each: (each.endswith("-"), len(each)))
        yield head.removesuffix("-") + "-"
        word = word.removeprefix(head)
    yield word


def _parted(text: str, room: float) -> str:
    if text_width(text) <= room:
        return text
    return " ".join(word if text_width(word) <= room else BREAK.join(_runs(word, room)) for word in text.split(" "))


def _runs(word: str, room: float) -> Iterator[str]:
    start, used = 0, 0.0
    for index, char in enumerate(word):
        used += text_width(char)
        if used > room and index > start:
            yield word[start:index]
            start, used = index, text_width(char)
    yield word[start:]
