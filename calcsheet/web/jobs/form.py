"""A method's form: what `show` tells of it, and which of its fields come first."""

import re
from collections.abc import Iterator
from dataclasses import fields

from ...case import SheetOptions
from ...case.data import address
from ...case.options import CHOICES
from ...case.own.additions import FREE_SHEET
from ...case.storage.stored import CATALOGUE, SKETCH
from ...case.storage.toml import parse_toml
from ...case.storage.writing import is_rows
from ...engine.tracing import work
from ...messages import CalcsheetError
from ...messages.wording.page_words import WORDS
from ...model import Method
from ...packs import find_method
from ...packs.descriptions import method_data
from ...packs.templates import template_of
from ..exchange import Json, Reply, json_reply
from .order import Order

_HEADING = re.compile(r"\[+(?P<part>\w+)\]+")
_SUGGESTED_KEY = re.compile(r"(?m)^# (\w+) = ")
_COMMENTED_VALUE = re.compile(r"(?:# )?(?P<key>\w+) = [^#]+#(?P<comment>.*)")


def form(order: Order) -> Reply:
    name = order.text("method")
    method = find_method(name) if name else FREE_SHEET
    template = template_of(method, order.lang) if method.template else ""
    required = _required(method) if name else []
    suggested = _SUGGESTED_KEY.findall(template.partition("\n[[")[0].partition("\n[adopt]")[0])
    return json_reply(
        {
            **method_data(method, order.lang),
            "required": required,
            "customary": list(_keys_given_in(template)),
            "suggested": suggested,
            "instead": {name: _totals_of(name, method, suggested) for name in method.scope.collections},
            "advice": dict(_advice_in(template)),
            "sheet": _sheet_options(),
            "files": [named._asdict() for named in ([SKETCH, CATALOGUE] if method.catalogue else [SKETCH])],
        }
    )


def _sheet_options() -> list[Json]:
    """In the order of their labels. One that has no label yet comes last."""
    known = [field.name for field in fields(SheetOptions)]
    labelled = [key.removeprefix("sheet.") for key in WORDS if key.startswith("sheet.")]
    keys = [key for key in dict.fromkeys([*labelled, *known]) if key in known]
    return [{"key": key, "options": CHOICES.get(key, ())} for key in keys]


def _required(method: Method) -> list[str]:
    """The keys and collections that the engine asks for when it is given nothing."""
    try:
        work({"method": method.id})
    except CalcsheetError as error:
        return [address(problem.key).key for problem in error.problems if problem.key]
    return []


def _totals_of(collection: str, method: Method, suggested: list[str]) -> list[str]:
    """The keys that the template offers although the rows would give them, as a total weight in place of parts."""
    totals = []
    for definition in method.contents.definitions:
        taken = [key for branch in definition.branches for key in branch.keys]
        if definition.key in suggested and any(key.startswith(f"{collection}.") for key in taken):
            totals.append(definition.key)
    return list(dict.fromkeys(totals))


def _keys_given_in(template: str) -> Iterator[str]:
    """What a pack's author gives in the template is what most cases need."""
    data = parse_toml(template, "template")
    yield from data.get("given", {})
    for part, rows in data.items():
        if is_rows(rows):
            yield part
            yield from dict.fromkeys(f"{part}.{column}" for row in rows for column in row)


def _advice_in(template: str) -> Iterator[tuple[str, str]]:
    """The template's comment beside each value, and the one above each collection."""
    part = ""
    above: list[str] = []
    seen = set()
    for line in template.splitlines():
        if heading := _HEADING.match(line):
            part = heading["part"]
            if line.startswith("[[") and part not in seen and above:
                yield part, " ".join(above)
            seen.add(part)
        elif (value := _COMMENTED_VALUE.match(line)) and part == "given":
            yield value["key"], value["comment"].strip(" ,")
        is_prose = line.startswith("#") and " = " not in line
        above = [*above, line.lstrip("# ")] if is_prose else []
