"""Reads files, and says plainly why one cannot be read."""

import os
from pathlib import Path

from ...messages import CalcsheetError, Problem
from ...messages.system import reason_of
from ...messages.wording import files as wording
from ..data import CaseData
from .encodings import decode
from .toml import parse_toml

__all__ = ["decode", "read_bytes", "read_case_file"]

LARGEST_CASE = 5 * 2**20


def read_case_file(path: Path) -> CaseData:
    content = read_bytes(path, LARGEST_CASE)
    try:
        return parse_toml(decode(content, str(path)), str(path))
    except CalcsheetError:
        if path.suffix.lower() in (".csv", ".tsv", ".xlsx"):
            raise CalcsheetError(wording.TABLE_AS_CASE(path=path)) from None
        raise


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise CalcsheetError(_unreadable(path, error)) from None
    except ValueError:
        raise CalcsheetError(wording.CANNOT_READ(path=path, reason=wording.IMPOSSIBLE_NAME)) from None
    if len(content) > limit:
        raise CalcsheetError(wording.FILE_TOO_LARGE(path=path, limit=limit // 2**20))
    return content


def _unreadable(path: Path, error: OSError) -> Problem:
    if isinstance(error, FileNotFoundError):
        return wording.NO_FILE(path=path).with_hints(_why_not_found(path))
    # Windows refuses a folder as it does a locked file.
    if os.path.isdir(path):
        return wording.READ_FOLDER(path=path)
    if isinstance(error, PermissionError):
        return wording.READ_LOCKED(path=path)
    return wording.CANNOT_READ(path=path, reason=reason_of(error))


def _why_not_found(path: Path) -> Problem | None:
    # Notepad adds .txt to a name, and Explorer hides a suffix, so that people type it twice or not at all.
    for suffix in (".txt", path.suffix or ".toml"):
        if os.path.isfile(f"{path}{suffix}"):
            return wording.HIDDEN_SUFFIX(name=path.name + suffix)
    if str(path).startswith("'"):
        return wording.QUOTES_IN_NAME()
    return None
