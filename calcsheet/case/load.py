"""Builds a case from a file or a dict, with its overrides and the keys to find."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TypeAlias

import numpy as np
from msgspec import structs

from ..messages import OR, CalcsheetError, Problem, listed
from ..messages.wording import cases as wording
from ..model.method import Method
from ..packs import find_method, methods
from .answers import ACCEPT, read_answers
from .case import Case, SheetOptions
from .catalogue import Fitted, with_catalogue
from .data import CaseData, address, is_blank
from .descriptions import Descriptions
from .faults import MOST_FAULTS, Faults, TooManyFaultsError
from .keys import has_key, quantity_named
from .options import doubts_about_text, sheet_options
from .outline import OWN_PARTS, TABLES, check_format, outline
from .overrides import is_answer, override
from .own.additions import FREE_SHEET, Additions, adds_anything
from .own.electrical import with_electrical_units
from .own.rows import spellings_in, tables_named_in
from .reader import Reader
from .shape import Unknown
from .sketch import sketch_warnings
from .storage.stored import CATALOGUE, Folder, StoredCase, open_case
from .values.levels import refuse_mixed_power_levels

__all__ = ["CaseSource", "UnreadValuesError", "load_case", "quantity_named"]

CaseSource: TypeAlias = str | os.PathLike[str] | Mapping[str, object] | StoredCase


class UnreadValuesError(CalcsheetError):
    """Single values or keys were refused, and the rest was read: enough to tell what else the case lacks."""

    case: Case
    """As far as it was read. A refused value or cell stands as NaN, or "" for a choice, and counts as given."""

    @property
    def unread(self) -> frozenset[str]:
        """The keys of the quantities that hold such a value."""
        return self.case.unread


def load_case(
    source: CaseSource,
    overrides: Mapping[str, object] | None = None,
    find: Iterable[str] = (),
    folder: Folder | None = None,
    *,
    proved: bool = True,
) -> Case:
    """`folder` is where the files that a dict names are. Unless `proved`, own formulas need not balance."""
    stored = _stored(source, folder or Folder())
    check_format(stored.data)
    spellings = spellings_in(stored.data)
    overrides = {spellings.of_path(name): value for name, value in (overrides or {}).items()}
    find = [spellings.of_path(name) for name in find]
    loader = _Loader(proved)
    try:
        case = loader.load(stored.data, overrides, stored.keys_to_find(find, overrides), stored.folder_for(overrides))
    except TooManyFaultsError:
        loader.faults.problems[MOST_FAULTS:] = [wording.TOO_MANY_FAULTS(count=MOST_FAULTS)]
        case = None
    if case is None or loader.faults.problems:
        raise loader.refusal(case)
    return case


def _stored(source: CaseSource, folder: Folder) -> StoredCase:
    match source:
        case StoredCase():
            return source
        case str() | os.PathLike():
            return open_case(Path(source))
        case Mapping():
            return StoredCase.of(source, folder)
    raise CalcsheetError(wording.NOT_A_CASE(kind=type(source).__name__))


class _Loader:
    """The steps of reading one case. Each goes on with what the steps before it could read."""

    def __init__(self, proved: bool) -> None:
        self.proved = proved
        self.faults = Faults()
        self.warnings: list[Problem] = []

    def load(
        self, source: Mapping[str, object], overrides: Mapping[str, object], find: Iterable[str], folder: Folder
    ) -> Case | None:
        base = self._base_method(source)
        if base is None:
            self._check_sheet_alone(source)
            return None
        tables = _own_tables(source, base)
        collections = (*base.scope.collections, *tables)
        data = outline(source, collections, self.faults)
        descriptions = Descriptions(collections, tables)
        with self.faults.of_structure():
            descriptions.take_from(data)
        # A cell of the rows that the method makes has no row to stand in, and stays under [given].
        made = {collection.name for collection in base.collections if collection.count}
        typed = [name for name in collections if name not in made]
        self._move_cells_to_rows(data, typed)
        before = {**CATALOGUE.named_in(data, None).get("given", {}), **data.get("adopt", {})}
        for name, value in overrides.items():
            with self.faults.of_structure():
                if is_answer(name.strip(), typed):
                    override(data, name.strip(), value, typed)
                elif (key := descriptions.take(name.strip(), value)) is not None:
                    override(data, key, value, typed)
        sheet = self._sheet(data.get("sheet", {}))
        self.warnings += sketch_warnings(sheet.sketch, folder)
        answers = {} if ACCEPT in collections else self._answers(data.get(ACCEPT, {}))
        fitted = self._with_catalogue(base, data, folder)
        values, doubts = with_electrical_units(CATALOGUE.named_in(data, None), base.scope.quantities)
        self.warnings += doubts
        additions = Additions(before, tables, descriptions.by_key, sheet.results)
        method = self._with_own_formulas(fitted.method, values, additions)
        if method is None:
            self._read(fitted.method, _without_own_keys(values, base))
            return None
        self._check_forgotten_keys(method, overrides)
        reader = self._read(method, values)
        unknowns = self._unknowns(reader, find)
        case = _case(reader, unknowns, sheet, descriptions.put_back(data), fitted.folder)
        return structs.replace(case, answers=answers)

    def refusal(self, case: Case | None) -> CalcsheetError:
        error = self.faults.kind(*self.faults.problems)
        if case is not None and self.faults.case_is_whole:
            error = UnreadValuesError(*self.faults.problems)
            error.case = case
        error.warnings = self.warnings
        return error

    def _base_method(self, source: Mapping[str, object]) -> Method | None:
        with self.faults.of_structure():
            return _method_of(source)
        return None

    def _check_sheet_alone(self, source: Mapping[str, object]) -> None:
        """It is the one part that can be judged without a method."""
        data = outline({"sheet": source.get("sheet", {})}, (), self.faults)
        options = data.get("sheet", {})
        options.pop("method", None)
        self._sheet(options)

    def _move_cells_to_rows(self, data: CaseData, collections: Sequence[str]) -> None:
        """`parts.2.P` under `[given]` means what it does after `--set`."""
        for name in list(data.get("given", ())):
            if "." in name:
                with self.faults.of_structure():
                    override(data, name, data["given"].pop(name), collections)

    def _sheet(self, table: Mapping[str, object]) -> SheetOptions:
        with self.faults.of_one_value():
            options = sheet_options(table)
            for name, value in table.items():
                self.warnings += doubts_about_text(f"sheet.{name}", value)
            return options
        return SheetOptions()

    def _answers(self, table: Mapping[str, object]) -> Mapping[str, str]:
        with self.faults.of_one_value():
            return read_answers(table)
        return {}

    def _with_catalogue(self, base: Method, data: CaseData, folder: Folder) -> Fitted:
        with self.faults.of_structure():
            fitted = with_catalogue(base, data, folder)
            self.warnings += fitted.warnings
            return fitted
        # A name cannot be judged without its catalogue.
        for key in base.catalogue.names if base.catalogue else ():
            override(data, key, None, base.scope.collections)
        return Fitted(base, folder)

    def _with_own_formulas(self, base: Method, data: CaseData, additions: Additions) -> Method | None:
        method = self._extended(base, data, additions) if adds_anything(data, additions) else base
        # A sheet is left with no formulas at all where the outline has refused them.
        if method is FREE_SHEET and self.faults.problems:
            return None
        return method

    def _extended(self, base: Method, data: CaseData, additions: Additions) -> Method | None:
        # A case with no formulas of its own need not load all that reads them.
        from .own.extension import extend
        from .own.pitfalls import naming_bare_values, warnings_about

        method = None
        with self.faults.of_structure():
            method = extend(base, data, additions)
            if self.proved:
                with naming_bare_values(method, data.get("given", {})):
                    self.warnings += warnings_about(method)
                refuse_mixed_power_levels(method)
        return method

    def _check_forgotten_keys(self, method: Method, overrides: Mapping[str, object]) -> None:
        """A mistyped key that is forgotten leaves nothing in the data for the reader to refuse."""
        for name, value in overrides.items():
            is_a_quantity = not name.startswith(("sheet.", f"{ACCEPT}.")) and not name.endswith(
                (".value", ".text", ".symbol")
            )
            if is_blank(value) and is_a_quantity and name.strip() != CATALOGUE.path:
                with self.faults.of_structure():
                    key = name.removeprefix("claimed.").removeprefix("adopt.")
                    group, _, column = address(key).key.partition(".")
                    if group not in method.scope.collections or column not in ("", "name"):
                        quantity_named(method, key)

    def _read(self, method: Method, data: CaseData) -> Reader:
        reader = Reader(method, self.faults, self.warnings)
        with self.faults.of_structure():
            reader.read(data)
        return reader

    def _unknowns(self, reader: Reader, find: Iterable[str]) -> tuple[Unknown, ...]:
        unknowns = []
        for name in find:
            with self.faults.of_structure():
                unknowns.append(reader.forget(name))
        return tuple(dict.fromkeys(unknowns))


def _method_of(source: Mapping[str, object]) -> Method:
    if "method" in source:
        return find_method(str(source["method"]))
    if any(source.get(part) for part in OWN_PARTS):
        return FREE_SHEET
    for name in TABLES:
        part = source.get(name)
        if isinstance(part, Mapping) and "method" in part:
            raise CalcsheetError(wording.METHOD_UNDER_HEADING("method", part=name))
    raise CalcsheetError(wording.NO_METHOD("method", known=listed(methods(), OR)))


def _own_tables(source: Mapping[str, object], base: Method) -> list[str]:
    taken = {"method", "format", *TABLES, *OWN_PARTS, *base.scope.collections}
    taken.update(key.partition(".")[0] for key in base.scope.quantities)
    return [name for name in tables_named_in(source) if name not in taken]


def _without_own_keys(data: CaseData, base: Method) -> CaseData:
    """While the own formulas cannot be read, a key that the method lacks may well be theirs."""
    kept = dict(data)
    for part in ("given", "adopt"):
        kept[part] = {name: raw for name, raw in data.get(part, {}).items() if has_key(base, name)}
    return kept


def _case(reader: Reader, find: tuple[Unknown, ...], sheet: SheetOptions, data: CaseData, folder: Folder) -> Case:
    for value in (*reader.given.values(), *reader.adopted.values()):
        if isinstance(value, np.ndarray):
            value.flags.writeable = False
    return Case(
        method=reader.method,
        given=reader.given,
        adopted=reader.adopted,
        find=find,
        former=reader.former,
        names=reader.names,
        typed=reader.typed,
        weighed=tuple(reader.weighed),
        warnings=tuple(reader.warnings),
        sheet=sheet,
        data=data,
        folder=folder,
        unread=frozenset(reader.unread),
    )
