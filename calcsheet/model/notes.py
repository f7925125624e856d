"""What a method says on its way: notes, the point past which nothing more is needed, and what it refuses."""

from dataclasses import KW_ONLY, dataclass
from typing import ClassVar, Literal

from ..messages import Text
from .items import Item, Place


@dataclass(frozen=True, eq=False)
class Note(Item):
    """A remark on the sheet: always, or `when` a condition holds; with `about`, only if that key is on the sheet."""

    kind: ClassVar[Literal["note", "instruction"]] = "note"

    text: Text
    _: KW_ONLY
    when: str = ""
    about: str = ""

    def entries(self, place: Place) -> list[object]:
        return [place.holding(self, self.when)]


@dataclass(frozen=True, eq=False)
class Instruction(Note):
    """What the source asks of those who build the design. A sheet lists these together, after its conclusion."""

    kind = "instruction"


@dataclass(frozen=True, eq=False)
class Stop(Item):
    """Where the condition holds, no step or check that stands after this is needed, and the sheet says why."""

    when: str
    text: Text

    def entries(self, place: Place) -> list[object]:
        return [place.holding(self, self.when)]


@dataclass(frozen=True, eq=False)
class Refusal(Item):
    """Keys and options that do not go together, or values that cannot all be true."""

    when: str
    message: Text | str
    _: KW_ONLY
    key: str = ""
    """What the user should mend: by default the first key of `when` that the case gives."""

    def entries(self, place: Place) -> list[object]:
        return [place.holding(self, self.when)]
