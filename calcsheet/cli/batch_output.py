"""What `batch` prints."""

import sys
from collections.abc import Generator, Sequence
from contextlib import closing
from pathlib import Path

from ..messages import language_of
from ..messages.wording import batches as wording
from ..present.many_cases import main_columns, tally
from ..tasks.batch.batch import Batch
from ..tasks.many.result_json import json_lines
from ..tasks.many.result_table import ResultTable
from .many_printing import complain_of_first, print_json_lines, print_results, warn_of_first
from .printing import say, say_written


def show_progress(steps: Generator[None, None, None], total: int) -> None:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    console = Console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with closing(steps), Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        for _ in bar.track(steps, total, description=wording.PROGRESS[language_of(sys.stderr)]):
            pass


def print_batch(batch: Batch, table: ResultTable, written: Sequence[Path], sheets: Path | None, as_json: bool) -> None:
    warnings = batch.warnings()
    warn_of_first(warnings)
    complain_of_first(batch.problems())
    if as_json:

        def label_at(place: int) -> dict[str, object]:
            return {"row": batch.table.numbers[place], "name": batch.names[place], "sheet": batch.sheets.get(place)}

        print_json_lines(json_lines(table, "rows", warnings, batch.warnings_at, label_at))
        return
    if not written:
        print_results(main_columns(batch, table), table)
    say(tally(batch.answers, wording.ROWS, wording.CANNOT_BE_USED))
    say_written(written)
    if sheets:
        say(wording.WROTE_SHEETS.filled(sheets=wording.SHEETS.counted(len(batch.sheets)), folder=sheets))
