"""The digest of a page: of the bytes that draw it, and of the fonts, colours and pictures that they name.

It survives saving the file again, and finds the page's own content among whatever was put before or after it.
Stored sheets fix how it is made.
"""

import hashlib
import io
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.errors import PyPdfError
from pypdf.generic import (
    ArrayObject,
    BooleanObject,
    ByteStringObject,
    ContentStream,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    PdfObject,
    StreamObject,
    TextStringObject,
)

from calcsheet.results.enclosures import DIGESTS_FILE, RESULTS_FILE

from .build import build

_OPENING_BYTES = 48
_MOST_PLACES_TRIED = 50
_NAME = re.compile(rb"/[A-Za-z0-9]+")
_KINDS_OF_RESOURCE = ("/ColorSpace", "/ExtGState", "/Font", "/Pattern", "/Shading", "/XObject")
_KEYS_OF_STORAGE = ("/Length", "/Filter", "/DecodeParms", "/DL")


class PageDigest(NamedTuple):
    width: float
    height: float
    opening: str
    length: int
    """With `opening`, it tells where the page's own content lies."""
    content: str
    resources: str


class Drawing(NamedTuple):
    """Operators, and the resources that they name."""

    operators: bytes
    resources: DictionaryObject


def with_digests(pdf: bytes) -> bytes:
    """The same PDF with one more attachment. One that encloses no results needs none."""
    reader = PdfReader(io.BytesIO(pdf))
    if RESULTS_FILE not in reader.attachments:
        return pdf
    hasher = _Hasher()
    digests = {
        "build": build(),
        "results": _sha(reader.attachments[RESULTS_FILE][0]),
        "pages": [_digest(page, hasher)._asdict() for page in reader.pages],
    }
    writer = PdfWriter(clone_from=reader)
    writer.pdf_header = reader.pdf_header
    writer.add_attachment(DIGESTS_FILE, json.dumps(digests).encode())
    return _saved(writer)


def page_digests(attachment: bytes) -> list[PageDigest]:
    pages = json.loads(attachment)["pages"]
    return [PageDigest(*(page[name] for name in PageDigest._fields)) for page in pages]


def as_written(reader: PdfReader, digests: list[PageDigest]) -> tuple[bytes, list[int]]:
    """A PDF of the content that the digests were taken of, alone; and the pages, left blank, that have lost it."""
    writer, hasher, lost = PdfWriter(), _Hasher(), []
    for index, digest in enumerate(digests):
        page = writer.add_blank_page(digest.width, digest.height)
        own = _own_drawing(reader.pages[index], digest, hasher) if index < len(reader.pages) else None
        if own is None:
            lost.append(index + 1)
            continue
        content = ContentStream(None, writer)
        content.set_data(own.operators)
        page.replace_contents(content)
        page[NameObject("/Resources")] = own.resources.clone(writer)
    return _saved(writer), lost


def _saved(writer: PdfWriter) -> bytes:
    result = io.BytesIO()
    writer.write(result)
    return result.getvalue()


def _sha(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class _Hasher:
    """Hashes objects by what they hold, whatever their numbers in the file and however they are compressed."""

    def __init__(self) -> None:
        # Every page names the same fonts. An object is kept, so that its id is never another's.
        self._known: dict[int, tuple[DictionaryObject, object]] = {}

    def of(self, resources: DictionaryObject) -> str:
        return _sha(json.dumps(self._plain(resources)).encode())

    def _plain(self, reference: PdfObject) -> object:
        match value := reference.get_object():
            case DictionaryObject():
                if id(value) not in self._known:
                    entries = self._entries(value)
                    plain = [entries, _sha(_data(value))] if isinstance(value, StreamObject) else entries
                    self._known[id(value)] = (value, plain)
                return self._known[id(value)][1]
            case ArrayObject():
                return [self._plain(item) for item in value]
            case FloatObject() | NumberObject():
                return f"{float(value):.7g}"
            case TextStringObject() | ByteStringObject():
                return value.original_bytes.hex()
            case BooleanObject():
                return bool(value.value)
            case NameObject():
                return str(value)
        return None

    def _entries(self, dictionary: DictionaryObject) -> dict[str, object]:
        return {key: self._plain(dictionary[key]) for key in sorted(dictionary) if key not in _KEYS_OF_STORAGE}


def _data(stream: StreamObject) -> bytes:
    with suppress(PyPdfError):
        return stream.get_data()
    # pypdf will not unpack a very large picture, so that counts as it is stored.
    return StreamObject.get_data(stream)


def _digest(page: PageObject, hasher: _Hasher) -> PageDigest:
    drawing = next(_drawings(page))
    operators = drawing.operators.strip()
    return PageDigest(
        float(page.mediabox.width),
        float(page.mediabox.height),
        operators[:_OPENING_BYTES].hex(),
        len(operators),
        _sha(operators),
        hasher.of(_named(operators, drawing.resources)),
    )


def _part(holder: DictionaryObject, key: str) -> DictionaryObject:
    part = holder[key] if key in holder else None  # noqa: SIM401 (pypdf's `get` does not follow a reference)
    return part if isinstance(part, DictionaryObject) else DictionaryObject()


def _drawings(page: PageObject) -> Iterator[Drawing]:
    """The page's; then those of its forms, since some programs wrap a page in one in order to stamp it."""
    content, resources = page.get_contents(), _part(page, "/Resources")
    yield Drawing(b"" if content is None else content.get_data(), resources)
    for reference in _part(resources, "/XObject").values():
        form = reference.get_object()
        if isinstance(form, StreamObject) and form.get("/Subtype") == "/Form":
            yield Drawing(form.get_data(), _part(form, "/Resources"))


def _named(operators: bytes, resources: DictionaryObject) -> DictionaryObject:
    """Those of the resources that the operators name: a stamp brings more."""
    names = {name.decode() for name in set(_NAME.findall(operators))}
    named = DictionaryObject()
    for kind in _KINDS_OF_RESOURCE:
        entries = {name: value for name, value in _part(resources, kind).items() if name in names}
        if entries:
            named[NameObject(kind)] = DictionaryObject(entries)
    return named


def _own_drawing(page: PageObject, digest: PageDigest, hasher: _Hasher) -> Drawing | None:
    opening = re.compile(re.escape(bytes.fromhex(digest.opening)))
    for drawing in _drawings(page):
        starts = [place.start() for place in opening.finditer(drawing.operators)]
        for start in starts[:_MOST_PLACES_TRIED]:
            operators = drawing.operators[start : start + digest.length]
            if _sha(operators) != digest.content:
                continue
            resources = _named(operators, drawing.resources)
            if hasher.of(resources) == digest.resources:
                return Drawing(operators, resources)
    return None
