"""One harmonic vibration, its levels, and what isolators do to it: formulas (1) to (6)."""

from calcsheet.model import ANY, NON_NEGATIVE, Check, Default, Formula, Quantity, Section, Text

from .. import doubts

QUANTITIES = (
    Quantity("f", "f", "Hz", ru="частота колебаний", en="frequency"),
    Quantity("T", "T", "s", ru="период колебаний", en="period"),
    Quantity("omega", "ω", "rad/s", ru="круговая частота", en="angular frequency"),
    Quantity("x_m", "x_m", "mm", ru="амплитуда виброперемещения", en="amplitude of displacement", measure="peak"),
    Quantity("V_m", "V_m", "m/s", ru="амплитуда виброскорости", en="amplitude of velocity", measure="peak"),
    Quantity("a_m", "a_m", "m/s^2", ru="амплитуда виброускорения", en="amplitude of acceleration", measure="peak"),
    Quantity("V", "V", "m/s", ru="средняя квадратическая виброскорость", en="root-mean-square velocity", measure="rms"),
    Quantity(
        "a", "a", "m/s^2", ru="среднее квадратическое виброускорение", en="root-mean-square acceleration", measure="rms"
    ),
    Quantity("V_0", "V_0", "m/s", ru="опорная виброскорость", en="reference velocity"),
    Quantity("a_0", "a_0", "m/s^2", ru="опорное виброускорение", en="reference acceleration"),
    Quantity(
        "L_v",
        "L_v",
        "dB",
        ru="уровень виброскорости",
        en="velocity level",
        range=ANY,
        measure="rms",
        reference="5e-8 m/s",
    ),
    Quantity(
        "L_a",
        "L_a",
        "dB",
        ru="уровень виброускорения",
        en="acceleration level",
        range=ANY,
        measure="rms",
        reference="1e-6 m/s^2",
    ),
    Quantity("t", "t", "s", ru="момент времени", en="time", range=NON_NEGATIVE),
    Quantity("phi", "φ", "rad", ru="начальная фаза", en="initial phase", range=ANY),
    Quantity("x", "x", "mm", ru="мгновенное виброперемещение", en="displacement at that time", range=ANY),
    Quantity("V_t", "V_t", "m/s", ru="мгновенная виброскорость", en="velocity at that time", range=ANY),
    Quantity("a_t", "a_t", "m/s^2", ru="мгновенное виброускорение", en="acceleration at that time", range=ANY),
    Quantity("f_0", "f_0", "Hz", ru="собственная частота на виброизоляторах", en="natural frequency on the isolators"),
    Quantity("K_p", "K_{п}|K_p", ru="коэффициент передачи", en="transmissibility", better="lower"),
    Quantity(
        "dL",
        "ΔL",
        "dB",
        ru="снижение уровня виброизоляцией",
        en="reduction by the isolators",
        range=ANY,
        better="higher",
    ),
    Quantity(
        "L_v_act",
        "L_{v ф}|L_{v,act}",
        "dB",
        ru="уровень виброскорости с виброизоляцией",
        en="velocity level with isolation",
        range=ANY,
        measure="rms",
        reference="5e-8 m/s",
    ),
    Quantity(
        "L_a_act",
        "L_{a ф}|L_{a,act}",
        "dB",
        ru="уровень виброускорения с виброизоляцией",
        en="acceleration level with isolation",
        range=ANY,
        measure="rms",
        reference="1e-6 m/s^2",
    ),
)

MEASURED = "given(x_m, V_m, a_m, V, a, L_v, L_a, x, V_t, a_t, L_v_act, L_a_act)"
ISOLATED = "given(f_0, K_p, dL, L_v_act, L_a_act)"

REFERENCE_ACCELERATION = Default(
    "platform.a_0",
    "a_0",
    "1e-6[m/s**2]",
    status="corrected",
    note=Text("Значение, которому отвечают уровни в таблицах норм.", "The value that the tabulated levels fit."),
)
TWENTY_LG = Text("Множитель 20 вместо напечатанного 10.", "A factor of 20 in place of the printed 10.")

LEVELS = Section(
    Text("Параметры и уровни вибрации", "The vibration and its levels"),
    (
        Formula("platform.T", "T = 1 / f", clause="1"),
        Formula("nnstu.omega", "omega = 2 * pi * f", clause="2.1"),
        Formula("nnstu.V_m", "V_m = omega * x_m", units="si", clause="2.1"),
        Formula("nnstu.a_m", "a_m = omega * V_m", clause="2.1"),
        Formula("nnstu.V", "V = V_m / sqrt(2)", status="added"),
        Formula("nnstu.a", "a = a_m / sqrt(2)", status="added"),
        Default("nnstu.V_0", "V_0", "5e-8[m/s]", clause="2.1"),
        Formula("nnstu.4", "L_v = 20 * lg(V / V_0)", clause="2.1"),
        REFERENCE_ACCELERATION,
        Formula("platform.L_a", "L_a = 20 * lg(a / a_0)", clause="1", status="corrected", note=TWENTY_LG),
    ),
)

INSTANT = Section(
    Text("Мгновенные значения", "Values at one instant"),
    (
        Default("nnstu.phi", "phi", "0[rad]", status="added"),
        Formula("nnstu.1", "x = x_m * sin(omega * t + phi)", clause="2.1"),
        Formula("nnstu.2", "V_t = V_m * cos(omega * t + phi)", clause="2.1"),
        Formula("nnstu.3", "a_t = -(a_m * sin(omega * t + phi))", clause="2.1"),
    ),
    when="given(t, phi, x, V_t, a_t)",
)

ISOLATION = Section(
    Text("Виброизоляция", "Isolation"),
    (
        Formula(
            "nnstu.5",
            "K_p = 1 / ((f / f_0)**2 - 1)",
            when=ISOLATED,
            clause="2.4",
            hint=Text(
                "Формула верна только выше резонанса, а виброизоляторы начинают действовать с f = 1,41 f_0: "
                "уменьшите f_0.",
                "The formula holds above resonance only, and isolators begin to help at f = 1.41 f_0: lower f_0.",
            ),
        ),
        Formula("nnstu.6", "dL = 20 * lg(1 / K_p)", when=ISOLATED, clause="2.4"),
        Formula("nnstu.L_v_act", "L_v_act = L_v - dL", when=ISOLATED, clause="2.4"),
        Formula("nnstu.L_a_act", "L_a_act = L_a - dL", when=ISOLATED, status="added"),
        doubts.too_low_a_frequency("f_0"),
        Check(
            "isolation",
            "K_p <= 0.125",
            Text("Качество виброизоляции", "Quality of the isolation"),
            when=ISOLATED,
            advisory=True,
            doubt=False,
            clause="2.4",
            note=Text(
                "Хорошей считается виброизоляция с коэффициентом от 1/8 до 1/15: отношение частот от 3 до 4.",
                "Good isolation has a transmissibility of 1/8 to 1/15, which is a frequency ratio of 3 to 4.",
            ),
        ),
    ),
)
