"""The full solution beside the RD's."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from calcsheet.model import ANY, Check, Default, Doubt, Quantity, Rule, Section, Tabulated, Text

from .. import doubts
from ..rigid import beside, rest
from ..rigid import motion as moving
from ..rigid.machine import AXES, Machine, Mounting, Springs, along, by_axis
from ..rigid.matrices import Matrices, Stiffness
from ..rigid.modes import MODES as MODES
from . import compensators, drawings, modes, motion, points, sizing, transmission
from .known_links import KnownLinks
from .mounting import MIXED

_PLACE = {"x": "mounts.x", "y": "mounts.y", "z": "mount_z"}
_LINKS_ARE_PLACED = " and ".join(f"given(compensators.{u})" for u in AXES)


def _mounting(rows: str, when: str) -> Mounting:
    dynamic, static = (Springs(along(f"{rows}k_@{kind}"), _PLACE, count="n", divisor="n_k") for kind in ("", "_st"))
    return Mounting(dynamic, static, when)


_MACHINE = Machine(
    "rd.full",
    mass="M",
    weight="M * g",
    inertia="J",
    part_mass="parts.m",
    mountings=[_mounting("mounts.", MIXED), _mounting("", f"not {MIXED}")],
    links=Springs(along("compensators.k_@_full"), along("compensators.r_@")),
    links_when=f"given({', '.join(along('compensators.k_@').values())}) and {_LINKS_ARE_PLACED}",
)
_MATRICES = Matrices(_MACHINE)
_SHAFTS = {"x": ""}
_POINTS = ("points", "compensators")

_COMPARED = (
    *("S_z0", "P_kz", "mu", "delta_start", "delta_fault"),
    *(f"{rows}.{key}" for rows in _POINTS for key in ("S", "S_start", "S_fault")),
)
_TOPICS = (sizing, modes, motion, points, transmission, compensators)

QUANTITIES = (
    Quantity("g", "g", "m/s^2", ru="ускорение свободного падения", en="acceleration of gravity"),
    *rest.QUANTITIES,
    *moving.AT_THE_MOUNTS,
    Quantity(
        "P_mount_full",
        "P_{оп,полн}|P_{m,full}",
        "kg",
        ru="нагрузка на самую нагруженную опору",
        en="load on the most loaded mount",
        load=True,
    ),
    *by_axis(
        "compensators.r_@",
        "@_{к полн,#}|@_{c,full,#}",
        "m",
        "координата учтённой связи по оси @",
        "position of the counted link along @",
        ANY,
    ),
    *beside.quantities(
        _MACHINE,
        [quantity for topic in _TOPICS for quantity in topic.QUANTITIES],
        [*_COMPARED, "f_max", "S_max", "compensators.S_max", *along("compensators.k_@").values()],
    ),
)


def _tabulated(title: Text, *equations: str, when: str = "") -> Iterator[Tabulated]:
    for equation in equations:
        yield Tabulated(_MACHINE.rule_id(equation.partition(" ")[0]), equation, title=title, when=when, status="added")


def _links() -> Iterator[KnownLinks]:
    for axes in (chosen for count in (3, 2, 1) for chosen in combinations(AXES, count)):
        yield KnownLinks(
            _MACHINE.rule_id(f"links.{''.join(axes)}"),
            axes,
            when=" and ".join([*(f"given(compensators.k_{u})" for u in axes), _LINKS_ARE_PLACED]),
            text=Text(
                "учтённые связи: где жёсткость или место не заданы, связь принята мягкой",
                "the links that are counted: one that lacks its stiffness or its place is taken as soft",
            ),
            status="added",
        )


def _running_lengths(stiffness: Stiffness) -> moving.Lengths:
    return {
        "S_z0_full": ["q_z"],
        "mounts.dz_run": moving.displacement(_PLACE, "z"),
        "P_kz_full": [stiffness.force("z")],
        **{f"{rows}.S_full": moving.displacement(along(f"{rows}.@")) for rows in _POINTS},
    }


def _motion() -> Iterator[Rule | Doubt]:
    yield from moving.running(
        _MATRICES, shafts=_SHAFTS, force="rotors.P", place=along("rotors.d@"), damping="", lengths=_running_lengths
    )
    yield from moving.forces_on_the_mounts(_MACHINE)
    yield from moving.under_torque(
        _MATRICES,
        shafts=_SHAFTS,
        moment="2 * M_fault",
        title=Text(
            "Перемещения при аварии; момент удвоен, как в формуле (54)",
            "Displacements in a fault, with the moment doubled as in formula (54)",
        ),
        lengths={
            "delta_fault_full": moving.displacement(_PLACE, "z"),
            **{f"{rows}.S_fault_full": moving.displacement(along(f"{rows}.@")) for rows in _POINTS},
        },
    )
    at_start = ("delta_@_full", *(f"{rows}.S_@_full" for rows in _POINTS))
    title = Text("Перемещения при пуске и итоговые величины", "Displacements at start, and the figures that follow")
    yield from _tabulated(
        title,
        *(f"{key.replace('@', 'start')} = {key.replace('@', 'fault')} * M_start / M_fault" for key in at_start),
        "S_max_full = max(points.S_full)",
        "compensators.S_max_full = max(compensators.S_full, compensators.S_start_full, compensators.S_fault_full)",
    )
    yield from _tabulated(title, "mu_full = P_z / P_kz_full", when="P_kz_full > 0")


def _check(name: str, condition: str, ru: str, en: str, when: str = "") -> Check:
    """A check of the RD's, made again: the two together hold a limit to the worse figure."""
    title = Text(f"{ru} по полному решению", f"{en}, by the full solution")
    return Check(f"{name}-full", condition, title, when=when, optional=True, status="added")


