"""The sentences of a review's sheet. `{}` takes words or mathematics."""

from calcsheet.messages import Text

TITLE = Text("Проверка расчёта: {}", "Review: {}")
HAS_SLIPS = Text("НАЙДЕНЫ ОШИБКИ: {}", "WRONG FIGURES: {}")
NO_SLIPS = Text("Ошибок не найдено", "No figure is wrong")
LIST_WRONG = Text("Ошибочны: {}.", "Wrong: {}.")
LIST_CARRIED = Text("Неверны вследствие этого: {}.", "Off as a result: {}.")
TALLY = Text("Подтверждено значений: {} из {}.", "Figures confirmed: {} of {}.")

FIGURES = Text("Проверенные значения", "The figures")
COMPARISON = Text("Значения проверяемого расчёта и их пересчёт", "The claimed figures, and what their steps give")
CLAIMED = Text("В расчёте", "Claimed")
RECOMPUTED = Text("Пересчёт", "Recomputed")
DIFFERENCE = Text("Расхожд., %", "Difference, %")
TRUE = Text("По исходным данным", "From the data")
OK = Text("верно", "ok")
OK_BY_THE_DATA = Text("верно по исходным данным", "ok by the data")
CARRIED = Text("следствие", "carried from")
WRONG = Text("ОШИБКА", "WRONG")
HOW = Text(
    "Каждый шаг пересчитан по числам самого проверяемого расчёта; число означает интервал своего последнего разряда, "
    "количества и размеры по сортаменту точны. Ошибка — зазор более {}\u00a0% между интервалами числа и пересчёта, "
    "если число не совпадает с результатом по исходным данным. "
    "Следствие — шаг выполнен верно, но число искажено ошибкой выше.",
    "Each step is recomputed from the claimed figures that feed it. A figure stands for the interval of its last "
    "digit; counts and catalogue sizes are exact. It is wrong if more than {}\u00a0% lies between its interval and "
    "the recomputed one, unless the data alone give it. "
    "It is carried if its step is right but a slip above puts it off.",
)

SLIPS = Text("Ошибки", "The wrong figures")
STATED = Text("{} — по исходным данным:", "{}, as the data have it:")
TAKEN = Text("{}:", "{}:")
SAYS = Text("В расчёте указано {}", "The calculation has {}")
INSTEAD_OF = Text(" вместо {}", " in place of {}")
CAUSE = Text("Вероятная причина:", "Likely cause:")
RESTS_ON = Text(
    "Сюда входят и ошибки выше ({}); по исходным данным получается {}.",
    "It also rests on slips above ({}); the data alone give {}.",
)

AS_CLAIMED = Text("По числам проверяемого расчёта {}.", "With the claimed figures {}.")
CORRECTED = Text("В исправленном расчёте {}.", "In the corrected calculation {}.")
RESIZED = Text("Исправления меняют конструкцию: {}.", "The corrections change the design: {}.")
UNRESIZED = Text(
    "Если оставить размеры и количества по проверяемому расчёту и верно посчитать остальное, {}.",
    "With the sizes and counts that the claimed figures lead to, and the rest worked rightly, {}.",
)
NOTHING_FAILS = {
    "passed": Text("обязательные условия выполнены", "the binding checks pass"),
    "incomplete": Text("нарушений нет, но проверено не всё", "no check fails, but some were not made"),
    "in doubt": Text("нарушений нет, но есть открытые сомнения", "no check fails, but a doubt is open"),
    "unchecked": Text("обязательных проверок нет", "no binding check is made"),
}
FAIL = Text("требования не выполнены: {}", "the design fails: {}")
STILL = {
    "passed": Text(
        "Вывод расчёта остаётся в силе: обязательные условия выполнены.", "The verdict survives: the design passes."
    ),
    "incomplete": Text(
        "Вывод расчёта остаётся в силе: нарушений нет, но проверено не всё.",
        "The verdict survives: no check fails, but some were not made.",
    ),
    "in doubt": Text(
        "Нарушений нет, но расчёт не завершён: есть открытые сомнения.",
        "No check fails, but the calculation is incomplete: a doubt is open.",
    ),
    "unchecked": Text(
        "Вывод расчёта остаётся в силе, но обязательных проверок в нём нет.",
        "The verdict survives, but no binding check is made.",
    ),
    "failed": Text(
        "Вывод расчёта остаётся в силе: требования не выполнены.", "The verdict survives: the design fails."
    ),
}
OVERTURNED = Text("Вывод расчёта после исправлений не подтверждается.", "The verdict does not survive the corrections.")
NO_VERDICT = Text(
    "Обязательных проверок в этом расчёте нет, поэтому его вывод не оценивается.",
    "The calculation makes no binding check, so there is no verdict to judge.",
)
RIGHT_CHECKS = Text("Проверки исправленного расчёта", "Checks of the corrected calculation")
