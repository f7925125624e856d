"""What the form calls a key of the case, for a user of the page has seen no keys."""

import re
from dataclasses import dataclass

from ...case.data import address
from ...messages import CalcsheetError, Language
from ...messages.wording import page as wording
from ...messages.wording.page_words import WORDS
from ...model import Method, Quantity

_OWN_ROW = re.compile(r"(?P<part>formulas|checks)\.(?P<row>\d+)(?:\.(?P<field>\w+))?")


@dataclass(frozen=True)
class Names:
    """Without a `method`, the keys of quantities stay: a table's heading is typed in keys."""

    method: Method | None
    lang: Language

    def words(self, key: str) -> str | None:
        """Give what the form calls a field, a cell, a table or an own formula."""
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

    def in_a_sentence(self, key: str) -> str:
        words = self.words(key)
        if words and not _OWN_ROW.fullmatch(key):
            return self.quoted(words)
        return words or key

    def symbol(self, key: str) -> str:
        quantity, row = self.quantity(key)
        return str(quantity.symbol(self.lang, row)) if quantity and quantity.markup else self.in_a_sentence(key)

    def option(self, key: str, option: str) -> str:
        quantity, _ = self.quantity(key)
        label = quantity.options.get(option) if quantity else None
        return self.quoted((label and label[self.lang]) or option)

    def quantity(self, key: str) -> tuple[Quantity | None, int | None]:
        try:
            name, row = address(key.removeprefix("claimed."))
        except CalcsheetError:
            return None, None
        return self.method.scope.quantities.get(name) if self.method else None, row

    def quoted(self, text: str) -> str:
        return wording.QUOTED.filled(text=text)[self.lang]
