"""The sheet's own sentences. `{}` takes words or mathematics."""

from calcsheet.messages import Text

RESULTS = Text("Основные результаты", "Main results")
CHECKS = Text("Проверки", "Checks")
TASK = Text("Задача", "Task")
DATA = Text("Исходные данные", "Data")
CALCULATION = Text("Расчёт", "Calculation")
CONCLUSION = Text("Вывод", "Conclusion")
INSTRUCTIONS = Text("Указания по изготовлению и монтажу", "Instructions for building")
DEPARTURES = Text("Отступления от источника", "Substitutes and errata")
SOURCES = Text("Источники", "Sources")

TABLE = Text("Таблица {} — {}", "Table {}. {}")
FIGURE = Text("Рисунок {} — {}", "Figure {}. {}")
SKETCH = Text("Эскиз", "Sketch")
STATED = Text("Заданные и принятые величины", "Given and assumed values")
ALL_GIVEN = Text("Заданные величины", "Given values")
AS_TYPED = Text("Те же данные в единицах, в которых они заданы", "The same data, in the units in which they were given")
EVERY_ROW = Text("{}: результаты по всем строкам", "{}: the results of every row")
LISTS = Text("Списки", "Lists")
ALL_RESULTS = Text("Прочие результаты расчёта", "Further results")
NUMBER = Text("№", "No.")
NAME = Text("Наименование", "Name")
QUANTITY = Text("Величина", "Quantity")
SYMBOL = Text("Обозначение", "Symbol")
VALUE = Text("Значение", "Value")
IN_THE_STEPS = Text("В формулах", "In the formulas")
BASIS = Text("Основание", "Basis")
CHECK = Text("Проверка", "Check")
CONDITION = Text("Условие", "Condition")
UTILISATION = Text("Коэфф. исп.", "Utilisation")
BETWEEN_ENDS = Text("Худшая точка внутри допуска", "The worst place inside the tolerance")
AT_ENDS = Text(
    "Условия, зависящие от жёсткости, на границах её допуска",
    "The checks that depend on the stiffness, at both ends of its tolerance",
)
STIFFNESS_AT = Text("Жёсткость {}", "Stiffness {}")
FAILS_AT_END = Text("При жёсткости {} не выполнено: {}.", "With the stiffness at {}, these fail: {}.")
DESIGN_FAILS_AT_END = Text("Жёсткость {}. {}", "Stiffness at {}. {}")
OUTCOME = Text("Итог", "Outcome")
GIVEN = Text("задано", "given")
ADOPTED = Text("принято", "adopted")
BY_DEFAULT = Text("по умолчанию", "default")
UNUSED = Text("не используется", "not used")
ROW = Text("строка {}", "row {}")

SCALE = Text(" (М\u00a0{}:{})", " (scale\u00a0{}:{})")
CENTRE_OF_MASS = Text("центр масс", "centre of mass")
MOUNT = Text("виброизолятор", "mount")
POINT = Text("расчётная точка", "point of interest")
POINT_TAG = Text("Т", "P")
COORDINATES = Text("Координаты опор — от центра масс, {}", "The mounts' coordinates are from the centre of mass, in {}")
ROTOR_PLANE = Text("A, B — опоры; выделена плоскость коррекции", "A, B — supports; the plane of correction is marked")
ROTOR_PLANES = Text("A, B — опоры; I, II — плоскости коррекции", "A, B — supports; I, II — planes of correction")
UNDIMENSIONED = Text("; всё, что без размера, показано условно", "; what has no dimension is schematic")
FREQUENCY = Text("Частота", "Frequency")
BAND = Text("для {} допустимо от {} до {}", "{} is allowed from {} to {}")
WORKING_POINT = Text("рабочая точка: {}", "working point: {}")
RESONANCE = Text("резонанс: {}", "resonance: {}")
FORCING = Text("возбуждение: {}", "forcing: {}")
AT_LEAST = Text("не менее {}", "at least {}")
AT_MOST = Text("не более {}", "at most {}")
CURVE_SCALED = Text(
    "Принято не по формуле: {}. Вдоль кривой сохранено то же отношение к расчётному значению, что и в рабочей точке.",
    "Not from its formula: {}. Along the curve it keeps the ratio to the computed value that it has at the "
    "working point.",
)
CURVE_SHIFTED = Text(
    "Принято не по формуле: {}. Вдоль кривой сохранена та же разность с расчётным значением, что и в рабочей точке.",
    "Not from its formula: {}. Along the curve it keeps the difference from the computed value that it has at the "
    "working point.",
)
CURVE_CONSTANT = Text(
    "Задано только для рабочей точки и вдоль кривой не меняется: {}.",
    "Given for the working point alone, and held constant along the curve: {}.",
)
ALLOWED = Text("допустимая область", "allowed")

