"""What `verify` found."""

from dataclasses import asdict, dataclass
from typing import Literal

from ...messages import Language, Problem, Text
from ...results.doubts import RaisedDoubt
from ...results.trace import Verdict

Finding = Literal[
    "identical",  # Byte for byte what its case gives.
    "unaltered",
    "outdated",  # Its pages match their digests, and this version gives other figures.
    "undecided",  # This version gives other figures, and there are no digests to tell why.
    "altered",
]
Compared = Literal["bytes", "pages", "digests", "text", "results", "ink", "figures"]


@dataclass(frozen=True)
class Difference:
    """Pages and lines count from 1. A line that one side lacks is empty there."""

    page: int
    line: int
    found: str
    expected: str


@dataclass(frozen=True)
class PageRemark:
    """An enclosure is on no page."""

    page: int | None
    problem: Problem

    def to_data(self, lang: Language) -> dict[str, object]:
        return {"page": self.page, **self.problem.to_data(lang)}


@dataclass(frozen=True)
class ChangedFigure:
    """A value for which this version gives another, with no sign that the sheet was edited."""

    name: str
    found: Text
    today: Text
    page: int | None = None
    is_decisive: bool = True
    """False for one read off a later page of a 0.1.0 sheet, whose steps need not be today's."""

    def to_data(self, lang: Language) -> dict[str, object]:
        return {"key": self.name, "page": self.page, "found": self.found[lang], "expected": self.today[lang]}


@dataclass
class Evidence:
    """Filled in by each comparison that is made."""

    compared: tuple[Compared, ...] = ()
    alterations: tuple[PageRemark, ...] = ()
    additions: tuple[PageRemark, ...] = ()
    lines: tuple[Difference, ...] = ()
    figures_compared: int = 0
    changed_figures: tuple[ChangedFigure, ...] = ()
    new_checks: tuple[str, ...] = ()
    changed_checks: tuple[str, ...] = ()
    new_doubts: tuple[str, ...] = ()
    dropped_doubts: tuple[str, ...] = ()
    issued_verdict: str | None = None
    """What the sheet itself says, where its pages could not be made anew."""
    is_of_other_build: bool = False
    """It names this version, but other code drew it."""


@dataclass(frozen=True)
class Verification:
    version: str
    imprint: str
    pages: int
    annotated: tuple[int, ...]
    verdict: Verdict | None
    """Today's. None if this version refuses the case of an altered sheet."""
    evidence: Evidence
    doubts: tuple[RaisedDoubt, ...] = ()
    """Today's, with the answers that the sheet's case gives."""

    @property
    def finding(self) -> Finding:
        if self.evidence.alterations:
            return "altered"
        if any(figure.is_decisive for figure in self.evidence.changed_figures):
            return "outdated" if "digests" in self.evidence.compared else "undecided"
        return "identical" if self.identical else "unaltered"

    @property
    def identical(self) -> bool:
        return "bytes" in self.evidence.compared

    @property
    def agrees(self) -> bool:
        return self.finding in ("identical", "unaltered")

    @property
    def design_passed(self) -> bool:
        return self.verdict not in (None, "failed")

    def differences(self, lang: Language = "en") -> list[Difference]:
        """Never empty unless the sheet `agrees`: what lies in no line of text is told at the head of its page."""
        differences = list(self.evidence.lines)
        pages_with_lines = {line.page for line in differences}
        for alteration in self.evidence.alterations:
            if alteration.page not in pages_with_lines:
                differences.append(Difference(alteration.page or 1, 1, alteration.problem.said(lang), ""))
        for figure in self.evidence.changed_figures:
            if figure.is_decisive:
                found, today = (f"{figure.name} = {side[lang]}" for side in (figure.found, figure.today))
                differences.append(Difference(figure.page or 1, 1, found, today))
        return sorted(differences, key=lambda difference: difference.page)

    def to_data(self, lang: Language) -> dict[str, object]:
        evidence = self.evidence
        return {
            "agrees": self.agrees,
            "version": self.version,
            "imprint": self.imprint,
            "pages": self.pages,
            "identical": self.identical,
            "differences": [asdict(difference) for difference in self.differences(lang)],
            "annotated": self.annotated,
            "design_passed": self.design_passed,
            "verdict": self.verdict,
            "finding": self.finding,
            "compared": evidence.compared,
            "alterations": [remark.to_data(lang) for remark in evidence.alterations],
            "additions": [remark.to_data(lang) for remark in evidence.additions],
            "figures_compared": evidence.figures_compared,
            "changed_figures": [figure.to_data(lang) for figure in evidence.changed_figures],
            "new_checks": evidence.new_checks,
            "changed_checks": evidence.changed_checks,
            "unaltered": self.finding in ("identical", "unaltered", "outdated"),
            "issued_verdict": evidence.issued_verdict,
            "doubts": [doubt.to_data(lang) for doubt in self.doubts],
            "new_doubts": evidence.new_doubts,
            "dropped_doubts": evidence.dropped_doubts,
        }
