"""The sentence that opens a step: what is found, by which clause, and on what grounds."""

from collections.abc import Sequence

from calcsheet.language.tree import Compare, keys_in
from calcsheet.results.trace import Step

from ..inline import Inline, Phrase
from . import wording
from .comparisons import grounds
from .printer import Printer, capitalised, in_sentence, listed, unstopped

Group = Sequence[Step]
TABULAR = ("listing", "rows", "pick")
CONTROLS = ("proof", "verified")


class Leads:
    def __init__(self, printer: Printer) -> None:
        self.printer = printer
        self.trace = printer.trace
        self._last_grounds: Phrase = ()

    def of(self, group: Group) -> Phrase:
        printer, first = self.printer, group[0]
        if first.kind == "root":
            targets = [printer.statement(key, row) for key, row in first.targets if key in self.trace.case.given]
            aim = printer.say(wording.SO_THAT, listed(targets, "; ")) if targets else ()
            return self._subject(first) + printer.say(wording.NUMERICALLY) + aim
        if first.kind in TABULAR:
            return self._taken(group)
        if first.key is None:
            law = printer.citations.formula_name(first.rule) or self._law(first)
            return printer.say(wording.BOTH_SIDES, law) + self._cited(group)
        return self._worked(group)

    def kind_of_rows(self, steps: Group) -> Phrase:
        """What the rows under one of several rules have in common, such as a shape."""
        printer, first = self.printer, steps[0]
        shared = []
        for key in first.condition.keys if first.condition else ():
            value = self.trace.values.get(key)
            cells = {value.at(step.row) for step in steps} if value and value.quantity.options else set()
            if len(cells) == 1 and None not in cells:
                shared.append((*printer.title(key), " — ", *printer.value(key, first.row)))
        return capitalised(unstopped(printer.phrase(first.rule.text)) if first.rule.text else listed(shared))

    def _worked(self, group: Group) -> Phrase:
        printer, first = self.printer, group[0]
        lead = self._subject(first, by_rule=all(step.rule is first.rule for step in group))
        if first.kind in CONTROLS:
            lead = printer.say(wording.CONTROL, in_sentence(lead))
        if first.kind == "rearranged" and first.rule.number:
            lead += printer.say(wording.FROM_FORMULA, printer.citations.formula_name(first.rule))
        elif first.kind == "rearranged":
            lead += printer.say(wording.FROM_EQUATION, self._law(first))
        # With no formula to show its inputs, the sentence names them.
        names_inputs = first.kind == "formula" and first.equation is None
        return (
            lead + self._cited(group) + self._grounds(first, first.inputs if names_inputs else ()) + self._manner(group)
        )

    def _manner(self, group: Group) -> Phrase:
        """`, by linear interpolation`: said only if the rule had that to do."""
        printer, first = self.printer, group[0]
        manner = first.rule.manner
        if manner is None or not any(step.kind == "value" or step.arithmetic for step in group):
            return ()
        if "{}" not in manner[printer.lang]:
            return printer.say(manner)
        if first.row is None:
            return printer.say(manner, listed(printer.statement(key) for key in first.inputs))
        return printer.say(manner, listed((Inline(printer.symbol(key)),) for key in first.inputs))

    def _taken(self, group: Group) -> Phrase:
        printer, first = self.printer, group[0]
        if first.rule.heading and not first.rule.text and any(step.key != first.key for step in group):
            lead = printer.phrase(first.rule.heading)
        elif first.rule.text or all(step.key == first.key for step in group):
            lead = self._subject(first)
        else:
            lead = listed(in_sentence(printer.meaning(key)) for key in dict.fromkeys(str(step.key) for step in group))
        entered = [key for key in first.inputs if key in self.trace.values and not printer.method[key].collection]
        choices = listed(printer.value(key) for key in entered if not printer.symbol(key))
        return lead + self._cited(group, choices) + self._grounds(first, entered)

    def _subject(self, step: Step, by_rule: bool = True) -> Phrase:
        printer, key = self.printer, str(step.key)
        by_rule &= step.kind not in ("rearranged", "root")
        words = printer.phrase(step.rule.text) if step.rule.text and by_rule else printer.meaning(key)
        return unstopped(words) or printer.say(wording.WE_FIND, (Inline(printer.symbol(key)),))

    def _cited(self, group: Group, entry: Phrase = ()) -> Phrase:
        """` (clause 2.9, table 3: fan)`."""
        # Otherwise the sentence itself names the formula, or the step does not use it.
        is_forwards = group[0].key is not None and group[0].kind not in ("rearranged", "root")
        places = self.printer.citations.place(*dict.fromkeys(step.rule for step in group), numbered=is_forwards)
        places = "; ".join(filter(None, (places, *self._tables_read(group[0]))))
        inside = listed(filter(None, ((places,) if places else (), entry)), ": ")
        return (" (", *inside, ")") if inside else ()

    def _tables_read(self, step: Step) -> list[str]:
        """`from table 2`, for each of the sheet's own tables that `interp` or `lookup` reads."""
        if step.equation is None or step.kind == "root" or not step.equation.table_readings:
            return []
        columns = keys_in(*(call.args[1] for call in step.equation.table_readings))
        numbers = (self.printer.tables_of_data.get(key.partition(".")[0]) for key in columns)
        return [wording.BY_TABLE[self.printer.lang].format(number) for number in dict.fromkeys(numbers) if number]

    def _grounds(self, step: Step, keys: Sequence[str]) -> Phrase:
        """` for N = 420 rpm`: what a table was entered by, and why this rule applies, unless that was just said."""
        printer = self.printer
        if step.row is not None:
            return ()
        reasons = dict(grounds(printer, step.condition)) if step.condition else {}
        if reasons and (said := listed(reasons)) != self._last_grounds:
            self._last_grounds = said
        else:
            reasons = {}
        unsaid = (key for key in keys if not any(key in named for named in reasons.values()))
        found = [
            *(printer.statement(key) for key in unsaid if key in self.trace.values and printer.symbol(key)),
            *reasons,
        ]
        return printer.say(wording.AT, listed(dict.fromkeys(found), "; ")) if found else ()

    def _law(self, step: Step) -> Phrase:
        assert step.equation
        return (Inline(self.printer.notation().inline(Compare(step.equation.trees, ("==",)))),)
