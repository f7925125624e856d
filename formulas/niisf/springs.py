"""A machine on catalogue springs: clauses 3.11 to 3.17 and 3.27."""

from pathlib import Path

from calcsheet.model import (
    Check,
    Default,
    Formula,
    Method,
    Quantity,
    Range,
    Section,
    Text,
)

from .. import tolerance
from ..usual import with_usual
from . import body, demand, drawings, full, links, modes, spring_choice, spring_doubts, usual
from .source import NIISF

_HERE = Path(__file__).parent

_QUANTITIES = (
    Quantity("m", "m", ru="число пружин в виброизоляторе", en="springs in each mount", range=Range(1, 6, whole=True)),
    Quantity("spring", "", ru="пружина", en="spring", options=spring_choice.SPRINGS.options("spring")),
    Quantity(
        "p_max",
        "p_{max}",
        "kgf",
        ru="наибольшая рабочая нагрузка пружины",
        en="rated load of the spring",
        eases="higher",
    ),
    Quantity(
        "k_z", "k_z", "kgf/cm", ru="продольная жёсткость пружины", en="axial stiffness of the spring", eases="lower"
    ),
    Quantity("d", "d", "mm", ru="диаметр проволоки", en="wire diameter"),
    Quantity("D", "D", "mm", ru="средний диаметр пружины", en="mean coil diameter"),
    Quantity("i", "i", ru="число рабочих витков", en="working coils"),
    Quantity("S", "S", "mm", ru="шаг ненагруженной пружины", en="pitch of the unloaded spring"),
    Quantity("H", "H", "mm", ru="высота ненагруженной пружины", en="height of the unloaded spring"),
    Quantity("H_0", "H_0", "mm", ru="полная высота ненагруженной пружины", en="overall height of the unloaded spring"),
    Quantity("l", "l", "mm", ru="длина проволоки", en="length of the wire"),
    Quantity("p_st", "p_{ст}|p_{st}", "kgf", ru="статическая нагрузка на одну пружину", en="static load on one spring"),
    Quantity(
        "p_max_calc",
        "p_{max расч}|p_{max,calc}",
        "kgf",
        ru="наибольшая расчётная нагрузка на пружину",
        en="peak load on one spring",
    ),
    Quantity(
        "k_req",
        "k_{тр}|k_{req}",
        "kgf/cm",
        ru="требуемая жёсткость одной пружины",
        en="required stiffness of one spring",
        eases="higher",
    ),
    Quantity("dH", "ΔH", "mm", ru="наибольшая осадка пружины", en="greatest deflection of the spring"),
    Quantity(
        "H_p", "H_{р}|H_p", "mm", ru="полная высота нагруженной пружины", en="overall height of the loaded spring"
    ),
    Quantity("deflection_ratio", "δ_H", ru="отношение осадки к рабочей высоте", en="deflection over loaded height"),
    Quantity("height_ratio", "δ_D", ru="отношение рабочей высоты к диаметру", en="loaded height over diameter"),
    Quantity("xi", "ξ", ru="относительная осадка пружины", en="relative deflection"),
    Quantity("slenderness", "λ", ru="гибкость пружины", en="slenderness of the spring"),
    Quantity(
        "gamma", "γ", ru="отношение модуля сдвига стали к модулю упругости", en="shear modulus of steel over Young's"
    ),
    Quantity("rho", "ρ", ru="параметр формулы Харингса", en="parameter of Haringx's formula"),
)

_EFFICIENCY = Section(
    Text("Эффективность виброизоляции", "Efficiency of the isolation"),
    (
        Formula("niisf.K_z", "K_z = m * n * k_z", clause="3.29"),
        Formula("niisf.14", "f_z = 1 / (2 * pi) * sqrt(k_z * g / p_st)", clause="3.16"),
        modes.VERTICAL_FREQUENCY,
        *modes.efficiency(13, "3.16"),
    ),
)

_CRUSHED = Text(
    "Осадка больше высоты пружины: она не несёт эту нагрузку.",
    "The deflection exceeds the spring's height: it cannot carry this load.",
)
_UNSTABLE = Text(
    "При такой осадке пружина теряет поперечную устойчивость.", "At this deflection the spring buckles sideways."
)
_FIGURE_7 = Text(
    "Заменяет график рис. 7: формула Харингса; аргумент тангенса — в радианах.",
    "In place of the chart in figure 7: Haringx's formula, with the tangent's argument in radians.",
)


