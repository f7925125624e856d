"""What is said of a table of cases: its file, its heading, its rows and its cells."""

from ..problem import Caution, Message
from ..text import Text

OLD_WORKBOOK = Message(
    "table-old-workbook",
    "{file} — книга XLS или книга с паролем. Сохраните её как XLSX или CSV, без пароля.",
    "{file} is an XLS workbook, or has a password. Save it as XLSX or CSV, with none.",
)
CAPITALS_HIDE_THE_KEY = Message(
    "table-heading-two-readings",
    "заголовок {name} набран прописными буквами и может означать {keys}. Наберите заголовки так, как пишутся ключи.",
    "the heading {name} is in capitals, and may be {keys}. Type the headings as the keys are written.",
)
DAMAGED_WORKBOOK = Message(
    "table-damaged-workbook",
    "{file} не читается как книга XLSX{reason}. Сохраните таблицу как XLSX или CSV.",
    "{file} cannot be read as an XLSX workbook{reason}. Save it as XLSX or CSV.",
)
WORKBOOK_TOO_LARGE = Message(
    "table-workbook-too-large",
    "{file} после распаковки занимает {size} МБ, а предел для книги — {most} МБ. "
    "Разделите её или сохраните таблицу как CSV.",
    "{file} unpacks to {size} MB, over the limit of {most} MB for a workbook. Split it, or save the table as CSV.",
)
NO_VISIBLE_SHEET = Message(
    "table-no-visible-sheet",
    "в книге {file} нет видимых листов. Поместите таблицу на видимый лист.",
    "{file} has no visible sheet. Put the table on one.",
)
SEVERAL_SHEETS = Caution(
    "table-several-sheets",
    "в книге {file} несколько листов с таблицей; прочитан только лист «{title}».",
    "{file} has several sheets with a table; only {title} is read.",
    doubt=False,
)
FORMULA_WITHOUT_RESULT = Message(
    "table-formula-without-result",
    "в книге {file} у формулы в ячейке {cell} нет результата. Откройте книгу в Excel или LibreOffice и сохраните её.",
    "{file} has a formula without its result, in the cell {cell}. "
    "Open the workbook in a spreadsheet program, and save it.",
)
CALCULATED_ON_OPENING = Message(
    "table-calculated-on-opening",
    "книга {file} помечена для пересчёта при открытии, поэтому результату формулы в ячейке {cell} нельзя верить. "
    "Откройте её в Excel (в LibreOffice нажмите ещё Ctrl+Shift+F9) и сохраните.",
    "{file} is marked to be calculated on opening, so the result of the formula in the cell {cell} cannot be trusted. "
    "Open it in Excel (in LibreOffice, press Ctrl+Shift+F9 too), and save it.",
)
SAVED_UNCALCULATED = Caution(
    "table-saved-uncalculated",
    "книга {file} сохранена без пересчёта, и результаты её формул могли устареть. Нажмите в ней F9 и сохраните её.",
    "{file} was saved without being calculated, so its formulas may show old results. Press F9 in it, and save it.",
    doubt=True,
)
NOT_CSV = Message(
    "table-not-csv",
    "{file}, строка {number}: это не CSV{reason}. Исправьте или уберите кавычки в этой строке.",
    "{file}, row {number}, is not CSV{reason}. Mend or remove its quotes.",
)
TOO_MANY_ROWS = Message(
    "table-too-many-rows",
    "в таблице {file} число строк больше предела, {most}. Разделите её.",
    "{file} is over the limit of {most} rows a table. Split it.",
)
TOO_MANY_COLUMNS = Message(
    "table-too-many-columns",
    "в таблице {file} число столбцов больше предела, {most}.",
    "{file} is over the limit of {most} columns a table.",
)
NO_ROWS = Message(
    "table-no-rows",
    "в таблице {file} нет строк под заголовком. Добавьте по строке на каждый расчёт.",
    "{file} has no rows under its heading. Add one for each case.",
)

NO_HEADING = Message("table-no-heading", "в таблице {file} нет заголовка.", "{file} has no heading.")
FIRST_ROW_STARTS = Message(
    "table-first-row", "Её первая строка начинается с «{text}».", "Its first row starts with {text}."
)
HEAD_EACH_COLUMN = Message(
    "table-head-columns",
    "Озаглавьте каждый столбец ключом с единицей: M [кг].",
    "Head each column with a key and its unit, M [kg].",
)
HEAD_EACH_COLUMN_AS_SHOWN = Message(
    "table-head-columns-as-shown",
    "Озаглавьте каждый столбец ключом с единицей: M [кг]; ключи перечисляет `calcsheet show {method}`.",
    "Head each column with a key and its unit, M [kg]; `calcsheet show {method}` lists the keys.",
    page=Text(
        "Озаглавьте столбцы, как показано выше, в списке «Заголовки столбцов».",
        'Head the columns as the list "Headings of the columns" shows, above.',
    ),
)
TWO_COLUMNS = Message(
    "table-two-columns",
    "в таблице {file} два столбца для {name}: оставьте один.",
    "{file} has two columns for {name}: keep one.",
)
COLUMN = Text("{file}, столбец «{heading}»", "{file}, column {heading}")
COPIED_UNREAD = Message(
    "table-note-column",
    "Столбец, заголовок которого начинается с #, копируется без чтения.",
    "A column headed #… is copied unread.",
)

