"""The numbered steps: under each one's sentence, symbol = formula = numbers = result."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby

from msgspec import structs

from calcsheet.language.tree import Num, Over, walk
from calcsheet.model.checks import Check
from calcsheet.model.rules.base import Rule
from calcsheet.results import amounts, lines
from calcsheet.results import trace as traced
from calcsheet.results.line import Line

from ..document import Block, Equation, Note, Paragraph, Step
from ..inline import BAD, Phrase, Styled
from ..maths.nodes import Math, joined
from ..maths.widths import math_width
from . import matrix_wording, values, wording
from .comparisons import since
from .leads import CONTROLS, TABULAR, Group, Leads
from .legend import Legend
from .printer import Printer, capitalised, in_sentence, listed
from .systems import Systems, is_worked_together

_WIDEST_BRIEF_SUM = 34


def grouped(steps: Sequence[traced.Step], prints: Callable[[traced.Step], bool]) -> Iterator[tuple[int, Group]]:
    """What makes one numbered step: a column's rows, or all that one look-up or pick gives. With its first index."""

    def identity(placed: tuple[int, traced.Step]) -> object:
        index, step = placed
        if is_worked_together(step):
            return step.rule.heading, step.kind == "failed"
        if step.kind in TABULAR:
            return step.kind, step.rule
        return index if step.row is None or step.kind == "root" else (step.key or step.rule, step.kind in CONTROLS)

    shown = (placed for placed in enumerate(steps) if prints(placed[1]) and not values.is_plain_default(placed[1]))
    for _, members in groupby(shown, identity):
        indices, group = zip(*members, strict=True)
        yield indices[0], group


def nearest(printer: Printer, picks: Group) -> Phrase:
    """Which candidate came nearest where nothing fits, and what stops it."""
    choice = listed((printer.statement(str(step.key)) for step in picks), "; ")
    blockers = [in_sentence(printer.check_title(o)) for o in printer.trace.checks if o.check.id in picks[0].blockers]
    stopped = (" ", *printer.say(wording.STOPPED_BY, listed(blockers, "; "))) if blockers else ()
    return printer.say(wording.NEAREST, choice) + stopped


