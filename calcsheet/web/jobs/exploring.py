"""What else a case could be: the inputs behind a result, `design`'s options, and `sweep`'s chart."""

from collections.abc import Sequence

import numpy as np

from ...case.data import address
from ...case.storage.stored import StoredCase
from ...engine.planning.rules import rules_for
from ...engine.tracing import work
from ...messages import CalcsheetError, Language, Text
from ...messages.wording import sweeps
from ...model import Quantity, RoundUp
from ...output import render
from ...present.calculation import value_text
from ...present.options import options_table
from ...results.amounts import amount
from ...results.doubts import RaisedDoubt
from ...results.summary import check_title
from ...results.trace import Trace
from ...tasks.design import Report, design
from ...tasks.design.report import printed
from ...tasks.design.search import Option
from ...tasks.many.base_case import BaseCase
from ...tasks.sweep.reading import read_sweep
from ...tasks.sweep.sweep import Sweep
from ...units import conversion
from ..exchange import Json, Reply, json_reply
from .drafts import TypedCase
from .field_units import units_in
from .order import Order, encoded
from .telling import Teller

_MOST_OPTIONS = 50
_MOST_CELLS = 30


def levers(order: Order) -> Reply:
    """The values that a result rests on and that a user may set, the nearest first.

    With them are the `computed` main results that rest on a catalogue's choice, for a target can free that choice.
    """
    trace = work(TypedCase.of(order).stored)
    computed = {step.key for step in trace.steps if step.rule.role == "law" and step.kind != "verified"}
    made_rows = {collection.name for collection in trace.method.collections if collection.count}
    computed |= {key for key, value in trace.values.items() if value.quantity.collection in made_rows}
    computed -= {*trace.case.given, *trace.case.adopted, *(unknown.key for unknown in trace.case.find)}
    picked = {key for pick in trace.method.contents.picks for key in pick.item.choices}
    singles = [key for key in trace.method.results if not trace.method[key].collection]
    freeable = {key for key in singles if picked.intersection(_keys_behind(trace, key))}
    found = []
    for key in _keys_behind(trace, order.text("key")):
        value = trace.values.get(key)
        if value is None or value.quantity.options or key in computed - freeable or _is_gravity(value.quantity):
            continue
        rows = range(min(len(value.magnitude), _MOST_CELLS)) if isinstance(value.magnitude, tuple) else [None]
        for row in rows:
            if value.at(row) is not None:
                found.append({**_lever(trace, key, row, order), "computed": key in computed})
    # What the method takes by default is seldom what anybody means to change.
    found.sort(key=lambda lever: lever["origin"] == "default")
    return json_reply({"levers": found})


def _is_gravity(quantity: Quantity) -> bool:
    return quantity.key == "g" and not quantity.as_typed


def _keys_behind(trace: Trace, result: str) -> list[str]:
    keys = [result]
    for key in keys:
        for step in trace.steps:
            if step.key == key and step.adopted is None:
                keys += [name for name in dict.fromkeys(step.inputs) if name not in keys]
    # A solved case is traced from its target to its unknown, so what lies behind the target is not told.
    if trace.case.find:
        keys += [key for key in trace.values if key not in keys]
    return keys[1:]


def _lever(trace: Trace, key: str, row: int | None, order: Order) -> Json:
    quantity, shown = trace.method[key], amount(trace, key, row)
    return {
        "key": quantity.cell(row),
        "value": shown.plain(order.lang) if shown else "",
        "unit": shown.unit.label(order.lang) if shown else "",
        "origin": trace.values[key].origin,
        "continuous": quantity.continuous,
    }


def design_options(order: Order) -> Reply:
    """The keys under `free` are searched although the case gives them."""
    draft, lang = TypedCase.of(order), order.lang
    free = dict.fromkeys(order.texts("free"), "")
    report = design(draft.stored, free)
    options = report.options[:_MOST_OPTIONS]
    rows = options_table(report, options, lang, with_doubts=False) if options else []
    table = [[Text.of(cell)[lang] for cell in row] for row in rows]
    table = _with_titles(table, report.sample, lang)
    settings = []
    for option in options:
        settings.append({key: draft.spelling.shown("given", key, value) for key, value in option.settings.items()})
    notes = [report.tally()[lang]] if options else []
    teller = Teller(draft.spelling.method, lang)
    doubts = [[teller.doubt_data(doubt) for doubt in report.doubts_of(option)] for option in options]
    raised = {doubt.id for option in options for doubt in option.doubts}
    notes += map(teller.text, report.notes())
    notes += [teller.told(warning) for warning in report.warnings if warning.id not in raised]
    in_use = _place_in_use(report, options, draft.stored)
    return json_reply({"table": table, "settings": settings, "doubts": doubts, "inUse": in_use, "notes": notes})


