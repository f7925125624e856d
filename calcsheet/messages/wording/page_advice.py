"""What the page says in place of advice about files and flags, which it has neither of."""

from ..problem import Message
from ..text import Text
from . import (
    case_tables,
    cases,
    checking,
    designing,
    expressions,
    matrices,
    own_formulas,
    runs,
    solving,
    sweeps,
    values,
    writers,
)

QUOTED = Text("«{text}»", '"{text}"')
TABLE = Text("таблица {name}", "the table {name}")
OWN_ROWS = {"formulas": Text("формула {row}", "formula {row}"), "checks": Text("проверка {row}", "check {row}")}
MAY_BE_A_PRODUCT = Text(
    "{name} прочитано как одно имя. Если это произведение, напишите в формуле {product}.",
    "{name} is read as one name. If it is a product, write {product} in the formula.",
)
UNIT_IN_THE_HEADING = Text(
    "В столбце {name} есть числа без единицы. Укажите её в заголовке, «{name}, {unit}», или после каждого числа.",
    'The column {name} has numbers with no unit. Put it in the heading, "{name}, {unit}", or after each number.',
)


def _with(said: Message | Text, **parts: str | Text) -> Text:
    """The sentence with these parts put in, and a place still open for each other."""
    text = Text(said.ru, said.en)
    for name, part in parts.items():
        place, words = f"{{{name}}}", Text.of(part)
        text = Text(text.ru.replace(place, words.ru), text.en.replace(place, words.en))
    return text


_GIVE = Text("не задано: {key}.", "{key} is not given.")
_GIVE_EITHER = Text("задайте {key} или же {keys}.", "give {key}, or else {keys}.")
TYPE_A_NUMBER = Text("Напишите число в {unit}.", "Type a number in {unit}.")
_TAKES = Text(
    "в поле «эмпирическая формула» (кнопка «…» у формулы)", 'in the field "empirical" (the formula\'s … button)'
)
_KEYS_ARE_SHOWN = Text(
    "Имя величины видно внизу формы, когда курсор стоит в её поле.",
    "A quantity's key shows at the foot of the form while the cursor is in its field.",
)
_LONG_LIST = _with(values.OPTIONS_AS_SHOWN, key="{id}", name="{key}")
_CHOOSE_FROM_THE_LIST = Text("Выберите значение из списка.", "Choose one from the list.")

