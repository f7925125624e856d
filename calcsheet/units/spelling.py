"""Reads a unit as people spell it: `кгс·см·с²`, `об./мин.`, `мин-1`, `Nm`, `Вт/м²·°С`, `мм вод. ст.`."""

import itertools
import math
import re
from collections.abc import Mapping
from fractions import Fraction
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from ..messages import OR, CalcsheetError, Problem, excerpt, listed
from ..messages.wording import values as wording
from .foreign import known_to_pint
from .moments import with_pound_force, with_weight
from .names import AMBIGUOUS, factors_of, meaning_of
from .unit import Power, Unit, conversion, powers_of, simplest
from .vocabulary import SPELLINGS, SYMBOL_OF_PINT_NAME

if TYPE_CHECKING:
    import pint

_LONGEST = 80
_HIGHEST_POWER = 12
_MOST_AMBIGUOUS_NAMES = 3

_LETTER = r"[^\W\d]"
_LENGTH = "[кдсм]?м|[kdcm]?m|in|inch(?:es)?|ft|feet|foot|yd|(?:метр|met[er]{2})[а-яs]*"
_LONE_C = rf"(?<!{_LETTER})[СC](?!{_LETTER}|[^{{]*}})"
_HEAT = re.compile(r"(?i)вт|дж|кал|btu|cal|(?<![a-z])[km]?[wj](?![a-z])")
_SIGNS = str.maketrans("·×⋅∙•−–⁻⁰¹²³⁴⁵⁶⁷⁸⁹º˚₂′″∆\\", "*****---0123456789°°2'\"Δ/")
_REWRITTEN = tuple(
    (re.compile(pattern), spelling)
    for pattern, spelling in (
        (r"^\[([^\[\]]+)\]$", r"\1"),
        (r"^#", "lb"),
        (r"\bsqrt\s*(?=\()", "√"),
        (r"\bcbrt\s*(?=\()|(?<![\w)])3√", "∛"),
        # A raised letter o is Word's degree sign, and comes out of it as a plain one.
        (rf"(?<!{_LETTER})[oо](?=[CСF](?!{_LETTER}))", "°"),
        (r"(?i)(?:^|\s+)(?:per|в|за)\s+(?=[^\W\d])(?!cent\b)", "/"),
        (rf"\b(?:кв|sq|square)(?:\.\s*|\s+)({_LENGTH})\b\.?", r"\1^2"),
        (rf"\b(?:куб|cu|cubic)(?:\.\s*|\s+)({_LENGTH})\b\.?", r"\1^3"),
        (rf"\b({_LENGTH})[. ]+кв\b\.?", r"\1^2"),
        (rf"\b({_LENGTH})[. ]+куб\b\.?", r"\1^3"),
        (r"^1\s*/", "/"),
        # A viscosity is the one thing that is measured in millipascals.
        (r"\b(?:m[Pp]a|м[Пп]а)[*. -]*[sсc]\b", "millipascal*s"),
        (r"^mK$", "millikelvin"),
        (r"\bmNm\b", "(millinewton*m)"),
        # Beside feet or inches, a k is a kip.
        (r"^[kK](?=[-* ]+(?:ft|in)\b\.?$)|^k(?=/(?:ft|in))", "kip"),
        (r"^(ft|in)[-* ]+[kK]$", r"\1*kip"),
        (r"^R(?=\s*/\s*(?i:min|s))", "rev"),
    )
)
_DEGREE_OF = {"degC": "K", "Δ°C": "K", "Δ°F": "degF"}
"""Inside a compound unit, a degree can only be a difference."""
_TEMPERATURES = frozenset({"K", "degR", "degF", *_DEGREE_OF})
_PASCAL = Unit((("Pa", 1),))
_PRESSURE_MARK = re.compile(
    r"""[\s,._-]* (?P<bracket>[(\[]\s*)?
    (?: (?P<gauge>gauge|gage|ga|g|ü|rel|изб(?:ыт\w*)?|ман|надл|и) | absolute|abs|a|абс(?:ол\w*)?|а )
    \.? (?(bracket)\s*[)\]]) (?=\s*(?:[*/·]|$))""",
    re.VERBOSE | re.IGNORECASE,
)


class Spelled(NamedTuple):
    unit: Unit
    doubts: tuple[Problem, ...] = ()


def parse_unit(text: str) -> Unit:
    """The unit that `text` spells. Products and quotients run from left to right."""
    literal = _read(text, None).unit
    # A unit's own `text` must read back as that unit, and `lb*ft` is how a pound of mass times a foot is stored.
    return literal if literal.text == text else read_unit(text).unit