VALUES_ABOVE_HEADING = Caution(
    "table-values-above-heading",
    "строка {number} стоит над заголовком таблицы и не прочитана, хотя в ней названа величина {key}.",
    "row {number} stands above the table's heading and is not read, though it names {key}.",
    doubt=True,
)
TOTALS_LEFT_OUT = Caution(
    "table-totals",
    "строка {number} пропущена как итоговая.",
    "row {number} is left out, as a row of totals.",
    doubt=False,
)
COLUMN_NUMBERS = Caution(
    "table-column-numbers",
    "строка {number} похожа на нумерацию столбцов, но прочитана как расчёт. Если это нумерация, удалите её.",
    "row {number} seems to number the columns, but is read as a case. If it does number them, delete it.",
    doubt=False,
)
HIDDEN_ROW = Caution(
    "table-hidden-row",
    "строка {number} скрыта или отфильтрована, но рассчитана. Если она не нужна, удалите её.",
    "row {number} is hidden or filtered out, but is worked. If it is not wanted, delete it.",
    doubt=False,
)
HIDDEN_ROWS = Caution(
    "table-hidden-rows",
    "строки {numbers} скрыты или отфильтрованы, но рассчитаны. Если они не нужны, удалите их.",
    "rows {numbers} are hidden or filtered out, but are worked. If they are not wanted, delete them.",
    doubt=False,
)
STRUCK_OUT = Caution(
    "cell-struck-out",
    "{key}: значение «{text}» зачёркнуто, но взято в расчёт. Если оно не нужно, удалите его или всю строку.",
    "{key}: {text} is struck out, but is used. If it is not wanted, delete it or its row.",
    doubt=True,
)
HIDDEN_COLUMN = Caution(
    "table-hidden-column",
    "столбец {letter} («{heading}») скрыт, но его значения взяты в расчёт. Если он не нужен, удалите его.",
    "column {letter} ({heading}) is hidden, but its values are used. If it is not wanted, delete it.",
    doubt=False,
)

DECIMAL_COMMA_PARTS_CELLS = Message(
    "row-too-many-cells",
    'в строке больше ячеек, чем в заголовке. Возьмите число с запятой в кавычки, "0,2", '
    "или разделяйте ячейки точкой с запятой.",
    'this row has more cells than the heading. Put a decimal comma in quotes, "0,2", '
    "or part the cells with semicolons.",
)
CELL_UNDER_NO_HEADING = Message(
    "row-cell-under-no-heading",
    "в строке есть ячейка в столбце без заголовка. Озаглавьте столбец или очистите её.",
    "this row has a cell under no heading. Give its column one, or clear it.",
)
UNDER_ANOTHER_HEADING = Message(
    "row-under-another-heading",
    "со строки {number} начинается таблица с другим заголовком. Перенесите её в отдельный файл.",
    "a table with another heading starts in row {number}. Move it to a file of its own.",
)

ERROR_CELL = Message(
    "cell-error",
    "{key}: в ячейке не значение, а ошибка {text}. Исправьте формулу или введите значение.",
    "{key}: the cell holds the error {text}, and no value. Mend its formula, or type the value.",
)
DATE_CELL = Message(
    "cell-date",
    "{key}: в ячейке не число, а дата или время, {text}. Задайте ей числовой формат и введите значение заново.",
    "{key}: the cell holds a date or a time, {text}, and no number. Format it as a number, and type the value again.",
)
SCALED_CELL = Caution(
    "cell-scaled",
    "{key}: в ячейке хранится {stored}, но её формат показывает {shown}; взято показанное значение.",
    "{key}: the cell holds {stored}, but its format shows {shown}; what is shown is taken.",
    doubt=True,
)
FORMAT_TEXT_NOT_READ = Caution(
    "cell-format-text",
    "{key}: формат ячейки добавляет к числу текст «{text}», который не прочитан как единица; взято одно число.",
    '{key}: the cell\'s format adds "{text}" to its number, which is not read as a unit; the number alone is taken.',
    doubt=True,
)
INVISIBLE_CELL = Caution(
    "cell-invisible",
    "{key}: ячейка выглядит пустой, но в ней хранится {stored}; это значение взято в расчёт.",
    "{key}: the cell looks empty, but holds {stored}; that value is used.",
    doubt=True,
)

# For a cell whose format spells its date out.
MONTHS = Text(
    "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь",
    "January February March April May June July August September October November December",
)
MONTHS_AFTER_A_DAY = Text(
    "января февраля марта апреля мая июня июля августа сентября октября ноября декабря", MONTHS.en
)
WEEKDAYS = Text(
    "понедельник вторник среда четверг пятница суббота воскресенье",
    "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
)
