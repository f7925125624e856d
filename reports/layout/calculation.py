"""The sheet of a calculation: the outcome, then the task, data, steps and checks, and what follows from them."""

from collections.abc import Iterator

from calcsheet.case.own.additions import FREE_SHEET
from calcsheet.case.sketch import Picture
from calcsheet.messages import Text
from calcsheet.results import enclosures as proof
from calcsheet.results.trace import Trace

from ..document import Banner, Block, Document, Heading, Paragraph
from ..drawing import Sketch
from ..inline import TONES, Styled
from . import checks, values, wording
from .annex import annexes
from .check_tables import summary, to_supply
from .departures import departures
from .dispatch import lay_out
from .doubts import doubts
from .outline import cited_sources, numbered_parts, title_block
from .printer import Annex, Printer, listed
from .steps import Steps
from .verdict import findings_again, verdict_of
from .working import working

_LINES_ON_FIRST_PAGE = 30
_STEPS_ON_FIRST_PAGE = 3


@lay_out.register
def _calculation(trace: Trace) -> Document:
    printer, options = Printer(trace), trace.case.sheet
    enclosures = proof.enclosures(trace)
    if not printer.is_brief and any(step.kind == "system" for step in trace.steps):
        printer.annex = Annex()
    steps, verdict = Steps(printer), verdict_of(printer)
    blocks: list[Block] = [verdict, *doubts(printer), *to_supply(printer), *_outcome(printer, verdict)]
    parts = (
        (wording.TASK, _task(printer, enclosures.sketch)),
        (wording.DATA, values.data(printer)),
        (wording.CALCULATION, working(steps)),
        (wording.CHECKS, checks.in_order(steps)),
        (wording.CONCLUSION, _conclusion(printer, verdict)),
        (wording.INSTRUCTIONS, _instructions(printer)),
        (wording.DEPARTURES, departures(steps)),
        (wording.SOURCES, cited_sources(trace.sources, printer.lang)),
    )
    blocks += numbered_parts(parts, printer.lang)
    blocks += annexes(printer)
    method_title = trace.method.title[printer.lang]
    subtitle = [method_title] * bool(options.title and trace.sources) + [
        each.name[printer.lang] for each in trace.sources[:1]
    ]
    return Document(
        options.title or method_title,
        printer.lang,
        tuple(blocks),
        " · ".join(subtitle),
        title_block(options),
        enclosures.imprint,
        enclosures.files,
        compact=printer.is_brief,
    )


def _outcome(printer: Printer, verdict: Banner) -> Iterator[Block]:
    trace = printer.trace
    made = [outcome for outcome in trace.checks if outcome.passed is not None]
    parts: list[tuple[Text, list[Block]]] = [
        (wording.RESULTS, list(values.results(printer, trace.results))),
        (wording.CHECKS, [summary(printer, made)] if made else []),
    ]
    # Many results, or a long verdict, must not push the checks off the first page. An answer sought comes first.
    lines = len(trace.results) + len(trace.checks) + 1.5 * len(verdict.details) + 3 * len(trace.doubts)
    is_crowded = lines > _LINES_ON_FIRST_PAGE and not trace.case.find
    for title, tables in reversed(parts) if is_crowded else parts:
        yield from (Heading(title[printer.lang], 2), *tables) if tables else ()


def _task(printer: Printer, sketch: Picture | None) -> Iterator[Block]:
    own_task = printer.trace.case.sheet.task
    *paragraphs, last = [line.strip() for line in own_task.splitlines() if line.strip()] or [""]
    yield from (Paragraph((words,)) for words in paragraphs)
    if unknowns := printer.trace.case.find:
        yield from [Paragraph((last,))] if last else []
        named = (printer.named(key, row) for key, row in unknowns)
        task = printer.say(wording.FIND, listed(named, "; "))
    elif last:
        task = (last,)
    else:
        # A sheet of the user's formulas alone has no task but the one that the user gives it.
        task = () if printer.method.id == FREE_SHEET.id else printer.phrase(printer.method.task)
    if task:
        yield Paragraph(task + printer.say(wording.REFERENCES) * bool(printer.trace.sources))
    if sketch:
        yield Sketch(sketch.content, sketch.format, printer.figure_caption(printer.say(wording.SKETCH)))


def _instructions(printer: Printer) -> Iterator[Block]:
    for remark in printer.trace.remarks:
        if remark.kind == "instruction":
            yield Paragraph(printer.phrase(remark.text), "—")


def _conclusion(printer: Printer, verdict: Banner) -> Iterator[Block]:
    """The first page has the main results and the checks not made, so they are not told again.

    A sheet so short that its verdict is still in sight needs no conclusion.
    """
    trace, findings = printer.trace, findings_again(printer)
    if len(trace.steps) <= _STEPS_ON_FIRST_PAGE:
        return
    if verdict.tone != "neutral":
        headline = Styled(f"{verdict.headline}.", TONES[verdict.tone][0], bold=True)
        yield Paragraph(listed([(headline,), *findings], " "))
    else:
        yield from map(Paragraph, findings)
    if not trace.case.find and not printer.is_brief:
        closing = [key for key in printer.method.closing if key in trace.values and trace.values[key].used]
        yield from values.results(printer, [key for key in closing if key not in trace.results], captioned=True)