_SENTENCES: dict[Message | Text, Text] = {
    solving.MISSING: _GIVE,
    solving.MISSING_CELL: _GIVE,
    solving.MISSING_COLUMN: _GIVE,
    # These two first, for the third's sentence would be seen in theirs.
    solving.MISSING_OR_GIVE_ITSELF: _GIVE_EITHER,
    solving.MISSING_OR_GIVE_TOO: Text("задайте {key} или добавьте {keys}.", "give {key}, or add {keys}."),
    solving.MISSING_OR_GIVE: _GIVE_EITHER,
    solving.MISSING_OWN: _GIVE,
    solving.MISSING_ROWS: Text("в таблице {key} нет строк.", "the table {key} has no rows."),
    solving.NOTHING_TO_DO: Text(
        "Пока нечего считать: задайте данные.", "There is nothing to work yet: give some data."
    ),
    solving.ADOPT_FIND_OR_FORGET: Text(
        "Очистите поле {key}. Чтобы затем принять своё значение или сделать его целью, нажмите на этот результат.",
        "Clear the field {key}. To adopt a value for it, or to make it a target, then click that result.",
    ),
    solving.PICK_NOT_STEERED: Text(
        "Цель не влияет на подбор {keys}: выберите вариант на вкладке «Подбор».",
        "A target cannot steer the pick of {keys}: choose one under Options.",
    ),
    solving.GIVE_A_TARGET: Text("Задайте результат, который от него зависит.", "Give a result that depends on it."),
    solving.ONLY_CERTAIN_VALUES: Text(
        "{key} принимает лишь отдельные значения. Снимите цель и переберите их по очереди.",
        "{key} takes only certain values. Drop the target, and try them in turn.",
    ),
    solving.FIX_THE_SIZES: Text(
        "Задайте эти размеры сами или выберите их на вкладке «Подбор».",
        "Give these sizes yourself, or choose them under Options.",
    ),
    solving.AIM_BEFORE_ROUNDING: Text(
        "Сделайте целью величину до округления или выберите размеры на вкладке «Подбор».",
        "Aim at a value before it, or choose the sizes under Options.",
    ),
    runs.EASED: Text(
        "Значение {key} заменяет значение из методики и облегчает проверки. Обоснуйте его или уберите.",
        "The value of {key} replaces the method's own, and makes the checks easier to pass. Justify it, or clear it.",
    ),
    cases.GIVEN_AND_ADOPTED: Text(
        "{key} и задано, и принято: очистите одно из полей.",
        "{key} is both given and adopted: clear one of its fields.",
    ),
    checking.MAY_BE_CHOSEN: Text(
        "Если автор выбрал это значение намеренно, примите его на вкладке «Результаты».",
        "If the author chose this value on purpose, adopt it under Results.",
    ),
    designing.NEEDS_A_CATALOGUE: Text(
        "Выбирать не из чего: загрузите свой каталог на вкладке «Данные».",
        "There is nothing to choose from: upload your catalogue under Data.",
    ),
    designing.ALL_FIXED: Text(
        "Всё уже задано ({keys}). Отметьте выше, что перебирать.", "All is given ({keys}). Tick above what to vary."
    ),
    designing.WIDEN: Text(
        "В исходных данных закреплено: {keys}. Чтобы расширить подбор, отметьте это выше.",
        "The case fixes {keys}. For a wider search, tick them above.",
    ),
    solving.IF_THE_RIVAL_IS_MEANT: Text(
        "Если цель — {rival}, примите {key}, а не задавайте.",
        "If {rival} is the target, adopt {key} and do not give it.",
    ),
    solving.RIVAL_TARGETS: Text(
        "заданы {given}, и каждое из этих значений определяет {unknowns} по-своему. Оставьте то, которое служит "
        "целью, а остальные поля очистите, например {key}.",
        "{given} are given, and each would settle {unknowns} in its own way. Keep the one that is the target, and "
        "clear the other fields, such as {key}.",
    ),
    solving.CANNOT_FIND_A_LIST: Text(
        "{key} — список, и целиком его найти нельзя. Нажмите на результат, который служит целью, и выберите одно "
        "значение списка.",
        "{key} is a list, and cannot be found as a whole. Click the result that is the target, and choose one entry.",
    ),
    solving.FIND_ITS_RESULT: Text("Или ищите {keys}.", "Or find {keys}."),
    solving.NOT_BORNE_OUT: Text(
        "решение {found} не подтверждается прямым расчётом: он даёт {forwards}, а не {backwards}. Измените цель или "
        "задайте сами то, что выбирается по ходу расчёта.",
        "the solution {found} is not borne out by a forward run, which gives {forwards} and not {backwards}. Change "
        "the target, or give what is chosen on the way yourself.",
    ),
    solving.EVERY_ROW_HAS_ITS_OWN: Text(
        "{name} ни на что не влияет: в каждой строке задано своё {column}. Очистите этот столбец или ищите значение "
        "в одной строке.",
        "{name} bears on nothing, since every row has its own {column}. Clear that column, or find one row's value.",
    ),
    _with(solving.NUMBERED_FORMULA, number="{clause}", id="{rule}"): Text("({clause})", "formula ({clause})"),
    Text("противоречит формуле {rule}, ", "contradicts {rule}, "): Text("противоречит формуле ", "contradicts "),
    cases.GOES_UNDER_GIVEN: Text("Величины задают на вкладке «Данные».", "A quantity is given under Data."),
    cases.DOES_NOT_FIT: Text(
        "{key}: такого значения нет, всего их {count}. Добавьте его или снимите цель.",
        "{key}: there is no such entry, only {count} in all. Add it, or drop the target.",
    ),
    case_tables.HEAD_EACH_COLUMN_AS_SHOWN: Text(
        "Озаглавьте столбцы, как показано выше, в списке «Заголовки столбцов».",
        'Head the columns as the list "Headings of the columns" shows, above.',
    ),
    cases.SHOW_LISTS_KEYS: _KEYS_ARE_SHOWN,
    checking.CLAIM_IS_INPUT: Text(
        "{name} здесь не результат, и пересчитать эту величину не по чему: перенесите её на вкладку «Данные».",
        "{name} is no result here, so nothing recomputes it: move it to Data.",
    ),
    designing.NO_CHOICES: Text("В этой методике нечего подбирать.", "This method has nothing to choose."),
    designing.NO_COMBINATION: Text(
        "Ни один вариант не отвечает условию {condition}. Отметьте выше, какой ещё размер перебирать.",
        "No combination has {condition}. Tick above another size to vary.",
    ),
    _with(designing.NOT_MADE, reason=_with(runs.NOT_GIVEN, symbols="{keys}")): Text(
        "Не проверено: {check}. Для этого задайте на вкладке «Данные» {keys}.",
        "Not checked: {check}. For that, give {keys} under Data.",
    ),
    matrices.ROWS_ARE_COMPUTED: Text(
        "строки таблицы {key} методика находит сама: удалите их.",
        "the method finds the rows of {key} itself: delete them.",
    ),
    sweeps.NO_RANGE: Text(
        "Впишите по одному числу в поля «От» и «До».", "Type one number under From, and one under To."
    ),
    sweeps.LOG_FROM_ZERO: Text(
        "Для логарифмической шкалы оба конца должны быть больше нуля.",
        "A logarithmic scale needs both ends above zero.",
    ),
    sweeps.VARIED_AND_FOUND: Text(
        "{key} нельзя одновременно изменять и искать: выберите другую величину или снимите цель.",
        "{key} cannot be both varied and found: choose another quantity, or drop the target.",
    ),
    writers.SHEET_TOO_LONG: Text(
        "в таблицах и списках расчёта слишком много значений: {count}, а предел для {format} — {limit}. Объедините "
        "мелкие строки или скачайте LaTeX.",
        "the sheet has {count} figures in its rows and lists, over the limit of {limit} for {format}. Merge small "
        "rows, or download LaTeX.",
    ),
}

