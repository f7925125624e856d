"""A unit: its spelling, its size, and how it converts."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from typing import TYPE_CHECKING, NamedTuple, TypeAlias, TypeVar, cast

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from ..messages import LANGUAGES, Language, Text
from ..messages.letters import TO_SUPERSCRIPT
from .vocabulary import SIZES, VOCABULARY

if TYPE_CHECKING:
    import pint

STANDARD_GRAVITY = 9.80665

_BASE_UNITS = {
    "[mass]": "kg",
    "[length]": "m",
    "[time]": "s",
    "[current]": "A",
    "[temperature]": "K",
    "[substance]": "mol",
    "[luminosity]": "cd",
}
_TURNS = frozenset({"rev", "rpm", "rps"})
_CYCLES = _TURNS | {"Hz", "kHz", "MHz"}
_ANGLES = frozenset({"rad", "mrad", "urad", "deg", "arcmin", "arcsec", "gon"})
_WEIGHABLE = frozenset({"kg", "g", "mg", "Mg", "t", "centner", "short_ton", "long_ton", "lb", "oz", "slug"})
_DBM_AT_ZERO = {"dBm": 0.0, "dBW": 30.0}
"""The levels of power, each with its own zero in dBm."""
_DECIBELS = ("dB", "dBA", *_DBM_AT_ZERO)
_ABOVE_ABSOLUTE_ZERO = {"degC": 273.15, "degF": 459.67}
_DIFFERENCES = {"degC": "Δ°C", "degF": "Δ°F"}

Power: TypeAlias = int | Fraction
Factors: TypeAlias = tuple[tuple[str, Power], ...]
"""Symbols with their powers. A power may be a fraction, as in m/kg^(1/3)."""
Numbers = TypeVar("Numbers", float, NDArray[np.float64])


class Measure(Struct, frozen=True, cache_hash=True):
    """A dimension, and a size in SI. A turn, a radian and a decibel each count as 1."""

    dimension: tuple[tuple[str, Fraction | int], ...] = ()
    """Whole powers are mostly ints, which are many times quicker."""
    scale: float = 1.0

    def __mul__(self, other: "Measure") -> "Measure":
        powers = dict(self.dimension)
        for name, power in other.dimension:
            powers[name] = powers.get(name, 0) + power
        return Measure(tuple(sorted(item for item in powers.items() if item[1])), self.scale * other.scale)

    def __pow__(self, exponent: Fraction | int) -> "Measure":
        try:
            scale = math.pow(self.scale, exponent)
        except (OverflowError, ValueError):
            scale = math.inf
        return Measure(tuple((name, power * exponent) for name, power in self.dimension if exponent), scale)

    def __truediv__(self, other: "Measure") -> "Measure":
        return self * other**-1


class Unit(Struct, frozen=True, cache_hash=True, dict=True):
    """A product of powers of named units, in the order in which it was written."""

    factors: Factors = ()

    @classmethod
    def of(cls, powers: Mapping[str, Power]) -> "Unit":
        """Make a unit from symbols and their powers. A symbol with the power 0 is left out."""
        return cls(tuple((symbol, simplest(power)) for symbol, power in powers.items() if power))

    @property
    def is_fractional(self) -> bool:
        return any(power.denominator != 1 for _, power in self.factors)

    @cached_property
    def measure(self) -> Measure:
        return math.prod((_measure_of(symbol) ** power for symbol, power in self.factors), start=Measure())

    @cached_property
    def text(self) -> str:
        """The spelling in JSON and in case files: `kgf*cm*s^2`."""
        return self._spelled(None)

    def __str__(self) -> str:
        return self.text

    @cached_property
    def worded(self) -> Text:
        """The spelling in a message, which may be typed as it stands."""
        english = self.label("en") if "_" in self.text or "deg" in self.text[:-1] else self.text
        return Text(self.label("ru"), english, literal=True)

    def label(self, lang: Language) -> str:
        """The spelling on a sheet: `кгс·см·с²`."""
        return self._labels[lang]

    @cached_property
    def _labels(self) -> Mapping[Language, str]:
        return {lang: self._spelled(lang) for lang in LANGUAGES}

    def _spelled(self, lang: Language | None) -> str:
        above = [factor for factor in self.factors if factor[1] > 0]
        below = [(symbol, -power) for symbol, power in self.factors if power < 0]
        if not below or (lang and not above):
            return _joined(self.factors, lang)
        divisor = _joined(below, lang)
        if len(below) > 1:
            divisor = f"({divisor})"
        return f"{_joined(above, lang) or 1}/{divisor}"

    @property
    def pint_powers(self) -> list[tuple[str, float]]:
        """Pint's name for each factor, with its power. Only a lone degree is a point of its scale."""
        symbols = [
            (symbol if self.offset else _DIFFERENCES.get(symbol, symbol), power) for symbol, power in self.factors
        ]
        return [
            (_pint_name(symbol), int(power) if power.denominator == 1 else float(power)) for symbol, power in symbols
        ]

    @cached_property
    def is_decibel(self) -> bool:
        return any((symbol, 1) in self.factors for symbol in _DECIBELS)

    @property
    def is_power_level(self) -> bool:
        """Whether it is dBm or dBW, which count from a fixed power."""
        return self.text in _DBM_AT_ZERO

    @cached_property
    def offset(self) -> float:
        """How many of its degrees its zero lies above absolute zero: 273.15 for °C, and 0 for most units."""
        return _ABOVE_ABSOLUTE_ZERO.get(self.text, 0.0)

    @property
    def as_difference(self) -> "Unit":
        """The unit of a difference between two of its values."""
        return Unit(((_DIFFERENCES[self.text], 1),)) if self.offset else self

    @cached_property
    def is_difference(self) -> bool:
        return self.text in _DIFFERENCES.values()

    @cached_property
    def is_temperature(self) -> bool:
        return self.measure.dimension == (("[temperature]", 1),)

    @cached_property
    def angle_power(self) -> int:
        """The power of the radians or degrees in it: 1 for rad/s, -1 for N·m/rad."""
        return int(_power_among(self, _ANGLES))

    @cached_property
    def turn_power(self) -> int:
        """The power of the turns in it. Hz and a lone 1/min count turns; a lone 1/s may count either."""
        return int(_turns_in(self))


