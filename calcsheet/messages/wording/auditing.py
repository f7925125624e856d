"""What `audit` says in the terminal and in JSON."""

from ..problem import Message
from ..text import Text

ONE_CASE = Message(
    "audit-takes-one-case",
    "Команда audit принимает либо один файл данных, либо имена. Запустите её для каждого файла отдельно.",
    "audit takes one case file, or else ids: run it once for each.",
)
SET_WITHOUT_CASE = Message(
    "set-without-case",
    "Для --set {name} нужен файл данных. Без него можно задать только sheet.КЛЮЧ.",
    "--set {name} needs a case file to change. Without one, only sheet.KEY is set.",
)
LAW_OF_UNKNOWN_FORMULA = Message(
    "law-of-unknown-formula",
    "Закон {law} ссылается на формулу {formula}, которой нет ни в одной методике.",
    "the law {law} names the formula {formula}, which no method has.",
)
CANNOT_BE_PUT_IN = Message(
    "law-through-no-lone-side",
    "Формулу {inner} нельзя подставить в {formula}: в её левой части должна стоять одна величина.",
    "{inner} has no lone left side to put into {formula}.",
)
LAW_OF_UNKNOWN_TABLE = Message(
    "law-of-unknown-table",
    'Зависимость "{equation}" ссылается на таблицу {table}, которой нет ни в одной методике.',
    '"{equation}" names the table {table}, which no method uses.',
)
NO_COLUMN_ON_LEFT = Message(
    "table-law-left-side",
    'В левой части "{equation}" должен стоять один столбец таблицы {table}.',
    '"{equation}" must have one column of {table} on its left.',
)
SUSPECT_NOT_ONCE = Message(
    "suspect-column-not-once",
    "Столбец {column}, указанный в suspect, должен входить в формулу ровно один раз.",
    "the suspect column {column} must stand just once in its formula.",
)
EXACT_VALUE_NAMES_QUANTITY = Message(
    "exact-value-names-quantity",
    "В точное значение числа {number} не может входить никакая величина, кроме g.",
    "the exact value of {number} may name no quantity but g.",
)
EXACT_VALUE_IN_OTHER_UNIT = Message(
    "exact-value-unit",
    "Точное значение числа {number} не выражается в {unit}.",
    "the exact value of {number} is not in {unit}.",
)
EXACT_VALUE_NOT_PURE = Message(
    "exact-value-not-pure",
    "Точное значение числа {number} должно быть безразмерным.",
    "the exact value of {number} is not a pure number.",
)

UNITS = Text(
    "Размерности: размерность каждой части формулы и её единица, выраженная в СИ",
    "Units: each side's dimension, and the size of its unit in SI",
)
UNITS_OF_RULES = Text(
    "Размерности проверок, сомнений и других правил", "Units of the checks, the doubts and the other rules"
)
MIXED = Text("разные", "mixed")
BALANCED = Text("верно", "balanced")
UNBALANCED = Text("ЕДИНИЦЫ НЕ СХОДЯТСЯ: {problem}", "DOES NOT BALANCE: {problem}")

CONSTANTS = Text(
    "Коэффициенты, за которыми стоит единица или точное значение", "Constants that hide a unit or an exact value"
)
CONVERTS_UNITS = Text("точно: перевод единиц", "exact: it converts units")
OF_THE_SOURCE = Text("число из источника", "a figure of the source")
STANDS_FOR = Text("вместо {exact} = {value} ({error})", "for {exact} = {value} ({error})")

LAWS = Text("Законы, записанные несколькими формулами", "Laws that several formulas state")
THEY_AGREE = Text("{law}; формулы согласуются", "{law}; they agree")
IS_THE_LAW = Text("{formula} совпадает с законом", "{formula} is the law")
TIMES_THE_LAW = Text("{formula} отличается от закона множителем {factor}", "{formula} gives {factor} times the law")
NOT_THE_LAW = Text(
    "{formula} отличается от закона не постоянным множителем", "{formula} differs, and not by a constant factor"
)
AND_TIMES_THE_FIRST = Text("{line}; отношение к {first} равно {ratio}", "{line}, and {ratio} times {first}")

TABLES = Text(
    "Таблицы, сверенные со своими формулами с допуском {percent} % сверх округления",
    "Tables held to their formulas, to {percent}% beyond the printed rounding",
)
ROWS_FIT = Text(
    "{table}: {equation}; строк, отвечающих формуле: {fitting} из {rows}",
    "{table}: {equation}; {fitting} of {rows} rows fit",
)
MISFIT = Text(
    "{row}: для {column} напечатано {printed}, по формуле выходит {computed}",
    "{row}: {column} is printed as {printed}, and computes to {computed}",
)
MISFIT_WITH_SUSPECT = Text(
    "{line}; напечатанному отвечает {column} = {fitting}, а не {printed}",
    "{line}; it fits {column} = {fitting}, not {printed}",
)

ERRATA = Text("Опечатки и отступления", "Errata")
ERRATUM_PRINTED = Text("напечатано: {text}", "printed: {text}")
ERRATUM_USED = Text("принято:    {text}", "used:    {text}")
ERRATUM_WHY = Text("причина:    {text}", "why:     {text}")

SUMMARY = Text("Аудит: {counts}", "Audit: {counts}")
BALANCED_COUNT = Text("формул без ошибок в единицах: {count} из {total}", "{count} of {total} formulas balance")
RULES_COUNT = Text("других правил без ошибок в единицах: {count} из {total}", "{count} of {total} other rules balance")
FORMLESS_COUNT = Text("правил без уравнения: {count}", "rules with no equation to prove: {count}")
FAULT_COUNT = Text("непригодных методик: {count}", "methods that cannot be used: {count}")
MISFIT_COUNT = Text("строк таблиц с расхождениями: {count}", "table rows that miss: {count}")
ERRATA_COUNT = Text("опечаток и отступлений: {count}", "errata: {count}")
