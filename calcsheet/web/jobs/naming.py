"""Puts the form's words and symbols in place of the keys in a message, for a user of the page has seen no key."""

import re
from dataclasses import dataclass

from ...case.data import address
from ...messages import CalcsheetError, Language
from ...messages.symbols import symbol_of
from ...messages.wording import page_advice as wording
from ...messages.wording.page_words import WORDS
from ...model import Method, Quantity

_KEY = r"(?<![\w.'′-])[^\W\d]\w*(?:\.\w+)*"
_QUOTED = '«[^«»]*»|"[^"]*"'
_UNQUOTED = re.compile(rf"({_KEY}) = ([\w-]+)")
_PIECE = re.compile(
    rf"""{_QUOTED}
    | (?P<table_word>(?:table|таблиц\w+|записи|спектр)\ )? \[\[(?P<table>\w+)\]\]
    | (?P<formula_word>формуле\ )?
      (?P<key>{_KEY}) (?:\ =\ (?: "(?P<quoted>[^"]*)" | (?P<plain>[^\s:]+)(?=:\ ) ))?""",
    re.VERBOSE,
)
_OWN_ROW = re.compile(r"(?P<part>formulas|checks)\.(?P<row>\d+)(?:\.(?P<field>\w+))?")
_SIGN_BEFORE = re.compile(r"([*/]|\w\(|\ [-+<>=]=?\ \(*)$")
_SIGN_AFTER = re.compile(r"\)*([*/]|\ [-+<>=]=?\ )")


@dataclass(frozen=True)
class Names:
    """Without a `method`, the keys of quantities stay: a formula or a table's heading is typed in keys."""

    method: Method | None
    lang: Language

    def in_message(self, message: str) -> str:
        """What stands in quotes is the user's own text, or is named already."""
        return _PIECE.sub(self._piece, _UNQUOTED.sub(self._with_quoted_option, message))

    def in_list(self, keys: str) -> str:
        """Of a text that holds only keys, and the words between them."""
        return re.sub(f"{_QUOTED}|{_KEY}", lambda found: self._quoted_words(found[0]), keys)

    def choices(self, key: str, options: str) -> str:
        return re.sub(r'"([^"]*)"', lambda found: self._quoted(self._option(key, found[1])), options)

    def words(self, key: str) -> str | None:
        """What the form calls a field, a cell, a table or an own formula."""
        if own := _OWN_ROW.fullmatch(key):
            place = wording.OWN_ROWS[own["part"]].filled(row=own["row"])[self.lang]
            field = WORDS.get(f"own.{own['field']}")
            return f"{place}, {field[self.lang].partition(':')[0]}" if field else place
        if key.startswith("sheet.") and key in WORDS:
            return re.split(r":| \(", WORDS[key][self.lang])[0]
        quantity, row = self.quantity(key)
        if quantity and row is not None:
            return WORDS["entry" if quantity.many else "cell"].filled(column=quantity.text, row=row + 1)[self.lang]
        if quantity:
            return quantity.text[self.lang]
        tables = self.method.collections if self.method else ()
        return next((table.text[self.lang] for table in tables if table.name == key), None)

    def _with_quoted_option(self, found: re.Match[str]) -> str:
        quantity, _ = self.quantity(found[1])
        return f'{found[1]} = "{found[2]}"' if quantity and found[2] in quantity.options else found[0]

    def _piece(self, found: re.Match[str]) -> str:
        if found["table"]:
            name = self._quoted(self.words(found["table"]) or found["table"])
            return found["table_word"] + name if found["table_word"] else wording.TABLE.filled(name=name)[self.lang]
        if not found["key"]:
            return found[0]
        if found["formula_word"] and (own := _OWN_ROW.fullmatch(found["key"])):
            return found["formula_word"] + own["row"]
        return (found["formula_word"] or "") + self._key(found)

    def _key(self, found: re.Match[str]) -> str:
        key, value = found["key"], found["quoted"] or found["plain"]
        before, after = found.string[: found.start("key")], found.string[found.end() :]
        if after.startswith((": ", ' ("', " («")) and (not before or before.endswith(": ")):
            place = self.words(key) or key
            return f"{place}, {self._quoted(value)}" if value else place
        if value:
            return self._statement(key, value)
        if _SIGN_BEFORE.search(before[-8:]) or _SIGN_AFTER.match(after):
            return self.symbol(key)
        return key if self._may_stay(key) else self._quoted_words(key)

    def _statement(self, key: str, value: str) -> str:
        quantity, _ = self.quantity(key)
        if value.startswith("… "):
            return f"{self._quoted_words(key)} ({value.removeprefix('… ')})"
        if quantity and quantity.options:
            return f"{self._quoted_words(key)} = {self._quoted(self._option(key, value))}"
        return f"{self._quoted_words(key)} = {value}"

    def _may_stay(self, key: str) -> bool:
        """It is its own symbol; or it may be no key at all, but a unit, an axis or an English word."""
        quantity, row = self.quantity(key)
        if len(key) == 1 or (quantity and row is None and str(quantity.symbol(self.lang)) == key):
            return True
        return self.lang == "en" and key.isalpha() and key.islower() and symbol_of(key) == key

    def symbol(self, key: str) -> str:
        quantity, row = self.quantity(key)
        return str(quantity.symbol(self.lang, row)) if quantity and quantity.markup else self.words(key) or key

    def _option(self, key: str, option: str) -> str:
        quantity, _ = self.quantity(key)
        label = quantity.options.get(option) if quantity else None
        return (label and label[self.lang]) or option

    def quantity(self, key: str) -> tuple[Quantity | None, int | None]:
        try:
            name, row = address(key)
        except CalcsheetError:
            return None, None
        return self.method.scope.quantities.get(name) if self.method else None, row

    def _quoted_words(self, key: str) -> str:
        words = self.words(key)
        return self._quoted(words) if words else key

    def _quoted(self, text: str) -> str:
        return wording.QUOTED.filled(text=text)[self.lang]
