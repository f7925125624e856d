"""The ways to begin: a job, a method's empty form or its example, a case file, a PDF sheet."""

import hashlib
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from ...case.storage.encodings import decode
from ...case.storage.files import LARGEST_CASE, read_bytes
from ...case.storage.stored import (
    CASE_FILE,
    LARGEST_FILE,
    LARGEST_PDF,
    NAMED_FILES,
    Folder,
    StoredCase,
    enclosed_case,
    is_pdf,
)
from ...case.storage.toml import parse_toml
from ...case.storage.writing import as_toml
from ...messages import CalcsheetError, Language, excerpt
from ...messages.wording import files, verification
from ...messages.wording import page as wording
from ...output.reading import read_pdf
from ...packs import find_method, methods
from ...packs.templates import template_of
from ...present.verification import design_lines, evidence_lines
from ...tasks.verify.verification import verify_content
from ..exchange import Json, Reply, json_reply
from .drafts import draft_of, method_of
from .field_units import units_in_fields
from .order import Order, encoded
from .spelling import Spelling

_NAME_OF_A_REVIEW = re.compile(r"-check( ?\(\d+\))?$")
"""As the page names it, and as a browser numbers a second one."""
_OTHER_KINDS = {
    (".docx", ".doc", ".odt", ".rtf"): wording.IS_A_DOCUMENT,
    (".tex", ".html", ".htm", ".zip"): wording.IS_AN_EXPORT,
    (".csv", ".xlsx", ".xls", ".ods"): wording.IS_A_TABLE,
    (".png", ".jpg", ".jpeg", ".svg"): wording.IS_A_PICTURE,
}


def choices(order: Order) -> Reply:
    lang, listed = order.lang, []
    for method in methods().values():
        task = method.task.with_keys()[lang]
        listed.append({"id": method.id, "title": method.title[lang], "task": task, "example": bool(method.template)})
    return json_reply({"methods": listed})


def start(order: Order) -> Reply:
    """With no method, a sheet of one's own formulas."""
    name = order.text("method")
    if order.body.get("example"):
        text = template_of(find_method(name), order.lang) if name else wording.OWN_EXAMPLE[order.lang]
    else:
        opening = {"method": name} if name else {}
        text = as_toml({**opening, "sheet": {"lang": order.lang}, "given": {}})
    return json_reply(_work(name or "sheet", text, {}))


def open_upload(order: Order) -> Reply:
    """A PDF is verified too. The name that comes with a file is only what to call it."""
    name = PureWindowsPath(excerpt(order.text("name"), 200)).name or CASE_FILE
    content = order.content("content")
    if content.startswith(b"%PDF") or is_pdf(Path(name)):
        work = _in_pdf(content, Path(name))
        return json_reply({**work, "verification": _verification(content, Path(name), order.lang)})
    _refuse_other_kinds(name)
    if len(content) > LARGEST_CASE:
        raise CalcsheetError(files.FILE_TOO_LARGE(path=name, limit=LARGEST_CASE // 2**20))
    return json_reply(_work(name, decode(content, name), {}))


def from_disk(path: Path) -> Json:
    """For the file that the command line names. Its id tells it from the same file once that has changed."""
    if is_pdf(path):
        work = _in_pdf(read_bytes(path, LARGEST_PDF), path)
    else:
        _refuse_other_kinds(path.name)
        text = decode(read_bytes(path, LARGEST_CASE), str(path))
        work = _work(str(path), text, _files_beside(path, text))
    identity = repr((path.resolve(), work["original"], work["files"])).encode(errors="replace")
    return {**work, "id": hashlib.sha256(identity).hexdigest()[:16]}


def _refuse_other_kinds(name: str) -> None:
    """They would be read as a case, and refused for their first line."""
    for suffixes, message in _OTHER_KINDS.items():
        if Path(name).suffix.lower() in suffixes:
            raise CalcsheetError(message(file=name))


def _files_beside(path: Path, text: str) -> dict[str, bytes]:
    """One that cannot be read is asked for on the page."""
    stored = StoredCase.of(parse_toml(text, str(path)), Folder(path.parent))
    found = {}
    for named in NAMED_FILES:
        name = named.name_in(stored.data)
        if isinstance(name, str):
            with suppress(CalcsheetError):
                found[name] = stored.folder.read(name, LARGEST_FILE)
    return found


def _in_pdf(content: bytes, path: Path) -> Json:
    attached = read_pdf(content, str(path)).attachments()
    if CASE_FILE not in attached:
        message = wording.IS_A_REVIEW if _NAME_OF_A_REVIEW.search(path.stem) else wording.PDF_WITHOUT_CASE
        raise CalcsheetError(message(file=path.name))
    stored = enclosed_case(attached, path)
    find = {"find": list(stored.find)} if stored.find else {}
    return _work(path.name, as_toml({**find, **stored.data}), stored.folder.enclosed)


def _work(file: str, text: str, beside: Mapping[str, bytes]) -> Json:
    """All that the page holds of one calculation."""
    draft = draft_of(text, file)
    return {
        "name": Path(file).stem,
        "original": text,
        "draft": draft,
        "unitsRead": units_in_fields(draft, Spelling(method_of(parse_toml(text, file)), "ru")),
        "files": {name: encoded(content) for name, content in beside.items()},
    }


def _verification(content: bytes, path: Path, lang: Language) -> Json:
    try:
        found = verify_content(content, path)
    except CalcsheetError as error:
        first, *rest = (problem.said(lang) for problem in error.problems)
        return {"finding": "undecided", "headline": first, "lines": rest}
    lines = [f"{path}: {found.imprint}", *(line[lang] for line in evidence_lines(found))]
    lines += (line[lang] for line in design_lines(found))
    return {"finding": found.finding, "headline": verification.FINDINGS[found.finding][lang], "lines": lines}
