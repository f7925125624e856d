"""Every label of the page. Its template and its scripts take them from here, by key."""

from ..text import Text

_FRAME = {
    "noScript": Text("Странице нужен JavaScript.", "The page needs JavaScript."),
    "home": Text("Новый расчёт", "New"),
    "open": Text("Открыть…", "Open…"),
    "save": Text("Сохранить данные", "Save the case"),
    "downloads": Text("Скачать отчёт", "Download the sheet"),
    "language": Text("Язык страницы", "Language of the page"),
    "close": Text("Закрыть", "Close"),
    "remove": Text("Убрать", "Remove"),
    "dropHere": Text("Отпустите файл, чтобы открыть его", "Drop the file to open it"),
    "offline": Text(
        "Нет связи с программой: набранное с тех пор есть только на этой странице. Не закрывайте её и запустите "
        "calcsheet serve --port {port}, именно с этим портом.",
        "Calcsheet does not answer, so what you have typed since is on this page alone. Leave it open, and start "
        "calcsheet serve --port {port}, with that very port.",
    ),
    "tooLarge": Text("Файл {name} больше {limit} МБ.", "{name} is larger than {limit} MB."),
    "restored": Text(
        "Показаны ваши прежние правки: в файл они не записаны.", "Your earlier changes are shown: the file lacks them."
    ),
    "undo": Text("Вернуть", "Undo"),
    "changedElsewhere": Text(
        "Этот расчёт изменён в другой вкладке, а здесь показан прежний.",
        "This calculation has been changed in another tab, and this one shows it as it was.",
    ),
    "catchUp": Text("Показать новый", "Show the newer one"),
    "keptAsCopy": Text(
        "Этот расчёт изменён и в другой вкладке. Сохранены оба: здешний стал копией в списке недавних расчётов.",
        "This calculation was changed in another tab too. Both are kept: this one is now a copy under Recent work.",
    ),
    "copyOf": Text("{title} (копия)", "{title} (copy)"),
    "backToFile": Text("Вернуться к файлу", "Go back to the file"),
    "keepBeside": Text(
        "Данные ссылаются на {names}. Держите эти файлы рядом с сохранённым.",
        "The case names {names}. Keep these beside the saved file.",
    ),
    "verified": Text("Сверка отчёта", "Verification of the sheet"),
}

_START = {
    "whatJob": Text("Что нужно рассчитать?", "What is the job?"),
    "fanJob": Text("Вентилятор на пружинах", "A fan on springs"),
    "fanJobAbout": Text(
        "По весу и оборотам подберутся пружины. Для всех проверок нужны ещё размеры и дисбаланс.",
        "Weight and speed choose the springs. To make every check, add the sizes and the unbalance.",
    ),
    "checkJob": Text("Проверить чужой расчёт", "Check somebody's calculation"),
    "checkJobAbout": Text(
        "Введите данные и числа автора — и увидите, где первая ошибка и меняет ли она вывод.",
        "Type the author's data and figures, and see the first slip and whether it matters.",
    ),
    "ownJob": Text("Свои формулы", "My own formulas"),
    "ownJobAbout": Text(
        "Пишите формулы и величины с единицами — отчёт оформится сам.",
        "Write formulas, and values with units. The sheet sets itself.",
    ),
    "openJob": Text("Открыть файл", "Open a file"),
    "openJobAbout": Text(
        "Перетащите сюда файл данных или PDF из Calcsheet. PDF будет сверен с его данными.",
        "Drop a case file or a Calcsheet PDF here. A PDF is verified against its case.",
    ),
    "recent": Text("Недавние расчёты", "Recent work"),
    "workRemoved": Text("Расчёт «{title}» удалён.", '"{title}" is deleted.'),
    "methods": Text("Все методики", "Every method"),
    "whichMethod": Text("По какой методике сделан расчёт?", "Which method does the calculation follow?"),
    "example": Text("Пример", "Example"),
}