CLAUSE = Text("п.\u00a0{}", "clause\u00a0{}")
CLAUSES = Text("пп.\u00a0{}", "clauses\u00a0{}")
SOURCE_FORMULA = Text("формула\u00a0{}", "formula\u00a0{}")
SOURCE_FORMULA_IN_BRIEF = Text("ф.\u00a0{}", "eq.\u00a0{}")
BY_TABLE = Text("по таблице\u00a0{}", "from table\u00a0{}")
FROM_FORMULA = Text(" — из формулы\u00a0{}", ", from\u00a0{}")
FROM_EQUATION = Text(" — из уравнения {}", ", from {}")
AT = Text(" при {}", " for {}")
REFERENCES = Text(
    " В ссылках на формулы, пункты, таблицы и рисунки сохранена нумерация источника.",
    " References to formulas, clauses, tables and figures use the source's numbers.",
)
FIND = Text("Искомое: {}.", "Find: {}.")
WE_FIND = Text("Находим {}", "Find {}")
WE_ADOPT = Text("Принимаем {}.", "Adopted: {}.")
INSTEAD = Text("; принимаем {}", "; adopted: {}")
PUT_IN = Text("В формулу подставляем {}.", "The formula takes {}.")
IN_UNIT = Text(" в\u00a0", " in\u00a0")
SINCE = Text("так как {},", "since {},")
AND = Text(" и ", " and ")
PLAIN_NUMBERS = Text("Формула эмпирическая: {}.", "The formula is empirical: {}.")
PICKED = Text(
    "Взят первый вариант, который удовлетворяет всем обязательным проверкам.",
    "This is the first choice that passes every binding check.",
)
NEAREST = Text("Дальше рассчитан ближайший вариант: {}.", "The sheet goes on with the nearest: {}.")
STOPPED_BY = Text("Он не проходит: {}.", "It fails: {}.")
NUMERICALLY = Text(" — численным решением", ", found numerically")
SO_THAT = Text(" из условия {}", " so that {}")
PROVED_BELOW = Text("Решение проверено ниже прямой подстановкой.", "The steps below prove it by substitution.")
OTHER_ROOTS = Text("Другие корни: {}; принят {}.", "Other roots: {}; {} is taken.")
CONTROL = Text("Контроль: {}", "As a control: {}")
BOTH_SIDES = Text("Контроль уравнения {}", "As a control, both sides of {}")
SIDES_AGREE = Text("Обе части уравнения согласуются.", "The two sides agree.")
MEETS_TARGET = Text("Это совпадает с заданным значением {}.", "This is the value that was required, {}.")
SAME_AS = Text("Это совпадает с {}.", "This agrees with {}.")
COMPARE_WITH = Text("В расчёт входит {}.", "The sheet goes on with {}.")

STATUSES = {
    "corrected": Text("Исправлено.", "Corrected."),
    "reconstructed": Text("Восстановлено.", "Reconstructed."),
    "substitute": Text("Отступление.", "Substitute."),
}
ADDED = Text("дополнение к источнику", "added to the source")
ADDED_IN_BRIEF = Text("дополнение", "added")
ADDED_BESIDE = Text("дополнение, см. {}", "added, see {}")
ERRATUM = Text("Напечатано: {}. Принято: {}. {}", "Printed: {}. Used: {}. {}")
PRINTED_AND_USED = Text("Напечатано: {}. Принято: {}.", "Printed: {}. Used: {}.")
AT_STEP = Text("Шаг {}", "Step {}")
AT_STEPS = Text("Шаги {}", "Steps {}")

