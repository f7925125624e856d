"""The options that `design` has found, as a table."""

from collections.abc import Sequence

from ..messages import Language, Text
from ..messages.wording import designing
from ..messages.wording.runs import VERDICTS
from ..results.summary import check_title
from ..tasks.design import Report
from ..tasks.design.report import printed
from ..tasks.design.search import Option
from .words import Words


def options_table(
    report: Report, options: Sequence[Option], lang: Language, *, with_doubts: bool = True
) -> list[list[Words]]:
    search, keys = report.search, report.shown_keys
    titles = _titles(report)
    with_verdicts = any(option.verdict != "passed" for option in options)
    headings: list[Words] = []
    for key in keys:
        headings.append(Text.joined([key, search.case.method[key].unit.label(lang)], ", "))
    headings += [designing.MARGIN, designing.TIGHTEST]
    if with_verdicts:
        headings.append(designing.VERDICT)
    with_doubts = with_doubts and any(option.open_doubts for option in options)
    if with_doubts:
        headings.append(designing.DOUBTS)
    headings.append(designing.ADVICE_MISSED if any(option.advice for option in options) else "")

    rows = [headings]
    for option in options:
        row: list[Words] = [printed(search.value(key, option.place)) for key in keys]
        if tightest := search.tightest(option):
            name, margin = tightest
            row += [f"{margin:.0%}", titles.get(name, name)]
        else:
            row += ["", ""]
        if with_verdicts:
            row.append(VERDICTS[option.verdict])
        if with_doubts:
            row.append(", ".join(option.open_doubts))
        row.append(Text.joined((titles.get(name, name) for name in option.advice), ", "))
        rows.append(row)
    return rows


def _titles(report: Report) -> dict[str, Text]:
    """A check's id is an English word, which is short, but explains it only in English."""
    sample = report.sample
    return {each.check.id: Text(check_title(sample, each, "ru"), each.check.id) for each in sample.checks}
