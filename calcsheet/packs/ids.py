"""Gives every rule an id that no other rule has.

A rule keeps the id that its pack declares. A check is `METHOD.check.ID`, and a doubt `METHOD.doubt.ID`. Where different
rules declare one id, the first keeps it. The others add their method, if it is another, and then `.v2`, `.v3`.
"""

from collections.abc import Iterable, Iterator
from itertools import chain, count

from ..model import Check, Doubt, Formula, Method, Rule
from .entries import AnyRule, RegisteredFormula, RegisteredRule


def formulas_of(method: Method) -> Iterator[RegisteredFormula]:
    """List a method's formulas and numbered checks, under the ids that they declare."""
    for item in method.items:
        if isinstance(item, Formula | Check) and item.registry_id:
            yield RegisteredFormula(item.registry_id, item, method)


def rules_of(installed: Iterable[Method]) -> list[RegisteredRule]:
    """List every rule of each method, formulas first. A rule that methods share comes once for each, under one id."""
    declared = [entry for method in installed for entry in _declared(method)]
    declared.sort(key=lambda entry: not isinstance(entry, RegisteredFormula))
    taken = {entry.id for entry in declared}
    namesakes: dict[str, list[RegisteredRule]] = {}
    entries = []
    for entry in declared:
        earlier = namesakes.setdefault(entry.id, [])
        name = next((other.id for other in earlier if _are_the_same(other.rule, entry.rule)), None)
        if name is None:
            name = _free_id(entry, earlier[0].method, taken) if earlier else entry.id
            taken.add(name)
        if name != entry.id:
            entry = type(entry)(name, entry.rule, entry.method)
        earlier.append(entry)
        entries.append(entry)
    return entries


def _declared(method: Method) -> Iterator[RegisteredRule]:
    yield from formulas_of(method)
    for item in method.items:
        if isinstance(item, Doubt):
            yield RegisteredRule(f"{method.id}.doubt.{item.id}", item, method)
        elif isinstance(item, Check) and not item.registry_id:
            # A case's own check goes by its place in the case file, as its own formulas do.
            name = item.id if item.place else f"{method.id}.check.{item.id}"
            yield (RegisteredFormula if item.place else RegisteredRule)(name, item, method)
        elif isinstance(item, Rule) and not isinstance(item, Formula):
            yield RegisteredRule(item.id, item, method)


def _are_the_same(first: AnyRule, second: AnyRule) -> bool:
    """Two methods may word one formula differently. Other rules are the same only if all their fields are."""
    if first is second:
        return True
    if isinstance(first, Formula | Check) and isinstance(second, Formula | Check) and first.registry_id:
        return (first.written, first.when, first.units) == (second.written, second.when, second.units)
    return repr(first) == repr(second)


def _free_id(entry: RegisteredRule, first_user: Method, taken: set[str]) -> str:
    stem = entry.id if entry.method is first_user else f"{entry.id}.{entry.method.id}"
    return next(name for name in chain([stem], (f"{stem}.v{number}" for number in count(2))) if name not in taken)


def is_among(name: str, ids: Iterable[str]) -> bool:
    """Tell whether an id is one of `ids`, or a part of one: `niisf.5` takes in `niisf.5.x`."""
    return any(f"{name}.".startswith(f"{other}.") for other in ids)


def natural_order(formula_id: str) -> list[tuple[float, str]]:
    """A key for sorting, by which 9 comes before 10, and numbers before words."""
    order = []
    for part in formula_id.split("."):
        digits = part.rstrip("abcdefgh")
        order.append((int(digits) if digits.isdigit() else float("inf"), part))
    return order
