"""Reviews a case: works it rightly, replays it with the claimed figures, and gathers the findings."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np
from msgspec import structs

from ...case import Case, CaseSource, load_case
from ...case.keys import quantity_named
from ...case.shape import Unknown
from ...case.storage.places import CaseFile
from ...engine.diagnosis.assess import assess
from ...engine.diagnosis.assessment import Assessment
from ...engine.diagnosis.causes import causes_of
from ...engine.operations.cells import scalar
from ...engine.operations.compute import Compute
from ...engine.operations.forwards import forward_steps
from ...engine.tracing import trace_of
from ...messages import CalcsheetError, Collector, Text, excerpt
from ...messages.wording import checking
from ...model.quantity import is_index
from ...results.trace import Trace, Value
from .blame import Blame, blame
from .claims import Claim
from .findings import Finding, Review
from .reading import claimed_in, read_claims
from .replay import Replay
from .slips import likely_cause
from .spread import Spread
from .survival import conclusion_of

TOLERANCE = 0.5
"""In per cent."""


def review(
    source: CaseSource, overrides: Mapping[str, object] | None = None, tolerance: float | str = TOLERANCE
) -> Review:
    faults = Collector()
    with faults.collecting():
        share = _share(tolerance)
    with faults.collecting(), CaseFile(source).pointed_at(overrides):
        truth = _assessed(load_case(source, overrides))
        claims = read_claims(truth)
    faults.raise_if_any()

    trace = trace_of(truth.case)
    replay = Replay(truth, claims)
    with np.errstate(all="ignore"):
        judged = blame(replay, share)
        findings = tuple(_finding(judged, index, trace) for index in range(len(claims)))
    warnings = (*trace.warnings, *(warning for claim in claims for warning in claim.warnings))
    return Review(trace, share, findings, conclusion_of(replay, judged.box, trace), warnings)


def _share(tolerance: float | str) -> float:
    match = re.fullmatch(r"\s*([0-9]{1,2}(?:[.,][0-9]+)?|[.,][0-9]+|[0-9]*\.?[0-9]+e-[0-9]+)\s*%?\s*", str(tolerance))
    if match is None:
        raise CalcsheetError(checking.BAD_TOLERANCE(typed=excerpt(tolerance)))
    return float(match[1].replace(",", ".")) / 100


def _assessed(case: Case) -> Assessment:
    """The whole calculation; or, where the case lacks data for that, the steps that the claims need."""
    in_part = structs.replace(case, find=tuple(map(Unknown, _sought_keys(case))))
    try:
        return assess(case)
    except CalcsheetError:
        if not (in_part.find and _is_less_than_a_whole_case(case) and _reaches_its_unknowns(in_part)):
            raise
    return assess(in_part)


def _sought_keys(case: Case) -> list[str]:
    """The claimed keys that the case does not state."""
    keys = []
    for name in claimed_in(case):
        # An unknown key is reported later, with the other faults of the claims.
        with suppress(CalcsheetError):
            keys.append(quantity_named(case.method, name).key)
    return [key for key in dict.fromkeys(keys) if key not in case.given and key not in case.adopted]


def _is_less_than_a_whole_case(case: Case) -> bool:
    """It lacks data; or it gives a result, such as a frequency, that no catalogue's choice would hit."""
    attempt = Assessment.of(case)
    needed = list(attempt.plan.goals)
    for bound in attempt.plan.checks:
        if not bound.is_optional(attempt.plan.settled):
            needed += bound.needs
    contradicted = [key for each in attempt.run.faults if each.kind == "contradiction" for key in each.operation.inputs]
    follows_a_pick = any(operation.is_pick for operation in attempt.plan.needed_for(contradicted))
    return follows_a_pick or bool(causes_of(needed, attempt.plan, attempt.run).missing)


def _reaches_its_unknowns(case: Case) -> bool:
    attempt = Assessment.of(case)
    return not any(attempt.lacks(unknown.key) for unknown in case.find)


def _finding(judged: Blame, index: int, trace: Trace) -> Finding:
    claims, spread, verdict = judged.replay.claims, judged.taken[index], judged.verdict(index)
    claim = claims[index]
    finding = Finding(claim, verdict, claim.scalar(spread.centre), claim.scalar(judged.true[index]))
    if verdict == "ok":
        return replace(finding, by_another_way=index in judged.by_another_way)
    finding = replace(finding, because=tuple(claims[other] for other in judged.slips_above(index)))
    if verdict == "carried":
        return finding
    step = spread.route.operation
    is_recommended = step is not None and step.computes is not None and not step.computes.is_law
    return replace(
        finding,
        cause=_cause(judged, index),
        working=_working(judged, spread, claim, trace),
        is_choice=is_recommended or (step is not None and step.is_pick),
    )


def _cause(judged: Blame, index: int) -> Text | None:
    spread = judged.taken[index]
    if not math.isnan(spread.centre):
        return likely_cause(judged.replay, spread)
    for fault in spread.run.faults:
        if fault.operation is spread.route.operation and fault.producer:
            return fault.producer.rule.fails or checking.STEP_GIVES_NOTHING
    return checking.STEP_GIVES_NOTHING


def _working(judged: Blame, spread: Spread, claim: Claim, trace: Trace) -> Trace | None:
    """The claim's step alone, with the author's figures put in."""
    operation, run = spread.route.operation, spread.run
    if operation is None or operation.is_pick or operation.residuals or math.isnan(spread.centre):
        return None
    worked = operation.steps(run, operation.section)
    if isinstance(operation, Compute) and claim.row is not None:
        # Its own steps would leave out the cell that the author's figure has replaced.
        worked = forward_steps(operation, run, operation.section)
    steps = tuple(step for step in worked if step.row == claim.row)
    if not steps or claim.name in trace.case.typed:
        return None

    quoted = {other.key for other in judged.replay.claims} - {claim.key}
    values = {}
    for key in (*operation.inputs, claim.key):
        if key not in run.values or is_index(key):
            continue
        cells = [scalar(cell) for cell in np.atleast_1d(run[key])]
        if key == claim.key:
            cells[claim.row or 0] = steps[0].value
        magnitude = tuple(cells) if run.method[key].collection else cells[0]
        origin = trace.values[key].origin if key in trace.values else "computed"
        if magnitude is not None:
            values[key] = Value(run.method[key], magnitude, "given" if key in quoted else origin)
    return structs.replace(trace, values=values, steps=steps, checks=(), remarks=())
