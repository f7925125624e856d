"""A calculation in a few lines: results, checks, verdict."""

from collections.abc import Sequence

from ..messages import Language, Text, excerpt, listed
from ..messages.wording import summaries
from ..messages.wording.runs import VERDICTS
from ..results.doubts import RaisedDoubt
from ..results.lines import amount
from ..results.summary import check_title, doubts_with_values, failures, other_roots, plain
from ..results.trace import Outcome, Trace, Verdict
from .printing import Colour, Words, output_language, print_columns, say, say_verdict

_MOST_CELLS = 8
_COLOURS: dict[Verdict, Colour] = {"passed": "green", "incomplete": "yellow", "unchecked": "yellow", "failed": "red"}


def print_title(trace: Trace) -> None:
    say(excerpt(trace.case.sheet.title or trace.method.title[output_language()], 200))


def print_summary(trace: Trace) -> None:
    lang = output_language()
    print_title(trace)
    if trace.results:
        asked = trace.case.find or [(key, None) for key in trace.results]
        say("", summaries.RESULTS)
        print_columns(_result_row(trace, key, row, lang) for key, row in asked if key in trace.values)
    if trace.checks:
        say("", summaries.CHECKS)
        print_columns(check_row(trace, outcome, lang) for outcome in trace.checks)
    if remarks := remarks_on(trace, lang):
        say("", *remarks)
    print_doubts(doubts_with_values(trace))
    say("")
    say_verdict(verdict_line(trace), _COLOURS[trace.verdict])


def print_doubts(doubts: Sequence[RaisedDoubt]) -> None:
    """Print each doubt with its id and its answer, and say how to answer the first open one."""
    if doubts:
        say("", summaries.DOUBTS)
    for doubt in doubts:
        say(Text.joined(["  ", doubt.id, ": ", doubt.problem.text.with_keys()], ""))
        if doubt.answer is not None:
            say(Text.joined(["    ", summaries.ANSWER.filled(answer=excerpt(doubt.answer, 500))], ""))
    if first_open := next((doubt for doubt in doubts if doubt.answer is None), None):
        say(summaries.HOW_TO_ANSWER.filled(id=first_open.id))


def _result_row(trace: Trace, key: str, row: int | None, lang: Language) -> list[Words]:
    quantity = trace.values[key].quantity
    return [quantity.cell(row), value_text(trace, key, row, lang), excerpt(quantity.text[lang], 100)]


def value_text(trace: Trace, key: str, row: int | None, lang: Language) -> str:
    """One value with its unit, or the first cells of a column."""
    value = trace.values[key]
    rows = [row]
    if row is None and isinstance(value.magnitude, tuple):
        rows = list(range(len(value.magnitude)))
    cells = []
    for index in rows[:_MOST_CELLS]:
        found = amount(trace, key, index)
        cells.append(found.plain(lang) if found else "-")
    if len(rows) > _MOST_CELLS:
        cells.append("…")
    return summaries.BETWEEN_CELLS[lang].join(cells)


def check_row(trace: Trace, outcome: Outcome, lang: Language) -> list[Words]:
    share = "" if outcome.utilisation is None else f"{outcome.utilisation:4.0%}"
    title: Words = excerpt(check_title(trace, outcome, lang), 100)
    if outcome.reason:
        title = summaries.WITH_REMARK.filled(line=title, remark=plain(trace, outcome.reason, lang))
    if outcome.failing_rows:
        names = (trace.row_name(outcome.test.collection, row) or row + 1 for row in outcome.failing_rows)
        title = summaries.WITH_REMARK.filled(line=title, remark=summaries.ROWS.filled(rows=listed(names, most=50)))
    if outcome.forgiven:
        title = summaries.WITH_REMARK.filled(line=title, remark=summaries.FORGIVEN)
    return [_state(outcome), share, title]


def _state(outcome: Outcome) -> Text:
    if outcome.passed is None:
        return summaries.NOT_MADE
    if outcome.passed:
        return summaries.HOLDS
    return summaries.ADVICE if outcome.check.advisory else summaries.FAILS


def remarks_on(trace: Trace, lang: Language) -> list[str]:
    lines = [*failures(trace, lang), *other_roots(trace, lang)]
    lines += [plain(trace, remark.text, lang) for remark in trace.remarks if remark.kind in ("input", "solution")]
    if trace.stop:
        lines.append(plain(trace, trace.stop, lang))
    return list(dict.fromkeys(lines))


def _is_a_doubt(outcome: Outcome) -> bool:
    return outcome.check.doubt and outcome.passed is False


def verdict_line(trace: Trace) -> Text:
    binding = [outcome.passed for outcome in trace.checks if not outcome.check.advisory]
    advisory = [outcome.passed for outcome in trace.checks if outcome.check.advisory and not _is_a_doubt(outcome)]
    tallies = {
        summaries.OPEN_DOUBT_COUNT: len(trace.open_doubts),
        summaries.ANSWERED_DOUBT_COUNT: len(trace.doubts) - len(trace.open_doubts),
        summaries.NOT_MADE_COUNT: binding.count(None),
        summaries.ADVICE_MISSED_COUNT: advisory.count(False),
        summaries.ADVICE_UNCHECKED_COUNT: advisory.count(None),
        summaries.WARNING_COUNT: len(trace.plain_warnings),
    }
    counts = [wording.filled(count=count) for wording, count in tallies.items() if count]
    line = summaries.VERDICT.filled(verdict=VERDICTS[trace.verdict])
    if not counts:
        return line
    return summaries.WITH_REMARK.filled(line=line, remark=Text.joined(counts, "; "))
