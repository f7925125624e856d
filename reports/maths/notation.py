"""Prints an expression tree in a language's notation. Every bracket on a sheet is decided here."""

import re
import unicodedata
from collections.abc import Callable, Container
from functools import cached_property, lru_cache

from msgspec import Struct, structs

from calcsheet.language import tree
from calcsheet.language.functions import FUNCTIONS
from calcsheet.messages import Language, Text
from calcsheet.messages.letters import FROM_SUPERSCRIPT
from calcsheet.messages.symbols import Symbol, symbol_of
from calcsheet.units import parse_unit

from ..characters import printable
from .nodes import (
    THIN_SPACE,
    TIMES,
    Accented,
    Atom,
    Fenced,
    Fraction,
    Letters,
    Mark,
    Math,
    Number,
    Operator,
    Root,
    Script,
    Separator,
    Upright,
    joined,
    slashed,
)

_WORDS = {
    "and": Text("и", "and"),
    "or": Text("или", "or"),
    "not": Text("не", "not"),
    "if": Text("при", "if"),
    "at": Text("при", "at"),
    "else": Text("иначе", "otherwise"),
    "count": Text("число", "count"),
}
RELATION_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_MINUS = Mark("−")
_BRACKETED = (tree.Cond, tree.Logic, tree.Compare)
_ITALIC_RUNS = re.compile(r"([A-Za-zα-ωϑϕϵ]+)")
_ACCENTED = re.compile("([A-Za-zΑ-Ωα-ω])([\u0302\u0304\u0307])")
_ABBREVIATION = re.compile(r"[a-z]{3,}")
_WORD = re.compile(r"[A-Za-z][a-z]{3,}|cos|sin|tan|tg")
_SUPERSCRIPTS = re.compile(r"([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|\^\(-?[0-9]+/[0-9]+\)|\^-?[0-9]+\.[0-9]+)")


@lru_cache(maxsize=4096)
def number(text: str, lang: Language) -> Math:
    """A number in Python's syntax, as printed: `-25290.5` is −25 290,5 and `7.83e10` is 7,83·10¹⁰."""
    digits, _, exponent = text.lower().lstrip("+-").partition("e")
    whole, _, decimals = digits.partition(".")
    whole = f"{int(whole):_}".replace("_", THIN_SPACE) if len(whole) > 4 else whole or "0"
    atoms: Math = (Number(f"{whole}{',' if lang == 'ru' else '.'}{decimals}" if decimals else whole),)
    if exponent:
        power = Script((Number("10"),), above=number(str(int(exponent)), lang))
        atoms = (power,) if digits == "1" else (*atoms, TIMES, power)
    return (_MINUS, *atoms) if text.startswith("-") else atoms


@lru_cache(maxsize=4096)
def symbol(name: Symbol) -> Math:
    """Latin and small Greek letters lean; Cyrillic, digits, capital Greek and words stand upright."""
    base = _letters(name.base, in_subscript=False)
    if accented := _ACCENTED.fullmatch(unicodedata.normalize("NFD", name.base)):
        base = (Accented(_letters(accented[1], in_subscript=False), accented[2]),)
    if not (name.subscript or name.primes):
        return base
    return (Script(base, _letters(name.subscript, in_subscript=True), primes=name.primes),)


def _letters(text: str, in_subscript: bool) -> Math:
    runs = _ITALIC_RUNS.split(printable(text))
    word = _ABBREVIATION if in_subscript else _WORD
    return tuple(
        Letters(run) if index % 2 and not word.fullmatch(run) else Upright(run) for index, run in enumerate(runs) if run
    )


@lru_cache(maxsize=512)
def unit(text: str, space: str = "\u00a0") -> Math:
    """A unit as it follows a number, from its printed form: `кгс·см·с²`."""
    if not text:
        return ()
    runs = _SUPERSCRIPTS.split(printable(text) if text == "°" else space + printable(text))
    atoms: list[Atom] = [
        Script((Upright(base),), above=_unit_power(power)) for base, power in zip(runs[::2], runs[1::2], strict=False)
    ]
    return (*atoms, Upright(runs[-1])) if runs[-1] else tuple(atoms)


