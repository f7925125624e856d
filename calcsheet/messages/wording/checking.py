"""What `check` says in the terminal and in JSON."""

from ..problem import Message
from ..text import Text

BAD_TOLERANCE = Message(
    "bad-tolerance",
    "--tolerance {typed}: укажите число процентов меньше 100, например 0,5 или 2%.",
    "--tolerance {typed}: type a percentage under 100, such as 0.5 or 2%.",
)
NOTHING_CLAIMED = Message(
    "nothing-claimed",
    "В файле нет чисел для проверки. Добавьте строку [claimed], а под ней числа проверяемого расчёта так, как они "
    'в нём напечатаны: КЛЮЧ = "1,9 Гц".',
    "the case claims no figure. Add a line [claimed], and under it the figures of the calculation to check, as "
    'printed there: KEY = "1,9 Hz".',
)
CLAIMED_TWICE = Message(
    "claimed-twice",
    "В разделе [claimed] величина {name} указана дважды: оставьте одно значение.",
    "[claimed] has {name} twice: keep one.",
)
TOO_MANY_CLAIMS = Message(
    "too-many-claims",
    "В разделе [claimed] больше {most} чисел: проверьте их по частям.",
    "[claimed] is over the limit of {most} figures: check them in parts.",
)
CLAIM_MISFITS_ROWS = Message(
    "claim-misfits-rows",
    "{name} не соответствует числу строк в {rows}: их {count}. Перечислите по числу на каждую строку или укажите "
    "одну из них: {example}.",
    "{name} does not fit {rows}, which has {count} rows. List a figure for each row, or name one: {example}.",
    page=Text(
        "{name}: в таблице строк — {count}. Впишите по числу на каждую строку.",
        "{name}: the table has {count} rows. Type a figure for each row.",
    ),
)
CLAIM_IS_INPUT = Message(
    "claim-is-input",
    "{name} здесь не результат, и пересчитать эту величину не по чему: перенесите её в [given] или уберите.",
    "{name} is no result here, so nothing recomputes it: move it to [given], or remove it.",
    page=Text(
        "{name} здесь не результат, и пересчитать эту величину не по чему: перенесите её на вкладку «Данные».",
        "{name} is no result here, so nothing recomputes it: move it to Data.",
    ),
)
CLAIM_LACKS_DATA = Message(
    "claim-lacks-data", "Не удаётся пересчитать {name}. {reason}", "{name} cannot be recomputed: {reason}"
)
CLAIM_HAS_NO_STEP = Message(
    "claim-has-no-step",
    "В этом расчёте {name} не вычисляется: уберите эту величину или задайте данные той части расчёта, где она есть.",
    "no step gives {name} in this case: remove it, or give the data of the part that has it.",
)

# The likely causes of a slip. Each follows «Вероятная причина:» and "Likely cause:".
STEP_GIVES_NOTHING = Text("этот шаг здесь значения не даёт", "its step gives no value in this case")
REVERSED_SIGN = Text("обратный знак", "the sign is reversed")
HALF_THE_LEVEL = Text("10 lg вместо 20 lg", "10 lg for 20 lg")
TENS_TOO_LARGE = Text("ошибка в порядке: завышено в {tens} раз", "a power of ten: {tens} times too large")
TENS_TOO_SMALL = Text("ошибка в порядке: занижено в {tens} раз", "a power of ten: {tens} times too small")
FACTOR_TOO_LARGE = Text("завышено на множитель {factor}", "too large by a factor of {factor}")
FACTOR_TOO_SMALL = Text("занижено на множитель {factor}", "too small by a factor of {factor}")
RESULT_IN_OTHER_UNIT = Text("спутаны единицы: число верно для {unit}", "a confused unit: the number is right in {unit}")
INPUT_IN_OTHER_UNIT = Text(
    "спутаны единицы: для ${key}$ подставлено значение в {unit}, а не в {own}",
    "a confused unit: ${key}$ was put in as {unit}, not {own}",
)
VALUE_OF_ANOTHER = Text("это значение ${other}$", "this is the value of ${other}$")
ANOTHER_PUT_IN = Text("вместо ${key}$ подставлено ${other}$", "${other}$ was put in for ${key}$")
TAKEN_AS_ZERO = Text("величина ${key}$ принята равной нулю", "${key}$ was taken as 0")
NAMED_ROW_LEFT_OUT = Text("в сумме нет слагаемого: «{name}»", '"{name}" is left out of the sum')
ROW_LEFT_OUT = Text("в сумме нет слагаемого: строка {number}", "row {number} is left out of the sum")

