"""What a calculation that was worked has to say: its warnings, its verdict, and why a check was not made."""

from ..problem import Caution
from ..text import Text

VERDICTS = {
    "passed": Text("все условия выполнены", "passed"),
    "incomplete": Text("проверено не всё", "incomplete"),
    "unchecked": Text("обязательных проверок не было", "unchecked"),
    "failed": Text("НЕ ПРОХОДИТ", "FAILED"),
}
ADOPTED_VALUE_PARTS_LAWS = Caution(
    "adopted-value-parts-laws",
    "Из-за принятых значений формула {formula} даёт для {symbol} не {value}, а другой результат.",
    "Because of the adopted values, formula {formula} does not give the {symbol} that is used, {value}.",
    markup=True,
    doubt=False,
)
NOT_USED = Caution(
    "not-used",
    "Задано, но в расчёт не вошло: {names}.",
    "Given, but not used in this calculation: {names}.",
    doubt=False,
)
EASED = Caution(
    "eased",
    "Значение {key} заменяет то, что даёт методика, и облегчает проверки. Обоснуйте его или уберите.",
    "The value of {key} replaces the method's own, and makes the checks easier to pass. Justify it, or leave it out.",
    markup=True,
    doubt=False,
    page=Text(
        "Значение {key} заменяет значение из методики и облегчает проверки. Обоснуйте его или уберите.",
        "The value of {key} replaces the method's own, and makes the checks easier to pass. Justify it, or clear it.",
    ),
)
PASSES_BY_ADOPTION = Caution(
    "adopted",
    "Значение {key} заменяет расчётное, и только поэтому проверки проходят: с расчётным они не выполняются. "
    "Уберите его или объясните, откуда оно взято.",
    "The value of {key} replaces the calculated one, and a check passes only because of that. "
    "Leave it out, or say where it comes from.",
    markup=True,
    doubt=True,
)
NOT_OF_THE_PARTS = Caution(
    "not-of-the-parts",
    "Значение {key} отличается более чем на 5 % от того, которое дают выбранные изделия. "
    "Уберите его или объясните, откуда оно взято.",
    "The value of {key} is more than 5 % away from what the chosen parts give. "
    "Leave it out, or say where it comes from.",
    markup=True,
    doubt=True,
)
HIDES_A_DOUBT = Caution(
    "hides-a-doubt",
    "Значение {key} заменяет расчётное, а с расчётным возникает сомнение. Уберите его или объясните, откуда оно взято.",
    "The value of {key} replaces the calculated one, with which a doubt arises. "
    "Leave it out, or say where it comes from.",
    markup=True,
    doubt=True,
)
FAR_FROM_CALCULATED = Caution(
    "far-from-calculated",
    "Значение {key} отличается от расчётного более чем в 10 раз, и ни одна проверка этого не заметит. "
    "Проверьте его единицу или объясните, откуда оно взято.",
    "The value of {key} is over 10 times away from the calculated one, and no check would see that. "
    "Check its unit, or say where it comes from.",
    markup=True,
    doubt=True,
)
USED_AND_CALCULATED = Text("Принято {used}, по расчёту {own}.", "Used: {used}; calculated: {own}.")
DOUBT_AT_AN_END = Caution(
    "at-an-end",
    "На границе допуска на жёсткость возникает сомнение, которого нет при номинальной.",
    "At an end of the stiffness tolerance a doubt arises that the nominal design does not have.",
    markup=True,
    doubt=True,
)
ANSWERS_NO_DOUBT = Caution(
    "answers-no-doubt",
    "На сомнение «{id}» дан ответ, но в этом расчёте такого сомнения нет.",
    'There is an answer to "{id}", but this calculation raises no such doubt.',
    doubt=False,
)
ADVICE_IS_MISSED = Text("Не соблюдена рекомендация «{check}».", 'The advice "{check}" is missed.')
IN_ROWS = Text("Строки: {rows}.", "Rows: {rows}.")
UNUSUAL_RESULT = Caution(
    "unusual-result",
    "Получилось {key} = {value}, тогда как обычно эта величина {usual}. Проверьте данные и их единицы.",
    "{key} comes to {value}, though it is usually {usual}. Check the data and their units.",
    doubt=True,
)

