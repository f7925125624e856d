"""Turns a file's bytes into text, however it was saved."""

import codecs
import re

from ...messages import CalcsheetError, Text
from ...messages.wording import files as wording
from .code_pages import likeliest_code_page, repaired

_END_OF_FILE = "\x1a"
"""`copy` and other DOS programs leave it."""


def decode(content: bytes, name: str | Text = wording.THE_FILE) -> str:
    """Unicode, with a byte-order mark or without, or else a code page of Windows or DOS."""
    encoding = _unicode_form(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        text = content.decode(encoding, errors="replace")
        if _is_damaged_unicode(content, encoding, text):
            line = text.count("\n", 0, text.index("\ufffd")) + 1
            raise CalcsheetError(wording.DAMAGED_CHARACTER(name=name, line=line)) from None
        text = content.decode(likeliest_code_page(content), errors="replace")
    text = re.sub(r"\r\n?", "\n", text)
    return repaired(text).removeprefix("\ufeff").removesuffix(_END_OF_FILE)


def _unicode_form(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # Even Russian text has a zero byte for each digit, space and line end. One or two are strays.
    if content[:400].count(0) > 2:
        return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    return "utf-8-sig"


def _is_damaged_unicode(content: bytes, encoding: str, text: str) -> bool:
    """`text` has U+FFFD for each place that could not be read."""
    if encoding != "utf-8-sig" or content.startswith(codecs.BOM_UTF8):
        return True
    # A code page hardly ever forms a Russian letter of UTF-8 by chance, though cp866 often forms a Chinese one.
    if re.search("[А-яЁё]{3}", text):
        return True
    sound = re.sub("[^\xa0-\u04ff\u2000-\u22ff]+", "", text)
    return len(sound) > text.count("\ufffd")
