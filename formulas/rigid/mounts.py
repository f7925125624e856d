"""The method's mounts and links, and the machine at rest on them."""

from collections.abc import Iterator

from calcsheet.model import ANY, NON_NEGATIVE, Check, Collection, Doubt, Formula, Quantity, Section, Tabulated, Text

from .. import doubts, parts
from ..places import PLACES, REPEATED_MOUNTS, Places
from . import drawings, rest
from .body import MACHINE, MATRICES, offsets, places
from .machine import AXES, along, by_axis
from .matrices import motion_of

MOUNTS = Collection("mounts", ru="опоры", en="mounts")
LINKS = Collection("links", ru="связи: шланги, трубы, воздуховоды", en="links: hoses, pipes and ducts")

_FIGURES = Text("Характеристики каждой опоры", "Figures of each mount")
_NO_LIMIT = Text("предел не задан", "no limit is given")
_AT_SEVERAL_LEVELS = "max(mounts.z) > min(mounts.z)"
HAS_LIMIT = {"mounts.P_nom": "given(P_nom, mounts.P_nom)", "mounts.travel": "given(travel, mounts.travel)"}


def _figures(rows: str, row: str) -> Iterator[Quantity]:
    """Of all the mounts at once, or of each."""
    for kind, ru_mark, en_mark, ru, en in (
        ("", "", "", "динамическая", "dynamic"),
        ("_st", " ст", ",st", "статическая", "static"),
    ):
        symbol = f"k_{{@{ru_mark}{row}}}|k_{{@{en_mark}{row}}}"
        wording = f"{ru} жёсткость опоры по оси @", f"{en} stiffness of a mount along @"
        yield from by_axis(f"{rows}k_@{kind}", symbol, "N/m", *wording, shown="kN/m")
    yield Quantity(
        f"{rows}P_nom",
        f"P_{{ном{row}}}|P_{{nom{row}}}",
        "kg",
        ru="номинальная нагрузка опоры",
        en="rated load of a mount",
        load=True,
        eases="higher",
    )
    yield Quantity(
        f"{rows}travel",
        f"δ_{{доп{row}}}|δ_{{allow{row}}}",
        "m",
        ru="допустимая вертикальная деформация опоры, считая осадку",
        en="allowed vertical deformation of a mount, with its settlement",
        shown="mm",
        eases="higher",
    )


QUANTITIES = (
    *places("mounts", "оп|m", "опоры", "the mount"),
    *_figures("", ""),
    *_figures("mounts.", ",#"),
    *places("links", "св|l", "связи", "the link"),
    *by_axis(
        "links.k_@",
        "k_{@ св,#}|k_{@,l,#}",
        "N/m",
        "жёсткость связи по оси @",
        "stiffness of the link along @",
        NON_NEGATIVE,
        "kN/m",
    ),
    *rest.QUANTITIES,
    PLACES,
    *(
        Quantity(
            f"mounts.H_{u}",
            f"H_{{{u},#}}",
            "N",
            ru=f"горизонтальная сила на опоре по оси {u.upper()}",
            en=f"horizontal force on the mount along {u.upper()}",
            range=ANY,
        )
        for u in "xy"
    ),
    Quantity(
        "tilt", "θ_0", "rad", ru="наклон в покое", en="tilt at rest", range=NON_NEGATIVE, shown="mrad", better="lower"
    ),
)


def _shared(key: str, value: str, when: str, name: str = "") -> Tabulated:
    """Fills the cells that the case leaves empty."""
    return Tabulated(f"rigid.{key}{name}", f"mounts.{key} = {value}", title=_FIGURES, when=when, role="recommendation")


def _filled_in() -> Iterator[Tabulated]:
    for key in (*along("k_@").values(), *along("k_@_st").values(), "P_nom", "travel"):
        yield _shared(key, key, f"given({key})")
        if key.endswith("_st"):
            yield _shared(key, f"mounts.{key.removesuffix('_st')}", "", ".dynamic")


def _sideways() -> Iterator[Tabulated]:
    """Mounts at several levels push against each other, and that has a moment."""
    title = Text("Горизонтальные силы на опорах разного уровня", "Horizontal forces on mounts at several levels")
    moved = motion_of(along("mounts.r_@"), along("shift_@"), along("tilt_@"))
    for u in "xy":
        force = f"mounts.H_{u} = mounts.k_{u}_st * ({moved[u]})"
        yield Tabulated(f"rigid.H_{u}", force, title=title, when=_AT_SEVERAL_LEVELS)


def _moments_at_several_levels() -> Iterator[Tabulated]:
    for key, moment in (
        ("R_rx", "sum(mounts.P_st * mounts.r_y + mounts.H_y * mounts.r_z)"),
        ("R_ry", "-sum(mounts.P_st * mounts.r_x + mounts.H_x * mounts.r_z)"),
    ):
        yield Tabulated(f"rigid.{key}.levels", f"{key} = {moment}", title=rest.BALANCE)


