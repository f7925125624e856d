"""Sets a display formula in lines, with what stands beside it."""

from collections.abc import Iterable

from msgspec import structs

from ..characters import printable
from ..document import Equation
from ..inline import MUTED, Phrase, Styled
from ..maths.breaking import broken
from ..maths.nodes import is_tall
from ..maths.widths import math_width
from .model import INDENT, LEAD_GAP, POINT, TEXT_WIDTH, Item, Line, Look, Prose
from .wrapping import extent, safe

_FURTHER_IN = 4
_LONGEST_UNPARTED = 5
_USUAL_LEAD, _FURTHER_LEAD, _LEAST_LEAD, _LONGEST_LEAD = 73, 108, 42, 125
_FILL_OF_A_LINE = 0.92


def lines_of(equation: Equation, look: Look) -> list[Item]:
    size, em = look.body, look.body * POINT
    aside = _label_and_number(equation.label, equation.number) + equation.outcome
    first_room = TEXT_WIDTH - INDENT - _room_for(aside, size)
    is_too_wide = math_width(equation.math) * em > first_room
    if is_too_wide and equation.outcome:
        below = Prose((*equation.outcome, "."), size, look.gap(1.8), INDENT)
        return [*lines_of(structs.replace(equation, outcome=(), keep=True), look), safe(below)]
    if is_too_wide and equation.label and not equation.number:
        # A label must not be what breaks a line: it goes above.
        above = Prose((f"{equation.label}:",), look.small, look.gap(1.8), INDENT, colour=MUTED, keep=True)
        return [safe(above), *lines_of(structs.replace(equation, label=""), look)]
    room = TEXT_WIDTH - INDENT - _FURTHER_IN
    first, *later = broken(equation.math, room / em, first_room / em) if is_too_wide else (equation.math,)
    lines: list[Item] = [Line(first, aside, equation.keep, INDENT, look.gap(1.8 + 0.4 * is_tall(first)), size)]
    for math in later:
        before = look.gap(1.4 + 0.4 * is_tall(math))
        lines.append(Line(math, (), equation.keep, INDENT + _FURTHER_IN, before, size, continues=True))
    return held_together(lines) if later else lines


def _label_and_number(label: str, number: str) -> Phrase:
    muted = Styled(printable(f"{label}\u00a0" if number else label), MUTED)
    return (*((muted,) if label else ()), *filter(None, [printable(number)]))


def beside(lead: Prose, line: Line) -> Line | None:
    """The line with its step's sentence at its left, where that takes less height than one over the other."""
    needed = math_width(line.math) * line.size * POINT + _room_for(line.aside, line.size)
    room = int(TEXT_WIDTH - needed)
    longest_word, length = extent(lead.text, lead.size)
    most_lines = 3 if is_tall(line.math) else 2
    # A low formula leaves no height for a second line of words, so it stands at a further stop if that saves one.
    one_line = [] if is_tall(line.math) else [(_USUAL_LEAD, 1), (_FURTHER_LEAD, 1)]
    for stop, lines in (*one_line, (_USUAL_LEAD, most_lines), (_LONGEST_LEAD, most_lines)):
        indent = min(stop, room)
        width = indent - LEAD_GAP - lead.indent
        if indent >= _LEAST_LEAD and longest_word <= width and length <= lines * _FILL_OF_A_LINE * width:
            return structs.replace(
                line, indent=indent, before=lead.before, lead=structs.replace(lead, before=0, keep=False)
            )
    return None


def held_together(items: list[Item]) -> list[Item]:
    """A short step stays on one page; a long one leaves no single line on either."""
    held: Iterable[int] = range(len(items) - 1)
    if len(items) > _LONGEST_UNPARTED:
        first_line = next((index for index, item in enumerate(items) if isinstance(item, Line)), 0)
        held = (0, min(first_line, 1), len(items) - 2)
    kept = items.copy()
    for index in held:
        item = items[index]
        if isinstance(item, (Line, Prose)) and not item.keep:
            kept[index] = structs.replace(item, keep=True)
    return kept


def _room_for(aside: Phrase, size: float) -> float:
    return extent(aside, size)[1] + 3 if aside else 0
