"""The verdict's line, `--strict`, and the summary in Russian."""

import pytest
from support import FAN, cli


def case_file(tmp_path, text):
    path = tmp_path / "case.toml"
    path.write_text(text, encoding="utf-8")
    return path


def own_case(*checks):
    text = '[given]\nL = "2 m"\n[[formulas]]\nequation = "A = L**2"\n'
    return text + "".join(f"[[checks]]\n{check}\n" for check in checks)


HOLDS = 'condition = "A > L * L / 2"'
FAILS = 'condition = "A < L * L / 2"'


@pytest.mark.parametrize(
    ("text", "line", "statuses"),
    [
        (own_case(HOLDS), "Verdict: passed", (0, 0)),
        (own_case(HOLDS, FAILS + "\nadvisory = true"), "Verdict: passed (advice missed: 1)", (0, 0)),
        (own_case(HOLDS + "\nadvisory = true"), "Verdict: unchecked", (0, 1)),
        (own_case(), "Verdict: unchecked", (0, 1)),
        (own_case(HOLDS, FAILS), "Verdict: FAILED", (1, 1)),
    ],
)
def test_the_verdict_and_its_exit_status(text, line, statuses, tmp_path):
    case = case_file(tmp_path, text)
    lenient, strict = cli("run", case), cli("run", case, "--strict")
    assert lenient.out.splitlines()[-1] == line
    assert (lenient.status, strict.status) == statuses


def test_a_check_not_made_is_listed_with_what_it_lacks(tmp_path):
    case = case_file(tmp_path, cli("new", "isolation-rules").out)
    finished = cli("run", case, "--set", "C_links=")
    (line,) = [line for line in finished.out.splitlines() if line.startswith("  not made")]
    assert "C_links" in line
    assert finished.out.splitlines()[-1].startswith("Verdict: incomplete (checks not made: 1")
    assert (finished.status, cli("run", case, "--set", "C_links=", "--strict").status) == (0, 1)


def test_solve_is_strict_too():
    arguments = ["solve", "vibration-levels", "f=25 Hz", "--find", "T"]
    assert (cli(*arguments).status, cli(*arguments, "--strict").status) == (0, 1)


def test_a_warning_is_counted():
    finished = cli("run", FAN, "--set", "accept.hopping=It is bolted down")
    count = finished.err.count("calcsheet: warning:")
    assert count and f"warnings: {count})" in finished.out.splitlines()[-1]


def test_the_summary_is_in_russian(monkeypatch):
    monkeypatch.setenv("CALCSHEET_LANG", "ru")
    summary = cli("run", FAN).out
    assert all(words in summary for words in ("Результаты", "22,17 дБ", "1,881 Гц", "Вывод: все условия выполнены"))
