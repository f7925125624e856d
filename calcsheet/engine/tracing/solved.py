"""The trace of a backward solve: the derivation of the unknowns, and then the whole case with their values."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from msgspec import structs

from ...messages.wording import runs as wording
from ...model.items import Section
from ...results.trace import Remark, Step, Trace, Value
from ..diagnosis.quoting import symbols_of
from ..solving.nearest import nearest_choice
from ..solving.proof import Solution
from .order import PlacedStep
from .recording import Recording
from .remarks import unused_inputs, unusual_values, with_idle_answers_told

_DERIVATION = Section(wording.DERIVATION, ())
_BEFORE_THE_METHOD = -1


@np.errstate(all="ignore")
def solved_trace(solution: Solution) -> Trace:
    case = solution.derivation.case
    whole = Recording(solution.proof)
    if solution.found:
        derivation = Recording(solution.derivation)
        placed = _one_after_the_other(derivation.placed, whole.placed)
        values = _merged(derivation.values, whole.values)
        usages = [derivation.usage, whole.usage]
    else:
        placed, values, usages = whole.placed, whole.values, [whole.usage]
    trace = whole.trace(placed, values)
    nearest = nearest_choice(solution)
    remarks = [*_remarks(solution), *([Remark(nearest.text, "solution")] if nearest else [])]
    warnings = [*trace.warnings, *solution.derivation.warnings, *unused_inputs(case, *usages)]
    warnings += unusual_values(values, [unknown.key for unknown in solution.found])
    solved = structs.replace(
        trace,
        case=case,
        results=tuple(key for key in solution.derivation.plan.goals if key in values),
        remarks=(*trace.remarks, *remarks),
        warnings=tuple(dict.fromkeys(warnings)),
        nearest=nearest.choice if nearest else None,
        targets=(*(case.method[key].cell(row) for key, row in solution.targets), *solution.demands, *solution.limits),
    )
    return with_idle_answers_told(solved)


def _one_after_the_other(derivation: Sequence[PlacedStep], whole: Sequence[PlacedStep]) -> list[PlacedStep]:
    """No step stands twice. A formula that comes to a value of the derivation's is its proof."""
    placed = [PlacedStep(_BEFORE_THE_METHOD, structs.replace(step, section=_DERIVATION)) for _, step in derivation]
    shown = {(step.rule, step.key, step.row) for _, step in derivation if step.kind not in ("root", "rearranged")}
    settled = {
        (key, step.row) for _, step in derivation if step.kind == "rearranged" for key in (step.key, *step.inputs)
    }
    for order, step in whole:
        if (step.rule, step.key, step.row) in shown:
            continue
        is_proof = _is_plain_formula(step) and (step.key, step.row) in settled
        placed.append(PlacedStep(order, structs.replace(step, kind="proof") if is_proof else step))
    return placed


def _is_plain_formula(step: Step) -> bool:
    return step.kind == "formula" and step.equation is not None and step.adopted is None


def _merged(derived: dict[str, Value], whole: dict[str, Value]) -> dict[str, Value]:
    """The derivation tells where a value came from: the unknown is computed, and the target given."""
    values = {**derived, **whole}
    for key, value in derived.items():
        if key in whole:
            shown = value if isinstance(value.magnitude, float) else whole[key]
            values[key] = structs.replace(shown, origin=value.origin, used=value.used or whole[key].used)
    return values


def _remarks(solution: Solution) -> Iterator[Remark]:
    case = solution.derivation.case
    for target, limit in solution.limits.items():
        text = wording.TARGET_AS_LIMIT.filled(target=f"${target}$", limit=f"${limit}$", value=f"{{{limit}}}")
        yield Remark(replace(text, literal=False), "solution")
    if solution.demands:
        text = wording.TARGET_ADOPTED.filled(symbols=symbols_of(case.method, solution.demands))
        yield Remark(replace(text, literal=False), "solution")
    if solution.freed:
        text = wording.CHOICE_FREED.filled(symbols=symbols_of(case.method, solution.freed))
        yield Remark(replace(text, literal=False), "solution")
