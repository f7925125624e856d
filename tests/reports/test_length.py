"""What a sheet leaves out, in its full and in its brief form, and how many pages it then takes."""

import re
import subprocess

import numpy as np
import pytest
from support import EXAMPLES, FAN, cli, tool
from support.cases import spelled
from support.looking import (
    FORMATS,
    PIXELS_PER_MM,
    as_pdf,
    assert_inside_the_frame,
    inked,
    page_texts,
    printed_lines,
    words,
)
from support.reading import formulas, substitutions

import calcsheet
from calcsheet.messages import CalcsheetError
from calcsheet.reports.document import Heading
from calcsheet.reports.drawing import Figure
from calcsheet.reports.layout import lay_out

BRIEF = {"sheet.detail": "brief"}
PUMP_STATION = FAN.with_stem("pump-station")


@pytest.mark.parametrize(("lang", "frame"), [("ru", "gost"), ("ru", "spds"), ("en", "plain")])
@pytest.mark.parametrize(("path", "most"), [(FAN, 6), (PUMP_STATION, 10)], ids=["fan", "pump-station"])
def test_a_brief_sheet_keeps_to_its_pages(path, most, lang, frame):
    pdf = calcsheet.run(path, lang=lang, **BRIEF, **{"sheet.frame": frame}).render("pdf")
    assert len(page_texts(pdf)) <= most
    assert_inside_the_frame(pdf, frame)


@pytest.mark.parametrize("detail", ["full", "brief"])
@pytest.mark.parametrize("path", [FAN, PUMP_STATION], ids=lambda path: path.stem)
def test_no_page_is_left_a_quarter_empty_but_the_last_or_before_a_drawing(path, detail):
    """A drawing that does not fit opens the next page, and no later heading may come before it."""
    pdf = calcsheet.run(path, **{"sheet.detail": detail}).render("pdf")
    for index, (ink, following) in enumerate(zip(inked(pdf), page_texts(pdf)[1:], strict=False)):
        before_caption, caption, _ = following.partition("Рисунок ")
        opens_with_drawing = caption and not re.search(r"\b\d+\. [А-Я]", before_caption)
        foot = 267 if index else 242
        used = ink[15 * PIXELS_PER_MM : foot * PIXELS_PER_MM, 23 * PIXELS_PER_MM : 202 * PIXELS_PER_MM].any(axis=1)
        gaps = np.diff(np.flatnonzero([True, *used, True]))
        assert gaps.max() < len(used) / (2 if opens_with_drawing else 4), f"page {index + 1}"


def test_a_sheet_names_a_missing_table_in_its_own_language():
    assert "compensators" not in words(calcsheet.run(PUMP_STATION))


@pytest.mark.parametrize("route", ["pdflatex", "soffice"])
def test_a_brief_sheet_stays_inside_the_frame_in_the_other_formats(route, tmp_path):
    pdf = as_pdf(calcsheet.run(FAN, **BRIEF).trace, route, tmp_path)
    assert_inside_the_frame(pdf, "gost")
    assert "¿" not in "".join(page_texts(pdf)), "LibreOffice could not read an equation"


@pytest.mark.parametrize("detail", ["full", "brief"])
@pytest.mark.parametrize("frame", ["gost", "plain"])
def test_two_formulas_fit_one_page(detail, frame):
    sheet = calcsheet.run(FAN.with_stem("own-formulas"), **{"sheet.detail": detail, "sheet.frame": frame})
    assert len(page_texts(sheet.render("pdf"))) == 1


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_line_of_a_brief_sheet_can_be_checked(path):
    trace = calcsheet.run(path, **BRIEF).trace
    found = list(substitutions(printed_lines(trace, "html"), trace.case.sheet.lang))
    assert found
    for formula, value, result, last_digit in found:
        assert abs(value - result) <= last_digit * (1 + 1e-9), formula


def test_every_format_prints_the_same_brief_lines():
    trace = calcsheet.run(FAN, **BRIEF).trace
    first, *others = ([line[1:] for line in substitutions(printed_lines(trace, each), "ru")] for each in FORMATS)
    assert others == [first] * len(others)


def test_a_brief_sheet_works_the_first_row_and_tabulates_the_rest():
    sheet = calcsheet.run(FAN, **BRIEF)
    lines = formulas(printed_lines(sheet.trace, "html"))
    assert "x_{1}=x_{0,1}−x_{0}=10−25,74=−15,74\u00a0см" in lines
    assert not [line for line in lines if line.startswith("x_{2}=")]
    # By hand: the motor is at 115.5 − 25.74 cm.
    assert "89,76" in words(sheet)


def test_the_form_changes_no_value():
    full, brief = (calcsheet.run(FAN, **options).to_dict() for options in ({}, BRIEF))
    assert all(full[part] == brief[part] for part in ("values", "steps", "checks"))


