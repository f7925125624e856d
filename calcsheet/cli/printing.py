"""Prints to each stream in that stream's language."""

import json
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal

import typer

from ..messages import Language, Problem, Text, language_of
from ..messages.wording import usage
from ..present.words import Words

Colour = Literal["green", "yellow", "red"]


def output_language() -> Language:
    """That of standard output, and so of the sentences in JSON."""
    return language_of(sys.stdout)


def say(*lines: Words) -> None:
    for line in lines:
        print(_in_output_language(line))


def say_verdict(line: Words, colour: Colour) -> None:
    typer.secho(_in_output_language(line), fg=colour, bold=True)


def say_written(paths: Iterable[Path]) -> None:
    for path in paths:
        say(usage.WROTE.filled(path=path))


def print_columns(rows: Iterable[Sequence[Words]], indent: str = "  ") -> None:
    table = [[_in_output_language(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        cells = [cell.ljust(width) for cell, width in zip(row, widths, strict=True)]
        print((indent + "  ".join(cells)).rstrip())


def print_json(data: object) -> None:
    """In ASCII, which no shell's code page can spoil."""
    print(json.dumps(data, indent=2, allow_nan=False))


def complain(problems: Iterable[Problem]) -> None:
    for problem in problems:
        message = problem.said(language_of(sys.stderr))
        print(f"calcsheet: {message}", file=sys.stderr)
        # A message of several lines shows the faulty line itself, and ends with the right one.
        for line in problem.span.underlined() if problem.span and "\n" not in message else ():
            print(f"    {line}", file=sys.stderr)


def warn(problems: Iterable[Problem]) -> None:
    for problem in problems:
        line = usage.WARNING.filled(message=problem.text.with_keys())
        print(line[language_of(sys.stderr)], file=sys.stderr)


def _in_output_language(words: Words) -> str:
    return Text.of(words)[output_language()]
