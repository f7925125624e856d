"""A calculation in a few lines: results, checks, verdict."""

from collections.abc import Sequence

from ..messages import Language, Text, excerpt
from ..messages.wording import summaries
from ..present.calculation import check_row, remarks_on, value_text, verdict_line
from ..present.words import Words
from ..results.doubts import RaisedDoubt
from ..results.summary import doubts_with_values
from ..results.trace import Trace, Verdict
from .printing import Colour, output_language, print_columns, say, say_verdict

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
    if remarks := remarks_on(trace):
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
