"""An audit in the terminal."""

from collections.abc import Iterator, Sequence

from ..language.source import to_source
from ..messages import Text
from ..messages.wording import auditing
from ..present.words import Words
from ..results.amounts import Amount
from ..tasks.audit import Audit
from ..tasks.audit.agreement import Agreement, Stated
from ..tasks.audit.proofs import Proof, TellingNumber, dimension_text
from ..tasks.audit.tables import ALLOWANCE, Misfit, TableAudit
from ..units import Measure, parse_unit
from .printing import print_columns, say, say_verdict


def print_audit(audit: Audit) -> None:
    print_parts(audit)
    counts = []
    if audit.proofs:
        balanced = sum(proof.balanced for proof in audit.proofs)
        counts.append(auditing.BALANCED_COUNT.filled(count=balanced, total=len(audit.proofs)))
    if audit.rule_proofs:
        balanced = sum(proof.balanced for proof in audit.rule_proofs)
        counts.append(auditing.RULES_COUNT.filled(count=balanced, total=len(audit.rule_proofs)))
    if audit.formless:
        counts.append(auditing.FORMLESS_COUNT.filled(count=len(audit.formless)))
    if audit.faults:
        counts.append(auditing.FAULT_COUNT.filled(count=len(audit.faults)))
    if audit.tables:
        counts.append(auditing.MISFIT_COUNT.filled(count=sum(len(table.misfits) for table in audit.tables)))
    counts.append(auditing.ERRATA_COUNT.filled(count=len(audit.errata)))
    say_verdict(auditing.SUMMARY.filled(counts=Text.joined(counts, "; ")), "green" if audit.passed else "red")


def print_parts(audit: Audit) -> None:
    constants = [_constant_row(proof, constant) for proof in audit.proofs for constant in proof.constants]
    laws = [[line] for agreement in audit.agreements for line in _agreement_lines(agreement)]
    tables = [[line] for table in audit.tables for line in _table_lines(table)]
    _print_part(auditing.UNITS, [_proof_row(proof) for proof in audit.proofs])
    _print_part(auditing.UNITS_OF_RULES, [_proof_row(proof) for proof in audit.rule_proofs])
    _print_part(auditing.CONSTANTS, constants)
    _print_part(auditing.LAWS, laws)
    _print_part(auditing.TABLES.filled(percent=ALLOWANCE * 100), tables)
    _print_part(auditing.ERRATA, [[line] for line in _errata_lines(audit)])


def _print_part(heading: Text, rows: Sequence[Sequence[Words]]) -> None:
    if rows:
        say(heading)
        print_columns(rows)
        say("")


def _indented(line: Text) -> Text:
    return Text.joined(["  ", line], "")


def _five_digits(number: float) -> Text:
    return Text.figure(f"{number:.5g}")


def _proof_row(proof: Proof) -> list[Words]:
    def side(found: Measure | None) -> list[Words]:
        if found is None:
            return [auditing.MIXED if proof.problems else "—", ""]
        return [dimension_text(found), Text.of(float(found.scale))]

    verdict = auditing.UNBALANCED.filled(problem=proof.objection) if proof.problems else auditing.BALANCED
    return [proof.formula.id, *side(proof.sides[0]), "|", *side(proof.sides[1]), verdict]


def _constant_row(proof: Proof, constant: TellingNumber) -> list[Words]:
    if constant.value is None:
        meaning = auditing.OF_THE_SOURCE
    elif constant.exact is None:
        meaning = auditing.CONVERTS_UNITS
    else:
        error = Text.figure(f"{constant.error or 0:+.2%}")
        exact = to_source(constant.exact)
        meaning = auditing.STANDS_FOR.filled(exact=exact, value=_five_digits(constant.value), error=error)
    return [proof.formula.id, Amount(constant.number, parse_unit(constant.number.unit)).text, meaning]


def _agreement_lines(agreement: Agreement) -> Iterator[Words]:
    law = f"{agreement.law.id}: {agreement.law.equation}"
    yield auditing.THEY_AGREE.filled(law=law) if agreement.agree else law
    for stated in agreement.statements:
        yield _indented(_statement_line(agreement, stated))


def _statement_line(agreement: Agreement, stated: Stated) -> Text:
    if stated.factor is None:
        return auditing.NOT_THE_LAW.filled(formula=stated.formula)
    sentence = auditing.IS_THE_LAW if stated.factor == 1 else auditing.TIMES_THE_LAW
    line = sentence.filled(formula=stated.formula, factor=_five_digits(stated.factor))
    ratio = agreement.ratio(stated)
    if ratio is None or ratio in (1, stated.factor):
        return line
    first = agreement.statements[0].formula
    return auditing.AND_TIMES_THE_FIRST.filled(line=line, ratio=_five_digits(ratio), first=first)


def _table_lines(audited: TableAudit) -> Iterator[Text]:
    fitting = audited.rows - len(audited.misfits)
    yield auditing.ROWS_FIT.filled(
        table=audited.table.id, equation=audited.law.equation, fitting=fitting, rows=audited.rows
    )
    for misfit in audited.misfits:
        yield _indented(_misfit_line(audited, misfit))


def _misfit_line(audited: TableAudit, misfit: Misfit) -> Text:
    line = auditing.MISFIT.filled(
        row=misfit.row, column=audited.column, printed=misfit.printed.text, computed=misfit.computed.text
    )
    if misfit.suspect is None:
        return line
    printed, fitting = misfit.suspect
    return auditing.MISFIT_WITH_SUSPECT.filled(
        line=line, column=audited.law.suspect, fitting=fitting.text, printed=printed.text
    )


def _errata_lines(audit: Audit) -> Iterator[Text]:
    for _, erratum in audit.errata:
        yield Text.joined([erratum.id, erratum.place.with_keys()], ": ")
        yield _indented(auditing.ERRATUM_PRINTED.filled(text=erratum.printed.with_keys()))
        yield _indented(auditing.ERRATUM_USED.filled(text=erratum.used.with_keys()))
        yield _indented(auditing.ERRATUM_WHY.filled(text=erratum.why.with_keys()))
