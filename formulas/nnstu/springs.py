"""Springs for a machine whose spectrum is known: the guide's recipe, and then the spring judged as built."""

from dataclasses import replace
from pathlib import Path

from calcsheet.model import ANY, Caution, Check, Choice, Design, Doubt, Formula, Method, Note, Quantity, Section, Text

from .. import coils, doubts
from ..usual import with_usual
from . import bands, demand, drawings, sizing, usual
from .source import NNSTU

_QUANTITIES = (
    Quantity("C_act", "C_{ф}|C_{act}", ru="фактический индекс пружины", en="spring index as built", range=coils.INDEX),
    Quantity(
        "k_act", "k_{ф}|k_{act}", ru="коэффициент при фактическом индексе", en="stress factor as built", eases="lower"
    ),
    Quantity("tau", "τ", "N/m^2", ru="напряжение в прутке", en="shear stress in the wire", eases="lower"),
    Quantity(
        "q_1_act", "q_{1 ф}|q_{1,act}", "N/m", ru="фактическая жёсткость пружины", en="stiffness of one spring as built"
    ),
    Quantity("X_st_act", "X_{ст ф}|X_{st,act}", "mm", ru="фактическая осадка", en="deflection as built"),
    Quantity(
        "spectrum.L_act",
        "L_{ф #}|L_{act,#}",
        "dB",
        ru="уровень с виброизоляцией",
        en="level with isolation",
        range=ANY,
        measure="rms",
        reference="5e-8 m/s",
    ),
    Quantity("spectrum.margin", "δ_#", "dB", ru="запас до допустимого уровня", en="margin to the limit", range=ANY),
    Quantity(
        "margin_min",
        "δ_{мин}|δ_{min}",
        "dB",
        ru="наименьший запас до допустимого уровня",
        en="smallest margin to the limit",
        range=ANY,
        better="higher",
    ),
)

_OWN_TARGET = "given(K_p_min, f_0, X_st, q_0, q_1)"
_OWN_FACTOR = "given(C) and not given(k)"


def _stress(rule_id: str, factor: str, when: str = "") -> Formula:
    return Formula(
        rule_id,
        f"tau = 2.56 * {factor} * P_1 * C_act / d**2",
        when=when,
        units="si",
        status="added",
        text=Text("напряжение в прутке, из формулы (13)", "shear stress in the wire, from formula (13)"),
    )


_AS_BUILT = Section(
    Text("Поверочный расчёт принятой пружины", "The chosen spring, as built"),
    (
        Note(
            Text(
                "В пособии этого расчёта нет. Он показывает, что даёт пружина с принятыми размерами.",
                "The guide has no such calculation. It shows what a spring of the chosen sizes does.",
            ),
            about="q_1_act",
        ),
        Formula(
            "nnstu.14",
            "C_act = D / d",
            clause="8а|8a",
            hint=Text(
                "Диаметр пружины должен быть больше диаметра прутка: проверьте D и d.",
                "The coil must be wider than its wire: check D and d.",
            ),
        ),
        coils.wahl_factor("nnstu.k_act", "k_act", "C_act", sizing.FIGURE_2, clause="8а|8a", when=_OWN_FACTOR),
        _stress("nnstu.tau.wahl", "k_act", _OWN_FACTOR),
        _stress("nnstu.tau", "k"),
        Formula(
            "nnstu.q_1_act",
            "q_1_act = G * d / (8 * i_1 * C_act**3)",
            units="si",
            text=Text(
                "фактическая жёсткость пружины, из формулы (16)", "stiffness of one spring as built, from formula (16)"
            ),
            status="added",
        ),
        Formula("nnstu.X_st_act", "X_st_act = P_1 / q_1_act", units="si", status="added"),
        doubts.settles_far("X_st_act", about="X_st_act"),
        drawings.SPRING,
        Formula("nnstu.f_0_act", "f_0_act = 1 / (2 * pi) * sqrt(n * q_1_act / M)", status="added"),
        Formula(
            "nnstu.L_act",
            "spectrum.L_act = spectrum.L - 20 * lg(abs((spectrum.f / f_0_act)**2 - 1))",
            text=Text(
                "уровень с виброизоляцией, по формулам (5) и (6)", "level with isolation, by formulas (5) and (6)"
            ),
            fails=Text(
                "Собственная частота совпадает с частотой спектра: это резонанс. Измените пружину.",
                "The natural frequency is a frequency of the spectrum, which is resonance. Change the spring.",
            ),
            status="added",
        ),
        Formula("nnstu.margin", "spectrum.margin = spectrum.L_allow - spectrum.L_act", status="added"),
        Formula("nnstu.margin_min", "margin_min = min(spectrum.margin)", status="added"),
        drawings.SPECTRUM,
        Check(
            "stress",
            "tau <= tau_allow",
            Text("Прочность прутка", "Strength of the wire"),
            remedy=Text(
                "Возьмите более толстый пруток $d$ или больше пружин $n$.",
                "Use a thicker wire $d$, or more springs $n$.",
            ),
            status="added",
        ),
        Check(
            "margin",
            "margin_min >= 0",
            Text("Уровень вибрации на всех частотах", "Vibration level at every frequency"),
            optional=True,
            remedy=Text(
                'Нужны более мягкие пружины: добавьте витков или подберите их число по правилу rule = "worst".',
                'The springs must be softer: add coils, or let rule = "worst" choose their number.',
                page=Text(
                    "Нужны более мягкие пружины: добавьте витков или подберите их число по наименьшей собственной "
                    "частоте.",
                    "The springs must be softer: add coils, or choose their number by the lowest natural frequency.",
                ),
            ),
            status="added",
        ),
        *bands.totals("L_act"),
        # The guide judges each line alone, and so does the verdict.
        replace(bands.OCTAVE_SUM, advisory=True, doubt=False, optional=True),
        Doubt(
            "octave-total",
            "margin_min >= 0 and spectrum.L_band > spectrum.L_allow + 1[dB]",
            Text(
                "Каждая составляющая в норме, но их сумма в октавной полосе превышает норму более чем на 1 дБ "
                "(порог Calcsheet). Возьмите более мягкие пружины.",
                "Each line is within the limit, but their total in an octave band is over it by more than 1 dB "
                "(Calcsheet's own threshold). Take softer springs.",
            ),
            about="spectrum.L",
        ),
        coils.soft_enough("q_1_act", "q_1", when=f"{_OWN_TARGET} and given(spectrum)", advisory=True),
        coils.soft_enough("q_1_act", "q_1", when=f"{_OWN_TARGET} and not given(spectrum)", advisory=False),
        *coils.premises("d", "X_st_act"),
        *coils.advice("C_act", clause="8а|8a"),
    ),
)

