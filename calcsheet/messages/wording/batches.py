"""What `batch` says of its rows and its sheets. What it says of a table's file is in `case_tables`."""

from ..phrases import Noun
from ..problem import Caution, Message
from ..text import Text

TABLE_HELP = Text(
    "CSV или XLSX: в заголовках — ключи, в каждой строке — один расчёт.", "CSV or XLSX: keys as headings, a row a case."
)
OUTPUT_HELP = Text("Записать результаты: .csv или .xlsx.", "Write the results: .csv or .xlsx.")
SHEETS_HELP = Text("Записать в эту папку отчёт по каждой строке.", "Write each row's sheet here.")
FORMAT_HELP = Text("Формат отчётов.", "Of the sheets.")
SI_HELP = Text("Таблица результатов в СИ: мм, кН, Н/мм, МПа.", "Give the table of results in SI: mm, kN, N/mm, MPa.")

ROW = Text("строка {number}", "row {number}")
NAMED_ROW = Text("строка {number} ({name})", "row {number} ({name})")
ROWS_LIKE = Text("{row} и подобные ей", "{row}, and any like it")

EMPTY_ROW = Caution(
    "row-gives-no-value",
    "{row} не задаёт ни одного значения, поэтому рассчитана по исходным данным без изменений.",
    "{row} gives no value, so it is the case as it stands.",
    doubt=True,
)
MAYBE_THOUSANDS = Caution(
    "cell-maybe-thousands",
    "{key}: {typed} прочитано как {value}. Если имелись в виду тысячи, введите {whole}.",
    "{key}: {typed} is read as {value}. If thousands were meant, type {whole}.",
    doubt=True,
)

NO_FOLDER = Message(
    "sheets-folder",
    "не удаётся создать папку {folder}: {reason}. Укажите в --sheets другую.",
    "cannot make the folder {folder}: {reason}. Give --sheets another.",
)
SHEET_IS_A_LINK = Message("sheet-is-a-link", "{path} — ссылка: удалите её.", "{path} is a link: remove it.")
STALE_SHEET = Caution(
    "sheet-is-stale",
    "файл {path} остался от прошлого запуска: {row} теперь без отчёта.",
    "{path} is left from an earlier run: {row} has no sheet now.",
    doubt=False,
)
WORKER_LOST = Message(
    "sheets-worker-lost",
    "процесс, который делал отчёты, остановлен извне: возможно, не хватило памяти. Записано отчётов: {written} "
    "из {wanted}, и они целы. Освободите память и повторите команду.",
    "a process that made sheets was stopped from outside, perhaps for lack of memory. {written} of {wanted} sheets "
    "are written, and those are whole. Free some memory, and run the command again.",
)
INTERRUPTED = Message(
    "sheets-interrupted",
    "работа прервана; записано отчётов: {written} из {wanted}, и они целы.",
    "stopped after {written} of {wanted} sheets; those are whole.",
)

ROWS = Noun(("строка", "строки", "строк"), ("row", "rows"))
SHEETS = Noun(("отчёт", "отчёта", "отчётов"), ("sheet", "sheets"))
CANNOT_BE_USED = Text("с ошибками в данных — {count}", "{count} cannot be used")
PROGRESS = Text("Отчёты", "Sheets")
WROTE_SHEETS = Text("Записано в папку {folder}: {sheets}", "Wrote {sheets} in {folder}")
