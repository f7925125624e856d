"""What passes between the server and a worker."""

import json
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeAlias

import msgspec

from ..messages import Language, Problem

Json: TypeAlias = dict[str, Any]


class Job(NamedTuple):
    """`subject` is the end of the route: a format, or a method's id."""

    name: str
    subject: str
    lang: Language
    body: bytes


class Progress(NamedTuple):
    """`stage` is a key of the page's wording."""

    stage: str
    done: int
    total: int


class Reply(NamedTuple):
    content: bytes
    media_type: str = "application/json"
    status: int = 200


def json_reply(data: object, status: int = 200) -> Reply:
    return Reply(_encoded(data), status=status)


def reply_with_sheet(data: Json, sheet: str) -> Reply:
    """A sheet is long, and msgspec quotes it many times faster than `json` does."""
    members = {name: msgspec.Raw(_encoded(value)) for name, value in data.items()}
    return Reply(msgspec.json.encode({**members, "sheet": sheet}))


def _encoded(data: object) -> bytes:
    # JSON can carry half a surrogate pair, which UTF-8 cannot.
    return json.dumps(data, ensure_ascii=False, allow_nan=False).encode(errors="replace")


def refusal(status: int, lang: Language, problems: Iterable[Problem], warnings: Iterable[Problem] = ()) -> Reply:
    data = {"problems": [problem.to_data(lang) for problem in problems]}
    if doubts := [warning.to_data(lang) for warning in warnings]:
        data["warnings"] = doubts
    return json_reply(data, status)
