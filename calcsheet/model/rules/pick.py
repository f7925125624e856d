"""The rule that chooses from a catalogue."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...messages import Text
from ..items import Place
from .base import Form, Origin, Rule


@dataclass(frozen=True, eq=False)
class Pick(Rule):
    """Chooses from a catalogue: tries the candidates in order, and takes the first with which the checks pass.

        Pick("maker.spring", {"spring": ["S1", "S2", "S3"]}, fails=Text("Ни одна не подходит.", "None fits."))

    Advisory checks do not count. If no candidate passes, the design fails, and the sheet prints the text `fails`.
    It then shows the calculation for the candidate that misses its limits by the least.

    Attributes:
        choices: the candidates for each key. With several keys, every combination is tried.
    """

    choices: Mapping[str, Sequence[float] | Sequence[str]]

    @property
    def origin(self) -> Origin:
        return "table"

    @property
    def form(self) -> Form:
        return "listing"

    @property
    def heading(self) -> Text:
        return Text("Подбор по каталогу", "Choice from the catalogue")

    def entries(self, place: Place) -> list[object]:
        """It has no producers: its value comes from the checks, so the planner makes an operation of it."""
        for key in self.choices:
            place.scope[key]
        return [place.holding(self, self.when)]
