"""Says what is wrong with a line that is not valid TOML, and shows the right one."""

import re
from dataclasses import replace
from typing import NamedTuple

from ...messages import Problem, Text, excerpt
from ...messages.wording import toml as wording

_QUOTES = "\"'«»“”„‘’"
_PAIR = re.compile(r"(?P<key>[\w.]+)\s*[=:]\s*(?P<value>[^{#\s].*?)(?:\s+#[^\"']*)?")
_HEADING = re.compile(r"\[+\s*(?P<name>[a-z_]{1,40})\s*\]*")
_UNIT_OUTSIDE_QUOTES = re.compile(r'"([^"]*\d)"\s*([^"]+)')
_END_OR_REMARK = re.compile(r'(?P<value>"[^"]*")\s*(?:\.|(?:;|//)[;/\s]*(?P<remark>[^"]*))')
_LONGEST_LINE_MENDED = 300


class BadLine(NamedTuple):
    number: int
    text: str
    reason: str
    """In the parser's words."""


def explained(bad: BadLine, name: str) -> Problem:
    problem = wording.BAD_LINE(name=name, number=bad.number, reason=_reason(bad), line=excerpt(bad.text, 100))
    cure = _cure(bad)
    if bad.reason.startswith(("Unescaped", "Invalid hex", "Escaped character")):
        cure = wording.BACKSLASH().with_hints(cure if cure.code == wording.TYPE_IT_SO.code else None)
    return replace(problem, text=Text.joined([problem.text, cure.text], "\n"))


def _reason(bad: BadLine) -> Text:
    english = excerpt(bad.reason.lower(), 100)
    for start, russian in wording.REASONS.items():
        if bad.reason.startswith(start):
            return Text(russian, english)
    return Text(wording.OTHER_REASON, english)


def _cure(bad: BadLine) -> Problem:
    if bad.reason.startswith(("Cannot", "Duplicate")):
        return wording.GIVEN_TWICE()
    if heading := _HEADING.fullmatch(bad.text):
        is_row = "[[" in bad.text or "]]" in bad.text
        return wording.TYPE_IT_SO(line=f"[[{heading['name']}]]" if is_row else f"[{heading['name']}]")
    pair = _PAIR.fullmatch(bad.text[:_LONGEST_LINE_MENDED])
    # A list that goes on over several lines cannot be mended from its first.
    if pair and not pair["value"].endswith(("[", ",")):
        mended = _mended(pair["value"])
        if mended != pair["value"] or "=" not in bad.text:
            return wording.TYPE_IT_SO(line=f"{pair['key']} = {mended}")
    if bad.reason == "Unclosed array":
        return wording.LIST_FORM()
    return wording.LINE_FORM()


def _mended(value: str) -> str:
    if value.startswith("["):
        return _mended_list(value)
    if value in ("True", "False"):
        return value.lower()
    if ended := _END_OR_REMARK.fullmatch(value):
        return f"{ended['value']}  # {ended['remark']}" if ended["remark"] else ended["value"]
    text = value
    if unit_outside := _UNIT_OUTSIDE_QUOTES.fullmatch(value):
        text = " ".join(unit_outside.groups())
    elif re.fullmatch(r'"[^"]*"[^"]+', value):
        return value  # There is no telling what the words after it are.
    elif value[0] in _QUOTES:
        text = re.sub(f"^[{_QUOTES}]|[{_QUOTES}]$", "", value)
    from .writing import as_value  # Few runs need the writer.

    if re.search(r'["\\]', text) and "'" not in text:
        return f"'{text}'"
    return as_value(text)


def _mended_list(value: str) -> str:
    entries = []
    for entry in re.split(r"""[;]|,(?!\d)|(?<!\d),|(?<=")\s+(?=")""", value.strip("[]")):
        if entry.strip().strip("[]"):
            entries.append(_mended(entry.strip()))
    return f"[{', '.join(entries)}]"
