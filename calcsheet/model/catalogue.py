"""What a method takes from a catalogue of the user's own."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ..messages import Text
from ..messages.wording import catalogues as wording
from .notes import Note
from .quantity import NON_NEGATIVE, Quantity
from .table import Column, Table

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