def test_what_serves_no_reader_is_in_the_json_alone():
    sheet = calcsheet.run(FAN)
    text = words(sheet)
    for needless in ("Длина проволоки", "Контроль:", "постоянная", "Получено", "Параметр формулы Харингса"):
        assert needless not in text
    assert {"l", "xi", "rho"} <= sheet.to_dict()["values"].keys()
    assert "η=0,4457; принимаем η=0,5" in text


def test_the_way_to_a_value_is_printed_where_the_value_is_used():
    assert "Параметр формулы Харингса" in words(calcsheet.run(FAN, eta=None))


def test_a_figure_that_is_asked_for_is_printed():
    assert "Length of the wire" in words(calcsheet.run(FAN, lang="en", find="l"))


def test_a_departure_is_told_once_and_without_the_history_of_the_copy():
    fan, pump = words(calcsheet.run(FAN)), words(calcsheet.run(PUMP_STATION))
    assert fan.count("Заменяет график рис. 3") == 1
    assert "интерполируется линейно" in fan
    for history in ("недоступен", "для примера", "копии", "Распечатка"):
        assert history not in fan + pump
    assert "0.446" in str(cli("audit", "niisf", "--json").json["errata"])


@pytest.mark.parametrize("detail", ["full", "brief"])
def test_the_first_page_has_the_verdict_the_checks_not_made_and_the_warnings(detail):
    sheet = calcsheet.run(PUMP_STATION, lang="en", **{"sheet.detail": detail, "parts.3.r": "1 m"})
    first = page_texts(sheet.render("pdf"))[0].lower()
    skipped = [outcome.check.text["en"].lower() for outcome in sheet.trace.checks if outcome.passed is None]
    assert len(skipped) > 5
    assert [title for title in skipped if title not in first] == []
    assert sheet.trace.warnings
    assert first.count("warning.") == len(sheet.trace.warnings)


def test_an_unknown_form_is_refused_with_the_two_that_there_are():
    with pytest.raises(CalcsheetError, match="full or brief"):
        calcsheet.run(FAN, **{"sheet.detail": "short"})


BY_WEIGHT = FAN.with_stem("fan-by-weight")


@pytest.mark.parametrize(("lang", "frame"), [("ru", "gost"), ("ru", "spds"), ("en", "plain")])
def test_a_first_choice_of_springs_takes_three_pages(lang, frame):
    assert len(page_texts(calcsheet.run(BY_WEIGHT, lang=lang, **{"sheet.frame": frame}).render("pdf"))) <= 3


@pytest.mark.parametrize("detail", ["full", "brief"])
def test_the_way_to_a_check_not_made_gives_place_to_a_list_of_what_to_supply(detail):
    sheet = calcsheet.run(BY_WEIGHT, **{"sheet.detail": detail})
    text = words(sheet)
    assert "вес вращающихся частей" in text[text.index("Недостающие данные") : text.index("Основные результаты")]
    for needless in ("Харингса", "Число нарушений", "Предел для собственных частот", "0,00 "):
        assert needless not in text
    assert {"eta", "tolerance_failures", "f_max_allow"} <= {step["key"] for step in sheet.to_dict()["steps"]}
    assert ("Рисунок 1" in text) == (detail == "full")


def test_the_matrices_and_the_legends_stand_in_annexes():
    main, annexes = words(calcsheet.run(FAN.with_stem("skid"), lang="en")).split("Annex A. ")
    for wanted in ("Units, by rows", "The shapes are found numerically", "Mass of the rotor"):
        assert (wanted in main, wanted in annexes) == (False, True)
    assert "are in annex A.1" in main
    assert "2.936" in main[main.index("3 Calculation") :]


@pytest.mark.parametrize("path", [FAN, FAN.with_stem("skid")], ids=lambda path: path.stem)
def test_a_drawing_stands_above_every_later_heading(path):
    sheet = calcsheet.run(path, lang="en")
    order = [
        spelled(block.caption)[:9] if isinstance(block, Figure) else " ".join(block.text.split())
        for block in lay_out(sheet.trace).blocks
        if isinstance(block, Figure | Heading)
    ]
    command = [tool("pdftotext"), "-layout", "-", "-"]
    done = subprocess.run(command, input=sheet.render("pdf"), check=True, capture_output=True)
    lines = (" ".join(line.split()) for line in done.stdout.decode().splitlines())
    for wanted in order:
        assert any(line.startswith(wanted) for line in lines), wanted


@pytest.mark.parametrize("detail", ["full", "brief"])
def test_a_matrix_step_gives_its_own_result_beside_an_adopted_one(detail):
    changes = {"adopt.F_floor": "9 N", "adopt.tipping": 0.02, "sheet.detail": detail}
    steps = words(calcsheet.run(FAN.with_stem("skid"), lang="en", **changes)).split("Annex A. ")[0]
    for computed in ("=6.625", "=0.03889"):
        assert computed in steps
