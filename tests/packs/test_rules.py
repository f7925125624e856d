"""Every rule of every kind is in the registry under an id of its own, and `list`, `show` and `audit` know it."""

from dataclasses import dataclass, fields, replace

import pytest
import sympy
from support import cli

from calcsheet import registry
from calcsheet.case.case import SheetOptions
from calcsheet.model import Check, Default, Doubt, Formula, Lookup, Producer, Rule, Section
from calcsheet.packs import methods, rules_of
from calcsheet.tasks.audit.gathering import audit_of

FORMLESS = {"pick", "tolerance", "grid", "rows", "written-rows", "known-links", "places"}


def meaning(rule):
    if isinstance(rule, Formula):
        return rule.equation, rule.when, rule.units
    return type(rule), [repr(getattr(rule, field.name)) for field in fields(rule)]


def test_every_rule_has_an_id_and_no_id_hides_two_rules():
    ids = {(use.method, use.rule): use.id for use in registry.uses}
    for method in methods().values():
        for item in (item for item in method.items if isinstance(item, Rule | Check | Doubt)):
            assert meaning(registry[ids[method, item]].rule) == meaning(item), ids[method, item]
    assert set(ids.values()) == set(registry.rules) and len(registry.rules) > 1000


def test_a_loop_over_the_registry_still_gives_only_formulas_and_numbered_checks():
    assert all(entry.rule.registry_id == name for name, entry in registry.items())
    assert [each["id"] for each in cli("list", "formulas", "--json").json["formulas"]] == list(registry)


def test_each_rule_has_a_form_unless_its_kind_has_none():
    for entry in (registry[name] for name in registry.rules.keys() - set(registry)):
        assert (entry.expr is None) == (entry.kind in FORMLESS) == (not entry.has_form), entry.id
        assert entry.expr is None or entry.expr.free_symbols, entry.id
        assert entry.units.keys() == {quantity.key for quantity in entry.quantities}


def test_forms():
    g, load, limit, i_1, i_1_calc, speed, allowed = sympy.symbols("g p_max_calc p_max i_1 i_1_calc N a_allow")
    assert registry["niisf.g"].expr == sympy.Eq(g, 980)
    assert registry["machine-springs.check.load"].expr == (load <= limit)
    assert registry["nnstu.i_1"].expr == sympy.Eq(i_1, sympy.ceiling(i_1_calc))
    assert registry["niisf.a_allow"].expr == sympy.Eq(allowed, sympy.Function("niisf.a_allow")(speed))
    assert registry["niisf.catalogue"].expr.rhs.free_symbols == {sympy.Symbol("spring")}
    assert registry["rigid-body.doubt.mass-small"].expr == (sympy.Symbol("M") < 1)
    modes = registry["rigid.modes"].expr
    assert modes.lhs.shape == modes.rhs.shape == (6, 1) and sympy.Symbol("root") in modes.rhs.free_symbols
    assert registry["rigid.running"].expr.has(sympy.I)


@pytest.mark.parametrize("kind", sorted({entry.kind for entry in registry.rules.values()}))
def test_list_show_and_a_notebook_know_each_kind(kind):
    entry = next(entry for entry in registry.rules.values() if entry.kind == kind)
    shown = cli("show", entry.id)
    assert shown.status == 0 and f"{entry.id}: {entry.equation}" in shown.out and f"Kind: {kind}" in shown.out
    assert entry.id in entry._repr_html_()


def test_list_rules_has_all_and_the_audit_proves_all_that_have_a_form():
    listed = {each["id"]: each["kind"] for each in cli("list", "rules", "--json").json["rules"]}
    assert listed == {name: entry.kind for name, entry in registry.rules.items()}
    audit = cli("audit", "--json").json
    assert sorted(each["id"] for part in ("formulas", "rules", "formless") for each in audit[part]) == sorted(listed)
    assert {each["kind"] for each in audit["formless"]} == FORMLESS
    assert all(each["balanced"] for each in audit["rules"])
    assert "1 of 1 other rules balance" in cli("audit", "machine-springs.check.load").out


def test_show_lists_a_method_s_doubts():
    assert "mass-small" in cli("show", "rigid-body").out.partition("Doubts")[2]


def with_items(*items, name="mine"):
    method = methods()["machine-springs"]
    return replace(method, id=name, sections=[Section(method.title, items)])


@dataclass(frozen=True, eq=False)
class TwiceAsMany(Rule):
    def bind(self, scope):
        return [Producer(self, "m", ("n",), lambda values: 2 * values["n"])]


def test_a_pack_s_own_kind_is_registered_and_namesakes_are_told_apart():
    first = with_items(
        TwiceAsMany("x.m"), Default("x.n", "n", "4"), Default("x.n", "n", "6"), Default("x.n.v2", "n", "8")
    )
    second = with_items(Default("x.n", "n", "6"), Default("x.n", "n", "2"), name="yours")
    assert [(entry.id, entry.kind, entry.equation) for entry in rules_of([first, second])] == [
        ("x.m", "twice-as-many", "m = twice_as_many(n)"),
        ("x.n", "default", "n = 4"),
        ("x.n.v3", "default", "n = 6"),
        ("x.n.v2", "default", "n = 8"),
        ("x.n.v3", "default", "n = 6"),
        ("x.n.yours", "default", "n = 2"),
    ]


def test_each_rule_that_does_not_balance_is_named():
    text, springs = methods()["machine-springs"].title, registry["niisf.catalogue"].rule.table
    broken = with_items(
        Default("x.g", "g", "980[cm/s]"),
        Default("x.n", "n", "4"),
        Check("odd", "h <= 3[kg]", text),
        Doubt("odd", "h > 3[s]", text),
        Lookup("x.h", springs, {"h": "k_z"}, by="spring"),
    )
    found = audit_of([broken], SheetOptions(), [broken]).to_data()
    failed = {each["id"] for each in found["rules"] if not each["balanced"]}
    assert (found["passed"], failed) == (False, {"x.g", "mine.check.odd", "mine.doubt.odd", "x.h"})
