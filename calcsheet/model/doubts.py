"""A doubt that a method raises about a design."""

from dataclasses import KW_ONLY, dataclass

from ..messages import Problem, Text
from .items import Item, Place


@dataclass(frozen=True, eq=False)
class Doubt(Item):
    """A warning that keeps the sheet from `passed` until the author corrects the input, or explains it.

    Use it for a design that passes every check, and still can hardly work:

        Doubt("settles-far", "X_st > 500[mm]", Text("Осадка {X_st}…", "The deflection is {X_st}…"), about="X_st")

    Attributes:
        when: the condition that raises it. If it names a column, one row is enough.
        text: what is wrong and what to check, in Russian and in English. `{key}` prints a value, `$key$` a symbol.
        about: the input that the user should look at first.
    """

    id: str
    when: str
    text: Text
    _: KW_ONLY
    about: str = ""

    @property
    def label(self) -> str:
        return self.id

    @property
    def problem(self) -> Problem:
        """The warning that it raises. Its id, under which it is answered, ends with `about`."""
        return Problem(self.id, self.about or None, self.text, is_doubt=True)

    def entries(self, place: Place) -> list[object]:
        return [place.holding(self, self.when)]
