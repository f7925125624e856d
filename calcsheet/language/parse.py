"""Turns a formula's text into a tree. Nothing in the text is ever executed.

The grammar, from the loosest binding to the tightest. Braces repeat, and square brackets are optional.

    equation   = choice "=" choice
    choice     = either ["if" either "else" choice]
    either     = both {"or" both}
    both       = negation {"and" negation}
    negation   = "not" negation | comparison
    comparison = sum {("<" | "<=" | ">" | ">=" | "==" | "!=") sum}
    sum        = product {("+" | "-") product}
    product    = signed {("*" | "/") signed}
    signed     = ("+" | "-") signed | power
    power      = atom ["^" signed | RAISED]
    atom       = NUMBER [UNIT] | NAME | WORD | call | "(" choice ")"
    call       = NAME "(" argument {"," argument} ")"
    argument   = [("where" | "by") "="] choice

`tokens.py` says how the tokens are spelled, and `functions.py` lists the functions.
"""

import math
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from ..messages import CalcsheetError, DeclarationError, Problem, Span, excerpt, listed, suggest
from ..messages.letters import FROM_SUPERSCRIPT
from ..messages.wording import expressions as wording
from ..units import parse_unit
from .functions import AGGREGATES, FUNCTIONS, NAMES
from .tokens import Token, tokens_of
from .tree import Add, Call, Compare, Cond, Div, Logic, Mul, Neg, Node, Num, Over, Pi, Pow, Sym, Word, is_call

LONGEST_FORMULA = 2000
DEEPEST_FORMULA = 50
_MOST_DECIMALS = 12
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_OPTIONS = ("where", "by")


class Parsed(NamedTuple):
    sides: tuple[Node, ...]
    """One tree, or more where the text has `=` signs between them."""
    spans: Mapping[Node, Span]
    """Where each node first stands in the text."""


def parse_equation(text: str) -> tuple[Node, Node]:
    """Parse `left = right` into its two sides."""
    parsed = parse(text)
    if len(parsed.sides) != 2:
        raise DeclarationError(wording.NOT_AN_EQUATION(text=excerpt(text)).pointing(Span(text, 0, len(text))))
    left, right = (_required(side, parsed, condition=False) for side in parsed.sides)
    return left, right


def parse_expression(text: str) -> Node:
    """Parse what gives a number or a word, such as `2*pi*N`."""
    return _required(_only_side(text), parse(text), condition=False)


def parse_condition(text: str) -> Node:
    """Parse what is true or false, such as `4 <= C <= 10`."""
    return _required(_only_side(text), parse(text), condition=True)


def is_condition(node: Node) -> bool:
    return isinstance(node, Compare | Logic) or is_call(node, "given")


@lru_cache(maxsize=4096)
def parse(text: str, *, any_arguments: bool = False) -> Parsed:
    """Parse a text by the grammar alone. With `any_arguments`, the count of a call's arguments is not checked."""
    if len(text) > LONGEST_FORMULA:
        raise DeclarationError(wording.TOO_LONG(limit=LONGEST_FORMULA))
    return _Parser(text, any_arguments).parsed()


def _only_side(text: str) -> Node:
    first, *others = parse(text).sides
    if others:
        sign = next(
            token for token in tokens_of(text) if token.start >= parse(text).spans[first].end and token.text == "="
        )
        raise DeclarationError(wording.ONE_EQUALS_SIGN(text=excerpt(text)).pointing(Span(text, sign.start, sign.end)))
    return first


def _required(node: Node, parsed: Parsed, *, condition: bool, worded: bool = True, depth: int = 1) -> Node:
    """Refuse a number where a condition belongs, the reverse, and a word in arithmetic, anywhere in the tree."""
    if depth > DEEPEST_FORMULA:
        raise DeclarationError(wording.TOO_DEEP(limit=DEEPEST_FORMULA))
    fault = wording.COMPUTES_WITH_A_WORD if isinstance(node, Word) and not worded else None
    if is_condition(node) != condition:
        fault = fault or (wording.NEEDS_A_CONDITION if condition else wording.NEEDS_A_NUMBER)
    if fault:
        span = parsed.spans[node]
        raise DeclarationError(fault(text=excerpt(span.text)).pointing(span))
    for part in node.children():
        is_tested = (isinstance(node, Cond) and part is node.test) or (isinstance(node, Over) and part is node.where)
        takes_words = isinstance(node, Compare) or (worded and isinstance(node, Cond))
        takes_words |= isinstance(node, Call) and node.name == "lookup" and part is node.args[0]
        _required(part, parsed, condition=is_tested or isinstance(node, Logic), worded=takes_words, depth=depth + 1)
    return node