ONE = Unit()


def _power_among(unit: Unit, symbols: frozenset[str]) -> float:
    return math.fsum(power for symbol, power in unit.factors if symbol in symbols)


def _turns_in(unit: Unit) -> float:
    return 1 if unit.factors == (("min", -1),) else _power_among(unit, _CYCLES)


def simplest(power: Power | float) -> Power:
    """Return a power as an int if it is whole, else as a fraction: 1/3 for Pint's 0.3333333333333333."""
    fraction = Fraction(power).limit_denominator(10_000)
    return int(fraction) if fraction.denominator == 1 else fraction


def _joined(factors: Sequence[tuple[str, Power]], lang: Language | None) -> str:
    if lang is None:
        return "*".join(symbol + _exponent(power, raised=False) for symbol, power in factors)
    labels = []
    for symbol, power in factors:
        label = VOCABULARY[symbol].label[lang] if symbol in VOCABULARY else symbol.replace("_", " ")
        labels.append(label + _exponent(power, raised=True))
    return "·".join(labels)


def _exponent(power: Power, *, raised: bool) -> str:
    """Spell a power: `²` or `^2`, `^(1/3)`, `^0.63`. Plain text has no raised fractions."""
    if power.denominator > 4 and 10_000 % power.denominator == 0:
        return f"^{float(power):g}"
    if power.denominator != 1:
        return f"^({power})"
    if power == 1:
        return ""
    return str(power).translate(TO_SUPERSCRIPT) if raised else f"^{power}"


class Conversion(NamedTuple):
    factor: float
    """For a difference, or the worth of a digit. For a value, use `apply`."""
    weighed: bool
    """Whether a mass was taken for its weight."""
    shift: float = 0.0
    """What is added after the factor, between scales of temperature."""

    def apply(self, number: Numbers) -> Numbers:
        scaled = number if self.factor == 1 else number * self.factor
        return scaled + self.shift if self.shift else scaled


@lru_cache(maxsize=4096)
def conversion(source: Unit, target: Unit, *, weighing: bool = False) -> Conversion | None:
    """How a value in `source` becomes one in `target`, or None if it cannot. Turns and radians differ by 2π."""
    if source.is_power_level and target.is_power_level:
        return Conversion(1.0, weighed=False, shift=_DBM_AT_ZERO[source.text] - _DBM_AT_ZERO[target.text])
    ratio = source.measure / target.measure
    weighed = (
        weighing
        and ratio.dimension == (("[length]", -1), ("[time]", 2))
        and any(symbol in _WEIGHABLE and power == 1 for symbol, power in source.factors)
        and ("[time]", -1) not in source.measure.dimension
    )
    if ratio.dimension and not weighed:
        return None
    if any(((symbol, 1) in source.factors) != ((symbol, 1) in target.factors) for symbol in _DECIBELS):
        return None
    if source.is_difference and target.offset:
        return None
    factor = ratio.scale * (STANDARD_GRAVITY if weighed else 1) * _turn_factor(source, target)
    shift = 0.0 if target.is_difference else source.offset * factor - target.offset
    return Conversion(float(f"{factor:.15g}"), weighed, round(shift, 12))


