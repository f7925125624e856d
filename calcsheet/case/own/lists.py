"""Pairs the lists that a formula takes row by row, as `sum(F*x)` does, and finds the results that are lists."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from ...language.tree import Call, Node, Over, Sym, is_call, walk


def paired_lists(
    equations: Sequence[tuple[Node, Node]],
    conditions: Sequence[Node],
    rows_of: Mapping[str, str],
    lists: Sequence[str],
    single: Collection[str],
) -> dict[str, str]:
    """For each of the user's lists, typed or found, the list or the collection whose rows it has.

    `rows_of` gives the collection of each column and of each list of the method. `single` are known to be no lists.
    """
    found = _with_results(equations, [*lists, *rows_of], single)
    owner = {key: rows_of.get(key, key) for key in found}
    fixed = set(rows_of.values())
    rank = {key: place for place, key in enumerate(found)}
    for trees in (*equations, *((condition,) for condition in conditions)):
        for together in _row_by_row(trees):
            owners = {owner[key] for key in together if key in owner}
            leader = min(owners, key=lambda name: (name not in fixed, rank.get(name, 0), name), default="")
            # Two tables stay apart, and binding the formula says so.
            owner = {key: leader if name in owners - fixed else name for key, name in owner.items()}
    return {key: name for key, name in owner.items() if key not in rows_of}


def _with_results(equations: Sequence[tuple[Node, Node]], lists: Sequence[str], single: Collection[str]) -> list[str]:
    found = dict.fromkeys(lists)
    results = [(left.key, _outside_sums(right)) for left, right in equations if isinstance(left, Sym)]
    count = -1
    while count != len(found):
        count = len(found)
        for key, inputs in results:
            if key not in single and not found.keys().isdisjoint(inputs):
                found[key] = None
    return list(found)


def _row_by_row(trees: Sequence[Node]) -> Iterator[list[str]]:
    """Each set of keys that are taken together, one row at a time."""
    yield _outside_sums(*trees)
    for node in (node for tree in trees for node in walk(tree)):
        if isinstance(node, Over):
            yield _outside_sums(*node.children())
        elif isinstance(node, Call) and is_call(node, "table"):
            yield _outside_sums(*node.args[1:])


def _outside_sums(*nodes: Node) -> list[str]:
    keys = []
    for node in nodes:
        if isinstance(node, Sym):
            keys.append(node.key)
        elif isinstance(node, Call) and is_call(node, "table"):
            keys += _outside_sums(node.args[0])
        elif not isinstance(node, Over):
            keys += _outside_sums(*node.children())
    return keys
