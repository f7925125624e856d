"""A machine on rubber blocks in compression: clauses 3.18 to 3.25 and formula (27)."""

from collections.abc import Iterator
from pathlib import Path

from calcsheet.model import Check, Default, Doubt, Formula, Method, Note, Quantity, Range, Refusal, Section, Text

from .. import tolerance
from ..usual import with_usual
from . import body, demand, drawings, full, instructions, links, modes, usual
from .source import NIISF

_SHAPES = {"round": Text("круглое", "round"), "square": Text("квадратное", "square")}
_WIDTH_OF = {"round": "d", "square": "delta"}
_AREA_OF = {"round": "(pi * d**2 / 4)", "square": "delta**2"}

# Once the engineer fixes a size, the area and height of (17) and (18) are no longer those of the blocks.
_LEAST_PITCH = {
    "n == 4": "2 * min(b_x, b_y)",
    'n == 6 and extend == "x"': "min(b_x, 2 * b_y)",
    'n == 6 and extend == "y"': "min(2 * b_x, b_y)",
    "n == 8": "min(b_x, b_y)",
}
"""A mount in the middle of a side halves the distance between neighbours."""
_SIZED = "given(S, s, d, delta, H)"

_QUANTITIES = (
    Quantity("shape", "", ru="сечение столбика", en="section of a block", options=_SHAPES),
    Quantity("t", "t", ru="число столбиков в виброизоляторе", en="blocks in each mount", range=Range(1, 6, whole=True)),
    Quantity(
        "hardness",
        "T",
        ru="твёрдость резины по ТМ-2 (Шор А)",
        en="hardness of the rubber, TM-2 (Shore A)",
        range=Range(0, 100, low_included=False),
    ),
    Quantity("sigma", "σ", "kgf/cm^2", ru="расчётное статическое напряжение в резине", en="design static stress"),
    Quantity("E", "E", "kgf/cm^2", ru="динамический модуль упругости резины", en="dynamic modulus of the rubber"),
    Quantity("S", "S", "cm^2", ru="площадь сечения всех столбиков", en="area of all the blocks"),
    Quantity("H_p", "H_{р}|H_p", "cm", ru="рабочая высота столбика", en="working height of a block"),
    Quantity("s", "s", "cm^2", ru="площадь сечения одного столбика", en="area of one block"),
    Quantity("d", "d", "cm", ru="диаметр столбика", en="diameter of a block"),
    Quantity("delta", "δ", "cm", ru="сторона сечения столбика", en="side of a block"),
    Quantity("H", "H", "cm", ru="полная высота столбика", en="overall height of a block"),
    Quantity("S_act", "S_{ф}|S_{act}", "cm^2", ru="фактическая площадь всех столбиков", en="actual area of all blocks"),
    Quantity("H_p_act", "H_{р.ф}|H_{p,act}", "cm", ru="фактическая рабочая высота", en="actual working height"),
    Quantity("sigma_act", "σ_{ф}|σ_{act}", "kgf/cm^2", ru="фактическое напряжение в резине", en="actual static stress"),
)


def _is(shape: str) -> str:
    return f'shape == "{shape}"'


