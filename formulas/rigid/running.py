"""The method's machine in motion: its modes, steady running, and a torque."""

from calcsheet.model import (
    ANY,
    NON_NEGATIVE,
    Check,
    Collection,
    Default,
    Formula,
    Note,
    Quantity,
    Range,
    Refusal,
    Section,
    Tabulated,
    Text,
)

from .. import doubts
from . import drawings, modes, motion
from .body import AXIS_OPTIONS, MATRICES, offsets, places
from .machine import AXES, along
from .matrices import Stiffness

ROTORS = Collection("rotors", ru="роторы", en="rotors")
POINTS = Collection("points", ru="контрольные точки", en="control points")

_SHAFTS = {axis: f'shaft == "{axis}"' for axis in AXES}
_DAMPING = "(1 + j * loss_factor)"
_HAS_SPEED = "given(N, f, omega, rotors)"
_ROTORS = Text("Роторы относительно центра масс и их силы", "The rotors about the centre of mass, and their forces")
_NO_LIMIT = Text("предел не задан", "no limit is given")
_SOFTER = Text("Нужны более мягкие опоры и связи или пригруз.", "Take softer mounts and links, or add ballast.")


def _motion(key: str, symbol: str, ru: str, en: str, shown: str) -> Quantity:
    return Quantity(key, symbol, "m", ru=ru, en=en, range=NON_NEGATIVE, shown=shown, better="lower")


QUANTITIES = (
    Quantity("N", "N", "rpm", ru="скорость вращения", en="speed"),
    Quantity("f", "f", "Hz", ru="частота вращения", en="frequency of rotation"),
    Quantity("omega", "ω", "rad/s", ru="угловая частота вращения", en="angular frequency of rotation"),
    Quantity(
        "shaft", "", ru="ось, вдоль которой лежат валы", en="axis along which the shafts lie", options=AXIS_OPTIONS
    ),
    Quantity(
        "loss_factor",
        "η",
        ru="коэффициент потерь опор и связей",
        en="loss factor of the mounts and links",
        range=NON_NEGATIVE,
        usual=Range(0, 1),
    ),
    Quantity(
        "torque", "M_{кр}|M_t", "N*m", ru="момент вокруг оси валов", en="torque about the shafts' axis", range=ANY
    ),
    Quantity("f_min", "f_{min}", "Hz", ru="низшая собственная частота", en="lowest natural frequency"),
    Quantity("f_max", "f_{max}", "Hz", ru="высшая собственная частота", en="highest natural frequency", better="lower"),
    Quantity(
        "f_share",
        "β",
        ru="допустимое отношение собственной частоты к частоте вращения",
        en="allowed ratio of a natural frequency to that of rotation",
        range=Range(0, 1, low_included=False),
        eases="higher",
    ),
    Quantity("rotors.m", "m_{р,#}|m_{r,#}", "kg", ru="масса ротора", en="mass of the rotor"),
    Quantity(
        "rotors.e",
        "e_#",
        "m",
        ru="эксцентриситет ротора",
        en="eccentricity of the rotor",
        range=NON_NEGATIVE,
        shown="um",
    ),
    *places("rotors", "р|r", "ротора", "the rotor"),
    Quantity("rotors.F", "F_#", "N", ru="сила ротора", en="force of the rotor", range=NON_NEGATIVE),
    Quantity("F_sum", "F_Σ", "N", ru="сумма сил роторов", en="sum of the rotors' forces", range=NON_NEGATIVE),
    *motion.AT_THE_MOUNTS,
    *places("points", "т|p", "точки", "the point"),
    _motion("points.S", "S_#", "амплитуда колебаний точки", "amplitude of the point", "um"),
    _motion("S_max", "S_{max}", "наибольшая амплитуда в точках", "greatest amplitude at the points", "um"),
    Quantity(
        "S_allow",
        "S_{доп}|S_{allow}",
        "m",
        ru="допустимая амплитуда в точках",
        en="allowed amplitude at the points",
        shown="um",
        measure="peak",
    ),
    Quantity(
        "F_floor",
        "F_{осн}|F_{floor}",
        "N",
        ru="сила на основании",
        en="force on the floor",
        range=NON_NEGATIVE,
        better="lower",
    ),
    Quantity(
        "dL", "ΔL", "dB", ru="эффективность виброизоляции", en="efficiency of the isolation", range=ANY, better="higher"
    ),
    Quantity("dL_req", "ΔL_{тр}|ΔL_{req}", "dB", ru="требуемая эффективность", en="required efficiency", range=ANY),
    _motion(
        "mounts.dz_torque",
        "δ_{м,#}|δ_{t,#}",
        "вертикальная деформация опоры от момента",
        "vertical deformation of the mount under the torque",
        "mm",
    ),
    _motion(
        "dz_torque",
        "δ_{м}|δ_t",
        "наибольшая деформация опоры от момента",
        "greatest deformation of a mount under the torque",
        "mm",
    ),
    _motion(
        "points.S_torque",
        "S_{м,#}|S_{t,#}",
        "перемещение точки от момента",
        "displacement of the point under the torque",
        "mm",
    ),
)

