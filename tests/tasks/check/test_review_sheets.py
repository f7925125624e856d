"""The sheets of a review and of an audit."""

import pytest
from support import FAN, cli, example, looking, reading
from support.calculations import cases

from calcsheet.language.parse import parse_expression
from calcsheet.reports.inline import Inline
from calcsheet.reports.maths.notation import Notation
from calcsheet.reports.page.wrapping import wrappable
from calcsheet.tasks.audit import audit
from calcsheet.tasks.check import review


@pytest.mark.parametrize("format", looking.FORMATS)
def test_each_wrong_figure_has_a_line_that_can_be_checked(format):
    lines = looking.printed_lines(review(FAN), format)
    found = list(reading.substitutions(lines, "ru"))
    assert [result for _, _, result, _ in found] == pytest.approx([25690, 21370, 2.014])
    assert all(abs(value - result) <= last_digit for _, value, result, last_digit in found)


@pytest.mark.parametrize(
    ("lang", "frame", "phrases"),
    [
        ("ru", "gost", ["НАЙДЕНЫ ОШИБКИ: 2", "8,479", "10,04", "следствие", "Вероятная причина", "остаётся в силе"]),
        ("en", "plain", ["WRONG FIGURES: 2", "8.479", "10.04", "carried from", "Likely cause", "verdict survives"]),
    ],
)
def test_a_review_is_written_though_figures_are_wrong(lang, frame, phrases, tmp_path):
    assert cli("check", example("platform"), "--lang", lang, "-o", tmp_path / "review.pdf").status == 1
    pdf = (tmp_path / "review.pdf").read_bytes()
    text = " ".join(looking.page_texts(pdf))
    assert [phrase for phrase in phrases if phrase not in text] == []
    looking.assert_inside_the_frame(pdf, frame)


def test_every_kind_of_step_can_be_shown_wrong():
    # Slips so gross that no spring fits would leave the pick with nothing to be judged by.
    claimed = {
        "eps": "0.1 mm",
        "spring": "ДО-38",
        "dL_req": "9 dB",
        "parts.2.dx": "1 cm",
        "g": "9 m/s^2",
        "k_z": "1 N/m",
    }
    page = looking.written(review({**cases()["fan"], "claimed": claimed}, {"sheet.lang": "en"}), "html").decode()
    assert page.count("The calculation has") == len(claimed)


def test_an_audit_is_written_in_every_format(tmp_path):
    outputs = [part for suffix in ("pdf", "tex", "docx", "html") for part in ("-o", tmp_path / f"audit.{suffix}")]
    assert cli("audit", "platform.4", "niisf.tables-5-6", *outputs).status == 0
    assert len(list(tmp_path.iterdir())) == 4
    pdf = (tmp_path / "audit.pdf").read_bytes()
    text = " ".join(looking.page_texts(pdf))
    assert [phrase for phrase in ("24,841", "1,0032", "ДО-40", "1990", "Опечатки") if phrase not in text] == []
    looking.assert_inside_the_frame(pdf, "gost")


def test_an_imbalance_heads_the_audit_s_sheet():
    case = {"given": {"x": "1 m"}, "formulas": [{"equation": "y = x + 1[kg]"}, {"equation": "z = sin(x)"}]}
    page = looking.written(audit([case], {"sheet.lang": "en"}), "html").decode()
    assert "THE UNITS DO NOT BALANCE" in page and "must have none" in page and page.count("FAILS") == 2


def test_a_formula_that_wraps_in_a_cell_has_each_sign_once():
    math = Notation("en")(parse_expression(" - ".join("abcdefghjk")))
    pieces = [span.math for span in wrappable((Inline(math),), 20, 9) if isinstance(span, Inline)]
    assert len(pieces) > 1 and sum(pieces, ()) == math
