"""The unit tests of the page's scripts, which Node runs with no browser."""

import subprocess

import pytest
from support import ROOT, tool


@pytest.mark.parametrize("path", sorted((ROOT / "tests/web/scripts").glob("*.test.mjs")), ids=lambda path: path.name)
def test_a_script(path):
    finished = subprocess.run([tool("node"), "--test", path], capture_output=True, encoding="utf-8", check=False)
    assert finished.returncode == 0, finished.stdout + finished.stderr
