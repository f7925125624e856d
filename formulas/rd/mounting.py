"""The chosen isolators, their layout, and the stiffness of the whole mounting: section 4."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from calcsheet.model import (
    ANY,
    NON_NEGATIVE,
    Check,
    Default,
    Formula,
    Lookup,
    Note,
    Quantity,
    Range,
    Section,
    Table,
    Text,
)

from .. import doubts, parts
from ..rigid.machine import by_axis
from ..rigid.rest import SWAPPED_STIFFNESSES
from . import instructions
from .source import as_read

_CATALOGUE = Table(
    "rd.mounts",
    Path(__file__).parent / "mounts.csv",
    label=Text("прил. 1 и 2", "appendices 1 and 2"),
    title=Text("Характеристики виброизолятора", "Figures of the isolator"),
)
OTHER = Text("иной, по данным изготовителя", "another, by its maker's figures")

STIFFNESSES = [f"k_{u}{kind}" for kind in ("_st", "") for u in "xyz"]
MIXED = f"given({', '.join(f'mounts.{key}' for key in STIFFNESSES)})"
"""Some mounts have a stiffness of their own."""
IN_ONE_ROW = Text(
    "Опоры стоят в один ряд, и агрегат опрокинется: разнесите их и по оси X, и по оси Y.",
    "The mounts stand in one row, and the unit would tip over: spread them along both X and Y.",
)


def _stiffnesses(kind: str, mark: str, ru: str, en: str) -> Iterator[Quantity]:
    """`mark` is what a subscript gains, in Russian and in English."""

    def symbol(base: str, subscript: str, row: str = "") -> str:
        return "|".join(f"{base}_{{{subscript}{word}{row}}}" for word in mark.split("|"))

    one = f"{ru} жёсткость виброизолятора по оси @", f"{en} stiffness of one isolator along @"
    yield from by_axis(f"k_@{kind}", symbol("k", "@"), "N/m", *one, shown="kN/m")
    yield from by_axis(f"mounts.k_@{kind}", symbol("k", "@", ",#"), "N/m", *one, shown="kN/m")
    whole = f"{ru} жёсткость крепления по оси @", f"{en} stiffness of the mounting along @"
    yield from by_axis(f"K_@{kind}", symbol("K", "@"), "N/m", *whole)
    turning = f"{ru} поворотная жёсткость вокруг оси @", f"{en} rotational stiffness about @"
    yield from by_axis(f"K_phi@{kind}", symbol("K", "φ@"), "N*m/rad", *turning)


QUANTITIES = (
    Quantity("mount", "", ru="виброизолятор", en="isolator", options={**_CATALOGUE.options("mount"), "other": OTHER}),
    Quantity(
        "P_nom",
        "P_{ном}|P_{nom}",
        "kg",
        ru="номинальная нагрузка виброизолятора",
        en="rated load of an isolator",
        load=True,
        eases="higher",
    ),
    *_stiffnesses("_st", " ст|,st", "статическая", "static"),
    *_stiffnesses("", "", "динамическая", "dynamic"),
    Quantity(
        "travel_z",
        "δ_z",
        "m",
        ru="допустимая вертикальная деформация",
        en="allowed vertical deformation",
        shown="mm",
        eases="higher",
    ),
    Quantity(
        "travel_xy",
        "δ_{xy}",
        "m",
        ru="допустимая горизонтальная деформация",
        en="allowed horizontal deformation",
        shown="mm",
        eases="higher",
    ),
    Quantity("n_load", "n'", ru="число опор по номинальной нагрузке", en="number of mounts by the rated load"),
    Quantity(
        "n_req",
        "n_{тр}|n_{req}",
        ru="требуемое число опор, округлённое до ближайшего чётного",
        en="required number of mounts, to the nearest even one",
        range=Range(0, whole=True),
    ),
    Quantity(
        "P_mount_max",
        "P_{оп max}|P_{m,max}",
        "kg",
        ru="наибольшая нагрузка на опору",
        en="greatest load on a mount",
        load=True,
    ),
    *(
        quantity
        for u, axis in zip("xy", "XY", strict=True)
        for quantity in (
            Quantity(
                f"z_{u}_axis",
                f"z_{{ж{u}}}|z_{{s{u}}}",
                "m",
                ru=f"уровень оси жёсткости, параллельной оси {axis}",
                en=f"level of the axis of stiffness that runs along {axis}",
                range=ANY,
            ),
            Quantity(
                f"sum_{u}2",
                f"Q_{u}",
                "m^2",
                ru=f"сумма квадратов координат опор по оси {axis}",
                en=f"sum of the squares of the mounts' positions along {axis}",
            ),
        )
    ),
    Quantity(
        "offset_allow",
        "Δ_{доп}|Δ_{allow}",
        "m",
        ru="допуск на смещение осей жёсткости от центра масс",
        en="allowed offset of the axes of stiffness from the centre of mass",
        shown="mm",
        range=NON_NEGATIVE,
    ),
)


def _centred(check_id: str, number: int, u: str, weight: str, when: str, text: Text) -> Iterator[Check]:
    """The mounts' positions along `u` must cancel: exactly, unless the case allows an offset."""
    moment, total = (f"sum({weight} * mounts.{u})", f"sum({weight})") if weight else (f"sum(mounts.{u})", "n")
    remedy = Text(
        "Координаты опор отсчитываются от центра масс; при смещённых опорах формулы РД неприменимы. "
        "Допуск на малое смещение задаётся как $offset_allow$.",
        "Positions are taken from the centre of mass; with the mounts off centre the RD's formulas do not hold. "
        "$offset_allow$ sets a tolerance for a small offset.",
    )
    name = f"rd.{number}{'.mixed' * (bool(weight) and number < 27)}"
    exact = Check(
        check_id,
        f"{moment} == 0",
        text,
        when=f"{when} and not given(offset_allow)",
        inapplicable=Text(
            "у одинаковых опор оно следует из условий (25) и (26)", "for equal mounts it follows from (25) and (26)"
        ),
        formula=name,
        remedy=remedy,
        clause="4.3, 4.4",
    )
    yield exact
    yield replace(
        exact,
        condition=f"abs({moment}) / {total} <= offset_allow",
        when=f"{when} and given(offset_allow)",
        formula=f"{name}.within",
        status="added",
    )


