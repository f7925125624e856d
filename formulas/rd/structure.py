"""The block's base under the mounts, and the unit's frame over them: section 9 and clause 10.2."""

from collections.abc import Iterator

from calcsheet.model import NON_NEGATIVE, Check, Formula, Quantity, Section, Text

from ..rigid.machine import by_axis
from .motion import over_layout

QUANTITIES = (
    Quantity(
        "span", "x_{б}|x_b", "m", ru="расстояние между крайними опорами по оси X", en="span of the mounts along X"
    ),
    Quantity(
        "sag_allow",
        "ε_{изг}|ε_{sag}",
        ru="оценка допустимого относительного прогиба основания",
        en="estimate of the base's allowed relative sag",
    ),
    Quantity(
        "twist_allow",
        "ε_{скр}|ε_{twist}",
        "rad/m",
        ru="оценка допустимого скручивания основания",
        en="estimate of the base's allowed twist",
    ),
    Quantity(
        "sag",
        "ε'_{изг}|ε'_{sag}",
        ru="ожидаемый относительный прогиб основания",
        en="expected relative sag of the base",
        range=NON_NEGATIVE,
    ),
    Quantity(
        "twist",
        "ε'_{скр}|ε'_{twist}",
        "rad/m",
        ru="ожидаемое скручивание основания",
        en="expected twist of the base",
        range=NON_NEGATIVE,
    ),
    *by_axis(
        "K_frame_@",
        "K_{@р}|K_{@,frame}",
        "N/m",
        "жёсткость рамы по оси @",
        "stiffness of the frame along @",
        shown="MN/m",
    ),
    Quantity(
        "shaft_height",
        "h",
        "m",
        ru="высота оси валов над низом рамы",
        en="height of the shafts above the underside of the frame",
    ),
    Quantity("track", "d", "m", ru="расстояние между крайними рядами опор", en="distance between the outer rows"),
)

_UNCERTAIN = Text(
    "Взято наиболее вероятное прочтение; результат справочный и на вывод не влияет.",
    "The likeliest reading is taken; the result is a guide and decides no verdict.",
)

_UNCERTAIN_LIMIT = Text(
    "Взято наиболее вероятное прочтение, поэтому превышение этой оценки даёт сомнение, а не отказ.",
    "The likeliest reading is taken, so to exceed this estimate is a doubt, and no failure.",
)
_STIFFER_BASE = Text(
    "Деформация основания выбирает ход опор: усильте основание или добавьте каскад.",
    "The base's deformation uses up the mounts' travel: stiffen the base, or add a stage.",
)

BASE = Section(
    Text("Допустимые деформации основания", "Allowed deformation of the base"),
    (
        *over_layout("rd.span", "span = max(@x) - min(@x)", "9.1"),
        Formula(
            "rd.67",
            "sag_allow = 2 * travel_z * n_k / span",
            clause="9.1",
            status="reconstructed",
            note=_UNCERTAIN_LIMIT,
        ),
        Formula(
            "rd.68",
            "twist_allow = n_k * travel_z / (y_max * span)",
            clause="9.2",
            status="reconstructed",
            note=_UNCERTAIN_LIMIT,
        ),
        *(
            Check(
                f"base-{key}",
                f"{key} <= {key}_allow",
                text,
                when=f"given({key})",
                advisory=True,
                doubt=True,
                clause=clause,
                remedy=_STIFFER_BASE,
            )
            for key, text, clause in (
                ("sag", Text("Прогиб основания", "Sag of the base"), "9.1"),
                ("twist", Text("Скручивание основания", "Twist of the base"), "9.2"),
            )
        ),
    ),
)


def _frame_checks(u: str) -> Iterator[Check]:
    key, axis = f"K_frame_{u}", u.upper()
    yield Check(
        f"frame-{u}",
        f"{key} >= 10 * K_{u}",
        Text(f"Жёсткость рамы по оси {axis}", f"Stiffness of the frame along {axis}"),
        optional=True,
        clause="10.2.1",
    )
    yield Check(
        f"frame-estimate-{u}",
        f"{key} >= {'' if u == 'z' else '2 * '}M * omega**2",
        Text(f"Оценка жёсткости рамы по оси {axis}", f"Estimate for the frame along {axis}"),
        formula=f"rd.69.{u}",
        when=f"given({key})",
        advisory=True,
        doubt=False,
        clause="10.2.1",
        status="reconstructed",
        note=_UNCERTAIN,
    )


FRAME = Section(Text("Рама агрегата", "The unit's frame"), tuple(check for u in "xyz" for check in _frame_checks(u)))

TRACK = Section(
    Text("Расстояние между рядами опор", "Distance between the rows of mounts"),
    (
        *over_layout("rd.track", "track = max(@y) - min(@y)", "10.2.3.3"),
        Check(
            "track",
            "track >= shaft_height",
            Text("Расстояние между рядами опор", "Distance between the rows of mounts"),
            advisory=True,
            doubt=False,
            clause="10.2.3.3",
            status="reconstructed",
            note=_UNCERTAIN,
        ),
    ),
    when="given(shaft_height, track)",
)
