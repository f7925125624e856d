"""What is said of a case's own formulas and checks: their faults, and the slips that balance and are yet wrong."""

from ..problem import Caution, Message
from ..text import Text

TITLE = Text("Расчёт", "Calculation")
TASK = Text("Выполнить расчёт по приведённым ниже формулам.", "Work through the formulas below.")
FURTHER_FORMULAS = Text("Дополнительные формулы", "Further formulas")

TOO_MANY_ROWS = Message(
    "own-too-many-rows",
    "число строк в [[{key}]] — {count}, а допускается не больше {limit}.",
    "[[{key}]] has {count} rows, over the limit of {limit} own {key}.",
    page=Text("строк здесь {count}, а предел — {limit}.", "there are {count} lines here, over the limit of {limit}."),
)
NO_SUCH_KEY = Message("own-unknown-key", "в {key} не бывает ключа {name}.", "{key} has no key {name}.")
ROW_TAKES = Message("own-row-takes", "Допустимые ключи: {names}.", "It takes {names}.")
NEEDS_ITS_TEXT = Message(
    "own-row-incomplete",
    'в {key} нужен ключ {name} со значением в кавычках: {name} = "…".',
    '{key} needs its {name}, in quotes: {name} = "…".',
    page=Text(
        "{key}: заполните первое поле строки или удалите её.",
        "{key}: fill in the first field of its line, or delete it.",
    ),
)
ADVISORY_IS_A_FLAG = Message(
    "own-advisory-not-a-flag",
    "{key}: advisory принимает значение true или false, без кавычек.",
    "{key}: advisory is true or false, without quotes.",
)
TYPE_A_NUMBER = Message(
    "own-type-a-number",
    'Напишите число с единицей, например {name} = "30 кг".',
    'Type a number with its unit, such as {name} = "30 kg".',
    page=Text("Напишите число с единицей, например 30 кг.", "Type a number with its unit, such as 30 kg."),
)
NO_SUCH_COLUMN = Message(
    "own-unknown-column",
    "в формуле названо {name}, но такого столбца в этой методике нет.",
    "a formula names {name}, which is no column of this method.",
)
WHOSE_UNIT = Message(
    "own-whose-unit",
    "неясно, к какой величине относится единица {unit}. Оставьте эту величину одну в левой части или уберите единицу.",
    "it is not clear whose unit {unit} is. Put that quantity alone on the left, or leave the unit out.",
)
ALREADY_IN_UNIT = Message(
    "own-already-in-unit",
    "величина {name} уже измеряется в {declared}, а не в {unit}.",
    "{name} is already in {declared}, not in {unit}.",
)
ALREADY_PURE = Message(
    "own-already-pure",
    "величина {name} уже объявлена безразмерной и не может измеряться в {unit}.",
    "{name} is already in no unit, not in {unit}.",
)
LOOK_ALIKE_KEYS = Message(
    "own-look-alike-keys",
    "имя {name} набрано в одном месте русскими буквами, а в другом латинскими, и получаются две разные величины, "
    "одинаковые на вид. Наберите его везде одинаково.",
    "{name} is typed with Russian letters in one place and with Latin ones in another, which makes "
    "two quantities that look alike. Type it the same way everywhere.",
)

