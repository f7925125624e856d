"""What is said of a PDF sheet that is opened again, and of the files that a sheet encloses."""

from ..problem import Caution, Message
from ..text import Text

NO_READER = Message(
    "no-pdf-reader",
    "Calcsheet установлен не полностью и не может читать PDF. Установите его заново через pip.",
    "Calcsheet is not fully installed, and cannot read a PDF. Install it again with pip.",
)
NOT_A_PDF = Message(
    "not-a-pdf",
    "{file} не читается как PDF{reason}. Укажите отчёт в том виде, в каком он был записан.",
    "{file} cannot be read as a PDF{reason}. Give the sheet as it was written.",
)
HOLDS_NO_CASE = Message(
    "pdf-holds-no-case",
    "В {file} нет исходных данных. Укажите PDF, записанный командой `calcsheet run` или `solve`: "
    "при печати в новый PDF вложенные данные теряются.",
    "{file} holds no case. Give a PDF as `calcsheet run` or `solve` wrote it: printing to a new PDF drops the case.",
)
DAMAGED_ENCLOSURE = Message(
    "damaged-enclosure",
    "Вложение {name} в файле {file} повреждено. Запросите отчёт у автора ещё раз.",
    "{name} inside {file} is damaged. Ask its author for the sheet again.",
)
WOULD_REPLACE_INPUT = Message(
    "output-is-input",
    "-o {file} заменит тот самый PDF, из которого взяты данные, и он пропадёт вместе с подписями. "
    "Укажите другое имя, например -o {other}.",
    "-o {file} would replace the very PDF that the case is read from, with any signatures on it. "
    "Choose another name, such as -o {other}.",
)
PICTURE_IS_DAMAGED = Message(
    "sketch-damaged",
    "эскиз «{name}» не читается: файл оборван или повреждён. Скопируйте или сохраните его заново.",
    'the sketch "{name}" cannot be read: the file is cut short or damaged. Copy it or save it again.',
)
LABELS_MAY_BE_LOST = Caution(
    "sketch-labels-lost",
    "В эскизе есть надписи, которые показывает только браузер: в PDF и Word они могут пропасть или обрезаться. "
    "Сохраните эскиз как PNG.",
    "The sketch has labels that only a browser shows: in PDF and Word they may be lost or cut short. "
    "Save the sketch as PNG.",
    doubt=False,
)
NOT_A_PICTURE = Message(
    "sketch-is-no-picture",
    'sketch = "{name}" — не изображение: сохраните эскиз как PNG, JPEG или SVG.',
    'sketch = "{name}" is no picture: save it as PNG, JPEG or SVG.',
)
KEY_UNDER_TABLE = Text("{name} в разделе [{table}]", "{name} under [{table}]")
FIND_IS_A_LIST = Message(
    "find-is-a-list",
    'в find перечисляют искомые величины: запишите, например, find = ["k_z"].',
    'find lists the keys to find: type, for one, find = ["k_z"].',
)
