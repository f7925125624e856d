"""What `sweep` prints."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

import numpy as np

from ..messages import Problem, Text, excerpt
from ..messages.wording import sweeps as wording
from ..present.many_cases import tally
from ..tasks.many.case_summary import CaseSummary
from ..tasks.many.result_json import json_lines
from ..tasks.many.result_table import ResultTable
from ..tasks.sweep.axes import SweepAxis
from ..tasks.sweep.sweep import Sweep
from .many_printing import MOST_LINES, print_json_lines, print_results, warn_of_first
from .printing import print_columns, say, say_written

_LONGEST_REASON = 200


def print_sweep(sweep: Sweep, table: ResultTable, written: Sequence[Path], as_json: bool) -> None:
    warnings = sweep.warnings()
    warn_of_first(warnings)
    if as_json:

        def warnings_at(place: int) -> list[Problem]:
            return [sweep.located_warnings[warning] for warning in sweep.answers.summary_at(place).warnings]

        print_json_lines(json_lines(table, "points", warnings, warnings_at))
        return
    if not written:
        print_results(table.leading, table)
    say(tally(sweep.answers, wording.POINTS, wording.WITH_NO_ANSWER))
    if len(sweep.axes) == 1:
        stretches = list(islice(_stretches(sweep), MOST_LINES + 1))
        if len(stretches) > MOST_LINES:
            stretches[-1] = (Text.typed("…"), Text.typed(""))
        print_columns(stretches)
    say_written(written)


def _stretches(sweep: Sweep) -> Iterator[tuple[Text, Text]]:
    """The range, parted where the verdict changes."""
    answers = sweep.answers
    verdicts = [_verdict(sweep, summary) for summary in answers.summaries]
    kinds = np.array([verdicts.index(verdict) for verdict in verdicts], dtype=np.int32)[answers.summary_numbers]
    starts = [0, *(np.flatnonzero(kinds[1:] != kinds[:-1]) + 1).tolist()]
    for first, end in zip(starts, [*starts[1:], answers.count], strict=True):
        verdict = Text.joined([verdicts[kinds[first]], _reason(sweep, first)], ": ")
        yield _extent(sweep.axes[0], first, end - 1), verdict


def _verdict(sweep: Sweep, summary: CaseSummary) -> Text:
    if summary.verdict is None:
        return wording.NO_ANSWER
    template = wording.STRETCH_VERDICTS[summary.verdict]
    gaps = {wording.STRETCH_NOT_MADE: summary.not_made, wording.STRETCH_DOUBTS: summary.open_doubts}
    why = Text.joined((label.filled(names="; ".join(names)) for label, names in gaps.items() if names), "; ")
    verdict = template.filled(failed=Text.joined(summary.failed, "; "), why=why)
    if summary.verdict == "failed":
        return verdict
    return Text.joined([verdict, sweep.gap_reason(summary)], "; ")


def _reason(sweep: Sweep, place: int) -> Text | None:
    """Why a point has no answer. One that others cite need not cite itself."""
    error = sweep.answers.summary_at(place).error
    if error is None:
        return None
    citation = wording.AS_AT.filled(point=sweep.label(place))
    russian = excerpt(error.ru.removeprefix(f"{citation.ru}: "), _LONGEST_REASON)
    english = excerpt(error.en.removeprefix(f"{citation.en}: "), _LONGEST_REASON)
    return Text(russian, english, literal=True)


def _extent(axis: SweepAxis, first: int, last: int) -> Text:
    start, end = Text.of(axis.values[first]), Text.of(axis.values[last])
    if start == end:
        return Text.joined([axis.name, "=", start, axis.unit.worded])
    return Text.joined([wording.STRETCH.filled(key=axis.name, first=start, last=end), axis.unit.worded])
