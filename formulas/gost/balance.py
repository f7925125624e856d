"""The allowed residual unbalances and deflection of a rotor: clauses 2.2 to 2.5 and appendix 2."""

from pathlib import Path

from calcsheet.model import (
    NON_NEGATIVE,
    Check,
    Default,
    Formula,
    Method,
    Note,
    Quantity,
    Refusal,
    Section,
    Text,
)

from ..usual import with_usual
from . import deflection, drawings, instructions, rotor, usual
from .rotor import FLEXIBLE, appendix
from .source import AMENDED, GOST, ORIGINAL

_PLANES = {
    "symmetric": Text("две, симметричные", "two, symmetric"),
    "unsymmetric": Text("две, несимметричные", "two, unsymmetric"),
    "single": Text("одна", "one"),
}
_SYMMETRIC, _UNSYMMETRIC, _SINGLE = (f'planes == "{name}"' for name in _PLANES)
_PLACES = {
    "D_1": ("D_1", "D_{1 ф}|D_{1,act}", " в первой плоскости", " in the first plane"),
    "D_2": ("D_2", "D_{2 ф}|D_{2,act}", " во второй плоскости", " in the second plane"),
    "D": ("D", "D_{ф}|D_{act}", "", ""),
}


def _distance(key: str, ru: str, en: str) -> Quantity:
    return Quantity(
        key, key, "mm", ru=f"расстояние от левой опоры до {ru}", en=f"from the left bearing to {en}", range=NON_NEGATIVE
    )


_QUANTITIES = (
    Quantity("planes", "", ru="плоскости коррекции", en="correction planes", options=_PLANES),
    _distance("l_1", "первой плоскости", "the first plane"),
    _distance("l_2", "второй плоскости", "the second plane"),
    _distance("l_c", "центра масс", "the centre of mass"),
    Quantity("b", "b", "mm", ru="осевой размер основной массы ротора", en="axial size of the rotor's main mass"),
    *(
        Quantity(key + suffix, symbol, "g*mm", ru=ru + where_ru, en=en + where_en, range=NON_NEGATIVE, eases="higher")
        for key, (allowed, measured, where_ru, where_en) in _PLACES.items()
        for suffix, symbol, ru, en in (
            ("", allowed, "допустимый остаточный дисбаланс", "allowed residual unbalance"),
            ("_act", measured, "измеренный остаточный дисбаланс", "measured residual unbalance"),
        )
    ),
)

_CLASS = Section(
    Text("Частота вращения и тип ротора", "Speed and type of the rotor"),
    (
        Refusal(
            f"{rotor.WOUND_ROLL} and not given(e_omega, grade, e)",
            Text(
                'В таблице п. 2.3 нет класса точности балансировки для rotor = "wound-roll". Задайте e_omega = "… '
                'мм/с" сами или найдите нагрузки по методике rotor-loads.',
                'the table of 2.3 has no balance class for rotor = "wound-roll". Give e_omega = "… mm/s" '
                "yourself, or use rotor-loads for its loads.",
                page=Text(
                    "В таблице п. 2.3 нет класса для рулона. Задайте $e_omega$ сами или возьмите методику "
                    "нагрузок от роторов.",
                    "the table of 2.3 has no class for a wound roll. Give $e_omega$ yourself, or use the method "
                    "for rotors' loads.",
                ),
            ),
        ),
        *rotor.SPEED,
        Note(
            Text(
                "Критическая частота $n_cr$ не задана: жёсткий ротор или гибкий, не установлено (п. 2.2).",
                "Without the critical speed $n_cr$, the rotor is not classed as rigid or flexible (clause 2.2).",
            ),
            when=f"not {rotor.CLASSED}",
        ),
    ),
)


