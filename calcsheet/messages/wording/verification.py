"""What `verify` says."""

from ..problem import Message
from ..text import Text

SHEET = Text("Отчёт в PDF, записанный Calcsheet.", "A sheet that Calcsheet wrote.")

MARKS = {
    "covered": Message(
        "ink-altered",
        "Страница {page}: напечатанное закрыто, сдвинуто, стёрто или дописано.",
        "Page {page}: what was printed is covered, moved, erased or added to.",
    ),
    "retyped": Message(
        "text-altered",
        "Страница {page}: выглядит как прежде, но при копировании даёт другой текст.",
        "Page {page} looks as it did, but copies out as other text.",
    ),
    "cropped": Message(
        "page-cropped",
        "Страница {page} обрезана так, что часть напечатанного не видна.",
        "Page {page} is cropped so that some of what was printed does not show.",
    ),
    "rewritten": Message(
        "page-rewritten",
        "Страница {page} не совпадает со своей контрольной суммой: её содержимое или шрифты изменены.",
        "Page {page} does not match its digest: its content or its fonts were changed.",
    ),
    "missing": Message("page-missing", "Страницы {page} в файле нет.", "Page {page} is missing."),
    "extra": Message("page-added", "Страница {page} добавлена.", "Page {page} was added."),
    "renumbered": Message(
        "page-misplaced",
        "Страница {page}: её номер или число листов не сходится с файлом. Листы удалены, добавлены или переставлены.",
        "Page {page}: its number or the count of pages does not fit the file. Pages were removed, added or reordered.",
    ),
    "inconsistent": Message(
        "summary-altered",
        "Страница {page}: вывод или числа в таблице проверок не такие, как дальше в самом отчёте.",
        "Page {page}: the verdict, or a figure in the table of checks, is not as the sheet itself gives it further on.",
    ),
    "beside": Message(
        "addition-in-free-space",
        "Страница {page}: на свободном месте добавлены штамп, подпись или надпись; напечатанное не задето.",
        "Page {page}: a stamp, a signature or words were added in free space, and cover nothing.",
    ),
}
WORDS_BESIDE = Message(
    "words-in-free-space",
    "Страница {page}: на свободном месте добавлен текст «{words}»; напечатанное не задето. "
    "Убедитесь, что он не читается как часть расчёта.",
    'Page {page}: the text "{words}" was added in free space, and covers nothing. '
    "See that it does not read as a part of the calculation.",
)
COVERED_BY_ANNOTATION = Message(
    "annotation-over-ink",
    "Страница {page}: аннотация ({kind}) лежит поверх напечатанного.",
    "Page {page}: an annotation ({kind}) lies over what was printed.",
)
ANNOTATION_BESIDE = Message(
    "annotation-in-free-space",
    "Страница {page}: пометка, штамп или подпись ({kind}) стоит на свободном месте; напечатанное не задето.",
    "Page {page}: a comment, a stamp or a signature ({kind}) lies in free space, and covers nothing.",
)
OTHER_CASE = Message(
    "fingerprint-differs",
    "Страница {page}: на ней нет отпечатка вложенных данных. Изменены либо данные, либо страница.",
    "Page {page} does not bear the fingerprint of the enclosed case. One of the two was changed.",
)
ENCLOSURE_ALTERED = Message(
    "enclosure-altered",
    "Вложение {name} изменено или удалено.",
    "The enclosed {name} was changed or removed.",
)
ANSWER_ALTERED = Message(
    "answer-altered",
    "Ответ на сомнение {id} во вложенных данных не тот, с которым отчёт выпущен.",
    "The enclosed case does not answer the doubt {id} as the sheet did when it was made.",
)
CONTRADICTS_ITSELF = Message(
    "figure-altered",
    "Страница {page}: для {name} напечатано {found}, а в другом месте отчёта и по его данным — {today}.",
    "Page {page}: {name} is printed as {found}, where the rest of the sheet and its case give {today}.",
)
NO_MAIN_RESULTS = Message(
    "no-main-results",
    "Страница {page}: таблица основных результатов не читается.",
    "Page {page}: the table of main results cannot be read.",
)

CANNOT_BE_WORKED = Message(
    "enclosed-case-refused",
    "Данные, вложенные в {file}, не удаётся рассчитать.",
    "the case inside {file} cannot be worked.",
)
OLD_CASE_CANNOT_BE_WORKED = Message(
    "enclosed-case-refused-today",
    "Данные, вложенные в {file} программой Calcsheet {version}, версия {today} не принимает.",
    "the case inside {file}, made by Calcsheet {version}, cannot be worked by {today}.",
)
PAGES_SHOW_NO_EDIT = Text(
    "Следов правки на страницах нет, но числа сверить не с чем. Причина отказа:",
    "Its pages show no sign of editing, but their figures could not be compared. The reason:",
)

