"""Tables of values: the data, the results, and the rows of collections."""

from collections.abc import Iterator, Mapping, Sequence

from calcsheet.language.tree import Num, Word
from calcsheet.results import amounts
from calcsheet.results.amounts import Amount
from calcsheet.results.trace import Step
from calcsheet.units.everyday_si import is_metric

from ..document import Align, Block, Column, Note, Paragraph, Row, TableBlock, Where, table_of
from ..inline import Inline, Phrase
from ..maths.nodes import Math, joined
from . import matrix_wording, wording
from .printer import Printer, bracketed, capitalised, in_sentence, listed

_MOST_COLUMNS_TO_TURN = 4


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
    for step in filter(printer.selection.prints, filter(is_plain_default, trace.steps)):
        citation = "" if step.rule.status == "added" and not step.rule.clause else printer.citations.citation(step.rule)
        bases[str(step.key)] = citation or wording.BY_DEFAULT[printer.lang]
    if bases:
        is_all_given = set(bases.values()) == {wording.GIVEN[printer.lang]}
        caption = printer.table_caption(printer.say(wording.ALL_GIVEN if is_all_given else wording.STATED))
        yield scalars(printer, list(bases), caption, None if is_all_given else bases)
    for collection in printer.method.collections:
        if keys := columns[collection.name]:
            caption = printer.table_caption(printer.phrase(collection.text), of=collection.name)
            yield rows(printer, keys, caption, only_stated=True)
            yield from legend(printer, keys)
            yield from _as_typed(printer, keys)
    yield from (Note(printer.phrase(remark.text)) for remark in trace.remarks if remark.kind == "input")


def _as_typed(printer: Printer, keys: Sequence[str]) -> Iterator[TableBlock]:
    """The cells that the case gives in other units than the sheet's, for a checker to hold against their origin."""
    trace, indices = printer.trace, printer.trace.values[keys[0]].rows
    keys = [key for key in keys if key not in trace.case.weighed and not printer.method[key].as_typed]
    typed = {key: [amounts.as_typed(trace, key, row) for row in indices] for key in keys}
    if typed := {key: cells for key, cells in typed.items() if any(cells)}:
        places = [row for row, cells in enumerate(zip(*typed.values(), strict=True)) if any(cells)]
        columns = _labels(printer, printer.method[keys[0]].collection, places, named=True)
        for key, cells in typed.items():
            head = Column((Inline(printer.symbol(key)),), "centre")
            columns.append((head, [printer.worded(cells[row]) for row in places]))
        heads, body = zip(*columns, strict=True)
        caption = printer.table_caption(printer.say(wording.AS_TYPED))
        yield TableBlock(heads, tuple(map(Row, zip(*body, strict=True))), caption)


def _labels(
    printer: Printer, collection: str | None, indices: Sequence[int], *, named: bool
) -> list[tuple[Column, Sequence[Phrase]]]:
    """The columns of the rows' numbers and names."""
    columns: list[tuple[Column, Sequence[Phrase]]] = []
    columns.append((Column(printer.say(wording.NUMBER), "centre"), [(str(row + 1),) for row in indices]))
    if named and any(names := [printer.trace.row_name(collection, row) for row in indices]):
        columns.append((Column(printer.say(wording.NAME)), [(name,) for name in names]))
    return columns


def results(printer: Printer, keys: Sequence[str], captioned: bool = False) -> Iterator[Block]:
    """Single values and lists in one table, then a table for the columns of each collection."""
    groups: dict[str | None, list[str]] = {None: []}
    for quantity in (printer.method[key] for key in keys if key in printer.trace.values):
        groups.setdefault(None if quantity.many else quantity.collection, []).append(quantity.key)
    for collection, members in groups.items():
        if members and collection:
            caption = capitalised(printer.collection_title(collection))
            yield rows(printer, members, printer.table_caption(caption) if captioned else caption, for_steps=False)
            yield from legend_here(printer, members)
        elif members:
            caption = printer.table_caption(printer.say(wording.ALL_RESULTS)) if captioned else ()
            yield scalars(printer, members, caption)


def listing(entries: Sequence[tuple[Math, Phrase]], *, runs_on: bool) -> Block:
    """`f = 7 Hz — forcing frequency`: a line for each, or all in one paragraph."""
    if not runs_on:
        return Where(tuple(entries), explains=False)
    phrases = ((Inline(math), "\u00a0— ", *meaning) if math else meaning for math, meaning in entries)
    return Paragraph((*listed(phrases, "; "), "."))


def entry(printer: Printer, key: str, amount: Amount, si: Amount | None) -> tuple[Math, Phrase]:
    if not printer.symbol(key):
        return (), (*in_sentence(printer.meaning(key)), ": ", *printer.worded(amount))
    parts = [printer.symbol(key), printer.amount(amount), printer.amount(si) if si else ()]
    return joined(parts), in_sentence(printer.meaning(key))


def legend(printer: Printer, keys: Sequence[str]) -> Iterator[Note]:
    """Explain the symbols of a table under it. If the sheet has an annex, explain them there, and say so once."""
    if printer.annex is None:
        yield from legend_here(printer, keys)
        return
    explained = dict.fromkeys(key for key in keys if printer.symbol(key) and printer.meaning(key))
    if explained and not printer.annex.symbols:
        yield Note(printer.say(matrix_wording.SYMBOLS_IN_ANNEX))
    printer.annex.symbols |= explained


