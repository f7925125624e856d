"""Settles what one name in a unit stands for: `кгс`, `Kg`, `kNcm`, `hrs`, `fur`."""

import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from ..messages import OR, CalcsheetError, Language, Message, Problem, excerpt, listed
from ..messages.phrases import is_within
from ..messages.wording import general
from ..messages.wording import values as wording
from .foreign import Foreign, known_to_pint, spelled_out
from .unit import Factors, Unit, plain_pint
from .vocabulary import SPELLINGS

_REFUSED: Mapping[str, Message] = {
    **dict.fromkeys(("mPa", "мПа"), wording.MILLIPASCAL),
    **dict.fromkeys(("Mm", "Мм"), wording.MEGAMETRE),
    **dict.fromkeys(("мН", "мн", "mn"), wording.MILLI_OR_MEGANEWTON),
    **dict.fromkeys(("ton", "tons", "Ton", "Tons", "TON", "TONS", "tonf"), wording.WHICH_TON),
    **dict.fromkeys(("mt", "mT", "Mt", "MT"), wording.WHICH_MT),
    **dict.fromkeys(("scfm", "SCFM", "ncmh"), wording.AT_NORMAL_CONDITIONS),
    "C": wording.CELSIUS_OR_COULOMB,
    "F": wording.FAHRENHEIT_OR_FARAD,
}
_GAUGE = {"psig": "psi", "barg": "bar", "kpag": "kPa", "mpag": "MPa", "ати": "at", "atü": "at"}

# A word that runs two units together, as `kNcm` does, has a part from each side of one of these.
_JOINED = (
    ("N kN MN daN kgf gf tf lbf ozf kip", "m cm mm in ft s"),
    ("kg g t lb oz", "m cm mm um in ft"),
    ("ft in", "lb lbf oz ozf kip"),
    ("Pa kPa MPa J W A V", "s"),
    ("W kW MW GW A mA", "h"),
    ("m kg g mol kmol", "K"),
)
_LONGEST_PART = 4
# Both the milli and the mega of these are in use, so that the case of the first letter matters.
_MILLI_OR_MEGA = re.compile("(?i)[mм](n|w|j|g|l|v|a|h|hz|cal|ohm|н|вт|дж|г|л|в|а|гн|гц|кал|ом)")
_LATIN, _CYRILLIC = "ABCEHKMOPTXacekmoprxy", "АВСЕНКМОРТХасекморгху"
_TO_CYRILLIC, _TO_LATIN = str.maketrans(_LATIN, _CYRILLIC), str.maketrans(_CYRILLIC, _LATIN)


class Meaning(NamedTuple):
    factors: Factors
    doubt: Problem | None = None
    joined: bool = False
    """A power then belongs to the last factor alone, as in `kgm2`."""


def meaning_of(name: str, *, russian: bool = False) -> Meaning:
    """In a `russian` unit, a Latin letter is a slip of the keyboard layout."""
    forms = (name, name.translate(_TO_CYRILLIC), name.translate(_TO_LATIN)) if russian else (name,)
    for form in forms:
        if form in _REFUSED:
            raise CalcsheetError(_REFUSED[form](name=name))
        if form in SPELLINGS:
            return Meaning(_factors(SPELLINGS[form]))
    if _is_written_with_care(name):
        return _outside_the_vocabulary(name)
    for rule in (_gauge, _in_any_case, _plural, _run_together):
        for form in forms:
            if meaning := rule(form):
                return meaning
    return _outside_the_vocabulary(name)


def _is_written_with_care(name: str) -> bool:
    """As `mS` or `pCi` is: a prefix and a capital that make a true unit are no slip of the shift key."""
    if name[0].isupper() or name.islower() or name.endswith(("K", "m", "s", "h")):
        return False
    foreign = known_to_pint(name)
    return foreign is not None and not foreign.by_chance


def _factors(product: str) -> Factors:
    """Of a product of symbols, as the vocabulary writes it."""
    factors = []
    for sign, symbol, power in re.findall(r"([*/]?)([^*/^]+)(?:\^([0-9]))?", product):
        factors.append((symbol, -int(power or 1) if sign == "/" else int(power or 1)))
    return tuple(factors)


def _gauge(name: str) -> Meaning | None:
    symbol = _GAUGE.get(name.lower())
    return Meaning(((symbol, 1),), wording.GAUGE_PRESSURE(name=name)) if symbol else None


@cache
def _by_lower_case() -> Mapping[str, str]:
    """Where spellings differ by case alone, as `кг` and `кГ` do, the first one's."""
    return {spelling.lower(): SPELLINGS[spelling] for spelling in reversed(list(SPELLINGS))}


def _spelled_anyhow(name: str) -> str | None:
    if name in SPELLINGS:
        return SPELLINGS[name]
    if not _MILLI_OR_MEGA.fullmatch(name):
        return _by_lower_case().get(name.lower())
    for spelling, product in SPELLINGS.items():
        if spelling[0] == name[0] and spelling.lower() == name.lower():
            return product
    return None


def _in_any_case(name: str) -> Meaning | None:
    product = _spelled_anyhow(name)
    return None if product is None else Meaning(_factors(product))


