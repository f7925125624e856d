"""A case, read and typed."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from msgspec import Struct, field

from ..language.arrays import Values, is_absent
from ..messages import Language, Problem
from ..model.method import Method
from ..units import Reading
from .data import CaseData
from .shape import Shape, Unknown
from .storage.stored import Folder


@dataclass(frozen=True)
class SheetOptions:
    """The case's `[sheet]`. What is not given is empty."""

    lang: Language = "ru"
    units: Literal["source", "si"] = "source"
    frame: Literal["gost", "spds", "plain"] = "gost"
    title: str = ""
    code: str = ""
    organisation: str = ""
    author: str = ""
    checker: str = ""
    approver: str = ""
    date: str = ""
    sketch: str = ""
    task: str = ""
    results: tuple[str, ...] = ()
    digits: int | None = None
    controller: str = ""
    letter: str = ""
    stage: str = ""
    detail: Literal["", "full", "brief"] = ""


class Case(Struct, frozen=True, eq=False, dict=True):
    """Numbers are in their quantities' units. A column is an array, with NaN or "" in a cell that is not given."""

    method: Method
    given: Values
    adopted: Values
    find: tuple[Unknown, ...]
    former: Mapping[Unknown, float]
    """What the case gave for the keys to find."""
    names: Mapping[str, tuple[str, ...]]
    """The names of each collection's rows; empty where a row has none."""
    typed: Mapping[str, Reading]
    """Each number as it was typed, by its key or its cell's key."""
    weighed: tuple[str, ...]
    """The keys for which a mass was taken as its weight."""
    warnings: tuple[Problem, ...]
    sheet: SheetOptions
    data: CaseData
    """The file's contents with the overrides applied, and the keys to find still in it."""
    folder: Folder
    unread: frozenset[str] = frozenset()
    """The keys whose values were refused, in the case that an `UnreadValuesError` carries."""
    freed: frozenset[str] = frozenset()
    """The choices that a backward solve has taken out, since they contradict its target."""
    answers: Mapping[str, str] = field(default_factory=dict)
    """The author's answers to doubts, by the doubts' ids."""

    @cached_property
    def shape(self) -> Shape:
        gapped = set()
        words: dict[str, str | float | tuple[str, ...]] = {}
        for key, value in (*self.given.items(), *self.adopted.items()):
            quantity = self.method[key]
            if quantity.collection and key not in self.unread and is_absent(value).any():
                gapped.add(key)
            if quantity.enumerated:
                option = np.asarray(value).tolist()
                words[key] = tuple(option) if quantity.collection else option
        return Shape(
            self.method,
            frozenset(self.given) - gapped,
            frozenset(self.adopted) - gapped,
            frozenset(gapped),
            self.find,
            tuple(sorted(words.items())),
            self.freed,
        )

    def to_toml(self) -> str:
        """A case file that gives the same case, with the same keys to find."""
        from .storage.writing import as_toml

        return as_toml(self.data)
