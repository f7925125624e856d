"""What the operations that work a definition forwards share: their steps, and holding a value to a law."""

import math
from collections.abc import Iterator

import numpy as np
from msgspec import structs

from ...language.arrays import Array, anywhere, is_absent, is_word, single
from ...language.evaluate import compile_tree
from ...language.tree import Node
from ...messages import CalcsheetError
from ...messages.wording import declarations
from ...model.items import Section
from ...model.rules.base import Producer
from ...results.trace import Scalar, Step
from .base import ByDefinition
from .cells import cell, rows_of, scalar
from .records import AGREEMENT, ROOT_TOLERANCE, Record
from .run import Fault, Run


def step_of(producer: Producer, section: Section, value: Scalar | None, row: int | None) -> Step:
    return Step(
        producer.rule.form,
        producer.key,
        producer.rule,
        section,
        value,
        row,
        producer.shown_inputs,
        producer.equation,
        producer.equation.right if producer.equation else None,
        producer.condition if producer.rule.when else None,
    )


def forward_steps(operation: ByDefinition, run: Run, section: Section) -> Iterator[Step]:
    """A step for each row in which a branch gives a value, or fails the design."""
    record, faults = run.records[operation], run.faults_of(operation)
    for row in rows_of(record.value):
        taken = int(cell(record.taken, row))
        if taken < 0:
            continue
        producer = operation.definition.branches[taken]
        step = step_of(producer, section, scalar(record.value, row), row)
        fault = next((fault for fault in faults if cell(fault.mask, row)), None) if faults else None
        if fault and fault.fails_design:
            yield structs.replace(step, kind="failed", value=_finite(fault.value, row), failure=producer.rule.fails)
        elif fault is None and step.value is not None:
            yield structs.replace(step, arithmetic=_arithmetic(producer, step, run)) if producer.arithmetic else step


def beside_typed_values(steps: Iterator[Step], run: Run) -> Iterator[Step]:
    """An adopted cell stands beside its step. A given one is verified by a law, and replaces any other rule."""
    for step in steps:
        key = str(step.key)
        given = scalar(run.given[key], step.row) if key in run.given else None
        adopted = scalar(run.adopted[key], step.row) if key in run.adopted else None
        if step.kind == "failed":
            yield step
        elif given is None and adopted is None and _was_found(step, run):
            continue
        elif given is None:
            yield step if adopted is None else structs.replace(step, adopted=adopted)
        elif step.rule.role == "law":
            yield structs.replace(step, kind="verified")


def _was_found(step: Step, run: Run) -> bool:
    """Whether its cell holds a root, which stands in the place of what the rule gives."""
    return step.row is not None and scalar(run[str(step.key)], step.row) not in (None, step.value)


def _arithmetic(producer: Producer, step: Step, run: Run) -> Node | None:
    cells = {key: cell(run[key], step.row) for key in step.inputs}
    numbers = {key: float(value) for key, value in cells.items() if not (is_word(value) or np.ndim(value))}
    arithmetic = producer.arithmetic_for(numbers)
    if arithmetic and isinstance(step.value, float):
        # A line that does not give its result must never reach a sheet.
        gives = float(compile_tree(arithmetic, frozenset())({key: single(value) for key, value in numbers.items()}))
        if not math.isclose(gives, step.value, rel_tol=1e-6, abs_tol=1e-12):
            raise CalcsheetError(
                declarations.ARITHMETIC_DIFFERS(
                    step.key, rule=producer.rule.id, gives=f"{gives:g}", value=f"{step.value:g}"
                )
            )
    return arithmetic


def _finite(value: Array, row: int | None) -> Scalar | None:
    found = scalar(value, row)
    return None if isinstance(found, float) and not math.isfinite(found) else found


def hold_to_law(operation: ByDefinition, run: Run, stated: Array, computed: Record) -> None:
    """Records a contradiction where a stated value differs from what a law gives."""
    differs = _differs(stated, computed.value, operation.definition.branches[0], run)
    if not anywhere(differs):
        return
    for index, branch in enumerate(operation.definition.branches):
        mask = differs & (computed.taken == index)
        if branch.rule.role == "law" and anywhere(mask):
            run.faults.append(Fault(operation, "contradiction", mask, branch, computed.value))


def _differs(stated: Array, computed: Array, producer: Producer, run: Run) -> Array:
    if is_word(computed):
        return np.asarray((stated != computed) & ~is_absent(stated) & ~is_absent(computed))
    gap = abs(stated - computed)
    differs: Array = gap > AGREEMENT * np.maximum(abs(stated), abs(computed))
    if producer.equation and anywhere(differs):
        # A root of x - y = 0 leaves a difference that is nothing beside the terms.
        size = producer.equation.size(run.values) / producer.equation.factors[str(producer.key)]
        differs = differs & ~(gap < ROOT_TOLERANCE * size)
    return differs