class _Parser:
    """Each rule of the grammar is a method. It takes its tokens, and returns their tree."""

    def __init__(self, text: str, any_arguments: bool) -> None:
        self.text, self.any_arguments = text, any_arguments
        self.tokens = tokens_of(text)
        self.position = 0
        self.depth = 0
        self.spans: dict[Node, Span] = {}

    def parsed(self) -> Parsed:
        sides = [self.choice()]
        while self.takes("="):
            sides.append(self.choice())
        if self.next.kind != "end":
            raise self.unexpected()
        return Parsed(tuple(sides), self.spans)

    def choice(self) -> Node:
        first, then = self.next, self.joined("or", self.both)
        if not self.takes("if"):
            return then
        test = self.joined("or", self.both)
        self.expect("else")
        return self.placed(Cond(test, then, self.nested(self.choice)), first)

    def both(self) -> Node:
        return self.joined("and", self.negation)

    def joined(self, word: str, operand: Callable[[], Node]) -> Node:
        first, operands = self.next, [operand()]
        while self.takes(word):
            operands.append(operand())
        return self.placed(Logic(word, tuple(operands)), first) if operands[1:] else operands[0]

    def negation(self) -> Node:
        first = self.next
        return (
            self.placed(Logic("not", (self.nested(self.negation),)), first) if self.takes("not") else self.comparison()
        )

    def comparison(self) -> Node:
        first, operands, operators = self.next, [self.sum()], []
        while operator := self.takes(*_COMPARISONS):
            operators.append(operator)
            operands.append(self.sum())
        return self.placed(Compare(tuple(operands), tuple(operators)), first) if operators else operands[0]

    def sum(self) -> Node:
        first, start = self.next, self.product()
        terms: list[Node] = []
        while sign := self.takes("+", "-"):
            token, term = self.last, self.product()
            terms.append(self.placed(Neg(term), token) if sign == "-" else term)
        if not terms:
            return start
        return self.placed(Add((*(start.terms if isinstance(start, Add) else (start,)), *terms)), first)

    def product(self) -> Node:
        first, node, divisions = self.next, self.signed(), 0
        while sign := self.takes("*", "/"):
            if sign == "*":
                node = Mul((*(node.factors if isinstance(node, Mul) else (node,)), self.signed()))
            elif (divisions := divisions + 1) <= DEEPEST_FORMULA:
                node = Div(node, self.signed())
            else:
                raise self.refusal(wording.TOO_DEEP(limit=DEEPEST_FORMULA), self.last)
            self.placed(node, first)
        return node

    def signed(self) -> Node:
        first = self.next
        if not self.takes("+", "-"):
            return self.power()
        operand = self.nested(self.signed)
        if first.text == "+":
            return operand
        if isinstance(operand, Num) and parse_unit(operand.unit).offset and operand.value >= 0:
            # The sign belongs to the figure: -40[°C] is 233.15 K, not -313.15 K.
            return self.placed(Num(f"-{operand.text}", operand.unit), first)
        return self.placed(Neg(operand), first)

    def power(self) -> Node:
        first, base = self.next, self.atom()
        if self.takes("^"):
            return self.placed(Pow(base, self.nested(self.signed)), first)
        if self.next.kind != "raised":
            return base
        raised = self.take()
        digits = raised.text.translate(FROM_SUPERSCRIPT)
        exponent = self.placed(self.figure(digits.lstrip("-"), raised), raised)
        return self.placed(Pow(base, self.placed(Neg(exponent), raised) if digits[0] == "-" else exponent), first)

    def atom(self) -> Node:
        token = self.next
        if self.takes("("):
            inside = self.nested(self.choice)
            self.expect(")")
            return self.with_unit(inside, token) if isinstance(inside, Num) and not inside.unit else inside
        if token.kind not in ("number", "word", "name"):
            raise self.unexpected()
        self.take()
        if token.kind == "number":
            return self.number(token)
        if token.kind == "word":
            return self.placed(Word(" ".join(token.text[1:-1].replace('""', '"').split())), token)
        if self.takes("("):
            return self.placed(self.call(token), token)
        if "._" in token.text:
            raise self.refusal(wording.NO_MEANING(text=excerpt(token.text)), token)
        return self.placed(Pi() if token.text in ("pi", "π") else Sym(token.text), token)

    def number(self, token: Token) -> Node:
        if token.text.isdigit() and re.match(",[0-9]", self.text[token.end : token.end + 2]):
            raise self.refusal(wording.COMMA_BETWEEN_DIGITS(), self.next)
        if self.next.text == "(":
            raise self.refusal(wording.NUMBER_BEFORE_BRACKET(), self.next)
        return self.with_unit(self.figure(token.text, token), token)

    def figure(self, typed: str, token: Token) -> Num:
        typed = re.sub("[−–]", "-", typed).lower()
        value = float(typed)
        if value > 1e300 or not math.isfinite(value):
            raise self.refusal(wording.NUMBER_TOO_LARGE(), token)
        digits = _digits(value)
        is_worth_keeping = typed != digits and re.fullmatch(r"\d{1,15}(\.\d{1,15})?(e-?\d{1,3})?", typed)
        return Num(digits, spelled=typed if is_worth_keeping else "")

    def with_unit(self, number: Num, first: Token) -> Node:
        if self.next.kind != "unit":
            return self.placed(number, first)
        token = self.take()
        unit = " ".join(token.text[1:-1].split())
        try:
            parse_unit(unit)
        except CalcsheetError as error:
            raise self.refusal(error.problems[0], token) from None
        return self.placed(Num(number.text, unit, spelled=number.spelled), first)

    def call(self, token: Token) -> Node:
        arguments: list[Node] = []
        options: dict[str, Node] = {}
        while not self.takes(")"):
            if self.next.text in _OPTIONS and self.tokens[self.position + 1].text == "=":
                option = self.take().text
                self.take()
                options[option] = self.nested(self.choice)
            else:
                arguments.append(self.nested(self.choice))
            if self.next.text != ")":
                self.expect(",")
        try:
            return _call(token.text, tuple(arguments), options, self.any_arguments)
        except DeclarationError as error:
            raise self.refusal(error.problems[0], token) from None

    # The rest moves through the tokens.

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    @property
    def last(self) -> Token:
        return self.tokens[self.position - 1]

    def take(self) -> Token:
        self.position += 1
        return self.last

    def takes(self, *signs: str) -> str:
        """Take the next token if it is one of these signs, and return it. Otherwise return nothing."""
        token = self.tokens[self.position]
        if token.kind != "sign" or token.text not in signs:
            return ""
        self.position += 1
        return token.text

    def expect(self, sign: str) -> None:
        if not self.takes(sign):
            raise self.unexpected()

    def nested(self, rule: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > DEEPEST_FORMULA:
            raise self.refusal(wording.TOO_DEEP(limit=DEEPEST_FORMULA), self.next)
        node = rule()
        self.depth -= 1
        return node

    def placed(self, node: Node, first: Token) -> Node:
        """Note that the node stands from the `first` token to the last one taken."""
        self.spans.setdefault(node, Span(self.text, first.start, self.last.end))
        return node

    def refusal(self, problem: Problem, token: Token) -> DeclarationError:
        return DeclarationError(problem.pointing(Span(self.text, token.start, token.end)))

    def unexpected(self) -> DeclarationError:
        """Word the likeliest reason why the next token cannot stand where it does."""
        token = self.next
        if token.text.startswith("[") and (self.position == 0 or self.last.kind == "sign") and self.last.text != ")":
            return self.refusal(wording.LIST_IN_FORMULA(), token)
        if token.kind == "unit" or token.text in ("%", "//", "@", "&", "~", "."):
            return self.refusal(wording.NO_MEANING(text=excerpt(self.text[self.last.start : token.end])), token)
        hint = wording.TYPE_SIGNS_AS_WORDS() if token.text in ("°", "√", "|") else None
        return self.refusal(wording.UNREADABLE(text=excerpt(self.text.strip())).with_hints(hint), token)


def _digits(number: float) -> str:
    if number == 0 or 1e-3 <= number < 1e5:
        return repr(number).removesuffix(".0")
    mantissa, exponent = f"{number:.14e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def _call(spelling: str, arguments: tuple[Node, ...], options: Mapping[str, Node], any_arguments: bool) -> Node:
    if spelling in AGGREGATES and len(arguments) == 1 and ("by" in options) == (spelling == "at_min"):
        return Over(spelling, arguments[0], options.get("where"), options.get("by"))
    if spelling in AGGREGATES and spelling not in NAMES:
        raise DeclarationError(wording.WRITE_THE_CALL(name=spelling, signature=f"{spelling}(parts.P)"))
    if spelling not in NAMES:
        known = sorted({"sum", *(each.example.partition("(")[0] for each in FUNCTIONS.values())} - {"given"})
        unknown = wording.NO_SUCH_FUNCTION(name=excerpt(spelling))
        hints = suggest(spelling, [*known, *NAMES]), wording.FUNCTIONS_ARE(names=listed(known))
        raise DeclarationError(unknown.with_hints(*hints))
    call = Call(NAMES[spelling], arguments)
    if not any_arguments and (options or not _has_its_arguments(call)):
        raise DeclarationError(wording.WRITE_THE_CALL(name=spelling, signature=FUNCTIONS[call.name].example))
    return call


def _has_its_arguments(call: Call) -> bool:
    function = FUNCTIONS[call.name]
    if function.units == "given" and not all(isinstance(argument, Sym) for argument in call.args):
        return False
    decimals = [Num(str(count)) for count in range(_MOST_DECIMALS + 1)] if function.units == "rounding" else None
    return len(call.args) in function.arguments and (
        decimals is None or all(each in decimals for each in call.args[1:])
    )
