"""What a method takes from a catalogue of the user's own."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ..messages import Text
from ..messages.wording import catalogues as wording
from .notes import Note
from .quantity import NON_NEGATIVE, Quantity
from .table import Column, Table

if TYPE_CHECKING:
    from .method import Method

DEFLECTION = Quantity("deflection", "δ", "mm", ru="осадка при номинальной нагрузке", en="deflection at the rated load")
PRICE = Quantity("price", "Ц|c", ru="цена виброизолятора", en="price of an isolator", range=NON_NEGATIVE)


class ByDeflection(NamedTuple):
    """The column `load`, over the column `deflection`, gives those of the `stiffnesses` that a catalogue lacks."""

    load: str
    stiffnesses: Sequence[str]
    """The static one comes first."""


@dataclass(frozen=True, eq=False, kw_only=True)
class OwnTable(Table):
    """The catalogue as it was read: the names under the key of the choice, then the figures in their keys' units."""

    cells: Mapping[str, Column]
    doubted: Sequence[str] = ()
    """The names of the entries that have a doubtful figure, such as `1,200` or a stiffness in the wrong unit."""
    derived: Sequence[str] = ()
    """The stiffnesses that were found from the rated load and the deflection."""

    @cached_property
    def columns(self) -> Mapping[str, Column]:
        return self.cells

    @property
    def figures(self) -> list[str]:
        """The columns that describe an isolator to a method."""
        return [key for key in list(self.cells)[1:] if key not in (DEFLECTION.key, PRICE.key)]

    def as_options_of(self, choice: Quantity) -> Quantity:
        """The choice, with these names in place of its own options."""
        options = self.options(next(iter(self.cells)))
        return replace(choice, options=options, synonyms={}, hint=wording.NAMES_ARE_THE_CATALOGUES)

    def note(self, about: str) -> Note:
        """Tells a checker where the figures come from."""
        sentences = [wording.NOTE.filled(count=len(self))]
        if self.derived:
            sentences.append(wording.BY_DEFLECTION)
        if "k_z" in self.derived:
            sentences.append(wording.NO_DYNAMIC_STIFFNESS)
        return Note(Text.joined(sentences), about=about)


@dataclass(frozen=True, eq=False)
class Catalogue:
    """`catalogue = "FILE"` names a table with a `name` for each option of `choice`, and a column for each figure."""

    choice: str
    _: KW_ONLY
    required: Sequence[str]
    optional: Sequence[str] = ()
    also_read: Sequence[Quantity] = ()
    """Further columns, which are no keys of the method, so that one table can serve several methods."""
    deflection: ByDeflection | None = None
    """How to read a table that has a deflection in place of a stiffness."""
    takes_price: bool = False
    fitted: "Callable[[Method, OwnTable], Method]"
    """Gives the method with this table in place of its own."""
    in_rows: Sequence[str] = ()
    """Columns that name an entry for each row of a collection."""

    @property
    def other_columns(self) -> tuple[Quantity, ...]:
        """The columns that it reads, and that are no keys of the method."""
        return *self.also_read, *[DEFLECTION] * bool(self.deflection), *[PRICE] * self.takes_price

    @property
    def names(self) -> tuple[str, ...]:
        """The keys whose values are names of its entries."""
        return self.choice, *self.in_rows