_VALUES: dict[Message | Text, Text] = {
    _with(values.TYPE_THIS, example='{key} = "… {unit}"'): TYPE_A_NUMBER,
    _with(values.TYPE_THIS, example='{key} = ["… {unit}", "… {unit}"]'): TYPE_A_NUMBER,
    _with(values.TYPE_THIS, example="{key} = …"): Text("Напишите число.", "Type a number."),
    _with(values.TYPE_THIS, example=_LONG_LIST): _CHOOSE_FROM_THE_LIST,
    _with(values.TYPE_THIS, example="{key} = {choices}"): Text("Выберите {choices}.", "Choose {choices}."),
    _LONG_LIST: Text("{key}", "{key}"),
    values.UNIT_MISSING: Text(
        "не указана единица. Напишите её после числа, например {value}.",
        "the unit is missing. Type it with the number, such as {value}.",
    ),
    values.ANGLE_IN_RADIANS: Text(
        "угол {number} задан без единицы и взят в радианах. Если это градусы, напишите {number}°.",
        "the angle {number} has no unit, and is taken in radians. For degrees, type {number}°.",
    ),
}

_OWN_FORMULAS: dict[Message | Text, Text] = {
    own_formulas.NO_OWN_COLUMN: Text(
        "заполните ниже столбец {column} таблицы {table}.", "fill in the column {column} of the table {table}, below."
    ),
    own_formulas.TYPE_A_NUMBER: Text(
        "Напишите число с единицей, например 30 кг.", "Type a number with its unit, such as 30 kg."
    ),
    _with(own_formulas.NEEDS_ITS_TEXT, key="{id}"): Text(
        "{id}: заполните первое поле строки или удалите её.", "{id}: fill in the first field of its line, or delete it."
    ),
    own_formulas.ONLY_WORDS: Text(
        "есть только заголовки и примечания. Напишите формулу, например y = 2*x.",
        "there are only headings and notes. Write a formula, such as y = 2*x.",
    ),
    _with(own_formulas.DIGITS_ARE_A_COUNT, key="{id}"): Text(
        "{id}: напишите целое число от 1 до {most}.", "{id}: type a whole number from 1 to {most}."
    ),
    _with(own_formulas.TAKES_IS_A_TABLE, key="{id}"): Text(
        "{id}: назовите величины и их единицы так: f_ck = МПа; d = мм.",
        "{id}: name quantities with their units, like f_ck = MPa; d = mm.",
    ),
    own_formulas.TAKES_A_STRANGER: Text(
        "среди единиц эмпирической формулы названо {name}, но в ней такой величины нет.",
        "the units of the empirical formula name {name}, which is not in it.",
    ),
    own_formulas.TAKES_ANOTHER_KIND: _with(
        Text(
            "формула берёт {name} в {unit}, а размерность этой величины — {found}. Исправьте единицу в значении "
            "или {takes}.",
            "the formula takes {name} in {unit}, but it is in {found}. Mend the value's unit, or the one {takes}.",
        ),
        takes=_TAKES,
    ),
    own_formulas.ALSO_TAKE: _with(
        Text(
            "эмпирическая формула работает с числами, а у {name} остаётся единица. Допишите {takes}, в чём формула её "
            "ждёт, например {name} = {unit}.",
            "an empirical formula works on plain numbers, but {name} keeps its unit. Say {takes} what the formula "
            "expects it in, such as {name} = {unit}.",
        ),
        takes=_TAKES,
    ),
    _with(own_formulas.RESULT_IN_OTHER_UNITS, key="{id}"): Text(
        "{id}: число, которое даёт эмпирическая формула, принято в единицах {unit}, а из единиц её величин следует "
        "другая. Здесь единица результата ничего не пересчитывает: проверьте её по источнику.",
        "{id}: the number that the empirical formula gives is taken to count {unit}, but the units of its quantities "
        "make another. Here the result's unit converts nothing: check it against the source.",
    ),
    expressions.EMPIRICAL_NEEDS_TAKES: _with(
        Text(
            "Если формула эмпирическая, укажите {takes}, в каких единицах она берёт числа: f = МПа. В проверке "
            "разделите на единицу: sqrt(f / 1[МПа]).",
            "If the formula is empirical, say {takes} in which units it takes its numbers: f = MPa. In a check, "
            "divide by the unit: sqrt(f / 1[MPa]).",
        ),
        takes=_TAKES,
    ),
    expressions.NUMBER_BESIDE_TEMPERATURE: _with(
        Text(
            "Если формула эмпирическая и берёт градусы Цельсия как число, напишите {takes} t = °C, с именами своих "
            "температур. Иначе напишите {number}[°C] для температуры или {number}[К] для разности.",
            "If the formula is empirical and takes degrees Celsius as a plain number, type t = °C {takes}, with the "
            "names of your temperatures. Otherwise type {number}[°C] for a temperature, or {number}[K] for a "
            "difference.",
        ),
        takes=_TAKES,
    ),
    expressions.LIST_IN_FORMULA: Text(
        "квадратные скобки в формуле — только для единицы числа: 4[кН/м]. Назовите список по имени, а в его поле "
        "напишите значения: 1; 2; 3.",
        "square brackets in a formula hold a number's unit alone: 4[kN/m]. Give the list a name, and type its values "
        "in the field that appears: 1; 2; 3.",
    ),
}

