"""The commands `check` and `audit`."""

from pathlib import Path
from typing import Annotated

import typer

from ..messages.wording import usage
from .helping import help_of
from .options import AsJson, CaseFile, Engine, Lang, Outputs, Settings, finish, overrides
from .printing import complain, output_language, print_json, say_written, warn

Tolerance = Annotated[str, typer.Option("--tolerance", metavar="PERCENT", help=help_of(usage.TOLERANCE))]
Subjects = Annotated[list[str] | None, typer.Argument(metavar="FILE | ID...", help=help_of(usage.AUDIT_SUBJECTS))]


def check(
    file: CaseFile,
    outputs: Outputs = None,
    settings: Settings = None,
    tolerance: Tolerance = "0.5",
    lang: Lang = None,
    engine: Engine = "typst",
    as_json: AsJson = False,
) -> None:
    from ..case.storage.stored import refuse_to_replace
    from ..output import save
    from ..results.summary import with_values
    from ..tasks.check import review
    from .check_output import print_review

    refuse_to_replace(file, outputs or [])
    found = review(file, overrides(settings, lang), tolerance)
    save(found, outputs or [], engine)
    # The printed review lists the doubts itself.
    warn(with_values(found.trace, found.warnings if as_json else found.other_warnings))
    if as_json:
        print_json(found.to_data(output_language()))
    else:
        print_review(found)
        say_written(outputs or [])
    finish(found.passed)


def audit(
    subjects: Subjects = None,
    outputs: Outputs = None,
    settings: Settings = None,
    lang: Lang = None,
    engine: Engine = "typst",
    as_json: AsJson = False,
) -> None:
    from ..case.storage.stored import refuse_to_replace
    from ..output import save
    from ..tasks.audit import audit
    from .audit_output import print_audit

    for subject in subjects or ():
        refuse_to_replace(Path(subject), outputs or [])
    found = audit(subjects or (), overrides(settings, lang))
    save(found, outputs or [], engine)
    complain(found.problems)
    warn(found.warnings)
    if as_json:
        print_json(found.to_data(output_language()))
    else:
        print_audit(found)
        say_written(outputs or [])
    finish(found.passed)
