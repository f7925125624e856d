"""The verdict, with all that stands against the design or was left unchecked."""

from collections.abc import Iterator
from itertools import groupby
from typing import Literal

from calcsheet.messages import Text
from calcsheet.results.trace import Trace

from .. import inline
from ..document import Banner
from ..inline import Phrase, Styled
from . import problems, wording
from .check_tables import failures_at_ends, fault_of
from .printer import Printer, in_sentence, listed
from .steps import nearest

_MOST_FAULTS_IN_A_SENTENCE = 4
"""The verdict's box cannot flow over pages, and takes only so many sentences."""


def verdict_of(printer: Printer) -> Banner:
    trace = printer.trace
    findings = (*_solution(printer), *_objections(printer), *_skipped(printer), *_tally(printer), *_warnings(printer))
    details = (printer.phrase(trace.stop), *findings) if trace.stop else findings
    is_clean = not trace.warnings and all(outcome.passed for outcome in trace.checks)
    tone: Literal["good", "bad", "caution", "neutral"] = "caution"
    if trace.verdict == "failed":
        tone = "bad"
    elif trace.verdict == "passed" and is_clean:
        tone = "good"
    elif trace.verdict == "unchecked" and not findings:
        tone = "neutral"
    return Banner(tone, _headline(trace)[printer.lang], details)


def _headline(trace: Trace) -> Text:
    """An incomplete verdict says why it is so."""
    if trace.verdict == "incomplete" and trace.open_doubts:
        return wording.IN_DOUBT_AND_UNCHECKED if trace.binding(passed=None) else wording.IN_DOUBT
    if trace.verdict == "passed" and trace.doubts:
        return wording.PASSES_BY_ANSWERS
    if trace.verdict == "passed" and not all(outcome.passed for outcome in trace.checks):
        return wording.BINDING_PASS
    return wording.VERDICTS[trace.verdict]


def findings_again(printer: Printer) -> list[Phrase]:
    """The verdict's findings, in which the checks not made and the warnings are only counted."""
    stop = [printer.phrase(printer.trace.stop)] if printer.trace.stop else []
    return [*stop, *_solution(printer), *_objections(printer), *_tally(printer)]


def _solution(printer: Printer) -> Iterator[Phrase]:
    return (printer.phrase(remark.text) for remark in printer.trace.remarks if remark.kind == "solution")


def _objections(printer: Printer) -> Iterator[Phrase]:
    trace = printer.trace
    yield from map(printer.phrase, trace.failures)
    for _, picks in groupby((step for step in trace.steps if step.kind == "pick" and step.failure), lambda s: s.rule):
        yield nearest(printer, list(picks))
    # Checks that share a remedy, or have none, share a sentence.
    faults: dict[tuple[bool, Text | None], list[Phrase]] = {}
    missed = (outcome for outcome in trace.checks if outcome.passed is False and not outcome.raises_doubt)
    for outcome in sorted(missed, key=lambda outcome: outcome.check.advisory):
        faults.setdefault((outcome.check.advisory, outcome.check.remedy), []).append(fault_of(printer, outcome))
    for (is_advice, remedy), alike in faults.items():
        for start in range(0, len(alike), _MOST_FAULTS_IN_A_SENTENCE):
            some = alike[start : start + _MOST_FAULTS_IN_A_SENTENCE]
            advice = wording.LIST_ADVICE if len(some) == 1 else wording.LIST_MUCH_ADVICE
            sentence = printer.say(advice if is_advice else wording.LIST_FAILED, listed(some, "; "))
            yield (*sentence, " ", *printer.phrase(remedy)) if remedy else sentence
    yield from failures_at_ends(printer)


def _skipped(printer: Printer) -> Iterator[Phrase]:
    """The checks that no input would help. The others stand in the list of what to supply."""
    titles: dict[Text | None, list[Phrase]] = {}
    for outcome in printer.trace.checks:
        if outcome.passed is None and not outcome.lacks:
            titles.setdefault(outcome.reason, []).append(in_sentence(printer.check_title(outcome)))
    for reason, alike in titles.items():
        why = (" (", *in_sentence(printer.phrase(reason)), ")") if reason else ()
        yield printer.say(wording.LIST_NOT_MADE, listed(alike) + why)


def _tally(printer: Printer) -> Iterator[Phrase]:
    trace = printer.trace
    made = [outcome for outcome in trace.checks if outcome.passed is not None]
    missed = sum(outcome.check.advisory and not (outcome.passed or outcome.raises_doubt) for outcome in made)
    counts = []
    if made:
        counts.append(printer.say(wording.TALLY, str(sum(bool(outcome.passed) for outcome in made)), str(len(made))))
    for sentence, count in (
        (wording.TALLY_NOT_MADE, len(trace.checks) - len(made)),
        (wording.TALLY_ADVICE, missed),
        (wording.TALLY_OPEN_DOUBTS, len(trace.open_doubts)),
        (wording.TALLY_ANSWERED_DOUBTS, len(trace.doubts) - len(trace.open_doubts)),
        (wording.TALLY_WARNINGS, len(trace.plain_warnings)),
    ):
        if count:
            counts.append(printer.say(sentence, str(count)))
    if counts:
        yield listed(counts, " ")


def _warnings(printer: Printer) -> Iterator[Phrase]:
    label = Styled(wording.WARNING[printer.lang], inline.CAUTION, bold=True)
    return ((label, " ", *problems.worded(printer, warning)) for warning in printer.trace.plain_warnings)
