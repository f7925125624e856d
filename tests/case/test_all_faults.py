"""One run reports all the faults of a case, each with its code and key, in both languages."""

import re

import numpy as np
import pytest
from support import case_data

from calcsheet import CalcsheetError
from calcsheet.case import UnreadValuesError, load_case
from calcsheet.case.storage.toml import parse_toml


def refusal(source, overrides=None, find=()):
    with pytest.raises(CalcsheetError) as caught:
        load_case(source, overrides, find)
    return caught.value


def keys(error):
    return [problem.key for problem in error.problems]


def test_faults_of_every_kind_come_together():
    data = case_data("fan") | {"adopted": {}, "claimed": 5}
    data["sheet"] |= {"titel": "x", "lang": "de"}
    data["given"] |= {"eps": "0.2 kg", "esp": 1}
    data["parts"][1]["P"] = "-5 kg"
    data["parts"][2]["lenght"] = "1 m"
    error = refusal(data, {"parts.9.P": "1 kg", "epz": ""}, ["nothing"])
    expected = "adopted claimed sheet.titel sheet.lang eps esp parts.2.P parts.3.lenght parts.9.P epz nothing"
    assert sorted(keys(error)) == sorted(expected.split())
    assert not isinstance(error, UnreadValuesError)
    for problem in error.problems:
        assert problem.code != "error"
        assert re.search("[а-я]{4}", problem.said("ru")) and not re.search(r"\b(the|is|has|no)\b", problem.said("ru"))


def test_a_refused_value_still_counts_as_given():
    error = refusal(case_data("fan"), {"eps": "0.2 kg", "parts.2.P": "-5 kg", "equipment": "fen", "h": ""})
    assert error.unread == {"eps", "parts.P", "equipment"}
    given = error.case.given
    assert (np.isnan(given["eps"]), given["equipment"]) == (True, "")
    assert np.isnan(given["parts.P"]).tolist() == [False, True, False, False]
    assert error.unread <= error.case.shape.given and "h" not in given


def test_a_bad_own_formula_hides_no_bad_value_and_blames_no_own_key():
    data = case_data("fan") | {"formulas": [{"equation": "y = 2 * (x"}]}
    assert keys(refusal(data, {"x": "3 m", "eps": "1 kg"})) == ["formulas.1", "eps"]


def test_a_warning_survives_a_refusal():
    error = refusal(case_data("fan"), {"parts.1.P": "1,500 kg", "eps": "1 kg"})
    assert [(warning.code, warning.key) for warning in error.warnings] == [("comma", "parts.1.P")]


def test_a_report_ends_after_a_hundred_faults():
    error = refusal(case_data("fan"), {"speeds": ["1 kg"] * 5000})
    assert (len(error.problems), error.problems[-1].code) == (101, "too-many-faults")


def test_a_method_below_a_heading_is_sent_to_the_top():
    error = refusal({"sheet": {"method": "machine-springs", "lang": "de"}})
    assert [problem.code for problem in error.problems] == ["method-under-heading", "sheet-choice"]


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("[given]\na = 0,2\nb = 1\nc = 3 кг\nd = «4 кг»\n", [2, 4, 5]),
        ("[given]\na = 1\n[adopt\na = 2\nb = x\n", [3, 5]),
        ("[parts]\na = 1\n[parts]\na = 2\na = 3\n", [3, 5]),
        ('a = [\n"1 m",\n2 m,\n"3 m",\n]\nb = x\n', [3, 6]),
        ('a = [\n"1 m",\n2 m]\nb = x\n', [3, 4]),
        ('a = ["1 m",\nb = 4\n', [1]),
        ('b = 4\na = ["1 m"\n\n', [2]),
        ('a = [1 m,\n"2 m"]\n', [1]),
        ("a = 'open\nb = 1\nc = x\n", [1, 3]),
        ('b = 1\na = """open\nc = 2\n', [2]),
        ("a =", [1]),
    ],
)
def test_each_line_that_is_not_toml_is_named_and_no_sound_one(text, numbers):
    with pytest.raises(CalcsheetError) as caught:
        parse_toml(text, "f")
    assert [int(number) for number in re.findall(r"f, line (\d+),", caught.value.said("en"))] == numbers
    reasons = re.findall(r"TOML \((.*?)\): ", caught.value.said("ru"))
    assert len(reasons) == len(numbers) and not re.search("[a-z]|ошибка записи", " ".join(reasons))