@lru_cache(maxsize=1024)
def read_unit(text: str, wanted: Unit | None = None) -> Spelled:
    """Where a name has several readings, the one that suits `wanted` is taken."""
    if len(text) > _LONGEST:
        raise _unreadable(text)
    spelled = _marked_pressure(text, wanted) or _read(text, wanted)
    if wanted is not None and conversion(spelled.unit, wanted):
        return spelled
    return spelled._replace(unit=with_pound_force(spelled.unit, text))


def is_marked_pressure(value: str) -> bool:
    """Whether a value is typed as a gauge or an absolute pressure, as `10 bar(a)` is."""
    unit = re.sub(r"^(?:[\W\d]|[eE](?=[-+]?\d))+", "", value.strip())
    return unit.lower() in ("psia", "bara", "ата") or _marked_pressure(unit, None) is not None


def _marked_pressure(text: str, wanted: Unit | None) -> Spelled | None:
    """Read a pressure that is marked as gauge or absolute: `bar(g)`, `kPa abs`, `МПа (изб.)`. None if it is not one."""
    for mark in _PRESSURE_MARK.finditer(text):
        head, tail = text[: mark.start()], text[mark.end() :]
        # The g of `mmHg` and the a of `MPa` are no marks.
        if head[-1:].isalpha() and mark[0].isalpha() and re.split(r"[\W\d]", head)[-1] + mark[0] in SPELLINGS:
            continue
        try:
            pressure, whole = _read(head, _PASCAL).unit, _read(head + tail, wanted or _PASCAL)
        except CalcsheetError:
            continue
        if as_pressure := conversion(pressure, _PASCAL, weighing=True):
            unit = with_weight(whole.unit) if as_pressure.weighed else whole.unit
            gauge = [wording.GAUGE_PRESSURE(name=text[: mark.end()].strip())] if mark["gauge"] else []
            return Spelled(unit, (*whole.doubts, *gauge))
    return None


@lru_cache(maxsize=1024)
def _read(text: str, wanted: Unit | None) -> Spelled:
    if len(text) > _LONGEST:
        raise _unreadable(text)
    plain = _plain(text)
    russian = re.search("[а-яА-Я]", plain) is not None
    tokens = _tokens(plain, text)
    names = [token["name"] for token in tokens if token["name"] in AMBIGUOUS]
    # In a Russian unit, H and T are the Russian letters.
    names = [name for name in dict.fromkeys(names) if not (russian and name in ("H", "kH", "T"))]
    if len(names) > _MOST_AMBIGUOUS_NAMES:
        raise _unreadable(text)
    candidates = []
    for choice in itertools.product(*(AMBIGUOUS[name].spellings for name in names)):
        chosen = dict(zip(names, choice, strict=True))
        readings = [_Parser(text, tokens, chosen, russian=russian, tight=tight).whole() for tight in (True, False)]
        candidates.append(next((each for each in readings if wanted and _suits(each.unit, wanted)), readings[0]))
    fitting = [each for each in candidates if wanted is not None and _suits(each.unit, wanted)]
    unsettled = [name for name in names if not AMBIGUOUS[name].first_is_usual]
    if unsettled and len(fitting) != 1:
        raise CalcsheetError(_which(unsettled[0]))
    return (fitting or candidates)[0]


def _suits(unit: Unit, wanted: Unit) -> bool:
    return bool(conversion(unit, wanted, weighing=True) or conversion(wanted, unit, weighing=True))


def _which(name: str) -> Problem:
    readings = [spelling.strip("()") for spelling in AMBIGUOUS[name].spellings]
    return wording.TWO_READINGS(name=name, readings=listed(readings, OR))


def _plain(text: str) -> str:
    plain = text.replace("**", "^").replace("''", '"').translate(_SIGNS).strip()
    if plain in ("-", "1"):
        return ""
    if re.match(r"(?:Nm|[нН]м)\^?3", plain):
        raise CalcsheetError(wording.AT_NORMAL_CONDITIONS(name=text.partition("/")[0]))
    for pattern, spelling in _REWRITTEN:
        plain = pattern.sub(spelling, plain)
    is_thermal = _HEAT.search(plain) is not None
    if is_thermal and plain.isascii():
        # After another divisor, as in Btu/hr-ft2-F, it is no farad or coulomb.
        plain = re.sub(r"(/.*\w(?<!deg)(?<!degree)(?<!degrees)\)?[-*./ ]+)([CF])\b", r"\1°\2", plain)
    plain = _with_phrases_braced(plain).strip()
    if is_thermal:
        # As in the older handbooks: ккал/(кг·град).
        plain = re.sub(r"\bград\b\.?", "K", plain)
    if re.search(_LONE_C, plain) and re.search("[а-яА-Я]", plain):
        if is_thermal or re.fullmatch(r"/?\s*(?:градус\w*\s+)?[СC](?:\^?-1)?\.?", plain):
            raise CalcsheetError(wording.CELSIUS_OR_SECOND())
        plain = re.sub(_LONE_C, "с", plain)
    return plain


