"""Reads TOML as people type it, and finds each line that cannot be read."""

import re
import tomllib

from ...messages import CalcsheetError, Problem, Span
from ...messages.wording import toml as wording
from ..data import CaseData
from .toml_advice import BadLine, explained

_MOST_BAD_LINES = 30
# Each bad line costs one more parse of the file, so a long file gets fewer.
_MOST_CHARACTERS_PARSED = 2_000_000

TEXT_OR_COMMENT = "|".join(
    [r'(?s:"""(?:\\.?|[^\\])*?(?:"""|\Z))', r"(?s:'''.*?(?:'''|\Z))", r'"(?:\\.|[^"\\\n])*"?', r"'[^'\n]*'?", "#.*"]
)
_FOREIGN = re.compile(rf"{TEXT_OR_COMMENT}|(?P<space>[^\S\x00-\x7f]|[\u200b\ufeff])|(?P<key>\w++(?=[^\S\n]*+=))|\w+")
_DOTTED_KEY = re.compile(r"(?:\.[^.,=\n]*+){30}")
_PLACE = re.compile(r" \(at (?:line (?P<line>\d+), column \d+|end of document)\)")
_STATEMENT = re.compile(r"\s*(?:[\w.]++\s*=|\[+[\w.]++\]+\s*(?:#|$))")


def parse_toml(text: str, name: str) -> CaseData:
    if _DOTTED_KEY.search(text) and _DOTTED_KEY.search(re.sub(TEXT_OR_COMMENT, "x", text)):
        # The parser's work grows as the square of a key's length.
        raise CalcsheetError(wording.TOO_MANY_DOTS(name=name))
    try:
        try:
            return _parsed(text)
        except tomllib.TOMLDecodeError as error:
            problems = _bad_lines(text, error, name)
    except (RecursionError, ValueError):
        problems = [wording.TOO_DEEP(name=name)]
    raise CalcsheetError(*problems)


def _parsed(text: str) -> CaseData:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return tomllib.loads(strict_toml(text))


def strict_toml(text: str) -> str:
    """The same text, as any parser of TOML takes it."""
    return _FOREIGN.sub(_domesticated, text)


def comments_in(text: str) -> list[str]:
    return [found.rstrip() for found in re.findall(TEXT_OR_COMMENT, text) if found.startswith("#")]


def _domesticated(match: re.Match[str]) -> str:
    """TOML takes neither Word's no-break spaces nor a bare key such as ω, though what they mean is plain."""
    if match["space"]:
        return " "
    if match["key"] and not match[0].isascii():
        return f'"{match[0]}"'
    return match[0]


def _bad_lines(text: str, error: tomllib.TOMLDecodeError, name: str) -> list[Problem]:
    """The parser stops at the first, so each is taken out in turn and the rest parsed again."""
    lines = text.split("\n")
    most = min(_MOST_BAD_LINES, _MOST_CHARACTERS_PARSED // len(text))
    found: dict[int, BadLine] = {}
    while True:
        bad = _located(error, lines)
        if bad.number in found or not bad.text:
            break
        found[bad.number] = bad
        if len(found) >= most or not _take_out(lines, bad):
            break
        try:
            _parsed("\n".join(lines))
            break
        except tomllib.TOMLDecodeError as next_error:
            error = next_error
    return [explained(line, name).pointing(_span_of(line, text)) for line in found.values() or [bad]]


def _span_of(bad: BadLine, text: str) -> Span:
    *before, rest = text.split("\n", bad.number - 1)
    start = sum(len(line) + 1 for line in before) + max(rest.find(bad.text), 0)
    return Span(text, start, start + len(bad.text))


def _located(error: tomllib.TOMLDecodeError, lines: list[str]) -> BadLine:
    """The parser names the line at which it gave up, which for a list or a quote left open is a later one."""
    place = _PLACE.search(str(error))
    reason = _PLACE.sub("", str(error))
    number = int(place["line"]) if place and place["line"] else len(lines)
    at_end = not (place and place["line"])
    if at_end and reason.startswith(("Expected \"'", "Unterminated")):
        number = _line_of_open_quote(lines) or number
    elif at_end or _STATEMENT.match(lines[number - 1]):
        opening = _line_of_open_list(lines[: number - 1])
        if opening:
            number, reason = opening, "Unclosed array"
    return BadLine(number, lines[number - 1].strip(), reason)


def _line_of_open_quote(lines: list[str]) -> int | None:
    text = "\n".join(lines)
    for match in re.finditer(TEXT_OR_COMMENT, text):
        mark = match[0][:3] if match[0].startswith(('"""', "'''")) else match[0][0]
        if mark != "#" and not match[0][len(mark) :].endswith(mark):
            return text.count("\n", 0, match.start()) + 1
    return None


def _line_of_open_list(lines: list[str]) -> int | None:
    bare = re.sub(TEXT_OR_COMMENT, lambda match: "\n" * match[0].count("\n"), "\n".join(lines))
    opened: list[int] = []
    for number, line in enumerate(bare.split("\n"), 1):
        for bracket in re.findall(r"[\[\]]", line):
            if bracket == "[":
                opened.append(number)
            elif opened:
                opened.pop()
    return opened[0] if opened else None


def _take_out(lines: list[str], bad: BadLine) -> bool:
    """False where the line starts something longer, whose other lines would then be blamed in vain."""
    if bad.text.startswith("[") and not _line_of_open_list(lines[: bad.number - 1]):
        # The keys below a heading must not fall into the part above it.
        lines[bad.number - 1] = f"[line-{bad.number}]"
        return True
    if _line_of_open_list([bad.text]) or '"""' in bad.text or "'''" in bad.text or bad.text.endswith("{"):
        return False
    lines[bad.number - 1] = "]" if bad.text.count("]") > bad.text.count("[") and "=" not in bad.text else ""
    return True
