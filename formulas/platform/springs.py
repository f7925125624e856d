"""An operator's platform on springs: steps 8 to 13, the rules after them, and the platform judged as built."""

from pathlib import Path

from calcsheet.model import (
    Check,
    Choice,
    Default,
    Design,
    Formula,
    Instruction,
    Method,
    Note,
    Quantity,
    RoundUp,
    Section,
    Table,
    Text,
)

from .. import coils, doubts
from ..usual import with_usual
from . import demand, drawings, usual
from .source import PLATFORM

_HERE = Path(__file__).parent

WIRES = Table(
    "platform.wires",
    _HERE / "wires.csv",
    label=Text("ГОСТ 9389-75", "GOST 9389-75"),
    title=Text("Диаметры пружинной проволоки", "Diameters of spring wire"),
)

_QUANTITIES = (
    Quantity(
        "tau_allow",
        "[τ]",
        "kgf/cm^2",
        ru="допускаемое напряжение при кручении",
        en="allowed shear stress",
        eases="higher",
    ),
    Quantity("G", "G", "kgf/cm^2", ru="модуль сдвига", en="shear modulus"),
    Quantity("d", "d", "cm", ru="расчётный диаметр прутка", en="required wire diameter"),
    Quantity("d_1", "d_1", "cm", ru="диаметр прутка", en="wire diameter"),
    Quantity("tau_calc", "τ", "kgf/cm^2", ru="напряжение в прутке", en="shear stress in the wire", eases="lower"),
    Quantity("i_sum", "i", ru="полное число витков", en="total coils"),
    Quantity("D", "D", "cm", ru="средний диаметр пружины", en="mean coil diameter"),
    Quantity("h", "h", "cm", ru="шаг витка", en="pitch"),
    Quantity("H_0", "H_0", "cm", ru="высота ненагруженной пружины", en="height of the unloaded spring", eases="lower"),
    Quantity("slenderness", "λ", ru="отношение высоты пружины к диаметру", en="spring's height over its diameter"),
    Quantity(
        "K_z1_act",
        "K'_{z ф}|K'_{z,act}",
        "kgf/cm",
        ru="фактическая жёсткость пружины",
        en="stiffness of one spring as built",
    ),
    Quantity(
        "v_act",
        "v_{ф}|v_{act}",
        "cm/s",
        ru="виброскорость площадки",
        en="velocity of the platform",
        measure="peak",
        better="lower",
    ),
    Quantity(
        "Q_person",
        "Q_{ч}|Q_p",
        "kgf",
        ru="вес человека для проверки осадки",
        en="weight of a person, for the settlement",
        eases="lower",
    ),
    Quantity("settlement", "X_{ч}|X_p", "cm", ru="осадка под идущим человеком", en="settlement under a walking person"),
    Quantity(
        "X_max", "X_{max}", "cm", ru="осадка пружины под расчётной нагрузкой", en="deflection under the design load"
    ),
)

_INSTRUCTIONS = (
    Instruction(
        Text(
            "Пружины навивают из стальной углеродистой пружинной проволоки диаметром {d_1} по ГОСТ 9389-75 (п. 8).",
            "The springs are wound from carbon steel spring wire of {d_1}, to GOST 9389-75 (clause 8).",
        ),
        when="d_1 <= 8[mm] and not given(G, tau_allow)",
        about="H_0",
    ),
    Instruction(
        Text(
            "Пружины навивают из прутка диаметром {d_1} с модулем сдвига {G} и допускаемым напряжением не ниже "
            "{tau_allow}. Указания предусматривают проволоку по ГОСТ 9389-75 (п. 8).",
            "The springs are wound from wire of {d_1}, with a shear modulus of {G} and an allowed stress of at least "
            "{tau_allow}. The guide has wire to GOST 9389-75 in view (clause 8).",
        ),
        when="d_1 > 8[mm] or given(G, tau_allow)",
        about="H_0",
    ),
    Instruction(
        Text(
            "К рабочим виткам ({i_1}) добавляют нерабочие ({i_2} на оба торца); шаг навивки — {h} (пп. 11, 12).",
            "To the {i_1} working coils are added {i_2} idle ones for the two ends. The pitch is {h} (clauses 11, 12).",
        ),
        about="H_0",
    ),
    Instruction(
        Text(
            "Плита должна быть в 2–3 раза тяжелее всех, кто может на ней стоять: здесь это {Q_1} и {Q_2} (п. 4).",
            "The slab must weigh 2 to 3 times as much as all who may stand on it: here {Q_1} against {Q_2} (clause 4).",
        ),
        about="H_0",
    ),
)

