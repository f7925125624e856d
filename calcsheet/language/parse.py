"""Turns a formula's text into a tree. Only the listed syntax passes, and nothing is ever executed."""

import ast
import keyword
import math
import re
import unicodedata
import warnings
from functools import lru_cache

from ..messages import DeclarationError, excerpt, listed, suggest
from ..messages.letters import FROM_SUPERSCRIPT
from ..messages.wording import expressions as wording
from ..units import parse_unit
from .tree import Add, Call, Compare, Cond, Div, Logic, Mul, Neg, Node, Num, Over, Pi, Pow, Sym, Word

LONGEST_FORMULA = 2000
DEEPEST_FORMULA = 50

FUNCTIONS = frozenset(
    "sqrt cbrt exp log log10 log2 sin cos tan cot asin acos atan sinh cosh tanh ceil floor round abs sign".split()  # noqa: SIM905
)
"""Those of one argument."""
_SIGNATURES = {
    "atan2": "atan2(y, x)",
    "interp": "interp(x, xs, ys)",
    "lookup": "lookup(key, keys, values)",
    "round": "round(x, 2)",
}
_MOST_DECIMALS = 12
NAME = r"[^\W\d⁰¹²³⁴⁵⁶⁷⁸⁹][^\W⁰¹²³⁴⁵⁶⁷⁸⁹]*(?:['′″’]+[^\W⁰¹²³⁴⁵⁶⁷⁸⁹]*)*"
"""The pattern of a key, which may have primes: `f'_c`."""
TOKEN = re.compile(rf"""\[(?P<unit>[^\[\]]*)\]|"[^"]*"|'[^']*'|(?<![\d.])(?P<name>{NAME}(?:\.{NAME})?)|\d\w*""")
"""A unit in brackets, an option in quotes, or a name with its column."""
_SYNONYMS = {
    "lg": "log10",
    "ln": "log",
    "tg": "tan",
    "ctg": "cot",
    "sgn": "sign",
    "arctan2": "atan2",
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
    "arctg": "atan",
}
_AGGREGATES = frozenset({"sum", "min", "max", "count", "at_min"})
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_SIGNS = str.maketrans(
    {"^": "**", "·": "*", "×": "*", "⋅": "*", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi"}
)
_SYNTAX = frozenset({"if", "else", "and", "or", "not"})
_ESCAPED = re.compile(r"_escaped_((?:[0-9a-f]{2})+)_")
_EQUALS = re.compile(r"(?<![<>=!])(?<!where)(?<!by)=(?!=)")


def parse_equation(text: str) -> tuple[Node, Node]:
    """The two sides of `left = right`."""
    _check_length(text)
    sides = _EQUALS.split(text)
    if len(sides) != 2:
        raise DeclarationError(wording.NOT_AN_EQUATION(text=excerpt(text)))
    return parse_expression(sides[0]), parse_expression(sides[1])


def parse_expression(text: str) -> Node:
    return _require(_parse(text), text, condition=False)


def parse_condition(text: str) -> Node:
    return _require(_parse(text), text, condition=True)


def is_condition(node: Node) -> bool:
    return isinstance(node, Compare | Logic) or (isinstance(node, Call) and node.name == "given")


def _require(node: Node, text: str, *, condition: bool, worded: bool = True) -> Node:
    """Refuse a number where a condition belongs, the reverse, and a word in arithmetic, anywhere in the tree."""
    if isinstance(node, Word) and not worded:
        raise DeclarationError(wording.COMPUTES_WITH_A_WORD(text=excerpt(text)))
    if is_condition(node) != condition:
        message = wording.NEEDS_A_CONDITION if condition else wording.NEEDS_A_NUMBER
        raise DeclarationError(message(text=excerpt(text)))
    for part in node.children():
        tested = (isinstance(node, Cond) and part is node.test) or (isinstance(node, Over) and part is node.where)
        takes_words = isinstance(node, Compare) or (worded and isinstance(node, Cond))
        takes_words |= isinstance(node, Call) and node.name == "lookup" and part is node.args[0]
        _require(part, text, condition=tested or isinstance(node, Logic), worded=takes_words)
    return node


def _check_length(text: str) -> None:
    if len(text) > LONGEST_FORMULA:
        raise DeclarationError(wording.TOO_LONG(limit=LONGEST_FORMULA))


@lru_cache(maxsize=4096)
def _parse(text: str) -> Node:
    _check_length(text)
    source = TOKEN.sub(_protected, " ".join(text.split()))
    # Text in quotes, which now includes the units, stays as typed.
    source = re.sub(r"""("[^"]*"|'[^']*')|[^"']+""", lambda run: run[1] or _pythonic(run[0]), source)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError) as error:
        if "too many nested" in str(error):
            raise _too_deep() from None
        hint = wording.TYPE_SIGNS_AS_WORDS() if re.search("[°√|]", re.sub(r"\[.*?]", "", text)) else None
        raise DeclarationError(wording.UNREADABLE(text=excerpt(text.strip())).with_hints(hint)) from None
    except (RecursionError, MemoryError):
        raise _too_deep() from None
    return _convert(tree, source.encode(), 1)