def _turn_factor(source: Unit, target: Unit) -> float:
    turns, angles = _turns_in(source), _power_among(source, _ANGLES)
    if turns and turns == _power_among(target, _ANGLES):
        return math.pow(math.tau, turns)
    if angles and angles == _turns_in(target):
        return math.pow(math.tau, -angles)
    return 1.0


_NAMED_SI = (
    (("N", 1),),
    (("Pa", 1),),
    (("W", 1),),
    (("V", 1),),
    (("ohm", 1),),
    (("farad", 1),),
    (("henry", 1),),
    (("coulomb", 1),),
    (("siemens", 1),),
    (("tesla", 1),),
    (("N", 1), ("m", -1)),
    (("N", 1), ("m", 1)),
    (("N", 1), ("m", -3)),
    (("N", 1), ("m", 2)),
    (("N", 1), ("s", 1), ("m", -1)),
    (("Pa", 1), ("s", 1)),
    (("ohm", 1), ("m", 1)),
    (("V", 1), ("m", -1)),
    (("W", 1), ("m", -1)),
    (("W", 1), ("m", -2)),
    (("W", 1), ("K", -1)),
    (("K", 1), ("W", -1)),
    (("W", 1), ("m", -1), ("K", -1)),
    (("W", 1), ("m", -2), ("K", -1)),
    (("m", 2), ("K", 1), ("W", -1)),
    (("J", 1), ("K", -1)),
    (("J", 1), ("kg", -1), ("K", -1)),
)


@lru_cache(maxsize=1024)
def coherent(measure: Measure) -> Unit | None:
    """Return the SI unit of a dimension, or None if SI has none, as for bytes."""
    for factors in _NAMED_SI:
        if Unit(factors).measure.dimension == measure.dimension:
            return Unit(factors)
    powers = dict(measure.dimension)
    if any(name not in _BASE_UNITS for name in powers):
        return None
    # A fracture toughness is in Pa·m^(1/2), and nobody would know it as kg/(m^(1/2)·s²).
    mass = powers.get("[mass]", 0)
    is_fractional = any(power.denominator != 1 for power in powers.values())
    if is_fractional and mass and powers.get("[time]") == -2 * mass and set(powers) <= {"[mass]", "[length]", "[time]"}:
        return Unit.of({"Pa": mass, "m": powers.get("[length]", 0) + mass})
    return Unit.of({symbol: powers.get(name, 0) for name, symbol in _BASE_UNITS.items()})


@cache
def plain_pint() -> "pint.UnitRegistry[float]":
    """Pint as it comes, for the sizes of the units that our vocabulary lacks. It is slow to load, so it loads late."""
    import pint

    return pint.UnitRegistry()


def powers_of(quantity: "pint.Quantity[float]") -> Mapping[str, float]:
    """Pint's names in its unit."""
    return cast(Mapping[str, float], dict(quantity.unit_items()))


def _pint_name(symbol: str) -> str:
    return VOCABULARY[symbol].pint if symbol in VOCABULARY else symbol


def _measure_of(symbol: str) -> Measure:
    if symbol not in SIZES:
        return measure_by_pint(symbol)
    scale, powers = SIZES[symbol]
    return Measure(
        tuple((base, Fraction(power) if "/" in power else int(power)) for base, power in powers.items()), scale
    )


def measure_by_pint(symbol: str) -> Measure:
    if symbol in _DECIBELS:
        return Measure()
    name = _pint_name(_DIFFERENCES.get(symbol, symbol))
    size, root = plain_pint().get_root_units(name)
    dimensions = cast(Mapping[str, float], root.dimensionality)
    powers = {base: Fraction(power).limit_denominator(12) for base, power in dimensions.items()}
    # Pint's root unit of mass is the gram.
    scale = cast(float, size) / 1000.0 ** powers.get("[mass]", 0) / (math.tau if symbol in _TURNS else 1)
    return Measure(tuple(sorted(powers.items())), float(scale))
