"""Compares the results that a sheet encloses with today's."""

import hashlib
import json
import math
from collections.abc import Mapping
from dataclasses import dataclass

from ...messages import Text, excerpt
from ...messages.wording import verification as wording
from ...results.enclosures import DIGESTS_FILE, RESULTS_FILE, cells_of
from ...results.trace import Scalar, Trace
from .findings import ChangedFigure, Evidence, PageRemark

# Far below the last digit that a sheet prints, and above what another root finder changes.
_SAME_SHARE, _SAME_NEAR_ZERO = 1e-6, 1e-12


@dataclass(frozen=True)
class StoredResults:
    values: Mapping[str, tuple[Scalar, str]]
    checks: Mapping[str, bool | None]
    verdict: str
    doubts: Mapping[str, str | None]
    """The answer to each doubt, by its id. Sheets before 0.3.0 have none."""


def stored_results(files: Mapping[str, bytes]) -> StoredResults | None:
    """None unless they are there, and match their digest."""
    try:
        if json.loads(files[DIGESTS_FILE])["results"] != hashlib.sha256(files[RESULTS_FILE]).hexdigest():
            return None
        results = json.loads(files[RESULTS_FILE])
        values = {name: (_scalar(value), str(unit)) for name, (value, unit, *_) in results["values"].items()}
        return StoredResults(values, dict(results["checks"]), str(results["verdict"]), dict(results.get("doubts", {})))
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
        return None


def build_of(files: Mapping[str, bytes]) -> object:
    """Return the fingerprint of the code that drew a sheet, or None if the sheet does not give one."""
    try:
        return json.loads(files[DIGESTS_FILE])["build"]
    except (ValueError, KeyError, TypeError, RecursionError):
        return None


def compare_results(stored: StoredResults, trace: Trace, evidence: Evidence) -> None:
    today = cells_of(trace)
    shared = [name for name in stored.values if name in today]
    evidence.compared += ("results",)
    evidence.figures_compared = len(shared)
    for name in shared:
        if not _is_same(stored.values[name][0], today[name][0]):
            evidence.changed_figures += (ChangedFigure(name, _shown(*stored.values[name]), _shown(*today[name])),)
    for outcome in trace.checks:
        if outcome.check.id not in stored.checks:
            evidence.new_checks += (outcome.check.id,)
        elif stored.checks[outcome.check.id] != outcome.passed:
            evidence.changed_checks += (outcome.check.id,)
    evidence.issued_verdict = stored.verdict
    raised = [doubt.id for doubt in trace.doubts]
    evidence.new_doubts = tuple(name for name in raised if name not in stored.doubts)
    evidence.dropped_doubts = tuple(name for name in stored.doubts if name not in raised)
    for name, answer in stored.doubts.items():
        if answer != trace.case.answers.get(name):
            evidence.alterations += (PageRemark(None, wording.ANSWER_ALTERED(id=excerpt(name))),)


def _scalar(value: str | float) -> Scalar:
    return value if isinstance(value, str) else float(value)


def _is_same(stored: Scalar, today: Scalar) -> bool:
    if isinstance(stored, str) or isinstance(today, str):
        return stored == today
    return math.isclose(stored, today, rel_tol=_SAME_SHARE, abs_tol=_SAME_NEAR_ZERO)


def _shown(value: Scalar, unit: str) -> Text:
    figure = excerpt(value) if isinstance(value, str) else Text.figure(f"{value:.7g}")
    return Text.joined([figure, excerpt(unit)])
