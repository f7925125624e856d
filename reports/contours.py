"""The lines along which a value on a grid keeps one level."""

from typing import Any

import numpy as np


def contour(x: Any, y: Any, values: Any, level: float) -> Any:
    """Segments, as an array of pairs of points. `values` has a row for each `y`; a cell with NaN has no segment."""
    points = np.stack([*np.meshgrid(x, y), values - level], axis=-1)
    first, right, above, last = points[:-1, :-1], points[:-1, 1:], points[1:, :-1], points[1:, 1:]
    # A level crosses a triangle once or not at all, where a square could be crossed in two ways.
    triangles = np.stack([first, right, last, first, above, last], axis=2).reshape(-1, 3, 3)
    triangles = triangles[~np.isnan(triangles).any(axis=(1, 2))]
    following = np.roll(triangles, 1, axis=1)
    crossed = (triangles[..., 2] > 0) != (following[..., 2] > 0)
    start, end = triangles[crossed], following[crossed]
    share = start[:, 2:] / (start[:, 2:] - end[:, 2:])
    return (start + share * (end - start))[:, :2].reshape(-1, 2, 2)
