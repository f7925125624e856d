"""A rule says how quantities are found. This is all that the engine and the sheets know of any kind of rule."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property, partial
from typing import Literal

from ...language.arrays import Array, Evaluator, Values
from ...language.evaluate import given_key
from ...language.parse import parse_expression
from ...language.tree import Node
from ...messages import DeclarationError, Problem, Text
from ...messages.wording import declarations as wording
from ..cited import Cited
from ..items import Place
from ..quantity import index_key, is_index
from ..scope import Condition, Equation, Scope
from ..shared_evaluation import SharedEvaluation

Origin = Literal["given", "adopted", "computed", "table", "default"]
Role = Literal["law", "recommendation", "free-choice"]
"""A law holds in any direction. A recommendation fills only what the case leaves open.

A free choice is a recommendation that also gives way to a law run backwards from a given result.
"""
Continuity = Literal["smooth", "stepwise", "rounded"]
"""How a result follows its inputs. No target is taken back through one that is `rounded`."""
Form = Literal[
    "formula",  # symbol = formula = numbers = result, as far as it has them.
    "value",  # symbol = result, with all its digits.
    "default",  # Among the data if it is a constant, and nowhere if nothing takes it.
    "listing",  # All its outputs in one step, with no arithmetic.
    "rows",  # Whole columns, as a table.
    "tabulated",  # The formula once, and its rows or the terms of its sum in a table.
    "system",  # Matrices, and all that their solution gives.
]


@dataclass(frozen=True, eq=False)
class Rule(Cited):
    """A kind of rule implements `bind`. It overrides the properties where their defaults will not do."""

    _: KW_ONLY
    text: Text | None = None
    """What the step finds, where the quantity's own wording will not do."""
    hint: Text | str = ""
    """If the rule gives no value, the input is refused with this cause and cure."""
    fails: Text | None = None
    """Or else the design fails, and the sheet gives this reason."""
    role: Role = "recommendation"
    independent: bool = False
    """Whether it is a condition of its own, which must always be worked and must always hold.

    Otherwise a second law for the same key is taken to restate the first, and a law that no result needs may stay idle.
    """

    def bind(self, scope: Scope) -> "Sequence[Producer]":
        """A producer for each key that it gives."""
        raise NotImplementedError

    @property
    def origin(self) -> Origin:
        """What the JSON says of its results."""
        return "table" if self.tables else "computed"

    @property
    def form(self) -> Form:
        """How a sheet prints its step."""
        return "formula"

    @property
    def heading(self) -> Text | None:
        """What a step with several outputs is called, unless the rule has a `text`."""
        return self.tables[0].title if self.tables else None

    @property
    def manner(self) -> Text | None:
        """The end of its step's sentence. `{}` stands for the inputs with their values."""
        return None

    @property
    def chosen_by(self) -> str:
        """The choice whose figures it gives, such as a catalogue's spring."""
        return ""

    def copied_from(self, key: str, row: int, values: Values) -> tuple[str, int] | None:
        """The input and its row, if this cell only repeats one. `values` are those of one case."""
        return None

    def together(
        self,
        keys: Sequence[str],
        inputs: Sequence[str],
        evaluate: Callable[[Values], Mapping[str, Array]],
        continuity: Continuity = "smooth",
        arithmetic: Callable[[str, Mapping[str, float]], str | None] | None = None,
    ) -> "list[Producer]":
        """Producers for several outputs of one evaluation, which is made once for all of them.

        `arithmetic` is a producer's, with the output's key as its first argument.
        """
        shared = SharedEvaluation(inputs, evaluate)

        def output(key: str, values: Values) -> Array:
            return shared.results(values)[key]

        producers = []
        for key in keys:
            own = partial(arithmetic, key) if arithmetic else None
            producers.append(
                Producer(self, key, tuple(inputs), partial(output, key), continuity=continuity, arithmetic=own)
            )
        return producers

    def entries(self, place: Place) -> Iterable[object]:
        scope = place.scope
        producers = self.bind(scope)
        outputs = {producer.key for producer in producers}
        for producer in producers:
            collection = scope[producer.key].collection if producer.key else producer.collection
            inputs, tests = tuple(scope[key].key for key in producer.inputs), [self.when]
            if collection and index_key(collection) in outputs:
                # Rows that the case gives itself replace those that a rule makes.
                tests.append(f"not {given_key(collection)}")
            elif collection:
                inputs += (index_key(collection),)
            condition = place.condition(*tests, collection=collection)
            if condition and condition.collection != collection:
                raise DeclarationError(wording.CONDITION_OVER_ROWS())
            yield replace(producer, inputs=inputs, collection=collection, condition=condition)


@dataclass(frozen=True, eq=False)
class Producer:
    """A rule bound to a method's quantities, for one key. An equation with no lone left side has no key.

    `evaluate` takes and gives values in their quantities' own units, as arrays over cases, and NaN for no value.
    """

    rule: Rule
    key: str | None
    inputs: tuple[str, ...]
    evaluate: Evaluator
    _: KW_ONLY
    continuity: Continuity = "smooth"
    equation: Equation | None = None
    """With one, the sheet prints it, and the planner may rearrange it."""
    arithmetic: Callable[[Mapping[str, float]], Node | str | None] | None = None
    """Without an equation: given one case's inputs, the text or tree of an expression to put them into."""
    reach: Problem | None = None
    """What the rule covers, to be said where it gives no value."""
    branch: Condition | None = None
    """Which root to take backwards."""

    # Binding and planning fill in the rest.
    collection: str | None = None
    condition: Condition | None = None
    irrelevant_keys: frozenset[str] = frozenset()
    """Keys of its condition that cannot sway it, once a case's options are known."""

    def arithmetic_for(self, inputs: Mapping[str, float]) -> Node | None:
        written = self.arithmetic(inputs) if self.arithmetic else None
        return parse_expression(written) if isinstance(written, str) else written

    @cached_property
    def shown_inputs(self) -> tuple[str, ...]:
        """Without the column that numbers the rows."""
        return tuple(key for key in self.inputs if not is_index(key))

    @cached_property
    def tested_keys(self) -> tuple[str, ...]:
        """Those that decide whether it applies."""
        return tuple(key for key in self.condition.keys if key not in self.irrelevant_keys) if self.condition else ()

    @cached_property
    def needs(self) -> frozenset[str]:
        return frozenset((*self.inputs, *self.tested_keys))

    @cached_property
    def keys(self) -> frozenset[str]:
        """Its inputs and its output."""
        return frozenset((*self.inputs, self.key) if self.key else self.inputs)
