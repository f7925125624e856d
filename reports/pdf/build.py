"""The fingerprint of the code that draws a sheet. It tells two builds apart when their version is the same."""

import hashlib
import os
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import typst

_PACKAGES = ("calcsheet", "calcsheet.formulas", "calcsheet.reports")
_DRAW_NOTHING = {"__pycache__", "cli", "web", "tasks"}
_SUFFIXES = (".py", ".csv", ".typ", ".tex")


@cache
def build() -> str:
    """Hash Typst's version and our own source. Windows' line ends and the place of installation do not count."""
    digest = hashlib.sha256(typst.__version__.encode())  # type: ignore[attr-defined]  # Its stubs leave it out.
    for package in _PACKAGES:
        for folder, inner, names in os.walk(_folder_of(package)):
            # Once installed, the other two packages lie inside the first.
            inner[:] = sorted(
                name for name in inner if name not in _DRAW_NOTHING and f"{package}.{name}" not in _PACKAGES
            )
            for name in sorted(name for name in names if name.endswith(_SUFFIXES)):
                # A plain read takes half the time that `Path` does, over some hundreds of files.
                with open(os.path.join(folder, name), "rb", buffering=0) as file:
                    digest.update(file.read().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:16]


def _folder_of(package: str) -> Path:
    """Find a package without importing it."""
    spec = find_spec(package)
    assert spec and spec.origin
    return Path(spec.origin).parent
