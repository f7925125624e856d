"""Units as products of their symbols: what `ksi·in²` is called, and the systems that a set of units suggests."""

import math
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import islice, product
from typing import TypeAlias

import numpy as np

from .spelling import parse_unit
from .unit import ONE, Measure, Unit, coherent

Powers: TypeAlias = Mapping[str, Fraction]
"""Symbols with their powers, which a root may leave fractional."""
Dimension: TypeAlias = tuple[tuple[str, Fraction | int], ...]
System: TypeAlias = Mapping[Dimension, str]
"""One symbol for each dimension, such as kN for all forces and mm for all lengths."""

PRESSURES = {
    "Pa": "N/m^2",
    "kPa": "kN/m^2",
    "MPa": "N/mm^2",
    "GPa": "kN/mm^2",
    "bar": "daN/cm^2",
    "psi": "lbf/in^2",
    "ksi": "kip/in^2",
    "psf": "lbf/ft^2",
    "ksf": "kip/ft^2",
}
COMPOUNDS = PRESSURES | {
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "pli": "lbf/in",
    "pcf": "lbf/ft^3",
    "kcf": "kip/ft^3",
    "pci": "lbf/in^3",
    "cfm": "ft^3/min",
    "gpm": "gal/min",
    "mph": "mi/h",
    "degC": "K",
    "Δ°C": "K",
    "degF": "Δ°F",
    "degR": "Δ°F",
}
_METRIC = "N kN MN Pa kPa MPa GPa J kJ MJ W kW MW V mV kV A mA kA ohm kohm coulomb farad henry s ms us m mm km kg g t"
_CUSTOMARY_RESULTS = "lbf psi lbf*ft hp lb lb/ft^3 lb/s"
_CUSTOMARY = frozenset({"in", "ft", "yd", "mi", "lb", "lbf", "kip", "slug", "gal", "Btu", "hp"})
_MOMENTS = {"J": "N*m", "kJ": "kN*m", "MJ": "MN*m"}
_MOST_SYSTEMS = 48


def symbols_of(unit: Unit) -> Powers:
    """With a name such as MPa spelled out, so that its mm² may cancel."""
    powers: Powers = {}
    for symbol, power in unit.factors:
        parts = parse_unit(COMPOUNDS[symbol]).factors if symbol in COMPOUNDS else ((symbol, 1),)
        powers = times(powers, {part: Fraction(own) for part, own in parts}, Fraction(power))
    return powers


def times(first: Powers, second: Powers, power: Fraction | int = 1) -> Powers:
    """`first` times `second` to that power."""
    powers = dict(first)
    for symbol, own in second.items():
        powers[symbol] = powers.get(symbol, Fraction()) + own * power
    return {symbol: own for symbol, own in powers.items() if own}


def is_same_size(first: Measure, second: Measure) -> bool:
    return first.dimension == second.dimension and math.isclose(first.scale, second.scale, rel_tol=1e-9)


def has_turns_or_angles(powers: Powers) -> bool:
    return any(_lone(symbol).turn_power or _lone(symbol).angle_power for symbol in powers if symbol != "min")


def is_jumble(powers: Powers) -> bool:
    """Whether it has two units of one kind, as kN·m/cm³ does."""
    dimensions = [_dimension(symbol) for symbol in powers if _dimension(symbol)]
    return len(set(dimensions)) < len(dimensions)


def has_two_sizes(symbols: Iterable[str]) -> bool:
    """Whether some of them measure one thing in different sizes, as N and kN do, and kW and kvar do not."""
    sizes = {(_dimension(symbol), f"{_lone(symbol).measure.scale:.9g}") for symbol in symbols if _dimension(symbol)}
    return len({dimension for dimension, _ in sizes}) < len(sizes)


def name_for(powers: Powers) -> Unit | None:
    """What an engineer would call the product. None where its units must be converted first."""
    if is_jumble(powers) or any(power.denominator != 1 for power in powers.values()):
        return None
    for watts, joules in (("W", "J"), ("kW", "kJ"), ("MW", "MJ")):
        if watts in powers and powers.get("s") == powers[watts]:
            powers = times(powers, {joules: Fraction(1), watts: Fraction(-1), "s": Fraction(-1)}, powers[watts])
    if "slug" in powers and powers.get("s", 0) <= -2 * powers["slug"] < 0:
        powers = times(powers, symbols_of(parse_unit("lbf*s^2/(ft*slug)")), powers["slug"])
        return name_for(powers)
    # A force or a mass leads: kip·in, not in·kip.
    ordered = sorted(powers, key=lambda symbol: "[mass]" not in dict(_dimension(symbol)))
    return _name_for(Unit(tuple((symbol, int(powers[symbol])) for symbol in ordered)))


