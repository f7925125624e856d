"""A calculation's values, checks, remarks and verdict, each in a line."""

from ..messages import Language, Text, excerpt, listed
from ..messages.wording import summaries
from ..messages.wording.runs import VERDICTS
from ..results.amounts import amount
from ..results.summary import check_title, failures, plain, root_hints, worded
from ..results.trace import Outcome, Trace
from .words import Words

_MOST_CELLS = 8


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


def _is_a_doubt(outcome: Outcome) -> bool:
    return outcome.check.doubt and outcome.passed is False


def _state(outcome: Outcome) -> Text:
    if outcome.passed is None:
        return summaries.NOT_MADE
    if outcome.passed:
        return summaries.HOLDS
    return summaries.ADVICE if outcome.check.advisory else summaries.FAILS


def remarks_on(trace: Trace) -> list[Text]:
    lines = [*failures(trace), *(hint.text for hint in root_hints(trace))]
    lines += [worded(trace, remark.text) for remark in trace.remarks if remark.kind in ("input", "solution")]
    if trace.stop:
        lines.append(worded(trace, trace.stop))
    return list(dict.fromkeys(lines))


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
