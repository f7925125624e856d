"""The registry: every installed formula, by its id."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from ..language.source import to_source
from ..messages import CalcsheetError, Language, excerpt, listed, suggest
from ..messages.wording import browsing
from ..model import Check, Formula, Method, Quantity, Source
from ..model.cited import Status
from ..model.scope import Bound, Equation
from ..output import notebook_html
from .discovery import methods

if TYPE_CHECKING:
    import pint
    import sympy

_MOST_PARTS = 12


@dataclass(frozen=True, eq=False)
class RegisteredFormula:
    """A formula, or a check that its source numbers, with the quantities of the first method that uses it."""

    id: str
    rule: Formula | Check
    method: Method

    @cached_property
    def bound(self) -> Bound:
        contents = self.method.contents
        if isinstance(self.rule, Check):
            return next(check.test for check in contents.checks if check.check is self.rule)
        return next(b.equation for d in contents.definitions for b in d.branches if b.rule is self.rule and b.equation)

    @property
    def equation(self) -> str:
        return " = ".join(map(to_source, self.bound.trees))

    @property
    def expr(self) -> "sympy.Basic":
        """A `sympy.Eq` over symbols named by their keys; for a check, its inequality."""
        from ..language.symbolic import to_sympy

        return self.bound.expr if isinstance(self.bound, Equation) else to_sympy(self.bound.trees[0])

    @property
    def units(self) -> Mapping[str, "pint.Unit"]:
        """The Pint unit in which each symbol enters."""
        from ..units.registry import pint_unit

        return {key: pint_unit(unit) for key, unit in self.bound.units.items()}

    @property
    def quantities(self) -> list[Quantity]:
        return [self.method[key] for key in self.bound.keys]

    @property
    def clause(self) -> str:
        return clause_in(self.rule.clause, "en")

    @property
    def status(self) -> Status:
        return self.rule.status

    @property
    def source(self) -> Source | None:
        return self.method.source_of(self.id)

    def _repr_html_(self) -> str:
        return notebook_html(self)

    def __repr__(self) -> str:
        return f"<{self.id}: {self.equation}>"


def formulas_of(method: Method) -> Iterator[RegisteredFormula]:
    for item in method.items:
        if isinstance(item, Formula | Check) and item.registry_id:
            yield RegisteredFormula(item.registry_id, item, method)


def is_among(name: str, ids: Iterable[str]) -> bool:
    """`niisf.5` takes in `niisf.5.x`."""
    return any(f"{name}.".startswith(f"{other}.") for other in ids)


def clause_in(clause: str, lang: Language) -> str:
    """A clause with a letter is declared in both languages: `8а|8a`."""
    spellings = clause.split("|")
    return spellings[0] if lang == "ru" else spellings[-1]


class UnknownFormulaError(CalcsheetError, KeyError):
    __str__ = CalcsheetError.__str__


class Registry(Mapping[str, RegisteredFormula]):
    """Every installed formula, by its id."""

    @cached_property
    def _formulas(self) -> Mapping[str, RegisteredFormula]:
        found: dict[str, RegisteredFormula] = {}
        for method in methods().values():
            for formula in formulas_of(method):
                found.setdefault(formula.id, formula)
        return dict(sorted(found.items(), key=lambda item: natural_order(item[0])))

    def family(self, formula_id: str) -> list[RegisteredFormula]:
        """The formula, or all that stand under its number: `niisf.5` gives `niisf.5.x`, `.y` and `.z`."""
        found = [formula for name, formula in self.items() if is_among(name, [formula_id])]
        return found or [self[formula_id]]

    def __getitem__(self, formula_id: str) -> RegisteredFormula:
        if formula_id in self._formulas:
            return self._formulas[formula_id]
        parts = [name for name in self._formulas if is_among(name, [formula_id])]
        hint = suggest(str(formula_id), self._formulas)
        if parts:
            hint = browsing.PARTS_OF_FORMULA(parts=listed(parts[:_MOST_PARTS]))
        problem = browsing.NO_SUCH_FORMULA(name=excerpt(formula_id))
        raise UnknownFormulaError(problem.with_hints(hint, browsing.LIST_THE_FORMULAS()))

    def __iter__(self) -> Iterator[str]:
        return iter(self._formulas)

    def __len__(self) -> int:
        return len(self._formulas)


def natural_order(formula_id: str) -> list[tuple[float, str]]:
    """A key for sorting, by which 9 comes before 10, and numbers before words."""
    order = []
    for part in formula_id.split("."):
        digits = part.rstrip("abcdefgh")
        order.append((int(digits) if digits.isdigit() else float("inf"), part))
    return order


registry = Registry()