# Why a check was not made.
NOT_GIVEN = Text("нет данных: {symbols}", "not given: {symbols}")
CALCULATION_STOPS_SHORT = Text("расчёт не доведён до нужных величин", "the calculation stops before its quantities")
STOPPED_BEFORE_GIVEN_SIZES = Text(
    "размеры заданы, но расчёт заканчивается раньше их проверки",
    "sizes are given, but the calculation ends before it checks them",
)

# Why a check does not apply.
NOT_NEEDED_PAST_STOP = Text("дальнейший расчёт не требуется", "nothing further is needed")
APPLIES_ONLY_WHERE = Text("действует только при {condition}", "it applies only where {condition}")
NO_ROWS = Text("нет строк, к которым она относится", "there is no row that it applies to")
CHECK_INAPPLICABLE = Text("Проверка {id} не применяется: {reason}.", "The check {id} does not apply: {reason}.")

FORCE_TAKEN_AS_MASS = Text(
    "Для {symbols} заданная сила пересчитана в массу: 1 кгс (9,807 Н) соответствует 1 кг.",
    "For {symbols} the given force is turned into a mass: 1 kgf (9.807 N) is taken as 1 kg.",
)
MASS_TAKEN_AS_WEIGHT = Text(
    "Для {symbols} масса принята за вес: 1 кг соответствует 1 кгс.",
    "For {symbols} a mass stands for its weight: 1 kg is taken as 1 kgf.",
)

DERIVATION = Text("Определение искомых величин", "Finding the unknowns")
CHOICE_FREED = Text(
    "Цель несовместима с выбором ({symbols}), поэтому он снят; проверки, которым он нужен, не выполнялись.",
    "The target contradicts the choice of {symbols}, which is therefore freed; the checks that need it were not made.",
)
TARGET_ADOPTED = Text(
    "Заданное значение {symbols} принято вместо того, которое следует из исходных данных.",
    "The target for {symbols} is adopted in place of the value that the data call for.",
)
TARGET_AS_LIMIT = Text(
    "Каталог не даёт точного значения, поэтому цель по {target} принята как требование: {limit} = {value}.",
    "No catalogue hits a figure exactly, so the target for {target} is taken as the requirement {limit} = {value}.",
)
NEAREST_THAT_REACHES = Text(
    "Ближайший вариант из каталога, который достигает цели: {choice}; он даёт {gives}.",
    "The nearest catalogue choice that reaches the target is {choice}, with {gives}.",
)
NO_CHOICE_REACHES = Text(
    "Ни один вариант из каталога не достигает {target}, проходя при этом свои проверки.",
    "No catalogue choice reaches {target} and passes its checks.",
)

NEAREST = Text("Ближайший вариант: {choice}.", "The nearest is {choice}.")
NEAREST_STOPPED = Text(
    "Ближайший вариант: {choice}; не выполнены условия: {checks}.", "The nearest is {choice}, stopped by: {checks}."
)
CHECK_NOT_MADE = Text("Проверка {id} не выполнялась: {reason}.", "The check {id} was not made: {reason}.")
CHECK_FORGIVEN = Text(
    "Проверка {id} пройдена потому, что принятое значение может превышать предел на 0,5 %.",
    "The check {id} passes because an adopted value may pass its limit by 0.5 %.",
)
SEVERAL_ROOTS = Caution(
    "several-roots",
    "Для {key} есть несколько корней: принят {taken}; остальные: {others}.",
    "{key} has several roots: {taken} is taken; the others are {others}.",
    doubt=False,
)
DEPARTURES = {
    "corrected": Text("Формула {id} исправлена.", "{id} is corrected."),
    "reconstructed": Text("Формула {id} восстановлена.", "{id} is reconstructed."),
    "substitute": Text("Формула {id} заменяет утраченное место источника.", "{id} is substitute."),
}

FAILS_AT_END = Text("При жёсткости {end} не выполнено: {checks}.", "With the stiffness at {end}, these fail: {checks}.")
DESIGN_FAILS_AT_END = Text("Жёсткость {end}. {reason}", "Stiffness at {end}. {reason}")
