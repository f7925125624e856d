"""Tables of values: the data, the results, and the rows of collections."""

from collections.abc import Iterator, Mapping, Sequence

from calcsheet import lines
from calcsheet.expression.tree import Num, Word
from calcsheet.lines import Amount
from calcsheet.trace import Step

from ..document import Align, Block, Column, Note, Row, Table
from ..inline import Inline, Phrase
from . import wording
from .printer import Printer, capitalised, listed

_MOST_ACROSS = 12


def is_plain_default(step: Step) -> bool:
    """A constant that needs no word of explanation stands among the data, not among the steps."""
    is_constant = step.kind == "default" and isinstance(step.expression, Num | Word)
    is_explained = step.rule.note is not None or step.rule.text is not None
    return is_constant and step.row is None and step.adopted is None and not is_explained


def data(printer: Printer) -> Iterator[Block]:
    trace = printer.trace
    worked = {step.key for step in trace.steps if step.kind not in ("proof", "verified")}
    bases: dict[str, str] = {}
    columns: dict[str, list[str]] = {collection.name: [] for collection in printer.method.collections}
    for quantity in printer.method.quantities:
        key, value = quantity.key, trace.values.get(quantity.key)
        if value and quantity.collection in columns and not quantity.many:
            if key in trace.case.given or (key in trace.case.adopted and key not in worked):
                columns[str(quantity.collection)].append(key)
        elif value and (value.origin == "given" or (value.origin == "adopted" and key not in worked)):
            basis = wording.GIVEN if value.origin == "given" else wording.ADOPTED
            bases[key] = (basis if value.used else wording.UNUSED)[printer.lang]
    for step in filter(is_plain_default, trace.steps):
        bases[str(step.key)] = printer.citation(step.rule) or wording.BY_DEFAULT[printer.lang]
    if bases:
        yield scalars(printer, list(bases), printer.table_caption(printer.say(wording.STATED)), bases)
    for collection in printer.method.collections:
        if keys := columns[collection.name]:
            yield rows(printer, keys, printer.table_caption(printer.phrase(collection.text)), only_stated=True)
            if legend := [
                (Inline(printer.symbol(key)), "\u00a0— ", *printer.title(key)) for key in keys if printer.symbol(key)
            ]:
                yield Note((*listed(legend, "; "), "."))
    yield from (Note(printer.phrase(remark.text)) for remark in trace.remarks if remark.kind == "input")


def results(printer: Printer, keys: Sequence[str], captioned: bool = False) -> Iterator[Table]:
    """Single values and lists in one table, then a table for the columns of each collection."""
    groups: dict[str | None, list[str]] = {None: []}
    for quantity in (printer.method[key] for key in keys if key in printer.trace.values):
        groups.setdefault(None if quantity.many else quantity.collection, []).append(quantity.key)
    for collection, members in groups.items():
        if members and collection:
            meanings = [(*printer.meaning(key), " ", Inline(printer.symbol(key))) for key in members]
            title = capitalised(listed(meanings, "; "))
            yield rows(printer, members, printer.table_caption(title) if captioned else title)
        elif members:
            yield scalars(
                printer, members, printer.table_caption(printer.say(wording.ALL_RESULTS)) if captioned else ()
            )


def scalars(
    printer: Printer, keys: Sequence[str], caption: Phrase = (), bases: Mapping[str, str] | None = None
) -> Table:
    def cells(key: str) -> tuple[Phrase, ...]:
        symbol = printer.symbol(key)
        return (
            capitalised(printer.meaning(key)),
            (Inline(symbol),) if symbol else (),
            listed((_as_given(printer, key, row) for row in _rows_of(printer, key)), "; "),
            _in_si(printer, key),
            (bases[key],) if bases else (),
        )

    heads = (wording.QUANTITY, wording.SYMBOL, wording.VALUE, wording.IN_SI, wording.BASIS)
    aligns: tuple[Align, ...] = ("left", "centre", "left", "left", "left")
    body = [cells(key) for key in keys]
    filled = [index for index in range(len(heads)) if any(row[index] for row in body)]
    return Table(
        tuple(Column(printer.say(heads[index]), aligns[index]) for index in filled),
        tuple(Row(tuple(row[index] for index in filled)) for row in body),
        caption,
    )