BARE_BESIDE_DEGREES = Message(
    "bare-number-beside-degrees",
    "{key}: у числа {number} нет единицы, и рядом с градусами оно считалось бы радианами. Напишите {number}[deg].",
    "{key}: {number} has no unit, and beside degrees it would count as radians. Type {number}[deg].",
)
BARE_BESIDE_PER_CENT = Message(
    "bare-number-beside-per-cent",
    "{key}: у числа {number} нет единицы, и рядом с процентами оно означало бы {meant} %. Напишите {number}[%].",
    "{key}: {number} has no unit, and beside per cent it would count as {meant} %. Type {number}[%].",
)
BARE_CONVERTS_DEGREES = Message(
    "bare-number-converts-degrees",
    "{key}: у числа {number} нет единицы, и оно второй раз перевело бы градусы, которые переводятся автоматически. "
    "Напишите {number}[deg].",
    "{key}: {number} has no unit, and would convert degrees that convert by themselves. Type {number}[deg].",
)
ANGLE_IN_RADIANS = Caution(
    "angle-in-radians",
    "{key}: угол {number} взят в радианах. Если это градусы, запишите {number}[deg].",
    "{key}: the angle {number} is taken in radians. For degrees, type {number}[deg].",
    doubt=True,
)
CONVERTED_TWICE = Caution(
    "converted-twice",
    "{key}: единицы переводятся автоматически. Если {number} — переводной множитель, "
    "он учтён дважды: уберите его или укажите его единицу, например 60[s/min].",
    "{key}: units convert by themselves. If {number} is there to convert them, it now "
    "counts twice: leave it out, or give it its unit, as in 60[s/min].",
    doubt=True,
)
GIVEN_WITHOUT_UNIT = Message(
    "given-without-unit",
    "Без единицы измерения задано: {names}. Допишите единицу, если она пропущена.",
    "Given with no unit: {names}. Add the unit, if one was left out.",
)
TWO_PI_TWICE = Caution(
    "two-pi-twice",
    "{key}: {name} уже в рад/с и ещё умножена на π, так что 2π учтено дважды. "
    "Если формула ждёт обороты, задайте её в об/мин или Гц.",
    "{key} multiplies {name} by π, though it is already in rad/s, so the 2π counts twice. "
    "If the formula expects turns, give it in rpm or Hz.",
    doubt=True,
)
TURNS_WITHOUT_PI = Caution(
    "turns-without-pi",
    "{key}: {name} задана в оборотах, и π в формуле нет, а оборот здесь равен 1, не 2π. "
    "Если нужна угловая скорость, задайте {name} в рад/с или запишите 2*pi*{name}. "
    "Если формула выведена для оборотов, так и ответьте.",
    "{key} takes {name} in turns with no π in it, and a turn counts as 1 here, not as 2π. "
    "If an angular velocity is meant, give it in rad/s, or write 2*pi*{name}. "
    "If the formula is made for turns, say so in your answer.",
    doubt=True,
)
TURNS_AND_RADIANS = Caution(
    "turns-and-radians",
    "{key}: в формуле встречаются рад/с и Гц или об/мин, а 2π между ними нет; √(k/m) даёт рад/с. Оборот и радиан "
    "здесь равны 1, поэтому множитель нужно записать: f = omega/(2*pi).",
    "{key} sets rad/s against Hz or rpm with no 2π between them; √(k/m) is in rad/s. A turn and a radian "
    "both count as 1 here, so write the factor: f = omega/(2*pi).",
    doubt=True,
)
NATURAL_LOGARITHM = Caution(
    "log-is-natural",
    "{key}: log здесь — натуральный логарифм. Напишите ln, если нужен он, или lg, если десятичный.",
    "{key}: log is the natural logarithm here. Type ln if that is meant, or lg (log10) for the decimal one.",
    doubt=True,
)
NAMED_BY_NO_FORMULA = Caution(
    "value-not-named",
    "{key} не встречается ни в одной формуле или проверке и в расчёт не входит.",
    "{key} is not used: no formula or check of the case names it.",
    doubt=False,
)