def _haringx(name: str, equation: str) -> Formula:
    return Formula(
        f"niisf.eta.{name}",
        equation,
        clause="3.27",
        status="substitute",
        note=_FIGURE_7,
        fails=_CRUSHED,
    )


_UNDER_LOAD = Section(
    Text("Пружина под нагрузкой", "The spring under load"),
    (
        Formula("niisf.15", "dH = 10[mm/cm] * p_max_calc / k_z", clause="3.17"),
        Formula("niisf.16", "H_p = H_0 - dH", clause="3.17", fails=_CRUSHED),
        Check(
            "coil-gap",
            "dH <= i * (S - d)",
            Text("Зазор между витками под нагрузкой", "Gap between the coils under load"),
            when="given(d, i, S)",
            optional=True,
            inapplicable=Text(
                "его обеспечивает рабочая нагрузка по каталогу", "the catalogue's rated load allows for it"
            ),
            status="added",
            remedy=Text(
                "Витки сомкнутся, и пружина перестанет изолировать.",
                "The coils will close up, and the spring will not isolate.",
            ),
        ),
        drawings.SPRING,
        Formula("niisf.deflection_ratio", "deflection_ratio = dH / H_p", clause="3.17"),
        Formula("niisf.height_ratio", "height_ratio = H_p / D", clause="3.17"),
        Default("niisf.eta.gamma", "gamma", "0.385", status="added"),
        _haringx("xi", "xi = dH / H_0"),
        _haringx("slenderness", "slenderness = H_0 / D"),
        _haringx("rho", "rho = sqrt((0.5 + gamma) * (gamma + (1 - xi) / xi))"),
        # Past its first pole the tangent comes round to plausible values, for a spring that has long since buckled.
        Default("niisf.eta.buckled", "eta", "0", when="slenderness * xi * rho >= pi / 2", fails=_UNSTABLE),
        Formula(
            "niisf.eta",
            "eta = xi / (xi - 1 + rho * tan(slenderness * xi * rho) / (slenderness * (0.5 + gamma)))",
            role="recommendation",
            clause="3.27",
            status="substitute",
            note=_FIGURE_7,
            fails=_UNSTABLE,
        ),
        *spring_doubts.DOUBTS,
    ),
)

MACHINE_SPRINGS = Method(
    "machine-springs",
    title=Text("Виброизолирующее основание на пружинах", "Machine base on spring isolators"),
    task=Text(
        "Подобрать пружинные виброизоляторы под установку, разместить их и проверить эффективность виброизоляции "
        "и собственные частоты.",
        "Choose spring isolators for the installation, lay them out, and check the efficiency of the isolation "
        "and the natural frequencies.",
    ),
    sources=(NIISF,),
    quantities=with_usual(
        (
            *demand.QUANTITIES,
            *body.QUANTITIES,
            *_QUANTITIES,
            *modes.QUANTITIES,
            *links.QUANTITIES,
            *full.QUANTITIES,
            *tolerance.QUANTITIES,
        ),
        usual.SPRINGS,
    ),
    collections=(body.PARTS, *full.COLLECTIONS),
    sections=(
        demand.FREQUENCIES,
        demand.WEIGHT,
        body.INERTIA,
        body.LAYOUT,
        spring_choice.CHOICE,
        _EFFICIENCY,
        links.LINKS,
        _UNDER_LOAD,
        modes.MODES,
        full.ON_SPRINGS,
        tolerance.section("niisf", {"k_z": 1, "K_z": 1, "f_z": 0.5}),
    ),
    results=(
        "spring",
        "n",
        "m",
        "b_x",
        "b_y",
        "P",
        "P_ballast",
        "K_z",
        "H_p",
        "X_st",
        "f_z",
        "dL",
        "isolation",
        "dL_links",
        "f_max",
    ),
    unprinted=("l", "deflection_ratio", "height_ratio", "parts_distinct"),
    required=(),
    design=spring_choice.DESIGN,
    catalogue=spring_choice.CATALOGUE,
    template=_HERE / "machine-springs.toml",
)
