"""The method's own machine: its parts, and the places of all else about their centre of mass."""

from collections.abc import Iterator

from calcsheet.model import (
    ANY,
    NON_NEGATIVE,
    Check,
    Collection,
    Default,
    Doubt,
    Formula,
    Quantity,
    Refusal,
    Section,
    Tabulated,
    Text,
)

from .. import parts
from . import modes
from .machine import AXES, OTHER_AXES, PLANES, Machine, Mounting, Springs, along, by_axis
from .matrices import Matrices

PARTS = Collection("parts", ru="элементы установки", en="parts of the machine")

MACHINE = Machine(
    "rigid",
    mass="M",
    weight="W",
    inertia="J",
    part_mass="parts.m",
    mountings=[
        Mounting(
            dynamic=Springs(along("mounts.k_@"), along("mounts.r_@")),
            static=Springs(along("mounts.k_@_st"), along("mounts.r_@")),
        )
    ],
    links=Springs(along("links.k_@"), along("links.r_@")),
    links_when="given(links)",
    status="as-printed",
)
MATRICES = Matrices(MACHINE)

AXIS_OPTIONS = {u: Text(u.upper(), u.upper()) for u in AXES}
_SHAPES = {
    "box": Text("параллелепипед", "box"),
    "cylinder": Text("цилиндр", "cylinder"),
    "point": Text("точка", "point"),
    "other": Text("иная", "other"),
}
_SIDES = {"x": "a", "y": "b", "z": "c"}
_OWN = Text("Элементы относительно центра масс", "The parts about the centre of mass")


def places(rows: str, mark: str, ru: str, en: str) -> Iterator[Quantity]:
    """In the drawing's axes, and from the centre of mass. `mark` is the subscript in Russian and in English."""
    russian, english = mark.split("|")
    for key, base, origin_ru, origin_en in (
        ("@", "@", "чертежа", "of the drawing"),
        ("r_@", "Δ@", "от центра масс", "from the centre of mass"),
    ):
        symbol = f"{base}_{{{russian},#}}|{base}_{{{english},#}}"
        yield from by_axis(
            f"{rows}.{key}", symbol, "m", f"координата {ru} по оси @ {origin_ru}", f"{en} along @ {origin_en}", ANY
        )


def offsets(rows: str, title: Text) -> Iterator[Tabulated | Doubt]:
    for u in AXES:
        yield Tabulated(f"rigid.{rows}.r_{u}", f"{rows}.r_{u} = {rows}.{u} - {u}_c", title=title)
    yield parts.far_from_the_centre(f"{rows}.r_")


QUANTITIES = (
    parts.DISTINCT,
    Quantity("g", "g", "m/s^2", ru="ускорение свободного падения", en="acceleration of gravity"),
    Quantity("parts.shape", "", ru="форма", en="shape", options=_SHAPES),
    Quantity("parts.axis", "", ru="ось", en="axis", options=AXIS_OPTIONS),
    Quantity("parts.m", "m_#", "kg", ru="масса элемента", en="mass of the part"),
    *by_axis("parts.@", "@_#", "m", "координата центра элемента по оси @", "the part's centre along @", ANY),
    *(
        Quantity(
            f"parts.{side}",
            f"{side}_#",
            "m",
            ru=f"размер по оси {u.upper()}",
            en=f"size along {u.upper()}",
            range=NON_NEGATIVE,
        )
        for u, side in _SIDES.items()
    ),
    Quantity("parts.r", "r_#", "m", ru="радиус цилиндра", en="radius of the cylinder"),
    Quantity("parts.length", "l_#", "m", ru="длина цилиндра", en="length of the cylinder", range=NON_NEGATIVE),
    *by_axis(
        "parts.I_@",
        "I_{@,#}",
        "kg*m^2",
        "собственный момент инерции элемента вокруг оси @",
        "the part's own moment of inertia about @",
        NON_NEGATIVE,
    ),
    *by_axis(
        "parts.d@",
        "Δ@_#",
        "m",
        "координата элемента по оси @ от центра масс",
        "the part along @ from the centre of mass",
        ANY,
    ),
    Quantity("M", "M", "kg", ru="масса установки", en="mass of the machine"),
    Quantity("W", "W", "N", ru="вес установки", en="weight of the machine"),
    *by_axis("@_c", "@_{цм}|@_c", "m", "координата центра масс по оси @", "centre of mass along @", ANY),
    *by_axis("J_@", "J_@", "kg*m^2", "момент инерции установки вокруг оси @", "moment of inertia about @"),
    *modes.quantities(MACHINE),
)


