"""Explains each symbol where a formula first uses it."""

from collections.abc import Iterator

from calcsheet.model.scope import Bound
from calcsheet.results import amounts

from ..document import Block, Note, Where
from ..inline import Inline, Phrase
from ..maths.nodes import Math, joined
from . import wording
from .printer import Printer, in_sentence, listed
from .values import is_plain_default


class Legend:
    def __init__(self, printer: Printer) -> None:
        self.printer = printer
        # The columns of a case's own tables are explained under them.
        given = (printer.method[key] for key in printer.trace.case.given)
        self._explained: set[object] = {each.key for each in given if each.collection and not each.many}
        if printer.is_brief:
            # So is all that stands in the table of data.
            self._explained.update(printer.trace.case.given)
            self._explained.update(step.key for step in printer.trace.steps if is_plain_default(step))

    def introduce(self, *keys: str | None) -> None:
        """These keys are explained by the step that finds them."""
        self._explained.update(keys)

    def under(self, bound: Bound, found: str | None = None) -> Iterator[Block]:
        """The «где» list, and the units that the formula's numbers are in, where those are not the quantities' own."""
        printer = self.printer
        self.introduce(found)
        if bound.as_typed:
            # Its numbers carry their units, and its symbols stand in the table of data or in the steps above.
            yield from self._plain_numbers(bound, found)
            return
        if entries := tuple(self._symbols(bound)):
            yield Where(entries)
        converted = [key for key in bound.keys if bound.converts(key) and key != found]
        if converted := [key for key in converted if bound.units[key] != printer.method[key].shown_unit]:
            yield Note(printer.say(wording.PUT_IN, listed((self._entered(key, bound) for key in converted), "; ")))

    def _plain_numbers(self, bound: Bound, found: str | None) -> Iterator[Note]:
        printer, said = self.printer, []
        for key in sorted((key for key in bound.keys if key in bound.plain), key=lambda key: key == found):
            if key != found and bound.units[key] != printer.trace.quantity(key).shown_unit:
                said.append(self._entered(key, bound))
            else:
                said.append(
                    (Inline(printer.symbol(key)), wording.IN_UNIT[printer.lang], printer.unit(bound.units[key]))
                )
        if said:
            yield Note(printer.say(wording.PLAIN_NUMBERS, listed(said, "; ")))

    def _entered(self, key: str, bound: Bound) -> Phrase:
        printer, trace = self.printer, self.printer.trace
        if (entered := amounts.as_entered(trace, key, bound)) and (own := amounts.amount(trace, key)):
            return (Inline(joined([printer.symbol(key), printer.amount(own), printer.amount(entered)])),)
        return Inline(printer.symbol(key)), wording.IN_UNIT[printer.lang], printer.unit(bound.units[key])

    def _symbols(self, bound: Bound) -> Iterator[tuple[Math, Phrase]]:
        printer = self.printer
        for key in bound.keys:
            if key in self._explained or key not in printer.trace.values:
                continue
            symbol, meaning = printer.symbol(key), in_sentence(printer.meaning(key))
            if symbol and meaning:
                self._explained.add(key)
                amount = amounts.amount(printer.trace, key)
                if amount:
                    yield joined([symbol, printer.amount(amount)]), meaning
                else:
                    yield symbol, printer.with_unit(meaning, printer.method[key].unit)
