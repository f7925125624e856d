"""Tells a law that says something about a guess from one that only restates the laws before it."""

import numpy as np

from ...language.arrays import Array
from ...model.contents import Definition
from ...model.quantity import Quantity, index_key
from ..operations.run import Run
from ..operations.solve import Solve
from .rules import Rules

_SAMPLES = 300
_ROWS = 3
_FEWEST_VALID = 8


def identities(solve: Solve, rules: Rules) -> list[Definition]:
    """The residuals that hold for arbitrary values of everything, and so fix nothing.

    The values are made up, with a fixed seed, so that a plan still depends on no case's numbers.
    """
    if any(operation.checks for operation in solve.inner) or any(law.collection for law in solve.residuals):
        return []
    method, random = rules.shape.method, np.random.default_rng(0)
    values = dict(rules.settled)
    counts = {collection.name: collection.count for collection in method.collections}
    for key in sorted(solve.inputs.union(solve.outputs)):
        quantity = method[key]
        rows = counts.get(str(quantity.collection)) or _ROWS
        if quantity.collection:
            values[index_key(quantity.collection)] = np.arange(rows, dtype=float)
        if quantity.collection or key not in values:
            values[key] = _arbitrary(quantity, rows, random)
    with np.errstate(all="ignore"):
        trial = Run(method, values).perform(solve.inner)
        return [law for law in solve.residuals if _holds_throughout(solve, law, trial)]


def _holds_throughout(solve: Solve, law: Definition, trial: Run) -> bool:
    gap, size, _ = solve.residual(trial, law)
    valid = np.broadcast_to(np.isfinite(gap) & (size > 0), _SAMPLES)
    holds = np.broadcast_to(abs(gap) <= 1e-9 * size, _SAMPLES)
    # Rounding spoils a few samples even of an identity.
    return bool(valid.sum() >= _FEWEST_VALID and holds[valid].mean() > 0.9)


def _arbitrary(quantity: Quantity, rows: int, random: "np.random.Generator") -> Array:
    shape = (_SAMPLES, rows) if quantity.collection else (_SAMPLES,)
    if quantity.options or quantity.range.only:
        options = np.array(list(quantity.options)) if quantity.options else np.array(quantity.range.only, dtype=float)
        return options[random.integers(len(options), size=shape)]
    values: Array = 10 ** random.uniform(-1, 1.5, shape)
    return np.ceil(values) if quantity.range.whole else values
