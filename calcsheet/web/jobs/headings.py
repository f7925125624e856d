"""Tells a pasted line of headings from a line of values, and finds the column that each heading names."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...case.values.choices import option_named
from ...messages import LANGUAGES, OR, CalcsheetError, Text, excerpt, listed
from ...messages.wording import page as wording
from ...messages.wording.many_cases import HEADINGS
from ...messages.wording.page import QUOTED
from ...messages.wording.page_words import WORDS
from ...model import Quantity

_HEADING = re.compile(r"(?s)(?P<name>.*?)(?:,\s*(?P<after>[^,]*)|\s*[(\[](?P<within>.*)[)\]])?")
_NUMBER = re.compile(r"[-+−]?\d")
_ROW_INDEX = re.compile(r"(_|,\s?)i$")
_LATIN_TWINS = str.maketrans("асехуРСНКМ", "acexyPCHKM")


class Place(NamedTuple):
    column: str
    unit: str = ""


class Columns:
    """`shown` are those on the page, and `declared` all that the method has."""

    def __init__(self, collection: str, shown: Sequence[str], declared: Mapping[str, Quantity]) -> None:
        self._collection, self._shown, self._declared = collection, shown, declared

    def headed_by(self, line: Sequence[str], below: Sequence[str], from_cursor: Sequence[Place]) -> list[Place]:
        """Nothing, if the line holds values for the places `from_cursor`. `below` is the next line."""
        meanings = [self._meanings(cell) for cell in line]
        values = {
            number for number, place in enumerate(from_cursor[: len(line)]) if self._is_option(place, line[number])
        }
        has_values = values or any(map(_NUMBER.match, line))
        if has_values and from_cursor[0].column == "name" and Place("name") not in meanings[0]:
            values.add(0)  # A part may be called `a`.
        names_a_column = any(meant for number, meant in enumerate(meanings) if number not in values)
        if not names_a_column and (has_values or not _has_words_over_numbers(line, below, from_cursor)):
            return []
        if unknown := [cell for cell, meant in zip(line, meanings, strict=True) if not meant]:
            headings = listed(QUOTED.filled(text=excerpt(cell)) for cell in dict.fromkeys(unknown))
            raise CalcsheetError(wording.UNKNOWN_HEADINGS(self._collection, headings=headings, known=self._accepted()))

        certain = {meant[0].column for meant in meanings if len(meant) == 1}
        places: list[Place] = []
        for cell, meant in zip(line, meanings, strict=True):
            place = next((each for each in meant if each.column not in certain), meant[0])
            if any(place.column == other.column for other in places):
                raise CalcsheetError(wording.HEADING_TWICE(self._collection, heading=excerpt(cell)))
            places.append(place)
        return places

    def _accepted(self) -> Text:
        return Text.joined([self._headings_of(column) for column in self._shown], "; ")

    def _headings_of(self, column: str) -> Text:
        quantity = self._declared.get(column)
        if not quantity:
            return QUOTED.filled(text=WORDS["rowName"] if column == "name" else column)
        words = QUOTED.filled(text=quantity.text)
        if not quantity.markup:
            return words
        russian, english = (_flat(str(quantity.symbol(lang))) for lang in LANGUAGES)
        return listed([QUOTED.filled(text=Text(russian, english, literal=True)), words], OR)

    def _is_option(self, place: Place, cell: str) -> bool:
        """A value may spell a column, as the axis `x` does."""
        quantity = self._declared.get(place.column)
        return bool(cell and quantity and quantity.options and option_named(quantity, cell))

    def _meanings(self, cell: str) -> list[Place]:
        if whole := self._named(cell):
            return [Place(column) for column in whole]
        match = _HEADING.fullmatch(cell[:200])
        assert match is not None
        return [
            Place(column, (match["after"] or match["within"] or "").strip()) for column in self._named(match["name"])
        ]

    def _named(self, name: str) -> list[str]:
        """Those in sight first, and a key before a symbol. `X` is `x`, unless it could be another letter too."""
        if not name:
            return []
        if name.lower() in (text[lang].lower() for text in (WORDS["rowName"], HEADINGS["name"]) for lang in LANGUAGES):
            return ["name"]
        bare = self._in_its_own_case(_bare(name))
        found = [column for column in (*self._shown, *self._declared) if _bare(column) == bare]
        for column, quantity in self._declared.items():
            for lang in LANGUAGES:
                if name.lower() == quantity.text[lang].lower() or bare == _bare(str(quantity.symbol(lang))):
                    found.append(column)
        return sorted(dict.fromkeys(found), key=lambda column: column not in self._shown)

    def _in_its_own_case(self, bare: str) -> str:
        symbols = [str(quantity.symbol(lang)) for quantity in self._declared.values() for lang in LANGUAGES]
        alike = {
            each for each in map(_bare, (*self._shown, *self._declared, *symbols)) if _folded(each) == _folded(bare)
        }
        return alike.pop() if len(alike) == 1 else bare


def _has_words_over_numbers(line: Sequence[str], below: Sequence[str], places: Sequence[Place]) -> bool:
    cells = zip(line, below, places, strict=False)
    return any(cell[:1].isalpha() and _NUMBER.match(under) and place.column != "name" for cell, under, place in cells)


def _folded(bare: str) -> str:
    """A Cyrillic `р` is a small `Р`, which is `P`."""
    return bare.upper().translate(_LATIN_TWINS).lower().translate(_LATIN_TWINS)


def _bare(symbol: str) -> str:
    """`x_0,i`, `x₀` and `x0` are one, in either alphabet."""
    return _flat(symbol).translate(_LATIN_TWINS)


def _flat(symbol: str) -> str:
    return re.sub(r"[_,\s]", "", unicodedata.normalize("NFKC", _ROW_INDEX.sub("", symbol)))
