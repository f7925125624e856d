"""What a sheet carries so that it can be recomputed: its case, the files that it names, its results, its version."""

import hashlib
import json
from collections.abc import Mapping

from msgspec import Struct, structs

from ..case import Case
from ..case.sketch import Picture, picture_of
from ..case.storage.stored import CASE_FILE, LARGEST_FILE, NAMED_FILES, RECORD_FILE, SKETCH, NamedFile
from ..messages import located
from ..messages.kinds import place_text
from ..messages.wording import stored_sheets as wording
from ..version import __version__
from .trace import Scalar, Trace

RESULTS_FILE = "results.json"
DIGESTS_FILE = "verify.json"
"""The digests of the pages and of the results. The PDF's writer adds it, once there are pages."""
TEX_FILE = "made-with-tex.txt"
"""Present in a PDF that TeX made."""

_SKETCH_FILES = ("sketch.png", "sketch.jpg", "sketch.svg")
# The last digits of a float differ between machines, and the PDF must not.
_STORED_DIGITS = 10


class Enclosures(Struct, frozen=True):
    files: Mapping[str, bytes]
    sketch: Picture | None
    imprint: str


def enclosures(trace: Trace) -> Enclosures:
    case = trace.case
    files, data, sketch = {}, dict(case.data), None
    for named in NAMED_FILES:
        given_name = named.name_in(data)
        if not given_name:
            continue
        content = _content(case, named, str(given_name))
        suffix = ".xlsx" if content.startswith(b"PK") else ".csv"
        if named == SKETCH:
            sketch = picture_of(content, str(given_name))
            suffix = f".{sketch.format}"
        # The case names the enclosed copy, so that it runs anywhere and tells nothing of the author's folders.
        files[named.key + suffix] = content
        data = named.named_in(data, named.key + suffix)
    record = {"version": __version__, "find": [case.method[key].cell(row) for key, row in case.find]}
    files[CASE_FILE] = structs.replace(case, data=data).to_toml().encode(errors="replace")
    files[RECORD_FILE] = json.dumps(record, ensure_ascii=False).encode()
    files[RESULTS_FILE] = json.dumps(results_of(trace), ensure_ascii=False).encode(errors="replace")
    return Enclosures(files, sketch, imprint(files, __version__))


def imprint(files: Mapping[str, bytes], version: str) -> str:
    """The line on every page: the version, and a fingerprint of the input. Released sheets fix how it is made."""
    names = [CASE_FILE, RECORD_FILE, *_SKETCH_FILES]
    for named in NAMED_FILES:
        name = named.among(files)
        if name and name not in names:
            names.append(name)
    parts = (hashlib.sha256(files.get(name, b"")).digest() for name in names)
    digits = hashlib.sha256(b"".join(parts)).hexdigest().upper()
    return f"Calcsheet {version} / {digits[:4]}-{digits[4:8]}-{digits[8:12]}"


def results_of(trace: Trace) -> dict[str, object]:
    """Later versions read this from stored sheets: add to it, and change nothing."""
    return {
        "verdict": trace.verdict,
        "values": {name: [_stored(value), unit] for name, (value, unit) in cells_of(trace).items()},
        "checks": {outcome.check.id: outcome.passed for outcome in trace.checks},
        "doubts": {doubt.id: doubt.answer for doubt in trace.doubts},
    }


def cells_of(trace: Trace) -> dict[str, tuple[Scalar, str]]:
    """Each single value and each cell of a column, with its unit."""
    cells = {}
    for value in trace.values.values():
        for row in value.rows:
            cell = value.at(row)
            if cell is not None:
                cells[value.quantity.cell(row)] = (cell, value.quantity.unit.text)
    return cells


def _stored(value: Scalar) -> Scalar:
    return value if isinstance(value, str) else float(f"{value:.{_STORED_DIGITS}g}")


def _content(case: Case, named: NamedFile, name: str) -> bytes:
    place = wording.KEY_UNDER_TABLE.filled(name=named.key, table=named.table)
    with located(place.on_the_page(place_text(named.path)), named.path):
        return case.folder.read(name, LARGEST_FILE)
