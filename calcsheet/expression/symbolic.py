"""A tree as a SymPy expression, for algebra. SymPy is slow to import, so import this module late."""

from typing import Any

import sympy

from .tree import Add, Call, Compare, Cond, Div, Logic, Mul, Neg, Node, Num, Over, Pi, Pow, Sym, Word, keys_in

_NAMES = {"abs": "Abs", "min": "Min", "max": "Max", "ceil": "ceiling", "cbrt": "cbrt"}
_LOGIC = {"and": sympy.And, "or": sympy.Or, "not": sympy.Not}


def to_sympy(node: Node, row: Any = None) -> Any:
    """Each quantity is a plain `Symbol` named by its key. Inside a sum, a column is indexed by the row."""

    def each(parts: tuple[Node, ...]) -> list[Any]:
        return [to_sympy(part, row) for part in parts]

    match node:
        case Num(text):
            return sympy.Rational(text)
        case Sym(key):
            return sympy.IndexedBase(key)[row] if row is not None and "." in key else sympy.Symbol(key)
        case Pi():
            return sympy.pi
        case Word(text):
            return sympy.Symbol(f'"{text}"')
        case Neg(operand):
            return -to_sympy(operand, row)
        case Add(terms):
            return sympy.Add(*each(terms))
        case Mul(factors):
            return sympy.Mul(*each(factors))
        case Div(top, bottom):
            return to_sympy(top, row) / to_sympy(bottom, row)
        case Pow(base, exponent):
            # Left to itself, SymPy would work out every digit of 9**9**9.
            return sympy.Pow(*each((base, exponent)), evaluate=bool(keys_in(node)))
        case Call("log10" | "log2" as name, (argument,)):
            return sympy.log(to_sympy(argument, row), int(name.removeprefix("log")))
        case Call("given", args):
            return sympy.Or(*(sympy.Symbol(f"given({key})") for key in keys_in(*args)))
        case Call(name, args):
            return getattr(sympy, _NAMES.get(name, name))(*each(args))
        case Over():
            return _aggregate(node)
        case Compare(operands, operators):
            sides = each(operands)
            return sympy.And(*(sympy.Rel(sides[i], sides[i + 1], sign) for i, sign in enumerate(operators)))
        case Logic(operator, operands):
            return _LOGIC[operator](*each(operands))
        case Cond(test, then, otherwise):
            return sympy.Piecewise((to_sympy(then, row), to_sympy(test, row)), (to_sympy(otherwise, row), True))
    raise AssertionError(node)


def equation(left: Node, right: Node) -> Any:
    return sympy.Eq(to_sympy(left), to_sympy(right), evaluate=False)


def _aggregate(node: Over) -> Any:
    collection = next((key.partition(".")[0] for key in keys_in(node) if "." in key), None)
    if node.name != "sum" or collection is None:
        return sympy.Function(f"{node.name}_of")(*(to_sympy(part) for part in (node.body, node.by, node.where) if part))
    index = sympy.Symbol("i", integer=True)
    body = node.body if node.where is None else Cond(node.where, node.body, Num("0"))
    return sympy.Sum(to_sympy(body, index), (index, 1, sympy.Symbol(f"{collection}.count", integer=True)))
