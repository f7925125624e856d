"""Works one result again with other numbers for the case's inputs, and with the same parts."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np
from msgspec import structs

from ...case.case import Case
from ...case.data import address
from ...language.arrays import Array, is_absent, is_word
from ...model.quantity import is_index
from ..operations.cells import cell, rows_of
from ..operations.run import Run
from ..planning.planner import plan_for
from .execute import execute
from .without import rerun_with_inputs


class Varying:
    """Gives a result that has no formula, such as a root or an eigenvalue, as a function of the inputs."""

    def __init__(self, case: Case) -> None:
        self.case = case

    @cached_property
    def _run(self) -> Run:
        return execute(plan_for(self.case.shape), self.case.given, self.case.adopted, self.case.former)

    def inputs_behind(self, key: str) -> dict[str, float]:
        """The typed numbers that the key depends on, by the names that `--set` gives them."""
        behind, inputs = plan_for(self.case.shape).keys_behind([key]), {}
        for name, typed in (*self.case.given.items(), *self.case.adopted.items()):
            if name in behind and not (is_index(name) or is_word(typed)):
                filled = (row for row in rows_of(typed) if not is_absent(cell(typed, row)))
                inputs.update({self.case.method[name].cell(row): float(cell(typed, row)) for row in filled})
        return inputs

    def value(self, key: str, row: int | None, changed: Mapping[str, float]) -> float:
        """`changed` has the inputs whose numbers differ from the case's."""
        given, adopted = dict(self.case.given), dict(self.case.adopted)
        for name, number in changed.items():
            input_key, input_row = address(name)
            is_adopted = input_key in adopted and not is_absent(cell(adopted[input_key], input_row))
            table = adopted if is_adopted else given
            table[input_key] = _with_cell(table[input_key], input_row, number)
        varied = structs.replace(self._run, given=given, adopted=adopted)
        run = rerun_with_inputs({address(name).key for name in changed}, plan_for(self.case.shape), varied)
        return float(cell(run[key], row))


def _with_cell(typed: Array, row: int | None, number: float) -> Array:
    return np.where(np.arange(len(typed)) == row, number, typed) if row is not None else np.asarray(number)[()]