def _doubts() -> Iterator[Check | Doubt | Places]:
    """Each takes a place on the sheet only where it has something to say."""
    for u in AXES:
        yield Check(
            f"dynamic-{u}",
            f"mounts.k_{u} >= mounts.k_{u}_st",
            Text(
                f"Динамическая жёсткость по оси {u.upper()} не ниже статической",
                f"Dynamic stiffness along {u.upper()} not under the static one",
            ),
            when=f"mounts.k_{u} < mounts.k_{u}_st",
            advisory=True,
            doubt=True,
            optional=True,
            remedy=rest.SWAPPED_STIFFNESSES,
        )
    yield doubts.usual_settlement("max(mounts.dz)", "mounts.dz")
    ratios = (f"mounts.k_{u}{kind} / mounts.k_z{kind}" for u in "xy" for kind in ("", "_st"))
    yield doubts.unlike_stiffnesses(*ratios, about="mounts.k_x")
    yield doubts.far_softer_at_rest("mounts.k_z", "mounts.k_z_st", about="mounts.k_z_st")
    yield from parts.mounts_outside("mounts.r_@", {u: parts.half_extent(u) for u in "xy"}, about="mounts.@")
    yield parts.inertia_beyond_the_mounts()
    yield Places("rigid.places", "places", tuple(along("mounts.@").values()))
    yield REPEATED_MOUNTS
    yield Doubt(
        "tilt-large",
        "tilt > 0.035[rad]",
        Text(
            "В покое установка наклонена на {tilt}, более чем на 2° (порог Calcsheet). Поставьте более жёсткие опоры "
            "под тяжёлую сторону или переставьте их.",
            "At rest the machine tilts by {tilt}, which is over 2° (Calcsheet's own threshold). Put stiffer mounts "
            "under its heavy side, or move them.",
        ),
        about="tilt",
    )


def _under_torque() -> Iterator[Check]:
    """In either sense. They are advice, since a start is brief and a mount may be bolted down."""
    yield Check(
        "lift-off-torque",
        "mounts.dz_torque < mounts.dz",
        Text("Отсутствие отрыва опор под моментом", "No mount lifts off under the torque"),
        when="given(torque)",
        advisory=True,
        doubt=True,
        optional=True,
        units={"mounts.dz_torque": "mm", "mounts.dz": "mm"},
        remedy=Text(
            "Момент разгружает опору полностью, и расчёт верен, только если она работает и на растяжение. "
            "Разнесите опоры шире или поставьте ограничители.",
            "The torque unloads a mount wholly, and the figures hold only if it can also pull. "
            "Set the mounts farther apart, or fit stops.",
        ),
    )
    yield Check(
        "load-torque",
        "mounts.P_st + mounts.k_z_st * mounts.dz_torque <= mounts.P_nom * g",
        Text("Нагрузка на опоры под моментом", "Load on the mounts under the torque"),
        when=f"{HAS_LIMIT['mounts.P_nom']} and given(torque)",
        advisory=True,
        doubt=False,
        optional=True,
        remedy=Text(
            "Уточните у изготовителя допустимую кратковременную перегрузку.",
            "Ask the maker how much brief overload a mount can take.",
        ),
    )


AT_REST = Section(
    Text("Установка в покое", "The machine at rest"),
    (
        *offsets("mounts", Text("Опоры относительно центра масс", "The mounts about the centre of mass")),
        *_filled_in(),
        *rest.loads(MATRICES),
        *_sideways(),
        *rest.balance(MACHINE, when=f"not {_AT_SEVERAL_LEVELS}"),
        *_moments_at_several_levels(),
        Formula("rigid.tilt", "tilt = sqrt(tilt_x**2 + tilt_y**2)"),
        drawings.PLAN,
        drawings.SIDE,
        *rest.stability(MATRICES),
        *rest.checks(lift_off="mounts.P_st > 0", optional=False),
        Check(
            "load",
            "mounts.P_st <= mounts.P_nom * g",
            Text("Нагрузка на опоры в покое", "Load on the mounts at rest"),
            when=HAS_LIMIT["mounts.P_nom"],
            optional=True,
            inapplicable=_NO_LIMIT,
            remedy=Text(
                "Возьмите опоры на большую нагрузку, добавьте опоры или переставьте их.",
                "Take mounts rated for more, add mounts, or move them.",
            ),
        ),
        *(
            Check(
                "travel",
                f"{deformation} <= mounts.travel",
                Text("Деформация опор", "Deformation of the mounts"),
                when=f"{HAS_LIMIT['mounts.travel']} and {when}",
                optional=True,
                inapplicable=_NO_LIMIT,
                units=dict.fromkeys([*deformation.split(" + "), "mounts.travel"], "mm"),
                remedy=Text(
                    "Нужны более жёсткие опоры или опоры с большим ходом.",
                    "Take stiffer mounts, or ones with more travel.",
                ),
            )
            for deformation, when in (
                ("mounts.dz + mounts.dz_torque", "given(torque)"),
                ("mounts.dz", "not given(torque)"),
            )
        ),
        *_under_torque(),
        *_doubts(),
    ),
)
