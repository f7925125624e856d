"""`audit`: units, constants, laws, tables, errata, and own formulas."""

import math
import random
from dataclasses import replace
from functools import cache

import pytest
from support import FAN, cli

import calcsheet
from calcsheet import packs
from calcsheet.case.case import SheetOptions
from calcsheet.formulas import laws
from calcsheet.language.source import to_source
from calcsheet.language.tree import Call, Cond, Div, Mul, Num, Over, Pow, Sym
from calcsheet.model import Check, Constant, Statement
from calcsheet.packs import is_among
from calcsheet.tasks.audit.agreement import compared
from calcsheet.tasks.audit.gathering import audit_of
from calcsheet.tasks.audit.proofs import prove

SOURCES = list({source.id: source for method in packs.methods().values() for source in method.sources}.values())


@cache
def everything():
    done = cli("audit", "--json")
    assert done.status == 0
    return done.json


def by_id(part):
    return {entry["id"]: entry for entry in everything()[part]}


def test_every_formula_balances_and_every_erratum_is_listed():
    assert list(by_id("formulas")) == list(calcsheet.registry)
    assert all(formula["balanced"] for formula in everything()["formulas"])
    assert list(by_id("errata")) == [erratum.id for source in SOURCES for erratum in source.errata]
    assert "1990" in by_id("errata")["niisf.table-5.length"]["text"]
    stiffness = by_id("formulas")["niisf.4"]
    assert stiffness["left"] == stiffness["right"] == {"dimension": "M·T⁻²", "scale": 980.665}


@pytest.mark.parametrize(
    ("formula", "printed", "exact"),
    [
        ("platform.4", 25, 980.665 / (4 * math.pi**2)),
        ("gost.app2.1", 9.55, 30 / math.pi),
        ("nnstu.13", 1.6, math.sqrt(8 / math.pi)),
        ("niisf.2", 60, 60),
        ("rd.23", 78.5, None),
    ],
)
def test_a_constant_has_its_exact_value(formula, printed, exact):
    constant = by_id("formulas")[formula]["constants"][0]
    assert (constant["printed"], constant["value"]) == (printed, pytest.approx(exact))


def test_each_declared_constant_stands_in_its_formulas():
    declared = [item for source in SOURCES for item in source.evidence if isinstance(item, Constant)]
    for constant, name in ((item, name) for item in declared for name in item.formulas):
        found = (
            each for key, entry in by_id("formulas").items() if is_among(key, [name]) for each in entry["constants"]
        )
        assert any(each["exact"] and each["printed"] == float(constant.number) for each in found), name


def test_the_documents_agree_but_for_their_rounded_constants():
    factors = {name: factor for law in everything()["laws"] for name, factor in law["factors"].items()}
    wire = pytest.approx(1.6 / math.sqrt(8 / math.pi))
    assert {name: factor for name, factor in factors.items() if factor != 1} == {
        "platform.4": pytest.approx(5 * 2 * math.pi / math.sqrt(980.665)),
        **dict.fromkeys(("nnstu.13", "platform.8", "platform.9"), wire),
    }
    assert [name for name, law in by_id("laws").items() if not law["agree"]] == ["natural-frequency"]
    assert {"niisf.28.f_y", "rd.42"} <= by_id("laws")["lower-coupled-mode"]["factors"].keys()


@pytest.mark.parametrize(("equation", "factor"), [("f_0 = sqrt(K/m)", 2 * math.pi), ("f_0 = sqrt(K/m + 1)", None)])
def test_a_formula_that_is_not_the_law_is_told(equation, factor):
    assert compared(Statement(laws.NATURAL_FREQUENCY, "x.1"), {"x.1": equation}).factor == pytest.approx(factor)


