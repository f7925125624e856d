"""What is said of a catalogue of the user's own."""

from ..problem import Message
from ..text import Text

LABEL = Text("каталог пользователя", "the user's catalogue")
TITLE = Text("Каталог пользователя", "The user's catalogue")
NOTE = Text(
    "Характеристики взяты из каталога пользователя (позиций в нём: {count}); он вложен в отчёт в формате PDF.",
    "The figures come from the user's own catalogue (entries: {count}), which the PDF sheet encloses.",
)
BY_DEFLECTION = Text(
    "Жёсткость найдена как номинальная нагрузка, делённая на осадку при ней.",
    "The stiffness is found as the rated load over the deflection under it.",
)
NO_DYNAMIC_STIFFNESS = Text(
    "Динамическая жёсткость принята равной ей: это верно для стальных пружин, а резина при колебаниях жёстче.",
    "The dynamic stiffness is taken to be the same: that is right for steel springs, but rubber is stiffer in motion.",
)
ROW = Text("строка {number}", "row {number}")
COLUMN = Text("столбец «{heading}»", "column {heading}")
NAMES_ARE_THE_CATALOGUES = Text(
    "Названия берутся из вашего каталога: он заменяет встроенный.",
    "The names are those of your catalogue, which replaces the built-in one.",
)

TAKES_NONE = Message(
    "no-catalogue-for-method",
    "методика {method} не использует каталог: уберите ключ catalogue. Каталог можно задать для {able}.",
    "{method} takes no catalogue: remove the key catalogue. It serves {able}.",
)
IS_A_FILE = Message(
    "catalogue-is-a-file",
    'catalogue — это имя файла CSV или XLSX: запишите catalogue = "isolators.csv" в разделе [given].',
    'catalogue is the name of a CSV or XLSX file: type catalogue = "isolators.csv" under [given].',
)
THE_COLUMNS = Message(
    "catalogue-columns",
    "Заголовок каталога: {heading}.",
    "A catalogue's heading is: {heading}.",
)
OPTIONAL_COLUMNS = Message("catalogue-optional-columns", "В нём могут быть ещё {keys}.", "It may also have {keys}.")
OR_THE_DEFLECTION = Message(
    "catalogue-deflection",
    "Вместо k_z можно дать осадку при номинальной нагрузке: deflection [мм].",
    "In place of k_z it may have the deflection at the rated load: deflection [mm].",
)
LACKS_COLUMNS = Message("catalogue-lacks-columns", "не хватает столбцов: {keys}.", "columns are missing: {keys}.")
UNKNOWN_COLUMN = Message(
    "catalogue-unknown-column",
    "столбец «{heading}» не относится к каталогу. Чтобы он не читался, начните его заголовок с #.",
    "the column {heading} is none of a catalogue's. To have it passed over, start its heading with #.",
)
NO_ROWS = Message(
    "catalogue-no-rows",
    "под заголовком нет строк. Добавьте по строке на каждый виброизолятор.",
    "there are no rows under the heading. Add one for each isolator.",
)
TOO_LONG = Message(
    "catalogue-too-long",
    "число строк больше предела, {most}. Оставьте только те серии, из которых выбираете.",
    "it is over the limit of {most} rows. Keep only the series that you choose from.",
)
NO_NAME = Message(
    "catalogue-no-name",
    "нужно название в столбце name, не длиннее {most} знаков.",
    "it needs a name in the column name, of at most {most} characters.",
)
SAME_NAME = Message(
    "catalogue-same-name",
    "название «{name}» не отличить от названия в строке {other}. Переименуйте одно из них.",
    "the name {name} cannot be told from that in row {other}. Rename one of them.",
)
EMPTY_CELL = Message(
    "catalogue-empty-cell",
    "не задано значение {name}. Впишите его или уберите строку.",
    "{name} has no value. Fill it in, or remove the row.",
)
OR_DROP_THE_COLUMN = Message(
    "catalogue-drop-column",
    "Этот столбец необязателен: чтобы он не читался, начните его заголовок с #.",
    "This column is optional: to have it passed over, start its heading with #.",
)
MORE_FAULTS = Message(
    "catalogue-more-faults",
    "есть и другие ошибки; исправьте сначала эти.",
    "there are more faults; mend these first.",
)
ENTRY_IN_DOUBT = Text(
    "Выбрана позиция каталога «{name}», одно из чисел которой необычно или читается двояко. Сверьте её строку.",
    'The catalogue\'s entry "{name}" is used, and a figure of it is unusual or can be read two ways. Check its row.',
)
