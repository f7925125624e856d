"""The sanitary limits: by octave band from the platform guide, and over a shift from table 1 of this one."""

from collections.abc import Iterator
from pathlib import Path

from calcsheet.model import ANY, Check, Formula, Lookup, Note, Quantity, Section, Table, Text

from ..octaves import in_band
from ..platform.source import BANDS
from ..platform.source import TABLE_1 as OCTAVE_LIMITS
from . import bands
from .demand import LINES
from .harmonic import ISOLATED, MEASURED, TWENTY_LG

SHIFT_LIMITS = Table(
    "nnstu.table-1",
    Path(__file__).parent / "table_1.csv",
    label=Text("табл. 1", "table 1"),
    title=Text(
        "Допустимая вибрация за смену по СанПиН 1.2.3685-21", "Allowed vibration over a shift, after SanPiN 1.2.3685-21"
    ),
)

_CATEGORIES = {
    "local": Text("локальная", "hand-arm"),
    "transport": Text("общая транспортная", "whole-body, in vehicles"),
    "transport-technological": Text("общая транспортно-технологическая", "whole-body, on mobile machines"),
    "technological": Text("общая технологическая", "whole-body, at stationary machines"),
}

QUANTITIES = (
    Quantity(
        "f_c", "f_{ср}|f_c", "Hz", ru="среднегеометрическая частота октавной полосы", en="centre of the octave band"
    ),
    Quantity("f_1", "f_1", "Hz", ru="нижняя граница полосы", en="lower edge of the band"),
    Quantity("f_2", "f_2", "Hz", ru="верхняя граница полосы", en="upper edge of the band"),
    Quantity(
        "V_allow",
        "V_{доп}|V_{allow}",
        "m/s",
        ru="допустимая виброскорость",
        en="allowed velocity",
        measure="rms",
        eases="higher",
    ),
    Quantity(
        "L_v_allow",
        "L_{v доп}|L_{v,allow}",
        "dB",
        ru="допустимый уровень виброскорости",
        en="allowed velocity level",
        range=ANY,
        measure="rms",
        reference="5e-8 m/s",
        eases="higher",
    ),
    Quantity(
        "a_allow",
        "a_{доп}|a_{allow}",
        "m/s^2",
        ru="допустимое виброускорение",
        en="allowed acceleration",
        measure="rms",
        eases="higher",
    ),
    Quantity(
        "L_a_allow",
        "L_{a доп}|L_{a,allow}",
        "dB",
        ru="допустимый уровень виброускорения",
        en="allowed acceleration level",
        range=ANY,
        measure="rms",
        reference="1e-6 m/s^2",
        eases="higher",
    ),
    *LINES,
    Quantity("category", "", ru="вид вибрации", en="kind of vibration", options=_CATEGORIES),
    Quantity(
        "axis",
        "",
        ru="направление действия",
        en="direction",
        options={axis: Text(f"ось {axis.upper()}", f"axis {axis.upper()}") for axis in "xyz"},
    ),
    Quantity(
        "A_8",
        "A_{(8)}",
        "m/s^2",
        ru="эквивалентное корректированное виброускорение за смену",
        en="equivalent weighted acceleration over a shift",
        measure="rms",
    ),
    Quantity(
        "L_A8",
        "L_{A(8)}",
        "dB",
        ru="уровень виброускорения за смену",
        en="acceleration level over a shift",
        range=ANY,
        measure="rms",
        reference="1e-6 m/s^2",
    ),
    Quantity(
        "A_8_allow",
        "A_{доп}|A_{allow}",
        "m/s^2",
        ru="допустимое виброускорение за смену",
        en="allowed acceleration over a shift",
        measure="rms",
        eases="higher",
    ),
    Quantity(
        "L_A8_allow",
        "L_{A доп}|L_{A,allow}",
        "dB",
        ru="допустимый уровень за смену",
        en="allowed level over a shift",
        range=ANY,
        measure="rms",
        reference="1e-6 m/s^2",
        eases="higher",
    ),
)

_AT_A_WORKPLACE = '(not given(category) or category == "technological")'
_OCTAVE_TABLE = "табл. 1 [2]|table 1 [2]"
_TABULATED = "1.5[Hz] <= f_c <= 89[Hz]"
_MEANT = "given(f, T, omega, f_c, f_1, f_2, V_allow, L_v_allow, a_allow, L_a_allow)"
_NO_HARMONIC = Text("вибрация на одной частоте не задана", "no vibration at one frequency is given")
_VELOCITY, _ACCELERATION = "given(V_m, V, L_v, V_t, L_v_act)", "given(a_m, a, L_a, a_t, L_a_act)"


