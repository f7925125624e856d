"""The checks side by side: on the first page, and at the ends of a tolerance."""

from collections.abc import Callable, Iterator, Sequence

from calcsheet.messages import Text
from calcsheet.results.line import Comparison
from calcsheet.results.trace import End, Outcome

from .. import inline
from ..document import Block, Column, Heading, Note, Paragraph, Row, TableBlock, table_of
from ..inline import Gauge, Inline, Phrase, Styled
from ..maths.nodes import Math
from . import wording
from .comparisons import comparisons_of, in_brief
from .printer import Printer, bracketed, capitalised, in_sentence, listed
from .problems import subject


def look_of(outcome: Outcome) -> tuple[Text, Text, str, str | None]:
    """The word for the table, the sentence for the step, their colour, and the row's fill."""
    if outcome.passed is None:
        return wording.NOT_MADE, wording.NOT_MADE, inline.MUTED, None
    if outcome.passed:
        return wording.HOLDS, wording.IT_HOLDS, inline.GOOD, None
    if outcome.raises_doubt:
        return wording.DOUBT, wording.IT_IS_A_DOUBT, inline.CAUTION, inline.CAUTION_TINT
    if outcome.check.advisory:
        return wording.ADVICE_MISSED, wording.ADVICE_IS_MISSED, inline.CAUTION, inline.CAUTION_TINT
    return wording.FAILS, wording.IT_FAILS, inline.BAD, inline.BAD_TINT


def utilisation(printer: Printer, share: float | None) -> Phrase:
    """Two decimals, or as many as show on which side of 1 it lies."""
    if share is None:
        return ("—",)
    texts = (f"{share:.{decimals}f}" for decimals in range(2, 7))
    text = (
        f"{share:.2e}" if share >= 1e4 else next((text for text in texts if float(text) not in (0, 1)), f"{share:.2f}")
    )
    return printer.figure(text)


def _title(printer: Printer, outcome: Outcome) -> Phrase:
    title = capitalised(printer.check_title(outcome))
    return bracketed(title, (wording.ADVISORY[printer.lang],) * outcome.check.advisory)


def to_supply(printer: Printer) -> Iterator[Block]:
    """List the data that the sheet lacks, beside the checks that wait for them."""
    waiting: dict[frozenset[str], list[Outcome]] = {}
    for outcome in printer.trace.checks:
        if outcome.passed is None and outcome.lacks:
            waiting.setdefault(frozenset(outcome.lacks), []).append(outcome)
    rows = []
    for outcomes in waiting.values():
        data = listed((subject(printer, name) for name in outcomes[0].lacks), "; ")
        checks = listed((in_sentence(_title(printer, outcome)) for outcome in outcomes), "; ")
        rows.append(Row((capitalised(data), capitalised(checks))))
    if rows:
        yield Heading(wording.TO_SUPPLY[printer.lang], 2)
        yield table_of(map(printer.say, (wording.SUPPLY, wording.WAITING)), rows, left=2)


def summary(printer: Printer, outcomes: Sequence[Outcome]) -> TableBlock:
    columns = (
        Column(printer.say(wording.CHECK)),
        Column(printer.say(wording.CONDITION), "centre"),
        Column(printer.say(wording.UTILISATION)),
        Column(printer.say(wording.OUTCOME), "centre"),
    )
    rows = []
    for outcome in outcomes:
        _, _, colour, fill = look_of(outcome)
        # A check against zero uses no share of anything.
        share = utilisation(printer, outcome.utilisation or None)
        if outcome.utilisation:
            share = (Gauge(min(outcome.utilisation, 1), colour), "\u00a0\u00a0", *share)
        cells = _title(printer, outcome), figures_of(printer, outcome), share, _status(printer, outcome)
        rows.append(Row(cells, fill))
    return TableBlock(columns, tuple(rows))


def fault_of(printer: Printer, outcome: Outcome) -> Phrase:
    """The title and the figures of a check that is missed."""
    title, figures = in_sentence(printer.check_title(outcome)), figures_of(printer, outcome)
    # After a formula or a number, a comma would run into the decimal commas: `≤ 1, 1,801 > 1`.
    ends_in_a_word = isinstance(title[-1], str) and not title[-1][-1:].isdigit() and title[-1] != ""
    return (*title, ", ", *figures) if ends_in_a_word else (*title, " (", *figures, ")")


