"""The built-in packs. Each subpackage holds one document, and names its methods in `METHODS`."""

from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from calcsheet.model import Method


class _BuiltIn:
    """A pack is imported when its methods are asked for, so that a run is no slower for each new document."""

    def __iter__(self) -> Iterator[Method]:
        for pack in iter_modules(__path__):
            if pack.ispkg:
                yield from import_module(f".{pack.name}", __name__).METHODS

    def likely_to_hold(self, method_id: str) -> Iterator[Method]:
        """The methods of the pack that has a template of that name."""
        for template in Path(__file__).parent.glob("*/*.toml"):
            if template.stem == method_id:
                yield from import_module(f".{template.parent.name}", __name__).METHODS


METHODS = _BuiltIn()
