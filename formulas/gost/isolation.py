"""What the standard asks of a structure and of its isolators: clauses 3.3 and 4.5 to 4.7."""

from pathlib import Path

from calcsheet.model import NON_NEGATIVE, Check, Doubt, Formula, Lookup, Method, Note, Quantity, Section, Table, Text

from .. import doubts
from ..usual import with_usual
from . import usual
from .source import AMENDED, EDITION, GOST, LATEST_EDITION, ORIGINAL

_HERE = Path(__file__).parent

SERIES = Table(
    "gost.series",
    _HERE / "series.csv",
    label=Text("ряд частот", "the series of frequencies"),
    title=Text("Ряд вертикальных собственных частот", "The series of vertical natural frequencies"),
)

_SERIES = [f"{f_z:g}" for f_z in SERIES.column("f_z")]

_QUANTITIES = (
    EDITION,
    Quantity("n", "n", "rpm", ru="наименьшая рабочая частота вращения", en="lowest working speed of rotation"),
    Quantity("f", "f", "Hz", ru="частота вращения в герцах", en="frequency of rotation"),
    Quantity("f_z", "f_z", "Hz", ru="вертикальная собственная частота", en="vertical natural frequency"),
    Quantity(
        "f_z_allow",
        "f_{z доп}|f_{z,allow}",
        "Hz",
        ru="допустимая вертикальная собственная частота",
        en="allowed vertical natural frequency",
        eases="higher",
    ),
    Quantity("f_z_series", "f_{z ряд}|f_{z,series}", "Hz", ru="ближайшая частота", en="nearest frequency"),
    Quantity(
        "f_h",
        "f_{г}|f_h",
        "Hz",
        ru="наибольшая из низших частот связанных горизонтальных колебаний в двух плоскостях",
        en="the greater of the two planes' lowest coupled horizontal frequencies",
    ),
    *(
        Quantity(
            f"f_h_{u}",
            f"f_{{г {u}}}|f_{{h,{u}}}",
            "Hz",
            ru=f"низшая частота связанных колебаний в плоскости {plane}",
            en=f"lowest coupled frequency in the plane {plane}",
        )
        for u, plane in (("x", "XZ"), ("y", "YZ"))
    ),
    Quantity(
        "f_h_allow",
        "f_{г доп}|f_{h,allow}",
        "Hz",
        ru="допустимая горизонтальная собственная частота",
        en="allowed horizontal natural frequency",
        eases="higher",
    ),
    Quantity("C", "C", "N/mm", ru="суммарная жёсткость виброизоляторов", en="total stiffness of the isolators"),
    Quantity(
        "C_links",
        "C_{к}|C_{links}",
        "N/mm",
        ru="жёсткость коммуникаций",
        en="stiffness of the pipes and other links",
        range=NON_NEGATIVE,
    ),
    Quantity("P_max", "P_{max}", "N", ru="наибольшая рабочая нагрузка виброизолятора", en="isolator's highest load"),
    Quantity("P_min", "P_{min}", "N", ru="наименьшая рабочая нагрузка виброизолятора", en="isolator's lowest load"),
    Quantity("dh", "Δh", "mm", ru="ход регулировки по высоте", en="range of height adjustment", range=NON_NEGATIVE),
    Quantity("delta", "δ", ru="логарифмический декремент колебаний", en="logarithmic decrement", range=NON_NEGATIVE),
    Quantity("S", "S", "um", ru="наибольшее виброперемещение", en="greatest displacement", range=NON_NEGATIVE),
    Quantity("S_allow", "S_{доп}|S_{allow}", "um", ru="допустимое виброперемещение", en="allowed displacement"),
    Quantity("v", "v", "mm/s", ru="наибольшая виброскорость", en="greatest vibration velocity", range=NON_NEGATIVE),
    Quantity("v_allow", "v_{доп}|v_{allow}", "mm/s", ru="допустимая виброскорость", en="allowed vibration velocity"),
    Quantity("omega", "ω", "rad/s", ru="частота источника вибрации", en="frequency of the source"),
    Quantity("omega_0", "ω_0", "rad/s", ru="собственная частота конструкции", en="natural frequency of the structure"),
)


def _rule(name: str, condition: str, text: Text, clause: str, when: str = "", unless: Text | None = None) -> Check:
    return Check(name, condition, text, optional=True, clause=clause, when=when, inapplicable=unless)


_DROPPED = Text("изменение № 1 исключило это требование", "amendment 1 dropped this rule")