def _layout_checks() -> Iterator[Check]:
    for number, u in enumerate("xy", 25):
        text = Text(f"Совпадение центра опор с центром масс по оси {u.upper()}", f"Mounts centred along {u.upper()}")
        yield from _centred(f"centred-{u}", number, u, "", f"not {MIXED}", text)
        yield from _centred(f"centred-{u}", number, u, "mounts.k_z", MIXED, text)
    # For equal mounts these two repeat (25) and (26).
    for number, u, across in ((27, "x", "y"), (29, "y", "x")):
        text = Text(f"Положение оси жёсткости {u.upper()}", f"Position of the axis of stiffness {u.upper()}")
        yield from _centred(f"axis-{u}", number, across, f"mounts.k_{u}", MIXED, text)
    for weight, when in (("", f"given(mounts) and not {MIXED}"), ("mounts.k_z * ", MIXED)):
        yield Check(
            "axes-parallel",
            f"sum({weight}mounts.x * mounts.y) == 0",
            Text("Оси жёсткости параллельны осям X и Y", "Axes of stiffness parallel to X and Y"),
            when=when,
            advisory=True,
            doubt=False,
            clause="10.5.1",
            remedy=Text(
                "Колебания в плоскостях XOZ и YOZ связаны между собой, и их частоты найдены приближённо.",
                "The motions in the planes XOZ and YOZ are coupled, so their frequencies are approximate.",
            ),
        )


def _support_checks() -> Iterator[Check]:
    """Isolators that share a place are one support. A case may ask for more supports than the RD, and not for fewer."""
    title = Text("Число опор по мощности", "Number of mounts for the power")
    for count, layout in (("n", "not given(mounts)"), ("places", "given(mounts)")):
        yield Check(
            "supports",
            f"{count} >= n_min",
            title,
            when=f"{layout} and not given(n_min)",
            clause="10.2.3.3",
            remedy=Text("Нужно не менее {n_min} опор.", "At least {n_min} mounts are needed."),
        )
        yield Check(
            "supports",
            f"{count} >= n_min >= n_table",
            title,
            when=f"{layout} and given(n_min)",
            clause="10.2.3.3",
            remedy=Text(
                "Опор должно быть не меньше $n_min$, а само $n_min$ — не меньше {n_table}.",
                "There must be at least $n_min$ mounts, and $n_min$ itself may not be under {n_table}.",
            ),
        )


def _symmetry_check(u: str) -> Check:
    """Positions that merely cancel, such as -3, 1 and 2, leave their cubes over."""
    return Check(
        f"symmetric-{u}",
        f"sum(mounts.{u}**3) == 0",
        Text(f"Симметрия опор по оси {u.upper()}", f"Mounts symmetric along {u.upper()}"),
        advisory=True,
        doubt=False,
        clause="10.2.3.3",
        status="added",
        remedy=Text(
            "РД располагает опоры попарно симметрично относительно центра масс: проверьте их координаты.",
            "The RD sets the mounts in pairs, symmetric about the centre of mass: check their positions.",
        ),
    )


_LOAD = Text("Нагрузка на виброизолятор", "Load on an isolator")

OWN_FIGURES = "given(P_nom, k_z, mounts.k_z)"
FIGURES = Lookup(
    "rd.catalogue",
    _CATALOGUE,
    {key: key for key in ("P_nom", *STIFFNESSES, "travel_z", "travel_xy")},
    by="mount",
    when='mount != "other"',
    clause="4.1",
)

