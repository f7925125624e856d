"""The nearer cause wins, a true figure is never wrong, and a review knows the case's doubts."""

import pytest
from support import cli, example

import calcsheet
from calcsheet.output import render
from calcsheet.tasks.check import review

BY_WEIGHT = example("fan-by-weight")
MOUNTS = {
    "given": {"m": "850 kg", "k": "45 N/mm", "n": 4},
    "formulas": [{"equation": "K = k*n"}, {"equation": "f_0 = sqrt(K/m)/(2*pi)"}],
}
IN_DOUBT = """[given]
F = "1,500 kN"
R = "2 kN"
[[formulas]]
equation = "S = 1.2*F"
[[checks]]
condition = "S <= R"
[claimed]
S = "1.8 kN"
[sheet]
lang = "en"
"""


def test_an_input_in_the_wrong_unit_beats_a_root_of_g():
    # sqrt(180/850)/(2π) is 0.07324, and the true 2.316 Hz over √981 is 0.07395.
    judged = review({**MOUNTS, "claimed": {"K": "180 N/mm", "f_0": "0.07324 Hz"}}).to_data()["claims"]
    assert judged["f_0"]["cause"] == "a confused unit: K was put in as N/mm, not N/m"


@pytest.mark.parametrize(("claimed", "cause"), [("4.4 mm", "right in cm"), ("4.49 mm", "g = 9.81")])
def test_centimetres_and_g_are_told_apart(claimed, cause):
    fan = {"P": "640 kg", "N": "960 rpm", "claimed.X_st": claimed}
    assert cause in review(BY_WEIGHT, fan).to_data()["claims"]["X_st"]["cause"]


def test_a_miscopied_figure_does_not_make_true_ones_wrong():
    fan = {"P": "640 kg", "N": "960 rpm"}
    true = calcsheet.run(BY_WEIGHT, **fan)
    claims = {f"claimed.{key}": f"{true[key]:.3g~}" for key in ("X_st", "dL")} | {"claimed.f_z": "2.83 Hz"}
    assert true["f_z"].magnitude == pytest.approx(2.38, abs=0.005)
    judged = review(BY_WEIGHT, fan | claims).to_data()["claims"]
    assert {key: each["verdict"] for key, each in judged.items()} == {"f_z": "wrong", "X_st": "ok", "dL": "ok"}


@pytest.fixture
def in_doubt(tmp_path):
    (tmp_path / "case.toml").write_text(IN_DOUBT)
    return tmp_path / "case.toml"


def test_an_open_doubt_keeps_the_design_from_passing(in_doubt):
    data = cli("check", in_doubt, "--json").json
    (doubt,) = data["doubts"]
    assert doubt["accepted"] is None and "1,500" in doubt["message"]
    assert [data["conclusion"][side]["verdict"] for side in ("claimed", "corrected")] == ["incomplete"] * 2
    printed, sheet = cli("check", in_doubt).out, render(review(in_doubt), "html").decode()
    assert doubt["id"] in printed and "has an open doubt" in printed and "passes" not in printed
    assert doubt["id"] in sheet and "a doubt is open" in sheet and "design passes" not in sheet


def test_an_answered_doubt_is_shown_with_its_answer(in_doubt):
    answer = {f"accept.{review(in_doubt).trace.doubts[0].id}": "One and a half"}
    found = review(in_doubt, answer)
    data = found.to_data()
    assert (data["doubts"][0]["accepted"], data["conclusion"]["corrected"]["verdict"]) == ("One and a half", "passed")
    assert "One and a half" in render(found, "html").decode()
    assert "One and a half" in cli("check", in_doubt, "--set", "=".join(*answer.items())).out