def _within_limit(check_id: str, value: str, level: str, text: Text, derived: str) -> Iterator[Check]:
    """The table's columns agree only to their rounding, so the measure that was given is held to its own column.

    Where `derived` holds, the other measure was given, and this one only advises.
    """
    # The table's decibels hold only for the usual reference values.
    tabled_level = f"given(L_v, L_a, L_v_act, L_a_act) and not given({value}_allow, {value}_0)"
    by_level = f"(given({level}_allow) or ({tabled_level}))"
    forms = {
        f"{level} <= {level}_allow": f"not {ISOLATED} and {by_level}",
        f"{value} <= {value}_allow": f"not {ISOLATED} and not {by_level}",
        f"{level}_act <= {level}_allow": f"{ISOLATED} and {by_level}",
        f"K_p * {value} <= {value}_allow": f"{ISOLATED} and not {by_level}",
    }
    advises = f"({derived} and not given({value}_allow, {level}_allow))"
    for condition, form in forms.items():
        for advisory, standing in ((False, f"not {advises}"), (True, advises)):
            when = f"{MEASURED} and {form} and {standing}"
            yield Check(
                check_id,
                condition,
                text,
                when=when,
                advisory=advisory,
                doubt=False,
                optional=True,
                inapplicable=_NO_HARMONIC,
                clause=_OCTAVE_TABLE,
            )
    # A frequency or a limit shows that a vibration was meant, whose size is then lacking.
    yield Check(
        check_id,
        f"{value} <= {value}_allow",
        text,
        when=f"{_MEANT} and not {MEASURED}",
        optional=True,
        inapplicable=_NO_HARMONIC,
        clause=_OCTAVE_TABLE,
    )


OCTAVE = Section(
    Text("Нормы в октавной полосе", "Limits in the octave band"),
    (
        Formula("platform.f_c", "f_c = sqrt(f_1 * f_2)", when="given(f_1) and given(f_2)", clause="1"),
        in_band(
            "platform.band",
            BANDS,
            {"f_c": "f_c"},
            "f",
            hint=Text(
                "Её полосы охватывают частоты от 0,71 до 1414 Гц. Если нужны только уровни, добавьте --find L_v.",
                "Its bands cover 0.71 to 1414 Hz. For the levels alone, add --find L_v.",
                page=Text(
                    "Её полосы охватывают частоты от 0,71 до 1414 Гц. Для одних уровней впишите L_v в поле «Найти».",
                    'Its bands cover 0.71 to 1414 Hz. For the levels alone, type L_v in the field "Find".',
                ),
            ),
        ),
        Formula("platform.f_1", "f_1 = f_c / sqrt(2)", clause="1"),
        Formula("platform.f_2", "f_2 = 2 * f_1", clause="1"),
        Check(
            "band",
            "f_1 <= f <= f_2",
            Text("Частота лежит в заданной полосе", "The frequency lies in the band that is given"),
            when="given(f_c, f_1, f_2) and given(f, T, omega)",
            clause="1",
            remedy=Text(
                "Нормы взяты для другой полосы. Уберите её из данных: она найдётся по частоте.",
                "The limits are those of another band. Leave the band out, and it follows from the frequency.",
            ),
            status="added",
            inapplicable=Text(
                "полоса следует из частоты или задана вместо неё",
                "the band follows from the frequency, or stands in its place",
            ),
        ),
        in_band(
            "platform.limits",
            OCTAVE_LIMITS,
            {"V_allow": "v", "L_v_allow": "L_v", "a_allow": "a", "L_a_allow": "L_a"},
            "f_c",
            when=f"{MEASURED} and {_AT_A_WORKPLACE} and {_TABULATED}",
        ),
        Note(
            Text(
                "Табл. 1 [2] даёт нормы только для общей технологической вибрации в полосах от 2 до 63 Гц. "
                "В других случаях $V_allow$ и $a_allow$ нужно задать.",
                "Table 1 [2] has limits only for whole-body vibration at stationary machines, in the bands from 2 to "
                "63 Hz. In any other case $V_allow$ and $a_allow$ must be given.",
            ),
            when=f"{MEASURED} and not ({_AT_A_WORKPLACE} and {_TABULATED})",
        ),
        *_within_limit(
            "velocity",
            "V",
            "L_v",
            Text("Виброскорость на рабочем месте", "Velocity at the workplace"),
            derived=f"{_ACCELERATION} and not {_VELOCITY}",
        ),
        *_within_limit(
            "acceleration",
            "a",
            "L_a",
            Text("Виброускорение на рабочем месте", "Acceleration at the workplace"),
            derived=f"{_VELOCITY} and not {_ACCELERATION}",
        ),
    ),
)

