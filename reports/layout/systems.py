"""The step of a linear system or an eigenproblem: its equation, its matrices, and a solution that can be tested."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from msgspec import structs

from calcsheet.language import linear_algebra
from calcsheet.language.arrays import Array, Values
from calcsheet.language.tree import Add, Neg, Node
from calcsheet.messages.symbols import Symbol
from calcsheet.model import Eigenproblem, LinearSystem, Quantity
from calcsheet.model.matrix_sums import IMAGINARY_UNIT, MatrixSum
from calcsheet.model.rules.eigenproblem import BoundEigenproblem, bound_eigenproblem
from calcsheet.model.rules.linear_system import BoundSystem, bound_system
from calcsheet.model.rules.system import System
from calcsheet.results import amounts, matrices
from calcsheet.results.digits import rounded
from calcsheet.results.plotting import Plotter
from calcsheet.results.trace import Step

from ..document import Block, Equation, Note, Paragraph, Row, TableBlock, table_of
from ..inline import Inline, Phrase
from ..maths.nodes import THIN_SPACE, TIMES, Fenced, Letters, Math, Number, Operator, Root, Script, Upright, joined
from ..maths.notation import Notation
from . import matrix_wording as wording
from .leads import Group, Leads
from .matrices import Matrices
from .printer import Printer, bracketed, capitalised, in_sentence, listed
from .sums import found_values, side_by_side, tabulated
from .wording import NUMBER, QUANTITY, VALUE

WORKED_TOGETHER = ("tabulated", "system")


def is_worked_together(step: Step) -> bool:
    """Whether it shares a numbered step with its neighbours under the same heading."""
    return step.kind in WORKED_TOGETHER or (step.kind == "failed" and step.rule.form == "system")


class Body(NamedTuple):
    """The parts of a step. The `results` stand for the `working` where that is left out, or goes to an annex."""

    equations: list[Block]
    working: list[Block]
    results: list[Block]


class Systems:
    """Builds the bodies of the steps that are worked in tables and matrices."""

    def __init__(self, leads: Leads) -> None:
        self.leads = leads
        self.printer: Printer = leads.printer
        self._explained: set[Quantity] = set()

    @cached_property
    def _arrays(self) -> Values:
        return Plotter(self.printer.trace).values

    @cached_property
    def _matrices(self) -> Matrices:
        return Matrices(self.printer, self._arrays)

    @np.errstate(all="ignore")
    def body(self, group: Group) -> Body:
        rule, scope = group[0].rule, self.printer.method.scope
        match rule:
            case LinearSystem():
                return self._linear(bound_system(rule, scope), group)
            case Eigenproblem():
                return self._eigenproblem(bound_eigenproblem(rule, scope), group)
        return Body(list(tabulated(self.leads, group, self._arrays)), [], [])

    def _notation(self, rule: System, quantities: Sequence[Quantity] = ()) -> Notation:
        """With the symbols that exist only within the rule."""
        outer, lang = self.printer.notation(), self.printer.lang
        own = {each.key: each.symbol(lang) for each in (*rule.unknowns, IMAGINARY_UNIT, *quantities)}
        own |= {matrix.key: Symbol.parse(matrix.markup, lang) for matrix in rule.matrices}
        return structs.replace(outer, symbol_for=lambda key: own.get(key) or self.printer.method[key].symbol(lang))

    def _setting(self, rule: System, sums: Sequence[MatrixSum]) -> Iterator[Block]:
        """What the unknowns are, and the matrices that the sheet has not yet printed."""
        printer = self.printer
        if printer.is_brief:
            return
        if not self._explained.issuperset(rule.unknowns):
            self._explained.update(rule.unknowns)
            named = [
                (Inline(self._matrices.symbol(each.markup)), "\u00a0— ", *in_sentence(printer.phrase(each.text)))
                for each in rule.unknowns
            ]
            yield Note(
                printer.say(wording.UNKNOWNS, (Inline(self._matrices.symbol(rule.markup)),), listed(named, "; "))
            )
        for side in sums:
            for bound in side.matrices.values():
                yield from self._matrices.of(bound)

    def _linear(self, system: BoundSystem, group: Group) -> Body:
        rule = system.rule
        write, unknowns = self._notation(rule), self._matrices.symbol(rule.markup)
        left = (*_factor(write, system.left.tree), TIMES, *unknowns)
        equations: list[Block] = []
        for number, load in enumerate(system.loads, 1):
            label = wording.LOAD[self.printer.lang].format(number) if len(system.loads) > 1 else ""
            equations.append(Equation(joined([left, write(load.tree)]), label=label))
        working = list(self._setting(rule, [system.left, *system.loads]))
        if group[0].kind == "failed":
            return Body(equations, working, [])
        working += () if self.printer.is_brief else self._solved(system, group)
        return Body(equations, working, list(found_values(self.printer, group, explained=not self.printer.is_brief)))

    def _solved(self, system: BoundSystem, group: Group) -> Iterator[Block]:
        rule = system.rule
        yield Paragraph(self.printer.say(wording.SOLUTION), keep=True)
        yield self._solution(system)
        keys = [key for key in rule.lengths if any(step.key == key for step in group)]
        if keys:
            yield from self._lengths(system, keys)

    def _solution(self, system: BoundSystem) -> Block:
        printer, solution = self.printer, system.solution(self._arrays)
        symbols = [self._matrices.symbol(unknown.markup) for unknown in system.rule.unknowns]
        rows = []
        for symbol, unknown, numbers in zip(symbols, system.rule.unknowns, solution, strict=True):
            cells = [(Inline(self._number(number * _into_shown(unknown))),) for number in numbers]
            rows.append((printer.with_unit((Inline(symbol),), unknown.shown_unit), *cells))
        if len(system.loads) == 1:
            heads, figures = zip(*rows, strict=True)
            return table_of(heads, [Row(figures)], left=0)
        loads = [(wording.LOAD[printer.lang].format(number + 1),) for number in range(len(system.loads))]
        return table_of((printer.say(QUANTITY), *loads), map(Row, rows), left=0)

    def _lengths(self, system: BoundSystem, keys: Sequence[str]) -> Iterator[Block]:
        printer = self.printer
        inside = [each for key, each in system.inside.quantities.items() if key not in printer.method.scope.quantities]
        write = self._notation(system.rule, inside).inline
        size = max(len(system.components[key]) for key in keys)
        names: list[Math] = [(Script((Letters("u"),), printer.number(str(place + 1))),) for place in range(size)]
        sentence = wording.GREATEST_LENGTH if system.is_complex else wording.LENGTH
        yield Paragraph(printer.say(sentence, _length_rule(system.is_complex)), keep=True)
        rows: list[Row] = []
        for key in keys:
            yield Paragraph((Inline(printer.symbol(key)), "\u00a0— ", *printer.meaning(key), ":"), keep=True)
            yield from side_by_side(
                joined([name, write(each.tree)]) for name, each in zip(names, system.components[key], strict=False)
            )
            rows += self._length_rows(system, key, size)
        heads = (printer.say(QUANTITY), *((Inline(name),) for name in names), printer.say(VALUE))
        yield table_of(heads, rows)

    def _length_rows(self, system: BoundSystem, key: str, size: int) -> Iterator[Row]:
        """Each value beside its vector: that of the load, and for a single value of the row, where it is greatest."""
        printer, quantity = self.printer, self.printer.method[key]
        vectors = np.array(
            [np.broadcast_arrays(*map(np.atleast_1d, each)) for each in system.vectors(key, self._arrays)]
        )
        lengths = np.array([linear_algebra.greatest_length(list(vector)) for vector in vectors])
        collection = next(
            (each.equation.collection for each in system.components[key] if each.equation.collection), None
        )
        for row in range(lengths.shape[1]) if quantity.collection else [int(lengths.max(axis=0).argmax())]:
            if np.isnan(lengths[:, row]).any():  # The row lacks its place.
                continue
            load = int(lengths[:, row].argmax())
            own_row = row if quantity.collection else None
            where = [printer.row_label(collection, row, key if quantity.collection else "") if collection else ""]
            if len(system.loads) > 1:
                where.append(wording.LOAD[printer.lang].format(load + 1))
            aside = ", ".join(filter(None, where))
            named = printer.with_unit((Inline(printer.symbol(key, own_row)),), quantity.shown_unit)
            cells: list[Phrase] = [
                (Inline(self._number(each * _into_shown(quantity))),) for each in vectors[load, :, row]
            ]
            cells += [("—",)] * (size - len(cells))
            length = amounts.amount(printer.trace, key, own_row, float(lengths[load, row]))
            yield Row(((*named, f" ({aside})") if aside else named, *cells, printer.worded(length, unit=False)))

    def _number(self, value: Array) -> Math:
        """A complex number in full: `1.5 − 0.2j`."""
        number, printed = complex(value), self.printer.number
        # A part that is lost in the other's last digit would only print as a power of ten.
        real, imaginary = (part if abs(part) > 1e-5 * abs(number) else 0.0 for part in (number.real, number.imag))
        if not imaginary:
            return printed(rounded(real).text)
        if not real:
            return (*printed(rounded(imaginary).text), Letters("j"))
        sign = Operator("−" if imaginary < 0 else "+")
        return (*printed(rounded(real).text), sign, *printed(rounded(abs(imaginary)).text), Letters("j"))

    def _eigenproblem(self, problem: BoundEigenproblem, group: Group) -> Body:
        printer, rule = self.printer, problem.rule
        write, unknowns = self._notation(rule, [problem.root]), self._matrices.symbol(rule.markup)
        left, right = _factor(write, problem.left.tree), _factor(write, problem.right.tree)
        root = self._matrices.symbol(rule.root_markup)
        value = joined([printer.symbol(rule.key), write(problem.value.tree)])
        equation = joined([joined([left, unknowns], TIMES), joined([root, right, unknowns], TIMES)])
        equations: list[Block] = list(side_by_side([equation, value]))
        working = list(self._setting(rule, [problem.left, problem.right]))
        found = [step for step in group if step.key == rule.key]
        if not found or any(step.kind == "failed" for step in group):
            return Body(equations, working, [])
        working += () if printer.is_brief else self._proved_roots(problem, found)
        roots = listed((self._named_root(rule, step) for step in found), "; ")
        return Body(equations, working, [Paragraph((*roots, "."))])

    def _proved_roots(self, problem: BoundEigenproblem, found: Group) -> Iterator[Block]:
        printer, rule = self.printer, problem.rule
        write, unknowns = self._notation(rule, [problem.root]), self._matrices.symbol(rule.markup)
        left, right = _factor(write, problem.left.tree), _factor(write, problem.right.tree)
        root = self._matrices.symbol(rule.root_markup)
        modes = matrices.modes_of(problem, self._arrays)
        modes = modes if problem.collection else modes[-1:]
        turned = (Script(unknowns, above=(Upright("T"),)),)
        top, bottom = (joined([turned, side, unknowns], TIMES) for side in (left, right))
        quotient = (Inline(joined([root, (*top, Operator("/"), Fenced(bottom))])),)
        yield Paragraph(
            printer.say(wording.SHAPES if problem.collection else wording.GREATEST_ROOT, quotient), keep=True
        )
        yield self._shapes(problem, modes)
        for step, mode in zip(found, modes, strict=False):
            result = amounts.amount(printer.trace, rule.key, step.row, step.value)
            assert result
            yield Equation(joined([printer.symbol(rule.key, step.row), write(mode.arithmetic), printer.amount(result)]))

    def _named_root(self, rule: Eigenproblem, step: Step) -> Phrase:
        printer, row = self.printer, step.row
        name = printer.value(rule.leading, row) if rule.leading in printer.trace.values else ()
        return bracketed(printer.as_worked(rule.key, row, step.value), name)

    def _shapes(self, problem: BoundEigenproblem, modes: Sequence[matrices.Mode]) -> TableBlock:
        printer, rule = self.printer, problem.rule
        heads = [printer.with_unit((Inline(self._matrices.symbol(each.markup)),), each.unit) for each in rule.unknowns]
        rows: list[list[Phrase]] = [[printer.figure(each.text) for each in mode.shape] for mode in modes]
        if problem.collection:
            heads.insert(0, printer.say(NUMBER))
            rows = [[(str(number),), *cells] for number, cells in enumerate(rows, 1)]
        if rule.leading in printer.trace.values:
            heads.append(capitalised(printer.meaning(rule.leading)))
            rows = [[*cells, printer.value(rule.leading, row)] for row, cells in enumerate(rows)]
        return table_of(heads, (Row(tuple(cells)) for cells in rows), left=0)


def _factor(write: Notation, node: Node) -> Math:
    return (Fenced(write(node)),) if isinstance(node, Add | Neg) else write(node)


def _into_shown(quantity: Quantity) -> float:
    return quantity.unit.measure.scale / quantity.shown_unit.measure.scale


def _length_rule(is_complex: bool) -> Phrase:
    """√(Σu²), or for complex amplitudes √((Σ|u|² + |Σu²|)/2)."""
    u, two, total = (Script((Letters("u"),), (Letters("k"),)),), (Number("2"),), Upright("∑" + THIN_SPACE)
    squares = (total, Script((Letters("u"),), (Letters("k"),), two))
    if not is_complex:
        return (Inline((Root(squares),)),)
    both = (total, Script((Fenced(u, "||"),), above=two), Operator("+"), Fenced(squares, "||"))
    return (Inline((Root((Fenced(both), Operator("/"), *two)),)),)
