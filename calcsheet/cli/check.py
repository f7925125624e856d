"""The commands `check` and `audit`."""

from typing import Annotated

import typer

from .options import AsJson, CaseFile, Engine, Lang, Outputs, Settings, finish, overrides, print_json


def check(
    file: CaseFile,
    outputs: Outputs = None,
    settings: Settings = None,
    tolerance: Annotated[
        str, typer.Option("--tolerance", metavar="PERCENT", help="How far off a figure may be, beyond its last digit.")
    ] = "0.5",
    lang: Lang = None,
    engine: Engine = "typst",
    as_json: AsJson = False,
) -> None:
    """Judge each figure under [claimed], and blame the first slip."""
    from ..output import save
    from ..review import review
    from .check_output import print_review, print_review_warnings

    found = review(file, overrides(settings, lang), tolerance)
    save(found, outputs or [], engine)
    print_review_warnings(found)
    if as_json:
        print_json(found.to_data())
    else:
        print_review(found, outputs or [])
    finish(found.passed)