def _in(unit: str, check: Check, *keys: str) -> Check:
    return replace(check, units=dict.fromkeys(keys, unit))


def _load_checks() -> Iterator[Check]:
    """Formula (24) rounds the count of mounts, so a load may pass the rating a little."""
    remedy = Text(
        "Добавьте опоры, переставьте их или возьмите виброизоляторы на большую нагрузку.",
        "Add mounts, move them, or take isolators rated for more.",
    )
    for own, when in (("P_mount", f"not {MIXED}"), ("P_mount_max", MIXED)):
        # Where the two figures agree, the RD's own advice has said it.
        advice = _check(
            "load",
            "P_mount_full <= P_nom",
            "Нагрузка на виброизолятор",
            "Load on an isolator",
            f"{when} and P_mount_full > 1.001 * {own}",
        )
        yield replace(advice, advisory=True, doubt=False, remedy=remedy)
        yield Check(
            "overload",
            f"max({own}, P_mount_full) <= 1.25 * P_nom",
            Text("Перегрузка виброизолятора не более 25 %", "No isolator overloaded by more than 25 %"),
            when=when,
            optional=True,
            status="added",
            remedy=remedy,
        )


def _motion_checks() -> Iterator[Check]:
    keys = ["delta_start_full", "delta_fault_full"]
    within = f"max({', '.join(keys)}) <= travel_z"
    travel = _check("travel", within, "Деформация опор", "Deformation of the mounts")
    yield _in("mm", replace(travel, remedy=motion.TOO_FAR), *keys, "travel_z")
    # The advice is given again only where the RD's own figures say nothing against the design.
    is_news = f"{within} and not 1.3 * {within} and 1.3 * max(delta_start, delta_fault) <= travel_z"
    reserve = _check("travel-reserve", f"1.3 * {within}", "Запас по деформации опор", "Reserve in the travel", is_news)
    yield _in("mm", replace(reserve, advisory=True, doubt=False), *keys, "travel_z")
    amplitude = _check(
        "amplitude", "S_max_full <= S_allow", "Амплитуда в точках", "Amplitude at the points", "given(S_allow)"
    )
    yield _in("um", replace(amplitude, inapplicable=points.CONTROL_POINTS.inapplicable), "S_max_full", "S_allow")
    for name, keys, ru, en in (
        ("motion", ["S_max_full"], "Ход компенсаторов от движения агрегата", "Compensators under the unit's motion"),
        ("travel", ["S_max_full", "shift"], "Полный ход компенсаторов", "Whole movement of the compensators"),
    ):
        terms = [f"compensators.{key}" for key in keys]
        condition = f"{' + '.join(terms)} <= compensators.travel"
        check = _check(f"compensator-{name}", condition, ru, en, "given(compensators)")
        yield _in("mm", replace(check, inapplicable=compensators.NO_LINKS), *terms, "compensators.travel")