def _with_phrases_braced(text: str) -> str:
    letters, spellings = _squeezed(text), _phrase_spellings()
    present = frozenset(phrase for phrase in spellings if phrase in letters)
    if not present:
        return text
    return _phrases(present).sub(lambda match: f" {{{spellings[_squeezed(match[0])]}}}", text)


def _squeezed(phrase: str) -> str:
    return re.sub(r"[\s.-]", "", phrase).lower()


@cache
def _all_phrases() -> list[str]:
    """The spellings that are more than a run of letters."""
    return [spelling for spelling in SPELLINGS if not re.fullmatch(rf"{_LETTER}+|[%‰°]|.*/.*", spelling)]


@cache
def _phrase_spellings() -> Mapping[str, str]:
    """By their letters alone."""
    return {_squeezed(phrase): phrase for phrase in reversed(_all_phrases())}


def _phrases(squeezed: frozenset[str]) -> re.Pattern[str]:
    """Finds these phrases, with or without their points and spaces. A pattern of all is slow to compile."""
    patterns = []
    for phrase in sorted((each for each in _all_phrases() if _squeezed(each) in squeezed), key=len, reverse=True):
        words = re.findall(r"°|[^\s.°-]+", phrase)
        start = rf"(?<!{_LETTER})" if phrase[0].isalpha() else ""
        patterns.append(start + r"[\s.-]*".join(map(re.escape, words)))
    return re.compile(rf"(?:{'|'.join(patterns)})(?!{_LETTER})\.?", re.IGNORECASE)


_EXPONENT = r"-?\s*(?:[0-9]*[.,][0-9]{1,4}|[0-9]+(?:/[1-9][0-9]{0,3})?)"
_ROOTS = {"√": Fraction(1, 2), "∛": Fraction(1, 3)}
_TOKEN = re.compile(
    rf"""\s*\{{(?P<phrase>[^{{}}]+)\}}
      | \s*(?P<name>{_LETTER}+|[%‰°'"])\.?
      | (?P<power>\s*\^\s*(?:{_EXPONENT}|\(\s*{_EXPONENT}\s*\)) | \s*-[0-9]+ | \s*\(-[0-9]+\) | [0-9]+)
      | \s*(?P<sign>[*/()√∛]|-(?=\s*[{{]|{_LETTER})|\.(?=\s*(?:[{{(°√]|{_LETTER})))""",
    re.VERBOSE,
)


def _tokens(plain: str, text: str) -> tuple[re.Match[str], ...]:
    tokens = []
    position = 0
    while position < len(plain):
        token = _TOKEN.match(plain, position)
        if token is None and re.match(r"\s+[0-9]", plain[position:]):
            raise CalcsheetError(wording.NUMBER_IN_UNIT(unit=excerpt(text)))
        if token is None or "{" in text:
            raise _unreadable(text)
        tokens.append(token)
        position = token.end()
    return tuple(tokens)


