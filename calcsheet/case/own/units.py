"""Settles the units of the user's own quantities: the one that each is held in, and the one that a sheet shows."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from ...language.balance import describe
from ...language.tree import Compare, Node, Sym, keys_in
from ...language.workings import RADIAN, product_of
from ...messages import CalcsheetError, DeclarationError, excerpt, suggest
from ...messages.wording import own_formulas as wording
from ...units import ONE, Measure, Unit, conversion, parse_unit
from .infer import infer_units
from .temperatures import Kinds
from .turns import units_that_count
from .values import GRAVITY


class OwnEquation(NamedTuple):
    sides: tuple[Node, Node]
    subject: str | None
    """The quantity that its `unit` and `text` speak of."""
    unit: Unit | None
    takes: Mapping[str, Unit]

    @property
    def may_give_a_plain_number(self) -> bool:
        return bool(self.takes) and self.unit is not None and self.subject not in self.takes

    def with_plain_numbers(self) -> tuple[Node, Node]:
        """With a number in place of each key that is taken as one."""
        plain = {*self.takes, self.subject} if self.may_give_a_plain_number else self.takes
        return _without(self.sides[0], plain), _without(self.sides[1], plain)


def _without(node: Node, keys: Collection[str | None]) -> Node:
    if isinstance(node, Sym) and node.key in keys:
        return Sym(_PLAIN)
    return node.rebuilt(lambda part: _without(part, keys))


_PLAIN = "a plain number"


class OwnUnits:
    def __init__(self, units: dict[str, Unit], maybe_gravity: Collection[str]) -> None:
        """`units` are those that are typed or declared."""
        self.units = units
        self.maybe_gravity = maybe_gravity
        self.inferred: dict[str, Unit] = {}
        self.differences: set[str] = set()

    def settle(self, equations: Sequence[OwnEquation], conditions: Sequence[Node], own_keys: Sequence[str]) -> None:
        for equation in equations:
            for key, unit in equation.takes.items():
                self.units.setdefault(key, unit)
        self.units[_PLAIN] = ONE
        pairs, others = [], list(conditions)
        for equation in equations:
            sides = equation.with_plain_numbers()
            if equation.may_give_a_plain_number:
                others += sides
            else:
                pairs.append(sides)
        self._tell_gravity_from_grams(pairs, others)
        self.inferred = infer_units(pairs, others, self.units)
        formulas = [Compare(sides, ("==",)) for sides in pairs]
        self.inferred |= units_that_count([*formulas, *others], self.units | self.inferred, self.inferred)
        self.units |= self.inferred
        kinds = Kinds(self.units, own_keys, self.inferred)
        kinds.settle(formulas, others)
        self.differences = kinds.differences

    def _tell_gravity_from_grams(self, pairs: Sequence[tuple[Node, Node]], others: Sequence[Node]) -> None:
        """A g is a gram, unless the formulas make an acceleration of its quantity."""
        if not self.maybe_gravity:
            return
        certain = {key: unit for key, unit in self.units.items() if key not in self.maybe_gravity}
        with suppress(DeclarationError):
            for key, unit in infer_units(pairs, others, certain).items():
                if key in self.maybe_gravity and unit.measure.dimension == GRAVITY.measure.dimension:
                    self.units[key] = GRAVITY

    def plain_numbers(self, equation: OwnEquation) -> dict[str, Unit]:
        """The keys that an empirical formula takes or gives as plain numbers, with the units that they count."""
        plain = dict(equation.takes)
        named = keys_in(*equation.sides)
        if equation.may_give_a_plain_number and equation.subject and equation.unit and self._gives_a_number(equation):
            plain[equation.subject] = equation.unit
        for key, unit in plain.items():
            if key not in named:
                raise CalcsheetError(wording.TAKES_A_STRANGER(name=excerpt(key)).with_hints(suggest(key, named)))
            if key in self.differences:
                plain[key] = unit.as_difference
            if conversion(self.units[key], plain[key]) is None:
                found = describe(self.units[key].measure)
                raise CalcsheetError(wording.TAKES_ANOTHER_KIND(name=key, unit=unit.worded, found=found))
        return plain

    def _gives_a_number(self, equation: OwnEquation) -> bool:
        """Unless its other keys give it its unit, as R_0 does in `R = R_0*(1 + 0.004*t)`."""
        assert equation.unit
        left, right = equation.with_plain_numbers()
        side = right if left == Sym(_PLAIN) else max(left, right, key=lambda side: bool(self._product(side)))
        powers = self._product(side)
        found = Measure()
        for symbol, power in powers.items():
            found *= parse_unit(symbol).measure ** power
        if not found.dimension:
            is_angle = sum(power * parse_unit(symbol).angle_power for symbol, power in powers.items()) == 1
            return not (is_angle or (equation.unit.text == "%" and powers == {"%": 1}))
        if found.dimension == equation.unit.measure.dimension:
            return False
        left_over = next((key for key in keys_in(side) if self.units[key].measure.dimension), None)
        if left_over is None:
            return False
        raise CalcsheetError(wording.ALSO_TAKE(name=left_over, unit=self.units[left_over].worded))

    def _product(self, node: Node) -> Mapping[str, Fraction]:
        return product_of(node, self.units.__getitem__, RADIAN)
