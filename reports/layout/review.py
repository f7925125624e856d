"""The sheet of a review: the outcome, every figure, each wrong one worked through, and whether the verdict holds."""

from collections.abc import Iterator
from dataclasses import replace

from msgspec import structs

from calcsheet.messages import Text
from calcsheet.messages.symbols import ROW_MARK
from calcsheet.results import enclosures as proof
from calcsheet.results.trace import Scalar
from calcsheet.tasks.check.findings import Finding, Review, Standing

from .. import inline
from ..document import Banner, Block, Document, Note, Paragraph, Row, Step, table_of
from ..inline import Inline, Phrase, Styled
from . import problems, values, wording
from . import review_wording as words
from .check_tables import summary
from .dispatch import lay_out
from .doubts import doubts
from .outline import cited_sources, numbered_parts, title_block
from .printer import Printer, capitalised, in_sentence, listed
from .steps import Steps

_LOOKS = {
    "ok": (words.OK, inline.GOOD, None),
    "carried": (words.CARRIED, inline.CAUTION, inline.CAUTION_TINT),
    "wrong": (words.WRONG, inline.BAD, inline.BAD_TINT),
}
_MOST_NAMED = 12


@lay_out.register
def _review(review: Review) -> Document:
    # No step is shown for an adopted value, so it stands among the data.
    trace = structs.replace(review.trace, steps=tuple(step for step in review.trace.steps if step.adopted is None))
    printer, options = Printer(trace), trace.case.sheet
    parts = (
        (words.FIGURES, _figures(printer, review)),
        (words.SLIPS, (_slip(printer, finding) for finding in review.having("wrong"))),
        (wording.CONCLUSION, _conclusion(printer, review)),
        (wording.DATA, values.data(printer)),
        (wording.SOURCES, cited_sources(trace.sources, printer.lang)),
    )
    subject = options.title or trace.method.title[printer.lang]
    return Document(
        words.TITLE[printer.lang].format(subject),
        printer.lang,
        (_banner(printer, review), *doubts(printer), *numbered_parts(parts, printer.lang)),
        " · ".join(source.name[printer.lang] for source in trace.sources[:1]),
        title_block(options),
        proof.enclosures(trace).imprint,
    )


def _name(printer: Printer, finding: Finding) -> Phrase:
    """Its symbol, and its row where the symbol does not show that."""
    quantity, row = finding.claim.quantity, finding.claim.row
    symbol = printer.symbol(quantity.key, row)
    name = (Inline(symbol),) if symbol else printer.meaning(quantity.key)
    is_told = row is None or ROW_MARK in quantity.markup
    return name if is_told else (*name, f" ({printer.row_label(quantity.collection, row)})")


def _names(printer: Printer, findings: list[Finding]) -> Phrase:
    more = [("…",)] * (len(findings) > _MOST_NAMED)
    return listed([*(_name(printer, finding) for finding in findings[:_MOST_NAMED]), *more])


def _banner(printer: Printer, review: Review) -> Banner:
    wrong, carried = review.having("wrong"), review.having("carried")
    details = [
        printer.say(sentence, _names(printer, findings))
        for sentence, findings in ((words.LIST_WRONG, wrong), (words.LIST_CARRIED, carried))
        if findings
    ]
    details.append(printer.say(words.TALLY, str(len(review.having("ok"))), str(len(review.findings))))
    conclusion = review.conclusion
    is_sound = conclusion is None or (conclusion.survives and conclusion.corrected.verdict == "passed")
    is_sound = is_sound and not review.trace.open_doubts
    details += [_survival(printer, review)] if wrong or not is_sound else []
    label = Styled(wording.WARNING[printer.lang], inline.CAUTION, bold=True)
    details += [(label, " ", *problems.worded(printer, warning)) for warning in review.other_warnings]
    if wrong:
        return Banner("bad", words.HAS_SLIPS[printer.lang].format(len(wrong)), tuple(details))
    return Banner("good" if is_sound else "caution", words.NO_SLIPS[printer.lang], tuple(details))


def _survival(printer: Printer, review: Review) -> Phrase:
    conclusion = review.conclusion
    if conclusion is None:
        return printer.say(words.NO_VERDICT)
    if not conclusion.survives:
        return (Styled(words.OVERTURNED[printer.lang], inline.BAD, bold=True),)
    return printer.say(words.STILL[conclusion.corrected.outcome])


def _figure(printer: Printer, finding: Finding, value: Scalar | None, *, unit: bool = False) -> Phrase:
    return printer.worded(None if value is None else finding.claim.amount(value), unit=unit)


