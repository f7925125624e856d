"""Reads every value of a case into its quantity's unit, and goes on past those that it must refuse."""

from collections.abc import Mapping

import numpy as np
from msgspec import Struct, field

from ..language.arrays import NO_WORD, NOTHING, Array, is_absent, single
from ..messages import CalcsheetError, Problem
from ..messages.wording import cases as wording
from ..messages.wording.matrices import ROWS_ARE_COMPUTED
from ..messages.wording.own_formulas import UNEQUAL_LISTS
from ..model.method import Method
from ..model.quantity import Quantity, index_key, is_index
from ..units import Reading
from .data import MOST_ROWS, CaseData, Entries, address, as_list, is_blank
from .faults import Faults
from .keys import quantity_named
from .options import doubts_about_text
from .shape import Unknown
from .values.entries import read_entry


class Reader(Struct):
    """Its fields are those of `Case`."""

    method: Method
    faults: Faults
    warnings: list[Problem]
    given: dict[str, Array] = field(default_factory=dict)
    adopted: dict[str, Array] = field(default_factory=dict)
    former: dict[Unknown, float] = field(default_factory=dict)
    names: dict[str, tuple[str, ...]] = field(default_factory=dict)
    typed: dict[str, Reading] = field(default_factory=dict)
    weighed: list[str] = field(default_factory=list)
    unread: set[str] = field(default_factory=set)

    def read(self, data: CaseData) -> None:
        for made in self.method.collections:
            if made.count:
                self._number_rows(made.name, ("",) * made.count)
        for collection in self.method.scope.collections:
            if data.get(collection) and collection in self.names:
                with self.faults.of_structure():
                    raise CalcsheetError(ROWS_ARE_COMPUTED(collection))
            elif data.get(collection):
                self._read_rows(collection, data[collection])
        self._read_table(self.given, data.get("given", {}))
        self._read_table(self.adopted, data.get("adopt", {}))
        for key in self.adopted:
            with self.faults.of_structure():
                self._refuse_if_also_given(key)

    def _read_rows(self, collection: str, rows: list[Entries]) -> None:
        self._number_rows(collection, tuple(str(cells.get("name", "")) for cells in rows))
        columns: dict[str, dict[int, object]] = {}
        for row, cells in enumerate(rows):
            for column, raw in cells.items():
                columns.setdefault(column, {})[row] = raw
        if f"{collection}.name" not in self.method.scope.quantities:
            for row, name in columns.pop("name", {}).items():
                self.warnings += doubts_about_text(f"{collection}.{row + 1}.name", name)
        for column, entries in columns.items():
            with self.faults.of_one_value():
                quantity = quantity_named(self.method, f"{collection}.{min(entries) + 1}.{column}")
                self._read_cells(self.given, quantity, entries)

    def _read_table(self, values: dict[str, Array], table: Entries) -> None:
        for name, raw in table.items():
            with self.faults.of_one_value():
                quantity = quantity_named(self.method, name)
                if quantity.collection is None:
                    values[quantity.key] = self._value(quantity, raw, name)
                else:
                    with self.faults.of_structure():
                        self._read_list(values, quantity, name, raw)

    def _read_list(self, values: dict[str, Array], quantity: Quantity, name: str, raw: object) -> None:
        """A list, a whole column, or one cell of either."""
        row = address(name).row
        if row is not None:
            self._check_row(quantity, name, row)
            self._read_cells(values, quantity, {row: raw})
            return
        entries = as_list(raw)
        if quantity.many and quantity.collection in self.names and self._is_paired(quantity):
            if len(entries) != self._count(quantity):
                raise CalcsheetError(self._unequal(quantity, len(entries)))
        elif quantity.many:
            self._number_rows(str(quantity.collection), ("",) * len(entries))
        elif not entries or len(entries) != self._count(quantity):
            raise CalcsheetError(self._misfit(quantity, name))
        self._read_cells(values, quantity, dict(enumerate(entries)))
        if quantity.many and (not entries or any(map(is_blank, entries))):
            raise CalcsheetError(wording.EMPTY_PLACE(name))

    def _read_cells(self, values: dict[str, Array], quantity: Quantity, entries: Mapping[int, object]) -> None:
        cells = self._cells(values, quantity)
        for row, raw in entries.items():
            if not is_blank(raw):
                cells[row] = self._value(quantity, raw, quantity.cell(row))
        values[quantity.key] = np.array(cells)

    def _value(self, quantity: Quantity, raw: object, name: str) -> Array:
        """One that is refused stands as an empty one."""
        with self.faults.of_one_value():
            return self._accepted(quantity, raw, name)
        self.unread.add(quantity.key)
        return _empty(quantity)

    def _accepted(self, quantity: Quantity, raw: object, name: str) -> Array:
        entry = read_entry(quantity, raw, name)
        self.warnings += entry.warnings
        if entry.reading is None:
            return single(str(entry.value))
        self.typed[name] = entry.reading
        if entry.weighed and quantity.key not in self.weighed:
            self.weighed.append(quantity.key)
        return single(entry.value)

    def _refuse_if_also_given(self, key: str) -> None:
        if key not in self.given:
            return
        given, adopted = self.given[key], self.adopted[key]
        # A column may have some cells given and the others adopted.
        by_cell = self.method[key].collection and np.shape(given) == np.shape(adopted)
        if not by_cell or (~is_absent(given) & ~is_absent(adopted)).any():
            raise CalcsheetError(wording.GIVEN_AND_ADOPTED(key))

    def forget(self, name: str) -> Unknown:
        """Take out a value that is to be found, and remember what it was."""
        quantity = quantity_named(self.method, name)
        unknown = Unknown(quantity.key, address(name).row)
        if unknown.row is None:
            former = self._take_whole(quantity)
        else:
            self._check_row(quantity, name, unknown.row)
            former = self._take_cell(quantity, unknown.row)
        if isinstance(former, float):
            self.former[unknown] = float(former)
        self.typed.pop(quantity.cell(unknown.row), None)
        return unknown

    def _take_whole(self, quantity: Quantity) -> Array | None:
        if quantity.many and not self._is_paired(quantity):
            self.given.pop(index_key(quantity.key), None)
        for row in range(self._count(quantity)):
            self.typed.pop(quantity.cell(row), None)
        given = self.given.pop(quantity.key, None)
        return self.adopted.pop(quantity.key, given)

    def _take_cell(self, quantity: Quantity, row: int) -> Array | None:
        former = None
        self.given[quantity.key] = np.array(self._cells(self.given, quantity))
        for values in (self.given, self.adopted):
            column = values.get(quantity.key)
            if isinstance(column, np.ndarray) and not is_absent(column[row]):
                former = column[row]
                column[row] = _empty(quantity)
        return former

    def _is_paired(self, quantity: Quantity) -> bool:
        return any(other.paired_with == quantity.collection for other in self.method.quantities)

    def _unequal(self, quantity: Quantity, count: int) -> Problem:
        read = (key for key in (*self.given, *self.adopted) if self.method[key].collection == quantity.collection)
        other = next((key for key in read if not is_index(key)), quantity.collection)
        return UNEQUAL_LISTS(quantity.key, count=count, other=other, other_count=self._count(quantity))

    def _number_rows(self, collection: str, names: tuple[str, ...]) -> None:
        if len(names) > MOST_ROWS:
            raise CalcsheetError(wording.TOO_MANY_ENTRIES(collection, count=len(names), limit=MOST_ROWS))
        self.names[collection] = names
        self.given[index_key(collection)] = np.arange(len(names), dtype=float)

    def _count(self, quantity: Quantity) -> int:
        return len(self.names.get(str(quantity.collection), ()))

    def _cells(self, values: Mapping[str, Array], quantity: Quantity) -> list[Array]:
        """The column as it stands so far."""
        column = values.get(quantity.key)
        if isinstance(column, np.ndarray):
            return list(column)
        return [_empty(quantity)] * self._count(quantity)

    def _check_row(self, quantity: Quantity, name: str, row: int) -> None:
        if row >= self._count(quantity):
            raise CalcsheetError(self._misfit(quantity, name))

    def _misfit(self, quantity: Quantity, name: str) -> Problem:
        return wording.DOES_NOT_FIT(name, rows=quantity.collection, count=self._count(quantity))


def _empty(quantity: Quantity) -> Array:
    return NO_WORD if quantity.options else NOTHING
