"""From the floor's vibration to the stiffness and the load of one spring: steps 1 to 7."""

from calcsheet.model import COUNT, Check, Default, Formula, Quantity, Section, Stop, Text

from ..octaves import in_band
from .source import TABLE_1

QUANTITIES = (
    Quantity("f", "f", "Hz", ru="частота колебаний перекрытия", en="frequency of the floor's vibration"),
    Quantity(
        "A_z", "A_z", "cm", ru="амплитуда колебаний перекрытия", en="amplitude of the floor's vibration", measure="peak"
    ),
    Quantity("Q_1", "Q_1", "kgf", ru="вес площадки", en="weight of the platform"),
    Quantity("Q_2", "Q_2", "kgf", ru="вес оператора", en="weight of the operator"),
    Quantity("n", "n", ru="число пружин", en="number of springs", range=COUNT),
    Quantity(
        "n_1",
        "n_1",
        ru="число пружин, несущих оператора",
        en="springs that carry the operator",
        range=COUNT,
        eases="higher",
    ),
    Quantity("v", "v", "cm/s", ru="виброскорость перекрытия", en="velocity of the floor", measure="peak"),
    Quantity("v_0", "v_0", "cm/s", ru="допустимая виброскорость", en="allowed velocity", measure="rms", eases="higher"),
    Quantity(
        "k_p",
        "k_{п}|k_p",
        ru="требуемый коэффициент передачи",
        en="required transmissibility",
        better="lower",
        eases="higher",
    ),
    Quantity(
        "f_0", "f_0", "Hz", ru="требуемая собственная частота площадки", en="required natural frequency of the platform"
    ),
    Quantity("Q", "Q", "kgf", ru="общий вес", en="total weight", eases="higher"),
    Quantity("K_z", "K_z", "kgf/cm", ru="суммарная жёсткость пружин", en="total stiffness of the springs"),
    Quantity("X_st", "X_{ст}|X_{st}", "cm", ru="статическая осадка", en="static deflection"),
    Quantity("K_z1", "K'_z", "kgf/cm", ru="жёсткость одной пружины", en="stiffness of one spring"),
    Quantity(
        "P_1", "P'", "kgf", ru="расчётная нагрузка на одну пружину", en="design load on one spring", eases="lower"
    ),
)

REDUCTION = Section(
    Text("Необходимое снижение вибрации", "The reduction that is needed"),
    (
        Formula("platform.1", "v = 2 * pi * f * A_z", clause="1"),
        in_band(
            "platform.v_0",
            TABLE_1,
            {"v_0": "v"},
            "f",
            hint=Text(
                "Её октавные полосы охватывают частоты от 1,42 до 89 Гц. Для другой частоты задайте норму сами: "
                'v_0 = "… см/с".',
                'Its octave bands cover 1.42 to 89 Hz. For another frequency give the limit: v_0 = "… cm/s".',
                page=Text(
                    "Её октавные полосы охватывают частоты от 1,42 до 89 Гц. Для другой частоты задайте норму v_0 "
                    "сами.",
                    "Its octave bands cover 1.42 to 89 Hz. For another frequency give the limit v_0.",
                ),
            ),
        ),
        Stop(
            "v <= v_0",
            Text(
                "Виброскорость перекрытия {v} не превышает допустимой {v_0}: виброизоляция не требуется.",
                "The floor's velocity, {v}, is within the allowed {v_0}, so no isolation is needed.",
            ),
        ),
        Formula("platform.2", "k_p = v_0 / v", clause="2"),
        Formula("platform.3", "f_0 = f / sqrt(1 / k_p + 1)", clause="3"),
    ),
)

STIFFNESS = Section(
    Text("Жёсткость и нагрузка", "Stiffness and load"),
    (
        Formula("platform.4.Q", "Q = Q_1 + Q_2", clause="4"),
        Check(
            "slab",
            "Q_1 >= 2 * Q_2",
            Text("Вес площадки", "Weight of the platform"),
            clause="4",
            remedy=Text(
                "Плита должна быть хотя бы вдвое тяжелее людей на ней.",
                "The slab must weigh at least twice as much as the people on it.",
            ),
        ),
        Formula("platform.4", "K_z = Q * f_0**2 / 25[cm/s**2]", clause="4"),
        Formula("platform.5", "X_st = Q / K_z", clause="5"),
        Formula("platform.6", "K_z1 = K_z / n", clause="6"),
        Default("platform.n_1", "n_1", "2", clause="7"),
        Formula("platform.7", "P_1 = Q_1 / n + 1.5 * (Q_2 / n_1)", clause="7"),
        Check(
            "springs",
            "n >= n_1",
            Text("Число пружин", "Number of springs"),
            status="added",
            clause="7",
            remedy=Text(
                "Оператора не могут нести больше пружин, чем есть под площадкой.",
                "The operator cannot stand on more springs than the platform has.",
            ),
        ),
    ),
)