ISOLATORS = Section(
    Text("Виброизоляторы", "The isolators"),
    (
        Default("rd.mount", "mount", "other", when=OWN_FIGURES),
        FIGURES,
        Note(
            Text(
                "Характеристики виброизолятора приняты по данным изготовителя.",
                "The isolator's figures are its maker's.",
            ),
            when='given(mount) and mount == "other"',
        ),
        *(
            Check(
                f"dynamic-{u}",
                f"k_{u} >= k_{u}_st",
                Text(
                    f"Динамическая жёсткость по оси {u.upper()} не ниже статической",
                    f"Dynamic stiffness along {u.upper()} not under the static one",
                ),
                when=f"given(k_{u}, k_{u}_st) and k_{u} < k_{u}_st",
                advisory=True,
                doubt=True,
                optional=True,
                status="added",
                remedy=SWAPPED_STIFFNESSES,
            )
            for u in "xyz"
        ),
        *(Default(f"rd.own.{key}", f"mounts.{key}", key, when=MIXED, clause="4.1") for key in STIFFNESSES),
        Formula("rd.24", "n_load = M / P_nom", clause="4.2"),
        Formula("rd.n_req", "n_req = 2 * floor(n_load / 2 + 0.5)", clause="4.2"),
        Formula(
            "rd.P_mount_max",
            "P_mount_max = M * max(mounts.k_z_st) / sum(mounts.k_z_st)",
            when=MIXED,
            clause="4.2",
            status="added",
        ),
        *_support_checks(),
        Check(
            "count",
            "n >= n_req",
            Text("Число опор по нагрузке", "Number of mounts for the load"),
            clause="4.2",
            remedy=Text(
                "Нужно не менее {n_req} опор или виброизоляторы с большей номинальной нагрузкой.",
                "Take at least {n_req} mounts, or isolators rated for a greater load.",
            ),
        ),
        Check("load", "P_mount <= P_nom", _LOAD, when=f"not {MIXED}", advisory=True, doubt=False, clause="4.2"),
        Check("load", "P_mount_max <= P_nom", _LOAD, when=MIXED, advisory=True, doubt=False, clause="4.2"),
        *_layout_checks(),
        *map(_symmetry_check, "xy"),
        *parts.mounts_outside("mounts.@", {u: parts.half_extent(u) for u in "xy"}, about="mounts.@"),
        parts.inertia_beyond_the_mounts(),
        Formula("rd.28", "z_x_axis = mount_z", clause="4.4"),
        Formula("rd.30", "z_y_axis = mount_z", clause="4.4"),
        Note(
            Text(
                "Уровень $mount_z$ положителен, то есть опоры стоят выше центра масс. У опор под агрегатом он "
                "отрицателен.",
                "The level $mount_z$ is positive, so the mounts stand above the centre of mass. For mounts under "
                "the unit it is negative.",
            ),
            when="mount_z > 0",
            about="z_x_axis",
        ),
        *instructions.FOR_THE_MOUNTING,
    ),
)

_TURNING = {
    "x": (("z", "y"), ("y", "z_y_axis")),
    "y": (("z", "x"), ("x", "z_x_axis")),
    "z": (("y", "x"), ("x", "y")),
}
"""About each axis: the two directions in which a mount resists, each with its lever."""


def _stiffness(kind: str) -> Iterator[Formula]:
    """The document's sums; for equal mounts, with their stiffness taken out of the sum."""
    name = ".static" if kind else ""
    for number, u in enumerate("xyz", 31):
        key = f"K_{u}{kind}"
        yield Formula(f"rd.{number}{name}.mixed", f"{key} = sum(mounts.k_{u}{kind}) / n_k", when=MIXED, clause="4.5")
        yield Formula(f"rd.{number}{name}", f"{key} = n * k_{u}{kind} / n_k", clause="4.5")
    for number, (u, terms) in enumerate(_TURNING.items(), 34):
        key = f"K_phi{u}{kind}"
        each = " + ".join(f"mounts.k_{v}{kind} * {'mounts.' * (arm in 'xy')}{arm}**2" for v, arm in terms)
        alike = " + ".join(
            f"k_{v}{kind} * sum_{arm}2" if arm in "xy" else f"n * k_{v}{kind} * {arm}**2" for v, arm in terms
        )
        yield as_read(Formula(f"rd.{number}{name}.mixed", f"{key} = sum({each}) / n_k", when=MIXED, clause="4.6"))
        yield as_read(Formula(f"rd.{number}{name}", f"{key} = ({alike}) / n_k", clause="4.6"))


STIFFNESS = Section(
    Text("Жёсткости крепления", "Stiffness of the mounting"),
    (
        *(
            Formula(
                f"rd.sum_{u}2", f"sum_{u}2 = sum(mounts.{u}**2)", when=f"not {MIXED}", clause="4.6", hint=IN_ONE_ROW
            )
            for u in "xy"
        ),
        *_stiffness("_st"),
        *_stiffness(""),
        doubts.far_softer_at_rest("K_z", "K_z_st", about="k_z_st"),
        doubts.nearly_level("-mount_z", "sqrt(J_x / M)", about="mount_z"),
        doubts.unlike_stiffnesses(*(f"K_{u}{kind} / K_z{kind}" for u in "xy" for kind in ("", "_st")), about="k_x"),
    ),
)
