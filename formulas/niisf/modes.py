"""The efficiency and the natural frequencies of the isolated machine: clause 2.9 and clauses 3.26 to 3.30."""

from dataclasses import replace

from calcsheet.model import ANY, NON_NEGATIVE, Check, Doubt, Formula, Quantity, Range, Response, Section, Text

from .. import doubts
from . import drawings
from .body import NO_GEOMETRY

QUANTITIES = (
    Quantity("K_z", "K_z", "kgf/cm", ru="суммарная вертикальная жёсткость", en="total vertical stiffness"),
    Quantity(
        "f_z",
        "f_z",
        "Hz",
        ru="частота собственных вертикальных колебаний",
        en="vertical natural frequency",
        better="lower",
    ),
    Quantity(
        "dL", "ΔL", "dB", ru="эффективность виброизоляции", en="efficiency of the isolation", range=ANY, better="higher"
    ),
    Quantity("mu", "μ", ru="коэффициент передачи нагрузки", en="transmissibility", better="lower"),
    Quantity(
        "eta",
        "η",
        ru="отношение поперечной жёсткости к продольной",
        en="ratio of lateral to axial stiffness",
        eases="lower",
    ),
    Quantity("X_st", "X_{ст}|X_{st}", "mm", ru="статическая осадка", en="static deflection", better="higher"),
    Quantity("isolation", "I", "%", ru="степень виброизоляции", en="isolation", range=Range(high=100), better="higher"),
    Quantity("A", "A", ru="коэффициент для плоскости YZ", en="coefficient for the plane YZ"),
    Quantity("B", "B", ru="коэффициент для плоскости YZ", en="coefficient for the plane YZ", range=NON_NEGATIVE),
    Quantity("C", "C", ru="коэффициент для плоскости XZ", en="coefficient for the plane XZ"),
    Quantity("D_prime", "D'", ru="коэффициент для плоскости XZ", en="coefficient for the plane XZ", range=NON_NEGATIVE),
    Quantity(
        "f_y",
        "f_y",
        "Hz",
        ru="низшая частота связанных колебаний в плоскости YZ",
        en="lower coupled frequency in the plane YZ",
    ),
    Quantity(
        "f_xphi",
        "f_{xφ}",
        "Hz",
        ru="высшая частота связанных колебаний в плоскости YZ",
        en="upper coupled frequency in the plane YZ",
    ),
    Quantity(
        "f_x",
        "f_x",
        "Hz",
        ru="низшая частота связанных колебаний в плоскости XZ",
        en="lower coupled frequency in the plane XZ",
    ),
    Quantity(
        "f_yphi",
        "f_{yφ}",
        "Hz",
        ru="высшая частота связанных колебаний в плоскости XZ",
        en="upper coupled frequency in the plane XZ",
    ),
    Quantity(
        "f_phi", "f_φ", "Hz", ru="частота вращательных колебаний вокруг оси Z", en="frequency of rotation about Z"
    ),
    Quantity(
        "f_max", "f_{max}", "Hz", ru="наибольшая из собственных частот", en="highest natural frequency", better="lower"
    ),
    Quantity(
        "f_max_allow",
        "f_{max доп}|f_{max,allow}",
        "Hz",
        ru="предел для собственных частот",
        en="limit for the natural frequencies",
        eases="higher",
    ),
)

ISOLATING = "f > f_z"
RESONANCE = Text(
    "Установка работает точно в резонансе: измените скорость вращения или жёсткость виброизоляторов.",
    "The machine runs exactly at resonance: change its speed or the stiffness.",
)

SOFTER = Text("Нужны виброизоляторы меньшей жёсткости.", "Softer mounts are needed.")

VERTICAL_FREQUENCY = Formula("niisf.25", "f_z = 1 / (2 * pi) * sqrt(K_z * g / P)", clause="3.25")

_VERTICAL = Text("Вертикальная частота против предела перекрытия", "Vertical frequency against the floor's cap")
VERTICAL_LIMITS = (
    Check("vertical-frequency", "f_z <= f_z_cap", _VERTICAL, when="given(f_z_cap)", clause="3.2", remedy=SOFTER),
    # The cap is then in the designer's own figure, so the mounts are held to that.
    Check(
        "vertical-frequency",
        "f_z <= f_z_allow",
        Text("Вертикальная частота против допустимой", "Vertical frequency against the allowed one"),
        when="given(f_z_allow) and not given(f_z_cap)",
        clause="3.2",
        remedy=SOFTER,
    ),
)


