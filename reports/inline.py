"""Running text: words, emphasis and inline mathematics. A string is always text, never markup."""

from typing import TypeAlias

from msgspec import Struct

from .maths.nodes import Math

# Colours, as RRGGBB. Each is dark enough, or light enough, to survive a black-and-white copy.
INK = "000000"
MUTED = "444444"
RULE = "B4B4B4"
SHADE = "F1F1F1"
WHITE = "FFFFFF"
ACCENT = "1F4E8C"
ACCENT_TINT = "E3ECF7"
GOOD = "1B6B34"
GOOD_TINT = "E9F4EC"
BAD = "B3161B"
BAD_TINT = "FCE9E8"
CAUTION = "8A5A00"
CAUTION_TINT = "FDF3DC"
TONES = {
    "good": (GOOD, GOOD_TINT),
    "bad": (BAD, BAD_TINT),
    "caution": (CAUTION, CAUTION_TINT),
    "neutral": (ACCENT, ACCENT_TINT),
}


class Styled(Struct, frozen=True, cache_hash=True):
    text: str
    colour: str = INK
    bold: bool = False


class Inline(Struct, frozen=True, cache_hash=True):
    math: Math


class PageNumber(Struct, frozen=True):
    """The number of this page, or the count of all."""

    total: bool = False
    blank_if_alone: bool = False
    """The only page of a document has no number."""


class Gauge(Struct, frozen=True):
    """A bar `GAUGE_WIDTH` em long, filled to `share`, which is from 0 to 1."""

    share: float
    colour: str


GAUGE_WIDTH = 4.5
GAUGE_TRACK = "DCDCDC"

Span: TypeAlias = str | Styled | Inline | PageNumber | Gauge
Phrase: TypeAlias = tuple[Span, ...]
