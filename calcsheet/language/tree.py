"""A formula as a tree that keeps the source's order of terms, which SymPy would not."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Self, TypeAlias

from msgspec import Struct

from .functions import FUNCTIONS, UnitRule

_Change: TypeAlias = Callable[["Node"], "Node"]


class _Node(Struct, frozen=True, cache_hash=True, gc=False):
    def children(self) -> tuple["Node", ...]:
        return ()

    def rebuilt(self, change: _Change) -> Self:
        """With `change` applied to each of its children."""
        return self


class Num(_Node, frozen=True):
    """A number with the digits that it prints with, in Python's syntax: `1.5`, `-23.9`, `7.83e10`.

    `unit` is the unit that a constant hides, as in `10[mm/cm]`.
    """

    text: str
    unit: str = ""
    typed: "Num | None" = None
    """In a user's formula: the digits and the unit that it prints with, whatever it has been converted into."""
    spelled: str = ""
    """Its digits in the source, where those are not `text`: `0.90`."""

    @property
    def value(self) -> float:
        return float(self.text)

    def __eq__(self, other: object) -> bool:
        """However each was typed."""
        return isinstance(other, Num) and self.text == other.text and self.unit == other.unit

    def __hash__(self) -> int:
        return hash((self.text, self.unit))


class Sym(_Node, frozen=True):
    """A quantity by its key: `f_z`, or `parts.P` for a column."""

    key: str


class Pi(_Node, frozen=True):
    pass


class Word(_Node, frozen=True):
    """One option of a choice, such as `"box"`."""

    text: str
    key: str = ""
    """Whose option it is, once it is bound to a method: two choices may share a word."""


class Neg(_Node, frozen=True):
    operand: "Node"

    def children(self) -> tuple["Node", ...]:
        return (self.operand,)

    def rebuilt(self, change: _Change) -> "Neg":
        return Neg(change(self.operand))


class Add(_Node, frozen=True):
    """A sum. A term that is a `Neg` is subtracted."""

    terms: tuple["Node", ...]

    def children(self) -> tuple["Node", ...]:
        return self.terms

    def rebuilt(self, change: _Change) -> "Add":
        return Add(tuple(map(change, self.terms)))


class Mul(_Node, frozen=True):
    factors: tuple["Node", ...]

    def children(self) -> tuple["Node", ...]:
        return self.factors

    def rebuilt(self, change: _Change) -> "Mul":
        return Mul(tuple(map(change, self.factors)))


class Div(_Node, frozen=True):
    top: "Node"
    bottom: "Node"

    def children(self) -> tuple["Node", ...]:
        return self.top, self.bottom

    def rebuilt(self, change: _Change) -> "Div":
        return Div(change(self.top), change(self.bottom))


class Pow(_Node, frozen=True):
    base: "Node"
    exponent: "Node"

    def children(self) -> tuple["Node", ...]:
        return self.base, self.exponent

    def rebuilt(self, change: _Change) -> "Pow":
        return Pow(change(self.base), change(self.exponent))


class Call(_Node, frozen=True):
    """A call of a function, by its name in `functions.FUNCTIONS`."""

    name: str
    args: tuple["Node", ...]

    def children(self) -> tuple["Node", ...]:
        return self.args

    def rebuilt(self, change: _Change) -> "Call":
        return Call(self.name, tuple(map(change, self.args)))


class Over(_Node, frozen=True):
    """`sum`, `min`, `max` or `count` of `body` over the rows of a collection, those alone `where` a condition holds.

    `at_min` is `body` in the row with the smallest `by`; of equal rows it takes the smallest `body`.
    """

    name: str
    body: "Node"
    where: "Node | None" = None
    by: "Node | None" = None

    def children(self) -> tuple["Node", ...]:
        return tuple(part for part in (self.body, self.where, self.by) if part is not None)

    def rebuilt(self, change: _Change) -> "Over":
        return Over(self.name, change(self.body), self.where and change(self.where), self.by and change(self.by))


class Compare(_Node, frozen=True):
    """A chain such as `a <= x < b`. The operators are `<`, `<=`, `>`, `>=`, `==` and `!=`."""

    operands: tuple["Node", ...]
    operators: tuple[str, ...]

    def children(self) -> tuple["Node", ...]:
        return self.operands

    def rebuilt(self, change: _Change) -> "Compare":
        return Compare(tuple(map(change, self.operands)), self.operators)


class Logic(_Node, frozen=True):
    """`and` or `or` of several conditions, or `not` of one."""

    operator: str
    operands: tuple["Node", ...]

    def children(self) -> tuple["Node", ...]:
        return self.operands

    def rebuilt(self, change: _Change) -> "Logic":
        return Logic(self.operator, tuple(map(change, self.operands)))


class Cond(_Node, frozen=True):
    """`then if test else otherwise`."""

    test: "Node"
    then: "Node"
    otherwise: "Node"

    def children(self) -> tuple["Node", ...]:
        return self.test, self.then, self.otherwise

    def rebuilt(self, change: _Change) -> "Cond":
        return Cond(change(self.test), change(self.then), change(self.otherwise))


Node: TypeAlias = Num | Sym | Pi | Word | Neg | Add | Mul | Div | Pow | Call | Over | Compare | Logic | Cond


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, from left to right."""
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        pending += current.children()[::-1]


@lru_cache(maxsize=2048)
def keys_in(*nodes: Node) -> tuple[str, ...]:
    """The quantities that the nodes name, in order of first appearance."""
    return tuple(dict.fromkeys(part.key for node in nodes for part in walk(node) if isinstance(part, Sym)))


def is_call(node: Node, *rules: UnitRule) -> bool:
    """Whether the node calls a function that has one of these rules for units."""
    return isinstance(node, Call) and FUNCTIONS[node.name].units in rules


def calls_in(tree: Node, *rules: UnitRule) -> list[Call]:
    """The calls of the functions that have one of these rules for units."""
    return [node for node in walk(tree) if isinstance(node, Call) and is_call(node, *rules)]


def substituted(tree: Node, nodes: Mapping[str, Node]) -> Node:
    """Put these nodes in place of the keys."""
    if isinstance(tree, Sym):
        return nodes.get(tree.key, tree)
    return tree.rebuilt(lambda part: substituted(part, nodes))


def shown_as(node: Node) -> Node:
    """With each number marked to print as it stands now, and with its unit."""
    if isinstance(node, Num):
        return Num(node.text, node.unit, Num(node.spelled or node.text, node.unit))
    return node.rebuilt(shown_as)


def outcomes(node: Node) -> list[Node]:
    """What it may come to: each branch of a condition, and the column that a look-up reads."""
    match node:
        case Cond(_, then, otherwise):
            return [*outcomes(then), *outcomes(otherwise)]
        case Call("lookup", (_, _, values, *_)):
            return outcomes(values)
    return [node]
