"""What a review finds. It is all that the terminal, the JSON and the sheet are made from."""

import math
from dataclasses import dataclass
from typing import Literal

from ...messages import Language, Problem, Text
from ...model import Check
from ...results.summary import JSON_FORMAT, Json, doubts_with_values, plain, with_values
from ...results.trace import Scalar, Trace, Verdict, verdict_of
from .claims import Claim

FigureVerdict = Literal["ok", "carried", "wrong"]


@dataclass(frozen=True, eq=False)
class Finding:
    """`recomputed` comes from the claimed figures that feed the step, and `true` from the data alone."""

    claim: Claim
    verdict: FigureVerdict
    recomputed: Scalar | None
    true: Scalar | None
    because: tuple[Claim, ...] = ()
    """The wrong figures above it."""
    cause: Text | None = None
    working: Trace | None = None
    """For a wrong figure: its step alone, with the author's figures put in."""
    is_choice: bool = False
    """Whether its step only recommends a value, which the author was free not to take."""
    by_another_way: bool = False
    """Whether it is the true value, though the claimed figures above it do not give it."""

    @property
    def percent_off(self) -> str | None:
        """How far the claimed figure is from the recomputed one, as it prints: `+16.2`."""
        if not isinstance(self.recomputed, float) or not self.recomputed:
            return None
        percent = round(100 * (self.claim.figure - self.recomputed) / abs(self.recomputed), 1)
        if not math.isfinite(percent):
            return None
        if not percent:
            return "0.0"
        return f"{percent:+.1f}" if abs(percent) < 1e6 else f"{percent:+.1e}"


@dataclass(frozen=True)
class Standing:
    """The binding checks that fail under some set of figures, and the other reasons why the design does."""

    failed: tuple[Check, ...] = ()
    failures: tuple[Text, ...] = ()
    made: int = 0
    not_made: int = 0
    """The counts of binding checks."""
    open_doubts: int = 0
    """The count of the case's open doubts. They hold against the design whichever figures are taken."""

    @property
    def passed(self) -> bool:
        return not (self.failed or self.failures)

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.passed, made=self.made, not_made=self.not_made, open_doubts=self.open_doubts)

    @property
    def outcome(self) -> Verdict | Literal["in doubt"]:
        """The verdict, with an open doubt told apart from a check that was not made."""
        return "in doubt" if self.verdict == "incomplete" and self.open_doubts else self.verdict


@dataclass(frozen=True)
class Conclusion:
    """The calculation's own verdict: with the author's figures, and corrected."""

    claimed: Standing
    corrected: Standing
    resized: tuple[str, ...] = ()
    """The counts and catalogue sizes that the corrections change."""
    with_claimed_sizes: Standing | None = None
    """With right arithmetic, but the author's counts and sizes."""

    @property
    def survives(self) -> bool:
        """A design that passes only with other sizes than the author's has not survived."""
        kept = self.with_claimed_sizes is None or self.with_claimed_sizes.passed or not self.claimed.passed
        return self.claimed.passed == self.corrected.passed and kept


@dataclass(frozen=True, eq=False)
class Review:
    """`trace` is the right calculation. There is no `conclusion` where it makes no binding check."""

    trace: Trace
    tolerance: float
    findings: tuple[Finding, ...]
    conclusion: Conclusion | None
    warnings: tuple[Problem, ...] = ()

    def having(self, verdict: FigureVerdict) -> list[Finding]:
        return [finding for finding in self.findings if finding.verdict == verdict]

    @property
    def passed(self) -> bool:
        """No figure is wrong, and the design does not owe its pass to the rounding of the claimed figures."""
        conclusion = self.conclusion
        by_rounding = conclusion is not None and conclusion.claimed.passed and not conclusion.corrected.passed
        return not (self.having("wrong") or by_rounding)

    @property
    def plain_warnings(self) -> list[Problem]:
        """With the values that they quote put in."""
        return with_values(self.trace, self.warnings)

    @property
    def other_warnings(self) -> list[Problem]:
        """The warnings that are not among the case's doubts, with their values left as markup."""
        doubts = {warning for warning in self.trace.warnings if warning.is_doubt}
        return [warning for warning in self.warnings if warning not in doubts]

    def to_data(self, lang: Language = "en") -> Json:
        return {
            "format": JSON_FORMAT,
            "method": self.trace.case.data.get("method") and self.trace.method.id,
            "passed": self.passed,
            "claims": {finding.claim.name: self._finding_data(finding, lang) for finding in self.findings},
            "conclusion": self.conclusion and _conclusion_data(self.conclusion),
            "notes": [warning.said(lang) for warning in self.plain_warnings],
            "warnings": [warning.to_data(lang) for warning in self.plain_warnings],
            "doubts": [doubt.to_data(lang) for doubt in doubts_with_values(self.trace)],
        }

    def _finding_data(self, finding: Finding, lang: Language) -> Json:
        claim = finding.claim
        return {
            "claimed": claim.scalar(claim.figure),
            "recomputed": finding.recomputed,
            "value": finding.true,
            "unit": claim.quantity.unit.text,
            "verdict": finding.verdict,
            "because": [slip.name for slip in finding.because],
            "cause": finding.cause and plain(self.trace, finding.cause, lang),
        }


def _conclusion_data(conclusion: Conclusion) -> Json:
    def data(standing: Standing | None) -> Json | None:
        if standing is None:
            return None
        failed = [check.id for check in standing.failed]
        return {"passed": standing.passed, "failed": failed, "verdict": standing.verdict}

    return {
        "survives": conclusion.survives,
        "claimed": data(conclusion.claimed),
        "corrected": data(conclusion.corrected),
        "resized": list(conclusion.resized),
        "with_claimed_sizes": data(conclusion.with_claimed_sizes),
    }
