"""A comparison comes out the same for one case as for an array of cases."""

import math
from itertools import product

import numpy as np
import pytest

from calcsheet.language.arrays import compare, single

NUMBERS = (-math.inf, -2.0, 0.0, 1.0, 1 + 1e-12, 1 + 1e-6, 1.004, math.inf, math.nan)


@pytest.mark.parametrize("tolerance", [1e-9, 0.005])
@pytest.mark.parametrize("operator", ["<", "<=", ">", ">=", "==", "!="])
@np.errstate(all="ignore")
def test_one_case_and_many_agree(operator, tolerance):
    pairs = list(product(NUMBERS, repeat=2))
    left, right = np.array(pairs).T
    singly = [compare(single(first), operator, single(second), tolerance) for first, second in pairs]
    np.testing.assert_array_equal(singly, compare(left, operator, right, tolerance))


@pytest.mark.parametrize(
    ("left", "operator", "truth"),
    [(1 + 1e-12, "<=", 1), (1 + 1e-6, "<=", 0), (1 + 1e-12, ">", 0), (1 + 1e-12, "!=", 0)],
)
def test_rounding_noise_decides_nothing(left, operator, truth):
    assert compare(single(left), operator, single(1)) == truth
