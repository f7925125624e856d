"""What a sheet says of a case's data."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from msgspec import structs

from ...case.case import Case
from ...messages import Problem, Text, excerpt, suggest
from ...messages.kinds import key_text
from ...messages.wording import own_formulas
from ...messages.wording import runs as wording
from ...model.quantity import is_index
from ...results.trace import Remark, Trace, Value
from ..diagnosis.quoting import amount, symbols_of
from ..operations.cells import rows_of, scalar
from .usage import Usage

_MOST_CELLS_NAMED = 8


def conversion_remarks(case: Case, values: Mapping[str, Value]) -> Iterator[Remark]:
    method = case.method
    converted = [key for key in case.weighed if key in values and values[key].used]
    loads = [key for key in converted if method[key].load]
    weights = [key for key in converted if not method[key].load]
    for text, keys in ((wording.FORCE_TAKEN_AS_MASS, loads), (wording.MASS_TAKEN_AS_WEIGHT, weights)):
        if keys:
            yield Remark(replace(text.filled(symbols=symbols_of(method, keys)), literal=False), "input")


def unused_inputs(case: Case, *usages: Usage) -> Iterator[Problem]:
    """A warning for each given or adopted value that nothing takes, and one for such cells of each collection."""
    groups: dict[str, list[str]] = {}
    for key, names in _idle_cells(case, usages):
        # A freed choice leaves much of a case idle, all for the one reason.
        group = "" if case.freed else case.method[key].collection or key
        groups.setdefault(group, []).extend(names)
    for names in groups.values():
        yield wording.NOT_USED(names[0], names=Text.joined(map(key_text, names), ", "))


def _idle_cells(case: Case, usages: Sequence[Usage]) -> Iterator[tuple[str, list[str]]]:
    """A column of which nothing is taken stands by its own name, unless it has a single cell."""
    questioned = {warning.key for warning in case.warnings if warning.code == own_formulas.NAMED_BY_NO_FORMULA.code}
    for key, value in (*case.given.items(), *case.adopted.items()):
        if is_index(key) or key in questioned:
            continue
        quantity = case.method[key]
        typed = [row for row in rows_of(value) if scalar(value, row) is not None]
        idle = [row for row in typed if not any(usage.takes(key, row) for usage in usages)]
        if idle == typed and (quantity.many or len(idle) > 1):
            yield key, [key]
        elif idle:
            more = ["…"] if len(idle) > _MOST_CELLS_NAMED else []
            yield key, [quantity.cell(row) for row in idle[:_MOST_CELLS_NAMED]] + more


def unusual_values(values: Mapping[str, Value], keys: Collection[str]) -> Iterator[Problem]:
    """An input that was found, or that an own formula gives, is questioned as a typed one is."""
    for key, value in values.items():
        quantity, number = value.quantity, value.magnitude
        if key in keys and quantity.usual and isinstance(number, float) and not quantity.usual.holds(number):
            usual = quantity.usual.describe(quantity.unit)
            yield wording.UNUSUAL_RESULT(key, value=amount(quantity, number), usual=usual)


def with_idle_answers_told(trace: Trace) -> Trace:
    """Add a warning for each answer that fits none of the doubts."""
    raised = [doubt.id for doubt in trace.doubts] if trace.case.answers else []
    idle = [name for name in trace.case.answers if name not in raised]
    told = (
        wording.ANSWERS_NO_DOUBT(f"accept.{name}", id=excerpt(name)).with_hints(suggest(name, raised)) for name in idle
    )
    return structs.replace(trace, warnings=(*trace.warnings, *told)) if idle else trace