def _plural(name: str) -> Meaning | None:
    """Of a word or an abbreviation, as `hrs`. After a symbol with a capital, as in `Ns` or `pas`, the s is a second."""
    singular = name[:-1]
    if name[-1] not in "sS" or len(singular) < 2 or not singular.isascii():
        return None
    product = _spelled_anyhow(singular)
    if product is None:
        return None
    is_symbol = singular.lower() == product.lower() or not singular.islower()
    if len(singular) <= _LONGEST_PART and is_symbol and not product.islower():
        return None
    return Meaning(_factors(product))


def _run_together(name: str) -> Meaning | None:
    if len(name) == 2 and name.isascii() and name.islower():
        return None  # `ns` is a nanosecond.
    found = []
    for cut in range(1, min(len(name), _LONGEST_PART + 1)):
        first, second = _spelled_anyhow(name[:cut]), _spelled_anyhow(name[cut:].removesuffix("s") or "s")
        if first is None or second is None or (second == "K" and not name[cut].isupper()):
            continue
        if any(first in lefts.split() and second in rights.split() for lefts, rights in _JOINED):
            found.append(((first, 1), (second, 1)))
    if len(found) > 1:
        lang: Language = "en" if name.isascii() else "ru"
        readings = listed((Unit(factors).label(lang) for factors in reversed(found)), OR)
        raise CalcsheetError(wording.TWO_READINGS(name=name, readings=readings))
    return Meaning(found[0], joined=True) if found else None


def _outside_the_vocabulary(name: str) -> Meaning:
    foreign = known_to_pint(name)
    if foreign is None and _MILLI_OR_MEGA.fullmatch(name) and name.lower() in _by_lower_case():
        raise CalcsheetError(
            wording.MILLI_OR_MEGA(name=name, unit=Unit(_factors(_by_lower_case()[name.lower()])).worded)
        )
    if foreign is None or foreign.is_absurd:
        raise CalcsheetError(wording.UNIT_UNKNOWN(name=excerpt(name)).with_hints(_respelled(name)))
    if foreign.by_chance:
        raise CalcsheetError(wording.UNIT_BY_CHANCE(name=name, words=foreign.in_words))
    factors = factors_of(foreign)
    is_our_word = foreign.name in SPELLINGS and len(name) > _LONGEST_PART
    return Meaning(factors, None if is_our_word else spelled_out(name, foreign, Unit(factors)))


def factors_of(foreign: Foreign) -> Factors:
    """By our symbol, or else by Pint's short one, provided that it reads back as the same unit."""
    if foreign.name in SPELLINGS:
        return _factors(SPELLINGS[foreign.name])
    symbol = plain_pint().get_symbol(foreign.name)
    if _is_free(symbol) and known_to_pint(symbol) == Foreign(foreign.name, by_chance=False):
        return ((symbol, 1),)
    return ((foreign.name, 1),)


def _is_free(symbol: str) -> bool:
    """Whether no rule of ours gives it another meaning."""
    if symbol in AMBIGUOUS:
        return AMBIGUOUS[symbol].spellings[0] == symbol
    if not symbol.isalpha() or symbol in _REFUSED:
        return False
    try:
        return not (_in_any_case(symbol) or _plural(symbol) or _run_together(symbol))
    except CalcsheetError:
        return False


def _respelled(name: str) -> Problem | None:
    """Only a whole word is mended: a letter more or less in a symbol makes a unit of another size."""
    words = [word for word in SPELLINGS if len(word) > 5 and "_" not in word and is_within(name.lower(), word, 1)]
    products = {SPELLINGS[word] for word in words}
    if len(products) != 1 or len(name) <= _LONGEST_PART:
        return None
    return general.DID_YOU_MEAN(names=Unit(_factors(products.pop())).worded)


class Readings(NamedTuple):
    """What a name may stand for, among which the quantity chooses by its dimension."""

    spellings: tuple[str, ...]
    first_is_usual: bool = False
    """Otherwise the name is refused where the quantity does not choose."""


AMBIGUOUS: Mapping[str, Readings] = {
    "g": Readings(("gram", "g_n"), first_is_usual=True),
    "mg": Readings(("milligram", "mg_n"), first_is_usual=True),
    "cps": Readings(("Hz", "cP"), first_is_usual=True),
    "pcf": Readings(("pcf", "(lb/ft^3)"), first_is_usual=True),
    "cy": Readings(("(yd^3)", "rev"), first_is_usual=True),
    "nm": Readings(("nm", "(N*m)"), first_is_usual=True),
    "'": Readings(("ft", "arcmin"), first_is_usual=True),
    '"': Readings(("in", "arcsec"), first_is_usual=True),
    "нм": Readings(("nm", "(N*m)")),
    "G": Readings(("gram", "g_n", "gauss")),
    "H": Readings(("N", "h", "henry")),
    "kH": Readings(("kN", "kilohenry")),
    "T": Readings(("t", "tesla")),
    "S": Readings(("s", "siemens")),
    "R": Readings(("degR", "rev")),
    "k": Readings(("kip", "K")),
    "a": Readings(("A", "yr")),
    "u": Readings(("um", "dalton")),
    "ps": Readings(("PS", "picosecond")),
    "kt": Readings(("knot", "kilotonne")),
    "grad": Readings(("deg", "gon")),
    "mms": Readings(("mm", "(mm/s)")),
    "cms": Readings(("cm", "(cm/s)", "(m^3/s)")),
    "MG": Readings(("mg", "Mg")),
    "ML": Readings(("ml", "megaliter")),
    "Gal": Readings(("gal", "galileo")),
    "год": Readings(("ч", "лет")),
}
