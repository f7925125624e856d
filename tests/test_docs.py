"""The manual's commands and programs run as printed, its links lead somewhere, and its reference pages are current."""

import re
import runpy
import shlex
import shutil
import subprocess

import pytest
from support import ROOT, cli, tool

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page):
    """Each fenced block with its language, and the file that it is, if the line before names one."""
    text = page.read_text(encoding="utf-8")
    return re.findall(r"(?ms)^(?:`([\w.-]+)`:\n\n)?```(\w*)\n(.*?)^```", text)


def squeezed(text):
    return " ".join(text.split())


def run_command(line, shown, folder):
    status = re.search(r"# exit (\d)", line)
    program, *arguments = shlex.split(line, comments=True)
    assert program == "calcsheet", line
    redirected = arguments[-2:-1] == [">"]
    finished = cli(*(arguments[:-2] if redirected else arguments))
    if redirected:
        (folder / arguments[-1]).write_text(finished.out, encoding="utf-8")
    assert finished.status == (int(status[1]) if status else 0), (line, finished.err)
    printed = squeezed(finished.err + " " + finished.out)
    parts = (part for output in shown.splitlines() for part in output.split("…"))
    assert [part for part in parts if squeezed(part) not in printed] == [], (line, printed)


@each_page
def test_commands_run_as_printed(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for name, language, content in blocks(page):
        if name:
            (tmp_path / name).write_text(content, encoding="utf-8")
        elif language == "python":
            exec(content, {})
        elif language == "console":
            for command in re.split(r"(?m)^\$ ", content.replace("\\\n", ""))[1:]:
                run_command(*command.split("\n", 1), tmp_path)
        else:
            assert not re.search(r"(?m)^\s*calcsheet ", content), "a command belongs in a console block"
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


def test_the_readme_names_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_reference_pages_are_current():
    stored = {page.name: page.read_text(encoding="utf-8") for page in (ROOT / "docs" / "methods").glob("*.md")}
    assert stored == runpy.run_path(str(ROOT / "docs" / "reference.py"))["pages"](), "run `make docs`"
