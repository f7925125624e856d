"""Lets `lookup(F_max, bolts.F, bolts.name)` find the governing row even where several rows tie for the greatest."""

from collections.abc import Iterator, Mapping

from ...language.source import to_source
from ...language.tree import Call, Compare, Node, Num, Over, Sym, calls_in
from ...messages.wording import own_formulas as wording
from ...model import Doubt


def _seeks_an_extreme(call: Node, formulas: Mapping[str, Node]) -> bool:
    """`formulas` has what each result equals."""
    match call:
        case Call("lookup", (sought, column, _)):
            sought = formulas.get(sought.key, sought) if isinstance(sought, Sym) else sought
            return sought in (Over("max", column), Over("min", column))
    return False


def taking_first_of_ties(node: Node, formulas: Mapping[str, Node]) -> Node:
    """Mark each such look-up with a fourth argument, which tells it to take the first row that matches."""
    rebuilt = node.rebuilt(lambda part: taking_first_of_ties(part, formulas))
    return Call("lookup", (*rebuilt.children(), Num("1"))) if _seeks_an_extreme(node, formulas) else rebuilt


def doubts_about_ties(place: str, tree: Node, formulas: Mapping[str, Node], words: set[str]) -> Iterator[Doubt]:
    """Any tied row's name will do. But if tied rows give different numbers, the first may not be the worst."""
    for call in calls_in(tree, "table"):
        sought, column, values = call.args[:3]
        if _seeks_an_extreme(call, formulas) and not (isinstance(values, Sym) and values.key in words):
            tied = Compare((column, sought), ("==",))
            differ = Compare((Over("max", values, tied), Over("min", values, tied)), ("!=",))
            text = wording.TIED_ROWS_DIFFER.filled(column=to_source(column), values=to_source(values))
            yield Doubt("tied-rows", to_source(differ), text, about=place)
