"""What `sweep` says."""

from ..phrases import Noun
from ..problem import Message
from ..text import Text

OVER_HELP = Text(
    'Что изменять: диапазон или список, "n=4;6;8". Один раз или два.',
    'What to vary, or a list: "n=4;6;8". Once or twice.',
)
POINTS_HELP = Text(
    "Число точек в диапазоне: 101, или своё N для каждого.", "Points in each range: 101, or one N for each."
)
OUTPUT_HELP = Text(
    "Записать .csv, .xlsx или график: .svg, .png, .pdf.", "Write .csv, .xlsx, or a chart: .svg, .png, .pdf."
)
LOG_HELP = Text("Расставить точки в геометрической прогрессии.", "Space the points by equal ratios.")

NO_RANGE = Message(
    "sweep-no-range",
    '--over "{typed}" — не диапазон. Введите его так: "N=300..1500 об/мин", или перечислите значения: "n=4;6;8".',
    '--over "{typed}" is no range. Type it like "N=300..1500 rpm", or list the values: "n=4;6;8".',
    page=Text("Впишите по одному числу в поля «От» и «До».", "Type one number under From, and one under To."),
)
ONE_OR_TWO = Message(
    "sweep-one-or-two",
    'изменять можно одну величину или две разные: задайте для каждой --over "K=A..B ЕД".',
    'a sweep varies one quantity or two different ones: give --over "K=A..B UNIT" for each.',
)
NO_COUNT = Message(
    "sweep-no-count",
    "--points {typed} — не число точек. Введите целое число, а для двух диапазонов — 200x5.",
    "--points {typed} is no count. Type a whole number, or 200x5 for two ranges.",
)
WRONG_COUNTS = Message(
    "sweep-wrong-counts",
    "--points должно быть не меньше 2: одно число для всех диапазонов или по одному для каждого --over.",
    "--points is 2 or more: one number for every range, or one for each --over.",
)
LOG_FROM_ZERO = Message(
    "sweep-log-from-zero",
    "для --log нужны значения больше нуля, а {key} начинается с {value}.",
    "--log needs values above zero, and {key} starts at {value}.",
    page=Text(
        "Для логарифмической шкалы оба конца должны быть больше нуля.",
        "A logarithmic scale needs both ends above zero.",
    ),
)
SAME_ENDS = Message(
    "sweep-same-ends",
    "{key} изменяется от {first} до {last}: задайте две разные конечные границы.",
    "{key} runs from {first} to {last}: give two different, finite ends.",
)
NO_VALUE_IN_RANGE = Message(
    "sweep-no-value-in-range",
    "допустимые значения {key}: {allowed}. Задайте диапазон, в который входит такое значение.",
    "{key} must be {allowed}: give a range that holds such a value.",
)
VARIED_AND_FOUND = Message(
    "sweep-varied-and-found",
    "{key} нельзя одновременно изменять и искать: уберите эту величину из --over или из --find.",
    "{key} cannot be both varied and found: drop it from --over or from --find.",
    page=Text(
        "{key} нельзя одновременно изменять и искать: выберите другую величину или снимите цель.",
        "{key} cannot be both varied and found: choose another quantity, or drop the target.",
    ),
)
TOO_MANY_POINTS = Message(
    "sweep-too-many-points",
    "число точек, {count}, больше предела, {most}. Уменьшите --points.",
    "{count} points are over the limit of {most} points a sweep. Lower --points.",
)
TOO_MANY_SOLVED_POINTS = Message(
    "sweep-too-many-solved-points",
    "для {keys} в каждой точке нужно численное решение, а предел числа таких точек — {most}. Уменьшите --points.",
    "{keys} is found numerically at each point, which has a limit of {most} points a sweep. Lower --points.",
)
NO_POINT_HAS_AN_ANSWER = Message(
    "sweep-no-answer",
    "ни в одной точке нет ответа. При {point}: {reason}",
    "no point has an answer. At {point}: {reason}",
)

AS_AT = Text("как при {point}", "as at {point}")
AT_POINTS_LIKE = Text("при {point} и в подобных точках", "at {point}, and any point like it")
LACKS_RESULTS = Text("не получено значение {keys}: {reason}", "no {keys}: {reason}")
NOT_REACHED = Text("в этой точке расчёт до него не доходит.", "the calculation does not come to it at this point.")

POINTS = Noun(("точка", "точки", "точек"), ("point", "points"))
WITH_NO_ANSWER = Text("без ответа — {count}", "{count} with no answer")
STRETCH = Text("{key} от {first} до {last}", "{key} = {first} to {last}")
NO_ANSWER = Text("нет ответа", "no answer")
STRETCH_NOT_MADE = Text("не проверено: {names}", "not made: {names}")
STRETCH_DOUBTS = Text("сомнения: {names}", "doubts: {names}")
STRETCH_VERDICTS = {
    "passed": Text("все условия выполнены", "passes"),
    "incomplete": Text("проверено не всё; {why}", "incomplete; {why}"),
    "unchecked": Text("обязательных проверок не было", "unchecked: no binding check was made"),
    "failed": Text("не проходит: {failed}", "fails: {failed}"),
}

CHART_INCOMPLETE = Text("проверено не всё, или есть сомнение", "some checks are not made, or a doubt is open")
CHART_FAILS = Text("проверки не пройдены", "checks fail")
CHART_CONTOURS = Text("; линии: ", "; contours: ")
