"""Binds the text of formulas and conditions to a method's quantities, and proves their units on the way."""

from collections.abc import Container, Mapping
from functools import cached_property, lru_cache, reduce
from typing import TYPE_CHECKING, Literal, TypeAlias

import numpy as np
from msgspec import Struct, structs

from ..language.arrays import Array, Evaluator, Values
from ..language.balance import DimensionError, ScaleError, proved
from ..language.evaluate import compile_tree
from ..language.isolate import isolate
from ..language.marks import Marks
from ..language.parse import parse_condition, parse_expression
from ..language.tree import (
    Add,
    Call,
    Compare,
    Cond,
    Node,
    Num,
    Over,
    Sym,
    Word,
    calls_in,
    is_call,
    keys_in,
    outcomes,
    shown_as,
    walk,
)
from ..messages import DeclarationError, listed, suggest
from ..messages.wording import declarations as wording
from ..units import ONE, Conversion, Unit, conversion, parse_unit
from .quantity import Quantity
from .working_units import InSi, PlainNumbers, entering

if TYPE_CHECKING:
    import sympy

Units: TypeAlias = Mapping[str, str] | Literal["si", "auto"] | PlainNumbers | None
"""The units that a formula's numbers are put in, where they are not its quantities' own.

`"si"` takes SI for all. `"auto"` takes the quantities' own if they balance, and SI otherwise.
"""


class Bound(Struct, frozen=True, eq=False, dict=True):
    """Trees over a method's quantities, with the unit in which each enters them."""

    scope: "Scope"
    trees: tuple[Node, ...]
    units: Mapping[str, Unit]
    collection: str | None
    """Whose rows it runs over, one by one."""
    plain: frozenset[str] = frozenset()
    """The keys that an empirical formula takes as plain numbers: their units have no part in its balance."""
    as_typed: bool = False
    """Whether its line is substituted in the units in which the values were typed, and not in these."""

    @cached_property
    def keys(self) -> tuple[str, ...]:
        return tuple(self.units)

    @cached_property
    def table_readings(self) -> tuple[Call, ...]:
        """Its calls of `interp` and `lookup`."""
        return tuple(call for tree in self.trees for call in calls_in(tree, "table"))

    @cached_property
    def is_straight(self) -> bool:
        """Whether it has no branch to choose and no table to read."""
        return not (self.table_readings or any(isinstance(part, Cond) for tree in self.trees for part in walk(tree)))

    @cached_property
    def conversions(self) -> Mapping[str, Conversion]:
        """What brings each quantity from its own unit into this one's."""
        conversions = {}
        for key, unit in self.units.items():
            own = self.scope[key].unit
            conversions[key] = (conversion(own, unit) if key in self.plain else None) or entering(own, unit)
        return conversions

    @cached_property
    def factors(self) -> Mapping[str, float]:
        return {key: each.factor for key, each in self.conversions.items()}

    @cached_property
    def shifts(self) -> Mapping[str, float]:
        """What is added after the factor, for the temperatures that enter on another scale than their own."""
        return {key: each.shift for key, each in self.conversions.items() if each.shift}

    @cached_property
    def _converted(self) -> frozenset[str]:
        return frozenset(key for key, each in self.conversions.items() if each.factor != 1 or each.shift)

    @property
    def converts_turns(self) -> bool:
        """Whether its turns enter it as radians."""
        return any(self.scope[key].unit.turn_power and unit.angle_power for key, unit in self.units.items())

    def converts(self, key: str) -> bool:
        return key in self._converted

    def entering(self, key: str, value: float) -> float:
        return self.conversions[key].apply(value) if key in self._converted else value

    @cached_property
    def _compiled(self) -> dict[Node, Evaluator]:
        return {}

    def compile(self, node: Node) -> Evaluator:
        evaluate = self._compiled.get(node)
        if evaluate is None:
            shifted = self._shifted(node) if self.shifts else node
            evaluate = compile_tree(shifted, self.scope.columns, self.factors, rows=self.collection is not None)
            self._compiled[node] = evaluate
        return evaluate

    def _shifted(self, node: Node) -> Node:
        if isinstance(node, Sym) and node.key in self.shifts:
            return Add((node, Num(repr(self.shifts[node.key]))))
        return node if _is_given(node) else node.rebuilt(self._shifted)


class Condition(Bound, frozen=True):
    @property
    def tree(self) -> Node:
        return self.trees[0]

    @cached_property
    def truth(self) -> Evaluator:
        return self.compile(self.tree)


