"""Words a warning for the reader of a sheet, who sees symbols and titles and has never seen the case file."""

from collections.abc import Iterator
from string import Formatter

from calcsheet.case.data import address
from calcsheet.messages import Problem, Text

from ..inline import Inline, Phrase, Span
from . import problem_wording as wording
from .printer import Printer, bracketed, capitalised, in_sentence, listed

_GAPS_FOR_KEYS = ("key", "name")


def worded(printer: Printer, problem: Problem) -> Phrase:
    """Return the warning with words and symbols in place of its keys, and without advice on what to type."""
    if problem.template is None:
        return capitalised(printer.phrase(problem.text))
    places = [subject(printer, place) if isinstance(place, str) else printer.phrase(place) for place in problem.places]
    sentence = tuple(_filled(printer, wording.ON_A_SHEET.get(problem.code, problem.template), problem))
    return capitalised(listed([*filter(None, places), sentence], ": "))


def _filled(printer: Printer, template: Text, problem: Problem) -> Iterator[Span]:
    for words, gap, _, _ in Formatter().parse(template[printer.lang]):
        yield from [words] if words else []
        value = problem.values[gap] if gap else ""
        if gap == "names" or (gap in _GAPS_FOR_KEYS and isinstance(value, str)):
            yield from listed(subject(printer, name) for name in Text.of(value).en.split(", "))
        elif gap:
            yield Text.of(value)[printer.lang]


def subject(printer: Printer, name: str) -> Phrase:
    """Return what a sheet calls a key of the case: a quantity, a cell, a table, or a formula or check of one's own."""
    method, (key, row) = printer.method, address(name)
    if key in method.scope.quantities:
        collection = method[key].collection
        title = in_sentence(printer.collection_title(collection)) if row is None and not printer.meaning(key) else ()
        label = printer.row_label(collection, row, key)
        return bracketed(printer.named(key, row) or title, (label,) if label else ())
    for definition in method.contents.definitions:
        for branch in definition.branches:
            if branch.rule.id == name and branch.key:
                return printer.say(wording.FORMULA_FOR, printer.title_in_symbols(branch.key))
            if branch.rule.id == name and branch.equation:
                left, right = (Inline(printer.inline_formula(side)) for side in branch.equation.trees)
                return printer.say(wording.EQUATION, (left, " = ", right))
    for bound in method.contents.checks:
        if bound.check.id == name:
            return printer.say(wording.CONDITION, printer.requirement(bound.test))
    if name.startswith("sheet."):
        return printer.say(wording.SKETCH if name == "sheet.sketch" else wording.TITLE_BLOCK)
    return in_sentence(printer.collection_title(name)) or (name,)
