"""A plan in the making, and what a move may do to it."""

from collections.abc import Callable, Iterable, Sequence

from msgspec import Struct, structs

from ...case.shape import Shape
from ...model.contents import Definition
from ..operations.run import Operation
from .plan import Obstacle
from .rules import Rules


class Draft(Struct):
    rules: Rules
    known: set[str]
    operations: list[Operation]
    unused: dict[Definition, None]
    """In the order in which they are tried."""
    reserved: set[str]
    """Keys asked for. A recommendation fills them only after the laws have failed to."""
    withheld: set[str]
    """Columns with a cell that is asked for. A recommendation fills the other cells only once that is guessed."""

    @classmethod
    def start(cls, rules: Rules) -> "Draft":
        shape = rules.shape
        defined = {definition.key for definition in rules.definitions}
        by_law = {definition.key for definition in rules.definitions if definition.is_law}
        withheld = {key for key, row in shape.find if row is not None and key not in by_law}
        known = (shape.given | shape.adopted | (shape.gapped - defined)) - withheld
        reserved = {key for key, row in shape.find if row is None}
        # Adopting a value suspends its laws, and the laws that take it come before others for the same key.
        active = [definition for definition in rules.definitions if definition.key not in shape.adopted]
        # The ends of a tolerance are planned apart.
        active = [definition for definition in active if definition.rule is not shape.method.contents.tolerance]
        first = [each for each in active if each.is_law and not shape.adopted.isdisjoint(each.needs)]
        return cls(rules, set(known), [], dict.fromkeys([*first, *active]), reserved, withheld)

    @property
    def shape(self) -> Shape:
        return self.rules.shape

    def copy(self) -> "Draft":
        return structs.replace(
            self,
            known=set(self.known),
            operations=list(self.operations),
            unused=dict(self.unused),
            reserved=set(self.reserved),
            withheld=set(self.withheld),
        )

    def add(self, operation: Operation) -> None:
        self.operations.append(operation)
        self.known.update(operation.outputs)
        self.discard(operation.spends)

    def discard(self, definitions: Iterable[Definition]) -> None:
        for definition in definitions:
            del self.unused[definition]

    def added_in(self, trial: "Draft") -> list[Operation]:
        """The operations that a copy of this draft has gained."""
        return trial.operations[len(self.operations) :]

    def lacks(self, keys: frozenset[str]) -> frozenset[str]:
        return keys - self.known - self.rules.not_needed

    def may_compute(self, definition: Definition) -> bool:
        """Whether its key is still to be found, and by such a rule."""
        if definition.key is None or definition.key in self.known:
            return False
        return definition.is_law or (definition.key not in self.reserved and definition.key not in self.withheld)

    def fills(self, key: str) -> bool:
        """Whether a rule that is yet to be worked gives the key."""
        return any(definition.key == key for definition in self.unused)

    def release(self) -> bool:
        """Lets the recommendations give what is asked for. Tells whether that changes anything."""
        released = self.reserved | set(filter(self.fills, self.withheld))
        self.reserved -= released
        self.withheld -= released
        return bool(released)


class Progress(Struct, frozen=True):
    """What a move came to."""

    moved: bool
    obstacle: Obstacle | None = None
    """What stood in the way of a move that could otherwise have been made."""


MOVED, STUCK = Progress(moved=True), Progress(moved=False)
Move = Callable[[Draft], Progress]


def make_first_move(draft: Draft, moves: Sequence[Move]) -> Progress:
    """Tries the moves in turn, until one is made or meets an obstacle."""
    for move in moves:
        progress = move(draft)
        if progress.moved or progress.obstacle:
            return progress
    return STUCK


def make_all_moves(draft: Draft, moves: Sequence[Move]) -> None:
    while make_first_move(draft, moves).moved:
        pass
