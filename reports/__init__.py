"""Sheets: one layout from the trace, and a writer for each format."""

from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any, Literal


def _writer(module: str) -> Callable[[object, str], bytes]:
    def write(subject: object, engine: str) -> bytes:
        # Imported here, so that a run pays only for the formats that it writes.
        from .layout import lay_out
        from .page.fitting import fitted

        content: bytes = import_module(f".writers.{module}", __name__).write(fitted(lay_out(subject)), engine)
        return content

    return write


def _chart_writer(format: Literal["svg", "png", "pdf"]) -> Callable[[Any, str], bytes]:
    def write(sweep: Any, engine: str) -> bytes:
        from .sweep_chart import sweep_chart
        from .writers.typst import picture

        return picture(sweep_chart(sweep), format, ppi=200)

    return write


WRITERS: Mapping[str, Callable[[object, str], bytes]] = {
    "pdf": _writer("pdf"),
    "tex": _writer("latex"),
    "docx": _writer("word"),
    "html": _writer("html"),
    "chart.svg": _chart_writer("svg"),
    "chart.png": _chart_writer("png"),
    "chart.pdf": _chart_writer("pdf"),
}
