"""Works a chart's curves by running the case's own rules over an array, with the design held.

A value that the user has put in place of a formula's result is true at the working point only. Along the curve it
keeps its ratio to the formula's result, so an adopted rotor force still grows as the square of the speed.
"""

from collections.abc import Iterable

import numpy as np

from ...language.arrays import Array, Values
from ...model.drawings import Plot
from ...results.trace import Curves
from ..operations.records import AGREEMENT
from ..operations.run import Operation, Run
from ..planning.curves import plan_of_curves
from ..planning.plan import Plan
from ..running.execute import execute


def curves_of(plan: Plan, sheet: Values, plot: Plot, points: Array) -> Curves:
    """Return the plot's results at each of the `points` of x. `sheet` holds the values of the case's own run."""
    along = plan_of_curves(plan, plot)
    moved = {key for operation in along.operations for key in operation.outputs}
    given = {key: value for key, value in sheet.items() if key not in moved}
    # The working point goes first, to compare each result with the sheet's.
    given[plot.x] = np.append(sheet[plot.x], points)
    performer = _ThroughWorkingPoint(sheet, len(points) + 1)
    execute(along, given, performer=performer)

    results = {key: performer.values[key][1:] for key in plot.results if key in moved}
    taken = {key for operation in along.operations for key in operation.inputs} - moved - {plot.x}
    unworked = [each.key for each in plan.definitions if each.key in taken and each.needs & (moved | {plot.x})]
    typed = [str(key) for key in unworked if key in plan.shape.stated and not plot.formula]
    constant = [key for key in typed if key not in plan.keys_behind(plot.resonance)]
    return Curves(results, tuple(performer.scaled), tuple(dict.fromkeys([*performer.constant, *constant])))


class _ThroughWorkingPoint:
    """A performer for `execute` that corrects each result, so that it is the sheet's own at the working point."""

    def __init__(self, sheet: Values, count: int) -> None:
        self._sheet, self._count = sheet, count
        self.values: dict[str, Array] = {}
        """Kept apart from the run, which forgets what lies past a stop of the method."""
        self.scaled: list[str] = []
        self.constant: list[str] = []

    def __call__(self, run: Run, operations: Iterable[Operation]) -> Run:
        for operation in operations:
            operation.perform(run)
            for key in operation.outputs:
                if key in self._sheet and not run.method[key].options:
                    run.values[key] = self._corrected(key, run)
                self.values[key] = run[key]
        return run

    def _corrected(self, key: str, run: Run) -> Array:
        stated = self._sheet[key]
        curve = np.broadcast_to(run[key], (self._count, *np.shape(stated)))
        worked, is_level = curve[0], run.method[key].unit.is_decibel
        corrected = curve + (stated - worked) if is_level else curve * (stated / worked)
        is_same = np.isnan(stated) | np.isclose(stated, worked, rtol=1e-9, atol=0)
        is_constant = ~is_same & ~np.isfinite(corrected[0])
        if np.any(is_constant):
            self.constant.append(key)
        if np.any(~is_same & ~is_constant & (abs(stated - worked) > AGREEMENT * abs(stated))):
            self.scaled.append(key)
        return np.where(is_same, curve, np.where(is_constant, stated, corrected))
