"""The sentences of an audit's sheet. `{}` takes words or mathematics."""

from calcsheet.messages import Text

TITLE = Text("Аудит формул и таблиц", "Audit of formulas and tables")
ALL_BALANCE = Text("Размерности и масштабы всех формул сходятся", "Every formula balances in dimension and scale")
NO_FORMULAS = Text("Аудит выполнен", "Audited")
UNBALANCED = Text("ЕДИНИЦЫ НЕ СХОДЯТСЯ", "THE UNITS DO NOT BALANCE")
DIFFER = Text("{}: размерность {} — {}, тогда как у {} — {}.", "{}: {} has the dimension {}, but {} has {}.")
NOT_PURE = Text(
    "{}: размерность {} — {}, а нужно безразмерное число.", "{}: {} has the dimension {}, but must have none."
)
SCALES_DIFFER = Text(
    "{}: единица {} равна {} единицы СИ, тогда как у {} — {}.", "{}: the unit of {} is {} in SI, but that of {} is {}."
)
BALANCED_COUNT = Text("Формул без ошибок в единицах: {} из {}.", "Formulas that balance: {} of {}.")
RULES_COUNT = Text("Других правил без ошибок в единицах: {} из {}.", "Other rules that balance: {} of {}.")
FORMLESS_COUNT = Text("Правил без уравнения: {}.", "Rules with no equation to prove: {}.")
AGREED_COUNT = Text("Законов, записанных везде одинаково: {} из {}.", "Laws on which the formulas agree: {} of {}.")
FIT_COUNT = Text(
    "Зависимостей, которым отвечают все строки таблиц: {} из {}.",
    "Formulas that every row of their table fits: {} of {}.",
)
ERRATA_COUNT = Text("Опечаток и отступлений: {}.", "Errata: {}.")

UNITS = Text("Размерности", "Units")
HOW_UNITS = Text(
    "M — масса, L — длина, T — время; радиан, оборот и децибел считаются за 1. Масштаб — единица части формулы, "
    "выраженная в СИ. Размерность и масштаб найдены для каждой части отдельно и указаны один раз, если совпадают; "
    "иначе сначала для левой части, затем для правой.",
    "M is mass, L length and T time; a radian, a turn and a decibel count as 1. The scale is the size of a side's "
    "unit in SI. Each side is measured by itself: what the two share is given once, and else the left comes first.",
)
OWN = Text("Формулы пользователя", "The case's own formulas")
ID = Text("Код", "Id")
FORMULA = Text("Формула", "Formula")
DIMENSION = Text("Размерность", "Dimension")
SCALE = Text("Масштаб", "Scale")
BALANCES = Text("верно", "ok")
DOES_NOT = Text("ОШИБКА", "FAILS")

RULES = Text("Проверки, сомнения и другие правила", "Checks, doubts and other rules")
HOW_RULES = Text(
    "Для условия указано его первое неравенство, а проверены все. Прочерк стоит там, где проверены столбцы таблицы "
    "или элементы матриц.",
    "For a condition, the first inequality is listed, and all are proved. A dash stands where the columns of a table "
    "or the entries of matrices are proved.",
)
KIND = Text("Вид", "Kind")
FORMLESS = Text("Не имеют уравнения, и проверять в них нечего: {}.", "These have no equation to prove: {}.")

CONSTANTS = Text("Числовые коэффициенты", "Constants")
PRINTED = Text("В формуле", "In the formula")
STANDS_FOR = Text("Смысл", "Stands for")
EXACT = Text("Точное значение", "Exact value")
ERROR = Text("Отличие, %", "Off by, %")
CONVERTS = Text("перевод единиц", "a conversion of units")
OF_THE_SOURCE = Text("число из источника", "a figure of the source")
GRAVITY = Text(
    "В точных значениях ускорение свободного падения равно 9,80665\u00a0м/с².",
    "Exact values take gravity as 9.80665\u00a0m/s².",
)

LAWS = Text("Один закон в разных документах", "One law in several documents")
HOW_LAWS = Text(
    "Каждая формула решена относительно левой части закона, и отношение упрощено в символьном виде.",
    "Each formula is solved for the law's left side, and the ratio is simplified symbolically.",
)
IS_THE_LAW = Text("Совпадают с законом: {}.", "The same as the law: {}.")
TIMES_THE_LAW = Text("Отличаются от закона множителем {}: {}.", "The law times {}: {}.")
NOT_THE_LAW = Text("Отличаются не постоянным множителем: {}.", "Different, and not by a constant factor: {}.")
AGREE = Text("Между собой формулы согласуются.", "The formulas agree with each other.")
DISAGREE = Text("Между собой формулы расходятся.", "The formulas differ from each other.")

TABLES = Text("Таблицы и их формулы", "Tables against their formulas")
HOW_TABLES = Text(
    "Отмечены строки, которые сверх округления напечатанного числа расходятся с формулой более чем на {}\u00a0%.",
    "A row is listed if it misses its formula by more than {}\u00a0% beyond the printed rounding.",
)
ROWS_FIT = Text("Строк, отвечающих формуле: {} из {}.", "Rows that fit: {} of {}.")
MISFIT = Text("для {} напечатано {}, по формуле выходит {}.", "{} is printed as {}, and the formula gives {}.")
FITS = Text(" Напечатанному отвечает {} = {}, а не {}.", " The printed figure fits {} = {}, not {}.")

ERRATA = Text("Опечатки и отступления", "Errata")