def _difference(printer: Printer, finding: Finding) -> Phrase:
    return printer.figure(finding.percent_off) if finding.percent_off else ("—",)


def _slips_above(printer: Printer, review: Review, finding: Finding) -> Phrase:
    return _names(printer, [other for other in review.findings if other.claim in finding.because])


def _figures(printer: Printer, review: Review) -> Iterator[Block]:
    heads = (wording.QUANTITY, words.CLAIMED, words.RECOMPUTED, words.DIFFERENCE, words.TRUE, wording.OUTCOME)
    rows = []
    for finding in review.findings:
        claimed = finding.claim.amount()
        word, colour, fill = _LOOKS[finding.verdict]
        word = words.OK_BY_THE_DATA if finding.by_another_way else word
        verdict: Phrase = (Styled(word[printer.lang], colour, bold=finding.verdict == "wrong"),)
        verdict += (" ", *_slips_above(printer, review, finding)) if finding.verdict == "carried" else ()
        meaning = printer.meaning(finding.claim.key) if finding.claim.quantity.markup else ()
        name = listed(filter(None, (capitalised(_name(printer, finding)), meaning)), "\u00a0— ")
        cells = (
            printer.with_unit(name, claimed.unit),
            printer.worded(claimed, unit=False),
            _figure(printer, finding, finding.recomputed),
            _difference(printer, finding),
            _figure(printer, finding, finding.true),
            verdict,
        )
        rows.append(Row(cells, fill))
    yield table_of(map(printer.say, heads), rows, printer.table_caption(printer.say(words.COMPARISON)))
    yield Note(printer.say(words.HOW, printer.figure(f"{review.tolerance * 100:g}")))


def _slip(printer: Printer, finding: Finding) -> Step:
    claim, number = finding.claim, printer.next_number("step")
    claimed = printer.statement(claim.key, claim.row, claim.amount())
    said = printer.say(words.SAYS, claimed)
    if finding.recomputed is not None:
        said += printer.say(words.INSTEAD_OF, _figure(printer, finding, finding.recomputed, unit=True))
    if finding.percent_off:
        said += (" (", *_difference(printer, finding), "\u00a0%)")
    remarks: list[Block] = [Paragraph((*said, "."))]
    if finding.cause:
        label = Styled(words.CAUSE[printer.lang], bold=True)
        remarks.append(Paragraph((label, " ", *in_sentence(printer.phrase(finding.cause)), ".")))
    if finding.because and finding.true is not None:
        above = listed(_name(printer, replace(finding, claim=slip)) for slip in finding.because[:_MOST_NAMED])
        remarks.append(
            Paragraph(printer.say(words.RESTS_ON, above, _figure(printer, finding, finding.true, unit=True)))
        )
    if finding.working is None:
        lead = printer.say(
            words.STATED if claim.name in printer.trace.case.typed else words.TAKEN, printer.title(claim.key)
        )
        return Step(number, capitalised(lead), tuple(remarks))
    step = Steps(Printer(finding.working), stands_alone=True).of(finding.working.steps)
    return Step(number, step.text, (*step.body, *remarks))


def _conclusion(printer: Printer, review: Review) -> Iterator[Block]:
    def told(opening: Text, standing: Standing, *parts: Phrase) -> Paragraph:
        reasons = [in_sentence(printer.phrase(check.text)) or (check.condition,) for check in standing.failed]
        reasons += [in_sentence(printer.phrase(text)) for text in standing.failures]
        outcome = (
            printer.say(words.FAIL, listed(reasons, "; "))
            if reasons
            else printer.say(words.NOTHING_FAILS[standing.outcome])
        )
        return Paragraph(printer.say(opening, *parts, outcome))

    conclusion = review.conclusion
    if conclusion:
        yield told(words.AS_CLAIMED, conclusion.claimed)
        yield told(words.CORRECTED, conclusion.corrected)
    if conclusion and conclusion.with_claimed_sizes:
        sizes = listed((printer.statement(key) for key in conclusion.resized if key in review.trace.values), "; ")
        yield from [Paragraph(printer.say(words.RESIZED, sizes))] if sizes else []
        yield told(words.UNRESIZED, conclusion.with_claimed_sizes)
    yield Paragraph(_survival(printer, review))
    if review.trace.checks:
        caption = printer.table_caption(printer.say(words.RIGHT_CHECKS))
        yield structs.replace(summary(printer, printer.trace.checks), caption=caption)
