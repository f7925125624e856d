"""A quantity: its key, symbol, unit, wording and the values that it can take."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Literal, cast

import numpy as np

from ..language.arrays import Array
from ..messages import OR, DeclarationError, Language, Text, listed
from ..messages.symbols import Symbol
from ..messages.wording import declarations as wording
from ..units import ONE, Unit, parse_unit
from ..units.multiples import UnitChoice

_INDEX_SUFFIX = ".#"

Measured = Literal["peak", "peak-to-peak", "rms", "difference", "angle", "gauge", "absolute", ""]


@dataclass(frozen=True)
class Range:
    """The values that a quantity may have: from `low` to `high`, both included unless `low_included` is false.

    `whole` allows whole numbers alone. `only` lists the values where there are just a few.
    """

    low: float = -math.inf
    high: float = math.inf
    _: KW_ONLY
    low_included: bool = True
    whole: bool = False
    only: Sequence[float] = ()

    @property
    def discrete(self) -> bool:
        return self.whole or bool(self.only)

    def holds(self, value: Array | float) -> Array:
        """False also for NaN and infinity."""
        if self.only:
            return np.isin(value, self.only)[()]
        above = value >= self.low if self.low_included and math.isfinite(self.low) else value > self.low
        below = value <= self.high if math.isfinite(self.high) else value < self.high
        inside = above & below
        if self.whole:
            inside = inside & (value == np.round(value))
        return cast(Array, inside)

    def describe(self, unit: Unit = ONE) -> Text:
        """`greater than 0 and at most 5 mm`."""
        if self.only:
            return listed(map(float, self.only), OR)
        bounds = []
        if math.isfinite(self.low):
            lower = wording.AT_LEAST if self.low_included else wording.GREATER_THAN
            bounds.append(lower.filled(bound=float(self.low)))
        if math.isfinite(self.high):
            bounds.append(wording.AT_MOST.filled(bound=float(self.high)))
        described = listed(bounds)
        # Zero is zero in any unit.
        if bounds and (math.isfinite(self.high) or self.low):
            described = Text.joined([described, unit.worded])
        if self.whole:
            return wording.WHOLE_NUMBER.filled(bounds=described)
        return described if bounds else wording.FINITE_NUMBER


ANY = Range()
POSITIVE = Range(0, low_included=False)
NON_NEGATIVE = Range(0)
COUNT = Range(1, whole=True)


@dataclass(frozen=True, eq=False)
class Quantity:
    """Something that a method takes or finds: a number with a unit, a list of such numbers, or a choice of words.

    Attributes:
        key: its name in formulas and case files. With a dot it is a column of a table, as `parts.P` is.
        markup: its symbol on the sheet, such as `f_z`. `P_{ст}|P_{st}` gives a Russian and an English one.
        unit_text: the unit in which formulas and JSON have it. A user may type it in any unit that converts.
        ru, en: what it is, in words.
        range: the values that are physically possible. By default, any positive number.
        options: for a choice, each word that may be typed, with its wording.
        many: whether the case gives a list of values, such as several speeds.

    >>> Quantity("k", "k", "kgf/cm", ru="жёсткость", en="stiffness").unit.label("ru")
    'кгс/см'
    """

    key: str
    markup: str
    unit_text: str = ""
    _: KW_ONLY
    ru: str
    en: str
    range: Range = POSITIVE
    options: Mapping[str, Text] = field(default_factory=dict)
    many: bool = False
    paired_with: str = ""
    """For a list: the list or the collection whose rows it shares."""
    own: bool = False
    """Short for `as_typed` and `keeps_its_sign`."""
    as_typed: bool = False
    """Whether its unit comes from a typed value or from a formula, and not from a document. A sheet then keeps it."""
    keeps_its_sign: bool = False
    """Whether a solve prefers a positive root where the case had a positive value, although its range allows both."""
    digits: int | None = None
    """How many significant digits a sheet gives it, where the sheet's own number will not do."""
    shown: str = ""
    """The unit that people read it in, where its own is unwieldy. Formulas and JSON keep its own."""
    choice: UnitChoice | None = None
    """For a user's result: the units that may take the place of `shown`, once its number is known."""
    is_designation: bool = False
    """A number that only names something, as a bolt's class 8.8 does: it prints with its point in any language."""
    load: bool = False
    """A mass that stands for a load, such as a rating in kg: it may be typed as a force."""
    hint: Text | str = ""
    """Added to the message when a typed value is refused."""
    better: Literal["higher", "lower"] | None = None
    """For a result that may be a target: on which side of the target a design reaches it."""
    eases: Literal["higher", "lower"] | None = None
    """For a figure that the method supplies: on which side of it a case's own makes the checks easier to pass."""
    usual: Range | None = None
    """A typed value outside it is used, and questioned in a warning."""
    measure: Measured = ""
    """Which measure of a vibration it is, so that another may be typed for it and converted.

    A `difference` of temperatures takes °C as kelvins. An `angle` with no unit is questioned if it looks like degrees.
    A `gauge` pressure is counted from that of the atmosphere, and an `absolute` one from a vacuum.
    """
    reference: str = ""
    """What a level in decibels is counted from, such as `5e-8 m/s`."""
    synonyms: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """For an option, the other words that may be typed for it."""

    def __post_init__(self) -> None:
        for trait in ("as_typed", "keeps_its_sign") if self.own else ():
            object.__setattr__(self, trait, True)

    @cached_property
    def unit(self) -> Unit:
        return parse_unit(self.unit_text)

    @cached_property
    def shown_unit(self) -> Unit:
        unit = parse_unit(self.shown) if self.shown else self.unit
        if unit.measure.dimension != self.unit.measure.dimension:
            raise DeclarationError(wording.CANNOT_BE_SHOWN(self.key, unit=self.shown))
        return unit

    def as_shown(self, value: float) -> float:
        """From its own unit into the one that it is shown in."""
        return value * (self.unit.measure.scale / self.shown_unit.measure.scale) if self.shown else value

    @cached_property
    def text(self) -> Text:
        return Text(self.ru, self.en, literal=True)

    @cached_property
    def collection(self) -> str | None:
        return (self.paired_with or self.key) if self.many else self.key.rpartition(".")[0] or None

    @property
    def continuous(self) -> bool:
        return not (self.options or self.range.discrete)

    @property
    def enumerated(self) -> bool:
        """Whether it has only a few values, so that a plan can be made for each."""
        return bool(self.options or (self.range.only and not self.collection))

    def symbol(self, lang: Language, row: int | None = None) -> Symbol:
        """Rows count from 0 here, and from 1 in print. A choice may have no symbol: its base is then empty."""
        return Symbol.parse(self.markup, lang, "i" if row is None else str(row + 1))

    def cell(self, row: int | None) -> str:
        """The key of one cell: `parts.2.P`, `speeds.1`."""
        if row is None or self.collection is None:
            return self.key
        if self.many:
            return f"{self.key}.{row + 1}"
        return f"{self.collection}.{row + 1}{self.key.removeprefix(self.collection)}"


@dataclass(frozen=True)
class Collection:
    """Rows of a case file, such as `[[parts]]`. Each may have a `name`."""

    name: str
    _: KW_ONLY
    ru: str
    en: str
    count: int = 0
    """If the method always makes so many rows, such as six modes: a case may then name their cells."""

    @property
    def text(self) -> Text:
        return Text(self.ru, self.en)


def index_key(collection: str) -> str:
    """The hidden column that numbers a collection's rows, and so tells how many there are."""
    return collection + _INDEX_SUFFIX


def is_index(key: str) -> bool:
    return key.endswith(_INDEX_SUFFIX)


def visible_name(key: str) -> str:
    """What a user calls a key: for a collection's index, the collection."""
    return key.removesuffix(_INDEX_SUFFIX)
