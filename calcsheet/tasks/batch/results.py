"""A batch's table of results: each row's inputs, then what was worked out."""

import numpy as np

from ...case.values.entries import read_entry
from ...messages import CalcsheetError, Language
from ..many.answers import Answers, ValueColumn
from ..many.arrays import objects
from ..many.result_table import ResultColumn, ResultTable
from .batch import Batch
from .input_column import InputColumn


def result_table(batch: Batch, lang: Language, *, with_sheets: bool = False) -> ResultTable:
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
    if with_sheets:
        files = [batch.sheets.get(place) for place in range(answers.count)]
        columns.append(ResultColumn("sheet", objects(files)))
    warnings = [" ".join(each.said(lang) for each in batch.warnings_at(place)) for place in range(answers.count)]
    if any(warnings):
        columns.append(ResultColumn("warnings", objects(warnings)))
    return ResultTable(columns, answers, [summary.error for summary in answers.summaries], lang)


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
