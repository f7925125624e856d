"""What holds for every installed method and every example."""

import tomllib

import pytest
from support import EXAMPLES, cli, example, expected

import calcsheet
from calcsheet.model import Text
from calcsheet.packs import formulas_of, methods


@pytest.mark.parametrize("name", [path.stem for path in EXAMPLES])
def test_example_gives_its_independent_answers(name):
    """A new example fails here until it has a file in `tests/expected/`, worked without Calcsheet."""
    finished, answers = cli("run", example(name), "--json"), expected(name)
    assert (finished.status, finished.json["passed"]) == (0 if answers["passed"] else 1, answers["passed"])
    assert answers["values"]
    for key, answer in answers["values"].items():
        found = finished.json["values"][key]
        assert found["unit"] == answer["unit"], key
        wanted = answer["value"]
        assert found["value"] == (wanted if isinstance(wanted, str) else pytest.approx(wanted, rel=2e-4)), key


@pytest.mark.parametrize("method", methods())
def test_template_runs_as_printed(method, tmp_path):
    case = tmp_path / "case.toml"
    case.write_text(cli("new", method).out, encoding="utf-8")
    finished = cli("run", case, "--json")
    assert (finished.status, finished.err, finished.json["method"]) == (0, "", method)


def test_every_method_has_an_example():
    covered = {tomllib.loads(path.read_text(encoding="utf-8")).get("method") for path in EXAMPLES}
    assert set(methods()) <= covered


@pytest.mark.parametrize("method", methods().values(), ids=methods())
def test_wording_names_only_the_methods_own_keys(method):
    texts = [text for item in method.items for text in vars(item).values() if isinstance(text, Text)]
    for text in [method.task, *texts]:
        russian, english = ({key for kind, key in text.pieces(lang) if kind != "words"} for lang in ("ru", "en"))
        assert russian == english <= set(method.scope.quantities), text


@pytest.mark.parametrize("method", methods().values(), ids=methods())
def test_an_id_names_one_formula_and_a_departure_has_a_note(method):
    for formula in formulas_of(method):
        assert formula.equation == calcsheet.registry[formula.id].equation
        assert formula.source is not None, formula.id
        assert formula.status in ("as-printed", "added") or formula.rule.note, formula.id
