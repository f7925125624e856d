"""The command line's help, and what is said of a command that is typed wrongly."""

from ..problem import Message
from ..text import Text

PROGRAM = Text(
    "Инженерные расчёты с единицами измерения, оформленные для проверки и подписи.",
    "Engineering calculations with units, written out as sheets to check and sign.",
)
EXIT_STATUS = Text(
    "Код завершения: 0 — всё в порядке; 1 — расчёт выполнен, но ответ отрицательный; 2 — исходные данные непригодны.",
    "Exit status: 0 all is well; 1 the work was done and the answer is no; 2 the input cannot be used.",
)
CHOICE_OF_LANGUAGE = Text(
    "Язык сообщений задаёт переменная окружения CALCSHEET_LANG: ru или en.",
    "The environment variable CALCSHEET_LANG, ru or en, sets the language of messages.",
)

RUN = Text(
    "Выполнить расчёт по файлу данных, показать итоги и записать отчёт.",
    "Work a case file, print a summary, and write its sheet.",
)
SOLVE = Text(
    "Найти любую величину методики по заданным значениям, без файла данных.",
    "Find any quantity of a method from the values given, with no case file.",
)
VERIFY = Text(
    "Пересчитать отчёт по вложенным в него данным и сверить каждую страницу.",
    "Recompute a sheet from the case inside it, and compare every page.",
)
DESIGN = Text(
    "Подобрать по каталогу варианты, проходящие обязательные проверки, от лучшего к худшему.",
    "List the catalogue choices that pass every binding check, best first.",
)
BATCH = Text("Выполнить расчёт для каждой строки таблицы.", "Work a case file once for each row of a table.")
SWEEP = Text(
    "Изменять одну или две величины и записать таблицу или график.",
    "Vary one or two quantities of a case, and write a table or a chart.",
)
CHECK = Text(
    "Проверить каждое число раздела [claimed] и найти первую ошибку.",
    "Judge each figure under [claimed], and blame the first slip.",
)
AUDIT = Text(
    "Проверить размерности формул, сопоставить документы и перечислить их опечатки.",
    "Prove the units of the formulas, compare the documents, and list their errata.",
)
LIST = Text(
    "Перечислить методики, формулы, правила всех видов или таблицы.", "List the methods, the formulas or the tables."
)
SHOW = Text(
    "Описать методику, формулу, таблицу или величину. Формула и таблица даются с проверкой.",
    "Describe a method, a formula, a table or a quantity. A formula or a table comes with its audit.",
)
NEW = Text(
    "Выдать образец файла данных с пояснениями, готовый к расчёту.",
    "Print a commented case file that runs as it is.",
)

HELP = Text("Показать эту справку.", "Show this message and exit.")
VERSION = Text("Показать номер версии.", "Print the version.")
CASE_FILE = Text("Файл исходных данных или отчёт Calcsheet в PDF.", "The case file, or a PDF that Calcsheet wrote.")
OUTPUTS = Text(
    "Записать отчёт; формат определяется расширением. Можно повторять.",
    "Write a sheet; the suffix picks the format. May be repeated.",
)
SETTINGS = Text(
    "Задать или заменить значение K; K= убирает его. Можно повторять.",
    "Replace or give the value of K; K= forgets it. May be repeated.",
)
FIND = Text(
    "Убрать значение K и найти его по остальным. Можно повторять.",
    "Forget K's value and find it from the rest. May be repeated.",
)
SHEET_LANGUAGE = Text("Язык отчёта.", "The language of the sheet.")
ENGINE = Text("Чем верстать PDF.", "What makes a PDF.")
AS_JSON = Text("Вывести JSON вместо итогов.", "Print JSON in place of the summary.")
STRICT = Text(
    "Завершиться с кодом 1 и тогда, когда проверено не всё.",
    "Exit with 1 also where the verdict is incomplete or unchecked.",
)
METHOD = Text("Имя из списка `calcsheet list`.", "As `calcsheet list` names it.")
KNOWN_VALUES = Text("Известные величины.", "What is known.")
KIND_TO_LIST = Text("Что перечислить: методики, формулы или таблицы.", "What to list.")
NAME_TO_SHOW = Text(
    "Методика, формула, другое правило, таблица или ключ величины.",
    "A method, a formula or another rule, a table or a quantity's key.",
)
TEMPLATE_FILE = Text("Записать образец в новый файл, в кодировке UTF-8.", "Write it to a new file, as UTF-8.")
TOLERANCE = Text(
    "Допустимое расхождение сверх округления последней цифры.",
    "How far off a figure may be, beyond its last digit.",
)
AUDIT_SUBJECTS = Text(
    "Файл данных либо формулы, таблицы, методики или документы; если не указано, то всё.",
    "A case, or formulas, tables, methods or documents; else all.",
)
TOP = Text(
    "Показать N лучших: по умолчанию 10, а в JSON все.",
    "List the best N: by default 10, and all in JSON.",
)

