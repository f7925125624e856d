"""What an audit finds. It is all that the terminal, the JSON and the sheet are made from."""

from collections.abc import Iterable
from dataclasses import dataclass

from ...case.case import SheetOptions
from ...language.source import to_source
from ...language.tree import Num
from ...messages import Language, Problem
from ...model import Erratum, Method, Source
from ...packs import RegisteredRule
from ...packs.descriptions import Data, erratum_data
from ...results.amounts import Amount
from ...results.summary import JSON_FORMAT
from ...units import Measure, parse_unit
from .agreement import Agreement
from .proofs import Proof, TellingNumber, dimension_text
from .tables import TableAudit


@dataclass(frozen=True, eq=False)
class Audit:
    """`faults` are what else bars a method. `methods` give the symbols that the wording names."""

    proofs: tuple[Proof, ...]
    agreements: tuple[Agreement, ...]
    tables: tuple[TableAudit, ...]
    errata: tuple[tuple[Source, Erratum], ...]
    faults: tuple[Problem, ...]
    methods: tuple[Method, ...]
    sheet: SheetOptions
    warnings: tuple[Problem, ...] = ()
    rule_proofs: tuple[Proof, ...] = ()
    """Of the rules that are no formulas: checks, doubts, defaults, look-ups and systems."""
    formless: tuple[RegisteredRule, ...] = ()
    """The rules that have no equation to prove, such as picks."""

    @property
    def sources(self) -> list[Source]:
        """The documents that it names."""
        names = [proof.formula.id for proof in (*self.proofs, *self.rule_proofs)]
        names += [audited.table.id for audited in self.tables]
        names += [stated.formula for agreement in self.agreements for stated in agreement.statements]
        named = {name.partition(".")[0] for name in names} | {source.id for source, _ in self.errata}
        installed = {source.id: source for method in self.methods for source in method.sources}
        return [source for source in installed.values() if source.id in named]

    @property
    def problems(self) -> list[Problem]:
        return [*_imbalances(self.proofs), *_imbalances(self.rule_proofs), *self.faults]

    @property
    def passed(self) -> bool:
        """Whether everything balances. What the documents themselves got wrong is listed, and fails nothing."""
        return not self.problems

    def to_data(self, lang: Language = "en") -> Data:
        return {
            "format": JSON_FORMAT,
            "passed": self.passed,
            "formulas": [_proof_data(proof, lang) for proof in self.proofs],
            "rules": [{**_proof_data(proof, lang), "kind": proof.formula.kind} for proof in self.rule_proofs],
            "formless": [{"id": entry.id, "kind": entry.kind} for entry in self.formless],
            "laws": [_agreement_data(agreement) for agreement in self.agreements],
            "tables": [_table_data(table) for table in self.tables],
            "errata": [erratum_data(erratum, lang) for _, erratum in self.errata],
            "notes": [problem.said(lang) for problem in (*_imbalances(self.rule_proofs), *self.faults, *self.warnings)],
            "warnings": [warning.to_data(lang) for warning in self.warnings],
        }


def _imbalances(proofs: Iterable[Proof]) -> list[Problem]:
    return [problem.at(proof.formula.id) for proof in proofs for problem in proof.problems]


def _proof_data(proof: Proof, lang: Language) -> Data:
    def side(found: Measure | None) -> Data | None:
        return {"dimension": dimension_text(found), "scale": _finite(found.scale)} if found else None

    equation = " = ".join(map(to_source, proof.trees))
    if proof.balanced and not equation:
        equation = proof.formula.equation
    return {
        "id": proof.formula.id,
        "balanced": proof.balanced,
        "equation": equation,
        "left": side(proof.sides[0]),
        "right": side(proof.sides[1]),
        "constants": [_constant_data(constant) for constant in proof.constants],
        "problem": proof.objection[lang] or None,
    }


def _finite(number: float) -> float | None:
    return float(f"{number:.12g}") if abs(number) < float("inf") else None


def _constant_data(constant: TellingNumber) -> Data:
    return {
        "printed": constant.number.value,
        "unit": parse_unit(constant.number.unit).text,
        "exact": constant.exact and to_source(constant.exact),
        "value": constant.value,
    }


def _agreement_data(agreement: Agreement) -> Data:
    return {
        "id": agreement.law.id,
        "equation": agreement.law.equation,
        "agree": agreement.agree,
        "factors": {stated.formula: stated.factor for stated in agreement.statements},
    }


def _table_data(audited: TableAudit) -> Data:
    def cell(column: str, printed: Amount, computed: Amount) -> Data:
        numbers = [each.number.value for each in (printed, computed) if isinstance(each.number, Num)]
        return {"column": column, "printed": numbers[0], "computed": numbers[1], "unit": printed.unit.text}

    return {
        "id": audited.table.id,
        "equation": audited.law.equation,
        "rows": audited.rows,
        "misfits": [
            {
                "row": misfit.row,
                **cell(audited.column, misfit.printed, misfit.computed),
                "suspect": misfit.suspect and cell(audited.law.suspect, *misfit.suspect),
            }
            for misfit in audited.misfits
        ],
    }