def _checks_with_the_weight() -> Iterator[Check]:
    """The RD counts every motion from the position at rest. A mount bears that motion on top of the weight."""
    # A unit may have dozens of mounts, so these are written for the worst one, and not row by row.
    hopping = moving.no_hopping("min(mounts.P_st)")
    yield replace(hopping, condition="max(mounts.P_run / mounts.P_st) < 1", status="added")
    yield Check(
        "overload-running",
        "max(mounts.P_st + mounts.P_run) <= 1.25 * P_nom * g",
        Text("Перегрузка виброизолятора при работе не более 25 %", "No isolator overloaded by over 25 % in running"),
        optional=True,
        status="added",
        remedy=Text("Добавьте опоры или точнее отбалансируйте роторы.", "Add mounts, or balance the rotors better."),
    )
    whole = Check(
        "travel-total",
        "(max(mounts.dz + mounts.dz_run) + max(delta_start_full, delta_fault_full)) / n_k <= travel_z",
        Text("Деформация виброизолятора вместе с осадкой", "Deformation of an isolator, with its settlement"),
        optional=True,
        status="added",
        note=Text(
            "В проверках РД деформация отсчитывается от положения покоя, а здесь — от ненагруженного виброизолятора.",
            "The RD's checks count the deformation from the position at rest, and this one from the unloaded isolator.",
        ),
        remedy=Text(
            "Нужны более жёсткие виброизоляторы или виброизоляторы с большим ходом.",
            "Take stiffer isolators, or ones with more travel.",
        ),
    )
    yield _in("mm", whole, "mounts.dz", "mounts.dz_run", "delta_start_full", "delta_fault_full", "travel_z")


def _advice_on_the_force() -> Iterator[Check]:
    force = _check(
        "force",
        "P_kz_full <= P_kz_allow",
        "Нагрузка на основание",
        "Load on the base",
        "given(P_kz_allow) and P_kz <= P_kz_allow",
    )
    efficiency = _check(
        "efficiency", "mu_full >= mu_req", "Эффективность", "Efficiency", "given(mu_req) and mu >= mu_req"
    )
    return (replace(check, advisory=True, doubt=True, remedy=modes.SOFTER) for check in (force, efficiency))


SOLUTION = Section(
    beside.TITLE,
    (
        beside.preface(Text("Демпфирование не учитывается.", "There is no damping.")),
        Default("rd.full.g", "g", "9.81[m/s**2]", status="added"),
        *rest.loads(_MATRICES),
        *_tabulated(rest.LOADS, "P_mount_full = max(mounts.P_st) / g"),
        *rest.balance(_MACHINE),
        *rest.stability(_MATRICES),
        *beside.standing("min(mounts.P_st) > 0"),
        doubts.settles_far("max(mounts.dz)", about="mounts.dz"),
        *_load_checks(),
        *_links(),
        *beside.frequencies(_MATRICES, "f_0", modes.HIGHEST, "", modes.SOFTER),
        *_motion(),
        beside.table(Text("РД", "The RD"), drawings.FREQUENCIES.natural, _COMPARED, ["P_mount_full"]),
        *_motion_checks(),
        *_checks_with_the_weight(),
        *_advice_on_the_force(),
    ),
)
