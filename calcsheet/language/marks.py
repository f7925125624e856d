"""The one pass over a formula's units. It marks each node with its dimension, its scale and its kind.

The kind is what a dimension cannot tell: turns from radians, and a temperature from a difference of two. The pass only
marks, and never refuses a formula. `balance.py` holds the marks to what each operation demands.
"""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache, reduce
from types import MappingProxyType
from typing import NamedTuple

from ..units import ONE, Measure, Unit, parse_unit
from ..units.systems import Powers, symbols_of, times
from .evaluate import constant_value
from .functions import FUNCTIONS
from .rises import ROW_COUNT, Ratio, TooLongError, constant, ratio_of
from .tree import Add, Call, Compare, Cond, Div, Logic, Mul, Neg, Node, Num, Over, Pi, Pow, Sym, Word, keys_in, walk

LARGEST_POWER = 1e6
BARE_ZERO = Num("0")
"""It is zero in any unit."""
STILL, ONE_DEGREE = constant(0), constant(1)
_ROUNDED_PI = {base**power: power for base in (math.pi, math.tau) for power in (1, 2, -1, -2)}
"""A number such as 6.28 or 0.159 does the work of π."""
_NAMES_PI = re.compile(r"(?i)(?:two_?|k_?2?)?(?:pi|пи)_?2?")
_PER_SECOND, _SECOND, _BENDING = (("[time]", -1),), (("[time]", 1),), (("[length]", 2), ("[time]", -1))
_RADIANS_IN_A_ROOT: Mapping[object, int] = {_PER_SECOND: 1, _BENDING: 1, _SECOND: -1}
"""√(k/m) and √(EI/μ)/L² are in radians a second, and √(LC) is in seconds a radian."""


class Mark(NamedTuple):
    """What the units tell of one node."""

    measure: Measure = Measure()
    """Its dimension, and the size of its unit in SI."""
    symbols: Powers = MappingProxyType({})
    """The units that were typed, multiplied out: kip for ksi·in²."""
    turns: float = 0
    """The power of the turns in it: 1 for rpm and Hz."""
    radians: float = 0
    """The power of the radians or degrees that its units spell."""
    unspelled: float = 0
    """The power of the radians that no unit spells, as in √(k/m) and in an arcsine."""
    pis: float = 0
    """The power of π in it."""
    rise: Ratio | None = STILL
    """How much it rises when every temperature rises by a degree: 1 for a temperature in °C, and 0 for a difference.

    None if that depends on the temperatures themselves, as in a gas law. Such a term needs the absolute scale.
    """

    @property
    def is_rate(self) -> bool:
        return self.measure.dimension == _PER_SECOND

    @property
    def counts(self) -> tuple[float, float]:
        """Its turns and its radians, after each π has converted one into the other."""
        turns, radians = self.turns, self.radians + self.unspelled
        if turns * self.pis > 0:
            converted = min(turns, self.pis, key=abs)
            return turns - converted, radians + converted
        if radians * self.pis < 0:
            converted = min(radians, -self.pis, key=abs)
            return turns + converted, radians - converted
        # In π/2·√(EI/mL⁴), which is in hertz, nobody can tell what the π is there for. With π² it is in rad/s.
        return turns, self.radians if self.pis and self.pis != 2 else radians

    def times(self, other: "Mark", power: Fraction | int = 1) -> "Mark":
        """Multiply by the other mark to that power. The rise is left for the caller."""
        return Mark(
            self.measure * (other.measure if power == 1 else other.measure**power),
            times(self.symbols, other.symbols, power) if other.symbols else self.symbols,
            self.turns + other.turns * power,
            self.radians + other.radians * power,
            self.unspelled + other.unspelled * power,
            self.pis + other.pis * power,
        )


PURE = Mark()


@lru_cache(maxsize=1024)
def mark_of(unit: Unit) -> Mark:
    rise = ONE_DEGREE if unit.offset else STILL
    return Mark(unit.measure, symbols_of(unit), unit.turn_power, unit.angle_power, rise=rise)


