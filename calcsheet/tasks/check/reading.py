"""Reads `[claimed]`, and reports all of its faults at once."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from ...case import Case
from ...case.data import address, as_list, is_blank
from ...case.keys import quantity_named
from ...case.values.entries import conversion_for, example, read_entry
from ...engine.diagnosis.assessment import Assessment
from ...engine.diagnosis.causes import causes_of
from ...engine.diagnosis.missing import missing_inputs
from ...messages import CalcsheetError, Collector, Problem, excerpt
from ...messages.wording import checking
from ...model import Quantity
from ...model.quantity import index_key
from ...units import ONE
from .claims import Claim
from .exactness import exact_keys

MOST_CLAIMS = 1000


def claimed_in(case: Case) -> dict[str, object]:
    """By the names that were typed, without the blank ones."""
    typed = case.data.get("claimed", {})
    claimed = {name: raw for name, raw in typed.items() if not all(map(is_blank, as_list(raw)))}
    if not claimed:
        raise CalcsheetError(checking.NOTHING_CLAIMED("claimed"))
    return claimed


def read_claims(assessment: Assessment) -> list[Claim]:
    """In the order of the file."""
    exact = exact_keys(assessment.plan)
    faults = Collector()
    claims: dict[str, Claim] = {}
    count = 0
    for name, raw in claimed_in(assessment.case).items():
        with faults.collecting():
            with _under_claimed():
                quantity = quantity_named(assessment.case.method, name)
            _refuse_if_out_of_reach(assessment, quantity, name)
            cells = _cells(assessment, quantity, name, raw)
            count += len(cells)
            if count > MOST_CLAIMS:
                faults.add(checking.TOO_MANY_CLAIMS("claimed", most=MOST_CLAIMS))
                break
            for row, entry in cells.items():
                cell = quantity.cell(row)
                if cell in claims:
                    faults.add(checking.CLAIMED_TWICE(_path(cell), name=cell))
                with faults.collecting(), _under_claimed():
                    claims[cell] = _claim(quantity, row, entry, exact=quantity.key in exact)
    faults.raise_if_any()
    return list(claims.values())


def _path(name: str) -> str:
    """As `--set` spells a claim."""
    return f"claimed.{name}"


def _keyed_as_claim(problem: Problem) -> Problem:
    return replace(problem, key=_path(problem.key)) if problem.key else problem


@contextmanager
def _under_claimed() -> Iterator[None]:
    try:
        yield
    except CalcsheetError as error:
        raise CalcsheetError(*map(_keyed_as_claim, error.problems)) from None


def _claim(quantity: Quantity, row: int | None, raw: object, *, exact: bool) -> Claim:
    name = quantity.cell(row)
    entry = read_entry(quantity, raw, name, in_range=False)
    if entry.reading is None:
        return Claim(quantity, row, list(quantity.options).index(str(entry.value)))
    typed = entry.reading.unit
    conversion = None if typed == ONE else conversion_for(quantity, typed)
    factor, offset = (conversion.factor, conversion.shift) if conversion else (1.0, 0.0)
    warnings = tuple(map(_keyed_as_claim, entry.warnings))
    return Claim(quantity, row, float(entry.value), entry.reading, factor, offset, exact, warnings)


def _cells(assessment: Assessment, quantity: Quantity, name: str, raw: object) -> dict[int | None, object]:
    """What is typed for each row, or for None."""
    if quantity.collection is None:
        return {None: raw}
    count = np.size(assessment.run.values.get(index_key(quantity.collection), ()))
    row = address(name).row
    if row is None:
        entries = dict(enumerate(as_list(raw)))
        fits = len(entries) == count
    else:
        entries = {row: raw}
        fits = row < count
    if not fits:
        one_cell = example(quantity, quantity.cell(0))
        raise CalcsheetError(
            checking.CLAIM_MISFITS_ROWS(
                _path(name), name=excerpt(name), rows=quantity.collection, count=count, example=one_cell
            )
        )
    return {row: entry for row, entry in entries.items() if not is_blank(entry)}


def _refuse_if_out_of_reach(assessment: Assessment, quantity: Quantity, name: str) -> None:
    if not assessment.lacks(quantity.key):
        return
    plan, run = assessment.plan, assessment.run
    causes = causes_of([quantity.key], plan, run)
    if any(unknown.key == quantity.key for unknown in causes.missing):
        raise CalcsheetError(checking.CLAIM_IS_INPUT(_path(name), name=name))
    if quantity.key in plan.makers and (run.stopped or not causes.missing):
        return  # Its step gives no value, which is a finding.
    if not causes.missing:
        raise CalcsheetError(checking.CLAIM_HAS_NO_STEP(_path(name), name=name))
    lacking = missing_inputs(assessment, causes)
    raise CalcsheetError(*(checking.CLAIM_LACKS_DATA(each.key, name=name, reason=each.text) for each in lacking))
