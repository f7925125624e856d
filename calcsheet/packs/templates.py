"""Gives the commented case that `new` prints for a method.

One file may serve both languages. It is the English case, in which three kinds of comment hold the Russian words:

    # A comment on a line of its own.
    #ru# The Russian one.
    name = "Fan"     # a comment beside a value
    #ru= "The Russian value, for a name or a title"
                     #ru: the Russian comment beside it

The Russian case has none of the English comments. Its figures are the same, with decimal commas and Russian units.
"""

import re
from collections.abc import Iterator
from contextlib import suppress

from ..messages import CalcsheetError, Language
from ..messages.wording import browsing
from ..model import Method
from ..units import parse_unit

_RUSSIAN = re.compile(r" *#ru(?P<mark>[#=:]) (?P<text>.*)")
_STATEMENT = re.compile(
    r'(?P<start>(?:# )?(?:\[+\w+\]+|\w+ = ))(?P<value>(?:"[^"]*"|\[[^\]]*\]|[^\s#]+)?)(?: +(?P<comment>#.*))?'
)
"""A heading or a `key = value`, which may be commented out."""
_AMOUNT = re.compile(r'"(?P<number>[-\d.…]+) (?P<unit>[^"]+)"')


def template_of(method: Method, lang: Language) -> str:
    """Read a method's template. A file `NAME.ru.toml` beside the declared `NAME.toml` is taken for Russian."""
    if method.template is None:
        raise CalcsheetError(browsing.NO_TEMPLATE(method=method.id))
    twin = method.template.with_suffix(f".{lang}{method.template.suffix}")
    path = twin if twin.is_file() else method.template
    try:
        return in_language(path.read_text(encoding="utf-8"), lang)
    except (OSError, UnicodeDecodeError):
        raise CalcsheetError(browsing.TEMPLATE_UNREADABLE(path=path)) from None


def in_language(template: str, lang: Language) -> str:
    """Keep one language of a template. One that has no `#ru` lines is given as it is."""
    lines = template.splitlines()
    english = [line for line in lines if not _RUSSIAN.fullmatch(line)]
    if english == lines:
        return template
    return "\n".join(_russian_lines(lines) if lang == "ru" else english) + "\n"


def _russian_lines(lines: list[str]) -> Iterator[str]:
    for place, line in enumerate(lines):
        if russian := _RUSSIAN.fullmatch(line):
            if russian["mark"] == "#":
                yield f"# {russian['text']}"
        elif statement := _STATEMENT.fullmatch(line):
            yield _russian_statement(statement, lines[place + 1 :])
        elif not line.startswith("#"):
            yield _AMOUNT.sub(_respelled, line)


def _russian_statement(statement: re.Match[str], below: list[str]) -> str:
    """The comment starts in the column of its `#ru:`, or two spaces after a longer value."""
    text = statement["start"] + _AMOUNT.sub(_respelled, statement["value"])
    for russian in map(_RUSSIAN.fullmatch, below):
        if russian is None or russian["mark"] == "#":
            break
        if russian["mark"] == "=":
            text = statement["start"] + russian["text"]
        else:
            text = f"{text}  ".ljust(russian.string.index("#")) + f"# {russian['text']}"
    return text


def _respelled(amount: re.Match[str]) -> str:
    """Spell `"0.3 g*mm"` as `"0,3 г*мм"`, which keeps the star that a keyboard has. Leave what is no amount."""
    with suppress(CalcsheetError):
        unit = parse_unit(amount["unit"]).label("ru").replace("·", "*")
        return f'"{amount["number"].replace(".", ",")} {unit}"'
    return amount[0]
