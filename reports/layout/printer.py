"""Prints a method's symbols and a trace's values, phrases and citations in the sheet's language."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache, partial

from msgspec import Struct, structs

from calcsheet.case.data import address
from calcsheet.language.tree import Node, Num, Sym, Word
from calcsheet.messages import Language, Text
from calcsheet.messages.symbols import ROW_MARK, Symbol
from calcsheet.model.checks import Check
from calcsheet.model.method import Method
from calcsheet.model.rules.base import Rule
from calcsheet.model.scope import Condition
from calcsheet.results import amounts
from calcsheet.results.amounts import Amount
from calcsheet.results.line import Line
from calcsheet.results.trace import Outcome, Scalar, Trace
from calcsheet.units import Unit, parse_unit

from ..document import Step
from ..inline import Inline, Phrase, Span, Styled
from ..maths import notation
from ..maths.nodes import Mark, Math, Upright, joined
from ..maths.notation import Notation
from . import wording
from .citations import citations_of
from .selection import Selection

_LONGEST_LABEL = 30
# The space between a figure and its unit, or an abbreviation and its number, where a line must not break.
_TIED = re.compile(r"(?<=\d) (?=%|(?:Гц|дБ|мм|см|мкм|кгс?|Hz|dB|mm|cm|kgf?|rpm)\b)|(?<=[а-я]\.) (?=\d)| (?=—)")


def listed(phrases: Iterable[Phrase], between: str = ", ") -> Phrase:
    spans: list[Span] = []
    for phrase in phrases:
        spans += (between, *phrase) if spans else phrase
    return tuple(spans)


def filled(sentence: str, *parts: str | Phrase) -> Phrase:
    first, *runs = sentence.split("{}")
    spans: list[Span] = [first]
    for part, run in zip(parts, runs, strict=True):
        spans += (part, run) if isinstance(part, str) else (*part, run)
    return tuple(filter(None, spans))


def capitalised(phrase: Phrase) -> Phrase:
    if phrase and isinstance(first := phrase[0], str):
        return (first[:1].upper() + first[1:], *phrase[1:])
    return phrase


def bracketed(phrase: Phrase, aside: Phrase) -> Phrase:
    """With the aside in brackets after it. Words already in brackets there share them."""
    match phrase:
        case (*rest, str(last)) if aside and re.search(r" \([^\W\d][^()]* [^()]*\)$", last):
            return (*rest, last[:-1], "; ", *aside, ")")
    return (*phrase, " (", *aside, ")") if aside else phrase


def in_sentence(phrase: Phrase) -> Phrase:
    """Without its capital and its full stop. An abbreviation keeps its capitals."""
    if phrase and isinstance(first := phrase[0], str) and (first[1:2].islower() or first[1:2] == " "):
        phrase = (first[0].lower() + first[1:], *phrase[1:])
    return unstopped(phrase)


def unstopped(phrase: Phrase) -> Phrase:
    if phrase and isinstance(last := phrase[-1], str):
        return (*phrase[:-1], last.rstrip(".: "))
    return phrase


class _Notations:
    """Of one method, and cached with it, lest a server keep every method that a user's formulas ever made."""

    def __init__(self, method: Method, lang: Language) -> None:
        self._method, self._lang = method, lang
        self.in_row = lru_cache(maxsize=256)(partial(_notation, method, lang))
        self.symbol = lru_cache(maxsize=4096)(self._symbol)
        self.formula = lru_cache(maxsize=1024)(self._formula)
        self.meaning = lru_cache(maxsize=4096)(self._meaning)

    def _formula(self, node: Node, identity: int, row: int | None, stacked: bool) -> Math:
        """`identity` keeps apart equal formulas whose constants were typed differently."""
        write = self.in_row(row)
        return write(node) if stacked else write.inline(node)

    def _meaning(self, key: str) -> Phrase:
        return tuple(words for _, words in _pieces(self._method[key].text, self._lang))

    def _symbol(self, key: str, row: int | None) -> Math:
        return self.in_row(row)(Sym(key)) if self._method[key].markup else ()


_notations_of = lru_cache(maxsize=32)(_Notations)


def notation_of(method: Method, lang: Language) -> Notation:
    return _notations_of(method, lang).in_row(None)


def _notation(method: Method, lang: Language, row: int | None) -> Notation:
    def option(word: Word) -> str:
        options = method[word.key].options if word.key else {}
        return options[word.text][lang] if word.text in options else word.text

    @lru_cache(maxsize=4096)
    def symbol(key: str) -> Symbol:
        # A line that reads a table names its cells: `loads.2.F`.
        name, own_row = address(key)
        quantity = method.scope.quantities.get(name)
        return (
            quantity.symbol(lang, row if own_row is None else own_row) if quantity and quantity.markup else Symbol(key)
        )

    return Notation(lang, symbol, option, nameless={each.key for each in method.quantities if not each.markup})


