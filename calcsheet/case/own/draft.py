"""Parses the user's formulas and checks, and gathers what they say of each quantity."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ...language.parse import parse_condition, parse_equation
from ...language.tree import Node, Num, Sym, keys_in, walk
from ...messages import CalcsheetError, Collector, Problem, excerpt, located, suggest
from ...messages.letters import in_latin
from ...messages.wording import own_formulas as wording
from ...model import Method
from ...units import parse_unit, read_unit
from ..descriptions import Description
from .pitfalls import gives_other_thousands
from .rows import CheckRow, FormulaRow
from .units import OwnEquation
from .values import TypedValue


class OwnParts(NamedTuple):
    """All that a case adds to its method, without the numbers. Cases that have it in common share a method."""

    formulas: tuple[FormulaRow, ...]
    checks: tuple[CheckRow, ...]
    typed: tuple[TypedValue, ...]
    tables: tuple[str, ...]
    descriptions: tuple[tuple[str, Description], ...]
    results: tuple[str, ...]


class OwnDraft:
    def __init__(self, base: Method, parts: OwnParts) -> None:
        self.base, self.parts = base, parts
        self.typed = {value.key: value for value in parts.typed}
        self.faults = Collector()
        self.warnings: list[Problem] = []
        self.equations: dict[FormulaRow, OwnEquation] = {}
        self.conditions: dict[CheckRow, Node] = {}
        self.units = {key: quantity.unit for key, quantity in base.scope.quantities.items()}
        self.units |= {value.key: value.unit for value in parts.typed}
        self.maybe_gravity = {value.key for value in parts.typed if value.may_be_gravity}
        self.descriptions = dict(parts.descriptions)
        self.digits: dict[str, int] = {}
        self._declared = set(base.scope.quantities)
        """The keys whose unit no later formula may change."""
        for formula in parts.formulas:
            if formula.equation:
                with self.faults.collecting(), located(formula.place, formula.place):
                    self._read_formula(formula)
        for check in parts.checks:
            with self.faults.collecting(), located(check.place, check.place):
                self.conditions[check] = parse_condition(check.condition)
                self._question(check.place, check.condition, [self.conditions[check]], [])
        if not (base.sections or parts.checks or any(formula.equation for formula in parts.formulas)):
            self.faults.problems += [wording.ONLY_WORDS("formulas")] if parts.formulas else []
        self._refuse_unknown_columns()
        self._refuse_look_alikes()
        self._refuse_unwritten_products()

    @property
    def trees(self) -> list[Node]:
        return [*(side for each in self.equations.values() for side in each.sides), *self.conditions.values()]

    @property
    def own_keys(self) -> list[str]:
        """Those that the formulas and checks name, and the method does not have."""
        return [key for key in keys_in(*self.trees) if key not in self.base.scope.quantities]

    def _read_formula(self, row: FormulaRow) -> None:
        sides = parse_equation(row.equation)
        self._question(row.place, row.equation, sides, [row.unit or "", *(unit for _, unit in row.takes)])
        subject = self._subject(sides)
        unit = None if row.unit is None else parse_unit(row.unit)
        self.equations[row] = OwnEquation(sides, subject, unit, {key: parse_unit(text) for key, text in row.takes})
        if unit and gives_other_thousands(self.equations[row].takes.values(), unit, sides):
            self.warnings.append(wording.RESULT_IN_OTHER_UNITS(row.place, unit=unit.worded))
        if row.unit is not None:
            self._declare_unit(subject, row.unit)
        if subject is None and (row.symbol or row.digits):
            raise CalcsheetError(wording.WHOSE_SYMBOL())
        if subject is None:
            return
        if subject not in self.base.scope.quantities or row.symbol:
            text, symbol = self.descriptions.get(subject, Description())
            self.descriptions[subject] = Description(text or row.text, symbol or row.symbol)
        if row.digits:
            self.digits.setdefault(subject, row.digits)

    def _question(self, place: str, text: str, trees: Iterable[Node], units: Iterable[str]) -> None:
        """What the trees no longer show: how a logarithm or a unit was spelled."""
        if re.search(r"\blog\s*\(", text):
            self.warnings.append(wording.NATURAL_LOGARITHM(place))
        spellings = [part.unit for tree in trees for part in walk(tree) if isinstance(part, Num)]
        for spelling in dict.fromkeys((*spellings, *units)):
            self.warnings += (doubt.at(place, place) for doubt in read_unit(spelling).doubts)

    def _subject(self, sides: tuple[Node, Node]) -> str | None:
        if isinstance(sides[0], Sym):
            return sides[0].key
        found = {each.subject for each in self.equations.values()}
        unknown = [key for key in keys_in(*sides) if key not in self.units]
        if len(unknown) > 1:
            unknown = [key for key in unknown if key not in found]
        return unknown[0] if len(unknown) == 1 else None

    def _declare_unit(self, key: str | None, spelling: str) -> None:
        unit = parse_unit(spelling)
        if key is None:
            raise CalcsheetError(wording.WHOSE_UNIT(unit=excerpt(spelling)))
        if key not in self._declared:
            self.units[key] = unit
            self._declared.add(key)
            if spelling.strip() == "g":
                self.maybe_gravity.add(key)
            return
        declared = self.units[key]
        if declared.measure.dimension != unit.measure.dimension:
            message = wording.ALREADY_IN_UNIT if declared.factors else wording.ALREADY_PURE
            raise CalcsheetError(message(name=key, declared=declared.worded, unit=unit.worded))

    def _refuse_unknown_columns(self) -> None:
        """A formula may add a column to a table. One that is neither typed nor found is most likely misspelt."""
        known = [*self.base.scope.quantities, *self.typed]
        known += [each.sides[0].key for each in self.equations.values() if isinstance(each.sides[0], Sym)]
        rows = {row.place: each.sides for row, each in self.equations.items()}
        tests = {row.place: (condition,) for row, condition in self.conditions.items()}
        tables = (*self.base.scope.collections, *self.parts.tables)
        for place, trees in (*rows.items(), *tests.items()):
            for key in keys_in(*trees):
                table, _, column = key.partition(".")
                if column and (key not in known or (table not in tables and key not in self.base.scope.quantities)):
                    message = wording.NO_OWN_COLUMN if table in self.parts.tables else wording.NO_SUCH_COLUMN
                    problem = message(name=key, table=table, column=column).with_hints(suggest(key, known))
                    self.faults.add(problem.at(place, place))
                    known.append(key)

    def _refuse_look_alikes(self) -> None:
        first_spelling: dict[str, str] = {}
        for key in (*self.own_keys, *self.typed, *self.base.scope.quantities):
            twin = first_spelling.setdefault(in_latin(key), key)
            if twin != key:
                russian = max(twin, key)
                self.faults.add(wording.LOOK_ALIKE_KEYS(russian, name=excerpt(russian)))

    def _refuse_unwritten_products(self) -> None:
        """Refuse the `qL` of `M = qL^2/8`: a name with no value, made of the names of values that nothing else uses."""
        named = set(self.own_keys)
        results = {each.sides[0].key for each in self.equations.values() if isinstance(each.sides[0], Sym)}
        known = sorted((*self.typed, *results, "pi"), key=len, reverse=True)
        for key in (key for key in self.own_keys if key not in self.typed and key not in results):
            factors = re.findall("|".join(map(re.escape, known)), key)
            if "".join(factors) == key and any(name in self.typed and name not in named for name in factors):
                self.faults.add(wording.PRODUCT_WITHOUT_SIGN(key, name=key, product="*".join(factors)))