def _place_in_use(report: Report, options: Sequence[Option], stored: StoredCase) -> int | None:
    """The option that the sheet is made for, whether the user chose it or the method did."""
    try:
        values = work(stored).values
    except CalcsheetError:
        return None
    used = {key: printed(values[key].magnitude) if key in values else None for key in report.search.candidates}
    for place, option in enumerate(options):
        if all(printed(report.search.value(key, option.place)) == text for key, text in used.items()):
            return place
    return None


def _with_titles(table: list[list[str]], sample: Trace, lang: Language) -> list[list[str]]:
    """To save room, the terminal names a check by its id."""
    titles = {outcome.check.id: check_title(sample, outcome, lang) for outcome in sample.checks}

    def titled(cell: str) -> str:
        names = cell.split(", ")
        return "; ".join(titles[name] for name in names) if all(name in titles for name in names) else cell

    return [*table[:1], *([titled(cell) for cell in row] for row in table[1:])]


def chart(order: Order) -> Reply:
    """With `hold`, what the method chose for the sheet is set at every point."""
    draft, key = TypedCase.of(order), order.text("over")
    stored = draft.stored
    ends = [draft.spelling.stored("given", key, order.text(end).strip()) for end in ("from", "to")]
    trace = work(stored)
    choices = _choices_made(trace, key)
    held = choices if order.body.get("hold") else {}
    base = BaseCase(stored.data, held, stored.find, stored.folder)
    sweep = read_sweep(base, [f"{key}={ends[0]}..{ends[1]}"], [], [order.text("show")], bool(order.body.get("log")))
    sweep.work()
    _show_as_on_the_sheet(sweep, trace)
    teller = Teller(draft.spelling.method, order.lang)
    doubts = _doubts_along(sweep)
    notes = [teller.told(warning) for warning in sweep.warnings() if warning.id not in doubts]
    quantity = draft.spelling.quantity("given", key)
    typed = {f"chart#{end}": order.text(end) for end in ("from", "to")}
    made = {
        name: value_text(trace, name, None, order.lang) for name in dict.fromkeys(address(each).key for each in choices)
    }
    return json_reply(
        {
            "svg": encoded(render(sweep, "chart.svg")),
            "notes": notes,
            "doubts": [teller.doubt_data(doubt) for doubt in doubts.values()],
            "choices": made,
            "unitsRead": {name: {"text": text, "units": units_in(text, key, quantity)} for name, text in typed.items()},
        }
    )


def _doubts_along(sweep: Sweep) -> dict[str, RaisedDoubt]:
    """Give each doubt by its id. One that only some points raise is told of the first of them."""
    answers = sweep.answers
    numbers, places = np.unique(answers.summary_numbers, return_index=True)
    summaries = [answers.summaries[number] for number in numbers]
    doubts: dict[str, RaisedDoubt] = {}
    for place in sorted(places.tolist()):
        for doubt in answers.summary_at(place).doubts:
            if doubt.id not in doubts:
                is_everywhere = all(doubt in summary.doubts for summary in summaries)
                where = sweeps.AT_POINTS_LIKE.filled(point=sweep.label(place))
                doubts[doubt.id] = doubt if is_everywhere else doubt._replace(problem=doubt.problem.at(where))
    return doubts


def _choices_made(trace: Trace, over: str) -> dict[str, str]:
    """What is built, as `--set` takes it, where the method chose it and might choose otherwise at another point."""
    rules = rules_for(trace.case.shape)
    fixed = {*trace.case.shape.stated, *(unknown.key for unknown in trace.case.find), address(over).key}
    rounded = [step.key for step in trace.steps if step.key and isinstance(step.rule, RoundUp)]
    settings = {}
    for key in dict.fromkeys([*rules.sizes, *rounded]):
        value = trace.values.get(key)
        if value is None or key in fixed or value.origin == "default":
            continue
        for row in range(len(value.magnitude)) if isinstance(value.magnitude, tuple) else [None]:
            if (chosen := value.at(row)) is not None:
                typed = chosen if isinstance(chosen, str) else f"{chosen:.17g} {value.quantity.unit.text}".strip()
                settings[value.quantity.cell(row)] = typed
    return settings


def _show_as_on_the_sheet(sweep: Sweep, trace: Trace) -> None:
    """A result of the user's own is worked in base units, and shown in one that suits its size."""
    for name in sweep.shown:
        columns = sweep.answers.columns[name]
        for place, column in enumerate(columns):
            if column.quantity.as_typed and not column.quantity.options:
                unit = trace.quantity(column.quantity.key).shown_unit
                if found := conversion(column.unit, unit):
                    columns[place] = column._replace(unit=unit, values=found.apply(np.asarray(column.values, float)))
