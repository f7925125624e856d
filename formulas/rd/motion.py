"""How far the unit moves in steady running, at start and in a fault: section 6 and clause 10.7."""

from collections.abc import Iterator

from calcsheet.model import ANY, NON_NEGATIVE, Check, Formula, Note, Quantity, Section, Text

from .modes import ROOTS, XOZ, YOZ, Plane
from .mounting import IN_ONE_ROW
from .source import as_read

RESONANCE = Text(
    "Агрегат работает точно в резонансе, где амплитуда не ограничена: измените f_0 или виброизоляторы.",
    "The unit runs exactly at resonance, where the amplitude has no bound: change f_0 or the mounts.",
)
_EVENTS = (("start", "пуск", "при пуске", "at start"), ("fault", "ав", "при аварии", "in a fault"))


def _amplitude(key: str, symbol: str, unit: str, ru: str, en: str, shown: str = "") -> Quantity:
    return Quantity(key, symbol, unit, ru=ru, en=en, range=NON_NEGATIVE, shown=shown)


QUANTITIES = (
    _amplitude(
        "S_z0",
        "S_{z0}",
        "m",
        "амплитуда колебаний центра масс по оси Z",
        "amplitude of the centre of mass along Z",
        "um",
    ),
    _amplitude("phi_xy", "φ_{xy}", "rad", "угловая амплитуда вокруг оси Z", "angular amplitude about Z"),
    *(
        quantity
        for plane in (XOZ, YOZ)
        for name in [plane.name.upper()]
        for quantity in (
            *(
                Quantity(
                    f"omega_{plane.name}_{root}",
                    f"ω_{{{plane.name},{root}}}",
                    "rad/s",
                    ru=f"{ru} круговая частота в плоскости {name}",
                    en=f"{en} angular frequency in the plane {name}",
                )
                for root, ru, en in ROOTS
            ),
            Quantity(
                f"D_{plane.name}",
                f"D_{{{plane.name}}}",
                "kg^2*m^2/s^4",
                ru=f"общий знаменатель амплитуд в плоскости {name}",
                en=f"common denominator of the amplitudes in the plane {name}",
                range=ANY,
            ),
            _amplitude(
                f"phi_{plane.slide}z",
                f"φ_{{{plane.slide}z}}",
                "rad",
                f"угловая амплитуда в плоскости {name}",
                f"angular amplitude in the plane {name}",
            ),
        )
    ),
    Quantity("y_max", "y_{max}", "m", ru="наибольшее удаление опоры от оси X", en="farthest mount from the axis X"),
    *(
        quantity
        for event, mark, ru, en in _EVENTS
        for quantity in (
            Quantity(
                f"phi_{event}",
                f"φ_{{{mark}}}|φ_{{{event}}}",
                "rad",
                ru=f"угол поворота агрегата {ru}",
                en=f"rotation of the unit {en}",
            ),
            Quantity(
                f"delta_{event}",
                f"δ_{{{mark}}}|δ_{{{event}}}",
                "m",
                ru=f"вертикальная деформация опоры {ru}",
                en=f"vertical deformation of a mount {en}",
                shown="mm",
            ),
        )
    ),
    _amplitude(
        "delta_y",
        "δ_{гор}|δ_{hor}",
        "m",
        "наибольшая горизонтальная деформация опоры",
        "greatest horizontal deformation of a mount",
        "mm",
    ),
)


def _rocking(number: int, plane: Plane, clause: str) -> Iterator[Formula]:
    (u, v), name = plane, plane.name
    for root in (1, 2):
        yield Formula(f"rd.omega_{name}_{root}", f"omega_{name}_{root} = 2 * pi * f_{name}_{root}", clause=clause)
    yield Formula(
        f"rd.D_{name}",
        f"D_{name} = M * J_{v} * (omega**2 - omega_{name}_1**2) * (omega**2 - omega_{name}_2**2)",
        clause=clause,
    )
    yield Formula(
        f"rd.{number}", f"phi_{u}z = abs(M_{v} * (K_{u} - M * omega**2) / D_{name})", clause=clause, hint=RESONANCE
    )


