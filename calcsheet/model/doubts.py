"""A doubt that a method raises about a design."""

from dataclasses import KW_ONLY, dataclass

from ..messages import Text
from .contents import Contents, Item, Place


@dataclass(frozen=True, eq=False)
class Doubt(Item):
    """Warns where the condition `when` holds, and keeps the sheet from `passed` until that is mended or answered.

    Use it for a design that no check fails, and that still can hardly work:

        Doubt("settles-far", "X_st > 500[mm]", Text("Осадка {X_st}…", "The deflection is {X_st}…"), about="X_st")

    A condition over columns raises it if it holds in any row, and the warning then names the rows.
    """

    id: str
    when: str
    text: Text
    """Says what is wrong and what to check. It may quote symbols as `$key$`, and single values as `{key}`."""
    _: KW_ONLY
    about: str = ""
    """The key that the user should look at first."""

    @property
    def label(self) -> str:
        return self.id

    def add_to(self, contents: Contents, place: Place) -> None:
        contents.doubts.append(place.holding(self, self.when))
