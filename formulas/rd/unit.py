"""A pump unit on its mounts: the whole method."""

from pathlib import Path

from calcsheet.model import Method, Text

from .. import tolerance
from ..usual import with_usual
from . import (
    body,
    compensators,
    full,
    loads,
    modes,
    motion,
    mounting,
    own_catalogue,
    points,
    sizing,
    structure,
    transmission,
    usual,
)
from .source import RD

_TOPICS = (loads, body, sizing, mounting, modes, motion, points, transmission, compensators, structure, full, tolerance)
_STIFFNESSES = [*mounting.STIFFNESSES, *(f"mounts.{key}" for key in mounting.STIFFNESSES), "K_x", "K_y", "K_z"]

PUMP_UNIT = Method(
    "pump-unit",
    title=Text("Виброизоляция насосного агрегата", "Vibration isolation of a pump unit"),
    task=Text(
        "Рассчитать амортизирующее крепление насосного агрегата блочной станции и оценить его по критериям "
        "качества виброизоляции. В формулы величины подставляются в единицах СИ, мощность — в киловаттах.",
        "Calculate the resilient mounting of a block station's pump unit, and judge it by the criteria of good "
        "isolation. The formulas take their numbers in SI units, and the power in kilowatts.",
    ),
    sources=(RD,),
    quantities=with_usual((quantity for topic in _TOPICS for quantity in topic.QUANTITIES), usual.PUMP_UNIT),
    collections=(
        body.PARTS,
        loads.ROTORS,
        sizing.MOUNTS,
        points.POINTS,
        compensators.COMPENSATORS,
        transmission.BANDS,
        full.MODES,
    ),
    sections=(
        body.MASS,
        body.INERTIA,
        loads.LOADS,
        sizing.SUPPORTS,
        sizing.BY_FREQUENCY,
        sizing.BY_EFFICIENCY,
        sizing.END_OF_SIZING,
        mounting.ISOLATORS,
        mounting.STIFFNESS,
        modes.MODES,
        motion.STEADY,
        motion.TRANSIENT,
        points.CONTROL_POINTS,
        transmission.FORCE,
        transmission.NOISE,
        compensators.LINKS,
        structure.BASE,
        structure.FRAME,
        structure.TRACK,
        full.SOLUTION,
        tolerance.section("rd", dict.fromkeys(_STIFFNESSES, 1)),
    ),
    results=(
        "M",
        "n",
        "P_mount",
        "k_z_max",
        "k_z_req",
        "K_z",
        "f_z",
        "f_max",
        "S_z0",
        "S_max",
        "delta_fault",
        "P_kz",
        "mu",
    ),
    required=("k_z_max", "P_mount", "S_z0", "phi_xy", "phi_xz", "phi_yz", "P_kz"),
    closing=(
        *("M", "x_c", "y_c", "z_c", "n", "P_mount", "k_z_max", "k_z_req"),
        *("f_z", "f_phiz", "f_xoz_1", "f_xoz_2", "f_yoz_1", "f_yoz_2"),
        *("S_z0", "delta_start", "delta_fault", "P_kz", "mu", "sag_allow", "twist_allow"),
        *(f"points.{key}{model}" for key in ("S", "S_start", "S_fault") for model in ("", "_full")),
        *("compensators.P_x", "compensators.P_y", "compensators.P_z", "bands.f_c", "bands.K_noise"),
    ),
    unprinted=("parts_distinct",),
    sizes=("mount",),
    catalogue=own_catalogue.CATALOGUE,
    template=Path(__file__).parent / "pump-unit.toml",
)