# No doubt: the check of the levels is then not made, so every option is incomplete.
_NO_TARGET = Caution(
    "design-caveat",
    "Не заданы ни спектр [[spectrum]], ни частота f_0: пружины проверены только на прочность и устойчивость.",
    "The case gives neither [[spectrum]] nor f_0, so the springs are judged for strength and stability alone.",
    doubt=False,
    page=Text(
        "Не заданы ни спектр, ни частота f_0: пружины проверены только на прочность и устойчивость.",
        "The case gives neither a spectrum nor f_0, so the springs are judged for strength and stability alone.",
    ),
)

SPRING_DESIGN = Method(
    "spring-design",
    title=Text("Расчёт пружинных виброизоляторов", "Design of spring isolators"),
    task=Text(
        "Рассчитать стальные пружины, снижающие вибрацию установки до допустимых уровней, и проверить пружину "
        "с принятыми размерами.",
        "Size steel springs that bring the machine's vibration down to the allowed levels, and check the spring "
        "as it will be built.",
    ),
    sources=(NNSTU,),
    quantities=with_usual(
        (*demand.QUANTITIES, *coils.QUANTITIES, *sizing.QUANTITIES, *bands.QUANTITIES, *_QUANTITIES), usual.SPRINGS
    ),
    collections=(demand.SPECTRUM,),
    sections=(demand.REDUCTION, demand.STIFFNESS, sizing.SIZES, _AS_BUILT),
    results=("n", "d", "D", "i_1", "i_sum", "h", "H_0", "q_1_act", "f_0_act", "margin_min"),
    required=(),
    sizes=("d", "D", "i_1"),
    closing=(
        *(f"spectrum.{column}" for column in ("f", "L", "L_allow", "dL", "K_p", "L_act")),
        *("K_p_min", "f_0", "X_st", "q_0", "n", "q_1", "P_1", "d", "D", "i_sum", "h", "H_0"),
    ),
    design=Design(
        (
            Choice("n", (4, 6)),
            Choice("d", sizing.WIRES),
            Choice("D", sizing.COILS, when="not given(C)"),
            Choice("C", where="4 <= D / d <= 10"),
            Choice("i_1", coils.WORKING_COILS),
        ),
        cost="n * d**2 * D * i_sum",
        best=coils.LEAST_STEEL,
        prefer=coils.PREFERRED,
        nothing=Text(
            "В рядах табл. 3 и 4 подходящей пружины нет.", "The series of tables 3 and 4 hold no spring that passes."
        ),
        shown=("D", "C_act", "H_0", "f_0_act", "margin_min"),
        warnings=(coils.STALE_FACTOR, (f"not given(spectrum) and not {_OWN_TARGET}", _NO_TARGET)),
    ),
    template=Path(__file__).parent / "spring-design.toml",
)
