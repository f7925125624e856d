"""How a sheet words the warnings that tell the author what to type. Its reader only needs to know what was found."""

from calcsheet.messages import Text

FORMULA_FOR = Text("формула для {}", "the formula for {}")
EQUATION = Text("уравнение {}", "the equation {}")
CONDITION = Text("условие {}", "the condition {}")
SKETCH = Text("эскиз", "the sketch")
TITLE_BLOCK = Text("поле основной надписи", "a field of the title block")

ON_A_SHEET = {
    "angle-in-radians": Text(
        "{key}: угол {number} взят в радианах, а не в градусах.",
        "{key}: the angle {number} is taken in radians, not in degrees.",
    ),
    "value-angle-in-radians": Text(
        "угол {number} задан без единицы и взят в радианах, а не в градусах.",
        "the angle {number} has no unit, and is taken in radians, not in degrees.",
    ),
    "converted-twice": Text(
        "{key}: единицы переводятся сами. Если число {number} служит для их перевода, он учтён дважды.",
        "{key}: units convert by themselves. If {number} is there to convert them, it counts twice.",
    ),
    "two-pi-twice": Text(
        "{key}: {name} уже выражена в рад/с и умножена на π, поэтому 2π учтено дважды.",
        "{key}: {name} is already in rad/s and is multiplied by π, so the 2π counts twice.",
    ),
    "turns-without-pi": Text(
        "{key}: {name} взята в оборотах, без π. Если нужна угловая скорость, не хватает множителя 2π.",
        "{key}: {name} is taken in turns, with no π. If an angular velocity is meant, a factor of 2π is missing.",
    ),
    "turns-and-radians": Text(
        "{key} связывает рад/с с герцами или оборотами в минуту без множителя 2π.",
        "{key} goes between rad/s and Hz or rpm without the factor 2π.",
    ),
    "log-is-natural": Text(
        "{key}: логарифм взят натуральный, а не десятичный.",
        "{key}: the logarithm is taken as the natural one, not the decimal one.",
    ),
    "difference-over-absolute-temperature": Text(
        "{key}: разность температур делится на {name} как на абсолютную температуру, в кельвинах.",
        "{key}: a difference of temperatures is divided by {name} as an absolute temperature, in kelvins.",
    ),
    "empirical-result-in-other-units": Text(
        "{key}: результат эмпирической формулы принят в {unit}, хотя единицы её аргументов дают другую единицу.",
        "{key}: its empirical result is taken to be in {unit}, though the units of its inputs make another unit.",
    ),
    "temperature-multiplied": Text(
        "{key}: температура входит в произведение как абсолютная, в кельвинах.",
        "{key}: a temperature is multiplied as an absolute one, in kelvins.",
    ),
    "word-is-near-an-option": Text(
        "{key}: слова «{word}» нет в формулах, поэтому взят случай «иначе».",
        '{key}: "{word}" is none of the words in the formulas, so the case "otherwise" applies.',
    ),
    "read-as-electrical": Text(
        "В расчёте есть электрические величины, поэтому единицы прочитаны так: {readings}.",
        "The calculation has electrical quantities, so these units are read as follows: {readings}.",
    ),
    "number-for-text": Text(
        "{key} задано числом и прочитано как {read}: нули в конце потеряны.",
        "{key} is given as a number, and read as {read}: zeros at its end are lost.",
    ),
    "comma": Text(
        "запятая в «{typed}» прочитана как десятичная, а не как разделитель тысяч: {value}.",
        "the comma in {typed} is read as a decimal one, not as a mark of thousands: {value}.",
    ),
    "comma-in-a-list": Text(
        "{first},{second} прочитано как одно число, а не как два.", "{first},{second} is read as one number, not two."
    ),
    "unit-per-degree": Text(
        "в единице {unit} градус прочитан как угловой, а не как градус температуры.",
        "in {unit} the degree is read as an angle, not as a temperature.",
    ),
    "level-converted": Text(
        "уровень {typed} отсчитан от {reference}, что даёт {value}.",
        "the level {typed} is taken re {reference}, which gives {value}.",
    ),
}
"""By the code of the warning. Each has the gaps of the warning's own text, or some of them."""
