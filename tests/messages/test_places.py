"""A refusal that is about a key of a case file points at its line and column."""

import pytest
from support import cli

HEAD = 'method = "machine-springs"  # eps = "x"\n[given]\nequipment = "fan"\nP = "640 kgf"\n'
SPEED = 'speeds = "960 rpm"\n'
OWN = '[given]\nL = "6 m"\nt = "2 s"\n'


@pytest.fixture
def problems(tmp_path):
    def of(text, *arguments, command="run"):
        (tmp_path / "case.toml").write_bytes(text.encode())
        return cli(command, tmp_path / "case.toml", *arguments, "--json").json["problems"]

    return of


@pytest.mark.parametrize(
    ("text", "key", "marked"),
    [
        (HEAD + SPEED + 'eps =  "much"', "eps", '"much"'),
        (HEAD + SPEED + 'epz = "1 mm"', "epz", "epz"),
        ((HEAD + SPEED + 'eps = "much"').replace("\n", "\r\n"), "eps", '"much"'),
        (HEAD + SPEED + 'eps = { text = "a = [", value = "much" }', "eps", '"much"'),
        (HEAD + 'speeds = [\n  "960 rpm",  # ]\n  "5 kg",\n]', "speeds.2", '"5 kg"'),
        (HEAD + 'speeds = "960 rpm; 5 kg"', "speeds.2", '"960 rpm; 5 kg"'),
        (HEAD + SPEED + '[adopt]\n"K_z" = "3 s"', "K_z", '"3 s"'),
        (HEAD + SPEED + 'dL = "77 dB"', "P", '"640 kgf"'),
        (HEAD + SPEED + '[[parts]]\nP = "1 kg"\n[[parts]]\nP = "2 m"', "parts.2.P", '"2 m"'),
        (HEAD + SPEED + '[sheet]\nframe = "round"', "sheet.frame", '"round"'),
        (OWN + '[[formulas]]\nequation = "x = L"\n[[formulas]]\nequation = "y = L + sqr(L)"', "formulas.2", "sqr("),
        (OWN + '[[checks]]\ncondition = "L < sqr(L)"', "checks.1", "sqr("),
        (OWN + '[[formulas]]\nequation = "y = \\u004c + sqr(L)"', "formulas.1", '"y = '),
        (HEAD + "  power = 1250 kW", None, "power"),
    ],
    ids=range(14),
)
def test_a_problem_has_the_line_and_column_of_its_value(problems, text, key, marked):
    problem = next(each for each in problems(text) if each["key"] == key)
    before = text[: text.index(marked)].split("\n")
    assert (problem["line"], problem["column"]) == (len(before), len(before[-1]) + 1)


@pytest.mark.parametrize("arguments", [["check"], ["design"], ["sweep", "--over", "P=500..700 kgf"]], ids=str)
def test_other_commands_point_too(problems, arguments):
    command, *rest = arguments
    (problem,) = problems(HEAD + SPEED + 'eps = "much"', *rest, command=command)
    assert (problem["line"], problem["column"]) == (6, 7)


def test_a_value_from_the_command_line_is_not_blamed_on_the_file(problems):
    (problem,) = problems(HEAD + SPEED + 'eps = "1 mm"', "--set", "eps=much")
    assert "line" not in problem


def test_the_terminal_shows_the_line_with_carets(tmp_path):
    (tmp_path / "case.toml").write_text(HEAD + SPEED + 'eps = "much"  # by eye\n', encoding="utf-8")
    assert cli("run", tmp_path / "case.toml").err.splitlines()[1:] == ['    eps = "much"  # by eye', "          ^^^^^^"]
