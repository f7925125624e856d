"""The rule that chooses from a catalogue."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...messages import Text
from ..items import Place
from .base import Form, Origin, Rule


@dataclass(frozen=True, eq=False)
class Pick(Rule):
    """Takes the first combination of `choices`, in their order, that passes every binding check that it affects.

    If none does, the sheet goes on with the nearest, and `fails` says that nothing fits.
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