@lru_cache(maxsize=4096)
def _pieces(text: Text, lang: Language) -> tuple[tuple[str, str], ...]:
    """Those that are not empty, with a method's own words tied to their figures."""
    pieces = []
    for kind, content in text.pieces(lang):
        if content:
            pieces.append((kind, _TIED.sub("\u00a0", content) if kind == "words" and not text.literal else content))
    return tuple(pieces)


@lru_cache(maxsize=2048)
def _with_its_unit(number: str, unit: Unit, lang: Language) -> Math:
    return notation.number(number, lang) + notation.unit(unit.label(lang))


def with_units(write: Notation) -> Notation:
    """The same notation, in which a constant shows its unit."""
    return structs.replace(write, unit_for=lambda unit: parse_unit(unit).label(write.lang))


class Annex(Struct):
    """What the main text leaves for the end of the sheet: the working of matrix equations, and the tables' legends."""

    steps: list[Step] = []
    symbols: dict[str, None] = {}


def _is_brief(trace: Trace) -> bool:
    """Unless the case chooses, a first choice of parts is brief: its checks wait for data, and it has no table."""
    case = trace.case
    if case.sheet.detail:
        return case.sheet.detail == "brief"
    waits_for_data = any(outcome.lacks and not outcome.check.advisory for outcome in trace.checks)
    return waits_for_data and not case.find and not any(value.quantity.collection for value in trace.values.values())