def _protected(token: re.Match[str]) -> str:
    """A unit goes into quotes, and a prime must not open any."""
    if token["unit"] is not None:
        return f"[{token['unit']!r}]"
    if token["name"] is None:
        return token[0]
    return ".".join(part if part.isidentifier() else _hidden(part) for part in token["name"].split("."))


def _hidden(name: str) -> str:
    return f"_escaped_{name.encode().hex()}_"


def _pythonic(source: str) -> str:
    if re.search(r"(?<![\w.])[0-9]+,[0-9]", source):
        raise DeclarationError(wording.COMMA_BETWEEN_DIGITS())
    source = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(FROM_SUPERSCRIPT)})", source)
    return re.sub(r"\w+", _escaped, source.translate(_SIGNS).replace("#", "?"))


def _escaped(word: re.Match[str]) -> str:
    """`lambda` is a fine name for a quantity, and so is `ϕ`, which Python would turn into `φ`."""
    name = word[0]
    is_keyword = keyword.iskeyword(name) and name not in _SYNTAX
    if is_keyword or (name[0].isalpha() and unicodedata.normalize("NFKC", name) != name):
        return _hidden(name)
    return name


def _unescaped(text: str) -> str:
    if "_escaped_" not in text:
        return text
    return _ESCAPED.sub(lambda match: bytes.fromhex(match[1]).decode(errors="replace"), text)


def _too_deep() -> DeclarationError:
    return DeclarationError(wording.TOO_DEEP(limit=DEEPEST_FORMULA))


def _convert(node: ast.expr, source: bytes, depth: int) -> Node:
    if depth > DEEPEST_FORMULA:
        raise _too_deep()

    def inner(part: ast.expr) -> Node:
        return _convert(part, source, depth + 1)

    def constant(figure: ast.expr, number: float, unit: str = "") -> Num:
        digits, typed = _digits(number), source[figure.col_offset : figure.end_col_offset].decode().lower()
        is_worth_keeping = typed != digits and re.fullmatch(r"\d{1,15}(\.\d{1,15})?(e-?\d{1,3})?", typed)
        return Num(digits, unit, spelled=typed if is_worth_keeping else "")

    match node:
        case ast.Name():
            return Pi() if node.id == "pi" else Sym(_unescaped(node.id))
        case ast.Constant(str(word)):
            return Word(word)
        case ast.Constant(int(number) | float(number)):
            return constant(node, number)
        case ast.UnaryOp(
            ast.USub(), ast.Subscript(ast.Constant(int(number) | float(number)), ast.Constant(str(unit)))
        ) if _is_scale(unit):
            # The sign belongs to the figure: -40[°C] is 233.15 K, not -313.15 K.
            return Num(f"-{_digits(number)}", unit.strip())
        case ast.Subscript(ast.Constant(int(number) | float(number)) as figure, ast.Constant(str(unit))):
            return constant(figure, number, unit.strip())
        case ast.List():
            raise DeclarationError(wording.LIST_IN_FORMULA())
        case ast.Attribute(ast.Name(collection), column) if not _unescaped(column).startswith("_"):
            return Sym(_unescaped(f"{collection}.{column}"))
        case ast.UnaryOp(ast.USub(), operand):
            return Neg(inner(operand))
        case ast.UnaryOp(ast.UAdd(), operand):
            return inner(operand)
        case ast.UnaryOp(ast.Not(), operand):
            return Logic("not", (inner(operand),))
        case ast.BinOp(_, ast.Add() | ast.Sub(), _):
            terms = _run(node, (ast.Add, ast.Sub))
            return Add(tuple(Neg(inner(term)) if isinstance(sign, ast.Sub) else inner(term) for sign, term in terms))
        case ast.BinOp(_, ast.Mult(), _):
            return Mul(tuple(inner(factor) for _, factor in _run(node, (ast.Mult,))))
        case ast.BinOp(top, ast.Div(), bottom):
            return Div(inner(top), inner(bottom))
        case ast.BinOp(base, ast.Pow(), exponent):
            return Pow(inner(base), inner(exponent))
        case ast.BoolOp(operator, operands):
            return Logic("and" if isinstance(operator, ast.And) else "or", tuple(map(inner, operands)))
        case ast.Compare(first, operators, rest) if all(type(operator) in _COMPARISONS for operator in operators):
            return Compare(tuple(map(inner, [first, *rest])), tuple(_COMPARISONS[type(sign)] for sign in operators))
        case ast.IfExp(test, then, otherwise):
            return Cond(inner(test), inner(then), inner(otherwise))
        case ast.Call(ast.Name(name), args, options):
            return _call(name, tuple(map(inner, args)), {option.arg: inner(option.value) for option in options})
        case ast.Call(ast.Constant()):
            raise DeclarationError(wording.NUMBER_BEFORE_BRACKET())
    raise DeclarationError(wording.NO_MEANING(text=excerpt(_unescaped(ast.unparse(node)))))


