"""The case file, and the sheets, which are made from its very text: `calcsheet run` then gives the same bytes."""

from ...case.storage.stored import StoredCase
from ...case.storage.toml import parse_toml
from ...engine.tracing import work
from ...tasks.check import review
from ..exchange import Reply
from .contract import check_format, sheet_reply
from .drafts import TypedCase
from .order import Order


def case_file(order: Order) -> Reply:
    return Reply(TypedCase.of(order).to_toml().encode(errors="replace"), "text/plain")


def sheet(order: Order) -> Reply:
    draft, suffix = TypedCase.of(order), order.text("format")
    check_format(suffix)
    stored = StoredCase.of(parse_toml(draft.to_toml(), "case.toml"), draft.uploads)
    return sheet_reply(review(stored) if order.body.get("review") else work(stored), suffix)
