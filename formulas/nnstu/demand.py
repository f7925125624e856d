"""From a measured spectrum to the stiffness and the load of one spring: formulas (7) to (12)."""

from pathlib import Path

from calcsheet.model import ANY, COUNT, Collection, Default, Formula, Note, Quantity, Section, Stop, Table, Text

from ..octaves import in_band
from .source import EXAMPLE

TABLE_2 = Table(
    "nnstu.table-2",
    Path(__file__).parent / "table_2.csv",
    label=Text("табл. 2", "table 2"),
    title=Text("Допустимые уровни виброскорости", "Allowed levels of vibration velocity"),
)

SPECTRUM = Collection("spectrum", ru="Спектр вибрации", en="Vibration spectrum")
LINES = (
    Quantity("spectrum.f", "f_#", "Hz", ru="частота", en="frequency"),
    Quantity(
        "spectrum.L",
        "L_#",
        "dB",
        ru="уровень виброскорости",
        en="velocity level",
        range=ANY,
        measure="rms",
        reference="5e-8 m/s",
    ),
    Quantity(
        "spectrum.L_allow",
        "L_{доп #}|L_{allow,#}",
        "dB",
        ru="допустимый уровень",
        en="allowed level",
        range=ANY,
        measure="rms",
        reference="5e-8 m/s",
        eases="higher",
    ),
)

_RULES = {
    "document": Text("по наименьшему коэффициенту передачи", "by the smallest transmissibility"),
    "worst": Text("по наименьшей собственной частоте", "by the lowest natural frequency"),
}

QUANTITIES = (
    Quantity("M", "M", "kg", ru="масса установки", en="mass of the machine"),
    Quantity("n", "n", ru="число виброизоляторов", en="number of isolators", range=COUNT),
    Quantity("g", "g", "m/s^2", ru="ускорение свободного падения", en="acceleration of gravity"),
    Quantity("rule", "", ru="выбор расчётной частоты", en="choice of the design frequency", options=_RULES),
    *LINES,
    Quantity("spectrum.dL", "ΔL_#", "dB", ru="необходимое снижение уровня", en="required reduction", range=ANY),
    Quantity("spectrum.K_p", "K_{п #}|K_{p,#}", ru="требуемый коэффициент передачи", en="required transmissibility"),
    Quantity(
        "spectrum.f_0",
        "f_{0 #}|f_{0,#}",
        "Hz",
        ru="собственная частота, нужная на каждой частоте спектра",
        en="natural frequency that each line needs",
    ),
    Quantity(
        "K_p_min",
        "K_{п мин}|K_{p,min}",
        ru="наименьший коэффициент передачи",
        en="smallest transmissibility",
        better="lower",
        eases="higher",
    ),
    Quantity("f", "f", "Hz", ru="расчётная частота", en="design frequency"),
    Quantity("f_0", "f_0", "Hz", ru="требуемая собственная частота", en="required natural frequency"),
    Quantity("X_st", "X_{ст}|X_{st}", "m", ru="статическая осадка", en="static deflection"),
    Quantity("q_0", "q_0", "N/m", ru="суммарная жёсткость виброизоляторов", en="total stiffness of the isolators"),
    Quantity("q_1", "q_1", "N/m", ru="жёсткость одного виброизолятора", en="stiffness of one isolator"),
    Quantity("P_1", "P_1", "N", ru="расчётная нагрузка на одну пружину", en="design load on one spring", eases="lower"),
)

_BY_THE_GUIDE = 'rule == "document"'
_IS_SMALLEST = "spectrum.K_p <= min(spectrum.K_p)"

REDUCTION = Section(
    Text("Необходимое снижение вибрации", "The reduction that is needed"),
    (
        in_band(
            "nnstu.L_allow",
            TABLE_2,
            {"spectrum.L_allow": "L_allow"},
            "spectrum.f",
            hint=Text(
                "Её октавные полосы охватывают частоты от 1,42 до 89 Гц. Уберите эту строку или задайте в ней "
                'свою норму: L_allow = "… дБ".',
                'Its octave bands cover 1.42 to 89 Hz. Remove the row, or add your own L_allow = "… dB" to it.',
            ),
        ),
        Formula("nnstu.7", "spectrum.dL = spectrum.L - spectrum.L_allow", clause="2"),
        Stop(
            "max(spectrum.dL) <= 0",
            Text(
                "Ни на одной частоте уровень не превышает допустимого: виброизоляция не требуется.",
                "No level is over its limit, so no isolation is needed.",
            ),
        ),
        Formula("nnstu.8", "spectrum.K_p = 1 / 10**(spectrum.dL / 20)", clause="3"),
        Default("nnstu.rule", "rule", "document", clause=EXAMPLE),
        Formula("nnstu.K_p_min", "K_p_min = min(spectrum.K_p)", clause=EXAMPLE),
        Formula(
            "nnstu.9.line",
            "spectrum.f_0 = spectrum.f / sqrt(1 / spectrum.K_p + 1)",
            when=f"not {_BY_THE_GUIDE}",
            clause="4",
            status="added",
        ),
        Formula(
            "nnstu.f.tie",
            f"f = min(spectrum.f, where={_IS_SMALLEST})",
            when=f"{_BY_THE_GUIDE} and count(spectrum.f, where={_IS_SMALLEST}) > 1",
            text=Text(
                "расчётная частота — низшая из тех, на которых коэффициент передачи наименьший",
                "design frequency: the lowest of those with the smallest transmissibility",
            ),
            status="added",
        ),
        Formula(
            "nnstu.f.document",
            "f = at_min(spectrum.f, by=spectrum.K_p)",
            when=_BY_THE_GUIDE,
            clause=EXAMPLE,
            text=Text(
                "расчётная частота — та, на которой коэффициент передачи наименьший",
                "design frequency: the one with the smallest transmissibility",
            ),
        ),
        Formula(
            "nnstu.f.worst",
            "f = at_min(spectrum.f, by=spectrum.f_0)",
            text=Text(
                "расчётная частота — та, что требует наименьшей собственной частоты",
                "design frequency: the one that needs the lowest natural frequency",
            ),
            status="added",
        ),
        Note(
            Text(
                "Пособие (разд. 3) советует пружины при частотах ниже 33 Гц, а расчётная частота выше.",
                "The guide (section 3) advises springs under 33 Hz, and the design frequency is higher.",
            ),
            when="f > 33[Hz]",
            about="f",
        ),
        Formula("nnstu.9", "f_0 = f / sqrt(1 / K_p_min + 1)", when=_BY_THE_GUIDE, clause="4"),
        Formula(
            "nnstu.f_0.worst",
            "f_0 = min(spectrum.f_0)",
            status="corrected",
            note=Text(
                "Пособие ведёт расчёт по наименьшему коэффициенту передачи; наименьшая собственная частота "
                "обеспечивает норму на всех частотах спектра.",
                "The guide designs for the smallest transmissibility; the lowest natural frequency meets the limit "
                "at every line of the spectrum.",
            ),
        ),
    ),
)

STIFFNESS = Section(
    Text("Жёсткость и нагрузка", "Stiffness and load"),
    (
        Default("nnstu.g", "g", "9.81[m/s**2]", clause=EXAMPLE),
        Formula("nnstu.10.a", "X_st = g / (2 * pi * f_0)**2", clause="5"),
        Formula("nnstu.10.b", "q_0 = M * g / X_st", clause="6"),
        Formula("nnstu.11", "q_1 = q_0 / n", clause="6"),
        Formula("nnstu.12", "P_1 = M * g / n", clause="7"),
    ),
)
