"""What `list`, `show` and `new` say, and what is said of a pack or a name that cannot be found."""

from ..problem import Message
from ..text import Text

PACK_NOT_LOADED = Message(
    "pack-not-loaded",
    "Не удаётся загрузить пакет методик {pack} ({reason}). Исправьте или удалите его.",
    "the pack {pack} cannot be loaded ({reason}). Mend or uninstall it.",
)
METHOD_DECLARED_TWICE = Message(
    "method-declared-twice",
    "Пакет {pack} объявляет методику {method}, которая уже есть в другом пакете. Переименуйте её.",
    "the pack {pack} declares {method}, which another has. Rename it.",
)
NO_SUCH_METHOD = Message("no-such-method", "Нет методики {name}.", "there is no method {name}.")
THE_METHODS = Message("the-methods", "Есть методики {methods}.", "There are {methods}.")
NO_SUCH_FORMULA = Message("no-such-formula", "Нет формулы {name}.", "there is no formula {name}.")
PARTS_OF_FORMULA = Message("parts-of-formula", "Она состоит из частей {parts}.", "Its parts are {parts}.")
LIST_THE_FORMULAS = Message(
    "list-the-formulas",
    "Формулы перечисляет `calcsheet list formulas`, а правила всех видов — `calcsheet list rules`.",
    "`calcsheet list formulas` has the formulas, and `calcsheet list rules` the rules of every kind.",
)
NO_SUCH_NAME = Message(
    "no-such-name", "Нет методики, формулы, таблицы или величины {name}.", "nothing is called {name}."
)
LIST_WHAT_THERE_IS = Message(
    "list-what-there-is", "Перечень даёт `calcsheet list`.", "`calcsheet list` names what there is."
)
NO_SUCH_LIST = Message("no-such-list", "Нет перечня {kind}.", "cannot list {kind}.")
THE_LISTS = Message(
    "the-lists",
    "Укажите methods (методики), formulas (формулы), rules (правила всех видов) или tables (таблицы).",
    "Type methods, formulas, rules or tables.",
)
NO_TEMPLATE = Message(
    "no-template",
    "У методики {method} нет образца. Её ключи перечисляет `calcsheet show {method}`.",
    "{method} has no template. `calcsheet show {method}` lists its keys.",
)
TEMPLATE_UNREADABLE = Message(
    "template-unreadable",
    "Не удаётся прочитать образец {path}. Он должен быть установлен вместе с пакетом, в кодировке UTF-8.",
    "the template {path} cannot be read. It must be installed with its pack, as UTF-8.",
)
WOULD_OVERWRITE = Message(
    "template-would-overwrite",
    "{path} уже существует, и образец не записан. Укажите другое имя или сначала удалите этот файл.",
    "{path} exists already, so the template was not written. Choose another name, or delete that file first.",
)
NO_SUCH_TEMPLATE_LANGUAGE = Message(
    "no-such-template-language", "--lang {lang}: укажите ru или en.", "--lang {lang}: type ru or en."
)

ROLES = {
    "input": Text("Исходные данные", "Inputs"),
    "optional": Text("Принимаются по методике, если не заданы", "Filled in unless given"),
    "result": Text("Результаты (любой можно также задать или найти)", "Results (each may also be given or found)"),
}
STATUSES = {
    "as-printed": Text("как в источнике", "as-printed"),
    "corrected": Text("исправлена", "corrected"),
    "reconstructed": Text("восстановлена", "reconstructed"),
    "substitute": Text("отступление", "substitute"),
    "added": Text("дополнение", "added"),
}
KINDS = {
    "formula": Text("формула", "formula"),
    "check": Text("проверка", "check"),
    "doubt": Text("сомнение", "doubt"),
    "default": Text("по умолчанию", "default"),
    "lookup": Text("по таблице", "lookup"),
    "interpolation": Text("интерполяция", "interpolation"),
    "round-up": Text("округление", "round-up"),
    "pick": Text("подбор", "pick"),
    "tolerance": Text("допуск", "tolerance"),
    "linear-system": Text("система уравнений", "linear-system"),
    "eigenproblem": Text("собственные значения", "eigenproblem"),
    "grid": Text("сочетания", "grid"),
    "rows": Text("строки таблицы", "rows"),
    "written-rows": Text("заданные строки", "written-rows"),
}


def kind_of_rule(kind: str) -> Text:
    """Word the kind of a rule. A pack's own kind has only its English name."""
    return KINDS.get(kind) or Text("особое правило", kind, literal=True)


FACTS_OF_FORMULA = {
    "kind": Text("Вид: {fact}", "Kind: {fact}"),
    "text": Text("Текст на листе: {fact}", "On the sheet: {fact}"),
    "when": Text("Применяется при условии: {fact}", "Applies when: {fact}"),
    "tables": Text("Таблицы: {fact}", "Tables: {fact}"),
    "source": Text("Источник: {fact}", "Source: {fact}"),
    "clause": Text("Пункт: {fact}", "Clause: {fact}"),
    "status": Text("Статус: {fact}", "Status: {fact}"),
    "note": Text("Примечание: {fact}", "Note: {fact}"),
    "methods": Text("Методики: {fact}", "Methods: {fact}"),
}
CHECKS = Text("Проверки", "Checks")
DOUBTS = Text("Сомнения и условия, при которых они возникают", "Doubts, and when each is raised")
ADVISORY = Text("{condition} (рекомендация)", "{condition} (advisory)")
A_LIST = Text("{text} (список)", "{text} (a list)")
WITH_DEFAULT = Text("{text} (по умолчанию {default})", "{text} (default {default})")
SEE_OPTIONS = Text("см. `calcsheet show {key}`", "see `calcsheet show {key}`")
QUANTITY_OF_METHOD = Text("{key} в методике {method}: {text}", "{key} in {method}: {text}")
ONE_OF = Text("  допустимые значения: {options}", "  one of: {options}")
TAKES_A_CATALOGUE = Text(
    'Свой каталог, CSV или XLSX: catalogue = "ФАЙЛ". Его столбцы: {required}; необязательные: {optional}.',
    'A catalogue of your own, CSV or XLSX: catalogue = "FILE". Its columns: {required}; optional: {optional}.',
)
START_FROM_TEMPLATE = Text(
    "Образец файла данных запишет `calcsheet new {method} -o ФАЙЛ`.",
    "`calcsheet new {method}` prints a case to start from.",
)
ERRATUM = Text(
    "{place}. Напечатано: {printed}. Принято: {used}. Причина: {why}.",
    "{place}. Printed: {printed}. Used: {used}. Why: {why}.",
)
