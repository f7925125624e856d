"""What the sheet of a calculation says, and where."""

import html
import json
import re

import pytest
from support import EXAMPLES, FAN
from support.cases import HOSTILE, SPRING, contents, many_parts
from support.looking import as_pdf, assert_inside_the_frame, in_chromium, page_texts, printed_lines, words
from support.reading import formulas

import calcsheet
from calcsheet.messages import CalcsheetError

each_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


@each_example
@pytest.mark.parametrize("lang", ["ru", "en"])
def test_an_example_stays_inside_its_frame_and_opens_with_its_checks(path, lang):
    sheet = calcsheet.run(path, lang=lang, **{"sheet.frame": None})
    pdf = sheet.render("pdf")
    assert_inside_the_frame(pdf, {"ru": "gost", "en": "plain"}[lang])
    first = page_texts(pdf)[0]
    outcome = {"ru": "выполнено", "en": "passes"}[lang]
    assert first.count(outcome) >= sum(check["passed"] is True for check in sheet.to_dict()["checks"])
    assert not re.search(r"\b(nan|inf|None)\b|\{[\w.]*\}|\$\w+\$|\[U\+", words(sheet))


@each_example
def test_an_example_compiles_in_latex(path, tmp_path):
    trace = calcsheet.run(path).trace
    pdf = as_pdf(trace, "pdflatex", tmp_path)
    assert_inside_the_frame(pdf, trace.case.sheet.frame)
    pages = page_texts(pdf)
    assert "[U+" not in "".join(pages)
    outcome = {"ru": "выполнено", "en": "passes"}[trace.case.sheet.lang]
    assert pages[0].count(outcome) >= sum(check.passed is True for check in trace.checks)


@pytest.mark.parametrize("route", ["typst", "lualatex", "soffice"])
def test_sixty_parts_stay_inside_the_frame(route, tmp_path):
    pdf = as_pdf(calcsheet.run(many_parts(60)).trace, route, tmp_path)
    assert_inside_the_frame(pdf, "gost")
    text = " ".join(page_texts(pdf))
    assert "Элемент 60" in text
    assert "¿" not in text, "LibreOffice could not read an equation"


def test_the_pump_station_in_libreoffice(tmp_path):
    pdf = as_pdf(calcsheet.run(FAN.with_stem("pump-station")).trace, "soffice", tmp_path)
    assert_inside_the_frame(pdf, "gost")
    pages = page_texts(pdf)
    assert pages[0].count("выполнено") >= 10
    assert "¿" not in "".join(pages), "LibreOffice could not read an equation"


def test_the_fan_in_a_browser(tmp_path):
    script = """JSON.stringify([document.querySelectorAll('.formula math').length,
        [...document.querySelectorAll('.formula, td, p')].filter(e => e.scrollWidth > e.clientWidth + 2).length])"""
    shown, overflowing = json.loads(in_chromium(calcsheet.run(FAN).render("html").encode(), script, tmp_path))
    assert shown > 60
    assert overflowing == 0


def test_the_parts_of_the_sheet_stand_in_order():
    headings = re.findall(r"<h2[^>]*>\d+\s+(.*?)</h2>", calcsheet.run(FAN, lang="en").render("html"))
    after_the_checks = ["Conclusion", "Instructions for building", "Substitutes and errata", "Sources"]
    assert headings == ["Task", "Data", "Calculation", "Checks", *after_the_checks]


def test_a_failing_check_heads_the_first_page():
    # By hand: 30·(2π·580/60)²/11/3 = 3354 N/m, which is 1.12 of 3 kN/m.
    first = page_texts(calcsheet.run(SPRING, lang="en").render("pdf"))[0]
    assert first.index("THE DESIGN FAILS") < first.index("Main results")
    assert re.search(r"3\.354 ?> ?3 kN/m 1\.12 FAILS", first)


def test_a_long_verdict_has_every_fault_on_the_first_page_and_the_checks_before_the_results():
    sheet = calcsheet.run(FAN.with_stem("pump-station"), f_0="14 Hz", power="9000 kW", mu_req=50, S_allow="1 um")
    outcomes = [check.passed for check in sheet.trace.checks]
    assert outcomes.count(False) >= 6
    first, second, *_ = page_texts(sheet.render("pdf"))
    missed = [each.check.text.ru.lower() for each in sheet.trace.checks if each.passed is False]
    assert [title for title in missed if title not in first.lower()] == []
    assert [doubt.id for doubt in sheet.trace.doubts if doubt.id not in first] == []
    checks = f"{first} {second}".partition("Основные результаты")[0]
    rows = re.findall(r"[\d—] (?:выполнено|НЕ ВЫПОЛНЕНО|замечание|сомнение)", checks)
    assert len(rows) == len(outcomes) - outcomes.count(None)


