"""What is said of a case's parts, keys, rows and options, and of the overrides that change them."""

from ..problem import Caution, Message
from ..text import Text

NOT_A_CASE = Message(
    "not-a-case",
    "исходные данные — это путь к файлу или словарь dict, а не {kind}.",
    "a case is the path of a file, or a dict, not {kind}.",
)
NO_METHOD = Message(
    "no-method",
    'в исходных данных не указана методика. Запишите первой строкой method = "…", выбрав {known}; '
    "или задайте свои формулы в [[formulas]].",
    'the case names no method. Make its first line method = "…", with {known}; or write [[formulas]] of your own.',
)
METHOD_UNDER_HEADING = Message(
    "method-under-heading",
    "строка method стоит под заголовком [{part}]. Перенесите её в начало файла, выше всех заголовков.",
    "method stands under [{part}]. Move it to the top of the file, above every heading.",
)
LATER_FORMAT = Message(
    "case-format",
    "format = {typed}: эта версия Calcsheet читает формат {known}. Установите более новую или исправьте строку.",
    "format = {typed}: this Calcsheet reads format {known}. Install a later one, or mend the line.",
)
TOO_MANY_FAULTS = Message(
    "too-many-faults",
    "показаны только первые {count} ошибок. Исправьте их и повторите расчёт.",
    "only the first {count} faults are listed. Mend them, and run again.",
)

UNKNOWN_PART = Message("unknown-part", "в исходных данных не бывает раздела {name}.", "a case has no part {name}.")
THE_PARTS = Message("the-parts", "Разделы этой методики: {known}.", "This method's parts are {known}.")
GOES_UNDER_GIVEN = Message(
    "goes-under-given",
    "Величины задают в разделе [given].",
    "A quantity goes under [given].",
    page=Text("Величины задают на вкладке «Данные».", "A quantity is given under Data."),
)
NOT_A_TABLE = Message(
    "not-a-table",
    "{key} должен быть разделом: запишите [{key}] в одинарных скобках, отдельной строкой.",
    "{key} must be a table: write [{key}], in single brackets, on a line of its own.",
)
NOT_ROWS = Message(
    "not-rows",
    "{key} задают строками таблицы: начните каждую с [[{key}]], в двойных скобках.",
    "{key} must be rows: start each with [[{key}]], in double brackets.",
)
TOO_MANY_ROWS = Message(
    "too-many-rows",
    "в [[{key}]] слишком много строк: {count} при пределе {limit}.",
    "[[{key}]] has {count} rows, over the limit of {limit} rows a collection.",
    page=Text(
        "в таблице {key} строк: {count}, а предел — {limit}.",
        "the table {key} has {count} rows, over the limit of {limit}.",
    ),
)
TOO_MANY_ENTRIES = Message(
    "too-many-entries",
    "в списке {key} слишком много значений: {count} при пределе {limit}.",
    "{key} has {count} entries, over the limit of {limit} rows a collection.",
)

