"""Settles what an audit covers, and gathers its parts."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from ...case import CaseSource, load_case
from ...case.case import SheetOptions
from ...case.options import sheet_options
from ...messages import CalcsheetError, Collector, DeclarationError, Problem, excerpt
from ...messages.wording import auditing
from ...model import Constant, Erratum, Formula, Method, Source, Statement, TableLaw
from ...packs import RegisteredFormula, RegisteredRule, is_among, methods, natural_order, registry, rules_of, tables
from .agreement import Agreement, compared
from .proofs import Proof, prove, prove_rule
from .report import Audit
from .tables import audit_table


def audit(subjects: Sequence[CaseSource] = (), overrides: Mapping[str, object] | None = None) -> Audit:
    """Of every installed method; of ids of rules, tables, methods or documents; or of one case."""
    overrides = overrides or {}
    if any(_is_case(subject) for subject in subjects):
        if len(subjects) > 1:
            raise CalcsheetError(auditing.ONE_CASE())
        return _of_case(subjects[0], overrides)

    names = [str(subject).strip() for subject in subjects]
    named = [methods()[name] for name in names if name in methods()]
    ids = [name for name in names if name not in methods()]
    faults = Collector()
    with faults.collecting():
        options = _sheet_options(overrides)
    for name in ids:
        with faults.collecting():
            _refuse_if_unknown(name)
    faults.raise_if_any()
    return audit_of(list(methods().values()), options, named, ids)


def _is_case(subject: CaseSource) -> bool:
    if not isinstance(subject, str):
        return True
    if subject in methods() or any(is_among(name, [subject]) for name in (*registry.rules, *tables())):
        return False
    return subject.lower().endswith(".toml") or "/" in subject or os.path.isfile(subject)


def _sheet_options(overrides: Mapping[str, object]) -> SheetOptions:
    others = [name for name in overrides if not name.startswith("sheet.")]
    if others:
        raise CalcsheetError(*(auditing.SET_WITHOUT_CASE(name, name=excerpt(name)) for name in others))
    return sheet_options({name.removeprefix("sheet."): value for name, value in overrides.items() if value})


def _refuse_if_unknown(name: str) -> None:
    errata = [erratum.id for source in _sources(methods().values()) for erratum in source.errata]
    if not any(is_among(known, [name]) for known in (*tables(), *errata)):
        registry.family(name)


def _of_case(source: CaseSource, overrides: Mapping[str, object]) -> Audit:
    try:
        case = load_case(source, overrides)
    except DeclarationError:
        case = load_case(source, overrides, proved=False)
    others = [method for method in methods().values() if method.id != case.method.id]
    found = audit_of([case.method, *others], case.sheet, [case.method])
    return replace(found, warnings=tuple(case.warnings))


def audit_of(
    installed: Sequence[Method], options: SheetOptions, whole: Sequence[Method] = (), ids: Sequence[str] = ()
) -> Audit:
    """Of the methods `whole` and the `ids` among those installed; with neither, of all."""
    everything = not (whole or ids)
    if everything:
        whole = installed
    sources = _sources(installed)
    evidence = [item for source in sources for item in source.evidence]
    constants = [item for item in evidence if isinstance(item, Constant)]
    statements = [item for item in evidence if isinstance(item, Statement)]
    table_laws = [item for item in evidence if isinstance(item, TableLaw)]

    entries = _entries(installed)
    formulas = [entry for entry in entries if isinstance(entry, RegisteredFormula)]
    chosen = [entry for entry in entries if entry.method in whole or is_among(entry.id, ids)]
    formula_proofs = [prove(entry, constants) for entry in chosen if isinstance(entry, RegisteredFormula)]
    others = {entry: prove_rule(entry) for entry in chosen if not isinstance(entry, RegisteredFormula)}
    rule_proofs = [proof for proof in others.values() if proof]
    formless = {entry.id: entry for entry, proof in others.items() if proof is None}
    proofs = _one_for_each_id(formula_proofs)

    known_tables = {table.id: table for method in installed for table in method.tables.values()}
    cited = {proof.formula.id for proof in proofs}
    cited.update(name for entry in others for name in entry.rule.cited_ids)
    cited.update(name for name in known_tables if is_among(name, ids))
    for method in whole:
        cited.update(method.cited_ids)
    for law in table_laws:
        if everything and law.table not in known_tables:
            raise DeclarationError(auditing.LAW_OF_UNKNOWN_TABLE(equation=law.equation, table=law.table))

    errata = [(source, erratum) for source in sources for erratum in source.errata]
    if not everything:
        errata = list(_errata_concerned(errata, _ids_of_errata(ids, proofs), cited, _sources(whole)))
    unbalanced = {proof.formula.method for proof in (*formula_proofs, *rule_proofs) if not proof.balanced}
    return Audit(
        proofs=tuple(proofs),
        agreements=tuple(_agreements(statements, formulas, cited)),
        tables=tuple(audit_table(known_tables[law.table], law) for law in table_laws if law.table in cited),
        errata=tuple(errata),
        faults=tuple(_other_faults(method for method in whole if method not in unbalanced)),
        methods=tuple(installed),
        sheet=options,
        rule_proofs=tuple(_one_for_each_id(rule_proofs)),
        formless=tuple(formless[name] for name in sorted(formless, key=natural_order)),
    )


def _sources(among: Iterable[Method]) -> list[Source]:
    by_id = {source.id: source for method in among for source in method.sources}
    return list(by_id.values())


def _entries(installed: Sequence[Method]) -> list[RegisteredRule]:
    """List the rules under the ids that the registry gives them, which follow the order of its methods."""
    order = {name: place for place, name in enumerate(methods())}
    return rules_of(sorted(installed, key=lambda method: order.get(method.id, len(order))))


def _one_for_each_id(proofs: Iterable[Proof]) -> list[Proof]:
    """Methods may share a rule, each with quantities of its own. It must balance in all, so a failure is kept."""
    kept: dict[str, Proof] = {}
    for proof in sorted(proofs, key=lambda proof: (natural_order(proof.formula.id), proof.balanced)):
        kept.setdefault(proof.formula.id, proof)
    return list(kept.values())


def _ids_of_errata(ids: Sequence[str], proofs: Sequence[Proof]) -> list[str]:
    """An erratum may bear the number of a clause, which is no part of the formula of that number."""

    def names_a_formula(name: str) -> bool:
        return "." in name and any(is_among(proof.formula.id, [name]) for proof in proofs)

    return [name for name in ids if not names_a_formula(name)]


def _errata_concerned(
    errata: Iterable[tuple[Source, Erratum]], asked: Sequence[str], cited: set[str], whole: Sequence[Source]
) -> Iterator[tuple[Source, Erratum]]:
    """Those that are asked for or touch what is cited; and those that touch nothing, with their whole document."""
    for source, erratum in errata:
        is_touched = any(is_among(name, erratum.touches) for name in cited)
        is_general = not erratum.touches and source in whole
        if is_among(erratum.id, asked) or is_touched or is_general:
            yield source, erratum


def _agreements(
    statements: Sequence[Statement], formulas: Sequence[RegisteredFormula], cited: set[str]
) -> Iterator[Agreement]:
    equations: dict[str, str] = {}
    for formula in formulas:
        if isinstance(formula.rule, Formula):
            equations.setdefault(formula.id, formula.rule.equation)
    for law in dict.fromkeys(statement.law for statement in statements if statement.formula in cited):
        stating = [statement for statement in statements if statement.law is law]
        yield Agreement(law, tuple(compared(statement, equations) for statement in stating))


def _other_faults(among: Iterable[Method]) -> Iterator[Problem]:
    """Find what else bars a method, such as a note whose condition does not balance. One problem is told for each."""
    for method in among:
        try:
            _ = method.contents
        except DeclarationError as error:
            first, *others = error.problems
            yield first.with_hints(*others).at(method.id)