_SIZES = Section(
    Text("Размеры пружины", "Sizes of the spring"),
    (
        Default("platform.tau_allow", "tau_allow", "4500[kgf/cm**2]", clause="8"),
        Default("platform.G", "G", "8e5[kgf/cm**2]", clause="10"),
        coils.wahl_factor(
            "platform.k",
            "k",
            "C",
            Text(
                "Формула Валя: указания дают коэффициент только для одного индекса.",
                "Wahl's formula: the guide gives the factor for one index only.",
            ),
            clause="8",
        ),
        Formula("platform.8", "d = 1.6 * sqrt(k * P_1 * C / tau_allow)", clause="8"),
        RoundUp(
            "platform.d_1",
            "d_1",
            "d",
            WIRES,
            hint=Text(
                "Чтобы взять d_1 как есть, без округления, задайте или найдите напряжение tau_calc вместо tau_allow.",
                "To take d_1 as it is, with no rounding, give or find the stress tau_calc in place of tau_allow.",
            ),
            clause="8",
            fails=Text(
                "Нужен пруток толще 8 мм, а на этом размере ряд кончается: увеличьте число пружин $n$, "
                "уменьшите индекс $C$ или задайте диаметр $d_1$ сами.",
                "The wire must be thicker than 8 mm, where the series ends: use more springs $n$ or a lower index $C$, "
                "or give the diameter $d_1$ yourself.",
            ),
        ),
        # An adopted D need not be C·d_1, and the stress follows the coil that is wound.
        Formula(
            "platform.9.D",
            "tau_calc = 2.56 * k * P_1 * D / d_1**3",
            when="given(D) and given(C)",
            clause="9",
            status="added",
        ),
        Formula("platform.9", "tau_calc = 2.56 * k * P_1 * C / d_1**2", clause="9"),
        Check(
            "stress",
            "tau_calc <= tau_allow",
            Text("Прочность прутка", "Strength of the wire"),
            clause="9",
            remedy=Text(
                "Возьмите более толстый пруток $d_1$ или больше пружин $n$.",
                "Use a thicker wire $d_1$, or more springs $n$.",
            ),
        ),
        Formula("platform.10", "i_1_calc = G * d_1 / (8 * K_z1 * C**3)", clause="10"),
        RoundUp(
            "platform.i_1",
            "i_1",
            "i_1_calc",
            hint=Text(
                "Жёсткость пружины с числом витков i_1 обозначена K_z1_act.",
                "The stiffness of a spring with i_1 coils is K_z1_act.",
            ),
        ),
        Formula("platform.i_2.short", "i_2 = 1.5", when="i_1 < 7", role="recommendation", clause="11"),
        Formula("platform.i_2.long", "i_2 = 2.5", when="i_1 >= 7", role="recommendation", clause="11"),
        Formula("platform.11", "i_sum = i_1 + i_2", clause="11"),
        Formula("platform.12.D", "D = C * d_1", clause="12"),
        Formula("platform.12", "h = 0.25 * D", role="recommendation", clause="12"),
        Check(
            "pitch",
            "0.25 * D <= h <= 0.5 * D",
            Text("Шаг витка", "Pitch"),
            when="given(h)",
            clause="12",
            inapplicable=Text("принят шаг по указаниям", "the pitch is the guide's own"),
        ),
        coils.pitch_under_wire("d_1"),
        Formula("platform.13", "H_0 = i_1 * h + (i_2 - 0.5) * d_1", clause="13"),
        *_INSTRUCTIONS,
        Formula("platform.slenderness", "slenderness = H_0 / D", clause="13"),
        Check(
            "stability",
            "slenderness <= 1.5",
            Text("Устойчивость пружины", "Stability of the spring"),
            clause="13",
            remedy=Text(
                "Нужна более широкая пружина с меньшим числом витков: увеличьте индекс $C$.",
                "The spring must be wider, with fewer coils: raise the index $C$.",
            ),
        ),
    ),
)