def test_the_catalogue_s_misprints_are_found_by_computing():
    misfits = {(each["row"], each["column"]): each for table in everything()["tables"] for each in table["misfits"]}
    assert set(misfits) == {("6-9-5.5", "l"), ("ДО-40", "k_z"), ("ДО-40", "l")}
    assert misfits["6-9-5.5", "l"]["computed"] == pytest.approx(7 * math.hypot(math.pi * 54, 19.6), abs=0.5)
    assert misfits["ДО-40", "k_z"]["suspect"] == {"column": "i", "printed": 6.5, "computed": 6.02, "unit": ""}


def measured_symbols(node):
    """Each place of a quantity whose dimension reaches a comparison."""
    if isinstance(node, Sym):
        return [node]
    if isinstance(node, Over):
        return [] if node.name == "count" else measured_symbols(node.body)
    is_test = isinstance(node, Call) and node.name == "given"
    parts = () if is_test else (node.then, node.otherwise) if isinstance(node, Cond) else node.children()
    return [symbol for part in parts for symbol in measured_symbols(part)]


def spoiled(formula, symbol, change):
    def visit(node):
        return change(node) if node is symbol else node.rebuilt(visit)

    text = " = ".join(to_source(visit(tree)) for tree in formula.bound.trees)
    rule = replace(formula.rule, **{"condition" if isinstance(formula.rule, Check) else "equation": text})
    return replace(formula, rule=rule)


def test_a_spoiled_unit_or_exponent_is_caught_in_every_formula_with_a_dimension():
    rng, tried = random.Random(5), 0
    for formula in calcsheet.registry.values():
        trees, units = formula.bound.trees, formula.bound.units
        symbols = [s for tree in trees for s in measured_symbols(tree) if units[s.key].measure.dimension]
        # Zero is zero in any unit, so `sum(x) == 0` has none to spoil.
        if not symbols or Num("0") in (*trees, *trees[0].children()):
            continue
        symbol, tried = rng.choice(symbols), tried + 1
        changes = [lambda s: Pow(s, Num("2")), lambda s: Div(s, Num("1", "s"))]
        if formula.rule.units is None:
            changes.append(lambda s: Mul((s, Num("1", "cm/mm"))))
        assert prove(spoiled(formula, symbol, lambda s: s)).balanced
        assert not any(prove(spoiled(formula, symbol, change)).balanced for change in changes), formula.id
    assert tried > 250


@pytest.mark.parametrize(("unit", "term"), [("m/s^2", "10 times"), ("cm/s", "is in")])
def test_a_pack_with_a_wrong_unit_fails_the_audit(unit, term, monkeypatch):
    method = packs.methods()["machine-springs"]
    quantities = [replace(each, unit_text=unit) if each.key == "g" else each for each in method.quantities]
    installed = {**packs.methods(), method.id: replace(method, quantities=quantities)}
    monkeypatch.setattr("calcsheet.tasks.audit.gathering.methods", lambda: installed)
    done = cli("audit", "niisf.25", "niisf.10", "--json")
    assert [(each["id"], each["balanced"]) for each in done.json["formulas"]] == [
        ("niisf.10", True),
        ("niisf.25", False),
    ]
    assert done.status == 1 and "niisf.25" in done.err and term in done.err


def test_an_unnumbered_check_that_does_not_balance_fails_the_audit():
    method = packs.methods()["flexible-connector"]
    section = replace(method.sections[0], items=[Check("odd", "l <= 3[kg]", method.title)])
    found = audit_of([broken := replace(method, sections=[section])], SheetOptions(), [broken])
    assert not found.passed and "odd" in found.problems[0].message


def test_ids_and_case_files_narrow_the_audit():
    chosen = cli("audit", "niisf.6", "niisf.3", "--json").json
    assert [each["id"] for each in chosen["formulas"]] == ["niisf.3", "niisf.6.x", "niisf.6.y", "niisf.6.z"]
    assert not (chosen["laws"] or chosen["tables"]) and "niisf.3.11" not in [each["id"] for each in chosen["errata"]]
    fan = cli("audit", FAN, "--json").json
    assert {each["id"] for each in fan["formulas"]} == {
        f.id for f in packs.formulas_of(packs.methods()["machine-springs"])
    }
    assert fan["tables"] and all(each["id"].startswith("niisf.") for each in fan["errata"])


