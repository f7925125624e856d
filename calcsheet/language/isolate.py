"""Rearranges an equation for an unknown that stands once in it, keeping the form of the other terms."""

from .functions import FUNCTIONS
from .parse import parse
from .tree import Add, Call, Div, Mul, Neg, Node, Num, Pow, Sym, keys_in, substituted, walk

_ONE, _TWO = Num("1"), Num("2")


def isolate(left: Node, right: Node, key: str) -> tuple[Node, ...]:
    """Every expression that `key` may equal, the principal one first; none if it cannot be isolated.

    Squaring can add false roots, so the caller must put each back into the equation.
    """
    if sum(part == Sym(key) for side in (left, right) for part in walk(side)) != 1:
        return ()
    inside, outside = (left, [right]) if key in keys_in(left) else (right, [left])
    while inside != Sym(key):
        index = next(i for i, part in enumerate(inside.children()) if key in keys_in(part))
        outside = [undone for other in outside for undone in _undo(inside, index, other)]
        inside = inside.children()[index]
        if not 0 < len(outside) <= 16:
            return ()
    return tuple(outside)


def _undo(node: Node, index: int, value: Node) -> list[Node]:
    """What the child `index` of `node` may equal, if `node` equals `value`."""
    others = [part for i, part in enumerate(node.children()) if i != index]
    match node:
        case Neg():
            return [_negated(value)]
        case Add():
            return [_sum([value, *map(_negated, others)])]
        case Mul():
            return [_quotient([value], others)]
        case Div(top, bottom):
            return [_quotient([value, bottom], []) if index == 0 else _quotient([top], [value])]
        case Pow(base, _) if index == 1:
            logarithm = Call("log10", (value,))
            return [logarithm if base == Num("10") else Div(logarithm, Call("log10", (base,)))]
        case Pow(_, exponent):
            return _roots(value, exponent)
        case Call(name, args) if index < len(FUNCTIONS[name].inverses):
            nodes = {"y": value, **dict(zip("abc", args, strict=False))}
            forms = (parse(text, any_arguments=True).sides[0] for text in FUNCTIONS[name].inverses[index])
            return [_tidied(substituted(form, nodes)) for form in forms]
    return []


def _tidied(form: Node) -> Node:
    """Remove the double minus, or the fraction within a product, that putting terms into an inverse may leave."""
    if isinstance(form, Neg):
        return _negated(form.operand)
    return _quotient([form], []) if isinstance(form, Mul) else form


def _roots(value: Node, exponent: Node) -> list[Node]:
    if exponent == Num("3"):
        return [Call("cbrt", (value,))]
    inverse = _quotient([_ONE], [exponent])
    root = Call("sqrt", (value,)) if exponent == _TWO else Pow(value, inverse)
    # A negative base is a root too, for an even power or for an odd one of a negative value.
    return [root, Neg(root), *([] if exponent == _TWO else [Neg(Pow(_negated(value), inverse))])]


def _negated(node: Node) -> Node:
    if isinstance(node, Add) and any(isinstance(term, Neg) for term in node.terms):
        return _sum([_negated(term) for term in node.terms])
    return node.operand if isinstance(node, Neg) else Neg(node)


def _sum(terms: list[Node]) -> Node:
    flat = [part for term in terms for part in (term.terms if isinstance(term, Add) else (term,)) if part != Num("0")]
    flat.sort(key=lambda term: isinstance(term, Neg))
    return Add(tuple(flat)) if len(flat) > 1 else flat[0] if flat else Num("0")


def _quotient(above: list[Node], below: list[Node]) -> Node:
    """One fraction, with no fraction or 1 among its factors, and the numbers first."""
    sides: tuple[list[Node], list[Node]] = ([], [])

    def place(node: Node, side: int) -> None:
        if isinstance(node, Mul):
            for factor in node.factors:
                place(factor, side)
        elif isinstance(node, Div):
            place(node.top, side)
            place(node.bottom, 1 - side)
        elif node != _ONE:
            sides[side].append(node)

    for side, nodes in enumerate((above, below)):
        for node in nodes:
            place(node, side)
    ordered = (sorted(factors, key=lambda factor: bool(keys_in(factor))) for factors in sides)
    top, bottom = (Mul(tuple(factors)) if len(factors) > 1 else factors[0] if factors else _ONE for factors in ordered)
    return top if bottom == _ONE else Div(top, bottom)
