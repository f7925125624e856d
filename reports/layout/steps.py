"""The numbered steps: what is found and by which clause, then symbol = formula = numbers = result."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from calcsheet import lines
from calcsheet import trace as traced
from calcsheet.expression.tree import Compare, Num
from calcsheet.model.checks import Check
from calcsheet.model.rules import Rule

from ..document import Block, Equation, Note, Paragraph, Step, Where
from ..inline import BAD, Inline, Phrase, Styled
from ..maths.nodes import Math, joined
from . import values, wording
from .comparisons import grounds
from .legend import Legend
from .printer import Printer, capitalised, in_sentence, listed, unstopped, with_units

Group = Sequence[traced.Step]
_TABULAR = ("lookup", "grid", "pick")
_LONGEST_LABEL = 22


def grouped(steps: Sequence[traced.Step]) -> Iterator[tuple[int, Group]]:
    """What makes one numbered step: a column's rows, or all that one look-up or pick gives. With its first index."""

    def identity(placed: tuple[int, traced.Step]) -> object:
        index, step = placed
        if step.kind in _TABULAR:
            return step.kind, step.rule
        return index if step.row is None or step.kind == "root" else (step.key, step.kind in ("proof", "verified"))

    shown = (placed for placed in enumerate(steps) if not values.is_plain_default(placed[1]))
    for _, members in groupby(shown, identity):
        indices, group = zip(*members, strict=True)
        yield indices[0], group


def number_of(cited: Rule | Check) -> str:
    return f"({cited.number})" if cited.number else ""


def row_tag(printer: Printer, collection: str | None, row: int | None) -> str:
    """A row's name, short enough to stand at the right of its line."""
    name = "" if row is None else printer.row_label(collection, row)
    return name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…"


def alarming(phrase: Phrase, colour: str = BAD) -> Phrase:
    return tuple(Styled(span, colour, bold=True) if isinstance(span, str) else span for span in phrase)