_FORM = {
    "form": Text("Исходные данные и действия", "Data and actions"),
    "tab.data": Text("Данные", "Data"),
    "tab.formulas": Text("Формулы", "Formulas"),
    "tab.results": Text("Результаты", "Results"),
    "tab.design": Text("Подбор", "Options"),
    "tab.chart": Text("График", "Chart"),
    "tab.claims": Text("Проверка", "Check"),
    "tab.batch": Text("Таблица", "Table"),
    "tab.title": Text("Штамп", "Title block"),
    "howToType": Text(
        "Число — в единицах, указанных справа. Можно написать и свои: 0,2 мм, 5 кН.",
        "A bare number is in the unit beside it. You may type your own: 0.2 mm, 5 kN.",
    ),
    "howToCheck": Text(
        "Введите здесь исходные данные автора, а его результаты — на вкладке «Проверка».",
        "Type the author's data here, and the author's results under Check.",
    ),
    "needed": Text("нужно", "needed"),
    "forACheck": Text("для проверки", "for a check"),
    "listHint": Text("Несколько значений разделяйте точкой с запятой.", "Part several values with semicolons."),
    "range": Text("Допустимо: {range}.", "It must be {range}."),
    "usual": Text("Обычно: {range}.", "It is usually {range}."),
    "adopted": Text("Принято вместо вычисленного", "Adopted in place of what is computed"),
    "optional": Text("Необязательные данные", "Optional data"),
    "knownResults": Text("Вычисляемые величины, если они уже известны", "Computed values, if you already know them"),
    "find": Text("найти при заданном результате (имена через точку с запятой)", "find, for a given result (keys)"),
    "toBeFound": Text("Эта величина ищется: {value}", "This is being found: {value}"),
    "entryToBeFound": Text(
        "Ищется значение {row} этого списка: {value}", "Entry {row} of this list is being found: {value}"
    ),
    "droppedWithEntry": Text(
        "Искомого значения в списке больше нет, поэтому цель снята.",
        "The entry that was being found has left the list, so the target is dropped.",
    ),
    "totalOrRows": Text(
        "Или заполните вместо этого таблицу: тогда проверок будет больше.",
        "Or fill in the table instead, which allows more checks.",
    ),
    "eitherOr": Text("{total} или {rows}", "{total}, or {rows}"),
    "rowName": Text("Название", "Name"),
    "cell": Text("{column}, строка {row}", "{column}, row {row}"),
    "entry": Text("{column}, значение {row}", "{column}, entry {row}"),
    "removeRow": Text("Удалить строку {row}", "Delete row {row}"),
    "rowRemoved": Text("Строка {row} удалена.", "Row {row} is deleted."),
    "droppedWithRow": Text(
        "Снято и то, что было с ней связано (цель, принятое или проверяемое значение, ось графика): {names}.",
        "What rested on it (a target, an adopted or claimed value, a chart's axis) is dropped too: {names}.",
    ),
    "batchNamesRows": Text(
        "Номера строк сдвинулись: проверьте заголовки на вкладке «Таблица».",
        "The rows have new numbers: check the headings under Table.",
    ),
    "rowsPasted": Text("Вставлено строк: {count}.", "Rows pasted: {count}."),
    "pastedInColumnsUnit": Text(
        "Числа без единиц взяты в единицах из заголовка столбца, а не в тех, что стояли в ячейках.",
        "Bare numbers are taken in the unit at the head of their column, not in the one that their cells had.",
    ),
    "rowsOverwritten": Text(
        "Вставка заменила значения в заполненных строках: {count}.", "Filled rows that the paste overwrote: {count}."
    ),
    "moreColumns": Text("все столбцы", "all columns"),
    "pasteHint": Text(
        "Строки можно вставить из Excel (Ctrl+V), с заголовками или без.",
        "Rows can be pasted from Excel (Ctrl+V), with or without headings.",
    ),
    "chooseFile": Text("Выбрать файл…", "Choose a file…"),
    "given.catalogue": Text("свой каталог: CSV или XLSX", "your own catalogue: CSV or XLSX"),
}

_SHEET = {
    "sheet": Text("Отчёт", "The sheet"),
    "mainResults": Text("Главные результаты", "Main results"),
    "working": Text("Идёт расчёт…", "Working…"),
    "outOfDate": Text("Отчёт устарел: он сделан по прежним данным", "Out of date: this sheet is for earlier data"),
    "noSheet": Text("Отчёт появится здесь, когда хватит данных", "The sheet appears here once the data are in"),
    "stillNeeded": Text("Осталось задать", "Still needed"),
    "toMend": Text("Нужно исправить", "To be mended"),
    "firstFormula": Text("Напишите первую формулу.", "Write the first formula."),
    "seeExample": Text("Посмотреть заполненный пример", "See a filled-in example"),
    "andMore": Text("и ещё {count}", "and {count} more"),
    "doubts": Text("Сомнения", "Doubts"),
    "doubtsHint": Text(
        "Пока сомнение открыто, проверка неполная. Исправьте данные или, если они верны, напишите почему. "
        "Ответ войдёт в отчёт.",
        "An open doubt keeps the sheet incomplete. Mend the data or, if they are right, say why. "
        "Your answer goes on the sheet.",
    ),
    "answer": Text("ответ: почему данные верны", "answer: why the data are right"),
    "openDoubt": Text("Сомнение: {doubt}", "Doubt: {doubt}"),
    "answeredDoubt": Text("Сомнение: {doubt} Ответ: {answer}", "Doubt: {doubt} Answer: {answer}"),
    "answerInTable": Text("Ответ пишут в столбце accept.{id}", "To answer it, add the column accept.{id}"),
    "noSuchDoubt": Text("Ответ на сомнение {id}", "The answer to the doubt {id}"),
    "finding": Text("Ищется", "Finding"),
    "dropTarget": Text("Снять цель", "Drop the target"),
}