_ISOLATORS = Section(
    Text("Требования к виброизоляции", "What is asked of the isolation"),
    (
        LATEST_EDITION,
        Formula("gost.f", "f = n / 60[s/min]", clause="4.5"),
        Formula("gost.f_z_allow.slow", "f_z_allow = f / 3", when="f <= 8[Hz]", clause="4.5"),
        Formula("gost.f_z_allow", "f_z_allow = f / 4", when="f > 8[Hz]", clause="4.5"),
        Formula("gost.f_h_allow", "f_h_allow = f / 2.5", clause="4.5"),
        Formula("gost.f_h", "f_h = max(f_h_x, f_h_y)", when="given(f_h_x, f_h_y)", clause="4.5"),
        Lookup(
            "gost.f_z_series", SERIES, {"f_z_series": "f_z"}, least="abs(row.f_z - f_z)", when=ORIGINAL, clause="4.5"
        ),
        doubts.too_low_a_frequency("f_z"),
        _rule("vertical", "f_z <= f_z_allow", Text("Вертикальная частота", "Vertical frequency"), "4.5"),
        Check(
            "series",
            "0.995 * f_z_series <= f_z <= 1.005 * f_z_series",
            Text("Соответствие ряду частот", "Match with the series of frequencies"),
            optional=True,
            clause="4.5",
            when=ORIGINAL,
            remedy=Text(
                f"Выберите $f_z$ из ряда {'; '.join(_SERIES).replace('.', ',')} Гц.",
                f"Choose $f_z$ from {', '.join(_SERIES)} Hz.",
            ),
            inapplicable=_DROPPED,
        ),
        _rule("horizontal", "f_h <= f_h_allow", Text("Горизонтальная частота", "Horizontal frequency"), "4.5"),
        _rule("links", "C_links <= 0.1 * C", Text("Жёсткость коммуникаций", "Stiffness of the links"), "4.5"),
        _rule("load-range", "P_max / P_min >= 1.5", Text("Диапазон рабочих нагрузок", "Range of working loads"), "4.6"),
        _rule("adjustment", "dh >= 10[mm]", Text("Регулировка по высоте", "Height adjustment"), "4.6"),
        _rule("damping", "delta >= 0.4", Text("Демпфирование", "Damping"), "4.7"),
    ),
)

_STRUCTURE = Section(
    Text("Требования к конструкции", "What is asked of the structure"),
    (
        Formula(
            "gost.omega.source",
            "omega = 2 * pi * f",
            when=f"{ORIGINAL} and given(omega_0, omega)",
            role="recommendation",
            clause="3.3",
            note=Text(
                "За источник принят ротор на наименьшей частоте вращения; другие частоты проверяются отдельно.",
                "The source is taken to be the rotor at its lowest speed; check any other speed separately.",
            ),
            status="added",
        ),
        _rule(
            "displacement",
            "S < S_allow",
            Text("Вынужденная вибрация: перемещение", "Forced vibration: displacement"),
            "3.3",
            "given(S, S_allow) or not given(v, v_allow)",
            Text("вибрация оценивается по скорости", "the vibration is judged by its velocity"),
        ),
        _rule(
            "velocity",
            "v < v_allow",
            Text("Вынужденная вибрация: скорость", "Forced vibration: velocity"),
            "3.3",
            "given(v, v_allow)",
            Text("вибрация оценивается по перемещению", "the vibration is judged by its displacement"),
        ),
        _rule(
            "detuning",
            "abs(omega_0 - omega) > 0.3 * omega_0",
            Text("Отстройка от резонанса", "Detuning from resonance"),
            "3.3",
            ORIGINAL,
            _DROPPED,
        ),
        Doubt(
            "rotor-resonance",
            f"{ORIGINAL} and abs(omega_0 - 2 * pi * f) <= 0.3 * omega_0 < abs(omega_0 - omega)",
            Text(
                "Отстройка проверена для заданной частоты $omega$. Но ротор при {n} тоже источник вибрации, а от него "
                "отстройка меньше 30 %. Проверьте $omega$ и её единицу.",
                "The detuning is checked for the given $omega$. But the rotor at {n} is a source too, and the "
                "detuning from it is under 30 %. Check $omega$ and its unit.",
            ),
            about="omega",
        ),
        Note(
            Text(
                "Вибрация должна быть наибольшей по всему диапазону рабочих скоростей (п. 3.3).",
                "The vibration given must be the greatest over the whole range of working speeds (clause 3.3).",
            ),
            when=f"{AMENDED} and given(S, v)",
        ),
        Note(
            Text(
                "Отстройка от резонанса на 30 % не проверяется: изменение № 1 исключило её из п. 3.3.",
                "The 30 % detuning from resonance is not checked: amendment 1 dropped it from clause 3.3.",
            ),
            when=f"{AMENDED} and given(omega_0, omega)",
        ),
    ),
)

ISOLATION_RULES = Method(
    "isolation-rules",
    title=Text("Проверка виброизоляции оборудования", "Check of a machine's isolation"),
    task=Text(
        "Проверить виброизоляцию оборудования и его конструкции по тем требованиям стандарта, для которых есть данные.",
        "Check the machine's isolation and structure against each rule of the standard for which data are given.",
    ),
    sources=(GOST,),
    quantities=with_usual(_QUANTITIES, usual.ISOLATION),
    sections=(_ISOLATORS, _STRUCTURE),
    results=("f_z_allow", "f_h_allow"),
    required=(),
    template=_HERE / "isolation-rules.toml",
)
