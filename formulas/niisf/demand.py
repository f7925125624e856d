"""What the machine asks of its isolation, on springs or on rubber: clauses 2.9 and 3.1 to 3.4."""

from pathlib import Path

from calcsheet.model import (
    ANY,
    NON_NEGATIVE,
    Check,
    Default,
    Doubt,
    Formula,
    Interpolation,
    Lookup,
    Note,
    Quantity,
    Refusal,
    Section,
    Table,
    Text,
)

_HERE = Path(__file__).parent

TABLE_3 = Table(
    "niisf.table-3",
    _HERE / "table_3.csv",
    label=Text("табл. 3", "table 3"),
    title=Text("Требуемая эффективность виброизоляции", "Required efficiency of the isolation"),
)
TABLE_4 = Table(
    "niisf.table-4",
    _HERE / "table_4.csv",
    label=Text("табл. 4", "table 4"),
    title=Text("Допустимая амплитуда смещения", "Allowed amplitude of displacement"),
)

_EQUIPMENT = {
    "fan": Text("вентилятор", "fan"),
    "centrifugal-pump": Text("центробежный насос", "centrifugal pump"),
    "centrifugal-compressor": Text("центробежный компрессор", "centrifugal compressor"),
    "piston-compressor": Text("поршневой компрессор", "piston compressor"),
    "air-conditioner": Text("автономный кондиционер", "self-contained air conditioner"),
}
_FLOORS = {
    "basement": Text("пол подвального этажа", "basement floor"),
    "heavy": Text("тяжёлое железобетонное перекрытие", "heavy reinforced-concrete floor"),
    "light": Text("лёгкое бетонное перекрытие", "light concrete floor"),
}
_FLOOR_WORDS = {
    "basement": ("подвал", "в подвале", "пол подвала", "подвальный этаж", "cellar"),
    "heavy": ("тяжёлое", "тяжёлое перекрытие", "heavy floor"),
    "light": ("лёгкое", "лёгкое перекрытие", "light floor"),
}

QUANTITIES = (
    Quantity("equipment", "", ru="вид оборудования", en="kind of machine", options=_EQUIPMENT),
    Quantity("floor", "", ru="место установки", en="where it stands", options=_FLOORS, synonyms=_FLOOR_WORDS),
    Quantity("power", "W", "PS", ru="мощность поршневого компрессора", en="power of the piston compressor"),
    Quantity("speeds", "N_#", "rpm", ru="скорости вращения частей", en="speeds of the rotating parts", many=True),
    Quantity("N", "N", "rpm", ru="расчётная скорость вращения", en="design speed"),
    Quantity("f", "f", "Hz", ru="частота вынуждающей силы", en="forcing frequency"),
    Quantity("g", "g", "cm/s^2", ru="ускорение свободного падения", en="acceleration of gravity"),
    Quantity(
        "dL_req",
        "ΔL_{тр}|ΔL_{req}",
        "dB",
        ru="требуемая эффективность виброизоляции",
        en="required efficiency",
        range=ANY,
        eases="lower",
    ),
    Quantity(
        "f_z_cap",
        "f_{z пред}|f_{z,cap}",
        "Hz",
        ru="предел собственной частоты для перекрытия",
        en="the floor's cap on the natural frequency",
    ),
    Quantity(
        "f_z_allow",
        "f_{z доп}|f_{z,allow}",
        "Hz",
        ru="допустимая частота собственных вертикальных колебаний",
        en="allowed vertical natural frequency",
        eases="higher",
    ),
    Quantity(
        "eps",
        "ε",
        "mm",
        ru="эксцентриситет вращающихся частей",
        en="eccentricity of the rotating parts",
        range=NON_NEGATIVE,
    ),
    Quantity("P_rot", "P_{вр.ч}|P_{rot}", "kgf", ru="вес вращающихся частей", en="weight of the rotating parts"),
    Quantity(
        "a_allow",
        "a_{доп}|a_{allow}",
        "mm",
        ru="допустимая амплитуда смещения",
        en="allowed amplitude",
        measure="peak",
        eases="higher",
    ),
    Quantity(
        "P_req",
        "P_{тр}|P_{req}",
        "kgf",
        ru="требуемый вес установки",
        en="required weight",
        range=NON_NEGATIVE,
        eases="lower",
    ),
    Quantity("P", "P", "kgf", ru="общий вес установки", en="total weight"),
    Quantity("P_ballast", "ΔP", "kgf", ru="недостающий вес (пригруз)", en="missing ballast"),
    Quantity(
        "K_z_req",
        "K_{z тр}|K_{z,req}",
        "kgf/cm",
        ru="требуемая суммарная вертикальная жёсткость",
        en="required total vertical stiffness",
        eases="higher",
    ),
)

_FIGURE_3 = Text(
    "Заменяет график рис. 3: формула (13), решённая относительно частоты.",
    "In place of the chart in figure 3: formula (13) solved for the frequency.",
)
_ALLOWED_FREQUENCY = "f / sqrt(10**(dL_req/20) + 1)"


