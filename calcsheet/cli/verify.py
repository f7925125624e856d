"""The command `verify`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..messages.wording import verification as wording
from ..present.verification import design_lines, evidence_lines
from .helping import help_of
from .options import AsJson, finish
from .printing import Colour, output_language, print_json, say, say_verdict

if TYPE_CHECKING:
    from ..tasks.verify.findings import Verification

_COLOURS: dict[str, Colour] = {"outdated": "yellow", "undecided": "yellow", "altered": "red"}


def verify(
    sheet: Annotated[Path, typer.Argument(metavar="SHEET.pdf", help=help_of(wording.SHEET), show_default=False)],
    as_json: AsJson = False,
) -> None:
    from ..tasks.verify import verification

    found = verification.verify(sheet)
    if as_json:
        print_json(found.to_data(output_language()))
    else:
        _print_verification(sheet, found)
    finish(found.agrees)


def _print_verification(sheet: Path, found: "Verification") -> None:
    say(f"{sheet}: {found.imprint}", *evidence_lines(found))
    say_verdict(wording.FINDINGS[found.finding], _COLOURS.get(found.finding, "green"))
    for line in design_lines(found):
        say(line)
