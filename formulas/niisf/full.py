"""The full solution beside the manual's, for its symmetric layouts."""

from calcsheet.model import ANY, Collection, Note, Quantity, Refusal, Section, Text, WrittenRows

from ..rigid import beside, rest
from ..rigid.machine import Machine, Mounting, Springs, Units
from ..rigid.matrices import Matrices
from ..rigid.modes import MODES
from . import drawings, modes
from .body import NO_GEOMETRY

COLLECTIONS = (Collection("mounts", ru="виброизоляторы", en="mounts"), MODES)


def _mounting(suffix: str, when: str) -> Mounting:
    stiffness = {"x": "eta * K_z", "y": "eta * K_z", "z": "K_z"}
    springs = Springs(stiffness, {"x": f"b_x{suffix}", "y": f"b_y{suffix}", "z": "(-h)"}, symmetric=True)
    return Mounting(springs, springs, when)


_MACHINE = Machine(
    "niisf.full",
    mass="P / g",
    weight="P",
    inertia="I",
    part_mass="parts.P / g",
    mountings=[_mounting("", "n == 4"), _mounting("_rms", "n != 4")],
    units=Units("cm", "kgf", "kgf*s^2/cm", "kgf*s^2", "kgf*cm*s^2"),
)
_MATRICES = Matrices(_MACHINE)

QUANTITIES = (
    *(
        Quantity(
            f"mounts.{u}",
            f"{u}_{{оп,#}}|{u}_{{m,#}}",
            "cm",
            ru=f"координата опоры по оси {u.upper()} от центра тяжести",
            en=f"the mount's position along {u.upper()}, from the centre of mass",
            range=ANY,
        )
        for u in "xy"
    ),
    rest.mount_load(_MACHINE.units),
    rest.TIPPING,
    *beside.quantities(_MACHINE, modes.QUANTITIES, ["f_max"]),
)


def _section(remark: Text) -> Section:
    return Section(
        beside.TITLE,
        (
            Refusal(
                "given(mounts.x, mounts.y)",
                Text(
                    "В этом методе опоры одинаковы и стоят симметрично: задайте n, b_x и b_y. Для иной расстановки "
                    'есть method = "rigid-body".',
                    "In this method the mounts are alike and symmetric: give n, b_x and b_y. For any other layout "
                    'there is method = "rigid-body".',
                    page=Text(
                        "Здесь опоры одинаковы и стоят симметрично: задайте n, b_x и b_y. Для иной расстановки есть "
                        "методика твёрдого тела.",
                        "Here the mounts are alike and symmetric: give n, b_x and b_y. For any other layout, use the "
                        "rigid body's method.",
                    ),
                ),
            ),
            beside.preface(remark),
            *(
                WrittenRows(
                    _MACHINE.rule_id("mounts", variant),
                    ("mounts.x", "mounts.y", "mounts.P_st"),
                    [(x, y, "P / n") for x, y in places],
                    when=when,
                    count="n",
                    role="law",
                    text=Text(
                        "статические нагрузки: симметричные опоры несут равные доли веса",
                        "static loads: symmetric mounts carry equal shares of the weight",
                    ),
                    status="added",
                )
                for variant, (when, places) in enumerate(drawings.LAYOUTS.items())
            ),
            *rest.symmetric_stability(_MACHINE, height="h"),
            *beside.standing("P / n > 0", optional_when=NO_GEOMETRY, placed="b_x > 0 and b_y > 0"),
            *beside.frequencies(_MATRICES, "f", "f_max_allow", modes.HAS_LIMIT, modes.SOFTER),
            beside.table(Text("Пособие", "The manual"), drawings.FREQUENCIES.natural),
            Note(
                Text(
                    "Места связей не заданы, поэтому $K_links$ в полное решение не входит.",
                    "The links have no places, so $K_links$ is left out of the full solution.",
                ),
                when="given(K_links)",
                about="f_max_full",
            ),
        ),
    )


ON_SPRINGS = _section(Text("", ""))
ON_RUBBER = _section(
    Text(
        "Жёсткость взята динамической; в покое резина мягче, и действительный $tipping$ больше.",
        "The stiffness is the dynamic one; at rest rubber is softer, and the true $tipping$ is greater.",
    )
)
