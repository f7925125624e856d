"""The routes under `/api`: what `list`, `show` and `run` give."""

from ...case.storage.stored import StoredCase
from ...engine.tracing import work
from ...messages import CalcsheetError, excerpt
from ...messages.wording import page as wording
from ...output import render
from ...packs import find_method
from ...packs.descriptions import describe, listing
from ...results.summary import to_data
from ...results.trace import Trace
from ..exchange import Reply, json_reply
from .order import BadRequestError, Order

_MEDIA_TYPES = {
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "html": "text/html",
    "tex": "text/x-tex",
}


def method_list(order: Order) -> Reply:
    return json_reply({"methods": listing("methods", order.lang)})


def method(order: Order) -> Reply:
    try:
        found = find_method(order.subject)
    except CalcsheetError as error:
        raise BadRequestError(error.problems[0], 404) from None
    return json_reply(describe(found.id, order.lang))


def run(order: Order) -> Reply:
    return json_reply(to_data(_worked(order), order.lang))


def sheet(order: Order) -> Reply:
    check_format(order.subject)
    return sheet_reply(_worked(order), order.subject)


def _worked(order: Order) -> Trace:
    return work(StoredCase.of(order.table("case"), order.uploads()), find=order.texts("find"))


def check_format(suffix: str) -> None:
    if suffix not in _MEDIA_TYPES:
        raise BadRequestError(wording.NO_SUCH_ROUTE(name=excerpt(f"sheet.{suffix}")), 404)


def sheet_reply(subject: object, suffix: str) -> Reply:
    return Reply(render(subject, suffix), _MEDIA_TYPES[suffix])