HOLDS = Text("выполнено", "passes")
FAILS = Text("НЕ ВЫПОЛНЕНО", "FAILS")
ADVICE_MISSED = Text("замечание", "advice not met")
NOT_MADE = Text("не проверено", "not made")
ADVISORY = Text("рекомендация", "advisory")
IT_HOLDS = Text("Условие выполнено", "The condition holds")
IT_FAILS = Text("Условие НЕ ВЫПОЛНЕНО", "The condition FAILS")
ADVICE_IS_MISSED = Text("Рекомендация не соблюдена", "The advice is not met")
DOUBT = Text("сомнение", "a doubt")
IT_IS_A_DOUBT = Text("См. сомнения в начале расчёта", "See the doubts at the head of the sheet")
WITH_UTILISATION = Text("; коэфф. исп.\u00a0{}", "; utilisation {}")
FORGIVEN = Text(
    "Принятое значение выходит за предел не более чем на 0,5\u00a0%, что допускается.",
    "The adopted value passes its limit by no more than 0.5\u00a0%, which is allowed.",
)
IN_EVERY_ROW = Text("{} во всех строках", "{} in every row")
WITHIN_ALLOWANCE = Text(", в допуске 0,5\u00a0%", ", within 0.5\u00a0%")

VERDICTS = {
    "passed": Text("Все условия выполнены", "All checks pass"),
    "incomplete": Text(
        "Проверка неполная: часть обязательных условий не проверена", "Incomplete: some binding checks were not made"
    ),
    "unchecked": Text("Расчёт выполнен; обязательные проверки не проводились", "Unchecked: no binding check was made"),
    "failed": Text("ТРЕБОВАНИЯ НЕ ВЫПОЛНЕНЫ", "THE DESIGN FAILS"),
}
BINDING_PASS = Text("Обязательные условия выполнены", "Passed: every binding check passes")
IN_DOUBT = Text("Проверка неполная: есть открытые сомнения", "Incomplete: a doubt is still open")
IN_DOUBT_AND_UNCHECKED = Text(
    "Проверка неполная: есть открытые сомнения, и часть обязательных условий не проверена",
    "Incomplete: a doubt is still open, and some binding checks were not made",
)
PASSES_BY_ANSWERS = Text(
    "Обязательные условия выполнены; на сомнения даны ответы", "Passed, with the author's answers to the doubts"
)
LIST_FAILED = Text("Не выполнено: {}.", "Fails: {}.")
LIST_ADVICE = Text("Не соблюдена рекомендация: {}.", "Advice not met: {}.")
LIST_MUCH_ADVICE = Text("Не соблюдены рекомендации: {}.", "Advice not met: {}.")
LIST_NOT_MADE = Text("Не проверено: {}.", "Not checked: {}.")
TALLY = Text("Пройдено проверок: {} из {}.", "Checks passed: {} of {}.")
TALLY_NOT_MADE = Text("Не проведено: {}.", "Not made: {}.")
TALLY_ADVICE = Text("Не соблюдено рекомендаций: {}.", "Advice missed: {}.")
TALLY_OPEN_DOUBTS = Text("Открытых сомнений: {}.", "Open doubts: {}.")
TALLY_ANSWERED_DOUBTS = Text("Сомнений с ответом: {}.", "Doubts answered: {}.")
TALLY_WARNINGS = Text("Предупреждений: {}.", "Warnings: {}.")
LIST_INAPPLICABLE = Text("Не применяется: {}.", "Does not apply: {}.")
WARNING = Text("Внимание.", "Warning.")
ONLY_WHERE = Text("действует только при {}", "it applies only where {}")

DOUBTS = Text("Сомнения", "Doubts")
OPEN = Text("Открыто.", "Open.")
ANSWERED = Text("Есть ответ.", "Answered.")
DOUBT_ID = Text("Код сомнения: {}", "The doubt's id: {}")
ANSWER = Text("Ответ автора:", "The author's answer:")
ANSWER_IS_AGREED = Text(
    "С ответом согласен (подпись проверяющего): ______________________",
    "Answer agreed (checker's signature): ______________________",
)

NOT_GIVEN = Text("нет данных: {}", "not given: {}")
TO_SUPPLY = Text("Недостающие данные", "Data to supply")
SUPPLY = Text("Нужно задать", "Supply")
WAITING = Text("Без этого не проверено", "Not checked without it")