class Equation(Bound, frozen=True):
    @property
    def left(self) -> Node:
        return self.trees[0]

    @property
    def right(self) -> Node:
        return self.trees[1]

    @property
    def expr(self) -> "sympy.Eq":
        """The equation as a `sympy.Eq`."""
        from ..language.symbolic import equation

        return equation(self.left, self.right)

    def solution(self, key: str, expression: Node) -> Evaluator:
        """`expression`, which `key` equals, in the unit of `key` itself."""
        evaluate, factor = self.compile(expression), self.factors[key]
        if key in self.shifts:
            shift = self.shifts[key]
            return lambda values: (evaluate(values) - shift) / factor
        return evaluate if factor == 1 else lambda values: evaluate(values) / factor

    @cached_property
    def _parts(self) -> tuple[Evaluator, Evaluator, list[Evaluator]]:
        terms = [term for side in self.trees for term in (side.terms if isinstance(side, Add) else (side,))]
        return self.compile(self.left), self.compile(self.right), [self.compile(term) for term in terms]

    @cached_property
    def _rearranged(self) -> dict[str, tuple[Node, ...]]:
        return {}

    def solved_for(self, key: str) -> tuple[Node, ...]:
        """Every expression that the key may equal; none if it cannot be isolated."""
        if key not in self._rearranged:
            self._rearranged[key] = isolate(self.left, self.right, key)
        return self._rearranged[key]

    def holds(self, values: Values, tolerance: float) -> Array:
        left, right = self.sides(values)
        return abs(left - right) <= tolerance * self.size(values)

    def sides(self, values: Values) -> tuple[Array, Array]:
        return self._parts[0](values), self._parts[1](values)

    def size(self, values: Values) -> Array:
        """The largest term: what a difference between the sides is small against."""
        return reduce(np.maximum, (abs(term(values)) for term in self._parts[2]))


