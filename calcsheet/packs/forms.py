"""Writes a rule as one line of text, and as a SymPy expression. SymPy is imported only when it is asked for."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..language.parse import parse_expression
from ..language.tree import Node, Sym
from ..model import Eigenproblem, Interpolation, LinearSystem, Lookup, RoundUp
from ..model.items import Item
from ..model.matrix_sums import IMAGINARY_UNIT
from ..model.scope import Bound, Equation

if TYPE_CHECKING:
    import sympy

_READERS = (Lookup, Interpolation, RoundUp)
WITH_A_FORM = (*_READERS, LinearSystem, Eigenproblem)
"""The kinds of rule that have a SymPy form, although the formula language cannot write them."""


def as_text(rule: Item, kind: str, outputs: Sequence[str], inputs: Sequence[str]) -> str:
    """Write a rule that has no equation in the formula language."""
    if isinstance(rule, LinearSystem):
        return "; ".join(f"{_factor(rule.left)}*q = {load}" for load in rule.loads)
    if isinstance(rule, Eigenproblem):
        return f"{_factor(rule.left)}*q = root*{_factor(rule.right)}*q"
    return f"{', '.join(outputs)} = {kind.replace('-', '_')}({', '.join(inputs)})"


def _factor(expression: str) -> str:
    return expression if expression.isidentifier() else f"({expression})"


def of_trees(bound: Bound) -> "sympy.Basic":
    """Give an equation as a `sympy.Eq`, and a condition as its inequality."""
    from ..language.symbolic import to_sympy

    return bound.expr if isinstance(bound, Equation) else to_sympy(bound.trees[0])


def of_rule(name: str, rule: Item, outputs: Sequence[str], inputs: Sequence[str]) -> "sympy.Basic | None":
    """Give a table's reader as an undefined function called `name`, and a system as an equation of matrices."""
    import sympy

    if isinstance(rule, LinearSystem | Eigenproblem):
        return _of_system(rule)
    if not isinstance(rule, _READERS):
        return None
    arguments = [sympy.Symbol(key) for key in inputs]
    if len(outputs) == 1:
        return sympy.Eq(sympy.Symbol(outputs[0]), sympy.Function(name)(*arguments), evaluate=False)
    keys = sympy.ImmutableMatrix([sympy.Symbol(key) for key in outputs])
    cells = sympy.ImmutableMatrix([sympy.Function(f"{name}.{key}")(*arguments) for key in outputs])
    return sympy.Eq(keys, cells, evaluate=False)


def _of_system(rule: LinearSystem | Eigenproblem) -> "sympy.Basic":
    """Each matrix is a `MatrixSymbol`. `q` holds the unknowns, with a column for each load."""
    import sympy

    from ..language.symbolic import arithmetic

    named = {each.key: sympy.MatrixSymbol(each.key, len(each.rows), len(each.rows[0])) for each in rule.matrices}
    named[IMAGINARY_UNIT.key] = sympy.I

    def convert(node: Node) -> "sympy.Expr":
        return named.get(node.key, sympy.Symbol(node.key)) if isinstance(node, Sym) else arithmetic(node, convert)

    if isinstance(rule, Eigenproblem):
        unknowns = sympy.MatrixSymbol("q", len(rule.unknowns), 1)
        right = sympy.Symbol("root") * convert(parse_expression(rule.right)) * unknowns
    else:
        loads = [convert(parse_expression(load)) for load in rule.loads]
        unknowns = sympy.MatrixSymbol("q", len(rule.unknowns), len(loads))
        right = sympy.BlockMatrix([loads]) if len(loads) > 1 else loads[0]
    return sympy.Eq(convert(parse_expression(rule.left)) * unknowns, right, evaluate=False)
