"""Assembles the mass and stiffness matrices of rigid bodies that springs join to each other, or to the floor.

Each body has six unknowns: three shifts of its centre of mass, and three small rotations about it.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement
from typing import NamedTuple

from calcsheet.model import Matrix, Text

from .machine import AXES, OTHER_AXES, PLANES, Springs, Vector

SHIFT = {axis: place for place, axis in enumerate(AXES)}
TURN = {axis: place + 3 for axis, place in SHIFT.items()}
"""Where each unknown stands among the six of its body."""
Entries = dict[tuple[int, int], str]
"""The expressions of a symmetric matrix on and above its diagonal, by row and column."""


class Body(NamedTuple):
    mass: str
    inertia: str
    """The start of the keys of its moments of inertia: `J` for `J_x` and `J_xy`."""


class Element(NamedTuple):
    """Springs that hold the body with the index `body`. They stand on the floor, unless `base` names another body."""

    springs: Springs
    body: int = 0
    base: tuple[int, Vector] | None = None
    """That body's index, and the springs' places from its own centre of mass."""


class _Term(NamedTuple):
    """What one unknown adds to the stretch of a spring: itself, with this sign, times the lever arm if it has one."""

    unknown: int
    sign: int
    lever: tuple[str, str] | None = None
    """The arm's axis, and its expression."""


def mass_entries(bodies: Sequence[Body]) -> Entries:
    entries: Entries = {}
    for index, (mass, inertia) in enumerate(bodies):
        own = {(place, place): mass for place in SHIFT.values()}
        own |= {(place, place): f"{inertia}_{axis}" for axis, place in TURN.items()}
        own |= {(TURN[plane[0]], TURN[plane[1]]): f"-{inertia}_{plane}" for plane in PLANES}
        entries |= {(row + 6 * index, column + 6 * index): entry for (row, column), entry in own.items()}
    return entries


def stiffness_entries(elements: Sequence[Element]) -> Entries:
    """Σ Tᵀ·diag(k)·T over all the springs, where T turns the unknowns into the stretch of one spring."""
    entries: dict[tuple[int, int], list[str]] = {}
    for element in elements:
        products: dict[tuple[int, int, int], list[list[str]]] = {}
        for axis in AXES:
            for first, second in combinations_with_replacement(sorted(_stretch(element, axis)), 2):
                levers = sorted(lever for lever in (first.lever, second.lever) if lever)
                if not (element.springs.symmetric and _cancels_by_symmetry(levers)):
                    arms = [
                        f"{arm}**2" if count > 1 else arm for arm, count in Counter(arm for _, arm in levers).items()
                    ]
                    place = (first.unknown, second.unknown, first.sign * second.sign)
                    products.setdefault(place, []).append([element.springs.stiffness[axis], *arms])
        for (row, column, sign), terms in products.items():
            total = _total(element.springs, terms)
            entries.setdefault((row, column), []).append(
                total if sign > 0 else f"-({total})" if terms[1:] else f"-{total}"
            )
    return {place: " + ".join(parts) for place, parts in entries.items()}


def _stretch(element: Element, axis: str) -> Iterator[_Term]:
    """How far the springs' upper ends move along the axis, less their lower ends."""
    ends = [(element.body, element.springs.place, 1), *([(*element.base, -1)] if element.base else [])]
    v, w = OTHER_AXES[axis]
    for body, place, sign in ends:
        yield _Term(6 * body + SHIFT[axis], sign)
        yield _Term(6 * body + TURN[v], sign, (w, place[w]))
        yield _Term(6 * body + TURN[w], -sign, (v, place[v]))


def _cancels_by_symmetry(levers: Sequence[tuple[str, str]]) -> bool:
    """Over mirrored springs, a product with an odd power of x or of y sums to zero."""
    return any([axis for axis, _ in levers].count(horizontal) == 1 for horizontal in "xy")


def _total(springs: Springs, terms: Sequence[Sequence[str]]) -> str:
    """The sum of the products over the rows, with whatever is the same in every row taken out of it."""
    if all("." in factor for term in terms for factor in term):
        parts = [f"sum({' + '.join(' * '.join(term) for term in terms)})"]
    else:
        parts = [_taken_out(springs, term) for term in terms]
    whole = " + ".join(parts)
    return f"({whole}) / {springs.divisor}" if springs.divisor else whole


def _taken_out(springs: Springs, term: Sequence[str]) -> str:
    columns = [factor for factor in term if "." in factor]
    others = [factor for factor in term if "." not in factor]
    return " * ".join([*others, f"sum({' * '.join(columns)})"] if columns else filter(None, [springs.count, *others]))


def symmetric(key: str, markup: str, text: Text, entries: Entries, units: Sequence[str], bodies: int = 1) -> Matrix:
    """`units` are those of an entry between two shifts, between a shift and a rotation, and between two rotations."""
    places = range(6 * bodies)
    rows = [[entries.get((row, column)) or entries.get((column, row), "0") for column in places] for row in places]
    kinds = [place % 6 // 3 for place in places]
    return Matrix(key, markup, text, rows, [[units[row + column] for column in kinds] for row in kinds])
