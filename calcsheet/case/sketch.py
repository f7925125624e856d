"""Tells the format of a case's sketch, and finds what would not print of it."""

import re
from contextlib import suppress
from typing import Literal, NamedTuple
from xml.parsers import expat

from ..messages import CalcsheetError, Problem, excerpt
from ..messages.wording import stored_sheets as wording
from .storage.stored import LARGEST_FILE, Folder

_KEY = "sheet.sketch"
_HTML_INSIDE_SVG = re.compile(rb"<(\w+:)?foreignObject\b")
_START_OF_SCAN, _END_OF_JPEG = b"\xff\xda", b"\xff\xd9"


class Picture(NamedTuple):
    content: bytes
    format: Literal["png", "jpg", "svg"]


def picture_of(content: bytes, name: str) -> Picture:
    """Return the picture with its format. Refuse one that is cut short, since a part of it would print as a blank."""
    if content.startswith(b"\x89PNG"):
        picture, is_whole = Picture(content, "png"), _is_whole_png(content)
    elif content.startswith(b"\xff\xd8"):
        picture, is_whole = Picture(content, "jpg"), _is_whole_jpeg(content)
    elif _is_svg(content):
        picture, is_whole = Picture(content, "svg"), _is_whole_xml(content)
    else:
        raise CalcsheetError(wording.NOT_A_PICTURE(_KEY, name=excerpt(name)))
    if not is_whole:
        raise CalcsheetError(wording.PICTURE_IS_DAMAGED(_KEY, name=excerpt(name)))
    return picture


def sketch_warnings(name: str, folder: Folder) -> list[Problem]:
    """Warn of labels that only a browser draws. A file that cannot be read is refused later, if a sheet is written."""
    with suppress(CalcsheetError):
        content = folder.read(name, LARGEST_FILE) if name else b""
        if _is_svg(content) and _HTML_INSIDE_SVG.search(content):
            return [wording.LABELS_MAY_BE_LOST(_KEY)]
    return []


def _is_svg(content: bytes) -> bool:
    return re.search(rb"<svg[\s>]", content[:4096]) is not None


def _is_whole_png(content: bytes) -> bool:
    """Step from chunk to chunk, up to the last one. Each has a length, a name, its data and a checksum."""
    place = 8
    while place + 12 <= len(content):
        if content[place + 4 : place + 8] == b"IEND":
            return True
        place += 12 + int.from_bytes(content[place : place + 4])
    return False


def _is_whole_jpeg(content: bytes) -> bool:
    """Step over the headers, whose thumbnail has an end mark of its own, and look for the picture's."""
    place = 2
    while place < len(content) and not content.startswith(_START_OF_SCAN, place):
        is_marker = content[place] == 0xFF and not content.startswith(b"\xff\xff", place)
        place += 2 + int.from_bytes(content[place + 2 : place + 4]) if is_marker else 1
    return content.find(_END_OF_JPEG, place) >= 0


def _is_whole_xml(content: bytes) -> bool:
    try:
        expat.ParserCreate().Parse(content, True)
    except (expat.ExpatError, LookupError, ValueError):
        return False
    return True
