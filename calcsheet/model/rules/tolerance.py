"""The rule that works a design again at both ends of a tolerance."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass

from ...language.arrays import NOTHING
from ..scope import Scope
from .base import Form, Producer, Role, Rule


@dataclass(frozen=True, eq=False)
class Tolerance(Rule):
    """`key` counts the binding checks that fail with a property lower, or higher, by the percentage `percent`.

    `scaled` maps each key that follows that property to the power with which it does. What is worked out from them
    is worked again, and what is built stays as it is.
    """

    key: str
    percent: str
    scaled: Mapping[str, float]
    _: KW_ONLY
    role: Role = "law"

    @property
    def form(self) -> Form:
        return "value"

    def bind(self, scope: Scope) -> list[Producer]:
        """Its value comes from the checks, so the planner makes an operation of it."""
        return [Producer(self, self.key, (self.percent, *self.scaled), lambda _: NOTHING, continuity="rounded")]
