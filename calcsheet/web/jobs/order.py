"""A request's body, with each part checked for its form as it is taken."""

import base64
import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from ...case.storage.stored import Folder
from ...messages import CalcsheetError, Language, Problem, excerpt
from ...messages.wording import files
from ...messages.wording import page as wording
from ..exchange import Job, Json, Progress

Part = TypeVar("Part")


class BadRequestError(CalcsheetError):
    """The fault is in the request, not in its case."""

    def __init__(self, problem: Problem, status: int = 422) -> None:
        super().__init__(problem)
        self.status = status


@dataclass(frozen=True)
class Uploads(Folder):
    """It holds what came with the request, and never looks on the disk."""

    def read(self, name: str, limit: int) -> bytes:
        if name not in self.enclosed:
            raise CalcsheetError(wording.NOT_UPLOADED(name=excerpt(name, 100)))
        if len(self.enclosed[name]) > limit:
            raise CalcsheetError(files.FILE_TOO_LARGE(path=excerpt(name, 100), limit=limit // 2**20))
        return self.enclosed[name]


@dataclass(frozen=True)
class Order:
    subject: str
    lang: Language
    body: Json
    report: Callable[[Progress], None]

    @classmethod
    def of(cls, job: Job, report: Callable[[Progress], None]) -> "Order":
        try:
            body = json.loads(job.body or b"{}")
        except (ValueError, RecursionError):
            body = None
        if not isinstance(body, dict):
            raise BadRequestError(wording.NOT_JSON())
        return cls(job.subject, job.lang, body, report)

    def text(self, name: str) -> str:
        return checked(self.body.get(name) or "", str, name)

    def texts(self, name: str) -> list[str]:
        return [checked(entry, str, name) for entry in checked(self.body.get(name) or [], list, name)]

    def table(self, name: str) -> Json:
        return checked(self.body.get(name), dict, name)

    def content(self, name: str) -> bytes:
        return _decoded(self.text(name), name)

    def uploads(self) -> Uploads:
        sent: Mapping[str, object] = checked(self.body.get("files") or {}, dict, "files")
        return Uploads(enclosed={name: _decoded(checked(text, str, "files"), "files") for name, text in sent.items()})


def checked(part: object, kind: type[Part], name: str) -> Part:
    if not isinstance(part, kind):
        raise BadRequestError(wording.BAD_PART(name=name))
    return part


def encoded(content: bytes) -> str:
    """A file as JSON carries it."""
    return base64.b64encode(content).decode()


def _decoded(text: str, name: str) -> bytes:
    try:
        return base64.b64decode(text, validate=True)
    except ValueError:
        raise BadRequestError(wording.BAD_PART(name=name)) from None
