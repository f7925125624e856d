"""A sheet speaks in words and symbols, never in the keys or the syntax of a case file."""

import re

import pytest
from support import EXAMPLES, FAN, cli, contents, example
from support.cases import own

import calcsheet
from calcsheet.messages import Text
from calcsheet.packs import methods
from calcsheet.reports.document import Banner, Heading, Note, Paragraph, Step, TableBlock, Where
from calcsheet.reports.drawing import Figure
from calcsheet.reports.layout import lay_out

FILE_SYNTAX = re.compile(r"\b[A-Za-z]\w*_\w+|\b[a-z]{4,}\.\w+|\[[a-z]{3,}\]|--set|\*\*|given\(|[<>=]=")
CARELESS = {
    "an unused list": (example("fan-by-weight"), {"speeds": "960 rpm; 1200 rpm", "dL_req": "26 dB"}),
    "an unused cell": (example("pump-station"), {"parts.3.r": "1 m"}),
    "a comma in a cell": (example("skid"), {"mounts.2.k_z": "300,000 kN/m"}),
    "an unusual value": (FAN, {"K_links": "1e7 kgf/cm"}),
    "an eased limit": (example("fan-by-weight"), {"f_z_allow": "5 Hz"}),
    "an adopted result": (FAN, {"adopt.f_z": "1.5 Hz", "adopt.X_st": "20 mm"}),
    "a failing end": (example("fan-by-weight"), {"spring": "ДО-44", "m": 1, "dL_req": "32 dB"}),
    "an own check at an end": (
        contents(example("fan-by-weight")) | {"checks": [{"condition": "f_z <= 2.4[Hz]"}]},
        {"spring": "ДО-44", "m": 1},
    ),
    "a doubled 2π": (own(("w_2 = 2*pi*n_1", "rad/s"), n_1="3 rad/s"), {}),
    "a natural logarithm": (own("y_1 = log(a_1)", a_1=3, b_1=2), {}),
}


def phrases(blocks):
    for block in blocks:
        match block:
            case Banner():
                yield from ((block.headline,), *block.details)
            case Heading():
                yield (block.text,)
            case Paragraph() | Note():
                yield block.text
            case Step():
                yield from (block.text, *phrases(block.body))
            case Where():
                yield from (meaning for _, meaning in block.entries)
            case TableBlock():
                yield from (block.caption, *(each.head for each in block.columns))
                yield from (cell for row in block.rows for cell in row.cells)
            case Figure():
                yield from (block.caption, block.key)


def keys_on(sheet):
    """Only the id of a doubt may be a key, and that is set in a style of its own."""
    words = [span for phrase in phrases(lay_out(sheet.trace).blocks) for span in phrase if isinstance(span, str)]
    assert len(words) > 10
    tables = [each.name for each in sheet.trace.method.collections] + ["speeds"]
    english = re.compile(rf"\b({'|'.join(tables)})\b" if sheet.trace.case.sheet.lang == "ru" else "$^.")
    return [span for span in words if FILE_SYNTAX.search(span) or english.search(span)]


@pytest.mark.parametrize("path", [each for each in EXAMPLES if "method" in contents(each)], ids=lambda path: path.stem)
def test_an_example_has_no_key(path):
    assert keys_on(calcsheet.run(path, lang="ru")) == []


@pytest.mark.parametrize("lang", ["ru", "en"])
@pytest.mark.parametrize("name", CARELESS)
def test_a_careless_case_has_no_key(name, lang):
    case, changes = CARELESS[name]
    sheet = calcsheet.run(case, lang=lang, **changes)
    assert sheet.trace.warnings or not sheet.passed
    assert keys_on(sheet) == []


def texts_for_sheets(method):
    """All that a method may print. Its refusals and hints speak to the author, in the terminal."""
    contents = method.contents
    items = [branch.rule for each in contents.definitions for branch in each.branches]
    items += [each.check for each in contents.checks]
    items += [each.item for each in (*contents.notes, *contents.stops, *contents.picks, *contents.doubts)]
    items += [each.item for each in contents.drawings]
    items += [*method.sections, *method.quantities]
    for item in items:
        for name in ("text", "title", "note", "fails", "remedy", "inapplicable", "otherwise", "in_words"):
            if isinstance(text := getattr(item, name, None), Text):
                yield text


@pytest.mark.parametrize("name", methods())
def test_no_text_of_a_method_has_a_key(name):
    pieces = {
        piece for text in texts_for_sheets(methods()[name]) for lang in ("ru", "en") for piece in text.pieces(lang)
    }
    assert len(pieces) > 10
    assert [words for kind, words in pieces if kind == "words" and FILE_SYNTAX.search(words)] == []


def test_a_review_says_in_words_why_a_check_was_not_made(tmp_path):
    case = tmp_path / "case.toml"
    case.write_text(example("fan-by-weight").read_text("utf-8") + '[claimed]\nf = "16 Hz"\n', "utf-8")
    cli("check", case, "-o", tmp_path / "review.html")
    assert "нет данных: элементы установки" in (tmp_path / "review.html").read_text("utf-8")
