"""Random formulas, each with the value that plain Python gives it."""

import math
import random

from calcsheet.language.tree import Add, Call, Div, Mul, Neg, Num, Pi, Pow


def random_tree(rng, depth):
    """A tree and its value, worked out side by side."""
    if depth == 0 or rng.random() < 0.1:
        text = rng.choice(["2", "-3", "0.25", "-41.7", "12345.6", "7.83e5", "-2.5e-3", "1e3", "pi"])
        return (Pi(), math.pi) if text == "pi" else (Num(text), float(text))
    nodes, values = zip(*(random_tree(rng, depth - 1) for _ in range(rng.choice([2, 2, 3, 4]))), strict=True)
    (a, b), (x, y) = nodes[:2], values[:2]
    power = rng.choice([2, 3, -1])
    return rng.choice(
        [
            lambda: (Add(nodes), sum(values)),
            lambda: (Add((a, Neg(b))), x - y),
            lambda: (Mul(nodes), math.prod(values)),
            lambda: (Div(a, b), x / y),
            lambda: (Neg(a), -x),
            lambda: (Pow(a, Num(str(power))), x**power),
            lambda: (Pow(Num("1.5"), Call("atan", (a,))), 1.5 ** math.atan(x)),
            lambda: (Call("sqrt", (Call("abs", (a,)),)), abs(x) ** 0.5),
            lambda: (Call("cbrt", (a,)), math.cbrt(x)),
            lambda: (Call("log10", (Call("abs", (a,)),)), math.log10(abs(x))),
            lambda: (Call("max", nodes), max(values)),
        ]
    )()


def random_trees(seed, count):
    rng = random.Random(seed)
    while count:
        try:
            yield random_tree(rng, rng.randint(4, 7))
        except (ArithmeticError, ValueError):
            continue
        count -= 1
