"""Why a case that could be read cannot be worked."""

from ..problem import Message
from ..text import Text

# Missing inputs.
_NOT_GIVEN = Text("не задано: {key}.", "{key} is not given.")
_GIVE_EITHER = Text("задайте {key} или же {keys}.", "give {key}, or else {keys}.")

MISSING = Message(
    "missing",
    "не задано {key} ({meaning}): добавьте {line} в раздел [given].",
    "missing {key} ({meaning}): add {line} under [given].",
    page=_NOT_GIVEN,
)
MISSING_OWN = Message(
    "missing-own",
    'не задано {key}: добавьте {key} = "…", с единицей, в раздел [given].',
    'missing {key}: add {key} = "…", with its unit, under [given].',
    page=_NOT_GIVEN,
)
MISSING_ROWS = Message(
    "missing-rows",
    "нет строк [[{key}]]: добавьте их по образцу из `calcsheet new {method}`.",
    "missing [[{key}]]: add a row for each, as `calcsheet new {method}` shows.",
    page=Text("в таблице {key} нет строк.", "the table {key} has no rows."),
)
MISSING_CELL = Message(
    "missing-cell",
    "не задано {key} ({meaning}): добавьте {line} в строку {row} таблицы [[{collection}]].",
    "missing {key} ({meaning}): add {line} to row {row} of [[{collection}]].",
    page=_NOT_GIVEN,
)
MISSING_COLUMN = Message(
    "missing-column",
    "не задано {key} ({meaning}): добавьте {line} в каждую строку таблицы [[{collection}]].",
    "missing {key} ({meaning}): add {line} to each row of [[{collection}]].",
    page=_NOT_GIVEN,
)
MORE_MISSING = Message(
    "more-missing", "есть и другие незаданные значения: ещё {count}.", "{count} more values are missing."
)
MISSING_OR_GIVE = Message(
    "missing-or-give",
    "не задано {key} ({meaning}): добавьте {line} в раздел [given] или задайте сразу {keys}.",
    "missing {key} ({meaning}): add {line} under [given], or give {keys}.",
    page=_GIVE_EITHER,
)
MISSING_OR_GIVE_ITSELF = Message(
    "missing-or-give-itself",
    "не задано {key} ({meaning}): добавьте {line} в раздел [given] или задайте сразу {keys}.",
    "missing {key} ({meaning}): add {line} under [given], or give {keys} itself.",
    page=_GIVE_EITHER,
)
MISSING_OR_GIVE_TOO = Message(
    "missing-or-give-too",
    "не задано {key} ({meaning}): добавьте {line} в раздел [given] или задайте также {keys}.",
    "missing {key} ({meaning}): add {line} under [given], or give {keys} too.",
    page=Text("задайте {key} или добавьте {keys}.", "give {key}, or add {keys}."),
)
OR_GIVE = Message("or-give", "Или задайте сразу {keys}.", "Or give {keys}.")
NOTHING_TO_DO = Message(
    "nothing-to-do",
    "по этим данным нечего вычислить или проверить. Образец выводит `calcsheet new {method}`.",
    "the case gives nothing to compute or check. `calcsheet new {method}` prints one that does.",
    page=Text("Пока нечего считать: задайте данные.", "There is nothing to work yet: give some data."),
)

