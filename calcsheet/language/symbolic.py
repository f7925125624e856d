"""A tree as a SymPy expression, for algebra. SymPy is slow to import, so import this module late."""

from collections.abc import Callable, Sequence

import sympy

from .functions import FUNCTIONS
from .parse import parse_expression
from .tree import Add, Call, Compare, Cond, Div, Logic, Mul, Neg, Node, Num, Over, Pi, Pow, Sym, Word, keys_in

_LOGIC = {"and": sympy.And, "or": sympy.Or, "not": sympy.Not}


def to_sympy(node: Node, row: sympy.Symbol | None = None) -> sympy.Basic:
    """Each quantity is a plain `Symbol` named by its key. Inside a sum, a column is indexed by the row."""

    def convert(part: Node) -> sympy.Basic:
        return to_sympy(part, row)

    match node:
        case Sym(key) if row is not None and "." in key:
            return sympy.IndexedBase(key)[row]
        case Sym(key):
            return sympy.Symbol(key)
        case Word(text):
            return sympy.Symbol(f'"{text}"')
        case Call("given", args):
            return sympy.Or(*(sympy.Symbol(f"given({key})") for key in keys_in(*args)))
        case Over():
            return _aggregate(node)
        case Compare(operands, operators):
            sides = [convert(operand) for operand in operands]
            return sympy.And(*(sympy.Rel(sides[i], sides[i + 1], sign) for i, sign in enumerate(operators)))
        case Logic(operator, operands):
            return _LOGIC[operator](*map(convert, operands))
        case Cond(test, then, otherwise):
            return sympy.Piecewise((convert(then), convert(test)), (convert(otherwise), True))
    return arithmetic(node, convert)


def arithmetic(node: Node, convert: Callable[[Node], sympy.Expr]) -> sympy.Expr:
    """A number, or an operation on what `convert` makes of the node's children."""
    match node:
        case Num(text):
            return sympy.Rational(text)
        case Pi():
            return sympy.pi
        case Neg(operand):
            return -convert(operand)
        case Add(terms):
            return sympy.Add(*map(convert, terms))
        case Mul(factors):
            return sympy.Mul(*map(convert, factors))
        case Div(top, bottom):
            return convert(top) / convert(bottom)
        case Pow(base, exponent):
            # Left to itself, SymPy would work out every digit of 9**9**9.
            return sympy.Pow(convert(base), convert(exponent), evaluate=bool(keys_in(node)))
        case Call(name, args):
            return _called(name, [convert(argument) for argument in args])
    raise AssertionError(node)


def _called(name: str, arguments: Sequence[sympy.Expr]) -> sympy.Expr:
    form = FUNCTIONS[name].sympy
    if form.isidentifier():
        # SymPy has no function that reads a table, so that one stays undefined.
        return (getattr(sympy, form, None) or sympy.Function(form))(*arguments)
    # An argument that is left out, such as the decimals of `round`, is zero.
    values = {"b": sympy.S.Zero, **dict(zip("ab", arguments, strict=False))}

    def convert(node: Node) -> sympy.Expr:
        return values[node.key] if isinstance(node, Sym) else arithmetic(node, convert)

    return convert(parse_expression(form))


def equation(left: Node, right: Node) -> sympy.Eq:
    return sympy.Eq(to_sympy(left), to_sympy(right), evaluate=False)


def number(value: float) -> sympy.Number:
    """A whole number stays whole, so that a factor of 1 leaves no trace."""
    return sympy.Integer(int(value)) if float(value).is_integer() and abs(value) < 1e15 else sympy.Float(value)


def modulus(argument: sympy.Expr) -> sympy.Expr:
    """|x| as √(x²). A plain symbol may be complex, so `Abs` would differentiate into real and imaginary parts."""
    return abs(argument) if argument.is_number else sympy.sqrt(argument**2)


def extreme(name: str, terms: Sequence[sympy.Expr]) -> sympy.Expr:
    """`min` or `max`, unsimplified and two terms at a time: SymPy would compare every pair, and again in `diff`."""
    function = getattr(sympy, FUNCTIONS[name].sympy)
    if all(term.is_number for term in terms):
        return function(*terms)
    result, *others = dict.fromkeys(terms)
    for term in others:
        result = function(result, term, evaluate=False)
    return result


def _aggregate(node: Over) -> sympy.Expr:
    collection = next((key.partition(".")[0] for key in keys_in(node) if "." in key), None)
    if node.name != "sum" or collection is None:
        parts = [to_sympy(part) for part in (node.body, node.by, node.where) if part]
        return sympy.Function(f"{node.name}_of")(*parts)
    index = sympy.Symbol("i", integer=True)
    body = node.body if node.where is None else Cond(node.where, node.body, Num("0"))
    return sympy.Sum(to_sympy(body, index), (index, 1, sympy.Symbol(f"{collection}.count", integer=True)))