MODES = Section(
    Text("Собственные колебания", "Natural modes"),
    (
        *offsets("links", Text("Связи относительно центра масс", "The links about the centre of mass")),
        *modes.frequencies(MATRICES),
        drawings.SHARES,
        Formula("rigid.f_min", "f_min = min(modes.f)"),
        Formula("rigid.f_max", "f_max = max(modes.f)"),
        Formula("rigid.f", "f = N / 60[s/min]"),
        Default("rigid.f_share", "f_share", "0.7"),
        Check(
            "frequencies",
            "f_max <= f_share * f",
            Text("Отстройка собственных частот", "Natural frequencies clear of the forcing"),
            optional_when=f"not {_HAS_SPEED}",
            remedy=_SOFTER,
        ),
        doubts.near_resonance("f_max", "f", when="f_max <= f_share * f"),
        Note(
            Text(
                "Отношение $f_share$ = 0,7 взято из РД 39-0147103-314-88 для насосных агрегатов.",
                "The ratio $f_share$ = 0.7 is that of RD 39-0147103-314-88 for pump units.",
            ),
            when=f"{_HAS_SPEED} and not given(f_share)",
            about="f_share",
        ),
    ),
)


def _running_lengths(stiffness: Stiffness) -> motion.Lengths:
    return {
        "mounts.dz_run": motion.displacement(along("mounts.r_@"), "z"),
        "points.S": motion.displacement(along("points.r_@")),
        "F_floor": [f"{_DAMPING} * ({stiffness.force(axis)})" for axis in AXES],
    }


# Each is a section of its own, so that a row that is begun is asked for whole.
FORCES = Section(
    Text("Силы роторов", "The rotors' forces"),
    (
        Formula("rigid.omega", "omega = 2 * pi * f"),
        Refusal(
            "sum(rotors.m) > M",
            Text(
                "роторы вместе тяжелее всей установки ({M}), в которую они входят. Проверьте массы и их единицы.",
                "together the rotors outweigh the whole machine ({M}), which includes them. Check the masses and "
                "their units.",
            ),
            key="rotors.m",
        ),
        *offsets("rotors", _ROTORS),
        Tabulated("rigid.F", "rotors.F = rotors.m * rotors.e * omega**2", title=_ROTORS),
        Formula("rigid.F_sum", "F_sum = sum(rotors.F)"),
        Note(
            Text(
                "Силы роторов вращаются в одной фазе. Массы роторов уже входят в массы элементов.",
                "The rotors' forces turn in phase. The rotors' masses are already in those of the parts.",
            ),
            about="F_sum",
        ),
    ),
    when="given(rotors, omega, F_sum, F_floor, dL, dL_req, points.S, S_max, S_allow)",
)
CONTROL_POINTS = Section(
    Text("Контрольные точки", "Control points"),
    (*offsets("points", Text("Точки относительно центра масс", "The points about the centre of mass")),),
    when="given(points, S_max, S_allow)",
)

RUNNING = Section(
    Text("Работа установки", "The machine running"),
    (
        Default("rigid.shaft", "shaft", "x"),
        Default("rigid.loss_factor", "loss_factor", "0"),
        *motion.running(
            MATRICES,
            shafts=_SHAFTS,
            force="rotors.F",
            place=along("rotors.r_@"),
            damping=_DAMPING,
            lengths=_running_lengths,
        ),
        Formula("rigid.S_max", "S_max = max(points.S)"),
        Formula("rigid.dL", "dL = 20 * lg(F_sum / F_floor)", when="F_floor > 0"),
        drawings.RUN_UP,
        Check(
            "amplitude",
            "points.S <= S_allow",
            Text("Амплитуда в контрольных точках", "Amplitude at the control points"),
            when="given(S_allow)",
            inapplicable=_NO_LIMIT,
            units={"points.S": "um", "S_allow": "um"},
            remedy=Text(
                "Добавьте пригруз или точнее отбалансируйте роторы.", "Add ballast, or balance the rotors better."
            ),
        ),
        Check(
            "efficiency",
            "dL >= dL_req",
            Text("Эффективность виброизоляции", "Efficiency of the isolation"),
            when="given(dL_req)",
            inapplicable=_NO_LIMIT,
            remedy=_SOFTER,
        ),
        *motion.under_torque(
            MATRICES,
            shafts=_SHAFTS,
            moment="torque",
            title=Text("Перемещения от момента", "Displacements under the torque"),
            lengths={
                "mounts.dz_torque": motion.displacement(along("mounts.r_@"), "z"),
                "points.S_torque": motion.displacement(along("points.r_@")),
            },
        ),
        Formula("rigid.dz_torque", "dz_torque = max(mounts.dz_torque)"),
    ),
)
