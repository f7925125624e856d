"""Sheets: one layout from the trace, and a writer for each format."""

from collections.abc import Callable, Mapping
from importlib import import_module


def _writer(module: str) -> Callable[[object, str], bytes]:
    def write(subject: object, engine: str) -> bytes:
        # Imported here, so that a run pays only for the formats that it writes.
        from .layout import lay_out
        from .page.fitting import fitted

        content: bytes = import_module(f".writers.{module}", __name__).write(fitted(lay_out(subject)), engine)
        return content

    return write


WRITERS: Mapping[str, Callable[[object, str], bytes]] = {
    "pdf": _writer("pdf"),
    "tex": _writer("latex"),
    "docx": _writer("word"),
    "html": _writer("html"),
}
