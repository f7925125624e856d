"""With CALCSHEET_LANG=ru, no command's output holds an English sentence."""

import re
import shlex

import pytest
from support import EXAMPLES, ROOT, cli

from calcsheet.cli import app
from calcsheet.packs import methods

# Keys, ids and options are English words too, but they never run together with these.
SMALL_WORDS = "the|of|is|are|was|has|to|for|from|with|by|be|it|its|this|that|cannot|must|no|an|on|at|as|than|only|too"
WORD = r"(?<![\w.\-/\"=`])[A-Za-z]{2,}(?![\w\-/(=]|\.\w)"
ENGLISH = re.compile(rf"(?i)(?<![\w.\-])(?:{SMALL_WORDS}) {WORD}|{WORD} (?:{SMALL_WORDS})(?![\w\-=])")
# The labels of the English output that have no such word.
LABELS = re.compile(
    r"\b(?:Usage|Options|Arguments|Commands|Error|Results|Checks|Inputs|Verdict|Wrote|Page|Figures|Errata|Status|Source"
    r"|FAILS|FAILED|WRONG|not made|warning:|balanced|advisory|required|default|off by|recomputed|passed|failed)\b"
)
COMMAND = re.compile(r"`[^`]*`|calcsheet \w+")
MACHINE_FIELDS = {"origin", "verdict", "status", "kind", "role", "code", "key", "id", "rows", "en"}
"""`show --json` has each quantity's `wording` in both languages, for a form that can switch."""


def english_in(text):
    lines = COMMAND.sub("", text).splitlines()
    return [line for line in lines if ENGLISH.search(line) or LABELS.search(line)]


def strings_of(data):
    if isinstance(data, dict):
        return [text for name, value in data.items() if name not in MACHINE_FIELDS for text in strings_of(value)]
    if isinstance(data, list):
        return [text for value in data for text in strings_of(value)]
    return [data] if isinstance(data, str) else []


def assert_russian(arguments, status=None, with_json=True):
    finished = cli(*arguments)
    assert status is None or finished.status == status, finished.err
    assert re.search("[а-я]{3}", finished.out + finished.err)
    assert english_in(finished.out + finished.err) == []
    if with_json:
        finished = cli(*arguments, "--json")
        assert finished.out.isascii()
        assert english_in("\n".join([*strings_of(finished.json), finished.err])) == []
    return finished


@pytest.fixture(autouse=True)
def in_russian(monkeypatch, tmp_path):
    monkeypatch.setenv("CALCSHEET_LANG", "ru")
    monkeypatch.chdir(tmp_path)
    for path in (ROOT / "examples").iterdir():
        (tmp_path / path.name).write_bytes(path.read_bytes())


@pytest.mark.parametrize("command", ["--help", "run fan.toml", "show rd.67", "run fan.toml --set eps=0.2", "list"])
def test_english_would_be_found(command, monkeypatch):
    monkeypatch.setenv("CALCSHEET_LANG", "en")
    finished = cli(*command.split())
    assert english_in(finished.out + finished.err)


def test_the_help():
    for command in ([], *([each.name] for each in app.registered_commands)):
        assert_russian([*command, "--help"], 0, with_json=False)


@pytest.mark.parametrize("method", methods())
def test_a_method_and_its_template(method):
    assert_russian(["show", method], 0)
    assert_russian(["new", method], 0, with_json=False)
    assert_russian(["new", method, "-o", "new.toml"], 0, with_json=False)
    assert_russian(["run", "new.toml"], 0)
    assert_russian(["solve", method, "--find", methods()[method].results[-1]])


# Their words are their authors', and are printed as they are typed.
OWN_SHEETS_IN_ENGLISH = ("own-formulas", "steel-beam", "heated-bar")


@pytest.mark.parametrize("name", [path.name for path in EXAMPLES if path.stem not in OWN_SHEETS_IN_ENGLISH])
def test_an_example(name):
    assert_russian(["run", name, "--set", "sheet.title=Пример"])


ANSWERS = """
list
list tables
list formulas
show rotor
show gost.rotors
show niisf.table-4
show rd.67
audit platform niisf.tables-5-6 gost.app2
run fan.toml --set dL_req=23dB
run fan.toml --set "P_rot=1,250 kgf"
run fan.toml --set spring=ДО-38 --set m=1
solve machine-springs N=420rpm dL=26dB P=2525kgf --find K_z
solve isolation-rules n=980rpm f_z=2.5Hz --find f_z
check platform.toml
check fan.toml --set claimed.f_z=18.81Hz --set claimed.spring=ДО-44 --set "claimed.P=2,525 kgf"
design fan.toml --set n=
design fan.toml --set dL_req=23dB
design motor-spring.toml --set C=
design assignment.toml
batch assignment.toml assignments.csv
sweep fan.toml --over "N=350..1000 rpm" --points 5 --show dL
"""
REFUSALS = """
rnu
run
run fan.toml --sett 1
run fan.toml extra
run nothing.toml
run assignments.csv
run fan.toml -o fan.odt
run fan.toml -o no/fan.tex
run fan.toml --engine word -o fan.pdf
run fan.toml --lang de
run fan.toml --set eps
run fan.toml --set eps=0.2 --set h=5kg --set flor=heavy --set n=5 --set equipment=van --set "P_rot=1 furlongs"
run fan.toml --set eps= --set h=
run fan.toml --set parts.9.P=1kgf
run fan.toml --set f_z=3Hz --set K_z=100kgf/cm
run fan.toml --find nothing
run pump-on-rubber.toml --set shape=round --set delta=5cm
run platform.toml --set f=500Hz
run own-formulas.toml --set m=3m
solve machine-spring --find K_z
solve machine-springs N=420rpm
solve machine-springs f=7Hz f_z=7Hz --find dL
solve vibration-levels f=5Hz f_0=7Hz --find dL
solve rotor-balance rotor=wound-roll grade=G6.3 --find e
list metods
show nothing
audit nothing --set n=4
audit fan.toml niisf.13
check fan.toml --tolerance x
check fan.toml --set claimed.fz=2Hz --set claimed.P=2525 --set claimed.parts.9.dx=1cm --set claimed.power=1kW
design felt-roll.toml
design fan.toml --top 0
design fan.toml --set spring=ДО-45 --set m=2
verify fan.toml
verify nothing.pdf
batch fan.toml nothing.csv
batch fan.toml assignments.csv -o out.doc
sweep fan.toml
sweep fan.toml --over N=1..2
sweep fan.toml --over "N=350..1000 rpm" --points many
"""


@pytest.mark.parametrize("line", ANSWERS.strip().splitlines())
def test_an_answer(line):
    assert_russian(shlex.split(line))


@pytest.mark.parametrize("line", REFUSALS.strip().splitlines())
def test_a_refusal(line):
    problems = assert_russian(shlex.split(line), 2).json["problems"]
    assert problems and "error" not in [problem["code"] for problem in problems]


def test_a_verified_sheet():
    assert_russian(["run", "pump-hoses.toml", "--set", "sheet.title=Пример", "-o", "sheet.pdf"], 0, with_json=False)
    assert_russian(["verify", "sheet.pdf"], 0)
