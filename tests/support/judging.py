"""Runs an example or a template with some values changed, and tells how it was judged."""

from support import contents, example

import calcsheet
from calcsheet.packs import methods


def data_of(name):
    """An example by its name, or a method's template."""
    path = example(name) if example(name).exists() else methods()[name].template
    return contents(path)


def sheet_of(case, settings=None):
    """A key that starts with `adopt.` goes under [adopt]."""
    data, given = dict(data_of(case) if isinstance(case, str) else case), {}
    for key, value in (settings or {}).items():
        if key.startswith("adopt."):
            data["adopt"] = data.get("adopt", {}) | {key.removeprefix("adopt."): value}
        else:
            given[key] = value
    return calcsheet.run(data, **given)


def _checks(sheet, passed, advisory):
    outcomes = sheet.trace.checks
    return {each.check.id for each in outcomes if each.passed is passed and each.check.advisory is advisory}


def failing(sheet):
    return _checks(sheet, False, False)


def advised(sheet):
    return _checks(sheet, False, True)


def not_made(sheet):
    return _checks(sheet, None, False)


def warned(sheet, code):
    """The keys that its warnings of that code name."""
    return [warning.key for warning in sheet.trace.warnings if warning.code == code]


def doubted(sheet):
    """The kinds of its doubts."""
    return {doubt.problem.code for doubt in sheet.trace.doubts}


def questioned(sheet):
    """The keys whose values, put in place of the method's own, draw a warning or a doubt."""
    return [key for code in ("eased", "adopted", "not-of-the-parts") for key in warned(sheet, code)]
