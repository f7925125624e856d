"""Holds each row of a table to a formula of its own document."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...language.isolate import isolate
from ...language.parse import parse_equation
from ...language.tree import Num, Sym
from ...messages import DeclarationError
from ...messages.symbols import symbol_of
from ...messages.wording import auditing
from ...model import Quantity, Table, TableLaw
from ...model.scope import Equation, Scope
from ...results.amounts import Amount
from ...results.digits import last_digit, rounded

ALLOWANCE = 0.05
"""How far a cell may be from its formula, beyond the rounding of its last printed digit."""


@dataclass(frozen=True)
class Misfit:
    """A row that misses the formula. `suspect` holds that column as printed, and the value that would fit."""

    row: str
    printed: Amount
    computed: Amount
    suspect: tuple[Amount, Amount] | None = None


@dataclass(frozen=True)
class TableAudit:
    law: TableLaw
    table: Table
    column: str
    rows: int
    """How many have all the cells that the formula needs."""
    misfits: tuple[Misfit, ...]


def audit_table(table: Table, law: TableLaw) -> TableAudit:
    left, right = parse_equation(law.equation)
    if not isinstance(left, Sym):
        raise DeclarationError(auditing.NO_COLUMN_ON_LEFT(equation=law.equation, table=table.id))
    cells = {name: column.cells for name, column in table.columns.items()}
    quantities = {}
    for name, column in table.columns.items():
        quantities[name] = Quantity(name, symbol_of(name), column.unit.text, ru="", en="")
    equation = Scope(quantities).equation(left, right, "auto")
    printed = cells[left.key]
    with np.errstate(all="ignore"):
        computed = np.broadcast_to(equation.solution(left.key, equation.right)(cells), printed.shape)
        fitting = _fitting(equation, law.suspect, cells) if law.suspect else None

    def amount(name: str, value: float, digits: int = 9) -> Amount:
        return Amount(rounded(float(value), digits), quantities[name].unit)

    misfits = []
    complete_rows = np.flatnonzero(np.isfinite(printed) & np.isfinite(computed))
    for row in complete_rows:
        if _fits(printed[row], computed[row]):
            continue
        suspect = None
        if fitting is not None:
            suspect = (amount(law.suspect, cells[law.suspect][row]), amount(law.suspect, fitting[row], 3))
        as_printed, as_computed = amount(left.key, printed[row]), amount(left.key, computed[row], 4)
        misfits.append(Misfit(_row_name(table, int(row)), as_printed, as_computed, suspect))
    return TableAudit(law, table, left.key, len(complete_rows), tuple(misfits))


def _fits(printed: float, computed: float) -> bool:
    rounding = last_digit(Num(np.format_float_positional(printed, trim="-"))) / 2
    return abs(printed - computed) - rounding <= ALLOWANCE * abs(computed)


def _row_name(table: Table, row: int) -> str:
    name = next(iter(table.columns.values())).cells[row]
    return name if isinstance(name, str) else f"{name:g}"


def _fitting(equation: Equation, column: str, cells: Mapping[str, NDArray[np.generic]]) -> NDArray[np.float64]:
    """The values of one column with which every row would fit."""
    forms = isolate(equation.left, equation.right, column)
    if not forms:
        raise DeclarationError(auditing.SUSPECT_NOT_ONCE(column=column))
    return np.asarray(equation.solution(column, forms[0])(cells))
