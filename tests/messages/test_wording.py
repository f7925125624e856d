"""Every message has a code and whole sentences in both languages, and nothing is refused in plain English."""

import ast
import importlib
import pkgutil
import re
import string
from collections import Counter
from functools import cache

import pytest
from support import ROOT

from calcsheet.messages import Message, Text, wording
from calcsheet.model import Refusal
from calcsheet.packs import methods

SOURCES = [path for folder in ("calcsheet", "reports", "formulas") for path in sorted((ROOT / folder).rglob("*.py"))]
WORDING = ROOT / "calcsheet" / "messages" / "wording"
SENTENCE_END = re.compile(r"[.?!…]\)?$")
# A full stop would be copied along with what is to be typed, and a quoted sentence brings its own.
OTHER_END = re.compile(r"(--set \S+=|: \{\w+\}|\. \{\w+\})$")


@cache
def tree_of(path):
    return ast.parse(path.read_text(encoding="utf-8"))


def constants(kind):
    """Those of the wording modules by `module.NAME`, with the ones that stand in a table."""
    found = {}
    for module in pkgutil.iter_modules(wording.__path__):
        for name, value in vars(importlib.import_module(f"{wording.__name__}.{module.name}")).items():
            entries = value.items() if isinstance(value, dict) and name.isupper() else [("", value)]
            found |= {
                f"{module.name}.{name}{key and f'[{key}]'}": each for key, each in entries if isinstance(each, kind)
            }
    return found


def placeholders(sentence):
    return {name for _, name, _, _ in string.Formatter().parse(sentence) if name is not None}


def faults_of(message):
    faults = []
    if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", message.code):
        faults.append("code")
    if not re.search("[а-яё]{2}", message.ru, re.IGNORECASE):
        faults.append("Russian")
    if not re.search("[a-z]{2}", re.sub(r"\{\w+\}", "", message.en), re.IGNORECASE):
        faults.append("English")
    if placeholders(message.ru) != placeholders(message.en):
        faults.append("placeholders")
    if not all(SENTENCE_END.search(each) or OTHER_END.search(each) for each in (message.ru, message.en)):
        faults.append("end")
    return faults


@pytest.mark.parametrize(
    ("message", "fault"),
    [
        (Message("", "Нет файла.", "No file."), "code"),
        (Message("no-file", "No file.", "No file."), "Russian"),
        (Message("no-file", "Нет файла {path}.", "{path}."), "English"),
        (Message("no-file", "Нет файла {name}.", "No file {path}."), "placeholders"),
        (Message("no-file", "Нет файла", "No file."), "end"),
    ],
)
def test_a_faulty_message_would_be_found(message, fault):
    assert faults_of(message) == [fault]


def test_every_message_is_whole():
    messages = constants(Message)
    assert len(messages) > 100
    assert {name: faults for name, message in messages.items() if (faults := faults_of(message))} == {}


def test_every_label_has_the_same_placeholders_in_both_languages():
    labels = constants(Text)
    assert len(labels) > 100
    assert [name for name, text in labels.items() if placeholders(text.ru) != placeholders(text.en)] == []


def test_the_pages_own_sentences_have_both_languages_and_no_gap_that_is_not_filled():
    with_page = {name: each for name, each in constants(Message | Text).items() if each.page}
    assert len(with_page) > 50
    for name, each in with_page.items():
        assert placeholders(each.page.ru) == placeholders(each.page.en) <= placeholders(each.en) | {"key"}, name
        assert re.search("[а-я]{3}|^\\(", each.page.ru) and not re.search(r"--\w|`calcsheet|\[\[", each.page.en), name


def test_no_two_messages_share_a_code():
    counts = Counter(message.code for message in set(constants(Message).values()))
    assert [code for code, count in counts.items() if count > 1] == []


def used_from_wording(path):
    """Each `(module, NAME)` that a file takes from the wording modules."""
    nodes = list(ast.walk(tree_of(path)))
    used, modules = set(), {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and node.module:
            package, _, last = node.module.rpartition(".")
            if last == "wording":
                modules |= {alias.asname or alias.name: alias.name for alias in node.names}
            elif package.endswith("wording") or path.parent == WORDING:
                used |= {(last, alias.name) for alias in node.names}
    for node in nodes:
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in modules:
            used.add((modules[node.value.id], node.attr))
        if path.parent == WORDING and isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
            used.add((path.stem, node.id))
    return used


def test_all_wording_is_used():
    used = set().union(*map(used_from_wording, SOURCES))
    declared = {tuple(name.partition("[")[0].split(".")) for name in constants(Message | Text)}
    assert sorted(declared - used) == []


def calls():
    """Each call in the source, with its file and the name that it calls."""
    for path in SOURCES:
        for node in ast.walk(tree_of(path)):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
                yield path, node.func.id, node


def place(path, node):
    return f"{path.relative_to(ROOT).as_posix()}:{node.lineno}"


def test_messages_are_declared_in_the_wording_modules_alone():
    assert [place(path, call) for path, name, call in calls() if name == "Message" and path.parent != WORDING] == []


def error_classes():
    names = {"CalcsheetError"}
    classes = [node for path in SOURCES for node in ast.walk(tree_of(path)) if isinstance(node, ast.ClassDef)]
    while True:
        heirs = {each.name for each in classes if names & {ast.unparse(base) for base in each.bases}}
        if heirs <= names:
            return names
        names |= heirs


def is_plain_string(node):
    match node:
        case ast.JoinedStr() | ast.Constant(value=str()):
            return True
        case ast.BinOp(left=first, right=second) | ast.IfExp(body=first, orelse=second):
            return is_plain_string(first) or is_plain_string(second)
        case ast.Call(func=ast.Name(id="str") | ast.Attribute(attr="format" | "join" | "said")):
            return True
    return False


def test_no_error_is_raised_with_a_plain_string():
    errors = error_classes()
    assert {"DeclarationError", "BalanceError"} <= errors
    raised = [(path, call) for path, name, call in calls() if name in errors]
    assert len(raised) > 100
    assert [place(path, call) for path, call in raised if any(map(is_plain_string, call.args))] == []


@pytest.mark.parametrize("method", methods().values(), ids=methods())
def test_a_packs_hints_and_refusals_are_in_both_languages(method):
    sentences = [vars(each).get("hint") for each in (*method.quantities, *method.items)]
    sentences += [item.message for item in method.items if isinstance(item, Refusal)]
    for sentence in filter(None, sentences):
        assert isinstance(sentence, Text), sentence
        assert re.search("[а-я]{3}", sentence.ru) and re.search("[a-z]{3}", sentence.en), sentence
        assert SENTENCE_END.search(sentence.ru) and SENTENCE_END.search(sentence.en), sentence