# A rule that gives no value. In Russian a formula stands in the dative, after «по» or «противоречит».
NUMBERED_FORMULA = Text("({number}), {id}", "formula ({number}), {id}", page=Text("({number})", "formula ({number})"))
FORMULA_OF_THE_METHOD = Text("{id}", "{id}", page=Text("методики", "the method's formula"))
OWN_FORMULA = Text("{row}", "formula {row}")
"""In Russian, these three follow the word «формуле»."""
NOT_IN_TABLE = Message(
    "not-in-table", "для {inputs} нет значения {key} ({table}).", "{table} has no {key} for {inputs}."
)
GIVE_IT_YOURSELF = Message(
    "give-it-yourself",
    "Задайте его сами: {line}.",
    "Give {line} yourself.",
    page=Text("Задайте {key} сами.", "Give {key} yourself."),
)
OUT_OF_RANGE = Message(
    "result-out-of-range",
    "{key} нельзя найти по формуле {formula}: получается {value}, а должно быть {allowed}.",
    "{key} has no value by {formula}: it comes to {value}, but must be {allowed}.",
)
NEGATIVE_UNDER_ROOT = Message(
    "negative-under-root",
    "{key} нельзя найти по формуле {formula}: выражение {term} под корнем отрицательно.",
    "{key} has no value by {formula}: {term} is negative under a root.",
)
DIVISION_BY_ZERO = Message(
    "division-by-zero",
    "{key} нельзя найти по формуле {formula}: делитель {term} равен нулю.",
    "{key} has no value by {formula}: it divides by {term}, which is zero.",
)
OUTSIDE_DOMAIN = Message(
    "outside-domain",
    "{key} нельзя найти по формуле {formula}: функция {function} не определена при {term} = {value}.",
    "{key} has no value by {formula}: {function} is not defined for {term} = {value}.",
)
UNDEFINED = Message(
    "undefined",
    "{key} нельзя найти по формуле {formula}: результат слишком велик или не определён.",
    "{key} has no value by {formula}: the result is too large or not defined.",
)
ITS_INPUTS = Message("its-inputs", "В неё подставлено: {inputs}.", "It takes {inputs}.")
CHECK_THESE = Message("check-these", "Проверьте {keys}.", "Check {keys}.")
CHECK_THE_FORMULA = Message("check-the-formula", "Проверьте формулу.", "Check the formula.")

# Too much is given.
CONTRADICTS = Message(
    "contradiction",
    "{stated} противоречит формуле {formula}, {law}, которая даёт {value}.",
    "{stated} contradicts {formula}, {law}, which gives {value}.",
)
CONTRADICTS_NO_VALUE = Message(
    "contradicts-no-value",
    "{stated} противоречит формуле {formula}, {law}, которая здесь значения не даёт.",
    "{stated} contradicts {formula}, {law}, which gives no value.",
)
DOES_NOT_HOLD = Message(
    "does-not-hold",
    "равенство {formula}, {law}, не выполняется при {values}.",
    "{formula}, {law}, does not hold for {values}.",
)
GIVEN_BEHIND = Message("given-behind", "К этому приводят заданные {values}.", "Behind it are the given {values}.")
ADOPT_FIND_OR_FORGET = Message(
    "adopt-find-or-forget",
    "Перенесите {key} в раздел [adopt], чтобы всё равно принять это значение; или добавьте --find с одной из "
    "остальных величин; или уберите его: --set {key}=.",
    "Move {key} under [adopt] to use it regardless, add --find KEY to solve for one of the others, or forget "
    "it with --set {key}=.",
    page=Text(
        "Очистите поле {key}. Чтобы затем принять своё значение или сделать его целью, нажмите на этот результат.",
        "Clear the field {key}. To adopt a value for it, or to make it a target, then click that result.",
    ),
)
ALREADY_FOLLOWS = Message(
    "already-follows",
    "{key} уже определяется по {keys}: ищите одну из этих величин.",
    "{key} already follows from {keys}: find one of those instead.",
)
PICK_NOT_STEERED = Message(
    "pick-not-steered",
    "Цель не влияет на подбор {keys}: задайте {settings} или запустите `calcsheet design`.",
    "A target cannot steer the pick of {keys}: type {settings}, or use `calcsheet design`.",
    page=Text(
        "Цель не влияет на подбор {keys}: выберите вариант на вкладке «Подбор».",
        "A target cannot steer the pick of {keys}: choose one under Options.",
    ),
)
RIVAL_TARGETS = Message(
    "rival-targets",
    "заданы {given}, и каждое из этих значений определяет {unknowns} по-своему. Оставьте то, которое служит "
    "целью, а остальные уберите, например --set {key}=.",
    "{given} are given, and each would settle {unknowns} in its own way. Keep the one that is the target, and"
    " forget the rest, as in --set {key}=.",
    page=Text(
        "заданы {given}, и каждое из этих значений определяет {unknowns} по-своему. Оставьте то, которое служит "
        "целью, а остальные поля очистите, например {key}.",
        "{given} are given, and each would settle {unknowns} in its own way. Keep the one that is the target, and "
        "clear the other fields, such as {key}.",
    ),
)