def legend_here(printer: Printer, keys: Sequence[str]) -> Iterator[Note]:
    named = [
        (Inline(printer.symbol(key)), "\u00a0— ", *printer.title(key))
        for key in keys
        if printer.symbol(key) and printer.meaning(key)
    ]
    if named:
        yield Note((*listed(named, "; "), "."))


def scalars(
    printer: Printer, keys: Sequence[str], caption: Phrase = (), bases: Mapping[str, str] | None = None
) -> TableBlock:
    def cells(key: str) -> tuple[Phrase, ...]:
        symbol = printer.symbol(key)
        return (
            capitalised(printer.meaning(key)),
            (Inline(symbol),) if symbol else (),
            listed((_as_given(printer, key, row) for row in printer.trace.values[key].rows), "; "),
            _as_worked(printer, key),
            (bases[key],) if bases else (),
        )

    heads = (wording.QUANTITY, wording.SYMBOL, wording.VALUE, wording.IN_THE_STEPS, wording.BASIS)
    aligns: tuple[Align, ...] = ("left", "centre", "left", "left", "left")
    body = [cells(key) for key in keys]
    filled = [index for index in range(len(heads)) if any(row[index] for row in body)]
    return TableBlock(
        tuple(Column(printer.say(heads[index]), aligns[index]) for index in filled),
        tuple(Row(tuple(row[index] for index in filled)) for row in body),
        caption,
    )


def _as_given(printer: Printer, key: str, row: int | None) -> Phrase:
    """The value, after what the user typed where that was in another unit."""
    typed = amounts.as_typed(printer.trace, key, row)
    si = printer.in_si(key, row)
    shown = printer.worded(si or amounts.amount(printer.trace, key, row))
    is_other = typed and key not in printer.trace.case.weighed and not (si and si.unit == typed.unit)
    return (*printer.worded(typed), " = ", *shown) if is_other else shown


def _as_worked(printer: Printer, key: str) -> Phrase:
    """In SI: the value in the unit that the steps take, if that is another."""
    indices = printer.trace.values[key].rows
    if not any(printer.in_si(key, row) for row in indices):
        return ()
    return listed((printer.worded(amounts.amount(printer.trace, key, row)) for row in indices), "; ")


def rows(
    printer: Printer,
    keys: Sequence[str],
    caption: Phrase = (),
    only: Sequence[int] | None = None,
    only_stated: bool = False,
    steps: Sequence[Step] = (),
    named: bool = True,
    for_steps: bool = True,
) -> TableBlock:
    """Columns of one collection. With `only_stated`, a cell that the sheet goes on to compute is left empty.

    A cell that one of `steps` gives shows what the step gives, also where another value is adopted.
    In SI, a table that is `for_steps` also has the figures that they take, unless only a power of ten parts the two.
    """
    trace, collection = printer.trace, printer.method[keys[0]].collection
    indices = only if only is not None else range(len(printer.trace.values[keys[0]].rows))
    computed = {(step.key, step.row) for step in trace.steps if only_stated and step.kind not in ("proof", "verified")}
    replaced = {(step.key, step.row): step.value for step in steps if step.adopted is not None}
    columns = _labels(printer, collection, indices, named=named)
    for key in (key for key in keys if key != f"{collection}.name"):
        own = [
            None if (key, row) in computed else amounts.amount(trace, key, row, replaced.get((key, row)))
            for row in indices
        ]
        head, figures = _column(printer, key, own)
        if only_stated and printer.method[key].as_typed:
            # The column has the unit of its first cell, so few cells differ: too few for a table of their own.
            typed = (amounts.as_typed(trace, key, row) for row in indices)
            figures = [
                bracketed(cell, printer.worded(each) if each else ()) for cell, each in zip(figures, typed, strict=True)
            ]
        si = [
            amount and printer.in_si(key, row, replaced.get((key, row)))
            for amount, row in zip(own, indices, strict=True)
        ]
        if any(si):
            columns.append(_column(printer, key, si))
        if not any(si) or (for_steps and not is_metric(trace.quantity(key).shown_unit)):
            columns.append((head, figures))
    heads, cells = zip(*columns, strict=True)
    if len(columns) <= min(len(indices), _MOST_COLUMNS_TO_TURN) and all(head.align == "centre" for head in heads):
        # A few columns of figures would leave the page's width empty, so they run across it.
        first, *others = ((column.head, *figures) for column, figures in columns)
        return table_of(first, map(Row, others), caption)
    return TableBlock(heads, tuple(map(Row, zip(*cells, strict=True))), caption)


def _column(printer: Printer, key: str, cells: list[Amount | None]) -> tuple[Column, Sequence[Phrase]]:
    quantity, symbol = printer.method[key], printer.symbol(key)
    unit = next((amount.unit for amount in cells if amount), quantity.unit)
    head = printer.with_unit((Inline(symbol),) if symbol else capitalised(printer.meaning(key)), unit)
    figures = [printer.worded(each, unit=False) for each in cells]
    return Column(head, "left" if quantity.options else "centre"), figures
