"""Linear algebra over arrays of cases. A matrix has its rows and columns on the last two axes.

A case whose matrix is singular, or lacks a value, gets NaN. Nothing raises, and no case affects another.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

import numpy as np

from .arrays import Array

Name = TypeVar("Name")

_SLAB = 2048
_WORST_CONDITION = 1e11
"""Past this, a scaled matrix is singular but for rounding."""
_NOISE = 1e-11
"""A scaled unknown this small beside the greatest is zero."""
_ROOT_NOISE = 1e-14
_NUDGE = 1e-11
_SHARE_DECIMALS = 8


def solve(matrix: Array, loads: Array) -> Array:
    """x of matrix·x = loads, with a column for each load. Real or complex."""
    # Rows and columns are in different units, so only the scaled matrix says how near to singular it is.
    row_sizes = abs(matrix).max(axis=-1, keepdims=True)
    scaled = matrix / row_sizes
    column_sizes = abs(scaled).max(axis=-2, keepdims=True)
    scaled /= column_sizes
    inverse = _inverse(scaled)
    is_regular = abs(inverse).max(axis=(-2, -1), keepdims=True) < _WORST_CONDITION
    unknowns = np.where(is_regular, inverse @ (loads / row_sizes), np.nan)
    return _without_noise(unknowns, axis=-2) / _transposed(column_sizes)


def roots(left: Array, right: Array) -> Array:
    """λ of left·x = λ·right·x, ascending. Both are symmetric, and `right` must be positive definite."""
    reduced, _, usable = _reduced(left, right)
    return _without_noise(np.where(usable[..., 0], np.linalg.eigvalsh(reduced), np.nan), axis=-1, noise=_ROOT_NOISE)


def modes(left: Array, right: Array) -> tuple[Array, Array]:
    """The same roots, and x for each, as columns, with xᵀ·right·x = 1."""
    reduced, back, usable = _reduced(left, right)
    # Any mix of the shapes of a repeated root is a shape too. A nudge picks those that keep to the fewest unknowns.
    size = reduced.shape[-1]
    nudges = _NUDGE * abs(reduced).max(axis=-1).max(axis=-1)[..., np.newaxis, np.newaxis] * np.arange(size)
    nudged, vectors = np.linalg.eigh(reduced + nudges * np.eye(size))
    found = np.where(usable[..., 0], nudged - (nudges @ np.square(vectors))[..., 0, :], np.nan)
    return _without_noise(found, axis=-1, noise=_ROOT_NOISE), np.where(usable, back @ vectors, np.nan)


def energy_shares(shapes: Array, right: Array) -> Array:
    """Each unknown's term of xᵀ·right·x, for the shapes that `modes` gives. Those of a column add up to 1."""
    return np.asarray(np.round(shapes * (right @ shapes), _SHARE_DECIMALS) + 0.0)


def in_slabs(work: Callable[[Mapping[Name, Array]], Sequence[Array]], operands: Mapping[Name, Array]) -> list[Array]:
    """What `work` makes of the operands, a few cases at a time, lest their matrices fill the memory."""
    cases = np.broadcast_shapes(*{np.shape(operand) for operand in operands.values()})
    count = math.prod(cases)
    if count <= _SLAB:
        return list(work(operands))
    varying = {name: np.broadcast_to(operand, cases) for name, operand in operands.items() if np.ndim(operand)}
    results: list[Array] = []
    for start in range(0, count, _SLAB):
        slab = slice(start, start + _SLAB)
        parts = work({**operands, **{name: operand.flat[slab] for name, operand in varying.items()}})
        results = results or [np.empty((count, *part.shape[1:]), part.dtype) for part in parts]
        for result, part in zip(results, parts, strict=True):
            result[slab] = part
    return [result.reshape(*cases, *result.shape[1:]) for result in results]


def greatest_length(components: list[Array]) -> Array:
    """Of the vector Re(u·exp(jωt)) over a cycle, given the components of u. For a real u it is its length."""
    energy = sum(np.square(abs(component)) for component in components)
    swing = np.abs(sum(np.square(component) for component in components))
    return np.asarray(np.sqrt((energy + swing) / 2))[()]


def _inverse(matrix: Array) -> Array:
    usable = _is_finite(matrix)
    try:
        inverse = np.linalg.inv(_or_identity(matrix, usable))
    except np.linalg.LinAlgError:  # NumPy refuses all the cases for the sake of one.
        usable &= np.linalg.det(_or_identity(matrix, usable))[..., np.newaxis, np.newaxis] != 0
        inverse = np.linalg.inv(_or_identity(matrix, usable))
    return inverse if usable.all() else np.where(usable, inverse, np.nan)


def _reduced(left: Array, right: Array) -> tuple[Array, Array, Array]:
    """One symmetric matrix with the same roots, what turns its vectors into x, and the cases where that holds."""
    sizes = np.sqrt(np.diagonal(right, axis1=-2, axis2=-1))[..., np.newaxis]
    factor, usable = _cholesky(right / sizes / _transposed(sizes))
    back = _transposed(np.linalg.inv(factor)) / sizes
    reduced = _transposed(back) @ np.ascontiguousarray(left) @ back
    usable = usable & _is_finite(reduced)
    return _or_identity(reduced, usable), back, usable


def _cholesky(matrix: Array) -> tuple[Array, Array]:
    """The factor of a matrix with ones on its diagonal, and the cases in which it is positive definite."""
    usable = _is_finite(matrix)
    try:
        factor = np.linalg.cholesky(_or_identity(matrix, usable))
    except np.linalg.LinAlgError:
        least = np.linalg.eigvalsh(_or_identity(matrix, usable))[..., :1, np.newaxis]
        usable &= least > 1e-14
        factor = np.linalg.cholesky(_or_identity(matrix, usable))
    pivots = np.square(np.diagonal(factor, axis1=-2, axis2=-1))
    return factor, usable & (pivots.min(axis=-1)[..., np.newaxis, np.newaxis] > 1 / _WORST_CONDITION)


def _is_finite(matrix: Array) -> Array:
    return np.asarray(np.isfinite(matrix).all(axis=(-2, -1), keepdims=True))


def _or_identity(matrix: Array, usable: Array) -> Array:
    return matrix if usable.all() else np.where(usable, matrix, np.eye(matrix.shape[-1]))


def _without_noise(values: Array, axis: int, noise: float = _NOISE) -> Array:
    sizes = abs(values)
    return np.where(sizes < noise * sizes.max(axis=axis, keepdims=True), 0, values)


def _transposed(matrix: Array) -> Array:
    return np.swapaxes(matrix, -1, -2)