CLAIMED = Text("в расчёте", "claimed")
RECOMPUTED = Text("пересчёт", "recomputed")
OFF_BY = Text("расхождение", "off by")
TRUE = Text("по исходным данным", "true")
NO_VALUE = Text("нет значения", "no value")
JUDGEMENTS = {
    "ok": Text("верно", "ok"),
    "carried": Text("следствие ошибки в {slips}", "carried from {slips}"),
    "wrong": Text("ОШИБКА", "WRONG"),
}
OK_BY_THE_DATA = Text("верно по исходным данным", "ok: it is the true value")

IS_WRONG = Text("Ошибка в {name}: в расчёте указано {claimed}", "{name} is wrong: claimed {claimed}")
RULE_GIVES = Text("{rule} даёт {value}", "{rule} gives {value}")
CASE_GIVES = Text("в исходных данных задано {value}", "the case gives {value}")
METHOD_GIVES = Text("по методике получается {value}", "the method gives {value}")
LIKELY_CAUSE = Text("Вероятная причина: {cause}.", "Likely cause: {cause}.")
MAY_BE_CHOSEN = Text(
    "Если автор выбрал это значение намеренно, перенесите его в [adopt].",
    "If the author chose this value on purpose, put it under [adopt].",
    page=Text(
        "Если автор выбрал это значение намеренно, примите его на вкладке «Результаты».",
        "If the author chose this value on purpose, adopt it under Results.",
    ),
)
RESTS_ON = Text("Сюда входят и ошибки выше: {slips}.", "It also rests on the wrong {slips}.")

STANDINGS = {
    "passed": Text("обязательные условия выполнены", "passes"),
    "incomplete": Text("нарушений нет, но проверено не всё", "fails no check, but is not checked in full"),
    "in doubt": Text("нарушений нет, но есть открытые сомнения", "fails no check, but has an open doubt"),
    "unchecked": Text("обязательных проверок нет", "is unchecked"),
    "failed": Text("требования не выполнены ({reasons})", "fails ({reasons})"),
}
CLAIMED_AND_CORRECTED = Text(
    "По числам проверяемого расчёта {claimed}; в исправленном расчёте {corrected}.",
    "As claimed the design {claimed}; corrected, it {corrected}.",
)
RESIZED = Text("Исправления меняют {keys}.", "The corrections change {keys}.")
WITH_CLAIMED_SIZES = Text(
    "При размерах и количествах из проверяемого расчёта {standing}.",
    "Built as the claimed figures have it, the design {standing}.",
)
SURVIVES = Text("После исправлений вывод остаётся в силе.", "The verdict survives the corrections.")
DOES_NOT_SURVIVE = Text("После исправлений вывод НЕ ПОДТВЕРЖДАЕТСЯ.", "The verdict DOES NOT SURVIVE the corrections.")
NO_VERDICT = Text(
    "Обязательных проверок в этом расчёте нет, поэтому его вывод не оценивается.",
    "The calculation makes no binding check, so it has no verdict to survive.",
)
TALLY = Text(
    "Ошибок: {wrong}, их следствий: {carried}, верных чисел: {ok} (допуск {tolerance} %)",
    "Figures: {wrong} wrong, {carried} carried, {ok} ok (tolerance {tolerance} %)",
)
