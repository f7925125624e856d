"""Writes a sheet for each row of a batch, on all cores."""

import multiprocessing
import os
import re
import signal
import sys
import threading
import unicodedata
from collections import deque
from collections.abc import Generator, Iterator, Mapping, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypeAlias

from ...engine.tracing import trace_of
from ...messages import CalcsheetError, Problem
from ...messages.system import reason_of
from ...messages.wording import batches as wording
from ...output import render, write_files
from ..many.base_case import BaseCase
from ..many.case_summary import CaseSummary
from .batch import Batch

_LONGEST_NAME = 150
"""In bytes."""
_FORBIDDEN = re.compile(r'[<>:"/\\|?*]|\.{2,}')
_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)")
_FEW = 4
"""So few sheets are done before another process would have started."""
_MOST_WORKERS = 61
"""Windows allows no more."""

_Made: TypeAlias = bytes | list[Problem]
"""A file's contents, or why there are none."""


class _SheetOrder(NamedTuple):
    base: BaseCase
    values: Mapping[str, str]
    name: str
    suffix: str
    engine: str


class WorkerLostError(Exception):
    """A process that made sheets was ended from outside, most often for lack of memory."""


def file_names(names: Sequence[str], numbers: Sequence[int], suffix: str) -> list[str]:
    """Names that hold on any system, stay in their folder, and differ even where case is ignored."""
    used: set[str] = set()
    files = []
    for name, number in zip(names, numbers, strict=True):
        stem = _safe_stem(name) or f"row {number}"
        while f"{stem}.{suffix}".casefold() in used:
            stem += f" (row {number})"
        used.add(f"{stem}.{suffix}".casefold())
        files.append(f"{stem}.{suffix}")
    return files


def _safe_stem(name: str) -> str:
    stem = "".join(char if char.isprintable() else "_" for char in unicodedata.normalize("NFC", name))
    stem = _FORBIDDEN.sub("_", stem)
    stem = stem.encode()[:_LONGEST_NAME].decode(errors="ignore").strip(". ")
    return f"_{stem}" if _DEVICE.match(stem) else stem


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise CalcsheetError(wording.NO_FOLDER(folder=folder, reason=reason_of(error))) from None


def write_sheets(batch: Batch, folder: Path, suffix: str, engine: str) -> Generator[None, None, None]:
    """Yields after each sheet. Only this process writes, so a sheet is there whole or not at all."""
    places = []
    paths = [folder / name for name in file_names(batch.names, batch.table.numbers, suffix)]
    for place, path in enumerate(paths):
        if not batch.answers.summary_at(place).problems:
            places.append(place)
        elif path.is_file():
            batch.table.warnings.append(wording.STALE_SHEET(path=path, row=batch.label(place)))

    tasks = (_SheetOrder(batch.base, batch.values(place), batch.names[place], suffix, engine) for place in places)
    workers = min(_cores(), len(places) // _FEW)
    sheets = _in_parallel(tasks, workers) if workers > 1 else map(_sheet, tasks)
    for made, place in zip(sheets, places, strict=True):
        try:
            _write(paths[place], made)
            batch.sheets[place] = paths[place].name
        except CalcsheetError as error:
            batch.answers.record(place, CaseSummary.refused(error.problems))
        yield


def sheet_of_row(batch: Batch, place: int, suffix: str) -> _Made:
    """In this process, and not written anywhere."""
    return _sheet(_SheetOrder(batch.base, batch.values(place), batch.names[place], suffix, "typst"))


def _cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return min(os.cpu_count() or 1, _MOST_WORKERS)


def _write(path: Path, made: _Made) -> None:
    if not isinstance(made, bytes):
        raise CalcsheetError(*made)
    if path.is_symlink():
        raise CalcsheetError(wording.SHEET_IS_A_LINK(path=path))
    write_files({path: made})


def _sheet(task: _SheetOrder) -> _Made:
    try:
        case = task.base.load(task.values)
        if task.name and "sheet.title" not in task.values:
            title = case.sheet.title or case.method.title[case.sheet.lang]
            case = task.base.load({**task.values, "sheet.title": f"{title} — {task.name}"})
        return render(trace_of(case), task.suffix, task.engine)
    except CalcsheetError as error:
        return error.problems


def _in_parallel(tasks: Iterator[_SheetOrder], workers: int) -> Iterator[_Made]:
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    try:
        # A worker inherits this, and so is deaf to Ctrl-C even while it starts.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            pending: deque[Future[_Made]] = deque(pool.submit(_sheet, task) for task in islice(tasks, 2 * workers))
        finally:
            signal.signal(signal.SIGINT, handler)
        while pending:
            yield pending.popleft().result()
            pending.extend(pool.submit(_sheet, task) for task in islice(tasks, 1))
    except BrokenExecutor:
        raise WorkerLostError from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()
