"""`new`: a template has the same figures in both languages."""

import re
from dataclasses import replace

import pytest
from support import cli

from calcsheet.packs import methods
from calcsheet.packs.templates import in_language, template_of
from calcsheet.units import parse_unit

STATEMENT = re.compile(r"(# )?(?:(\[+\w+\]+)|(\w+) = (\[.*?\]|\".*?\"|\S+))(?: +#.*)?")


def statements(template):
    """Each heading and `key = value`, commented out or not, with the values' numbers and units in one spelling."""

    def respelled(match):
        return f'"{match[1].replace(",", ".")} {parse_unit(match[2]).text}"'

    found = []
    for line in template.splitlines():
        if match := STATEMENT.fullmatch(line):
            commented, heading, key, value = match.groups()
            if key in ("title", "name", "lang"):
                value = ""
            found.append((commented, heading, key, re.sub(r'"([-\d.,…]+) ([^"]+)"', respelled, value or "")))
        else:
            assert not line or line.startswith("# "), line
    return found


@pytest.mark.parametrize("method", methods())
def test_both_languages_say_the_same(method, tmp_path):
    english, russian = (cli("new", method, "--lang", lang).out for lang in ("en", "ru"))
    assert 'lang = "ru"' in russian and 'lang = "en"' in english
    assert statements(russian) == statements(english)

    results = []
    for lang in ("en", "ru"):
        case = tmp_path / f"{lang}.toml"
        assert cli("new", method, "--lang", lang, "-o", case).status == 0
        finished = cli("run", case, "--json")
        assert (finished.status, finished.err) == (0, "")
        results.append((finished.json["values"], finished.json["checks"]))
    assert results[0] == results[1]


def test_the_template_follows_the_terminal(tmp_path, monkeypatch):
    monkeypatch.setenv("CALCSHEET_LANG", "ru")
    case = tmp_path / "вентилятор.toml"
    assert cli("new", "machine-springs", "-o", case).out == f"Записан файл {case}\n"
    assert 'name = "Вентилятор"'.encode() in case.read_bytes()


def test_an_existing_file_is_kept(tmp_path):
    case = tmp_path / "case.toml"
    case.write_text("a day's work")
    finished = cli("new", "machine-springs", "-o", case)
    assert (finished.status, case.read_text()) == (2, "a day's work")
    assert "exists already" in finished.err


def test_a_pack_may_have_one_template(tmp_path):
    only = tmp_path / "beam.toml"
    only.write_text("# A beam.\n")
    assert template_of(replace(methods()["machine-springs"], template=only), "ru") == "# A beam.\n"


def test_a_pack_may_have_a_russian_twin(tmp_path):
    (tmp_path / "beam.toml").write_text('L = "6.5 m"  # span')
    (tmp_path / "beam.ru.toml").write_text('L = "6.5 m"  # пролёт', encoding="utf-8")
    method = replace(methods()["machine-springs"], template=tmp_path / "beam.toml")
    assert [template_of(method, lang) for lang in ("en", "ru")] == ['L = "6.5 m"  # span', 'L = "6.5 m"  # пролёт']


BOTH = """\
# A beam.
#ru# Балка.
name = "B #1"
#ru= "Б № 1"
L = ["6.5 m", "70 cm"]  # spans
                        #ru: пролёты
# q = "… kN/m"          # load
steel = "09 G2S"
"""


def test_one_file_gives_both_languages():
    assert in_language(BOTH, "ru") == (
        '# Балка.\nname = "Б № 1"\nL = ["6,5 м", "70 см"]  # пролёты\n# q = "… кН/м"\nsteel = "09 G2S"\n'
    )
    assert in_language(BOTH, "en") == (
        '# A beam.\nname = "B #1"\nL = ["6.5 m", "70 cm"]  # spans\n# q = "… kN/m"          # load\nsteel = "09 G2S"\n'
    )


@pytest.mark.parametrize("method", methods().values(), ids=methods())
def test_no_comment_lacks_its_russian(method):
    for english, russian in zip(*(template_of(method, lang).split("\n\n") for lang in ("en", "ru")), strict=True):
        assert "#ru" not in english + russian
        assert russian.count("# ") >= english.count("# "), english
