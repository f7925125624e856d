"""The sheet's sentences about sums, matrices and systems of equations. `{}` takes words or mathematics."""

from calcsheet.messages import Text

TERMS = Text("Слагаемые по строкам", "Terms, by row")
TOTAL = Text("Сумма", "Sum")
UNIT = Text("Ед.", "Unit")
SAME_MATRIX = Text("{}; она совпадает с {}.", "{}; it is the same as {}.")
UNITS_OF_COLUMN = Text("Единицы по строкам: {}.", "Units, by rows: {}.")
UNITS_OF_MATRIX = Text("Единицы по строкам × столбцам: {}.", "Units, by rows × columns: {}.")
SOLUTION = Text("Решение:", "The solution:")
UNKNOWNS = Text("Столбец {} по порядку: {}.", "The column {}, in order: {}.")
LOAD = Text("случай {}", "case {}")
LENGTH = Text("Каждая величина — длина своего вектора, {}.", "Each result is the length of its vector, {}.")
GREATEST_LENGTH = Text(
    "Каждая величина — наибольшая за период длина своего вектора, {}, в худшем из случаев.",
    "Each result is the greatest length of its vector over a cycle, {}, in the worse case.",
)
SHAPES = Text(
    "Формы найдены численно. По каждой из них корень проверяется как {}:",
    "The shapes are found numerically. Each gives its root back, as {}:",
)
GREATEST_ROOT = Text(
    "Берётся наибольший корень. Его форма найдена численно, и по ней он проверяется как {}:",
    "The greatest root is taken. Its shape is found numerically, and gives it back as {}:",
)
DIFFERENCE = Text("Разница", "Difference")
SHARE_OF_ENERGY = Text("Доля кинетической энергии, %", "Share of the kinetic energy, %")
WORKING_SPEED = Text("рабочая скорость: {}", "working speed: {}")
RESONANCES = Text("собственные частоты", "natural frequencies")
IN_BRIEF = Text(
    " (кратко; выкладки даны в полной форме листа)", " (in brief; the full form of the sheet has the working)"
)
ANNEX_OF_MATRICES = Text("Приложение А. Матрицы и решение уравнений", "Annex A. The matrices and their solutions")
ANNEX_OF_SYMBOLS = Text("Приложение Б. Обозначения в таблицах", "Annex B. The symbols of the tables")
ANNEX_ITEM = Text("А.{}", "A.{}")
WORKED_IN_ANNEX = Text(
    "Матрицы и решение — в приложении, п.\u00a0{}.", "The matrices and the solution are in annex\u00a0{}."
)
TO_STEP = Text(" (к шагу\u00a0{})", " (for step\u00a0{})")
SYMBOLS_IN_ANNEX = Text(
    "Обозначения в этой и следующих таблицах объяснены в приложении\u00a0Б.",
    "Annex\u00a0B explains the symbols of this table and the next ones.",
)
