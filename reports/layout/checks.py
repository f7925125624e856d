"""The checks as steps: each in full, or on one line."""

from collections.abc import Iterator

from calcsheet.language.tree import Compare, Num, Sym
from calcsheet.messages.wording import runs
from calcsheet.results.trace import Outcome

from ..document import Block, Equation, Note, Paragraph, Step
from ..inline import Phrase, Styled
from . import wording
from .check_tables import at_ends, in_one_row, look_of, utilisation
from .comparisons import comparisons_of, in_full, named, since
from .printer import Printer, bracketed, in_sentence, listed, unstopped
from .steps import Steps


def in_order(steps: Steps) -> Iterator[Block]:
    """A step for each check that was made, then those that do not apply. The first page lists those not made."""
    printer = steps.printer
    for outcome in steps.trace.checks:
        if outcome.passed is None or printer.selection.is_told_at_ends(outcome):
            continue
        is_short = printer.is_brief or _has_nothing_to_work(outcome)
        yield _on_one_line(steps, outcome) if is_short else _in_full(steps, outcome)
    yield from at_ends(printer)
    yield from inapplicable(printer)


def _has_nothing_to_work(outcome: Outcome) -> bool:
    """Whether it has a title, passes, and only compares single values that the sheet has already."""
    tree = outcome.test.tree
    is_bare = isinstance(tree, Compare) and all(isinstance(side, Sym | Num) for side in tree.operands)
    return is_bare and bool(outcome.passed and outcome.check.text.en) and not (outcome.rows or outcome.forgiven)


def _cited_title(printer: Printer, outcome: Outcome) -> Phrase:
    check = outcome.check
    places = ", ".join(
        filter(None, (printer.citations.place(check), wording.ADVISORY[printer.lang] if check.advisory else ""))
    )
    title = printer.check_title(outcome) if printer.phrase(check.text) else printer.say(wording.CONDITION)
    return bracketed(title, (places,) if places else ())


def _with_requirement(printer: Printer, outcome: Outcome) -> Phrase:
    title = _cited_title(printer, outcome)
    return (*title, " " if title == printer.say(wording.CONDITION) else ": ", *printer.requirement(outcome.test))


def _in_full(steps: Steps, outcome: Outcome) -> Step:
    printer, check = steps.printer, outcome.check
    rows: list[int | None] = [row for row, _ in outcome.rows]
    body: list[Block] = []
    for row in rows or [None]:
        label = printer.row_label(outcome.test.collection, row)
        for comparison in comparisons_of(printer, outcome, row):
            body += since(printer, comparison.sides, row)
            body.append(Equation(in_full(printer, comparison, row), label=label))
    body += steps.legend.under(outcome.test)
    _, sentence, colour, _ = look_of(outcome)
    status: Phrase = (Styled(sentence[printer.lang], colour, bold=not outcome.passed),)
    if outcome.utilisation:
        status += printer.say(wording.WITH_UTILISATION, utilisation(printer, outcome.utilisation))
    remedy = (
        (" ", *printer.phrase(check.remedy)) if check.remedy and not (outcome.passed or outcome.raises_doubt) else ()
    )
    match body:
        case [Equation(math, label="")] if outcome.passed:
            body = [Equation(math, outcome=status)]
        case _:
            body.append(Paragraph((*status, ".", *remedy)))
    body += [Note(printer.say(wording.FORGIVEN))] * outcome.forgiven
    return steps.numbered(_with_requirement(printer, outcome), body, [check], ".")


def _on_one_line(steps: Steps, outcome: Outcome) -> Step:
    """Over a collection it shows the first row that fails, or else the requirement itself."""
    printer = steps.printer
    if len(outcome.rows) > 1 and not outcome.failing_rows:
        figures = printer.say(wording.IN_EVERY_ROW, printer.requirement(outcome.test))
    else:
        figures = in_one_row(printer, outcome, lambda comparison, row: named(printer, comparison, row))
    word, _, colour, _ = look_of(outcome)
    status = (Styled(word[printer.lang], colour, bold=not outcome.passed),)
    allowance = printer.say(wording.WITHIN_ALLOWANCE) if outcome.forgiven else ()
    lead = (*_cited_title(printer, outcome), ": ", *figures, "\u00a0— ", *status, *allowance)
    return steps.numbered(lead, (), [outcome.check], ".")


def inapplicable(printer: Printer) -> Iterator[Block]:
    """The binding checks that the case does not call for, a line for each reason; in brief, one paragraph."""
    titles: dict[Phrase, list[Phrase]] = {}
    bounds = {bound.check: bound for bound in printer.method.contents.checks}
    for each in printer.trace.inapplicable:
        bound, reason = bounds[each.check], in_sentence(printer.phrase(each.reason))
        if bound.condition and each.reason not in (bound.inapplicable, runs.NOT_NEEDED_PAST_STOP):
            reason = printer.say(wording.ONLY_WHERE, printer.requirement(bound.condition))
        title = unstopped(printer.phrase(each.check.text)) or printer.requirement(bound.test)
        titles.setdefault(reason, []).append(in_sentence(title))
    entries = []
    for reason, alike in titles.items():
        names = listed(dict.fromkeys(alike), ", " if printer.is_brief else "; ")
        entries.append((*names, " (", *reason, ")"))
    if printer.is_brief and entries:
        entries = [listed(entries, "; ")]
    for entry in entries:
        yield Note(printer.say(wording.LIST_INAPPLICABLE, entry))
