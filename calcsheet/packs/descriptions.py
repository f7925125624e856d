"""The installed methods, formulas, tables and quantities as plain data, for `list`, `show` and the reference pages.

Titles and sentences are in the language that is asked for. Ids, keys, units and statuses are the same in both.
"""

import math
from typing import Any

from ..language.source import to_source
from ..messages import LANGUAGES, CalcsheetError, Language, Text, excerpt, suggest
from ..messages.wording import browsing
from ..model import Catalogue, Default, Erratum, Method, Quantity, Range, Table
from ..model.rules.base import Rule
from .discovery import methods, tables
from .entries import RegisteredFormula, RegisteredRule, clause_in
from .formulas import registry
from .ids import formulas_of
from .uses import uses_in

Data = dict[str, Any]
"""A JSON object."""

_KINDS = ("methods", "formulas", "rules", "tables")


def listing(kind: str, lang: Language = "en") -> list[Data]:
    if kind == "methods":
        return [{"id": method.id, "title": method.title[lang]} for method in methods().values()]
    if kind == "tables":
        return [{"id": table.id, "title": table.title[lang], "rows": len(table)} for table in tables().values()]
    if kind == "formulas":
        return [_formula_data(formula, lang) for formula in registry.values()]
    if kind == "rules":
        return [_rule_data(entry, lang) for entry in registry.rules.values()]
    problem = browsing.NO_SUCH_LIST(kind=excerpt(kind))
    raise CalcsheetError(problem.with_hints(suggest(kind, _KINDS), browsing.THE_LISTS()))


def describe(name: str, lang: Language = "en") -> Data:
    """Describe what bears a name: a `method`, a `table`, `formulas` or `quantities`, and any other `rules`."""
    if name in methods():
        method = methods()[name]
        own = (entry for entry in registry.uses if entry.method is method and not isinstance(entry, RegisteredFormula))
        return {"method": {**method_data(method, lang), "rules": [_rule_data(entry, lang) for entry in own]}}
    found: Data = {}
    if name in tables():
        found["table"] = _table_data(tables()[name], lang)
    elif formulas := registry.under(name, formulas=True):
        found["formulas"] = [_details(formula, lang) for formula in formulas]
    elif users := [method for method in methods().values() if any(each.key == name for each in method.quantities)]:
        found["quantities"] = [{"method": method.id, **quantity_data(method[name], method, lang)} for method in users]
    if rules := registry.under(name, formulas=False):
        found["rules"] = [_details(entry, lang) for entry in rules]
    if not found:
        keys = (quantity.key for method in methods().values() for quantity in method.quantities)
        hint = suggest(name, [*methods(), *tables(), *registry.rules, *keys])
        raise CalcsheetError(browsing.NO_SUCH_NAME(name=excerpt(name)).with_hints(hint, browsing.LIST_WHAT_THERE_IS()))
    return found


def erratum_data(erratum: Erratum, lang: Language) -> Data:
    parts = {"place": erratum.place, "printed": erratum.printed, "used": erratum.used, "why": erratum.why}
    worded = {name: _worded(text, lang) for name, text in parts.items()}
    return {"id": erratum.id, "text": browsing.ERRATUM.filled(**worded)[lang], **worded}


def _worded(text: Text | None, lang: Language) -> str:
    return text.with_keys()[lang] if text else ""


def _formula_data(entry: RegisteredRule, lang: Language) -> Data:
    return {"id": entry.id, "equation": entry.equation, "clause": entry.clause_in(lang), "status": entry.status}


def _rule_data(entry: RegisteredRule, lang: Language) -> Data:
    """`name` is the id that the pack declares, by which results name a check."""
    return {**_formula_data(entry, lang), "kind": entry.kind, "name": entry.rule.id, "when": entry.when}


def _details(entry: RegisteredRule, lang: Language) -> Data:
    return {
        **_rule_data(entry, lang),
        "source": entry.source.title[lang] if entry.source else "",
        "text": _worded(entry.rule.text, lang),
        "note": _worded(entry.note, lang),
        "tables": [table.id for table in entry.rule.tables],
        "methods": list(dict.fromkeys(use.method.id for use in registry.uses if use.id == entry.id)),
        "symbols": [
            {"key": key, "unit": unit.text, "text": entry.method[key].text[lang]} for key, unit in entry.symbols.items()
        ],
    }


