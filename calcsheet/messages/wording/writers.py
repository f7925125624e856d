"""Why a sheet or a chart could not be made."""

from ..problem import Message
from ..text import Text

SKETCH_UNREADABLE = Message(
    "sketch-unreadable",
    "эскиз не читается{reason}: сохраните его заново в формате PNG.",
    "the sketch cannot be read{reason}: save it again as PNG.",
)
SHEET_TOO_LONG = Message(
    "sheet-too-long",
    "в таблицах и списках расчёта слишком много значений: {count}, а предел для {format} — {limit}. "
    "Объедините мелкие строки или запишите расчёт в .html либо .tex.",
    "the sheet has {count} figures in its rows and lists, over the limit of {limit} for {format}. "
    "Merge small rows, or write .html or .tex.",
    page=Text(
        "в таблицах и списках расчёта слишком много значений: {count}, а предел для {format} — {limit}. Объедините "
        "мелкие строки или скачайте LaTeX.",
        "the sheet has {count} figures in its rows and lists, over the limit of {limit} for {format}. Merge small "
        "rows, or download LaTeX.",
    ),
)
NO_TEX = Message(
    "no-tex",
    "в PATH нет ни pdflatex, ни lualatex: установите TeX Live или MiKTeX либо уберите --engine latex, "
    "и TeX не понадобится.",
    "neither pdflatex nor lualatex is on the PATH: install TeX Live or MiKTeX, "
    "or leave out --engine latex, which needs no TeX.",
)
TEX_TOO_SLOW = Message(
    "tex-too-slow",
    "TeX не закончил работу за {seconds} с: сократите расчёт либо уберите --engine latex, и TeX не понадобится.",
    "TeX did not finish in {seconds} s: shorten the sheet, or leave out --engine latex, which needs no TeX.",
)
TEX_DOES_NOT_START = Message(
    "tex-does-not-start",
    "{program} не запускается ({reason}): исправьте установку либо уберите --engine latex, и TeX не понадобится.",
    "{program} does not start ({reason}): mend it, or leave out --engine latex, which needs no TeX.",
)
TEX_STOPPED = Message(
    "tex-stopped",
    "TeX остановился с ошибкой ({reason}): установите для него поддержку кириллицы и cm-super "
    "либо уберите --engine latex, и TeX не понадобится.",
    "TeX stopped ({reason}): install its Cyrillic support and cm-super, "
    "or leave out --engine latex, which needs no TeX.",
)
NO_TEX_MESSAGE = Text("без сообщения", "no message")

CHART_NEEDS_RANGE = Message(
    "chart-needs-range",
    "для графика нужен диапазон чисел, а {key} его не задаёт. Запишите результат в CSV или XLSX.",
    "a chart needs a range of numbers, and {key} is none. Write CSV or XLSX.",
)
TOO_MANY_CURVES = Message(
    "too-many-curves",
    "на графике помещается не больше {limit} кривых: задайте меньше значений {key}.",
    "a chart holds {limit} curves at most: list fewer values of {key}.",
)
CHART_RESULTS = Message(
    "chart-results",
    "на графике можно показать от 1 до {limit} числовых результатов: назовите их в --show.",
    "a chart draws from 1 to {limit} results that are numbers: name them with --show.",
)
TYPESETTER_WARNS = Message(
    "typesetter-warns",
    "при вёрстке выдано предупреждение{reason}. Просмотрите лист.",
    "the typesetter gave a warning{reason}. Look the sheet over.",
)