class Printer:
    """It also numbers tables, figures and steps, so the parts of a sheet are built in their order."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        self.method = trace.method
        self.lang = trace.case.sheet.lang
        self.shows_si = trace.case.sheet.units == "si"
        self.is_brief = _is_brief(trace)
        self.annex: Annex | None = None
        self.selection = Selection(trace)
        self.tables_of_data: dict[str, str] = {}
        self._notations = _notations_of(self.method, self.lang)
        self.citations = citations_of(self.method, self.lang, trace.sources, self.is_brief)
        self._counts: Counter[str] = Counter()

    def next_number(self, kind: str) -> str:
        self._counts[kind] += 1
        return str(self._counts[kind])

    def table_caption(self, title: Phrase, of: str = "") -> Phrase:
        """`of` is the collection whose data the table holds, for the steps that read it to refer to."""
        number = self.next_number("table")
        if of:
            self.tables_of_data[of] = number
        return self.say(wording.TABLE, number, capitalised(title))

    def figure_caption(self, title: Phrase) -> Phrase:
        return self.say(wording.FIGURE, self.next_number("figure"), capitalised(title))

    def say(self, sentence: Text, *parts: str | Phrase) -> Phrase:
        """One of the sheet's own sentences, with its gaps filled."""
        return filled(sentence[self.lang], *parts)

    def phrase(self, text: Text) -> Phrase:
        """A method's text, with the symbols and values that it names. A choice with no symbol stands by its words."""
        spans: list[Span] = []
        for kind, content in _pieces(text, self.lang):
            if kind == "words":
                spans.append(content)
            elif kind == "value" and content in self.trace.values:
                spans += self.value(content)
            elif content in self.method.scope.quantities and not self.symbol(content) and self.meaning(content):
                spans += in_sentence(self.meaning(content))
            else:
                spans.append(Inline(self.notation()(Sym(content))))
        return tuple(spans)

    def notation(self, row: int | None = None) -> Notation:
        return self._notations.in_row(row)

    def symbol(self, key: str, row: int | None = None) -> Math:
        """Empty for a choice that has no symbol."""
        return self._notations.symbol(key, row)

    def formula(self, node: Node, row: int | None = None) -> Math:
        """One of the method's, in symbols."""
        return self._notations.formula(node, id(node), row, True)

    def inline_formula(self, node: Node, row: int | None = None) -> Math:
        return self._notations.formula(node, id(node), row, False)

    def meaning(self, key: str) -> Phrase:
        """Empty for a user's quantity that the case does not describe."""
        return self._notations.meaning(key)

    def title(self, key: str) -> Phrase:
        """The meaning, or else the symbol."""
        return self.meaning(key) or (Inline(self.symbol(key)),)

    def title_in_symbols(self, key: str) -> Phrase:
        """The symbol, or else the meaning."""
        return (Inline(self.symbol(key)),) if self.symbol(key) else in_sentence(self.meaning(key))

    def collection_title(self, name: str | None) -> Phrase:
        """Empty for a list that the user has typed."""
        return next((self.phrase(each.text) for each in self.method.collections if each.name == name), ())

    def named(self, key: str, row: int | None = None) -> Phrase:
        """The meaning and then the symbol, for the middle of a sentence: `total weight P`."""
        symbol = self.symbol(key, row)
        return listed(filter(None, (in_sentence(self.meaning(key)), (Inline(symbol),) * bool(symbol))), " ")

    def number(self, text: str) -> Math:
        return notation.number(text, self.lang)

    def figure(self, text: str) -> Phrase:
        """Print a number in running text or in a cell. A plus in front of it stays."""
        return (Inline((Mark("+"),) * text.startswith("+") + self.number(text)),)

    def amount(self, amount: Amount) -> Math:
        if isinstance(amount.number, Num):
            return _with_its_unit(amount.number.text, amount.unit, self.lang)
        return (Upright(amount.number[self.lang]),)

    def worded(self, amount: Amount | None, *, unit: bool = True) -> Phrase:
        """An amount in running text or in a cell; a dash if there is none."""
        if amount is None:
            return ("—",)
        if not isinstance(amount.number, Num):
            return self.phrase(amount.number)
        return (Inline(self.amount(amount) if unit else self.number(amount.number.text)),)

    def in_si(self, key: str, row: int | None = None, value: Scalar | None = None) -> Amount | None:
        """None unless the sheet is in SI, and the quantity's own unit is not the one to show."""
        return amounts.in_si(self.trace, key, row, value) if self.shows_si else None

    def as_worked(self, key: str, row: int | None = None, value: Scalar | None = None) -> Phrase:
        """A statement in the unit that the steps take, and then in SI: `P = 640 kgf = 6.276 kN`."""
        own, si = amounts.amount(self.trace, key, row, value), self.in_si(key, row, value)
        return (*self.statement(key, row, own), *((" = ", *self.worded(si)) if si else ()))

    def value(self, key: str, row: int | None = None) -> Phrase:
        """The one value, or every entry of a list."""
        rows = self.trace.values[key].rows if row is None else [row]
        found = (self.in_si(key, each) or amounts.amount(self.trace, key, each) for each in rows)
        return listed(map(self.worded, found), "; ")

    def statement(self, key: str, row: int | None = None, amount: Amount | None = None) -> Phrase:
        """`N = 420 rpm`; a choice without a symbol is just its option."""
        value = self.worded(amount) if amount else self.value(key, row)
        symbol = self.symbol(key, row)
        match value:
            case (Inline(math), *rest) if symbol:
                return (Inline(joined([symbol, math])), *rest)
        return (Inline(symbol), " — ", *value) if symbol else value

    def with_unit(self, phrase: Phrase, unit: Unit) -> Phrase:
        """`weight, kgf`."""
        return (*phrase, ", ", self.unit(unit)) if unit.factors else phrase

    def unit(self, unit: Unit) -> Inline:
        return Inline(notation.unit(unit.label(self.lang) or "1", space=""))

    def chain(self, line: Line, row: int | None = None, *, formula: bool = True) -> list[Math]:
        """The formula, the numbers and the results of a line, with nothing said twice."""
        parts = []
        if formula and line.formula and not isinstance(line.formula, Num):
            parts.append(self.formula(line.formula, row))
        parts += map(self.notation(row), filter(None, (line.numbers, line.in_one_system)))
        parts += map(self.amount, filter(None, (line.result, line.converted)))
        return list(dict.fromkeys(parts))

    def row_label(self, collection: str | None, row: int | None, key: str = "") -> str:
        """A row's name, short enough to stand beside its line; none where the symbol of `key` shows the row."""
        if row is None:
            return ""
        name = self.short_name(collection, row)
        if not name and not (key and ROW_MARK in self.method[key].markup):
            return wording.ROW[self.lang].format(row + 1)
        return name

    def short_name(self, collection: str | None, row: int) -> str:
        name = self.trace.row_name(collection, row)
        return name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…"

    def requirement(self, test: Condition) -> Phrase:
        return (Inline(with_units(self.notation().inline)(test.tree)),)

    def check_title(self, outcome: Outcome) -> Phrase:
        return unstopped(self.phrase(outcome.check.text)) or self.requirement(outcome.test)

    def remark_on(self, cited: Rule | Check) -> Phrase:
        """A rule's note, under the word for how it departs from the source."""
        status = wording.STATUSES.get(cited.status)
        label = (Styled(status[self.lang], bold=True), " ") if status else ()
        return (*label, *(self.phrase(cited.note) if cited.note else ()))
