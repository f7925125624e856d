"""The unit as a rigid body: clauses 2.3 and 2.4."""

from collections.abc import Iterator
from dataclasses import replace

from calcsheet.model import (
    ANY,
    NON_NEGATIVE,
    Collection,
    Default,
    Doubt,
    Formula,
    Note,
    Quantity,
    Refusal,
    Section,
    Text,
)

from .. import parts
from ..rigid.machine import by_axis
from .source import as_read

PARTS = Collection("parts", ru="элементы агрегата", en="parts of the unit")

_SHAPES = {
    "cylinder": Text("цилиндр", "cylinder"),
    "box": Text("параллелепипед", "box"),
    "point": Text("точка", "point"),
    "other": Text("иная", "other"),
}
OTHER_AXES = {"x": ("y", "z"), "y": ("x", "z"), "z": ("x", "y")}
_SIDES = dict(zip("xyz", "abc", strict=True))


def distances(rows: str, suffix: str, clause: str) -> Iterator[Formula | Doubt]:
    """Formulas (4) to (6), for the rows of a collection."""
    for u in "xyz":
        yield Formula(f"rd.d{u}{suffix}", f"{rows}.d{u} = {rows}.{u} - {u}_c", clause=clause)
    for number, (u, (v, w)) in enumerate(OTHER_AXES.items(), 4):
        yield Formula(f"rd.{number}{suffix}", f"{rows}.rho_{u} = sqrt({rows}.d{v}**2 + {rows}.d{w}**2)", clause=clause)
    yield parts.far_from_the_centre(f"{rows}.d")


QUANTITIES = (
    parts.DISTINCT,
    Quantity("parts.shape", "", ru="форма", en="shape", options=_SHAPES),
    Quantity("parts.axis", "", ru="ось", en="axis", options={u: Text(u.upper(), u.upper()) for u in "xyz"}),
    Quantity("parts.m", "m_#", "kg", ru="масса элемента", en="mass of the part"),
    *by_axis("parts.@", "@_#", "m", "координата элемента по оси @ чертежа", "position along the drawing's @", ANY),
    Quantity("parts.r", "r_#", "m", ru="радиус цилиндра", en="radius of the cylinder"),
    Quantity("parts.length", "l_#", "m", ru="длина цилиндра", en="length of the cylinder", range=NON_NEGATIVE),
    *(
        Quantity(
            f"parts.{side}", f"{side}_#", "m", ru=f"размер по оси {axis}", en=f"size along {axis}", range=NON_NEGATIVE
        )
        for side, axis in zip("abc", "XYZ", strict=True)
    ),
    *by_axis(
        "parts.I_@",
        "I_{@,#}",
        "kg*m^2",
        "собственный момент инерции элемента относительно оси @",
        "the part's own moment of inertia about @",
        NON_NEGATIVE,
    ),
    Quantity("M", "M", "kg", ru="масса агрегата", en="mass of the unit"),
    *by_axis("@_c", "@_{цм}|@_c", "m", "координата центра масс по оси @", "centre of mass along @", ANY),
    *by_axis(
        "parts.d@",
        "Δ@_#",
        "m",
        "смещение элемента от центра масс по оси @",
        "the part's offset from the centre of mass along @",
        ANY,
    ),
    *by_axis(
        "parts.rho_@",
        "ρ_{@,#}",
        "m",
        "расстояние от элемента до центральной оси @",
        "distance from the part to the central axis @",
        NON_NEGATIVE,
    ),
    *by_axis(
        "parts.J_@",
        "J_{@,#}",
        "kg*m^2",
        "момент инерции элемента относительно центральной оси @",
        "the part's moment of inertia about the central axis @",
        NON_NEGATIVE,
    ),
    *by_axis("J_@", "J_@", "kg*m^2", "момент инерции агрегата относительно оси @", "moment of inertia about @"),
)


