"""What `calcsheet design` may vary in a method, and what makes one design better than another."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass

from ..messages import Caution, Text
from .table import Table


@dataclass(frozen=True, eq=False)
class Choice:
    """A key to search, unless the case gives or adopts it: over `values`, or over a table's first column.

    One with no values is left to the method's own rules, and only its `where` narrows the search.
    """

    key: str
    values: Sequence[float] | Sequence[str] | Table = ()
    _: KW_ONLY
    where: str = ""
    """Combinations for which this condition fails are not tried."""
    when: str = ""
    """It is searched only in a case for which this holds, such as `not given(C)`."""
    unless_given: Sequence[str] = ()
    """For a column, which is searched row by row and must be the only choice: a row with one of these is left alone."""


@dataclass(frozen=True)
class Ballast:
    """Weight as a cure: the keys in `scaled` grow together, and `total` tells by how much."""

    total: str
    scaled: Sequence[str]


@dataclass(frozen=True, eq=False)
class Design:
    """The lowest `cost` comes first; of equal costs, the order of the choices and of their values decides."""

    choices: Sequence[Choice]
    _: KW_ONLY
    cost: str
    best: Text
    """What the cost means: "fewest springs"."""
    nothing: Text
    """What to say if no combination passes."""
    prefer: Sequence[str] = ()
    """Ids of advisory checks, the weightiest first. An option that misses one comes after those that do not."""
    shown: Sequence[str] = ()
    """Results to list beside each option."""
    ballast: Ballast | None = None
    warnings: Sequence[tuple[str, Caution | Text]] = ()
    """Each is given if its condition holds for the case. A plain `Text` is no doubt."""
