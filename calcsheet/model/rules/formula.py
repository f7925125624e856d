"""The rule that is an equation."""

from dataclasses import KW_ONLY, dataclass

from ...language.parse import parse_equation
from ...language.tree import Node, Over, Sym, calls_in, keys_in, walk
from ..scope import Equation, Scope, Units
from .base import Continuity, Producer, Role, Rule


@dataclass(frozen=True, eq=False)
class Formula(Rule):
    """An equation, written as its document has it. Calcsheet solves it for whichever quantity is unknown.

        Formula("niisf.2", "f = N / 60[s/min]", clause="2.9")

    Attributes:
        id: the document's short name, a dot, and the formula's number in that document.
        equation: its text. If a constant has a unit, write the unit in brackets, as for the 60 above.
        clause: the clause of the document, which the sheet cites.
        role: `law` if it always holds; `recommendation` if it only fills in what the case leaves open.
        units: the units in which it takes its numbers, if these are not the quantities' own.
    """

    equation: str
    _: KW_ONLY
    role: Role = "law"
    units: Units = None
    branch: str = ""
    """Which root to take when it is solved backwards, as a condition."""
    own: bool = False
    """Short for `as_typed` and `independent`."""
    sides: tuple[Node, Node] | None = None
    """The trees to work with, where they are not just those of `equation`."""

    def __post_init__(self) -> None:
        for trait in ("as_typed", "independent") if self.own else ():
            object.__setattr__(self, trait, True)

    @property
    def registry_id(self) -> str:
        return self.id

    @property
    def written(self) -> str:
        return self.equation

    def parsed(self) -> tuple[Node, Node]:
        return self.sides or parse_equation(self.equation)

    def bound_to(self, scope: Scope) -> Equation:
        if self.as_typed:
            return scope.equation_as_typed(*self.parsed(), self.units)
        return scope.equation(*self.parsed(), self.units)

    def bind(self, scope: Scope) -> list[Producer]:
        equation = self.bound_to(scope)
        key = _key_given_by(equation)
        producer = Producer(
            self,
            key,
            tuple(name for name in equation.keys if name != key),
            equation.solution(key, equation.right) if key else equation.compile(equation.right),
            continuity=_continuity(equation.right),
            equation=equation,
            branch=scope.condition(self.branch) if self.branch else None,
            collection=equation.collection,
        )
        return [producer]


def _key_given_by(equation: Equation) -> str | None:
    """The quantity that stands alone on the left, if the right side gives it."""
    left = equation.left
    if not isinstance(left, Sym) or left.key in keys_in(equation.right):
        return None
    return left.key if equation.collection == equation.scope[left.key].collection else None


def _continuity(expression: Node) -> Continuity:
    if calls_in(expression, "rounding"):
        return "rounded"
    counts = any(isinstance(part, Over) and part.name == "count" for part in walk(expression))
    return "stepwise" if counts else "smooth"