# An unknown that cannot be found.
TOO_LITTLE = Message("too-little", "данных недостаточно, чтобы найти {keys}.", "too little is given to find {keys}.")
ALSO_GIVE = Message("also-give", "Задайте ещё {options}.", "Also give {options}.")
OR_ELSE = Text("или {option}", "or {option}")
GIVE_ONE_MORE = Message("give-one-more", "Задайте ещё одну величину.", "Also give one more quantity.")
GIVE_A_TARGET = Message(
    "give-a-target",
    "Задайте через --set результат, который от этого зависит.",
    "Give a result that depends on it, with --set KEY=VALUE.",
    page=Text("Задайте результат, который от него зависит.", "Give a result that depends on it."),
)
NOT_NEEDED = Message(
    "not-needed",
    "в этом расчёте {keys} не требуется, так как {condition}.",
    "{keys} is not needed in this case, since {condition}.",
)
NOT_APPLICABLE = Message(
    "not-applicable",
    "{keys} к этому случаю не относится и находится только при {condition}.",
    "{keys} does not apply to this case: it is found only where {condition}.",
)
ONLY_CERTAIN_VALUES = Message(
    "only-certain-values",
    "{key} принимает лишь отдельные значения, и ни одна формула не даёт его по известным величинам. "
    "Переберите их: --set {key}=…, без --find.",
    "{key} takes only certain values, and no one formula gives it from what is known. Try them in turn: --set"
    " {key}=…, without --find.",
    page=Text(
        "{key} принимает лишь отдельные значения. Снимите цель и переберите их по очереди.",
        "{key} takes only certain values. Drop the target, and try them in turn.",
    ),
)
THROUGH_ROUNDING = Message(
    "through-rounding",
    "{key} нельзя найти по {target}: между ними {through} округляется или берётся из таблицы либо каталога, а"
    " это не уравнение.",
    "{key} cannot be found from {target}: on the way, {through} must be rounded, or taken from a table or a "
    "catalogue, and that is no equation.",
)
FIX_THE_SIZES = Message(
    "fix-the-sizes",
    "Задайте {settings}, или выберите целью величину до округления, или подберите размеры командой `calcsheet design`.",
    "Fix it with {settings}, or aim at a value before it; or let `calcsheet design` search the sizes.",
    page=Text(
        "Задайте эти размеры сами или выберите их на вкладке «Подбор».",
        "Give these sizes yourself, or choose them under Options.",
    ),
)
AIM_BEFORE_ROUNDING = Message(
    "aim-before-rounding",
    "Выберите целью величину до округления или подберите размеры командой `calcsheet design`.",
    "Aim at a value before it; or let `calcsheet design` search the sizes.",
    page=Text(
        "Сделайте целью величину до округления или выберите размеры на вкладке «Подбор».",
        "Aim at a value before it, or choose the sizes under Options.",
    ),
)
ANY_ROOT = Message(
    "any-root",
    "данных недостаточно, чтобы найти {unknowns}: при {target} подходит любое значение.",
    "too little is given to find {unknowns}: any value of it fits {target}.",
)
NO_ROOT = Message("no-root", "ни одно значение {unknowns} не даёт {target}.", "no value of {unknowns} gives {target}.")
NO_COMMON_ROOT = Message(
    "no-common-root",
    "при этих данных {formulas} не выполняется вместе с остальными формулами ни при каком значении {unknowns}. "
    "Проверьте данные.",
    "with these data, no value of {unknowns} makes {formulas} hold together with the other formulas. Check the data.",
)
CHECK_THE_TABLES_REACH = Message(
    "check-the-tables-reach", "Возможно, не хватает пределов таблицы.", "A table may not reach far enough."
)
TOO_MANY_UNKNOWNS = Message(
    "too-many-unknowns",
    "неизвестных, связанных между собой, — {count} ({keys}), а подбирать одновременно можно не больше {limit}. "
    "Выразите часть из них формулами вида x = … или задайте их значения.",
    "{count} unknowns ({keys}) are coupled, and the limit is {limit} that must be guessed together. "
    "Write some of them as formulas, x = …, or give their values.",
)
NO_ROOT_WITH_PICK = Message(
    "no-root-with-pick",
    "ни одно значение {unknowns} не даёт {target} при варианте из каталога, который проходит проверки.",
    "no value of {unknowns} gives {target} with a choice from the catalogue that passes its checks.",
)
ROOT_OUT_OF_RANGE = Message(
    "root-out-of-range",
    "По формуле {formula} получается {key} = {value}, а должно быть {allowed}.",
    "By {formula} {key} would be {value}, but must be {allowed}.",
)
CHANGE_THE_TARGET = Message(
    "change-the-target", "Измените цель или другие данные.", "Change the target, or the other values."
)
STAYS_THE_SAME = Message(
    "stays-the-same",
    "{key} в любом случае остаётся равным {value}: выберите целью другой результат.",
    "{key} stays at {value} whatever that is: aim at another result.",
)
REACH = Message(
    "reach",
    "Для {key} достижимы значения от {low} до {high}: выберите цель в этих пределах.",
    "{key} can be reached from {low} to {high}: aim within that.",
)
REACH_WITH_GAPS = Message(
    "reach-with-gaps",
    "Для {key} достижимы значения от {low} до {high}, с разрывами: выберите цель в этих пределах.",
    "{key} can be reached from {low} to {high}, with gaps: aim within that.",
)
INFINITY = Text("бесконечности", "infinity")
MINUS_INFINITY = Text("минус бесконечности", "minus infinity")
IF_THE_RIVAL_IS_MEANT = Message(
    "if-the-rival-is-meant",
    "Если цель — {rival}, перенесите {key} в раздел [adopt].",
    "If {rival} is the target, move {key} under [adopt].",
    page=Text(
        "Если цель — {rival}, примите {key}, а не задавайте.",
        "If {rival} is the target, adopt {key} and do not give it.",
    ),
)
CANNOT_FIND_A_LIST = Message(
    "cannot-find-a-list",
    "{key} — список, и целиком его найти нельзя. Можно найти одно его значение, например --find {cell}.",
    "{key} is a list, and cannot be found as a whole. Find one entry, as in --find {cell}.",
    page=Text(
        "{key} — список, и целиком его найти нельзя. Нажмите на результат, который служит целью, и выберите одно "
        "значение списка.",
        "{key} is a list, and cannot be found as a whole. Click the result that is the target, and choose one entry.",
    ),
)
FIND_ITS_RESULT = Message(
    "find-its-result",
    "Или ищите величину, которая по нему определяется: --find {keys}.",
    "Or find what is worked out from it: --find {keys}.",
    page=Text("Или ищите {keys}.", "Or find {keys}."),
)
NOT_BORNE_OUT = Message(
    "not-borne-out",
    "решение {found} не подтверждается прямым расчётом: он даёт {forwards}, а не {backwards}. Измените цель "
    "или закрепите через --set то, что выбирается по ходу расчёта.",
    "the solution {found} is not borne out by a forward run, which gives {forwards} and not {backwards}. "
    "Change the target, or fix with --set what is chosen on the way.",
    page=Text(
        "решение {found} не подтверждается прямым расчётом: он даёт {forwards}, а не {backwards}. Измените цель или "
        "задайте сами то, что выбирается по ходу расчёта.",
        "the solution {found} is not borne out by a forward run, which gives {forwards} and not {backwards}. Change "
        "the target, or give what is chosen on the way yourself.",
    ),
)
EVERY_ROW_HAS_ITS_OWN = Message(
    "every-row-has-its-own",
    "{name} ни на что не влияет: в каждой строке задано своё {column}. Чтобы найти одно значение для всех строк, "
    "добавьте --set {column}= ; для одной строки укажите --find {cell}.",
    "{name} bears on nothing, since every row has its own {column}. To find one value for all the rows, "
    "add --set {column}= ; for one row, use --find {cell}.",
    page=Text(
        "{name} ни на что не влияет: в каждой строке задано своё {column}. Очистите этот столбец или ищите значение "
        "в одной строке.",
        "{name} bears on nothing, since every row has its own {column}. Clear that column, or find one row's value.",
    ),
)
