"""Finds what balances in a user's formulas and is yet most likely wrong: a handbook's bare 60, 100 or 180."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import product

from ...language.kinds import holds_pi
from ...language.marks import Marks, alike_terms, leaves_of
from ...language.parse import parse_condition, parse_equation
from ...language.source import to_source
from ...language.tree import Compare, Node, Num, Pi, Sym, calls_in, keys_in, walk
from ...messages import CalcsheetError, Collector, Problem, listed
from ...messages.wording import own_formulas as wording
from ...messages.wording.expressions import OTHER_IS_PURE, TERM_IS_PURE, UNLIKE_TERMS
from ...model import Check, Formula, Method
from ...model.scope import Bound, Equation
from ...units import ONE, Measure, Unit
from .conversions import bare_numbers, conversion_factor_in
from .pressures import gauge_beside_absolute, gauge_doubts
from .temperatures import temperature_warning
from .turns import Turning, turn_doubts

_THOUSANDS = (10, 1e3, 1e6, 1e-3, 1e-6)
"""With the 10 of `10^3`."""
_UNBALANCED = (UNLIKE_TERMS.code, TERM_IS_PURE.code, OTHER_IS_PURE.code)
_MOST_BARE_VALUES_NAMED = 6


@lru_cache(maxsize=16)
def warnings_about(method: Method) -> tuple[Problem, ...]:
    """About its own formulas and checks. One that does not balance, or cannot be meant, is refused here."""
    warnings: list[Problem | None] = list(method.warnings)
    faults = Collector()
    items = _own_items(method)
    equations = [(name, bound) for name, bound in items if isinstance(bound, Equation)]
    units = {key: quantity.unit for key, quantity in method.scope.quantities.items()}
    turning = Turning([(bound.left, bound.right) for _, bound in equations], units)
    for name, bound in items:
        tree = Compare(bound.trees, ("==",)) if isinstance(bound, Equation) else bound.trees[0]
        warnings += (
            _double_conversion(name, bound),
            _degrees_as_radians(name, tree),
            gauge_beside_absolute(name, bound.trees, method.scope.quantities),
            None if bound.converts_turns else next(turn_doubts(name, tree, turning), None),
        )
    warnings += gauge_doubts(
        [(name, Compare(each.trees, ("==",))) for name, each in equations], method.scope.quantities
    )
    for name, tree in _as_typed(method):
        marks = Marks.in_units(lambda key: units.get(key, ONE))
        faults.problems += [*_numbers_without_their_unit(name, tree, marks), *_roundings_of_a_unit(name, tree, marks)]
        with faults.collecting():
            warnings.append(temperature_warning(name, tree, method.scope.quantities))
    faults.raise_if_any()
    return tuple(filter(None, warnings))


@contextmanager
def naming_bare_values(method: Method, given: Iterable[str]) -> Iterator[None]:
    """A value typed without its unit is a pure number, and shows only where a later formula fails to balance."""
    try:
        yield
    except CalcsheetError as error:
        own = [method[key] for key in given if key in method.scope.quantities and method[key].as_typed]
        bare = [quantity.key for quantity in own if quantity.unit == ONE and not quantity.options]
        first = next((problem for problem in error.problems if problem.code in _UNBALANCED), None)
        if not (first and 0 < len(bare) <= _MOST_BARE_VALUES_NAMED):
            raise
        hinted = first.with_hints(wording.GIVEN_WITHOUT_UNIT(names=listed(bare)))
        raise CalcsheetError(*(hinted if each is first else each for each in error.problems)) from None


def _own_items(method: Method) -> list[tuple[str, Bound]]:
    items: list[tuple[str, Bound]] = []
    for definition in method.contents.definitions:
        if equation := definition.branches[0].equation:
            items.append((definition.rule.id, equation))
    items += [(check.check.id, check.test) for check in method.contents.checks]
    # An empirical formula's numbers mean what its author says they do.
    return [(name, bound) for name, bound in items if name.startswith(("formulas.", "checks.")) and not bound.plain]


def _as_typed(method: Method) -> Iterator[tuple[str, Node]]:
    """Before their constants in °C become kelvins."""
    for item in method.items:
        if isinstance(item, Formula) and item.place and item.units == "auto":
            yield item.id, Compare(parse_equation(item.equation), ("==",))
        elif isinstance(item, Check) and item.place:
            yield item.id, parse_condition(item.condition)


def _numbers_without_their_unit(name: str, tree: Node, marks: Marks) -> Iterator[Problem]:
    """Degrees and per cent are pure numbers, so that `a <= 25` would balance."""
    for terms in alike_terms(tree):
        for number in (term for term in terms if isinstance(term, Num) and not term.unit and term.value):
            if any(marks[term].symbols.get("deg") == 1 and not marks[term].measure.dimension for term in terms):
                yield wording.BARE_BESIDE_DEGREES(name, number=number.text)
            if number.value > 1 and any(marks[term].symbols.get("%") == 1 for term in terms):
                yield wording.BARE_BESIDE_PER_CENT(name, number=number.text, meant=100 * number.value)
    if Pi() in walk(tree) and any(marks[Sym(key)].symbols == {"deg": 1} for key in keys_in(tree)):
        for number in (number for number in bare_numbers(tree) if number.value in (180, 360)):
            yield wording.BARE_CONVERTS_DEGREES(name, number=number.text)


def _roundings_of_a_unit(name: str, tree: Node, marks: Marks) -> Iterator[Problem]:
    """An angle would be rounded in radians, and a percentage as a fraction, whatever unit they are typed in."""
    for call in calls_in(tree, "rounding"):
        argument, mark = call.args[0], marks[call.args[0]]
        is_converted = holds_pi(argument) or any(round(each.value, 1) == 57.3 for each in bare_numbers(argument))
        is_share = mark.measure.scale != 1 and all(marks[leaf].symbols == mark.symbols for leaf in leaves_of(argument))
        if is_share or (mark.radians + mark.unspelled == 1 and not is_converted):
            step = "*".join(mark.symbols) if is_share else "deg"
            yield wording.ROUNDS_A_UNIT(name, function=call.name, term=to_source(argument), unit=step)


def _degrees_as_radians(name: str, tree: Node) -> Problem | None:
    for angle in (call.args[0] for call in calls_in(tree, "of-angle")):
        if isinstance(angle, Num) and not angle.unit and angle.value > math.tau:
            return wording.ANGLE_IN_RADIANS(name, number=angle.text)
    return None


def _double_conversion(name: str, bound: Bound) -> Problem | None:
    number = conversion_factor_in(bound) if isinstance(bound, Equation) else None
    return wording.CONVERTED_TWICE(name, number=number.text) if number else None


def gives_other_thousands(takes: Iterable[Unit], unit: Unit, trees: Iterable[Node]) -> bool:
    """Whether an empirical formula that takes MPa and mm, say, is said to give kN, with no 1000 in it."""
    taken, wanted = list({each.measure for each in takes if each.measure.dimension}), unit.measure
    if not 1 < len(taken) <= 3 or any(each.dimension == wanted.dimension for each in taken):
        return False
    if any(number.value in _THOUSANDS for tree in trees for number in bare_numbers(tree)):
        return False
    ratios = []
    for powers in product(range(-4, 5), repeat=len(taken)):
        made = math.prod((each**power for each, power in zip(taken, powers, strict=True)), start=Measure())
        if made.dimension == wanted.dimension:
            ratios.append(max(made.scale / wanted.scale, wanted.scale / made.scale))
    return any(math.isclose(min(ratios, default=1), thousands) for thousands in (1e3, 1e6))
