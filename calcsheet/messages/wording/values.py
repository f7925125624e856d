"""What is said of a typed value: its number, its unit, and whether it suits its quantity.

Most of these follow `key = "value": `, and so start in lower case.
"""

from ..problem import Caution, Message
from ..text import Text

NOT_A_NUMBER = Message("value-not-a-number", "это не число.", "this is not a number.")
NOT_FINITE = Message("value-not-finite", "это не конечное число.", "this is not a finite number.")
NO_NUMBER = Message("value-no-number", "значение должно начинаться с числа.", "this does not start with a number.")
NUMBER_FIRST = Message(
    "value-number-first",
    "Перед числом может стоять только его знак.",
    "Nothing but a plus or a minus may stand before the number.",
)
TOLERANCE = Message(
    "value-with-tolerance",
    "здесь значение с допуском. Задайте одно: номинальное или худшее из предельных.",
    "this has a tolerance. Type one value: the nominal one, or the worse of its limits.",
)
COLON = Message(
    "value-with-colon",
    "двоеточие может означать и отношение, и время. Отношение пишите как 1/30, а время — как 1 ч 30 мин.",
    "a colon may mark a ratio or a time. Write a ratio like 1/30, and a time like 1 h 30 min.",
)
PRODUCT = Message(
    "value-is-a-product",
    "здесь два числа со знаком умножения. Задайте одно; степень десяти пишите по образцу 2,1·10^5 или 2,1e5.",
    "these are two numbers with a times sign. Type one; write a power of ten like 2.1·10^5 or 2.1e5.",
)
TOO_LONG = Message(
    "value-too-long",
    "длина значения — {length} зн., а допускается не больше {limit}.",
    "this has {length} characters, over the limit of {limit} characters a value.",
)
NOT_ONE_NUMBER = Message(
    "value-not-one-number",
    "здесь не одно число. Задайте одно значение; пробелами можно отделять только группы по три цифры.",
    "this is not one number. Type a single value, with spaces only between groups of three.",
)
TWO_DECIMAL_MARKS = Message(
    "value-two-decimal-marks",
    "в числе больше одного десятичного знака.",
    "this has more than one decimal mark.",
)
COMMA = Caution(
    "comma",
    "запятая в «{typed}» прочитана как десятичная: {value}. "
    "Если она отделяет тысячи, уберите её; если нет, замените её точкой.",
    "{typed} is read as {value}. If thousands were meant, leave the comma out. If not, type a point in its place.",
    doubt=True,
)