def _unit_power(printed: str) -> Math:
    """Typeset the power of a unit from its plain form: `²`, `^0.63` or `^(1/3)`."""
    top, _, bottom = printed.translate(FROM_SUPERSCRIPT).strip("^()").partition("/")
    return number(top, "en") + ((Upright("/"), Number(bottom)) if bottom else ())


def _in_two_storeys(node: tree.Div) -> tree.Node | None:
    """`a/b*c/d` is read from the left, as a fraction within a fraction, but it is meant as two side by side."""
    if isinstance(node.bottom, tree.Div):
        return None
    match node.top:
        case tree.Mul((tree.Div() as first, *rest)) if rest:
            return tree.Mul((first, tree.Div(tree.Mul(tuple(rest)) if rest[1:] else rest[0], node.bottom)))
        case tree.Div(top, bottom):
            return tree.Div(top, tree.Mul((bottom, node.bottom)))
    return None


class Notation(Struct, frozen=True, dict=True):
    """How one sheet writes formulas. The callables give a key's symbol, an option's name and a constant's unit."""

    lang: Language
    symbol_for: Callable[[str], Symbol] | None = None
    word_for: Callable[[tree.Word], str] | None = None
    unit_for: Callable[[str], str] | None = None
    stacked: bool = True
    nameless: Container[str] = ()
    """Choices that have no symbol."""

    @cached_property
    def inline(self) -> "Notation":
        """The same with fractions on one line, for exponents, running text and tables."""
        return structs.replace(self, stacked=False) if self.stacked else self

    @property
    def comma(self) -> Separator:
        return Separator(";" if self.lang == "ru" else ",")

    def __call__(self, node: tree.Node) -> Math:
        match node:
            case tree.Num():
                return self._number(node) if node.unit or node.typed else number(node.text, self.lang)
            case tree.Sym():
                key = node.key
                return symbol(self.symbol_for(key) if self.symbol_for else Symbol.parse(symbol_of(key), self.lang))
            case tree.Mul():
                return self._product(node.factors)
            case tree.Add():
                return self._sum(node.terms)
            case tree.Div() if self.stacked and (lower := _in_two_storeys(node)):
                return self(lower)
            case tree.Div():
                above, below = self._operand(node.top), self._divisor(node.bottom)
                return (Fraction(above, below),) if self.stacked else slashed(above, below)
            case tree.Pow():
                return self._power(node.base, self.inline(node.exponent))
            case tree.Pi():
                return (Letters("π"),)
            case tree.Neg(operand):
                return (_MINUS, *self._factor(operand))
            case tree.Call(name, args):
                return self._call(name, args)
            case tree.Word(text):
                return (Upright(printable(self.word_for(node) if self.word_for else text)),)
            case tree.Over():
                return self._over(node)
            case tree.Compare(operands, operators):
                atoms = self._operand(operands[0])
                for operator, operand in zip(operators, operands[1:], strict=True):
                    atoms += (Operator(RELATION_SIGNS[operator]), *self._operand(operand))
                return atoms
            case tree.Logic(operator, operands):
                if operator == "not":
                    return (Separator(_WORDS["not"][self.lang]), Fenced(self(operands[0])))
                parts = [(Fenced(self(part)),) if isinstance(part, tree.Logic) else self(part) for part in operands]
                return joined(parts, self._word(operator))
            case tree.Cond(test, then, otherwise):
                first = (*self._operand(then), self._word("if"), *self(test))
                return (*first, Separator(";"), Separator(_WORDS["else"][self.lang]), *self(otherwise))

    def _number(self, node: tree.Num) -> Math:
        if node.typed:
            return number(node.typed.text, self.lang) + unit(parse_unit(node.typed.unit).label(self.lang))
        if node.unit and self.unit_for:
            return number(node.text, self.lang) + unit(self.unit_for(node.unit))
        return number(node.text, self.lang)

    def _word(self, name: str) -> Separator:
        return Separator("\u00a0" + _WORDS[name][self.lang])

    def _operand(self, node: tree.Node) -> Math:
        return (Fenced(self(node)),) if type(node) in _BRACKETED else self(node)

    def _divisor(self, node: tree.Node) -> Math:
        """The π/4 of `Q/(pi/4*D^2)` stays on one line."""
        match node:
            case tree.Mul((tree.Div(tree.Num() | tree.Pi(), tree.Num() | tree.Pi()), *_)):
                return self.inline(node)
        return self._operand(node)

    def _factor(self, node: tree.Node) -> Math:
        """What follows a sign of multiplication or a minus."""
        atoms = self._operand(node)
        return (Fenced(atoms),) if type(node) is tree.Add or atoms[0] == _MINUS else atoms

    def _sum(self, terms: tuple[tree.Node, ...]) -> Math:
        atoms = list(self._operand(terms[0]))
        for term in terms[1:]:
            if isinstance(term, tree.Neg):
                atoms += (Operator("−"), *self._factor(term.operand))
            else:
                added = self._operand(term)
                atoms += (Operator("+"), *((Fenced(added),) if added[0] == _MINUS else added))
        return tuple(atoms)

    def _product(self, factors: tuple[tree.Node, ...]) -> Math:
        atoms: list[Atom] = []
        for index, factor in enumerate(factors):
            if type(factor) is tree.Num:
                atoms += (TIMES, *self._factor(factor)) if atoms else self._factor(factor)
                continue
            # −2·x needs no brackets.
            leads = index == 0 and isinstance(factor, tree.Neg) and isinstance(factor.operand, tree.Num)
            part = self(factor) if leads else self._factor(factor)
            is_slashed = not self.stacked and isinstance(factor, tree.Div)
            is_open_sum = isinstance(factor, tree.Over) and factor.name == "sum"
            if (is_slashed or is_open_sum) and index < len(factors) - 1:
                part = (Fenced(self(factor)),)
            is_pi = isinstance(factor.base if isinstance(factor, tree.Pow) else factor, tree.Pi)
            if atoms and not (is_pi and isinstance(factors[index - 1], tree.Num) and isinstance(atoms[-1], Number)):
                atoms.append(TIMES)
            atoms += part
        return tuple(atoms)

    def _power(self, base: tree.Node, exponent: Math) -> Math:
        atoms = self(base)
        match atoms:
            case (Script(letters, below, (), 0),) if len(letters) == 1:
                return (Script(letters, below, exponent),)
            case (Number() | Letters() | Upright() | Fenced() | Accented(),):
                return (Script(atoms, above=exponent),)
        return (Script((Fenced(atoms),), above=exponent),)

    def _call(self, name: str, args: tuple[tree.Node, ...]) -> Math:
        function = FUNCTIONS[name]
        # An argument that the engine has added, such as which row of a table is meant, is not printed.
        args = args[: function.arguments.stop - 1]
        inside = joined([self(args[0])] if len(args) == 1 else [self._operand(arg) for arg in args], self.comma)
        if function.root:
            return (Root(inside, function.root),)
        if function.fence:
            return (Fenced(inside, function.fence),)
        letters, _, subscript = function.printed.get(self.lang, name).partition("_")
        printed = Upright(letters)
        if subscript:
            return (Script((printed,), (Number(subscript),)), Fenced(inside))
        match inside:
            case (Fenced(_, "||"),):
                return (Upright(printed.text + THIN_SPACE), *inside)
        return (printed, Fenced(inside))

    def _over(self, node: tree.Over) -> Math:
        body = self(node.body)
        if node.by is not None:
            body = (*body, self._word("at"), Upright("min"), Fenced(self(node.by)))
        match node.where:
            case tree.Compare((tree.Sym(key), word), ("==",)) if key in self.nameless:
                body = (*body, Separator(":"), *self(word))
            case condition if condition is not None:
                body = (*body, self._word("and" if node.by else "if"), *self(condition))
        if node.name == "at_min":
            return (Fenced(body),)
        if node.name == "sum":
            is_bare = node.where is None and not isinstance(node.body, tree.Add | tree.Cond | tree.Neg)
            return (Upright("∑" + THIN_SPACE), *(body if is_bare else (Fenced(body),)))
        return (Upright(_WORDS["count"][self.lang] if node.name == "count" else node.name), Fenced(body))
