"""Calcsheet for Python programs: `run`, `solve`, and the `Sheet` that they return."""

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
    """A finished calculation, as `run` and `solve` return it.

    Read it like a dict. `sheet[key]` is a quantity of the library Pint: its `m_as(unit)` gives a plain number.
    A choice, such as a spring's name, is a string.
    A column of a table is one array, and `sheet["parts.2.P"]` is one cell of it; rows count from 1.

    >>> import calcsheet
    >>> sheet = calcsheet.run("examples/fan.toml")
    >>> sheet.verdict
    'passed'
    >>> sheet["spring"]
    'ДО-45'
    >>> round(sheet["f_z"].m_as("Hz"), 2)
    1.88
    """

    def __init__(self, trace: Trace) -> None:
        self.trace = trace

    @property
    def passed(self) -> bool:
        """False only if the verdict is `failed`. Before you sign, test `verdict == "passed"`, which asks for more."""
        return self.trace.passed

    @property
    def verdict(self) -> Verdict:
        """One of four words.

        - `passed`: every binding check was made and holds, and no doubt is open.
        - `incomplete`: nothing fails, but a check lacks its data, or a doubt is open.
        - `unchecked`: no binding check was made.
        - `failed`: a binding check fails, or nothing in the catalogue fits.
        """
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
        """Write a result as one SymPy expression of the case's inputs, to differentiate it or to print it.

        Args:
            key: a result, or one cell such as `mounts.2.dz`.

        Returns:
            An expression whose symbols are named after the inputs. A symbol `b` is a plain number in the unit of
            `sheet["b"]`, and the whole expression is a number in the unit of the result.
            Catalogue picks, roundings and the branches of conditions stay as they are in this case.

        >>> import calcsheet
        >>> case = {"given": {"b": "2 m", "h": "3 m"}, "formulas": [{"equation": "A = b*h/2"}]}
        >>> calcsheet.run(case).expr("A")
        b*h/2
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
        """Return the values, checks, doubts and verdict as plain data: the same that `calcsheet run --json` prints."""
        return to_data(self.trace)

    def render(self, format: str, *, engine: str = "typst") -> str | bytes:
        """Return the sheet as a document, without writing a file.

        Args:
            format: `pdf`, `docx`, `tex` or `html`.
            engine: what typesets a PDF. The default needs no TeX.

        Returns:
            Text for `tex` and `html`, and bytes for the others.
        """
        content = output.render(self.trace, format, engine)
        return content.decode() if format.lower().removeprefix(".") in _TEXT_FORMATS else content

    def save(self, path: str | os.PathLike[str], *, engine: str = "typst") -> Path:
        """Write the sheet to a file, and return the path.

        Args:
            path: its ending chooses the format: `.pdf`, `.docx`, `.html` or `.tex`.
            engine: what makes a PDF. `typst` comes with Calcsheet; `latex` needs a TeX on your computer.
        """
        output.save(self.trace, [Path(path)], engine)
        return Path(path)

    def _repr_html_(self) -> str:
        return output.notebook_html(self.trace)

    def __repr__(self) -> str:
        return f"<Sheet {self.trace.method.id}: {self.verdict if self.passed else 'FAILED'}>"


def run(case: CaseSource, /, *, find: str | Iterable[str] = (), lang: str | None = None, **values: object) -> Sheet:
    """Calculate a case, as the command `calcsheet run` does.

    Args:
        case: the path of a case file or of a Calcsheet PDF; or a dict with what such a file holds.
        find: the key of an input to solve for, or several keys. Give the wanted result among `values`.
        lang: the language of the sheet, `ru` or `en`. By default, that of the case.
        values: values to put in place of the case's own. Each is text with its unit, a number, or a quantity
            of the library Pint. Pass `None` to remove a value.
            Pass a key with a dot in a dict: `**{"parts.2.P": "400 kgf"}`.

    Returns:
        The `Sheet`. A design that fails is returned too, with the verdict `failed`.

    Raises:
        CalcsheetError: the input cannot be used. Its `problems` say what to type.

    >>> import calcsheet
    >>> case = {"given": {"F": "2 kN", "L": "3 m"}, "formulas": [{"equation": "M = F*L"}]}
    >>> calcsheet.run(case)["M"].m_as("kN*m")
    6.0
    >>> calcsheet.run(case, M="10 kN*m", find="L")["L"].m_as("m")
    5.0
    """
    overrides = values | ({"sheet.lang": lang} if lang else {})
    return Sheet(work(case, overrides, [find] if isinstance(find, str) else find))


def solve(method: str, /, *, find: str | Iterable[str], lang: str | None = None, **values: object) -> Sheet:
    """Find quantities of a method from the values that you give here, with no case file.

    Args:
        method: a method's id, as `calcsheet list` prints it.
        find: the key to find, or several keys.
        lang: the language of the sheet, `ru` or `en`.
        values: what is known, targets included, in the same forms as for `run`.

    Returns:
        The `Sheet`, with the values that were found.

    Raises:
        CalcsheetError: too little is known, or no value reaches the target.

    Which stiffness gives a fan of 2525 kgf at 420 rpm an isolation of 26 dB?

    >>> import calcsheet
    >>> sheet = calcsheet.solve("machine-springs", find="K_z", N="420 rpm", dL="26 dB", P="2525 kgf")
    >>> round(sheet["K_z"].m_as("kgf/cm"), 1)
    237.9
    """
    return run({"method": method}, find=find, lang=lang, **values)
