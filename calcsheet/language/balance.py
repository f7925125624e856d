"""Proves that a formula's dimensions, and the sizes of its units, agree."""

import math
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction

import numpy as np

from ..messages import DeclarationError, Message, Problem, Text, excerpt
from ..messages.wording import expressions as wording
from ..units import Measure, coherent, parse_unit
from .evaluate import compile_tree
from .source import to_source
from .tree import Add, Call, Compare, Cond, Div, Logic, Mul, Neg, Node, Num, Over, Pi, Pow, Sym, Word, keys_in

MeasureOf = Callable[[str], Measure]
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


def balance(left: Node, right: Node, measure_of: MeasureOf) -> Measure:
    """The measure of both sides. Raises DimensionError or ScaleError, with the term at fault."""
    return _alike((left, right), measure_of)


def measure(node: Node, measure_of: MeasureOf) -> Measure:
    match node:
        case Num(_, unit):
            return parse_unit(unit).measure
        case Sym(key):
            return measure_of(key)
        case Pi() | Word() | Call("given") | Over("count", _, None):
            return Measure()
        case Neg(operand) | Call("abs", (operand,)):
            return measure(operand, measure_of)
        case Add(parts) | Call("min" | "max", parts):
            return _alike(parts, measure_of)
        case Mul(factors):
            return math.prod((measure(factor, measure_of) for factor in factors), start=Measure())
        case Div(top, bottom):
            return measure(top, measure_of) / measure(bottom, measure_of)
        case Call("sqrt" | "cbrt" as name, (radicand,)):
            return measure(radicand, measure_of) ** Fraction(1, 2 if name == "sqrt" else 3)
        case Pow(base, exponent):
            return _power(base, exponent, measure_of)
        case Call("interp" | "lookup", (sought, entries, results, *_)):
            _alike((entries, sought), measure_of)
            return measure(results, measure_of)
        case Call("atan2" | "sign", args):
            _alike(args, measure_of)
        case Call("round" | "ceil" | "floor" as name, (argument, *_)):
            try:
                return _pure(argument, wording.ARGUMENT_NOT_PURE, measure_of, function=name)
            except DimensionError as error:
                raise DimensionError(
                    error.problems[0].with_hints(wording.ROUND_TO_A_STEP()), terms=error.terms
                ) from None
        case Call(name, (argument,)):
            return _pure(argument, wording.ARGUMENT_NOT_PURE, measure_of, function=name)
        case Over(name, body, where, by):
            _each((part for part in (where, by) if part), measure_of)
            return Measure() if name == "count" else measure(body, measure_of)
        case Compare(operands):
            _alike(operands, measure_of)
        case Logic(_, operands):
            _each(operands, measure_of)
        case Cond(test, then, otherwise):
            measure(test, measure_of)
            return _alike((then, otherwise), measure_of)
    return Measure()


def _each(nodes: Iterable[Node], measure_of: MeasureOf) -> None:
    for node in nodes:
        measure(node, measure_of)


def _alike(nodes: Iterable[Node], measure_of: MeasureOf) -> Measure:
    # A bare zero is zero in any unit.
    measured = [(node, measure(node, measure_of)) for node in nodes if node != Num("0")]
    if not measured:
        return Measure()
    first, expected = measured[0]
    for node, found in measured[1:]:
        if found.dimension != expected.dimension:
            problem = _unlike(node, found, first, expected)
            raise DimensionError(problem, terms=((node, found), (first, expected)))
    for node, found in measured[1:]:
        if not math.isclose(found.scale, expected.scale, rel_tol=1e-9):
            problem = wording.UNLIKE_SIZES(term=_term(node), other=_term(first), ratio=(found / expected).scale)
            raise ScaleError(problem, terms=((node, found), (first, expected)))
    return expected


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


def _pure(node: Node, otherwise: Message, measure_of: MeasureOf, function: str = "") -> Measure:
    found = measure(node, measure_of)
    terms = ((node, found), _PURE)
    if found.dimension:
        raise DimensionError(otherwise(term=_term(node), found=describe(found), function=function), terms=terms)
    if not math.isclose(found.scale, 1, rel_tol=1e-9):
        raise ScaleError(wording.FACTOR_LEFT(term=_term(node), factor=found.scale), terms=terms)
    return found


def _power(base: Node, exponent: Node, measure_of: MeasureOf) -> Measure:
    _pure(exponent, wording.EXPONENT_NOT_PURE, measure_of)
    if keys_in(exponent):
        return _pure(base, wording.BASE_NOT_PURE, measure_of)
    with np.errstate(all="ignore"):
        power = float(compile_tree(exponent)({}))
    if not abs(power) < 1e6:
        raise DeclarationError(wording.EXPONENT_TOO_LARGE(term=_term(exponent)))
    return measure(base, measure_of) ** (
        int(power) if power.is_integer() else Fraction(power).limit_denominator(10_000)
    )


def _term(node: Node) -> str:
    return excerpt(to_source(node.operand if isinstance(node, Neg) else node), 80)
