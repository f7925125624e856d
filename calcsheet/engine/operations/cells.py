"""Reads single values out of a run of one case."""

import numpy as np

from ...language.arrays import Array, lacks_any
from ...results.trace import Scalar


def cell(value: Array, row: int | None) -> Array:
    """One row of a column. A single value is the same in every row."""
    return value[row] if row is not None and _is_column(value) else value


def scalar(value: Array, row: int | None = None) -> Scalar | None:
    found = value if row is None else cell(value, row)
    if isinstance(found, str):
        return str(found) or None
    return None if lacks_any(found) else float(found) + 0.0


def rows_of(value: Array) -> list[int | None]:
    return list(range(len(value))) if _is_column(value) else [None]


def magnitude(value: Array) -> Scalar | tuple[Scalar | None, ...] | None:
    """As a trace holds it: a column is a tuple. None where there is no value at all."""
    if not _is_column(value):
        return scalar(value)
    cells = tuple(map(scalar, value.tolist()))
    return cells if any(each is not None for each in cells) else None


def _is_column(value: Array) -> bool:
    return isinstance(value, np.ndarray) and value.ndim > 0
