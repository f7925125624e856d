"""What the values of a case tell of the user's own quantities: their units, and which of them are words."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ...language.tokens import NAME
from ...language.tree import Call, Compare, Node, Over, Sym, Word, outcomes, walk
from ...messages import CalcsheetError, Collector, excerpt
from ...messages.wording import own_formulas as wording
from ...messages.wording.values import GAUGE_PRESSURE, NO_NUMBER, NOT_A_NUMBER, NOT_FINITE, UNIT_UNKNOWN
from ...model.quantity import Measured
from ...units import ONE, Unit, parse_unit, read_value
from ...units.spelling import is_marked_pressure
from ..data import as_list, is_blank

GRAVITY = Unit((("g_n", 1),))
PRESSURE = parse_unit("Pa").measure.dimension
_LONGEST_WORD = 200
_WITHOUT_ADVICE = (NO_NUMBER.code, NOT_A_NUMBER.code, NOT_FINITE.code, UNIT_UNKNOWN.code)
"""The other refusals of a value say what to type."""


class TypedValue(NamedTuple):
    """All that a typed value tells of its quantity."""

    key: str
    unit: Unit
    is_list: bool
    may_be_gravity: bool = False
    """Whether its unit is a lone `g`."""
    options: tuple[str, ...] = ()
    """For a word: all that it may be."""
    is_designation: bool = False
    """Whether it is a number in quotes, such as "8.8", that is only ever matched."""
    measure: Measured = ""
    """What its value is marked as: `rms`, say, or `gauge`."""


class _Alike(NamedTuple):
    """Keys and quoted words that are matched against each other, or set to each other."""

    keys: set[str]
    words: list[str]
    is_sought: bool = False
    """Whether a table is searched for them."""


def is_key(name: str) -> bool:
    return re.fullmatch(rf"{NAME}(\.{NAME})?", name) is not None


def typed_values(
    values: Mapping[str, object], trees: Sequence[Node], named: Collection[str], faults: Collector
) -> tuple[TypedValue, ...]:
    """A column's value is the list of its cells. `named` are the names in all the formulas and checks."""
    entries = {key: [entry for entry in as_list(raw) if not is_blank(entry)] or [""] for key, raw in values.items()}
    options = _options(entries, trees)
    matched = {part.key for tree in trees for node in walk(tree) for part in _matched(node) if isinstance(part, Sym)}
    matched -= {key for tree in trees for key in _computed_with(tree)}
    typed = []
    for key, raw in values.items():
        is_list = "." not in key and (isinstance(raw, list) or len(entries[key]) > 1)
        if key not in named and is_key(key) and any(map(_is_lettered, entries[key])):
            is_list = is_list and isinstance(raw, list)
            options[key] = _words(entries[key] if isinstance(raw, list) else [raw])
        if key in options:
            typed.append(TypedValue(key, ONE, is_list, options=options[key]))
            continue
        with faults.collecting():
            is_designation = key in matched and any(map(_is_dotted, entries[key]))
            number = _number(key, entries[key][0], is_list)
            typed.append(number._replace(is_designation=is_designation and number.unit == ONE))
    typed += [TypedValue(key, ONE, is_list=False, options=words) for key, words in options.items() if key not in values]
    return tuple(typed)


def _number(key: str, first: object, is_list: bool) -> TypedValue:
    try:
        reading = read_value(first)
    except CalcsheetError as error:
        hint = wording.TYPE_A_NUMBER(name=excerpt(key.rpartition(".")[2]))
        problems = (each.with_hints(hint if each.code in _WITHOUT_ADVICE else None) for each in error.problems)
        raise CalcsheetError(*(each.at(excerpt(key), key) for each in problems)) from None
    may_be_gravity = reading.unit.text == "g" and read_value(first, GRAVITY).unit == GRAVITY
    measure: Measured = reading.swing or ""
    if any(warning.code == GAUGE_PRESSURE.code for warning in reading.doubts):
        measure = "gauge"
    elif reading.unit.measure.dimension == PRESSURE and is_marked_pressure(str(first)):
        measure = "absolute"
    return TypedValue(key, reading.unit, is_list, may_be_gravity, measure=measure)


