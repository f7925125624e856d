"""Finds a handbook's conversion factor in a user's formula, such as the 60000 of `v = pi*d*n/60000`.

Units convert by themselves here, so such a number would convert them twice.
"""

import math
from collections.abc import Iterator

from ...language.marks import Marks, operands_of
from ...language.tree import Add, Call, Div, Mul, Neg, Node, Num, Pow, Sym, is_call, keys_in, walk
from ...model.scope import Equation
from ...units import ONE, parse_unit
from ...units.systems import times

_BETWEEN_TURNS_AND_ANGLES = (0.1, 0.1047, 0.105, 6, 30, 60, 360, 9.55)
_FOLDED_IN = (math.pi, 4, 4 / math.pi, math.sqrt(4 / math.pi), 1 / 2)
"""What handbooks fold into the factor for minutes or hours: the 354 of a pipe's velocity has a circle's 4/π in it."""
_PRINTED_TO = 0.004
"""How far a handbook's rounded factor may be from the true one."""


def conversion_factor_in(equation: Equation) -> Num | None:
    """Return the first bare number that looks like a conversion which the formula already makes."""
    marks = Marks.in_units(lambda key: equation.scope[key].unit if key in equation.scope.quantities else ONE)
    powers = dict(_numbers_with_powers(equation.right, 1))
    for number in bare_numbers(*equation.trees):
        converts_a_key = any(math.isclose(number.value, each, rel_tol=1e-3) for each in _for_one_key(number, equation))
        if converts_a_key and not _is_a_share_of_its_input(number, equation, marks):
            return number
        if number in powers and number.value and _converts_the_whole(number, powers[number], equation, marks):
            return number
    return None


def bare_numbers(*trees: Node) -> list[Num]:
    return [part for tree in trees for part in walk(tree) if isinstance(part, Num) and not part.unit]


def _for_one_key(number: Num, equation: Equation) -> set[float]:
    """The numbers with which a handbook would convert one of the formula's quantities."""
    ratios = set(_BETWEEN_TURNS_AND_ANGLES) if equation.converts_turns else set()
    for key, factor in equation.factors.items():
        if factor != 1 and not _turns_into_per_cent(number, key, equation):
            ratios.add(max(factor, 1 / factor))
    for ratio, kin in ((60, (30, 9.55, 9550, 0.105, 0.1047)), (180 / math.pi, (180, 360))):
        if any(math.isclose(each, ratio) for each in ratios):
            ratios.update(kin)
    return ratios


def _turns_into_per_cent(number: Num, key: str, equation: Equation) -> bool:
    """As `100*rho` does, which takes a ratio for a fraction, however it was typed."""
    if equation.scope[key].unit.text != "%" or key in keys_in(equation.left):
        return False
    products = (node for node in walk(equation.right) if isinstance(node, Mul) and number in node.factors)
    marks = Marks.in_units(lambda name: equation.scope[name].unit if name == key else ONE)
    return any(marks[each].symbols.get("%", 0) > 0 for each in products)


def _is_a_share_of_its_input(number: Num, equation: Equation, marks: Marks) -> bool:
    """`w = L/1000` from metres to millimetres is a limit of deflection: a conversion would multiply."""
    match equation.right:
        case Div(Sym() as length, divisor) if divisor == number:
            return marks[length].measure.scale > marks[equation.left].measure.scale
    return False


def _numbers_with_powers(node: Node, power: float) -> Iterator[tuple[Num, float]]:
    """Give each bare number that multiplies a term, with its power: -2 for the 3.6 of `(v/3.6)^2`."""
    match node:
        case Num(unit=""):
            yield node, power
        case Add() | Mul() | Neg():
            for part in node.children():
                if not (isinstance(node, Add) and isinstance(part, Num)):
                    yield from _numbers_with_powers(part, power)
        case Div(top, bottom):
            yield from _numbers_with_powers(top, power)
            yield from _numbers_with_powers(bottom, -power)
        case Pow(base, Num() as exponent):
            yield from _numbers_with_powers(base, power * exponent.value)
        case Call() if is_call(node, "alike"):
            for part in operands_of(node):
                yield from () if isinstance(part, Num) else _numbers_with_powers(part, power)


def _converts_the_whole(number: Num, power: float, equation: Equation, marks: Marks) -> bool:
    """Whether the number does what takes the inputs' units to the result's, for all of them or for one."""
    if number.value.is_integer() and number.value < 10:
        return False
    symbols = times(marks[equation.right].symbols, marks[equation.left].symbols, -1)
    sizes = {name: parse_unit(name).measure.scale ** float(each) for name, each in symbols.items()}
    odd = {name: size for name, size in sizes.items() if not _is_power_of(size, 10, 1e-9) and not _is_an_angle(name)}
    found, whole = math.exp(min(700, power * math.log(number.value))), math.prod(sizes.values())
    if _is_power_of(whole, 10, 1e-9) and not math.isclose(whole, 1) and math.isclose(found, whole):
        return True
    factors = [each for each in (whole, *odd.values()) if odd and not _is_power_of(each, 10, 1e-9)]
    if 0.1 < number.value < 10:
        # Such a number may well be a factor of safety, so only a shift by thousands is allowed for.
        return any(_is_power_of(found / factor, 1000, _PRINTED_TO) for factor in factors)
    folded = (1, *_FOLDED_IN) if odd.keys() <= {"min", "h", "rpm"} else (1,)
    return any(_is_power_of(found / (factor * each), 10, _PRINTED_TO) for factor in factors for each in folded)


def _is_an_angle(symbol: str) -> bool:
    return bool(parse_unit(symbol).angle_power)


def _is_power_of(number: float, base: int, tolerance: float) -> bool:
    return 0 < number < math.inf and math.isclose(number, base ** round(math.log(number, base)), rel_tol=tolerance)