_SIZES = Section(
    Text("Размеры резиновых виброизоляторов", "Sizes of the rubber blocks"),
    (
        Check(
            "speed",
            "N > 1800[rpm]",
            Text("Скорость, допускающая резину", "Speed high enough for rubber"),
            clause="2.5",
            remedy=Text(
                "Резина допускается только при скорости выше 1800 об/мин: примените пружины (machine-springs).",
                "Rubber is allowed only above 1800 rpm: use springs (machine-springs).",
            ),
        ),
        Default("niisf.shape.square", "shape", "square", when="given(delta)", clause="3.22"),
        Default("niisf.shape", "shape", "round", clause="3.22"),
        Refusal(
            f"given(d) and {_is('square')}",
            Text(
                'd — диаметр круглого столбика. У квадратного есть сторона delta: задайте её или shape = "round".',
                'd is the diameter of a round block. A square one has the side delta: give that, or shape = "round".',
                page=Text(
                    "d — диаметр круглого столбика. Задайте сторону $delta$ или выберите круглое сечение.",
                    "d is the diameter of a round block. Give the side $delta$, or choose a round one.",
                ),
            ),
        ),
        Refusal(
            f"given(delta) and {_is('round')}",
            Text(
                'delta — сторона квадратного столбика. У круглого есть диаметр d: задайте его или shape = "square".',
                'delta is the side of a square block. A round one has the diameter d: give that, or shape = "square".',
                page=Text(
                    "$delta$ — сторона квадратного столбика. Задайте диаметр d или выберите квадратное сечение.",
                    "$delta$ is the side of a square block. Give the diameter d, or choose a square one.",
                ),
            ),
        ),
        Default("niisf.t", "t", "1", clause="3.21"),
        Formula("niisf.17", "S = P / sigma", clause="3.20"),
        Formula("niisf.18", "H_p = E * S / K_z_req", role="free-choice", clause="3.20"),
        Formula("niisf.19.cluster", "s = S / (n * t)", when="given(t)", clause="3.21"),
        Formula("niisf.19", "s = S / n", clause="3.21"),
        Formula("niisf.20", "d = sqrt(4 * s / pi)", when=_is("round"), clause="3.22"),
        Formula("niisf.21", "delta = sqrt(s)", when=_is("square"), clause="3.22"),
        *(
            Formula(f"niisf.23.{width}", f"H = H_p + {width} / 8", when=_is(shape), clause="3.24")
            for shape, width in _WIDTH_OF.items()
        ),
        *drawings.blocks("H_p", f"not {_SIZED}"),
        *instructions.FOR_RUBBER,
    ),
)


def _as_built(shape: str) -> tuple[Formula, ...]:
    width = _WIDTH_OF[shape]
    return (
        Formula(
            f"niisf.S_act.{width}", f"S_act = n * t * {_AREA_OF[shape]}", when=_is(shape), clause="3.25", status="added"
        ),
        Formula(
            f"niisf.H_p_act.{width}",
            f"H_p_act = H - {width} / 8",
            when=_is(shape),
            clause="3.25",
            hint=Text(
                f"Высота столбика должна быть больше восьмой части его ширины: увеличьте H или уменьшите {width}.",
                f"A block must be higher than an eighth of its width: raise H, or lower {width}.",
            ),
            status="added",
        ),
    )


_AS_BUILT = Section(
    Text("Столбики принятых размеров", "The blocks as chosen"),
    (
        *_as_built("round"),
        *_as_built("square"),
        Formula("niisf.sigma_act", "sigma_act = P / S_act", clause="3.25", status="added"),
        *drawings.blocks("H_p_act", _SIZED),
    ),
    when=_SIZED,
)


def _stress_limits(stress: str, when: str) -> Iterator[Check]:
    """Between the two limits the answer depends on the hardness, which is then owed."""
    soft, hard = (f"{stress} <= {limit}[kgf/cm**2]" for limit in (3, 5))
    for condition, case in (
        (soft, f"(given(hardness) and hardness <= 40) or (not given(hardness) and {soft})"),
        (hard, f"(given(hardness) and hardness > 40) or (not given(hardness) and not {hard})"),
        ("hardness > 40", f"not given(hardness) and not {soft} and {hard}"),
    ):
        yield Check(
            "stress-limit",
            condition,
            Text("Наибольшее напряжение в резине", "Greatest stress in the rubber"),
            when=f"{when} and ({case})",
            optional=True,
            clause="3.20",
            remedy=Text(
                "Резина перегружена: уменьшите напряжение, то есть увеличьте площадь столбиков.",
                "The rubber is overloaded: lower the stress, which takes blocks of a greater area.",
            ),
        )


