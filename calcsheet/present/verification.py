"""What `verify` has found, line by line."""

import unicodedata
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ..messages import Text, excerpt, listed
from ..messages.wording import runs
from ..messages.wording import verification as wording
from ..version import __version__

if TYPE_CHECKING:
    from ..tasks.verify.findings import ChangedFigure, Difference, Verification

_MOST_LINES = 10


def design_lines(found: "Verification") -> Iterator[Text]:
    """Say how the design stands today: its verdict, and each doubt with its answer."""
    issued, is_in_doubt = found.evidence.issued_verdict, any(doubt.answer is None for doubt in found.doubts)
    if found.verdict and issued in runs.VERDICTS and issued != found.verdict:
        yield wording.OTHER_VERDICT.filled(issued=runs.VERDICTS[issued], today=runs.VERDICTS[found.verdict])
    if found.verdict == "incomplete" and is_in_doubt:
        yield wording.IN_DOUBT
    elif found.verdict in wording.DESIGN:
        yield wording.DESIGN[found.verdict]
    for doubt in found.doubts:
        sentence = wording.OPEN_DOUBT if doubt.answer is None else wording.ANSWERED_DOUBT
        yield sentence.filled(id=doubt.id, doubt=doubt.problem.text, answer=excerpt(doubt.answer, 500))


def evidence_lines(found: "Verification") -> Iterator[Text]:
    evidence = found.evidence
    if found.version != __version__:
        yield wording.OTHER_VERSION.filled(version=found.version, today=__version__)
    if evidence.is_of_other_build:
        yield wording.OTHER_BUILD
    for compared in evidence.compared:
        if compared in wording.COMPARED:
            yield wording.COMPARED[compared].filled(count=evidence.figures_compared)
    yield from _some([remark.problem.text for remark in evidence.alterations])
    yield from _some([_difference(difference) for difference in evidence.lines])
    yield from _some([_changed(figure) for figure in evidence.changed_figures])
    yield from (remark.problem.text for remark in evidence.additions)
    if evidence.new_checks:
        yield wording.NEW_CHECKS.filled(checks=listed(evidence.new_checks))
    if evidence.changed_checks:
        yield wording.CHANGED_CHECKS.filled(checks=listed(evidence.changed_checks))
    if evidence.new_doubts:
        yield wording.NEW_DOUBTS.filled(doubts=listed(evidence.new_doubts))
    if evidence.dropped_doubts:
        yield wording.DROPPED_DOUBTS.filled(doubts=listed([excerpt(name) for name in evidence.dropped_doubts]))


def _some(lines: Sequence[Text]) -> Iterator[Text]:
    yield from lines[:_MOST_LINES]
    if len(lines) > _MOST_LINES:
        yield wording.MORE_LINES.filled(count=len(lines) - _MOST_LINES)


def _difference(difference: "Difference") -> Text:
    lines = [
        wording.AT_LINE.filled(page=difference.page, line=difference.line),
        wording.SHEET_HAS.filled(text=_legible(difference.found)),
        wording.CASE_GIVES.filled(text=_legible(difference.expected)),
    ]
    return Text.joined(lines, "\n")


def _changed(figure: "ChangedFigure") -> Text:
    sentence = wording.CHANGED_FIGURE_ON_PAGE if figure.page else wording.CHANGED_FIGURE
    return sentence.filled(page=figure.page, name=figure.name, found=figure.found, today=figure.today)


def _legible(line: str) -> Text | str:
    """With plain letters for a formula's italic ones, which few terminals show."""
    return excerpt(unicodedata.normalize("NFKC", line), 200) or wording.NOTHING
