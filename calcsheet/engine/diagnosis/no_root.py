"""Says why no value of an unknown reaches the target, or why any would."""

import numpy as np
from msgspec import structs

from ...language.source import to_source
from ...language.tree import Div, Mul, Node, keys_in, walk
from ...messages import Problem, Text, listed_keys
from ...messages.wording import solving as wording
from ...model.rules.base import Producer
from ...model.scope import Equation
from ..operations.cells import cell
from ..operations.records import Roots
from ..operations.run import Fault, Operation, Run
from ..operations.solve import target_row
from ..planning.planner import plan_for
from ..running.execute import execute
from .assessment import Assessment
from .contradiction import pick_is_not_steered
from .quoting import MOST_LISTED, amount, cited, cited_term, stated_behind, statements, targets_behind
from .sufficiency import sufficient_sets
from .unreachable import also_give


def no_root(assessment: Assessment, fault: Fault) -> Problem:
    case, operation = assessment.case, fault.operation
    names = [case.method[key].cell(row) for key, row in case.find or operation.unknowns]
    if _aims_at_plain_data(assessment, operation):
        return wording.TOO_LITTLE(names[0], keys=listed_keys(names)).with_hints(wording.GIVE_A_TARGET())
    if not case.find and all(law.rule.independent and law.key not in case.given for law in operation.residuals):
        laws = listed_keys(law.rule.id for law in operation.residuals)
        reads_a_table = any(branch.equation and branch.equation.table_readings for branch in _on_the_way(operation))
        problem = wording.NO_COMMON_ROOT(names[0], unknowns=listed_keys(names), formulas=laws)
        return _undefined_whatever_the_guess(assessment, operation) or problem.with_hints(
            wording.CHECK_THE_TABLES_REACH() if reads_a_table else None, _root_out_of_range(assessment, fault)
        )
    picks_anew = any(each.checks for each in operation.inner)
    message = wording.NO_ROOT_WITH_PICK if picks_anew else wording.NO_ROOT
    return message(names[0], unknowns=listed_keys(names), target=_target(assessment, fault)).with_hints(
        _root_out_of_range(assessment, fault),
        _reach(assessment) or wording.CHANGE_THE_TARGET(),
        pick_is_not_steered([*assessment.plan.needed_for(operation.inputs), *operation.inner]),
    )


def _on_the_way(operation: Operation) -> list[Producer]:
    return [branch for each in (operation, *operation.inner) for law in each.definitions for branch in law.branches]


def _undefined_whatever_the_guess(assessment: Assessment, operation: Operation) -> Problem | None:
    """Name a divisor that is zero by the data alone, as a Reynolds number is where nothing flows."""
    guessed = {key for each in (operation, *operation.inner) for key in each.outputs}
    for producer in _on_the_way(operation):
        for divisor in _zero_divisors(producer.equation, assessment.run) if producer.equation else ():
            if guessed.isdisjoint(keys_in(divisor)):
                data = stated_behind(assessment, keys_in(divisor))
                zeros = [key for key in data if np.all(assessment.run[key] == 0)]
                quoted = {"formula": cited(producer.rule), "term": cited_term(producer.rule, to_source(divisor))}
                check = wording.CHECK_THESE(keys=listed_keys(zeros or data, most=MOST_LISTED))
                return wording.DIVISION_BY_ZERO(operation.outputs[0], **quoted).with_hints(check)
    return None


def _zero_divisors(equation: Equation, run: Run) -> list[Node]:
    divisors = [node.bottom for tree in equation.trees for node in walk(tree) if isinstance(node, Div)]
    factors = [part for each in divisors for part in (each.factors if isinstance(each, Mul) else [each])]
    return [factor for factor in factors if np.any(equation.compile(factor)(run.values) == 0)]


def any_root(assessment: Assessment, fault: Fault) -> Problem:
    plan, operation = assessment.plan, fault.operation
    names = [assessment.case.method[key].cell(row) for key, row in operation.unknowns]
    later = plan.operations[plan.operations.index(operation) :]
    before = structs.replace(plan, known=plan.known.difference(*(each.outputs for each in later)))
    options = [listed_keys(found) for found in sufficient_sets(before, operation.outputs)]
    problem = wording.ANY_ROOT(names[0], unknowns=listed_keys(names), target=_target(assessment, fault))
    return problem.with_hints(also_give(options) if options else wording.GIVE_ONE_MORE())


def _aims_at_plain_data(assessment: Assessment, operation: Operation) -> bool:
    """A cell that is typed in place of a recommendation says nothing about another row."""
    rows = {unknown.row for unknown in operation.unknowns}
    return any(
        target_row(assessment.case.given, residual, operation.unknowns) not in rows
        for residual in operation.residuals
        if residual.collection and not residual.is_law
    )


def _target(assessment: Assessment, fault: Fault) -> Text:
    operation = fault.operation
    for residual in reversed(operation.residuals):
        if residual.collection and residual.key:
            return statements(
                assessment, [residual.key], target_row(assessment.case.given, residual, assessment.case.find)
            )
    keys = targets_behind(assessment, operation.inputs) or sorted(operation.inputs)
    return statements(assessment, keys, fault.first_row)


def _root_out_of_range(assessment: Assessment, fault: Fault) -> Problem | None:
    key = fault.operation.outputs[0]
    quantity, value = assessment.case.method[key], cell(fault.value, fault.first_row)
    if fault.producer is None or quantity.options or not np.isfinite(value) or quantity.range.holds(value):
        return None
    allowed = quantity.range.describe(quantity.unit)
    return wording.ROOT_OUT_OF_RANGE(
        key, formula=cited(fault.producer.rule), value=amount(quantity, value), allowed=allowed
    )


def _reach(assessment: Assessment) -> Problem | None:
    """What the target can be, seen by scanning the unknown forwards."""
    case, runs = assessment.case, [assessment.run]
    if case.find:
        scanning = plan_for(structs.replace(case.shape, rearranging=False))
        runs.insert(0, execute(scanning, case.given, case.adopted, case.former))
    for run in runs:
        for operation, record in run.records.items():
            if record.roots.reach and operation.residuals[0].key:
                return _reach_of(operation, record.roots, run)
    return None


def _reach_of(operation: Operation, roots: Roots, run: Run) -> Problem:
    law = operation.residuals[0]
    assert roots.reach and law.key
    quantity, row = run.method[law.key], target_row(run.given, law, operation.unknowns)
    reach = [quantity.as_shown(end) for end in roots.reach]
    low, high = (_end(end, max(map(abs, reach))) for end in reach)
    is_level, high = low == high, Text.joined([high, quantity.shown_unit.worded])
    if is_level:
        return wording.STAYS_THE_SAME(law.key, value=high)
    is_in_a_gap = roots.reach[0] < cell(run[law.key], row) < roots.reach[1] and not roots.found
    message = wording.REACH_WITH_GAPS if is_in_a_gap else wording.REACH
    return message(quantity.cell(row), low=low, high=high)


def _end(value: float, largest: float) -> Text:
    if abs(value) > 1e9 and abs(value) == largest:
        return wording.INFINITY if value > 0 else wording.MINUS_INFINITY
    return Text.figure("0" if abs(value) < 1e-6 * min(largest, 1) else f"{value:.4g}")
