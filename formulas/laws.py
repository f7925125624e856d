"""Laws that several documents state. Each pack's `evidence.py` says which of its formulas is which law."""

from calcsheet.model import Law, Text

TRANSMISSIBILITY = Law(
    "transmissibility",
    "mu = 1 / abs(f**2 / f_0**2 - 1)",
    Text(
        "Коэффициент передачи $mu$ при частоте возбуждения $f$ и собственной частоте $f_0$",
        "Transmissibility $mu$ at the forcing frequency $f$, for the natural frequency $f_0$",
    ),
)
NATURAL_FREQUENCY = Law(
    "natural-frequency",
    "f_0 = 1 / (2 * pi) * sqrt(K / m)",
    Text(
        "Собственная частота $f_0$ массы $m$ на опорах жёсткостью $K$",
        "Natural frequency $f_0$ of a mass $m$ on mounts of stiffness $K$",
    ),
)
TORSIONAL_FREQUENCY = Law(
    "torsional-frequency",
    "f_phi = 1 / (2 * pi) * sqrt(K_phi / J)",
    Text(
        "Частота $f_phi$ поворотных колебаний при угловой жёсткости $K_phi$ и моменте инерции $J$",
        "Frequency $f_phi$ of rotation, for the angular stiffness $K_phi$ and the inertia $J$",
    ),
)

_COUPLED = (
    "f = 1 / (2 * pi) * sqrt((K / m + K_phi / J) / 2 {} sqrt((K / m - K_phi / J)**2 / 4 + K**2 * z**2 / (m * J)))"
)
UPPER_COUPLED_MODE = Law(
    "upper-coupled-mode",
    _COUPLED.format("+"),
    Text(
        "Высшая частота связанных колебаний массы $m$ с моментом инерции $J$ на опорах с горизонтальной "
        "жёсткостью $K$ и угловой $K_phi$, расположенных на $z$ ниже центра масс",
        "Upper coupled frequency of a mass $m$ with inertia $J$, on mounts of lateral stiffness $K$ and angular "
        "stiffness $K_phi$ that stand $z$ below its centre",
    ),
)
LOWER_COUPLED_MODE = Law(
    "lower-coupled-mode",
    _COUPLED.format("-"),
    Text("Низшая частота связанных колебаний", "Lower coupled frequency"),
)

WIRE_DIAMETER = Law(
    "wire-diameter",
    "d = sqrt(8 * k * P * C / (pi * tau))",
    Text(
        "Диаметр проволоки $d$ при нагрузке $P$, индексе $C$, коэффициенте кривизны $k$ и напряжении $tau$",
        "Wire diameter $d$ for the load $P$, the index $C$, the curvature factor $k$ and the stress $tau$",
    ),
)
COIL_COUNT = Law(
    "coil-count",
    "i = G * d / (8 * K * C**3)",
    Text(
        "Число рабочих витков $i$ пружины жёсткостью $K$ при модуле сдвига $G$",
        "Working coils $i$ of a spring of stiffness $K$, for the shear modulus $G$",
    ),
)
SPRING_HEIGHT = Law(
    "spring-height",
    "H_0 = i_1 * h + (i_2 - 0.5) * d",
    Text(
        "Высота $H_0$ ненагруженной пружины с шагом $h$, $i_1$ рабочими и $i_2$ нерабочими витками",
        "Free height $H_0$ of a spring of pitch $h$, with $i_1$ working and $i_2$ end coils",
    ),
)
UNBALANCE_FORCE = Law(
    "unbalance-force",
    "F = m * e * omega**2",
    Text(
        "Сила $F$ от жёсткого ротора массой $m$ с эксцентриситетом $e$",
        "Force $F$ of a rigid rotor of mass $m$ and eccentricity $e$",
    ),
)
