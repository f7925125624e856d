"""What is said of a formula that cannot be read, or whose units do not balance. These follow the formula's name."""

from ..problem import Message
from ..text import Text

NOT_AN_EQUATION = Message(
    "formula-not-an-equation",
    '«{text}» — не уравнение: запишите его с одним знаком =, например "k = m * omega**2".',
    '"{text}" is not an equation: write it with one =, like "k = m * omega**2".',
)
COMPUTES_WITH_A_WORD = Message(
    "formula-computes-with-a-word",
    "в «{text}» действие выполняется над словом в кавычках. Имя величины пишется без кавычек.",
    '"{text}" computes with a word in quotes. Write a name without them.',
)
NEEDS_A_CONDITION = Message(
    "formula-needs-a-condition",
    "в «{text}» стоит число там, где нужно условие, например k <= 4[кН/м].",
    '"{text}" needs a condition, such as k <= 4[kN/m], where it has a number.',
)
NEEDS_A_NUMBER = Message(
    "formula-needs-a-number",
    "в «{text}» стоит условие там, где нужно число.",
    '"{text}" needs a number where it has a condition.',
)
TOO_LONG = Message(
    "formula-too-long",
    "длина формулы ограничена ({limit} зн.): разбейте её на несколько.",
    "a formula may have {limit} characters at most: split it into several.",
)
TOO_DEEP = Message(
    "formula-too-deep",
    "глубина вложенности формулы ограничена ({limit}): разбейте её на несколько.",
    "a formula may be nested {limit} levels deep at most: split it into several.",
)
UNREADABLE = Message(
    "formula-unreadable",
    "«{text}» не читается как формула. Ставьте * в каждом произведении, закройте все скобки, "
    "а единицу числа пишите в квадратных скобках: 4[кН/м].",
    '"{text}" cannot be read as a formula. Write * for every product, close every bracket, '
    "and put a number's unit in square brackets: 4[kN/m].",
)
COMMA_BETWEEN_DIGITS = Message(
    "formula-comma",
    "запятая между цифрами может быть и десятичным знаком, и разделителем аргументов: "
    "поставьте десятичную точку (1.5) или пробел после запятой (max(1, 5)).",
    "a comma between digits could be a decimal mark or part two arguments: "
    "type a decimal point (1.5), or a space after the comma (max(1, 5)).",
)
NO_MEANING = Message(
    "formula-no-meaning",
    "запись {text} в формуле не имеет смысла. Допустимы числа, имена, + - * / **, функции вроде sqrt(x) "
    "и выбор a if условие else b; единица пишется после числа: 4[кН/м].",
    "{text} has no meaning in a formula. Use numbers, names, "
    "+ - * / **, functions such as sqrt(x), and a if condition else b; a unit follows a number: 4[kN/m].",
)
NUMBER_BEFORE_BRACKET = Message(
    "number-before-bracket",
    "между числом и скобкой нужен знак: 2*(a + b). Степень функции пишется после скобки: sin(x)^2.",
    "a number needs a sign before a bracket: 2*(a + b). A function's power follows its bracket: sin(x)^2.",
)
NUMBER_TOO_LARGE = Message(
    "formula-number-too-large", "число в формуле слишком велико.", "a number in the formula is too large."
)
ONE_EQUALS_SIGN = Message(
    "formula-one-equals-sign",
    "в «{text}» стоит знак =. Для сравнения пишите ==, <= или >=.",
    '"{text}" has an = in it. To compare, write ==, <= or >=.',
)
NO_SUCH_FUNCTION = Message("formula-no-such-function", "функции {name} нет.", "there is no function {name}.")
FUNCTIONS_ARE = Message(
    "formula-functions-are",
    "В произведении нужен знак *. Есть функции {names}.",
    "A product needs its *. The functions are {names}.",
)

