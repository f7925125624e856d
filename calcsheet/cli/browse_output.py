"""Prints what `list` and `show` find. Their data are in the language of standard output already."""

from collections.abc import Sequence

from ..messages import Text
from ..messages.wording import browsing
from ..packs.descriptions import Data
from ..present.words import Words
from ..units import parse_unit
from .printing import output_language, print_columns, say

_MOST_OPTIONS = 8


def print_listing(kind: str, entries: Sequence[Data]) -> None:
    if kind == "formulas":
        print_columns([(each["id"], browsing.STATUSES[each["status"]], each["equation"]) for each in entries], "")
    elif kind == "rules":
        print_columns([(each["id"], browsing.kind_of_rule(each["kind"]), each["equation"]) for each in entries], "")
    else:
        print_columns([(each["id"], each["title"]) for each in entries], "")


def print_description(description: Data) -> None:
    if "method" in description:
        _print_method(description["method"])
    if "table" in description:
        _print_table(description["table"])
        if "rules" in description:
            say("")
    for rule in (*description.get("formulas", ()), *description.get("rules", ())):
        _print_rule(rule)
    for quantity in description.get("quantities", ()):
        _print_quantity(quantity)


def _unit(entry: Data) -> Text:
    return parse_unit(entry["unit"]).worded


def _print_method(method: Data) -> None:
    say(f"{method['id']}: {method['title']}", method["task"], *method["sources"])
    for role, heading in browsing.ROLES.items():
        quantities = [quantity for quantity in method["quantities"] if quantity["role"] == role]
        say("", heading)
        print_columns((quantity["key"], _unit(quantity), _meaning(quantity)) for quantity in quantities)
    say("", browsing.CHECKS)
    print_columns((check["id"], _condition(check)) for check in method["checks"])
    if method["doubts"]:
        say("", browsing.DOUBTS)
        print_columns((doubt["id"], doubt["when"]) for doubt in method["doubts"])
    if catalogue := method["catalogue"]:
        columns = {part: ", ".join(catalogue[part]) for part in ("required", "optional")}
        say("", browsing.TAKES_A_CATALOGUE.filled(**columns))
    say("", browsing.START_FROM_TEMPLATE.filled(method=method["id"]))


def _meaning(quantity: Data) -> Text:
    choices: Words = ", ".join(quantity["options"])
    if len(quantity["options"]) > _MOST_OPTIONS:
        choices = browsing.SEE_OPTIONS.filled(key=quantity["key"])
    meaning = Text.joined([quantity["text"], choices], ": ")
    if quantity["default"]:
        return browsing.WITH_DEFAULT.filled(text=meaning, default=quantity["default"])
    return meaning


def _condition(check: Data) -> Words:
    condition: Words = check["condition"]
    if output_language() == "ru":  # Its id is an English word, which explains it only in English.
        condition = Text.joined([check["text"], condition], ": ")
    return browsing.ADVISORY.filled(condition=condition) if check["advisory"] else condition


def _print_quantity(quantity: Data) -> None:
    meaning = Text.joined([quantity["text"], _unit(quantity)], ", ")
    say(browsing.QUANTITY_OF_METHOD.filled(key=quantity["key"], method=quantity["method"], text=meaning))
    if quantity["labels"] and output_language() == "ru":  # Here too the words to type are English.
        print_columns(quantity["labels"].items())
    elif quantity["options"]:
        say(browsing.ONE_OF.filled(options=", ".join(quantity["options"])))


def _print_table(table: Data) -> None:
    say(f"{table['id']}: {table['title']}", "")
    headings = [_heading(column) for column in table["columns"]]
    rows = [headings, *([_cell(cell) for cell in row] for row in table["rows"])]
    names = [column["name"] for column in table["columns"]]
    if output_language() == "ru" and "ru" in names and "en" in names:
        for row in rows:
            del row[names.index("en")]
    print_columns(rows, indent="")


def _heading(column: Data) -> Words:
    if not column["unit"]:
        return str(column["name"])
    return Text.joined([column["name"], " [", _unit(column), "]"], "")


def _cell(cell: str | float | None) -> Words:
    return "" if cell is None else Text.of(cell)


def _print_rule(rule: Data) -> None:
    say(f"{rule['id']}: {rule['equation']}")
    print_columns((symbol["key"], _unit(symbol), symbol["text"]) for symbol in rule["symbols"])
    facts = rule | {name: ", ".join(rule[name]) for name in ("tables", "methods")}
    facts |= {"kind": browsing.kind_of_rule(rule["kind"]), "status": browsing.STATUSES[rule["status"]]}
    for name, line in browsing.FACTS_OF_FORMULA.items():
        if facts[name]:
            say(line.filled(fact=facts[name]))
    say("")
