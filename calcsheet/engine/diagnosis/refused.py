"""Words one of a method's own refusals, with the values that it quotes."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...messages import LANGUAGES, Problem, Text
from ..operations.cells import cell
from ..operations.refuse import Refuse
from ..operations.run import Fault
from .assessment import Assessment
from .quoting import amount


def refused(assessment: Assessment, fault: Fault) -> Problem:
    assert isinstance(fault.operation, Refuse)
    refusal, case = fault.operation.refusal, assessment.case
    row = _first_row(assessment, fault.operation)
    message = Text.of(refusal.item.message)
    if row is not None:
        message = _in_row(message, lambda key: case.method[key].cell(row))
    text = message.with_amounts(lambda key: amount(case.method[key], cell(assessment.run[key], row)))
    stated = [key for key in refusal.tested_keys if key in case.given or key in case.adopted]
    key = refusal.item.key or next(iter(stated), None)
    name = case.method[key].cell(row) if key and key in case.method.scope.quantities else key
    return Problem("contradicts-a-fact", name, text)


def _in_row(message: Text, cell_of: Callable[[str], str]) -> Text:
    """Make each symbol in the message name its cell."""

    def marked(kind: str, content: str) -> str:
        return f"${cell_of(content)}$" if kind == "symbol" else f"{{{content}}}" if kind == "value" else content

    russian, english = ("".join(marked(*piece) for piece in message.pieces(lang)) for lang in LANGUAGES)
    return replace(message, ru=russian, en=english, origin=None)


def _first_row(assessment: Assessment, operation: Refuse) -> int | None:
    holds = assessment.run.truth(operation.refusal.condition) == 1
    return int(np.argmax(holds)) if np.ndim(holds) else None
