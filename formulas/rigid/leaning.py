"""A tall machine that tilts at rest moves its centre of mass sideways, and its weight then tilts it further."""

from calcsheet.model import ANY, Check, LinearSystem, Quantity, Section, Tabulated, Text

from .body import MATRICES
from .machine import by_axis
from .mounts import HAS_LIMIT

LEANS = "0.1 < tipping < 1 and tilt > 1e-6[rad]"
"""Under 0.1 the weight adds about a tenth to a tilt at most, and is left out of the position at rest."""
_POSITION = (
    *by_axis("lean_shift_@", "q_{@1}", "m", "смещение по оси @ с учётом крена", "leaning shift along @", ANY, "mm"),
    *by_axis("lean_@", "θ_{@1}", "rad", "наклон вокруг оси @ с учётом крена", "leaning tilt about @", ANY, "mrad"),
)
QUANTITIES = (
    *_POSITION,
    Quantity(
        "mounts.dz_lean",
        "δ_{кр,#}|δ_{lean,#}",
        "m",
        ru="осадка опоры с учётом крена",
        en="settlement of the mount, with the lean",
        range=ANY,
        shown="mm",
    ),
    Quantity(
        "mounts.P_lean",
        "P_{кр,#}|P_{lean,#}",
        "N",
        ru="нагрузка на опору с учётом крена",
        en="load on the mount, with the lean",
        range=ANY,
    ),
)

_LOADS = Text("Осадки и нагрузки с учётом крена", "Settlements and loads, with the lean")
_REMEDY = Text(
    "Наклонившись, установка кренится дальше под своим весом: выровняйте её или разнесите опоры шире.",
    "Once tilted, the machine leans further under its own weight: level it, or set the mounts farther apart.",
)
((_STATIC, _),) = MATRICES.static


def _check(name: str, condition: str, title: Text, when: str = "") -> Check:
    return Check(
        f"{name}-leaning",
        condition,
        title,
        when=f"{LEANS} and {when}" if when else LEANS,
        optional=True,
        inapplicable=Text("вес почти не усиливает наклон", "the weight hardly adds to the tilt"),
        remedy=_REMEDY,
    )


LEANING = Section(
    Text("Крен под собственным весом", "The lean under its own weight"),
    (
        LinearSystem(
            "rigid.lean",
            "Static + Gravity",
            ["Weight"],
            title=Text("Положение с учётом смещения центра масс", "Position, with the centre of mass moved aside"),
            unknowns=_POSITION,
            markup="q_1",
            matrices=(_STATIC, MATRICES.gravity, MATRICES.weight),
            when=LEANS,
            fails=_REMEDY,
        ),
        Tabulated(
            "rigid.dz_lean",
            "mounts.dz_lean = lean_y * mounts.r_x - lean_x * mounts.r_y - lean_shift_z",
            title=_LOADS,
            when=LEANS,
        ),
        Tabulated("rigid.P_lean", "mounts.P_lean = mounts.k_z_st * mounts.dz_lean", title=_LOADS, when=LEANS),
        _check("lift-off", "mounts.P_lean > 0", Text("Отсутствие отрыва опор при крене", "No lift-off in the lean")),
        _check(
            "load",
            "mounts.P_lean <= mounts.P_nom * g",
            Text("Нагрузка на опоры при крене", "Load on the mounts in the lean"),
            HAS_LIMIT["mounts.P_nom"],
        ),
        _check(
            "travel",
            "mounts.dz_lean <= mounts.travel",
            Text("Деформация опор при крене", "Deformation of the mounts in the lean"),
            HAS_LIMIT["mounts.travel"],
        ),
    ),
)
