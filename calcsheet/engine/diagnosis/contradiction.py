"""Says which given values a law cannot hold together, and how to part them."""

from collections.abc import Iterable, Iterator

import numpy as np

from ...language.source import to_source
from ...messages import Problem, listed_keys
from ...messages.wording import solving as wording
from ..operations.cells import cell
from ..operations.run import Fault, Operation
from .assessment import Assessment
from .quoting import MOST_LISTED, amount, cited, cited_term, settings, stated_behind, statements, targets_behind


def contradiction(assessment: Assessment, fault: Fault) -> Problem:
    assert fault.producer
    producer, row, method = fault.producer, fault.first_row, assessment.case.method
    keys = producer.equation.keys if producer.equation else sorted(producer.keys)
    behind = stated_behind(assessment, keys)
    targets = targets_behind(assessment, keys) or behind[-1:]
    target = producer.key if producer.key in targets or not targets else targets[0]
    name = method[target].cell(row) if target else None
    law = " = ".join(map(to_source, producer.equation.trees)) if producer.equation else producer.rule.id
    quoted = {"formula": cited(producer.rule), "law": cited_term(producer.rule, law)}
    value = cell(fault.value, row)
    if producer.key is None:
        problem = wording.DOES_NOT_HOLD(name, values=statements(assessment, keys, row), **quoted)
    elif isinstance(value, str) or np.isfinite(value):
        gives = amount(method[producer.key], value)
        problem = wording.CONTRADICTS(name, stated=statements(assessment, [producer.key], row), value=gives, **quoted)
    else:
        problem = wording.CONTRADICTS_NO_VALUE(name, stated=statements(assessment, [producer.key], row), **quoted)
    if not behind:
        return problem.with_hints(wording.CHECK_THE_FORMULA())
    return problem.with_hints(
        wording.GIVEN_BEHIND(values=statements(assessment, dict.fromkeys([*targets, *behind]), row)),
        wording.ADOPT_FIND_OR_FORGET(name),
        pick_is_not_steered(assessment.plan.needed_for(keys)),
    )


def already_settled(assessment: Assessment, target: str) -> Iterator[Problem]:
    """For each unknown that a law gives forwards, so that no target can move it."""
    for key, _ in assessment.case.find:
        maker = assessment.plan.makers.get(key)
        if maker and maker.computes and maker.computes.is_law:
            settlers = [other for other in stated_behind(assessment, [key]) if other != target]
            if settlers:
                yield wording.ALREADY_FOLLOWS(key, keys=listed_keys(settlers, most=MOST_LISTED))


def pick_is_not_steered(operations: Iterable[Operation]) -> Problem | None:
    picked = list(dict.fromkeys(key for operation in operations if operation.checks for key in operation.outputs))
    return wording.PICK_NOT_STEERED(keys=listed_keys(picked), settings=settings(picked)) if picked else None
