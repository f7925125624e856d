"""The record of one calculation. It cannot be changed, and it is all that a sheet is made from."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, TypeAlias

import numpy as np
from msgspec import Struct, structs

from ..case.case import Case
from ..language.arrays import Array, single
from ..language.tree import Node
from ..messages import Problem, Text
from ..model.checks import Check
from ..model.drawings import Drawing, Plot
from ..model.items import Section
from ..model.method import Erratum, Method, Source
from ..model.quantity import Quantity
from ..model.rules.base import Form, Origin, Rule
from ..model.scope import Condition, Equation
from .doubts import RaisedDoubt, missed_advice, raised_by

Scalar: TypeAlias = float | str
Verdict = Literal["passed", "incomplete", "unchecked", "failed"]


class Value(Struct, frozen=True):
    """A quantity's value, in its own unit. A column's is a tuple, with None in an empty cell."""

    quantity: Quantity
    magnitude: Scalar | tuple[Scalar | None, ...]
    origin: Origin
    used: bool = True
    """False for a given value that nothing on the sheet takes."""

    def at(self, row: int | None) -> Scalar | None:
        if not isinstance(self.magnitude, tuple):
            return self.magnitude
        return None if row is None else self.magnitude[row]

    @property
    def rows(self) -> Sequence[int | None]:
        """All that `at` takes: the rows of a column, or None alone for a single value."""
        return range(len(self.magnitude)) if isinstance(self.magnitude, tuple) else (None,)

    def as_array(self) -> Array:
        """Return it as formulas take it. An empty cell is NaN, or an empty word in a column of choices."""
        if not isinstance(self.magnitude, tuple):
            return single(self.magnitude)
        if self.quantity.options:
            return np.array([word or "" for word in self.magnitude])
        return np.array(self.magnitude, dtype=float)


Working = Literal[
    "rearranged",  # `expression` is the rule's equation solved for the key.
    "root",  # Found numerically from `targets`. The steps after it, and a `proof`, substitute it forwards.
    "proof",  # `expression`, forwards, comes to the target that a root was found from.
    "verified",  # `expression`, forwards, agrees with the value that the key already has.
    "pick",  # One key of a pick. With `failure`, nothing fits and it is the nearest.
    "failed",  # The rule gives no value, and the design fails for the reason in `failure`.
]
StepKind: TypeAlias = Form | Working
"""A rule that is worked forwards prints in its own form."""


class Step(Struct, frozen=True):
    kind: StepKind
    key: str | None
    """None where an equation with no lone left side is verified."""
    rule: Rule
    section: Section
    value: Scalar | None
    """What the rule gives, in the quantity's unit."""
    row: int | None = None
    """From 0. A rule over a collection makes a step for each row, one after another."""
    inputs: tuple[str, ...] = ()
    equation: Equation | None = None
    expression: Node | None = None
    condition: Condition | None = None
    """What made this rule apply."""
    arithmetic: Node | None = None
    """For a rule that has no equation: what gives the value, over the keys in `inputs`."""
    adopted: Scalar | None = None
    """The engineer's value, which is used in place of `value`."""
    other_roots: tuple[float, ...] = ()
    targets: tuple[tuple[str, int | None], ...] = ()
    """Each key, with its row if it is a cell."""
    failure: Text | None = None
    blockers: tuple[str, ...] = ()
    """For a pick that failed: the ids of the checks that stop the nearest candidate."""


class Outcome(Struct, frozen=True):
    """A check's result. `passed` is None if it could not be made, and `reason` then says why."""

    check: Check
    test: Condition
    passed: bool | None
    utilisation: float | None = None
    rows: tuple[tuple[int, bool], ...] = ()
    """For a check over a collection: each row that it applies to, and whether that passes."""
    forgiven: bool = False
    """It passes only because an adopted value may pass its limit by 0.5 %."""
    reason: Text | None = None
    lacks: tuple[str, ...] = ()
    """The inputs with which it could be made."""

    @property
    def failing_rows(self) -> list[int]:
        return [row for row, passes in self.rows if not passes]

    @property
    def raises_doubt(self) -> bool:
        return self.passed is False and self.check.advisory and self.check.doubt


class Inapplicable(Struct, frozen=True):
    """A binding check that this case does not call for."""

    check: Check
    reason: Text


class End(Struct, frozen=True):
    """The design at an end of its tolerance, or where it fails in between: at `factor` times its nominal stiffness."""

    factor: float
    values: Mapping[str, Value]
    """Those that the stiffness bears on."""
    checks: tuple[Outcome, ...]
    """The binding ones that it bears on."""
    failures: tuple[Text, ...]

    @property
    def label(self) -> Text:
        """`−10 %`."""
        return Text.joined([Text.figure(f"{100 * (self.factor - 1):+.4g}".replace("-", "−")), "%"], "\u00a0")