UNKNOWN_KEY = Message("unknown-key", "неизвестный ключ {name}.", "unknown key {name}.")
THE_COLUMNS = Message("the-columns", "В строке [[{rows}]] задают {known}.", "A row of [[{rows}]] takes {known}.")
NO_FORMULA_NAMES_IT = Message(
    "no-formula-names-it",
    "Его нет ни в одной формуле или проверке.",
    "No formula or check of the case names it.",
)
SHOW_LISTS_KEYS = Message(
    "show-lists-keys",
    "Список ключей выводит `calcsheet show {method}`.",
    "`calcsheet show {method}` lists the keys.",
    page=Text(
        "Имя величины видно внизу формы, когда курсор стоит в её поле.",
        "A quantity's key shows at the foot of the form while the cursor is in its field.",
    ),
)
BELONGS_ABOVE = Message(
    "belongs-above",
    "Если это величина из [given], перенесите её туда: всё, что ниже [[{rows}]], относится к строке таблицы.",
    "If it is the quantity of [given], move it there: all that stands below [[{rows}]] belongs to that row.",
    page=Text(
        "Если эта величина общая для всех строк, задайте её над таблицей.",
        "If it is one value for all the rows, give it above the table.",
    ),
)
ROWS_COUNT_FROM_ONE = Message("rows-count-from-one", "{key}: строки нумеруются с 1.", "{key}: rows count from 1.")
HAS_NO_ROWS = Message(
    "has-no-rows",
    "{key}: {quantity} — одно значение, строк у него нет.",
    "{key}: {quantity} is a single value, with no rows.",
)
DOES_NOT_FIT = Message(
    "does-not-fit-rows",
    "{key} не соответствует таблице {rows}: строк в ней {count}.",
    "{key} does not fit {rows}, which has {count} rows.",
    page=Text(
        "{key}: такого значения нет, всего их {count}. Добавьте его или снимите цель.",
        "{key}: there is no such entry, only {count} in all. Add it, or drop the target.",
    ),
)
EMPTY_PLACE = Message(
    "empty-place",
    "в списке {key} есть пустое место: задайте одно или несколько значений, каждое со своей единицей.",
    "{key} has an empty place: list one value or more, each with its unit.",
)
GIVEN_AND_ADOPTED = Message(
    "given-and-adopted",
    "величина {key} и задана, и принята: оставьте её либо в [given], либо в [adopt].",
    "{key} is both given and adopted: keep it under [given] or under [adopt].",
    page=Text(
        "{key} и задано, и принято: очистите одно из полей.",
        "{key} is both given and adopted: clear one of its fields.",
    ),
)

VALUES_FOR_ROWS = Message(
    "values-for-rows",
    "для {key} задано значений: {values}, а строк в таблице: {rows}. Задайте одно или по одному на каждую строку.",
    "{key} has {values} values for {rows} rows: give one, or one for each row.",
)
NAME_ONE_CELL = Message(
    "name-one-cell",
    "{rows} — таблица: укажите одну ячейку существующей строки, например {rows}.1.КЛЮЧ.",
    "{rows} is a collection: name one cell, as in {rows}.1.KEY, of a row that it has.",
)
ROW_OUT_OF_REACH = Message(
    "row-out-of-reach",
    "{key}: строк сейчас {count}, поэтому номер новой строки — {next}.",
    "{key}: there are {count} rows, so the next new one is number {next}.",
)

UNKNOWN_OPTION = Message(
    "unknown-sheet-key",
    "в разделе [sheet] нет ключа {name}.",
    "[sheet] has no key {name}.",
    page=Text("в штампе нет поля {name}: очистите его.", "the title block has no field {name}: clear it."),
)
THE_OPTIONS = Message("the-sheet-keys", "Его ключи: {known}.", "Its keys are {known}.")
OPTION_IS_TEXT = Message(
    "sheet-key-is-text",
    '{name} в разделе [sheet] — это текст в кавычках: {name} = "…".',
    '{name} under [sheet] must be text in quotes: {name} = "…".',
)
OPTION_CHOICE = Message("sheet-choice", '{name} = "{typed}": укажите {known}.', '{name} = "{typed}": type {known}.')
NUMBER_FOR_TEXT = Caution(
    "number-for-text",
    "{key} записано числом и прочитано как {read}: нули в конце теряются. Возьмите текст в кавычки.",
    "{key} is typed as a number, and read as {read}: zeros at its end are lost. Put the text in quotes.",
    doubt=False,
)
BACKSLASH_IN_PATH = Message(
    "backslash-in-path",
    '{name} = "{typed}": в двойных кавычках обратная косая черта — служебный знак. '
    "Возьмите путь в одинарные кавычки, {name} = '{typed}', или пишите / вместо \\.",
    '{name} = "{typed}": in double quotes a backslash starts a special character. '
    "Put the path in single quotes, {name} = '{typed}', or type / for \\.",
)

EMPTY_ANSWER = Message(
    "answer-is-empty",
    "{key}: ответ на сомнение — это обоснование словами, например «Измерено на объекте, протокол 14-25».",
    '{key}: an answer to a doubt gives a reason in words, such as "Measured on site, report 14-25".',
    page=Text(
        "Ответ на сомнение — это обоснование словами, например «Измерено на объекте, протокол 14-25».",
        'An answer to a doubt gives a reason in words, such as "Measured on site, report 14-25".',
    ),
)