def quantity_data(quantity: Quantity, method: Method, lang: Language) -> Data:
    """`role` is `input` (only the user can give it), `optional` (a recommendation fills it) or `result`."""
    rules: list[Rule] = []
    for definition in method.contents.definitions:
        if definition.key == quantity.key:
            rules += [branch.rule for branch in definition.branches]
    rules += [pick.item for pick in method.contents.picks if quantity.key in pick.item.choices]
    if not rules:
        role = "input"
    elif any(rule.role == "law" for rule in rules):
        role = "result"
    else:
        role = "optional"
    default = ""
    if rules and isinstance(rules[0], Default) and not rules[0].when:
        default = rules[0].value
    text = browsing.A_LIST.filled(text=quantity.text) if quantity.many else quantity.text
    uses = uses_in(method).get(quantity.key, [])
    conditions = [to_source(use.condition.tree) if use.condition else "" for use in uses]
    return {
        "key": quantity.key,
        "symbol": str(quantity.symbol(lang)),
        "unit": quantity.unit.text,
        "text": text[lang],
        "role": role,
        "default": default,
        "options": list(quantity.options) or [f"{value:g}" for value in quantity.range.only],
        "labels": {option: _worded(label, lang) for option, label in quantity.options.items()},
        "wording": {each: _wording_data(quantity, each) for each in LANGUAGES},
        "many": quantity.many,
        "range": None if quantity.options else _range_data(quantity.range, quantity, lang),
        "usual": quantity.usual and _range_data(quantity.usual, quantity, lang),
        "when": list(dict.fromkeys(conditions)) if all(conditions) else [],
        "section": _worded(uses[0].section.title, lang) if uses else "",
    }


def _wording_data(quantity: Quantity, lang: Language) -> Data:
    """`unit` is the one in which people read and type it."""
    return {
        "text": quantity.text[lang],
        "symbol": str(quantity.symbol(lang)),
        "unit": quantity.shown_unit.label(lang),
        "labels": {option: _worded(label, lang) for option, label in quantity.options.items()},
    }


def _range_data(limits: Range, quantity: Quantity, lang: Language) -> Data:
    return {
        "low": limits.low if math.isfinite(limits.low) else None,
        "low_included": limits.low_included,
        "high": limits.high if math.isfinite(limits.high) else None,
        "whole": limits.whole,
        "text": limits.describe(quantity.unit)[lang],
    }


def method_data(method: Method, lang: Language) -> Data:
    return {
        "id": method.id,
        "title": method.title[lang],
        "task": _worded(method.task, lang),
        "sources": [source.title[lang] for source in method.sources],
        "quantities": [quantity_data(quantity, method, lang) for quantity in method.quantities],
        "collections": [{"name": each.name, "text": each.text[lang]} for each in method.collections],
        "results": list(method.results),
        "design": list(dict.fromkeys(choice.key for choice in method.design.choices)) if method.design else [],
        "formulas": [{**_formula_data(formula, lang), "when": formula.rule.when} for formula in formulas_of(method)],
        "tables": [{"id": table.id, "title": table.title[lang]} for table in method.tables.values()],
        "catalogue": method.catalogue and _catalogue_data(method.catalogue),
        "checks": [
            {
                "id": bound.check.id,
                "text": _worded(bound.check.text, lang),
                "condition": to_source(bound.test.tree),
                "when": to_source(bound.condition.tree) if bound.condition else "",
                "advisory": bound.check.advisory,
                "doubt": bound.check.doubt,
                "clause": clause_in(bound.check.clause, lang),
            }
            for bound in method.contents.checks
        ],
        "doubts": [
            {"id": each.item.problem.id, "when": each.item.when, "text": _worded(each.item.text, lang)}
            for each in method.contents.doubts
        ],
        "errata": [erratum_data(erratum, lang) for erratum in method.errata_touching(method.cited_ids)],
    }


def _catalogue_data(catalogue: Catalogue) -> Data:
    """The columns of a table that `catalogue = "FILE"` may name."""
    return {"choice": catalogue.choice, "required": ["name", *catalogue.required], "optional": [*catalogue.optional]}


def _table_data(table: Table, lang: Language) -> Data:
    def cell_data(cell: str | float) -> str | float | None:
        return cell if isinstance(cell, str) or math.isfinite(cell) else None

    columns = [column.cells.tolist() for column in table.columns.values()]
    return {
        "id": table.id,
        "title": table.title[lang],
        "columns": [{"name": name, "unit": column.unit.text} for name, column in table.columns.items()],
        "rows": [[cell_data(cell) for cell in row] for row in zip(*columns, strict=True)],
    }