STEADY = Section(
    Text("Амплитуды в установившемся режиме", "Amplitudes in steady running"),
    (
        as_read(
            Formula(
                "rd.43",
                "S_z0 = P_z / abs(K_z - M * omega**2)",
                branch="M * omega**2 > K_z",
                clause="6.1",
                hint=RESONANCE,
            )
        ),
        as_read(
            Formula(
                "rd.44",
                "phi_xy = M_z / abs(K_phiz - J_z * omega**2)",
                branch="J_z * omega**2 > K_phiz",
                clause="6.2",
                hint=RESONANCE,
            )
        ),
        *_rocking(45, YOZ, "6.3"),
        *_rocking(46, XOZ, "6.4"),
    ),
)


def over_layout(formula_id: str, equation: str, clause: str) -> Iterator[Formula]:
    """Over the mounts, or over the much shorter lists of a grid. `@` stands for the start of either's key."""
    yield Formula(formula_id, equation.replace("@", "mounts."), when="given(mounts)", clause=clause, hint=IN_ONE_ROW)
    yield Formula(f"{formula_id}.grid", equation.replace("@", "mount_"), clause=clause, hint=IN_ONE_ROW)


TOO_FAR = Text(
    "Нужны более жёсткие виброизоляторы или большее расстояние между их рядами.",
    "Take stiffer isolators, or set their rows farther apart.",
)

TRANSIENT = Section(
    Text("Пуск и авария", "Start and fault"),
    (
        *(Formula(f"rd.54.{event}", f"phi_{event} = 2 * M_{event} / K_phix_st", clause="6.6") for event, *_ in _EVENTS),
        Note(
            Text(
                "Формула (54) поворачивает агрегат вокруг неподвижного центра масс. Боковой сдвиг на опорах, "
                "который увеличивает угол, в РД не учитывается.",
                "Formula (54) turns the unit about a fixed centre of mass. The RD leaves out the sideways shift on "
                "the mounts, which makes the angle larger.",
            ),
            when="mount_z != 0",
            about="phi_fault",
        ),
        *over_layout("rd.y_max", "y_max = max(abs(@y))", "6.7"),
        *(
            Formula(f"rd.{number}", f"delta_{event} = phi_{event} * y_max", clause="6.7")
            for number, (event, *_) in enumerate(_EVENTS, 58)
        ),
        Formula(
            "rd.delta_y",
            "delta_y = max(phi_start, phi_fault) * abs(mount_z)",
            clause="4.1",
            status="added",
            note=Text(
                "РД задаёт предел горизонтальной деформации, но не формулу для неё: она найдена так же, как "
                "вертикальная.",
                "The RD limits the horizontal deformation but has no formula for it: it is found as the vertical "
                "one is.",
            ),
        ),
        Note(
            Text(
                "Деформация всей опоры сравнивается с пределом для одного виброизолятора. Каскады делят её между "
                "собой, так что сравнение идёт в запас.",
                "The deformation of a whole mount is held to the limit for one isolator. The stages share it, so "
                "this is on the safe side.",
            ),
            when="n_k > 1",
            about="travel_z",
        ),
        *(
            Check(
                f"travel-{event}",
                f"delta_{event} <= travel_z",
                Text(f"Деформация опор {ru}", f"Deformation of the mounts {en}"),
                units={f"delta_{event}": "mm", "travel_z": "mm"},
                clause="10.7",
                remedy=TOO_FAR,
            )
            for event, _, ru, en in _EVENTS
        ),
        Check(
            "travel-reserve",
            "1.3 * max(delta_start, delta_fault) <= travel_z",
            Text("Запас по деформации опор", "Reserve in the mounts' travel"),
            advisory=True,
            doubt=False,
            units=dict.fromkeys(("delta_start", "delta_fault", "travel_z"), "mm"),
            clause="10.7",
            status="reconstructed",
            note=Text(
                "Желательный запас прочитан как 30–70 %; взята нижняя граница.",
                "The desirable reserve is read as 30 to 70 %; the lower is taken.",
            ),
        ),
        Check(
            "travel-horizontal",
            "delta_y <= travel_xy",
            Text("Горизонтальная деформация опор", "Horizontal deformation of the mounts"),
            advisory=True,
            doubt=True,
            optional=True,
            units={"delta_y": "mm", "travel_xy": "mm"},
            clause="4.1",
            remedy=TOO_FAR,
        ),
    ),
)
