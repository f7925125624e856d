"""Finds the installed methods."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache, lru_cache
from importlib.metadata import EntryPoint, entry_points

from ..messages import CalcsheetError, DeclarationError, Text, excerpt, listed, suggest
from ..messages.wording import browsing
from ..model import Method, Table


@cache
def methods() -> Mapping[str, Method]:
    """Each entry point of the group `calcsheet.packs` names a sequence of methods. The built-in ones come first."""
    found: dict[str, Method] = {}
    for point in _points():
        for method in _loaded(point):
            if found.setdefault(method.id, method) is not method:
                raise DeclarationError(browsing.METHOD_DECLARED_TWICE(pack=point.value, method=method.id))
    return found


def _points() -> list[EntryPoint]:
    return sorted(entry_points(group="calcsheet.packs"), key=lambda point: not point.module.startswith("calcsheet."))


def _loaded(point: EntryPoint) -> list[Method]:
    try:
        return list(point.load())
    except CalcsheetError as error:
        reason = Text.joined(problem.text.with_keys() for problem in error.problems)
        raise DeclarationError(browsing.PACK_NOT_LOADED(pack=point.value, reason=reason)) from error
    except Exception as error:
        raise DeclarationError(browsing.PACK_NOT_LOADED(pack=point.value, reason=error)) from error


def find_method(name: str) -> Method:
    if not methods.cache_info().currsize and (method := _from_its_pack_alone(name.strip())):
        return method
    if name.strip() not in methods():
        problem = browsing.NO_SUCH_METHOD("method", name=excerpt(name))
        there_are = browsing.THE_METHODS(methods=listed(methods()))
        raise CalcsheetError(problem.with_hints(suggest(name, methods()), there_are))
    return methods()[name.strip()]


@lru_cache(maxsize=32)
def _from_its_pack_alone(name: str) -> Method | None:
    """Spares a run the other built-in packs. Beside a stranger's they are all needed, since it may repeat an id."""
    points = _points()
    if len(points) != 1:
        return None
    # `methods` words whatever is wrong with a pack.
    with suppress(Exception):
        likely: Iterable[Method] = points[0].load().likely_to_hold(name)
        return next(method for method in likely if method.id == name)
    return None


def tables() -> Mapping[str, Table]:
    return {table.id: table for method in methods().values() for table in method.tables.values()}
