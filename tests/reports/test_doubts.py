"""Doubts on a sheet: why it is incomplete, each doubt once with its id, and its answer for the checker to sign."""

import html
import io
import zipfile
from dataclasses import replace

import pytest
from msgspec import structs
from support.cases import HOSTILE, IN_DOUBT, spelled
from support.looking import page_texts, words

import calcsheet
from calcsheet.reports.document import Paragraph
from calcsheet.reports.layout import lay_out

ANSWER = "Measured on site, report 14-25."


def sheet_with(answers=(), **changes):
    return calcsheet.run(IN_DOUBT | {"accept": dict(answers)}, **changes)


def text_in(sheet, suffix):
    content = sheet.render(suffix)
    if suffix == "pdf":
        return page_texts(content)[0]
    if suffix == "docx":
        return html.unescape(zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml").decode())
    return html.unescape(content).replace("{-}", "-")


@pytest.mark.parametrize("detail", ["full", "brief"])
@pytest.mark.parametrize("suffix", ["pdf", "tex", "docx", "html"])
def test_every_format_has_the_open_doubt_and_the_answered_one(suffix, detail):
    text = text_in(sheet_with({"comma.k": ANSWER}, **{"sheet.detail": detail}), suffix)
    for wanted in ("Incomplete: a doubt is still open", "adopted.x", "comma.k", ANSWER, "Answer agreed"):
        assert wanted in text
    assert text.index("adopted.x") < text.index("comma.k") < text.index(ANSWER) < text.index("Main results")
    assert text.count("replaces the calculated one") == text.count("mark of thousands") == 1
    assert "Warning" not in text


def test_with_every_doubt_answered_the_verdict_says_what_it_rests_on():
    text = words(sheet_with({"comma.k": ANSWER, "adopted.x": HOSTILE[4]}))
    assert "Passed, with the author's answers" in text
    assert HOSTILE[4] in text
    assert text.count("checker's signature") == 2


def test_the_verdict_gives_both_reasons():
    trace = sheet_with().trace
    unmade = structs.replace(trace.checks[0], passed=None, lacks=("k",))
    banner = lay_out(structs.replace(trace, checks=(*trace.checks, unmade))).blocks[0]
    assert banner.headline == "Incomplete: a doubt is still open, and some binding checks were not made"


def test_missed_advice_that_is_a_doubt_is_told_once_and_with_its_figures():
    advice = {"condition": "F <= 50[N]", "advisory": True, "text": "Light load"}
    trace = calcsheet.run(IN_DOUBT | {"checks": [advice], "adopt": {}}, k="30 N/m").trace
    (outcome,) = trace.checks
    doubted = structs.replace(outcome, check=replace(outcome.check, doubt=True))
    banner, *blocks = lay_out(structs.replace(trace, checks=(doubted,))).blocks
    assert [spelled(line) for line in banner.details] == ["Checks passed: 0 of 1. Open doubts: 1."]
    told, name, *_ = (spelled(each.text) for each in blocks if isinstance(each, Paragraph))
    assert "light load, 100>50" in told
    assert outcome.check.id in name
