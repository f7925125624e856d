"""Reads text files as people save them."""

import codecs
import re
import tomllib
from pathlib import Path
from typing import Any

from ..errors import CalcsheetError, excerpt

LARGEST_CASE = 5 * 2**20
_QUOTES = "\"'«»“”„"


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise CalcsheetError(f"there is no file {path}. Check its name and folder.") from None
    except (OSError, ValueError) as error:
        raise CalcsheetError(f"cannot read {path}: {getattr(error, 'strerror', None) or error}.") from None
    if len(content) > limit:
        raise CalcsheetError(f"{path} is over the limit of {limit // 2**20} MB for such a file.")
    return content


def decode(content: bytes) -> str:
    """UTF-8 or UTF-16, with a byte-order mark or without, or else Windows-1251."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in content[:400]:
        encoding = "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    else:
        encoding = "utf-8-sig"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        text = content.decode("cp1251", errors="replace")
    return re.sub(r"\r\n?", "\n", text)


def read_case_file(path: Path) -> dict[str, Any]:
    return parse_toml(decode(read_bytes(path, LARGEST_CASE)), str(path))


def parse_toml(text: str, name: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise CalcsheetError(_explain(str(error), text.split("\n"), name)) from None
    except (RecursionError, ValueError):
        raise CalcsheetError(f"{name} holds a list or a number too deep or too long to read.") from None


def _explain(error: str, lines: list[str], name: str) -> str:
    place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)", error)
    number = int(place[1]) if place and place[1] else len(lines)
    line = lines[number - 1].strip()
    reason = error[: place.start()] if place else error
    pair = re.fullmatch(r"([\w.]+)\s*=\s*([^\[{#]+?)\s*(?:#.*)?", line[:300])
    if "overwrite" in reason or "twice" in reason:
        cure = "It is given twice: keep one."
    elif pair:
        cure = f'Put the value in straight quotes: {pair[1]} = "{pair[2].strip(_QUOTES)}"'
    else:
        cure = 'Each line is a [heading] or key = "value".'
    return f"{name}, line {number}, is not valid TOML ({reason.lower()}): {excerpt(line, 100)}\n{cure}"