USAGE = Text("Вызов: ", "Usage: ")
ARGUMENTS = Text("Аргументы", "Arguments")
OPTIONS = Text("Параметры", "Options")
COMMANDS = Text("Команды", "Commands")
REQUIRED = Text("[обязателен]", "[required]")
DEFAULT = Text("[по умолчанию: {value}]", "[default: {value}]")
PLACEHOLDERS = {
    "ARGS": "АРГУМЕНТЫ",
    "COMMAND": "КОМАНДА",
    "DIR": "ПАПКА",
    "FILE": "ФАЙЛ",
    "ID": "ИМЯ",
    "METHOD": "МЕТОДИКА",
    "OPTIONS": "ПАРАМЕТРЫ",
    "OUT": "ФАЙЛ",
    "PERCENT": "ПРОЦЕНТ",
    "SHEET": "ОТЧЁТ",
    "TABLE": "ТАБЛИЦА",
    "UNIT": "ЕД",
}
"""The Russian for the words that stand for what the user types."""

NO_SUCH_COMMAND = Message("no-such-command", "Нет команды {name}.", "No such command '{name}'.")
MISSING_COMMAND = Message("missing-command", "Не указана команда.", "Missing command.")
NO_SUCH_OPTION = Message("no-such-option", "Нет параметра {option}.", "No such option: {option}.")
OPTION_NEEDS_VALUE = Message(
    "option-needs-value", "После {option} нужно указать значение.", "Option '{option}' requires an argument."
)
OPTION_TAKES_NO_VALUE = Message(
    "option-takes-no-value", "Параметр {option} пишется без значения.", "Option '{option}' does not take a value."
)
MISSING_ARGUMENT = Message("missing-argument", "Не указан аргумент {name}.", "Missing argument '{name}'.")
BAD_VALUE = Message("bad-argument", "Недопустимое значение {name}.", "Invalid value for '{name}'.")
EXTRA_ARGUMENTS = Message(
    "extra-arguments",
    'Лишние аргументы: {arguments}. Значение с пробелом берите в кавычки: --set "eps=0,3 мм".',
    'Got unexpected extra arguments: {arguments}. Quote a value that has a space: --set "eps=0.3 mm".',
)
BAD_USAGE = Message("bad-usage", "Команда набрана неверно.", "The command is typed wrongly.")
SEE_HELP = Message("see-help", "Справка: `{command} --help`.", "Try `{command} --help` for help.")
NOT_A_SETTING = Message(
    "not-a-setting",
    '{setting}: нужна запись КЛЮЧ=ЗНАЧЕНИЕ. Значение с пробелом берите в кавычки: "eps=0,3 мм".',
    '{setting} is not KEY=VALUE. Quote a value that has a space: "eps=0.3 mm".',
)
NOTHING_TO_FIND = Message(
    "solve-without-find",
    "Укажите, что найти: добавьте --find КЛЮЧ. Ключи перечисляет `calcsheet show {method}`.",
    "say what to find: add --find KEY. `calcsheet show {method}` lists the keys.",
)
BAD_TOP = Message(
    "bad-top",
    "--top {count}: нужно целое число не меньше 1.",
    "--top {count} is no count. Type a whole number, at least 1.",
)

WARNING = Text("calcsheet: предупреждение: {message}", "calcsheet: warning: {message}")
WROTE = Text("Записан файл {path}", "Wrote {path}")
