"""A search's findings in the terminal."""

from pathlib import Path

from ..messages.wording import designing
from ..present.options import options_table
from ..tasks.design import Report
from .printing import output_language, print_columns, say


def print_design(report: Report, file: Path, top: int) -> None:
    notes = report.notes()
    if not report.options:
        say(*notes)
        return
    say(report.tally(), *notes, "")
    print_columns(options_table(report, report.options[:top], output_language()))
    if len(report.options) > top:
        say(designing.MORE.filled(count=len(report.options) - top))
    settings = report.replay(report.options[0].settings)
    flags = " ".join("--set " + _quoted(f"{key}={value}") for key, value in settings.items())
    say("", designing.FOR_THE_SHEET, f"  calcsheet run {_quoted(str(file))} {flags} -o sheet.pdf")


def _quoted(word: str) -> str:
    return f'"{word}"' if any(char in word for char in " *;()^") else word
