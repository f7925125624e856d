"""The examples in the docstrings of the public names run as they are printed."""

import doctest
from importlib import import_module

import pytest
from support import ROOT


@pytest.mark.parametrize(
    "module", ["calcsheet.api", "calcsheet.model", "calcsheet.model.quantity", "calcsheet.packs.formulas"]
)
def test_the_examples_run(module, monkeypatch):
    monkeypatch.chdir(ROOT)
    failed, attempted = doctest.testmod(import_module(module))
    assert (failed, attempted > 0) == (0, True)