class Steps:
    """Builds the steps in order, and remembers which of them depart from the source."""

    def __init__(self, printer: Printer) -> None:
        self.printer = printer
        self.trace = printer.trace
        self.legend = Legend(printer)
        self.departures: dict[tuple[str, object], tuple[Rule | Check, list[str]]] = {}

    def numbered(self, lead: Phrase, body: Sequence[Block], rules: Sequence[Rule | Check], stop: str = "") -> Step:
        """A step, with the notes of its rules. A note is told in full once."""
        number, notes = self.printer.next_number("step"), []
        for rule in {(rule.status, rule.note): rule for rule in rules if rule.note}.values():
            _, numbers = self.departures.setdefault((rule.status, rule.note), (rule, []))
            if not numbers:
                notes.append(Note(self.printer.remark_on(rule)))
            elif rule.status in wording.STATUSES:
                notes.append(Note((self.printer.remark_on(rule)[0], *self.printer.say(wording.SEE_STEP, numbers[0]))))
            numbers.append(number)
        opens_display = bool(body) and not isinstance(body[0], Paragraph | Note)
        return Step(number, (*capitalised(lead), stop or (":" if opens_display else ".")), (*body, *notes))

    def of(self, group: Group) -> Step:
        first = group[0]
        if first.kind == "root":
            lead, body = self._root(first)
        elif first.kind in _TABULAR:
            lead, body = self._taken(group)
        elif first.key is None:
            lead, body = self._both_sides(group)
        else:
            lead, body = self._worked(group)
        self.legend.introduce(*(step.key for step in group))
        return self.numbered(
            lead, [*body, *self._afterwards(group)], [] if first.kind == "root" else [s.rule for s in group]
        )

    def _subject(self, step: traced.Step) -> Phrase:
        printer, key = self.printer, str(step.key)
        is_its_own = step.kind not in ("rearranged", "root")
        words = printer.phrase(step.rule.text) if step.rule.text and is_its_own else printer.meaning(key)
        return unstopped(words) or printer.say(wording.WE_FIND, (Inline(printer.symbol(key)),))

    def _cited(self, group: Group) -> Phrase:
        places = "; ".join(filter(None, dict.fromkeys(self.printer.citation(step.rule) for step in group)))
        return (f" ({places})",) if places else ()

    def _grounds(self, step: traced.Step, keys: Sequence[str] = ()) -> Phrase:
        """` for N = 420 rpm`: what a table was entered by, and why this rule applies."""
        printer = self.printer
        found = [printer.statement(key) for key in keys if key in self.trace.values and printer.symbol(key)]
        found += grounds(printer, step.condition) if step.condition and not step.condition.collection else ()
        return printer.say(wording.AT, listed(dict.fromkeys(found), "; ")) if found and step.row is None else ()

    def _law(self, step: traced.Step) -> Phrase:
        assert step.equation
        return (Inline(self.printer.notation().inline(Compare(step.equation.trees, ("==",)))),)

    def _worked(self, group: Group) -> tuple[Phrase, list[Block]]:
        printer, first = self.printer, group[0]
        lead = self._subject(first)
        if first.kind in ("proof", "verified"):
            lead = printer.say(wording.CONTROL, in_sentence(lead))
        if first.kind == "rearranged":
            number = number_of(first.rule)
            origin = (
                printer.say(wording.FROM_FORMULA, number)
                if number
                else printer.say(wording.FROM_EQUATION, self._law(first))
            )
            lead += (" — " if printer.lang == "ru" else ", ", *origin)
        lead += self._cited(group) + self._grounds(first, first.inputs if first.kind == "interpolation" else ())
        if first.kind == "interpolation" and any(
            (line := lines.line_of(self.trace, s)) and line.numbers for s in group
        ):
            lead += printer.say(wording.INTERPOLATED)
        if first.kind == "rounding":
            exact = (
                printer.statement(first.inputs[0]) if first.row is None else (Inline(printer.symbol(first.inputs[0])),)
            )
            lead += printer.say(
                wording.UP_TO_SERIES if getattr(first.rule, "table", None) else wording.UP_TO_WHOLE, exact
            )
        body: list[Block] = []
        for rule in dict.fromkeys(step.rule for step in group):
            body += self._lines([step for step in group if step.rule is rule])
        return lead, body

    def _lines(self, steps: Group) -> Iterator[Block]:
        """One rule: for a collection its formula stands once, above the rows."""
        printer, first, key = self.printer, steps[0], str(steps[0].key)
        number = "" if first.kind == "rearranged" else number_of(first.rule)
        has_formula = first.expression is not None and first.kind != "rounding" and not printer.method[key].options
        has_formula &= not isinstance(first.expression, Num)
        legend = list(self.legend.under(first.equation, key)) if has_formula and first.equation else []
        if has_formula and first.expression and (first.row is not None or first.value is None):
            yield Equation(joined([printer.symbol(key), printer.notation()(first.expression)]), number)
            yield from legend
            legend = []
        for step in steps:
            line = lines.line_of(self.trace, step)
            tag = number if step.row is None else row_tag(printer, printer.method[key].collection, step.row)
            if line and not isinstance(line.result.number, Num):
                label = () if step.row is None else (f"{tag}: ",)
                yield Paragraph(capitalised((*label, *printer.statement(key, step.row, line.result), ".")))
            elif line:
                chain = printer.chain(line, step.row, formula=has_formula and step.row is None)
                yield Equation(joined([printer.symbol(key, step.row), *chain, *self._in_si(step)]), tag)
        yield from legend

    def _in_si(self, step: traced.Step) -> list[Math]:
        found = lines.in_si(self.trace, str(step.key), step.row, step.value) if self.printer.shows_si else None
        is_shown = found and step.equation and step.equation.units[str(step.key)] == found.unit
        return [self.printer.amount(found)] if found and not is_shown else []

    def _taken(self, group: Group) -> tuple[Phrase, list[Block]]:
        """Values that come from a table, a catalogue or a list, with no arithmetic."""
        printer, first = self.printer, group[0]
        keys = list(dict.fromkeys(str(step.key) for step in group))
        if first.rule.text or len(keys) == 1:
            lead = self._subject(first)
        elif table := getattr(first.rule, "table", None):
            lead = printer.phrase(table.title)
        else:
            lead = printer.say(wording.PICK if first.kind == "pick" else wording.COMBINATIONS)
        entered = [key for key in first.inputs if key in self.trace.values]
        choices = [
            printer.value(key) for key in entered if not printer.symbol(key) and not printer.method[key].collection
        ]
        lead += (*((" — ", *listed(choices)) if choices else ()), *self._cited(group), *self._grounds(first, entered))
        if collection := printer.method[keys[0]].collection:
            beside = [key for key in entered if printer.method[key].collection == collection]
            rows = sorted({step.row for step in group if step.row is not None}) or None
            return lead, [values.rows(printer, [*beside, *keys], only=rows)]
        if len(keys) == 1:
            return lead, list(self._lines(group))
        entries = []
        for step in group:
            line, key = lines.line_of(self.trace, step), str(step.key)
            if line:
                symbol = printer.symbol(key)
                stated = joined([*([symbol] if symbol else []), printer.amount(line.result), *self._in_si(step)])
                entries.append((stated, printer.title(key)))
        return lead, [Where(tuple(entries), explains=False)]

    def _root(self, step: traced.Step) -> tuple[Phrase, list[Block]]:
        printer, key = self.printer, str(step.key)
        lead = self._subject(step) + printer.say(wording.NUMERICALLY)
        targets = [printer.statement(target) for target in step.targets if target in self.trace.case.given]
        if targets:
            lead += printer.say(wording.SO_THAT, listed(targets, "; "))
        amount = lines.amount(self.trace, key, step.row, step.value)
        assert amount
        found = joined([printer.symbol(key, step.row), printer.amount(amount), *self._in_si(step)])
        return lead, [Equation(found), Note(printer.say(wording.PROVED_BELOW))]

    def _both_sides(self, group: Group) -> tuple[Phrase, list[Block]]:
        printer, first = self.printer, group[0]
        assert first.equation
        body: list[Block] = []
        for step in group:
            for line in filter(None, (lines.left_line(self.trace, step), lines.line_of(self.trace, step))):
                tag = row_tag(printer, first.equation.collection, step.row)
                body.append(Equation(joined(printer.chain(line, step.row)), tag))
        body += [*self.legend.under(first.equation), Paragraph(printer.say(wording.SIDES_AGREE))]
        return printer.say(wording.BOTH_SIDES, number_of(first.rule) or self._law(first)) + self._cited(group), body

    def _afterwards(self, group: Group) -> Iterator[Block]:
        printer, first = self.printer, group[0]
        for step in group:
            key = str(step.key)
            if step.other_roots:
                taken, *others = (
                    printer.worded(lines.amount(self.trace, key, value=root))
                    for root in (step.value, *step.other_roots)
                )
                yield Paragraph(printer.say(wording.OTHER_ROOTS, listed(others, "; "), taken))
        if adopted := [printer.statement(str(step.key), step.row) for step in group if step.adopted is not None]:
            yield Paragraph(printer.say(wording.WE_ADOPT, listed(adopted, "; ")))
        controls = (step for step in group if step.kind in ("proof", "verified") and step.key in self.trace.values)
        if compared := [printer.statement(str(step.key), step.row) for step in controls]:
            is_target = first.kind == "proof" and first.key in self.trace.case.given
            yield Paragraph(
                printer.say(wording.MEETS_TARGET if is_target else wording.COMPARE_WITH, listed(compared, "; "))
            )
        for failure in dict.fromkeys(step.failure for step in group if step.failure):
            yield Paragraph(alarming(printer.phrase(failure)))
        if first.kind == "pick":
            yield Paragraph(nearest(printer, group)) if first.failure else Note(printer.say(wording.PICKED))


def check_title(printer: Printer, outcome: traced.Outcome) -> Phrase:
    return unstopped(printer.phrase(outcome.check.text)) or (Inline(requirement(printer, outcome)),)


def requirement(printer: Printer, outcome: traced.Outcome) -> Math:
    return with_units(printer.notation().inline)(outcome.test.tree)


def nearest(printer: Printer, picks: Group) -> Phrase:
    """Which candidate came nearest where nothing fits, and what stops it."""
    choice = listed((printer.statement(str(step.key)) for step in picks), "; ")
    blockers = [in_sentence(check_title(printer, o)) for o in printer.trace.checks if o.check.id in picks[0].blockers]
    stopped = (" ", *printer.say(wording.STOPPED_BY, listed(blockers, "; "))) if blockers else ()
    return printer.say(wording.NEAREST, choice) + stopped
