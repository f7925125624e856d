"""A review in the terminal: a line for each figure, each wrong one worked through, and the conclusion."""

import re
from collections.abc import Iterator

from ..language.source import to_source
from ..language.tree import Node
from ..messages import Language, Text, excerpt
from ..messages.wording import checking
from ..present.review import LONGEST_LINE, causes_of, conclusion_lines, tally_of
from ..present.words import Words
from ..results.lines import line_of
from ..results.summary import doubts_with_values
from ..results.trace import Scalar, Trace
from ..tasks.check.findings import Finding, Review
from .compute_output import print_doubts, print_title
from .printing import output_language, print_columns, say, say_verdict


def print_review(review: Review) -> None:
    trace, lang = review.trace, output_language()
    print_title(trace)
    say("")
    headings: list[Words] = ["", checking.CLAIMED, checking.RECOMPUTED, checking.OFF_BY, checking.TRUE, ""]
    print_columns([headings, *map(_row, review.findings)])
    for finding in review.having("wrong"):
        say("", checking.IS_WRONG.filled(name=finding.claim.name, claimed=finding.claim.amount().text))
        print_columns([line] for line in explanation(finding, trace, lang))
    print_doubts(doubts_with_values(trace))
    say("", *conclusion_lines(review.conclusion, trace, lang))
    say_verdict(tally_of(review), "red" if not review.passed else "yellow" if trace.open_doubts else "green")


def _shown(finding: Finding, value: Scalar | None) -> Text:
    return checking.NO_VALUE if value is None else finding.claim.amount(value).text


def _row(finding: Finding) -> list[Words]:
    slips = ", ".join(slip.name for slip in finding.because)
    return [
        finding.claim.name,
        finding.claim.amount().text,
        _shown(finding, finding.recomputed),
        Text.figure(f"{finding.percent_off} %") if finding.percent_off else "",
        _shown(finding, finding.true),
        checking.OK_BY_THE_DATA if finding.by_another_way else checking.JUDGEMENTS[finding.verdict].filled(slips=slips),
    ]


def explanation(finding: Finding, trace: Trace, lang: Language) -> Iterator[Words]:
    if substituted := _substituted_line(finding, lang):
        yield substituted
    elif finding.recomputed is not None:
        yield _where_from(finding, trace)
    yield from causes_of(finding, trace, lang)


def _substituted_line(finding: Finding, lang: Language) -> str | None:
    """Its step, with the author's figures put in."""
    if finding.working is None:
        return None
    step = finding.working.steps[0]
    line = line_of(finding.working, step)
    if line is None or line.numbers is None:
        return None
    working = " = ".join(_arithmetic(tree, lang) for tree in (line.formula, line.numbers, line.in_one_system) if tree)
    results = " = ".join(result.plain(lang) for result in (line.result, line.converted) if result)
    return f"{step.rule.id}: {excerpt(working, LONGEST_LINE)} = {results}"


def _arithmetic(tree: Node, lang: Language) -> str:
    source = to_source(tree, units=False)
    if lang == "ru":
        return re.sub(r"(?<=\d)\.(?=\d)", ",", source.replace(", ", "; "))
    return source


def _where_from(finding: Finding, trace: Trace) -> Text:
    value = _shown(finding, finding.recomputed)
    if finding.working:
        return checking.RULE_GIVES.filled(rule=finding.working.steps[0].rule.id, value=value)
    if finding.claim.name in trace.case.typed or finding.claim.key in trace.case.given:
        return checking.CASE_GIVES.filled(value=value)
    return checking.METHOD_GIVES.filled(value=value)
