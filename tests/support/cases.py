"""The cases that sheets are tested on."""

import random
import re

from support import FAN, contents

import calcsheet
from calcsheet.messages import CalcsheetError
from calcsheet.reports.inline import Inline
from calcsheet.reports.maths.nodes import Fenced

SPRING = {
    "given": {"m": "30 kg", "N": "580 rpm", "T": 0.1},
    "formulas": [
        {"equation": "omega_n = 2*pi*N / sqrt(1/T + 1)", "unit": "rad/s"},
        {"equation": "k = m * omega_n**2 / 3", "unit": "N/m", "text": "stiffness of one spring"},
    ],
    "checks": [{"condition": "k <= 3[kN/m]"}],
}
IN_DOUBT = {
    "sheet": {"lang": "en"},
    "given": {"F": "100 N", "k": "30,000 N/m"},
    "formulas": [{"equation": "x = F / k", "unit": "mm"}],
    "adopt": {"x": "3 mm"},
    "checks": [{"condition": "x <= 5[mm]"}],
}
"""It raises two doubts: `comma.k` and `adopted.x`."""
HOSTILE = (r"\input{x}", "#panic()", "$x$", "50% A&B_1", "<script>", '"]; --', "^^41 ~ {", "*b* // @c")


RED_SQUARE = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1"><path d="M1 0h1v1H1z" fill="#900"/></svg>'


def spelled(phrase):
    """A phrase of a layout as plain text."""

    def flat(math):
        return "".join(map(letters, math))

    def letters(atom):
        if isinstance(atom, Fenced):
            return atom.pair[0] + flat(atom.body) + atom.pair[1]
        return getattr(atom, "text", None) or flat((*atom.base, *atom.below, *atom.above))

    return "".join(
        flat(span.math) if isinstance(span, Inline) else getattr(span, "text", span) for span in phrase
    ).replace("\u00a0", " ")


def own(*equations, **given):
    """A free sheet in English. An equation may come with its unit, or as the whole of its entry."""

    def entry(equation):
        if isinstance(equation, tuple):
            return dict(zip(("equation", "unit"), equation, strict=True))
        return {"equation": equation} if isinstance(equation, str) else equation

    return {"sheet": {"lang": "en"}, "given": given, "formulas": list(map(entry, equations))}


def varied(data, rng):
    """The same case with every value that has a unit changed by up to a tenth, to six digits."""
    if isinstance(data, dict):
        return {key: part if key in ("sheet", "name", "claimed") else varied(part, rng) for key, part in data.items()}
    if isinstance(data, list):
        return [varied(part, rng) for part in data]
    match = re.fullmatch(r"(-?\d+(?:[.,]\d+)?) ([^\d\s].*)", data) if isinstance(data, str) else None
    if match is None or rng.random() < 0.3:
        return data
    return f"{float(match[1].replace(',', '.')) * rng.uniform(0.9, 1.1):.6g} {match[2]}"


def variants(path, seed, count):
    """Sheets of `count` random cases near an example. A case that leaves the method's tables is passed over."""
    rng, sheets = random.Random(seed), []
    for _ in range(40 * count):
        try:
            sheets.append(calcsheet.run(varied(contents(path), rng), lang=("ru", "en")[len(sheets) % 2]))
        except CalcsheetError:
            continue
        if len(sheets) == count:
            return sheets
    raise AssertionError(f"hardly any case near {path.name} can be worked")


def solved_backwards(path, seed):
    """Sheets that find an input of a random case near an example from one of its results, each input in turn."""
    rng = random.Random(seed)
    (forwards,) = variants(path, seed, 1)
    case, values = forwards.trace.case, forwards.trace.values.values()
    numbers = [value for value in values if value.quantity.continuous]
    cells = [value.quantity.cell(0 if isinstance(value.magnitude, tuple) else None) for value in numbers]
    inputs = [cell for cell in cells if cell in case.typed]
    results = [
        cell for cell, value in zip(cells, numbers, strict=True) if value.origin == "computed" and cell not in inputs
    ]
    for index, hidden in enumerate(rng.sample(inputs, len(inputs))):
        given = forwards[hidden]
        try:
            moved = calcsheet.run(case.data, **{hidden: type(given)(given.magnitude * 1.001, given.units)})
        except CalcsheetError:
            continue
        following = [cell for cell in results if forwards[cell] is not None and moved.get(cell) != forwards[cell]]
        for target in rng.sample(following, min(3, len(following))):
            try:
                sheet = calcsheet.run(
                    case.data, find=hidden, lang=("ru", "en")[index % 2], **{target: forwards[target]}
                )
            except CalcsheetError:
                continue
            if any(step.kind in ("rearranged", "root") for step in sheet.trace.steps):
                yield sheet
                break


def many_parts(count):
    rng, case = random.Random(count), contents(FAN)
    case["parts"] = [
        {
            "name": f"Элемент {number}",
            "shape": "box",
            "P": f"{rng.uniform(30, 55):.2f} кгс",
            **{key: f"{rng.uniform(-150, 150):.2f} см" for key in "xyz"},
            **{key: f"{rng.uniform(10, 200):.1f} см" for key in "abc"},
        }
        for number in range(1, count + 1)
    ]
    return case


def random_formula(rng, names, depth):
    if depth == 0:
        return rng.choice([*names, *names, "2", "0.37", "pi"])
    a, b = (random_formula(rng, names, rng.randrange(depth)) for _ in range(2))
    forms = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "(-{})", "({})**2", "({})**3", "sqrt(abs({}))"]
    return rng.choice([*forms, "log10(abs({}))", "sin({})", "atan({})", "max({}, {})"]).format(a, b)


def own_sheets(seed, count):
    """Free sheets of three chained random formulas, on values of either sign and any size, two of them nearly equal."""
    rng = random.Random(seed)
    for _ in range(20 * count):
        given = {name: float(f"{rng.uniform(-1, 1) * 10 ** rng.randint(-4, 6):.6g}") for name in ("a", "b_1")}
        given["omega"] = float(f"{given['a'] * 1.0003:.7g}")
        names, equations = list(given), ["x = a - omega + 0 * b_1"]
        for found, known in (("y", "x"), ("z", "y")):
            names.append(known)
            equations.append(f"{found} = {known} * {random_formula(rng, names, 4)}")
        case = {"given": given, "formulas": [{"equation": equation} for equation in equations]}
        try:
            yield calcsheet.run(case, lang=("ru", "en")[count % 2])
        except CalcsheetError:
            continue
        count -= 1
        if not count:
            return
    raise AssertionError("hardly any random formula can be worked")
