"""Works a formula's `.expr` by SymPy alone, from the Pint quantities of a sheet."""

import math

import numpy as np
import sympy
from sympy.core.function import AppliedUndef

from calcsheet.units.registry import pint_unit


def word(text):
    """SymPy has no words, so each stands as a whole number of its own."""
    return sympy.Integer(int.from_bytes(text.encode(), "big"))


def exact(number):
    """Without the noise in its last digits, which would tip a rounding or a comparison."""
    return sympy.Rational(f"{number:.14g}")


class Substitution:
    """One formula's symbols, each with its value on a sheet, converted by Pint to the unit that the formula takes."""

    def __init__(self, sheet, equation):
        self.sheet = sheet
        self.units = {key: pint_unit(unit) for key, unit in equation.units.items()}
        case = sheet.trace.case
        typed = {*case.given, *case.adopted}
        self.given = typed | {key.partition(".")[0] for key in typed}

    def result(self, expression, row):
        return self._worked(expression, row).evalf()

    def _worked(self, expression, row):
        whole_columns = expression.atoms(sympy.Sum, AppliedUndef)
        expression = expression.xreplace({part: self._over_rows(part, row) for part in whole_columns})
        values = {cell: self._value(cell.base.name, row) for cell in expression.atoms(sympy.Indexed)}
        values |= {symbol: self._value(symbol.name, row) for symbol in expression.atoms(sympy.Symbol)}
        return expression.xreplace({symbol: value for symbol, value in values.items() if value is not None})

    def _value(self, name, row):
        if name.startswith('"'):
            return word(name.strip('"'))
        if name.startswith("given("):
            return sympy.sympify(name[len("given(") : -1] in self.given)
        if name not in self.units or name not in self.sheet:
            return None
        value = self.sheet[name]
        if not isinstance(value, str | tuple):
            value = value.to(self.units[name]).magnitude
        if np.ndim(value):
            value = None if row is None else value[row]
        if isinstance(value, str):
            return word(value)
        return None if value is None or math.isnan(value) else exact(value)

    def _rows(self, part):
        names = [symbol.name for symbol in part.atoms(sympy.Symbol) if symbol.name in self.units]
        columns = [self.sheet.trace.values[name].magnitude for name in names if name in self.sheet]
        return range(max((len(column) for column in columns if isinstance(column, tuple)), default=0))

    def _over_rows(self, part, own_row):
        if not self._rows(part):
            return part
        if isinstance(part, sympy.Sum):
            return sympy.Add(*(self._worked(part.function, row) for row in self._rows(part)))
        name = part.func.__name__
        if name in ("interp", "lookup"):
            return self._read(part, own_row)
        rows = [[self._worked(argument, row) for argument in part.args] for row in self._rows(part)]
        if len(part.args) > (2 if name == "at_min_of" else 1):
            rows = [row for row in rows if row[-1] is sympy.true]
        if name == "count_of":
            return sympy.Integer(len(rows))
        if name == "at_min_of":
            return min(rows, key=lambda row: (row[1], row[0]))[0]
        return {"min_of": sympy.Min, "max_of": sympy.Max}[name](*(row[0] for row in rows))

    def _read(self, part, own_row):
        sought = self._worked(part.args[0], own_row)
        rows = self._rows(sympy.Tuple(*part.args[1:]))
        table = [[self._worked(column, row) for column in part.args[1:]] for row in rows]
        if part.func.__name__ == "lookup":
            return dict(table)[sought]
        return exact(np.interp(float(sought), *np.array(sorted(table), dtype=float).T))
