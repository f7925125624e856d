"""What `design` says."""

from ..problem import Message
from ..text import Text

NEEDS_A_CATALOGUE = Message(
    "design-needs-catalogue",
    'методике {method} не из чего выбирать: добавьте catalogue = "ФАЙЛ" в раздел [given]. '
    "Столбцы каталога перечисляет `calcsheet show {method}`.",
    '{method} has nothing to choose from: add catalogue = "FILE" under [given]. '
    "`calcsheet show {method}` lists a catalogue's columns.",
    page=Text(
        "Выбирать не из чего: загрузите свой каталог на вкладке «Данные».",
        "There is nothing to choose from: upload your catalogue under Data.",
    ),
)
NO_CHOICES = Message(
    "design-no-choices",
    "В методике {method} нечего подбирать по каталогу. Подбор есть в методиках {able}. Используйте `calcsheet run`.",
    "{method} has no catalogue choices to search. These have: {able}. Use `calcsheet run`.",
    page=Text("В этой методике нечего подбирать.", "This method has nothing to choose."),
)
NO_METHOD_TO_SEARCH = Message(
    "design-no-method",
    "`design` перебирает каталог методики, а в этом расчёте только свои формулы. Размер под нужный результат найдёт "
    "`calcsheet run ФАЙЛ --set РЕЗУЛЬТАТ=… --find КЛЮЧ`, а список вариантов проверит `calcsheet batch ФАЙЛ ТАБЛИЦА`.",
    "`design` searches a method's catalogue, and this case has only your own formulas. To find a size for a target, "
    "use `calcsheet run FILE --set RESULT=… --find KEY`. To try a list of sizes, use `calcsheet batch FILE TABLE`.",
    page=Text(
        "Подбор идёт по каталогу методики, а здесь только ваши формулы. Нажмите на результат, чтобы задать цель.",
        "Options come from a method's catalogue, and this case has only your own formulas. Click a result to set a "
        "target.",
    ),
)
ALL_FIXED = Message(
    "design-all-fixed",
    "Всё, что можно подбирать ({keys}), уже задано. Освободите одну из величин: --set {key}=",
    "the case fixes every choice ({keys}), so there is nothing to search. Release one: --set {key}=",
    page=Text(
        "Всё уже задано ({keys}). Отметьте выше, что перебирать.", "All is given ({keys}). Tick above what to vary."
    ),
)
ALL_ROWS_FIXED = Message(
    "design-all-rows-fixed",
    "Подбирать {choice} негде: для каждой строки уже задано что-то из {keys}. "
    "Удалите эти ключи из файла там, где нужен подбор.",
    "there is no row to choose {choice} for: each has one of {keys} already. "
    "Take these keys out of the file where a choice is wanted.",
    page=Text(
        "подбирать нечего: в каждой строке уже задано одно из: {keys}. Очистите эти ячейки там, где нужен подбор.",
        "there is nothing to choose: each row has one of {keys} already. Clear these cells where a choice is wanted.",
    ),
)
NOT_ALL_TRIED = Text(
    "Сочетаний слишком много для полного перебора (позиций каталога: {entries}, мест: {places}). Рассмотрено "
    "наиболее вероятных: {tried}; лучший вариант мог быть пропущен. Сократите каталог или закрепите часть мест.",
    "{entries} entries in {places} places are too many combinations to try. The {tried} most promising were tried, "
    "so a better one may exist. Shorten the catalogue, or fix some of the places.",
)
NO_COMBINATION = Message(
    "design-no-combination",
    "Ни один вариант не отвечает условию {condition}. Освободите один из размеров: --set КЛЮЧ=",
    "no combination has {condition}. Release a size: --set KEY=",
    page=Text(
        "Ни один вариант не отвечает условию {condition}. Отметьте выше, какой ещё размер перебирать.",
        "No combination has {condition}. Tick above another size to vary.",
    ),
)

TALLIES = {
    "passed": Text(
        "Подходит вариантов: {count} из {tried}. Порядок: {best}.",
        "{count} of {tried} combinations pass; {best} first.",
    ),
    "incomplete": Text(
        "Проведённым проверкам отвечает вариантов: {count} из {tried}, но проверено не всё. Порядок: {best}.",
        "{count} of {tried} combinations meet the checks that were made, but some were not made; {best} first.",
    ),
    "unchecked": Text(
        "Рассчитано вариантов: {count} из {tried}, но обязательных проверок не было. Порядок: {best}.",
        "{count} of {tried} combinations can be worked, but no binding check was made; {best} first.",
    ),
}
NOT_MADE = Text("Не проверено: {check} ({reason}).", "Not checked: {check} ({reason}).")

GIVE_FOR_A_CHECK = Text("задайте на вкладке «Данные» {keys}", "give {keys} under Data")
NONE_PASSES = Text(
    "{reason} Рассмотрено вариантов: {tried}; ни один не проходит.", "{reason} None of {tried} combinations passes."
)
NEAREST = Text("Ближайший вариант: {choice}.", "The nearest is {choice}.")
NEAREST_FAILS = Text(
    "Ближайший вариант: {choice}. Не выполнено: {checks}.", "The nearest is {choice}; it fails: {checks}."
)
OF_ITS_LIMIT = Text("{check} ({share} от предела)", "{check} ({share} of its limit)")
BALLAST_PASSES = Text(
    "С пригрузом {weight} {unit}, распределённым так же, как вес самой установки, проходит вариант {choice}. "
    "Добавьте пригруз в состав установки и повторите подбор.",
    "With {weight} {unit} of ballast, spread like the installation's own weight, {choice} passes. "
    "Add it as a part, and design again.",
)
BALLAST_MEETS_CHECKS_MADE = Text(
    "С пригрузом {weight} {unit}, распределённым так же, как вес самой установки, проведённым проверкам отвечает "
    "вариант {choice}. Добавьте пригруз в состав установки и повторите подбор.",
    "With {weight} {unit} of ballast, spread like the installation's own weight, {choice} meets the checks that "
    "were made. Add it as a part, and design again.",
)
NO_BALLAST = Text("Пригруз не поможет ни одному варианту.", "No ballast would make one pass.")
WIDEN = Text(
    "В исходных данных закреплено: {keys}. Чтобы расширить подбор, добавьте {settings}",
    "The case fixes {keys}. For a wider search, add {settings}",
    page=Text(
        "В исходных данных закреплено: {keys}. Чтобы расширить подбор, отметьте это выше.",
        "The case fixes {keys}. For a wider search, tick them above.",
    ),
)

MARGIN = Text("запас", "margin")
TIGHTEST = Text("определяющая проверка", "tightest check")
ADVICE_MISSED = Text("замечания", "advice missed")
VERDICT = Text("вывод", "verdict")
MORE = Text("  … и ещё {count}; их покажет --top N.", "  … and {count} more; --top N lists them.")
FOR_THE_SHEET = Text("Отчёт по первому варианту:", "For the sheet of the first:")

TALLY_WITH_DOUBTS = Text(
    "Проведённым проверкам отвечает вариантов: {count} из {tried}. Варианты с открытыми сомнениями стоят в конце. "
    "Порядок: {best}.",
    "{count} of {tried} combinations meet the checks that were made. Those with an open doubt come last; {best} first.",
)
DOUBTS = Text("сомнения", "doubts")