def _checks(height: str, stress: str, when: str, suffix: str) -> tuple[Check | Doubt, ...]:
    stresses = (
        (1, 3, "given(hardness) and hardness <= 40", "твёрдостью до 40", "of hardness up to 40"),
        (3, 5, "given(hardness) and hardness > 40", "твёрдостью свыше 40", "of hardness over 40"),
        (1, 5, "not given(hardness)", "любой твёрдости", "of any hardness"),
    )
    return (
        *(
            Check(
                "stability",
                f"1.5 * {height} <= {width} <= 8 * {height}",
                Text("Устойчивость столбика", "Stability of a block"),
                when=f"{when} and {_is(shape)}",
                formula=f"niisf.22.{width}{suffix}",
                clause="3.23",
                remedy=Text(
                    "Возьмите резину другой твёрдости, измените число столбиков или перейдите на пружины.",
                    "Take rubber of another hardness, change the number of blocks, or use springs.",
                ),
            )
            for shape, width in _WIDTH_OF.items()
        ),
        *(
            Check(
                "stress",
                f"{low}[kgf/cm**2] <= {stress} <= {high}[kgf/cm**2]",
                Text(f"Напряжение в резине {ru}", f"Stress in rubber {en}"),
                when=f"{when} and {hardness}",
                advisory=True,
                doubt=False,
                clause="3.20",
            )
            for low, high, hardness, ru, en in stresses
        ),
        *_stress_limits(stress, when),
        Check(
            "strain",
            f"{stress} < E",
            Text("Осадка столбика меньше его высоты", "A block settles by less than its height"),
            when=when,
            status="added",
            remedy=Text("Проверьте модуль упругости $E$ и его единицу.", "Check the modulus $E$ and its unit."),
        ),
        Doubt(
            "strain-large",
            f"{when} and 0.25 * E < {stress} < E",
            Text(
                "Столбик сжимается более чем на 25 % высоты (порог Calcsheet), а формулы верны для малых деформаций. "
                "Проверьте модуль $E$ или уменьшите напряжение.",
                "A block is compressed by over 25 % of its height (Calcsheet's own threshold), and the formulas hold "
                "for small strains. Check the modulus $E$, or lower the stress.",
            ),
            about="E",
        ),
    )


_EFFICIENCY = Section(
    Text("Жёсткость и эффективность виброизоляции", "Stiffness and efficiency of the isolation"),
    (
        *_checks("H_p", "sigma", f"not {_SIZED}", ""),
        *_checks("H_p_act", "sigma_act", _SIZED, ".act"),
        *(
            Check(
                "spacing",
                f"{width} < {pitch}",
                Text("Столбики не задевают друг друга", "The blocks clear each other"),
                when=f"given(b_x, b_y) and {layout} and {_is(shape)}",
                optional=True,
                status="added",
                inapplicable=Text(
                    "опоры разнесены на наибольшее расстояние", "the mounts stand as far apart as they may"
                ),
                remedy=Text("Разнесите опоры шире.", "Set the mounts farther apart."),
            )
            for shape, width in _WIDTH_OF.items()
            for layout, pitch in _LEAST_PITCH.items()
        ),
        Formula("niisf.26.act", "K_z = E * S_act / H_p_act", when=_SIZED, clause="3.25"),
        Formula("niisf.26", "K_z = E * S / H_p", clause="3.25"),
        modes.VERTICAL_FREQUENCY,
        *modes.VERTICAL_LIMITS,
        *modes.efficiency(24, "3.25"),
        Note(
            Text(
                "Осадка $X_st$ найдена по динамической жёсткости. Под постоянной нагрузкой резина мягче, "
                "и действительная осадка больше.",
                "The deflection $X_st$ follows from the dynamic stiffness. Under a steady load rubber is softer, "
                "and settles more.",
            ),
            about="X_st",
        ),
        Formula("niisf.27.act", "eta = 1 / 3 * (H_p_act / H)", when=_SIZED, clause="3.27"),
        Formula("niisf.27", "eta = 1 / 3 * (H_p / H)", clause="3.27"),
    ),
)

MACHINE_RUBBER = Method(
    "machine-rubber",
    title=Text("Виброизолирующее основание на резиновых виброизоляторах", "Machine base on rubber blocks"),
    task=Text(
        "Определить размеры резиновых виброизоляторов под установку, разместить их и проверить устойчивость, "
        "эффективность виброизоляции и собственные частоты.",
        "Size rubber blocks for the installation, lay them out, and check their stability, the efficiency of the "
        "isolation and the natural frequencies.",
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
        usual.RUBBER,
    ),
    collections=(body.PARTS, *full.COLLECTIONS),
    sections=(
        demand.FREQUENCIES,
        demand.WEIGHT,
        body.INERTIA,
        body.LAYOUT,
        _SIZES,
        _AS_BUILT,
        _EFFICIENCY,
        links.LINKS,
        modes.MODES,
        full.ON_RUBBER,
        tolerance.section("niisf", {"K_z": 1, "f_z": 0.5}),
    ),
    results=(
        "n",
        "t",
        "d",
        "delta",
        "H",
        "b_x",
        "b_y",
        "P",
        "P_ballast",
        "K_z",
        "X_st",
        "f_z",
        "dL",
        "isolation",
        "dL_links",
        "f_max",
    ),
    unprinted=("parts_distinct",),
    required=(),
    sizes=("d", "delta", "H"),
    template=Path(__file__).with_name("machine-rubber.toml"),
)