TEMPERATURE_FOR_DIFFERENCE = Message(
    "temperature-for-difference",
    "{key}: температура {name} умножена на коэффициент, который относится к разности температур. Запишите разность, "
    "например ({name} - 0[°C]), либо задайте значение в кельвинах: разность — как есть, температуру — абсолютной.",
    "{key}: the temperature {name} is multiplied by a coefficient that goes with a difference. Write the difference, "
    "such as ({name} - 0[°C]), or type the value in K: a difference as it is, a temperature as an absolute one.",
)
TEMPERATURES_ADDED = Message(
    "temperatures-added",
    "{key}: температуры в °C или °F здесь складываются или сравниваются с тем, что температурой не является. "
    "Разность температур задавайте в кельвинах, например 30 К или 30[К], а температуру — с единицей: 0[°C].",
    "{key}: temperatures in °C or °F are added here, or compared with what is no temperature. "
    "Type a difference in K, such as 30 K or 30[K], and a temperature with its unit: 0[°C].",
)
DIFFERENCE_OVER_CONSTANT = Message(
    "difference-over-temperature",
    "{key}: разность температур делится на {name}, а это температура, и она считалась бы абсолютной. "
    "Разность задайте в кельвинах: 40 К или 40[К].",
    "{key}: a difference of temperatures is divided by {name}, which is a temperature, and would count as an "
    "absolute one. Type a difference in K: 40 K or 40[K].",
)
DIFFERENCE_OVER_KEY = Caution(
    "difference-over-absolute-temperature",
    "{key}: разность температур делится на {name} как на абсолютную температуру, в кельвинах. "
    "Если {name} — тоже разность, задайте её в кельвинах.",
    "{key}: a difference of temperatures is divided by {name} as an absolute temperature, in kelvins. "
    "If {name} is a difference too, type it in K.",
    doubt=True,
)
RESULT_IN_OTHER_UNITS = Caution(
    "empirical-result-in-other-units",
    "{key}: число, которое даёт формула, принято в единицах {unit}, а из единиц takes следует другая единица. "
    "В формуле с takes unit ничего не пересчитывает: проверьте его по источнику.",
    "{key}: the number that the formula gives is taken to count {unit}, but the units under takes make another. "
    "With takes, unit converts nothing: check it against the source.",
    doubt=True,
    page=Text(
        "{key}: число, которое даёт эмпирическая формула, принято в единицах {unit}, а из единиц её величин следует "
        "другая. Здесь единица результата ничего не пересчитывает: проверьте её по источнику.",
        "{key}: the number that the empirical formula gives is taken to count {unit}, but the units of its "
        "quantities make another. Here the result's unit converts nothing: check it against the source.",
    ),
)
ZERO_ADDED = Message(
    "zero-of-scale-added",
    "{key}: температуры переводятся в кельвины автоматически, так что {number} было бы учтено дважды. Уберите его.",
    "{key}: temperatures convert to kelvins by themselves, so {number} would count twice. Leave it out.",
)
TEMPERATURE_MULTIPLIED = Caution(
    "temperature-multiplied",
    "{key}: температура умножается на число как абсолютная, в кельвинах. Если нужны градусы от нуля шкалы, "
    "запишите разность: (t - 0[°C]).",
    "{key}: a temperature is multiplied as an absolute one, in kelvins. If the degrees above the scale's zero "
    "are meant, write the difference: (t - 0[°C]).",
    doubt=True,
)