UNIT_UNKNOWN = Message("unit-unknown", "единица {name} неизвестна.", "the unit {name} is not known.")
UNIT_UNREADABLE = Message(
    "unit-unreadable",
    "единицу {unit} не удаётся прочитать: пишите по образцу кгс·см·с² или Н/м.",
    "the unit {unit} cannot be read: write it like kgf*cm*s^2 or Н/м.",
)
MILLIPASCAL = Message(
    "unit-millipascal",
    "{name} — это миллипаскаль, в миллиард раз меньше мегапаскаля: напишите МПа или задайте значение в Па.",
    "{name} is a millipascal, a billion times less than a megapascal: type MPa, or use Pa.",
)
MEGAMETRE = Message(
    "unit-megametre",
    "{name} — это мегаметр: миллиметры пишутся как мм.",
    "{name} is a megametre: type mm for millimetres.",
)
MILLI_OR_MEGANEWTON = Message(
    "unit-milli-or-meganewton",
    "{name} может означать и миллиньютоны, и меганьютоны: меганьютоны пишутся как МН; или задайте значение в Н.",
    "{name} may be millinewtons or meganewtons: type MN for the latter, or use N.",
)
TWO_READINGS = Message(
    "unit-two-readings",
    "{name} может означать {readings}: напишите то, что имеется в виду.",
    "{name} may be {readings}: type the one that is meant.",
)
MOMENT_OR_UNBALANCE = Message(
    "unit-two-readings-of-moment",
    "{name} может означать момент силы или массу на плече, как у дисбаланса. Для момента напишите {moment}, "
    "для массы на плече — {unbalance}.",
    "{name} may be a moment, or a mass times a length, as an unbalance is. Type {moment} for the moment, "
    "or {unbalance} for the other.",
)
TWO_POWER_LEVELS = Message(
    "unit-two-power-levels",
    "в расчёте есть и дБм ({in_dbm}), и дБВт ({in_dbw}). Запишите все уровни мощности в одной из этих единиц: "
    "0 дБВт = 30 дБм.",
    "the case has both dBm ({in_dbm}) and dBW ({in_dbw}). Type all levels of power in one of them: 0 dBW is 30 dBm.",
)
WHICH_TON = Message(
    "unit-which-ton",
    "{name} может означать метрическую, короткую или длинную тонну: напишите т, short ton или long ton.",
    "{name} may be metric, short or long: type t for 1000 kg, short ton or long ton.",
)
WHICH_MT = Message(
    "unit-which-mt",
    "{name} может означать метрическую тонну, метр, миллитонну или миллитеслу: напишите т, м, кг или millitesla.",
    "{name} is ambiguous: it may be a metric ton, a metre, a millitonne or a millitesla. Type t, m, kg or millitesla.",
)
MILLI_OR_MEGA = Message(
    "unit-milli-or-mega",
    "в {name} приставка может быть и милли-, и мега-. Если имеется в виду {unit}, напишите именно так.",
    "in {name} the prefix may be milli or mega. If {unit} is meant, type just that.",
)
CELSIUS_OR_COULOMB = Message(
    "unit-celsius-or-coulomb",
    "C может означать градусы Цельсия или кулоны: напишите °C (можно degC) или Кл.",
    "C may be degrees Celsius or coulombs: type °C (or degC) for a temperature, or else coulomb.",
)
CELSIUS_OR_SECOND = Message(
    "unit-celsius-or-second",
    "С может означать градусы Цельсия или секунды: напишите °C (можно «град. С») или строчную с.",
    "С may be degrees Celsius or seconds: type °C (or degC) for a temperature, or else s.",
)
FAHRENHEIT_OR_FARAD = Message(
    "unit-fahrenheit-or-farad",
    "F может означать градусы Фаренгейта или фарады: напишите °F (можно degF) или Ф; градусы Цельсия — °C.",
    "F may be degrees Fahrenheit or farads: type °F (or degF) for a temperature, as you would type °C, or else farad.",
)
AT_NORMAL_CONDITIONS = Message(
    "unit-at-normal-conditions",
    "{name} — объём, приведённый к нормальным условиям, а они бывают разными. Напишите обычную единицу, "
    "например м³/ч, а пересчёт к рабочим условиям задайте формулой.",
    "{name} is a volume at normal conditions, of which there are several. Type a plain unit, such as m^3/h or cfm, "
    "and convert to the working conditions by a formula.",
)
UNIT_BY_CHANCE = Message(
    "unit-by-chance",
    "единица {name} неизвестна. Она читалась бы как {words}; если нужна именно она, напишите её название полностью.",
    "the unit {name} is not known. It would be read as {words}: if that is meant, type its name in full.",
)
NUMBER_IN_UNIT = Message(
    "unit-holds-a-number",
    "в единице {unit} стоит число. Степень пишите как м² или м^2, а значение из двух частей — с обеими единицами, "
    "от большей к меньшей: 2 ч 10 мин.",
    "the unit {unit} has a number in it. Write a power as m^2, and a value in two parts with both units, "
    "the larger first: 5 ft 6 in.",
)
TWO_VALUES = Message(
    "value-two-values",
    "здесь два значения, {first} и {second}: оставьте одно. Если это частное, вычислите его.",
    "these are two values, {first} and {second}: type one of them. If a quotient is meant, type its result.",
)
UNIT_FOREIGN = Caution(
    "unit-outside-vocabulary",
    "единица {name} прочитана как {words}, то есть {size}.",
    "{name} is read as {words}, which is {size}.",
    doubt=False,
)
GAUGE_PRESSURE = Caution(
    "unit-gauge-pressure",
    "{name} — избыточное давление: атмосферное к нему не прибавлено.",
    "{name} is a gauge pressure: that of the atmosphere is not added to it.",
    doubt=False,
)
PER_DEGREE = Caution(
    "unit-per-degree",
    "в {unit} градус прочитан как угловой. Для температуры напишите 1/°C.",
    "in {unit} the degree is read as an angle. For a temperature, type 1/°C.",
    doubt=True,
)

SWINGS = {
    "peak": Text("амплитуда", "peak"),
    "peak-to-peak": Text("размах", "peak to peak"),
    "rms": Text("СКЗ", "rms"),
}
SWING_NOT_TAKEN = Message(
    "swing-not-taken",
    "значение задано как «{swing}», а для величины «{quantity}» не указано, амплитуда это, размах или СКЗ. "
    "Напишите нужное значение без этой пометки.",
    "this is marked as {swing}, but {quantity} is not declared as a peak, a peak-to-peak or an rms value. "
    "Type the value that is wanted, without the mark.",
)
SWING_CONVERTED = Caution(
    "swing-converted",
    "значение {typed} ({swing}) пересчитано как для гармонических колебаний: {value} ({measure}).",
    "{typed} {swing} is taken as {value} {measure}, as for a sine.",
    doubt=False,
)
BAD_REFERENCE = Message(
    "level-bad-reference",
    "{reference} не может быть опорным значением уровня. Пишите по образцу 92 дБ отн. 5e-8 м/с.",
    "{reference} cannot be the reference of a level. Write it like 92 dB re 5e-8 m/s.",
)
LEVEL_NOT_TAKEN = Message(
    "level-not-taken",
    "это уровень относительно {reference}, и в величину «{quantity}» он не пересчитывается.",
    "this is a level re {reference}, which does not convert to {quantity}.",
)
LEVEL_CONVERTED = Caution(
    "level-converted",
    "уровень {typed} взят относительно {reference}, что даёт {value}. "
    "Другое опорное значение укажите так: {typed} отн. 1e-9 м/с.",
    "the level {typed} is taken re {reference}, which gives {value}. "
    "For another reference, type it like {typed} re 1e-9 m/s.",
    doubt=False,
)
LEVEL_RE = Text("{level} отн. {reference}", "{level} re {reference}")

