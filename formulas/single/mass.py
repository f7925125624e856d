"""One mass on isolators: its natural frequency, what it transmits, and how far it moves."""

from dataclasses import replace
from pathlib import Path

from calcsheet.model import (
    ANY,
    COUNT,
    NON_NEGATIVE,
    Check,
    Default,
    Formula,
    Method,
    Note,
    Quantity,
    Range,
    Response,
    Section,
    Text,
)

from .. import doubts, tolerance
from ..usual import Usual, with_usual
from .source import THEORY

_QUANTITIES = (
    Quantity("M", "M", "kg", ru="масса на виброизоляторах", en="mass on the mounts", load=True),
    Quantity("n", "n", ru="число виброизоляторов", en="number of mounts", range=COUNT),
    Quantity("k", "k", "N/m", ru="жёсткость одного виброизолятора", en="stiffness of one mount"),
    Quantity("K", "K", "N/m", ru="суммарная жёсткость", en="total stiffness"),
    Quantity("g", "g", "m/s^2", ru="ускорение свободного падения", en="acceleration of gravity"),
    Quantity("X_st", "X_{ст}|X_{st}", "m", ru="статическая осадка", en="static deflection", shown="mm"),
    Quantity("f_0", "f_0", "Hz", ru="собственная частота", en="natural frequency"),
    Quantity("N", "N", "rpm", ru="скорость вращения", en="speed"),
    Quantity("f", "f", "Hz", ru="частота вынуждающей силы", en="forcing frequency"),
    Quantity("r", "r", ru="отношение частот", en="frequency ratio"),
    Quantity(
        "zeta",
        "ζ",
        ru="относительное демпфирование",
        en="damping ratio",
        range=NON_NEGATIVE,
        usual=Range(0, 1),
    ),
    Quantity("T", "T", ru="коэффициент передачи", en="transmissibility", better="lower"),
    Quantity("isolation", "I", "%", ru="степень виброизоляции", en="isolation", range=Range(high=100), better="higher"),
    Quantity(
        "dL", "ΔL", "dB", ru="эффективность виброизоляции", en="efficiency of the isolation", range=ANY, better="higher"
    ),
    Quantity("dL_req", "ΔL_{тр}|ΔL_{req}", "dB", ru="требуемая эффективность", en="required efficiency", range=ANY),
    Quantity("m_e", "m_e", "kg*m", ru="дисбаланс ротора", en="unbalance of the rotor"),
    Quantity("F_0", "F_0", "N", ru="амплитуда вынуждающей силы", en="amplitude of the force", measure="peak"),
    Quantity("F_T", "F_T", "N", ru="сила, передаваемая на основание", en="force on the floor", measure="peak"),
    Quantity("X", "X", "m", ru="амплитуда колебаний", en="amplitude of the motion", shown="mm", measure="peak"),
    Quantity(
        "X_res",
        "X_{рез}|X_{res}",
        "m",
        ru="амплитуда при резонансе",
        en="amplitude at resonance",
        shown="mm",
        measure="peak",
    ),
    Quantity(
        "X_allow",
        "X_{доп}|X_{allow}",
        "m",
        ru="допустимая амплитуда",
        en="allowed amplitude",
        shown="mm",
        measure="peak",
    ),
)

_ISOLATING = "r > sqrt(2)"
_DENOMINATOR = "((1 - r**2)**2 + (2 * zeta * r)**2)"
_FORCE_IS_GIVEN = "given(F_0, m_e, F_T, X, X_res, X_allow)"
_RESONANCE = Text(
    "Без демпфирования колебания в резонансе не ограничены: задайте zeta или измените частоту.",
    "Without damping the motion at resonance has no bound: give zeta, or change the frequency.",
    page=Text(
        "Без демпфирования колебания в резонансе не ограничены: задайте $zeta$ или измените частоту.",
        "Without damping the motion at resonance has no bound: give $zeta$, or change the frequency.",
    ),
)

_SETTLEMENT = doubts.usual_settlement("X_st", "X_st")
_USUAL: Usual = {
    "dL_req": (0, 100),
    "M": (1, 1e6),
    "g": (9.7, 10),
    "N": (30, 100_000),
    "f": (0.5, 2000),
    "X_allow": (1e-9, 0.02),
}

_AT_REST = Section(
    Text("Осадка и собственная частота", "Deflection and natural frequency"),
    (
        Default("single.g", "g", "9.80665[m/s**2]"),
        # A count that is asked for must not be filled in.
        Default("single.n", "n", "1", when="not given(n)"),
        Formula("single.K", "K = n * k"),
        Formula("single.f_0", "f_0 = 1 / (2 * pi) * sqrt(K / M)"),
        Formula("single.X_st", "X_st = M * g / K"),
        Formula("single.f_0.deflection", "f_0 = 1 / (2 * pi) * sqrt(g / X_st)"),
        replace(
            _SETTLEMENT,
            when=f"given(X_st, f_0, N, f, k, K) and {_SETTLEMENT.when}",
            inapplicable=Text("осадка не рассчитывается или невелика", "the deflection is small, or not computed"),
        ),
    ),
)

