"""What an instrument or a catalogue writes around a value: `60 um p-p`, `СКЗ 4 мм/с`, `92 VdB`, `G6.3`, `Ду65`."""

import math
import re
from collections.abc import Mapping
from typing import Literal

Swing = Literal["peak", "peak-to-peak", "rms"]
"""The measures of a vibration."""

SHARE_OF_PEAK: Mapping[str, float] = {"peak": 1.0, "peak-to-peak": 2.0, "rms": 1 / math.sqrt(2)}
"""For a sine."""

# The longer words come first: `pk-pk` ends as `pk` does.
_SWINGS: Mapping[Swing, str] = {
    "peak-to-peak": r"(?:peak|pk|p)[- ]?(?:to|t)?[- ]?(?:peak|pk|p)|p/p|размах\w*|пик-пик|п-п|розмах",
    "rms": r"r\.?m\.?s\.?|eff\.?|с\.?к\.?з\.?|эфф\.?",
    "peak": r"(?:0|o|zero)-(?:to-)?(?:peak|pk|p)|peak|pk|amplitude|ampl\.?|пик(?:овое)?|пік|амплитуда|ампл\.?",
}
# Without a space, as in `grms`, only these are taken apart.
_GLUED_TO = r"(?<=\bg)|(?<=\bV)|(?<=\bA)|(?<=[uµμm]m)|(?<=/s)|(?<=mil)|(?<=mils)|(?<=ips)|(?<=[0-9])"
_ANY_SWING = re.compile("|".join(_SWINGS.values()), re.IGNORECASE)

_LEVELS = {"vdb": "1e-6 in/s", "adb": "1e-6 g_n"}
_LEVEL = re.compile(r"(?i)(?P<number>.*?)(?P<name>[va]db|db|дб)(?:[\s,(]+(?:re|ref|отн)\b[.:]?\s*(?P<of>.+?))?")

_FIGURE = r"[- ]?(?P<figure>[0-9]+(?:[.,][0-9]+)?)"
_DESIGNATIONS = (
    (re.compile(rf"(?:ISO ?)?G{_FIGURE}(?: ?(?:mm/s|мм/с))?"), "mm/s"),
    (re.compile(rf"(?i)(?:д[уy]|dn|d[yу]){_FIGURE}(?: ?(?:mm|мм))?"), "mm"),
)


def without_swing(text: str) -> tuple[str, Swing | None]:
    if not _ANY_SWING.search(text):
        return text, None
    for swing, words in _SWINGS.items():
        after, before = rf"(?i)(?:[\s,_(-]+|{_GLUED_TO})(?:{words})\)?$", rf"(?i)^(?:{words})[\s:=]+"
        for pattern in (after, before):
            if re.search(pattern, text):
                return re.sub(pattern, "", text), swing
    return text, None


def without_reference(text: str) -> tuple[str, str | None]:
    """A level in plain decibels, and the value that it is counted from if the text names or implies one."""
    match = _LEVEL.fullmatch(text)
    if match is None:
        return text, None
    reference = match["of"] or _LEVELS.get(match["name"].lower())
    if reference is None:
        return text, None
    if reference.count(")") > reference.count("("):
        reference = reference.removesuffix(")")
    return f"{match['number']} dB", reference


def without_designation(text: str) -> str:
    """A balance grade is its velocity, and a nominal bore its millimetres."""
    for pattern, unit in _DESIGNATIONS:
        if match := pattern.fullmatch(text):
            return f"{match['figure']} {unit}"
    return text
