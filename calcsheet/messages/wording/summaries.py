"""The summary that `run` and `solve` print."""

from ..text import Text

RESULTS = Text("Результаты", "Results")
CHECKS = Text("Проверки", "Checks")
BETWEEN_CELLS = Text("; ", ", ")

HOLDS = Text("выполнено", "ok")
FAILS = Text("НЕ ВЫПОЛНЕНО", "FAILS")
ADVICE = Text("замечание", "advice")
NOT_MADE = Text("не проверено", "not made")
WITH_REMARK = Text("{line} ({remark})", "{line} ({remark})")
ROWS = Text("строки: {rows}", "rows: {rows}")
FORGIVEN = Text("принятое значение может выйти за предел на 0,5 %", "an adopted value may pass its limit by 0.5 %")

DOUBTS = Text("Сомнения", "Doubts")
ANSWER = Text("Ответ: {answer}", "Answer: {answer}")
HOW_TO_ANSWER = Text(
    'Исправьте данные или, если они верны, ответьте: --set "accept.{id}=ваше обоснование"',
    'Mend the data. Or, if they are right, answer: --set "accept.{id}=your reason"',
)

VERDICT = Text("Вывод: {verdict}", "Verdict: {verdict}")
NOT_MADE_COUNT = Text("не проведено проверок: {count}", "checks not made: {count}")
ADVICE_MISSED_COUNT = Text("не соблюдено рекомендаций: {count}", "advice missed: {count}")
ADVICE_UNCHECKED_COUNT = Text("не проверено рекомендаций: {count}", "advice not checked: {count}")
OPEN_DOUBT_COUNT = Text("открытых сомнений: {count}", "open doubts: {count}")
ANSWERED_DOUBT_COUNT = Text("сомнений с ответом: {count}", "doubts answered: {count}")
WARNING_COUNT = Text("предупреждений: {count}", "warnings: {count}")