def efficiency(number: int, clause: str) -> tuple[Formula | Check | Doubt | Response, ...]:
    """The manual states this law twice: as (13) for springs, and as (24) for rubber."""
    return (
        Formula(
            f"niisf.{number}", "dL = 20 * lg(abs(f**2 / f_z**2 - 1))", branch=ISOLATING, clause=clause, hint=RESONANCE
        ),
        Formula("niisf.1.mu", "mu = 1 / abs(f**2 / f_z**2 - 1)", branch=ISOLATING, clause="2.9", hint=RESONANCE),
        Formula("niisf.1", "dL = 20 * lg(1 / mu)", clause="2.9"),
        Formula("niisf.isolation", "isolation = 100[%] * (1 - mu)", status="added"),
        Formula("niisf.X_st", "X_st = 10[mm/cm] * g / (2 * pi * f_z)**2", status="added"),
        doubts.settles_far("X_st", about="X_st"),
        doubts.hops("mu * eps * P_rot * (2 * pi * f)**2 > 0.5 * P * g", about="eps"),
        drawings.efficiency(f"niisf.{number}"),
        Check(
            "efficiency",
            "dL >= dL_req",
            Text("Эффективность виброизоляции", "Efficiency of the isolation"),
            clause=clause,
            remedy=SOFTER,
        ),
    )


def _by_layout(formula_id: str, equation: str, clause: str) -> tuple[Formula, Formula]:
    """As printed for four mounts, and with their root-mean-square distances for six or eight."""
    return (
        Formula(formula_id, equation.format(x="b_x", y="b_y"), when="n == 4", clause=clause),
        Formula(f"{formula_id}.rms", equation.format(x="b_x_rms", y="b_y_rms"), clause=clause, status="added"),
    )


def _coupled(number: int, lower: str, upper: str, first: str, second: str) -> tuple[Formula, ...]:
    return tuple(
        Formula(
            f"niisf.{number}.{key}", f"{key} = f_z * sqrt({first} {sign} sqrt({first}**2 - {second}))", clause="3.28"
        )
        for key, sign in ((lower, "-"), (upper, "+"))
    )


HAS_LIMIT = "N >= 350[rpm] or given(f_max_allow)"
_DETUNING = Check(
    "frequencies",
    "f_max <= f_max_allow",
    Text("Отстройка собственных частот", "Natural frequencies clear of the forcing"),
    when=HAS_LIMIT,
    optional_when=NO_GEOMETRY,
    otherwise=Text(
        "для скоростей ниже 350 об/мин пособие критерия не даёт", "the manual has no criterion under 350 rpm"
    ),
    clause="3.26",
    remedy=SOFTER,
)

MODES = Section(
    Text("Собственные частоты установки", "Natural frequencies"),
    (
        *_by_layout("niisf.28.A", "A = P / (2 * I_x * g) * (eta * h**2 + {y}**2) + eta / 2", "3.28"),
        *_by_layout("niisf.28.B", "B = P * {y}**2 / (I_x * g) * eta", "3.28"),
        *_coupled(28, "f_y", "f_xphi", "A", "B"),
        *_by_layout("niisf.29.C", "C = P / (2 * I_y * g) * (eta * h**2 + {x}**2) + eta / 2", "3.28"),
        *_by_layout("niisf.29.D", "D_prime = P * {x}**2 * eta / (I_y * g)", "3.28"),
        *_coupled(29, "f_x", "f_yphi", "C", "D_prime"),
        *_by_layout("niisf.30", "f_phi = 1 / (2 * pi) * sqrt(K_z * eta * ({x}**2 + {y}**2) / I_z)", "3.29"),
        Formula("niisf.f_max", "f_max = max(f_x, f_y, f_phi, f_xphi, f_yphi)", clause="3.26"),
        Formula("niisf.f_max_allow.slow", "f_max_allow = f / 2.3", when="350[rpm] <= N <= 500[rpm]", clause="3.26"),
        Formula("niisf.f_max_allow.medium", "f_max_allow = f / 2.5", when="500[rpm] < N <= 1000[rpm]", clause="3.26"),
        Formula("niisf.f_max_allow.fast", "f_max_allow = f / 3", when="N > 1000[rpm]", clause="3.26"),
        doubts.unlike_stiffnesses("eta", about="eta"),
        drawings.FREQUENCIES,
        _DETUNING,
        Check(
            "frequencies-lower",
            "f_max >= f / 5",
            Text("Нижняя граница собственных частот", "Lower bound of the natural frequencies"),
            when="N > 1000[rpm]",
            advisory=True,
            doubt=False,
            optional=True,
            clause="3.26",
        ),
    ),
)
WITHOUT_LATERAL_STIFFNESS = replace(
    MODES, items=[replace(_DETUNING, optional=True) if item is _DETUNING else item for item in MODES.items]
)
"""For a catalogue that does not tell how stiff its springs are sideways."""
