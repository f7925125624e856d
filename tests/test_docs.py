"""The manual's commands and programs run as printed, its links lead somewhere, and its reference pages are current."""

import re
import runpy
import subprocess

import pytest
from support import ROOT, tool
from support.manual import run_page

from calcsheet.engine.planning.moves import DIRECT_MOVES
from calcsheet.engine.planning.planner import LAST_RESORTS

README, RUSSIAN_README = ROOT / "README.md", ROOT / "README.ru.md"
MANUAL = sorted((ROOT / "docs").glob("*.md"))
PAGES = [README, RUSSIAN_README, *MANUAL]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


@each_page
def test_commands_run_as_printed(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if page.name.endswith(".ru.md"):
        monkeypatch.setenv("CALCSHEET_LANG", "ru")
    run_page(page, ROOT / "examples", tmp_path)
    assert not re.search(r"(?m)^    calcsheet ", re.sub(r"(?s)```.*?```", "", page.read_text(encoding="utf-8")))


def test_make_has_every_target_that_the_manual_names():
    text = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    targets = set(re.findall(r"(?m)(?:^|`)make (\w+)", text))
    assert {"demo", "test"} <= targets
    assert subprocess.run([tool("make"), "--dry-run", *targets], cwd=ROOT, capture_output=True).returncode == 0


@each_page
def test_links_lead_somewhere(page):
    text = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
    assert [link for link in re.findall(r"\]\(([^)#:]+)[#)]", text) if not (page.parent / link).exists()] == []
    to_headings = re.findall(r"\]\(([^)#:]*)#([^)]+)\)", text)
    assert [link for link in to_headings if link[1] not in anchors(page.parent / link[0] if link[0] else page)] == []


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize(("readme", "twin"), [(README, RUSSIAN_README), (RUSSIAN_README, README)], ids=["en", "ru"])
def test_the_readme_names_every_page(readme, twin):
    text = readme.read_text(encoding="utf-8")
    assert f"({twin.name})" in text
    assert [page.name for page in MANUAL if f"(docs/{page.name})" not in text] == []


def test_the_architecture_lists_the_planners_moves_and_every_layer():
    text = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    assert re.findall(r"(?m)^\d+\. `(\w+)`", text) == [move.__name__ for move in (*DIRECT_MOVES, *LAST_RESORTS)]
    layers = [path.parent.name for path in (ROOT / "calcsheet").glob("*/__init__.py")]
    assert [layer for layer in layers if f"`{layer}/`" not in text] == []


def test_reference_pages_are_current():
    stored = {page.name: page.read_text(encoding="utf-8") for page in (ROOT / "docs" / "methods").glob("*.md")}
    assert stored == runpy.run_path(str(ROOT / "docs" / "reference.py"))["pages"](), "run `make docs`"