def test_show_gives_one_formula_s_part():
    assert "25 cm/s²  for g/(4*pi**2) = 24.841" in cli("show", "platform.4").out
    assert cli("show", "nnstu.13", "--json").json["audit"]["laws"][0]["id"] == "wire-diameter"
    assert "ДО-40: k_z is printed as 8.3" in cli("show", "niisf.tables-5-6").out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["niisf.31"], "list formulas"),
        (["absent.toml"], "absent.toml"),
        ([FAN, "niisf.2"], "one case file"),
        (["--set", "N=1 rpm"], "needs a case file"),
        (["--lang", "de"], "ru or en"),
    ],
)
def test_bad_input_is_refused(arguments, message):
    done = cli("audit", *arguments)
    assert (done.status, done.out) == (2, "") and message in done.err


def own(tmp_path, equation, unit):
    given = 'm = "30 kg"\nk = "4 kN/m"\nomega = "50 rad/s"\nomega_2 = "9 rad/s"\nN = "580 rpm"\nT = "2 s"\nr = "1 m"'
    formulas = "".join(f'[[formulas]]\nequation = "{text}"\n' for text in ("all = m*k*omega*omega_2*N*T*r", equation))
    (tmp_path / "own.toml").write_text(f'[given]\n{given}\n{formulas}unit = "{unit}"\n', encoding="utf-8")
    return tmp_path / "own.toml"


def test_an_own_formula_that_does_not_balance_is_refused_with_its_term_and_both_dimensions(tmp_path):
    case = own(tmp_path, "F = k*r + m", "N")
    ran, audited = cli("run", case), cli("audit", case, "--json")
    assert (ran.status, audited.status) == (2, 1)
    assert all("m is in kg, but k*r is in N" in done.err for done in (ran, audited))
    assert [each["balanced"] for each in audited.json["formulas"]] == [True, False]


@pytest.mark.parametrize(
    ("equation", "unit", "warned"),
    [
        ("f = sqrt(k/m)", "Hz", True),
        ("f = omega/(2*pi)", "Hz", False),
        ("f = omega/6.28", "Hz", False),
        ("f = N*omega/omega_2", "Hz", False),
        ("f = N", "Hz", False),
        ("f = 1/T", "Hz", False),
        ("w = sqrt(k/m)", "rad/s", False),
        ("v = omega*r*sin(omega*T)", "m/s", False),
    ],
)
def test_radians_taken_for_turns_get_a_warning(tmp_path, equation, unit, warned):
    for command in ("run", "audit"):
        done = cli(command, own(tmp_path, equation, unit))
        assert (done.status, "no 2π" in done.out + done.err) == (0, warned)


@pytest.mark.parametrize(
    ("equation", "unit", "value"),
    [
        ("f = omega", "Hz", 50 / math.tau),
        ("f = omega/2", "rpm", 25 * 60 / math.tau),
        ("f = N", "rad/s", 580 * math.tau / 60),
        ("f = N + omega", "Hz", 580 / 60 + 50 / math.tau),
    ],
)
def test_turns_that_are_equated_with_radians_are_converted(tmp_path, equation, unit, value):
    done = cli("run", own(tmp_path, equation, unit), "--json")
    assert (done.json["values"]["f"]["value"], done.json["warnings"]) == (pytest.approx(value), [])


def test_a_handbooks_factor_between_turns_and_radians_gets_a_warning(tmp_path):
    case = own(tmp_path, "f = 9.55*omega", "rpm")
    assert [each["code"] for each in cli("run", case, "--json").json["warnings"]] == ["converted-twice"]
    assert "9.55" in cli("audit", case).err