class Scope:
    """The quantities that formulas may name."""

    def __init__(self, quantities: Mapping[str, Quantity], collections: tuple[str, ...] = ()) -> None:
        self.quantities = quantities
        self.collections = collections
        self._remembered_condition = lru_cache(maxsize=1024)(self._condition)
        self.columns = frozenset(key for key, quantity in quantities.items() if quantity.collection)

    def __getitem__(self, key: str) -> Quantity:
        if key not in self.quantities:
            raise DeclarationError(wording.NO_QUANTITY(name=key).with_hints(suggest(key, self.quantities)))
        return self.quantities[key]

    def equation(self, left: Node, right: Node, units: Units = None) -> Equation:
        equality = Compare((left, right), ("==",))
        plain = units.units if isinstance(units, PlainNumbers) else {}
        trees, working = self._settle(self._with_checked_words(equality).children(), "auto" if plain else units, plain)
        return Equation(self, trees, {**working, **plain}, self.collection_of(left, right), frozenset(plain))

    def condition(self, text: str, units: Units = "auto", collection: str | None = None) -> Condition:
        if units == "auto":
            return self._remembered_condition(text, "auto", collection)
        return self._condition(text, units, collection)

    def condition_as_typed(self, text: str) -> Condition:
        """Bind a condition whose constants are to print as they were typed."""
        bound = self._bound_condition(shown_as(parse_condition(text)), text, "auto", None)
        return structs.replace(bound, as_typed=True)

    def equation_as_typed(self, left: Node, right: Node, units: Units) -> Equation:
        return structs.replace(self.equation(shown_as(left), shown_as(right), units), as_typed=True)

    def reader(self, expression: str, *, like: str) -> Evaluator:
        """A function that gives the expression in the unit, and over the rows, of the key `like`."""
        equation = self.equation(Sym(like), parse_expression(expression), "auto")
        return equation.solution(like, equation.right)

    def _condition(self, text: str, units: Units, collection: str | None) -> Condition:
        return self._bound_condition(parse_condition(text), text, units, collection)

    def _bound_condition(self, tree: Node, text: str, units: Units, collection: str | None) -> Condition:
        trees, working = self._settle((self._with_checked_words(tree),), units)
        own = self.collection_of(tree)
        if own and collection and own != collection:
            raise DeclarationError(wording.OTHER_ROWS(condition=text, own=own, wanted=collection))
        return Condition(self, trees, working, own or collection)

    def collection_of(self, *nodes: Node) -> str | None:
        """The collection whose columns stand outside any sum, if there is one."""
        found: set[str | None] = set()
        pending = list(nodes)
        while pending:
            node = pending.pop()
            if isinstance(node, Sym):
                found.add(self[node.key].collection)
            elif isinstance(node, Over):
                if self.collection_of(*node.children()) is None:
                    raise DeclarationError(wording.NEEDS_A_COLUMN(function=node.name))
            elif isinstance(node, Call) and is_call(node, "table"):
                sought, entries, results = node.args[:3]
                if None in (
                    self.collection_of(entries),
                    self.collection_of(results),
                    self.collection_of(entries, results),
                ):
                    raise DeclarationError(wording.NEEDS_TWO_COLUMNS(function=node.name))
                pending.append(sought)
            elif not _is_given(node):
                pending += node.children()
        names = sorted(name for name in found if name)
        if len(names) > 1:
            raise DeclarationError(wording.UNPAIRED_ROWS(collections=listed(names)))
        return names[0] if names else None

    def _settle(
        self, trees: tuple[Node, ...], units: Units, plain: Container[str] = ()
    ) -> tuple[tuple[Node, ...], Mapping[str, Unit]]:
        working = {key: ONE if key in plain else self[key].unit for key in keys_in(*map(self._without_given, trees))}
        si = InSi()
        if units in ("auto", "si"):
            si = InSi.for_formula(Compare(trees, ("==",)) if len(trees) == 2 else trees[0], working)
            si = si._replace(turns_to_radians=si.turns_to_radians and units == "auto")
        if units == "si" or si.is_needed:
            return _in_si(trees, working, si)
        if isinstance(units, Mapping):
            for key, text in units.items():
                if key not in working or parse_unit(text).measure.dimension != working[key].measure.dimension:
                    raise DeclarationError(wording.CANNOT_ENTER(name=key, unit=text))
                working[key] = parse_unit(text)
        try:
            _prove(trees, working)
        except ScaleError:
            if units != "auto":
                raise
            return _in_si(trees, working, si)
        return trees, working

    def _without_given(self, node: Node) -> Node:
        if not _is_given(node):
            return node.rebuilt(self._without_given)
        for key in keys_in(node):
            if key not in self.collections:
                self[key]
        return Num("1")

    def _with_checked_words(self, tree: Node) -> Node:
        leaves = (part for part in walk(tree) if not part.children())
        if all(self._is_number(leaf) for leaf in leaves):
            return tree
        self._check_words(tree)
        return _with_choices(tree)

    def _is_number(self, leaf: Node) -> bool:
        if isinstance(leaf, Sym):
            return leaf.key in self.quantities and not self.quantities[leaf.key].options
        return not isinstance(leaf, Word)

    def _check_words(self, node: Node, *, allowed: bool = False) -> None:
        """A choice may be compared with its own options, set to one, or counted, and nothing else."""
        if self._is_word(node) and not allowed:
            raise DeclarationError(wording.CHOICE_IS_NO_NUMBER())
        if _is_given(node):
            return
        if isinstance(node, Call) and node.name == "lookup":
            if self._is_word(node.args[0]) != self._is_word(node.args[1]):
                raise DeclarationError(wording.COMPARE_WITH_AN_OPTION())
            for part in node.args:
                self._check_words(part, allowed=True)
            return
        worded = isinstance(node, Compare) and any(map(self._is_word, node.operands))
        if isinstance(node, Compare) and worded:
            if not all(map(self._is_word, node.operands)) or not set(node.operators) <= {"==", "!="}:
                raise DeclarationError(wording.COMPARE_WITH_AN_OPTION())
            for choice in (self[side.key] for side in node.operands if isinstance(side, Sym)):
                for word in (w for side in node.operands for w in outcomes(side) if isinstance(w, Word)):
                    if word.text not in choice.options:
                        problem = wording.NO_OPTION(name=choice.key, option=word.text)
                        raise DeclarationError(problem.with_hints(suggest(word.text, choice.options)))
        for part in node.children():
            counted = isinstance(node, Over) and node.name == "count" and part is node.body
            outcome = allowed and isinstance(node, Cond) and part is not node.test
            self._check_words(part, allowed=worded or counted or outcome)

    def _is_word(self, node: Node) -> bool:
        return any(isinstance(n, Word) or (isinstance(n, Sym) and bool(self[n.key].options)) for n in outcomes(node))


def _with_choices(node: Node, key: str = "") -> Node:
    """With each word marked as an option of the choice that it is compared with."""
    if isinstance(node, Word):
        return Word(node.text, key)
    if isinstance(node, Compare):
        key = next((part.key for side in node.operands for part in outcomes(side) if isinstance(part, Sym)), "")
    return node.rebuilt(lambda part: _with_choices(part, key))


def _is_given(node: Node) -> bool:
    return isinstance(node, Call) and node.name == "given"


def asked_for(tree: Node) -> tuple[str, ...]:
    """The keys that a condition tests with `given(…)`."""
    return keys_in(*(part for part in walk(tree) if _is_given(part)))


def _prove(trees: tuple[Node, ...], units: Mapping[str, Unit]) -> None:
    proved(Compare(trees, ("==",)) if len(trees) == 2 else trees[0], Marks.in_units(units.__getitem__))


def _in_si(trees: tuple[Node, ...], own: Mapping[str, Unit], si: InSi) -> tuple[tuple[Node, ...], Mapping[str, Unit]]:
    working = {key: si.unit(unit) for key, unit in own.items()}
    converted = tuple(map(si.constants, trees))
    try:
        _prove(converted, working)
    except DimensionError:
        # The message then quotes the constants as they were typed.
        _prove(trees, own)
        raise
    return converted, working
