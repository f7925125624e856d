"""What any format can hold of a user's text."""

import re
import unicodedata

BREAK = "\u200b"
"""Marks where a word too long for its line may be parted."""

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff]")
_BLANK = re.compile("[\t-\r\x85\u2028\u2029]+")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """The text on one line, without the characters that XML forbids or that reorder what is shown."""
    if not text.isprintable():
        text = _UNPRINTABLE.sub(lambda match: code_point(match[0]), _BLANK.sub(" ", _INVISIBLE.sub("", text)))
    return unicodedata.normalize("NFC", text)


def code_point(char: str) -> str:
    """What stands for a character that the fonts lack, so that it is not lost in silence."""
    return f"[U+{ord(char):04X}]"
