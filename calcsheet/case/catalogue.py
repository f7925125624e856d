"""A catalogue of the user's own, which `catalogue = "FILE"` puts in place of the method's."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ..language.source import to_source
from ..language.tree import Compare, Sym, Word
from ..messages import CalcsheetError, Problem, excerpt, listed, located
from ..messages.kinds import typed_at
from ..messages.wording import catalogues as wording
from ..model import Doubt, Method, Section
from ..packs import methods
from .data import CaseData
from .options import typed_path
from .storage.stored import CATALOGUE, LARGEST_FILE, Folder


class Fitted(NamedTuple):
    method: Method
    folder: Folder
    """It keeps the bytes that were read, so that the sheet encloses those even if the file changes."""
    warnings: tuple[Problem, ...] = ()


def with_catalogue(method: Method, data: CaseData, folder: Folder) -> Fitted:
    raw = CATALOGUE.name_in(data)
    if raw is None:
        return Fitted(method, folder)
    if method.catalogue is None:
        able = listed(other.id for other in methods().values() if other.catalogue)
        raise CalcsheetError(wording.TAKES_NONE(CATALOGUE.key, method=method.id, able=able))
    if not isinstance(raw, str):
        raise CalcsheetError(wording.IS_A_FILE(CATALOGUE.key))
    name = typed_path(CATALOGUE.key, raw)
    with located(typed_at(CATALOGUE.key, excerpt(name, 260)), CATALOGUE.key):
        content = folder.read(name, LARGEST_FILE)
        fitted, warnings = _fitted(method, content)
    return Fitted(fitted, replace(folder, enclosed={**folder.enclosed, name: content}), warnings)


@lru_cache(maxsize=8)
def _fitted(method: Method, content: bytes) -> tuple[Method, tuple[Problem, ...]]:
    """The same bytes give the very same method, so that its plans are shared."""
    from .tables.catalogue_table import read_catalogue  # Most cases name no table.

    assert method.catalogue
    table, warnings = read_catalogue(content, method, method.catalogue)
    fitted = method.catalogue.fitted(method, table)
    doubts = [_doubt_about(entry, key) for entry in table.doubted for key in method.catalogue.names]
    return replace(fitted, sections=(*fitted.sections, Section(wording.TITLE, doubts))) if doubts else fitted, warnings


def _doubt_about(entry: str, key: str) -> Doubt:
    """Raised where `key` names that entry of the catalogue."""
    when = to_source(Compare((Sym(key), Word(entry)), ("==",)))
    return Doubt("catalogue-entry", when, wording.ENTRY_IN_DOUBT.filled(name=entry), about=CATALOGUE.key)