def _options(entries: Mapping[str, list[object]], trees: Sequence[Node]) -> dict[str, tuple[str, ...]]:
    """The keys that hold words. One that a table is searched for may be only what the table has."""
    computed_with = {key for tree in trees for key in _computed_with(tree)}
    options: dict[str, tuple[str, ...]] = {}
    for keys, quoted, is_sought in _merged(group for tree in trees for group in _alike_in(tree)):
        typed = {key: entries[key] for key in entries if key in keys}
        cells = [cell for each in typed.values() for cell in each]
        has_words = any(map(_is_unreadable, cells)) if is_sought else bool(cells) and all(map(_is_lettered, cells))
        if not quoted and (not has_words or keys & computed_with):
            continue
        columns = {key for tree in trees for key in _searched_in(tree)} & keys
        offered = [cell for key in typed if key in columns or not columns for cell in typed[key]]
        known = {word.lower() for word in quoted}
        words = (*dict.fromkeys(quoted), *(word for word in _words(offered) if word.lower() not in known))
        options |= dict.fromkeys(sorted(keys), words)
    return options


def _alike_in(tree: Node) -> Iterator[_Alike]:
    for node in walk(tree):
        matched = [outcome for part in _matched(node) for outcome in outcomes(part)]
        words = [part.text for part in matched if isinstance(part, Word)]
        is_lookup = isinstance(node, Call) and node.name == "lookup"
        reads_a_table = any(isinstance(part, Call) and part.name == "lookup" for part in _matched(node))
        if matched and (words or is_lookup or reads_a_table):
            yield _Alike({part.key for part in matched if isinstance(part, Sym)}, words, is_lookup)


def _matched(node: Node) -> tuple[Node, ...]:
    match node:
        case Compare(operands, operators) if set(operators) <= {"==", "!="}:
            return operands
        case Call("lookup", (key, keys, _)):
            return key, keys
    return ()


def _searched_in(tree: Node) -> Iterator[str]:
    for node in walk(tree):
        match node:
            case Call("lookup", (_, Sym(column), _)):
                yield column


def _computed_with(node: Node) -> Iterator[str]:
    """The keys that must be numbers."""
    for part in walk(node):
        may_hold_words = bool(_matched(part)) or len(outcomes(part)) > 1
        if not may_hold_words and not (isinstance(part, Over) and part.name == "count"):
            yield from (child.key for child in part.children() if isinstance(child, Sym))


def _merged(groups: Iterable[_Alike]) -> list[_Alike]:
    merged: list[_Alike] = []
    for group in groups:
        joined = [*(other for other in merged if other.keys & group.keys), group]
        merged = [other for other in merged if not other.keys & group.keys]
        keys = {key for each in joined for key in each.keys}
        words = [word for each in joined for word in each.words]
        merged.append(_Alike(keys, words, any(each.is_sought for each in joined)))
    return merged


def _words(entries: Iterable[object]) -> tuple[str, ...]:
    short = (entry for entry in entries if isinstance(entry, str | float) or (isinstance(entry, int) and entry < 1e50))
    return tuple(dict.fromkeys(str(entry).strip().removesuffix(".0")[:_LONGEST_WORD] for entry in short))


def _is_unreadable(entry: object) -> bool:
    try:
        read_value(entry)
    except CalcsheetError:
        return isinstance(entry, str)
    return False


def _is_dotted(entry: object) -> bool:
    return isinstance(entry, str) and re.fullmatch(r"[0-9]+\.[0-9]*[1-9]", entry.strip()) is not None


def _is_lettered(entry: object) -> bool:
    return isinstance(entry, str) and entry[:1].isalpha() and _is_unreadable(entry)
