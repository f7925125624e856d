"""A result that has no formula, as a SymPy function of the inputs that can be evaluated and differentiated."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Protocol

import sympy

_STEP = 1e-5
"""Of a central difference, relative to the input."""


class Inputs(Protocol):
    """What the engine lends for this: `engine.running.varying.Varying`."""

    def inputs_behind(self, key: str) -> Mapping[str, float]: ...

    def value(self, key: str, row: int | None, changed: Mapping[str, float]) -> float: ...


def numerical(name: str, key: str, row: int | None, inputs: Inputs) -> sympy.Expr:
    """Return `name(a, b, …)`. Once all its arguments are numbers, the engine works out its value."""
    typed = inputs.inputs_behind(key)

    def evaluate(*numbers: float) -> float:
        changed = {each: number for (each, own), number in zip(typed.items(), numbers, strict=True) if number != own}
        return inputs.value(key, row, changed)

    return _function(name, evaluate, list(typed))(*map(sympy.Symbol, typed))


def _function(name: str, evaluate: Callable[..., float], names: Sequence[str]) -> Callable[..., sympy.Expr]:
    def at_numbers(_: type, *arguments: sympy.Expr) -> sympy.Expr | None:
        are_numbers = all(argument.is_number for argument in arguments)
        return sympy.Float(evaluate(*map(float, arguments))) if are_numbers else None

    def derivative(call: sympy.Expr, argindex: int = 1) -> sympy.Expr:
        slope = partial(_slope, evaluate, argindex - 1)
        return _function(f"d_{name}_d_{names[argindex - 1]}", slope, names)(*call.args)

    # SymPy calls `eval` for a value, `fdiff` for a derivative, and `_imp_` under `lambdify`.
    members = {"eval": classmethod(at_numbers), "fdiff": derivative, "_imp_": staticmethod(evaluate)}
    return type(re.sub(r"\W", "_", name), (sympy.Function,), members)


def _slope(evaluate: Callable[..., float], index: int, *numbers: float) -> float:
    step = _STEP * (abs(numbers[index]) or 1)
    above, below = ([*numbers[:index], numbers[index] + sign * step, *numbers[index + 1 :]] for sign in (1, -1))
    return (evaluate(*above) - evaluate(*below)) / (2 * step)
