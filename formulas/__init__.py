"""The built-in packs. Each subpackage holds one document, and names its methods in `METHODS`."""

from importlib import import_module
from pkgutil import iter_modules

from calcsheet.model import Method

METHODS: tuple[Method, ...] = tuple(
    method
    for pack in iter_modules(__path__)
    if pack.ispkg
    for method in import_module(f".{pack.name}", __name__).METHODS
)
