"""Where a method uses each of its quantities, and on what condition."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from ..language.tree import keys_in
from ..model import Method, Section
from ..model.scope import Condition


class Use(NamedTuple):
    condition: Condition | None
    section: Section


@lru_cache(maxsize=32)
def uses_in(method: Method) -> Mapping[str, list[Use]]:
    """By key: each rule that takes or gives it, then each check."""
    uses: dict[str, list[Use]] = {}
    for keys, use in _uses(method):
        tested = keys_in(use.condition.tree) if use.condition else ()
        for key in dict.fromkeys((*keys, *tested)):
            uses.setdefault(key, []).append(use)
    return uses


def _uses(method: Method) -> Iterator[tuple[Iterable[str], Use]]:
    contents = method.contents
    for definition in contents.definitions:
        for branch in definition.branches:
            yield branch.keys, Use(branch.condition, definition.section)
    for pick in contents.picks:
        yield pick.item.choices, Use(pick.condition, pick.section)
    sections = [section for section in method.sections for _ in section.items]
    for check in contents.checks:
        yield check.test.keys, Use(check.condition, sections[check.order])
