"""The case that many others are made from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...case import Case, load_case
from ...case.data import address
from ...case.keys import quantity_named
from ...case.storage.places import CaseFile
from ...case.storage.stored import CATALOGUE, Folder, open_case
from ...messages import CalcsheetError, Collector
from ...messages.wording import many_cases as wording
from ...packs import find_method


@dataclass(frozen=True)
class BaseCase:
    """A case file with the command's own options."""

    data: Mapping[str, object]
    settings: Mapping[str, str]
    find: tuple[str, ...]
    folder: Folder
    file: CaseFile = field(default_factory=CaseFile)

    @classmethod
    def read(cls, file: Path, settings: Mapping[str, str], find: Sequence[str]) -> "BaseCase":
        stored = open_case(file)
        return cls(
            stored.data, settings, stored.keys_to_find(find, settings), stored.folder_for(settings), CaseFile(file)
        )

    def load(self, values: Mapping[str, str]) -> Case:
        # A value set twice must stand in its later place, after what else it overrides.
        settings = {name: value for name, value in self.settings.items() if name not in values}
        with self.file.pointed_at([*settings, *values]):
            return load_case(self.data, {**settings, **values}, self.find, self.folder)

    @property
    def catalogue_files(self) -> list[Path]:
        """The one that it names, if any: a table of results must not be written over it."""
        name = self.settings.get(CATALOGUE.path, CATALOGUE.name_in(dict(self.data)))
        return [self.folder.path / name.replace("\\", "/")] if isinstance(name, str) else []

    def takes_typed_unit(self, name: str) -> bool:
        """Whether no method declares the key, so that it takes its unit from the value typed."""
        if "method" not in self.data:
            return True
        method = find_method(str(self.data["method"]))
        return address(name).key not in method.scope.quantities


def shown_names(case: Case, names: Sequence[str]) -> list[str]:
    """What `--show` asks for, where a column stands for each of its cells."""
    shown: list[str] = []
    faults = Collector()
    for name in names:
        with faults.collecting():
            shown += _cells_named(case, name)
    faults.raise_if_any()
    return list(dict.fromkeys(shown))


def _cells_named(case: Case, name: str) -> list[str]:
    quantity = quantity_named(case.method, name)
    if quantity.collection is None or address(name).row is not None:
        return [name]
    count = len(case.names.get(quantity.collection, ()))
    if not count:
        raise CalcsheetError(wording.SHOW_ONE_CELL(name, cell=quantity.cell(0)))
    return [quantity.cell(row) for row in range(count)]
