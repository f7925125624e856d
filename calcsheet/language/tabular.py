"""Reads a user's table, for `interp` and `lookup`. The table's rows run along the last axis of each argument."""

import numpy as np

from .arrays import NOTHING, TOLERANCE, Array, absent_like, compare, is_absent


def is_ordered(entries: Array) -> Array:
    """Whether they rise all the way, or fall all the way."""
    steps = np.diff(entries, axis=-1)
    return np.asarray((steps > 0).all(axis=-1) | (steps < 0).all(axis=-1))


def stretches_holding(at: Array, entries: Array) -> Array:
    """For each two neighbouring rows, whether `at` lies between them. A row itself belongs to the stretch before it."""
    start, end = entries[..., :-1], entries[..., 1:]
    slack = TOLERANCE * abs(at)
    inside = (at >= np.minimum(start, end) - slack) & (at <= np.maximum(start, end) + slack)
    at_start = (abs(at - start) <= slack) & (np.arange(start.shape[-1]) > 0) & (start != end)
    holding: Array = inside & ~at_start
    return holding


def interpolated(at: Array, entries: Array, values: Array, crossing: int | None = None) -> Array:
    """Never beyond the table. Entries that rise and fall meet `at` several times: `crossing` counts those, from 1."""
    at, entries, values = np.broadcast_arrays(np.asarray(at)[..., np.newaxis], entries, values)
    if entries.shape[-1] < 2:
        return _taken(values, compare(at, "==", entries) == 1)
    holding = stretches_holding(at[..., 1:], entries)
    if crossing is None:
        holding = holding & is_ordered(entries)[..., np.newaxis]
    holding = holding & (np.cumsum(holding, axis=-1) == (crossing or 1))
    width = np.diff(entries, axis=-1)
    share = np.clip((at[..., 1:] - entries[..., :-1]) / np.where(width == 0, np.inf, width), 0, 1)
    return _taken(values[..., :-1] * (1 - share) + values[..., 1:] * share, holding)


def looked_up(key: Array, keys: Array, values: Array, first_will_do: int = 0) -> Array:
    """Give nothing where no row has the key; or where two that have it disagree, unless the first will do."""
    key, keys, values = np.broadcast_arrays(np.asarray(key)[..., np.newaxis], keys, values)
    matching = np.broadcast_to(compare(key, "==", keys) == 1, values.shape)
    if first_will_do:
        return _taken(values, matching)
    first = np.asarray(_taken(values, matching))[..., np.newaxis]
    disagrees = (matching & (values != first) & ~is_absent(values)).any(axis=-1, keepdims=True)
    return _taken(values, matching & ~disagrees)


def _taken(values: Array, marked: Array) -> Array:
    """The value of the first marked row."""
    if not values.shape[-1]:
        return NOTHING
    first = np.take_along_axis(values, marked.argmax(axis=-1)[..., np.newaxis], axis=-1)[..., 0]
    return np.where(marked.any(axis=-1), first, absent_like(values))[()]
