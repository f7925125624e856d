"""The dynamic loads that rotors and vibrating machines put on their supports: appendix 3."""

from collections.abc import Iterator
from pathlib import Path

from calcsheet.model import (
    COUNT,
    Check,
    Collection,
    Default,
    Formula,
    Lookup,
    Method,
    Note,
    Quantity,
    Refusal,
    Section,
    Text,
)

from .. import doubts
from ..usual import with_usual
from . import rotor, usual
from .rotor import RIGID, appendix, is_one_of
from .source import GOST, ORIGINAL

_QUANTITIES = (
    Quantity("omega", "ω", "rad/s", ru="угловая частота вращения", en="angular velocity"),
    Quantity("D_casing", "D_{к}|D_{casing}", "mm", ru="внутренний диаметр корпуса", en="inner diameter of the casing"),
    Quantity(
        "e_min",
        "e_{min}",
        "um",
        ru="наименьший удельный эксплуатационный дисбаланс",
        en="least specific unbalance in service",
    ),
    Quantity(
        "e_floor",
        "e_{min ГОСТ}|e_{min,GOST}",
        "um",
        ru="наименьший удельный эксплуатационный дисбаланс по стандарту",
        en="the standard's least specific unbalance in service",
    ),
    Quantity(
        "e_n",
        "e_{н}|e_n",
        "um",
        ru="нормативный удельный эксплуатационный дисбаланс",
        en="specific unbalance in service",
        eases="lower",
    ),
    Quantity(
        "chi_p", "χ_{р}|χ_p", ru="коэффициент усиления при резонансе", en="magnification at resonance", eases="lower"
    ),
    Quantity("chi", "χ", ru="коэффициент динамического усиления", en="dynamic magnification"),
    Quantity("F_p", "F_{р}|F_p", "N", ru="амплитуда нагрузки от одного ротора", en="amplitude of one rotor's load"),
    Quantity("count", "N", ru="число одинаковых валов на одном уровне", en="like rolls at one level", range=COUNT),
    Quantity(
        "F_s",
        "F_{э}|F_s",
        "N",
        ru="эквивалентная амплитуда нагрузки от всех валов",
        en="equivalent amplitude of all the rolls' load",
    ),
    Quantity(
        "S_b",
        "S_{в}|S_b",
        "mm",
        ru="амплитуда колебаний рабочего органа",
        en="amplitude of the vibrating body",
        measure="peak",
    ),
    Quantity("C", "C", "N/mm", ru="суммарная жёсткость виброизоляторов", en="total stiffness of the isolators"),
    Quantity(
        "isolators.S_b",
        "S_{в#}|S_{b#}",
        "mm",
        ru="амплитуда над виброизолятором",
        en="amplitude at an isolator",
        measure="peak",
    ),
    Quantity("isolators.C", "C_#", "N/mm", ru="жёсткость виброизолятора", en="stiffness of an isolator"),
    Quantity("isolators.F_b", "F_{в#}|F_{b#}", "N", ru="нагрузка через виброизолятор", en="load through an isolator"),
    Quantity("F_b", "F_{в}|F_b", "N", ru="нагрузка через все виброизоляторы", en="load through all the isolators"),
)

_BY_CASING = is_one_of(["pressure-screen", "centrifugal-screen", "pulper", "vacuum-pump"])
_CHIP_SCREEN = is_one_of(["chip-screen"])
_BY_TABLE = rotor.has_figure(rotor.ROTORS, "e_min")
_STANDARD_FLOOR = f"({_BY_TABLE} or {_BY_CASING} or {_CHIP_SCREEN})"
_HAS_FLOOR = f"(given(e_min) or {_STANDARD_FLOOR})"
_PUMPS = is_one_of(["centrifugal-pump", "mixing-pump", "stock-pump"])

_ISOLATED = "given(C, isolators, F_b)"
_ROTATING = f"(given(rotor, m, n, v, omega, e_n, F_p, count, F_s) or not {_ISOLATED})"

_SPEED = Section(
    Text("Частота вращения и тип ротора", "Speed and type of the rotor"),
    (*rotor.SPEED, Formula("gost.omega", "omega = 2 * pi * n / 60[s/min]")),
)


def _floor(key: str, only: str = "") -> Iterator[Lookup | Formula]:
    yield Lookup(f"gost.{key}", rotor.ROTORS, {key: "e_min"}, by="rotor", when=only + _BY_TABLE)
    for name, share, when in (("casing", "0.001 * D_casing", _BY_CASING), ("chip-screen", "0.2 * S_b", _CHIP_SCREEN)):
        yield Formula(
            f"gost.{key}.{name}",
            f"{key} = {share} * 1000[um/mm]",
            when=only + when,
            role="recommendation",
            clause=appendix(3, 2),
        )