PURE_NUMBER = Text("1 (безразмерная)", "a pure number")
UNLIKE_TERMS = Message(
    "dimensions-differ",
    "размерность {term} — {found}, а размерность {other} — {expected}.",
    "{term} is in {found}, but {other} is in {expected}.",
)
TERM_IS_PURE = Message(
    "dimensions-term-is-pure",
    "{term} — безразмерная величина, а размерность {other} — {expected}.",
    "{term} is a pure number, but {other} is in {expected}.",
)
OTHER_IS_PURE = Message(
    "dimensions-other-is-pure",
    "размерность {term} — {found}, а {other} — безразмерная величина.",
    "{term} is in {found}, but {other} is a pure number.",
)
GIVE_NUMBER_ITS_UNIT = Message(
    "number-needs-its-unit",
    "Укажите единицу числа в квадратных скобках: {number}[…].",
    "Give the number its unit in square brackets, {number}[…].",
)
NUMBER_BESIDE_TEMPERATURE = Message(
    "number-beside-temperature",
    'Если формула эмпирическая и берёт градусы Цельсия как число, добавьте к ней takes = {{ t = "°C" }} с ключами '
    "своих температур. Иначе напишите {number}[°C] для температуры или {number}[К] для разности.",
    'If the formula is empirical and takes degrees Celsius as a plain number, add takes = {{ t = "°C" }} to it, with '
    "the keys of your temperatures. Otherwise type {number}[°C] for a temperature, or {number}[K] for a difference.",
    page=Text(
        "Если формула эмпирическая и берёт градусы Цельсия как число, напишите в поле «эмпирическая формула» "
        "(кнопка «…» у формулы) t = °C, с именами своих температур. Иначе напишите {number}[°C] для температуры или "
        "{number}[К] для разности.",
        "If the formula is empirical and takes degrees Celsius as a plain number, type t = °C in the field "
        '"empirical" (the formula\'s … button), with the names of your temperatures. Otherwise type {number}[°C] for '
        "a temperature, or {number}[K] for a difference.",
    ),
)
EMPIRICAL_NEEDS_TAKES = Message(
    "empirical-needs-takes",
    'Эмпирической формуле укажите, в каких единицах она берёт числа: takes = {{ f = "МПа" }}. '
    "В проверке разделите на единицу: sqrt(f / 1[МПа]).",
    'Tell an empirical formula the units in which it takes its numbers: takes = {{ f = "MPa" }}. '
    "In a check, divide by the unit: sqrt(f / 1[MPa]).",
    page=Text(
        "Если формула эмпирическая, укажите в поле «эмпирическая формула» (кнопка «…» у формулы), в каких единицах "
        "она берёт числа: f = МПа. В проверке разделите на единицу: sqrt(f / 1[МПа]).",
        'If the formula is empirical, say in the field "empirical" (the formula\'s … button) in which units it takes '
        "its numbers: f = MPa. In a check, divide by the unit: sqrt(f / 1[MPa]).",
    ),
)
MASS_FOR_FORCE = Message(
    "mass-for-force",
    "Они отличаются как масса и вес: силу задавайте в кгс, тс или lbf, а не в кг, т или lb.",
    "They differ as a mass does from a weight: type a force in kgf, tf or lbf, and not in kg, t or lb.",
)
TYPE_SIGNS_AS_WORDS = Message(
    "signs-as-words",
    "Пишите 30[deg] вместо 30°, sqrt(x) вместо √x, abs(x) вместо |x| и sin(x)^2 вместо sin^2(x).",
    "Type 30[deg] for 30°, sqrt(x) for √x, abs(x) for |x|, and sin(x)^2 for sin^2(x).",
)
UNLIKE_SIZES = Message(
    "unit-sizes-differ",
    "отношение единицы {term} к единице {other} равно {ratio}.",
    "the unit of {term} is {ratio} times that of {other}.",
)
FACTOR_LEFT = Message(
    "units-leave-a-factor",
    "после сокращения единиц в {term} остаётся множитель {factor}.",
    "the units in {term} leave a factor of {factor}.",
)
ARGUMENT_NOT_PURE = Message(
    "argument-not-pure",
    "аргумент функции {function} должен быть безразмерным, а размерность {term} — {found}.",
    "the argument of {function}, {term}, is in {found}, but must be a pure number.",
)
EXPONENT_NOT_PURE = Message(
    "exponent-not-pure",
    "показатель степени должен быть безразмерным, а размерность {term} — {found}.",
    "an exponent, {term}, is in {found}, but must be a pure number.",
)
BASE_NOT_PURE = Message(
    "base-not-pure",
    "основание степени с переменным показателем должно быть безразмерным, а размерность {term} — {found}.",
    "the base of a varying power, {term}, is in {found}, but must be a pure number.",
)
EXPONENT_TOO_LARGE = Message(
    "exponent-too-large",
    "показатель степени {term} слишком велик.",
    "the exponent {term} is too large to compute.",
)
NO_SUCH_UNIT = Message(
    "result-has-no-unit",
    "размерность {key} получается {found}, а такой единицы нет. Проверьте степени в формуле "
    "или укажите единицу её постоянной, например 9.81[м/с**2].",
    "{key} comes out in {found}, which is no unit. Check the formula's powers, "
    "or give its constant a unit, as in 9.81[m/s**2].",
)
G_IS_A_GRAM = Message(
    "g-is-a-gram",
    "В квадратных скобках g — это грамм; ускорение свободного падения пишется как {number}[g_n].",
    "In square brackets g is a gram: for the acceleration of gravity, type {number}[g_n].",
)
WRITE_THE_CALL = Message(
    "formula-write-the-call",
    "у {name}(…) не те аргументы: запишите по образцу {signature}.",
    "{name}(…) has the wrong arguments: write it like {signature}.",
)
LIST_IN_FORMULA = Message(
    "formula-holds-a-list",
    "квадратные скобки в формуле — только для единицы числа: 4[кН/м]. Список задайте в разделе [given], "
    "например xs = [1, 2, 3], а в формуле назовите его по имени.",
    "square brackets in a formula hold a number's unit alone: 4[kN/m]. Give a list under [given], "
    "such as xs = [1, 2, 3], and use its name.",
    page=Text(
        "квадратные скобки в формуле — только для единицы числа: 4[кН/м]. Назовите список по имени, а в его поле "
        "напишите значения: 1; 2; 3.",
        "square brackets in a formula hold a number's unit alone: 4[kN/m]. Give the list a name, and type its "
        "values in the field that appears: 1; 2; 3.",
    ),
)
ROUND_TO_A_STEP = Message(
    "round-to-a-step",
    "Чтобы округлить до шага, разделите на него: round(x / 5[мм]) * 5[мм].",
    "To round to a step, divide by it: round(x / 5[mm]) * 5[mm].",
)