IS_TEXT = Message(
    "own-key-is-text",
    '{key} — это текст в кавычках: {name} = "…".',
    '{key} must be text in quotes: {name} = "…".',
)
BAD_SYMBOL = Message(
    "own-bad-symbol",
    '{key}: обозначение набирают как имя, не длиннее {limit} знаков и без | # ^ $, например "sigma_max" или "R_y".',
    '{key}: type a symbol as a name, within {limit} characters and without | # ^ $, such as "sigma_max" or "R_y".',
)
WHOSE_SYMBOL = Message(
    "own-whose-symbol",
    "неясно, к какой величине относятся symbol и digits. Оставьте эту величину одну в левой части.",
    "it is not clear whose symbol or digits these are. Put that quantity alone on the left.",
)
DIGITS_ARE_A_COUNT = Message(
    "digits-not-a-count",
    "{key} — это число значащих цифр, от 1 до {most}: digits = 4.",
    "{key} is a count of significant digits, from 1 to {most}: digits = 4.",
    page=Text("{key}: напишите целое число от 1 до {most}.", "{key}: type a whole number from 1 to {most}."),
)
RESULTS_ARE_KEYS = Message(
    "results-not-keys",
    '{key} — это список имён величин в кавычках: results = ["M", "sigma"].',
    '{key} is a list of keys in quotes: results = ["M", "sigma"].',
)
NO_SUCH_RESULT = Message(
    "no-such-result",
    "в {key} названо {name}, но такой величины в расчёте нет.",
    "{key} names {name}, which is no quantity of this case.",
)
NO_OWN_COLUMN = Message(
    "own-table-lacks-column",
    'в формуле названо {name}, но такого столбца нет. Запишите строки [[{table}]] и в каждой {column} = "…".',
    'a formula names {name}, and no row gives it. Write rows under [[{table}]], each with {column} = "…".',
    page=Text(
        "заполните ниже столбец {column} таблицы {table}.", "fill in the column {column} of the table {table}, below."
    ),
)
NAME_THE_TABLE = Message(
    "own-table-not-named",
    "Своя таблица читается, если её столбец назван в формуле: {table}.{column}.",
    "A table of your own is read if a formula names a column of it: {table}.{column}.",
)
UNEQUAL_LISTS = Message(
    "lists-differ-in-length",
    "{key} и {other} входят в формулу попарно, но число значений в них разное: {count} и {other_count}. "
    "Задайте списки одной длины.",
    "{key} and {other} are taken in pairs, but have {count} and {other_count} values. Give lists of one length.",
)
TAKES_IS_A_TABLE = Message(
    "takes-not-a-table",
    '{key}: в takes называют величины и их единицы: takes = {{ f_ck = "МПа" }}.',
    '{key}: takes names quantities with their units: takes = {{ f_ck = "MPa" }}.',
    page=Text(
        "{key}: назовите величины и их единицы так: f_ck = МПа; d = мм.",
        "{key}: name quantities with their units, like f_ck = MPa; d = mm.",
    ),
)
TAKES_A_STRANGER = Message(
    "takes-a-stranger",
    "в takes названо {name}, но в этой формуле такой величины нет.",
    "takes names {name}, which is not in this formula.",
    page=Text(
        "среди единиц эмпирической формулы названо {name}, но в ней такой величины нет.",
        "the units of the empirical formula name {name}, which is not in it.",
    ),
)
TAKES_ANOTHER_KIND = Message(
    "takes-another-kind",
    "формула берёт {name} в {unit}, а размерность этой величины — {found}. Исправьте единицу в takes или в значении.",
    "the formula takes {name} in {unit}, but it is in {found}. Mend the unit under takes, or that of the value.",
    page=Text(
        "формула берёт {name} в {unit}, а размерность этой величины — {found}. Исправьте единицу в значении или в "
        "поле «эмпирическая формула» (кнопка «…» у формулы).",
        "the formula takes {name} in {unit}, but it is in {found}. Mend the value's unit, or the one in the field "
        '"empirical" (the formula\'s … button).',
    ),
)
ALSO_TAKE = Message(
    "takes-lacks-a-key",
    "эмпирическая формула работает с числами, а у {name} остаётся единица. "
    'Укажите в takes, в чём формула её ждёт, например {name} = "{unit}".',
    "an empirical formula works on plain numbers, but {name} keeps its unit. "
    'Say under takes what the formula expects it in, such as {name} = "{unit}".',
    page=Text(
        "эмпирическая формула работает с числами, а у {name} остаётся единица. Допишите в поле «эмпирическая "
        "формула» (кнопка «…» у формулы), в чём формула её ждёт, например {name} = {unit}.",
        'an empirical formula works on plain numbers, but {name} keeps its unit. Say in the field "empirical" (the '
        "formula's … button) what the formula expects it in, such as {name} = {unit}.",
    ),
)
BEYOND_THE_TABLE = Message(
    "beyond-own-table",
    "{key} не найти: {term} = {value} выходит за таблицу, в которой {column} идёт от {low} до {high}. "
    "За её пределы interp не выходит: дополните таблицу или измените данные.",
    "{key} has no value: {term} = {value} is beyond the table, where {column} runs from {low} to {high}. "
    "interp never goes past its ends: add a row to the table, or change the data.",
)
TABLE_NOT_ORDERED = Message(
    "own-table-not-ordered",
    "{key} не найти: для interp значения {column} должны только возрастать или только убывать, без повторов. "
    "Расположите строки по порядку.",
    "{key} has no value: for interp, {column} must rise or fall all the way, with no value twice. "
    "Put the rows in order.",
)
NO_SUCH_ROW = Message(
    "no-row-in-own-table",
    "{key} не найти: значения {term} = {value} нет в {column}, где есть {known}. "
    "Возьмите одно из них или дополните таблицу; между строками читает interp.",
    "{key} has no value: {term} = {value} is not in {column}, which has {known}. "
    "Take one of those, or add a row; interp reads between rows.",
)
KEY_STANDS_TWICE = Message(
    "own-table-repeats-a-key",
    "{key} не найти: {term} = {value} стоит в {column} не один раз, и строки расходятся. Оставьте одну из них.",
    "{key} has no value: {term} = {value} stands more than once in {column}, and the rows differ. Keep one of them.",
)
WORD_IS_NEAR = Caution(
    "word-is-near-an-option",
    '{key} = "{word}" не совпадает ни с одним словом в формулах, поэтому действует ветвь else.',
    '{key} = "{word}" is none of the words in the formulas, so the else branch applies.',
    doubt=True,
)
ONLY_WORDS = Message(
    "own-nothing-to-work",
    'в [[formulas]] есть только заголовки и примечания. Добавьте формулу: equation = "y = 2*x".',
    '[[formulas]] has only headings and notes. Add a formula: equation = "y = 2*x".',
    page=Text(
        "есть только заголовки и примечания. Напишите формулу, например y = 2*x.",
        "there are only headings and notes. Write a formula, such as y = 2*x.",
    ),
)
READ_AS_ELECTRICAL = Caution(
    "read-as-electrical",
    "В расчёте есть электрические величины, поэтому единицы прочитаны так: {readings}. "
    "Напишите их полностью, и это предупреждение исчезнет.",
    "The case has electrical quantities, so these units are read as follows: {readings}. "
    "Type them in full, and this warning goes.",
    doubt=False,
)

