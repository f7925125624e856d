"""Writes a tree back as text in Python's syntax."""

from collections.abc import Callable

from .evaluate import compile_tree
from .tree import Add, Call, Compare, Cond, Div, Logic, Mul, Neg, Node, Num, Over, Pi, Pow, Sym, Word

_CHOICE, _LOGIC, _COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(7)


def to_source(node: Node, *, units: bool = True) -> str:
    """With `units`, a constant shows the unit that it hides, and the text parses back to the same tree."""

    def text(part: Node, least: int = _CHOICE) -> str:
        written, rank = _ranked(part, text, units)
        return written if rank >= least else f"({written})"

    return text(node)


def _ranked(node: Node, text: Callable[[Node, int], str], units: bool) -> tuple[str, int]:
    match node:
        case Num(typed=Num() as typed):
            return _ranked(typed, text, units=True)
        case Num(digits, unit):
            return digits + (f"[{unit}]" if unit and units else ""), _SUM if digits.startswith("-") else _ATOM
        case Sym(key):
            return key, _ATOM
        case Pi():
            return "pi", _ATOM
        case Word(word):
            return '"' + word.replace('"', '""') + '"', _ATOM
        case Neg(operand):
            return f"-{text(operand, _POWER)}", _SUM
        case Add((first, *rest)):
            terms = (
                f" - {text(t.operand, _PRODUCT)}" if isinstance(t, Neg) else f" + {text(t, _PRODUCT)}" for t in rest
            )
            return text(first, _SUM + isinstance(first, Add)) + "".join(terms), _SUM
        case Mul((first, *rest)):
            return "*".join(
                [text(first, _PRODUCT + isinstance(first, Mul)), *(text(f, _POWER) for f in rest)]
            ), _PRODUCT
        case Div(top, bottom):
            return f"{text(top, _PRODUCT)}/{text(bottom, _POWER)}", _PRODUCT
        case Pow(base, exponent):
            return f"{text(base, _ATOM)}**{text(exponent, _ATOM)}", _POWER
        case Call(name, args):
            return f"{name}({', '.join(text(arg, _CHOICE) for arg in args)})", _ATOM
        case Over(name, body, where, by):
            options = "".join(
                f", {word}={text(part, _CHOICE)}" for word, part in (("where", where), ("by", by)) if part
            )
            return f"{name}({text(body, _CHOICE)}{options})", _ATOM
        case Compare((first, *rest), operators):
            links = (f" {operator} {text(operand, _SUM)}" for operator, operand in zip(operators, rest, strict=True))
            return text(first, _SUM) + "".join(links), _COMPARISON
        case Logic("not", (operand,)):
            return f"not {text(operand, _COMPARISON)}", _LOGIC
        case Logic(operator, operands):
            return f" {operator} ".join(text(operand, _COMPARISON) for operand in operands), _LOGIC
        case Cond(test, then, otherwise):
            return f"{text(then, _LOGIC)} if {text(test, _LOGIC)} else {text(otherwise, _CHOICE)}", _CHOICE
    raise AssertionError(node)


def in_names_of_math(node: Node) -> Node:
    """A line of numbers, without the functions that Python's `math` lacks or works otherwise."""
    node = node.rebuilt(in_names_of_math)
    match node:
        case Call("cot", args):
            return Div(Call("cos", args), Call("sin", args))
        case Call("sign", (argument,)):
            return Div(argument, Call("abs", (argument,))) if compile_tree(argument)({}) else Num("0")
        case Call("round", (argument, *decimals)):
            half = Num("0.5")
            size = [Pow(Num("10"), count) for count in decimals]
            scaled = Mul((argument, *size)) if size else argument
            is_negative = compile_tree(argument)({}) < 0
            whole = Call("ceil", (Add((scaled, Neg(half))),)) if is_negative else Call("floor", (Add((scaled, half)),))
            return Div(whole, size[0]) if size else whole
    return node
