"""Puts files in place whole or not at all."""

import os
import secrets
import shutil
import time
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from msgspec import Struct

from ..messages import CalcsheetError, Problem
from ..messages.wording import files as wording
from . import places

# On Windows a virus scanner or the indexer holds a new file for a moment. These are the waits for it, in seconds.
_WAITS = (0.05, 0.1, 0.3)


class _Change(Struct):
    """One file on its way in."""

    path: Path
    """As the user named it."""
    target: Path
    draft: Path
    old: Path | None = None
    """A copy of the file that it replaces."""


def write_files(contents: Mapping[Path, bytes | Iterable[bytes]]) -> None:
    """Write each file beside its place, then move all of them in: a failure leaves the old files as they were."""
    changes: list[_Change] = []
    try:
        for path, content in contents.items():
            with places.writing(path):
                target = places.checked_target(path)
                changes.append(_Change(path, target, _spare_name(target)))
                _write_draft(changes[-1], content)
        # Nothing can fail after the last file is in, so it needs no copy.
        for change in changes[:-1]:
            with places.writing(change.path):
                _keep_old(change)
        _move_in(changes)
    finally:
        for change in changes:
            _remove(change.draft)
            _remove(change.old)


def _spare_name(target: Path) -> Path:
    return target.with_name(f".calcsheet-{secrets.token_hex(6)}.tmp")


def _write_draft(change: _Change, content: bytes | Iterable[bytes]) -> None:
    with change.draft.open("wb") as file:
        file.writelines([content] if isinstance(content, bytes) else content)
    if change.target.exists():
        shutil.copymode(change.target, change.draft)


def _keep_old(change: _Change) -> None:
    if change.target.exists():
        change.old = _spare_name(change.target)
        shutil.copy2(change.target, change.old)


def _move_in(changes: list[_Change]) -> None:
    moved: list[_Change] = []
    try:
        for change in changes:
            with places.writing(change.path):
                _replace(change.draft, change.target)
            moved.append(change)
    except CalcsheetError as error:
        raise CalcsheetError(*error.problems, *_undo(moved)) from None
    except KeyboardInterrupt:
        _undo(moved)
        raise


def _replace(draft: Path, target: Path) -> None:
    for wait in _WAITS if places.on_windows() else ():
        try:
            return os.replace(draft, target)
        except PermissionError:
            time.sleep(wait)
    return os.replace(draft, target)


def _undo(moved: list[_Change]) -> list[Problem]:
    """Returns what could not be undone."""
    problems = []
    for change in reversed(moved):
        try:
            _put_back(change)
        except OSError:
            if change.old is None:
                problems.append(wording.NEW_FILE_LEFT(path=change.path))
            else:
                problems.append(wording.OLD_FILE_KEPT(path=change.path, copy=change.old))
                change.old = None  # It is the only copy now, and must not be removed.
    return problems


def _put_back(change: _Change) -> None:
    if change.old is None:
        change.target.unlink(missing_ok=True)
        return
    try:
        _replace(change.old, change.target)
    except OSError:
        # A program that has the file open may forbid its replacement, and yet allow writing.
        shutil.copy2(change.old, change.target)


def _remove(spare: Path | None) -> None:
    if spare is not None:
        with suppress(OSError):
            spare.unlink()
