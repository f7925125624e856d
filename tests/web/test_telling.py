"""The page gives no advice about files and flags, calls keys by their words, and quotes the user as typed."""

import copy
import json
import re

import pytest
from support import FAN
from support.serving import encoded

from calcsheet.engine import tracing
from calcsheet.messages import LANGUAGES, CalcsheetError, Text, listed_keys
from calcsheet.messages.kinds import expression_text, stated
from calcsheet.messages.wording import solving
from calcsheet.packs import find_method, methods
from calcsheet.present.calculation import remarks_on
from calcsheet.results.summary import with_values
from calcsheet.web.jobs.drafts import TypedCase
from calcsheet.web.jobs.order import Order
from calcsheet.web.jobs.telling import Teller

SYNTAX = re.compile(r'--\w|\[(given|adopt|sheet)\]|\[\[|calcsheet | = "…|takes =|\b[a-z_]+\.\d+\b')


def fan(server):
    return server.post("/page/open", name="fan.toml", content=encoded(FAN.read_bytes())).json


def told_of(server, work, lang):
    view = server.post(f"/page/view?lang={lang}", **work).json
    return [problem["message"] for problem in view["problems"] + view["warnings"]] + view.get("remarks", [])


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("key", ["eps", "floor", "speeds"])
@pytest.mark.parametrize("text", ["0.2 eps", '5" spring', "--find P_rot", "a [[parts]] $h$ {P}", "«parts.2.P» h"])
def test_the_users_text_is_quoted_as_typed(server, text, key, lang):
    work = fan(server)
    work["draft"]["tables"]["given"][key] = text
    problem = server.post(f"/page/view?lang={lang}", **work).json["problems"][0]
    quoted = f"«{text}»" if lang == "ru" else f'"{text}"'
    assert quoted in problem["message"] and (quoted in problem["brief"] or key == "speeds")


@pytest.mark.parametrize("lang", LANGUAGES)
def test_advice_about_a_line_of_an_opened_file_keeps_its_quotes(server, lang):
    text = 'method = "machine-springs"\n[given]\npower = 1250 кВт\n'
    (problem,) = server.post(f"/page/open?lang={lang}", name="a.toml", content=encoded(text)).json["problems"]
    assert "power = 1250 кВт" in problem["message"] and 'power = "1250 кВт"' in problem["message"]


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("changes", [{"P": "640"}, {"speeds": ""}, {"dL": "26"}, {"dL_req": "5"}], ids=str)
def test_a_usual_slip_is_told_with_no_flag(server, lang, changes):
    work = fan(server)
    work["draft"]["tables"]["given"] |= changes
    view = server.post(f"/page/view?lang={lang}", **work).json
    told = " ".join(problem["message"] for problem in view["problems"] + view["warnings"])
    assert told and not SYNTAX.search(told)


def slips_in(work):
    """Each of the first fields emptied, mistyped, made absurd and sought; then each table emptied, and mistyped."""
    draft = work["draft"]
    for key in list(draft["tables"]["given"])[:4]:
        for text in ("", "1; 2 A", "1e7"):
            changed = copy.deepcopy(draft)
            changed["tables"]["given"][key] = text
            yield changed
        yield {**draft, "find": [key]}
    for name, rows in draft["rows"].items():
        for first in [[], [dict.fromkeys(rows[0].keys() - {"#"}, "5 A")]] if rows else []:
            yield {**draft, "rows": {**draft["rows"], name: first}}


def said_of(work):
    """All that the page would tell of this work, without the sheet, which takes most of the time."""
    try:
        trace = tracing.work(TypedCase.of(Order("view", "en", work, print)).stored)
    except CalcsheetError as error:
        return [problem.text.with_keys() for problem in (*error.problems, *error.warnings)]
    problems = [*trace.warnings, *(doubt.problem for doubt in trace.doubts)]
    return [*(problem.text for problem in with_values(trace, problems)), *remarks_on(trace)]


@pytest.mark.parametrize("method", methods())
def test_no_form_answers_a_slip_in_the_syntax_of_a_file(server, method):
    work = server.post("/page/start", method=method, example=True).json
    said = [text for draft in slips_in(work) for text in said_of({**work, "draft": draft})]
    told = [Teller(find_method(method), lang).text(text) for text in said for lang in LANGUAGES]
    assert len(said) >= 5 and [message for message in told if SYNTAX.search(message)] == []


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    "row",
    [
        {"equation": "y = sqrt(f) + f"},
        {"equation": "y = t + 5"},
        {"equation": "y = sum([1, 2])"},
        {"equation": "y = f", "takes": "g = MPa"},
        {"equation": "y = f", "digits": "many"},
        {"text": "no formula"},
        {"heading": "Loads"},
    ],
    ids=str,
)
def test_a_slip_in_an_own_formula_is_told_by_its_fields(server, row, lang):
    work = server.post("/page/start").json
    work["draft"]["tables"]["given"] = {"f": "3 MPa", "t": "20 °C"}
    work["draft"]["rows"]["formulas"] = [row]
    view = server.post(f"/page/view?lang={lang}", **work).json
    assert view["problems"] and not any(SYNTAX.search(problem["message"]) for problem in view["problems"])


