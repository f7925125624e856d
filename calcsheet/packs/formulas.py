"""The registry: every installed rule, by its id."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from ..messages import CalcsheetError, excerpt, listed, suggest
from ..messages.wording import browsing
from .discovery import methods
from .entries import RegisteredFormula, RegisteredRule
from .ids import is_among, natural_order, rules_of

_MOST_PARTS = 12


class UnknownFormulaError(CalcsheetError, KeyError):
    __str__ = CalcsheetError.__str__


class Registry(Mapping[str, RegisteredRule]):
    """Every installed formula, check, doubt, default, look-up and other rule, by its id.

    An id starts with a document's short name or with a method's id; `calcsheet list rules` prints them all.
    `registry[id]` finds any rule. A loop over `registry.rules` gives them all. A loop over `registry` itself gives
    only the formulas, and the checks to which a document gives a formula's number.

    >>> registry["niisf.g"].kind, registry["niisf.g"].expr
    ('default', Eq(g, 980))
    >>> registry["machine-springs.check.load"].expr
    p_max_calc <= p_max
    >>> "niisf.g" in list(registry), "niisf.g" in list(registry.rules)
    (False, True)
    """

    @cached_property
    def uses(self) -> list[RegisteredRule]:
        """Every rule, once for each method that has it."""
        return rules_of(methods().values())

    @cached_property
    def rules(self) -> Mapping[str, RegisteredRule]:
        """Every rule of every kind, formulas too."""
        found: dict[str, RegisteredRule] = {}
        for entry in self.uses:
            found.setdefault(entry.id, entry)
        return {name: found[name] for name in sorted(found, key=natural_order)}

    @cached_property
    def _formulas(self) -> list[str]:
        return [name for name, entry in self.rules.items() if isinstance(entry, RegisteredFormula)]

    def family(self, formula_id: str) -> list[RegisteredRule]:
        """Find the formulas that stand under a number: `niisf.5` gives `niisf.5.x`, `.y` and `.z`.

        Where no formula does, find the other rules that do.
        """
        return self.under(formula_id, formulas=True) or self.under(formula_id, formulas=False) or [self[formula_id]]

    def under(self, name: str, *, formulas: bool) -> list[RegisteredRule]:
        """List either the formulas or the other rules whose id is `name`, or starts with it."""
        found = (entry for entry in self.rules.values() if isinstance(entry, RegisteredFormula) == formulas)
        return [entry for entry in found if is_among(entry.id, [name])]

    def __getitem__(self, formula_id: str) -> RegisteredRule:
        if formula_id in self.rules:
            return self.rules[formula_id]
        parts = [name for name in self.rules if is_among(name, [formula_id])]
        hint = suggest(str(formula_id), self.rules)
        if parts:
            hint = browsing.PARTS_OF_FORMULA(parts=listed(parts[:_MOST_PARTS]))
        problem = browsing.NO_SUCH_FORMULA(name=excerpt(formula_id))
        raise UnknownFormulaError(problem.with_hints(hint, browsing.LIST_THE_FORMULAS()))

    def __iter__(self) -> Iterator[str]:
        return iter(self._formulas)

    def __len__(self) -> int:
        return len(self._formulas)


registry = Registry()
