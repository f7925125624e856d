"""The Python face of a calculation."""

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from . import output
from .case import CaseSource
from .case.data import address
from .engine.tracing import work
from .messages import CalcsheetError, suggest
from .messages.wording.python_use import NO_VALUE
from .results.summary import Json, to_data
from .results.trace import Trace, Value, Verdict

if TYPE_CHECKING:
    import sympy

_TEXT_FORMATS = ("tex", "html")


class UnknownKeyError(CalcsheetError, KeyError):
    __str__ = CalcsheetError.__str__


class Sheet(Mapping[str, Any]):
    """A finished calculation. `sheet[key]` is a Pint quantity, or a word for a choice."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace

    @property
    def passed(self) -> bool:
        """Whether every binding check that was made holds, and every part that was needed exists."""
        return self.trace.passed

    @property
    def verdict(self) -> Verdict:
        """`passed` only if every binding check that applies was made; else `incomplete`, `unchecked` or `failed`."""
        return self.trace.verdict

    def __getitem__(self, name: str) -> Any:
        from .units.registry import pint_registry, pint_unit

        value, row = self._find(name)
        magnitude = value.magnitude if row is None else value.at(row)
        if value.quantity.options or magnitude is None:
            return magnitude
        numbers = np.array(magnitude, dtype=float) if isinstance(magnitude, tuple) else magnitude
        return pint_registry().Quantity(numbers, pint_unit(value.quantity.unit))

    def expr(self, key: str) -> "sympy.Expr":
        """A result or a cell as one SymPy expression of the case's inputs, each in the unit of `sheet[…]`.

        Picks, roundings and table values are constants, and conditions are settled as they stand in this case.
        """
        from .engine.running.varying import Varying
        from .results.closed_form import closed_form

        value, row = self._find(key)
        return closed_form(self.trace, value.quantity.key, row, Varying(self.trace.case))

    def _find(self, name: str) -> tuple[Value, int | None]:
        key, row = address(name)
        value = self.trace.values.get(key)
        rows = len(value.magnitude) if value and isinstance(value.magnitude, tuple) else 0
        if value is None or (row is not None and row >= rows):
            raise UnknownKeyError(NO_VALUE(name).with_hints(suggest(name, self)))
        return value, row

    def __iter__(self) -> Iterator[str]:
        return iter(self.trace.values)

    def __len__(self) -> int:
        return len(self.trace.values)

    def to_dict(self) -> Json:
        """What `calcsheet run --json` prints."""
        return to_data(self.trace)

    def render(self, format: str, *, engine: str = "typst") -> str | bytes:
        """The sheet in a format named by its suffix: text for `tex` and `html`, bytes for the others."""
        content = output.render(self.trace, format, engine)
        return content.decode() if format.lower().removeprefix(".") in _TEXT_FORMATS else content

    def save(self, path: str | os.PathLike[str], *, engine: str = "typst") -> Path:
        """Write the sheet in the format of the path's suffix."""
        output.save(self.trace, [Path(path)], engine)
        return Path(path)

    def _repr_html_(self) -> str:
        return output.notebook_html(self.trace)

    def __repr__(self) -> str:
        return f"<Sheet {self.trace.method.id}: {self.verdict if self.passed else 'FAILED'}>"


def run(case: CaseSource, /, *, find: str | Iterable[str] = (), lang: str | None = None, **values: object) -> Sheet:
    """Work a case, given as a path or a dict. `values` act as `--set` does, and None forgets one."""
    overrides = values | ({"sheet.lang": lang} if lang else {})
    return Sheet(work(case, overrides, [find] if isinstance(find, str) else find))


def solve(method: str, /, *, find: str | Iterable[str], lang: str | None = None, **values: object) -> Sheet:
    """Find one quantity or several of a method, from the values given here."""
    return run({"method": method}, find=find, lang=lang, **values)