DIVIDED_BY_TWO_PI_TWICE = Caution(
    "divided-by-two-pi-twice",
    "{key}: {name} уже в герцах или оборотах и ещё разделена на 2π. Уберите 2π или задайте её в рад/с.",
    "{key} divides {name} by 2π, though it is already in hertz or rpm. Leave the 2π out, or give it in rad/s.",
    doubt=True,
)
GAUGE_IN_A_GAS_LAW = Caution(
    "gauge-in-a-gas-law",
    "{key}: {name} — избыточное давление, а формуле, похоже, нужно абсолютное. "
    "Прибавьте атмосферное: ({name} + 101.325[кПа]).",
    "{key}: {name} is a gauge pressure, and the formula seems to need an absolute one. "
    "Add that of the atmosphere: ({name} + 101.325[kPa]).",
    doubt=True,
)
GAUGE_BESIDE_ABSOLUTE = Caution(
    "gauge-beside-absolute",
    "{key}: {name} — избыточное давление, а {other} — абсолютное. Прибавьте атмосферное: ({name} + 101.325[кПа]).",
    "{key}: {name} is a gauge pressure, and {other} is an absolute one. "
    "Add that of the atmosphere: ({name} + 101.325[kPa]).",
    doubt=True,
)
PASSES_BY_ITS_SIGN = Text(
    "Значение {value} отрицательно и по модулю больше предела, так что проверка проходит только из-за знака. "
    "Если важен модуль, запишите abs({value}).",
    "The value of {value} is negative, and larger in size than its limit, so the check passes only by its sign. "
    "If the size matters, write abs({value}).",
)
MEASURE_NOT_KNOWN = Caution(
    "measure-not-known",
    "{key} задано как «{swing}» и сравнивается с {other}, о которой это не известно. "
    "Если {other} — тоже {swing}, скажите это в её имени или описании.",
    "{key} is marked as {swing}, and is compared with {other}, which may be another measure. "
    "If {other} is {swing} too, say so in its name or its description.",
    doubt=True,
)
ROUNDS_A_UNIT = Message(
    "rounds-a-unit",
    "{key}: округление {term} зависело бы от единицы. Укажите шаг: {function}({term} / 1[{unit}]) * 1[{unit}].",
    "{key}: how {term} rounds would depend on its unit. Name the step: {function}({term} / 1[{unit}]) * 1[{unit}].",
)
PRODUCT_WITHOUT_SIGN = Message(
    "product-without-sign",
    "у имени {name} нет значения. Если это произведение, поставьте знак: {product}.",
    "{name} has no value. If it is a product, write its sign: {product}.",
)
TIED_ROWS_DIFFER = Text(
    "Крайнее значение {column} стоит в нескольких строках, а {values} в них разное. Взята первая из них: "
    "проверьте, худшая ли она.",
    "Several rows tie in {column}, and their {values} differ. The first of them is taken: check that it is the worst.",
)
FIRST_OF_TIES = Text("Если таких строк несколько, берётся первая.", "If several rows tie, the first of them is taken.")
