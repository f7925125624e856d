"""What both rotor methods start from: the speed, the class by 2.2, the table of 2.3 and the specific unbalance."""

from collections.abc import Iterable
from pathlib import Path

import numpy as np

from calcsheet.model import Check, Default, Formula, Lookup, Note, Quantity, Range, Refusal, Table, Text

from .source import AMENDED, EDITION, LATEST_EDITION

_HERE = Path(__file__).parent

ROTORS = Table(
    "gost.rotors",
    _HERE / "rotors.csv",
    label=Text("прил. 3, п. 2", "appendix 3, item 2"),
    title=Text(
        "Роторы и их наименьшие удельные эксплуатационные дисбалансы",
        "Rotors and their least specific unbalances in service",
    ),
)
TABLE_1985 = Table(
    "gost.table-1985",
    _HERE / "table_1985.csv",
    label=Text("табл. п. 2.3", "the table of 2.3"),
    title=Text(
        "Классы точности балансировки и относительные динамические прогибы",
        "Balance grades and relative dynamic deflections",
    ),
)
TABLE_1990 = Table(
    "gost.table-1990",
    _HERE / "table_1990.csv",
    label=Text("табл. п. 2.3 с изм. № 1", "the amended table of 2.3"),
    title=Text("Строки таблицы, заменённые изменением № 1", "The rows that amendment 1 replaces"),
)

_OTHER = Text("иной, не названный в стандарте", "another, which the standard does not list")
_CLASS = Text("тип ротора", "type of rotor")
_CLASSES = {"rigid": Text("жёсткий", "rigid"), "flexible": Text("гибкий", "flexible")}
RIGID = 'rotor_class == "rigid"'
FLEXIBLE = 'rotor_class == "flexible"'
CLASSED = "given(n_cr, eta, rotor_class)"
_ISO_GRADE = Text(
    'Класс по ИСО, например G6,3, задаётся так: e_omega = "6,3 мм/с".',
    'An ISO grade such as G6.3 is typed as e_omega = "6.3 mm/s".',
    page=Text(
        "Класс по ИСО, например G6,3, задаётся как $e_omega$ = 6,3 мм/с.",
        "An ISO grade such as G6.3 is typed as $e_omega$ = 6.3 mm/s.",
    ),
)

QUANTITIES = (
    EDITION,
    Quantity("rotor", "", ru="вид ротора", en="kind of rotor", options={**ROTORS.options("rotor"), "other": _OTHER}),
    Quantity("v", "v", "m/min", ru="наибольшая рабочая скорость машины", en="highest working speed of the machine"),
    Quantity("d", "d", "mm", ru="диаметр ротора", en="diameter of the rotor"),
    Quantity("n", "n", "rpm", ru="наибольшая рабочая частота вращения", en="highest working speed of rotation"),
    Quantity("n_cr", "n_{кр}|n_{cr}", "rpm", ru="первая критическая частота вращения", en="first critical speed"),
    Quantity("eta", "η", ru="отношение рабочей частоты к критической", en="working speed over critical speed"),
    Quantity("rotor_class", "", ru=_CLASS.ru, en=_CLASS.en, options=_CLASSES),
    Quantity("m", "m", "kg", ru="масса ротора", en="mass of the rotor"),
    Quantity(
        "grade",
        "",
        ru="класс точности балансировки по ГОСТ 22061-76",
        en="balance class to GOST 22061-76",
        range=Range(only=(2, 3, 4, 5)),
        hint=_ISO_GRADE,
    ),
    Quantity(
        "e_omega",
        "eω",
        "mm*rad/s",
        ru="наибольшее произведение удельного дисбаланса на угловую скорость",
        en="greatest product of specific unbalance and angular velocity",
        hint=_ISO_GRADE,
    ),
    Quantity(
        "e_omega_table", "eω_{табл}|eω_{table}", "mm*rad/s", ru="табличное значение eω", en="the table's figure for eω"
    ),
    Quantity(
        "e",
        "e",
        "um",
        ru="допустимый удельный остаточный дисбаланс",
        en="allowed residual specific unbalance",
        eases="higher",
    ),
)


def appendix(number: int, item: int) -> str:
    return f"прил.\u00a0{number}, п.\u00a0{item}|appendix\u00a0{number}, item\u00a0{item}"


def is_one_of(rotors: Iterable[str]) -> str:
    """A condition that is false, not undecided, where the case names no rotor."""
    return "(given(rotor) and (" + " or ".join(f'rotor == "{rotor}"' for rotor in dict.fromkeys(rotors)) + "))"


def has_figure(table: Table, column: str) -> str:
    """The condition that the rotor is one for which the column holds a finite figure."""
    return is_one_of(table.column("rotor")[np.isfinite(table.column(column))])