def figures_of(printer: Printer, outcome: Outcome) -> Phrase:
    """Its figures; over a collection, those of the first row that fails, or else the requirement itself."""
    if outcome.passed is None and outcome.lacks:
        return printer.say(wording.NOT_GIVEN, listed((subject(printer, name) for name in outcome.lacks), "; "))
    if outcome.passed is None:
        return in_sentence(printer.phrase(outcome.reason)) if outcome.reason else ()
    if outcome.check.in_words:
        return printer.phrase(outcome.check.in_words)
    if len(outcome.rows) > 1 and not outcome.failing_rows:
        return printer.requirement(outcome.test)
    figures = in_one_row(printer, outcome, lambda comparison, _: in_brief(printer, comparison))
    return figures + (printer.say(wording.WITHIN_ALLOWANCE) if outcome.forgiven and not outcome.failing_rows else ())


def in_one_row(printer: Printer, outcome: Outcome, write: Callable[[Comparison, int | None], Math]) -> Phrase:
    """Write a check's comparisons. Over a collection, take the first row that fails, and then name all that do."""
    failing = outcome.failing_rows
    row = failing[0] if failing else outcome.rows[0][0] if outcome.rows else None
    figures = listed(((Inline(write(each, row)),) for each in comparisons_of(printer, outcome, row)), "; ")
    names = ", ".join(printer.row_label(outcome.test.collection, each) for each in failing)
    return (*figures, f" ({names})") if failing else figures


def at_ends(printer: Printer) -> Iterator[Block]:
    """The binding checks that the stiffness bears on, at both ends of its tolerance, and where one fails in between."""
    ends, inside = printer.trace.ends[:2], printer.trace.ends[2:]
    if not any(end.checks for end in ends):
        return
    yield _table_at(printer, ends, wording.AT_ENDS)
    if inside:
        yield _table_at(printer, inside, wording.BETWEEN_ENDS)
    tolerance = printer.method.contents.tolerance
    if tolerance and tolerance.note:
        yield Note(printer.phrase(tolerance.note))
    yield from map(Paragraph, failures_at_ends(printer))


def _table_at(printer: Printer, ends: Sequence[End], caption: Text) -> Block:
    rows = []
    for check in dict.fromkeys(outcome.check for end in ends for outcome in end.checks):
        cells: list[Phrase] = []
        outcomes = [next((each for each in end.checks if each.check is check), None) for end in ends]
        for end, outcome in zip(ends, outcomes, strict=True):
            cells += _cells_at_end(Printer(printer.trace.at(end)), outcome)
        made = [outcome for outcome in outcomes if outcome]
        fill = inline.BAD_TINT if any(outcome.passed is False for outcome in made) else None
        rows.append(Row((_title(printer, made[0]), *cells), fill))
    heads = [printer.say(wording.CHECK)]
    for end in ends:
        heads += printer.say(wording.STIFFNESS_AT, end.label[printer.lang]), printer.say(wording.OUTCOME)
    return table_of(heads, rows, printer.table_caption(printer.say(caption)))


def failures_at_ends(printer: Printer) -> Iterator[Phrase]:
    """A sentence for each end of the tolerance at which something fails."""
    for end in printer.trace.ends:
        there, label = Printer(printer.trace.at(end)), end.label[printer.lang]
        if titles := [in_sentence(there.check_title(each)) for each in end.checks if each.passed is False]:
            yield printer.say(wording.FAILS_AT_END, label, listed(titles, "; "))
        for reason in end.failures:
            yield printer.say(wording.DESIGN_FAILS_AT_END, label, there.phrase(reason))


def _cells_at_end(printer: Printer, outcome: Outcome | None) -> list[Phrase]:
    if outcome is None:
        return [("—",), ("—",)]
    return [("—",) if outcome.passed is None else figures_of(printer, outcome), _status(printer, outcome)]


def _status(printer: Printer, outcome: Outcome) -> Phrase:
    word, _, colour, _ = look_of(outcome)
    return (Styled(word[printer.lang].replace(" ", "\u00a0"), colour, bold=outcome.passed is False),)