_AS_BUILT = Section(
    Text("Поверочный расчёт принятой пружины", "The chosen spring, as built"),
    (
        Note(
            Text(
                "В указаниях этого расчёта нет. Он показывает, что даёт пружина с принятыми размерами.",
                "The guide has no such calculation. It shows what a spring of the chosen sizes does.",
            ),
            about="K_z1_act",
        ),
        Formula("platform.K_z1_act", "K_z1_act = G * d_1**4 / (8 * i_1 * D**3)", status="added"),
        Formula("platform.f_0_act", "f_0_act = sqrt(25[cm/s**2] * n * K_z1_act / Q)", status="added"),
        Formula(
            "platform.v_act",
            "v_act = v / abs((f / f_0_act)**2 - 1)",
            branch="f > f_0_act",
            fails=Text(
                "Собственная частота площадки совпадает с частотой перекрытия: это резонанс. Измените пружину.",
                "The platform's natural frequency is the floor's, which is resonance. Change the spring.",
            ),
            status="added",
        ),
        drawings.VELOCITY,
        Check(
            "velocity",
            "v_act <= v_0",
            Text("Виброскорость на рабочем месте", "Velocity at the workplace"),
            clause="2",
            remedy=Text(
                "Нужны более мягкие пружины или более тяжёлая плита.", "Use softer springs, or a heavier slab."
            ),
            status="added",
        ),
        Default("platform.Q_person", "Q_person", "80[kgf]", clause="13"),
        Formula(
            "platform.settlement.one",
            "settlement = Q_person / K_z1_act",
            when="n_1 == 1",
            status="added",
            text=Text("осадка под человеком, стоящим на одной пружине", "settlement under a person on one spring"),
        ),
        Formula(
            "platform.settlement",
            "settlement = Q_person / (2 * K_z1_act)",
            text=Text("осадка под человеком, стоящим на двух пружинах", "settlement under a person on two springs"),
        ),
        Check(
            "settlement",
            "settlement <= 1[cm]",
            Text("Осадка под идущим человеком", "Settlement under a walking person"),
            clause="13",
            remedy=Text(
                "Утяжелите плиту, чтобы пружины стали жёстче, или поставьте в каждый виброизолятор вторую, "
                "концентрическую пружину, которая вступает в работу после выбора зазора.",
                "Make the slab heavier, so that the springs can be stiffer, or give each isolator a second, "
                "concentric spring that takes load once a gap has closed.",
            ),
        ),
        Formula("platform.X_max", "X_max = P_1 / K_z1_act", status="added"),
        doubts.settles_far("X_max", about="X_max"),
        drawings.SPRING,
        coils.soft_enough("K_z1_act", "K_z1", when="given(k_p, f_0, K_z, X_st, K_z1)", advisory=True),
        *coils.premises("d_1", "X_max"),
        *coils.advice("(D / d_1)", clause="8", fixed_k="given(k, D)"),
    ),
)

OPERATOR_PLATFORM = Method(
    "operator-platform",
    title=Text("Пассивная виброизоляция площадки оператора", "Passive isolation of an operator's platform"),
    task=Text(
        "Рассчитать пружины под площадку оператора, стоящую на вибрирующем перекрытии, так, чтобы виброскорость "
        "на рабочем месте не превышала допустимой.",
        "Size the springs under an operator's platform on a vibrating floor, so that the velocity at the workplace "
        "stays within its limit.",
    ),
    sources=(PLATFORM,),
    quantities=with_usual((*demand.QUANTITIES, *coils.QUANTITIES, *_QUANTITIES), usual.PLATFORM),
    sections=(demand.REDUCTION, demand.STIFFNESS, _SIZES, _AS_BUILT),
    results=("v", "n", "d_1", "D", "i_1", "i_sum", "h", "H_0", "K_z1_act", "f_0_act", "v_act"),
    required=(),
    sizes=("d_1", "D", "i_1"),
    design=Design(
        (
            Choice("n", (4, 6, 8, 10, 12)),
            Choice("C", range(4, 11), when="not given(D)"),
            Choice("d_1", WIRES),
            Choice("C", where="4 <= D / d_1 <= 10", when="given(D)"),
            Choice("i_1", coils.WORKING_COILS),
        ),
        cost="n * d_1**2 * D * i_sum",
        best=coils.LEAST_STEEL,
        prefer=coils.PREFERRED,
        nothing=Text(
            "Из проволоки этого ряда подходящей пружины не получается.", "The wire series holds no spring that passes."
        ),
        shown=("D", "H_0", "f_0_act", "v_act"),
        warnings=(coils.STALE_FACTOR,),
    ),
    template=_HERE / "operator-platform.toml",
)
