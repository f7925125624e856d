"""Questions about a whole formula that its marks answer: must its turns become radians, and does it hold in °C?"""

from collections.abc import Collection, Iterator
from itertools import pairwise

from ..units import parse_unit
from .marks import ONE_DEGREE, PURE, Marks, alike_parts, alike_terms, leaves_of
from .rises import Ratio, TooLongError
from .tree import Compare, Cond, Node, Num, Pi, Sym, calls_in, is_call, walk

_TEMPERATURE = PURE._replace(rise=ONE_DEGREE)


def holds_pi(tree: Node) -> bool:
    """Whether the formula has a π in it, or a number such as 6.28. Its author has then converted turns by hand."""
    marks = Marks(lambda _: PURE)
    return any(marks[node].pis for node in walk(tree) if isinstance(node, Pi | Num | Sym))


def takes_turns_for_an_angle(tree: Node, marks: Marks) -> bool:
    """Whether turns are equated with degrees or radians, or stand under a sine, with no π to convert them."""
    if not any(marks[leaf].turns for leaf in leaves_of(tree)) or holds_pi(tree):
        return False
    for terms in alike_terms(tree):
        group = [marks[term] for term in terms]
        if len({mark.turns for mark in group}) > 1 and len({mark.turns + mark.radians for mark in group}) == 1:
            return True
    return any(marks[sine.args[0]].turns == 1 for sine in calls_in(tree, "of-angle"))


def scale_constants(tree: Node) -> list[Num]:
    """The constants that are temperatures on a scale with its own zero, such as `20[°C]`."""
    return [part for part in walk(tree) if isinstance(part, Num) and parse_unit(part.unit).offset]


def holds_on_any_scale(tree: Node, temperatures: Collection[str]) -> bool:
    """Whether the formula is as true in °C as in kelvins. Of its keys, only the `temperatures` move with the scale."""
    return all(gap is not None and gap.is_zero for gap in _gaps(tree, temperatures))


def miscounts_the_zero(tree: Node, temperatures: Collection[str]) -> bool:
    """Whether its sides hold the scale's zero a different number of times, as those of `t = t_1 + t_2` do."""
    return any(gap is not None and not gap.is_zero and gap.is_constant for gap in _gaps(tree, temperatures))


def _gaps(tree: Node, temperatures: Collection[str]) -> Iterator[Ratio | None]:
    """For each two sides that are compared, how much more one rises than the other. None if that cannot be told."""
    marks = Marks(lambda key: _TEMPERATURE if key in temperatures else PURE)
    for node in walk(tree):
        if isinstance(node, Compare | Cond) or is_call(node, "table"):
            for left, right in pairwise(marks[side].rise for side in alike_parts(node)):
                try:
                    yield None if left is None or right is None else left.minus(right)
                except TooLongError:
                    yield None
