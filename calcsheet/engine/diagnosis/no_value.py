"""Says why a rule that had its inputs gave no value."""

import numpy as np

from ...case.values.entries import example
from ...language.arrays import ZERO, Array, Values
from ...language.source import to_source
from ...language.tree import Call, Div, Node, Pow
from ...messages import Problem, Text, listed_keys
from ...messages.wording import solving as wording
from ...model.rules.base import Rule
from ...model.scope import Equation
from ..operations.cells import cell
from ..operations.run import Fault
from .assessment import Assessment
from .quoting import MOST_LISTED, amount, cited, cited_term, stated_behind, statements
from .unread_table import unread_table


def no_value(assessment: Assessment, fault: Fault) -> Problem:
    assert fault.producer
    producer, rule, row = fault.producer, fault.producer.rule, fault.first_row
    quantity = assessment.case.method[str(producer.key)]
    name, inputs = quantity.cell(row), statements(assessment, producer.inputs, row)
    hint = Text.of(rule.hint) if rule.hint else None
    if rule.tables:
        problem = wording.NOT_IN_TABLE(name, table=rule.tables[0].label, inputs=inputs)
        return problem.with_hints(producer.reach, hint or wording.GIVE_IT_YOURSELF(name, line=example(quantity, name)))
    value = cell(fault.value, row)
    if not quantity.options and np.isfinite(value):
        allowed = quantity.range.describe(quantity.unit)
        problem = wording.OUT_OF_RANGE(name, formula=cited(rule), value=amount(quantity, value), allowed=allowed)
    elif producer.equation and (unread := unread_table(producer.equation, assessment.run.values, row, name)):
        return unread
    elif producer.equation:
        problem = _undefined(producer.equation, assessment.run.values, row, name, rule)
    else:
        problem = wording.UNDEFINED(name, formula=cited(rule))
    behind = stated_behind(assessment, producer.inputs)
    check = wording.CHECK_THESE(keys=listed_keys(behind, most=MOST_LISTED)) if behind else wording.CHECK_THE_FORMULA()
    return problem.with_hints(wording.ITS_INPUTS(inputs=inputs) if inputs.en else None, producer.reach, hint or check)


def _undefined(equation: Equation, values: Values, row: int | None, name: str, rule: Rule) -> Problem:
    """Blames the innermost term that has no value."""
    formula = cited(rule)

    def value(node: Node) -> Array:
        found = cell(equation.compile(node)(values), row)
        return ZERO if isinstance(found, str) else found

    term = equation.right
    while undefined := [part for part in term.children() if np.isnan(value(part)).any()]:
        term = undefined[0]
    match term:
        case Call("sqrt", (radicand,)) | Pow(radicand, _) if np.any(value(radicand) < 0):
            return wording.NEGATIVE_UNDER_ROOT(name, formula=formula, term=cited_term(rule, to_source(radicand)))
        case Div(_, bottom) if np.any(value(bottom) == 0):
            return wording.DIVISION_BY_ZERO(name, formula=formula, term=cited_term(rule, to_source(bottom)))
        case Call(function, (argument,)) if np.ndim(value(argument)) == 0:
            at = float(value(argument))
            return wording.OUTSIDE_DOMAIN(
                name, formula=formula, function=function, term=cited_term(rule, to_source(argument)), value=at
            )
    return wording.UNDEFINED(name, formula=formula)