_FORMULAS = {
    "formulas": Text("Формулы", "Formulas"),
    "formulasHint": Text(
        "Например: sigma = M / W или f = sqrt(k / m) / (2*pi). Число с единицей: 4[кН/м]. "
        "Произведение пишется со знаком: q*L. Поля для величин появятся ниже сами.",
        "Such as sigma = M / W, or f = sqrt(k / m) / (2*pi). A number with a unit: 4[kN/m]. "
        "A product needs its sign: q*L. A field for each value appears below.",
    ),
    "checks": Text("Проверки", "Checks"),
    "ownValues": Text("Значения величин", "Values"),
    "withUnit": Text("число и единица", "number and unit"),
    "meaning": Text("что это", "what it is"),
    "more": Text("Ещё", "More"),
    "moveUp": Text("Поднять выше", "Move up"),
    "own.equation": Text("формула", "formula"),
    "own.condition": Text("условие, например sigma <= R", "condition, such as sigma <= R"),
    "own.unit": Text("ед.", "unit"),
    "own.text": Text("пояснение", "what it is"),
    "own.clause": Text("ссылка на норму", "clause"),
    "own.symbol": Text("обозначение", "symbol"),
    "own.digits": Text("значащих цифр", "digits"),
    "own.takes": Text("эмпирическая формула берёт числа в единицах: f_ck = МПа", "empirical, in units: f_ck = MPa"),
    "own.heading": Text("заголовок перед формулой", "heading above it"),
    "own.note": Text("примечание", "note"),
    "own.advisory": Text("только рекомендация", "advice only"),
}

