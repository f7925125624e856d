"""What the methods that list a machine's parts share: the centre of mass, and doubts about the parts' figures."""

from collections.abc import Iterator
from dataclasses import replace

from calcsheet.model import COUNT, Doubt, Formula, Quantity, Text

from .places import Places

_BOX, _CYLINDER = 'parts.shape == "box"', 'parts.shape == "cylinder"'
_BY_THE_PARTS = Text(
    "Центр масс и моменты инерции найдены по элементам: отличие общей массы от их суммы в них не входит.",
    "The centre of mass and the inertias are those of the parts: a total that differs from their sum changes neither.",
)
DISTINCT = Quantity(
    "parts_distinct", "n_{эл}|n_{parts}", ru="число различных элементов", en="number of different parts", range=COUNT
)


def centre_of_mass(formula: Formula, total: str, column: str) -> tuple[Formula, Formula]:
    """Give `formula`, which ends by dividing by `total`, after a variant for a case that states its own total.

    The variant divides by the sum of the parts' `column`. Any other divisor makes the centre depend on the origin.
    """
    by_the_parts = replace(
        formula,
        id=f"{formula.id}.parts",
        equation=f"{formula.equation.removesuffix(total)}sum({column})",
        when=f"given({total})",
        status="added",
        note=_BY_THE_PARTS,
    )
    return by_the_parts, formula


def odd_masses(source: str, column: str, unit: str) -> Iterator[Places | Doubt]:
    """Question a part that is listed twice, or whose mass does not fit its sizes. `source` starts the rule's id."""
    yield Places(f"{source}.parts_distinct", DISTINCT.key, ("parts.x", "parts.y", "parts.z", column), status="added")
    yield Doubt(
        "parts-repeated",
        f"{DISTINCT.key} < count({column})",
        Text(
            "У двух элементов совпадают и масса, и положение. Если элемент вписан дважды, уберите лишнюю строку.",
            "Two parts have the same mass and the same position. If a part is typed twice, remove the second row.",
        ),
        about=column,
    )
    yield _odd_density(column, unit)


def _odd_density(column: str, unit: str) -> Doubt:
    """Question a part whose mass does not fit its sizes. `column` holds the masses or weights, in `unit`."""
    volume = f"(parts.a * parts.b * parts.c if {_BOX} else pi * parts.r**2 * parts.length)"
    is_usual = f"5[{unit}/m**3] <= {column} / {volume} <= 25000[{unit}/m**3]"
    return Doubt(
        "density",
        f"({_BOX} or {_CYLINDER}) and {volume} > 0 and not ({is_usual})",
        Text(
            "Масса элемента не вяжется с его размерами: плотность выходит меньше 5 или больше 25 000 кг/м³ "
            "(порог Calcsheet). Проверьте массу, размеры и их единицы.",
            "A part's mass does not fit its sizes: its density is under 5 or over 25 000 kg/m³ (Calcsheet's own "
            "threshold). Check the mass, the sizes and their units.",
        ),
        about=column,
    )


def far_from_the_centre(offset: str) -> Doubt:
    """Question a row that stands far from the machine. `offset` is its key before the axis, as in `parts.d`.

    A usual range on the coordinates themselves would make the verdict depend on the drawing's origin.
    """
    rows = offset.partition(".")[0]
    return Doubt(
        f"{rows}-far",
        f"max({', '.join(f'abs({offset}{u})' for u in 'xyz')}) > 25[m]",
        Text(
            "Точка удалена от центра масс более чем на 25 м (порог Calcsheet). Проверьте единицы координат и то, "
            "что все они отсчитаны от одного начала.",
            "A position is more than 25 m from the centre of mass (Calcsheet's own threshold). Check the units of "
            "the coordinates, and that they all have one origin.",
        ),
        about=f"{rows}.x",
    )


def half_extent(u: str) -> str:
    """Write half of each part's size along the axis `u`. A part with only inertias counts as the box that has them."""
    v, w = (axis for axis in "xyz" if axis != u)
    cylinder = f'(parts.length / 2 if parts.axis == "{u}" else parts.r)'
    other = f"sqrt(1.5 * abs(parts.I_{v} + parts.I_{w} - parts.I_{u}) / parts.m)"
    unshaped = f'({other} if parts.shape == "other" else 0)'
    return f"(parts.{'a' if u == 'x' else 'b'} / 2 if {_BOX} else ({cylinder} if {_CYLINDER} else {unshaped}))"


def mounts_outside(place: str, half: dict[str, str], about: str) -> Iterator[Doubt]:
    """Question mounts that stand well outside the parts, seen from above.

    `place` is a mount's distance from the centre of mass, and `about` the key to mend; `@` stands for the axis.
    `half` gives half of each part's size along X and along Y.
    """
    for u, extent in half.items():
        ahead, behind = (f"max({extent} {sign} parts.d{u})" for sign in "+-")
        mount, axis = place.replace("@", u), u.upper()
        overhang = f"max(max({mount}) - {ahead}, -min({mount}) - {behind})"
        yield Doubt(
            f"outside-{u}",
            f'count(parts.shape, where=parts.shape != "point") > 0 and {overhang} > 0.2 * ({ahead} + {behind})',
            Text(
                f"По оси {axis} опора выходит за габарит элементов более чем на 20 % его размера (порог Calcsheet), "
                "и над ней ничего нет. Проверьте её положение или добавьте к элементам раму, которая на ней стоит.",
                f"Along {axis} a mount stands outside the parts by more than 20 % of their size (Calcsheet's own "
                "threshold), so nothing rests on it. Check its position, or add the frame that it carries to "
                "the parts.",
            ),
            about=about.replace("@", u),
        )


def inertia_beyond_the_mounts() -> Doubt:
    """Question a part whose moment of inertia is that of a body far larger than the machine's base."""
    span = f"max({', '.join(f'max(mounts.{u}) - min(mounts.{u})' for u in 'xy')})"
    return Doubt(
        "inertia-large",
        f'parts.shape == "other" and max(parts.I_x, parts.I_y, parts.I_z) > parts.m * (2 * {span})**2',
        Text(
            "Радиус инерции элемента более чем вдвое (порог Calcsheet) превышает расстояние между крайними опорами. "
            "Проверьте моменты инерции и их единицы.",
            "A part's radius of gyration is over twice the distance between the outer mounts (Calcsheet's own "
            "threshold). Check its moments of inertia and their units.",
        ),
        about="parts.I_x",
    )