def _inertia(index: int, u: str) -> Iterator[Formula]:
    """The document writes out a cylinder that lies along X: the same two formulas serve its other positions."""
    offset, cylinder = f"parts.rho_{u}**2", 'parts.shape == "cylinder"'
    first, second = (_SIDES[axis] for axis in OTHER_AXES[u])
    along, across = ("", ".across") if u == "x" else (".along", "")
    for name, when, value in (
        (f"{7 + index}{along}", f'{cylinder} and parts.axis == "{u}"', f"parts.m * (parts.r**2 / 2 + {offset})"),
        (f"{7 + index}{across}", cylinder, f"parts.m * ((3 * parts.r**2 + parts.length**2) / 12 + {offset})"),
        (
            f"{10 + index}",
            'parts.shape == "box"',
            f"parts.m * ((parts.{first}**2 + parts.{second}**2) / 12 + {offset})",
        ),
        (f"point.{u}", 'parts.shape == "point"', f"parts.m * {offset}"),
        (f"other.{u}", 'parts.shape == "other"', f"parts.I_{u} + parts.m * {offset}"),
    ):
        formula = Formula(f"rd.{name}", f"parts.J_{u} = {value}", when=when, clause="2.4.3")
        yield as_read(formula) if formula.number else replace(formula, status="added")


def _own_inertia_of_a_shape(u: str) -> Refusal:
    return Refusal(
        f'given(parts.I_{u}) and parts.shape != "other" and parts.I_{u} >= 0',
        Text(
            'момент инерции этого элемента следует из его формы. Чтобы задать свой, укажите shape = "other" '
            "и все три момента: I_x, I_y и I_z.",
            'this part\'s inertia follows from its shape. To give your own, set shape = "other" '
            "and all three of I_x, I_y and I_z.",
            page=Text(
                "момент инерции этого элемента следует из его формы. Чтобы задать свой, выберите иную форму и "
                "задайте все три.",
                "this part's inertia follows from its shape. To give your own, choose the other shape, and "
                "give all three moments.",
            ),
        ),
        key=f"parts.I_{u}",
    )


def _centre() -> Iterator[Formula]:
    for number, u in enumerate("xyz", 1):
        formula = Formula(f"rd.{number}", f"{u}_c = sum(parts.m * parts.{u}) / M", clause="2.3.1")
        yield from parts.centre_of_mass(formula, "M", "parts.m")


MASS = Section(
    Text("Масса и центр масс", "Mass and centre of mass"),
    (
        Formula("rd.M", "M = sum(parts.m)", clause="2.3"),
        *_centre(),
        *parts.odd_masses("rd", "parts.m", "kg"),
    ),
)

INERTIA = Section(
    Text("Моменты инерции", "Moments of inertia"),
    (
        Note(
            Text(
                "Оси X (вдоль валов), Y и Z (вверх) проведены через центр масс и приняты за главные: центробежные "
                "моменты инерции, как и в РД, не учитываются.",
                "The axes X (along the shafts), Y and Z (upwards) pass through the centre of mass and are taken as "
                "principal: as in the RD, products of inertia are left out.",
            ),
            about="J_x",
        ),
        *(_own_inertia_of_a_shape(u) for u in "xyz"),
        Default("rd.axis", "parts.axis", "x", when='parts.shape == "cylinder"', clause="2.4.3"),
        *distances("parts", "", "2.4.2"),
        *(formula for index, u in enumerate("xyz") for formula in _inertia(index, u)),
        *(
            Formula(
                f"rd.{number}",
                f"J_{u} = sum(parts.J_{u})",
                clause="2.4.4",
                hint=Text(
                    "Задайте форму и размеры элементов: у точек, лежащих на одной прямой, нет момента инерции "
                    "относительно неё.",
                    "Give the parts their shapes and sizes: points on one line have no inertia about it.",
                ),
            )
            for number, u in enumerate("xyz", 13)
        ),
    ),
)
