"""The method `rigid-body`."""

from pathlib import Path

from calcsheet.model import Method, Source, Text

from .. import tolerance
from ..usual import with_usual
from . import body, leaning, margins, modes, mounts, own_catalogue, running, usual

_MECHANICS = Source(
    "rigid",
    name=Text("Механика твёрдого тела", "Mechanics of a rigid body"),
    title=Text(
        "Механика твёрдого тела: малые колебания тела с шестью степенями свободы на линейных упругих опорах. "
        "Формулы общеизвестны и не взяты из нормативного документа.",
        "Mechanics of a rigid body: small motions in six degrees of freedom, on linear springs. "
        "The formulas are textbook mechanics, and no standard's.",
    ),
)

_TOPICS = (body, own_catalogue, mounts, leaning, running, tolerance)
_STIFFNESSES = [f"mounts.k_{u}{kind}" for u in "xyz" for kind in ("", "_st")]

RIGID_BODY = Method(
    "rigid-body",
    title=Text("Установка как твёрдое тело на упругих опорах", "A machine as a rigid body on mounts"),
    task=Text(
        "Найти нагрузки на опоры, устойчивость, шесть собственных частот и вынужденные колебания установки как "
        "твёрдого тела. Ось Z направлена вверх. Перемещения малы, опоры линейны, основание неподвижно.",
        "Find the loads on the mounts, the stability, the six natural frequencies and the forced motion of a machine "
        "as a rigid body. Z points up. The motions are small, the mounts linear, and the floor does not move.",
    ),
    sources=(_MECHANICS,),
    quantities=with_usual((quantity for topic in _TOPICS for quantity in topic.QUANTITIES), usual.RIGID_BODY),
    collections=(body.PARTS, mounts.MOUNTS, mounts.LINKS, running.ROTORS, running.POINTS, modes.MODES),
    sections=(
        body.INERTIA,
        mounts.AT_REST,
        leaning.LEANING,
        running.MODES,
        running.FORCES,
        running.CONTROL_POINTS,
        running.RUNNING,
        margins.IN_RUNNING,
        tolerance.section("rigid", dict.fromkeys(_STIFFNESSES, 1)),
    ),
    results=(
        *("M", "tilt", "tipping", "f_max", "S_max", "F_floor", "dL", "dz_torque"),
        *("mounts.P_st", "mounts.dz", "modes.f"),
    ),
    unprinted=("places", "parts_distinct"),
    required=("tipping", "f_max"),
    catalogue=own_catalogue.CATALOGUE,
    template=Path(__file__).with_name("rigid-body.toml"),
)
