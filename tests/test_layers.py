"""The source keeps the order of its layers, and every cache in it is bounded."""

import ast
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from itertools import accumulate

import pytest
from support import ROOT

LAYERS = [
    {"version", "clone"},
    {"messages"},
    {"output"},
    {"units"},
    {"language"},
    {"model"},
    {"packs"},
    {"case"},
    {"results"},
    {"engine"},
    {"tasks"},
    {"api"},
    {"present"},
    {"cli", "web"},
    {"__init__", "__main__"},
]
"""Each may import those before it."""
RANKS = {part: rank for rank, parts in enumerate(LAYERS) for part in parts}
HIDDEN_FROM_REPORTS = {"engine", "api", "present", "cli", "web", "formulas", "__init__"}
LIBRARIES_OF_REPORTS = {"pypdf", "pypdfium2", "typst", "docx", "pylatex"}
PARTS = {*RANKS, "formulas", "reports"}


def sources():
    """Each module's name as it is installed, and its tree."""
    for folder in ("calcsheet", "formulas", "reports"):
        for path in sorted((ROOT / folder).rglob("*.py")):
            steps = path.relative_to(ROOT).with_suffix("").parts
            name = ".".join(steps if folder == "calcsheet" else ("calcsheet", *steps))
            yield name, ast.parse(path.read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def modules():
    found = dict(sources())
    assert {"calcsheet.api", "calcsheet.formulas.__init__", "calcsheet.reports.writers.word"} <= found.keys()
    return found


def imports(module, tree):
    """The full name of all that it imports: at the top, within a function, or by `import_module`."""
    package = module.rpartition(".")[0]
    for node in ast.walk(tree):
        match node:
            case ast.Import():
                yield from (alias.name for alias in node.names)
            case ast.ImportFrom():
                origin = resolve_name("." * node.level + (node.module or ""), package)
                yield from (f"{origin}.{alias.name}" for alias in node.names)
            case ast.Call(func=ast.Name("import_module") | ast.Attribute(attr="import_module")):
                if isinstance(node.args[0], ast.Constant):
                    yield resolve_name(node.args[0].value, package)


def part_of(name):
    """A name that the package itself exports, such as `calcsheet.run`, belongs to its `__init__`."""
    steps = name.split(".")
    return steps[1] if len(steps) > 1 and steps[1] in PARTS else "__init__"


def may_import(module, name):
    importer, library = part_of(module), name.partition(".")[0]
    if library != "calcsheet":
        return importer == "reports" or library not in LIBRARIES_OF_REPORTS
    imported = part_of(name)
    if imported == importer:
        return True
    if importer == "formulas":
        return imported == "model"
    if importer == "reports":
        return imported not in HIDDEN_FROM_REPORTS
    # The core reaches `formulas` and `reports` through entry points alone.
    if imported not in RANKS:
        return False
    if {importer, imported} == {"cli", "web"}:
        # Neither face knows the other, but one command starts the page.
        return module == "calcsheet.cli.serve"
    return RANKS[imported] <= RANKS[importer]


def forbidden_imports(module, tree):
    return [f"{module} imports {name}" for name in imports(module, tree) if not may_import(module, name)]


def test_every_part_has_its_place(modules):
    assert {name.split(".")[1] for name in modules} - PARTS == set()


def test_each_layer_imports_only_those_before_it(modules):
    assert [line for module, tree in modules.items() for line in forbidden_imports(module, tree)] == []


@pytest.mark.parametrize(
    ("module", "source"),
    [
        ("calcsheet.case.load", "from ..engine.tracing import trace_of"),
        ("calcsheet.case.__init__", "def late():\n    from .. import api"),
        ("calcsheet.units.unit", "import calcsheet"),
        ("calcsheet.model.table", "import_module('..tasks.sweep', __package__)"),
        ("calcsheet.tasks.verify.pages", "from pypdf import PdfReader"),
        ("calcsheet.cli.compute", "from ..reports import WRITERS"),
        ("calcsheet.web.jobs.view", "from ...cli.printing import say"),
        ("calcsheet.cli.compute", "from ..web import server"),
        ("calcsheet.present.review", "from ..cli.printing import say"),
        ("calcsheet.reports.chart", "from calcsheet.engine import steps"),
        ("calcsheet.formulas.coils", "from calcsheet.units import Unit"),
    ],
)
def test_an_import_out_of_order_is_seen(module, source):
    assert len(forbidden_imports(module, ast.parse(source))) == 1


def circles(modules):
    """The modules that import themselves by way of others. An import for types alone, or a late one, counts too."""

    def module_of(name):
        prefixes = reversed(list(accumulate(name.split("."), "{}.{}".format)))
        return next((each for prefix in prefixes for each in (prefix, f"{prefix}.__init__") if each in modules), None)

    graph = {module: set(map(module_of, imports(module, tree))) - {None, module} for module, tree in modules.items()}
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1]
    return []


def test_no_import_runs_in_a_circle(modules):
    assert circles(modules) == []


def test_a_circle_is_seen():
    late = {"pack.a": "from .b import x", "pack.b": "def f():\n    from . import a"}
    assert set(circles({name: ast.parse(source) for name, source in late.items()})) == {"pack.a", "pack.b"}


def test_nothing_after_the_case_asks_whose_a_formula_is(modules):
    later = {module: tree for module, tree in modules.items() if part_of(module) not in ("model", "case")}
    nodes = ((module, node) for module, tree in later.items() for node in ast.walk(tree))
    assert [
        module for module, node in nodes if isinstance(node, ast.Attribute) and node.attr in ("own", "is_own")
    ] == []


def is_unbounded_cache(node):
    match node:
        case ast.Name("cache") | ast.Attribute(ast.Name("functools"), "cache"):
            return True
        case ast.Call(func=ast.Name("lru_cache") | ast.Attribute(attr="lru_cache")):
            sizes = [*node.args, *(keyword.value for keyword in node.keywords if keyword.arg == "maxsize")]
            return any(ast.unparse(size) == "None" for size in sizes)
    return False


def unbounded_caches(tree):
    """The lines that make one, but for a function that takes no arguments."""
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef) and ast.unparse(node.args):
            yield from (each.lineno for each in node.decorator_list if is_unbounded_cache(each))
        elif isinstance(node, ast.Call) and is_unbounded_cache(node.func):
            yield node.lineno


def test_no_cache_is_unbounded(modules):
    assert [f"{module}:{line}" for module, tree in modules.items() for line in unbounded_caches(tree)] == []


@pytest.mark.parametrize(
    ("source", "lines"),
    [
        ("@cache\ndef f(x): ...", [1]),
        ("@functools.lru_cache(maxsize=None)\ndef f(*x): ...", [1]),
        ("g = cache(f)", [1]),
        ("g = lru_cache(None)(f)", [1]),
        ("@cache\ndef f(): ...", []),
        ("@lru_cache(maxsize=8)\ndef f(x): ...", []),
    ],
)
def test_an_unbounded_cache_is_seen(source, lines):
    assert list(unbounded_caches(ast.parse(source))) == lines
