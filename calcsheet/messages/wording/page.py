"""What `serve` and its server say. The labels of the page itself are in `page_words`."""

from ..problem import Message
from ..text import Text

SERVE = Text(
    "Открыть в браузере страницу с формой для исходных данных и готовым отчётом рядом.",
    "Open a page in the browser, with a form for the data and the sheet beside it.",
)
FILE_HELP = Text("Файл данных или отчёт в PDF, который нужно открыть.", "A case file, or a PDF sheet, to open.")
PORT_HELP = Text("Номер порта; 0 — любой свободный.", "The port; 0 takes any free one.")
NO_BROWSER_HELP = Text("Не открывать браузер.", "Do not open the browser.")
SERVING = Text(
    "Страница работает по этому адресу, пока открыто это окно. Чтобы закончить, нажмите Ctrl+C.",
    "The page works at this address while this window is open. Press Ctrl+C to stop.",
)
RECOMPUTED_AS = Text("{judgement}: пересчёт даёт {value}.", "{judgement}: it recomputes as {value}.")
QUOTED = Text("«{text}»", '"{text}"')
OWN_ROWS = {"formulas": Text("формула {row}", "formula {row}"), "checks": Text("проверка {row}", "check {row}")}
MAY_BE_A_PRODUCT = Text(
    "{name} прочитано как одно имя. Если это произведение, напишите в формуле {product}.",
    "{name} is read as one name. If it is a product, write {product} in the formula.",
)
UNIT_IN_THE_HEADING = Text(
    "В столбце {name} есть числа без единицы. Укажите её в заголовке, «{name}, {unit}», или после каждого числа.",
    'The column {name} has numbers with no unit. Put it in the heading, "{name}, {unit}", or after each number.',
)

BAD_PORT = Message(
    "bad-port",
    "--port {port}: укажите целое число от 0 до 65535.",
    "--port {port}: give a whole number from 0 to 65535.",
)
PORT_TAKEN = Message(
    "port-taken",
    "Порт {port} недоступен ({reason}). Укажите другой или --port 0, чтобы взять любой свободный.",
    "Port {port} cannot be used ({reason}). Name another, or --port 0 for any free one.",
)
FOREIGN_REQUEST = Message(
    "foreign-request",
    "Запрос пришёл с другого сайта или по другому адресу. Откройте адрес, который напечатала команда serve.",
    "The request came from another site, or by another address. Open the address that serve printed.",
)
BODY_TOO_LARGE = Message(
    "request-too-large",
    "Запрос больше предела в {limit} МБ. Возьмите файл поменьше или выполните расчёт в командной строке.",
    "The request is past the limit of {limit} MB. Use a smaller file, or the command line.",
)
BODY_CUT_SHORT = Message(
    "request-cut-short", "Запрос пришёл не целиком. Повторите его.", "The request did not arrive whole. Send it again."
)
NOT_JSON = Message(
    "request-not-json",
    "Тело запроса должно быть объектом JSON с исходными данными под ключом case.",
    "The body must be a JSON object, with the case under the key case.",
)
BAD_PART = Message(
    "request-bad-part",
    "В запросе нет {name}, или оно не того вида: case — объект, find — список имён, files — файлы в Base64 по именам.",
    "The request lacks {name}, or has it in another form: case is an object, find a list of keys, "
    "and files holds Base64 by file name.",
)
NO_SUCH_ROUTE = Message(
    "no-such-route",
    "Адреса {name} нет. Отчёт выдаётся как sheet.pdf, sheet.docx, sheet.html или sheet.tex.",
    "There is no {name}. A sheet comes as sheet.pdf, sheet.docx, sheet.html or sheet.tex.",
)
NOT_UPLOADED = Message(
    "file-not-uploaded",
    "файл {name} не загружен, а с диска страница сама ничего не читает. Выберите его в этом поле.",
    "{name} was not uploaded, and the page reads nothing from the disk itself. Choose it in this field.",
)
TOO_SLOW = Message(
    "too-slow",
    "Расчёт не закончился за {seconds} с и остановлен. Сохраните данные и выполните его в командной строке.",
    "The work did not end in {seconds} s, and was stopped. Save the case, and use the command line.",
)
WORKER_LOST = Message(
    "worker-lost",
    "Расчёт прервался; возможно, не хватило памяти. Повторите его или уменьшите задачу.",
    "The work broke off, perhaps for want of memory. Try again, or make the case smaller.",
)
FAILED = Message(
    "internal-error",
    "Ошибка в самой программе ({error}). Подробности напечатаны в окне, где запущена команда serve.",
    "A fault in Calcsheet itself ({error}). The window in which serve runs has the details.",
)
NOT_KEPT = Message(
    "work-not-kept",
    "Работа не запоминается ({reason}). Прежде чем закрыть страницу, сохраните данные в файл.",
    "The work is not being kept ({reason}). Save the case before you close the page.",
)
NO_COOKIE = Message(
    "no-cookie",
    "Браузер не принимает cookie, и работа не запоминается. Прежде чем закрыть страницу, сохраните данные в файл.",
    "The browser takes no cookies, so the work is not being kept. Save the case before you close the page.",
)
CHANGED_ELSEWHERE = Message(
    "changed-elsewhere",
    "Этот расчёт изменён в другой вкладке. Обновите страницу.",
    "This calculation has been changed in another tab. Reload the page.",
)