class Marks:
    """The marks of a formula's nodes. `marks[node]` works out a mark once, from those of the node's children.

    `of_key` gives the mark of a quantity. `arcsine` is the unit in which an inverse function gives its angle.
    """

    def __init__(self, of_key: Callable[[str], Mark], arcsine: Unit = ONE) -> None:
        self._of_key = of_key
        self._arcsine = Mark(symbols=mark_of(arcsine).symbols, unspelled=1)
        self._found: dict[Node, Mark] = {}

    @classmethod
    def in_units(cls, unit_of: Callable[[str], Unit], arcsine: Unit = ONE) -> "Marks":
        return cls(lambda key: mark_of(unit_of(key)), arcsine)

    def __getitem__(self, node: Node) -> Mark:
        mark = self._found.get(node)
        if mark is None:
            mark = self._mark(node)
            if any(self[part].rise is not STILL for part in operands_of(node)):
                mark = mark._replace(rise=self._rise(node))
            self._found[node] = mark
        return mark

    def _mark(self, node: Node) -> Mark:
        match node:
            case Sym():
                mark = self._of_key(node.key)
                return mark._replace(pis=1) if _NAMES_PI.fullmatch(node.key) else mark
            case Num():
                mark = mark_of(parse_unit(node.unit))
                return mark if mark.measure.dimension else mark._replace(pis=_pis_in(node.value * mark.measure.scale))
            case Mul():
                return self._of_product(node)
            case Div():
                return self[node.top].times(self[node.bottom], -1)
            case Add() | Cond():
                return self._of_alike(alike_parts(node))
            case Pow():
                power = math.nan if keys_in(node.exponent) else constant_value(node.exponent)
                is_usable = abs(power) < LARGEST_POWER
                return self._raised(node.base, Fraction(power).limit_denominator(10_000)) if is_usable else PURE
            case Call():
                return self._of_call(node)
            case Pi():
                return Mark(pis=1)
            case Word() | Compare() | Logic() | Over("count"):
                return PURE
            case Neg(part) | Over(_, part):
                return self[part]

    def _of_call(self, call: Call) -> Mark:
        function = FUNCTIONS[call.name]
        match function.units:
            case "root":
                return self._raised(call.args[0], function.power)
            case "alike":
                return self._of_alike(call.args)
            case "table":
                return self[call.args[2]]
            case "to-angle" | "alike-to-angle":
                return self._arcsine
            case "pure" | "rounding" | "of-angle" | "alike-to-pure" | "given":
                return PURE

    def _of_alike(self, parts: Sequence[Node]) -> Mark:
        """Terms that are added must be alike, so the first one that has a unit, or a kind, speaks for them all."""
        marks = [self[part] for part in parts if part != BARE_ZERO] or [PURE]
        of_a_kind = next((mark for mark in marks if any(mark.counts)), marks[0])
        symbols = next((mark.symbols for mark in marks if mark.symbols), {})
        return of_a_kind._replace(measure=marks[0].measure, symbols=symbols)

    def _raised(self, base: Node, power: Fraction) -> Mark:
        mark = PURE.times(self[base], int(power) if power.denominator == 1 else power)
        radians = _RADIANS_IN_A_ROOT.get(mark.measure.dimension)
        # Half a radian is what the root leaves of a stiffness in N·m/rad.
        if abs(power) != 0.5 or radians is None or mark.turns or mark.unspelled or abs(mark.radians) not in (0, 0.5):
            return mark
        # √(f_1*f_2) is in whatever its frequencies are in.
        dimensions = {name for leaf in leaves_of(base) for name, _ in self[leaf].measure.dimension}
        return mark if dimensions == {"[time]"} else mark._replace(radians=0, unspelled=radians)

    def _of_product(self, product: Mul) -> Mark:
        marks = [self[factor] for factor in product.factors]
        mark = reduce(Mark.times, marks)
        # R·C is in seconds a radian, as √(LC) is.
        is_r_times_c = mark.measure.dimension == _SECOND and any(("[current]", 2) in m.measure.dimension for m in marks)
        return mark._replace(unspelled=-1) if is_r_times_c and not any(mark.counts) else mark

    def _rise(self, node: Node) -> Ratio | None:
        """For a node with a temperature in it."""
        rises = {part: self[part].rise for part in operands_of(node)}
        moving = {part: rise for part, rise in rises.items() if rise is not None and rise is not STILL}
        try:
            rise = None if None in rises.values() else _combined(node, moving)
        except TooLongError:
            return None
        return STILL if rise is not None and rise.is_zero else rise


def _combined(node: Node, moving: dict[Node, Ratio]) -> Ratio | None:
    """Work out a node's rise from those of its operands that move."""
    (part, rise), *_ = moving.items()
    match node:
        case Neg():
            return STILL.minus(rise)
        case Add(terms):
            return reduce(Ratio.plus, [moving[term] for term in terms if term in moving])
        case Mul(factors) if sum(factor in moving for factor in factors) == 1:
            return reduce(Ratio.times, [ratio_of(factor) for factor in factors if factor != part], rise)
        case Div(_, bottom) if bottom not in moving:
            return rise.over(ratio_of(bottom))
        case Over(name):
            return ROW_COUNT.times(rise) if name == "sum" else rise
        case Call(name) if FUNCTIONS[name].units == "table":
            return rise
    if isinstance(node, Cond) or (isinstance(node, Call) and FUNCTIONS[node.name].keeps_a_shift):
        others = (moving.get(other, STILL) for other in operands_of(node) if other != BARE_ZERO)
        return rise if all(other.minus(rise).is_zero for other in others) else None
    return None


def _pis_in(number: float) -> int:
    return next((power for value, power in _ROUNDED_PI.items() if abs(number - value) <= 0.003 * value), 0)


def operands_of(node: Node) -> Sequence[Node]:
    """The children that a node's value is made of. The others only say which value it takes, as a condition does."""
    match node:
        case Sym() | Num() | Compare() | Logic() | Over("count"):
            return ()
        case Cond(_, then, otherwise):
            return then, otherwise
        case Over(_, body):
            return (body,)
        case Call(name, args) if FUNCTIONS[name].units in ("table", "given"):
            return args[2:3] if FUNCTIONS[name].units == "table" else ()
    return node.children()


def alike_parts(node: Node) -> Sequence[Node]:
    """The children that must all be in one unit."""
    if isinstance(node, Add | Compare):
        return node.children()
    if isinstance(node, Cond):
        return node.then, node.otherwise
    if isinstance(node, Call) and FUNCTIONS[node.name].units == "table":
        return node.args[1], node.args[0]
    return node.args if isinstance(node, Call) and FUNCTIONS[node.name].units.startswith("alike") else ()


def alike_terms(tree: Node) -> Iterator[list[Node]]:
    """Each group of terms that must be in one unit, with inner sums and choices opened: a, b and c in `a <= b - c`."""
    for node in walk(tree):
        parts = alike_parts(node)
        if len(parts) > 1 and (terms := [term for part in parts for term in _opened(part) if term != BARE_ZERO]):
            yield terms


def _opened(node: Node) -> list[Node]:
    return (
        [term for part in operands_of(node) for term in _opened(part)] if isinstance(node, Add | Neg | Cond) else [node]
    )


def leaves_of(tree: Node) -> list[Sym | Num]:
    return [node for node in walk(tree) if isinstance(node, Sym | Num)]