@lru_cache(maxsize=1024)
def _name_for(unit: Unit) -> Unit | None:
    dimensions = [_dimension(symbol) for symbol, _ in unit.factors]
    if () in dimensions:
        return None
    if len(dimensions) < 2:
        return unit
    if not unit.measure.dimension:
        return ONE if is_same_size(unit.measure, ONE.measure) else None
    if set(dimensions) == {_dimension("N"), _dimension("m")}:
        return _as_pressure(unit)
    like = [each for each in map(_lone, _METRIC.split()) if each.measure.dimension == unit.measure.dimension]
    if named := next((each for each in like if is_same_size(each.measure, unit.measure)), None):
        return named
    # Btu/h and kW·h are in use, and lb·ft/s² is not.
    is_in_use = not like or (len(dimensions) == 2 and _dimension("s") in dimensions) or unit.text == "lbf*ft/s"
    return unit if is_in_use and _are_independent(dimensions) else None


def customary_like(measure: Measure, units: Iterable[Unit]) -> Unit | None:
    """The usual US unit of a dimension, if some of `units` are US ones."""
    if not has_customary(units):
        return None
    usual = map(parse_unit, _CUSTOMARY_RESULTS.split())
    return next((unit for unit in usual if unit.measure.dimension == measure.dimension), customary(measure))


def has_customary(units: Iterable[Unit]) -> bool:
    return any(symbol in _CUSTOMARY for unit in units for symbol in symbols_of(unit))


def customary(measure: Measure, length: str = "ft", weight: str = "lbf") -> Unit | None:
    """A mechanical unit in seconds, in `ft` or `in`, and in `lbf` or `lb`. None if it has no mass or length."""
    powers = dict(measure.dimension)
    mass, size, time = (powers.pop(name, Fraction()) for name in ("[mass]", "[length]", "[time]"))
    if powers or not (mass or size) or any(power.denominator != 1 for power in (mass, size, time)):
        return None
    if weight == "lb":
        factors = {"lb": mass, length: size, "s": time}
    elif length == "ft" and not time:
        factors = {"slug": mass, length: size}
    else:
        factors = {"lbf": mass, length: size - mass, "s": time + 2 * mass}
    return _as_pressure(Unit(tuple((symbol, int(power)) for symbol, power in factors.items() if power)))


def si_like(unit: Unit) -> Unit:
    """The SI unit that reads most like it: kg/s for t/h and J for kcal, where dimensions alone give N·s/m and N·m."""
    whole = coherent(unit.measure) or ONE
    symbols = [symbol for symbol, _ in unit.factors]
    if whole.text == "N*m" and (len(symbols) == 1 or "h" in symbols):
        return _lone("J")
    if len(symbols) < 2:
        return whole
    powers: Powers = {}
    for symbol, power in unit.factors:
        powers = times(powers, {part: Fraction(own) for part, own in si_like(_lone(symbol)).factors}, Fraction(power))
    by_factors = Unit.of(powers)
    is_plainer = len(powers) < len(whole.factors) or (len(powers) == len(whole.factors) and "J" in powers)
    return by_factors if is_plainer and is_same_size(by_factors.measure, whole.measure) else whole


def as_moment(unit: Unit) -> Unit:
    """N·m for J, where the result is a moment."""
    return parse_unit(_MOMENTS[unit.text]) if unit.text in _MOMENTS else unit


def systems_of(units: Iterable[Unit]) -> Iterator[System]:
    """Each way to keep, of the symbols that share a dimension, just one. Those that come first are tried first."""
    symbols: dict[Dimension, dict[str, None]] = {}
    for unit in units:
        for symbol in symbols_of(unit):
            if _dimension(symbol) and not _lone(symbol).turn_power:
                symbols.setdefault(_dimension(symbol), {})[symbol] = None
    for choice in islice(product(*symbols.values()), _MOST_SYSTEMS):
        yield dict(zip(symbols, choice, strict=True))


def in_system(unit: Unit, system: System) -> Unit:
    """Per cent become fractions. Angles and turns stay as they are."""
    if unit.turn_power or unit.angle_power or unit.is_decibel:
        return unit
    own, powers = symbols_of(unit), symbols_of(ONE)
    for symbol, power in own.items():
        if _dimension(symbol):
            powers = times(powers, {system.get(_dimension(symbol), symbol): power})
    if powers == own:
        return unit
    if unit.offset:
        return parse_unit("degC" if "K" in powers else "degF")
    converted = _as_pressure(Unit.of(powers))
    return converted if converted.measure.dimension else coherent(converted.measure) or ONE


def _as_pressure(unit: Unit) -> Unit:
    return next((_lone(name) for name in PRESSURES if symbols_of(_lone(name)) == symbols_of(unit)), unit)


def _are_independent(dimensions: list[Dimension]) -> bool:
    """Whether no part of the product cancels, as W·s does against kJ."""
    names = sorted({name for dimension in dimensions for name, _ in dimension})
    table = [[float(dict(dimension).get(name, 0)) for name in names] for dimension in dimensions]
    return int(np.linalg.matrix_rank(table)) == len(dimensions)


def _lone(symbol: str) -> Unit:
    return Unit(((symbol, 1),))


def _dimension(symbol: str) -> Dimension:
    return _lone(symbol).measure.dimension
