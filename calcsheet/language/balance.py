"""Proves that a formula's dimensions, and the sizes of its units, agree. It names the term at fault if they do not."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction

from ..messages import DeclarationError, Message, Problem, Text, excerpt
from ..messages.wording import expressions as wording
from ..units import Measure, coherent
from .evaluate import constant_value
from .functions import FUNCTIONS
from .marks import BARE_ZERO, LARGEST_POWER, Mark, Marks, alike_parts
from .parse import parse
from .source import to_source
from .tree import Call, Neg, Node, Num, Over, Pow, is_call, keys_in

_PURE = (Num("1"), Measure())


class BalanceError(DeclarationError):
    """`terms` are the one at fault and the one that it should be like, each with its measure."""

    def __init__(self, *problems: Problem | str, terms: tuple[tuple[Node, Measure], ...] = ()) -> None:
        super().__init__(*problems)
        self.terms = terms


class DimensionError(BalanceError):
    """Terms that must be alike have different dimensions."""


class ScaleError(BalanceError):
    """The dimensions agree, but the units differ in size, as millimetres from centimetres."""


def describe(measure: Measure) -> Text:
    """A dimension, by its SI unit."""
    if not measure.dimension:
        return wording.PURE_NUMBER
    unit = coherent(Measure(measure.dimension))
    if unit is not None:
        return Text(unit.label("ru"), unit.label("en"), literal=True)
    powers = []
    for name, power in measure.dimension:
        base = coherent(Measure(((name, Fraction(1)),)))
        powers.append(Text.joined([base.worded if base else name.strip("[]"), f"^({power})"], ""))
    return Text.joined(powers, "·")


def measure(node: Node, measure_of: Callable[[str], Measure]) -> Measure:
    """Prove a term from the measures of its keys, and return its own."""
    return proved(node, Marks(lambda key: Mark(measure_of(key)))).measure


def proved(node: Node, marks: Marks) -> Mark:
    """Return the node's mark. Raises DimensionError or ScaleError for the innermost term that does not balance."""
    parts = () if is_call(node, "given") else node.children()
    for part in parts[1:] if isinstance(node, Over) and node.name == "count" else parts:
        proved(part, marks)
    if parts:
        _prove_alike(alike_parts(node), marks)
    if isinstance(node, Pow):
        _prove_power(node, marks)
    elif isinstance(node, Call) and is_call(node, "pure", "rounding", "of-angle", "to-angle"):
        hint = wording.ROUND_TO_A_STEP() if FUNCTIONS[node.name].units == "rounding" else None
        for argument in node.args:
            _prove_pure(argument, wording.ARGUMENT_NOT_PURE, marks, node.name, hint)
    return marks[node]


def _prove_alike(nodes: Sequence[Node], marks: Marks) -> None:
    measured = [(node, marks[node].measure) for node in nodes if node != BARE_ZERO]
    if len(measured) < 2:
        return
    first, expected = measured[0]
    for node, found in measured[1:]:
        if found.dimension != expected.dimension:
            problem = _unlike(node, found, first, expected)
            raise DimensionError(problem, terms=((node, found), (first, expected)))
    for node, found in measured[1:]:
        if not math.isclose(found.scale, expected.scale, rel_tol=1e-9):
            problem = wording.UNLIKE_SIZES(term=_term(node), other=_term(first), ratio=(found / expected).scale)
            raise ScaleError(problem, terms=((node, found), (first, expected)))


def _unlike(term: Node, found: Measure, other: Node, expected: Measure) -> Problem:
    if not found.dimension:
        message = wording.TERM_IS_PURE
    elif not expected.dimension:
        message = wording.OTHER_IS_PURE
    else:
        message = wording.UNLIKE_TERMS
    problem = message(term=_term(term), found=describe(found), other=_term(other), expected=describe(expected))
    return problem.with_hints(*_likely_cures((term, other), found, expected))


def _likely_cures(terms: tuple[Node, Node], found: Measure, expected: Measure) -> Iterator[Problem]:
    powers = dict((found / expected).dimension)
    if any(power.denominator != 1 for power in powers.values()):
        yield wording.EMPIRICAL_NEEDS_TAKES()
        return
    numbers = [term.operand if isinstance(term, Neg) else term for term in terms]
    for number in (each for each in numbers if isinstance(each, Num)):
        if not number.unit and powers.keys() == {"[temperature]"}:
            yield wording.NUMBER_BESIDE_TEMPERATURE(number=number.text)
        elif not number.unit:
            yield wording.GIVE_NUMBER_ITS_UNIT(number=number.text)
        elif number.unit == "g":
            yield wording.G_IS_A_GRAM(number=number.text)
            return
    if powers in ({"[length]": 1, "[time]": -2}, {"[length]": -1, "[time]": 2}) and "[mass]" in dict(found.dimension):
        yield wording.MASS_FOR_FORCE()


def _prove_pure(node: Node, otherwise: Message, marks: Marks, function: str = "", hint: Problem | None = None) -> None:
    found = marks[node].measure
    terms = ((node, found), _PURE)
    if found.dimension:
        problem = otherwise(term=_term(node), found=describe(found), function=function)
        raise DimensionError(problem.with_hints(hint), terms=terms)
    if not math.isclose(found.scale, 1, rel_tol=1e-9):
        raise ScaleError(wording.FACTOR_LEFT(term=_term(node), factor=found.scale), terms=terms)


def _prove_power(power: Pow, marks: Marks) -> None:
    _prove_pure(power.exponent, wording.EXPONENT_NOT_PURE, marks)
    if keys_in(power.exponent):
        _prove_pure(power.base, wording.BASE_NOT_PURE, marks)
    elif not abs(constant_value(power.exponent)) < LARGEST_POWER:
        raise DeclarationError(wording.EXPONENT_TOO_LARGE(term=_term(power.exponent)))


def _term(node: Node) -> str:
    return excerpt(to_source(node.operand if isinstance(node, Neg) else node), 80)


@contextmanager
def pointing_into(text: str) -> Iterator[None]:
    """Make a fault of balance point at its term in the formula's text."""
    try:
        yield
    except BalanceError as error:
        spans = parse(text).spans if text else {}
        span = next((spans[term] for term, _ in error.terms if term in spans), None)
        error.problems = [problem.pointing(span) for problem in error.problems]
        raise
