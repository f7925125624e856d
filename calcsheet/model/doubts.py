"""A doubt that a method raises about a design."""

from dataclasses import KW_ONLY, dataclass

from ..messages import Problem, Text
from .items import Item, Place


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

    @property
    def problem(self) -> Problem:
        """The warning that it raises. Its id, under which it is answered, ends with `about`."""
        return Problem(self.id, self.about or None, self.text, is_doubt=True)

    def entries(self, place: Place) -> list[object]:
        return [place.holding(self, self.when)]
