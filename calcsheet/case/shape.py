"""A case without its numbers."""

from typing import NamedTuple

from msgspec import Struct

from ..model.method import Method


class Unknown(NamedTuple):
    """A quantity to be found, or one cell of a column."""

    key: str
    row: int | None = None


class Shape(Struct, frozen=True):
    """All that a plan needs to know of a case. Cases of one shape share a plan."""

    method: Method
    given: frozenset[str]
    adopted: frozenset[str]
    gapped: frozenset[str]
    """Columns with some cells given or adopted, and some not."""
    find: tuple[Unknown, ...]
    words: tuple[tuple[str, str | float | tuple[str, ...]], ...]
    """The options chosen. They settle conditions, and so which inputs are needed."""
    freed: frozenset[str] = frozenset()
    """Choices that have given way to a target: no rule or pick makes them."""
    rearranging: bool = True
    """Without it every unknown is found by a scan, which tells what a target can be."""

    @property
    def stated(self) -> frozenset[str]:
        """The keys that have a typed value, in some cell at least."""
        return self.given | self.adopted | self.gapped
