"""A batch's table of results: each row's inputs, then what was worked out."""

import numpy as np

from ...case.values.entries import read_entry
from ...messages import CalcsheetError, Language
from ...units.everyday_si import converted, is_metric, steady_si
from ..many.answers import Answers, ValueColumn
from ..many.arrays import objects
from ..many.result_table import ResultColumn, ResultTable
from .batch import Batch
from .input_column import InputColumn


def result_table(batch: Batch, lang: Language, *, with_sheets: bool = False, in_si: bool = False) -> ResultTable:
    """Lay the batch out as a table. With `in_si`, its numbers are in mm, kN and N/mm, as on a sheet in SI."""
    answers = batch.answers
    inputs = {column.name: column for column in batch.inputs}
    columns = []
    for place, heading in enumerate(batch.table.headings):
        if heading.role == "key":
            columns.append(_input(inputs[heading.name], answers))
        else:
            columns.append(ResultColumn(heading.name, objects(batch.table.column(place))))

    names = [name for name in batch.shown or _computed(batch) if name not in inputs]
    columns += map(ResultColumn.of, answers.named(names))
    if in_si:
        columns = list(map(_in_si, columns))
    if with_sheets:
        files = [batch.sheets.get(place) for place in range(answers.count)]
        columns.append(ResultColumn("sheet", objects(files)))
    warnings = [" ".join(each.said(lang) for each in batch.warnings_at(place)) for place in range(answers.count)]
    if any(warnings):
        columns.append(ResultColumn("warnings", objects(warnings)))
    return ResultTable(columns, answers, [summary.error for summary in answers.summaries], lang)


def _in_si(column: ResultColumn) -> ResultColumn:
    """A cell that could not be read stays as it was typed."""
    source = column.source
    if source is None or source.quantity.options or (source.quantity.as_typed and is_metric(source.unit)):
        return column
    # The unit must not depend on the rows, or a program that reads the headings would break on the next table.
    unit = steady_si(source.unit)
    if unit == source.unit:
        return column
    values = column.values.copy()
    is_number = np.array([not isinstance(value, str) for value in values.tolist()], dtype=bool)
    numbers = converted(values[is_number].astype(float), source.unit, unit)
    # There and back, 10 N/mm would come to 9.99999999999972.
    values[is_number] = [float(f"{number:.12g}") for number in numbers.tolist()]
    source = source._replace(unit=unit)
    return ResultColumn(source.heading, values, source=source)


def _computed(batch: Batch) -> list[str]:
    """The method's main results come first."""
    computed: list[str] = []
    for summary in batch.answers.summaries:
        computed += summary.computed
    main = [name for name in batch.case.method.results if name in computed]
    return list(dict.fromkeys([*main, *computed]))


def _input(column: InputColumn, answers: Answers) -> ResultColumn:
    """The value that each row was worked with. Where there is none, what was typed."""
    if column.quantity is None or not column.is_single:
        texts = [column.typed(text) if text else "" for text in column.texts]
        return ResultColumn(column.name, objects(texts))

    if column.name in answers.columns:
        worked = answers.columns[column.name][0]
    else:
        worked = ValueColumn.empty(column.name, column.quantity, answers.count)
    lacking = [place for place in np.flatnonzero(worked.absent).tolist() if column.texts[place]]
    if not lacking:
        return ResultColumn.of(worked)

    values = worked.values.astype(object)
    for place in lacking:
        text = column.texts[place]
        try:
            values[place] = read_entry(worked.quantity, column.typed(text), column.name, in_range=False).value
        except CalcsheetError:
            values[place] = text
    return ResultColumn(worked.heading, values, source=worked)
