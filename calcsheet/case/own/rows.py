"""Reads the rows of `[[formulas]]` and `[[checks]]`."""

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ...language.tokens import tokens_of
from ...messages import CalcsheetError, Collector, excerpt, listed, suggest
from ...messages.symbols import with_plain_primes
from ...messages.wording import own_formulas as wording
from ..descriptions import symbol_in, text_of
from ..options import digits_in

MOST_FORMULAS = 1000
_FORMULA_KEYS = ("equation", "unit", "text", "symbol", "clause", "digits", "takes", "heading", "note")
_CHECK_KEYS = ("condition", "text", "advisory", "clause", "note")
_BETWEEN_STEPS = frozenset({"heading", "note"})

Row = Mapping[str, object]


class FormulaRow(NamedTuple):
    place: str
    """Its key, such as `formulas.2`."""
    equation: str
    """Empty where the row is a heading or a note alone."""
    unit: str | None
    text: str
    symbol: str
    clause: str
    digits: int | None
    takes: tuple[tuple[str, str], ...]
    heading: str
    note: str


class CheckRow(NamedTuple):
    place: str
    condition: str
    text: str
    advisory: bool
    clause: str
    note: str


def formula_rows(rows: Sequence[Row], faults: Collector) -> tuple[FormulaRow, ...]:
    formulas = []
    for place, row in _usable(rows, "formulas", _FORMULA_KEYS, faults):
        with faults.collecting():
            formulas.append(_formula_row(place, row))
    return tuple(formulas)


def _formula_row(place: str, row: Row) -> FormulaRow:
    if "takes" in row:
        raise CalcsheetError(wording.TAKES_IS_A_TABLE(place))
    takes = [(key.removeprefix("takes."), str(unit)) for key, unit in row.items() if key.startswith("takes.")]
    return FormulaRow(
        place,
        equation=str(row.get("equation", "")),
        unit=str(row["unit"]) if "unit" in row else None,
        text=_text(place, row, "text"),
        symbol=symbol_in(f"{place}.symbol", _text(place, row, "symbol")),
        clause=_text(place, row, "clause"),
        digits=digits_in(f"{place}.digits", row["digits"]) if "digits" in row else None,
        takes=tuple(takes),
        heading=_text(place, row, "heading"),
        note=_text(place, row, "note"),
    )


def check_rows(rows: Sequence[Row], faults: Collector) -> tuple[CheckRow, ...]:
    checks = []
    for place, row in _usable(rows, "checks", _CHECK_KEYS, faults):
        advisory = row.get("advisory", False)
        if not isinstance(advisory, bool):
            faults.add(wording.ADVISORY_IS_A_FLAG(place))
        with faults.collecting():
            text, clause, note = (_text(place, row, key) for key in ("text", "clause", "note"))
            checks.append(CheckRow(place, str(row["condition"]), text, bool(advisory), clause, note))
    return tuple(checks)


def _text(place: str, row: Row, key: str) -> str:
    return text_of(f"{place}.{key}", row.get(key, ""))


def _usable(rows: Sequence[Row], part: str, keys: tuple[str, ...], faults: Collector) -> list[tuple[str, Row]]:
    """The rows that have the first of `keys`, or that stand between the steps; each with its place."""
    if len(rows) > MOST_FORMULAS:
        raise CalcsheetError(wording.TOO_MANY_ROWS(part, count=len(rows), limit=MOST_FORMULAS))
    usable = []
    for number, row in enumerate(rows, 1):
        place = f"{part}.{number}"
        strangers = [key for key in row if key not in keys and not ("takes" in keys and key.startswith("takes."))]
        for key in strangers:
            problem = wording.NO_SUCH_KEY(place, name=excerpt(key))
            faults.add(problem.with_hints(suggest(key, keys), wording.ROW_TAKES(names=listed(keys))))
        is_between_steps = "heading" in keys and bool(row) and set(row) <= _BETWEEN_STEPS
        if isinstance(row.get(keys[0]), str) or is_between_steps:
            usable.append((place, row))
        elif not strangers:
            faults.add(wording.NEEDS_ITS_TEXT(place, name=keys[0]))
    return usable


class Spellings:
    """`µ` and `μ`, `ϕ` and `φ`, or `f′` and `f'`, are one key unless the case gives a value to each."""

    def __init__(self, keys: Iterable[str]) -> None:
        self._known = {key: key for key in keys}
        for key in list(self._known):
            self._known.setdefault(_normalised(key), key)

    def of(self, key: str) -> str:
        return self._known.get(key) or self._known.setdefault(_normalised(key), key)

    def of_path(self, path: str) -> str:
        """Such as `claimed.f′_c`."""
        return ".".join(map(self.of, path.split(".")))

    def applied_to(self, text: str) -> str:
        names = [(token, self.of(token.text)) for token in tokens_of(text) if token.kind == "name"]
        for token, spelling in reversed(names):
            if spelling != token.text:
                text = text[: token.start] + spelling + text[token.end :]
        return text


def _normalised(key: str) -> str:
    return unicodedata.normalize("NFKC", with_plain_primes(key))


def names_in(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(token.text for text in texts for token in tokens_of(text) if token.kind == "name"))


def tables_named_in(source: Row) -> list[str]:
    """`loads`, if a formula or a check names `loads.F`."""
    return list(dict.fromkeys(name.partition(".")[0] for name in _names_in_rows(source) if "." in name))


def spellings_in(source: Row) -> Spellings:
    """As the case spells its keys: where it gives their values, or else where it first names them."""
    tables = (source.get(part) for part in ("given", "adopt"))
    spellings = Spellings(str(key) for table in tables if isinstance(table, Mapping) for key in table)
    for name in _names_in_rows(source):
        spellings.of_path(name)
    return spellings


def _names_in_rows(source: Row) -> list[str]:
    """The rows have not been checked yet."""
    texts = []
    for part, key in (("formulas", "equation"), ("checks", "condition")):
        rows = source.get(part)
        if isinstance(rows, list | tuple):
            texts += [str(row.get(key, "")) for row in rows[:MOST_FORMULAS] if isinstance(row, Mapping)]
    return names_in(texts)