_OPEN_RU = "Откройте файл данных (.toml) или отчёт в PDF, скачанный не с вкладки «Проверка»."
_OPEN_EN = "Open the case file (.toml), or the PDF sheet from any tab but Check."
IS_A_REVIEW = Message(
    "opened-a-review",
    "{file} — заключение о проверке: исходные данные в него не вложены. " + _OPEN_RU,
    "{file} is the review of a calculation, and holds no case. " + _OPEN_EN,
)
PDF_WITHOUT_CASE = Message(
    "opened-a-pdf-without-case",
    "В {file} нет исходных данных: это заключение о проверке, заново напечатанный отчёт или PDF из другой программы. "
    + _OPEN_RU,
    "{file} holds no case: it is a review, a sheet that was printed anew, or another program's PDF. " + _OPEN_EN,
)
IS_A_DOCUMENT = Message(
    "opened-a-document",
    "{file} — документ Word: исходные данные из него не читаются. " + _OPEN_RU,
    "{file} is a Word document, from which no case can be read. " + _OPEN_EN,
)
IS_AN_EXPORT = Message(
    "opened-an-export",
    "{file} — файл LaTeX, HTML или архив: исходные данные из него не читаются. " + _OPEN_RU,
    "{file} is LaTeX, HTML or an archive, from which no case can be read. " + _OPEN_EN,
)
IS_A_TABLE = Message(
    "opened-a-table",
    "{file} — таблица. Сначала откройте расчёт, затем выберите её на вкладке «Таблица» или как каталог в «Данных».",
    "{file} is a table. Open a calculation first, then choose it under Table, or as a catalogue under Data.",
)
IS_A_PICTURE = Message(
    "opened-a-picture",
    "{file} — рисунок. Сначала откройте расчёт, затем выберите его как эскиз на вкладке «Штамп».",
    "{file} is a picture. Open a calculation first, then choose it as the sketch under Title block.",
)

TOO_MANY_CELLS = Message(
    "pasted-too-wide",
    "Во вставленной строке ячеек: {cells}, а столбцов правее курсора: {columns}. "
    "Поставьте курсор левее или скопируйте строки вместе с заголовками.",
    "A pasted row has {cells} cells, and there are {columns} columns from the cursor. "
    "Put the cursor further left, or copy the rows with their headings.",
)
UNKNOWN_HEADINGS = Message(
    "pasted-unknown-heading",
    "Таких столбцов здесь нет: {headings}. Переименуйте их или скопируйте строки без заголовков.\n"
    "Подходят заголовки, с единицей после запятой или без неё: {known}.",
    "These columns are unknown here: {headings}. Rename them, or copy the rows without headings.\n"
    "These headings will do, with or without a unit after a comma: {known}.",
)
HEADING_TWICE = Message(
    "pasted-heading-twice",
    "Заголовок «{heading}» называет столбец, который уже есть левее. Оставьте один из двух.",
    'The heading "{heading}" names a column that is already to its left. Keep one of the two.',
)
NOT_ROWS_OF_CELLS = Message(
    "pasted-not-cells",
    "Вставленный текст не похож на ячейки таблицы. Скопируйте их из Excel.",
    "What was pasted does not read as cells of a table. Copy them from Excel.",
)

_OWN_EXAMPLE = """\
[sheet]
title = "{title}"
lang = "{lang}"

[given]
m = "30 {kg}"
N = "580 {rpm}"
T = 0.1

[[formulas]]
equation = "omega_n = 2*pi*N / sqrt(1/T + 1)"
unit = "rad/s"
text = "{frequency}"

[[formulas]]
equation = "k = m * omega_n**2 / 3"
unit = "N/m"
text = "{stiffness}"

[[checks]]
condition = "k <= 4[kN/m]"
text = "{check}"
"""
OWN_EXAMPLE = Text(_OWN_EXAMPLE, _OWN_EXAMPLE).filled(
    title=Text("Три пружины под небольшим двигателем", "Three springs under a small motor"),
    lang=Text("ru", "en"),
    kg=Text("кг", "kg"),
    rpm=Text("об/мин", "rpm"),
    frequency=Text("собственная частота при коэффициенте передачи T", "natural frequency for the transmissibility T"),
    stiffness=Text("жёсткость одной пружины", "stiffness of one spring"),
    check=Text("не жёстче пружин, которые есть на складе", "within the stiffness of the springs in stock"),
)