def _in_plane(key: str, arm: str, note: Text | None = None) -> tuple[Formula, Formula]:
    return (
        Formula(
            f"gost.app2.2.{key}",
            f"{key} = ({arm}) / (l_2 - l_1) * m * e",
            when=_UNSYMMETRIC,
            clause=appendix(2, 2),
            status="corrected" if note else "as-printed",
            note=note,
            hint=Text(
                "Центр масс должен лежать между двумя разными плоскостями коррекции: задайте l_1 < l_c < l_2, "
                "считая от левой опоры. Для центра масс вне плоскостей в стандарте правила нет.",
                "The centre of mass must lie between two distinct correction planes: give l_1 < l_c < l_2, all "
                "from the left bearing. The standard has no rule for a centre outside them.",
            ),
        ),
        Formula(
            f"gost.app2.3.{key}",
            f"{key} = 0.5 * m * e",
            when=_SYMMETRIC,
            clause=appendix(2, 3),
            status="reconstructed",
            note=Text("Это формула (2) при равных плечах.", "This is formula (2) with equal arms."),
        ),
    )


_NOT_ONE_PLANE = Text("плоскостей коррекции две", "there are two correction planes")
_TWO_PLANES = Text("Балансируйте ротор в двух или трёх плоскостях.", "Balance the rotor in two or three planes.")