def _is_scale(unit: str) -> bool:
    return parse_unit(unit.strip()).offset != 0


def _run(node: ast.expr, operators: tuple[type[ast.operator], ...]) -> list[tuple[ast.operator | None, ast.expr]]:
    """The operands of `a + b - c` or `a * b * c`, which Python nests to the left, each with the sign before it."""
    operands: list[tuple[ast.operator | None, ast.expr]] = []
    while isinstance(node, ast.BinOp) and isinstance(node.op, operators):
        operands.append((node.op, node.right))
        node = node.left
    return [(None, node), *reversed(operands)]


def _digits(number: float) -> str:
    if number > 1e300 or not math.isfinite(number):
        raise DeclarationError(wording.NUMBER_TOO_LARGE())
    if number == 0 or 1e-3 <= number < 1e5:
        return repr(number).removesuffix(".0")
    mantissa, exponent = f"{number:.14e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def _call(name: str, args: tuple[Node, ...], options: dict[str | None, Node]) -> Node:
    name = _SYNONYMS.get(name, name)
    allowed = {"where", "by"} if name == "at_min" else {"where"}
    if name in _AGGREGATES and len(args) == 1 and set(options) <= allowed and ("by" in options) == (name == "at_min"):
        return Over(name, args[0], options.get("where"), options.get("by"))
    if not options and ((name in FUNCTIONS and len(args) == 1) or (name in ("min", "max") and len(args) > 1)):
        return Call(name, args)
    if name == "given" and args and not options and all(isinstance(arg, Sym) for arg in args):
        return Call(name, args)
    if name in _SIGNATURES:
        return _call_of_several(name, args, options)
    if name in FUNCTIONS | _AGGREGATES:
        raise DeclarationError(wording.WRONG_ARGUMENTS(name=name))
    known = sorted(FUNCTIONS | {"min", "max", "ln", "lg", "sum", *_SIGNATURES})
    unknown = wording.NO_SUCH_FUNCTION(name=excerpt(_unescaped(name)))
    raise DeclarationError(unknown.with_hints(suggest(name, known), wording.FUNCTIONS_ARE(names=listed(known))))


def _call_of_several(name: str, args: tuple[Node, ...], options: dict[str | None, Node]) -> Node:
    signature = _SIGNATURES[name]
    fits = not options and len(args) == signature.count(",") + 1
    if fits and name == "round":
        fits = args[1] in [Num(str(decimals)) for decimals in range(_MOST_DECIMALS + 1)]
    if not fits:
        raise DeclarationError(wording.WRITE_THE_CALL(name=name, signature=signature))
    return Call(name, args)
