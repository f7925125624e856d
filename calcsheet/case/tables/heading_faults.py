"""Finds all that is wrong with a table's heading."""

from collections.abc import Callable, Sequence
from dataclasses import asdict

from ...messages import OR, CalcsheetError, Collector, Problem, excerpt, listed, located
from ...messages.wording import case_tables as wording
from ...model.quantity import Quantity
from ..case import Case
from ..keys import quantity_named
from ..options import sheet_options
from ..values.entries import read_entry
from .headings import Heading


def heading_faults(headings: Sequence[Heading], case: Case, is_own: Callable[[str], bool], file: str) -> list[Problem]:
    faults = Collector()
    seen: set[str] = set()
    for heading in headings:
        if heading.role == "note":
            continue
        if heading.name in seen:
            faults.add(wording.TWO_COLUMNS(heading.name, file=file, name=excerpt(heading.name)))
            continue
        seen.add(heading.name)
        place = wording.COLUMN.filled(file=file, heading=excerpt(heading.text))
        with faults.collecting(), located(place, heading.name):
            _check(heading, case, is_own)
    return faults.problems


def _check(heading: Heading, case: Case, is_own: Callable[[str], bool]) -> None:
    if heading.readings:
        raise CalcsheetError(two_readings(heading))
    if heading.role == "unknown":
        try:
            quantity_named(case.method, heading.name)
        except CalcsheetError as error:
            raise CalcsheetError(*(each.with_hints(wording.COPIED_UNREAD()) for each in error.problems)) from None
    elif heading.name.startswith("sheet."):
        key = heading.name.removeprefix("sheet.")
        sheet_options({key: asdict(case.sheet).get(key, "")})
    elif not heading.takes_text:
        quantity = quantity_named(case.method, heading.name)
        if heading.unit and not quantity.options and not is_own(heading.name):
            check_unit(heading, quantity)


def two_readings(heading: Heading) -> Problem:
    return wording.CAPITALS_HIDE_THE_KEY(name=heading.name, keys=listed(heading.readings, OR))


def check_unit(heading: Heading, quantity: Quantity) -> None:
    sample = f"1 {heading.unit}"
    try:
        read_entry(quantity, sample, heading.name, in_range=False)
    except CalcsheetError as error:
        # The user typed no such value, so it is not quoted.
        raise CalcsheetError(*(problem.without_place() for problem in error.problems)) from None
