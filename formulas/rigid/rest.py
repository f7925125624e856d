"""The machine at rest: the load on each mount, and whether it stands."""

from collections.abc import Iterator

from calcsheet.model import (
    ANY,
    NON_NEGATIVE,
    Check,
    Eigenproblem,
    Formula,
    LinearSystem,
    Quantity,
    Tabulated,
    Text,
)

from .machine import SI, Machine, Units, by_axis
from .matrices import Matrices

STANDS = "tipping < 1"

_UNSUPPORTED = Text(
    "Опоры не удерживают установку: они стоят на одной прямой, и повороту вокруг неё ничто не препятствует. "
    "Нужны хотя бы три опоры, не лежащие на одной прямой.",
    "The mounts do not hold the machine: they stand on one line, and nothing resists rolling about it. "
    "It needs at least three mounts that are not in line.",
)
LOADS = Text("Осадки опор и нагрузки на них", "Settlement of the mounts, and their loads")
SWAPPED_STIFFNESSES = Text(
    "При колебаниях виброизолятор не бывает мягче, чем в покое: не перепутаны ли жёсткости?",
    "An isolator is no softer in motion than at rest: have the two stiffnesses changed places?",
)
_TIPPING = Text(
    "Коэффициент опрокидывания: какую долю жёсткости опор отнимает вес при наклоне",
    "Tipping ratio: the share of the mounts' stiffness that the weight takes away in a lean",
)
BALANCE = Text(
    "Контроль равновесия (сумма нагрузок равна весу, а оба момента — нулю)",
    "Control of the balance (the loads add up to the weight, and both moments to zero)",
)

TIPPING = Quantity(
    "tipping",
    "λ_{опр}|λ_{tip}",
    ru="коэффициент опрокидывания",
    en="tipping ratio",
    range=NON_NEGATIVE,
    better="lower",
)
POSITION = (
    *by_axis("shift_@", "q_{@0}", "m", "смещение центра масс в покое по оси @", "shift at rest along @", ANY, "mm"),
    *by_axis("tilt_@", "θ_{@0}", "rad", "наклон в покое вокруг оси @", "tilt at rest about @", ANY, "mrad"),
)


def mount_load(units: Units) -> Quantity:
    return Quantity(
        "mounts.P_st",
        "P_{ст,#}|P_{st,#}",
        units.force,
        ru="статическая нагрузка на опору",
        en="static load on the mount",
        range=ANY,
    )


QUANTITIES = (
    *POSITION,
    Quantity(
        "mounts.dz", "δ_{ст,#}|δ_{st,#}", "m", ru="осадка опоры", en="settlement of the mount", range=ANY, shown="mm"
    ),
    mount_load(SI),
    Quantity("R_z", "R_z", "N", ru="сумма нагрузок на опоры", en="sum of the loads on the mounts", range=ANY),
    *(
        Quantity(
            f"R_r{u}",
            f"R_{{θ{u}}}",
            "N*m",
            ru=f"момент реакций опор вокруг оси {u.upper()}",
            en=f"moment of the mounts' reactions about {u.upper()}",
            range=ANY,
        )
        for u in "xy"
    ),
    TIPPING,
)


def loads(matrices: Matrices) -> Iterator[LinearSystem | Tabulated]:
    machine = matrices.machine
    for variant, (static, mounting) in enumerate(matrices.static):
        yield LinearSystem(
            machine.rule_id("rest", variant),
            "Static",
            ["Weight"],
            title=Text("Положение под собственным весом", "Position under its own weight"),
            unknowns=POSITION,
            markup="q_0",
            matrices=(static, matrices.weight),
            when=mounting.when,
            fails=_UNSUPPORTED,
            status=machine.status,
        )
    place = machine.mountings[0].static.place
    settlement = f"mounts.dz = tilt_y * {place['x']} - tilt_x * {place['y']} - shift_z"
    yield Tabulated(machine.rule_id("dz"), settlement, title=LOADS, status=machine.status)
    for variant, mounting in enumerate(machine.mountings):
        springs = mounting.static
        load = f"mounts.P_st = {springs.stiffness['z']} * mounts.dz" + (springs.divisor and f" / {springs.divisor}")
        yield Tabulated(machine.rule_id("P_st", variant), load, title=LOADS, when=mounting.when, status=machine.status)


def balance(machine: Machine, when: str = "") -> Iterator[Tabulated]:
    """`when` says that the mounts stand at one level, so that their horizontal forces have no moment."""
    place = machine.mountings[0].static.place
    yield Tabulated(machine.rule_id("R_z"), "R_z = sum(mounts.P_st)", title=BALANCE, status=machine.status)
    for key, moment in (("R_rx", f"sum(mounts.P_st * {place['y']})"), ("R_ry", f"-sum(mounts.P_st * {place['x']})")):
        yield Tabulated(machine.rule_id(key), f"{key} = {moment}", title=BALANCE, when=when, status=machine.status)


def symmetric_stability(machine: Machine, height: str) -> Iterator[Formula]:
    """For symmetric mounts the root is known, so a pick solves no eigenproblem for each of its candidates."""
    for variant, mounting in enumerate(machine.mountings):
        stiffness, place = mounting.static.stiffness, mounting.static.place
        ratio = f"{machine.weight} * {height} / ({stiffness['z']} * min({place['x']}, {place['y']})**2)"
        yield Formula(
            machine.rule_id("tipping", variant),
            f"tipping = max({ratio}, 0)",
            text=_TIPPING,
            when=mounting.when,
            status=machine.status,
        )


def stability(matrices: Matrices) -> Iterator[Eigenproblem]:
    machine = matrices.machine
    for variant, (static, mounting) in enumerate(matrices.static):
        yield Eigenproblem(
            machine.rule_id("tipping", variant),
            "-Gravity",
            "Static",
            "tipping",
            value="max(root, 0)",
            title=_TIPPING,
            unknowns=matrices.unknowns,
            matrices=(static, matrices.gravity),
            when=mounting.when,
            fails=_UNSUPPORTED,
            status=machine.status,
        )


def checks(*, lift_off: str, optional: bool, placed: str = "") -> tuple[Check, ...]:
    wider = Text(
        "Разнесите опоры шире, поднимите их к центру масс или возьмите более жёсткие.",
        "Set the mounts farther apart, raise them towards the centre of mass, or take stiffer ones.",
    )
    return (
        Check(
            "overturning",
            STANDS,
            Text("Устойчивость против опрокидывания", "Stability against overturning"),
            optional=optional,
            remedy=Text(f"Установка опрокинется. {wider.ru}", f"The machine will fall over. {wider.en}"),
        ),
        Check(
            "lean",
            "tipping <= 0.5",
            Text("Запас устойчивости", "Reserve of stability"),
            when=STANDS,
            advisory=True,
            doubt=True,
            optional=optional,
            remedy=Text(
                f"Вес более чем удваивает любой наклон (порог Calcsheet). {wider.ru}",
                f"The weight more than doubles any lean (Calcsheet's own threshold). {wider.en}",
            ),
        ),
        Check(
            "lift-off",
            lift_off,
            Text("Отсутствие отрыва опор в покое", "No mount lifts off at rest"),
            when=placed,
            optional=optional,
            remedy=Text(
                "Опора работает на отрыв: расставьте опоры вокруг центра масс или добавьте пригруз.",
                "A mount is pulled upwards: place the mounts around the centre of mass, or add ballast.",
            ),
        ),
    )
