"""How a refusal quotes a case: its values, its formulas, and what was given behind a result."""

from collections.abc import Iterable

import numpy as np

from ...language.arrays import Array
from ...messages import Text, listed
from ...messages.kinds import expression_text, key_text, stated
from ...messages.wording import solving as wording
from ...model.method import Method
from ...model.quantity import Quantity, is_index
from ...model.rules.base import Rule
from ..operations.cells import cell
from .assessment import Assessment

MOST_LISTED = 12


def amount(quantity: Quantity, value: Array | float) -> Text:
    if isinstance(value, str):
        return Text.of(value)
    return Text.joined([quantity.as_shown(float(value)), quantity.shown_unit.worded])


def statements(assessment: Assessment, keys: Iterable[str], row: int | None = None) -> Text:
    """`N = 420 rpm and h = 120 cm`. A column is only named, unless a row of it is meant."""
    parts: list[Text] = []
    for key in keys:
        if is_index(key):
            continue
        quantity, value = assessment.case.method[key], assessment.run[key]
        if np.ndim(value) and (row is None or row >= len(value)):
            parts.append(key_text(key))
        else:
            parts.append(stated(quantity.cell(row), amount(quantity, cell(value, row))))
    return listed(parts, most=MOST_LISTED)


def symbols_of(method: Method, names: Iterable[str]) -> str:
    """As markup. A collection stands by its name."""
    return ", ".join(f"${name}$" if name in method.scope.quantities else name for name in names)


def cited(rule: Rule) -> Text:
    template = wording.NUMBERED_FORMULA if rule.number else wording.FORMULA_OF_THE_METHOD
    text = template.filled(number=rule.number, id=rule.id)
    if place := rule.key_in_case:
        return text.on_the_page(wording.OWN_FORMULA.filled(row=place.rpartition(".")[2]))
    return text


def cited_term(rule: Rule, source: str) -> Text:
    """Quote a part of a rule. One that stands in the case file is quoted in the keys that it is written in."""
    return Text.typed(source) if rule.key_in_case else expression_text(source)


def settings(keys: Iterable[str]) -> str:
    return " ".join(f"--set {key}=…" for key in keys)


def stated_behind(assessment: Assessment, keys: Iterable[str]) -> list[str]:
    """The given and adopted keys that these rest on, the single values first."""
    case, behind = assessment.case, assessment.plan.keys_behind(keys)
    typed = [key for key in (*case.given, *case.adopted) if key in behind and not is_index(key)]
    return sorted(typed, key=lambda key: "." in key)


def targets_behind(assessment: Assessment, keys: Iterable[str]) -> list[str]:
    """Of those, the given ones that a law would have computed."""
    results = {definition.key for definition in assessment.plan.definitions if definition.is_law}
    return [key for key in stated_behind(assessment, keys) if key in results and key in assessment.case.given]
