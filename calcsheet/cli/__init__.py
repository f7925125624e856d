"""The command line. A command imports the engine only when it runs, so that `--help` is quick."""

import atexit
import gc
import io
import os
import sys
from typing import Annotated

import typer

from ..messages import CalcsheetError
from ..messages.wording import page, usage
from ..version import __version__
from . import batch, browse, check, compute, design, serve, sweep, verify
from .helping import help_of
from .parsing import Command, Program
from .printing import complain, output_language, print_json, warn
from .system import arguments, quiet_if_pipe_closes, supply_missing_streams

app = typer.Typer(
    cls=Program,
    help=help_of(usage.PROGRAM),
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command("serve", cls=Command, help=help_of(page.SERVE))(serve.serve)
app.command("run", cls=Command, help=help_of(usage.RUN))(compute.run)
app.command("solve", cls=Command, help=help_of(usage.SOLVE))(compute.solve)
app.command("verify", cls=Command, help=help_of(usage.VERIFY))(verify.verify)
app.command("design", cls=Command, help=help_of(usage.DESIGN))(design.design)
app.command("batch", cls=Command, help=help_of(usage.BATCH))(batch.batch)
app.command("sweep", cls=Command, help=help_of(usage.SWEEP))(sweep.sweep)
app.command("check", cls=Command, help=help_of(usage.CHECK))(check.check)
app.command("audit", cls=Command, help=help_of(usage.AUDIT))(check.audit)
app.command("list", cls=Command, help=help_of(usage.LIST))(browse.list_)
app.command("show", cls=Command, help=help_of(usage.SHOW))(browse.show)
app.command("new", cls=Command, help=help_of(usage.NEW))(browse.new)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"calcsheet {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help=help_of(usage.VERSION))] = False,
) -> None:
    pass


def program() -> None:
    """`main` as a process of its own, which ends without freeing its objects one by one."""
    # Starting up makes many objects and no garbage, so the collector would search in vain.
    gc.set_threshold(500_000)
    statuses: list[int] = []
    # The first to be registered runs last, after the libraries have cleaned up.
    atexit.register(lambda: os._exit(statuses[0]) if statuses else None)
    try:
        main()
    except SystemExit as leaving:
        if isinstance(leaving.code, int):
            statuses.append(leaving.code)
        raise


def main() -> None:
    # Nothing here multiplies matrices, and idle threads of NumPy's would spin as it loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    supply_missing_streams()
    for stream in (sys.stdout, sys.stderr):
        # A pipe on Windows would take a legacy code page, which has no Greek, and a case file must be UTF-8.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")
    with quiet_if_pipe_closes():
        try:
            app(arguments(), prog_name="calcsheet")
        except CalcsheetError as error:
            _report(error)
            sys.exit(2)


def _report(error: CalcsheetError) -> None:
    warn(error.warnings)
    complain(error.problems)
    # The command line is searched, since the error may be that it could not be parsed.
    if "--json" in sys.argv[1:]:
        lang = output_language()
        data = {"problems": [problem.to_data(lang) for problem in error.problems]}
        if error.warnings:
            data["warnings"] = [warning.to_data(lang) for warning in error.warnings]
        print_json(data)
