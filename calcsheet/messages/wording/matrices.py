"""Faults in the declaration of a linear system or an eigenproblem."""

from ..problem import Message
from ..text import Text

WRONG_SIZE = Message(
    "matrix-size",
    "в матрице {name} и в её единицах должно быть строк: {rows}, столбцов: {columns}.",
    "the matrix {name} and its units must be {rows} by {columns}.",
)
NO_MATRIX = Message(
    "no-matrix",
    "каждое слагаемое в «{expression}» должно быть матрицей или произведением одной матрицы на числа.",
    'each term of "{expression}" must be a matrix, or one matrix multiplied by numbers.',
)
ENTRY_OVER_ROWS = Message(
    "entry-over-rows",
    "«{expression}» даёт по числу на каждую строку таблицы {rows}, а нужно одно: возьмите sum(…).",
    '"{expression}" gives a number for each row of {rows}, where one is needed: take sum(…).',
)
UNITS_DISAGREE = Message(
    "matrix-units",
    "в уравнении {row} слагаемое с неизвестным {unknown} выражено не в тех единицах, что правая часть.",
    "in equation {row}, the term with the unknown {unknown} is not in the units of the right side.",
)
NOT_SYMMETRIC = Message(
    "matrix-not-symmetric",
    "матрица {name} должна быть симметричной, а её элементы ({row}, {column}) и ({column}, {row}) различны.",
    "the matrix {name} must be symmetric, but its entries ({row}, {column}) and ({column}, {row}) differ.",
)
COMPLEX_UNKNOWN = Message(
    "complex-unknown",
    "неизвестное {name} комплексно, а величины метода действительны: выведите его модуль через lengths.",
    "the unknown {name} is complex, and a method's quantities are real: give its modulus through lengths.",
)
COMPLEX_EIGENPROBLEM = Message(
    "complex-eigenproblem",
    "матрицы задачи о собственных значениях должны быть действительными.",
    "the matrices of an eigenproblem must be real.",
)
NAME_TAKEN = Message(
    "matrix-name-taken",
    "имя {name} уже занято величиной метода: назовите матрицу иначе.",
    "{name} is already a quantity of the method: give the matrix another name.",
)
LEADING_NEEDS_SHARES = Message(
    "leading-needs-shares",
    "столбцу {name} нужно по одному варианту и по одному столбцу в shares на каждое неизвестное.",
    "the column {name} needs one option, and one column in shares, for each unknown.",
)
ROWS_ARE_COMPUTED = Message(
    "rows-are-computed",
    "строки {key} метод находит сам: уберите записи [[{key}]] из файла.",
    "the method finds the rows of {key} itself: take the entries [[{key}]] out of the file.",
    page=Text(
        "строки таблицы {key} методика находит сама: удалите их.",
        "the method finds the rows of {key} itself: delete them.",
    ),
)