def _rows_of(printer: Printer, key: str) -> Sequence[int | None]:
    magnitude = printer.trace.values[key].magnitude
    return range(len(magnitude)) if isinstance(magnitude, tuple) else [None]


def _as_given(printer: Printer, key: str, row: int | None) -> Phrase:
    """The value, after what the user typed where that was in another unit."""
    typed = lines.as_typed(printer.trace, key, row)
    own = printer.worded(lines.amount(printer.trace, key, row))
    return (*printer.worded(typed), " = ", *own) if typed and key not in printer.trace.case.weighed else own


def _in_si(printer: Printer, key: str) -> Phrase:
    found = (lines.in_si(printer.trace, key, row) for row in _rows_of(printer, key) if printer.shows_si)
    return listed((printer.worded(amount) for amount in found if amount), "; ")


def rows(
    printer: Printer,
    keys: Sequence[str],
    caption: Phrase = (),
    only: Sequence[int] | None = None,
    only_stated: bool = False,
    steps: Sequence[Step] = (),
) -> Table:
    """Columns of one collection. With `only_stated`, a cell that the sheet goes on to compute is left empty.

    A cell that one of `steps` gives shows what the step gives, also where another value is adopted.
    """
    trace, collection = printer.trace, printer.method[keys[0]].collection
    indices = only if only is not None else range(len(_rows_of(printer, keys[0])))
    computed = {(step.key, step.row) for step in trace.steps if only_stated and step.kind not in ("proof", "verified")}
    replaced = {(step.key, step.row): step.value for step in steps if step.adopted is not None}
    columns: list[tuple[Column, Sequence[Phrase]]] = []
    columns.append((Column(printer.say(wording.NUMBER), "centre"), [(str(row + 1),) for row in indices]))
    if any(names := [trace.row_name(collection, row) for row in indices]):
        columns.append((Column(printer.say(wording.NAME)), [(name,) for name in names]))
    for key in keys:
        own = [
            None if (key, row) in computed else lines.amount(trace, key, row, replaced.get((key, row)))
            for row in indices
        ]
        columns.append(_column(printer, key, own))
        if printer.shows_si:
            si = [
                amount and lines.in_si(trace, key, row, replaced.get((key, row)))
                for amount, row in zip(own, indices, strict=True)
            ]
            columns += [_column(printer, key, si)] if any(si) else []
    heads, cells = zip(*columns, strict=True)
    return Table(heads, tuple(map(Row, zip(*cells, strict=True))), caption)


def across(printer: Printer, keys: Sequence[str]) -> Iterator[Table]:
    """A few columns of many nameless rows, turned on their side to save the page."""
    table = rows(printer, keys)
    for start in range(0, len(table.rows), _MOST_ACROSS):
        part = [row.cells for row in table.rows[start : start + _MOST_ACROSS]]
        heads, *body = zip((column.head for column in table.columns), *part, strict=True)
        yield Table(tuple(Column(head, "centre") for head in heads), tuple(map(Row, body)), ())


def _column(printer: Printer, key: str, amounts: list[Amount | None]) -> tuple[Column, Sequence[Phrase]]:
    quantity, symbol = printer.method[key], printer.symbol(key)
    unit = next((amount.unit for amount in amounts if amount), quantity.unit)
    head = printer.with_unit((Inline(symbol),) if symbol else capitalised(printer.meaning(key)), unit)
    return Column(head, "left" if quantity.options else "centre"), [
        printer.worded(each, unit=False) for each in amounts
    ]
