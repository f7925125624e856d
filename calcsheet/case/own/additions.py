"""What a case may add to a method: formulas, checks, tables and words of its own."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...messages.wording import own_formulas as wording
from ...model import Method
from ..data import CaseData
from ..descriptions import Description

FREE_SHEET = Method("free", title=wording.TITLE, task=wording.TASK, sources=(), quantities=(), sections=(), results=())


class Additions(NamedTuple):
    """What the loader has read already."""

    forgotten: Mapping[str, object]
    """The values before any override. A forgotten one still tells its unit."""
    tables: Sequence[str]
    descriptions: Mapping[str, Description]
    results: Sequence[str]


def adds_anything(data: CaseData, additions: Additions) -> bool:
    return bool(data.get("formulas") or data.get("checks") or additions.descriptions or additions.results)
