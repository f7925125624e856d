"""Matrices that are assembled from bodies and elements, against a product of matrices and a published case."""

import numpy as np
import pytest
from scipy.linalg import block_diag, eigh

from calcsheet.formulas.rigid.assembly import Body, Element, mass_entries, stiffness_entries, symmetric
from calcsheet.formulas.rigid.machine import Springs, along
from calcsheet.language.evaluate import compile_tree
from calcsheet.language.parse import parse_expression

UPPER = Element(Springs(along("top.k_@"), along("top.@")), base=(1, along("top.below_@")))
LOWER = Element(Springs(along("foot.k_@"), along("foot.@")), body=1)


def numbers(entries, values):
    matrix = symmetric("K", "K", None, entries, ["", "", ""], bodies=2)
    columns = [key for key in values if "." in key]
    return np.array([[compile_tree(parse_expression(entry), columns)(values) for entry in row] for row in matrix.rows])


def columns_of(pattern, rows):
    return dict(zip(along(pattern).values(), np.array(rows, dtype=float).T, strict=True))


def motion_at(x, y, z):
    return np.array([[1, 0, 0, 0, z, -y], [0, 1, 0, -z, 0, x], [0, 0, 1, y, -x, 0]])


def test_two_bodies_have_the_sum_of_their_springs_matrices():
    top_k, top, below, foot_k, foot = np.random.default_rng(4).uniform(-1, 2, (5, 3, 3))
    values = columns_of("top.k_@", top_k) | columns_of("top.@", top) | columns_of("top.below_@", below)
    values |= columns_of("foot.k_@", foot_k) | columns_of("foot.@", foot)
    expected = np.zeros((12, 12))
    for row in range(3):
        between = np.hstack([motion_at(*top[row]), -motion_at(*below[row])])
        expected += between.T @ np.diag(top_k[row]) @ between
        expected += block_diag(np.zeros((6, 6)), motion_at(*foot[row]).T @ np.diag(foot_k[row]) @ motion_at(*foot[row]))
    assert numbers(stiffness_entries([UPPER, LOWER]), values) == pytest.approx(expected)


def test_one_kilogram_over_ten_has_the_published_frequencies():
    values = columns_of("top.k_@", [[0, 0, 4e5]]) | columns_of("foot.k_@", [[0, 0, 4e5]])
    values |= {key: np.zeros(1) for pattern in ("top.@", "top.below_@", "foot.@") for key in along(pattern).values()}
    values |= {"m": np.float64(1), "M": np.float64(10)}
    vertical = np.ix_([2, 8], [2, 8])
    mass = numbers(mass_entries([Body("m", "J"), Body("M", "I")]), values)[vertical]
    roots = eigh(numbers(stiffness_entries([UPPER, LOWER]), values)[vertical], mass, eigvals_only=True)
    assert np.sqrt(roots) / (2 * np.pi) == pytest.approx([30.2, 106.0], abs=0.06)