class Steps:
    """Builds the steps in order, and remembers which of them depart from the source."""

    def __init__(self, printer: Printer, *, stands_alone: bool = False) -> None:
        """One that `stands_alone` has no list of departures after it."""
        self.printer = printer
        self._stands_alone = stands_alone
        self._told: set[object] = set()
        self.trace = printer.trace
        self.leads = Leads(printer)
        self.legend = Legend(printer)
        self.systems = Systems(self.leads)
        self.departures: dict[object, tuple[Rule | Check, list[str]]] = {}

    def numbered(self, lead: Phrase, body: Sequence[Block], rules: Sequence[Rule | Check], stop: str = "") -> Step:
        """A step, with the notes of its rules. Each is told once: here, or among the departures if it is one."""
        printer, notes = self.printer, []
        number = printer.next_number("step")
        for identity, rule in {(rule.status, rule.note): rule for rule in rules if rule.note}.items():
            if rule.status in wording.STATUSES and not self._stands_alone:
                self.departures.setdefault(identity, (rule, []))[1].append(number)
            elif identity not in self._told:
                self._told.add(identity)
                notes.append(Note(printer.remark_on(rule)))
        return Step(number, (*capitalised(lead), stop or (":" if body else ".")), (*body, *notes))

    def of(self, group: Group) -> Step:
        first = group[0]
        if is_worked_together(first):
            return self._together(group)
        lead, stop = self.leads.of(group), ""
        body: Iterable[Block] = ()
        if replaced := self._replaced_value(group):
            self.legend.introduce(first.key)
            return self.numbered((*lead, ": ", *replaced), (), [first.rule], ".")
        if bare := self._bare_value(group):
            lead, stop = (*lead, ": ", *bare), "."
        elif first.kind in TABULAR:
            body = self._taken(group)
        elif first.key is None:
            body = self._both_sides(group)
        else:
            body = self._worked(group)
        blocks = [*body, *self._afterwards(group)]
        self.legend.introduce(*(step.key for step in group))
        return self.numbered(lead, blocks, [step.rule for step in group if step.kind != "root"], stop)

    def _replaced_value(self, group: Group) -> Phrase:
        """`η = 0.4457; adopted: η = 0.5`, where the way to the first is of no use to anybody."""
        step, printer = group[0], self.printer
        if step.adopted is None or step.row is not None or len(group) > 1 or step.value is None or step.failure:
            return ()
        if not printer.selection.lacks_working(step) and not (printer.is_brief and not step.rule.as_typed):
            return ()
        key = str(step.key)
        return printer.as_worked(key, value=step.value) + printer.say(wording.INSTEAD, printer.as_worked(key))

    def _together(self, group: Group) -> Step:
        """Where the sheet has an annex, the matrices go there, and the step keeps its equation and its results."""
        printer, heading, annex = self.printer, group[0].rule.heading, self.printer.annex
        lead, rules = printer.phrase(heading) if heading else (), [step.rule for step in group]
        self.legend.introduce(*(step.key for step in group))
        equations, working, results = self.systems.body(group)
        if annex is None or not working:
            return self.numbered(lead, [*equations, *(working or results), *self._afterwards(group)], rules)
        item = matrix_wording.ANNEX_ITEM[printer.lang].format(len(annex.steps) + 1)
        pointer = Note(printer.say(matrix_wording.WORKED_IN_ANNEX, item))
        step = self.numbered(lead, [*equations, *results, *self._afterwards(group), pointer], rules)
        title = (*capitalised(lead), *printer.say(matrix_wording.TO_STEP, step.number), ":")
        annex.steps.append(Step(item, title, (*equations, *working)))
        return step

    def _bare_value(self, group: Group) -> Phrase:
        """A class or a choice has no symbol to make a line with, and ends its step's sentence."""
        step, printer = group[0], self.printer
        if len(group) > 1 or step.key is None or step.row is not None or printer.symbol(step.key):
            return ()
        line = lines.line_of(self.trace, step) if step.kind in ("listing", "default") else None
        return printer.worded(line.result) if line else ()

    def _worked(self, group: Group) -> Iterator[Block]:
        printer, rules = self.printer, dict.fromkeys(step.rule for step in group)
        for rule in rules:
            steps = [step for step in group if step.rule is rule]
            reference = printer.citations.reference(rule) if len(rules) > 1 else ""
            has_rows = steps[0].row is not None and steps[0].value is not None
            if printer.is_brief and has_rows and len(group) > 1 and steps[0].kind not in CONTROLS:
                # A table after the step gives every row, so one that needs no formula is left to it.
                yield from self._row_with_its_formula(steps[0], reference)
                continue
            kind = self.leads.kind_of_rows(steps) if len(rules) > 1 else ()
            if words := listed(filter(None, (kind, (reference,) if reference else ()))):
                yield Paragraph((*capitalised(words), ":"), keep=True)
            only_row = self._row_with_its_formula(steps[0]) if has_rows and len(steps) == 1 else []
            yield from only_row or self._lines(steps)

    def _row_with_its_formula(self, step: traced.Step, reference: str = "") -> list[Block]:
        """On one line; or nothing, if the row has no formula."""
        printer, key = self.printer, str(step.key)
        line = lines.line_of(self.trace, step)
        if not line or not line.formula or isinstance(line.formula, Num) or not isinstance(line.result.number, Num):
            return []
        math = joined([printer.symbol(key, step.row), *printer.chain(line, step.row), *self._in_si(step)])
        # A brief sheet has no room for the row's name, and most symbols show its number.
        row = printer.row_label(None if printer.is_brief else printer.method[key].collection, step.row, key)
        legend = self.legend.under(step.equation, key) if step.equation else ()
        label = ", ".join(filter(None, (row, reference)))
        return [*since(printer, [line], step.row), Equation(math, label=label), *legend]

    def _lines(self, steps: Group) -> Iterator[Block]:
        """One rule: for a collection its formula stands once, above the rows."""
        printer, first, key = self.printer, steps[0], str(steps[0].key)
        is_plain = first.kind == "value" or printer.method[key].options or isinstance(first.expression, Num)
        formula = None if is_plain else first.expression
        legend = list(self.legend.under(first.equation, key)) if formula and first.equation else []
        if formula and (first.row is not None or first.value is None):
            yield Equation(joined([printer.symbol(key), printer.formula(formula)]), keep=True)
            yield from legend
            formula, legend = None, []
        for step in steps:
            line = lines.line_of(self.trace, step)
            label = printer.row_label(printer.method[key].collection, step.row, key)
            if step.row is None or step.rule.as_typed:
                yield from since(printer, [line], step.row)
            if line and not isinstance(line.result.number, Num):
                yield Paragraph((f"{label}: " * bool(label), *printer.statement(key, step.row, line.result), "."))
            elif line:
                chain = printer.chain(self._shortened(line), step.row, formula=formula is not None)
                math = joined([printer.symbol(key, step.row), *chain, *self._in_si(step)])
                yield Equation(math, label=label)
        yield from legend

    def _shortened(self, line: Line) -> Line:
        """A brief sheet does not write out a sum over a table that would take more than a line."""
        if self.printer.is_brief and line.formula and line.numbers:
            is_sum = any(isinstance(part, Over) for part in walk(line.formula))
            if is_sum and math_width(self.printer.notation()(line.numbers)) > _WIDEST_BRIEF_SUM:
                return structs.replace(line, numbers=None, in_one_system=None)
        return line

    def _in_si(self, step: traced.Step) -> list[Math]:
        found = self.printer.in_si(str(step.key), step.row, step.value)
        is_shown = found and step.equation and step.equation.units[str(step.key)] == found.unit
        return [self.printer.amount(found)] if found and not is_shown else []

    def _taken(self, group: Group) -> Iterator[Block]:
        """Values that come from a table, a catalogue or a list, with no arithmetic."""
        printer = self.printer
        keys = list(dict.fromkeys(str(step.key) for step in group))
        if collection := printer.method[keys[0]].collection:
            entered = (key for key in group[0].inputs if key in self.trace.values)
            beside = [key for key in entered if printer.method[key].collection == collection]
            rows = sorted({step.row for step in group if step.row is not None}) or None
            yield values.rows(printer, [*beside, *keys], only=rows, steps=group)
        elif len(keys) == 1:
            yield from self._lines(group)
        else:
            entries = []
            for step, key in zip(group, keys, strict=True):
                if line := lines.line_of(self.trace, step):
                    si = printer.in_si(key, value=step.value)
                    entries.append(values.entry(printer, key, line.result, si))
            yield values.listing(entries, runs_on=printer.is_brief)

    def _both_sides(self, group: Group) -> Iterator[Block]:
        printer, equation = self.printer, group[0].equation
        assert equation
        for step in group:
            label = printer.row_label(equation.collection, step.row)
            for line in filter(None, (lines.left_line(self.trace, step), lines.line_of(self.trace, step))):
                yield Equation(joined(printer.chain(line, step.row)), label=label)
        yield from self.legend.under(equation)
        yield Paragraph(printer.say(wording.SIDES_AGREE))

    def _prints_as_used(self, step: traced.Step) -> bool:
        key = str(step.key)
        return amounts.amount(self.trace, key, step.row, step.value) == amounts.amount(self.trace, key, step.row)

    def _afterwards(self, group: Group) -> Iterator[Block]:
        printer, first = self.printer, group[0]
        for step in (step for step in group if step.other_roots):
            roots = (amounts.amount(self.trace, str(step.key), value=root) for root in (step.value, *step.other_roots))
            taken, *others = map(printer.worded, roots)
            yield Paragraph(printer.say(wording.OTHER_ROOTS, listed(others, "; "), taken))
        if adopted := [printer.as_worked(str(step.key), step.row) for step in group if step.adopted is not None]:
            yield Paragraph(printer.say(wording.WE_ADOPT, listed(adopted, "; ")))
        if first.kind in CONTROLS and first.key in self.trace.values:
            compared = listed((printer.as_worked(str(step.key), step.row) for step in group), "; ")
            is_target = first.kind == "proof" and first.key in self.trace.case.given
            is_same = all(self._prints_as_used(step) for step in group)
            sentence = wording.SAME_AS if is_same else wording.COMPARE_WITH
            yield Paragraph(printer.say(wording.MEETS_TARGET if is_target else sentence, compared))
        for failure in dict.fromkeys(step.failure for step in group if step.failure):
            words = printer.phrase(failure)
            yield Paragraph(tuple(Styled(span, BAD, bold=True) if isinstance(span, str) else span for span in words))
        if first.kind == "root":
            yield Note(printer.say(wording.PROVED_BELOW))
        elif first.kind == "pick" and first.failure:
            yield Paragraph(nearest(printer, group))
        elif first.kind == "pick" and not first.rule.note:
            yield Note(printer.say(wording.PICKED))
