"""The machine as a rigid body, and where its mounts stand: clauses 3.5 to 3.10."""

from calcsheet.model import ANY, NON_NEGATIVE, Check, Collection, Default, Formula, Note, Quantity, Range, Section, Text

from .. import doubts, parts
from . import drawings, outline

PARTS = Collection("parts", ru="элементы установки", en="parts of the installation")
NO_GEOMETRY = "not given(parts, I_x, I_y, I_z)"
"""The machine is known by its weight alone. Once a case starts on the geometry, all of that is asked for."""

_INERTIA = "kgf*cm*s^2"
_SHAPES = {
    "cylinder": Text("цилиндр", "cylinder"),
    "box": Text("параллелепипед", "box"),
    "point": Text("точка", "point"),
}
_OTHER_AXES = {"x": ("y", "z"), "y": ("x", "z"), "z": ("x", "y")}
_BOX_SIDES = {"x": ("b", "c"), "y": ("c", "a"), "z": ("a", "b")}


def _axes(names: str) -> dict[str, Text]:
    return {name: Text(name.upper(), name.upper()) for name in names}


QUANTITIES = (
    parts.DISTINCT,
    Quantity("parts.shape", "", ru="форма", en="shape", options=_SHAPES),
    Quantity("parts.axis", "", ru="ось цилиндра", en="axis of the cylinder", options=_axes("xyz")),
    Quantity("parts.P", "P_#", "kgf", ru="вес элемента", en="weight of the part"),
    *(
        Quantity(
            f"parts.{u}",
            f"{u}_{{0,#}}",
            "cm",
            ru=f"координата элемента по оси {u.upper()}",
            en=f"the part's position along {u.upper()}",
            range=ANY,
        )
        for u in "xyz"
    ),
    Quantity("parts.r", "r_#", "cm", ru="радиус цилиндра", en="radius of the cylinder"),
    Quantity("parts.length", "h_#", "cm", ru="длина цилиндра", en="length of the cylinder", range=NON_NEGATIVE),
    *(
        Quantity(
            f"parts.{side}", f"{side}_#", "cm", ru=f"размер по оси {axis}", en=f"size along {axis}", range=NON_NEGATIVE
        )
        for side, axis in zip("abc", "XYZ", strict=True)
    ),
    *(
        quantity
        for u, axis in zip("xyz", "XYZ", strict=True)
        for quantity in (
            Quantity(
                f"{u}_0",
                f"{u}_0",
                "cm",
                ru=f"координата центра тяжести по оси {axis}",
                en=f"centre of mass along {axis}",
                range=ANY,
            ),
            Quantity(
                f"parts.d{u}",
                f"{u}_#",
                "cm",
                ru=f"смещение элемента от центра тяжести по оси {axis}",
                en=f"the part's offset from the centre of mass along {axis}",
                range=ANY,
            ),
            Quantity(
                f"parts.I_{u}",
                f"I_{{{u},#}}",
                _INERTIA,
                ru=f"собственный момент инерции элемента относительно оси {axis}",
                en=f"the part's own moment of inertia about {axis}",
                range=NON_NEGATIVE,
            ),
            Quantity(
                f"I_{u}",
                f"I_{u}",
                _INERTIA,
                ru=f"момент инерции установки относительно оси {axis}",
                en=f"moment of inertia about {axis}",
            ),
        )
    ),
    Quantity(
        "h",
        "h",
        "cm",
        ru="превышение центра тяжести над виброизоляторами",
        en="height of the centre of mass above the mounts",
        range=ANY,
    ),
    Quantity("n", "n", ru="число виброизоляторов", en="number of mounts", range=Range(only=(4, 6, 8))),
    Quantity(
        "extend",
        "",
        ru="ось, вдоль которой разнесены шесть опор",
        en="axis along which six mounts are spread",
        options=_axes("xy"),
    ),
    *(
        quantity
        for u, axis in zip("xy", "XY", strict=True)
        for quantity in (
            Quantity(
                f"b_{u}_max",
                f"b_{{{u} max}}|b_{{{u},max}}",
                "cm",
                ru=f"наибольшее расстояние до виброизоляторов по оси {axis}",
                en=f"greatest distance to the mounts along {axis}",
                eases="higher",
            ),
            Quantity(
                f"b_{u}",
                f"b_{u}",
                "cm",
                ru=f"расстояние до виброизоляторов по оси {axis}",
                en=f"distance to the mounts along {axis}",
            ),
            Quantity(
                f"b_{u}_rms",
                f"b_{{{u} ск}}|b_{{{u},rms}}",
                "cm",
                ru=f"среднеквадратичное расстояние до виброизоляторов по оси {axis}",
                en=f"root-mean-square distance to the mounts along {axis}",
            ),
        )
    ),
    *outline.QUANTITIES,
)


def _centre(u: str) -> tuple[Formula, Formula]:
    formula = Formula(f"niisf.5.{u}", f"{u}_0 = sum(parts.P * parts.{u}) / P", clause="3.8")
    return parts.centre_of_mass(formula, "P", "parts.P")


def _own_inertia(u: str) -> tuple[Formula | Default, ...]:
    cylinder, (first, second) = 'parts.shape == "cylinder"', _BOX_SIDES[u]
    return (
        Formula(
            f"niisf.7.{u}",
            f"parts.I_{u} = parts.P / (12 * g) * (3 * parts.r**2 + parts.length**2)",
            when=f'{cylinder} and parts.axis != "{u}"',
            clause="3.9",
        ),
        Formula(f"niisf.7.{u}.axial", f"parts.I_{u} = parts.P * parts.r**2 / (2 * g)", when=cylinder, clause="3.9"),
        Formula(
            f"niisf.8.{u}",
            f"parts.I_{u} = parts.P / (12 * g) * (parts.{first}**2 + parts.{second}**2)",
            when='parts.shape == "box"',
            clause="3.9",
        ),
        Default(f"niisf.point.{u}", f"parts.I_{u}", "0", when='parts.shape == "point"', status="added"),
    )


