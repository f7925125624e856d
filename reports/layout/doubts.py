"""The doubts, under the verdict: each with its id, and with its author's answer for the checker to sign."""

from collections.abc import Iterator

from calcsheet.messages import Problem
from calcsheet.results.doubts import RaisedDoubt

from ..document import Block, Heading, Paragraph
from ..inline import CAUTION, INK, MUTED, Phrase, Styled
from . import problems, wording
from .check_tables import fault_of
from .printer import Printer, listed


def doubts(printer: Printer) -> Iterator[Block]:
    """The open ones come first."""
    lang, raised = printer.lang, sorted(printer.trace.doubts, key=lambda doubt: doubt.answer is not None)
    if raised:
        yield Heading(wording.DOUBTS[lang], 2)
    # A long table may raise a doubt in every row, so the warnings are sorted out only once.
    by_id: dict[str, list[Problem]] = {}
    for warning in dict.fromkeys(each for each in printer.trace.warnings if each.is_doubt):
        by_id.setdefault(warning.id, []).append(warning)
    for number, doubt in enumerate(raised, 1):
        is_open = doubt.answer is None
        state = Styled((wording.OPEN if is_open else wording.ANSWERED)[lang], CAUTION if is_open else INK, bold=True)
        name = Styled(wording.DOUBT_ID[lang].format(doubt.id), MUTED)
        yield Paragraph(
            (state, " ", *_what_is_doubted(printer, doubt, by_id.get(doubt.id, []))), f"{number}.", keep=True
        )
        # On a line of its own, so that no break at a hyphen makes it hard to copy.
        yield Paragraph((name,), " ", keep=not is_open)
        if doubt.answer is not None:
            answer = " ".join(doubt.answer.split())
            yield Paragraph((Styled(wording.ANSWER[lang], bold=True), " ", answer), " ", keep=True)
            yield Paragraph(printer.say(wording.ANSWER_IS_AGREED), " ")


def _what_is_doubted(printer: Printer, doubt: RaisedDoubt, warnings: list[Problem]) -> Phrase:
    """Several warnings may share an id. Missed advice is told with its figures."""
    sentences = [problems.worded(printer, warning) for warning in warnings]
    for outcome in printer.trace.checks:
        if outcome.raises_doubt and outcome.check.id == doubt.problem.code:
            sentences.append(printer.say(wording.LIST_ADVICE, fault_of(printer, outcome)))
            sentences += [printer.phrase(outcome.check.remedy)] if outcome.check.remedy else []
    return listed(sentences, " ")
