"""What a method takes from a catalogue of the user's own."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from ..messages.wording import catalogues as wording
from .notes import Note
from .quantity import Quantity
from .table import Column, Table

if TYPE_CHECKING:
    from .method import Method


@dataclass(frozen=True, eq=False, kw_only=True)
class OwnTable(Table):
    """The catalogue as it was read: the names under the key of the choice, then the figures in their keys' units."""

    cells: Mapping[str, Column]
    doubted: Sequence[str] = ()
    """The names of the entries that have a doubtful figure, such as `1,200` or a stiffness in the wrong unit."""

    @cached_property
    def columns(self) -> Mapping[str, Column]:
        return self.cells

    @property
    def figures(self) -> list[str]:
        return list(self.cells)[1:]

    def as_options_of(self, choice: Quantity) -> Quantity:
        """The choice, with these names in place of its own options."""
        options = self.options(next(iter(self.cells)))
        return replace(choice, options=options, synonyms={}, hint=wording.NAMES_ARE_THE_CATALOGUES)

    def note(self, about: str) -> Note:
        """Tells a checker where the figures come from."""
        return Note(wording.NOTE.filled(count=len(self)), about=about)


@dataclass(frozen=True, eq=False)
class Catalogue:
    """`catalogue = "FILE"` names a table with a `name` for each option of `choice`, and a column for each figure."""

    choice: str
    _: KW_ONLY
    required: Sequence[str]
    optional: Sequence[str] = ()
    also_read: Sequence[Quantity] = ()
    """Further columns, which are no keys of the method, so that one table can serve several methods."""
    fitted: "Callable[[Method, OwnTable], Method]"
    """Gives the method with this table in place of its own."""
    in_rows: Sequence[str] = ()
    """Columns that name an entry for each row of a collection."""

    @property
    def names(self) -> tuple[str, ...]:
        """The keys whose values are names of its entries."""
        return self.choice, *self.in_rows
