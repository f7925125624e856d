"""Brings an instrument's reading to the measure that its quantity declares: peak, peak to peak, rms, or a level."""

import math

from ...messages import CalcsheetError, Text
from ...messages.wording import values as wording
from ...model.quantity import Quantity
from ...units import Reading, Unit, conversion, read_value
from ...units.notation import SHARE_OF_PEAK
from ...units.values import Reference


def in_declared_measure(reading: Reading, quantity: Quantity, called: Text) -> Reading:
    """With a doubt that tells of each conversion, for the sheet shows only the converted value."""
    if reading.reference is not None:
        reading = _from_its_reference(reading, reading.reference, quantity, called)
    if reading.swing is None or reading.swing == quantity.measure:
        return reading
    if quantity.measure not in SHARE_OF_PEAK:
        raise CalcsheetError(wording.SWING_NOT_TAKEN(swing=wording.SWINGS[reading.swing], quantity=called))
    factor = SHARE_OF_PEAK[quantity.measure] / SHARE_OF_PEAK[reading.swing]
    if reading.unit.is_decibel:
        converted = reading._replace(number=reading.number + 20 * math.log10(factor))
    else:
        converted = reading._replace(number=reading.number * factor, last_digit=reading.last_digit * factor)
    doubt = wording.SWING_CONVERTED(
        typed=amount(reading.number, reading.unit),
        swing=wording.SWINGS[reading.swing],
        value=amount(converted.number, reading.unit),
        measure=wording.SWINGS[quantity.measure],
    )
    return converted._replace(doubts=(*reading.doubts, doubt))


def _from_its_reference(level: Reading, reference: Reference, quantity: Quantity, called: Text) -> Reading:
    """As a level from the quantity's own reference, or as the velocity or acceleration that it stands for."""
    own = read_value(quantity.reference) if quantity.reference else None
    unit = own.unit if own else quantity.unit
    found = conversion(reference.unit, unit)
    if found is None or quantity.measure not in SHARE_OF_PEAK:
        raise CalcsheetError(wording.LEVEL_NOT_TAKEN(reference=amount(*reference), quantity=called))
    size = found.apply(reference.number)
    if not (0 < size < math.inf and abs(level.number) < 1000):
        raise CalcsheetError(wording.NOT_FINITE())
    if own:
        converted = level._replace(number=level.number + 20 * (math.log10(size) - math.log10(own.number)))
        value = wording.LEVEL_RE.filled(level=amount(converted.number, level.unit), reference=amount(own.number, unit))
    else:
        number = size * 10 ** (level.number / 20)
        converted = level._replace(number=number, unit=unit, last_digit=number * level.last_digit * math.log(10) / 20)
        value = amount(number, unit)
    doubt = wording.LEVEL_CONVERTED(typed=amount(level.number, level.unit), reference=amount(*reference), value=value)
    return converted._replace(doubts=(*level.doubts, doubt), swing=level.swing or "rms", reference=None)


def amount(number: float, unit: Unit) -> Text:
    return Text.joined([number, unit.worded])