UNUSUAL = Caution(
    "value-unusual",
    "значение {value} необычно для величины «{quantity}»: как правило, она {usual}.",
    "{value} is outside the usual range of {quantity}, which is {usual}.",
    doubt=True,
)
UNIT_THAT_FITS = Message(
    "unit-that-fits",
    "Проверьте единицу: в этот диапазон попадает {value}.",
    "Check the unit: {value} would fit.",
)
ANGLE_IN_RADIANS = Caution(
    "value-angle-in-radians",
    'угол {number} задан без единицы и взят в радианах. Если это градусы, напишите {name} = "{number}°".',
    'the angle {number} has no unit, and is taken in radians. For degrees, type {name} = "{number} deg".',
    doubt=True,
    page=Text(
        "угол {number} задан без единицы и взят в радианах. Если это градусы, напишите {number}°.",
        "the angle {number} has no unit, and is taken in radians. For degrees, type {number}°.",
    ),
)

TYPE_THIS = Message("type-this", "Напишите {example}.", "Type {example}.")
CHOOSE_THIS = Message(
    "choose-this", "Напишите {example}.", "Type {example}.", page=Text("Выберите {example}.", "Choose {example}.")
)
A_NUMBER = Text("число", "a number")
A_NUMBER_WITH_A_UNIT = Text("число с единицей, например {unit}", "a number with a unit, such as {unit}")
A_NUMBER_IN = Text("число в {unit}", "a number in {unit}")
OPTIONS_AS_SHOWN = Text(
    '{name} = "…" (список выводит `calcsheet show {key}`)',
    '{name} = "…" (`calcsheet show {key}` lists them)',
    page=Text("значение из списка", "one from the list"),
)
PART_WITH_SEMICOLONS = Message(
    "part-with-semicolons",
    "Несколько значений разделяйте точкой с запятой: 420; 975.",
    "Part several values with a semicolon: 420; 975.",
)
COMMA_IN_A_LIST = Caution(
    "comma-in-a-list",
    "{first},{second} прочитано как одно число. Если их два, напишите {first}; {second}.",
    "{first},{second} is read as one number. If there are two, type {first}; {second}.",
    doubt=True,
)
SINGLE_VALUE = Message(
    "value-not-single", "здесь нужно одно значение: {example}.", "this takes a single value: {example}."
)
UNIT_MISSING = Message(
    "unit-missing",
    'не указана единица. Напишите её после числа, например {name} = "{value}".',
    'the unit is missing. Type it with the number, such as {name} = "{value}".',
    page=Text(
        "не указана единица. Напишите её после числа, например {value}.",
        "the unit is missing. Type it with the number, such as {value}.",
    ),
)
MILLINEWTON = Message(
    "unit-millinewton",
    "это миллиньютон, в миллиард раз меньше МН.",
    "this is a millinewton, a billion times less than MN.",
)
MILLIWATT = Message(
    "unit-milliwatt",
    "это милливатт, в миллиард раз меньше МВт.",
    "this is a milliwatt, a billion times less than MW.",
)
OUT_OF_RANGE = Message(
    "value-out-of-range",
    "допустимые значения величины «{quantity}»: {range}.",
    "{quantity} must be {range}.",
)
PURE_NUMBER = Message(
    "unit-not-wanted",
    "величина «{quantity}» безразмерна: уберите единицу.",
    "{quantity} is a pure number: leave the unit out.",
)
FORCE_FOR_MASS = Message(
    "unit-force-for-mass",
    "единица {unit} не подходит для величины «{quantity}»: нужна масса, а не сила. "
    "Напишите {example}: 1 кгс, или 9,807 Н, — это вес 1 кг.",
    "{unit} is the wrong kind of unit for {quantity}, which takes a mass and no force. "
    "Type {example}: 1 kgf, or 9.807 N, is the weight of 1 kg.",
)
WRONG_KIND = Message(
    "unit-wrong-kind",
    "единица {unit} не подходит для величины «{quantity}».",
    "{unit} is the wrong kind of unit for {quantity}.",
)
IT_MEASURES = Message(
    "unit-measures",
    "Её размерность — {found}, а нужна {wanted}.",
    "It measures {found}, not {wanted}.",
)
NO_SUCH_OPTION = Message("option-unknown", "такого варианта нет.", "there is no such option.")
RADIUS_NOT_DIAMETER = Message(
    "radius-not-diameter", "Задайте радиус: r — половина диаметра.", "Give the radius: r is half the diameter."
)
