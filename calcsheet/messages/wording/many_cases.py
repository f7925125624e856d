"""What `batch` and `sweep` both say."""

from ..problem import Message
from ..text import Text

SHOW_HELP = Text("Какие результаты вывести.", "The results to give.")

SHOW_ONE_CELL = Message(
    "show-whole-column",
    "{key} — это столбец: укажите одну его ячейку, например {cell}.",
    "{key} is a column: name one cell of it, such as {cell}.",
)
OUTPUT_SUFFIX = Message(
    "results-suffix",
    "не удаётся записать {path}: имя должно оканчиваться на {suffixes}.",
    "cannot write {path}: end the name with {suffixes}.",
)
OUTPUT_IS_INPUT = Message(
    "results-over-input",
    "{path} — исходный файл, и он был бы затёрт. Укажите после -o другое имя.",
    "{path} is the input, and would be overwritten. Give -o another name.",
)
OUTPUT_FOLDER = Message(
    "results-folder-missing",
    "не удаётся записать {path}: такой папки нет. Создайте её или выберите другую.",
    "cannot write {path}: its folder does not exist. Create it, or choose another.",
)
TOO_MANY_FOR_A_WORKBOOK = Message(
    "results-too-many-rows",
    "число строк, {count}, больше предела для книги Excel, {most}. Запишите CSV.",
    "{count} rows are over the limit of {most} rows a workbook. Write CSV.",
)
MORE_LIKE_THESE = Message("more-like-these", "и ещё подобных сообщений: {count}.", "and {count} more like these.")

MORE_ROWS = Text("… и ещё {count}: все строки запишет -o.", "… and {count} more: -o writes them all.")
HEADINGS = {
    "name": Text("наименование", "name"),
    "verdict": Text("вывод", "verdict"),
    "failed": Text("не выполнено", "failed"),
    "not_made": Text("не проверено", "not_made"),
    "doubts": Text("сомнения", "doubts"),
}
TALLIES = {
    "passed": Text("все условия выполнены — {count}", "{count} passed"),
    "incomplete": Text("проверено не всё — {count}", "{count} incomplete"),
    "unchecked": Text("без обязательных проверок — {count}", "{count} unchecked"),
    "failed": Text("не проходит — {count}", "{count} failed"),
}
BY_ANSWERS = Text(
    "проходят только благодаря ответу на сомнение — {count}: убедитесь, что ответ верен для каждого случая",
    "passed only by an answer to a doubt: {count}, so make sure that the answer holds for each",
)
ALL_UNCHECKED = Text("рассчитано без проверок — {count}", "{count} worked, with no check made")
