"""A result as one SymPy expression of the case's inputs. SymPy is slow to import, so import this module late."""

import math

import numpy as np
import sympy

from ..language import symbolic
from ..language.arrays import Array, is_absent
from ..language.functions import FUNCTIONS
from ..language.tree import Call, Node, keys_in
from ..messages import CalcsheetError
from ..messages.wording import python_use as wording
from ..model.rules.base import Producer
from ..model.scope import Bound
from .numerical import Inputs, numerical
from .trace import Step, Trace
from .writing_out import Cell, Writer

_GIVE_NO_VALUE = ("proof", "verified", "failed")


def closed_form(trace: Trace, key: str, row: int | None, inputs: Inputs) -> sympy.Expr:
    """Each symbol stands for a magnitude in its quantity's own unit, and so does the whole."""
    quantity = trace.method[key]
    name = quantity.cell(row)
    if quantity.options:
        raise CalcsheetError(wording.IS_A_WORD(name))
    if trace.values[key].at(row) is None:
        if row is None:
            raise CalcsheetError(wording.IS_A_COLUMN(name, cell=quantity.cell(0)))
        raise CalcsheetError(wording.NO_VALUE(name))
    try:
        with np.errstate(all="ignore"):
            return _Derivation(trace, name, inputs).of(key, row)
    except RecursionError:
        raise CalcsheetError(wording.TOO_DEEP(name)) from None


class _Derivation:
    """Follows a trace's steps back to the inputs."""

    def __init__(self, trace: Trace, asked_for: str, inputs: Inputs) -> None:
        self.inputs = inputs
        self.trace = trace
        self.asked_for = asked_for
        self.values = {key: value.as_array() for key, value in trace.values.items()}
        self._found: dict[Cell, sympy.Expr] = {}
        self._steps: dict[Cell, Step] = {}
        for step in trace.steps:
            # The first step of a cell derives it. A later one only works it forwards again.
            if step.key and step.kind not in _GIVE_NO_VALUE:
                self._steps.setdefault(Cell(step.key, step.row), step)

    def of(self, key: str, row: int | None) -> sympy.Expr:
        cell = Cell(key, row if self.trace.method[key].collection else None)
        if cell not in self._found:
            self._found[cell] = self._derived(cell)
        return self._found[cell]

    def _derived(self, cell: Cell) -> sympy.Expr:
        name = self.trace.method[cell.key].cell(cell.row)
        if self._is_input(cell):
            return sympy.Symbol(name)
        # A rule that makes rows has one step for a whole column.
        step = self._steps.get(cell) or self._steps[Cell(cell.key, None)]
        if step.kind == "root":
            return self._numerical(cell)
        if step.equation and step.expression:
            in_formulas_unit = self._formula(step.equation, step.expression, cell.row)
            shift, factor = step.equation.shifts.get(cell.key, 0), step.equation.factors[cell.key]
            return (in_formulas_unit - symbolic.number(shift)) / symbolic.number(factor)
        if step.arithmetic:
            return self._formula(self._in_own_units(step.arithmetic, cell), step.arithmetic, cell.row)
        if source := step.rule.copied_from(cell.key, cell.row or 0, self.values):
            return self._copy(Cell(*source), cell)
        if not self._is_constant(step):
            return self._numerical(cell)
        return symbolic.number(float(_in_row(self.values[cell.key], cell.row)))

    def _numerical(self, cell: Cell) -> sympy.Expr:
        name = self.trace.method[cell.key].cell(cell.row)
        on_the_sheet = float(_in_row(self.values[cell.key], cell.row))
        # A backward solve may have chosen its root, or its way, by trying several.
        if not math.isclose(self.inputs.value(cell.key, cell.row, {}), on_the_sheet, rel_tol=1e-6, abs_tol=1e-12):
            raise CalcsheetError(wording.FOUND_NUMERICALLY(self.asked_for, unknown=name))
        return numerical(name, cell.key, cell.row, self.inputs)

    def _is_input(self, cell: Cell) -> bool:
        case = self.trace.case
        typed = [values[cell.key] for values in (case.given, case.adopted) if cell.key in values]
        return any(not is_absent(_in_row(value, cell.row)) for value in typed)

    def _is_constant(self, step: Step) -> bool:
        """Whether a small change of the inputs leaves it as it is, or it stands in a table as it is."""
        if not step.inputs or step.rule.origin == "table":
            return True
        return self._producer(step).continuity != "smooth"

    def _producer(self, step: Step) -> Producer:
        producers = (each for definition in self.trace.method.contents.definitions for each in definition.branches)
        return next(each for each in producers if each.rule is step.rule and each.key == step.key)

    def _copy(self, source: Cell, cell: Cell) -> sympy.Expr:
        method = self.trace.method
        in_cells_unit = Bound(method.scope, (), {source.key: method[cell.key].unit}, None)
        return self._formula(in_cells_unit, source, None)

    def _in_own_units(self, tree: Node, cell: Cell) -> Bound:
        method = self.trace.method
        units = {key: method[key].unit for key in keys_in(tree)}
        return Bound(method.scope, (tree,), units, method[cell.key].collection)

    def _formula(self, bound: Bound, formula: Node, row: int | None) -> sympy.Expr:
        """Convert a formula, with its sums written out, its tables read and its conditions settled as in this case."""
        writer = Writer(self.trace, bound)

        def converted(node: Node) -> sympy.Expr:
            match node:
                case Cell(key=key, row=own_row):
                    shift, factor = bound.shifts.get(key, 0), bound.factors[key]
                    return symbolic.number(factor) * self.of(key, own_row) + symbolic.number(shift)
                case Call(name) if FUNCTIONS[name].is_stepwise:
                    return symbolic.number(float(writer.value(node, None)))
                case Call("abs", (argument,)):
                    return symbolic.modulus(converted(argument))
                case Call("cbrt", (argument,)) if writer.value(argument, None) < 0:
                    # SymPy's cube root of a negative number is complex.
                    return -sympy.cbrt(-converted(argument))
                case Call("min" | "max" as name, args):
                    return symbolic.extreme(name, [converted(argument) for argument in args])
            return symbolic.arithmetic(node, converted)

        return converted(writer.written_out(formula, row))


def _in_row(value: Array, row: int | None) -> Array:
    return value[row] if row is not None and np.ndim(value) else value