def test_where_no_spring_fits_the_verdict_names_the_nearest():
    text = words(calcsheet.run(FAN, lang="en", f_z_allow="0.5 Hz"))
    assert "The sheet goes on with the nearest" in text[: text.index("Main results")]


def test_an_adopted_value_follows_the_computed_one_and_a_substitute_is_named():
    assert re.search(
        r"\(п\. 3\.2, отступление\): \S+ доп=\S+=2,111 Гц Принимаем fz доп=2,2 Гц\.", words(calcsheet.run(FAN))
    )


def test_a_rearranged_formula_names_its_origin():
    sheet = calcsheet.solve("machine-springs", find="K_z", lang="en", N="420 rpm", dL="26 dB", P="2525 kgf")
    assert "from (13) [1]" in words(sheet)


def test_si_stands_before_the_units_of_the_source():
    # 2525 kgf · 9.80665 = 24 762 N.
    sheet = calcsheet.run(FAN, **{"sheet.units": "si"})
    assert any(line.endswith("=2525\u00a0кгс=24,76\u00a0кН") for line in formulas(printed_lines(sheet.trace, "html")))
    assert "4,903 кН 500 кгс" in words(sheet)
    assert "1200 мм 120 см" in words(sheet)
    assert "4,903" not in words(calcsheet.run(FAN))


def test_rows_given_in_other_units_are_shown_both_ways():
    text = words(calcsheet.run(FAN, lang="en", **{"parts.2.x": "45 in"}))
    assert re.search(r"360 114\.3 .* in which they were given ?No\.Namex0,i ?2 Электродвигатель 45 in ", text)
    assert "in which they were given" not in words(calcsheet.run(FAN, lang="en"))


def test_the_title_block_holds_its_fields():
    fields = {
        "code": "АБВГ.01 РР",
        "organisation": "Гипровент",
        "author": "Иванов",
        "checker": "Петров",
        "date": "1.2.27",
    }
    pages = page_texts(calcsheet.run({**contents(FAN), "sheet": fields}).render("pdf"))
    assert all(text in pages[0] for text in fields.values())
    assert all("АБВГ.01 РР" in page and "Гипровент" not in page for page in pages[1:])


@pytest.mark.parametrize("text", [*HOSTILE, "{eps} $eps$"])
def test_a_title_and_a_name_print_as_typed(text):
    assert words(calcsheet.run(FAN, **{"sheet.title": text, "parts.1.name": text})).count(text) >= 4


def test_a_sketch_that_is_missing_or_no_picture_is_refused(tmp_path):
    (tmp_path / "notes.png").write_text("words")
    for name, cure in (("absent.png", "there is no file"), ("notes.png", "PNG, JPEG or SVG")):
        with pytest.raises(CalcsheetError, match=cure):
            calcsheet.run(FAN, **{"sheet.sketch": str(tmp_path / name)}).render("html")


def test_a_sheet_and_every_formula_display_themselves_in_a_notebook():
    shown = calcsheet.run(FAN)._repr_html_()
    assert "<math>" in shown
    assert "<html" not in shown
    assert all("<math>" in formula._repr_html_() for formula in calcsheet.registry.values())
    assert "<msqrt>" in calcsheet.registry["niisf.14"]._repr_html_()


@pytest.mark.parametrize(("x", "shown"), [(1, "2>x=1"), (5, "2≤x=5≤8"), (9, "x=9>8")])
def test_of_two_bounds_only_the_one_that_is_passed_is_shown(x, shown):
    sheet = calcsheet.run({"given": {"x": x}, "checks": [{"condition": "2 <= x <= 8"}]})
    written = re.findall(r"<math.*?</math>", sheet.render("html"), re.DOTALL)
    assert shown in [html.unescape(re.sub(r"<[^>]*>|\s", "", each)) for each in written]


def test_a_choice_with_no_symbol_is_named_in_words():
    sheet = calcsheet.run(FAN, dL="20 dB", find="K_z")
    printed = " ".join(words(sheet).split())
    assert "Без этого не проверено Пружина" in printed
    assert "пружина = ДО-44" in printed
    assert not re.search(r"spring|\bdL\b", printed)
    assert any("spring = ДО-44, with dL = 20.35 dB" in note for note in sheet.to_dict()["notes"])


def test_a_value_that_eases_a_check_is_named_by_its_symbol():
    sheet = calcsheet.run(FAN, dL_req="5 dB")
    assert "облегчает проверки" in words(sheet)
    assert "dL_req" not in words(sheet)
    assert any(warning["message"].startswith("The value of dL_req ") for warning in sheet.to_dict()["warnings"])
