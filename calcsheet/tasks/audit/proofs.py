"""One rule's units: each side's dimension and scale, and the constants that hide something."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from ...language.arrays import single
from ...language.balance import BalanceError, measure
from ...language.evaluate import compile_tree
from ...language.parse import parse_expression
from ...language.tree import Compare, Node, Num, keys_in, walk
from ...messages import DeclarationError, Problem, Text
from ...messages.letters import TO_SUPERSCRIPT
from ...messages.wording import auditing
from ...model import Constant
from ...packs import RegisteredFormula, RegisteredRule, is_among
from ...units import Measure, parse_unit
from ...units.unit import STANDARD_GRAVITY

_LETTERS = {"[mass]": "M", "[length]": "L", "[time]": "T", "[current]": "I", "[temperature]": "Θ"}


@dataclass(frozen=True)
class TellingNumber:
    """A number of a formula that hides a unit or rounds an exact `value`.

    One that only converts units, as 60 s/min does, has a value and no `exact` expression.
    """

    number: Num
    value: float | None = None
    exact: Node | None = None

    @property
    def error(self) -> float | None:
        return self.number.value / self.value - 1 if self.value else None


@dataclass(frozen=True, eq=False)
class Proof:
    """`trees` are the sides of an equation, or one condition. A side that cannot be measured is None.

    A rule that reads a table or solves a system has no trees and no sides. Its columns or its matrices are proved.
    """

    formula: RegisteredRule
    trees: tuple[Node, ...]
    sides: tuple[Measure | None, Measure | None]
    constants: tuple[TellingNumber, ...] = ()
    problems: tuple[Problem, ...] = ()
    terms: tuple[tuple[Node, Measure], ...] = ()
    """The term at fault, and the one that it should be like."""

    @property
    def balanced(self) -> bool:
        return not self.problems

    @property
    def objection(self) -> Text:
        """Its problems as a phrase, with no full stop at the end."""
        told = Text.joined(problem.text.with_keys() for problem in self.problems)
        return Text(told.ru.rstrip("."), told.en.rstrip("."), literal=True)


def powers_of(found: Measure) -> list[tuple[str, str]]:
    """A dimension as letters and their powers, mass first."""
    order = {name: place for place, name in enumerate(_LETTERS)}
    powers = sorted(found.dimension, key=lambda item: order.get(item[0], len(order)))
    return [(_LETTERS.get(name, name), "" if power == 1 else str(power)) for name, power in powers]


def dimension_text(found: Measure) -> str:
    """`M·L·T⁻²`, or `1`."""
    parts = []
    for name, power in powers_of(found):
        parts.append(f"{name}^({power})" if "/" in power else name + power.translate(TO_SUPERSCRIPT))
    return "·".join(parts) or "1"


def prove(formula: RegisteredFormula, declared: Sequence[Constant] = ()) -> Proof:
    """It binds the formula alone, so that one which does not balance hides nothing about the others."""
    rule, scope = formula.rule, formula.method.scope
    written = rule.parsed()
    try:
        bound = rule.bound_to(scope)
    except DeclarationError as error:
        sides = _sides(written, lambda key: scope[key].unit.measure)
        terms = error.terms if isinstance(error, BalanceError) else ()
        return Proof(formula, written, sides, problems=tuple(error.problems), terms=terms)
    sides = _sides(bound.trees, lambda key: bound.units[key].measure)
    mine = [constant for constant in declared if is_among(formula.id, constant.formulas)]
    return Proof(formula, written, sides, tuple(_telling_numbers(written, mine)))


def prove_rule(entry: RegisteredRule) -> Proof | None:
    """Prove the units of a rule that is no formula. None if it has no form to prove, and binds with no fault."""
    try:
        _ = entry.producers
        bound = entry.bound
    except DeclarationError as error:
        terms = error.terms if isinstance(error, BalanceError) else ()
        return Proof(entry, (), (None, None), problems=tuple(error.problems), terms=terms)
    if bound is None:
        return Proof(entry, (), (None, None)) if entry.has_form else None
    sides = _sides(bound.trees, lambda key: bound.units[key].measure)
    return Proof(entry, bound.trees, sides, tuple(_telling_numbers(bound.trees, ())))


def _sides(trees: Sequence[Node], measure_of: Callable[[str], Measure]) -> tuple[Measure | None, Measure | None]:
    def measured(node: Node) -> Measure | None:
        try:
            return measure(node, measure_of)
        except (DeclarationError, KeyError):
            return None

    if len(trees) == 1:
        # A test for equality mostly only chooses an option, so an inequality tells more.
        comparisons = (part for part in walk(trees[0]) if isinstance(part, Compare))
        first = min(comparisons, key=lambda part: part.operators[0] in ("==", "!="), default=None)
        trees = first.operands[:2] if first else (Num("1"), Num("1"))
    # A bare zero is zero in the other side's unit.
    left, right = trees
    if left == Num("0"):
        left = right
    if right == Num("0"):
        right = left
    return measured(left), measured(right)


def _telling_numbers(trees: Sequence[Node], declared: Sequence[Constant]) -> Iterator[TellingNumber]:
    exact = {float(constant.number): parse_expression(constant.exact) for constant in declared}
    numbers = [part for tree in trees for part in walk(tree) if isinstance(part, Num)]
    for number in dict.fromkeys(numbers):
        own = parse_unit(number.unit).measure
        if number.value in exact:
            yield TellingNumber(number, _value_of(exact[number.value], number), exact[number.value])
        elif number.unit:
            converts = not own.dimension and math.isclose(number.value * own.scale, 1, rel_tol=1e-9)
            yield TellingNumber(number, number.value if converts else None)


def _value_of(exact: Node, number: Num) -> float:
    """In the number's own unit."""
    if set(keys_in(exact)) - {"g"}:
        raise DeclarationError(auditing.EXACT_VALUE_NAMES_QUANTITY(number=number.text))
    ratio = measure(exact, lambda _: parse_unit("m/s^2").measure) / parse_unit(number.unit).measure
    if ratio.dimension and number.unit:
        raise DeclarationError(auditing.EXACT_VALUE_IN_OTHER_UNIT(number=number.text, unit=number.unit))
    if ratio.dimension:
        raise DeclarationError(auditing.EXACT_VALUE_NOT_PURE(number=number.text))
    return float(compile_tree(exact)({"g": single(STANDARD_GRAVITY)}) * ratio.scale)
