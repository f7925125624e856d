"""The items that a method's sections hold, and the place at which each stands."""

from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Generic, TypeVar

from msgspec import Struct

from ..messages import Text
from .scope import Condition, Scope
from .table import Table


class Item:
    """Whatever stands in a section of a method: a rule, a check, a note, a drawing."""

    def entries(self, place: "Place") -> Iterable[object]:
        """Bind the item to the method's quantities, and give what `Contents` is to hold for it."""
        raise NotImplementedError

    @property
    def label(self) -> str:
        """What a message calls it."""
        return type(self).__name__

    @property
    def key_in_case(self) -> str | None:
        """Where it stands in a case file, such as `formulas.2`, if the user wrote it."""
        return None

    @property
    def written(self) -> str:
        """The equation or the condition as it was typed, if it has one."""
        return ""

    @property
    def tables(self) -> Sequence[Table]:
        return ()

    @property
    def cited_ids(self) -> Sequence[str]:
        """The ids by which an erratum may touch it."""
        return ()


@dataclass(frozen=True, eq=False)
class Section:
    """A part of the sheet under one heading. With a condition in `when`, it is left out unless that holds."""

    title: Text
    items: Sequence[Item]
    _: KW_ONLY
    when: str = ""
    inapplicable: Text | None = None
    """Why its checks do not apply where it is left out. Without this they are listed as not made."""


AnyItem = TypeVar("AnyItem", bound=Item, covariant=True)


class Placed(Struct, Generic[AnyItem], frozen=True, eq=False):
    """An item with its condition and its place in the method."""

    item: AnyItem
    condition: Condition | None
    order: int
    section: Section

    @property
    def tested_keys(self) -> tuple[str, ...]:
        return self.condition.keys if self.condition else ()


class Place(Struct, frozen=True):
    """Where an item stands. `order` counts through all the sections."""

    scope: Scope
    section: Section
    order: int

    def condition(self, *tests: str, collection: str | None = None) -> Condition | None:
        """That the section's condition and all the tests hold."""
        text = " and ".join(f"({test})" for test in (self.section.when, *tests) if test)
        return self.scope.condition(text, collection=collection) if text else None

    def holding(self, item: "ThisItem", when: str) -> "Placed[ThisItem]":
        return Placed(item, self.condition(when), self.order, self.section)


ThisItem = TypeVar("ThisItem", bound=Item)
