"""Tells one code page from another, and undoes a reading in the wrong one.

Nothing in a file names its code page. The wrong one gives itself away by what no Russian or European text holds:
box drawing, Serbian letters, a word that starts with a soft sign. The reading with the fewest such oddities is taken.
"""

import codecs
import re
from functools import lru_cache
from itertools import islice

_SAVED_IN = ("cp1251", "cp866", "cp1252")
"""By Notepad and Excel. A tie goes to the first."""
_MISREAD_AS = ("cp866", "cp1251", "cp437", "cp850", "cp1252")
"""Windows PowerShell reads a program's output in the console's code page, and a file in the system's."""
_PLACES_JUDGED = 2000

_RUSSIAN = "А-яЁё"
_ACCENTED = "À-ÖØ-öø-ÿ"
_SIGNS = "\xa0«»„“”‘’–—…•§№°±µ·×²³¼½¾Α-ω⁰-₉′″−≈≤≥⋅"
_ODDITY = "|".join(
    [
        f"[^\\x00-\\x7f{_RUSSIAN}{_ACCENTED}{_SIGNS}]",
        f"(?<![{_RUSSIAN}іїєІЇЄ])[ъыьЪЫЬ]",
        f"(?<=[{_RUSSIAN}])[«„“‘§•]",
        f"(?<=[а-я])Ё|(?<=[РС])[°±µ·]|…(?=[{_RUSSIAN}«])|„(?=«)",
        f"(?<=[A-Za-z]{{2}})[{_RUSSIAN}]|[{_RUSSIAN}](?=[a-z]{{2}})",
        f"(?<![A-Za-z])[{_ACCENTED}](?![A-Za-z])",
    ]
)
# What a repair may give. Otherwise a true «шаг» or «тип», whose bytes in cp866 happen to be UTF-8, would be spoiled.
_EXPECTED = re.compile("[\x00-\x7f\xa0-\u017f\u0300-\u04ff\u1d00-\u1dbf\u2000-\u2300\ufeff]*")
# Each value and remark is repaired alone, for the user may have typed sound ones into the garbled file.
_FOREIGN_PIECE = re.compile('[^\\x00-\\x7f][^\n\t"#;]*')


def likeliest_code_page(content: bytes) -> str:
    places = islice(re.finditer(rb"[\x80-\xff]{1,80}", content), _PLACES_JUDGED)
    sample = b"\n".join(content[max(place.start() - 2, 0) : place.end() + 2] for place in places)
    return min(_SAVED_IN, key=lambda page: _oddities(sample.decode(page, errors="replace")))


def repaired(text: str) -> str:
    """The text as it was before a program read its UTF-8 in a code page, if one did."""
    if text.isascii():
        return text
    sample = {piece[0] for piece in islice(_FOREIGN_PIECE.finditer(text), _PLACES_JUDGED)}
    gains = {page: _oddities_removed(sample, page) for page in _MISREAD_AS}
    page = max(gains, key=gains.__getitem__)
    if gains[page] <= 0:
        return text
    return _FOREIGN_PIECE.sub(lambda piece: _reread(piece[0], page), text)


def _oddities(text: str) -> int:
    return len(re.findall(_ODDITY, text))


def _oddities_removed(pieces: set[str], page: str) -> int:
    removed = 0
    for piece in pieces:
        reread = _reread(piece, page)
        if reread != piece:
            removed += _oddities(piece) - _oddities(reread)
    return removed


def _reread(piece: str, page: str) -> str:
    """Unchanged, unless the whole of it is UTF-8 misread."""
    try:
        text = codecs.charmap_encode(piece, "strict", _bytes_of(page))[0].decode("utf-8")
    except UnicodeError:
        return piece
    return text if _EXPECTED.fullmatch(text) else piece


@lru_cache(maxsize=len(_MISREAD_AS))
def _bytes_of(page: str) -> dict[int, int]:
    """Each character's byte. Windows reads one that the page leaves unused as the control of that number."""
    table = {}
    for byte in range(256):
        character = bytes([byte]).decode(page, errors="ignore") or chr(byte)
        table[ord(character)] = byte
    return table
