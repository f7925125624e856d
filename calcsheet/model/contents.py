"""A method's items once they are bound to its quantities, sorted by what the engine does with them."""

from functools import cached_property
from typing import Any

from msgspec import Struct, field, structs

from .checks import BoundCheck
from .doubts import Doubt
from .drawings import Drawing
from .items import Item, Place, Placed, Section
from .notes import Note, Refusal, Stop
from .rules.base import Producer, Rule
from .rules.pick import Pick
from .rules.tolerance import Tolerance


class Definition(Struct, frozen=True, eq=False, dict=True):
    """One way to find a key: rules that stand together, of which the first whose condition holds applies."""

    key: str | None
    branches: tuple[Producer, ...]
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
    def rule(self) -> Rule:
        return self.branches[0].rule

    @property
    def collection(self) -> str | None:
        return self.branches[0].collection


class Contents(Struct):
    """A method's items, bound to its quantities."""

    definitions: list[Definition] = field(default_factory=list)
    checks: list[BoundCheck] = field(default_factory=list)
    picks: list[Placed[Pick]] = field(default_factory=list)
    notes: list[Placed[Note]] = field(default_factory=list)
    doubts: list[Placed[Doubt]] = field(default_factory=list)
    stops: list[Placed[Stop]] = field(default_factory=list)
    refusals: list[Placed[Refusal]] = field(default_factory=list)
    drawings: list[Placed[Drawing]] = field(default_factory=list)
    tolerance: Tolerance | None = None

    def add(self, item: Item, place: Place) -> None:
        """Bind an item, and file what it gives. Raises DeclarationError if it cannot be bound."""
        for entry in item.entries(place):
            if isinstance(entry, Producer):
                self._define(entry, place)
            elif isinstance(entry, BoundCheck):
                self.checks.append(entry)
            elif isinstance(entry, Placed):
                self._list_for(entry.item).append(entry)
        if isinstance(item, Tolerance):
            self.tolerance = item

    def _list_for(self, item: Item) -> list[Any]:
        lists: dict[type, list[Any]] = {
            Note: self.notes,
            Doubt: self.doubts,
            Refusal: self.refusals,
            Drawing: self.drawings,
            Pick: self.picks,
            Stop: self.stops,
        }
        return next(entries for kind, entries in lists.items() if isinstance(item, kind))

    def _define(self, producer: Producer, place: Place) -> None:
        """A rule joins the section's last definition of its key, until that has a rule with no condition."""
        earlier = [index for index, definition in enumerate(self.definitions) if definition.key == producer.key]
        if producer.key and earlier:
            last = self.definitions[earlier[-1]]
            if last.section is place.section and last.branches[-1].rule.when:
                self.definitions[earlier[-1]] = structs.replace(last, branches=(*last.branches, producer))
                return
        self.definitions.append(Definition(producer.key, (producer,), place.order, place.section))
