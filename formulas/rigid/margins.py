"""Lift-off, load and travel of the method's mounts, with the running motion added to the position at rest."""

from collections.abc import Iterator
from dataclasses import replace

from calcsheet.model import Check, Doubt, Section, Text

from . import motion
from .body import MACHINE
from .leaning import LEANS
from .mounts import HAS_LIMIT

_NO_LIMIT = Text("не заданы роторы или предел", "no rotors or no limit is given")


def _checks(load: str, settlement: str, when: str) -> Iterator[Check]:
    """`load` and `settlement` are the keys of the position at rest, in the cases for which `when` holds."""
    when = f"given(rotors) and {when}"
    yield replace(motion.no_hopping(load, when), inapplicable=Text("роторы не заданы", "no rotors are listed"))
    yield Check(
        "load-running",
        f"{load} + mounts.P_run <= mounts.P_nom * g",
        Text("Нагрузка на опоры при работе", "Load on the mounts in running"),
        when=f"{HAS_LIMIT['mounts.P_nom']} and {when}",
        optional=True,
        inapplicable=_NO_LIMIT,
        remedy=Text(
            "Возьмите опоры на большую нагрузку или точнее отбалансируйте роторы.",
            "Take mounts rated for more, or balance the rotors better.",
        ),
    )
    yield Check(
        "travel-running",
        f"{settlement} + mounts.dz_run <= mounts.travel",
        Text("Деформация опор при работе", "Deformation of the mounts in running"),
        when=f"{HAS_LIMIT['mounts.travel']} and {when}",
        optional=True,
        inapplicable=_NO_LIMIT,
        units=dict.fromkeys([settlement, "mounts.dz_run", "mounts.travel"], "mm"),
        remedy=Text(
            "Возьмите опоры с большим ходом, добавьте пригруз или точнее отбалансируйте роторы.",
            "Take mounts with more travel, add ballast, or balance the rotors better.",
        ),
    )


def _with_the_torque() -> Doubt:
    """The torque, the lean and the running motion may each pass alone, and not together."""
    load = f"(mounts.P_lean if {LEANS} else mounts.P_st)"
    swing = "mounts.k_z_st * mounts.dz_torque + (mounts.P_run if given(rotors) else 0)"
    settlement = f"(mounts.dz_lean if {LEANS} else mounts.dz)"
    travel = f"{settlement} + mounts.dz_torque + (mounts.dz_run if given(rotors) else 0)"
    troubles = (
        f"mounts.dz_torque < mounts.dz and {swing} >= {load}",
        f"{load} + {swing} > 1.25 * mounts.P_nom * g",
        f"mounts.dz + mounts.dz_torque <= mounts.travel < {travel}",
    )
    return Doubt(
        "with-torque",
        f"given(torque) and ({' or '.join(f'({each})' for each in troubles)})",
        Text(
            "Под моментом, вместе с креном и колебаниями при работе, опора отрывается, выбирает весь ход или несёт "
            "более 125 % номинальной нагрузки (порог Calcsheet). Проверьте момент; разнесите опоры шире или поставьте "
            "ограничители.",
            "Under the torque, together with the lean and the running motion, a mount lifts off, runs out of travel, "
            "or carries over 125 % of its rating (Calcsheet's own threshold). Check the torque; set the mounts "
            "farther apart, or fit stops.",
        ),
        about="torque",
    )


IN_RUNNING = Section(
    Text("Опоры при работе", "The mounts in running"),
    (
        *motion.forces_on_the_mounts(MACHINE, damping=" * sqrt(1 + loss_factor**2)"),
        *_checks("mounts.P_st", "mounts.dz", f"not ({LEANS})"),
        *_checks("mounts.P_lean", "mounts.dz_lean", LEANS),
        _with_the_torque(),
    ),
)