_UNBALANCE = Section(
    Text("Удельный эксплуатационный дисбаланс", "Specific unbalance in service"),
    (
        *rotor.SPECIFIC_UNBALANCE,
        *_floor("e_min"),
        *_floor("e_floor", "given(e_min) and "),
        *(
            Formula(f"gost.e_n{suffix}", f"e_n = {value}", when=when, role="recommendation", clause=appendix(3, 2))
            for suffix, value, when in (
                (".unbalanced", "e_min", f"{rotor.WOUND_ROLL} and not given(e_omega, grade, e)"),
                (".floor", "max(2.5 * e, e_min)", _HAS_FLOOR),
                ("", "2.5 * e", ""),
            )
        ),
        Check(
            "least-unbalance",
            "e_n >= e_min",
            Text(
                "Удельный эксплуатационный дисбаланс не ниже предела",
                "Specific unbalance in service not under its floor",
            ),
            when=f"given(e_n) and ({_HAS_FLOOR} or not given(rotor))",
            optional=True,
            inapplicable=Text(
                "дисбаланс найден по стандарту или предела не имеет", "the unbalance is the standard's, or has no floor"
            ),
            clause=appendix(3, 2),
        ),
        Check(
            "own-floor",
            "e_min >= e_floor",
            Text(
                "Заданный предел дисбаланса не ниже стандартного", "The floor that is given is not under the standard's"
            ),
            when=f"given(e_min) and ({_STANDARD_FLOOR} or not given(rotor))",
            optional=True,
            inapplicable=Text(
                "своё значение не заменяет стандартного", "no figure of the case's replaces the standard's"
            ),
            clause=appendix(3, 2),
        ),
        Note(
            Text(
                "Вид ротора не задан, поэтому нижний предел для $e_n$ (прил. 3, п. 2) не учтён.",
                "No kind of rotor is given, so no floor for $e_n$ (appendix 3, item 2) was applied.",
            ),
            when="not given(rotor, e_min)",
            about="e_n",
        ),
    ),
)

_LOAD = Section(
    Text("Нагрузка от ротора", "Load from a rotor"),
    (
        Default("gost.chi_p", "chi_p", "20", clause=appendix(3, 1)),
        Formula(
            "gost.chi.rigid",
            "chi = 1",
            when=RIGID,
            clause=appendix(3, 1),
            text=Text("коэффициент динамического усиления жёсткого ротора", "dynamic magnification of a rigid rotor"),
        ),
        Formula("gost.app3.2", "chi = 1 / sqrt((1 - eta**2)**2 + eta**2 / chi_p**2)", clause=appendix(3, 1)),
        Formula("gost.app3.1", "F_p = m * e_n * omega**2 * chi * 1e-6[m/um]", when=_ROTATING, clause=appendix(3, 1)),
        Note(
            Text(
                "Масса $m$ должна включать жидкость, вращающуюся вместе с ротором.",
                "The mass $m$ must include the liquid that turns with the rotor.",
            ),
            when=f"{_BY_CASING} or {_PUMPS}",
            about="F_p",
        ),
        Note(
            Text(
                "Ротор работает за критической частотой: при разгоне и выбеге он проходит резонанс, "
                "где $chi$ достигает $chi_p$. Эта нагрузка здесь не найдена.",
                "The rotor runs above its critical speed: on the way up and down it passes through resonance, "
                "where $chi$ reaches $chi_p$. That load is not found here.",
            ),
            when="eta > 1",
            about="F_p",
        ),
        Note(
            Text(
                "Нагрузка приложена к центру масс ротора в плоскости, перпендикулярной его оси. "
                "Расчёт заменяет измерение, только если оно невозможно (п. 3.4).",
                "The load acts at the rotor's centre of mass, square to its axis. "
                "It stands in for a measured load only where none can be had (clause 3.4).",
            ),
            about="F_p",
        ),
    ),
)

_ROLLS = Section(
    Text("Нагрузка от группы валов", "Load from a group of rolls"),
    (
        *(
            Formula(f"gost.app3.3{suffix}", "F_s = 2.4 * sqrt(count) * F_p", when=when, clause=appendix(3, 3))
            for suffix, when in (("", "count >= 6"), (".original", f"{ORIGINAL} and count >= 2"))
        ),
        Formula("gost.F_s", "F_s = count * F_p", clause=appendix(3, 3)),
    ),
    when="given(count, F_s)",
)

_ISOLATORS = Section(
    Text("Нагрузка через виброизоляторы", "Load through the isolators"),
    (
        Refusal(
            "given(C) and given(isolators)",
            Text(
                "C — суммарная жёсткость всех [[isolators]]: задайте что-то одно.",
                "C is the stiffness of all [[isolators]] together: give only one.",
                page=Text(
                    "C — суммарная жёсткость всех виброизоляторов из таблицы: задайте что-то одно.",
                    "C is the stiffness of all the isolators in the table: give only one.",
                ),
            ),
        ),
        Default("gost.S_b", "isolators.S_b", "S_b", when="given(isolators) and given(S_b)", clause=appendix(3, 4)),
        Formula(
            "gost.app3.4.each",
            "isolators.F_b = isolators.S_b * isolators.C",
            when="given(isolators)",
            clause=appendix(3, 4),
        ),
        Formula("gost.F_b", "F_b = sum(isolators.F_b)", when="given(isolators)", clause=appendix(3, 4)),
        Formula("gost.app3.4", "F_b = S_b * C", clause=appendix(3, 4)),
        # The method knows only the rotor's mass, so the true settlement is greater still.
        doubts.settles_far("m * 9.81[m/s**2] / (sum(isolators.C) if given(isolators) else C)", about="C"),
    ),
    when=_ISOLATED,
)

ROTOR_LOADS = Method(
    "rotor-loads",
    title=Text("Динамические нагрузки на поддерживающие конструкции", "Dynamic loads on the supporting structure"),
    task=Text(
        "Найти амплитуды гармонических нагрузок, которые оборудование передаёт на поддерживающие конструкции.",
        "Find the amplitudes of the harmonic loads that the equipment puts on its supporting structure.",
    ),
    sources=(GOST,),
    quantities=with_usual((*rotor.QUANTITIES, *_QUANTITIES), usual.LOADS),
    collections=(Collection("isolators", ru="виброизоляторы", en="isolators"),),
    sections=(_SPEED, _UNBALANCE, _LOAD, _ROLLS, _ISOLATORS),
    results=("n", "rotor_class", "e_n", "chi", "F_p", "F_s", "F_b"),
    required=("F_p",),
    template=Path(__file__).with_name("rotor-loads.toml"),
)