_UNBALANCES = Section(
    Text("Допустимые дисбалансы", "Allowed unbalances"),
    (
        *rotor.SPECIFIC_UNBALANCE,
        Default("gost.planes.unsymmetric", "planes", "unsymmetric", when="given(l_1, l_2, l_c)", clause=appendix(2, 2)),
        Default("gost.planes.single", "planes", "single", when="given(D, D_act)", clause=appendix(2, 4)),
        Default("gost.planes", "planes", "symmetric", clause=appendix(2, 3)),
        Refusal(
            f"given(l_1, l_2, l_c) and not {_UNSYMMETRIC}",
            Text(
                'l_1, l_2 и l_c задают две несимметричные плоскости. Уберите их или задайте planes = "unsymmetric".',
                'l_1, l_2 and l_c place two unsymmetric planes. Leave them out, or give planes = "unsymmetric".',
                page=Text(
                    "l_1, l_2 и l_c задают две несимметричные плоскости. Уберите их или выберите такие плоскости.",
                    "l_1, l_2 and l_c place two unsymmetric planes. Leave them out, or choose such planes.",
                ),
            ),
        ),
        Refusal(
            f"given(D, D_act) and not {_SINGLE}",
            Text(
                'D и D_act относятся к planes = "single". Для двух плоскостей задаются D_1 и D_2, D_1_act и D_2_act.',
                'D and D_act belong to planes = "single". Two planes have D_1 and D_2, and D_1_act and D_2_act.',
                page=Text(
                    "D и $D_act$ относятся к одной плоскости. Для двух задаются D_1 и D_2, $D_1_act$ и $D_2_act$.",
                    "D and $D_act$ belong to one plane. Two planes have D_1 and D_2, and $D_1_act$ and $D_2_act$.",
                ),
            ),
        ),
        Refusal(
            f"given(D_1, D_2, D_1_act, D_2_act) and {_SINGLE}",
            Text(
                'D_1 и D_2 относятся к двум плоскостям. При planes = "single" есть только D и D_act.',
                'D_1 and D_2 belong to two planes. With planes = "single" there are only D and D_act.',
                page=Text(
                    "D_1 и D_2 относятся к двум плоскостям. У одной есть только D и $D_act$.",
                    "D_1 and D_2 belong to two planes. One plane has only D and $D_act$.",
                ),
            ),
        ),
        Refusal(
            f"{_SINGLE} and {ORIGINAL} and given(rotor_class) and {FLEXIBLE}",
            Text(
                "Редакция 1985 г. допускает одну плоскость коррекции только для жёсткого ротора. Задайте planes = "
                '"symmetric".',
                'the edition of 1985 allows one plane for a rigid rotor only. Give planes = "symmetric".',
                page=Text(
                    "Редакция 1985 г. допускает одну плоскость коррекции только для жёсткого ротора. Выберите две "
                    "симметричные.",
                    "the edition of 1985 allows one plane for a rigid rotor only. Choose two symmetric ones.",
                ),
            ),
        ),
        Note(
            Text(
                "Положение плоскостей коррекции не задано: они приняты симметричными относительно центра масс.",
                "The correction planes are not placed, so they are taken as symmetric about the centre of mass.",
            ),
            when=f"{_SYMMETRIC} and not given(planes)",
            about="D_1",
        ),
        *_in_plane(
            "D_1",
            "l_2 - l_c",
            Text("В числителе — плечо до второй плоскости.", "The numerator is the arm to the second plane."),
        ),
        *_in_plane("D_2", "l_c - l_1"),
        Formula("gost.app2.4", "D = m * e", when=_SINGLE, clause=appendix(2, 4)),
        *drawings.ROTORS,
        *instructions.FOR_BALANCING,
        Check(
            "planes",
            "max(l_1, l_2) <= l",
            Text("Плоскости коррекции между опорами", "Correction planes between the bearings"),
            when=_UNSYMMETRIC,
            optional=True,
            clause=appendix(2, 2),
            remedy=Text(
                "Для плоскости за опорой формула (2) не годится.", "Formula (2) does not hold for an overhung plane."
            ),
            inapplicable=Text("положение плоскостей коррекции не задаётся", "the correction planes are not placed"),
        ),
        *(
            Check(
                "one-plane",
                "b / d < 0.2",
                Text("Допустимость одной плоскости коррекции", "One correction plane is enough"),
                when=f"{_SINGLE} and {edition}",
                optional=True,
                clause=clause,
                remedy=_TWO_PLANES,
                inapplicable=_NOT_ONE_PLANE,
            )
            for edition, clause in ((AMENDED, "2.4"), (ORIGINAL, "2.5"))
        ),
        Check(
            "one-plane-rigid",
            "eta < 0.4",
            Text("Жёсткость ротора с одной плоскостью коррекции", "A rotor with one plane is rigid"),
            when=f"{_SINGLE} and {ORIGINAL}",
            optional=True,
            clause="2.5",
            remedy=_TWO_PLANES,
            inapplicable=Text(
                "это условие редакции 1985 г. для одной плоскости", "it is the 1985 edition's rule for one plane"
            ),
        ),
        *(
            Check(
                key.replace("D", "unbalance").replace("_", "-"),
                f"{key}_act <= {key}",
                Text(f"Остаточный дисбаланс{ru}", f"Residual unbalance{en}"),
                when=_SINGLE if key == "D" else f"not {_SINGLE}",
                optional=True,
                inapplicable=_NOT_ONE_PLANE
                if key == "D"
                else Text("плоскость коррекции одна", "there is one correction plane"),
                clause="прил.\u00a02|appendix\u00a02",
            )
            for key, (_, _, ru, en) in _PLACES.items()
        ),
    ),
)

ROTOR_BALANCE = Method(
    "rotor-balance",
    title=Text("Допустимые остаточные дисбалансы ротора", "Allowed residual unbalances of a rotor"),
    task=Text(
        "Установить точность балансировки ротора и найти допустимые остаточные дисбалансы в плоскостях коррекции, "
        "а для гибкого ротора — и допустимый динамический прогиб.",
        "Set the rotor's balance class and find the allowed residual unbalances in its correction planes, "
        "and for a flexible rotor the allowed dynamic deflection.",
    ),
    sources=(GOST,),
    quantities=with_usual((*rotor.QUANTITIES, *_QUANTITIES, *deflection.QUANTITIES), usual.BALANCE),
    sections=(_CLASS, _UNBALANCES, deflection.DEFLECTION),
    results=("n", "rotor_class", "grade", "e", "D_1", "D_2", "D", "Y_d"),
    required=("D_1", "D_2", "D"),
    template=Path(__file__).with_name("rotor-balance.toml"),
)
