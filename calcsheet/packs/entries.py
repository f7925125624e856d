"""What the registry holds: one entry for each formula, check, doubt, default, look-up or other rule."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, TypeAlias

from ..language.source import to_source
from ..messages import Language, Text
from ..model import Check, Doubt, Formula, Method, Pick, Producer, Quantity, RoundUp, Rule, Source
from ..model.cited import Cited, Status
from ..model.items import Place
from ..model.quantity import is_index
from ..model.scope import Bound
from ..output import notebook_html
from ..units import Unit
from . import forms

if TYPE_CHECKING:
    import pint
    import sympy

AnyRule: TypeAlias = Rule | Check | Doubt


@dataclass(frozen=True, eq=False)
class RegisteredRule:
    """A rule, a check or a doubt, with the quantities of the first method that uses it."""

    id: str
    rule: AnyRule
    method: Method

    @property
    def kind(self) -> str:
        """`formula`, `check`, `doubt`, or the name of the rule's class: `default`, `lookup`, `linear-system`."""
        named = next((kind for kind in (Formula, Check, Doubt) if isinstance(self.rule, kind)), type(self.rule))
        return re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "-", named.__name__).strip("_").lower()

    @cached_property
    def producers(self) -> list[Producer]:
        """The rule bound alone, which proves its units. Raises DeclarationError if they do not balance."""
        section = next(section for section in self.method.sections if self.rule in section.items)
        entries = self.rule.entries(Place(self.method.scope, section, 0))
        return [entry for entry in entries if isinstance(entry, Producer)]

    @cached_property
    def bound(self) -> Bound | None:
        """Its equation or its condition, if the formula language can write it."""
        rule, scope, producers = self.rule, self.method.scope, self.producers
        if isinstance(rule, Doubt):
            return scope.condition(rule.when)
        if isinstance(rule, Check) or (isinstance(rule, RoundUp) and rule.table is None):
            return rule.bound_to(scope)
        return producers[0].equation if len(producers) == 1 else None

    @property
    def outputs(self) -> list[str]:
        """The keys that it gives. A check and a doubt give none."""
        if isinstance(self.rule, Pick):
            return list(self.rule.choices)
        return _shown(producer.key for producer in self.producers)

    @property
    def inputs(self) -> list[str]:
        """The keys that it takes."""
        keys = self.bound.keys if self.bound else (key for producer in self.producers for key in producer.inputs)
        outputs = self.outputs
        return [key for key in _shown(keys) if key not in outputs]

    @property
    def equation(self) -> str:
        """What it says, in one line. A rule with no equation reads like a call: `p_max, k_z = lookup(spring)`."""
        if self.bound:
            return " = ".join(map(to_source, self.bound.trees))
        return forms.as_text(self.rule, self.kind, self.outputs, self.inputs)

    @property
    def has_form(self) -> bool:
        """Whether it has an `expr`."""
        return isinstance(self.rule, forms.WITH_A_FORM) or self.bound is not None

    @property
    def expr(self) -> "sympy.Basic | None":
        """Its SymPy form, over symbols named by their keys; None for a rule that has none, such as a pick.

        A formula or a default is a `sympy.Eq`. A check is what must hold, and a doubt what raises it. A rule that
        reads a table is an undefined function of its inputs. A system is an equation of matrices.
        """
        if self.bound:
            return forms.of_trees(self.bound)
        return forms.of_rule(self.id, self.rule, self.outputs, self.inputs)

    @property
    def symbols(self) -> Mapping[str, Unit]:
        """The unit in which each key enters."""
        if self.bound:
            return self.bound.units
        return {key: self.method[key].unit for key in (*self.outputs, *self.inputs)}

    @property
    def units(self) -> Mapping[str, "pint.Unit"]:
        """The Pint unit in which each symbol enters."""
        from ..units.registry import pint_unit

        return {key: pint_unit(unit) for key, unit in self.symbols.items()}

    @property
    def quantities(self) -> list[Quantity]:
        return [self.method[key] for key in self.symbols]

    @property
    def when(self) -> str:
        """The condition under which it applies. A doubt's own condition is its `equation`."""
        return self.rule.when if isinstance(self.rule, Cited) else ""

    @property
    def clause(self) -> str:
        return self.clause_in("en")

    def clause_in(self, lang: Language) -> str:
        return clause_in(self.rule.clause, lang) if isinstance(self.rule, Cited) else ""

    @property
    def status(self) -> Status:
        return self.rule.status if isinstance(self.rule, Cited) else "added"

    @property
    def note(self) -> Text | None:
        return self.rule.note if isinstance(self.rule, Cited) else None

    @property
    def source(self) -> Source | None:
        return self.method.source_of(self.id)

    def _repr_html_(self) -> str:
        return notebook_html(self)

    def __repr__(self) -> str:
        return f"<{self.id}: {self.equation}>"


class RegisteredFormula(RegisteredRule):
    """A formula, or a check that its source numbers. It always has an `expr`."""

    rule: Formula | Check

    @cached_property
    def bound(self) -> Bound:
        contents = self.method.contents
        if isinstance(self.rule, Check):
            return next(check.test for check in contents.checks if check.check is self.rule)
        return next(b.equation for d in contents.definitions for b in d.branches if b.rule is self.rule and b.equation)


def clause_in(clause: str, lang: Language) -> str:
    """Spell a clause in one language. A clause with a letter is declared in both: `8а|8a`."""
    spellings = clause.split("|")
    return spellings[0] if lang == "ru" else spellings[-1]


def _shown(keys: Iterable[str | None]) -> list[str]:
    """Each key once, without the column that numbers the rows."""
    return [key for key in dict.fromkeys(keys) if key and not is_index(key)]