def _centre(u: str) -> tuple[Formula, Formula]:
    return parts.centre_of_mass(Formula(f"rigid.{u}_c", f"{u}_c = sum(parts.m * parts.{u}) / M"), "M", "parts.m")


def _own_inertia(u: str) -> Iterator[Tabulated]:
    first, second = sorted(_SIDES[axis] for axis in OTHER_AXES[u])
    cylinder = 'parts.shape == "cylinder"'
    for name, when, value in (
        ("box", 'parts.shape == "box"', f"parts.m * (parts.{first}**2 + parts.{second}**2) / 12"),
        ("along", f'{cylinder} and parts.axis == "{u}"', "parts.m * parts.r**2 / 2"),
        ("across", f'{cylinder} and parts.axis != "{u}"', "parts.m * (3 * parts.r**2 + parts.length**2) / 12"),
        ("point", 'parts.shape == "point"', "0"),
    ):
        yield Tabulated(f"rigid.I_{u}.{name}", f"parts.I_{u} = {value}", title=_OWN, when=when, role="recommendation")


def _inertia(u: str) -> Tabulated:
    v, w = sorted(OTHER_AXES[u])
    return Tabulated(
        f"rigid.J_{u}",
        f"J_{u} = sum(parts.I_{u} + parts.m * (parts.d{v}**2 + parts.d{w}**2))",
        title=Text("Моменты инерции", "Moments of inertia"),
        hint=modes.NO_INERTIA,
    )


def _possible_inertia() -> Iterator[Check]:
    """No body has one moment over the sum of the other two, or a product over half the third moment."""
    own = ", ".join(f"parts.I_{u}" for u in AXES)
    conditions = {"moments": (f"2 * max({own}) <= 1.05 * ({own.replace(',', ' +')})", f"given({own})")}
    for plane in PLANES:
        (third,) = set(AXES) - set(plane)
        conditions[plane] = (f"2 * abs(parts.I_{plane}) <= 1.05 * parts.I_{third}", f"given(parts.I_{plane})")
    for name, (condition, when) in conditions.items():
        where = "" if name == "moments" else f", {name.upper()}"
        yield Check(
            f"inertia-{name}",
            condition,
            Text(f"Правдоподобие моментов инерции{where}", f"Moments of inertia that a body can have{where}"),
            when=when,
            advisory=True,
            doubt=True,
            optional=True,
            inapplicable=Text("они найдены по форме элементов", "they follow from the parts' shapes"),
            remedy=Text(
                "Таких моментов инерции не бывает ни у какого тела: проверьте их и их единицы.",
                "No body has such moments of inertia: check them, and their units.",
            ),
        )


INERTIA = Section(
    Text("Масса и инерция", "Mass and inertia"),
    (
        Default("rigid.g", "g", "9.80665[m/s**2]"),
        Default("rigid.axis", "parts.axis", "x", when='parts.shape == "cylinder"'),
        Formula("rigid.M", "M = sum(parts.m)"),
        Formula("rigid.W", "W = M * g"),
        *(rule for u in AXES for rule in _centre(u)),
        *(Tabulated(f"rigid.parts.d{u}", f"parts.d{u} = parts.{u} - {u}_c", title=_OWN) for u in AXES),
        *(rule for u in AXES for rule in _own_inertia(u)),
        *map(_inertia, AXES),
        *modes.products(MACHINE),
        Refusal(f"not ({modes.has_inertia(MACHINE)})", modes.NO_INERTIA, key="parts"),
        *_possible_inertia(),
        parts.far_from_the_centre("parts.d"),
        *parts.odd_masses("rigid", "parts.m", "kg"),
        Doubt(
            "mass-small",
            "M < 1[kg]",
            Text(
                "Вся установка весит {M}, меньше 1 кг (порог Calcsheet). Проверьте единицы масс.",
                "The whole machine weighs {M}, under 1 kg (Calcsheet's own threshold). Check the units of the masses.",
            ),
            about="parts.m",
        ),
    ),
)
