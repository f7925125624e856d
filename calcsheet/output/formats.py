"""Finds the writer for a format."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache
from importlib.metadata import entry_points
from pathlib import Path
from typing import Protocol, runtime_checkable

from ..messages import OR, CalcsheetError, listed
from ..messages.wording import files as wording
from .files import write_files

Writer = Callable[[object, str], bytes]
"""Takes what is to be shown (a trace, a review, an audit) and the PDF engine's name; returns the file's bytes."""

ENGINES = ("typst", "latex")


@runtime_checkable
class CheckingWriter(Protocol):
    """A writer that can tell at little cost that it would refuse a subject."""

    def check(self, subject: object) -> None: ...


@cache
def writers() -> Mapping[str, Writer]:
    """Each format's writer, by the suffix of its files. That of a sweep's chart is under `chart.png` and the like."""
    found: dict[str, Writer] = {}
    for point in entry_points(group="calcsheet.writers"):
        found.update(point.load())
    return found


def writer_for(suffix: str) -> Writer:
    writer = writers().get(suffix.lower().removeprefix("."))
    if writer is not None:
        return writer
    known = listed((f".{name}" for name in writers() if "." not in name), OR)
    if not suffix:
        raise CalcsheetError(wording.NO_SUFFIX(known=known))
    raise CalcsheetError(wording.UNKNOWN_FORMAT(suffix=suffix, known=known))


def check_engine(engine: str) -> None:
    if engine not in ENGINES:
        raise CalcsheetError(wording.UNKNOWN_ENGINE(engine=engine, known=listed(ENGINES, OR)))


def render(subject: object, suffix: str, engine: str = "typst") -> bytes:
    check_engine(engine)
    return writer_for(suffix)(subject, engine)


def notebook_html(subject: object) -> str:
    """The body of the web page, for Jupyter."""
    page = render(subject, "html")
    return page[page.index(b"<body>") + len(b"<body>") : page.rindex(b"</body>")].decode()


def save(subject: object, paths: Iterable[Path], engine: str = "typst") -> None:
    """Render every file before touching any, and refuse what is bound to fail before rendering any."""
    paths = list(paths)
    for path in paths:
        writer = writer_for(path.suffix)
        if isinstance(writer, CheckingWriter):
            writer.check(subject)
    write_files({path: render(subject, path.suffix, engine) for path in paths})
