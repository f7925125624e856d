"""The sheet of an audit: units, constants, shared laws, tables and errata."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby

from calcsheet.language.parse import parse_equation
from calcsheet.language.tree import Compare, Node, Num, Sym
from calcsheet.messages import Text
from calcsheet.messages.wording.browsing import kind_of_rule
from calcsheet.model import Method
from calcsheet.results.amounts import Amount
from calcsheet.results.digits import rounded
from calcsheet.tasks.audit import Audit
from calcsheet.tasks.audit.agreement import Agreement
from calcsheet.tasks.audit.proofs import Proof, powers_of
from calcsheet.tasks.audit.tables import ALLOWANCE, TableAudit
from calcsheet.units import Measure, parse_unit
from calcsheet.version import __version__

from .. import inline
from ..document import (
    Banner,
    Block,
    Document,
    Equation,
    Heading,
    Note,
    Paragraph,
    Row,
    Step,
    TableBlock,
    table_of,
)
from ..inline import Inline, Phrase, Styled
from ..maths import notation
from ..maths.nodes import TIMES, Math, Script, Upright, joined
from ..maths.notation import Notation
from . import audit_wording as words
from . import wording
from .dispatch import lay_out
from .outline import cited_sources, erratum_item, numbered_parts, title_block
from .printer import capitalised, filled, listed, notation_of, with_units


@lay_out.register
def _audit(audit: Audit) -> Document:
    sheet, lang = _Sheet(audit), audit.sheet.lang
    parts = (
        (words.UNITS, sheet.units()),
        (words.RULES, sheet.rules()),
        (words.CONSTANTS, sheet.constants()),
        (words.LAWS, sheet.laws()),
        (words.TABLES, sheet.tables()),
        (words.ERRATA, sheet.errata()),
        (wording.SOURCES, cited_sources(audit.sources, lang)),
    )
    blocks = (sheet.banner(), *numbered_parts(parts, lang))
    return Document(
        words.TITLE[lang], lang, blocks, audit.sheet.title, title_block(audit.sheet), f"Calcsheet {__version__}"
    )


class _Sheet:
    def __init__(self, audit: Audit) -> None:
        self.audit = audit
        self.lang = audit.sheet.lang
        self.plain = with_units(Notation(self.lang))
        self.steps = 0

    def say(self, sentence: Text, *parts: str | Phrase) -> Phrase:
        return filled(sentence[self.lang], *parts)

    def phrase(self, text: Text, among: Sequence[Method] = ()) -> Phrase:
        """A key prints as the first of these methods to know it has it, or else as it is spelled."""

        def symbol(key: str) -> Inline:
            method = next((method for method in among if key in method.scope.quantities), None)
            return Inline((notation_of(method, self.lang) if method else self.plain)(Sym(key)))

        return tuple(part if kind == "words" else symbol(part) for kind, part in text.pieces(self.lang) if part)

    def number(self, value: float, digits: int = 5) -> Phrase:
        return (Inline(notation.number(rounded(value, digits).text, self.lang)),)

    def amount(self, amount: Amount) -> Phrase:
        assert isinstance(amount.number, Num)
        return (Inline(notation.number(amount.number.text, self.lang) + notation.unit(amount.unit.label(self.lang))),)

    def step(self, lead: Phrase, equation: str, *rest: Block) -> Step:
        self.steps += 1
        law = Equation(self.plain(Compare(parse_equation(equation), ("==",))))
        return Step(str(self.steps), (*capitalised(lead), ":"), (law, *rest))

    def banner(self) -> Banner:
        audit = self.audit
        details = [self.problem(proof) for proof in (*audit.proofs, *audit.rule_proofs) if proof.problems]
        details += [(fault.said(self.lang),) for fault in audit.faults]
        counts = (
            (words.BALANCED_COUNT, sum(proof.balanced for proof in audit.proofs), len(audit.proofs)),
            (words.RULES_COUNT, sum(proof.balanced for proof in audit.rule_proofs), len(audit.rule_proofs)),
            (words.AGREED_COUNT, sum(each.agree for each in audit.agreements), len(audit.agreements)),
            (words.FIT_COUNT, sum(not held.misfits for held in audit.tables), len(audit.tables)),
        )
        details += [self.say(sentence, str(good), str(total)) for sentence, good, total in counts if total]
        details += [self.say(words.FORMLESS_COUNT, str(len(audit.formless)))] if audit.formless else []
        details += [self.say(words.ERRATA_COUNT, str(len(audit.errata)))] if audit.errata else []
        label = Styled(wording.WARNING[self.lang], inline.CAUTION, bold=True)
        details += [(label, " ", *self.phrase(warning.text)) for warning in audit.warnings]
        if not audit.passed:
            return Banner("bad", words.UNBALANCED[self.lang], tuple(details))
        headline = words.ALL_BALANCE if audit.proofs else words.NO_FORMULAS
        return Banner("caution" if audit.warnings else "good", headline[self.lang], tuple(details))

    def problem(self, proof: Proof) -> Phrase:
        if not proof.terms:
            return (f"{proof.formula.id}: {proof.objection[self.lang]}.",)
        (term, found), (model, expected) = proof.terms
        if model == Num("1") and found.dimension:
            return self.say(words.NOT_PURE, proof.formula.id, self.formula(proof, term), _dimension(found))
        sentence, show = (
            (words.SCALES_DIFFER, self.scale) if found.dimension == expected.dimension else (words.DIFFER, _dimension)
        )
        terms = (self.formula(proof, term), show(found), self.formula(proof, model), show(expected))
        return self.say(sentence, proof.formula.id, *terms)

    def formula(self, proof: Proof, tree: Node) -> Phrase:
        return (Inline(with_units(notation_of(proof.formula.method, self.lang)).inline(tree)),)

    def scale(self, found: Measure | None) -> Phrase:
        return self.number(found.scale, 4) if found and 0 < found.scale < float("inf") else ("—",)

    def units(self) -> Iterator[Block]:
        yield from [Paragraph(self.say(words.HOW_UNITS))] if self.audit.proofs else []
        for source, proofs in groupby(self.audit.proofs, lambda proof: proof.formula.source):
            yield Heading((source.name if source else words.OWN)[self.lang], 2)
            rows = []
            for proof in proofs:
                tree = Compare(proof.trees, ("==",)) if len(proof.trees) == 2 else proof.trees[0]
                rows.append(self.proof_row(proof, self.formula(proof, tree)))
            yield self.proof_table(words.FORMULA, rows)

    def rules(self) -> Iterator[Block]:
        proofs = self.audit.rule_proofs
        if proofs:
            yield from [] if self.audit.proofs else [Paragraph(self.say(words.HOW_UNITS))]
            yield Paragraph(self.say(words.HOW_RULES))
            rows = [self.proof_row(proof, self.say(kind_of_rule(proof.formula.kind))) for proof in proofs]
            yield self.proof_table(words.KIND, rows)
        if self.audit.formless:
            yield Paragraph(self.say(words.FORMLESS, ", ".join(entry.id for entry in self.audit.formless)))

    def proof_table(self, subject: Text, rows: Sequence[Row]) -> TableBlock:
        heads = (words.ID, subject, words.DIMENSION, words.SCALE, wording.OUTCOME)
        return table_of(map(self.say, heads), rows, left=2)

    def proof_row(self, proof: Proof, subject: Phrase) -> Row:
        dimensions, scales = (listed(dict.fromkeys(map(show, proof.sides)), "; ") for show in (_dimension, self.scale))
        word, colour = (words.BALANCES, inline.GOOD) if proof.balanced else (words.DOES_NOT, inline.BAD)
        verdict = (Styled(word[self.lang], colour, bold=not proof.balanced),)
        cells = ((proof.formula.id,), subject, dimensions, scales, verdict)
        return Row(cells, None if proof.balanced else inline.BAD_TINT)

    def constants(self) -> Iterator[Block]:
        rows = []
        for proof in self.audit.proofs:
            for each in proof.constants:
                meaning = self.say(words.CONVERTS if each.value else words.OF_THE_SOURCE)
                cells = (
                    (proof.formula.id,),
                    self.amount(Amount(Num(each.number.text), parse_unit(each.number.unit))),
                    (Inline(self.plain.inline(each.exact)),) if each.exact else meaning,
                    self.number(each.value) if each.value else ("—",),
                    ("—",) if each.error is None else self.number(round(100 * each.error, 2), 3),
                )
                rows.append(Row(cells))
        heads = (words.ID, words.PRINTED, words.STANDS_FOR, words.EXACT, words.ERROR)
        if rows:
            yield table_of(map(self.say, heads), rows)
        if any(each.exact for proof in self.audit.proofs for each in proof.constants):
            yield Note(self.say(words.GRAVITY))

    def laws(self) -> Iterator[Block]:
        yield from [Paragraph(self.say(words.HOW_LAWS))] if self.audit.agreements else []
        for each in self.audit.agreements:
            yield self.step(self.phrase(each.law.title), each.law.equation, Paragraph(self.agreement(each)))

    def agreement(self, agreement: Agreement) -> Phrase:
        groups: dict[float | None, list[str]] = {}
        for stated in agreement.statements:
            groups.setdefault(stated.factor, []).append(stated.formula)
        sentences = [
            self.say(words.TIMES_THE_LAW, self.number(factor), ", ".join(names))
            if factor and factor != 1
            else self.say(words.IS_THE_LAW if factor else words.NOT_THE_LAW, ", ".join(names))
            for factor, names in groups.items()
        ]
        return listed([*sentences, self.say(words.AGREE if agreement.agree else words.DISAGREE)], " ")

    def tables(self) -> Iterator[Block]:
        yield from [Paragraph(self.say(words.HOW_TABLES, f"{ALLOWANCE * 100:g}"))] if self.audit.tables else []
        for held in self.audit.tables:
            source = next((s.name[self.lang] for s in self.audit.sources if held.table.id.startswith(f"{s.id}.")), "")
            place = ", ".join(filter(None, (source, held.table.label[self.lang])))
            lead = (*self.phrase(held.law.title), f" ({place})")
            tally = Paragraph(self.say(words.ROWS_FIT, str(held.rows - len(held.misfits)), str(held.rows)))
            yield self.step(lead, held.law.equation, tally, *self.misfits(held))

    def misfits(self, held: TableAudit) -> Iterator[Block]:
        for misfit in held.misfits:
            column, suspect = ((Inline(self.plain(Sym(name))),) for name in (held.column, held.law.suspect or "x"))
            told = self.say(words.MISFIT, column, self.amount(misfit.printed), self.amount(misfit.computed))
            if misfit.suspect:
                told += self.say(words.FITS, suspect, *map(self.amount, reversed(misfit.suspect)))
            yield Paragraph((Styled(misfit.row, inline.CAUTION, bold=True), ": ", *told))

    def errata(self) -> Iterator[Block]:
        for source, pairs in groupby(self.audit.errata, lambda pair: pair[0]):
            phrase = partial(self.phrase, among=[method for method in self.audit.methods if source in method.sources])
            yield Heading(source.name[self.lang], 2)
            yield from (erratum_item(each, phrase, self.lang) for _, each in pairs)


def _dimension(found: Measure | None) -> Phrase:
    if found is None:
        return ("—",)
    letters: list[Math] = [
        (Script((Upright(letter),), above=(Upright(power.replace("-", "−")),)),) if power else (Upright(letter),)
        for letter, power in powers_of(found)
    ]
    return (Inline(joined(letters, TIMES)),) if letters else ("1",)
