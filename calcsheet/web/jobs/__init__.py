"""What a worker does for each request. A job calls what a command calls, and decides nothing itself."""

import traceback
from collections.abc import Callable, Mapping
from contextlib import suppress

from ...case.storage.toml import parse_toml
from ...messages import CalcsheetError, excerpt
from ...messages.wording import page as wording
from ...model import Method
from ...output import writer_for
from ...packs import methods
from ..exchange import Job, Progress, Reply, refusal
from . import contract, downloads, exploring, form, opening, pasting, tables, view
from .drafts import method_of
from .order import BadRequestError, Order
from .telling import for_the_page

_Doer = Callable[[Order], Reply]

_FOR_PROGRAMS: Mapping[str, _Doer] = {
    "methods": contract.method_list,
    "method": contract.method,
    "run": contract.run,
    "sheet": contract.sheet,
}
_FOR_THE_PAGE: Mapping[str, _Doer] = {
    "choices": opening.choices,
    "start": opening.start,
    "open": opening.open_upload,
    "form": form.form,
    "view": view.view,
    "rows": pasting.rows,
    "levers": exploring.levers,
    "design": exploring.design_options,
    "chart": exploring.chart,
    "batch": tables.batch,
    "case": downloads.case_file,
    "sheet": downloads.sheet,
}


def warm_up() -> None:
    """A fault here is told when a request meets it."""
    with suppress(CalcsheetError):
        methods()
        writer_for("html")


def _method_to_name_by(job: Job, report: Callable[[Progress], None]) -> Method | None:
    """None for a table of cases, whose headings are keys."""
    with suppress(CalcsheetError):
        if job.subject != "batch":
            return method_of(parse_toml(Order.of(job, report).text("original"), "case.toml"))
    return None


def perform(job: Job, report: Callable[[Progress], None]) -> Reply:
    doer = _FOR_THE_PAGE.get(job.subject) if job.name == "page" else _FOR_PROGRAMS[job.name]
    if doer is None:
        return refusal(404, job.lang, [wording.NO_SUCH_ROUTE(name=excerpt(job.subject))])
    try:
        return doer(Order.of(job, report))
    except BadRequestError as error:
        return refusal(error.status, job.lang, error.problems)
    except CalcsheetError as error:
        if job.name == "page":
            return refusal(422, job.lang, for_the_page(error.problems, _method_to_name_by(job, report)))
        return refusal(422, job.lang, error.problems, error.warnings)
    except Exception as error:
        traceback.print_exc()
        return refusal(500, job.lang, [wording.FAILED(error=type(error).__name__)])