def _table_3(when: str, where: str = "") -> Lookup:
    return Lookup("niisf.dL_req", TABLE_3, {"dL_req": "dL_req"}, by="equipment", where=where, when=when, clause="2.9")


FREQUENCIES = Section(
    Text("Требования к виброизоляции", "What the isolation must do"),
    (
        Default("niisf.g", "g", "980[cm/s**2]", clause="3.4"),
        Formula("niisf.N", "N = min(speeds)", role="recommendation", clause="3.1"),
        Formula("niisf.2", "f = N / 60[s/min]", clause="3.1"),
        Doubt(
            "slower-part",
            "60[s/min] * f > 1.05 * min(speeds)",
            Text(
                "Расчёт выполнен для скорости {N}, но одна из заданных частей вращается медленнее и может попасть "
                "в резонанс. По п. 3.1 расчётной служит наименьшая скорость: уберите $N$ и $f$ из данных.",
                "The calculation is for {N}, but one of the listed parts turns more slowly, and may resonate. "
                "Clause 3.1 designs for the lowest speed: leave $N$ and $f$ out of the data.",
            ),
            about="N",
        ),
        _table_3('equipment == "fan"', "row.N_min <= N <= row.N_max"),
        _table_3('equipment == "piston-compressor"', "power <= row.power_max"),
        _table_3(""),
        Formula(
            "niisf.f_z_allow.capped",
            f"f_z_allow = min({_ALLOWED_FREQUENCY}, f_z_cap)",
            when="given(f_z_cap)",
            role="free-choice",
            clause="3.2",
            status="substitute",
            note=_FIGURE_3,
        ),
        Formula(
            "niisf.f_z_allow",
            f"f_z_allow = {_ALLOWED_FREQUENCY}",
            role="free-choice",
            clause="3.2",
            status="substitute",
            note=_FIGURE_3,
        ),
        Note(
            Text(
                "Предел частоты по типу перекрытия (пунктир на рис. 3) не учтён: значение $f_z_cap$ не задано.",
                "No cap for the type of floor (the dashed lines of figure 3) was applied: $f_z_cap$ is not given.",
            ),
            when="not given(f_z_cap)",
            about="f_z_allow",
        ),
        Note(
            Text(
                "Место установки — {floor}; предел частоты для него читается по рис. 3 пособия.",
                "The installation stands on a {floor}; the cap for that is read from the manual's figure 3.",
            ),
            when="given(floor)",
            about="f_z_allow",
        ),
        Check(
            "floor-cap",
            "f_z_allow <= f_z_cap",
            Text("Предел частоты для перекрытия", "The floor's cap on the frequency"),
            when="given(f_z_cap) or not given(f_z_allow)",
            optional=True,
            inapplicable=Text(
                "допустимую частоту $f_z_allow$ назначил расчётчик, и предел для перекрытия учитывается в ней",
                "the designer has set the allowed frequency $f_z_allow$, which is to allow for the floor",
            ),
            clause="3.2",
        ),
    ),
)

WEIGHT = Section(
    Text("Вес установки и суммарная жёсткость", "Weight and total stiffness"),
    (
        Interpolation("niisf.a_allow", TABLE_4, "a_allow", "N", clause="3.3"),
        Formula("niisf.3", "P_req = 2.5 * eps * P_rot / a_allow", clause="3.3"),
        Formula("niisf.P", "P = sum(parts.P)", clause="3.3"),
        Refusal(
            "P_rot > P",
            Text(
                "вращающиеся части ({P_rot}) тяжелее всей установки ({P}), в которую они входят. Проверьте оба веса "
                "и их единицы.",
                "the rotating parts ({P_rot}) outweigh the whole installation ({P}), which includes them. Check both "
                "weights and their units.",
            ),
            key="P_rot",
        ),
        Doubt(
            "rotor-light",
            "P_rot < 0.0005 * P",
            Text(
                "Вращающиеся части ({P_rot}) весят меньше 0,05 % всей установки ({P}; порог Calcsheet). Проверьте оба "
                "веса и их единицы.",
                "The rotating parts ({P_rot}) weigh under 0.05 % of the whole installation ({P}; Calcsheet's own "
                "threshold). Check both weights and their units.",
            ),
            about="P_rot",
        ),
        Formula("niisf.P_ballast", "P_ballast = P_req - P", when="P < P_req", clause="3.3"),
        Check(
            "weight",
            "P >= P_req",
            Text("Вес установки", "Weight of the installation"),
            optional_when="not given(parts) or not given(eps, P_rot)",
            clause="3.3",
            remedy=Text(
                "Установка слишком лёгкая: не хватает {P_ballast}. Добавьте пригруз (плиту или бетон в раму) "
                "и повторите расчёт.",
                "The installation is too light: {P_ballast} of ballast is missing. Add it as a slab, or as concrete "
                "in the frame, and calculate again.",
            ),
        ),
        Formula("niisf.4", "K_z_req = 4 * pi**2 * f_z_allow**2 * (P / g)", clause="3.4"),
    ),
)