INERTIA = Section(
    Text("Центр тяжести и моменты инерции", "Centre of mass and moments of inertia"),
    (
        Default("niisf.axis", "parts.axis", "y", when='parts.shape == "cylinder"', clause="3.8"),
        *(rule for u in "xyz" for rule in _centre(u)),
        *(Formula(f"niisf.6a.{u}", f"parts.d{u} = parts.{u} - {u}_0", clause="3.9") for u in "xyz"),
        *(rule for u in "xyz" for rule in _own_inertia(u)),
        *(
            Formula(
                f"niisf.6.{u}",
                f"I_{u} = sum(parts.I_{u} + parts.P / g * (parts.d{v}**2 + parts.d{w}**2))",
                clause="3.9",
                hint=Text(
                    "Задайте форму и размеры элементов: у точек, лежащих на одной прямой, нет момента инерции "
                    "относительно неё.",
                    "Give the parts their shapes and sizes: points on one line have no inertia about it.",
                ),
            )
            for u, (v, w) in _OTHER_AXES.items()
        ),
        Note(
            Text(
                "Оси X, Y, Z приняты за главные: центробежные моменты инерции, как и в пособии, не учитываются.",
                "The axes X, Y and Z are taken as principal: as in the manual, products of inertia are left out.",
            ),
            about="I_x",
        ),
        parts.far_from_the_centre("parts.d"),
        *parts.odd_masses("niisf", "parts.P", "kgf"),
    ),
)


def _distance(u: str, v: str) -> tuple[Formula | Default | Check, ...]:
    limit = f"sqrt(2.25 * (I_{v} * g / P) - h**2)"
    hint = Text(
        "Виброизоляторы стоят слишком низко под центром тяжести: уменьшите h либо сделайте основание шире или тяжелее.",
        "The mounts sit too far below the centre of mass: lower h, or widen the base or make it heavier.",
    )
    variants = ((".6", "1.25 * ", f'n == 6 and extend == "{u}"'), (".8", "1.15 * ", "n == 8"), ("", "", ""))
    return (
        *(
            Formula(f"niisf.9.{u}{suffix}", f"b_{u}_max = {factor}{limit}", when=when, clause="3.10", hint=hint)
            for suffix, factor, when in variants
        ),
        Default(f"niisf.b_{u}", f"b_{u}", f"b_{u}_max", role="free-choice", clause="3.10"),
        Check(
            f"distance-{u}",
            f"b_{u} <= b_{u}_max",
            Text(f"Расстояние до опор по оси {u.upper()}", f"Distance to the mounts along {u.upper()}"),
            optional_when=NO_GEOMETRY,
            clause="3.10",
            remedy=Text(
                "Сблизьте опоры, увеличьте их число или измените плиту.",
                "Move the mounts in, use more of them, or change the slab.",
            ),
        ),
    )


def _mean_distance(u: str) -> tuple[Formula, ...]:
    """Two of six mounts, or two of eight, stand at zero along a spread axis."""
    note = Text("Две опоры стоят на самой оси.", "Two of the mounts stand on the axis itself.")
    return (
        Formula(
            f"niisf.b_{u}_rms",
            f"b_{u}_rms = b_{u} * sqrt((n - 2) / n)",
            when=f'n == 8 or (n == 6 and extend == "{u}")',
            clause="3.10",
            status="added",
            note=note,
        ),
        Formula(f"niisf.b_{u}_rms.rows", f"b_{u}_rms = b_{u}", when="n == 6", clause="3.10", status="added"),
    )


LAYOUT = Section(
    Text("Размещение виброизоляторов", "Layout of the mounts"),
    (
        Default("niisf.n", "n", "4", clause="3.6"),
        Default("niisf.extend", "extend", "x", when="n == 6", clause="3.10"),
        *_distance("x", "y"),
        *_distance("y", "x"),
        Note(
            Text(
                "Виброизоляторы одинаковы и стоят симметрично относительно центра тяжести, а не рамы (п. 3.5).",
                "The mounts are alike, and stand symmetric about the centre of mass, not the frame (clause 3.5).",
            ),
            about="b_x",
        ),
        Note(
            Text(
                "Четыре виброизолятора стоят по углам прямоугольника, ещё два — на серединах сторон, "
                "параллельных оси {extend}.",
                "Four mounts stand at the corners of the rectangle, and two in the middle of the sides "
                "that run along {extend}.",
            ),
            when="n == 6",
            about="b_x",
        ),
        Note(
            Text(
                "Четыре виброизолятора стоят по углам прямоугольника, ещё четыре — на серединах его сторон.",
                "Four mounts stand at the corners of the rectangle, and four in the middle of its sides.",
            ),
            when="n == 8",
            about="b_x",
        ),
        doubts.nearly_level("h", "sqrt(I_x * g / P)", about="h"),
        *drawings.PLANS,
        *outline.under_the_parts("x"),
        *outline.under_the_parts("y"),
        *parts.mounts_outside("mounts.@", {u: f"parts.half_{u}" for u in "xy"}, about="b_@"),
        *_mean_distance("x"),
        *_mean_distance("y"),
    ),
)
