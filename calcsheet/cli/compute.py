"""The commands `run` and `solve`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..messages import CalcsheetError, excerpt
from ..messages.wording import usage
from .helping import help_of
from .options import (
    AsJson,
    CaseFile,
    Engine,
    Find,
    Lang,
    MethodName,
    Outputs,
    Settings,
    Strict,
    finish,
    keys_of,
    overrides,
)
from .printing import output_language, print_json, say_written, warn

if TYPE_CHECKING:
    from ..results.trace import Trace

KnownValues = Annotated[list[str] | None, typer.Argument(metavar="K=V...", help=help_of(usage.KNOWN_VALUES))]


def run(
    file: CaseFile,
    outputs: Outputs = None,
    settings: Settings = None,
    find: Find = None,
    lang: Lang = None,
    engine: Engine = "typst",
    strict: Strict = False,
    as_json: AsJson = False,
) -> None:
    from ..case.storage.stored import refuse_to_replace
    from ..engine.tracing import work

    refuse_to_replace(file, outputs or [])
    trace = work(file, overrides(settings, lang), keys_of(find))
    _report(trace, outputs or [], engine, strict=strict, as_json=as_json)


def solve(
    method: MethodName,
    values: KnownValues = None,
    find: Find = None,
    outputs: Outputs = None,
    settings: Settings = None,
    lang: Lang = None,
    engine: Engine = "typst",
    strict: Strict = False,
    as_json: AsJson = False,
) -> None:
    from ..engine.tracing import work

    if not keys_of(find):
        raise CalcsheetError(usage.NOTHING_TO_FIND(method=excerpt(method)))
    given = overrides([*(values or ()), *(settings or ())], lang)
    trace = work({"method": method}, given, keys_of(find))
    _report(trace, outputs or [], engine, strict=strict, as_json=as_json)


def _report(trace: "Trace", outputs: Sequence[Path], engine: str, *, strict: bool, as_json: bool) -> None:
    from ..output import save
    from ..results.summary import to_data, with_values
    from .compute_output import print_summary

    save(trace, outputs, engine)
    # The summary lists the doubts itself.
    warn(with_values(trace, trace.warnings if as_json else trace.plain_warnings))
    if as_json:
        print_json(to_data(trace, output_language()))
    else:
        print_summary(trace)
        say_written(outputs)
    finish(trace.verdict == "passed" if strict else trace.passed)
