"""Text in HTML, with mathematics in MathML Core."""

from functools import lru_cache
from html import escape

from ..characters import BREAK
from ..inline import GAUGE_TRACK, GAUGE_WIDTH, Gauge, Inline, PageNumber, Phrase, Span, Styled
from ..maths.nodes import (
    Accented,
    Atom,
    Brackets,
    Fenced,
    Fraction,
    Letters,
    Mark,
    Math,
    Number,
    Operator,
    Root,
    Script,
    Separator,
    Upright,
    is_tall,
    primed,
)

_RIGHT = 'style="text-align:right;text-align:-webkit-right"'
_SPACING_ACCENTS = {"\u0302": "ˆ", "\u0304": "¯", "\u0307": "˙"}
_TIGHT = 'lspace="0" rspace="0"'


@lru_cache(maxsize=2048)
def content(phrase: Phrase) -> str:
    return "".join(map(_span, phrase))


def _span(span: Span) -> str:
    match span:
        case str():
            return escape(span).replace(BREAK, "<wbr>")
        case Inline(math):
            return formula(math)
        case Styled(text, colour, bold):
            tag = "b" if bold else "span"
            return f'<{tag} style="color:#{colour}">{_span(text)}</{tag}>'
        case Gauge(share, colour):
            fill = f"linear-gradient(90deg,#{colour} {share:.1%},#{GAUGE_TRACK} 0)"
            return f'<span class="gauge" style="width:{GAUGE_WIDTH}em;background:{fill}"></span>'
        case PageNumber():
            # A web page is one sheet, however long.
            return "" if span.blank_if_alone else "1"


def formula(math: Math) -> str:
    return f"<math>{_row(math)}</math>"


def _row(math: Math) -> str:
    return f"<mrow>{_atoms(math)}</mrow>"


def _atoms(math: Math) -> str:
    return "".join(map(_atom, math))


@lru_cache(maxsize=4096)
def _atom(atom: Atom) -> str:
    match atom:
        case Number():
            return f"<mn>{atom.text}</mn>"
        case Upright():
            return f"<mtext>{escape(atom.text).replace(' ', '&nbsp;')}</mtext>"
        case Letters():
            return "".join(f"<mi>{letter}</mi>" for letter in atom.text)
        case Script(base, below, above, 0):
            tag = "msubsup" if below and above else "msub" if below else "msup"
            return f"<{tag}>{''.join(map(_row, filter(None, (base, below, above))))}</{tag}>"
        case Script(base, below, _, primes):
            return _atoms(primed(base, below, primes))
        case Fenced(body, pair):
            tag = f'<mo {_TIGHT} stretchy="{str(is_tall(body)).lower()}">'
            return f"<mrow>{tag}{pair[0]}</mo>{_row(body)}{tag}{pair[1]}</mo></mrow>"
        case Fraction(top, bottom):
            return f'<mfrac displaystyle="true">{_row(top)}{_row(bottom)}</mfrac>'
        case Root(body, 2):
            return f"<msqrt>{_row(body)}</msqrt>"
        case Root(body, degree):
            return f"<mroot>{_row(body)}<mn>{degree}</mn></mroot>"
        case Mark(text, True):
            return f'<mo {_TIGHT} stretchy="true" symmetric="true" minsize="2.3em" maxsize="2.3em">{text}</mo>'
        case Mark(text) | Operator("/" | "^" as text):
            return f'<mo {_TIGHT} stretchy="false">{text}</mo>'
        case Operator(text):
            return f'<mo form="infix">{escape(text.replace("·", "⋅"))}</mo>'
        case Separator(text):
            return f"<mtext>{escape(text)}&nbsp;</mtext>"
        case Accented(base, mark):
            return f'<mover accent="true">{_row(base)}<mo stretchy="false">{_SPACING_ACCENTS[mark]}</mo></mover>'
        case Brackets(rows):
            cells = ("".join(f"<mtd {_RIGHT}>{_row(cell)}</mtd>" for cell in row) for row in rows)
            table = "".join(f"<mtr>{row}</mtr>" for row in cells)
            return f'<mrow><mo>[</mo><mtable columnalign="right">{table}</mtable><mo>]</mo></mrow>'
