"""Writes the methods' reference pages from the registry: `make docs`."""

import pkgutil
import re
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path

from calcsheet.messages import Caution, wording
from calcsheet.packs.descriptions import Data, describe, listing

FOLDER = Path(__file__).parent / "methods"
_GENERATED = "<!-- Generated from the registry by `make docs`. Edit formulas/, not this page. -->"
_ROLES = {"input": "Inputs", "optional": "Filled in unless given", "result": "Results"}
_MOST_OPTIONS = 40


def pages() -> dict[str, str]:
    methods = [describe(entry["id"])["method"] for entry in listing("methods")]
    parts = {"README": _index(methods), "warnings": _warnings()} | {method["id"]: _page(method) for method in methods}
    return {f"{name}.md": "\n\n".join([_GENERATED, *blocks]) + "\n" for name, blocks in parts.items()}


def _index(methods: list[Data]) -> Iterator[str]:
    yield "# Methods"
    yield "`calcsheet new METHOD -o FILE` writes a commented case that runs as it is."
    yield _table(("method", "task"), ((f"[`{m['id']}`]({m['id']}.md)", m["task"]) for m in methods))
    yield "[The warnings](warnings.md) that are common to all methods have a page of their own."
    yield "## Documents"
    sources = dict.fromkeys(source for method in methods for source in method["sources"])
    users = {source: ", ".join(_code(m["id"]) for m in methods if source in m["sources"]) for source in sources}
    yield _table(("document", "methods"), users.items())
    yield "## Status of a formula"
    yield _table(
        ("status", "meaning"),
        [
            ("as-printed", "as the document has it, or as its words describe it"),
            ("corrected", "a misprint is mended"),
            ("reconstructed", "the print is damaged, and this reading is uncertain"),
            ("substitute", "the document's chart or formula is missing, and this stands in for it"),
            ("added", "the document does not have it: it is Calcsheet's own"),
        ],
    )
    yield "A sheet says so at every step that is not as printed."


def _page(method: Data) -> Iterator[str]:
    yield f"# {method['title']}: `{method['id']}`"
    yield method["task"]
    yield "\n".join(f"- {source}" for source in method["sources"])
    for role, heading in _ROLES.items():
        rows = [(_code(q["key"]), _code(q["unit"]), _meaning(q)) for q in method["quantities"] if q["role"] == role]
        yield from _section(heading, ("key", "unit", "meaning"), rows)
    formulas = [(_code(f["id"]), _conditional(f["equation"], f), f["clause"], f["status"]) for f in method["formulas"]]
    yield from _section("Formulas", ("id", "equation", "clause", "status"), formulas)
    others = [rule for rule in method["rules"] if rule["kind"] not in ("check", "doubt")]
    rules = [(_code(r["id"]), r["kind"], _conditional(r["equation"], r), r["clause"], r["status"]) for r in others]
    yield from _section("Other rules", ("id", "kind", "what it gives", "clause", "status"), rules)
    yield from _section("Tables", ("id", "title"), [(_code(t["id"]), t["title"]) for t in method["tables"]])
    if catalogue := method["catalogue"]:
        required, optional = (", ".join(map(_code, catalogue[part])) for part in ("required", "optional"))
        yield f"[A catalogue of your own](../isolators.md#your-own-catalogue) has {required}, and may have {optional}."
    checks = [(_code(c["id"]), c["text"], _conditional(c["condition"], c), _kind(c)) for c in method["checks"]]
    yield from _section("Checks", ("id", "what", "condition", "kind"), checks)
    doubts = [(_code(d["id"]), _code(d["when"]), d["text"]) for d in method["doubts"]]
    yield from _section("Doubts", ("id", "raised where", "what it says"), doubts)
    errata = [(e["place"], e["printed"], e["used"], e["why"]) for e in method["errata"]]
    yield from _section("Errata", ("place", "printed", "used", "why"), errata)


def _kind(check: Data) -> str:
    if not check["advisory"]:
        return "binding"
    return "advisory; a miss is a doubt" if check["doubt"] else "advisory"


def _warnings() -> Iterator[str]:
    modules = (import_module(f"{wording.__name__}.{each.name}") for each in pkgutil.iter_modules(wording.__path__))
    cautions = {each for module in modules for each in vars(module).values() if isinstance(each, Caution)}
    yield "# Warnings that any calculation may get"
    yield "A method's own [doubts](../doubts.md) and advice are on its page. Here … stands for your key or your value."
    for heading, is_doubt in (("These are doubts", True), ("These leave the verdict alone", False)):
        rows = sorted((_code(each.code), re.sub(r"{\w+}", "…", each.en)) for each in cautions if each.doubt == is_doubt)
        yield from _section(heading, ("code", "what it says"), rows)


def _meaning(quantity: Data) -> str:
    meaning = str(quantity["text"])
    if len(quantity["options"]) > _MOST_OPTIONS:
        meaning += f": `calcsheet show {quantity['key']}`"
    elif quantity["options"]:
        meaning += ": " + ", ".join(map(_code, quantity["options"]))
    if quantity["default"]:
        meaning += f"; by default {_code(quantity['default'])}"
    return meaning


def _conditional(text: str, item: Data) -> str:
    return f"{_code(text)} where {_code(item['when'])}" if item["when"] else _code(text)


def _code(text: str) -> str:
    return f"`{text}`" if text else ""


def _section(heading: str, columns: Sequence[str], rows: Sequence[Sequence[str]]) -> list[str]:
    return [f"## {heading}", _table(columns, rows)] if rows else []


def _table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [columns, ["---"] * len(columns), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for stale in FOLDER.glob("*.md"):
        stale.unlink()
    for name, text in pages().items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")
