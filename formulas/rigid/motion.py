"""How the machine moves: in steady running, and under a torque."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product

from calcsheet.model import NON_NEGATIVE, Check, Doubt, LinearSystem, Quantity, Tabulated, Text

from .. import doubts
from .machine import AXES, OTHER_AXES, Machine, Vector, all_of
from .matrices import Matrices, Stiffness, forces_along, moment_about, motion_of
from .rest import STANDS

Lengths = Mapping[str, Sequence[str]]

_RESONANCE = Text(
    "Установка работает точно в резонансе, и без демпфирования амплитуда не ограничена: измените скорость или опоры.",
    "The machine runs exactly at resonance, and without damping the motion has no bound: change its speed or mounts.",
)

AT_THE_MOUNTS = (
    Quantity(
        "mounts.dz_run",
        "δ_{раб,#}|δ_{run,#}",
        "m",
        ru="амплитуда вертикальной деформации опоры при работе",
        en="amplitude of the mount's vertical deformation in running",
        range=NON_NEGATIVE,
        shown="um",
    ),
    Quantity(
        "mounts.P_run",
        "P_{раб,#}|P_{run,#}",
        "N",
        ru="амплитуда вертикальной силы на опоре при работе",
        en="amplitude of the vertical force on the mount in running",
        range=NON_NEGATIVE,
    ),
)


def displacement(place: Vector, axes: str = AXES) -> list[str]:
    return [motion_of(place)[axis] for axis in axes]


def running(
    matrices: Matrices,
    *,
    shafts: Mapping[str, str],
    force: str,
    place: Vector,
    damping: str,
    lengths: Callable[[Stiffness], Lengths],
) -> Iterator[LinearSystem]:
    """`shafts` gives the condition for each axis that the rotors may turn about. `damping` multiplies the stiffness."""
    machine = matrices.machine
    forces = {axis: forces_along(axis, force, place, machine.units) for axis in AXES}
    for variant, (stiffness, (shaft, when)) in enumerate(product(matrices.dynamic, shafts.items())):
        first, second = (forces[axis] for axis in OTHER_AXES[shaft])
        elastic = f"({stiffness.total}) * {damping}" if damping else stiffness.total
        yield LinearSystem(
            machine.rule_id("running", variant),
            f"{elastic} + Gravity - omega**2 * Mass",
            [f"{first.key} {sense} j * {second.key}" for sense in "-+"],
            lengths=lengths(stiffness),
            title=Text(
                "Установившиеся колебания при вращении роторов в ту и в другую сторону",
                "Steady motion, with the rotors turning one way and the other",
            ),
            unknowns=matrices.unknowns,
            matrices=(*stiffness.matrices, matrices.gravity, matrices.mass, first, second),
            when=all_of(stiffness.when, when, STANDS),
            fails=_RESONANCE,
            status=machine.status,
        )


def forces_on_the_mounts(machine: Machine, damping: str = "") -> Iterator[Tabulated | Doubt]:
    """Give the force that the running motion adds to each mount's load. `damping` is a factor, with its sign."""
    for variant, mounting in enumerate(machine.mountings):
        springs = mounting.dynamic
        force = f"{springs.stiffness['z']} * mounts.dz_run{damping}" + (springs.divisor and f" / {springs.divisor}")
        yield Tabulated(
            machine.rule_id("P_run", variant),
            f"mounts.P_run = {force}",
            title=Text("Силы на опорах при работе", "Forces on the mounts in running"),
            when=mounting.when,
            status=machine.status,
        )
    yield doubts.hops("0.5 * mounts.P_st < mounts.P_run < mounts.P_st", about="mounts.P_run")


def no_hopping(load: str, when: str = "") -> Check:
    """Check that the running force never takes all of the static `load` off a mount."""
    return Check(
        "lift-off-running",
        f"mounts.P_run < {load}",
        Text("Отсутствие отрыва опор при работе", "No mount lifts off in running"),
        # A mount that lifts off at rest has failed its own check.
        when=all_of(when, f"{load} > 0"),
        optional=True,
        inapplicable=Text("опоры отрываются уже в покое", "the mounts lift off even at rest"),
        remedy=Text(
            "Установка подпрыгивает на опорах: точнее отбалансируйте роторы, добавьте пригруз или возьмите более "
            "мягкие опоры.",
            "The machine hops on its mounts: balance the rotors better, add ballast, or take softer mounts.",
        ),
    )


def under_torque(
    matrices: Matrices, *, shafts: Mapping[str, str], moment: str, title: Text, lengths: Lengths
) -> Iterator[LinearSystem]:
    machine = matrices.machine
    moments = {shaft: moment_about(shaft, moment, machine.units) for shaft in shafts}
    for variant, ((static, mounting), (shaft, when)) in enumerate(product(matrices.static, shafts.items())):
        yield LinearSystem(
            machine.rule_id("torque", variant),
            "Static + Gravity",
            ["Moment"],
            lengths=lengths,
            title=title,
            unknowns=matrices.unknowns,
            matrices=(static, matrices.gravity, moments[shaft]),
            when=all_of(mounting.when, when, STANDS),
            fails=Text("Под моментом установка опрокидывается.", "Under the torque the machine falls over."),
            status=machine.status,
        )