SPECTRUM = Section(
    Text("Спектр виброскорости", "The velocity spectrum"),
    (
        in_band(
            "platform.L_allow",
            OCTAVE_LIMITS,
            {"spectrum.L_allow": "L_v"},
            "spectrum.f",
            when=_AT_A_WORKPLACE,
            hint=Text(
                "Её октавные полосы охватывают частоты от 1,42 до 89 Гц. Уберите эту строку или задайте в ней "
                'свою норму: L_allow = "… дБ".',
                'Its octave bands cover 1.42 to 89 Hz. Remove the row, or add your own L_allow = "… dB" to it.',
                page=Text(
                    "Её октавные полосы охватывают частоты от 1,42 до 89 Гц. Уберите эту строку или задайте в ней "
                    "свою норму.",
                    "Its octave bands cover 1.42 to 89 Hz. Remove the row, or give your own limit in it.",
                ),
            ),
        ),
        Note(
            Text(
                "Уровни спектра отсчитываются от 5·10⁻⁸ м/с, как в таблице норм; заданное $V_0$ к ним не относится.",
                "The spectrum's levels are taken from 5·10⁻⁸ m/s, as the limits are; the given $V_0$ does not apply.",
            ),
            when="given(V_0)",
        ),
        Check(
            "spectrum",
            "spectrum.L <= spectrum.L_allow",
            Text("Уровни виброскорости спектра", "Velocity levels of the spectrum"),
            clause=_OCTAVE_TABLE,
        ),
    ),
    when="given(spectrum)",
    inapplicable=Text("спектр не задан", "no spectrum is given"),
)

OCTAVE_TOTALS = Section(
    Text("Уровни в октавных полосах", "Levels in the octave bands"), (*bands.totals("L"), bands.OCTAVE_SUM)
)

_OVER_A_SHIFT = Text("Вибрация за смену", "Vibration over a shift")
_SHIFT_BY_LEVEL = "((given(L_A8_allow) or (given(L_A8) and not given(a_0))) and not given(A_8_allow))"
_SHIFT_GIVEN = "given(A_8, L_A8, A_8_allow, L_A8_allow)"
_NO_SHIFT = Text("вибрация за смену не задана", "no vibration over a shift is given")
_SHIFT_GIVES = {"A_8_allow": "A_8_allow", "L_A8_allow": "L_A8_allow"}

SHIFT = Section(
    Text("Нормы за рабочую смену", "Limits over a shift"),
    (
        Formula("platform.L_a.shift", "L_A8 = 20 * lg(A_8 / a_0)", clause="1", status="corrected", note=TWENTY_LG),
        Lookup("nnstu.limits", SHIFT_LIMITS, _SHIFT_GIVES, by="category", when='category == "local"', clause="2.3"),
        Lookup("nnstu.limits", SHIFT_LIMITS, _SHIFT_GIVES, by="category", where="axis == row.axis", clause="2.3"),
        Check(
            "shift",
            "A_8 <= A_8_allow",
            _OVER_A_SHIFT,
            when=f"not {_SHIFT_BY_LEVEL}",
            clause="2.3",
        ),
        Check(
            "shift",
            "L_A8 <= L_A8_allow",
            _OVER_A_SHIFT,
            when=_SHIFT_BY_LEVEL,
            clause="2.3",
        ),
    ),
    when=_SHIFT_GIVEN,
    inapplicable=_NO_SHIFT,
)

SHIFT_UNMEASURED = Section(
    SHIFT.title,
    (Check("shift", "A_8 <= A_8_allow", _OVER_A_SHIFT, optional=True, clause="2.3"),),
    # Only a shift's limits go by the direction, or cover hand-arm vibration.
    when=f'not {_SHIFT_GIVEN} and (given(axis) or (given(category) and category == "local"))',
    inapplicable=_NO_SHIFT,
)