class _Parser:
    """Reads the tokens of one unit, with a reading `chosen` for each ambiguous name.

    If `tight`, a point or a hyphen binds tighter than a stroke, so that `m3/m2.hr` is m³/(m²·h).
    """

    def __init__(
        self, text: str, tokens: tuple[re.Match[str], ...], chosen: Mapping[str, str], *, russian: bool, tight: bool
    ):
        self.text, self.chosen, self.russian, self.tight = text, chosen, russian, tight
        self.pending = list(reversed(tokens))
        self.doubts: list[Problem] = []

    def whole(self) -> Spelled:
        factors = self._product()
        if self.pending or any(not 0 < math.fabs(power) <= _HIGHEST_POWER for _, power in factors):
            raise _unreadable(self.text)
        if factors == [("rev", 1), ("min", -1)]:
            factors = [("rpm", 1)]
        if factors == [("deg", -1)] and "град" in self.text:
            self.doubts.append(wording.PER_DEGREE(unit=self.text))
        return Spelled(_unit_of(factors), tuple(dict.fromkeys(self.doubts)))

    def _next_is(self, kind: str, *signs: str) -> bool:
        found = self.pending[-1][kind] if self.pending else None
        return found is not None and (not signs or found in signs)

    def _product(self) -> list[tuple[str, Power]]:
        factors: list[tuple[str, Power]] = []
        after_divisor, divides = None, False
        while self.pending and not self._next_is("sign", ")"):
            token = self.pending[-1]
            sign = self.pending.pop()["sign"] if self._next_is("sign", "*", "/", "-", ".") else ""
            # A name takes the point after it for that of an abbreviation.
            is_tight = sign in ("-", ".") or (not sign and token.string[: token.start()].endswith("."))
            divides = sign == "/" or (divides and is_tight and self.tight)
            factors += [(symbol, -power if divides else power) for symbol, power in self._powered()]
            if divides:
                after_divisor = len(factors)
        trailing = factors[after_divisor:] if after_divisor is not None else []
        # Вт/м²·К is always meant as Вт/(м²·К).
        if any(symbol in _TEMPERATURES for symbol, _ in factors) and trailing and _HEAT.search(self.text):
            factors[after_divisor:] = [(symbol, min(power, -power)) for symbol, power in trailing]
        return factors

    def _powered(self) -> list[tuple[str, Power]]:
        if self._next_is("sign", *_ROOTS):
            root = _ROOTS[self.pending.pop()["sign"]]
            return [(symbol, simplest(power * root)) for symbol, power in self._powered()]
        group, joined = self._group()
        if not self._next_is("power"):
            return group
        written = self.pending.pop()["power"]
        exponent = simplest(Fraction(re.sub(r"[\s^()]", "", written).replace(",", ".")))
        if written.isdigit() and not _may_be_bare_power(group, exponent):
            raise CalcsheetError(wording.NUMBER_IN_UNIT(unit=excerpt(self.text)))
        kept = len(group) - 1 if joined else 0
        return group[:kept] + [(symbol, simplest(power * exponent)) for symbol, power in group[kept:]]

    def _group(self) -> tuple[list[tuple[str, Power]], bool]:
        """A name or a bracket, and whether it is a word that runs two names together."""
        if self._next_is("sign", "("):
            self.pending.pop()
            factors = self._product()
            if not self.pending:
                raise _unreadable(self.text)
            self.pending.pop()
            return factors, False
        if not (self._next_is("name") or self._next_is("phrase")):
            raise _unreadable(self.text)
        token = self.pending.pop()
        name = token["name"] or token["phrase"]
        name = self.chosen.get(name, name)
        if name.startswith("("):
            return list(parse_unit(name).factors), False
        meaning = meaning_of(name, russian=self.russian)
        if meaning.doubt:
            self.doubts.append(meaning.doubt)
        return list(meaning.factors), meaning.joined


def _may_be_bare_power(group: list[tuple[str, Power]], exponent: Power) -> bool:
    """As in `м2` and `cm6`, but not in `5ft6` or `30°12`."""
    symbol = group[-1][0] if group else ""
    if symbol in ("deg", "h"):
        return False
    return exponent <= 4 or (exponent == 6 and symbol in ("mm", "cm", "m", "in"))


def _unit_of(factors: list[tuple[str, Power]]) -> Unit:
    if len(factors) == 1 and factors[0][1] == 1:
        return Unit(tuple(factors))
    return Unit(tuple((_DEGREE_OF.get(symbol, symbol), power) for symbol, power in factors))


def unit_of_pint(quantity: "pint.Quantity[float]") -> Unit:
    """The unit of a Pint quantity from any registry. Its names mean what Pint says, whatever an engineer would."""
    factors: list[tuple[str, Power]] = []
    for name, power in powers_of(quantity).items():
        if name in SYMBOL_OF_PINT_NAME:
            factors.append((SYMBOL_OF_PINT_NAME[name], simplest(power)))
        elif foreign := known_to_pint(name):
            factors += [(symbol, simplest(own * power)) for symbol, own in factors_of(foreign)]
        else:
            raise CalcsheetError(wording.UNIT_UNKNOWN(name=excerpt(name.replace("_", " "))))
    return _unit_of(factors)


def _unreadable(text: str) -> CalcsheetError:
    return CalcsheetError(wording.UNIT_UNREADABLE(unit=excerpt(text)))
