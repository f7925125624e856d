"""Shows with SymPy that a document's formula is a law, or that law times a constant."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ...language.isolate import isolate
from ...language.parse import parse_equation, parse_expression
from ...language.tree import Call, Mul, Node, Num, Sym, substituted
from ...messages import DeclarationError
from ...messages.wording import auditing
from ...model import Law, Statement
from ...units import parse_unit
from ...units.unit import STANDARD_GRAVITY

if TYPE_CHECKING:
    from sympy import Expr


@dataclass(frozen=True)
class Stated:
    """What the formula gives for the law's left side, over what the law gives. None if that is no constant."""

    formula: str
    factor: float | None


@dataclass(frozen=True)
class Agreement:
    law: Law
    statements: tuple[Stated, ...]

    @property
    def agree(self) -> bool:
        return all(self.ratio(stated) == 1 for stated in self.statements)

    def ratio(self, stated: Stated) -> float | None:
        """To the first of the documents."""
        first = self.statements[0].factor
        return float(f"{stated.factor / first:.13g}") if first and stated.factor else None


def compared(statement: Statement, equations: Mapping[str, str]) -> Stated:
    """`equations` are the installed formulas, by id."""

    def sides_of(name: str) -> tuple[Node, ...]:
        if name not in equations:
            raise DeclarationError(auditing.LAW_OF_UNKNOWN_FORMULA(law=statement.law.id, formula=name))
        return parse_equation(equations[name])

    sides = sides_of(statement.formula)
    for name in statement.through:
        given, expression = sides_of(name)
        if not isinstance(given, Sym):
            raise DeclarationError(auditing.CANNOT_BE_PUT_IN(inner=name, formula=statement.formula))
        sides = tuple(substituted(side, {given.key: expression}) for side in sides)
    symbols = {key: parse_expression(text) for key, text in statement.symbols.items()}
    left, right = (_in_si_without_bars(substituted(side, symbols)) for side in sides)
    subject, law = map(_in_si_without_bars, parse_equation(statement.law.equation))
    forms = isolate(left, right, subject.key) if isinstance(subject, Sym) else ()
    for form in forms:
        if factor := _constant_ratio(form, law):
            return Stated(statement.formula, factor)
    return Stated(statement.formula, None)


def _in_si_without_bars(node: Node) -> Node:
    """Constants in SI, in which a balanced formula holds as well; and no bars, which only choose a branch."""
    if isinstance(node, Call) and node.name == "abs":
        return _in_si_without_bars(node.args[0])
    if isinstance(node, Num) and node.unit:
        return Mul((Num(node.text), Num(f"{parse_unit(node.unit).measure.scale:.15g}")))
    return node.rebuilt(_in_si_without_bars)


def _constant_ratio(form: Node, law: Node) -> float | None:
    import sympy

    from ...language.symbolic import to_sympy

    def is_root(part: "Expr") -> bool:
        return bool(part.is_Pow and part.exp.is_Rational and not part.exp.is_Integer)

    def tidy(expression: "Expr") -> "Expr":
        """Factored under each root, from the inside out, so that equal radicals look alike."""
        positive = {symbol: sympy.Symbol(symbol.name, positive=True) for symbol in expression.free_symbols}
        expression = expression.xreplace(positive).doit()
        return expression.replace(is_root, lambda root: sympy.factor(root.base) ** root.exp)

    gravity = sympy.Symbol("g", positive=True)
    ratio = tidy(to_sympy(form)) / tidy(to_sympy(law))
    for simplify in (sympy.factor, sympy.simplify):
        simpler = simplify(ratio)
        if simpler.free_symbols <= {gravity}:
            value = simpler.subs(gravity, sympy.Rational(str(STANDARD_GRAVITY))).evalf(20)
            return float(f"{float(value):.13g}") if value.is_positive else None
    return None
