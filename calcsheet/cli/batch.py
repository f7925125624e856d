"""The command `batch`."""

from pathlib import Path
from typing import Annotated

import typer

from ..messages.wording import batches as wording
from .helping import help_of
from .many_options import Show, check_outputs
from .options import AsJson, CaseFile, Engine, Find, Lang, Settings, Strict, keys_of, overrides
from .printing import complain, output_language

_REFUSED = 2
_INTERRUPTED = 130

TableFile = Annotated[Path, typer.Argument(metavar="TABLE", help=help_of(wording.TABLE_HELP), readable=False)]
Outputs = Annotated[list[Path] | None, typer.Option("-o", "--output", metavar="OUT", help=help_of(wording.OUTPUT_HELP))]
Sheets = Annotated[Path | None, typer.Option("--sheets", metavar="DIR", help=help_of(wording.SHEETS_HELP))]
SheetFormat = Annotated[str, typer.Option("--format", metavar="pdf|docx|html|tex", help=help_of(wording.FORMAT_HELP))]
InSi = Annotated[bool, typer.Option("--si", help=help_of(wording.SI_HELP))]


def batch(
    file: CaseFile,
    table: TableFile,
    outputs: Outputs = None,
    sheets: Sheets = None,
    sheet_format: SheetFormat = "pdf",
    show: Show = None,
    settings: Settings = None,
    find: Find = None,
    lang: Lang = None,
    engine: Engine = "typst",
    strict: Strict = False,
    as_json: AsJson = False,
    in_si: InSi = False,
) -> None:
    from ..output import check_engine, write_files, writer_for
    from ..tasks.batch.reading import read_batch
    from ..tasks.batch.results import result_table
    from ..tasks.batch.sheets import WorkerLostError, make_folder, write_sheets
    from ..tasks.many.base_case import BaseCase
    from ..tasks.many.writing import TABLE_WRITERS
    from .batch_output import print_batch, show_progress

    outputs = outputs or []
    check_outputs(outputs, TABLE_WRITERS, [file, table], sheets)
    suffix = sheet_format.lower().removeprefix(".")
    if sheets:
        writer_for(suffix)
        check_engine(engine)
    base = BaseCase.read(file, overrides(settings, lang), keys_of(find))
    check_outputs(outputs, TABLE_WRITERS, base.catalogue_files, sheets)
    worked = read_batch(base, table, keys_of(show))
    worked.work()

    wanted = worked.answers.count - worked.answers.count_of(None)
    stopped = None
    if sheets:
        make_folder(sheets)
        try:
            show_progress(write_sheets(worked, sheets, suffix, engine), wanted)
        except KeyboardInterrupt:
            stopped = wording.INTERRUPTED, _INTERRUPTED
        except WorkerLostError:
            stopped = wording.WORKER_LOST, _REFUSED

    results = result_table(worked, output_language(), with_sheets=sheets is not None, in_si=in_si)
    write_files({path: TABLE_WRITERS[path.suffix.lower()](results) for path in outputs})
    print_batch(worked, results, outputs, sheets, as_json)
    if stopped:
        message, status = stopped
        complain([message(written=len(worked.sheets), wanted=wanted)])
        raise typer.Exit(status)
    worst = worked.answers.exit_statuses(strict=strict).max()
    raise typer.Exit(int(worst))
