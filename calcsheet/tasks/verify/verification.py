"""Recomputes a sheet from the case inside its PDF, and decides what its pages can be held against."""

from collections.abc import Iterable
from pathlib import Path

from ...case import load_case
from ...case.storage.files import read_bytes
from ...case.storage.stored import LARGEST_PDF, SKETCH, enclosed_case, record_of
from ...engine.tracing import trace_of
from ...messages import CalcsheetError, Problem, excerpt
from ...messages.wording import verification as wording
from ...output import render
from ...output.reading import Mark, read_pdf
from ...results.enclosures import DIGESTS_FILE, RESULTS_FILE, TEX_FILE, imprint
from ...results.summary import doubts_with_values
from ...results.trace import Trace
from ...version import __version__
from . import first_release
from .findings import Difference, Evidence, PageRemark, Verification
from .lines import differing_lines, unspaced
from .stored_results import build_of, compare_results, stored_results


def verify(path: Path) -> Verification:
    return verify_content(read_bytes(path, LARGEST_PDF), path)


def verify_content(content: bytes, path: Path) -> Verification:
    """`path` is only what messages call the sheet."""
    sheet = _Sheet(content, path)
    try:
        trace = sheet.worked()
    except CalcsheetError as refusal:
        evidence = sheet.against_itself(None)
        if not evidence.alterations:
            raise CalcsheetError(_cannot_be_worked(path, sheet.version), *refusal.problems) from None
        return sheet.verification(None, evidence)
    again = sheet.made_anew(trace)
    evidence = sheet.against_itself(trace) if again is None else sheet.against(again, trace)
    return sheet.verification(trace, evidence)


def _cannot_be_worked(path: Path, version: str) -> Problem:
    if version == __version__:
        problem = wording.CANNOT_BE_WORKED(file=path)
    else:
        problem = wording.OLD_CASE_CANNOT_BE_WORKED(file=path, version=version, today=__version__)
    return problem.with_hints(wording.PAGES_SHOW_NO_EDIT)


class _Sheet:
    def __init__(self, content: bytes, path: Path) -> None:
        self.path = path
        self.content = content
        self.pdf = read_pdf(self.content, str(path))
        self.files = self.pdf.attachments()
        self.version = record_of(self.files, path).version
        self.imprint = imprint(self.files, self.version)
        self.texts = self.pdf.texts()
        self.is_by_tex = TEX_FILE in self.files

    def worked(self) -> Trace:
        stored = enclosed_case(self.files, self.path)
        return trace_of(load_case(stored.data, None, stored.find, stored.folder))

    def made_anew(self, trace: Trace) -> bytes | None:
        """None if this version cannot make it: another one did, or a TeX that this machine lacks."""
        if self.version != __version__:
            return None
        if not self.is_by_tex:
            return render(trace, "pdf")
        try:
            return render(trace, "pdf", "latex")
        except CalcsheetError:
            return None

    def verification(self, trace: Trace | None, evidence: Evidence) -> Verification:
        verdict = trace.verdict if trace else None
        doubts = tuple(doubts_with_values(trace)) if trace else ()
        return Verification(
            self.version, self.imprint, len(self.texts), self.pdf.annotated(), verdict, evidence, doubts
        )

    def against(self, again: bytes, trace: Trace) -> Evidence:
        if again == self.content:
            return Evidence(("bytes",))
        evidence = Evidence(("pages",))
        self._note(self.pdf.compared_with(again), evidence)
        anew = read_pdf(again, str(self.path))
        files = anew.attachments()
        stored, todays = stored_results(self.files), stored_results(files)
        has_same_doubts = stored and todays and (stored.doubts, stored.verdict) == (todays.doubts, todays.verdict)
        if build_of(self.files) != build_of(files) and (evidence.alterations or not has_same_doubts):
            by_digests = self.against_itself(trace)
            by_digests.is_of_other_build = True
            return by_digests
        if evidence.alterations:
            evidence.lines = self._lines(anew.texts(), {alteration.page for alteration in evidence.alterations})
        if self.is_by_tex and evidence.alterations and not any(line.expected for line in evidence.lines):
            # Another TeX may set the same text a little differently.
            by_digests = self.against_itself(trace)
            if not by_digests.alterations:
                by_digests.compared += ("text",)
                return by_digests
        if stored is None or not (has_same_doubts or evidence.alterations):
            evidence.alterations += (self._altered_enclosure(),)
        return evidence

    def against_itself(self, trace: Trace | None) -> Evidence:
        """The pages against what the sheet tells of them, and its figures against today's if there are any."""
        if self.version == first_release.VERSION:
            evidence = Evidence(("ink",))
            self._note(self.pdf.compared_with_first_release(has_sketch=bool(SKETCH.among(self.files))), evidence)
            if trace:
                first_release.compare_figures(self.pdf.values_of_first_release(), trace, evidence)
                evidence.new_doubts = tuple(doubt.id for doubt in trace.doubts)
            return evidence
        evidence, results = Evidence(), stored_results(self.files)
        if results is None:
            evidence.alterations += (self._altered_enclosure(),)
            return evidence
        evidence.compared += ("digests",)
        self._note(self.pdf.compared_with_digests(self.files[DIGESTS_FILE]), evidence)
        if trace:
            compare_results(results, trace, evidence)
        return evidence

    def _altered_enclosure(self) -> PageRemark:
        return PageRemark(
            None, wording.ENCLOSURE_ALTERED(name=RESULTS_FILE if DIGESTS_FILE in self.files else DIGESTS_FILE)
        )

    def _note(self, marks: Iterable[Mark], evidence: Evidence) -> None:
        for mark in dict.fromkeys(marks):
            remark = PageRemark(mark.page, _problem_of(mark))
            if mark.kind == "beside":
                evidence.additions += (remark,)
            else:
                evidence.alterations += (remark,)
        altered = {alteration.page for alteration in evidence.alterations}
        for page, text in enumerate(self.texts, 1):
            if page not in altered and unspaced(self.imprint) not in unspaced(text):
                evidence.alterations += (PageRemark(page, wording.OTHER_CASE(page=page)),)

    def _lines(self, expected: list[str], pages: set[int | None]) -> tuple[Difference, ...]:
        lines: list[Difference] = []
        for page, (text, wanted) in enumerate(zip(self.texts, expected, strict=False), 1):
            if page in pages:
                lines += differing_lines(page, text, wanted)
        return tuple(lines)


def _problem_of(mark: Mark) -> Problem:
    if mark.words.strip():
        return wording.WORDS_BESIDE(page=mark.page, words=excerpt(mark.words, 200))
    if not mark.annotation:
        return wording.MARKS[mark.kind](page=mark.page)
    message = wording.ANNOTATION_BESIDE if mark.kind == "beside" else wording.COVERED_BY_ANNOTATION
    return message(page=mark.page, kind=excerpt(mark.annotation))
