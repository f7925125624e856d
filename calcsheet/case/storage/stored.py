"""A case as it is stored: in a file of its own, or inside a PDF sheet with the files that it names."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import NamedTuple

from ...messages import CalcsheetError, excerpt
from ...messages.wording import stored_sheets as wording
from ...output.reading import read_pdf
from ..data import CaseData
from .files import read_bytes, read_case_file
from .toml import parse_toml

CASE_FILE = "case.toml"
RECORD_FILE = "calcsheet.json"
LARGEST_PDF = 200 * 2**20
LARGEST_FILE = 10 * 2**20
"""Of those that a case names."""


class NamedFile(NamedTuple):
    """A key of the case whose value is a file's name. Inside a PDF the file is called `KEY.SUFFIX`."""

    table: str
    key: str

    @property
    def path(self) -> str:
        """As `--set` spells it."""
        return f"{self.table}.{self.key}".removeprefix("given.")

    def name_in(self, data: CaseData) -> object:
        """As it was typed, or None. With no method, every key under `[given]` is the user's own quantity."""
        table = data.get(self.table)
        if not isinstance(table, Mapping) or (self.table == "given" and "method" not in data):
            return None
        return table.get(self.key)

    def among(self, names: Iterable[str]) -> str | None:
        return next((name for name in sorted(names) if PurePath(name).stem == self.key), None)

    def named_in(self, data: CaseData, name: str | None) -> CaseData:
        """The case with this name for the file; or, for None, with no such file."""
        if self.name_in(data) is None:
            return data
        entries = {**data[self.table], self.key: name}
        if name is None:
            del entries[self.key]
        return {**data, self.table: entries}


SKETCH = NamedFile("sheet", "sketch")
CATALOGUE = NamedFile("given", "catalogue")
NAMED_FILES = (SKETCH, CATALOGUE)
"""These travel inside a PDF. Read each with `case.folder.read`, which finds it there too."""


@dataclass(frozen=True)
class Folder:
    """Where the files that a case names are: among those `enclosed` in its PDF, or else under `path`."""

    path: Path = Path()
    enclosed: Mapping[str, bytes] = field(default_factory=dict)

    def read(self, name: str, limit: int) -> bytes:
        if name in self.enclosed:
            return self.enclosed[name]
        # A path that was typed on Windows is found on any system.
        return read_bytes(self.path / name.replace("\\", "/"), limit)


@dataclass(frozen=True)
class StoredCase:
    data: CaseData
    folder: Folder
    find: tuple[str, ...] = ()

    @classmethod
    def of(cls, contents: Mapping[str, object], folder: Folder) -> "StoredCase":
        """From what a case file holds, which may name its keys to find."""
        data = dict(contents)
        find = data.pop("find", [])
        keys = find.split(",") if isinstance(find, str) else find
        if not isinstance(keys, list | tuple) or not all(isinstance(key, str) for key in keys):
            raise CalcsheetError(wording.FIND_IS_A_LIST("find"))
        return cls(data, folder, tuple(key.strip() for key in keys if key.strip()))

    def keys_to_find(self, asked: Iterable[str], overrides: Iterable[str]) -> tuple[str, ...]:
        """Those `asked` for; or else the sheet's own, but for any that is now given a value."""
        given = {name.strip() for name in overrides}
        return tuple(asked) or tuple(key for key in self.find if key not in given)

    def folder_for(self, overrides: Iterable[str]) -> Folder:
        """A file that is named anew is the one on this machine, even if an enclosed one has its name."""
        given = {name.strip() for name in overrides}
        replaced = {named.among(self.folder.enclosed) for named in NAMED_FILES if named.path in given}
        kept = {name: content for name, content in self.folder.enclosed.items() if name not in replaced}
        return replace(self.folder, enclosed=kept)


class Record(NamedTuple):
    version: str
    find: tuple[str, ...]


def is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def open_case(path: Path) -> StoredCase:
    if not is_pdf(path):
        return StoredCase.of(read_case_file(path), Folder(path.parent))
    sheet = read_pdf(read_bytes(path, LARGEST_PDF), str(path))
    return enclosed_case(sheet.attachments(), path)


def enclosed_case(files: Mapping[str, bytes], path: Path) -> StoredCase:
    """From the `files` attached to the PDF at `path`."""
    find = record_of(files, path).find
    data = parse_toml(files[CASE_FILE].decode(errors="replace"), CASE_FILE)
    enclosed = {}
    for named in NAMED_FILES:
        # Whatever name a case that came from somebody else gives, no file of this machine is read for it.
        name = named.among(files)
        if named == CATALOGUE and name is None and named.name_in(data) is not None:
            # The method's own catalogue would give other figures.
            raise CalcsheetError(wording.DAMAGED_ENCLOSURE(name=named.key, file=path))
        data = named.named_in(data, name)
        if name:
            enclosed[name] = files[name]
    return StoredCase(data, Folder(path.parent, enclosed), find)


def record_of(files: Mapping[str, bytes], path: Path) -> Record:
    if CASE_FILE not in files or RECORD_FILE not in files:
        raise CalcsheetError(wording.HOLDS_NO_CASE(file=path))
    try:
        record = json.loads(files[RECORD_FILE])
        return Record(excerpt(record["version"], 40), tuple(str(key) for key in record["find"]))
    except (ValueError, KeyError, TypeError, RecursionError):
        raise CalcsheetError(wording.DAMAGED_ENCLOSURE(name=RECORD_FILE, file=path)) from None


def refuse_to_replace(source: Path, outputs: Iterable[Path]) -> None:
    """A sheet that serves as a case may be the only signed copy."""
    if not is_pdf(source) or not source.exists():
        return
    for output in outputs:
        if output.exists() and output.samefile(source):
            other = output.with_stem(f"{output.stem}-2")
            raise CalcsheetError(wording.WOULD_REPLACE_INPUT(file=output, other=other))
