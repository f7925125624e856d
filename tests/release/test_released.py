"""Holds this version to what each release gave. Later versions may add to it, and take nothing away.

Each folder was written by the release that it is named after. An entry changes only to correct a wrong result.
Its commit says why.
"""

import importlib
import inspect
import json
import runpy
from pathlib import Path

import pytest
from pypdf import PdfReader
from support import cli
from support.manual import blocks, run_page

import calcsheet
from calcsheet import packs

HERE = Path(__file__).parent
RELEASES = [HERE / "0.1.0", HERE / "0.2.1"]
CASES = sorted([*HERE.glob("*/examples/*.toml"), *HERE.glob("*/templates/*.toml")])


def pinned(path):
    return json.loads(path.read_text(encoding="utf-8"))


def entries(file):
    """Each entry of a file that every release has, as the arguments of one test."""
    return [
        pytest.param(key, value, id=f"{release.name}/{key}")
        for release in RELEASES
        for key, value in pinned(release / file).items()
    ]


def short_name(path):
    return path.relative_to(HERE).as_posix()


def close_to(value):
    if isinstance(value, list):
        return [close_to(cell) for cell in value]
    return pytest.approx(value, rel=1e-9, abs=1e-12) if isinstance(value, float) else value


@pytest.mark.parametrize("case", CASES, ids=short_name)
def test_a_case_gives_the_released_values_units_and_checks(case):
    released = pinned(case.parents[1] / f"results/{case.parent.name.removesuffix('s')}.{case.stem}.json")
    finished = cli("run", case, "--json")
    today = finished.json
    assert (today["format"], today["method"], today["passed"]) == (1, released["method"], released["passed"])
    assert finished.status == (0 if released["passed"] else 1)
    assert today["verdict"] == released.get("verdict", today["verdict"])
    assert set(released.get("fields", ())) <= set(today)
    for key, value in released["values"].items():
        assert {name: today["values"][key][name] for name in value} == value | {"value": close_to(value["value"])}, key
    checks = [{name: check[name] for name in ("id", "passed", "advisory", "utilisation")} for check in today["checks"]]
    for check in released["checks"]:
        assert check | {"utilisation": close_to(check["utilisation"])} in checks


@pytest.mark.parametrize(("command", "flags"), entries("flags.json"))
def test_a_command_keeps_its_flags(command, flags):
    offered = cli(command, "--help").out.replace(",", " ").split()
    assert "--help" in offered
    assert [flag for flag in flags if flag not in offered] == []


@pytest.mark.parametrize(("module", "names"), entries("names.json"))
def test_public_names_keep_their_arguments(module, names):
    """An argument with a star is taken by keyword alone. The others keep their places too."""
    for name, arguments in names.items():
        found = getattr(importlib.import_module(module), name)
        today = list(inspect.signature(found).parameters) if arguments else []
        by_place = [argument for argument in arguments if not argument.startswith("*")]
        assert today[: len(by_place)] == by_place, name
        assert {argument.removeprefix("*") for argument in arguments} <= set(today), name


@pytest.mark.parametrize(("method", "units"), entries("keys.json"))
def test_quantities_keep_their_keys_and_units(method, units):
    today = {each["key"]: each["unit"] for each in cli("show", method, "--json").json["method"]["quantities"]}
    assert {key: today.get(key) for key in units} == units


@pytest.mark.parametrize("page", sorted(HERE.glob("*/manual/*.md")), ids=short_name)
def test_the_released_manual_still_runs(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run_page(page, page.parents[1] / "examples", tmp_path)


@pytest.mark.parametrize("release", RELEASES, ids=short_name)
def test_the_released_manuals_pack_still_works(release, tmp_path, monkeypatch):
    program = tmp_path / "beam_pack.py"
    program.write_text(blocks(release / "manual" / "packs.md")[0][2], encoding="utf-8")
    (beam,) = runpy.run_path(str(program))["METHODS"]
    monkeypatch.setitem(packs.methods(), beam.id, beam)
    sheet = calcsheet.solve("cantilever", find="I", F="2 kN", L="1 m", w="5 mm")
    assert sheet["I"].magnitude == pytest.approx(2000 * 1000**3 / (3 * 210_000 * 5))


@pytest.mark.parametrize(
    ("version", "name", "key", "printed"),
    [
        ("0.1.0", "fan", "dL", 22.17),
        ("0.1.0", "own-formulas", "k", 3354),
        ("0.1.0", "target", "K_z", 237.9),
        ("0.2.1", "fan-by-weight", "K_z", 145.6),
        ("0.2.1", "skid-from-catalogue", "M", 1180),
        ("0.2.1", "target", "K_z", 237.9),
    ],
)
def test_the_case_inside_a_released_sheet_opens(version, name, key, printed):
    sheet = HERE / version / "sheets" / f"{name}.pdf"
    assert json.loads(PdfReader(sheet).attachments["calcsheet.json"][0])["version"] == version
    assert calcsheet.run(sheet)[key].magnitude == pytest.approx(printed, rel=3e-4)


@pytest.mark.parametrize("sheet", sorted(HERE.glob("*/sheets/*.pdf")), ids=short_name)
def test_a_released_sheet_is_still_found_unaltered(sheet):
    assert cli("verify", sheet).status == 0
