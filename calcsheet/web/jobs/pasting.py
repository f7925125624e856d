"""Reads rows that were copied from a spreadsheet."""

import csv
import io

from ...case.data import MOST_ROWS
from ...case.own.additions import FREE_SHEET
from ...case.tables.bare_numbers import with_unit
from ...case.values.choices import option_named
from ...messages import CalcsheetError
from ...messages.wording import cases
from ...messages.wording import page as wording
from ...model import Quantity
from ...packs import find_method
from ..exchange import Reply, json_reply
from .headings import Columns, Place
from .order import Order


def rows(order: Order) -> Reply:
    """Cells go to `columns` from the one at `start`; or, under a line of headings, to the columns that it names."""
    method = find_method(order.text("method")) if order.text("method") else FREE_SHEET
    collection, columns, start = order.text("collection"), order.texts("columns"), order.text("start")
    lines = _lines(order.text("text"), collection)
    declared = {each.key.partition(".")[2]: each for each in method.quantities if each.collection == collection}
    places = [Place(column) for column in columns[columns.index(start) if start in columns else 0 :]]
    if lines and places:
        below = lines[1] if len(lines) > 1 else []
        if named := Columns(collection, columns, declared).headed_by(_trimmed(lines[0]), below, places):
            places, lines = named, lines[1:]

    pasted = []
    for line in lines:
        if any(line[len(places) :]):
            raise CalcsheetError(wording.TOO_MANY_CELLS(collection, cells=len(line), columns=len(places)))
        row = {}
        for (column, unit), text in zip(places, line, strict=False):
            row[column] = _cell(declared.get(column), with_unit(text, unit))
        pasted.append(row)
    return json_reply({"rows": pasted})


def _lines(text: str, collection: str) -> list[list[str]]:
    try:
        lines = [[cell.strip() for cell in line] for line in csv.reader(io.StringIO(text, newline=""), "excel-tab")]
    except csv.Error:
        raise CalcsheetError(wording.NOT_ROWS_OF_CELLS(collection)) from None
    lines = [line for line in lines if any(line)]
    if len(lines) > MOST_ROWS:
        raise CalcsheetError(cases.TOO_MANY_ROWS(collection, count=len(lines), limit=MOST_ROWS))
    return lines


def _trimmed(line: list[str]) -> list[str]:
    last = max(place for place, cell in enumerate(line) if cell)
    return line[: last + 1]


def _cell(quantity: Quantity | None, text: str) -> str:
    if quantity and quantity.options and text:
        return option_named(quantity, text) or text
    return text
