"""Finds the reader of PDF sheets, and says what it must be able to tell."""

from collections.abc import Callable, Mapping
from importlib.metadata import entry_points
from typing import Literal, Protocol

from msgspec import Struct

from ..messages import CalcsheetError
from ..messages.wording import stored_sheets

MarkKind = Literal[
    "covered",  # The sheet's own ink is drawn over, moved or gone.
    "retyped",  # It looks the same, but copies out as other text.
    "cropped",
    "rewritten",  # The content that the page's digest was taken of is not there.
    "missing",
    "extra",
    "renumbered",
    "inconsistent",  # The verdict or a check in brief is not as the sheet gives it in full.
    "beside",  # Something was added in free space, which alters nothing.
]


class Mark(Struct, frozen=True):
    """What was done to a page after it was written. Pages count from 1."""

    page: int
    kind: MarkKind
    annotation: str = ""
    """The type of the annotation that did it, such as `Stamp`; empty if it is in the page's content."""
    words: str = ""
    """The text that was added to the page's content, if any can be read."""


class PrintedValue(Struct, frozen=True):
    """A value as a page shows it: a `number` in Python's syntax with its `unit`, or else `words`."""

    page: int
    symbol: str
    number: str = ""
    unit: str = ""
    words: str = ""
    row: int | None = None
    is_main: bool = False
    """It stands among the main results."""


class PdfSheet(Protocol):
    """Each method raises `CalcsheetError` if the file is damaged."""

    def attachments(self) -> Mapping[str, bytes]: ...

    def texts(self) -> list[str]:
        """Of each page."""

    def annotated(self) -> tuple[int, ...]:
        """The pages that have annotations."""

    def compared_with(self, original: bytes) -> list[Mark]:
        """Against the PDF as it should be."""

    def compared_with_digests(self, digests: bytes) -> list[Mark]:
        """Against the digests of its pages that were attached when it was written."""

    def compared_with_first_release(self, *, has_sketch: bool) -> list[Mark]:
        """Against what release 0.1.0, which attached no digests, is known to draw."""

    def values_of_first_release(self) -> list[PrintedValue]:
        """Read off pages in the layout of release 0.1.0."""


def read_pdf(content: bytes, name: str) -> PdfSheet:
    """`name` is what messages call the file."""
    for point in entry_points(group="calcsheet.readers", name="pdf"):
        reader: Callable[[bytes, str], PdfSheet] = point.load()
        return reader(content, name)
    raise CalcsheetError(stored_sheets.NO_READER())