class NearestChoice(Struct, frozen=True):
    """The catalogue choice that comes nearest to a target and reaches it, with the value that it gives."""

    settings: Mapping[str, Scalar]
    key: str
    value: float


class Remark(Struct, frozen=True):
    """A `note` of the method stands after `after` steps. The others concern the whole sheet."""

    text: Text
    kind: Literal["note", "instruction", "input", "solution"]
    after: int | None = None
    section: Section | None = None


class Illustration(Struct, frozen=True):
    """A drawing whose condition holds, to stand after `after` steps. `plotting` gives its numbers."""

    drawing: Drawing
    after: int
    section: Section


class Curves(Struct, frozen=True):
    """The results of a chart at each of its points, by key, in their quantities' units."""

    results: Mapping[str, Array]
    scaled: tuple[str, ...] = ()
    """The keys whose values on the sheet are not their formulas'. Each keeps its ratio to its formula."""
    constant: tuple[str, ...] = ()
    """The typed keys that would change along the curve, but have no formula that can be worked."""


class Trace(Struct, frozen=True, eq=False, weakref=True):
    case: Case
    values: Mapping[str, Value]
    steps: tuple[Step, ...]
    checks: tuple[Outcome, ...]
    remarks: tuple[Remark, ...]
    results: tuple[str, ...]
    """The keys that head the sheet: those asked for, or the method's."""
    errata: tuple[Erratum, ...]
    sources: tuple[Source, ...]
    illustrations: tuple[Illustration, ...] = ()
    warnings: tuple[Problem, ...] = ()
    inapplicable: tuple[Inapplicable, ...] = ()
    nearest: NearestChoice | None = None
    ends: tuple[End, ...] = ()
    targets: tuple[str, ...] = ()
    """The given results for which the unknowns were found."""
    curves: Callable[[Plot, Array], Curves] | None = None
    """Asks the engine for a chart's curves. Nothing is worked until a sheet calls it."""

    @property
    def method(self) -> Method:
        return self.case.method

    def quantity(self, key: str) -> Quantity:
        """With the unit that this calculation shows it in."""
        return self.values[key].quantity if key in self.values else self.method[key]

    @property
    def failures(self) -> tuple[Text, ...]:
        """Why the design fails, apart from its checks: no catalogue item fits, a size is past its series."""
        return tuple(dict.fromkeys(step.failure for step in self.steps if step.failure))

    @property
    def stop(self) -> Text | None:
        """Why nothing more was needed, if the method ended early."""
        stops = [stop.item.text for stop in self.method.contents.stops]
        return next((remark.text for remark in self.remarks if remark.text in stops), None)

    @property
    def passed(self) -> bool:
        return not self.failures and not self.binding(passed=False)

    def binding(self, *, passed: bool | None) -> list[Outcome]:
        """Return the binding checks that pass, or those that fail; with None, those that were not made."""
        return [outcome for outcome in self.checks if outcome.passed is passed and not outcome.check.advisory]

    @property
    def doubts(self) -> tuple[RaisedDoubt, ...]:
        """The warnings and the missed advice that are doubts, answered or not."""
        missed = [missed_advice(each.check) for each in self.checks if each.raises_doubt]
        return raised_by([*self.warnings, *missed], self.case.answers)

    @property
    def open_doubts(self) -> tuple[RaisedDoubt, ...]:
        return tuple(doubt for doubt in self.doubts if doubt.answer is None)

    @property
    def plain_warnings(self) -> tuple[Problem, ...]:
        """The warnings that are no doubts."""
        return tuple(warning for warning in self.warnings if not warning.is_doubt)

    @property
    def verdict(self) -> Verdict:
        # Where nothing fails, the checks that were made are those that pass.
        made, not_made = len(self.binding(passed=True)), len(self.binding(passed=None))
        return verdict_of(self.passed, made=made, not_made=not_made, open_doubts=len(self.open_doubts))

    def at(self, end: End) -> "Trace":
        """With the values and the checks of that end."""
        return structs.replace(self, values={**self.values, **end.values}, checks=end.checks, steps=(), ends=())

    def row_name(self, collection: str | None, row: int) -> str:
        """What the user calls a row, or nothing."""
        names = self.case.names.get(str(collection), ())
        return names[row] if row < len(names) else ""


def verdict_of(passed: bool, *, made: int, not_made: int, open_doubts: int = 0) -> Verdict:
    """From whether nothing fails, and the counts of binding checks and of open doubts."""
    if not passed:
        return "failed"
    if not made:
        return "unchecked"
    return "incomplete" if not_made or open_doubts else "passed"