_RESULTS = {
    "resultsHint": Text(
        "Нажмите на величину, чтобы принять своё значение, задать цель или построить график.",
        "Click a quantity to adopt a value, to set a target or to chart it.",
    ),
    "remarks": Text("Замечания", "Remarks"),
    "lacks": Text("Нужно задать:", "It needs:"),
    "wanted": Text("нужное значение", "the value that you want"),
    "reachBy": Text("Или достичь его и для этого найти:", "Or reach it by finding:"),
    "otherLevers": Text("Другие величины", "Other quantities"),
    "adopt": Text("Принять вместо вычисленного", "Adopt it in place of the computed one"),
    "isAdopted": Text("принято", "adopted"),
    "unadopt": Text("Вернуть вычисленное", "Go back to the computed one"),
    "chartIt": Text("Построить график", "Chart it"),
    "designHint": Text(
        "Варианты из каталога. Отмечен тот, для которого сделан отчёт; можно выбрать другой.",
        "Options from the catalogue. The sheet is made for the one that is marked; you may choose another.",
    ),
    "alsoVary": Text("Перебирать и заданное:", "Vary what is given, too:"),
    "option": Text("Вариант {number}", "Option {number}"),
    "mendFirst": Text("Сначала нужны верные исходные данные.", "The data must be complete and sound first."),
    "chartOf": Text("результат", "result"),
    "chartOver": Text("в зависимости от", "against"),
    "chartFrom": Text("от", "from"),
    "chartTo": Text("до", "to"),
    "chartLog": Text("логарифмическая шкала", "logarithmic scale"),
    "chartAnew": Text(
        "В каждой точке заново выбираются: {names}. Конструкция на графике может быть не той, что в отчёте.",
        "Chosen anew at each point: {names}. So the design on the chart may not be the one on the sheet.",
    ),
    "chartHeld": Text("Во всех точках, как в отчёте: {names}.", "At every point, as on the sheet: {names}."),
    "chartHold": Text("не менять выбранное в отчёте", "hold the sheet's choices"),
    "chartSave": Text("Скачать SVG", "Download SVG"),
    "claimsHint": Text(
        "Впишите числа из проверяемого расчёта, со всеми их цифрами. Справа — заключение по ним.",
        "Type the figures of the calculation that you are checking, with all their digits. The review is at the right.",
    ),
    "batchHint": Text(
        "Каждая строка таблицы — этот же расчёт с другими значениями. В заголовке столбца — имя величины и "
        "её единица: «{example}»; столбец name называет строки. Для пустой ячейки берётся значение из формы.",
        "Each row of the table is this case with other values. Head each column with a key and its unit: "
        '"{example}". A column called name names the rows. A blank cell takes the value in the form.',
    ),
    "batchHeadings": Text("Заголовки столбцов", "Headings of the columns"),
    "batchOtherKeys": Text(
        "Имя любой другой величины видно внизу формы, когда курсор стоит в её поле.",
        "Any other key shows at the foot of the form while the cursor is in its field.",
    ),
    "batchNotKept": Text(
        "Таблица больше {limit} МБ и не хранится: после перезагрузки страницы её нужно дать снова.",
        "The table is over {limit} MB, and is not kept: after a reload it must be given again.",
    ),
    "batchFile": Text("таблица: CSV или XLSX", "table: CSV or XLSX"),
    "batchPasted": Text("или вставьте её сюда из Excel", "or paste it here from Excel"),
    "batchSheets": Text("отчёт по каждой строке", "a sheet for each row"),
    "none": Text("не нужен", "none"),
    "run": Text("Рассчитать", "Run"),
    "stop": Text("Остановить", "Stop"),
    "rowsDone": Text("Рассчитано строк: {done} из {total}", "Rows worked: {done} of {total}"),
    "sheetsDone": Text("Готово отчётов: {done} из {total}", "Sheets made: {done} of {total}"),
    "batch.xlsx": Text("Результаты в Excel", "Results for Excel"),
    "batch.csv": Text("CSV", "CSV"),
    "batch.zip": Text("Отчёты (ZIP)", "Sheets (ZIP)"),
    "batchFailed": Text("Не выполнено: {checks}", "Failed: {checks}"),
    "batchNotMade": Text("Не сделано проверок: {count}", "Checks not made: {count}"),
    "batchOutOfDate": Text(
        "Результаты устарели: данные или таблица изменились. Рассчитайте снова.",
        "Out of date: the case or the table has changed. Run it again.",
    ),
}

_TITLE_BLOCK = {
    "sheet.title": Text("название расчёта", "title"),
    "sheet.code": Text("обозначение документа", "document's code"),
    "sheet.organisation": Text("организация", "organisation"),
    "sheet.author": Text("разработал", "author"),
    "sheet.checker": Text("проверил", "checked by"),
    "sheet.controller": Text("нормоконтролёр", "standards checker"),
    "sheet.approver": Text("утвердил", "approved by"),
    "sheet.date": Text("дата", "date"),
    "sheet.letter": Text("литера (ЕСКД)", "letter (GOST frame)"),
    "sheet.stage": Text("стадия (СПДС)", "stage (SPDS frame)"),
    "sheet.sketch": Text("эскиз: PNG, JPEG или SVG", "sketch: PNG, JPEG or SVG"),
    "sheet.lang": Text("язык отчёта", "language of the sheet"),
    "sheet.lang.ru": Text("русский", "Russian"),
    "sheet.lang.en": Text("английский", "English"),
    "sheet.units": Text("единицы", "units"),
    "sheet.units.source": Text("как в методике", "as in the source"),
    "sheet.units.si": Text("также в СИ", "SI as well"),
    "sheet.frame": Text("рамка", "frame"),
    "sheet.frame.gost": Text("ЕСКД", "GOST (ESKD)"),
    "sheet.frame.spds": Text("СПДС", "SPDS"),
    "sheet.frame.plain": Text("без рамки", "plain"),
    "sheet.detail": Text("подробность", "detail"),
    "sheet.detail.full": Text("полный отчёт", "full"),
    "sheet.detail.brief": Text("краткий отчёт", "brief"),
    "sheet.task": Text("задача", "the task"),
    "sheet.results": Text("главные результаты (имена через точку с запятой)", "main results (keys)"),
    "sheet.digits": Text("значащих цифр", "digits"),
}

WORDS = {**_FRAME, **_START, **_FORM, **_SHEET, **_FORMULAS, **_RESULTS, **_TITLE_BLOCK}
