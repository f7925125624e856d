"""Drawings, declared by the quantities that feed them. Each stands among a section's items, at its place."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import NamedTuple

from ..language.parse import parse_expression
from ..language.tree import keys_in
from ..messages import Text
from .items import Item, Place
from .rules.base import Producer


class Plot(NamedTuple):
    """What a chart asks of the engine: its `results` as `x` moves, while the keys of the `resonance` stay."""

    x: str
    results: tuple[str, ...]
    resonance: tuple[str, ...]
    formula: str = ""
    """The id of the only formula to work, with its other inputs held. Without it, every rule on the way is worked."""

    def is_drawn_by(self, producer: Producer) -> bool:
        return producer.rule.id == self.formula and producer.key in self.results and self.x in producer.inputs


@dataclass(frozen=True, eq=False)
class Drawing(Item):
    """It is left out unless `when` holds and the sheet has all that it `needs`. Its other keys are shown if at hand."""

    title: Text
    _: KW_ONLY
    when: str = ""

    @property
    def needs(self) -> Sequence[str]:
        raise NotImplementedError

    def entries(self, place: Place) -> list[object]:
        return [place.holding(self, self.when)]


@dataclass(frozen=True)
class Outline:
    """Rows of a collection seen from above: a rectangle, a circle of diameter `width`, or with no size a point.

    All are expressions for lengths. `x` and `y` count from the centre of mass.
    """

    x: str
    y: str
    width: str = "0"
    depth: str = "0"
    _: KW_ONLY
    round: bool = False
    when: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class MountPlan(Drawing):
    """Each of `mounts` is x and y from the centre of mass, as expressions: one mount, or a collection of them."""

    mounts: Sequence[tuple[str, str]]
    parts: Sequence[Outline] = ()
    points: Sequence[Outline] = ()
    """Places of interest, which are marked and have no size."""
    loads: str = ""
    """A column whose value stands beside each mount."""
    axes: str = "XY"
    """The names of the axes across and up the page. With `XZ`, it is a view from the side."""

    @property
    def needs(self) -> Sequence[str]:
        return keys_in(*(parse_expression(text) for mount in self.mounts for text in mount))


@dataclass(frozen=True, eq=False, kw_only=True)
class Spring(Drawing):
    """A coil spring in section; with a `loaded` height or a `deflection`, also under its `load`."""

    wire: str
    diameter: str
    pitch: str
    coils: str
    height: str
    loaded: str = ""
    deflection: str = ""
    load: str = ""

    @property
    def needs(self) -> Sequence[str]:
        return self.wire, self.diameter, self.pitch, self.coils, self.height


@dataclass(frozen=True, eq=False, kw_only=True)
class Block(Drawing):
    """A square or `round` block, of whose `height` the `working` part deforms."""

    width: str
    height: str
    working: str = ""
    round: bool = False

    @property
    def needs(self) -> Sequence[str]:
        return self.width, self.height


@dataclass(frozen=True, eq=False, kw_only=True)
class Rotor(Drawing):
    """`planes` maps the key that labels each plane to the key of its distance from the left support, or to nothing."""

    planes: Mapping[str, str]
    span: str = ""
    diameter: str = ""
    centre: str = ""

    @property
    def needs(self) -> Sequence[str]:
        return tuple(self.planes)


@dataclass(frozen=True, eq=False, kw_only=True)
class Response(Drawing):
    """`y` against `x` by one of the method's formulas, with the working point and the limits on `y`.

    The limits, and the `resonance` of `x`, are expressions.
    """

    formula: str
    x: str
    y: str
    resonance: str
    at_least: str = ""
    at_most: str = ""

    @property
    def needs(self) -> Sequence[str]:
        return self.x, self.y, *self.plot.resonance

    @property
    def plot(self) -> Plot:
        return Plot(self.x, (self.y,), tuple(keys_in(parse_expression(self.resonance))), self.formula)


@dataclass(frozen=True, eq=False, kw_only=True)
class Spectrum(Drawing):
    """For each frequency, a bar for each of `levels`, such as before and after, against its `limit`."""

    frequency: str
    levels: Sequence[str]
    limit: str = ""

    @property
    def needs(self) -> Sequence[str]:
        return self.frequency, *self.levels


@dataclass(frozen=True, eq=False, kw_only=True)
class Frequencies(Drawing):
    """Natural frequencies beside the `forcing` one. Each is allowed up to `highest`, or within its own of `bands`.

    The limits are expressions.
    """

    natural: Sequence[str]
    forcing: str
    highest: str
    bands: Mapping[str, tuple[str, str]] = field(default_factory=dict)

    @property
    def needs(self) -> Sequence[str]:
        return *self.natural, self.forcing


@dataclass(frozen=True, eq=False, kw_only=True)
class ModeShares(Drawing):
    """A bar for each mode, divided among its `shares`. The options of the column `names` say what each share is."""

    frequency: str
    shares: Sequence[str]
    names: str

    @property
    def needs(self) -> Sequence[str]:
        return self.frequency, *self.shares


@dataclass(frozen=True, eq=False, kw_only=True)
class RunUp(Drawing):
    """Each of `results` against `speed`, from rest to past its working value, by all the rules that lie between.

    `resonances` is an expression, and `limits` maps a result to the key of its limit.
    """

    speed: str
    results: Sequence[str]
    resonances: str
    limits: Mapping[str, str] = field(default_factory=dict)

    @property
    def needs(self) -> Sequence[str]:
        return self.speed, self.results[0], *self.plot.resonance

    @property
    def plot(self) -> Plot:
        return Plot(self.speed, tuple(self.results), tuple(keys_in(parse_expression(self.resonances))))


@dataclass(frozen=True, eq=False, kw_only=True)
class SideBySide(Drawing):
    """A table of what two `models` give. `pairs` maps a key of the first to the second's, in the same unit.

    The keys `ranked`, in ascending order, stand beside the rows of `column`, which the column `names` may name.
    On a brief sheet the table stands for all the steps of its section.
    """

    models: tuple[Text, Text]
    pairs: Mapping[str, str]
    ranked: Sequence[str] = ()
    column: str = ""
    names: str = ""
    second_only: Sequence[str] = ()

    @property
    def needs(self) -> Sequence[str]:
        return [self.column] if self.column else [key for pair in list(self.pairs.items())[:1] for key in pair]
