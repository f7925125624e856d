"""The user's own formulas and checks, typeset even while the case cannot be worked, and the keys that they need."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from ...case import Case
from ...case.own.rows import MOST_FORMULAS
from ...case.storage.writing import is_rows
from ...language.parse import parse_condition, parse_equation
from ...language.tree import Compare, Node, Sym, keys_in
from ...messages import CalcsheetError, Language, Text, suggest
from ...messages.wording.page import MAY_BE_A_PRODUCT
from ...output import render
from ...present.calculation import check_row, value_text
from ...results.preview import Preview
from ...results.trace import Trace
from ..exchange import Json
from .drafts import TypedCase

_MOST_SLIPS = 20


def own_part(draft: TypedCase, case: Case | None, trace: Trace | None, lang: Language) -> Json:
    base = draft.spelling.method
    method = case.method if case else base
    trees = dict(_trees(draft))
    subjects = {place: _subject(tree) for place, tree in trees.items() if place.startswith("formulas.")}
    lines = {}
    for place, tree in trees.items():
        math = render(Preview(tree, method, draft.spelling.lang), "preview.html").decode()
        lines[place] = {"math": math, "result": _result(place, subjects.get(place), trace, lang) if trace else ""}
    named = [key for key in keys_in(*trees.values()) if key not in base.scope.quantities]
    inputs = [key for key in named if key not in subjects.values()]
    return {"lines": lines, "inputs": inputs, "slips": {} if trace else _slips(draft, inputs, named, lang)}


def _slips(draft: TypedCase, inputs: Sequence[str], named: Sequence[str], lang: Language) -> dict[str, str]:
    """A slip in a formula shows only as one more empty field, so each such field tells what may have been meant."""
    given = draft.data.get("given")
    given = list(given) if isinstance(given, dict) else []
    known = dict.fromkeys([*given, *named, *draft.spelling.method.scope.quantities])
    slips = {}
    for key in [key for key in inputs if key not in given][:_MOST_SLIPS]:
        halves = [(key[:at], key[at:]) for at in range(1, len(key))]
        if products := ["*".join(pair) for pair in halves if all(half in known for half in pair)]:
            slips[key] = MAY_BE_A_PRODUCT.filled(name=key, product=products[0])[lang]
        elif hint := suggest(key, [name for name in known if name in given or name not in inputs]):
            slips[key] = hint.said(lang)
    return slips


def _trees(draft: TypedCase) -> Iterator[tuple[str, Node]]:
    """Those that can be read. The reader of cases tells what is wrong with the others."""
    for place, row in _rows(draft, "formulas"):
        with suppress(CalcsheetError):
            yield place, Compare(parse_equation(str(row.get("equation", ""))), ("==",))
    for place, row in _rows(draft, "checks"):
        with suppress(CalcsheetError):
            yield place, parse_condition(str(row.get("condition", "")))


def _rows(draft: TypedCase, part: str) -> list[tuple[str, Mapping[str, object]]]:
    rows = draft.data[part][:MOST_FORMULAS] if is_rows(draft.data.get(part)) else []
    return [(f"{part}.{number}", row) for number, row in enumerate(rows, 1)]


def _subject(tree: Node) -> str | None:
    match tree:
        case Compare((Sym(key), _)):
            return key
    return None


def _result(place: str, subject: str | None, trace: Trace, lang: Language) -> str:
    for outcome in trace.checks:
        if outcome.check.id == place:
            state, share, _ = check_row(trace, outcome, lang)
            return Text.joined([state, share])[lang]
    if subject in trace.values:
        return f"= {value_text(trace, str(subject), None, lang)}"
    solved = [step.key for step in trace.steps if step.rule.id == place and step.key in trace.values]
    return "; ".join(f"{key} = {value_text(trace, str(key), None, lang)}" for key in dict.fromkeys(solved))
