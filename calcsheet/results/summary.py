"""A trace as JSON data, and its wording as plain text in either language."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any, TypeAlias

from ..language.source import in_names_of_math, to_source
from ..language.tree import Num
from ..messages import Language, Problem, Text, language_of
from ..messages.kinds import stated
from ..messages.wording import runs as wording
from .amounts import amount
from .doubts import RaisedDoubt
from .lines import line_of
from .trace import End, NearestChoice, Outcome, Scalar, Step, Trace, Value

JSON_FORMAT = 1
Json: TypeAlias = dict[str, Any]


def plain(trace: Trace, text: Text, lang: Language = "en") -> str:
    """With keys for symbols, as the user would type them."""
    return worded(trace, text)[lang]


def worded(trace: Trace, text: Text) -> Text:
    """`plain` in both languages."""

    def amount_of(key: str) -> Text | None:
        found = amount(trace, key)
        return Text(found.plain("ru"), found.plain("en"), literal=True) if found else None

    return text.with_amounts(amount_of)


def with_values(trace: Trace, problems: Iterable[Problem]) -> list[Problem]:
    return [replace(problem, text=worded(trace, problem.text)) for problem in problems]


def doubts_with_values(trace: Trace) -> list[RaisedDoubt]:
    """The doubts as plain text, with the figures that they quote."""
    return [doubt._replace(problem=with_values(trace, [doubt.problem])[0]) for doubt in trace.doubts]


def check_title(trace: Trace, outcome: Outcome, lang: Language = "en") -> str:
    return plain(trace, outcome.check.text, lang) or to_source(outcome.test.tree)


def check_name(trace: Trace, outcome: Outcome) -> Text:
    """`check_title` in both languages."""
    title = worded(trace, outcome.check.text)
    return title if title.en else Text.typed(to_source(outcome.test.tree))


def failures(trace: Trace) -> list[Text]:
    """Say why the design fails, and what would mend it."""
    reasons = [worded(trace, text) for text in trace.failures]
    picked = [step for step in trace.steps if step.kind == "pick" and step.failure]
    if picked:
        choices = (stated(str(step.key), _amount(trace, str(step.key), step.value)) for step in picked)
        blockers = [check_name(trace, each) for each in trace.checks if each.check.id in picked[0].blockers]
        nearest = wording.NEAREST_STOPPED if blockers else wording.NEAREST
        reasons.append(nearest.filled(choice=Text.joined(choices, ", "), checks=Text.joined(blockers, "; ")))
    reasons += failures_at_ends(trace)
    remedies = [outcome.check.remedy for outcome in trace.checks if outcome.passed is False]
    return reasons + [worded(trace, remedy) for remedy in remedies if remedy]


def failures_at_ends(trace: Trace) -> Iterator[Text]:
    """A sentence for each end of the tolerance at which something fails."""
    for end in trace.ends:
        there = trace.at(end)
        failed = [outcome for outcome in end.checks if outcome.passed is False]
        titles = [check_name(there, each) for each in failed]
        if titles:
            yield wording.FAILS_AT_END.filled(end=end.label, checks=Text.joined(titles, "; "))
        for reason in end.failures:
            yield wording.DESIGN_FAILS_AT_END.filled(end=end.label, reason=worded(there, reason))


def notes(trace: Trace, lang: Language = "en") -> list[str]:
    found = [*(text[lang] for text in failures(trace)), *_notes_on_checks(trace, lang)]
    found += [hint.said(lang) for hint in root_hints(trace)]
    found += [plain(trace, each.text, lang) for each in trace.remarks if each.text.en]
    found += [warning.said(lang) for warning in with_values(trace, trace.warnings)]
    for rule in {step.rule.id: step.rule for step in trace.steps if step.rule.status in wording.DEPARTURES}.values():
        departure = wording.DEPARTURES[rule.status].filled(id=rule.id)
        found.append(Text.joined([departure, rule.note and worded(trace, rule.note)])[lang])
    return list(dict.fromkeys(found))


def _notes_on_checks(trace: Trace, lang: Language) -> Iterator[str]:
    for outcome in trace.checks:
        if outcome.reason:
            reason = plain(trace, outcome.reason, lang).rstrip(".")
            yield wording.CHECK_NOT_MADE.filled(id=outcome.check.id, reason=reason)[lang]
        if outcome.forgiven:
            yield wording.CHECK_FORGIVEN.filled(id=outcome.check.id)[lang]
    for each in trace.inapplicable:
        reason = plain(trace, each.reason, lang).rstrip(".")
        yield wording.CHECK_INAPPLICABLE.filled(id=each.check.id, reason=reason)[lang]


def root_hints(trace: Trace) -> list[Problem]:
    """One for each unknown that has several roots."""
    hints = []
    for step in trace.steps:
        if step.key and step.other_roots:
            taken, *others = (_amount(trace, step.key, root) for root in (step.value, *step.other_roots))
            rest = Text(Text.joined(others, "; ").ru, Text.joined(others, ", ").en)
            hints.append(wording.SEVERAL_ROOTS(trace.method[step.key].cell(step.row), taken=taken, others=rest))
    return hints


def _amount(trace: Trace, key: str, value: Scalar | None) -> Text:
    found = amount(trace, key, value=value)
    return found.text if found else Text.typed(key)


def value_data(value: Value) -> Json:
    def number(cell: Scalar | None) -> Scalar | None:
        return int(cell) if isinstance(cell, float) and value.quantity.range.discrete and cell.is_integer() else cell

    magnitude = [*map(number, value.magnitude)] if isinstance(value.magnitude, tuple) else number(value.magnitude)
    quantity = value.quantity
    data: Json = {"value": magnitude, "unit": quantity.unit.text, "origin": value.origin}
    if quantity.shown:
        shown = [quantity.as_shown(cell) if isinstance(cell, float) else cell for cell in map(value.at, value.rows)]
        data["shown"] = {"value": shown if quantity.collection else shown[0], "unit": quantity.shown_unit.text}
    return data


def values_data(trace: Trace) -> Json:
    """A cell that was asked for stands under its own key too."""
    values = {key: value_data(value) for key, value in trace.values.items()}
    for key, row in trace.case.find:
        if row is not None and key in values:
            values[trace.method[key].cell(row)] = {**values[key], "value": values[key]["value"][row]}
    return values


def _step_data(trace: Trace, step: Step) -> Json:
    data: Json = {"key": step.key and trace.method[step.key].cell(step.row), "formula": step.rule.id}
    if line := line_of(trace, step):
        number = line.result.number
        if line.formula is not None and step.kind != "default" and isinstance(number, Num):
            data["arithmetic"] = to_source(in_names_of_math(line.arithmetic or line.numbers or number), units=False)
        data["result"] = number.text if isinstance(number, Num) else step.value
    return data


def _check_data(outcome: Outcome) -> Json:
    check = outcome.check
    data: Json = {
        "id": check.id,
        "passed": outcome.passed,
        "advisory": check.advisory,
        "utilisation": outcome.utilisation,
    }
    if outcome.passed is None:
        data["lacks"] = list(outcome.lacks)
    if outcome.failing_rows:
        data["failing_rows"] = [row + 1 for row in outcome.failing_rows]
    return data


def _nearest_data(trace: Trace, nearest: NearestChoice) -> Json:
    settings = {
        key: value_data(Value(trace.method[key], value, "table"))["value"] for key, value in nearest.settings.items()
    }
    return {
        "set": settings,
        "values": {nearest.key: value_data(Value(trace.method[nearest.key], nearest.value, "computed"))},
    }


def _end_data(trace: Trace, end: End, lang: Language) -> Json:
    return {
        "factor": end.factor,
        "checks": [_check_data(outcome) for outcome in end.checks],
        "values": {key: value_data(value) for key, value in end.values.items()},
        "notes": [plain(trace.at(end), text, lang) for text in end.failures],
    }


def to_data(trace: Trace, lang: Language | None = None) -> Json:
    """Its sentences are in `lang`, or else in the language of `CALCSHEET_LANG`."""
    lang = lang or language_of()
    return {
        "format": JSON_FORMAT,
        "method": trace.case.data.get("method") and trace.method.id,
        "passed": trace.passed,
        "values": values_data(trace),
        "checks": [_check_data(outcome) for outcome in trace.checks],
        "steps": [_step_data(trace, step) for step in trace.steps if step.value is not None],
        "notes": notes(trace, lang),
        "verdict": trace.verdict,
        "warnings": [warning.to_data(lang) for warning in with_values(trace, trace.warnings)],
        "doubts": [doubt.to_data(lang) for doubt in doubts_with_values(trace)],
        "inapplicable": [
            {"id": each.check.id, "reason": plain(trace, each.reason, lang)} for each in trace.inapplicable
        ],
        "nearest": trace.nearest and _nearest_data(trace, trace.nearest),
        "tolerance": [_end_data(trace, end, lang) for end in trace.ends],
    }