OTHER_VERSION = Text(
    "Отчёт записан в Calcsheet {version}, а это версия {today}: для строгой проверки установите ту версию.",
    "Calcsheet {version} made it, and this is {today}: install that version for a strict proof.",
)
OTHER_BUILD = Text(
    "Отчёт записан другой сборкой этой версии, которая рисует страницы иначе: для строгой проверки нужна та сборка.",
    "Another build of this version made it, and draws its pages otherwise: a strict proof needs that build.",
)
COMPARED = {
    "pages": Text(
        "Каждая страница сверена с заново построенной: и вид, и текст.",
        "Every page was compared with the page made anew, in its look and in its text.",
    ),
    "digests": Text(
        "Каждая страница сверена с вложенной контрольной суммой.",
        "Every page was compared with its enclosed digest.",
    ),
    "text": Text(
        "Текст каждой страницы сверен с заново построенной.",
        "The text of every page was compared with the page made anew.",
    ),
    "results": Text(
        "Вложенные результаты сверены с новым расчётом; сверено значений: {count}.",
        "The enclosed results were compared with today's; values compared: {count}.",
    ),
    "ink": Text(
        "На каждой странице проверены отпечаток данных, номер и то, что напечатанное ничем не закрыто.",
        "On every page, the fingerprint and the number were checked, and that nothing covers what was printed.",
    ),
    "figures": Text(
        "Основные результаты, таблицы и итоги шагов сверены с новым расчётом; сверено значений: {count}. "
        "Слова, формулы и рисунки не сверялись.",
        "The main results, the tables and the results of steps were compared with today's; values compared: {count}. "
        "Words, formulas and drawings were not compared.",
    ),
}
AT_LINE = Text("Страница {page}, строка {line}", "Page {page}, line {line}")
SHEET_HAS = Text("  в отчёте: {text}", "  the sheet has: {text}")
CASE_GIVES = Text("  по его данным: {text}", "  its case gives: {text}")
NOTHING = Text("ничего", "nothing")
MORE_LINES = Text("… и ещё строк: {count}.", "… and {count} more lines.")
CHANGED_FIGURE = Text(
    "{name}: в отчёте {found}, а эта версия даёт {today}.",
    "{name}: the sheet has {found}, and this version gives {today}.",
)
CHANGED_FIGURE_ON_PAGE = Text(
    "Страница {page}, {name}: в отчёте {found}, а эта версия даёт {today}.",
    "Page {page}, {name}: the sheet has {found}, and this version gives {today}.",
)
NO_VALUE = Text("— (значения нет)", "no value")
NEW_CHECKS = Text("Новые проверки, которых в отчёте нет: {checks}.", "New checks, which the sheet lacks: {checks}.")
CHANGED_CHECKS = Text("Проверки, итог которых теперь другой: {checks}.", "Checks with another outcome now: {checks}.")
NEW_DOUBTS = Text("Новые сомнения, которых в отчёте нет: {doubts}.", "New doubts, which the sheet lacks: {doubts}.")
DROPPED_DOUBTS = Text("Сомнения, которых теперь нет: {doubts}.", "Doubts that are no longer raised: {doubts}.")

FINDINGS = {
    "identical": Text(
        "Отчёт не изменён: файл байт в байт совпадает с тем, что дают его данные.",
        "Unaltered: the file is, byte for byte, what its case gives.",
    ),
    "unaltered": Text(
        "Отчёт не изменён: всё, что сверено, совпадает с его данными.",
        "Unaltered: all that was compared agrees with its case.",
    ),
    "outdated": Text(
        "Отчёт не изменён. Следов правки нет, но эта версия даёт по тем же данным ДРУГИЕ ЧИСЛА. "
        "Выпустите отчёт заново.",
        "Unaltered: the sheet shows no sign of editing. But this version gives OTHER FIGURES for its case. "
        "Make the sheet anew.",
    ),
    "undecided": Text(
        "Эта версия даёт по тем же данным ДРУГИЕ ЧИСЛА. Исправлен ли с тех пор расчёт или числа заменены по всему "
        "отчёту, покажет только версия, которая его записала.",
        "This version gives OTHER FIGURES for the sheet's case. Only the version that made it can tell whether the "
        "calculation was corrected since, or they were replaced throughout the sheet.",
    ),
    "altered": Text(
        "Отчёт ИЗМЕНЁН: он отличается от того, что дают его данные.", "The sheet DIFFERS from what its case gives."
    ),
}
DESIGN = {
    "failed": Text("По данным отчёта требования не выполнены.", "By its case, the design fails."),
    "incomplete": Text(
        "По данным отчёта выполнены не все обязательные проверки: для некоторых не хватает данных.",
        "By its case, some binding checks cannot be made.",
    ),
    "unchecked": Text("По данным отчёта обязательных проверок нет.", "By its case, no binding check is made."),
}
OTHER_VERDICT = Text(
    "Вывод в отчёте: «{issued}»; вывод этой версии: «{today}».",
    'The sheet says "{issued}", and this version says "{today}".',
)
IN_DOUBT = Text(
    "По данным отчёта проверка неполная: есть открытые сомнения.", "By its case, it is incomplete: a doubt is open."
)
OPEN_DOUBT = Text("Открытое сомнение {id}: {doubt}", "Open doubt {id}: {doubt}")
ANSWERED_DOUBT = Text("Сомнение {id}: {doubt} Ответ: {answer}", "Answered doubt {id}: {doubt} Answer: {answer}")
