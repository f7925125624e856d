"""Keeps work in progress in the user's own folder, since a browser's storage is lost when the port changes."""

import errno
import hashlib
import json
import os
import threading
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from platformdirs import user_state_path

from .exchange import Json

MOST_KEPT = 30
"""For one browser. Work that was never edited goes first, and then the oldest."""
_MOST_BYTES = 2**30


class Revision(NamedTuple):
    """Each is `TAB:NUMBER`, or empty before any change. `after` is the one that the tab last saw on the shelf."""

    new: str = ""
    after: str = ""

    def may_replace(self, kept: str) -> bool:
        """A tab may always replace its own, since the answer to that one may not have reached it."""
        return kept == self.after or kept.partition(":")[0] == self.new.partition(":")[0]


class ChangedElsewhereError(Exception):
    """Another tab has kept changes that this one has not seen."""


class Shelf:
    """An `owner` is a secret in a browser's cookie: other users of the computer can reach the server, but not this.

    A file has two lines: what the list of recent work shows, and the work as the page sent it.
    """

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._lock = threading.Lock()

    @classmethod
    def of_user(cls) -> "Shelf":
        return cls(Path(os.environ.get("CALCSHEET_WORK") or user_state_path("calcsheet", appauthor=False) / "work"))

    def put(self, owner: str, name: str, title: str, work: bytes, revision: Revision) -> None:
        path = self._path(owner, name)
        label = json.dumps({"id": name, "title": title[:200], "revision": revision.new[:50]}).encode()
        with self._lock:
            with suppress(FileNotFoundError, ValueError), path.open("rb") as file:
                if not revision.may_replace(json.loads(file.readline()).get("revision", "")):
                    raise ChangedElsewhereError
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            others = [other for other in self._folder.glob("*.work") if other != path]
            if sum(other.stat().st_size for other in others) + len(work) > _MOST_BYTES:
                raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
            unfinished = path.with_suffix(".new")
            unfinished.write_bytes(label + b"\n" + work)
            unfinished.replace(path)
            for old in self._surplus(owner):
                old.unlink()

    def get(self, owner: str, name: str) -> bytes | None:
        with self._lock, suppress(OSError):
            return self._path(owner, name).read_bytes().partition(b"\n")[2]
        return None

    def remove(self, owner: str, name: str) -> None:
        with self._lock, suppress(OSError):
            self._path(owner, name).unlink()

    def listing(self, owner: str) -> list[Json]:
        with self._lock, suppress(OSError):
            return list(self._labels(owner))
        return []

    def _labels(self, owner: str) -> Iterator[Json]:
        for path in self._newest_first(owner):
            with suppress(ValueError), path.open("rb") as file:
                yield {**json.loads(file.readline()), "time": path.stat().st_mtime}

    def _surplus(self, owner: str) -> list[Path]:
        """Unedited work has only the room that is left, but the newest always stays, so that it outlives a reload."""
        paths = self._newest_first(owner)
        if len(paths) <= MOST_KEPT:
            return []
        unedited = [path for path in paths if _is_unedited(path)]
        edited = [path for path in paths if path not in unedited]
        return edited[MOST_KEPT:] + unedited[max(MOST_KEPT - len(edited), 1) :]

    def _newest_first(self, owner: str) -> list[Path]:
        paths = self._folder.glob(f"{_digest(owner)}-*.work")
        return sorted(paths, key=lambda path: path.stat().st_mtime_ns, reverse=True)

    def _path(self, owner: str, name: str) -> Path:
        """Of digests, so that nothing in a request is ever part of a path."""
        return self._folder / f"{_digest(owner)}-{_digest(name)}.work"


def _is_unedited(path: Path) -> bool:
    with suppress(ValueError), path.open("rb") as file:
        return bool(json.loads(file.readline()).get("revision") == "")
    return False


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:32]
