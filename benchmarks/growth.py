"""Time and memory at a size and at ten times that size, each in a process of its own."""

import random

from .ratios import CALCSHEET, Ratio, table_of
from .timing import EXAMPLES, best_of, peak_memory


def _rows(folder, count):
    return "batch", EXAMPLES / "assignment.toml", table_of(folder, count), "-o", folder / "out.csv"


def _points(folder, count):
    over = ("--over", "M=10..120 kg", "--points", count, "--show", "margin_min")
    return "sweep", EXAMPLES / "motor-spring.toml", *over, "-o", folder / "out.csv"


def _parts(folder, count):
    draw = random.Random(count).uniform
    case = (EXAMPLES / "fan.toml").read_text("utf-8").partition("\n[claimed]")[0]
    part = '[[parts]]\nshape = "point"\nP = "{:.5f} kgf"\nx = "{:.1f} cm"\ny = "{:.1f} cm"\nz = "{:.1f} cm"\n'
    case += "".join(part.format(draw(50, 100) / count, *(draw(-99, 99) for _ in "xyz")) for _ in range(count - 4))
    (folder / f"parts-{count}.toml").write_text(case, "utf-8")
    return "run", folder / f"parts-{count}.toml", "-o", folder / "out.tex"


def _formulas(folder, count):
    case = '[given]\nx_0 = "2 m"\na = "3 m"\n'
    case += "".join(f'[[formulas]]\nequation = "x_{n + 1} = sqrt(x_{n}**2 + a**2)"\n' for n in reversed(range(count)))
    (folder / f"formulas-{count}.toml").write_text(case, "utf-8")
    return "run", folder / f"formulas-{count}.toml", "-o", folder / "out.tex"


def growth(folder):
    for name, arguments, size in (
        ("table rows, to CSV", _rows, 10_000),
        ("sweep points, to CSV", _points, 1_000_000),
        ("rows of a collection, to LaTeX", _parts, 1000),
        ("own formulas, to LaTeX", _formulas, 100),
    ):
        memory = {}

        def work(count, arguments=arguments, memory=memory):
            line = arguments(folder, count)
            return lambda _: memory.update({count: peak_memory(CALCSHEET, *line)})

        times = best_of(1, work(10 * size), work(size))
        yield Ratio(f"{10 * size:,} {name}", f"{size:,}", *times, 11)
        yield Ratio("their peak memory", f"{size:,}", memory[10 * size], memory[size], 11, "MB")