_TRANSMISSION = Section(
    Text("Передача колебаний", "Transmission"),
    (
        Formula("single.f", "f = N / 60[s/min]"),
        Formula("single.r", "r = f / f_0"),
        Default("single.zeta", "zeta", "0"),
        Formula("single.T", f"T = sqrt((1 + (2 * zeta * r)**2) / {_DENOMINATOR})", branch=_ISOLATING, hint=_RESONANCE),
        Formula("single.isolation", "isolation = 100[%] * (1 - T)"),
        Formula("single.dL", "dL = 20 * lg(1 / T)"),
        Response(
            Text(
                "Коэффициент передачи в зависимости от отношения частот при $zeta$ = {zeta}",
                "Transmissibility against the frequency ratio, for $zeta$ = {zeta}",
            ),
            formula="single.T",
            x="r",
            y="T",
            resonance="1",
            at_most="10**(-dL_req / 20)",
        ),
        Check(
            "isolating",
            _ISOLATING,
            Text("Работа в зоне виброизоляции", "Running in the range of isolation"),
            when="given(N, f, r, T, isolation, dL)",
            advisory=True,
            doubt=True,
            remedy=Text(
                "При таком отношении частот опоры не ослабляют колебания, а усиливают их. Проверьте скорость или "
                "возьмите более мягкие опоры.",
                "At this frequency ratio the mounts amplify the vibration, and isolate nothing. Check the speed, or "
                "take softer mounts.",
            ),
        ),
        Check(
            "efficiency",
            "dL >= dL_req",
            Text("Эффективность виброизоляции", "Efficiency of the isolation"),
            when="given(dL_req)",
            inapplicable=Text("требуемая эффективность $dL_req$ не задана", "no efficiency $dL_req$ is required"),
            remedy=Text(
                "Нужны более мягкие виброизоляторы, большая масса или меньшее демпфирование.",
                "Softer mounts, more mass or less damping are needed.",
            ),
        ),
    ),
)

_MOTION = Section(
    Text("Силы и амплитуды", "Forces and amplitudes"),
    (
        Formula("single.F_0", "F_0 = m_e * (2 * pi * f)**2", when="given(m_e)"),
        Formula("single.F_T", "F_T = T * F_0"),
        Formula("single.X", f"X = F_0 / (K * sqrt{_DENOMINATOR})", hint=_RESONANCE),
        Formula(
            "single.X_res.unbalance",
            "X_res = m_e / (2 * zeta * M)",
            when="given(m_e) and (given(X_res) or zeta > 0)",
            hint=_RESONANCE,
        ),
        Formula(
            "single.X_res",
            "X_res = F_0 / (2 * zeta * K)",
            when="not given(m_e) and (given(X_res) or zeta > 0)",
            hint=_RESONANCE,
        ),
        Note(
            Text(
                "Амплитуда при резонансе — установившаяся, при $r$ = 1. При быстром разгоне или выбеге она меньше.",
                "The amplitude at resonance is the steady one, at $r$ = 1. A quick start or stop gives less.",
            ),
            about="X_res",
        ),
        Note(
            Text(
                "Без демпфирования амплитуда при резонансе не ограничена; чтобы найти её, задайте $zeta$.",
                "Without damping the amplitude at resonance has no bound; to find it, give $zeta$.",
            ),
            when=f"{_FORCE_IS_GIVEN} and zeta == 0",
            about="X",
        ),
        doubts.hops("F_T > 0.5 * M * g", about="F_T"),
        Check(
            "amplitude",
            "X <= X_allow",
            Text("Амплитуда колебаний", "Amplitude of the motion"),
            when="given(X_allow)",
            inapplicable=Text("допустимая амплитуда $X_allow$ не задана", "no amplitude $X_allow$ is set as a limit"),
        ),
    ),
)

_TOLERANCE = tolerance.section(
    "single",
    {"k": 1, "K": 1, "X_st": -1, "f_0": 0.5, "r": -0.5},
    when="given(stiffness_tolerance) and given(dL_req, X_allow)",
)

SINGLE_MASS = Method(
    "single-mass",
    title=Text("Одна масса на виброизоляторах", "One mass on isolators"),
    task=Text(
        "Рассчитать вертикальные колебания массы на виброизоляторах с вязким трением.",
        "Calculate the vertical vibration of a mass on isolators with viscous damping.",
    ),
    sources=(THEORY,),
    quantities=with_usual((*_QUANTITIES, *tolerance.QUANTITIES), _USUAL),
    sections=(_AT_REST, _TRANSMISSION, _MOTION, _TOLERANCE),
    results=("k", "K", "X_st", "f_0", "T", "isolation", "dL", "F_T", "X", "X_res"),
    required=(),
    sizes=("k",),
    template=Path(__file__).with_name("single-mass.toml"),
)