_NAMING_KEYS = (
    solving.OR_GIVE,
    solving.ALSO_GIVE,
    solving.TOO_LITTLE,
    solving.NO_ROOT,
    solving.ALREADY_FOLLOWS,
    runs.NOT_USED,
    runs.CHOICE_FREED,
    runs.TARGET_ADOPTED,
    runs.MASS_TAKEN_AS_WEIGHT,
    runs.FORCE_TAKEN_AS_MASS,
)
"""These stay as they are, but what they list is known to be keys."""

_PHRASES: dict[Message | Text, Text] = {
    Text("--find {id}", "--find {id}"): Text(
        "{id} в поле «Найти» (в конце вкладки «Данные»)", '{id} to the field "Find", at the end of Data'
    ),
    Text("--set {key}=", "--set {key}="): Text("очистите поле {key}", "clear the field {key}"),
    Text("`calcsheet design`", "`calcsheet design`"): Text("вкладка «Подбор»", "The Options tab"),
    Text("из раздела [given]", "from [given]"): Text("из полей над таблицей", "from the fields above it"),
    Text('catalogue = "ФАЙЛ" в разделе [given]', 'catalogue = "FILE" under [given]'): Text(
        "свой каталог на вкладке «Данные»", "your own catalogue under Data"
    ),
}
"""Of a pack's own sentences, which cannot be listed here."""

ON_THE_PAGE: dict[Message | Text, Text] = {
    **_SENTENCES,
    **_VALUES,
    **_OWN_FORMULAS,
    **{said: _with(said) for said in _NAMING_KEYS},
    **_PHRASES,
}
