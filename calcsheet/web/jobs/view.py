"""All that follows a change in the form: the problems, the fields that apply, the results and the sheet."""

from collections.abc import Iterable
from contextlib import suppress

from ...case import Case, UnreadValuesError, load_case
from ...case.data import is_blank
from ...case.options import CHOICES
from ...engine.diagnosis.relevance import idle_keys
from ...engine.planning.rules import rules_for
from ...engine.tracing import work
from ...messages import CalcsheetError, Language, Problem, Text
from ...messages.wording import checking, summaries
from ...messages.wording import page as wording
from ...output import notebook_html
from ...packs.descriptions import quantity_data
from ...present.calculation import check_row, remarks_on, value_text, verdict_line
from ...present.review import causes_of, conclusion_lines, tally_of
from ...results.summary import check_title, doubts_with_values, with_values
from ...results.trace import Outcome, Trace
from ...tasks.check import Finding, Review, review
from ..exchange import Json, Reply, json_reply, reply_with_sheet
from .drafts import TypedCase
from .field_units import KeptUnits, units_in_fields
from .order import Order
from .own_formulas import own_part
from .telling import Teller


def view(order: Order) -> Reply:
    """A refused case is an answer like any other here, since its form must still be laid out."""
    draft, lang = TypedCase.of(order), order.lang
    teller = Teller(draft.spelling.method, lang, KeptUnits.of(order))
    data: Json = {"problems": [], "warnings": []}
    trace, sheet = None, ""
    try:
        if order.body.get("review") and not all(map(is_blank, draft.data.get("claimed", {}).values())):
            found = review(draft.stored)
            trace = found.trace
            data |= _worked(trace, teller) | _reviewed(found, teller)
            sheet = notebook_html(found)
        else:
            trace = work(draft.stored)
            data |= _worked(trace, teller)
            sheet = notebook_html(trace)
    except CalcsheetError as error:
        data = {"problems": _told(error.problems, teller), "warnings": _told(error.warnings, teller)}

    case = trace.case if trace else _as_far_as_read(draft)
    if case:
        # The user's own, and those to which a catalogue has given other options.
        base = draft.spelling.method.scope.quantities
        own = [quantity for quantity in case.method.quantities if quantity is not base.get(quantity.key)]
        own = [trace.quantity(quantity.key) for quantity in own] if trace else own
        data["options"] = {key: getattr(case.sheet, key) for key in CHOICES}
        data["hasOptions"] = case.method.design is not None
        data["targets"] = trace.targets if trace else _likely_targets(case)
        data["idle"] = idle_keys(case)
        data["quantities"] = [quantity_data(quantity, case.method, lang) for quantity in own]
    data["unitsRead"] = units_in_fields(order.table("draft"), draft.spelling)
    data["own"] = own_part(draft, case, trace, lang)
    return reply_with_sheet(data, sheet) if sheet else json_reply(data)


def _as_far_as_read(draft: TypedCase) -> Case | None:
    with suppress(CalcsheetError):
        try:
            return load_case(draft.stored)
        except UnreadValuesError as error:
            return error.case
    return None


def _likely_targets(case: Case) -> list[str]:
    """For a case that cannot be solved: the last of the given values that rest on its unknowns."""
    if not case.find:
        return []
    unknowns = [unknown.key for unknown in case.find]
    results = rules_for(case.shape).downstream(unknowns).difference(unknowns)
    return [key for key in case.data.get("given", {}) if key in results][-len(unknowns) :]


def _told(problems: Iterable[Problem], teller: Teller) -> list[dict[str, str | None]]:
    return [teller.to_data(problem) for problem in problems]


def _worked(trace: Trace, teller: Teller) -> Json:
    lang = teller.lang
    values = {}
    for key, value in trace.values.items():
        values[key] = {"text": value_text(trace, key, None, lang), "origin": value.origin}
    for key, row in trace.case.find:
        if key in trace.values:
            values[trace.method[key].cell(row)] = {"text": value_text(trace, key, row, lang), "origin": "computed"}
    found = [trace.method[key].cell(row) for key, row in trace.case.find]
    main = (trace.method.headline or trace.method.results) if found else trace.results
    return {
        "verdict": {"tone": trace.verdict, "text": verdict_line(trace)[lang]},
        "remarks": list(map(teller.text, remarks_on(trace))),
        "warnings": _told(with_values(trace, trace.plain_warnings), teller),
        "doubts": [teller.doubt_data(doubt) for doubt in doubts_with_values(trace)],
        "values": values,
        "results": [key for key in dict.fromkeys([*found, *main]) if key in values],
        "checks": [_check(trace, outcome, lang) for outcome in trace.checks],
    }


def _check(trace: Trace, outcome: Outcome, lang: Language) -> Json:
    state, share, title = (Text.of(words)[lang].strip() for words in check_row(trace, outcome, lang))
    return {
        "state": state,
        "share": share,
        "title": title,
        "name": check_title(trace, outcome, lang),
        "passed": outcome.passed,
        "advisory": outcome.check.advisory,
        "lacks": outcome.lacks,
    }


def _reviewed(found: Review, teller: Teller) -> Json:
    lang = teller.lang
    tone, tally = "passed", tally_of(found)
    if open_doubts := found.trace.open_doubts:
        remark = summaries.OPEN_DOUBT_COUNT.filled(count=len(open_doubts))
        tone, tally = "incomplete", Text.joined([tally, remark], "; ")
    return {
        "verdict": {"tone": tone if found.passed else "failed", "text": tally[lang]},
        "remarks": list(map(teller.text, conclusion_lines(found.conclusion, found.trace, lang))),
        "warnings": _told(with_values(found.trace, found.other_warnings), teller),
        "claims": [_claim(finding, found.trace, teller) for finding in found.findings],
    }


def _claim(finding: Finding, trace: Trace, teller: Teller) -> Json:
    lang = teller.lang
    slips = ", ".join(teller.names.symbol(slip.name) for slip in finding.because)
    text = checking.JUDGEMENTS[finding.verdict].filled(slips=slips)
    causes: list[Text] = []
    if finding.verdict == "wrong":
        causes += causes_of(finding, trace, lang)
        if finding.recomputed is not None:
            text = wording.RECOMPUTED_AS.filled(judgement=text, value=finding.claim.amount(finding.recomputed).text)
    return {
        "key": finding.claim.name,
        "verdict": finding.verdict,
        "text": text[lang],
        "lines": list(map(teller.text, causes)),
    }