@pytest.mark.parametrize(
    ("lang", "said", "shown"),
    [
        (
            "ru",
            solving.CHECK_THESE(keys=listed_keys(["P_rot", "x_1"])).text,
            "Проверьте «вес вращающихся частей» и x_1.",
        ),
        ("en", solving.CHECK_THESE(keys=listed_keys(["parts.2.P"])).text, 'Check "weight of the part, row 2".'),
        ("ru", stated("eps", Text.typed("0,2 мм")), "ε = 0,2 мм"),
        ("ru", stated("floor", Text.typed("basement")), "«место установки» = «пол подвального этажа»"),
        ("ru", expression_text('eps*P_rot/P + 2[eps] if x == "eps"'), 'ε*P_вр.ч/P + 2[eps] if x == "eps"'),
        ("ru", Text("$eps$, но не eps", "$eps$, not eps").with_keys(), "ε, но не eps"),
        ("en", Text.typed("a spring on the floor takes 3 m, $eps$"), "a spring on the floor takes 3 m, $eps$"),
    ],
    ids=range(7),
)
def test_keys_give_way_to_the_words_of_the_form(lang, said, shown):
    assert Teller(find_method("machine-springs"), lang).text(said) == shown


def test_a_message_names_its_field_except_under_it(server):
    work = fan(server)
    work["draft"]["tables"]["given"] |= {"eps": "much", "floor": "attic"}
    problems = {problem["key"]: problem for problem in server.post("/page/view?lang=en", **work).json["problems"]}
    assert problems["eps"]["brief"] == '"much": this does not start with a number. Type a number in mm.'
    assert problems["eps"]["message"] == f"eccentricity of the rotating parts, {problems['eps']['brief']}"
    assert 'Choose "basement floor", ' in problems["floor"]["brief"]


def test_a_methods_keys_stay_in_what_is_said_of_a_formula(server):
    work = fan(server)
    work["draft"]["rows"]["formulas"] = [{"equation": "y = P_rot + eps"}]
    (told,) = told_of(server, work, "ru")
    assert told.startswith("формула 1") and "размерность P_rot" in told


def test_a_product_without_its_sign_and_a_misspelt_name_are_questioned(server):
    work = server.post("/page/start").json
    work["draft"]["tables"]["given"] = {"q": "4 kN/m", "L": "6 m", "sigma": "9 MPa"}
    work["draft"]["rows"]["formulas"] = [{"equation": "M = qL**2 / 8"}, {"equation": "W = M / signa / k"}]
    slips = server.post("/page/view?lang=en", **work).json["own"]["slips"]
    assert slips.keys() == {"qL", "signa"} and "write q*L" in slips["qL"] and slips["signa"] == "Did you mean sigma?"


def test_options_tell_in_words_what_a_check_needs_and_which_is_in_use(server):
    work = fan(server)
    answer = server.post("/page/design?lang=ru", **work).json
    assert answer["settings"][answer["inUse"]] == {"m": "2", "spring": "ДО-45"}
    work["draft"]["tables"]["given"] |= {"m": "3", "spring": "ДО-44", "eps": "", "P_rot": ""}
    answer = server.post("/page/design?lang=ru", **work, free=["m", "spring"]).json
    assert answer["settings"][answer["inUse"]] == {"m": "3", "spring": "ДО-44"}
    assert any("«Данные» «эксцентриситет" in note for note in answer["notes"])
    work["draft"]["tables"]["given"]["spring"] = "ДО-38"
    assert server.post("/page/design", **work, free=["m", "spring"]).json["inUse"] is None


def table_of(server, text):
    answer = server.post("/page/batch?lang=en", **fan(server), table=encoded(text), file="t.csv")
    return json.loads(answer.content.splitlines()[-1])


def test_a_slip_in_a_table_is_not_told_to_take_the_forms_unit(server):
    (note,) = [note for note in table_of(server, "name\teps, um\nA\tmuch\n")["notes"] if "much" in note]
    assert note.endswith("Type a number with a unit, such as mm.")


def test_bare_numbers_in_a_table_are_refused_once_with_the_heading_that_mends_them(server):
    rows = "\nA\t500\nB\t420; 975\n"
    answer = table_of(server, f"name\tspeeds{rows}")
    (note,) = [note for note in answer["notes"] if "unit" in note]
    assert answer["verdicts"] == [None, None] and '"speeds, rpm"' in note
    assert table_of(server, f"name\tspeeds, rpm{rows}")["verdicts"][1] == "passed"


@pytest.mark.parametrize("heading", ["speeds, rpm", "speeds [rpm]", "speeds.1, об/мин"])
def test_a_column_alone_takes_the_unit_of_its_heading(server, heading):
    assert table_of(server, f"{heading}\n420\n")["verdicts"] == ["passed"]
