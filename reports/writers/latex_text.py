"""Text and mathematics in LaTeX that pdfLaTeX and LuaLaTeX both set, with the T2A fonts."""

import unicodedata
from functools import lru_cache

from ..characters import BREAK, code_point
from ..inline import GAUGE_TRACK, GAUGE_WIDTH, Gauge, Inline, PageNumber, Phrase, Span, Styled
from ..maths.nodes import (
    THIN_SPACE,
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
)


def _commands(chars: str, names: str) -> dict[str, str]:
    return {char: f"\\{name} " for char, name in zip(chars, names.split(), strict=True)}


_GREEK = (
    _commands("αβγδεζηθικλμ", "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu")
    | _commands("νξπρςστυφχψω", "nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega")
    | _commands("ϑϕϵµΓΔΘΛΞΠΣΥΦΨΩ", "vartheta phi epsilon mu Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
    | {"ο": "o"}
)
_SIGNS = (
    _commands("·⋅×±≤≥≠≈→∞∑", "cdot cdot times pm le ge ne approx to infty Sigma")
    | _commands("⌈⌉⌊⌋∅⌀", "lceil rceil lfloor rfloor emptyset oslash")
    | {"−": "-", "′": "{}'", "°": r"{}^\circ ", "√": r"\surd "}
    | {raised: f"{{}}^{{{plain}}}" for raised, plain in zip("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789", strict=True)}
    | {lowered: f"{{}}_{digit}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")}
)
_GREEK_LETTERS = str.maketrans(_GREEK)
_IN_MATHS = _GREEK | _SIGNS | {"^": r"\mathbin{\textup{\textasciicircum}}"}
_NAMED = _commands(
    "\\^~<>|\"'`№«»„“”‘’–—…§‰•·ßøØæÆ",
    "textbackslash textasciicircum textasciitilde textless textgreater textbar textquotedbl textquotesingle "
    "textasciigrave textnumero guillemotleft guillemotright quotedblbase textquotedblleft textquotedblright "
    "textquoteleft textquoteright textendash textemdash ldots S textperthousand textbullet textperiodcentered "
    "ss o O ae AE",
)
_IN_TEXT = (
    {char: f"${command}$" for char, command in (_GREEK | _SIGNS).items()}
    | {char: command.strip() + "{}" for char, command in _NAMED.items()}
    | {char: "\\" + char for char in "#$%&_{}"}
    | dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True))
    | {"\u00a0": "~", THIN_SPACE: r"\,", "\u2009": r"\,", BREAK: r"\allowbreak{}", "[": "{[}", "]": "{]}"}
)
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030c\u0327", "`'^~=u.\"rvc", strict=True))
_MATH_ACCENTS = {"\u0302": r"\hat", "\u0304": r"\bar", "\u0307": r"\dot"}
_CYRILLIC = frozenset(map(chr, range(ord("А"), ord("я") + 1))) | frozenset("ЁёЄєІіЇїЎўҐґӘәҒғҚқҢңӨөҰұҮүҺһЂђЈјЉљЊњЋћЏџ")


def _character(char: str) -> str:
    if char in _IN_TEXT:
        return _IN_TEXT[char]
    if " " <= char <= "~" or char in _CYRILLIC:
        return char
    parts = unicodedata.normalize("NFD", char)
    if parts[0].isascii() and parts[0].isalpha() and parts[1:] in _ACCENTS:
        return f"\\{_ACCENTS[parts[1]]}{{{parts[0]}}}"
    return f"{{{code_point(char)}}}"


@lru_cache(maxsize=4096)
def escaped(text: str) -> str:
    spelled = "".join(map(_character, text))
    # The fonts would join these pairs into a dash or a quotation mark.
    return spelled.replace("--", "-\\/-").replace("--", "-\\/-").replace(",,", ",\\/,").replace(",,", ",\\/,")


@lru_cache(maxsize=2048)
def content(phrase: Phrase) -> str:
    return "".join(map(_span, phrase))


def _span(span: Span) -> str:
    match span:
        case str():
            return escaped(span)
        case Inline(math):
            return f"\\mbox{{${formula(math)}$}}"
        case Styled(text, colour, bold):
            words = f"\\textbf{{{escaped(text)}}}" if bold else escaped(text)
            return f"\\textcolor[HTML]{{{colour}}}{{{words}}}"
        case Gauge(share, colour):
            parts = ((colour, share * GAUGE_WIDTH), (GAUGE_TRACK, (1 - share) * GAUGE_WIDTH))
            return "".join(f"\\textcolor[HTML]{{{fill}}}{{\\rule{{{em:.2f}em}}{{0.55em}}}}" for fill, em in parts)
        case PageNumber(blank_if_alone=True):
            return r"\ifnum\PreviousTotalPages>1 \thepage\fi{}"
        case PageNumber(total):
            return r"\PreviousTotalPages{}" if total else r"\thepage{}"


def formula(math: Math) -> str:
    return "".join(map(_atom, math))


@lru_cache(maxsize=4096)
def _atom(atom: Atom) -> str:
    match atom:
        case Upright():
            return f"\\textup{{{escaped(atom.text)}}}"
        case Letters():
            return atom.text.translate(_GREEK_LETTERS)
        case Number():
            return atom.text.replace(",", "{,}").replace(THIN_SPACE, r"\,")
        case Operator():
            return f" {_IN_MATHS.get(atom.text, atom.text)}{{}}"
        case Script():
            subscript = f"_{{{formula(atom.below)}}}" if atom.below else ""
            superscript = f"^{{{formula(atom.above)}}}" if atom.above else ""
            return formula(atom.base) + "'" * atom.primes + subscript + superscript
        case Accented(base, mark):
            return f"{{{_MATH_ACCENTS[mark]}{{{formula(base)}}}}}"
        case Fenced(body, "()") if not is_tall(body):
            return f"({formula(body)})"
        case Fenced(body, pair):
            opening, closing = (_SIGNS.get(bracket, bracket) for bracket in pair)
            return f"{{\\left{opening}{formula(body)}\\right{closing}}}"
        case Brackets(rows):
            cells = r"\\".join("&".join(map(formula, row)) for row in rows)
            return f"{{\\left[\\begin{{array}}{{@{{}}{'r' * len(rows[0])}@{{}}}}{cells}\\end{{array}}\\right]}}"
        case Fraction(top, bottom):
            return f"\\dfrac{{{formula(top)}}}{{{formula(bottom)}}}"
        case Root(body, degree):
            return f"\\sqrt{'' if degree == 2 else f'[{degree}]'}{{{formula(body)}}}"
        case Mark(text, tall):
            return ("{\\bigg" if tall else "{") + _SIGNS.get(text, text) + "}"
        case Separator(text):
            return f"\\textup{{{escaped(text)}~}}"
