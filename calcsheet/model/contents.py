"""What stands in a method's sections, and how it is filed once it is bound to the method's quantities."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Generic, TypeVar

from msgspec import Struct, field, structs

from ..messages import Text
from .scope import Condition, Scope
from .table import Table

if TYPE_CHECKING:
    from .checks import BoundCheck
    from .doubts import Doubt
    from .drawings import Drawing
    from .notes import Note, Refusal, Stop
    from .rules.base import Producer, Rule
    from .rules.pick import Pick
    from .rules.tolerance import Tolerance


class Item:
    """Whatever stands in a section. A kind of item files itself, and answers for what it cites."""

    def add_to(self, contents: "Contents", place: "Place") -> None:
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
    """With `when`, an optional part: left out unless that holds, and else needed whole."""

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


class Definition(Struct, frozen=True, eq=False, dict=True):
    """One way to find a key: rules that stand together, of which the first whose condition holds applies."""

    key: str | None
    branches: "tuple[Producer, ...]"
    order: int
    section: Section

    @cached_property
    def needs(self) -> frozenset[str]:
        return frozenset().union(*(branch.needs for branch in self.branches))

    @cached_property
    def keys(self) -> frozenset[str]:
        return self.needs | {self.key} if self.key else self.needs

    @cached_property
    def is_law(self) -> bool:
        return any(branch.rule.role == "law" for branch in self.branches)

    @property
    def is_rounded(self) -> bool:
        return any(branch.continuity == "rounded" for branch in self.branches)

    @property
    def may_fail_design(self) -> bool:
        return any(branch.rule.fails for branch in self.branches)

    @property
    def rule(self) -> "Rule":
        return self.branches[0].rule

    @property
    def collection(self) -> str | None:
        return self.branches[0].collection


class Contents(Struct):
    """A method's items, bound to its quantities."""

    definitions: list[Definition] = field(default_factory=list)
    checks: "list[BoundCheck]" = field(default_factory=list)
    picks: "list[Placed[Pick]]" = field(default_factory=list)
    notes: "list[Placed[Note]]" = field(default_factory=list)
    doubts: "list[Placed[Doubt]]" = field(default_factory=list)
    stops: "list[Placed[Stop]]" = field(default_factory=list)
    refusals: "list[Placed[Refusal]]" = field(default_factory=list)
    drawings: "list[Placed[Drawing]]" = field(default_factory=list)
    tolerance: "Tolerance | None" = None

    def define(self, producer: "Producer", place: Place) -> None:
        """A rule joins the section's last definition of its key, until that has a rule with no condition."""
        earlier = [index for index, definition in enumerate(self.definitions) if definition.key == producer.key]
        if producer.key and earlier:
            last = self.definitions[earlier[-1]]
            if last.section is place.section and last.branches[-1].rule.when:
                self.definitions[earlier[-1]] = structs.replace(last, branches=(*last.branches, producer))
                return
        self.definitions.append(Definition(producer.key, (producer,), place.order, place.section))
