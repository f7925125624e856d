"""The names outside the vocabulary that Pint knows: which of them can be meant, and how they are spelled out.

Pint takes any prefix and a plural before and after any symbol, so that most short words are a unit to it by chance:
`cfm` is a centifermi, and `pcs` are parsecs. These rules tell such accidents from the names that people use.
"""

from typing import NamedTuple

from ..messages import Problem, Text
from ..messages.wording import values as wording
from .unit import Unit, coherent, plain_pint
from .vocabulary import SYMBOL_OF_PINT_NAME

_SHORT = 4
_USUAL_PREFIXES = frozenset({"femto", "pico", "nano", "micro", "milli", "kilo", "mega", "giga", "tera", "peta"})
_SMALL_STEPS = frozenset({"centi", "deci", "deca", "hecto"})
_METRIC = frozenset(
    """meter gram second ampere kelvin mole candela hertz newton pascal joule watt coulomb volt farad ohm siemens weber
    tesla henry lumen lux becquerel gray sievert katal radian liter bar watt_hour ampere_hour volt_ampere electron_volt
    poise stokes galileo gauss oersted dalton curie rem byte bit torr dyne tex""".split()  # noqa: SIM905
)
_TAKE_SMALL_STEPS = frozenset({"meter", "gram", "liter", "newton", "pascal", "bar", "poise", "stokes", "gray"})
_COUNTED_IN_THOUSANDS = frozenset(
    {"pound", "force_pound", "pound_force_per_square_inch", "foot", "gallon", "year", "revolutions_per_minute"}
)


class Foreign(NamedTuple):
    name: str
    """Pint's own, with its prefix."""
    by_chance: bool
    """Whether it is a unit only by an accident of Pint's rules."""
    is_absurd: bool = False
    """Whether that accident is not even worth a mention, as the rontogram in `rg` is not."""

    @property
    def in_words(self) -> str:
        return self.name.replace("_", " ")


def known_to_pint(typed: str) -> Foreign | None:
    registry = plain_pint()
    try:
        name = registry.get_name(typed)
        # The logarithmic units, and temperature scales outside the vocabulary, are no multiples of SI.
        is_multiple = bool(name) and registry.Quantity(0.0, name).to_root_units().magnitude == 0
        prefix, base, _ = registry.parse_unit_name(typed)[0]
    except Exception:  # Pint raises many unrelated types for a name that it cannot use.
        return None
    if not is_multiple and name not in SYMBOL_OF_PINT_NAME:
        return None
    by_chance = len(typed) <= _SHORT and _is_accident(typed, prefix, base)
    is_conceivable = not prefix or (prefix in _USUAL_PREFIXES | _SMALL_STEPS and "_" not in base)
    return Foreign(name, by_chance, is_absurd=by_chance and not is_conceivable)


def _is_accident(typed: str, prefix: str, base: str) -> bool:
    if len(typed) == 1:
        return typed.isascii()
    if _is_plural(typed):
        # Words have plurals, as in `ergs`, and symbols have none.
        return bool(prefix) or not base.startswith(typed[:-1]) or len(typed) < _SHORT
    if not prefix:
        return False
    if prefix in _SMALL_STEPS:
        return base not in _TAKE_SMALL_STEPS
    if base in _COUNTED_IN_THOUSANDS:
        return prefix not in ("kilo", "mega")
    return prefix not in _USUAL_PREFIXES or base not in _METRIC


def _is_plural(typed: str) -> bool:
    registry = plain_pint()
    return typed.endswith("s") and registry.parse_unit_name(typed)[0] in registry.parse_unit_name(typed[:-1])


def spelled_out(typed: str, foreign: Foreign, unit: Unit) -> Problem:
    """The warning for a name that is used: "fur is read as furlong"."""
    si = coherent(unit.measure)
    size = Text.joined([unit.measure.scale, si.worded if si else None])
    return wording.UNIT_FOREIGN(name=typed, words=foreign.in_words, size=size)
