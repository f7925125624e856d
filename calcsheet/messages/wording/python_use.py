"""What a `Sheet` says to a program that asks it for something that it cannot give."""

from ..problem import Message

NO_VALUE = Message("not-on-the-sheet", "В расчёте нет значения {key}.", "the sheet has no value for {key}.")
IS_A_WORD = Message(
    "expr-of-a-choice",
    '{key} — это выбор, а не число, и выражения у него нет. Его значение даёт sheet["{key}"].',
    '{key} is a choice, not a number, and has no expression. sheet["{key}"] gives its value.',
)
IS_A_COLUMN = Message(
    "expr-of-a-column",
    "У {key} своё выражение в каждой строке. Укажите одну ячейку, например {cell}.",
    "{key} has an expression for each row. Name one cell, such as {cell}.",
)
FOUND_NUMERICALLY = Message(
    "expr-of-a-root",
    "{key} нельзя записать формулой: значение {unknown} найдено численно. Повторите расчёт, задав {unknown} "
    "найденным значением, и выражения будут записаны через него. "
    "Производные тогда берутся при неизменном {unknown}.",
    "{key} has no closed form: {unknown} was found numerically. Run the case again with {unknown} set to the value "
    "found, and the expressions will be in terms of it. Their derivatives then hold {unknown} fixed.",
)
TOO_DEEP = Message(
    "expr-too-deep",
    "Цепочка формул, ведущая к {key}, слишком длинна для одного выражения. Задайте промежуточный результат "
    "в разделе [adopt].",
    "The chain of formulas that leads to {key} is too long for one expression. Put a result on the way to it "
    "under [adopt].",
)