WOUND_ROLL = is_one_of(["wound-roll"])
UNLISTED = is_one_of(["other"])
REPLACED = f"({AMENDED} and {has_figure(TABLE_1990, 'v_max')})"
_GOES_BY_SPEED = has_figure(TABLE_1985, "v_max")


def _from_table(key: str, column: str, when: str) -> tuple[Lookup, ...]:
    """Only the rolls' rows go by the machine's speed, so only they ask for it."""
    by_speed = "v <= row.v_max"
    variants = (
        (TABLE_1990, by_speed, f"{when} and {REPLACED}"),
        (TABLE_1985, by_speed, f"{when} and not {REPLACED} and {_GOES_BY_SPEED}"),
        (TABLE_1985, "", when),
    )
    return tuple(
        Lookup(f"gost.{key}", table, {key: column}, by="rotor", where=where, when=rows)
        for table, where, rows in variants
    )


SPEED: tuple[Default | Formula | Check, ...] = (
    LATEST_EDITION,
    Formula(
        "gost.n",
        "n = 1000[mm/m] * v / (pi * d)",
        when=f"given(v) or {_GOES_BY_SPEED}",
        clause=appendix(2, 7),
    ),
    Formula("gost.eta", "eta = n / n_cr", clause="2.2"),
    *(
        Default(f"gost.rotor_class.{name}", "rotor_class", name, when=when, clause="2.2", text=_CLASS)
        for name, when in (("flexible", "eta >= 0.4"), ("rigid", "eta < 0.4"))
    ),
    Check(
        "rigid",
        "eta < 0.4",
        Text("Жёсткость ротора, заданного жёстким", "The rotor is rigid, as stated"),
        when=f"given(rotor_class) and {RIGID}",
        optional=True,
        inapplicable=Text("ротор не задан жёстким", "the rotor is not stated to be rigid"),
        clause="2.2",
        remedy=Text("Такой ротор следует считать гибким.", "This rotor must be treated as flexible."),
    ),
)

_IN_TABLE = f"not {WOUND_ROLL} and not {UNLISTED}"
_OWN_GRADE = f"{_IN_TABLE} and given(grade, e_omega, e)"

SPECIFIC_UNBALANCE: tuple[Refusal | Lookup | Note | Check | Formula, ...] = (
    Refusal(
        f"{UNLISTED} and not given(e_omega, grade, e)",
        Text(
            'Для rotor = "other" задайте точность балансировки сами: e_omega = "… мм/с".',
            'for rotor = "other" give the balance grade yourself: e_omega = "… mm/s".',
            page=Text(
                "Для иного ротора задайте точность балансировки $e_omega$ сами.",
                "for another rotor, give the balance grade $e_omega$ yourself.",
            ),
        ),
    ),
    *_from_table("grade", "grade", f"{_IN_TABLE} and not given(e_omega, e)"),
    Lookup(
        "gost.e_omega",
        TABLE_1985,
        {"e_omega": "e_omega"},
        where="grade == row.grade",
        when="given(grade)",
        text=Text(
            "произведение $e_omega$ для заданного класса точности", "the product $e_omega$ for the balance class given"
        ),
    ),
    *_from_table("e_omega", "e_omega", _IN_TABLE),
    *_from_table("e_omega_table", "e_omega", _OWN_GRADE),
    Note(
        Text(
            "Заданы и класс точности, и $e_omega$: в расчёт входит $e_omega$.",
            "Both the balance class and $e_omega$ are given: the calculation takes $e_omega$.",
        ),
        when="given(grade) and given(e_omega)",
    ),
    Check(
        "grade",
        "e_omega <= e_omega_table",
        Text("Точность балансировки не ниже табличной", "Balance no coarser than the table's"),
        when=_OWN_GRADE,
        optional=True,
        inapplicable=Text(
            "точность взята из таблицы, или таблица её не нормирует", "the grade is the table's, or the table sets none"
        ),
        clause="2.3",
        remedy=Text(
            "Для этого ротора таблица требует $e_omega$ не более {e_omega_table}. Ротор, которого в ней нет, "
            'задаётся как rotor = "other".',
            "For this rotor the table allows an $e_omega$ of at most {e_omega_table}. One that it does not "
            'list is rotor = "other".',
            page=Text(
                "Для этого ротора таблица требует $e_omega$ не более {e_omega_table}. Если ротора в ней нет, "
                "выберите «иной».",
                "For this rotor the table allows an $e_omega$ of at most {e_omega_table}. For an unlisted "
                'one, choose "another".',
            ),
        ),
    ),
    Formula(
        "gost.app2.1",
        "e = 9.55[s/min] * (e_omega / n) * 1000[um/mm]",
        clause=appendix(2, 1),
        status="corrected",
        note=Text("Множитель 10³ вместо напечатанного 10⁶.", "The factor is 10³, not the printed 10⁶."),
    ),
)
