"""The body of the calculation: its steps under their headings, with the method's notes and drawings among them."""

from collections.abc import Iterator

from calcsheet.model import Section, drawings
from calcsheet.model.rules.base import Rule
from calcsheet.results.trace import Illustration, Remark, Trace

from ..document import Block, Heading, Paragraph
from . import values, wording
from .figures import CHARTS, Figures
from .leads import CONTROLS, TABULAR, Group
from .printer import Printer
from .steps import Steps, grouped
from .systems import WORKED_TOGETHER
from .two_models import told_by_tables


def working(steps: Steps) -> Iterator[Block]:
    printer, trace = steps.printer, steps.trace
    figures = Figures(printer)
    untold = told_by_tables(printer, figures.plotter)
    groups = list(grouped(trace.steps, printer.selection.prints))
    groups = [(index, group) for index, group in groups if group[0].section not in untold or group[0].failure]
    # A backward solve takes steps out from under their heading, which must not be left standing over nothing.
    emptied = {section for section in trace.method.sections if any(isinstance(item, Rule) for item in section.items)}
    emptied -= {group[0].section for _, group in groups}
    asides: list[Remark | Illustration] = [
        remark
        for remark in trace.remarks
        if remark.kind == "note" and (remark.text.en or remark.section not in emptied)
    ]
    asides += (each for each in trace.illustrations if _is_drawn(figures, each.drawing))
    notes = sorted(asides, key=lambda aside: (aside.after or 0, _place_of(aside.section, trace)))[::-1]
    is_divided = len({group[0].section for _, group in groups} | {note.section for note in notes}) > 1
    opened: set[object] = set()
    other_rows = _OtherRows(printer)

    def heading(section: Section | None) -> Iterator[Heading]:
        # A user's own heading is literal, and prints even if it is the only one.
        if section and section.title.en and (is_divided or section.title.literal) and section not in opened:
            opened.add(section)
            yield Heading(section.title[printer.lang], 2)

    for index, group in (*groups, (len(trace.steps), ())):
        yield from other_rows.before(group)
        while notes and (notes[-1].after or 0) <= index:
            note = notes.pop()
            yield from (opening := list(heading(note.section)))
            if isinstance(note, Remark):
                words = printer.phrase(note.text)
                yield from [Paragraph(words, keep=bool(opening) or note.text.literal)] if words else []
            else:
                yield figures.of(note.drawing)
        if group:
            yield from heading(group[0].section)
            yield steps.of(group)


def _is_drawn(figures: Figures, drawing: drawings.Drawing) -> bool:
    """A chart shows nothing that the checks do not say, and a catalogue's spring nothing that its row does not."""
    is_bought = isinstance(drawing, drawings.Spring) and figures.printer.method.catalogue is not None
    if figures.printer.is_brief and (is_bought or isinstance(drawing, tuple(CHARTS))):
        return False
    return figures.plotter.can_draw(drawing)


def _place_of(section: Section | None, trace: Trace) -> int:
    return trace.method.sections.index(section) if section else 0


class _OtherRows:
    """A brief sheet works one row. The section then ends with a table of all the rows, for each collection."""

    def __init__(self, printer: Printer) -> None:
        self._printer = printer
        self._section: Section | None = None
        self._columns: dict[str | None, dict[str, None]] = {}

    def before(self, group: Group) -> Iterator[Block]:
        """The tables of the section that ends before this step."""
        printer, section = self._printer, group[0].section if group else None
        if section is not self._section:
            for collection, keys in self._columns.items():
                title = printer.collection_title(collection) or printer.say(wording.LISTS)
                caption = printer.table_caption(printer.say(wording.EVERY_ROW, title))
                yield values.rows(printer, list(keys), caption, named=False)
            self._section, self._columns = section, {}
        if printer.is_brief and len(group) > 1 and group[0].kind not in (*TABULAR, *CONTROLS, *WORKED_TOGETHER):
            key = group[0].key
            if key is not None and key in printer.trace.values:
                self._columns.setdefault(printer.method[key].collection, {})[key] = None
